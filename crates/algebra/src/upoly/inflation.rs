//! Between f(x) and f(x^k).
//! Source: the definition.
//! Cost: one pass over the coefficients.

use super::{Dense, DenseRing};
use crate::ring::Ring;

impl<R: Ring> DenseRing<R> {
    /// The g and the largest k with f(x) = g(x^k), for an f that is not constant.
    pub fn deflate(&self, f: &Dense<R::Element>) -> (Dense<R::Element>, usize) {
        let degrees = f.coefficients().iter().zip(0u32..).filter(|(coefficient, _)| !self.base.is_zero(coefficient));
        let stride = degrees.fold(rug::Integer::new(), |stride, (_, degree)| stride.gcd_u(degree)).to_usize_wrapping();
        (self.polynomial(f.coefficients().iter().step_by(stride).cloned().collect()), stride)
    }

    /// f(x^stride).
    pub fn inflate(&self, f: &Dense<R::Element>, stride: usize) -> Dense<R::Element> {
        let mut coefficients = vec![self.base.zero(); f.degree() * stride + 1];
        coefficients.iter_mut().step_by(stride).zip(f.coefficients()).for_each(|(target, c)| target.clone_from(c));
        self.polynomial(coefficients)
    }
}
