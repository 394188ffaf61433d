//! Eight lanes of AVX-512, with its 52-bit integer multiply-add.
//! Source: Montgomery's product (1985), reduced lazily as in Harvey (2014).
//! Cost: 4 vector operations for 8 modular products by a prepared factor.

use std::arch::x86_64::*;

use super::lanes::{DIGIT_BITS, DIGIT_MASK, Lanes};
use crate::word::{WordRing, word_inverse};

#[derive(Clone, Copy)]
pub struct Ifma {
    ring: WordRing,
    modulus: __m512i,
    twice_modulus: __m512i,
    inverse: __m512i,
}

/// Calls intrinsics, in a method of [`Ifma`].
macro_rules! avx512 {
    ($($code:tt)*) => {
        // SAFETY: an `Ifma` is made only where the features exist, and these intrinsics touch no memory.
        unsafe { $($code)* }
    };
}

impl Ifma {
    /// # Safety
    /// The processor has the target features, which makes a value of this type the proof of them.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn new(ring: WordRing) -> Self {
        Self {
            ring,
            modulus: _mm512_set1_epi64(ring.modulus() as i64),
            twice_modulus: _mm512_set1_epi64(2 * ring.modulus() as i64),
            inverse: _mm512_set1_epi64(word_inverse(ring.modulus()) as i64),
        }
    }

    /// `sum` plus the low 52 bits of the product of the low 52 bits of `x` and `y`.
    #[inline(always)]
    fn add_low(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        avx512!(_mm512_madd52lo_epu64(sum, x, y))
    }

    /// `sum` plus the next 52 bits of that product.
    #[inline(always)]
    fn add_high(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        avx512!(_mm512_madd52hi_epu64(sum, x, y))
    }

    /// Takes `0..2·bound` to `0..bound`.
    #[inline(always)]
    fn below(self, x: __m512i, bound: __m512i) -> __m512i {
        avx512!(_mm512_min_epu64(x, _mm512_sub_epi64(x, bound)))
    }

    /// `high − ⌊multiple·p/2^52⌋`.
    #[inline(always)]
    fn less_multiple(self, high: __m512i, multiple: __m512i) -> __m512i {
        avx512!(_mm512_sub_epi64(high, self.add_high(self.splat(0), multiple, self.modulus)))
    }

    /// For products of a least and a narrow residue, the result is below (1 + N/2)·p.
    #[inline(always)]
    fn sum_of_products<const N: usize>(self, x: [__m512i; N], y: [__m512i; N]) -> __m512i {
        let mut sum = [self.splat(0), self.modulus];
        for index in 0..N {
            sum = self.add_product(sum, x[index], y[index]);
        }
        let high = self.add(sum[1], avx512!(_mm512_srli_epi64::<52>(sum[0])));
        self.less_multiple(high, self.add_low(self.splat(0), sum[0], self.inverse))
    }
}

impl Lanes for Ifma {
    const WIDTH: usize = 8;
    const SHIFT: u32 = 52;
    const HAS_HEADROOM: bool = false;
    type Vector = __m512i;
    /// The low 52 bits of the products, and the rest.
    type Sum = [__m512i; 2];

    #[inline(always)]
    fn ring(self) -> WordRing {
        self.ring
    }

    #[inline(always)]
    fn splat(self, word: u64) -> __m512i {
        avx512!(_mm512_set1_epi64(word as i64))
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> __m512i {
        // SAFETY: `self` proves the features, and the slicing checks the length.
        unsafe { _mm512_loadu_si512(words[..8].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: __m512i) {
        // SAFETY: `self` proves the features, and the slicing checks the length.
        unsafe { _mm512_storeu_si512(words[..8].as_mut_ptr().cast(), x) }
    }

    #[inline(always)]
    fn add_words(self, x: __m512i, y: __m512i) -> __m512i {
        avx512!(_mm512_add_epi64(x, y))
    }

    #[inline(always)]
    fn split_words(self, x: __m512i) -> [__m512i; 2] {
        avx512!([_mm512_and_si512(x, self.splat(DIGIT_MASK)), _mm512_srli_epi64::<DIGIT_BITS>(x)])
    }

    #[inline(always)]
    fn enter(self, words: __m512i) -> __m512i {
        words
    }

    #[inline(always)]
    fn leave(self, x: __m512i) -> __m512i {
        self.below(x, self.modulus)
    }

    #[inline(always)]
    fn add(self, x: __m512i, y: __m512i) -> __m512i {
        self.add_words(x, y)
    }

    #[inline(always)]
    fn subtract(self, x: __m512i, y: __m512i) -> __m512i {
        avx512!(_mm512_sub_epi64(self.add(x, self.twice_modulus), y))
    }

    #[inline(always)]
    fn narrow(self, loose: __m512i) -> __m512i {
        self.below(loose, self.twice_modulus)
    }

    #[inline(always)]
    fn least(self, loose: __m512i) -> __m512i {
        self.leave(self.narrow(loose))
    }

    #[inline(always)]
    fn factor(self, least: __m512i) -> [__m512i; 2] {
        [least, self.add_low(self.splat(0), least, self.inverse)]
    }

    #[inline(always)]
    fn multiply(self, x: __m512i, [value, over_modulus]: [__m512i; 2]) -> __m512i {
        self.less_multiple(self.add_high(self.modulus, x, value), self.add_low(self.splat(0), x, over_modulus))
    }

    #[inline(always)]
    fn three_products(self, least: [__m512i; 3], narrow: [__m512i; 3]) -> __m512i {
        self.narrow(self.sum_of_products(least, narrow))
    }

    #[inline(always)]
    fn block_product(self, a: __m512i, b: __m512i, wrapped: __m512i) -> __m512i {
        macro_rules! terms {
            ($($degree:literal)*) => {
                avx512!(self.sum_of_products(
                    [_mm512_permutexvar_epi64(self.splat(0), a), $(_mm512_permutexvar_epi64(self.splat($degree), a)),*],
                    [b, $(_mm512_alignr_epi64::<{ 8 - $degree }>(b, wrapped)),*],
                ))
            };
        }
        self.narrow(self.below(terms!(1 2 3 4 5 6 7), self.add(self.twice_modulus, self.twice_modulus)))
    }

    #[inline(always)]
    fn start_sum(self, _: usize) -> Self::Sum {
        [self.splat(0); 2]
    }

    #[inline(always)]
    fn add_product(self, [lows, highs]: Self::Sum, x: __m512i, y: __m512i) -> Self::Sum {
        [self.add_low(lows, x, y), self.add_high(highs, x, y)]
    }

    #[inline(always)]
    fn finish_sum(self, [lows, highs]: Self::Sum) -> [__m512i; 2] {
        let [digit, carry] = self.split_words(lows);
        [digit, self.add(avx512!(_mm512_slli_epi64::<{ 52 - DIGIT_BITS }>(highs)), carry)]
    }

    #[inline(always)]
    fn add_small_product(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        self.add_low(sum, x, y)
    }
}
