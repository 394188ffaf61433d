//! π, the exponential and the cosine as integers over a power of 2, for formulas whose result is rounded to a whole.
//! Source: the Chudnovskys' series by binary splitting; Brent and Zimmermann, Modern Computer Arithmetic, §4.3–4.4.
//! Cost: O(I(b) log² b) for b bits of π, and O(b^(1/3)·I(b)) for the other two.

use kernel::{Context, Result};
use rug::Integer;

/// Each term of the Chudnovskys' series gains more than this.
const BITS_PER_TERM: u32 = 47;
/// They cover the rounding of a series and of the steps that undo the halving.
const GUARD_BITS: u32 = 24;

/// π·2^bits, within 2.
pub fn pi(bits: u32, context: &Context) -> Result<Integer> {
    let [_, below, sum] = chudnovsky(1, u64::from(bits / BITS_PER_TERM) + 3, context)?;
    let root = (Integer::from(10_005) << (2 * bits)).sqrt();
    context.poll()?;
    Ok(root * 426_880u32 * &below / (below * 13_591_409u32 + sum))
}

/// For the terms `first..end`: the products of the numerators and denominators of their ratios, and their sum times the latter.
fn chudnovsky(first: u64, end: u64, context: &Context) -> Result<[Integer; 3]> {
    if end == first + 1 {
        let above = -(Integer::from(6 * first - 5) * (2 * first - 1) * (6 * first - 1));
        let sum = above.clone() * (13_591_409 + 545_140_134 * first);
        return Ok([above, Integer::from(first) * first * first * 10_939_058_860_032_000u64, sum]);
    }
    let middle = first.midpoint(end);
    let [above, below, sum] = chudnovsky(first, middle, context)?;
    let [next_above, next_below, next_sum] = chudnovsky(middle, end, context)?;
    context.poll()?;
    Ok([next_above * &above, below * &next_below, sum * next_below + next_sum * above])
}

/// mantissa·2^exponent.
pub struct Scaled {
    pub mantissa: Integer,
    pub exponent: i64,
}

impl Scaled {
    fn squared(self, bits: u32) -> Self {
        let square = self.mantissa.square();
        let excess = square.significant_bits().saturating_sub(bits);
        Self { mantissa: square >> excess, exponent: 2 * self.exponent + i64::from(excess) }
    }

    /// A positive power, with a relative error below 4·power/2^bits.
    pub fn power(base: &Integer, power: u32, bits: u32, context: &Context) -> Result<Self> {
        let mut result = Self { mantissa: base.clone(), exponent: 0 };
        for bit in (0..power.ilog2()).rev() {
            context.poll()?;
            result = result.squared(bits);
            if (power >> bit) & 1 == 1 {
                let product = result.mantissa * base;
                let excess = product.significant_bits().saturating_sub(bits);
                result = Self { mantissa: product >> excess, exponent: result.exponent + i64::from(excess) };
            }
        }
        Ok(result)
    }
}

/// Σ xʲ/(d(1)···d(j)) for |x| ≤ 2^−smallness, by rectangular splitting: 2·√terms long products.
fn series(x: &Integer, bits: u32, smallness: u32, divisor: fn(u64) -> u64, context: &Context) -> Result<Integer> {
    let (mut terms, mut gained) = (1, 0);
    while gained <= bits {
        gained += smallness + divisor(terms).ilog2();
        terms += 1;
    }
    let width = terms.isqrt() as usize;
    let mut powers = vec![Integer::from(1) << bits, x.clone()];
    for index in 2..=width {
        context.poll()?;
        powers.push(Integer::from(&powers[index / 2] * &powers[index.div_ceil(2)]) >> bits);
    }
    let mut sum = Integer::new();
    for index in (1..terms).rev() {
        let place = index as usize % width;
        sum = (sum + &powers[place]) / divisor(index);
        if place == 0 {
            context.poll()?;
            sum = (sum * &powers[width]) >> bits;
        }
    }
    Ok(sum + &powers[0])
}

/// e^(x/2^bits) for a positive x, with a relative error below 2^−bits.
pub fn exponential(x: &Integer, bits: u32, context: &Context) -> Result<Scaled> {
    let smallness = f64::from(bits).cbrt() as u32 + 1;
    let halvings = x.significant_bits().saturating_sub(bits) + smallness;
    let working = bits + halvings + GUARD_BITS;
    let mantissa = series(&Integer::from(x << GUARD_BITS), working, smallness, |index| index, context)?;
    let start = Scaled { mantissa, exponent: -i64::from(working) };
    (0..halvings).try_fold(start, |power, _| context.poll().map(|()| power.squared(working)))
}

/// cos(x/2^bits)·2^bits within 2, for an angle below 8.
pub fn cosine(x: &Integer, bits: u32, context: &Context) -> Result<Integer> {
    let smallness = f64::from(bits).cbrt() as u32 / 2 + 1;
    let halvings = smallness + 3;
    // Doubling the angle multiplies the error by up to 4.
    let working = bits + 2 * halvings + GUARD_BITS;
    let square = -(Integer::from(x << (halvings + GUARD_BITS)).square() >> working);
    let mut cosine = series(&square, working, 2 * smallness, |index| (2 * index - 1) * 2 * index, context)?;
    let one = Integer::from(1) << working;
    for _ in 0..halvings {
        context.poll()?;
        cosine = (cosine.square() >> (working - 1)) - &one;
    }
    Ok(cosine >> (working - bits))
}
