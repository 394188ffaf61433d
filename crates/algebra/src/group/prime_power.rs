//! Logarithms among the residues that are 1 modulo p, or modulo 4, by the p-adic logarithm.
//! Source: Cohen, Number Theory I, §4.2; the bit-burst method, Brent and Zimmermann, Modern Computer Arithmetic, §4.9.
//! Cost: O(log² k) products modulo about p^k.

use std::ops::Range;

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRounding;

use crate::congruence::{Class, Linear, solve};
use crate::integer::power_modulo;
use crate::ring::{Direct, Integers};

/// The first series gains about this many bits a term.
const FIRST_BITS: u32 = 32;

/// For the indices a..b: r^(b − a), their product, and that times the sum of r^(k − a + 1)/k.
fn split_series(ratio: &Integer, indices: Range<u32>, context: &Context) -> Result<[Integer; 3]> {
    if indices.len() == 1 {
        return Ok([ratio.clone(), indices.start.into(), ratio.clone()]);
    }
    context.poll()?;
    let middle = indices.start.midpoint(indices.end);
    let [power, product, sum] = split_series(ratio, indices.start..middle, context)?;
    let [later_power, later_product, later_sum] = split_series(ratio, middle..indices.end, context)?;
    let sum = sum * &later_product + later_sum * &product * &power;
    Ok([power * later_power, product * later_product, sum])
}

/// log(unit) modulo p^k. The unit is a product of factors 1/(1 − r), where each r has as many digits as it has zeros
/// below them, so that its series has the fewer terms the longer it is.
fn padic_logarithm(unit: &Integer, prime: &Integer, exponent: u32, context: &Context) -> Result<Integer> {
    let power = |exponent: u32| Integers.power(prime, exponent.into());
    // log(unit) is log(unit^(p^s))/p^s, which keeps the product of the indices short.
    let shift = FIRST_BITS / prime.significant_bits();
    let (digits, mut zeros) = (exponent + shift, shift + 1);
    let modulus = power(digits);
    let mut rest = power_modulo(unit, &power(shift), &modulus, context)?;
    let (mut numerator, mut denominator) = (Integer::new(), Integer::from(1));
    while rest != 1 {
        let ratio = Integer::from(&rest - 1) % power(digits.min(2 * zeros));
        rest = (rest * Integer::from(1 - &ratio)).rem_euc(&modulus);
        // The index of a term has fewer factors p than a word has bits.
        let [_, product, sum] = split_series(&ratio, 1..(digits + u32::BITS) / zeros + 2, context)?;
        let (product, count) = product.remove_factor(prime);
        numerator = (numerator * &product + sum.div_exact(&power(count)) % &modulus * &denominator) % &modulus;
        (denominator, zeros) = (denominator * product % &modulus, 2 * zeros);
    }
    let modulus = power(exponent);
    let inverse = denominator.invert(&modulus).expect("it has no factor p");
    Ok((numerator / power(shift) * inverse).rem_euc(modulus))
}

/// All x with base^x ≡ target modulo p^k, where both are 1 modulo p, and modulo 4 if p is 2.
pub fn principal_logarithm(
    pair: [&Integer; 2],
    prime: &Integer,
    exponent: u32,
    context: &Context,
) -> Result<Option<Class<Integer>>> {
    let [base, target] = pair.map(|unit| padic_logarithm(unit, prime, exponent, context));
    let modulus = Integers.power(prime, exponent.into());
    solve(&Integers, &Linear { coefficient: base?, value: target?, modulus }, context)
}
