//! The digits of a fraction after the point: those before the repeat, and the repeat.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §9.2 and §9.3.
//! Cost: a product modulo the denominator for each digit of the repeat, and one conversion to the base.

use kernel::{Context, Result};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::radix::{digits, log2};

/// For |q| in a base of at least 2. A fraction that ends has an empty repeat.
pub fn repeating_digits(q: &Rational, base: &Integer, context: &Context) -> Result<[Vec<Integer>; 2]> {
    // Each digit before the repeat cancels what the denominator still shares with the base.
    let (mut coprime, mut lead, mut common) = (q.denom().clone(), 0, base.clone());
    loop {
        context.poll()?;
        common.gcd_mut(&coprime);
        if common == 1 {
            break;
        }
        lead += coprime.remove_factor_mut(&common);
    }
    // The repeat is as long as the order of the base modulo the rest.
    let (mut power, mut length) = (Integer::from(1), 0);
    while coprime != 1 && (length == 0 || power != 1) {
        context.poll()?;
        context.report(|| message!("progress-period", count = length));
        length += 1;
        context.check_length(length.into()).map_err(|error| error.with_hint(message!("hint-length-of-repeat")))?;
        power *= base;
        power %= &coprime;
    }
    let count = lead + length;
    context.check_bits(f64::from(count) * log2(base))?;
    // A leading 1 keeps the zeros.
    let fraction = q.numer().clone().abs() % q.denom() + q.denom();
    let mut before = digits(&(fraction * Integer::from(base.pow(count)) / q.denom()), base, context)?.split_off(1);
    let repeat = before.split_off(lead as usize);
    Ok([before, repeat])
}
