//! The heuristic gcd of Char, Geddes and Gonnet: one gcd of integers, read back as a polynomial.
//! Source: Char, Geddes and Gonnet, GCDHEU (1989), with a single evaluation point.
//! Cost: a gcd and two divisions of O(n·b)-bit integers, for degree n and b-bit coefficients; at times a division.

use kernel::{Context, Result};
use rug::Integer;

use crate::multimodular::Limbs;
use crate::ring::{Integers, Ring};
use crate::upoly::{Dense, DenseRing, height_bits, primitive_part};

/// Room for a stray common factor of the cofactors' values.
const SPARE_BITS: usize = 12;

/// The value at 2^(64·limbs), which is above every coefficient.
fn pack(f: &Dense<Integer>, limbs: usize) -> Integer {
    let (mut words, mut borrow) = (vec![0; f.len() * limbs + 1], false);
    for (digit, coefficient) in words.chunks_exact_mut(limbs).zip(f.coefficients()) {
        let is_negative = coefficient.copy_limbs(0, digit);
        for limb in digit {
            let (minuend, subtrahend) = if is_negative { (0, *limb) } else { (*limb, 0) };
            let (difference, first) = u64::overflowing_sub(minuend, subtrahend);
            let (difference, second) = difference.overflowing_sub(borrow.into());
            (*limb, borrow) = (difference, first | second);
        }
    }
    words[f.len() * limbs] = u64::from(borrow).wrapping_neg();
    Integer::from_complement(&mut words)
}

/// Visits the balanced digits of |value| in base 2^(64·limbs), in two's complement.
fn unpack(value: &Integer, limbs: usize, mut visit: impl FnMut(&mut [u64])) {
    let mut words = vec![0; (value.as_limbs().len() + 1).next_multiple_of(limbs)];
    value.copy_limbs(0, &mut words);
    let mut carry = false;
    for digit in words.chunks_exact_mut(limbs) {
        digit.iter_mut().for_each(|limb| (*limb, carry) = limb.overflowing_add(carry.into()));
        carry |= digit[limbs - 1] >> 63 == 1;
        visit(digit);
    }
    visit(&mut [carry.into()]);
}

/// A bound on the bits of a number in two's complement.
fn bits_of(digit: &[u64]) -> usize {
    let sign = (digit[digit.len() - 1] >> 63).wrapping_neg();
    digit.iter().rposition(|&limb| limb != sign).map_or(1, |top| 64 * top + (digit[top] ^ sign).ilog2() as usize + 2)
}

/// The gcd of two primitive polynomials, unless the point was unlucky. As the point is above twice the
/// height, a candidate that divides both is the greatest.
pub fn gcd(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Option<Dense<Integer>>> {
    let ring = DenseRing::new(Integers);
    let limbs = (height_bits(f.coefficients()).max(height_bits(g.coefficients())) + SPARE_BITS).div_ceil(64);
    let values = [pack(f, limbs), pack(g, limbs)];
    let mut digits = Vec::with_capacity(g.len() + 2);
    unpack(&values[0].gcd_ref(&values[1]).into(), limbs, |digit| digits.push(Integer::from_complement(digit)));
    let candidate = primitive_part(&ring.polynomial(digits));
    if candidate.len() == 1 {
        return Ok(Some(candidate));
    }
    // The candidate's value divides both. If its product with the cofactor's digits has no carry, so does it.
    let (divisor, taken) =
        (pack(&candidate, limbs), height_bits(candidate.coefficients()) + candidate.len().ilog2() as usize + 2);
    for (multiple, value) in [f, g].into_iter().zip(values) {
        let mut bits = 0;
        unpack(&value.div_exact(&divisor), limbs, |digit| bits = bits.max(bits_of(digit)));
        if taken + bits > 64 * limbs && ring.divide_exact(multiple, &candidate, context)?.is_none() {
            return Ok(None);
        }
    }
    Ok(Some(candidate))
}
