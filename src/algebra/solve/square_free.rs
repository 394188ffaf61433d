//! Polynomials in several variables with the same zeros and no repeated factor.

use crate::algebra::ideal::{Polynomial, PolynomialRing};
use crate::algebra::mpoly;
use crate::algebra::ring::Ring;
use crate::error::Result;

pub fn quotient(ring: &PolynomialRing, f: &Polynomial, divisor: &Polynomial) -> Result<Polynomial> {
    Ok(ring.exact_quotient(f, divisor)?.expect("a gcd divides"))
}

/// The product of the distinct irreducible factors of nonzero polynomials, in characteristic 0.
pub fn square_free_product(ring: &PolynomialRing, polynomials: &[Polynomial]) -> Result<Polynomial> {
    polynomials.iter().try_fold(ring.one(), |product, f| {
        let mut derivatives = f.occurring().into_iter().map(|variable| ring.derivative(f, variable));
        let f = quotient(ring, f, &derivatives.try_fold(f.clone(), |common, g| mpoly::gcd::gcd(ring, &common, &g))?)?;
        ring.product(&product, &quotient(ring, &f, &mpoly::gcd::gcd(ring, &product, &f)?)?)
    })
}
