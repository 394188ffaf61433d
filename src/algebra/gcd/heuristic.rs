//! The heuristic gcd of Char, Geddes and Gonnet: one gcd of integers, read back as a polynomial.

use rug::Integer;

use crate::algebra::ring::Integers;
use crate::algebra::upoly::{Dense, DenseRing, height_bits, primitive_part};
use crate::context::Context;
use crate::error::Result;

/// Room for a stray common factor of the cofactors' values.
const SPARE_BITS: usize = 12;

/// The value at 2^bits.
fn pack(coefficients: &[Integer], bits: usize) -> Integer {
    if let [constant] = coefficients {
        return constant.clone();
    }
    let (low, high) = coefficients.split_at(coefficients.len() / 2);
    (pack(high, bits) << (bits * low.len())) + pack(low, bits)
}

/// The balanced digits in base 2^bits.
fn unpack(mut value: Integer, bits: u32) -> Vec<Integer> {
    let mut digits = Vec::new();
    while value != 0 {
        let digit = Integer::from(value.keep_signed_bits_ref(bits));
        value -= &digit;
        value >>= bits;
        digits.push(digit);
    }
    digits
}

/// The gcd of two primitive polynomials, unless the point was unlucky. As the point is above twice the
/// height, a candidate that divides both is the greatest.
pub fn gcd(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Option<Dense<Integer>>> {
    let ring = DenseRing::new(Integers);
    let bits = height_bits(f.coefficients()).max(height_bits(g.coefficients())) + SPARE_BITS;
    let value = pack(f.coefficients(), bits).gcd(&pack(g.coefficients(), bits));
    let candidate = primitive_part(&ring.polynomial(unpack(value, bits as u32)));
    let divides = |multiple| Ok(ring.exact_quotient(multiple, &candidate, context)?.is_some());
    Ok((candidate.len() == 1 || divides(f)? && divides(g)?).then_some(candidate))
}
