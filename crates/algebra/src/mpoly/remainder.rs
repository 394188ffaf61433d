//! The remainder of a long polynomial in one variable by a short one, with no dense copy of it.
//! Source: Horner's rule modulo the divisor, with the blocks of Paterson and Stockmeyer (1973).
//! Cost: by degree m, m products for each term; and O(M(m) log n) operations for each new gap of length n.

use kernel::{Context, Result};

use super::{Coefficients, Sparse, SparseRing};
use crate::domain::Domain;
use crate::ring::Ring;
use crate::upoly::{Convolution, Dense, DenseRing};

/// The exponents whose terms share a reduction.
const BLOCK: u64 = 512;
/// Fewer terms do not repay the table of powers.
const LEAST_TERMS: usize = 2048;
/// By a longer divisor, the dense division outweighs its copies.
const MOST_DEGREE: u64 = 8;
/// Up to this many exponents for each term, the blocks are full enough.
const MOST_SPACING: u64 = 16;

/// Σ part·x^exponent modulo a nonconstant polynomial, for reduced parts and descending exponents. `watch` sees each
/// power on the way, with the number of times that it will yet be squared.
pub fn across_gaps<R: Convolution>(
    ring: &DenseRing<R>,
    parts: impl Iterator<Item = (u64, Dense<R::Element>)>,
    modulus: &Dense<R::Element>,
    context: &Context,
    watch: &impl Fn(&Dense<R::Element>, u32) -> Result<()>,
) -> Result<Dense<R::Element>> {
    let (mut sum, mut previous, mut last_gap, mut power) = (Dense::ZERO, 0, 0, ring.one());
    let reduce = |f| Ok(ring.divide(f, modulus, context)?.1);
    for (exponent, part) in parts.chain([(0, Dense::ZERO)]) {
        context.poll()?;
        // A run of terms that the modulus divides needs no power to cross the gap below it.
        if !sum.is_zero() && previous > exponent {
            let gap: u64 = previous - exponent;
            if std::mem::replace(&mut last_gap, gap) != gap {
                power = ring.one();
                for bit in (0..=gap.ilog2()).rev() {
                    let step = ring.monomial(ring.base.one(), (gap >> bit & 1) as usize);
                    power = reduce(ring.try_multiply(&power, &ring.try_multiply(&power, &step, context)?, context)?)?;
                    watch(&power, bit)?;
                }
            }
            sum = reduce(ring.try_multiply(&sum, &power, context)?)?;
        }
        ring.try_add_assign(&mut sum, &part, context)?;
        previous = exponent;
    }
    Ok(sum)
}

impl SparseRing<'_, Domain> {
    /// `None` unless `f` is long and `g` short, over residues, with a unit to lead `g`.
    pub fn short_remainder(&self, f: &Sparse, g: &Sparse) -> Result<Option<Sparse>> {
        let (base, context) = (&self.base, self.context);
        if self.variables != 1
            || f.len() < LEAST_TERMS
            || f.degree(0) / MOST_SPACING > f.len() as u64
            || !(1..=MOST_DEGREE).contains(&g.degree(0))
            || !base.is_residues()
            || base.try_inverse(&g.coefficients[0], context)?.is_none()
        {
            return Ok(None);
        }
        let (ring, modulus) = (DenseRing::new(base.clone()), self.dense(g, 0)?);
        // For each coefficient of a remainder, what it is in each power of x.
        let (mut table, mut power) = (vec![Vec::new(); modulus.degree()], ring.one());
        for _ in 0..BLOCK {
            table.iter_mut().enumerate().for_each(|(place, row)| row.push(ring.coefficient(&power, place)));
            power = ring.divide(ring.try_multiply(&power, &ring.variable(), context)?, &modulus, context)?.1;
        }
        // With one variable, a monomial is its exponent.
        let (mut exponents, mut coefficients) = (&f.monomials[..], &f.coefficients[..]);
        let blocks = std::iter::from_fn(|| {
            let start = exponents.first()? / BLOCK * BLOCK;
            let length = exponents[..exponents.len().min(BLOCK as usize)].partition_point(|&e| e >= start);
            let terms = coefficients.split_off(..length)?.iter().zip(exponents.split_off(..length)?);
            let sum = |row: &Vec<_>| base.sum_of_products(terms.clone().map(|(c, e)| (c, &row[(e % BLOCK) as usize])));
            Some((start, ring.polynomial(table.iter().map(sum).collect())))
        });
        Ok(Some(self.sparse(across_gaps(&ring, blocks, &modulus, context, &|_, _| Ok(()))?, 0)))
    }
}
