//! Discrete logarithms in a finite ring, to any base.
//! Source: folklore, for a base that is no unit.
//! Cost: factoring the order of the base, and a logarithm in a subgroup for each of its primes.

use std::hash::Hash;

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::DivRounding;

use super::{Exponent, FIRST_STEPS, Units, baby_giant, factored_order, index_calculus, pohlig_hellman, search};
use crate::congruence::Class;
use crate::domain::{Domain, Scalar, Typed};
use crate::extension::FiniteField;
use crate::integer::{Montgomery, is_prime};
use crate::ring::{Direct, Integers, Ring};

/// The least x ≥ 0 with base^x = target.
pub fn logarithm(ring: &Domain, base: &Scalar, target: &Scalar, context: &Context) -> Result<Option<Integer>> {
    if ring.try_inverse(base, context)?.is_some() {
        if ring.size().significant_bits() > u64::BITS
            && let Some(small) = baby_giant(&Units(ring), base, target, FIRST_STEPS, context)?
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
    let in_subgroup =
        |base: &Scalar, target: &Scalar, order: &Integer| prime_logarithm(ring, base, target, order, context);
    pohlig_hellman(&Units(ring), [base, target], &factors, &in_subgroup, context)
}

/// For a base of this prime order.
fn prime_logarithm(
    ring: &Domain,
    base: &Scalar,
    target: &Scalar,
    order: &Integer,
    context: &Context,
) -> Result<Option<Integer>> {
    fn on_residues<R: Direct<Element: Hash + Eq>>(
        ring: &R,
        pair: [&Scalar; 2],
        order: &Integer,
        context: &Context,
    ) -> Result<Option<Integer>> {
        let [base, target] = pair.map(|residue| ring.integer(&Integers.typed(residue)));
        search(&Units(ring), &base, &target, order, context)
    }
    let modulus = ring.characteristic();
    if ring.extension().is_none() && index_calculus::suits(&modulus, order) && is_prime(&modulus, context)? {
        return index_calculus::logarithm(&modulus, &Integers.typed(base), &Integers.typed(target), order, context)
            .map(Some);
    }
    let words = if ring.extension().is_none() && modulus.is_odd() { modulus.significant_digits::<u64>() } else { 0 };
    match words {
        1 => on_residues(&Montgomery::<1>::new(&modulus), [base, target], order, context),
        2 => on_residues(&Montgomery::<2>::new(&modulus), [base, target], order, context),
        _ => search(&Units(ring), base, target, order, context),
    }
}
