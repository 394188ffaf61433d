//! Discrete logarithms in a finite ring, to any base.
//! Source: folklore, for a base that is no unit.
//! Cost: factoring the order of the base, and a logarithm in a subgroup for each of its primes.

use std::hash::Hash;

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::DivRounding;

use super::prime_power::principal_logarithm;
use super::{
    Exponent, FIRST_STEPS, Units, baby_giant, factored_order, function_field, index_calculus, pohlig_hellman, search,
};
use crate::congruence::{Class, intersect};
use crate::domain::{Domain, Scalar, Typed, in_typed_ring};
use crate::extension::FiniteField;
use crate::field::prime_power;
use crate::integer::{Montgomery, factor, is_prime, power_modulo};
use crate::ring::{Direct, Integers, Ring};

/// The least x ≥ 0 with base^x = target.
pub fn logarithm(ring: &Domain, base: &Scalar, target: &Scalar, context: &Context) -> Result<Option<Integer>> {
    if ring.try_inverse(base, context)?.is_some() {
        // A small logarithm is worth a search where the size of the group may be hard to factor.
        let is_power_of_small = || prime_power(&ring.size(), context).is_ok_and(|(prime, _)| prime < FIRST_STEPS);
        if ring.size().significant_bits() > u64::BITS
            && !(ring.is_residues() && ring.size().is_perfect_power() && is_power_of_small())
            && let Some(small) = baby_giant(&Units(ring), base, target, FIRST_STEPS, context)?
        {
            return Ok(Some(small.into()));
        }
        let class = match ring.is_residues() {
            true => residue_logarithm([base, target].map(|c| Integers.typed(c)), &ring.characteristic(), context)?,
            false => unit_logarithm(ring, base, target, Exponent::of(ring, context)?, context)?,
        };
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

/// All logarithms to a base that is a unit. Modulo each p^k, what is left after p, or 4, is a p-adic matter.
fn residue_logarithm(
    [base, target]: [Integer; 2],
    modulus: &Integer,
    context: &Context,
) -> Result<Option<Class<Integer>>> {
    let mut common = Class::everything(&Integers);
    for (prime, exponent) in factor(modulus, context)? {
        let first = if prime == 2 { exponent.min(2) } else { 1 };
        let least = Domain::modular(&Integers.power(&prime, first.into()));
        let (own_base, own_target) = (least.integer(&base), least.integer(&target));
        let found = unit_logarithm(&least, &own_base, &own_target, Exponent::of(&least, context)?, context)?;
        let Some(mut class) = found else { return Ok(None) };
        if exponent > first {
            let whole = Integers.power(&prime, exponent.into());
            let power = |exponent: &Integer| power_modulo(&base, exponent, &whole, context);
            let rest = power(&class.residue)?.invert(&whole).expect("the base is a unit") * &target % &whole;
            let found = principal_logarithm([&power(&class.modulus)?, &rest], &prime, exponent, context)?;
            let Some(Class { residue, modulus }) = found else { return Ok(None) };
            class = Class { residue: residue * &class.modulus + class.residue, modulus: modulus * class.modulus };
        }
        let Some(both) = intersect(&Integers, &common, &class, context)? else { return Ok(None) };
        common = both;
    }
    Ok(Some(common))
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
    if ring.extension().is_some()
        && !ring.is_one(target)
        && let Some(plan) = function_field::plan(ring, order, context)?
    {
        return function_field::logarithm(ring, [base, target], order, plan, context).map(Some);
    }
    if let Some(short) = ring.short_form() {
        return search(&Units(&short), &short.typed(base), &short.typed(target), order, context);
    }
    let words = if ring.extension().is_none() && modulus.is_odd() { modulus.significant_digits::<u64>() } else { 0 };
    match words {
        1 => on_residues(&Montgomery::<1>::new(&modulus), [base, target], order, context),
        2 => on_residues(&Montgomery::<2>::new(&modulus), [base, target], order, context),
        _ => in_typed_ring!(ring, |ring| search(&Units(ring), &ring.typed(base), &ring.typed(target), order, context)),
    }
}
