//! Kronecker's substitution: the cells of the box that holds a product's exponents become powers of one variable.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §8.4.
//! Cost: M(N), for a box of N cells.

use kernel::Result;

use crate::mpoly::{Coefficients, Layout, Sparse, SparseRing};

/// From this many terms in each factor, the dense product beats the sparse one even on small coefficients.
const GAPLESS_TERMS: usize = 32;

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
            let digit;
            (cell, digit) = if cell < base { (0, cell) } else { (cell / base, cell % base) };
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
    ) -> Result<Sparse<R::Element>> {
        // Lists that run from the highest cell down multiply just as those that run up.
        let dense = |f: &Sparse<R::Element>, cells: &[u64]| {
            let mut coefficients = vec![self.base.zero(); cells[0] as usize + 1];
            cells
                .iter()
                .zip(&f.coefficients)
                .for_each(|(&cell, c)| coefficients[(cells[0] - cell) as usize] = c.clone());
            coefficients
        };
        let (first, second) = (dense(f, &radix.left), (!std::ptr::eq(f, g)).then(|| dense(g, &radix.right)));
        let product = self.base.polynomial_product(&first, second.as_ref().unwrap_or(&first), self.context)?;
        drop((first, second));
        Ok(self.nonzero_terms(product, f.layout, |cell, monomials| radix.write(cell, f.layout, monomials)))
    }

    /// `None` unless both are long polynomials in one variable with no gaps, whose lists serve as they stand.
    pub(super) fn gapless_product(
        &self,
        f: &Sparse<R::Element>,
        g: &Sparse<R::Element>,
        term_bytes: f64,
    ) -> Result<Option<Sparse<R::Element>>> {
        let lowest = |f: &Sparse<R::Element>| f.exponent(f.len() - 1, 0);
        let is_gapless = |f: &Sparse<R::Element>| f.len() >= GAPLESS_TERMS && f.degree(0) - lowest(f) < f.len() as u64;
        if self.variables != 1 || !is_gapless(f) || !is_gapless(g) {
            return Ok(None);
        }
        self.context.check_bytes((f.len() + g.len()) as f64 * term_bytes)?;
        let (product, lowest) =
            (self.base.polynomial_product(&f.coefficients, &g.coefficients, self.context)?, lowest(f) + lowest(g));
        Ok(Some(self.nonzero_terms(product, f.layout, |cell, monomials| monomials.push(lowest + cell))))
    }

    /// From coefficients that run from the highest cell down.
    fn nonzero_terms(
        &self,
        mut coefficients: Vec<R::Element>,
        layout: Layout,
        write: impl Fn(u64, &mut Vec<u64>),
    ) -> Sparse<R::Element> {
        let (mut monomials, mut cell) = (Vec::with_capacity(coefficients.len()), coefficients.len() as u64);
        coefficients.retain(|coefficient| {
            cell -= 1;
            let is_kept = !self.base.is_zero(coefficient);
            if is_kept {
                write(cell, &mut monomials);
            }
            is_kept
        });
        Sparse { layout, monomials, coefficients }
    }
}
