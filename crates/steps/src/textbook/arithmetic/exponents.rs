//! The exponent of a prime in a number or a factorial, and the exponent of the group of units.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §22.1; Carmichael (1910).
//! Cost: a division for each unit of the exponent, or for each digit in base p; Carmichael's function takes the factors.

use algebra::integer::functions;

use crate::prelude::*;
use crate::textbook::integers::factoring;

/// So many divisions are written.
const MAX_DIVISIONS: u32 = 60;

/// How often a base of at least 2 divides a number other than 0.
fn by_dividing(n: &Integer, base: &Integer, context: &Context, trace: &mut Trace) -> Result<u32> {
    let (number, divisor) = (n.clone(), base.clone());
    let exponent = context.detached(n.significant_bits().into(), move || number.remove_factor(&divisor).1)?;
    if exponent > MAX_DIVISIONS {
        beyond_hand(words!("by-dividing-by-squares"), trace);
    } else if trace.is_on() {
        let mut rest = n.clone();
        for _ in 0..exponent {
            let quotient = Integer::from(&rest / base);
            step!(trace, "{} = {}·{}", &rest, base, ask(&quotient); "divide-by", divisor = base);
            rest = quotient;
        }
        note!(trace, "valuation-stops", base, rest, n, exponent = ask(exponent));
    }
    Ok(exponent)
}

/// For a rational other than 0. The base is prime unless the rational is whole.
pub fn valuation(number: &Rational, base: &Integer, context: &Context, trace: &mut Trace) -> Result<i64> {
    let above = i64::from(by_dividing(number.numer(), base, context, trace)?);
    if *number.denom() == 1 {
        return Ok(above);
    }
    let below = i64::from(by_dividing(number.denom(), base, context, trace)?);
    step!(trace, "{} - {} = {}", above, below, ask(above - below); "valuation-of-fraction");
    Ok(above - below)
}

/// Legendre's formula: each quotient is the one before it, divided by the prime.
fn legendre_sum(n: &Integer, prime: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    if !trace.is_on() || n.significant_bits() > MAX_DIVISIONS * prime.significant_bits() {
        beyond_hand(words!("by-digit-sum"), trace);
        return functions::factorial_valuation(n, prime, context);
    }
    note!(trace, "legendre-formula", prime, n);
    let (mut power, mut quotients) = (prime.clone(), Vec::new());
    loop {
        let quotient = Integer::from(n / &power);
        step!(trace, "⌊{}/{}⌋ = {}", n, &power, ask(&quotient));
        if quotient == 0 {
            break;
        }
        quotients.push(quotient);
        power *= prime;
    }
    let sum: Integer = quotients.iter().sum();
    if quotients.len() > 1 {
        step!(trace, "{} = {}", series(&quotients, " + ", Integer::clone), ask(&sum); "reason-add");
    }
    Ok(sum)
}

/// How often a base of at least 2 divides n!.
pub fn factorial_valuation(n: &Integer, base: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let factors = integer::factor(base, context)?;
    if let [(_, 1)] = factors[..] {
        return legendre_sum(n, base, context, trace);
    }
    factoring::state(base, &factors, trace);
    let mut bounds = Vec::new();
    for (prime, exponent) in factors {
        bounds.push((legendre_sum(n, &prime, context, trace)?, exponent));
    }
    let least = bounds.iter().map(|(count, exponent)| Integer::from(count / exponent)).min().unwrap_or_default();
    let bound = |(count, exponent): &(Integer, u32)| match exponent {
        1 => Line::from(count),
        _ => formula!("⌊{}/{}⌋", count, *exponent),
    };
    step!(trace, "min({}) = {}", series(&bounds, ", ", bound), ask(&least); "scarcest-prime", base);
    Ok(least)
}

/// λ(n) for a positive n.
pub fn carmichael(n: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
    if *n == 1 {
        note!(trace, "only-one-unit");
        return Ok(1.into());
    }
    let (factors, mut parts) = (factoring::summarized(n, context, trace)?, Vec::new());
    for (prime, exponent) in &factors {
        let (power, part) = (Integer::from(prime.pow(exponent)), functions::carmichael_of_power(prime, *exponent));
        if *prime == 2 && *exponent > 2 {
            step!(trace, "λ({}) = φ({})/2 = {}", &power, &power, ask(&part); "carmichael-power-of-two");
        } else {
            step!(trace, "λ({}) = φ({}) = {}", &power, &power, ask(&part); "carmichael-cyclic");
        }
        parts.push(part);
    }
    let lcm = parts.iter().fold(Integer::from(1), Integer::lcm);
    if parts.len() > 1 {
        step!(trace, "λ({}) = lcm({}) = {}", n, Hole::joined(&parts, ", "), ask(&lcm); "carmichael-lcm");
    }
    Ok(lcm)
}
