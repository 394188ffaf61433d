//! The remainder of a long polynomial in one variable by a short one, with no dense copy of it.
//! Source: the blocks of [`Reducer`].
//! Cost: by degree m, m products for each term.

use kernel::Result;

use super::{Coefficients, Sparse, SparseRing};
use crate::domain::Domain;
use crate::upoly::DenseRing;
use crate::upoly::remainder::{self, MOST_DEGREE, Reducer};

const BLOCK: u64 = remainder::BLOCK as u64;
/// Up to this many exponents for each term, the blocks are full enough.
const MOST_SPACING: u64 = 16;

impl SparseRing<'_, Domain> {
    /// `None` unless `f` is long and `g` short, over residues, with a unit to lead `g`.
    pub fn short_remainder(&self, f: &Sparse, g: &Sparse) -> Result<Option<Sparse>> {
        let base = &self.base;
        if self.variables != 1
            || f.len() < remainder::BLOCK
            || f.degree(0) / MOST_SPACING > f.len() as u64
            || g.degree(0) > MOST_DEGREE as u64
            || !base.is_residues()
        {
            return Ok(None);
        }
        let (ring, modulus) = (DenseRing::new(base.clone()), self.dense(g, 0)?);
        let Some(reducer) = Reducer::new(&ring, f.len(), &modulus, self.context)? else { return Ok(None) };
        // With one variable, a monomial is its exponent.
        let (mut exponents, mut coefficients) = (&f.monomials[..], &f.coefficients[..]);
        let parts = std::iter::from_fn(|| {
            let start = exponents.first()? / BLOCK * BLOCK;
            let length = exponents[..exponents.len().min(BLOCK as usize)].partition_point(|&e| e >= start);
            let terms = coefficients.split_off(..length)?.iter().zip(exponents.split_off(..length)?);
            let sum = |row: &[_]| base.sum_of_products(terms.clone().map(|(c, e)| (c, &row[(e % BLOCK) as usize])));
            Some((start, reducer.part(sum)))
        });
        Ok(Some(self.sparse(reducer.join(parts)?, 0)))
    }
}
