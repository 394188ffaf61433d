//! Kronecker's substitution: the cells of the box that holds a product's exponents become powers of one variable.

use crate::algebra::mpoly::{Coefficients, Layout, Sparse, SparseRing};
use crate::algebra::ring::Ring;
use crate::algebra::upoly::DenseRing;

/// Mixed-radix numbers, which keep the order of monomials and add when those multiply.
pub struct Radix {
    /// For each variable with a say: itself, its least exponent in the product and its number of exponents.
    digits: Vec<(usize, u64, u64)>,
    /// The cell of each term of the two operands.
    left: Vec<u64>,
    right: Vec<u64>,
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
        digits.iter().try_fold(1u64, |cells, digit| cells.checked_mul(digit.2)).filter(|&cells| cells < 1 << 32)?;
        let cells = |f: &Sparse<E>, low: &[u64]| {
            let cell = |term| digits.iter().fold(0, |cell, &(v, _, base)| cell * base + f.exponent(term, v) - low[v]);
            (0..f.len()).map(cell).collect()
        };
        Some(Self { left: cells(f, &f_low), right: cells(g, &g_low), digits })
    }

    pub fn cells(&self) -> f64 {
        (self.left[0] + self.right[0] + 1) as f64
    }

    /// Appends the monomial of a cell of the product.
    #[inline]
    fn write(&self, mut cell: u64, layout: Layout, monomials: &mut Vec<u64>) {
        let exponents = self.digits.iter().rev().map(|&(variable, low, base)| {
            let digit = cell % base;
            cell /= base;
            (variable, low + digit)
        });
        layout.pack(exponents, monomials);
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// For one variable this is the dense product itself.
    pub(super) fn product_by_substitution(
        &self,
        f: &Sparse<R::Element>,
        g: &Sparse<R::Element>,
        radix: &Radix,
    ) -> Sparse<R::Element> {
        let ring = DenseRing::new(self.base.clone());
        let dense = |f: &Sparse<R::Element>, cells: &[u64]| {
            let mut coefficients = vec![self.base.zero(); cells[0] as usize + 1];
            cells.iter().zip(&f.coefficients).for_each(|(&cell, c)| coefficients[cell as usize] = c.clone());
            ring.polynomial(coefficients)
        };
        let mut coefficients = ring.multiply(&dense(f, &radix.left), &dense(g, &radix.right)).into_coefficients();
        let mut monomials = Vec::new();
        for (cell, coefficient) in coefficients.iter().enumerate().rev() {
            if !self.base.is_zero(coefficient) {
                radix.write(cell as u64, f.layout, &mut monomials);
            }
        }
        coefficients.retain(|coefficient| !self.base.is_zero(coefficient));
        coefficients.reverse();
        Sparse { layout: f.layout, monomials, coefficients }
    }
}
