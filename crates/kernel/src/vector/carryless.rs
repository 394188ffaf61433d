//! The schoolbook product of polynomials over GF(2), packed 64 coefficients to a word.
//! Source: schoolbook, with the carry-less instruction or a table for 4 bits.
//! Cost: O(m·n) word operations for m by n words.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use super::Level;

/// `target ^= a·b`. The target is at least as long as both together.
pub fn add_carryless_product(target: &mut [u64], a: &[u64], b: &[u64]) {
    match Level::current() {
        _ if a.is_empty() || b.is_empty() => {}
        // SAFETY: the current level was detected, and so is the wide product here.
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 | Level::Avx512 if b.len() > 4 && is_x86_feature_detected!("vpclmulqdq") => unsafe {
            by_vectors(target, a, b)
        },
        // SAFETY: the current level was detected.
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 | Level::Avx512 => unsafe { by_words(target, a, b) },
        _ => by_tables(target, a, b),
    }
}

/// Four bits at a time, from a table of the multiples of one word.
fn by_tables(target: &mut [u64], a: &[u64], b: &[u64]) {
    for (shift, &x) in a.iter().enumerate() {
        let mut multiples = [0u128; 16];
        for index in 1..16 {
            multiples[index] = multiples[index / 2] << 1 ^ if index % 2 == 1 { u128::from(x) } else { 0 };
        }
        for (place, &y) in b.iter().enumerate() {
            let product =
                (0..16).fold(0, |sum, digit| sum ^ multiples[(y >> (4 * digit) & 15) as usize] << (4 * digit));
            target[shift + place] ^= product as u64;
            target[shift + place + 1] ^= (product >> 64) as u64;
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,pclmulqdq")]
fn by_words(target: &mut [u64], a: &[u64], b: &[u64]) {
    let mut sum = _mm_setzero_si128();
    for (place, word) in target[..a.len() + b.len()].iter_mut().enumerate() {
        let first = (place + 1).saturating_sub(b.len());
        for (&x, &y) in a[first..].iter().zip(b[..place + 1 - first].iter().rev()) {
            let product = _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(x as i64), _mm_cvtsi64_si128(y as i64));
            sum = _mm_xor_si128(sum, product);
        }
        *word ^= _mm_cvtsi128_si64(sum) as u64;
        sum = _mm_srli_si128::<8>(sum);
    }
}

/// Eight words of the product at a time. Each word of `a` meets the even and the odd words of a window of `b`.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,vpclmulqdq")]
fn by_vectors(target: &mut [u64], a: &[u64], b: &[u64]) {
    const PIECE: usize = 48;
    for (index, b) in b.chunks(PIECE).enumerate() {
        let mut padded = [0; PIECE + 16];
        padded[8..8 + b.len()].copy_from_slice(b);
        let mut carry = 0;
        for (words, place) in target[index * PIECE..][..a.len() + b.len()].chunks_mut(8).zip((0usize..).step_by(8)) {
            let mut sums = [_mm256_setzero_si256(); 4];
            let first = (place + 1).saturating_sub(b.len());
            for (&x, window) in a[first..].iter().zip(padded[1..place + 16 - first].windows(8).rev()) {
                let x = _mm256_set1_epi64x(x as i64);
                for half in 0..2 {
                    // SAFETY: the window holds eight words.
                    let y = unsafe { _mm256_loadu_si256(window[4 * half..].as_ptr().cast()) };
                    sums[half] = _mm256_xor_si256(sums[half], _mm256_clmulepi64_epi128::<0x00>(x, y));
                    sums[2 + half] = _mm256_xor_si256(sums[2 + half], _mm256_clmulepi64_epi128::<0x10>(x, y));
                }
            }
            // SAFETY: both types are plain bits of one size.
            let [even, odd]: [[u64; 8]; 2] = unsafe { std::mem::transmute(sums) };
            for ((word, even), odd) in words.iter_mut().zip(even).zip(odd) {
                *word ^= even ^ std::mem::replace(&mut carry, odd);
            }
        }
    }
}
