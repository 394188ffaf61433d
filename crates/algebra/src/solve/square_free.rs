//! Polynomials in several variables with the same zeros and no repeated factor.

use kernel::error::Result;

use crate::ideal::{Polynomial, PolynomialRing};
use crate::mpoly;
use crate::ring::Ring;

pub fn quotient(ring: &PolynomialRing, f: &Polynomial, divisor: &Polynomial) -> Result<Polynomial> {
    Ok(ring.exact_quotient(f, divisor)?.expect("a gcd divides"))
}

/// The product of the distinct irreducible factors of nonzero polynomials.
pub fn square_free_product(ring: &PolynomialRing, polynomials: &[Polynomial]) -> Result<Polynomial> {
    let mut product = ring.one();
    for f in polynomials {
        for (part, _) in mpoly::factor::square_free(ring, f)?.factors {
            let [_, _, fresh] = mpoly::gcd::cofactors(ring, &product, &part)?;
            product = ring.product(&product, &fresh)?;
        }
    }
    Ok(product)
}
