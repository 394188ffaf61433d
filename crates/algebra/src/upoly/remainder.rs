//! The remainder of a long polynomial by a short one, from its coefficients as they lie.
//! Source: Horner's rule modulo the divisor, with the blocks of Paterson and Stockmeyer (1973).
//! Cost: by degree m, m products for each term; and O(M(m) log n) operations for each new gap of length n.

use kernel::{Context, Result};

use super::{Convolution, Dense, DenseRing};
use crate::ring::Ring;

/// The exponents whose terms share a reduction.
pub const BLOCK: usize = 512;
/// Fewer terms do not repay the table of powers.
const LEAST_TERMS: usize = 2048;
/// By a longer divisor, the dense division outweighs its copies.
pub const MOST_DEGREE: usize = 8;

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

/// Reduces a polynomial a block at a time.
pub struct Reducer<'a, R: Ring> {
    ring: &'a DenseRing<R>,
    modulus: &'a Dense<R::Element>,
    /// For each coefficient of a remainder, what it is in each power of x below the block's length.
    table: Vec<Vec<R::Element>>,
    context: &'a Context,
}

impl<'a, R: Convolution> Reducer<'a, R> {
    /// `None` unless the terms are many and the modulus short, with a unit to lead it.
    pub fn new(
        ring: &'a DenseRing<R>,
        terms: usize,
        modulus: &'a Dense<R::Element>,
        context: &'a Context,
    ) -> Result<Option<Self>> {
        if terms < LEAST_TERMS
            || !(1..=MOST_DEGREE).contains(&modulus.degree())
            || ring.base.try_inverse(&ring.leading(modulus), context)?.is_none()
        {
            return Ok(None);
        }
        let (mut table, mut power) = (vec![Vec::new(); modulus.degree()], ring.one());
        for _ in 0..BLOCK {
            table.iter_mut().enumerate().for_each(|(place, row)| row.push(ring.coefficient(&power, place)));
            power = ring.divide(ring.try_multiply(&power, &ring.variable(), context)?, modulus, context)?.1;
        }
        Ok(Some(Self { ring, modulus, table, context }))
    }

    /// The remainder of a block, given the sum of its coefficients times the entries of a row.
    pub fn part(&self, sum: impl Fn(&[R::Element]) -> R::Element) -> Dense<R::Element> {
        self.ring.polynomial(self.table.iter().map(|row| sum(row)).collect())
    }

    /// The remainder of the whole, from those of the blocks with their first exponents, descending.
    pub fn join(&self, parts: impl Iterator<Item = (u64, Dense<R::Element>)>) -> Result<Dense<R::Element>> {
        across_gaps(self.ring, parts, self.modulus, self.context, &|_, _| Ok(()))
    }
}
