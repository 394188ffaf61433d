//! One Bernoulli number, from |Bₙ| = 2·n!·ζ(n)/(2π)ⁿ and the denominator that von Staudt and Clausen give.
//! Source: Chowla and Hartung, An "exact" formula for the m-th Bernoulli number (1972), with Euler's product for ζ.
//! Cost: a power and a division of O(n log n) bits for each prime below about n/17.

use std::f64::consts::TAU;

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::divisors::divisors;
use super::fixed::{Scaled, pi};
use super::primality::is_word_prime;
use super::sequences::factorial;
use super::sieve::primes;

const MAX_INDEX: u32 = 1_000_000;
/// They cover the rounding in n-th powers, and in a product over fewer than n primes.
const GUARD_BITS: u32 = 64;

/// Bₙ for n ≥ 0, with B₁ = −1/2.
pub fn bernoulli(index: &Integer, context: &Context) -> Result<Rational> {
    let n = match index.to_u32() {
        Some(0) => return Ok(1.into()),
        Some(1) => return Ok((-1, 2).into()),
        _ if index.is_odd() => return Ok(Rational::new()),
        Some(n @ ..=MAX_INDEX) => n,
        _ => return Err(error!(Limit, "bernoulli-limit")),
    };
    let successors = divisors(index, context)?.into_iter().map(|divisor| divisor + 1u32);
    let denominator: Integer = successors.filter(|p| is_word_prime(p.to_u64_wrapping())).product();
    let above = factorial(index, context)? * &denominator * 2u32;
    // ζ(n) < 2, so the numerator has at most this many bits.
    let size = (f64::from(above.significant_bits()) - f64::from(n) * TAU.log2()).max(0.0) + 1.0;
    let bits = size as u32 + GUARD_BITS;
    context.check_bits(2.0 * f64::from(bits))?;
    let power = Scaled::power(&(pi(bits, context)? << 1u32), n, bits, context)?;
    let below = (reciprocal_zeta(n, size, bits, context)? * power.mantissa) >> bits;
    let twice = (above << (i64::from(bits) * i64::from(n) - power.exponent + 1) as i32) / below;
    let numerator = (twice + 1u32) >> 1u32;
    context.poll()?;
    Ok((if n.is_multiple_of(4) { -numerator } else { numerator }, denominator).into())
}

/// 2^bits/ζ(n), with a relative error below 2^−(size + 3): the primes above m change it by less than m^(1 − n).
fn reciprocal_zeta(n: u32, size: f64, bits: u32, context: &Context) -> Result<Integer> {
    let last = ((size + 4.0) / f64::from(n - 1)).exp2().ceil() as u64;
    let mut product = Integer::from(1) << bits;
    for prime in primes().take_while(|&prime| prime <= last) {
        context.report(|| message!("progress-euler-product", prime, last));
        let needed = bits.saturating_sub((f64::from(n) * (prime as f64).log2()) as u32) + GUARD_BITS;
        let power = Scaled::power(&prime.into(), n, needed, context)?;
        product -= Integer::from(&product >> power.exponent as u32) / power.mantissa;
    }
    Ok(product)
}
