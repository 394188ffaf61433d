//! Primes in order, by a segmented sieve of Eratosthenes.
//! Source: Bays and Hudson (1977); Crandall and Pomerance, Prime Numbers, §3.2.
//! Cost: O(L log log x + π(√x)) word operations for a segment of L numbers near x; far out, a test for each survivor.

use std::sync::OnceLock;

use super::primality::is_word_prime;

const SMALL_BOUND: u64 = 1 << 14;
/// Segments start short, so that a few primes cost little, and double up to what the L2 cache holds.
const FIRST_SEGMENT: u64 = 1 << 8;
const LAST_SEGMENT: u64 = 1 << 19;
/// Sieving by primes up to this many segment lengths is cheaper than testing what they would strike.
const DEPTH_PER_SEGMENT: u64 = 16;

/// The primes below 2^14.
pub fn small_primes() -> &'static [u32] {
    static PRIMES: OnceLock<Vec<u32>> = OnceLock::new();
    PRIMES.get_or_init(|| primes_up_to(SMALL_BOUND))
}

fn primes_up_to(bound: u64) -> Vec<u32> {
    if bound < 2 {
        return Vec::new();
    }
    let odd = survivors(3, (bound - 1) / 2, &primes_up_to(bound.isqrt()));
    std::iter::once(2).chain(odd.into_iter().map(|prime| prime as u32)).collect()
}

/// Those of `count` odd numbers from `first` on that are no proper multiple of the `sieving` primes.
fn survivors(first: u64, count: u64, sieving: &[u32]) -> Vec<u64> {
    let mut alive = vec![true; count as usize];
    for prime in sieving.iter().skip(1).map(|&prime| u64::from(prime)) {
        let distance = (prime * prime).checked_sub(first).unwrap_or_else(|| {
            let distance = (prime - first % prime) % prime;
            distance + distance % 2 * prime
        });
        let mut index = (distance / 2) as usize;
        while index < alive.len() {
            alive[index] = false;
            index += prime as usize;
        }
    }
    // Writing always and advancing sometimes avoids a branch that cannot be predicted.
    let mut found = vec![0; alive.iter().filter(|&&alive| alive).count() + 1];
    let mut length = 0;
    for (index, &alive) in alive.iter().enumerate() {
        found[length] = first + 2 * index as u64;
        length += usize::from(alive);
    }
    found.truncate(length);
    found
}

/// All primes below 2^64, ascending.
pub fn primes() -> impl Iterator<Item = u64> {
    primes_from(0)
}

/// The primes from `start` up to 2^64, ascending.
pub fn primes_from(start: u64) -> impl Iterator<Item = u64> {
    let small = small_primes();
    let known = &small[small.partition_point(|&prime| u64::from(prime) < start)..];
    let (mut next, mut length) = (Some(start.max(SMALL_BOUND) | 1), FIRST_SEGMENT);
    let (mut sieving, mut depth) = (Vec::new(), 0);
    let segments = std::iter::from_fn(move || {
        let first = next?;
        let count = length.min((u64::MAX - first) / 2 + 1);
        let root = (first + 2 * (count - 1)).isqrt();
        if depth < root.min(length * DEPTH_PER_SEGMENT) {
            depth = (root + root / 4).min(length * DEPTH_PER_SEGMENT);
            sieving = primes_up_to(depth);
        }
        (next, length) = (first.checked_add(2 * count), (2 * length).min(LAST_SEGMENT));
        let is_complete = depth >= root;
        Some(survivors(first, count, &sieving).into_iter().filter(move |&n| is_complete || is_word_prime(n)))
    });
    known.iter().map(|&prime| u64::from(prime)).chain(segments.flatten())
}
