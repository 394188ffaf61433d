//! The number that stands for a residue or a real: balanced residues, small fractions, and whole parts.
//! Source: schoolbook; Wang, A p-adic algorithm for univariate partial fractions (1981).
//! Cost: a division, or half of the extended Euclidean algorithm.

use rug::ops::RemRounding;

use crate::prelude::*;

/// The congruent number of least size.
pub fn balanced(n: &Integer, ring: &ModularRing, trace: &mut Trace) -> Integer {
    let (modulus, residue) = (ring.modulus(), n.clone().rem_euc(ring.modulus()));
    if residue != *n {
        step!(trace, "{} ≡ {} (mod {})", n, ask(&residue), modulus; "reason-reduce");
    }
    let balanced = ring.balanced(&residue);
    if balanced == residue {
        step!(trace, "{} ≤ {}/2", residue, modulus; "residue-stays");
    } else {
        step!(trace, "{} - {} = {}", residue, modulus, ask(&balanced); "residue-above-half");
    }
    balanced
}

/// The fraction with both parts at most √(m/2) that is congruent to a reduced residue.
pub fn reconstruct(a: &Integer, modulus: &Integer, context: &Context, trace: &mut Trace) -> Result<Option<Rational>> {
    let bound = (Integer::from(modulus - 1u8) >> 1u32).sqrt();
    note!(trace, "inverse-invariant", a, modulus);
    note!(trace, "reconstruction-stops", bound = ask(&bound));
    let (mut upper, mut lower) = ((modulus.clone(), Integer::new()), (a.clone(), Integer::from(1)));
    let mut table = trace.table(&["r", "q", "v"]);
    row!(table, modulus, Line::blank(), 0);
    row!(table, a, Line::blank(), 1);
    while lower.0 > bound {
        context.poll()?;
        let (quotient, remainder) = upper.0.div_rem_euc(lower.0.clone());
        let next = (remainder, upper.1 - &quotient * &lower.1);
        row!(table, ask(&next.0), ask(quotient), ask(&next.1));
        upper = std::mem::replace(&mut lower, next);
    }
    trace.show(table);
    let (numerator, denominator) = lower;
    if *denominator.as_abs() > bound || Integer::from(numerator.gcd_ref(&denominator)) != 1 {
        note!(trace, "reconstruction-fails", bound);
        return Ok(None);
    }
    let fraction = Rational::from((numerator, denominator));
    step!(trace, "r/v = {}", ask(&fraction); "reconstruction-last-row");
    Ok(Some(fraction))
}

/// Places a real number between the integer that it was rounded to and the next.
pub fn explain_rounding(number: &Value, rounded: &Integer, is_up: bool, trace: &mut Trace) {
    if is_up {
        step!(trace, "{} < {} ≤ {}", Integer::from(rounded - 1u8), number, ask(rounded); "least-integer-above");
    } else {
        step!(trace, "{} ≤ {} < {}", ask(rounded), number, Integer::from(rounded + 1u8); "greatest-integer-below");
    }
}
