//! Discrete logarithms by Pohlig and Hellman's reduction to subgroups of prime order.
//! Source: Pohlig and Hellman (1978), by halves as in Shoup, A Computational Introduction to Number Theory and Algebra.
//! Cost: factoring the order; then for each p^e in it, e logarithms of order p and O(e log e log p) more products.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::{DivRounding, Pow};

use super::search::{baby_giant, prime_logarithm};
use super::{Exponent, expand, factored_order};
use crate::congruence::{Class, intersect};
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::ring::{Direct, Integers, Ring};

/// In a large ring, logarithms below the square of this are tried before anything is factored.
const FIRST_STEPS: u64 = 1 << 10;

/// The least x ≥ 0 with base^x = target.
pub fn logarithm(ring: &Domain, base: &Scalar, target: &Scalar, context: &Context) -> Result<Option<Integer>> {
    if ring.try_inverse(base, context)?.is_some() {
        if ring.size().significant_bits() > u64::BITS
            && let Some(small) = baby_giant(ring, base, target, FIRST_STEPS, context)?
        {
            return Ok(Some(small.into()));
        }
        let class = unit_logarithm(ring, base, target, Exponent::of(ring, context)?, context)?;
        return Ok(class.map(|class| class.residue));
    }
    // The base is a unit in some local factors of the ring and nilpotent in the others. Once its
    // powers have died there, they repeat like those of the unit that has 1 in those places.
    let exponent = Exponent::of(ring, context)?;
    let (start, mut power) = (exponent.nilpotency, ring.one());
    for x in 0..start {
        context.poll()?;
        if power == *target {
            return Ok(Some(x.into()));
        }
        power = ring.multiply(&power, base);
    }
    let idempotent = ring.try_power(&power, &exponent.value(), context)?;
    if ring.multiply(target, &idempotent) != *target {
        return Ok(None);
    }
    let as_unit = |a: &Scalar| ring.add(&ring.multiply(a, &idempotent), &ring.subtract(&ring.one(), &idempotent));
    Ok(unit_logarithm(ring, &as_unit(base), &as_unit(target), exponent, context)?
        .map(|Class { residue, modulus }| Integer::from(start - &residue).div_ceil(&modulus) * modulus + residue))
}

/// All logarithms to a base that is a unit.
fn unit_logarithm(
    ring: &Domain,
    base: &Scalar,
    target: &Scalar,
    exponent: Exponent,
    context: &Context,
) -> Result<Option<Class<Integer>>> {
    let factors = factored_order(ring, base, exponent, context)?;
    let order = expand(&factors);
    if !ring.is_one(&ring.try_power(target, &order, context)?) {
        return Ok(None);
    }
    let mut class = Class::everything(&Integers);
    for (prime, exponent) in &factors {
        let modulus = Integer::from(prime.pow(exponent));
        let project = |a| ring.try_power(a, &Integer::from(&order / &modulus), context);
        let Some(residue) = prime_power_logarithm(ring, &project(base)?, &project(target)?, prime, *exponent, context)?
        else {
            return Ok(None);
        };
        class = intersect(&Integers, &class, &Class { residue, modulus }, context)?.expect("the moduli are coprime");
    }
    Ok((ring.try_power(base, &class.residue, context)? == *target).then_some(class))
}

/// For a base of order p^e: the low half of the digits, then the high half.
fn prime_power_logarithm(
    ring: &Domain,
    base: &Scalar,
    target: &Scalar,
    prime: &Integer,
    exponent: u32,
    context: &Context,
) -> Result<Option<Integer>> {
    if exponent == 1 {
        return prime_logarithm(ring, base, target, prime, context);
    }
    let (low_digits, high_digits) = (exponent / 2, exponent.div_ceil(2));
    let [low_size, high_size] = [low_digits, high_digits].map(|digits| Integer::from(prime.pow(digits)));
    let power = |a: &Scalar, n: &Integer| ring.try_power(a, n, context);
    let (low_base, low_target) = (power(base, &high_size)?, power(target, &high_size)?);
    let Some(low) = prime_power_logarithm(ring, &low_base, &low_target, prime, low_digits, context)? else {
        return Ok(None);
    };
    let rest = ring.multiply(target, &power(base, &(high_size * &low_size - &low))?);
    let high = prime_power_logarithm(ring, &power(base, &low_size)?, &rest, prime, high_digits, context)?;
    Ok(high.map(|high| high * low_size + low))
}
