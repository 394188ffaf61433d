//! Z/m for a modulus below 2^63.

use kernel::context::{Context, Random};
use kernel::error::Result;
use kernel::vector::{self, Vectors};
use rug::Integer;

use super::{Combiner, Crossovers, Field, FiniteField, Multiplier, NormalSteps, Ring, WordRing};
use crate::binary::{BinaryPolynomials, Bits, PACKED_LENGTH};
use crate::upoly::product::words;
use crate::upoly::{Dense, DenseRing, Division, Univariate, combination, division};

/// Measured with AVX2 at primes of 16 and 50 bits.
const NARROW_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 6, split_division: 32, newton_division: 160, kept_inverse: 24, half_gcd: 300 };
/// Measured at a prime of 60 bits, where only the transforms have vectors.
const WIDE_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 4, split_division: 180, newton_division: 280, kept_inverse: 90, half_gcd: 160 };
/// A step is abnormal once in about `modulus`, so for less than this the runs are too short to pay.
const NORMAL_STEPS_MODULUS: u64 = 16;
/// The least number of steps that repays entering and leaving the lanes.
const NORMAL_STEPS: usize = 4;

impl Ring for WordRing {
    type Element = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        u64::from(self.modulus() > 1)
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn integer(&self, n: &Integer) -> u64 {
        WordRing::integer(self, n)
    }

    #[inline]
    fn small(&self, n: i64) -> u64 {
        WordRing::small(self, n)
    }

    fn characteristic(&self) -> Integer {
        self.modulus().into()
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        WordRing::add(self, a, b)
    }

    #[inline]
    fn subtract(&self, a: &u64, b: &u64) -> u64 {
        WordRing::subtract(self, a, b)
    }

    #[inline]
    fn multiply(&self, a: &u64, b: &u64) -> u64 {
        WordRing::multiply(self, a, b)
    }

    #[inline]
    fn negate(&self, a: &u64) -> u64 {
        WordRing::negate(self, a)
    }

    #[inline]
    fn inverse(&self, a: &u64) -> Option<u64> {
        WordRing::inverse(self, a)
    }

    #[inline]
    fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
        WordRing::add_scaled(self, target, source, factor);
    }

    fn polled_product(&self, a: &[u64], b: &[u64], context: &Context) -> Result<Vec<u64>> {
        words::product(*self, a, b, context)
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.sum_of_products(a.iter().zip(b))
    }

    fn is_binary(&self) -> bool {
        self.modulus() == 2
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
        self.modulus() >= NORMAL_STEPS_MODULUS && most >= NORMAL_STEPS && Vectors::new(*self).is_some()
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
        random.u64(..self.modulus())
    }
}
