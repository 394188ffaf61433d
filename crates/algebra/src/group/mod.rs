//! Orders and discrete logarithms in any commutative group, and in any finite ring.

mod abelian;
mod equations;
mod exponent;
mod function_field;
mod index_calculus;
mod logarithm;
mod pohlig_hellman;
mod prime_power;
mod search;
#[cfg(test)]
mod tests;

pub use abelian::{Abelian, Units};
pub use exponent::Exponent;
use kernel::{Context, Result};
pub use logarithm::logarithm;
pub use pohlig_hellman::pohlig_hellman;
use rug::Integer;
pub use search::{FIRST_STEPS, baby_giant, search};

use super::domain::{Domain, Scalar, Typed};
use super::integer::{Factors, expand, factor, power_modulo};
use super::ring::{Direct, Integers, Ring};

/// The least positive n with a^n = 1; `None` unless `a` is a unit.
pub fn order(ring: &Domain, a: &Scalar, context: &Context) -> Result<Option<Integer>> {
    if ring.try_inverse(a, context)?.is_none() {
        return Ok(None);
    }
    if ring.is_residues() {
        return residue_order(&Integers.typed(a), &ring.characteristic(), context).map(Some);
    }
    Ok(Some(expand(&factored_order(ring, a, Exponent::of(ring, context)?, context)?)))
}

/// Modulo p^k, a power that is 1 modulo p, or modulo 4, gains exactly one factor p with each p-th power.
fn residue_order(unit: &Integer, modulus: &Integer, context: &Context) -> Result<Integer> {
    let mut order = Integer::from(1);
    for (prime, exponent) in factor(modulus, context)? {
        let least = Domain::modular(&Integers.power(&prime, if prime == 2 { exponent.min(2).into() } else { 1 }));
        let own = expand(&factored_order(&least, &least.integer(unit), Exponent::of(&least, context)?, context)?);
        let excess = power_modulo(unit, &own, &Integers.power(&prime, exponent.into()), context)? - 1u8;
        let missing = if excess == 0 { 0 } else { exponent - excess.remove_factor(&prime).1 };
        order.lcm_mut(&(own * Integers.power(&prime, missing.into())));
    }
    Ok(order)
}

/// The factors of the order of a unit.
pub fn factored_order(ring: &Domain, unit: &Scalar, mut exponent: Exponent, context: &Context) -> Result<Factors> {
    exponent.trim(ring, unit, context)?;
    Units(ring).order_dividing(unit, exponent.factors(context)?, context)
}
