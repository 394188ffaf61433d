//! Polynomials in several variables with the same zeros and no repeated factor.

use kernel::Result;

use crate::ideal::PolynomialRing;
use crate::mpoly;
use crate::mpoly::Sparse;
use crate::ring::Ring;

pub fn quotient(ring: &PolynomialRing, f: &Sparse, divisor: &Sparse) -> Result<Sparse> {
    Ok(ring.exact_quotient(f, divisor)?.expect("a gcd divides"))
}

/// The product of the distinct irreducible factors of nonzero polynomials.
pub fn square_free_product(ring: &PolynomialRing, polynomials: &[Sparse]) -> Result<Sparse> {
    let mut product = ring.one();
    for f in polynomials {
        for (part, _) in mpoly::factor::square_free(ring, f)?.factors {
            let [_, _, fresh] = mpoly::gcd::cofactors(ring, &product, &part)?;
            product = ring.product(&product, &fresh)?;
        }
    }
    Ok(product)
}
