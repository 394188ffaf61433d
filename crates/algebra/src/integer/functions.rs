//! Valuations of factorials, Carmichael's function, and the squares and generators among the units.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §6.8 and §22.1; Carmichael (1910).
//! Cost: that of factoring; the lists modulo m take O(m) word operations.

use kernel::context::MAX_ENUMERATION;
use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::divisors::phi;
use super::factor::{factor, word_gcd};
use super::radix::digits;
use super::residues::{has_primitive_root, primitive_root};

/// The squares are marked in a table of this many bits at most.
const MAX_MARKED: u64 = 1 << 31;

/// The exponent of a prime in n!, by Legendre's formula in the form (n − the sum of its digits)/(p − 1).
pub fn factorial_valuation(n: &Integer, prime: &Integer, context: &Context) -> Result<Integer> {
    let sum: Integer = digits(n, prime, context)?.iter().sum();
    Ok((n - sum) / Integer::from(prime - 1u32))
}

/// λ(pᵏ): the units are cyclic, except modulo 8, 16, 32, ….
pub fn carmichael_of_power(prime: &Integer, exponent: u32) -> Integer {
    let halvings = u32::from(*prime == 2 && exponent > 2);
    Integer::from(prime.pow(exponent - 1 - halvings)) * Integer::from(prime - 1u32)
}

/// The greatest order of a unit, from the factors of the modulus.
pub fn carmichael(factors: &[(Integer, u32)]) -> Integer {
    factors.iter().fold(1.into(), |lcm: Integer, (prime, exponent)| lcm.lcm(&carmichael_of_power(prime, *exponent)))
}

/// The squares modulo a positive number, ascending: all of them, or those of the units.
pub fn squares_modulo(modulus: &Integer, only_units: bool, context: &Context) -> Result<Vec<u64>> {
    let modulus = modulus.to_u64().filter(|&m| m <= MAX_MARKED).ok_or_else(|| error!(Limit, "list-length-limit"))?;
    let factors = factor(&modulus.into(), context)?;
    let roots_of_one = |(prime, exponent): &(Integer, u32)| if *prime == 2 { 1 << (exponent - 1).min(2) } else { 2 };
    context.check_length(phi(&factors).to_f64() / f64::from(factors.iter().map(roots_of_one).product::<u32>()))?;
    context.check_bytes(modulus as f64 / 8.0)?;
    let mut marks = vec![0u64; modulus.div_ceil(64) as usize];
    for root in 0..=modulus / 2 {
        context.poll()?;
        let square = root * root % modulus;
        marks[square as usize / 64] |= 1 << (square % 64);
    }
    let mut squares = Vec::new();
    for square in (0..modulus).filter(|square| (marks[*square as usize / 64] >> (square % 64)) & 1 == 1) {
        context.poll()?;
        if !only_units || word_gcd(square, modulus) == 1 {
            squares.push(square);
            context.check_length(squares.len() as f64)?;
        }
    }
    Ok(squares)
}

/// All generators of the units modulo a positive number, ascending: the powers of one at the exponents coprime to φ.
pub fn primitive_roots(modulus: &Integer, context: &Context) -> Result<Vec<u64>> {
    let factors = factor(modulus, context)?;
    if !has_primitive_root(&factors) {
        return Ok(Vec::new());
    }
    // φ(φ(m)) is above m/100 at this size and far beyond, so a greater modulus need not be looked into.
    let word = modulus.to_u64().filter(|&m| m <= 100 * MAX_ENUMERATION);
    let word = word.ok_or_else(|| error!(Limit, "list-length-limit"))?;
    let order = phi(&factors);
    context.check_length(phi(&factor(&order, context)?).to_f64())?;
    let generator = primitive_root(modulus, context)?.unwrap_or_default().to_u64_wrapping();
    let (order, mut power, mut roots) = (order.to_u64_wrapping(), 1, Vec::new());
    for exponent in 1..=order {
        context.poll()?;
        power = power * generator % word;
        roots.extend((word_gcd(exponent, order) == 1).then_some(power));
    }
    roots.sort_unstable();
    Ok(roots)
}
