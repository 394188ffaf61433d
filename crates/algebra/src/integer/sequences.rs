//! Factorials, binomial coefficients and Fibonacci numbers, whole or modulo an integer.
//! Source: GMP for whole numbers; Lucas's theorem (1878) and the doubling formulas for residues.
//! Cost: Õ(b) for a whole result of b bits; O(log n) modular products for F(n), and up to O(p log_p n) for C(n, k).

use kernel::{Context, Error, Result};
use rug::Integer;

use super::primality::is_word_prime;
use super::radix::{digits, log2};
use crate::ring::{Direct, ModularRing, Ring, WordRing};

/// log₂ of the golden ratio.
const FIBONACCI_BITS: f64 = 0.6943;
/// Up to this size GMP finds the whole number sooner than we find its residue.
const WHOLE_BITS: f64 = 4096.0;
/// Some seconds of products in Lucas's theorem.
const MAX_LUCAS_FACTORS: f64 = 1e9;

/// C(n, k) for any integers; given a positive modulus, perhaps only a number congruent to it.
pub fn binomial(n: &Integer, k: Integer, modulus: Option<&Integer>, context: &Context) -> Result<Integer> {
    if *n < 0 && k >= 0 {
        let magnitude = binomial(&(Integer::from(&k - n) - 1), k.clone(), modulus, context)?;
        return Ok(if k.is_odd() { -magnitude } else { magnitude });
    }
    let k = Integer::from(n - &k).min(k);
    if k <= 0 {
        return Ok(u32::from(k == 0).into());
    }
    // C(n, k) is at most (e·n/k)^k, and at most 2^n.
    let bits = (k.to_f64() * (log2(n) - log2(&k) + std::f64::consts::LOG2_E)).min(n.to_f64());
    let field =
        modulus.filter(|_| bits > WHOLE_BITS).and_then(WordRing::fitting).filter(|ring| is_word_prime(ring.modulus()));
    if let Some(field) = field {
        return lucas(n, &k, &field, context).map(Integer::from);
    }
    context.check_bits(bits).map_err(|error| error.with_hint(message!("hint-binomial-modulo")))?;
    let (n, k) = (n.clone(), k.to_u32_wrapping());
    context.large_number(bits, move || n.to_u32().map_or_else(|| n.binomial(k), |n| Integer::binomial_u(n, k).into()))
}

/// For n ≥ 0.
pub fn factorial(n: &Integer, context: &Context) -> Result<Integer> {
    let (size, n) = (n.to_f64().max(4.0), n.to_u32_wrapping());
    context.large_number(size * (size / std::f64::consts::E).log2(), move || Integer::factorial(n).into())
}

/// Lucas's theorem: modulo p, it is the product of the binomials of the digits in base p.
fn lucas(n: &Integer, k: &Integer, field: &WordRing, context: &Context) -> Result<u64> {
    let prime = Integer::from(field.modulus());
    let (upper, lower) = (digits(n, &prime, context)?, digits(k, &prime, context)?);
    let pairs = upper.iter().rev().zip(lower.iter().rev()).map(|(n, k)| (n.to_u64_wrapping(), k.to_u64_wrapping()));
    let Some(pairs) = pairs.map(|(n, k)| Some((n, k.min(n.checked_sub(k)?)))).collect::<Option<Vec<_>>>() else {
        return Ok(0);
    };
    if pairs.iter().map(|&(_, k)| k as f64).sum::<f64>() > MAX_LUCAS_FACTORS {
        return Err(error!(Limit, "binomial-limit"));
    }
    let (mut above, mut below) = (1, 1);
    for (n, index) in pairs.into_iter().flat_map(|(n, k)| (0..k).map(move |index| (n, index))) {
        context.poll()?;
        (above, below) = (field.multiply(&above, &(n - index)), field.multiply(&below, &(index + 1)));
    }
    field.divide_exact(&above, &below, context)?.ok_or_else(Error::division_by_zero)
}

/// F(n) for any integer; given a positive modulus, perhaps only a number congruent to it.
pub fn fibonacci(n: &Integer, modulus: Option<&Integer>, context: &Context) -> Result<Integer> {
    let (index, bits) = (n.as_abs(), n.to_f64().abs() * FIBONACCI_BITS);
    let magnitude = match modulus.filter(|_| bits > WHOLE_BITS) {
        Some(modulus) => by_doubling(&index, &ModularRing::new(modulus.clone()), context)?,
        None => {
            let index = index.to_u32_wrapping();
            context.large_number(bits, move || Integer::fibonacci(index).into())?
        }
    };
    Ok(if *n < 0 && n.is_even() { -magnitude } else { magnitude })
}

/// F(2k) = F(k)·(2F(k + 1) − F(k)) and F(2k + 1) = F(k)² + F(k + 1)².
fn by_doubling(index: &Integer, ring: &ModularRing, context: &Context) -> Result<Integer> {
    let (mut current, mut next) = (ring.zero(), ring.one());
    for bit in (0..index.significant_bits()).rev() {
        context.poll()?;
        let even = ring.multiply(&current, &ring.subtract(&ring.add(&next, &next), &current));
        let odd = ring.reduce(current.square() + next.square());
        (current, next) = if index.get_bit(bit) { (odd.clone(), ring.add(&even, &odd)) } else { (even, odd) };
    }
    Ok(current)
}
