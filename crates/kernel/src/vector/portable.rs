//! One lane of plain integers, for any processor and for moduli up to 2^62.
//! Source: Montgomery's product (1985), reduced lazily as in Harvey (2014).
//! Cost: 3 word products for a modular product by a prepared factor.

use super::lanes::{DIGIT_BITS, DIGIT_MASK, Lanes};
use crate::word::{WordRing, word_inverse};

#[derive(Clone, Copy)]
pub struct Portable {
    ring: WordRing,
    inverse: u64,
}

#[inline(always)]
fn wide(x: u64, y: u64) -> u128 {
    u128::from(x) * u128::from(y)
}

/// Takes `0..2·bound` to `0..bound`.
#[inline(always)]
fn below(x: u64, bound: u64) -> u64 {
    let (difference, is_less) = x.overflowing_sub(bound);
    std::hint::select_unpredictable(is_less, x, difference)
}

impl Portable {
    #[inline(always)]
    pub fn new(ring: WordRing) -> Self {
        Self { ring, inverse: word_inverse(ring.modulus()) }
    }

    /// (value − multiple·p)/2^64 + p, for the multiple that makes the division exact.
    #[inline(always)]
    fn shift_down(self, value: u128, multiple: u64) -> u64 {
        (value >> 64) as u64 + self.ring.modulus() - (wide(multiple, self.ring.modulus()) >> 64) as u64
    }
}

impl Lanes for Portable {
    const WIDTH: usize = 1;
    const SHIFT: u32 = 64;
    const HAS_HEADROOM: bool = false;
    type Vector = u64;
    type Sum = u128;

    #[inline(always)]
    fn ring(self) -> WordRing {
        self.ring
    }

    #[inline(always)]
    fn splat(self, word: u64) -> u64 {
        word
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> u64 {
        words[0]
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: u64) {
        words[0] = x;
    }

    #[inline(always)]
    fn add_words(self, x: u64, y: u64) -> u64 {
        x + y
    }

    #[inline(always)]
    fn split_words(self, x: u64) -> [u64; 2] {
        [x & DIGIT_MASK, x >> DIGIT_BITS]
    }

    #[inline(always)]
    fn enter(self, words: u64) -> u64 {
        words
    }

    #[inline(always)]
    fn leave(self, x: u64) -> u64 {
        below(x, self.ring.modulus())
    }

    #[inline(always)]
    fn add(self, x: u64, y: u64) -> u64 {
        x + y
    }

    #[inline(always)]
    fn subtract(self, x: u64, y: u64) -> u64 {
        x + 2 * self.ring.modulus() - y
    }

    #[inline(always)]
    fn narrow(self, loose: u64) -> u64 {
        below(loose, 2 * self.ring.modulus())
    }

    #[inline(always)]
    fn least(self, loose: u64) -> u64 {
        self.leave(self.narrow(loose))
    }

    #[inline(always)]
    fn factor(self, least: u64) -> [u64; 2] {
        [least, least.wrapping_mul(self.inverse)]
    }

    #[inline(always)]
    fn multiply(self, x: u64, [value, over_modulus]: [u64; 2]) -> u64 {
        self.shift_down(wide(x, value), x.wrapping_mul(over_modulus))
    }

    #[inline(always)]
    fn three_products(self, x: [u64; 3], y: [u64; 3]) -> u64 {
        let sum = wide(x[0], y[0]) + wide(x[1], y[1]) + wide(x[2], y[2]);
        self.narrow(self.shift_down(sum, (sum as u64).wrapping_mul(self.inverse)))
    }

    #[inline(always)]
    fn block_product(self, a: u64, b: u64, _: u64) -> u64 {
        let product = wide(a, b);
        self.shift_down(product, (product as u64).wrapping_mul(self.inverse))
    }

    #[inline(always)]
    fn start_sum(self, _: usize) -> u128 {
        0
    }

    #[inline(always)]
    fn add_product(self, sum: u128, x: u64, y: u64) -> u128 {
        sum + wide(x, y)
    }

    #[inline(always)]
    fn finish_sum(self, sum: u128) -> [u64; 2] {
        [sum as u64 & DIGIT_MASK, (sum >> DIGIT_BITS) as u64]
    }

    #[inline(always)]
    fn add_small_product(self, sum: u64, x: u64, y: u64) -> u64 {
        sum + x * y
    }
}
