//! What the exponents of a polynomial have in common, and changes of variable that use it.
//! Source: folklore: deflation, and unimodular changes of the exponents.
//! Cost: O(n·t) word operations for t terms in n variables, and a sort after a shear; O(n²t) for the free variables.

use std::borrow::Cow;

use super::{Layout, Sparse, SparseRing};
use crate::integer::word_gcd;
use crate::ring::WordRing;

impl<E> Sparse<E> {
    /// The variables that occur, ascending.
    pub fn occurring(&self) -> Vec<usize> {
        self.degrees().into_iter().enumerate().filter(|&(_, degree)| degree > 0).map(|(variable, _)| variable).collect()
    }

    /// The weight of each term, for exponents and weights small enough that it fits.
    pub(super) fn weighted_degrees(&self, weights: &[i64]) -> Vec<i64> {
        if weights.iter().all(|&weight| weight == 1)
            && let Some(totals) =
                self.layout.total_degrees(&self.monomials, self.degrees().into_iter().map(u128::from).sum())
        {
            return totals;
        }
        let mut degrees = vec![0; self.len()];
        for (variable, weight) in weights.iter().enumerate().filter(|&(_, &weight)| weight != 0) {
            degrees.iter_mut().zip(self.column(variable)).for_each(|(sum, exponent)| *sum += weight * exponent as i64);
        }
        degrees
    }

    pub(super) fn is_homogeneous(&self) -> bool {
        (1..self.len()).rev().all(|term| self.term_degree(term) == self.term_degree(0))
    }

    /// For each variable, the gcd of the differences of its exponents.
    pub(super) fn strides(&self) -> Vec<u64> {
        let stride = |variable| {
            let mut stride = 0;
            for term in 1..self.len() {
                stride = word_gcd(self.exponent(term, variable).abs_diff(self.exponent(0, variable)), stride);
                if stride == 1 {
                    break;
                }
            }
            stride
        };
        (0..self.variables()).map(stride).collect()
    }

    /// Variables whose exponents determine the others', as many as the Newton polytope has
    /// dimensions. The elimination is modulo a prime, so this serves for estimates only.
    pub(super) fn free_variables(&self) -> Vec<usize> {
        let field = WordRing::new((1 << 61) - 1);
        let mut basis: Vec<(usize, Vec<u64>)> = Vec::new();
        let most = self.occurring().len();
        for term in 1..self.len() {
            let difference = |variable| self.exponent(term, variable) as i64 - self.exponent(0, variable) as i64;
            let mut row: Vec<u64> = (0..self.variables()).map(|variable| field.small(difference(variable))).collect();
            for (pivot, other) in &basis {
                let factor = field.negate(&row[*pivot]);
                row.iter_mut().for_each(|entry| *entry = field.multiply(entry, &other[*pivot]));
                field.add_scaled(&mut row, other, &factor);
            }
            basis.extend(row.iter().position(|&entry| entry != 0).map(|pivot| (pivot, row)));
            if basis.len() == most {
                break;
            }
        }
        basis.into_iter().map(|(pivot, _)| pivot).collect()
    }

    /// Replaces each exponent by `change(variable, exponent)`, which is increasing in the exponent.
    pub fn with_exponents(mut self, change: impl Fn(usize, u64) -> u64) -> Self {
        if self.is_zero() {
            return self;
        }
        let largest = self.degrees().into_iter().enumerate().map(|(variable, degree)| change(variable, degree)).max();
        let layout = Layout::new(self.variables(), largest.unwrap_or(0));
        let mut monomials = Vec::with_capacity(self.len() * layout.words());
        for term in 0..self.len() {
            let exponents = (0..self.variables()).map(|v| (v, change(v, self.exponent(term, v))));
            layout.pack(exponents, &mut monomials);
        }
        (self.layout, self.monomials) = (layout, monomials);
        self
    }
}

impl<E: Clone> Sparse<E> {
    /// The weight of each term, less the least, becomes its exponent of variable 0, whose own weight is 1. Up to
    /// powers of that variable this is an automorphism, so it keeps gcds and factors.
    pub(super) fn sheared(&self, weights: &[i64]) -> Self {
        let weighted = self.weighted_degrees(weights);
        let (least, most) = (weighted.iter().min().unwrap_or(&0), weighted.iter().max().unwrap_or(&0));
        let layout = Layout::new(self.variables(), self.degrees().into_iter().fold((most - least) as u64, u64::max));
        let mut monomials = Vec::with_capacity(self.len() * layout.words());
        for (term, weight) in weighted.iter().enumerate() {
            let others = (1..self.variables()).map(|variable| (variable, self.exponent(term, variable)));
            layout.pack(others.chain([(0, (weight - least) as u64)]), &mut monomials);
        }
        Self { layout, monomials, coefficients: self.coefficients.clone() }.sorted()
    }

    pub(super) fn unsheared(&self, weights: &[i64]) -> Self {
        self.sheared(&std::iter::once(1).chain(weights[1..].iter().map(|weight| -weight)).collect::<Vec<_>>())
    }
}

/// Divides polynomials by their monomial factors, puts x for xᵏ where all allow it, and drops the variables
/// that then no longer occur.
pub(super) struct Deflation {
    /// The k of each variable; 0 for one that is dropped.
    strides: Vec<u64>,
}

impl Deflation {
    pub fn of<E>(polynomials: &[&Sparse<E>]) -> Self {
        let join = |a: Vec<u64>, b: Vec<u64>| a.into_iter().zip(b).map(|(a, b)| word_gcd(a, b)).collect();
        Self { strides: polynomials.iter().map(|f| f.strides()).reduce(join).unwrap_or_default() }
    }

    pub fn without_strides(self) -> Self {
        Self { strides: self.strides.into_iter().map(|stride| stride.min(1)).collect() }
    }

    pub fn has_strides(&self) -> bool {
        self.strides.iter().any(|&stride| stride > 1)
    }

    fn kept(&self) -> impl Iterator<Item = usize> {
        (0..self.strides.len()).filter(|&variable| self.strides[variable] > 0)
    }

    pub fn ring<'a, R: Clone>(&self, ring: &SparseRing<'a, R>) -> SparseRing<'a, R> {
        SparseRing::new(ring.base.clone(), self.kept().count(), ring.context)
    }

    pub fn apply<'f, E: Clone>(&self, f: &'f Sparse<E>) -> Cow<'f, Sparse<E>> {
        let (valuations, mut f) = (f.valuations(), Cow::Borrowed(f));
        if self.has_strides() || valuations.iter().any(|&valuation| valuation > 0) {
            f = Cow::Owned(f.into_owned().with_exponents(|v, e| (e - valuations[v]) / self.strides[v].max(1)));
        }
        if self.strides.contains(&0) {
            let mut places = vec![None; self.strides.len()];
            self.kept().enumerate().for_each(|(place, variable)| places[variable] = Some(place));
            f = Cow::Owned(f.into_owned().renumbered(self.kept().count(), &places));
        }
        f
    }

    /// The monomial factors stay out.
    pub fn undo<E: Clone>(&self, mut f: Sparse<E>) -> Sparse<E> {
        if self.strides.contains(&0) {
            f = f.renumbered(self.strides.len(), &self.kept().map(Some).collect::<Vec<_>>());
        }
        if self.has_strides() { f.with_exponents(|variable, exponent| exponent * self.strides[variable]) } else { f }
    }
}
