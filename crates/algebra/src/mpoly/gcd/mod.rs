//! Greatest common divisors in any number of variables.
//!
//! The images are random, but every result is proved: it divides both polynomials, and an image shows that
//! no divisor has a higher degree.

mod degrees;
mod images;
mod lacunary;
mod reduction;
#[cfg(test)]
mod tests;

use kernel::Result;
pub(super) use reduction::{content, normal_gcd, primitive_part};

use super::SparseRing;
use super::normal::{WorkingRing, rational_content};
use crate::domain::{Domain, Scalar};
use crate::field;
use crate::mpoly::Sparse;
use crate::ring::Ring;

/// The gcd, as the [`WorkingRing`] has it.
fn in_working_ring(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Sparse> {
    let is_rational = || f.coefficients.iter().chain(&g.coefficients).all(Scalar::is_rational);
    let working =
        WorkingRing::new(ring, if !ring.base.is_finite() && is_rational() { &Domain::Integers } else { &ring.base })?;
    let variables = f.degrees().into_iter().zip(g.degrees()).filter(|&degrees| degrees != (0, 0)).count();
    if variables > 1 && working.ring.base != Domain::Integers && !field::is_field(&ring.base, ring.context)? {
        return Err(error!(Undefined, "no-multivariate-gcd"));
    }
    Ok(working.leave(normal_gcd(&working.ring, &*working.enter(f)?, &*working.enter(g)?)?))
}

/// The gcd over a field. Its lexicographically first term has coefficient 1; gcd(0, 0) is 0.
pub fn gcd(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Sparse> {
    ring.monic(&in_working_ring(ring, f, g)?)
}

/// The gcd in Z\[x…\] of polynomials with integer coefficients, content included. Its
/// lexicographically first term is positive.
pub fn over_integers(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Sparse> {
    let content = rational_content(&[f, g].map(|f| rational_content(&f.coefficients)));
    Ok(ring.scale(&in_working_ring(ring, f, g)?, &content))
}

/// A gcd over a field, then `f` and `g` divided by it. Over Q it is primitive, so that integer coefficients
/// stay whole; else it is monic. Both quotients of gcd(0, 0) are 0.
pub fn cofactors(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<[Sparse; 3]> {
    let gcd = in_working_ring(ring, f, g)?;
    let over = |f: &Sparse| if f.is_zero() || ring.is_one(&gcd) { Ok(f.clone()) } else { ring.cofactor(f, &gcd) };
    let [f, g] = [over(f)?, over(g)?];
    Ok([gcd, f, g])
}
