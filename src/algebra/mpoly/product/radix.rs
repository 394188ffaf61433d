//! Numbering the cells of the box that holds a product's exponents.

use crate::algebra::mpoly::{Layout, Sparse};

/// Mixed-radix numbers, which keep the order of monomials and add when those multiply.
pub struct Radix {
    /// For each variable with a say: itself, its least exponent in the product and its number of exponents.
    digits: Vec<(usize, u64, u64)>,
    /// The cell of each term of the two operands.
    pub left: Vec<u64>,
    pub right: Vec<u64>,
}

impl Radix {
    /// `None` if the box is far too large to visit.
    pub fn new<E>(f: &Sparse<E>, g: &Sparse<E>, degrees: &[u64]) -> Option<Self> {
        let (f_low, g_low) = (f.valuations(), g.valuations());
        let digit = |variable: usize| {
            let low = f_low[variable] + g_low[variable];
            (variable, low, degrees[variable] - low + 1)
        };
        let digits: Vec<_> = (0..degrees.len()).filter(|&variable| degrees[variable] > 0).map(digit).collect();
        digits.iter().try_fold(1u64, |cells, digit| cells.checked_mul(digit.2)).filter(|&cells| cells < 1 << 48)?;
        let cells = |f: &Sparse<E>, low: &[u64]| {
            let cell = |term| digits.iter().fold(0, |cell, &(v, _, base)| cell * base + f.exponent(term, v) - low[v]);
            (0..f.len()).map(cell).collect()
        };
        Some(Self { left: cells(f, &f_low), right: cells(g, &g_low), digits })
    }

    pub fn cells(&self) -> u64 {
        self.left[0] + self.right[0] + 1
    }

    /// Appends the monomial of a cell of the product.
    #[inline]
    pub fn write(&self, mut cell: u64, layout: Layout, monomials: &mut Vec<u64>) {
        let exponents = self.digits.iter().rev().map(|&(variable, low, base)| {
            let digit = cell % base;
            cell /= base;
            (variable, low + digit)
        });
        layout.pack(exponents, monomials);
    }
}
