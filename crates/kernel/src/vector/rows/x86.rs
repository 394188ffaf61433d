//! Eight words as one vector of AVX-512, or as two of AVX2. Only code that has the features can make either type.

use std::arch::x86_64::*;

use super::{Residues, Sums, Words};

#[derive(Clone, Copy)]
pub struct Avx512(());

impl Avx512 {
    #[inline]
    #[target_feature(enable = "avx512f")]
    pub fn new() -> Self {
        Self(())
    }
}

impl Words for Avx512 {
    type Vector = __m512i;

    #[inline(always)]
    fn load(self, sums: &Sums) -> Self::Vector {
        // SAFETY: `self` proves the features, and the reference covers the bytes.
        unsafe { _mm512_loadu_si512(sums.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, sums: &mut Sums, x: Self::Vector) {
        // SAFETY: `self` proves the features, and the reference covers the bytes.
        unsafe { _mm512_storeu_si512(sums.as_mut_ptr().cast(), x) }
    }

    #[inline(always)]
    fn widen(self, residues: &Residues) -> Self::Vector {
        // SAFETY: `self` proves the features, and the reference covers the bytes.
        unsafe { _mm512_cvtepu32_epi64(_mm256_loadu_si256(residues.as_ptr().cast())) }
    }

    #[inline(always)]
    fn splat(self, residue: u32) -> Self::Vector {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_set1_epi32(residue as i32) }
    }

    #[inline(always)]
    fn add_product(self, sum: Self::Vector, x: Self::Vector, y: Self::Vector) -> Self::Vector {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_add_epi64(sum, _mm512_mul_epu32(x, y)) }
    }

    #[inline(always)]
    fn subtract(self, x: Self::Vector, y: Self::Vector, ceiling: Self::Vector) -> Self::Vector {
        // SAFETY: `self` proves the features.
        unsafe {
            let difference = _mm512_sub_epi64(x, y);
            _mm512_mask_add_epi64(difference, _mm512_cmplt_epu64_mask(x, y), difference, ceiling)
        }
    }
}

#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn new() -> Self {
        Self(())
    }
}

impl Words for Avx2 {
    type Vector = [__m256i; 2];

    #[inline(always)]
    fn load(self, sums: &Sums) -> Self::Vector {
        // SAFETY: `self` proves the features, and the reference covers the bytes.
        unsafe { [_mm256_loadu_si256(sums.as_ptr().cast()), _mm256_loadu_si256(sums[4..].as_ptr().cast())] }
    }

    #[inline(always)]
    fn store(self, sums: &mut Sums, x: Self::Vector) {
        // SAFETY: `self` proves the features, and the reference covers the bytes.
        unsafe {
            _mm256_storeu_si256(sums.as_mut_ptr().cast(), x[0]);
            _mm256_storeu_si256(sums[4..].as_mut_ptr().cast(), x[1]);
        }
    }

    #[inline(always)]
    fn widen(self, residues: &Residues) -> Self::Vector {
        // SAFETY: `self` proves the features, and the reference covers the bytes.
        unsafe {
            let halves = [_mm_loadu_si128(residues.as_ptr().cast()), _mm_loadu_si128(residues[4..].as_ptr().cast())];
            [_mm256_cvtepu32_epi64(halves[0]), _mm256_cvtepu32_epi64(halves[1])]
        }
    }

    #[inline(always)]
    fn splat(self, residue: u32) -> Self::Vector {
        // SAFETY: `self` proves the features.
        unsafe { [_mm256_set1_epi32(residue as i32); 2] }
    }

    #[inline(always)]
    fn add_product(self, sum: Self::Vector, x: Self::Vector, y: Self::Vector) -> Self::Vector {
        // SAFETY: `self` proves the features.
        unsafe {
            let products = [_mm256_mul_epu32(x[0], y[0]), _mm256_mul_epu32(x[1], y[1])];
            [_mm256_add_epi64(sum[0], products[0]), _mm256_add_epi64(sum[1], products[1])]
        }
    }

    #[inline(always)]
    fn subtract(self, x: Self::Vector, y: Self::Vector, ceiling: Self::Vector) -> Self::Vector {
        // SAFETY: `self` proves the features.
        unsafe { [subtract_half(x[0], y[0], ceiling[0]), subtract_half(x[1], y[1], ceiling[1])] }
    }
}

/// AVX2 compares only signed words, so both sides have their top bit flipped.
#[target_feature(enable = "avx2")]
#[inline]
fn subtract_half(x: __m256i, y: __m256i, ceiling: __m256i) -> __m256i {
    let top = _mm256_set1_epi64x(i64::MIN);
    let borrows = _mm256_cmpgt_epi64(_mm256_xor_si256(y, top), _mm256_xor_si256(x, top));
    _mm256_add_epi64(_mm256_sub_epi64(x, y), _mm256_and_si256(borrows, ceiling))
}
