//! Digits in any base, by halving, and negative numbers as complements.
//! Source: Brent and Zimmermann, Modern Computer Arithmetic, §1.7.
//! Cost: O(I(b) log b) bit operations for a number of b bits.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

/// The digits of |n| in a base of at least 2, most significant first; 0 has one.
pub fn digits(n: &Integer, base: &Integer, context: &Context) -> Result<Vec<Integer>> {
    context.check_length(n.significant_digits::<bool>() as f64 / log2(base))?;
    let mut powers = vec![base.clone()];
    while let Some(last) = powers.last().filter(|last| 2 * last.significant_bits() - 1 <= n.significant_bits()) {
        context.poll()?;
        powers.push(last.square_ref().into());
    }
    let mut parts = vec![n.clone().abs()];
    for power in powers.iter().rev() {
        let mut halves = Vec::with_capacity(2 * parts.len());
        for part in parts {
            context.poll()?;
            let (high, low): (Integer, Integer) = part.div_rem_ref(power).into();
            halves.extend((high != 0 || !halves.is_empty()).then_some(high));
            halves.push(low);
        }
        parts = halves;
    }
    Ok(parts)
}

/// The sum of digit·base^place, most significant first. The digits may be of any size.
pub fn from_digits(digits: &[Integer], base: &Integer, context: &Context) -> Result<Integer> {
    context.check_bits(digits.len() as f64 * log2(base))?;
    let (mut parts, mut power) = (digits.iter().rev().cloned().collect::<Vec<_>>(), base.clone());
    while parts.len() > 1 {
        let pairs = parts.chunks(2).map(|pair| {
            context.poll()?;
            Ok(pair.get(1).map_or_else(|| pair[0].clone(), |high| (&pair[0] + high * &power).into()))
        });
        parts = pairs.collect::<Result<_>>()?;
        if parts.len() > 1 {
            power.square_mut();
        }
    }
    Ok(parts.pop().unwrap_or_default())
}

/// Of the absolute value, at any size; −∞ for zero.
pub fn log2(n: &Integer) -> f64 {
    let (mantissa, exponent) = n.to_f64_exp();
    mantissa.abs().log2() + f64::from(exponent)
}

/// log₂ Σ 2^term.
pub fn log2_sum(terms: impl Iterator<Item = f64> + Clone) -> f64 {
    let largest = terms.clone().fold(f64::NEG_INFINITY, f64::max);
    if largest.is_infinite() {
        return largest;
    }
    largest + terms.map(|term| (term - largest).exp2()).sum::<f64>().log2()
}

/// log₂ of the Euclidean norm.
pub fn log2_norm(entries: &[Integer]) -> f64 {
    log2_sum(entries.iter().map(|entry| 2.0 * log2(entry))) / 2.0
}

/// Signed numbers as a fixed count of digits, of which the first is 0 or base − 1 for the sign.
#[derive(Clone, Copy)]
pub struct Complement {
    pub base: u32,
    pub width: u32,
    /// The (base − 1)'s complement, in which negation changes each digit alone.
    pub is_diminished: bool,
}

impl Complement {
    /// The least width that holds `n`.
    pub fn narrowest(n: &Integer, base: u32, is_diminished: bool) -> Self {
        let magnitude = n.clone().abs() - u32::from(*n < 0 && !is_diminished);
        let mut places = if magnitude == 0 { 0 } else { (log2(&magnitude) / f64::from(base).log2() - 0.5) as u32 };
        while Integer::from(base).pow(places) <= magnitude {
            places += 1;
        }
        Self { base, width: places + 1, is_diminished }
    }

    /// What is added to a negative number.
    pub fn modulus(self) -> Integer {
        Integer::from(self.base).pow(self.width) - u32::from(self.is_diminished)
    }
}
