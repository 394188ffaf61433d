//! Contents and sizes in Z\[x\].

use std::borrow::Cow;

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

/// The [`content`] and the [`primitive_part`].
pub fn split_content(f: &Dense<Integer>) -> (Integer, Cow<'_, Dense<Integer>>) {
    let content = content(f);
    let divided = || Dense(f.0.iter().map(|c| c.div_exact_ref(&content).into()).collect());
    let primitive = if content == 1 { Cow::Borrowed(f) } else { Cow::Owned(divided()) };
    (content, primitive)
}

/// `f` over its [`content`], so with a positive leading coefficient. Zero stays zero.
pub fn primitive_part(f: &Dense<Integer>) -> Dense<Integer> {
    split_content(f).1.into_owned()
}

/// The bits of the largest absolute value.
pub fn height_bits(coefficients: &[Integer]) -> usize {
    coefficients.iter().map(Limbs::bit_length).max().unwrap_or(0)
}
