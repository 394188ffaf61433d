//! Z/m for a modulus below 2^63.

use std::hint::select_unpredictable;

use rug::Integer;

use super::{Combiner, Crossovers, Field, FiniteField, Multiplier, NormalSteps, Ring};
use crate::algebra::binary::{BinaryPolynomials, Bits, PACKED_LENGTH};
use crate::algebra::upoly::product::words;
use crate::algebra::upoly::{Dense, DenseRing, Division, Univariate, combination, division};
use crate::algebra::vector::{self, Vectors};
use crate::context::{Context, Random};
use crate::error::Result;

/// Measured with AVX2 at primes of 16 and 50 bits.
const NARROW_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 6, split_division: 32, newton_division: 160, kept_inverse: 24, half_gcd: 300 };
/// Measured at a prime of 60 bits, where only the transforms have vectors.
const WIDE_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 4, split_division: 180, newton_division: 280, kept_inverse: 90, half_gcd: 160 };
/// Shorter lists do not repay the preparation of a factor.
const VECTOR_LENGTH: usize = 8;
/// A step is abnormal once in about `modulus`, so for less than this the runs are too short to pay.
const NORMAL_STEPS_MODULUS: u64 = 16;
/// The least number of steps that repays entering and leaving the lanes.
const NORMAL_STEPS: usize = 4;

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
        let residue = self.reduce_words(n.as_limbs().iter().rev().copied());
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
        select_unpredictable(sum < self.modulus, sum, sum.wrapping_sub(self.modulus))
    }

    #[inline]
    fn subtract(&self, a: &u64, b: &u64) -> u64 {
        let difference = a.wrapping_sub(*b);
        select_unpredictable(a < b, difference.wrapping_add(self.modulus), difference)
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

    fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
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

    fn polled_product(&self, a: &[u64], b: &[u64], context: &Context) -> Result<Vec<u64>> {
        words::product(*self, a, b, context)
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.sum_of_products(a.iter().zip(b))
    }

    fn is_binary(&self) -> bool {
        self.modulus == 2
    }

    fn crossovers(&self) -> Crossovers {
        match Vectors::for_digits(*self) {
            Some(_) => NARROW_CROSSOVERS,
            None => WIDE_CROSSOVERS,
        }
    }

    fn polynomial_division(
        &self,
        f: Dense<u64>,
        g: &Dense<u64>,
        inverse: &u64,
        context: &Context,
    ) -> Result<Division<u64>> {
        if !self.is_binary() || g.len().min(f.len().saturating_sub(g.len())) < PACKED_LENGTH {
            return division::by_unit_leading(self, f, g, inverse, context);
        }
        let [f, g] = [&f, g].map(|f| Bits::pack(self, f.coefficients()));
        Ok(BinaryPolynomials.divide_owned(f, &g, context)?.map(|f| f.unpack(&DenseRing::new(*self))).into())
    }

    fn matrix_product(&self, rows: [[&[u64]; 2]; 2], columns: &[[&[u64]; 2]]) -> Option<Vec<[Vec<u64>; 2]>> {
        words::matrix_product(*self, rows, columns)
    }

    fn multiplier(&self, factor: &[u64], length: usize) -> Option<Multiplier<u64>> {
        words::multiplier(*self, factor, length)
    }

    fn combiner(&self, rows: &[Dense<u64>]) -> Combiner<u64> {
        let lists: Vec<_> = rows.iter().map(Dense::coefficients).collect();
        let by_vectors = Vectors::for_digits(*self).and_then(|vectors| vector::sums::combiner(vectors, &lists));
        by_vectors.unwrap_or_else(|| combination::by_dots(self, rows))
    }

    fn has_normal_steps(&self, most: usize) -> bool {
        self.modulus >= NORMAL_STEPS_MODULUS && most >= NORMAL_STEPS && Vectors::new(*self).is_some()
    }

    fn normal_steps(&self, columns: &mut [[Vec<u64>; 2]], stop: usize) -> Option<NormalSteps<u64>> {
        vector::normal_steps(Vectors::new(*self)?, columns, stop)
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
