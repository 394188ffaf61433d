//! Computing modulo many word primes: the primes, the way there, and the way back.

mod digits;
mod driver;
mod limbs;
mod quotients;
mod reconstruction;
#[cfg(test)]
mod tests;
mod tree;

pub use digits::to_residues;
pub use driver::{Driver, Image, Lucky, primes_for};
use kernel::vector::{DIGIT_BITS, transform};
pub use limbs::Limbs;
pub use reconstruction::{Denominator, Fractions, rational_reconstruction};
pub use tree::CrtBasis;

use super::integer::is_word_prime;
use super::ring::WordRing;

/// The vector kernels multiply residues of this many bits fastest.
pub const PRIME_BITS: u32 = DIGIT_BITS;

/// A supply that memory runs out before.
pub type Primes<'a, P = WordRing> = Box<dyn Iterator<Item = P> + 'a>;

/// The odd primes below `bound`, largest first. The bound is at most 2^63.
pub fn primes_below(bound: u64) -> Primes<'static> {
    Box::new((1..bound / 2).rev().map(|half| 2 * half + 1).filter(|&odd| is_word_prime(odd)).map(WordRing::new))
}

/// Primes just below 2^[`PRIME_BITS`]: first those of the transform, whose products are the fastest.
pub fn primes() -> Primes<'static> {
    let others = primes_below(1 << PRIME_BITS).filter(|&prime| transform::prime_index(prime).is_none());
    Box::new((0..transform::PRIME_COUNT).map(transform::prime).chain(others))
}
