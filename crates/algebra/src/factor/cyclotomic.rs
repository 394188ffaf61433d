//! Cyclotomic factors, which split into many pieces modulo every prime but can be written down directly.
//! Source: our own variation on trial division: Φₙ is tried only where Φₙ(2) divides f(2).
//! Cost: 6d tests of divisibility on integers for degree d, and a division of polynomials for each that passes.

use kernel::{Context, Result};
use rug::Integer;

use super::WHOLE;
use super::recombine::trial_quotient;
use crate::domain::{Scalar, Typed};
use crate::integer;
use crate::ring::Integers;
use crate::upoly::Dense;

/// n/φ(n) stays under this for n below 2·10⁸.
const MAX_ORDER_OVER_DEGREE: usize = 6;

/// The coefficients of Φₙ for a positive n, lowest first, and the step between their degrees.
///
/// Φₙ(x) = Φᵣ(x^(n/r)) for the product r of the primes of n, and Φᵣ = ∏(1 − x^d)^μ(r/d) as a power
/// series. It is palindromic, so half of the series is enough.
pub fn coefficients(n: u64, context: &Context) -> Result<(Vec<Scalar>, u64)> {
    if n == 1 {
        return Ok((vec![Scalar::from(-1), Scalar::ONE], 1));
    }
    let primes: Vec<usize> = integer::factor(&n.into(), context)?.iter().map(|(p, _)| p.to_usize_wrapping()).collect();
    let degree: usize = primes.iter().map(|prime| prime - 1).product();
    context.check_length(degree as f64)?;
    let mut series = vec![Scalar::ZERO; degree / 2 + 1];
    series[0] = Scalar::ONE;
    // In this order each run of subsets gives a cyclotomic polynomial, so the coefficients stay small.
    for subset in 0..1usize << primes.len() {
        context.poll()?;
        let step: usize = primes.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1).map(|(_, p)| p).product();
        if (primes.len() - subset.count_ones() as usize).is_multiple_of(2) {
            (step..series.len()).rev().for_each(|i| series[i] = series[i].minus(&series[i - step]));
        } else {
            (step..series.len()).for_each(|i| series[i] = series[i].plus(&series[i - step]));
        }
    }
    let stride = n / primes.iter().product::<usize>() as u64;
    Ok(((0..=degree).map(|i| series[i.min(degree - i)].clone()).collect(), stride))
}

fn polynomial(order: usize, context: &Context) -> Result<Dense<Integer>> {
    let (coefficients, stride) = coefficients(order as u64, context)?;
    Ok(WHOLE.inflate(&WHOLE.polynomial(coefficients.iter().map(|c| Integers.typed(c)).collect()), stride as usize))
}

/// Φᵣ(2^exponent) for the product r of these distinct primes.
fn value_at_power_of_two(primes: &[usize], exponent: usize) -> Integer {
    match primes {
        [] => (Integer::from(1) << exponent as u32) - 1u8,
        [prime, rest @ ..] => {
            value_at_power_of_two(rest, exponent * prime).div_exact(&value_at_power_of_two(rest, exponent))
        }
    }
}

/// Divides a square-free f by each Φₙ that it has, and gives those n. It looks only in a monic f
/// that reads the same from both ends, as their products do.
pub fn remove(f: &mut Dense<Integer>, context: &Context) -> Result<Vec<usize>> {
    let coefficients = f.coefficients();
    if WHOLE.leading(f) != 1 || coefficients.iter().zip(coefficients.iter().rev()).any(|(a, b)| a.cmp_abs(b).is_ne()) {
        return Ok(Vec::new());
    }
    let mut primes_of = vec![Vec::new(); MAX_ORDER_OVER_DEGREE * f.degree() + 1];
    let (mut orders, value) = (Vec::new(), WHOLE.evaluate(f, &2.into(), context)?);
    for order in 1..primes_of.len() {
        context.poll()?;
        if order > 1 && primes_of[order].is_empty() {
            primes_of[order..].iter_mut().step_by(order).for_each(|primes| primes.push(order));
        }
        let primes = &primes_of[order];
        let stride = order / primes.iter().product::<usize>();
        let degree = stride * primes.iter().map(|prime| prime - 1).product::<usize>();
        if degree <= f.degree()
            && value.is_divisible(&value_at_power_of_two(primes, stride))
            && let Some(quotient) = trial_quotient(f, &polynomial(order, context)?, context)?
        {
            *f = quotient;
            orders.push(order);
        }
    }
    Ok(orders)
}

/// The factors of Φₙ(x^stride): the Φ_d such that the power of a root of order d has order n.
pub fn inflated_factors(order: usize, stride: usize, context: &Context) -> Result<Vec<Dense<Integer>>> {
    let divisors = integer::divisors(&stride.into(), context)?;
    let fitting =
        divisors.iter().filter(|&divisor| Integer::from(divisor * order as u64).gcd(&stride.into()) == *divisor);
    fitting.map(|divisor| polynomial(order * divisor.to_usize_wrapping(), context)).collect()
}
