//! Operands for the tests of the kernels.

use kernel::Random;
use kernel::vector::transform;
use rug::Integer;

use super::{Dense, DenseRing};
use crate::extension::FiniteField;
use crate::ring::{WordRing, random_below};

/// Primes on either side of each size at which a kernel changes.
pub fn word_fields() -> impl Iterator<Item = WordRing> {
    let below = [(20, 3), (30, 35), (49, 81), (50, 27), (51, 129), (60, 93), (62, 57), (63, 25)];
    let primes = [2, 3, 17, 65537].into_iter().chain(below.map(|(bits, gap)| (1 << bits) - gap));
    primes.map(WordRing::new).chain([transform::prime(0), transform::prime(transform::PRIME_COUNT - 1)])
}

/// A polynomial of just this length.
pub fn polynomial<R: FiniteField>(ring: &DenseRing<R>, length: usize, random: &mut Random) -> Dense<R::Element> {
    let mut coefficients: Vec<_> = (0..length).map(|_| ring.base.random(random)).collect();
    while coefficients.last().is_some_and(|top| ring.base.is_zero(top)) {
        coefficients[length - 1] = ring.base.random(random);
    }
    Dense(coefficients)
}

/// A polynomial of just this length, with coefficients of either sign below 2^bits.
pub fn integers(length: usize, bits: usize, random: &mut Random) -> Dense<Integer> {
    let bound = (Integer::from(1) << bits) - 1;
    let mut coefficient = || (random_below(&bound, random) + 1) * if random.bool() { 1 } else { -1 };
    Dense((0..length).map(|_| coefficient()).collect())
}
