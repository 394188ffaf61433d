//! What the exponents of a polynomial have in common, and changes of variable that use it.

use super::{Layout, Sparse};
use crate::algebra::ring::{Ring, WordRing};

pub(super) fn word_gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl<E> Sparse<E> {
    /// The variables that occur, ascending.
    pub fn occurring(&self) -> Vec<usize> {
        self.degrees().into_iter().enumerate().filter(|&(_, degree)| degree > 0).map(|(variable, _)| variable).collect()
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
    pub(super) fn with_exponents(mut self, change: impl Fn(usize, u64) -> u64) -> Self {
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
