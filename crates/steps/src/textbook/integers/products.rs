//! Products of integers by Karatsuba's method and by residues.
//! Source: Karatsuba and Ofman (1962); Knuth, TAOCP 2, §4.3.2 and §4.3.3.
//! Cost: O(n^1.59) products of digits for n digits; O(b²) bit operations by residues, for b bits.

use algebra::congruence::Class;
use algebra::integer::primes;

use super::{Radix, columns, remainders, transforms};
use crate::prelude::*;

/// The tree has about 4·digits^1.6 nodes.
const MAX_DIGITS: usize = 10_000;
const MAX_RECORDED_DIGITS: usize = 300;
/// Garner's method takes bits² steps, and its table as much memory.
const MAX_MODULAR_BITS: usize = 200_000;
const MAX_RECORDED_MODULAR_BITS: usize = 10_000;

pub type Multiply = fn(&Integer, &Integer, Radix, &Context, &mut Trace) -> Result<Integer>;

pub const METHODS: [Method<Multiply>; 5] = [
    SCHOOL,
    KARATSUBA,
    Method::new("modular", key!("method-modular-product"), modular),
    Method::new("ntt", key!("method-ntt"), transforms::three_primes),
    Method::new("schonhage", key!("method-schoenhage"), transforms::schonhage),
];
pub const SCHOOL: Method<Multiply> = Method::new("school", key!("method-partial-products"), columns::multiply);
pub const KARATSUBA: Method<Multiply> = Method::new("karatsuba", key!("method-karatsuba"), karatsuba);

/// The product of factors of any sign, by a method for their magnitudes.
pub fn signed(
    [a, b]: [Integer; 2],
    method: Multiply,
    radix: Radix,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integer> {
    let (is_negative, has_sign) = ((a < 0) != (b < 0), a < 0 || b < 0);
    let (a, b) = (a.abs(), b.abs());
    if has_sign {
        note!(trace, "multiply-without-signs", is_negative, &a, &b);
    }
    let product = method(&a, &b, radix, context, trace)?;
    Ok(if is_negative { -product } else { product })
}

struct Karatsuba<'a> {
    radix: Radix,
    context: &'a Context,
    /// One row for each product, a parent before its children; `None` while nobody watches.
    tree: Option<Vec<Vec<Line>>>,
}

/// x·y = high·B² + (sums − high − low)·B + low, for B = base^shift.
struct Split {
    shift: u32,
    halves: [[Integer; 2]; 2],
    products: [Integer; 3],
}

impl Karatsuba<'_> {
    /// The factors have about `length` digits.
    fn product(
        &mut self,
        factors: [&Integer; 2],
        length: u32,
        role: (&'static str, usize),
    ) -> Result<(Integer, Option<Split>)> {
        self.context.poll()?;
        let (radix, [x, y], (name, depth)) = (self.radix, factors, role);
        let row = self.tree.as_mut().map(|tree| {
            tree.push(vec![
                words!("karatsuba-part", indent = ". ".repeat(depth.saturating_sub(1)), name),
                formula!("{}·{}", radix.written(x), radix.written(y)),
            ]);
            tree.len() - 1
        });
        let (product, split) = if *x < radix.0 || *y < radix.0 {
            (Integer::from(x * y), None)
        } else {
            let shift = (length / 2).max(1);
            let unit = Integer::from(radix.0).pow(shift);
            let halves = factors.map(|n| <(Integer, Integer)>::from(n.div_rem_ref(&unit)).into());
            let [[x1, x0], [y1, y0]]: &[[Integer; 2]; 2] = &halves;
            let high = self.product([x1, y1], length - shift.min(length), ("high", depth + 1))?.0;
            let low = self.product([x0, y0], shift, ("low", depth + 1))?.0;
            let sums = self.product([&(x1 + x0).into(), &(y1 + y0).into()], length.div_ceil(2), ("sum", depth + 1))?.0;
            let middle = Integer::from(&sums - &high) - &low;
            ((middle + &high * &unit) * &unit + &low, Some(Split { shift, halves, products: [high, low, sums] }))
        };
        if let Some((tree, row)) = self.tree.as_mut().zip(row) {
            tree[row].push(radix.written(&product).into());
        }
        Ok((product, split))
    }
}

fn karatsuba(a: &Integer, b: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    [a, b].iter().try_for_each(|n| radix.check(n, if trace.is_on() { MAX_RECORDED_DIGITS } else { MAX_DIGITS }))?;
    radix.introduce(a, b, trace);
    let mut method = Karatsuba { radix, context, tree: trace.is_on().then(Vec::new) };
    let (product, split) = method.product([a, b], radix.digits(a.max(b), context)?.len() as u32, ("", 0))?;
    let show = |n: &Integer| radix.written(n);
    let Some(Split { shift, halves, products: [high, low, sums] }) = split else {
        step!(trace, "{}·{} = {}", show(a), show(b), ask(show(&product)); "karatsuba-one-digit");
        return Ok(product);
    };
    for (whole, [upper, lower]) in [a, b].into_iter().zip(&halves) {
        step!(trace, "{} = {}·B + {}", show(whole), ask(show(upper)), ask(show(lower)); "karatsuba-split", shift = show(&Integer::from(radix.0).pow(shift)));
    }
    let [[a1, a0], [b1, b0]] = &halves;
    step!(trace, "H = {}·{} = {}", show(a1), show(b1), ask(show(&high)); "karatsuba-high-parts");
    step!(trace, "L = {}·{} = {}", show(a0), show(b0), ask(show(&low)); "karatsuba-low-parts");
    step!(trace, "S = {}·{} = {}", show(&(a1 + a0).into()), show(&(b1 + b0).into()), ask(show(&sums)); "karatsuba-sums");
    step!(trace, "M = S - H - L = {}", ask(show(&(sums - high - low))); "karatsuba-cross-terms");
    step!(trace, "H·B^2 + M·B + L = {}", ask(show(&product)); "karatsuba-shift-add");
    if let Some(tree) = method.tree.filter(|tree| tree.len() > 4) {
        note!(trace, "karatsuba-recursion");
        let mut table = trace.table(&[]);
        tree.into_iter().skip(1).for_each(|row| table.push(row));
        trace.show(table);
    }
    radix.conclude("product", &product, trace);
    Ok(product)
}

/// Multiplies the residues modulo the first primes, and recombines them.
fn modular(a: &Integer, b: &Integer, _: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let most = if trace.is_on() { MAX_RECORDED_MODULAR_BITS } else { MAX_MODULAR_BITS };
    [a, b].iter().try_for_each(|n| Radix(2).check(n, most))?;
    let bits = (a.significant_bits() + b.significant_bits()).max(1);
    heading!(trace, "multiply-residues");
    note!(trace, "primes-for-product", bits);
    let mut table = trace.table(&["m", "a mod m", "b mod m", "a·b mod m"]);
    let (mut range, mut classes) = (Integer::from(1), Vec::new());
    for prime in primes() {
        context.poll()?;
        let [left, right] = [a, b].map(|n| u64::from(n.mod_u(prime as u32)));
        row!(table, prime, ask(left), ask(right), ask(left * right % prime));
        classes.push(Class { residue: (left * right % prime).into(), modulus: prime.into() });
        range *= prime;
        if range.significant_bits() > bits {
            break;
        }
    }
    trace.show(table);
    heading!(trace, "recombine-by-garner");
    Ok(remainders::garner(&Board::integers(context), &classes, &Symbol::new("c"), trace)?.residue)
}
