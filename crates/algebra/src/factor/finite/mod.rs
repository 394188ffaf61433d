//! Factoring over finite fields: square-free parts, then by degree, then within a degree.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 14.
//! Cost: expected Õ(n^2.5 + M(n)·(n + log q)) operations in GF(q) for degree n; Õ(M(n) log q) for the roots alone.
//!
//! The field is taken on trust: the caller checks that a modulus is prime or irreducible.

mod composition;
mod conjugates;
mod distinct;
pub mod domain;
mod equal;
mod frobenius;
mod polynomials;
mod quadratic;
pub(crate) mod short;
mod square_free;
#[cfg(test)]
mod tests;

pub(crate) use composition::ModularComposition;
use kernel::{Context, Result, Sorting};
use rug::Integer;
pub use square_free::decompose;

use self::polynomials::FinitePolynomials;
use crate::extension::FiniteField;
use crate::gcd;
use crate::ring::Ring;
use crate::upoly::binary::packed_if_binary;
use crate::upoly::{Dense, DenseRing, Univariate};

/// Polynomials, each with a multiplicity or a degree.
pub type Parts<E> = Vec<(Dense<E>, usize)>;

/// The monic irreducible factors with their multiplicities, by rising degree. A constant has none.
pub fn factor<R: FiniteField>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    context: &Context,
) -> Result<Parts<R::Element>> {
    let mut factors = Vec::new();
    for (part, multiplicity) in square_free(ring, f, context)? {
        packed_if_binary!(ring, [&part], |ring, [part], unpack| {
            factors.extend(split(ring, part, context)?.into_iter().map(|factor| (unpack(factor), multiplicity)));
        });
    }
    factors.order_by_key(|(factor, _)| factor.len());
    Ok(factors)
}

fn split<P: FinitePolynomials>(ring: &P, f: &P::Element, context: &Context) -> Result<Vec<P::Element>> {
    let frobenius = frobenius::image_of_variable(ring, f, context)?;
    let mut factors = Vec::new();
    for (product, degree) in distinct::by_degree(ring, f, &frobenius, context)? {
        factors.extend(equal::split(ring, product, degree, &frobenius, context)?);
    }
    Ok(factors)
}

/// The monic, coprime, square-free parts with their multiplicities, which rise. A constant has none.
pub fn square_free<R: FiniteField>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    context: &Context,
) -> Result<Parts<R::Element>> {
    let root = |c: &R::Element| ring.base.pth_root(c, context);
    decompose(ring, &ring.monic(f, context)?, &|f, g| gcd::over_field(ring, f, g, context), &root, context)
}

/// For a square-free `f`, the monic product of its irreducible factors of each degree, with that degree.
pub fn distinct_degree<R: FiniteField>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    context: &Context,
) -> Result<Parts<R::Element>> {
    if f.len() < 2 {
        return Ok(Vec::new());
    }
    packed_if_binary!(ring, [&ring.monic(f, context)?], |ring, [f], unpack| {
        let parts = distinct::by_degree(ring, f, &frobenius::image_of_variable(ring, f, context)?, context)?;
        Ok(parts.into_iter().map(|(part, degree)| (unpack(part), degree)).collect())
    })
}

/// The factors of a monic product of distinct irreducibles of one degree.
pub fn equal_degree<R: FiniteField>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    degree: usize,
    context: &Context,
) -> Result<Vec<Dense<R::Element>>> {
    if f.degree() == degree {
        return Ok(vec![f.clone()]);
    }
    equal::split(ring, f.clone(), degree, &frobenius::image_of_variable(ring, f, context)?, context)
}

/// False for a constant.
pub fn is_irreducible<R: FiniteField>(ring: &DenseRing<R>, f: &Dense<R::Element>, context: &Context) -> Result<bool> {
    if f.len() <= 2 {
        return Ok(f.len() == 2);
    }
    packed_if_binary!(ring, [&ring.monic(f, context)?], |ring, [f], _unpack| frobenius::is_irreducible(
        ring, f, context
    ))
}

/// The gcd with x^size − x, which has the roots of `f` in the field of that size.
fn splitting_part<R: FiniteField>(
    ring: &DenseRing<R>,
    f: &Dense<R::Element>,
    size: &Integer,
    context: &Context,
) -> Result<Dense<R::Element>> {
    packed_if_binary!(ring, [&ring.monic(f, context)?], |ring, [f], unpack| {
        let modulus = ring.prepare(f, context)?;
        let image = ring.power_reduced(&ring.reduce(ring.x(), &modulus, context)?, size, &modulus, context)?;
        gcd::monic_gcd(ring, f, &ring.try_subtract(&image, &ring.x(), context)?, context).map(unpack)
    })
}

/// The distinct roots of a nonzero polynomial, in no set order.
pub fn roots<R: FiniteField>(ring: &DenseRing<R>, f: &Dense<R::Element>, context: &Context) -> Result<Vec<R::Element>> {
    if f.len() < 2 {
        return Ok(Vec::new());
    }
    let f = ring.monic(f, context)?;
    if ring.base.degree() > 1 && ring.derivative(&f).is_zero() {
        // It is a p-th power, so p is at most its degree.
        let spaced = f.coefficients().iter().step_by(ring.characteristic().to_usize_wrapping());
        let root = spaced.map(|c| ring.base.pth_root(c, context)).collect::<Result<_>>()?;
        return roots(ring, &ring.polynomial(root), context);
    }
    if let [constant, _] = f.coefficients() {
        return Ok(vec![ring.base.negate(constant)]);
    }
    let linear = splitting_part(ring, &f, &ring.base.size(), context)?;
    let factors = equal::split(ring, linear, 1, &ring.variable(), context)?;
    Ok(factors.iter().map(|factor| ring.base.negate(&factor.coefficients()[0])).collect())
}
