//! Orders and discrete logarithms in any commutative group, and in any finite ring.

mod abelian;
mod exponent;
mod index_calculus;
mod logarithm;
mod pohlig_hellman;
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

use super::domain::{Domain, Scalar};
use super::integer::{Factors, expand};
use super::ring::Ring;

/// The least positive n with a^n = 1; `None` unless `a` is a unit.
pub fn order(ring: &Domain, a: &Scalar, context: &Context) -> Result<Option<Integer>> {
    if ring.try_inverse(a, context)?.is_none() {
        return Ok(None);
    }
    Ok(Some(expand(&factored_order(ring, a, Exponent::of(ring, context)?, context)?)))
}

/// The factors of the order of a unit.
pub fn factored_order(ring: &Domain, unit: &Scalar, mut exponent: Exponent, context: &Context) -> Result<Factors> {
    exponent.trim(ring, unit, context)?;
    Units(ring).order_dividing(unit, exponent.factors(context)?, context)
}
