//! Sparse polynomials as a ring.
//! Source: schoolbook.
//! Cost: O(s + t) operations on terms to merge s and t terms, and O(t log t) for a sum of many parts with t in all.

use kernel::{Context, Result};
use rug::Integer;

use super::accumulator::word;
use super::{Coefficients, Layout, Sparse, SparseRing};
use crate::ring::Ring;
use crate::upoly::Convolution;

const RUN_TERMS: usize = 32;

impl<R: Coefficients> SparseRing<'_, R> {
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
        let (mut next, is_uneven) = (0, f.len() > RUN_TERMS * g.len());
        for (term, coefficient) in g.coefficients.iter().enumerate() {
            // Whole runs of a far longer polynomial are passed over at once.
            while is_uneven && next + RUN_TERMS <= f.len() && f.monomial(next + RUN_TERMS - 1) > g.monomial(term) {
                sum.monomials.extend_from_slice(&f.monomials[next * layout.words()..][..RUN_TERMS * layout.words()]);
                sum.coefficients.extend_from_slice(&f.coefficients[next..][..RUN_TERMS]);
                next += RUN_TERMS;
            }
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

    pub fn add(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Sparse<R::Element> {
        if f.len() < g.len() { self.merge(g, f, Clone::clone) } else { self.merge(f, g, Clone::clone) }
    }

    pub fn subtract(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Sparse<R::Element> {
        self.merge(f, g, |coefficient| self.base.negate(coefficient))
    }

    pub fn scale(&self, f: &Sparse<R::Element>, factor: &R::Element) -> Sparse<R::Element> {
        self.map(f, |coefficient| self.base.multiply(coefficient, factor))
    }

    pub fn derivative(&self, f: &Sparse<R::Element>, variable: usize) -> Sparse<R::Element> {
        let mut step = Vec::new();
        f.layout.pack([(variable, 1)], &mut step);
        let mut result = Sparse::empty(f.layout);
        result.monomials.reserve(f.monomials.len());
        result.coefficients.reserve(f.len());
        let terms = f.coefficients.iter().zip(f.column(variable)).zip(f.monomials.chunks_exact(step.len()));
        for ((coefficient, exponent), monomial) in terms {
            let coefficient = match word(&self.base, coefficient) {
                Some(word) => self.base.wide(i128::from(word) * i128::from(exponent)),
                None => self.base.multiply(coefficient, &self.base.small(exponent as i64)),
            };
            if !self.base.is_zero(&coefficient) {
                match (monomial, &step[..]) {
                    ([word], [step]) => result.monomials.push(word - step),
                    _ => result.monomials.extend(monomial.iter().zip(&step).map(|(word, step)| word - step)),
                }
                result.coefficients.push(coefficient);
            }
        }
        result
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

    fn negate(&self, f: &Self::Element) -> Self::Element {
        self.map(f, |coefficient| self.base.negate(coefficient))
    }

    fn try_add(&self, f: &Self::Element, g: &Self::Element, _: &Context) -> Result<Self::Element> {
        Ok(self.add(f, g))
    }

    fn try_multiply(&self, f: &Self::Element, g: &Self::Element, _: &Context) -> Result<Self::Element> {
        self.product(f, g)
    }

    fn try_inverse(&self, f: &Self::Element, context: &Context) -> Result<Option<Self::Element>> {
        let Some(constant) = f.coefficients.first().filter(|_| f.is_constant()) else { return Ok(None) };
        Ok(self.base.try_inverse(constant, context)?.map(|inverse| self.constant(inverse)))
    }

    fn divide_exact(&self, f: &Self::Element, g: &Self::Element, _: &Context) -> Result<Option<Self::Element>> {
        self.exact_quotient(f, g)
    }
}

impl<R: Coefficients> Convolution for SparseRing<'_, R> {}
