//! Division with remainder.

use super::{Dense, DenseRing};
use crate::algebra::ring::{Euclidean, Field, Ring};
use crate::error::Result;

type Division<E> = (Dense<E>, Dense<E>);

impl<R: Ring> DenseRing<R> {
    /// Long division by a nonzero `g`; `next_digit` divides by its leading coefficient.
    fn long_division(
        &self,
        f: Dense<R::Element>,
        g: &Dense<R::Element>,
        next_digit: impl Fn(&R::Element) -> Option<R::Element>,
    ) -> Option<Division<R::Element>> {
        let degree = g.degree();
        let mut remainder = f.0;
        let mut quotient = vec![self.base.zero(); remainder.len().saturating_sub(degree)];
        for (shift, digit) in quotient.iter_mut().enumerate().rev() {
            let top = remainder.pop()?;
            if !self.base.is_zero(&top) {
                *digit = next_digit(&top)?;
                self.base.add_scaled(&mut remainder[shift..], &g.0[..degree], &self.base.negate(digit));
            }
        }
        Some((self.polynomial(quotient), self.polynomial(remainder)))
    }

    /// Quotient and remainder, given the inverse of the leading coefficient of `g`.
    pub fn divide_by_unit_leading(
        &self,
        f: Dense<R::Element>,
        g: &Dense<R::Element>,
        inverse: &R::Element,
    ) -> Division<R::Element> {
        self.long_division(f, g, |top| Some(self.base.multiply(top, inverse))).expect("a unit divides everything")
    }

    pub(super) fn exact_quotient(&self, f: &Dense<R::Element>, g: &Dense<R::Element>) -> Option<Dense<R::Element>> {
        let leading = g.leading()?;
        let (quotient, remainder) = match self.base.inverse(leading) {
            Some(inverse) => self.divide_by_unit_leading(f.clone(), g, &inverse),
            None => self.long_division(f.clone(), g, |top| self.base.divide_exact(top, leading))?,
        };
        remainder.is_zero().then_some(quotient)
    }
}

impl<R: Field> DenseRing<R> {
    /// Zero stays zero.
    pub fn monic(&self, f: &Dense<R::Element>) -> Result<Dense<R::Element>> {
        match f.leading() {
            Some(leading) if !self.base.is_one(leading) => Ok(self.scale(f, &self.base.reciprocal(leading)?)),
            _ => Ok(f.clone()),
        }
    }
}

impl<R: Field> Euclidean for DenseRing<R> {
    fn divide_with_remainder(&self, f: &Self::Element, g: &Self::Element) -> Result<Division<R::Element>> {
        let inverse = self.base.reciprocal(&self.leading(g))?;
        Ok(self.divide_by_unit_leading(f.clone(), g, &inverse))
    }

    fn normalizing_unit(&self, f: &Self::Element) -> Result<Self::Element> {
        f.leading().map_or_else(|| Ok(self.one()), |leading| Ok(self.constant(self.base.reciprocal(leading)?)))
    }
}
