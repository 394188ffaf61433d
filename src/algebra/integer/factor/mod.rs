//! Factoring integers: each method takes the factors that it finds sooner than the next would.

mod rho;

use rug::Integer;

use super::montgomery::with_residues;
use super::primality::{is_prime, is_word_prime};
use super::sieve::{primes, small_primes};
use crate::context::Context;
use crate::error::{Error, Result};

/// Primes, ascending, with their exponents.
pub type Factors = Vec<(Integer, u32)>;

/// Past this, rho finds a factor of a word sooner than division does.
const WORD_TRIAL_BOUND: u32 = 1 << 10;
const TRIAL_BOUND: u64 = 1 << 14;

/// The factors of |n|.
pub fn factor(n: &Integer, context: &Context) -> Result<Factors> {
    if *n == 0 {
        return Err(Error::undefined("0 has no factorization").with_hint("every prime divides 0"));
    }
    let mut factors = Factors::new();
    let rest = match n.as_abs().to_u64() {
        Some(word) => divide_word(word, &mut factors).into(),
        None => divide(n.clone().abs(), &mut factors, context)?,
    };
    let mut pending = vec![(rest, 1)];
    while let Some((mut n, multiplicity)) = pending.pop() {
        // A prime that was dear to find is not looked for twice.
        for (prime, exponent) in factors.iter_mut().filter(|(prime, _)| *prime > WORD_TRIAL_BOUND) {
            *exponent += multiplicity * n.remove_factor_mut(prime);
        }
        if n == 1 {
            continue;
        }
        if let Some((root, exponent)) = perfect_power(&n, context)? {
            pending.push((root, multiplicity * exponent));
        } else if is_prime(&n, context)? {
            factors.push((n, multiplicity));
        } else {
            let divisor = split(&n, context)?;
            let cofactor = n.div_exact(&divisor);
            let (small, large) = if divisor < cofactor { (divisor, cofactor) } else { (cofactor, divisor) };
            pending.extend([(large, multiplicity), (small, multiplicity)]);
        }
    }
    factors.sort();
    Ok(factors)
}

/// Moves the small primes of a word into `factors`, and returns the rest.
fn divide_word(mut n: u64, factors: &mut Factors) -> u64 {
    for prime in small_primes().iter().take_while(|&&prime| prime < WORD_TRIAL_BOUND).map(|&prime| u64::from(prime)) {
        if prime * prime > n {
            break;
        }
        let mut exponent = 0;
        while n.is_multiple_of(prime) {
            (n, exponent) = (n / prime, exponent + 1);
        }
        if exponent > 0 {
            factors.push((prime.into(), exponent));
        }
    }
    if is_word_prime(n) {
        factors.push((std::mem::replace(&mut n, 1).into(), 1));
    }
    n
}

/// The same for any size. Division goes on while it pays, as it does for a factorial.
fn divide(mut n: Integer, factors: &mut Factors, context: &Context) -> Result<Integer> {
    let mut bound = TRIAL_BOUND;
    for prime in primes() {
        if prime > bound || n == 1 {
            break;
        }
        context.poll()?;
        if n.is_divisible_u(prime as u32) {
            let exponent = n.remove_factor_mut(&prime.into());
            factors.push((prime.into(), exponent));
            bound = bound.max(2 * prime).min(u32::MAX.into());
        }
    }
    Ok(n)
}

/// A root and a prime exponent, if n > 1 is a power.
pub fn perfect_power(n: &Integer, context: &Context) -> Result<Option<(Integer, u32)>> {
    if !n.is_perfect_power() {
        return Ok(None);
    }
    for exponent in primes().map(|prime| prime as u32).take_while(|&prime| prime <= n.significant_bits()) {
        context.poll()?;
        let (root, remainder): (Integer, Integer) = n.root_rem_ref(exponent).into();
        if remainder == 0 {
            return Ok(Some((root, exponent)));
        }
    }
    Ok(None)
}

/// A proper factor of an odd composite that is no power.
fn split(n: &Integer, context: &Context) -> Result<Integer> {
    with_residues!(n, |ring| rho::split(ring, u64::MAX, context))?.ok_or_else(|| Error::limit("over the limit"))
}
