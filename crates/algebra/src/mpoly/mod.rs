//! Sparse polynomials in any number of variables, with packed exponents.

mod accumulator;
mod arithmetic;
mod blocks;
mod coefficients;
mod compact;
mod division;
pub mod factor;
pub mod gcd;
mod interpolation;
mod key;
mod layout;
mod modular;
mod normal;
mod order;
mod power;
mod product;
mod remainder;
mod resultant;
mod rows;
mod shape;
mod structure;
mod substitution;
#[cfg(test)]
pub(crate) mod tests;

use std::cmp::Ordering;

pub use coefficients::Coefficients;
use kernel::Context;
pub use layout::{Layout, MAX_EXPONENT, exponent_error};
pub use order::{Composite, MonomialOrder};
pub use resultant::{finite_discriminant, resultant, unbalanced_resultant};

use super::domain::Scalar;

/// Nonzero terms in descending lexicographic order, variable 0 first.
#[derive(Clone, Debug)]
pub struct Sparse<E = Scalar> {
    layout: Layout,
    /// `layout.words()` words for each term.
    monomials: Vec<u64>,
    coefficients: Vec<E>,
}

impl<E> Sparse<E> {
    pub fn zero(variables: usize) -> Self {
        Self::empty(Layout::new(variables, 0))
    }

    fn empty(layout: Layout) -> Self {
        Self { layout, monomials: Vec::new(), coefficients: Vec::new() }
    }

    pub fn variables(&self) -> usize {
        self.layout.variables()
    }

    /// The number of terms.
    #[expect(clippy::len_without_is_empty, reason = "an empty polynomial is zero, and `is_zero` says so")]
    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.len() <= 1 && self.monomials.iter().all(|&word| word == 0)
    }

    pub fn coefficients(&self) -> &[E] {
        &self.coefficients
    }

    #[inline]
    fn monomial(&self, term: usize) -> &[u64] {
        let words = self.layout.words();
        &self.monomials[term * words..][..words]
    }

    #[inline]
    pub fn exponent(&self, term: usize, variable: usize) -> u64 {
        self.layout.exponent(self.monomial(term), variable)
    }

    /// The exponent of one variable in each term.
    fn column(&self, variable: usize) -> impl Iterator<Item = u64> {
        self.layout.column(&self.monomials, variable)
    }

    /// The monomials with one variable set to 1.
    fn monomials_without(&self, variable: usize) -> Vec<u64> {
        let mut field = Vec::new();
        self.layout.pack([(variable, self.layout.capacity())], &mut field);
        self.monomials.iter().zip(field.iter().cycle()).map(|(word, field)| word & !field).collect()
    }

    pub fn exponents(&self, term: usize) -> Vec<u64> {
        self.layout.unpack(self.monomial(term))
    }

    /// The term with these exponents, by bisection.
    pub fn find(&self, exponents: &[u64]) -> Option<usize> {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low.midpoint(high);
            match (0..self.variables()).map(|variable| self.exponent(middle, variable)).cmp(exponents.iter().copied()) {
                Ordering::Equal => return Some(middle),
                Ordering::Greater => low = middle + 1,
                Ordering::Less => high = middle,
            }
        }
        None
    }

    /// Each term as its exponents and its coefficient.
    pub fn terms(&self) -> impl Iterator<Item = (Vec<u64>, &E)> {
        self.coefficients.iter().enumerate().map(|(term, coefficient)| (self.exponents(term), coefficient))
    }

    /// 0 for zero.
    pub fn degree(&self, variable: usize) -> u64 {
        let terms = if variable == 0 { self.len().min(1) } else { self.len() };
        self.column(variable).take(terms).max().unwrap_or(0)
    }

    pub fn degrees(&self) -> Vec<u64> {
        let terms = if self.variables() == 1 { &self.monomials[..self.len().min(1)] } else { &self.monomials };
        self.layout.unpack(&self.layout.fold(terms, true))
    }

    /// The least exponent of each variable; 0 for zero.
    pub fn valuations(&self) -> Vec<u64> {
        self.layout.unpack(&self.layout.fold(&self.monomials, false))
    }

    pub fn term_degree(&self, term: usize) -> u128 {
        (0..self.variables()).map(|variable| u128::from(self.exponent(term, variable))).sum()
    }

    /// The term that prints first; 0 for zero.
    pub fn leading_term(&self) -> usize {
        if self.variables() < 2 {
            0
        } else {
            (0..self.len()).rev().max_by_key(|&term| self.term_degree(term)).unwrap_or(0)
        }
    }

    /// 0 for zero.
    pub fn total_degree(&self) -> u128 {
        let terms = if self.variables() == 1 { self.len().min(1) } else { self.len() };
        (0..terms).map(|term| self.term_degree(term)).max().unwrap_or(0)
    }

    #[inline]
    fn push(&mut self, monomial: &[u64], coefficient: E) {
        if let [word] = monomial {
            self.monomials.push(*word)
        } else {
            self.monomials.extend_from_slice(monomial)
        }
        self.coefficients.push(coefficient);
    }
}

impl<E: PartialEq> PartialEq for Sparse<E> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients == other.coefficients
            && if self.layout == other.layout {
                self.monomials == other.monomials
            } else {
                (0..self.len()).all(|term| self.exponents(term) == other.exponents(term))
            }
    }
}

/// R\[x₀, …, xₙ₋₁\]. It holds the context because one product can take minutes.
#[derive(Clone)]
pub struct SparseRing<'a, R> {
    pub base: R,
    pub variables: usize,
    pub context: &'a Context,
}

impl<'a, R> SparseRing<'a, R> {
    pub fn new(base: R, variables: usize, context: &'a Context) -> Self {
        Self { base, variables, context }
    }

    /// The same variables over another ring.
    fn over<S>(&self, base: S) -> SparseRing<'a, S> {
        SparseRing::new(base, self.variables, self.context)
    }
}
