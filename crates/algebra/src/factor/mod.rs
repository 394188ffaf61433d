//! Factoring of polynomials in one variable.

mod adic;
mod belabas;
pub mod bounds;
mod cyclotomic;
mod domains;
pub mod finite;
pub mod hensel;
mod inflation;
mod integers;
mod lacunary;
pub mod local;
pub mod recombine;
#[cfg(test)]
mod tests;
pub mod trager;
pub mod van_hoeij;

pub use domains::{
    factor, is_irreducible, is_square_free, require_unique_factorization, roots, square_free, whole_multiple,
};
pub use integers::over_integers;
use kernel::context::Context;
use kernel::error::Result;
pub use lacunary::rational_roots;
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
        let joined = factors.chunks(2).map(|pair| {
            context.poll()?;
            Ok(pair.get(1).map_or_else(|| pair[0].clone(), |second| ring.multiply(&pair[0], second)))
        });
        factors = joined.collect::<Result<_>>()?;
    }
    Ok(factors.pop().unwrap_or_else(|| ring.one()))
}

/// Yun's square-free parts in characteristic 0, by ascending exponent. They are normalized as the
/// gcds are, and f must be too.
fn yun<R: Ring>(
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
            rest = ring.exact_quotient(&rest, &part, context)?.expect("a gcd divides");
            difference = ring.exact_quotient(&difference, &part, context)?.expect("a gcd divides");
            parts.extend((exponent > 0).then_some((part, exponent)));
        } else if exponent == 0 {
            return Ok(vec![(rest, 1)]);
        }
        difference = ring.subtract(&difference, &ring.derivative(&rest));
        exponent += 1;
    }
    Ok(parts)
}
