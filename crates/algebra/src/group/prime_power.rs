//! Logarithms among the residues that are 1 modulo p, or modulo 4, by the p-adic logarithm.
//! Source: Cohen, Number Theory I, §4.2.
//! Cost: O(√(k·log p)) products modulo about p^k.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRounding;

use crate::congruence::{Class, Linear, solve};
use crate::integer::power_modulo;
use crate::ring::{Direct, Integers};

/// log(unit) modulo p^k. It is log(unit^(p^s))/p^s, whose series gains s digits a term.
fn padic_logarithm(unit: &Integer, prime: &Integer, exponent: u32, context: &Context) -> Result<Integer> {
    let power = |exponent: u32| Integers.power(prime, exponent.into());
    let shift = (exponent / prime.significant_bits()).isqrt() + 1;
    // The index of a term has fewer factors p than the exponent has bits, which is all that dividing by it loses.
    let digits = exponent + shift + u32::BITS - exponent.leading_zeros() + 1;
    let modulus = power(digits);
    let step = 1 - power_modulo(unit, &power(shift), &modulus, context)?;
    let (mut term, mut numerator, mut denominator) = (Integer::from(1), Integer::new(), Integer::from(1));
    for index in 1..=digits / (shift + 1) {
        context.poll()?;
        term = term * &step % &modulus;
        let (rest, count) = Integer::from(index).remove_factor(prime);
        numerator = numerator * &rest - Integer::from(&term / &power(count)) * &denominator;
        denominator *= rest;
    }
    let modulus = power(exponent);
    let inverse = denominator.invert(&modulus).expect("it has no factor p");
    Ok((numerator / power(shift) * inverse).rem_euc(modulus))
}

/// All x with base^x ≡ target modulo p^k, where both are 1 modulo p, and modulo 4 if p is 2.
pub fn principal_logarithm(
    pair: [&Integer; 2],
    prime: &Integer,
    exponent: u32,
    context: &Context,
) -> Result<Option<Class<Integer>>> {
    let [base, target] = pair.map(|unit| padic_logarithm(unit, prime, exponent, context));
    let modulus = Integers.power(prime, exponent.into());
    solve(&Integers, &Linear { coefficient: base?, value: target?, modulus }, context)
}
