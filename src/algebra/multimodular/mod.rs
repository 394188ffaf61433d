//! Computing modulo many word primes: the primes, the way there, and the way back.

mod reconstruction;
mod tree;

use std::sync::LazyLock;

use rayon::prelude::*;

pub use reconstruction::{bounded_reconstruction, rational_reconstruction};
pub use tree::Basis;

use super::integer::is_word_prime;
use super::ring::WordRing;
use crate::error::Result;

/// The vector kernels multiply residues of this many bits fastest.
pub const PRIME_BITS: u32 = 50;
/// Primes kept from call to call, since finding one costs more than a textbook-size gcd.
const KEPT_PRIMES: usize = 4;
/// Waking other threads costs about as much as this many products of words.
const PARALLEL_WORK: usize = 200_000;

/// The odd primes below `bound`, largest first. The bound is at most 2^63.
pub fn primes_below(bound: u64) -> impl Iterator<Item = WordRing> {
    (1..bound / 2).rev().map(|half| 2 * half + 1).filter(|&odd| is_word_prime(odd)).map(WordRing::new)
}

/// The primes below 2^[`PRIME_BITS`], largest first.
pub fn primes() -> impl Iterator<Item = WordRing> {
    static KEPT: LazyLock<Vec<WordRing>> = LazyLock::new(|| primes_below(1 << PRIME_BITS).take(KEPT_PRIMES).collect());
    KEPT.iter().copied().chain(primes_below(KEPT[KEPT_PRIMES - 1].modulus()))
}

/// How many threads to share `work` products of words between.
pub fn threads_for(work: usize) -> usize {
    if work < PARALLEL_WORK { 1 } else { rayon::current_num_threads() }
}

/// The results of `task` on `0..count`, in order; in parallel if each costs enough products of words.
pub fn map_indices<T: Send>(count: usize, cost: usize, task: &(dyn Fn(usize) -> Result<T> + Sync)) -> Result<Vec<T>> {
    if count > 1 && threads_for(count.saturating_mul(cost)) > 1 {
        return (0..count).into_par_iter().map(task).collect();
    }
    (0..count).map(task).collect()
}
