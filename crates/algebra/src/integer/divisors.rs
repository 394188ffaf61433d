//! Functions of the prime factorization. Each takes the absolute value of a nonzero number.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, chapter XVI.
//! Cost: given the factors, O(k) powers for k primes; listing τ divisors takes τ products and k merges.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::factor::factor;

/// The positive divisors, ascending.
pub fn divisors(n: &Integer, context: &Context) -> Result<Vec<Integer>> {
    divisors_of(&factor(n, context)?, context)
}

/// How many divisors there are, if they can be listed.
pub fn check_divisor_count(factors: &[(Integer, u32)], context: &Context) -> Result<usize> {
    let count: f64 = factors.iter().map(|(_, exponent)| f64::from(*exponent) + 1.0).product();
    let bits: f64 = factors.iter().map(|(p, exponent)| f64::from(p.significant_bits()) * f64::from(*exponent)).sum();
    context.check_length(count)?;
    context.check_bytes(count * (48.0 + bits / 16.0))?;
    Ok(count as usize)
}

pub fn divisors_of(factors: &[(Integer, u32)], context: &Context) -> Result<Vec<Integer>> {
    check_divisor_count(factors, context)?;
    let mut divisors = vec![Integer::from(1)];
    for (prime, exponent) in factors {
        for index in 0..divisors.len() * *exponent as usize {
            context.poll()?;
            divisors.push(Integer::from(&divisors[index] * prime));
        }
        // The stable sort merges the ascending runs, one for each power.
        divisors.sort();
    }
    Ok(divisors)
}

pub fn moebius(n: &Integer, context: &Context) -> Result<i32> {
    Ok(moebius_of(&factor(n, context)?))
}

pub fn moebius_of(factors: &[(Integer, u32)]) -> i32 {
    let is_square_free = factors.iter().all(|(_, exponent)| *exponent == 1);
    if is_square_free { 1 - 2 * (factors.len() % 2) as i32 } else { 0 }
}

/// The number with these factors.
pub fn expand(factors: &[(Integer, u32)]) -> Integer {
    factors.iter().map(|(prime, exponent)| Integer::from(prime.pow(exponent))).product()
}

/// Euler's function, from the factors.
pub fn phi(factors: &[(Integer, u32)]) -> Integer {
    factors.iter().map(|(prime, exponent)| Integer::from(prime.pow(exponent - 1)) * Integer::from(prime - 1)).product()
}

/// The sum of the divisors to the given power, from the factors.
pub fn sigma(factors: &[(Integer, u32)], power: u32) -> Integer {
    let geometric_sum = |(prime, exponent): &(Integer, u32)| {
        let ratio = Integer::from(prime.pow(power));
        if power == 0 { Integer::from(exponent + 1) } else { (ratio.clone().pow(exponent + 1) - 1) / (ratio - 1) }
    };
    factors.iter().map(geometric_sum).product()
}
