//! Products in one variable that read the terms once and write them once, where copies would outweigh the arithmetic.
//! Source: schoolbook, a block at a time; over GF(2), the product of packed bits.
//! Cost: O(s·n) word operations for s terms times degree n. Over GF(2), O(n) beside the product of n/64 words.

use kernel::Result;

use crate::mpoly::accumulator::{word, words};
use crate::mpoly::{Coefficients, Sparse, SparseRing};
use crate::upoly::binary::Bits;
use crate::upoly::product::words::BINARY_TRANSFORM_LENGTH;

/// The sums of so many exponents stay in the first cache.
const BLOCK: usize = 512;
/// A shorter polynomial does not repay the buffers.
const LEAST_TERMS: usize = 128;
/// Up to this many exponents for each term, the gaps are worth filling.
const MOST_SPACING: u64 = 4;
/// The most terms of the short factor. From here on, vector kernels are the faster.
const MOST_SHORT_TERMS: usize = 24;

/// With one variable, a monomial is its exponent.
fn span<E>(f: &Sparse<E>) -> u64 {
    f.monomials[0] - f.monomials[f.len() - 1]
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// `None` unless there is one variable, `long` is dense, and the coefficients suit. The degrees' sum must fit.
    pub(super) fn streamed_product(
        &self,
        short: &Sparse<R::Element>,
        long: &Sparse<R::Element>,
    ) -> Result<Option<Sparse<R::Element>>> {
        let is_dense = |f: &Sparse<R::Element>| span(f) / MOST_SPACING < f.len() as u64;
        if !R::HAS_WORDS || self.variables != 1 || short.len() < 2 || long.len() < LEAST_TERMS || !is_dense(long) {
            return Ok(None);
        }
        let (is_binary, is_narrow) = (self.base.is_binary(), span(short) <= BLOCK as u64);
        if is_binary && (is_narrow || is_dense(short)) && span(short) < BINARY_TRANSFORM_LENGTH as u64 {
            return self.binary_product(short, long).map(Some);
        }
        let factors = (is_narrow && short.len() <= MOST_SHORT_TERMS).then(|| words(&self.base, &short.coefficients));
        // Sums of products must fit two words.
        let fits =
            |factors: &Vec<i64>| factors.iter().try_fold(0u64, |sum, a| sum.checked_add(a.unsigned_abs())).is_some();
        factors.flatten().filter(fits).map_or(Ok(None), |factors| self.product_by_blocks(short, &factors, long))
    }

    fn with_room(&self, like: &Sparse<R::Element>, terms: usize) -> Result<Sparse<R::Element>> {
        self.context.check_bytes(terms as f64 * Self::term_bytes(like.layout, 0.0))?;
        Ok(Sparse {
            layout: like.layout,
            monomials: Vec::with_capacity(terms),
            coefficients: Vec::with_capacity(terms),
        })
    }

    /// `None` at a coefficient that is no word.
    fn product_by_blocks(
        &self,
        short: &Sparse<R::Element>,
        factors: &[i64],
        long: &Sparse<R::Element>,
    ) -> Result<Option<Sparse<R::Element>>> {
        if [0, long.len() / 2].iter().any(|&term| word(&self.base, &long.coefficients[term]).is_none()) {
            return Ok(None);
        }
        let (reach, top) = (span(short) as usize, short.monomials[0] + long.monomials[0]);
        let length = span(long) as usize + reach + 1;
        let mut product = self.with_room(long, length)?;
        // Places count down from the highest exponent. The window holds a block, after the end of the one before.
        let (mut window, mut terms) = (vec![0; reach + BLOCK], long.monomials.iter().zip(&long.coefficients));
        for start in (0..length).step_by(BLOCK) {
            self.context.poll()?;
            window.copy_within(BLOCK.., 0);
            window[reach..].fill(0);
            let place = |exponent: &u64| (long.monomials[0] - exponent) as usize - start;
            let ahead = &long.monomials[long.len() - terms.len()..];
            let count = ahead[..ahead.len().min(BLOCK)].partition_point(|exponent| place(exponent) < BLOCK);
            for (exponent, coefficient) in terms.by_ref().take(count) {
                let Some(word) = word(&self.base, coefficient) else { return Ok(None) };
                window[reach + place(exponent)] = word;
            }
            let mut sums = [0i128; BLOCK];
            for (exponent, &factor) in short.monomials.iter().zip(factors) {
                let shifted = &window[reach - (short.monomials[0] - exponent) as usize..];
                sums.iter_mut().zip(shifted).for_each(|(sum, &word)| *sum += i128::from(factor) * i128::from(word));
            }
            let (first, count) = (product.len(), BLOCK.min(length - start));
            self.base.extend_wide(&mut product.coefficients, &sums[..count]);
            product.monomials.extend((start..start + count).map(|place| top - place as u64));
            self.drop_zeros(&mut product, first);
        }
        Ok(Some(product))
    }

    /// Among the terms from `first` on.
    fn drop_zeros(&self, Sparse { monomials, coefficients, .. }: &mut Sparse<R::Element>, first: usize) {
        let Some(zero) = coefficients[first..].iter().position(|c| self.base.is_zero(c)) else { return };
        let mut kept = first + zero;
        for term in kept + 1..coefficients.len() {
            if !self.base.is_zero(&coefficients[term]) {
                coefficients.swap(kept, term);
                monomials[kept] = monomials[term];
                kept += 1;
            }
        }
        monomials.truncate(kept);
        coefficients.truncate(kept);
    }

    /// Every coefficient is 1, so the exponents say it all. Bits count down from the highest.
    fn binary_product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        let pack = |f: &Sparse<R::Element>| {
            let mut words = vec![0; span(f) as usize / 64 + 1];
            f.monomials
                .iter()
                .map(|e| f.monomials[0] - e)
                .for_each(|place| words[place as usize / 64] |= 1 << (place % 64));
            Bits::new(words)
        };
        let (first, second) = (pack(f), (!std::ptr::eq(f, g)).then(|| pack(g)));
        let bits = first.product(second.as_ref().unwrap_or(&first), self.context)?;
        let terms = bits.words().iter().map(|word| word.count_ones() as usize).sum();
        let (mut product, top) = (self.with_room(f, terms)?, f.monomials[0] + g.monomials[0]);
        for (&word, start) in bits.words().iter().zip((0u64..).step_by(64)) {
            let mut rest = word;
            product.monomials.extend((0..word.count_ones()).map(|_| {
                let place = start + u64::from(rest.trailing_zeros());
                rest &= rest - 1;
                top - place
            }));
        }
        product.coefficients.resize(terms, self.base.one());
        Ok(product)
    }
}
