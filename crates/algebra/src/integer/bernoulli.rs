//! Bernoulli numbers, from |Bₙ| = 2·n!·ζ(n)/(2π)ⁿ and the denominator that von Staudt and Clausen give.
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
/// From this index, ζ(n) needs no term beyond n/7.
const LEAST_RUN_INDEX: u32 = 96;

/// Bₙ for n ≥ 0, with B₁ = −1/2.
pub fn bernoulli(index: &Integer, context: &Context) -> Result<Rational> {
    let n = match index.to_u32() {
        Some(0) => return Ok(1.into()),
        Some(1) => return Ok((-1, 2).into()),
        _ if index.is_odd() => return Ok(Rational::new()),
        Some(n @ ..=MAX_INDEX) => n,
        _ => return Err(error!(Limit, "bernoulli-limit")),
    };
    let denominator = denominator(n, context)?;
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

fn denominator(n: u32, context: &Context) -> Result<Integer> {
    let successors = divisors(&n.into(), context)?.into_iter().map(|divisor| divisor + 1u32);
    Ok(successors.filter(|p| is_word_prime(p.to_u64_wrapping())).product())
}

/// The first so many, from B₀ on.
pub fn bernoulli_numbers(count: u32, context: &Context) -> Result<Vec<Rational>> {
    let (mut numbers, mut left) = (vec![Rational::new(); count as usize], count);
    while left > LEAST_RUN_INDEX + 1 {
        let run = Vec::from_iter((left - left / 5..left).rev().filter(|n| n % 2 == 0));
        run.iter().zip(of_run(&run, context)?).for_each(|(&n, number)| numbers[n as usize] = number);
        left -= left / 5;
    }
    for n in 0..left {
        numbers[n as usize] = bernoulli(&n.into(), context)?;
    }
    Ok(numbers)
}

/// For even indices that fall by 2, which share the terms k⁻ⁿ of ζ. At each step the error of a term grows k² times,
/// and the number falls by more, n(n − 1)/4π².
fn of_run(run: &[u32], context: &Context) -> Result<Vec<Rational>> {
    let (top, denominators) = (run[0], run.iter().map(|&n| denominator(n, context)).collect::<Result<Vec<_>>>()?);
    let point = denominators.iter().map(Integer::significant_bits).max().unwrap_or(0) + GUARD_BITS;
    let above = factorial(&top.into(), context)? * 2u32;
    let bits = (f64::from(above.significant_bits() + 1) - f64::from(top) * TAU.log2()) as u32 + point;
    let turn = pi(bits, context)? << 1u32;
    let (power, square) = (Scaled::power(&turn, top, bits, context)?, turn.square() >> bits);
    // 2·n!/(2π)ⁿ, with `point` bits after the point.
    let mut scale =
        (above << (i64::from(bits) * i64::from(top) - power.exponent + i64::from(point)) as i32) / power.mantissa;
    let last = |scale: &Integer, n: u32| {
        (f64::from(scale.significant_bits() + 5 - GUARD_BITS) / f64::from(n - 1)).exp2().ceil() as u32
    };
    let term = |k: u32| context.poll().map(|()| (Integer::from(1) << bits) / Integer::from(Integer::u_pow_u(k, top)));
    let (mut terms, mut numbers) = ((2..=last(&scale, top)).map(term).collect::<Result<Vec<_>>>()?, Vec::new());
    for (&n, denominator) in run.iter().zip(denominators) {
        context.poll()?;
        terms.truncate(last(&scale, n) as usize - 1);
        let size = ((Integer::from(Integer::sum(terms.iter())) * &scale) >> bits) + &scale;
        let numerator = (((size * &denominator) >> (point - 1)) + 1u32) >> 1u32;
        numbers.push((if n.is_multiple_of(4) { -numerator } else { numerator }, denominator).into());
        scale = ((scale * &square) >> bits) / (u64::from(n) * u64::from(n - 1));
        terms.iter_mut().zip(2u64..).for_each(|(term, k)| *term *= k * k);
    }
    Ok(numbers)
}

#[test]
fn a_run_gives_what_each_index_gives_alone() {
    let context = Context::default();
    for count in [0, 3, 98, 99, 121, 700] {
        let alone = (0..count).map(|n| bernoulli(&n.into(), &context));
        assert_eq!(bernoulli_numbers(count, &context), alone.collect());
    }
}
