//! Sparse polynomials as a ring.

use rug::Integer;

use super::{Coefficients, Layout, Sparse, SparseRing};
use crate::algebra::ring::Ring;
use crate::error::Result;

impl<R: Ring> SparseRing<'_, R> {
    /// Sorts once, so n terms cost n log n.
    pub fn sum(&self, parts: Vec<Sparse<R::Element>>) -> Sparse<R::Element> {
        let layout = parts.iter().fold(Layout::new(self.variables, 0), |layout, part| layout.wider(part.layout));
        let mut loose = Sparse::empty(layout);
        for part in parts {
            let part = if part.layout == layout { part } else { part.repacked(layout).into_owned() };
            loose.monomials.extend(part.monomials);
            loose.coefficients.extend(part.coefficients);
        }
        self.combined(loose)
    }

    pub fn scale(&self, f: &Sparse<R::Element>, factor: &R::Element) -> Sparse<R::Element> {
        self.map(f, |coefficient| self.base.multiply(coefficient, factor))
    }

    pub fn derivative(&self, f: &Sparse<R::Element>, variable: usize) -> Sparse<R::Element> {
        self.polynomial(f.terms().filter_map(|(mut exponents, coefficient)| {
            let exponent = exponents[variable];
            exponents[variable] = exponent.checked_sub(1)?;
            Some((exponents, self.base.multiply(coefficient, &self.base.small(exponent as i64))))
        }))
    }

    /// The ring operations cannot fail, so a failure stops the context: the next poll reports it,
    /// and every statement polls before its result is used.
    fn or_stop<T>(&self, result: Result<T>, placeholder: T) -> T {
        result.unwrap_or_else(|error| {
            self.context.cancel.stop(error);
            placeholder
        })
    }
}

impl<R: Coefficients> Ring for SparseRing<'_, R> {
    type Element = Sparse<R::Element>;

    fn zero(&self) -> Self::Element {
        Sparse::zero(self.variables)
    }

    fn is_zero(&self, f: &Self::Element) -> bool {
        f.is_zero()
    }

    fn integer(&self, n: &Integer) -> Self::Element {
        self.constant(self.base.integer(n))
    }

    fn characteristic(&self) -> Integer {
        self.base.characteristic()
    }

    fn add(&self, f: &Self::Element, g: &Self::Element) -> Self::Element {
        self.sum(vec![f.clone(), g.clone()])
    }

    fn negate(&self, f: &Self::Element) -> Self::Element {
        self.map(f, |coefficient| self.base.negate(coefficient))
    }

    fn multiply(&self, f: &Self::Element, g: &Self::Element) -> Self::Element {
        self.or_stop(self.product(f, g), self.zero())
    }

    fn inverse(&self, f: &Self::Element) -> Option<Self::Element> {
        let constant = f.coefficients.first().filter(|_| f.is_constant())?;
        Some(self.constant(self.base.inverse(constant)?))
    }

    fn divide_exact(&self, f: &Self::Element, g: &Self::Element) -> Option<Self::Element> {
        self.or_stop(self.exact_quotient(f, g), Some(self.zero()))
    }
}
