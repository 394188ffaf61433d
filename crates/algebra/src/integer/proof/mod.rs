//! Proofs of primality: by the form of n − 1 or n + 1 where that serves, and else by Jacobi sums.
//! Source: Crandall and Pomerance, Prime Numbers, §4.1, §4.2.1 and §4.4.
//! Cost: p squares for 2^p − 1; a modular power for each prime of a smooth n − 1; else that of [`jacobi_sums`].

mod cyclotomic;
mod jacobi;
mod plan;

pub use jacobi::jacobi_sums;
use kernel::{Context, Result};
pub use plan::Plan;
use rug::Integer;
use rug::ops::Pow;

use super::primality::is_prime;
use super::residues::power_modulo;
use super::sieve::small_primes;

/// Lucas and Lehmer's test of this size takes about an hour.
const MAX_MERSENNE_EXPONENT: u32 = 1 << 20;
/// A base fails a prime n for q once in q times.
const POCKLINGTON_BASES: usize = 64;

/// Whether n is prime, with no chance of error.
pub fn prove(n: &Integer, context: &Context) -> Result<bool> {
    if n.significant_bits() <= u64::BITS || *n < 0 {
        return is_prime(n, context);
    }
    if let Some(exponent) = mersenne_exponent(n) {
        return Ok(super::is_word_prime(exponent.into()) && lucas_lehmer(exponent, &mut |_| (), context)?);
    }
    Ok(is_prime(n, context)? && (has_smooth_proof(n, context)? || jacobi_sums(n, &Plan::new(n)?, context)?))
}

/// The p of n = 2^p − 1, for a positive n.
pub fn mersenne_exponent(n: &Integer) -> Option<u32> {
    n.count_ones().filter(|&ones| ones == n.significant_bits())
}

/// Whether 2^p − 1 is prime, for an odd prime p. `visit` sees the terms after the first, which is 4.
pub fn lucas_lehmer(exponent: u32, visit: &mut dyn FnMut(&Integer), context: &Context) -> Result<bool> {
    if exponent > MAX_MERSENNE_EXPONENT {
        return Err(error!(Limit, "mersenne-limit", limit = MAX_MERSENNE_EXPONENT));
    }
    let (n, mut term) = ((Integer::from(1) << exponent) - 1u8, Integer::from(4));
    let minus_two = Integer::from(&n - 2);
    for count in 1..exponent - 1 {
        context.poll()?;
        context.report(|| message!("progress-lucas-lehmer", count, total = exponent - 2));
        term = term.square() + &minus_two;
        // 2^p ≡ 1, so the high bits add to the low ones.
        term = Integer::from(&term >> exponent) + term.keep_bits(exponent);
        while term >= n {
            term -= &n;
        }
        visit(&term);
    }
    Ok(term == 0)
}

/// Pocklington's criterion, if the small primes of n − 1 make up more than √n.
fn has_smooth_proof(n: &Integer, context: &Context) -> Result<bool> {
    let (below, root) = (Integer::from(n - 1), n.clone().sqrt());
    let (mut rest, mut powers) = (below.clone(), Vec::new());
    for &prime in small_primes().iter().filter(|&&prime| below.is_divisible_u(prime)) {
        powers.push((Integer::from(prime).pow(rest.remove_factor_mut(&prime.into())), prime));
    }
    if Integer::from(&below / &rest) <= root {
        return Ok(false);
    }
    powers.sort();
    let mut factored = Integer::from(1);
    'primes: while let Some((power, prime)) = powers.pop().filter(|_| factored <= root) {
        factored *= power;
        for &base in &small_primes()[..POCKLINGTON_BASES] {
            context.poll()?;
            let power = power_modulo(&base.into(), &Integer::from(&below / prime), n, context)?;
            if power_modulo(&power, &prime.into(), n, context)? == 1 && (power - 1u8).gcd(n) == 1 {
                continue 'primes;
            }
        }
        return Ok(false);
    }
    Ok(true)
}
