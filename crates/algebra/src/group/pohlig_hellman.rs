//! Pohlig and Hellman's reduction of a logarithm to subgroups of prime order.
//! Source: Pohlig and Hellman (1978), by halves as in Shoup, A Computational Introduction to Number Theory and Algebra.
//! Cost: for each p^e in the order, e logarithms of order p and O(e log e log p) more operations.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::Abelian;
use crate::congruence::{Class, intersect};
use crate::integer::expand;
use crate::ring::Integers;

/// From a base of prime order, a target whose power to that order is the identity, and the order.
pub type PrimeLogarithm<'a, E> = &'a dyn Fn(&E, &E, &Integer) -> Result<Option<Integer>>;

/// All logarithms to a base whose order has these factors.
pub fn pohlig_hellman<G: Abelian>(
    group: &G,
    [base, target]: [&G::Element; 2],
    factors: &[(Integer, u32)],
    in_subgroup: PrimeLogarithm<G::Element>,
    context: &Context,
) -> Result<Option<Class<Integer>>> {
    let order = expand(factors);
    if group.repeat(target, &order, context)? != group.identity() {
        return Ok(None);
    }
    let mut class = Class::everything(&Integers);
    for (prime, exponent) in factors {
        let modulus = Integer::from(prime.pow(exponent));
        let project = |a| group.repeat(a, &Integer::from(&order / &modulus), context);
        let parts = [&project(base)?, &project(target)?];
        let Some(residue) = by_halves(group, parts, (prime, *exponent), in_subgroup, context)? else {
            return Ok(None);
        };
        class = intersect(&Integers, &class, &Class { residue, modulus }, context)?.expect("the moduli are coprime");
    }
    Ok((group.repeat(base, &class.residue, context)? == *target).then_some(class))
}

/// For a base of order p^e: the low half of the digits, then the high half.
fn by_halves<G: Abelian>(
    group: &G,
    [base, target]: [&G::Element; 2],
    (prime, exponent): (&Integer, u32),
    in_subgroup: PrimeLogarithm<G::Element>,
    context: &Context,
) -> Result<Option<Integer>> {
    if exponent == 1 {
        return in_subgroup(base, target, prime);
    }
    let (low_digits, high_digits) = (exponent / 2, exponent.div_ceil(2));
    let [low_size, high_size] = [low_digits, high_digits].map(|digits| Integer::from(prime.pow(digits)));
    let power = |a: &G::Element, n: &Integer| group.repeat(a, n, context);
    let parts = [&power(base, &high_size)?, &power(target, &high_size)?];
    let Some(low) = by_halves(group, parts, (prime, low_digits), in_subgroup, context)? else { return Ok(None) };
    let rest = group.combine(target, &power(base, &(high_size * &low_size - &low))?, context)?;
    let high = by_halves(group, [&power(base, &low_size)?, &rest], (prime, high_digits), in_subgroup, context)?;
    Ok(high.map(|high| high * low_size + low))
}
