//! The Jacobi symbol by quadratic reciprocity.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.4.2.
//! Cost: O(b) steps and O(b²) bit operations, for b bits.

use rug::ops::RemRounding;

use crate::prelude::*;

/// (a | n) for a positive odd n.
pub fn jacobi(a: &Integer, n: &Integer, context: &Context, trace: &mut Trace) -> Result<i32> {
    Board::integers(context).check_euclid(a, n, trace)?;
    let symbol = |sign: i32, a: &Integer, n: &Integer| -> Line {
        if sign < 0 { formula!("-({} ∣ {})", a, n) } else { formula!("({} ∣ {})", a, n) }
    };
    note!(trace, "jacobi-simplify", symbol = symbol(1, a, n));
    let (mut sign, mut a, mut n) = (1, a.clone(), n.clone());
    while n != 1 && a != 0 && a != 1 {
        context.poll()?;
        if a < 0 || a >= n {
            a = a.rem_euc(&n);
            step!(trace, "= {}({} ∣ {})", if sign < 0 { formula!("-") } else { Line::blank() }, ask(&a), &n; "jacobi-reduce");
        } else if let Some(twos) = a.find_one(0).filter(|&twos| twos > 0) {
            let two = if matches!(n.mod_u(8), 3 | 5) { -1 } else { 1 };
            a >>= twos;
            sign *= if twos % 2 == 1 { two } else { 1 };
            step!(trace, "= {}", symbol(sign, &a, &n); "jacobi-twos", twos, sign = ask(two), residue = n.mod_u(8));
        } else {
            let flips = a.mod_u(4) == 3 && n.mod_u(4) == 3;
            sign *= if flips { -1 } else { 1 };
            std::mem::swap(&mut a, &mut n);
            step!(trace, "= {}", symbol(sign, &a, &n); "jacobi-reciprocity", residues = if flips { words!("jacobi-both-three") } else { words!("jacobi-one-is-one") });
        }
    }
    let value = if a == 0 && n != 1 { 0 } else { sign };
    step!(trace, "= {}", ask(value); if value == 0 { words!("jacobi-common-factor") } else { words!("jacobi-one-is-square") });
    Ok(value)
}
