//! Factoring of polynomials in one variable, over Z and over finite fields.

pub mod bounds;
pub(crate) mod cyclotomic;
pub mod finite;
pub mod hensel;
mod inflation;
pub(crate) mod integers;
pub mod local;
pub mod recombine;
pub(crate) mod short;
#[cfg(test)]
mod tests;
pub mod van_hoeij;

pub use integers::over_integers;
use kernel::{Context, Result};
use rug::Integer;

use super::ring::{Integers, ModularRing, Ring};
use super::upoly::{Dense, DenseRing};

/// Z\[x\].
pub const WHOLE: DenseRing<Integers> = DenseRing { base: Integers };

/// Polynomials with their exponents.
pub type Powers<E> = Vec<(Dense<E>, usize)>;

/// unit·∏ factor^exponent.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorization<E> {
    pub unit: E,
    pub factors: Powers<E>,
}

/// The coefficients as their residues of least absolute value.
pub fn balanced(f: &Dense<Integer>, ring: &ModularRing) -> Dense<Integer> {
    WHOLE.map(f, |coefficient| ring.balanced(&ring.integer(coefficient)))
}

/// Neighbours are joined in rounds, so that the products are balanced.
pub fn product<R: Ring>(ring: &R, mut factors: Vec<R::Element>, context: &Context) -> Result<R::Element> {
    while factors.len() > 1 {
        factors = neighbour_products(ring, &factors, context)?;
    }
    Ok(factors.pop().unwrap_or_else(|| ring.one()))
}

/// The next level of a product tree.
pub fn neighbour_products<R: Ring>(ring: &R, level: &[R::Element], context: &Context) -> Result<Vec<R::Element>> {
    let joined = level.chunks(2).map(|pair| {
        context.poll()?;
        pair.get(1).map_or_else(|| Ok(pair[0].clone()), |second| ring.try_multiply(&pair[0], second, context))
    });
    joined.collect()
}
