//! Polynomials over GF(2) packed into words, their shifts and their products.
//! Source: Karatsuba's method; von zur Gathen and Gerhard, Modern Computer Algebra, §8.1.
//! Cost: O(w^1.59) word operations for a product of w words, and O(w) for a square or a shift.

use kernel::vector::add_carryless_product;
use kernel::{Context, Result};

use crate::ring::Ring;
use crate::upoly::{Dense, DenseRing};

/// From this many words in the shorter factor, Karatsuba's product beats the schoolbook.
const KARATSUBA_WORDS: usize = 48;

/// Coefficients from the lowest bit up, with no zero word at the top.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bits(Vec<u64>);

impl Bits {
    pub fn new(words: Vec<u64>) -> Self {
        let mut bits = Self(words);
        bits.trim();
        bits
    }

    /// From the coefficients of a ring that is GF(2).
    pub fn pack<R: Ring>(ring: &R, coefficients: &[R::Element]) -> Self {
        let word = |run: &[R::Element]| run.iter().rev().fold(0, |word, c| word << 1 | u64::from(!ring.is_zero(c)));
        Self::new(coefficients.chunks(64).map(word).collect())
    }

    pub fn unpack<R: Ring>(&self, ring: &DenseRing<R>) -> Dense<R::Element> {
        let values = [ring.base.zero(), ring.base.one()];
        ring.polynomial((0..self.length()).map(|place| values[usize::from(self.get(place))].clone()).collect())
    }

    fn trim(&mut self) {
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }

    pub fn words(&self) -> &[u64] {
        &self.0
    }

    /// The degree plus one; 0 for zero.
    pub fn length(&self) -> usize {
        self.0.last().map_or(0, |top| 64 * self.0.len() - top.leading_zeros() as usize)
    }

    #[inline]
    pub fn get(&self, place: usize) -> bool {
        self.0.get(place / 64).is_some_and(|word| word >> (place % 64) & 1 == 1)
    }

    /// The 64 coefficients from `place` up.
    #[inline]
    pub fn word_at(&self, place: usize) -> u64 {
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        ((word(place / 64 + 1) << 64 | word(place / 64)) >> (place % 64)) as u64
    }

    /// The quotient by x^place.
    pub fn above(&self, place: usize) -> Self {
        let (words, shift) = (self.0.get(place / 64..).unwrap_or_default(), place % 64);
        let shifted = words.windows(2).map(|pair| pair[0] >> shift | pair[1] << 1 << (63 - shift));
        Self::new(shifted.chain(words.last().map(|top| top >> shift)).collect())
    }

    /// Keeps the remainder by x^place, and gives the quotient.
    pub fn split_off(&mut self, place: usize) -> Self {
        let high = self.above(place);
        self.0.truncate(place / 64 + 1);
        if let Some(word) = self.0.get_mut(place / 64) {
            *word &= (1 << (place % 64)) - 1;
        }
        self.trim();
        high
    }

    pub fn plus(&self, f: &Self) -> Self {
        let mut sum = self.clone();
        sum.add_shifted(f, 0);
        sum
    }

    /// Adds x^place·f.
    pub fn add_shifted(&mut self, f: &Self, place: usize) {
        let (Some(lowest), Some(top), shift) = (f.0.first(), f.0.last(), place % 64) else { return };
        self.0.resize(self.0.len().max((place + f.length()).div_ceil(64)), 0);
        let target = &mut self.0[place / 64..];
        if shift == 0 {
            add_words(target, &f.0);
        } else {
            target[0] ^= lowest << shift;
            for (sum, pair) in target[1..].iter_mut().zip(f.0.windows(2)) {
                *sum ^= pair[1] << shift | pair[0] >> (64 - shift);
            }
            add_words(&mut target[f.0.len()..], &[top >> (64 - shift)]);
        }
        self.trim();
    }

    /// Reduces a polynomial of one word by a nonzero word.
    pub fn reduce_word(&mut self, modulus: u64) {
        while let Some(gap) = modulus.leading_zeros().checked_sub(self.0[0].leading_zeros()) {
            self.0[0] ^= modulus << gap;
        }
        self.trim();
    }

    pub fn add_product(&mut self, f: &Self, g: &Self, context: &Context) -> Result<()> {
        self.0.resize(self.0.len().max(f.0.len() + g.0.len()), 0);
        add_product(&mut self.0, &f.0, &g.0, context).map(|()| self.trim())
    }

    pub fn product(&self, other: &Self, context: &Context) -> Result<Self> {
        let mut product = vec![0; self.0.len() + other.0.len()];
        if std::ptr::eq(self, other) {
            for (pair, &word) in product.chunks_exact_mut(2).zip(&self.0) {
                (pair[0], pair[1]) = (square(word as u32), square((word >> 32) as u32));
            }
        } else {
            add_product(&mut product, &self.0, &other.0, context)?;
        }
        Ok(Self::new(product))
    }

    /// The sum of two polynomials, each times a word.
    pub fn combination(factors: [u64; 2], pair: &[Self; 2]) -> Self {
        let mut sum = vec![0; pair[0].0.len().max(pair[1].0.len()) + 1];
        factors.iter().zip(pair).for_each(|(&factor, f)| add_carryless_product(&mut sum, &[factor], &f.0));
        Self::new(sum)
    }
}

/// Spreads the bits to the even places.
fn square(half: u32) -> u64 {
    let masks = [0x0000_FFFF_0000_FFFF, 0x00FF_00FF_00FF_00FF, 0x0F0F_0F0F_0F0F_0F0F, u64::MAX / 5, u64::MAX / 3];
    masks.iter().enumerate().fold(half.into(), |word, (round, mask)| (word | word << (16 >> round)) & mask)
}

fn add_words(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(sum, term)| *sum ^= term);
}

/// `target ^= a·b`, by Karatsuba's method. The target is at least as long as both together.
fn add_product(target: &mut [u64], a: &[u64], b: &[u64], context: &Context) -> Result<()> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.len() < KARATSUBA_WORDS {
        add_carryless_product(target, short, long);
        return Ok(());
    }
    context.poll()?;
    let half = long.len().div_ceil(2);
    if short.len() <= half {
        add_product(target, &long[..half], short, context)?;
        return add_product(&mut target[half..], &long[half..], short, context);
    }
    let mut scratch = vec![0; 2 * half];
    for (start, a, b) in [(0, &long[..half], &short[..half]), (2 * half, &long[half..], &short[half..])] {
        add_product(&mut scratch, a, b, context)?;
        add_words(&mut target[start..], &scratch);
        add_words(&mut target[half..], &scratch);
        scratch.fill(0);
    }
    let (long_sum, short_sum) = scratch.split_at_mut(half);
    for (sum, list) in [(&mut *long_sum, long), (&mut *short_sum, short)] {
        list.chunks(half).for_each(|part| add_words(sum, part));
    }
    add_product(&mut target[half..], long_sum, short_sum, context)
}
