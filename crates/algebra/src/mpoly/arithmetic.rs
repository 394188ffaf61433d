//! Sparse polynomials as a ring.

use kernel::error::Result;
use rug::Integer;

use super::{Coefficients, Layout, Sparse, SparseRing};
use crate::ring::Ring;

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

    /// `f` plus `g` with `signed` applied to its coefficients.
    fn merge(
        &self,
        f: &Sparse<R::Element>,
        g: &Sparse<R::Element>,
        signed: impl Fn(&R::Element) -> R::Element,
    ) -> Sparse<R::Element> {
        let layout = f.layout.wider(g.layout);
        let (f, g) = (f.repacked(layout), g.repacked(layout));
        let mut sum = Sparse::empty(layout);
        sum.monomials.reserve(f.monomials.len() + g.monomials.len());
        sum.coefficients.reserve(f.len() + g.len());
        let mut next = 0;
        for (term, coefficient) in g.coefficients.iter().enumerate() {
            while next < f.len() && f.monomial(next) > g.monomial(term) {
                sum.push(f.monomial(next), f.coefficients[next].clone());
                next += 1;
            }
            let mut coefficient = signed(coefficient);
            if next < f.len() && f.monomial(next) == g.monomial(term) {
                self.base.add_assign(&mut coefficient, &f.coefficients[next]);
                next += 1;
            }
            if !self.base.is_zero(&coefficient) {
                sum.push(g.monomial(term), coefficient);
            }
        }
        sum.monomials.extend_from_slice(&f.monomials[next * layout.words()..]);
        sum.coefficients.extend_from_slice(&f.coefficients[next..]);
        sum
    }

    pub fn scale(&self, f: &Sparse<R::Element>, factor: &R::Element) -> Sparse<R::Element> {
        self.map(f, |coefficient| self.base.multiply(coefficient, factor))
    }

    pub fn derivative(&self, f: &Sparse<R::Element>, variable: usize) -> Sparse<R::Element> {
        let mut step = Vec::new();
        f.layout.pack([(variable, 1)], &mut step);
        let mut result = Sparse::empty(f.layout);
        for (term, coefficient) in f.coefficients.iter().enumerate() {
            let coefficient = self.base.multiply(coefficient, &self.base.small(f.exponent(term, variable) as i64));
            if !self.base.is_zero(&coefficient) {
                result.monomials.extend(f.monomial(term).iter().zip(&step).map(|(word, step)| word - step));
                result.coefficients.push(coefficient);
            }
        }
        result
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
        self.merge(f, g, Clone::clone)
    }

    fn subtract(&self, f: &Self::Element, g: &Self::Element) -> Self::Element {
        self.merge(f, g, |coefficient| self.base.negate(coefficient))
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
