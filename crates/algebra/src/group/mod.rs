//! Orders and discrete logarithms in any finite ring.
//! Source: for orders, Cohen, A Course in Computational Algebraic Number Theory, Algorithm 1.4.3.
//! Cost: factoring a multiple N of the order, then O(k log N) ring products for its k primes.

mod exponent;
mod index_calculus;
mod logarithm;
mod search;
#[cfg(test)]
mod tests;

pub use exponent::Exponent;
use kernel::{Context, Result};
pub use logarithm::logarithm;
use rug::Integer;

use super::domain::{Domain, Scalar};
use super::integer::{Factors, expand};
use super::ring::Ring;
use crate::ring::Direct;

/// The least positive n with a^n = 1; `None` unless `a` is a unit.
pub fn order(ring: &Domain, a: &Scalar, context: &Context) -> Result<Option<Integer>> {
    if ring.try_inverse(a, context)?.is_none() {
        return Ok(None);
    }
    Ok(Some(expand(&factored_order(ring, a, Exponent::of(ring, context)?, context)?)))
}

fn factored_order<R: Direct>(
    ring: &R,
    unit: &R::Element,
    mut exponent: Exponent,
    context: &Context,
) -> Result<Factors> {
    exponent.trim(ring, unit, context)?;
    let mut factors = exponent.factors(context)?;
    for index in 0..factors.len() {
        factors[index].1 = 0;
        let mut power = ring.try_power(unit, &expand(&factors), context)?;
        while !ring.is_one(&power) {
            power = ring.try_power(&power, &factors[index].0, context)?;
            factors[index].1 += 1;
        }
    }
    factors.retain(|(_, exponent)| *exponent > 0);
    Ok(factors)
}
