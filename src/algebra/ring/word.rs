//! Z/m for a modulus below 2^63.

use rug::Integer;

use super::{Field, FiniteField, Ring};
use crate::context::Random;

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

    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// The residue of a value below modulus·2^64.
    #[inline]
    pub fn reduce(&self, value: u128) -> u64 {
        let divisor = self.modulus << self.shift;
        let value = value << self.shift;
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let mut remainder = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        if remainder > estimate as u64 {
            remainder = remainder.wrapping_add(divisor);
        }
        if remainder >= divisor {
            remainder -= divisor;
        }
        remainder >> self.shift
    }

    /// The residue of the sum of `a[i]·b[i]`, for any words, with one reduction at the end.
    #[inline]
    pub fn dot_words(&self, a: &[u64], b: &[u64]) -> u64 {
        let (sum, carries) = a.iter().zip(b).fold((0u128, 0u64), |(sum, carries), (&a, &b)| {
            let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, carries + u64::from(carry))
        });
        if carries == 0 && ((sum >> 64) as u64) < self.modulus {
            return self.reduce(sum);
        }
        let words = [carries, (sum >> 64) as u64, sum as u64];
        words.into_iter().fold(0, |high, word| self.reduce(u128::from(high) << 64 | u128::from(word)))
    }
}

impl Ring for WordRing {
    type Element = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        u64::from(self.modulus > 1)
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn integer(&self, n: &Integer) -> u64 {
        let limbs = n.as_limbs().iter().rev();
        let residue = limbs.fold(0, |high, &limb| self.reduce(u128::from(high) << 64 | u128::from(limb)));
        if *n < 0 { self.negate(&residue) } else { residue }
    }

    #[inline]
    fn small(&self, n: i64) -> u64 {
        n.rem_euclid(self.modulus as i64) as u64
    }

    fn characteristic(&self) -> Integer {
        self.modulus.into()
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.modulus))
    }

    #[inline]
    fn subtract(&self, a: &u64, b: &u64) -> u64 {
        let difference = a.wrapping_sub(*b);
        difference.min(difference.wrapping_add(self.modulus))
    }

    #[inline]
    fn negate(&self, a: &u64) -> u64 {
        self.subtract(&0, a)
    }

    #[inline]
    fn multiply(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) * u128::from(*b))
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        let (mut previous, mut current) = ((self.modulus, 0i64), (*a, 1i64));
        while current.0 != 0 {
            let quotient = previous.0 / current.0;
            let next = (previous.0 - quotient * current.0, previous.1 - quotient as i64 * current.1);
            (previous, current) = (current, next);
        }
        (previous.0 == 1).then(|| self.small(previous.1))
    }
}

impl Field for WordRing {}

impl FiniteField for WordRing {
    fn degree(&self) -> usize {
        1
    }

    fn element(&self, index: &Integer) -> u64 {
        self.integer(index)
    }

    fn random(&self, random: &mut Random) -> u64 {
        random.u64(..self.modulus)
    }
}
