//! Factoring of polynomials in one variable, over Z and over finite fields.
//! Source: for the square-free parts in characteristic 0, Yun (1976).
//! Cost: those take one gcd and two exact divisions for each exponent up to the highest.

pub mod bounds;
pub(crate) mod cyclotomic;
pub mod finite;
pub mod hensel;
mod inflation;
pub(crate) mod integers;
pub mod local;
pub mod recombine;
#[cfg(test)]
mod tests;
pub mod van_hoeij;

pub use integers::over_integers;
use kernel::context::Context;
use kernel::error::Result;
use rug::Integer;

use super::ring::{Integers, ModularRing, Ring};
use super::upoly::{Dense, DenseRing};
use crate::ring::Direct;
use crate::upoly::Convolution;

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
        let joined = factors.chunks(2).map(|pair| {
            context.poll()?;
            pair.get(1).map_or_else(|| Ok(pair[0].clone()), |second| ring.try_multiply(&pair[0], second, context))
        });
        factors = joined.collect::<Result<_>>()?;
    }
    Ok(factors.pop().unwrap_or_else(|| ring.one()))
}

/// Yun's square-free parts in characteristic 0, by ascending exponent. They are normalized as the
/// gcds are, and f must be too.
pub(crate) fn yun<R: Direct + Convolution>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    gcd: impl Fn(&Dense<R::Element>, &Dense<R::Element>) -> Result<Dense<R::Element>>,
    context: &Context,
) -> Result<Powers<R::Element>> {
    let mut parts = Vec::new();
    let (mut rest, mut difference, mut exponent) = (f.clone(), ring.derivative(f), 0);
    while rest.degree() > 0 {
        context.poll()?;
        let part = gcd(&rest, &difference)?;
        if part.degree() > 0 {
            rest = ring.divide_exact(&rest, &part, context)?.expect("a gcd divides");
            difference = ring.divide_exact(&difference, &part, context)?.expect("a gcd divides");
            parts.extend((exponent > 0).then_some((part, exponent)));
        } else if exponent == 0 {
            return Ok(vec![(rest, 1)]);
        }
        difference = ring.subtract(&difference, &ring.derivative(&rest));
        exponent += 1;
    }
    Ok(parts)
}
