//! Eight words as one vector of AVX-512, or as two of AVX2.

use std::arch::x86_64::*;

use super::{Coefficient, Residues, Row, Sums, Vector, subtract_rows_in};

#[target_feature(enable = "avx512f,avx512dq,avx512vl")]
pub fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[target_feature(enable = "avx512f,avx512dq,avx512vl")]
#[inline(never)]
pub fn subtract_rows_avx512<C: Coefficient, const WIDTH: usize, const DEPTH: usize>(
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<C>; DEPTH],
) {
    // SAFETY: this function has the instruction set.
    unsafe { subtract_rows_in::<__m512i, C, WIDTH, DEPTH>(ceilings, cells, columns, rows) }
}

#[target_feature(enable = "avx2")]
pub fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[target_feature(enable = "avx2")]
#[inline(never)]
pub fn subtract_rows_avx2<C: Coefficient, const WIDTH: usize, const DEPTH: usize>(
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<C>; DEPTH],
) {
    // SAFETY: this function has the instruction set.
    unsafe { subtract_rows_in::<[__m256i; 2], C, WIDTH, DEPTH>(ceilings, cells, columns, rows) }
}

impl Vector for __m512i {
    #[inline(always)]
    unsafe fn load(sums: &Sums) -> Self {
        // SAFETY: the caller has the instruction set, and the reference covers the bytes.
        unsafe { _mm512_loadu_si512(sums.as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, sums: &mut Sums) {
        // SAFETY: the caller has the instruction set, and the reference covers the bytes.
        unsafe { _mm512_storeu_si512(sums.as_mut_ptr().cast(), self) }
    }

    #[inline(always)]
    unsafe fn widen(residues: &Residues) -> Self {
        // SAFETY: the caller has the instruction set, and the reference covers the bytes.
        unsafe { _mm512_cvtepu32_epi64(_mm256_loadu_si256(residues.as_ptr().cast())) }
    }

    #[inline(always)]
    unsafe fn splat(residue: u32) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { _mm512_set1_epi32(residue as i32) }
    }

    #[inline(always)]
    unsafe fn times(self, other: Self) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { _mm512_mul_epu32(self, other) }
    }

    #[inline(always)]
    unsafe fn plus(self, other: Self) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { _mm512_add_epi64(self, other) }
    }

    #[inline(always)]
    unsafe fn minus(self, other: Self, ceiling: Self) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe {
            let difference = _mm512_sub_epi64(self, other);
            _mm512_mask_add_epi64(difference, _mm512_cmplt_epu64_mask(self, other), difference, ceiling)
        }
    }
}

impl Vector for [__m256i; 2] {
    #[inline(always)]
    unsafe fn load(sums: &Sums) -> Self {
        // SAFETY: the caller has the instruction set, and the reference covers the bytes.
        unsafe { [_mm256_loadu_si256(sums.as_ptr().cast()), _mm256_loadu_si256(sums[4..].as_ptr().cast())] }
    }

    #[inline(always)]
    unsafe fn store(self, sums: &mut Sums) {
        // SAFETY: the caller has the instruction set, and the reference covers the bytes.
        unsafe {
            _mm256_storeu_si256(sums.as_mut_ptr().cast(), self[0]);
            _mm256_storeu_si256(sums[4..].as_mut_ptr().cast(), self[1]);
        }
    }

    #[inline(always)]
    unsafe fn widen(residues: &Residues) -> Self {
        // SAFETY: the caller has the instruction set, and the reference covers the bytes.
        unsafe {
            let halves = [_mm_loadu_si128(residues.as_ptr().cast()), _mm_loadu_si128(residues[4..].as_ptr().cast())];
            [_mm256_cvtepu32_epi64(halves[0]), _mm256_cvtepu32_epi64(halves[1])]
        }
    }

    #[inline(always)]
    unsafe fn splat(residue: u32) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { [_mm256_set1_epi32(residue as i32); 2] }
    }

    #[inline(always)]
    unsafe fn times(self, other: Self) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { [_mm256_mul_epu32(self[0], other[0]), _mm256_mul_epu32(self[1], other[1])] }
    }

    #[inline(always)]
    unsafe fn plus(self, other: Self) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { [_mm256_add_epi64(self[0], other[0]), _mm256_add_epi64(self[1], other[1])] }
    }

    #[inline(always)]
    unsafe fn minus(self, other: Self, ceiling: Self) -> Self {
        // SAFETY: the caller has the instruction set.
        unsafe { [minus_avx2(self[0], other[0], ceiling[0]), minus_avx2(self[1], other[1], ceiling[1])] }
    }
}

/// AVX2 compares only signed words, so both sides have their top bit flipped.
#[target_feature(enable = "avx2")]
#[inline]
fn minus_avx2(a: __m256i, b: __m256i, ceiling: __m256i) -> __m256i {
    let top = _mm256_set1_epi64x(i64::MIN);
    let borrows = _mm256_cmpgt_epi64(_mm256_xor_si256(b, top), _mm256_xor_si256(a, top));
    _mm256_add_epi64(_mm256_sub_epi64(a, b), _mm256_and_si256(borrows, ceiling))
}
