//! The Baillie–PSW test: a proof below 2^64, and without a known exception above.
//! Source: Baillie and Wagstaff (1980); Pomerance, Selfridge and Wagstaff (1980); Grantham's extra strong test (2001).
//! Cost: about 3b modular products for a prime of b bits, and b for most composites; the next prime is O(b) tests away.

use std::hint::select_unpredictable;

use kernel::word::word_inverse;
use kernel::{Context, Result};
use rug::Integer;

use super::Montgomery;
use super::montgomery::with_residues;
use super::residues::power_modulo;
use super::sieve::small_primes;
use crate::ring::Direct;

/// A test of this size takes minutes.
const MAX_TEST_BITS: u32 = 1 << 17;
/// A search of this size takes minutes.
const MAX_SEARCH_BITS: u32 = 1 << 14;
/// A word is tried against the odd primes below this, since each takes a hundredth of a test.
const TRIAL_BOUND: u64 = 256;
/// For each, its inverse modulo 2^64, which takes its multiples to their quotients, and the largest of those.
const TRIAL_PRIMES: [(u64, u64); 53] = {
    let (mut table, mut count, mut odd) = ([(0, 0); 53], 0, 3);
    while odd < TRIAL_BOUND {
        let mut divisor = 3;
        while odd % divisor != 0 {
            divisor += 2;
        }
        if divisor == odd {
            table[count] = (word_inverse(odd), u64::MAX / odd);
            count += 1;
        }
        odd += 2;
    }
    table
};

pub fn is_word_prime(n: u64) -> bool {
    if n < 3 || n.is_multiple_of(2) {
        return n == 2;
    }
    // The first few settle most numbers. Within a group there is no branch to foresee.
    for group in [&TRIAL_PRIMES[..8], &TRIAL_PRIMES[8..]] {
        let is_proper_multiple = |&(inverse, most): &(u64, u64)| n.wrapping_mul(inverse).wrapping_sub(2) < most - 1;
        if group.iter().fold(false, |found, prime| found | is_proper_multiple(prime)) {
            return false;
        } else if n < 29 * 29 {
            return true;
        }
    }
    if n < TRIAL_BOUND * TRIAL_BOUND {
        return true;
    }
    let ring = Montgomery::of_word(n);
    let twos = (n - 1).trailing_zeros();
    let odd = (n - 1) >> twos;
    let power = (0..=odd.ilog2()).rev().fold(ring.one(), |power, bit| {
        let square = ring.multiply(&power, &power);
        select_unpredictable(odd >> bit & 1 == 1, ring.add(&square, &square), square)
    });
    if !reaches_minus_one(&ring, power, twos, || Ok(())).unwrap_or(false) || n.isqrt().pow(2) == n {
        return false;
    }
    let Some(parameter) = lucas_parameter(|discriminant| word_jacobi(discriminant, n)) else { return false };
    // 2^64 − 1 is a multiple of 3, so n + 1 fits.
    let twos = (n + 1).trailing_zeros();
    let odd = (n + 1) >> twos;
    let bits = (0..=odd.ilog2()).rev().map(|bit| odd >> bit & 1 == 1);
    passes_lucas(&ring, ring.word(parameter), bits, twos, || Ok(())).unwrap_or(false)
}

/// False for negative numbers.
pub fn is_prime(n: &Integer, context: &Context) -> Result<bool> {
    if let Some(word) = n.to_u64() {
        return Ok(is_word_prime(word));
    }
    if *n < 0 {
        return Ok(false);
    }
    // A division costs about 1/bits² of a test, so longer numbers deserve more of them.
    let bits = n.significant_bits();
    for &prime in small_primes().iter().take((bits as usize / 32).pow(2).clamp(16, 2000)) {
        context.poll()?;
        if n.is_divisible_u(prime) {
            return Ok(false);
        }
    }
    if bits > MAX_TEST_BITS {
        return Err(error!(Limit, "primality-limit"));
    }
    let below = Integer::from(n - 1);
    let twos = below.find_one(0).unwrap_or(0);
    let power = power_modulo(&Integer::from(2), &(below >> twos), n, context)?;
    with_residues!(n, |ring| finish_test(ring, n, &power, twos, context))
}

/// The rest of the test, from 2^d for n − 1 = d·2^twos.
fn finish_test<R: Direct>(ring: &R, n: &Integer, power: &Integer, twos: u32, context: &Context) -> Result<bool> {
    if !reaches_minus_one(ring, ring.integer(power), twos, || context.poll())? || n.is_perfect_square() {
        return Ok(false);
    }
    let Some(parameter) = lucas_parameter(|discriminant| Integer::from(discriminant).jacobi(n)) else {
        return Ok(false);
    };
    let above = Integer::from(n + 1);
    let twos = above.find_one(0).unwrap_or(0);
    let bits = (twos..above.significant_bits()).rev().map(|bit| above.get_bit(bit));
    passes_lucas(ring, ring.small(parameter as i64), bits, twos, || context.poll())
}

/// The strong test: the power is 1, or it or one of its next `twos − 1` squares is −1.
fn reaches_minus_one<R: Direct>(
    ring: &R,
    mut power: R::Element,
    twos: u32,
    poll: impl Fn() -> Result<()>,
) -> Result<bool> {
    if ring.is_one(&power) {
        return Ok(true);
    }
    let minus_one = ring.negate(&ring.one());
    for _ in 0..twos {
        if power == minus_one {
            return Ok(true);
        }
        poll()?;
        power = ring.multiply(&power, &power);
    }
    Ok(false)
}

/// The least P ≥ 3 with (P² − 4 | n) = −1, or `None` when the search meets a factor of n.
fn lucas_parameter(symbol: impl Fn(u64) -> i32) -> Option<u64> {
    let (parameter, value) = (3u64..).map(|p| (p, symbol(p * p - 4))).find(|&(_, value)| value != 1)?;
    (value == -1).then_some(parameter)
}

/// The extra strong Lucas test with Q = 1, for n + 1 = d·2^twos and the `bits` of d from the top.
fn passes_lucas<R: Direct>(
    ring: &R,
    parameter: R::Element,
    bits: impl Iterator<Item = bool>,
    twos: u32,
    poll: impl Fn() -> Result<()>,
) -> Result<bool> {
    let two = ring.add(&ring.one(), &ring.one());
    let double = |v: &R::Element| ring.subtract(&ring.multiply(v, v), &two);
    let (mut v, mut next) = (two.clone(), parameter.clone());
    for bit in bits {
        poll()?;
        let middle = ring.subtract(&ring.multiply(&v, &next), &parameter);
        (v, next) = if bit { (middle, double(&next)) } else { (double(&v), middle) };
    }
    // U(d) = 0 exactly when 2·V(d + 1) = P·V(d).
    if (v == two || v == ring.negate(&two)) && ring.add(&next, &next) == ring.multiply(&parameter, &v) {
        return Ok(true);
    }
    for _ in 1..twos {
        if ring.is_zero(&v) {
            return Ok(true);
        }
        poll()?;
        v = double(&v);
    }
    Ok(false)
}

/// The Jacobi symbol (a | n) for an odd n.
pub fn word_jacobi(mut a: u64, mut n: u64) -> i32 {
    let mut sign = 1;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a & n & 2 != 0) {
            sign = -sign;
        }
        (a, n) = (n % a, a);
    }
    if n == 1 { sign } else { 0 }
}

/// The least prime above `n`.
pub fn next_prime(n: &Integer, context: &Context) -> Result<Integer> {
    if *n < 2 { Ok(Integer::from(2)) } else { search(Integer::from(n + 1) | 1, 2, context) }
}

/// The greatest prime below `n`, if there is one.
pub fn previous_prime(n: &Integer, context: &Context) -> Result<Option<Integer>> {
    if *n <= 3 {
        return Ok((*n == 3).then(|| Integer::from(2)));
    }
    search(Integer::from(n - 2) | 1, -2, context).map(Some)
}

fn search(mut candidate: Integer, step: i32, context: &Context) -> Result<Integer> {
    if candidate.significant_bits() > MAX_SEARCH_BITS {
        return Err(error!(Limit, "prime-search-limit"));
    }
    while !is_prime(&candidate, context)? {
        candidate += step;
    }
    Ok(candidate)
}
