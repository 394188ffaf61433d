//! The number of partitions, by the series of Hardy, Ramanujan and Rademacher with Selberg's form of its sums:
//! p(n) = 4/(24n − 1)·Σₖ (cosh x − (sinh x)/x)·Σₗ (−1)ˡ cos((6l + 1)π/6k), where x = π√(24n − 1)/6k and l runs through
//! the numbers below 2k with (3l² + l)/2 ≡ −n (mod k).
//! Source: Johansson, Efficient implementation of the Hardy–Ramanujan–Rademacher formula (2012).
//! Cost: O(√n) terms, of which the k-th has O(√n/k) bits; the searches for l take O(n) word operations.

use std::collections::BTreeMap;
use std::f64::consts::{LOG2_E, PI, SQRT_2};

use kernel::{Context, Result};
use rug::Integer;

use super::fixed::{cosine, exponential, pi};

const MAX_NUMBER: u64 = 1_000_000_000_000;
/// The binary places of the sum.
const PLACES: u32 = 64;
/// Where the terms, times their number, are below this, the rounding errors of doubles add up to less than 1/16.
const DOUBLE_RANGE: f64 = 1e12;

/// p(n), which is 0 for a negative n.
pub fn partitions(n: &Integer, context: &Context) -> Result<Integer> {
    if *n < 2 {
        return Ok(u32::from(*n >= 0).into());
    }
    let n = n.to_u64().filter(|&n| n <= MAX_NUMBER).ok_or_else(|| error!(Limit, "partitions-limit"))?;
    let (count, below) = (terms_needed(n as f64), 24 * n - 1);
    let growth = PI * (below as f64).sqrt() / 6.0;
    let bits_at = |k: u64| (growth / k as f64 * LOG2_E) as u32 + PLACES;
    let most = bits_at(1);
    let pi = pi(most, context)?;
    let exact_growth = (((Integer::from(below) << (2 * most)).sqrt() * &pi) >> most) / 6u32;
    let mut sum = Integer::new();
    for k in 1..=count {
        context.poll()?;
        context.report(|| message!("progress-series-term", index = k, count));
        let (places, x) = (selberg_places(n, k), growth / k as f64);
        if places.is_empty() {
            continue;
        }
        if x.exp() * (1.0 + x) * (4 * places.len() as u64 * count) as f64 <= DOUBLE_RANGE * below as f64 {
            let cosines = places.iter().map(|&l| f64::from(sign(l)) * ((6 * l + 1) as f64 * PI / (6 * k) as f64).cos());
            let term = (x.cosh() - x.sinh() / x) * cosines.sum::<f64>();
            sum += Integer::from_f64(term * f64::from(PLACES).exp2()).expect("the term is in range");
            continue;
        }
        let bits = bits_at(k);
        let cosines = cosine_sum(&places, k, &Integer::from(&pi >> (most - bits)), bits, context)?;
        sum += (hyperbolic(&(Integer::from(&exact_growth >> (most - bits)) / k), bits, context)? * cosines) >> bits;
    }
    Ok((((sum * 4u32 / below) >> (PLACES - 1)) + 1u32) >> 1u32)
}

fn sign(l: u64) -> i32 {
    if l.is_multiple_of(2) { 1 } else { -1 }
}

/// The inner sum. As cos(x + π) = −cos x, angles that agree up to sign and half turns share one series.
fn cosine_sum(places: &[u64], k: u64, pi: &Integer, bits: u32, context: &Context) -> Result<Integer> {
    let mut weights = BTreeMap::new();
    for &l in places {
        let (half_turns, rest) = ((6 * l + 1) / (6 * k), (6 * l + 1) % (6 * k));
        let (angle, turns) = if rest > 3 * k { (6 * k - rest, half_turns + 1) } else { (rest, half_turns) };
        *weights.entry(angle).or_insert(0) += sign(l + turns);
    }
    let mut sum = Integer::new();
    for (angle, weight) in weights.into_iter().filter(|&(_, weight)| weight != 0) {
        sum += match k {
            // cos(π/6) = √3/2, at the greatest precision of all.
            1 => (Integer::from(3) << (2 * bits - 2)).sqrt(),
            _ => cosine(&(Integer::from(pi * angle) / (6 * k)), bits, context)?,
        } * weight;
    }
    Ok(sum)
}

/// After so many terms, Rademacher's bound on the rest is below 1/4.
fn terms_needed(n: f64) -> u64 {
    let rest = |count: f64| {
        44.0 * PI * PI / (225.0 * 3f64.sqrt() * count.sqrt())
            + PI * SQRT_2 / 75.0 * (count / (n - 1.0)).sqrt() * (PI / count * (2.0 * n / 3.0).sqrt()).sinh()
    };
    (1..u64::MAX).find(|&count| rest(count as f64) < 0.25).expect("the bound tends to 0")
}

/// The l of the inner sum. From l to l + 1, (3l² + l)/2 grows by 3l + 2.
fn selberg_places(n: u64, k: u64) -> Vec<u64> {
    let add = |a: u64, b: u64| (a + b).min((a + b).wrapping_sub(k));
    let (mut places, mut value, mut difference, three) = (Vec::new(), n % k, 2 % k, 3 % k);
    for l in 0..2 * k {
        if value == 0 {
            places.push(l);
        }
        (value, difference) = (add(value, difference), add(difference, three));
    }
    places
}

/// cosh x − (sinh x)/x to [`PLACES`], for an x with `bits` binary places.
fn hyperbolic(x: &Integer, bits: u32, context: &Context) -> Result<Integer> {
    let power = exponential(x, bits, context)?;
    let rising = power.mantissa << (power.exponent + i64::from(PLACES)) as i32;
    let falling = (Integer::from(1) << (2 * PLACES)) / &rising;
    let quotient = (Integer::from(&rising - &falling) << bits) / x;
    Ok((rising + falling - quotient) >> 1u32)
}
