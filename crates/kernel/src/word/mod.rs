//! Z/m in machine words. [`WordRing`] serves any modulus below 2^63. The other forms are for loops that it would slow:
//! [`Montgomery`] for long chains of products, [`small`] for row reduction and [`floating`] for many primes at once.
//!
//! Source: Möller and Granlund, "Improved division by invariant integers" (2011), Algorithm 4.
//! Cost: three word products for a modular one, and no division.

pub mod floating;
mod montgomery;
pub mod small;

use std::hint::select_unpredictable;

pub use montgomery::Montgomery;
use rug::Integer;

use crate::vector::{self, Level, Vectors};

/// Shorter lists do not repay the preparation of a factor.
const VECTOR_LENGTH: usize = 8;
/// Shorter dot products do not repay the choice of an instruction set.
const VECTOR_DOT_LENGTH: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WordRing {
    modulus: u64,
    shift: u32,
    /// ⌊(2^128 − 1)/d⌋ − 2^64 for d = modulus·2^shift, as in Möller and Granlund's division.
    reciprocal: u64,
}

impl WordRing {
    /// The modulus lies in `1..2^63`, so that a sum of two residues fits a word.
    pub fn new(modulus: u64) -> Self {
        debug_assert!((1..1 << 63).contains(&modulus));
        let shift = modulus.leading_zeros();
        Self { modulus, shift, reciprocal: (u128::MAX / u128::from(modulus << shift)) as u64 }
    }

    /// `None` unless the modulus is in range.
    pub fn fitting(modulus: &Integer) -> Option<Self> {
        modulus.to_i64().filter(|&word| word > 0).map(|word| Self::new(word as u64))
    }

    #[inline]
    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// The residue of a value below modulus·2^64.
    #[inline]
    pub fn reduce(&self, value: u128) -> u64 {
        let divisor = self.modulus << self.shift;
        let value = value << (self.shift & 63);
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let mut remainder = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        remainder = select_unpredictable(remainder > estimate as u64, remainder.wrapping_add(divisor), remainder);
        if remainder >= divisor {
            remainder -= divisor;
        }
        remainder >> self.shift
    }

    /// The residue of the sum of `a[i]·b[i]`, for any words, with one reduction at the end.
    #[inline]
    pub fn dot_words(&self, a: &[u64], b: &[u64]) -> u64 {
        self.sum_with_carries(a.iter().zip(b))
    }

    /// The same for pairs of residues, whose products leave bits to spare.
    #[inline]
    pub fn sum_of_products<'a>(&self, pairs: impl ExactSizeIterator<Item = (&'a u64, &'a u64)>) -> u64 {
        if (pairs.len() as u64) >> (2 * self.shift).min(63) != 0 {
            return self.sum_with_carries(pairs);
        }
        let sum: u128 = pairs.map(|(&a, &b)| u128::from(a) * u128::from(b)).sum();
        let high = (sum >> 64) as u64;
        if high < self.modulus { self.reduce(sum) } else { self.reduce_words([high, sum as u64]) }
    }

    /// The same for two lists. Where the whole sum fits a word, vectors take it.
    #[inline]
    pub fn dot_residues(&self, a: &[u64], b: &[u64]) -> u64 {
        let length = a.len().min(b.len());
        if length < VECTOR_DOT_LENGTH || 2 * self.shift <= u64::BITS + length.ilog2() {
            return self.sum_of_products(a.iter().zip(b));
        }
        let sum = vector::widest(
            Level::Avx512,
            (a, b),
            #[inline(always)]
            |(a, b)| a.iter().zip(b).map(|(&a, &b)| u64::from(a as u32) * u64::from(b as u32)).sum::<u64>(),
        );
        self.reduce(sum.into())
    }

    #[inline]
    fn sum_with_carries<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let (sum, carries) = pairs.fold((0u128, 0u64), |(sum, carries), (&a, &b)| {
            let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, carries + u64::from(carry))
        });
        if carries == 0 && ((sum >> 64) as u64) < self.modulus {
            return self.reduce(sum);
        }
        self.reduce_words([carries, (sum >> 64) as u64, sum as u64])
    }

    /// The residue of a number given from its highest word down.
    #[inline]
    fn reduce_words(&self, words: impl IntoIterator<Item = u64>) -> u64 {
        words.into_iter().fold(0, |high, word| self.reduce(u128::from(high) << 64 | u128::from(word)))
    }

    pub fn integer(&self, n: &Integer) -> u64 {
        let residue = self.reduce_words(n.as_limbs().iter().rev().copied());
        if *n < 0 { self.negate(&residue) } else { residue }
    }

    #[inline]
    pub fn small(&self, n: i64) -> u64 {
        n.rem_euclid(self.modulus as i64) as u64
    }

    #[inline]
    pub fn add(&self, a: &u64, b: &u64) -> u64 {
        let sum = a + b;
        select_unpredictable(sum < self.modulus, sum, sum.wrapping_sub(self.modulus))
    }

    #[inline]
    pub fn subtract(&self, a: &u64, b: &u64) -> u64 {
        let difference = a.wrapping_sub(*b);
        select_unpredictable(a < b, difference.wrapping_add(self.modulus), difference)
    }

    #[inline]
    pub fn negate(&self, a: &u64) -> u64 {
        self.subtract(&0, a)
    }

    #[inline]
    pub fn multiply(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) * u128::from(*b))
    }

    /// `target += a·b`.
    #[inline]
    pub fn add_product(&self, target: &mut u64, a: &u64, b: &u64) {
        *target = self.add(target, &self.multiply(a, b));
    }

    pub fn power(&self, base: &u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(u64::from(self.modulus > 1), |result, bit| {
            let square = self.multiply(&result, &result);
            if exponent >> bit & 1 == 1 { self.multiply(&square, base) } else { square }
        })
    }

    pub fn inverse(&self, a: &u64) -> Option<u64> {
        let (mut previous, mut current) = ((self.modulus, 0i64), (*a, 1i64));
        while current.0 != 0 {
            let quotient = previous.0 / current.0;
            let next = (previous.0 - quotient * current.0, previous.1 - quotient as i64 * current.1);
            (previous, current) = (current, next);
        }
        (previous.0 == 1).then(|| self.small(previous.1))
    }

    pub fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
        let length = target.len().min(source.len());
        match Vectors::new(*self).filter(|_| length >= VECTOR_LENGTH) {
            Some(vectors) => vector::add_scaled(vectors, &mut target[..length], &source[..length], *factor),
            None if length >= VECTOR_LENGTH => {
                // Shoup's product, which leaves a value below twice the modulus.
                let ratio = (u128::from(*factor) << 64) / u128::from(self.modulus);
                for (sum, &term) in target.iter_mut().zip(source) {
                    let quotient = ((u128::from(term) * u128::from(ratio as u64)) >> 64) as u64;
                    let product = term.wrapping_mul(*factor).wrapping_sub(quotient.wrapping_mul(self.modulus));
                    *sum = self.add(sum, &self.add(&product, &0));
                }
            }
            None => target.iter_mut().zip(source).for_each(|(sum, term)| self.add_product(sum, term, factor)),
        }
    }
}

/// 1/odd modulo 2^64. Each of Newton's steps doubles the five bits that the start gets right.
#[inline(always)]
pub const fn word_inverse(odd: u64) -> u64 {
    let (mut inverse, mut bits) = (odd.wrapping_mul(3) ^ 2, 5);
    while bits < 64 {
        (inverse, bits) = (inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse))), 2 * bits);
    }
    inverse
}

/// An odd p divides n exactly when n·inverse mod 2^64, which is then the quotient, is at most the limit.
#[derive(Clone, Copy)]
pub struct WordDivisor {
    pub prime: u64,
    inverse: u64,
    limit: u64,
}

impl WordDivisor {
    #[inline]
    pub const fn new(prime: u64) -> Self {
        Self { prime, inverse: word_inverse(prime), limit: u64::MAX / prime }
    }

    /// n/p, if that is whole.
    #[inline]
    pub fn quotient(&self, n: u64) -> Option<u64> {
        Some(n.wrapping_mul(self.inverse)).filter(|&quotient| quotient <= self.limit)
    }
}

#[test]
fn dot_products_of_the_largest_residues_do_not_overflow() {
    Level::for_each(|| {
        for (bits, length) in
            (1..=33).flat_map(|bits| [47, 48, 63, 64, 65, 255, 256, 4095].map(|length| (bits, length)))
        {
            let ring = WordRing::new((1 << bits) - 1);
            let list = vec![ring.modulus() - 1; length];
            assert_eq!(ring.dot_residues(&list, &list), length as u64 % ring.modulus());
        }
    });
}
