//! Counting primes without listing them, and so finding the n-th.
//! Source: Legendre's recurrence, tabulated at each ⌊x/k⌋ (folklore); a sieve goes on from the inverse of li.
//! Cost: about x^(3/4)/log x word operations and O(√x) words for π(x).

use kernel::{Context, Result};

use super::sieve::{primes, primes_from};

/// The count takes about x^(3/4)/log x steps: some seconds here.
const MAX_INDEX: u64 = 1_000_000_000_000;
/// The count up to here takes about a minute.
const MAX_COUNTED: u64 = 1_000_000_000_000_000;
/// The three tables, for each number up to √x.
const BYTES_PER_ROOT: f64 = 16.0;
/// Below this index, listing is as quick as counting.
const LISTED_INDEX: u64 = 10_000;

/// The number of primes up to x.
pub fn prime_count(x: u64, context: &Context) -> Result<u64> {
    if x > MAX_COUNTED {
        return Err(error!(Limit, "prime-count-limit"));
    }
    context.check_bytes(BYTES_PER_ROOT * x.isqrt() as f64)?;
    count_primes(x, context)
}

/// The n-th prime, for n ≥ 1.
pub fn nth_prime(n: u64, context: &Context) -> Result<u64> {
    if n > MAX_INDEX {
        return Err(error!(Limit, "prime-index-limit"));
    }
    let mut start = if n < LISTED_INDEX { 0 } else { inverse_logarithmic_integral(n as f64) as u64 };
    let mut passed = count_primes(start, context)?;
    // li(x) is above π(x) for every x in range, so this loop is only a safeguard.
    while passed >= n {
        start /= 2;
        passed = count_primes(start, context)?;
    }
    Ok(primes_from(start + 1).nth((n - passed - 1) as usize).expect("the prime is far below 2^64"))
}

/// The x with li(x) = n, by Newton's method on the series γ + log log x + Σ logᵏ x/(k·k!).
fn inverse_logarithmic_integral(n: f64) -> f64 {
    const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
    (0..8).fold(n * n.ln(), |x, _| {
        let terms = (1..200).map(f64::from).scan(1.0, |power, k| {
            *power *= x.ln() / k;
            Some(*power / k)
        });
        x - (EULER_GAMMA + x.ln().ln() + terms.sum::<f64>() - n) * x.ln()
    })
}

/// π(x), by Legendre's recurrence: the sieve of Eratosthenes, run on how many numbers survive up
/// to each ⌊x/k⌋. x is below 2^52, so that floating-point quotients round down correctly.
fn count_primes(x: u64, context: &Context) -> Result<u64> {
    if x < 2 {
        return Ok(0);
    }
    let root = x.isqrt() as usize;
    // The survivors in 2..=v, and in 2..=x/k.
    let mut low: Vec<u32> = (0..=root as u32).map(|v| v.saturating_sub(1)).collect();
    let mut high: Vec<u64> = (0..=root as u64).map(|k| x / k.max(1) - 1).collect();
    // Only a k with no sieved prime factor is needed again.
    let mut rough: Vec<u32> = (1..=root as u32).collect();
    for (earlier, prime) in (0..).zip(primes().take_while(|&prime| prime <= root as u64)) {
        context.poll()?;
        context.report(|| message!("progress-prime-count", prime, root));
        let (quotient, reach) = ((x / prime) as f64, x / (prime * prime));
        rough.truncate(rough.partition_point(|&k| u64::from(k) <= reach));
        if rough.last().is_some_and(|&k| u64::from(k) >= prime * prime) {
            rough.retain(|&k| k % prime as u32 != 0);
        }
        for k in rough.iter().map(|&k| k as usize) {
            let below = high.get(k * prime as usize).copied();
            high[k] -= below.unwrap_or_else(|| low[(quotient / k as f64) as usize].into()) - u64::from(earlier);
        }
        let prime = prime as usize;
        for multiple in (prime..=root / prime).rev() {
            let struck = low[multiple] - earlier;
            low[multiple * prime..].iter_mut().take(prime).for_each(|count| *count -= struck);
        }
    }
    Ok(high[1])
}
