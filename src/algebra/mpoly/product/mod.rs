//! Products: the choice of a method by size and density.

mod accumulator;
mod radix;
mod windows;

use self::accumulator::{Accumulator, General, ThreeWords, TwoWords};
use self::radix::Radix;
use self::windows::Operands;
use super::coefficients::Preimage;
use super::{Coefficients, Layout, MAX_EXPONENT, Sparse, SparseRing, exponent_error};
use crate::algebra::ring::Ring;
use crate::algebra::upoly::DenseRing;
use crate::error::Result;

/// Up to this many products of terms, listing and sorting them costs less than setting up a table.
const SORTED_PAIRS: f64 = 32.0;
/// A dense product spends about as long on each coefficient as an array does on this many pairs of
/// words: 130 ns against 0.7 ns.
const PAIRS_PER_DENSE_CELL: f64 = 150.0;
/// The same for coefficients that are not words, whose pairs take 15 ns and more.
const LONG_PAIRS_PER_DENSE_CELL: f64 = 16.0;
/// Scanning a cell of an array takes a quarter of the time that hashing adds to a pair.
const ARRAY_CELLS_PER_PAIR: f64 = 4.0;

impl<R: Coefficients> SparseRing<'_, R> {
    pub fn product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        let (f, g) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        if f.is_zero() {
            return Ok(self.zero());
        }
        let degrees: Vec<u64> = f.degrees().into_iter().zip(g.degrees()).map(|(a, b)| a + b).collect();
        let largest = degrees.iter().copied().max().unwrap_or(0);
        if largest > MAX_EXPONENT {
            return Err(exponent_error());
        }
        let layout = Layout::new(self.variables, largest);
        let (f, g) = (&*f.repacked(layout), &*g.repacked(layout));
        let bits = self.product_bits(f, g)?;
        if f.len() == 1 || f.len() as f64 * g.len() as f64 <= SORTED_PAIRS {
            self.context.check_bytes(g.len() as f64 * bits / 8.0)?;
            return self.listed_product(f, g);
        }
        for (fractions, other) in [(f, g), (g, f)] {
            if let Some((denominator, inverse)) = self.base.denominator(&fractions.coefficients) {
                return Ok(self.scale(&self.product(&self.scale(fractions, &denominator), other)?, &inverse));
            }
        }
        let words = self.words(f).zip(self.words(g));
        let radix = Radix::new(f, g, &degrees);
        let pairs_per_cell = radix.as_ref().map_or(0.0, |radix| f.len() as f64 * g.len() as f64 / radix.cells() as f64);
        let dense_from = if words.is_some() { PAIRS_PER_DENSE_CELL } else { LONG_PAIRS_PER_DENSE_CELL };
        if let Some(radix) = radix.as_ref().filter(|_| pairs_per_cell >= dense_from) {
            let fits = self.context.check_bytes(radix.cells() as f64 * Self::term_bytes(layout, bits));
            if fits.is_ok() {
                return Ok(self.dense_product(f, g, radix));
            }
        }
        let radix = radix.filter(|_| pairs_per_cell * ARRAY_CELLS_PER_PAIR >= 1.0);
        let term_bytes = Self::term_bytes(layout, bits);
        let operands = Operands { f, g, radix, term_bytes, context: self.context };
        match words {
            Some((a, b)) if TwoWords::<R>::holds(&a, &b) => TwoWords(&self.base).product(&operands, &a, &b),
            Some((a, b)) => ThreeWords(&self.base).product(&operands, &a, &b),
            None => General(&self.base).product(&operands, &f.coefficients, &g.coefficients),
        }
    }

    /// The memory of one term whose coefficient has this many bits.
    pub(super) fn term_bytes(layout: Layout, bits: f64) -> f64 {
        const ALLOCATION: f64 = 16.0;
        (8 * layout.words() + size_of::<R::Element>()) as f64 + if bits < 63.0 { 0.0 } else { ALLOCATION + bits / 8.0 }
    }

    /// The mean size of a coefficient of the product. Fails if the largest is over the limit.
    fn product_bits(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<f64> {
        let sizes = |f: &Sparse<R::Element>| {
            let bits = f.coefficients.iter().map(|coefficient| self.base.bits(coefficient));
            bits.fold((0.0, 0.0), |(mean, most), bits| (mean + bits / f.len() as f64, bits.max(most)))
        };
        let (f, g) = (sizes(f), sizes(g));
        if f.1 + g.1 >= 63.0 && self.base.characteristic() != 0 {
            return Ok(f.0.max(g.0));
        }
        self.context.check_bits(f.1 + g.1)?;
        Ok(f.0 + g.0)
    }

    fn words(&self, f: &Sparse<R::Element>) -> Option<Vec<i64>> {
        let word = |coefficient| if let Preimage::Word(n) = self.base.preimage(coefficient) { Some(n) } else { None };
        f.coefficients.iter().map(word).collect()
    }

    fn listed_product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        let mut loose = Sparse::empty(f.layout);
        loose.monomials.reserve(f.len() * g.monomials.len());
        loose.coefficients.reserve(f.len() * g.len());
        for (i, a) in f.coefficients.iter().enumerate() {
            for (j, b) in g.coefficients.iter().enumerate() {
                self.context.poll()?;
                let coefficient = self.base.multiply(a, b);
                if !self.base.is_zero(&coefficient) {
                    loose.monomials.extend(f.monomial(i).iter().zip(g.monomial(j)).map(|(x, y)| x + y));
                    loose.coefficients.push(coefficient);
                }
            }
        }
        Ok(if f.len() == 1 { loose } else { self.combined(loose) })
    }

    /// Kronecker's substitution, which for one variable is the dense product itself.
    fn dense_product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>, radix: &Radix) -> Sparse<R::Element> {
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
