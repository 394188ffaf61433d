//! Extensions of a prime field whose elements fit a word, one coefficient in each field of bits.
//! Source: schoolbook.
//! Cost: O(d) word operations for a sum and O(d²) for a product, in degree d.

use std::sync::Arc;

use crate::ring::WordRing;

/// The degree of GF(2^63), the longest there is room for.
const MOST_DIGITS: usize = 64;

#[derive(Clone, Debug)]
pub struct Packed {
    pub words: WordRing,
    bits: u32,
    /// The lower coefficients of minus the monic modulus.
    tail: Arc<[u64]>,
}

impl Packed {
    pub fn fits(prime: u64, degree: usize) -> bool {
        degree > 1 && degree * ((prime - 1).ilog2() as usize + 1) < 63
    }

    /// The modulus is monic and irreducible, and its degree fits.
    pub fn new(words: WordRing, modulus: &[u64]) -> Self {
        let tail = modulus[..modulus.len() - 1].iter().map(|c| words.negate(c)).collect();
        Self { words, bits: (words.modulus() - 1).ilog2() + 1, tail }
    }

    pub fn degree(&self) -> usize {
        self.tail.len()
    }

    #[inline]
    pub fn digits(&self, a: u64) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator + use<> {
        let bits = self.bits;
        (0..self.degree() as u32).map(move |place| a >> (place * bits) & ((1 << bits) - 1))
    }

    #[inline]
    pub fn pack(&self, digits: impl DoubleEndedIterator<Item = u64>) -> u64 {
        digits.rev().fold(0, |high, digit| high << self.bits | digit)
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.pack(self.digits(a).zip(self.digits(b)).map(|(a, b)| self.words.add(&a, &b)))
    }

    #[inline]
    pub fn negate(&self, a: u64) -> u64 {
        self.pack(self.digits(a).map(|digit| self.words.negate(&digit)))
    }

    pub fn multiply(&self, a: u64, b: u64) -> u64 {
        self.sum_of_products([(&a, &b)].into_iter())
    }

    /// `target += factor·source`. In degree 2, which a prime of over 10 bits needs, that is a product by a matrix.
    pub fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: u64) {
        let (bits, pairs) = (self.bits, target.iter_mut().zip(source));
        if self.degree() != 2 {
            return pairs.for_each(|(sum, &term)| *sum = self.add(*sum, self.multiply(term, factor)));
        }
        let halves = |a: u64| [a & ((1 << bits) - 1), a >> bits];
        let (by_one, by_generator) = (halves(factor), halves(self.multiply(factor, 1 << bits)));
        for (sum, &term) in pairs {
            let (old, [low, high]) = (halves(*sum), halves(term));
            let digit = |k: usize| self.words.reduce((old[k] + low * by_one[k] + high * by_generator[k]).into());
            *sum = digit(1) << bits | digit(0);
        }
    }

    #[inline]
    pub fn sum_of_products<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        match self.degree() {
            2 => self.sum_in::<4>(2, pairs),
            degree @ ..=8 => self.sum_in::<16>(degree, pairs),
            degree => self.sum_in::<{ 2 * MOST_DIGITS }>(degree, pairs),
        }
    }

    /// Sums are kept below 2^62. A pair or the reduction by the modulus adds under 2^63, as degree·bits is below 63.
    #[inline(always)]
    fn sum_in<'a, const ROOM: usize>(&self, degree: usize, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let (mut sums, mask) = ([0u64; ROOM], (1 << self.bits) - 1);
        let digit = |number: u64, place: usize| number >> (place as u32 * self.bits) & mask;
        for (&a, &b) in pairs {
            for i in 0..degree {
                (0..degree).for_each(|j| sums[i + j] += digit(a, i) * digit(b, j));
            }
            if sums[..2 * degree - 1].iter().fold(0, |any, sum| any | sum) >> 62 != 0 {
                sums[..2 * degree - 1].iter_mut().for_each(|sum| *sum = self.words.reduce((*sum).into()));
            }
        }
        for top in (degree..2 * degree - 1).rev() {
            let carry = self.words.reduce(sums[top].into());
            (0..degree).for_each(|j| sums[top - degree + j] += carry * self.tail[j]);
        }
        self.pack(sums[..degree].iter().map(|&sum| self.words.reduce(sum.into())))
    }
}
