//! Contents and sizes in Z\[x\].

use rug::Integer;

use super::Dense;
use crate::multimodular::Limbs;

/// The gcd of the coefficients, with the sign of the leading one; 0 for zero.
pub fn content(f: &Dense<Integer>) -> Integer {
    let Some(leading) = f.leading() else { return Integer::new() };
    let mut content = leading.clone().abs();
    for coefficient in &f.0 {
        if content == 1 {
            break;
        }
        content.gcd_mut(coefficient);
    }
    if *leading < 0 { -content } else { content }
}

/// `f` over its [`content`], so with a positive leading coefficient. Zero stays zero.
pub fn primitive_part(f: &Dense<Integer>) -> Dense<Integer> {
    let content = content(f);
    if content == 1 { f.clone() } else { Dense(f.0.iter().map(|c| c.div_exact_ref(&content).into()).collect()) }
}

/// The bits of the largest absolute value.
pub fn height_bits(coefficients: &[Integer]) -> usize {
    coefficients.iter().map(Limbs::bit_length).max().unwrap_or(0)
}
