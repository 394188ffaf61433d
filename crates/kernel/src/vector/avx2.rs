//! Four lanes of AVX2. It has no wide integer product, so residues are signed doubles, whose products FMA
//! splits exactly into a rounded part and an error.
//! Source: van der Hoeven, Lecerf and Quintin, Modular SIMD arithmetic in Mathemagix (2016).
//! Cost: 6 vector operations for 4 modular products by a prepared factor.

use std::arch::x86_64::*;

use super::lanes::{DIGIT_BITS, DIGIT_MASK, Lanes};
use crate::word::WordRing;

/// From here to twice this, doubles are the integers, and hold them in their low bits.
const INTEGERS: f64 = (1u64 << 52) as f64;
/// Adding this rounds a number within 2^51 to an integer.
const ROUNDER: f64 = 1.5 * INTEGERS;
/// Adding this rounds a number within 2^101 to a multiple of 2^50.
const DIGIT_ROUNDER: f64 = ROUNDER * (1u64 << DIGIT_BITS) as f64;

#[derive(Clone, Copy)]
pub struct Avx2 {
    ring: WordRing,
    modulus: __m256d,
    reciprocal: __m256d,
}

/// Calls intrinsics, in a method of [`Avx2`].
macro_rules! avx2 {
    ($($code:tt)*) => {
        // SAFETY: an `Avx2` is made only where the features exist, and these intrinsics touch no memory.
        unsafe { $($code)* }
    };
}

impl Avx2 {
    /// # Safety
    /// The processor has the target features, which makes a value of this type the proof of them.
    #[inline]
    #[target_feature(enable = "avx2,fma")]
    pub fn new(ring: WordRing) -> Self {
        let modulus = ring.modulus() as i64 as f64;
        Self { ring, modulus: _mm256_set1_pd(modulus), reciprocal: _mm256_set1_pd(1.0 / modulus) }
    }

    /// `x − q·p`, for q the integer nearest to `estimate·scale`.
    #[inline(always)]
    fn less_multiple(self, x: __m256d, estimate: __m256d, scale: __m256d) -> __m256d {
        avx2! {
            let rounder = _mm256_set1_pd(ROUNDER);
            _mm256_fnmadd_pd(_mm256_sub_pd(_mm256_fmadd_pd(estimate, scale, rounder), rounder), self.modulus, x)
        }
    }

    /// For up to four products whose sizes add up to s·p², with s < 2, the result is within (1/2 + s/4)·p.
    #[inline(always)]
    fn sum_of_products<const N: usize>(self, x: [__m256d; N], y: [__m256d; N]) -> __m256d {
        avx2! {
            let rounder = _mm256_set1_pd(DIGIT_ROUNDER);
            let (mut high, mut low) = (rounder, _mm256_set1_pd(-0.0));
            for index in 0..N {
                let next = _mm256_fmadd_pd(x[index], y[index], high);
                low = _mm256_add_pd(low, _mm256_fmadd_pd(x[index], y[index], _mm256_sub_pd(high, next)));
                high = next;
            }
            high = _mm256_sub_pd(high, rounder);
            _mm256_add_pd(self.less_multiple(high, _mm256_add_pd(high, low), self.reciprocal), low)
        }
    }
}

impl Lanes for Avx2 {
    const WIDTH: usize = 4;
    const SHIFT: u32 = 0;
    const HAS_HEADROOM: bool = true;
    type Vector = __m256d;
    /// The signed low parts and the high parts of the products, as integers.
    type Sum = [__m256d; 2];

    #[inline(always)]
    fn ring(self) -> WordRing {
        self.ring
    }

    #[inline(always)]
    fn splat(self, word: u64) -> __m256d {
        avx2!(_mm256_set1_pd(f64::from_bits(word)))
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> __m256d {
        // SAFETY: `self` proves the features, and the slicing checks the length.
        unsafe { _mm256_loadu_pd(words[..4].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], x: __m256d) {
        // SAFETY: `self` proves the features, and the slicing checks the length.
        unsafe { _mm256_storeu_pd(words[..4].as_mut_ptr().cast(), x) }
    }

    #[inline(always)]
    fn add_words(self, x: __m256d, y: __m256d) -> __m256d {
        avx2!(_mm256_castsi256_pd(_mm256_add_epi64(_mm256_castpd_si256(x), _mm256_castpd_si256(y))))
    }

    #[inline(always)]
    fn split_words(self, x: __m256d) -> [__m256d; 2] {
        avx2! {
            let high = _mm256_srli_epi64::<{ DIGIT_BITS as i32 }>(_mm256_castpd_si256(x));
            [_mm256_and_pd(x, self.splat(DIGIT_MASK)), _mm256_castsi256_pd(high)]
        }
    }

    #[inline(always)]
    fn enter(self, words: __m256d) -> __m256d {
        avx2!(_mm256_sub_pd(_mm256_or_pd(words, _mm256_set1_pd(INTEGERS)), _mm256_set1_pd(INTEGERS)))
    }

    #[inline(always)]
    fn leave(self, x: __m256d) -> __m256d {
        avx2! {
            let correction = _mm256_and_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(x, _mm256_setzero_pd()), self.modulus);
            let integers = _mm256_set1_pd(INTEGERS);
            _mm256_xor_pd(_mm256_add_pd(_mm256_add_pd(x, integers), correction), integers)
        }
    }

    #[inline(always)]
    fn add(self, x: __m256d, y: __m256d) -> __m256d {
        avx2!(_mm256_add_pd(x, y))
    }

    #[inline(always)]
    fn subtract(self, x: __m256d, y: __m256d) -> __m256d {
        avx2!(_mm256_sub_pd(x, y))
    }

    #[inline(always)]
    fn narrow(self, loose: __m256d) -> __m256d {
        self.less_multiple(loose, loose, self.reciprocal)
    }

    #[inline(always)]
    fn least(self, loose: __m256d) -> __m256d {
        self.narrow(loose)
    }

    #[inline(always)]
    fn factor(self, least: __m256d) -> [__m256d; 2] {
        [least, avx2!(_mm256_mul_pd(least, self.reciprocal))]
    }

    /// The ratio is off by under 0.1·2^-50, so for x within s·2^50 the result is within (1/2 + s/10)·p.
    #[inline(always)]
    fn multiply(self, x: __m256d, [value, ratio]: [__m256d; 2]) -> __m256d {
        avx2! {
            let high = _mm256_mul_pd(x, value);
            _mm256_add_pd(self.less_multiple(high, x, ratio), _mm256_fmsub_pd(x, value, high))
        }
    }

    #[inline(always)]
    fn three_products(self, least: [__m256d; 3], narrow: [__m256d; 3]) -> __m256d {
        self.sum_of_products(least, narrow)
    }

    #[inline(always)]
    fn block_product(self, a: __m256d, b: __m256d, wrapped: __m256d) -> __m256d {
        avx2! {
            let middle = _mm256_permute2f128_pd::<0x21>(wrapped, b);
            let (low, high) = (_mm256_permute2f128_pd::<0x00>(a, a), _mm256_permute2f128_pd::<0x11>(a, a));
            self.sum_of_products(
                [
                    _mm256_unpacklo_pd(low, low),
                    _mm256_unpackhi_pd(low, low),
                    _mm256_unpacklo_pd(high, high),
                    _mm256_unpackhi_pd(high, high),
                ],
                [b, _mm256_shuffle_pd::<0b0101>(middle, b), middle, _mm256_shuffle_pd::<0b0101>(wrapped, middle)],
            )
        }
    }

    /// Cancels the rounders' bits in advance, and lends the low parts 2^60 to keep them positive.
    #[inline(always)]
    fn start_sum(self, products: usize) -> Self::Sum {
        let less = |start: u64, rounder: f64| start.wrapping_sub(rounder.to_bits().wrapping_mul(products as u64));
        [
            self.splat(less(1 << 60, ROUNDER)),
            self.splat(less((1u64 << (60 - DIGIT_BITS)).wrapping_neg(), DIGIT_ROUNDER)),
        ]
    }

    #[inline(always)]
    fn add_product(self, [lows, highs]: Self::Sum, x: __m256d, y: __m256d) -> Self::Sum {
        avx2! {
            let high = _mm256_fmadd_pd(x, y, _mm256_set1_pd(DIGIT_ROUNDER));
            let low = _mm256_fmadd_pd(x, y, _mm256_sub_pd(_mm256_set1_pd(DIGIT_ROUNDER + ROUNDER), high));
            [self.add_words(lows, low), self.add_words(highs, high)]
        }
    }

    #[inline(always)]
    fn finish_sum(self, [lows, highs]: Self::Sum) -> [__m256d; 2] {
        let [digit, carry] = self.split_words(lows);
        [digit, self.add_words(highs, carry)]
    }

    #[inline(always)]
    fn add_small_product(self, sum: __m256d, x: __m256d, y: __m256d) -> __m256d {
        avx2!(_mm256_fmadd_pd(x, y, sum))
    }
}
