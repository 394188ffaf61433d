//! Rational reconstruction: fractions from residues.
//! Source: Wang (1981) and Monagan (2004), with Lehmer's steps; Knuth, TAOCP 2, Algorithm 4.5.2L.
//! Cost: O(w²) word operations for a modulus of w words.

use kernel::context::Context;
use kernel::error::Result;
use rug::ops::RemRounding;
use rug::{Integer, Rational};

/// The bits of the leading words on which Lehmer's steps run; sums of two still fit an `i64`.
const LEADING_BITS: u32 = 62;

/// The fraction n/d ≡ `residue` with 2n² < m and 2d² < m, if there is one. The modulus m is positive.
pub fn rational_reconstruction(residue: &Integer, modulus: &Integer) -> Option<Rational> {
    let bound = (Integer::from(modulus - 1u8) >> 1u32).sqrt();
    bounded_reconstruction(residue, modulus, &bound, &bound)
}

/// The fraction n/d ≡ `residue` with |n| and d within their bounds. It is unique if twice their product is
/// below the modulus.
pub fn bounded_reconstruction(
    residue: &Integer,
    modulus: &Integer,
    numerator_bound: &Integer,
    denominator_bound: &Integer,
) -> Option<Rational> {
    let mut remainders = [modulus.clone(), residue.rem_euc(modulus).into()];
    let mut cofactors = [Integer::new(), Integer::from(1)];
    while remainders[1] > *numerator_bound {
        // A round of Lehmer's loses under LEADING_BITS, so it cannot pass the first remainder within the bound.
        let is_far = remainders[0].significant_bits() > numerator_bound.significant_bits() + LEADING_BITS + 2;
        advance(&mut remainders, &mut cofactors, is_far);
    }
    let ([_, numerator], [_, denominator]) = (remainders, cofactors);
    let fits = denominator.cmp_abs(denominator_bound).is_le() && Integer::from(numerator.gcd_ref(&denominator)) == 1;
    fits.then(|| Rational::from((numerator, denominator)))
}

/// The first (n, d) with n ≡ d·`residue` and d > 0 whose sizes together leave about `spare_bits` of the modulus, which
/// shows as a large quotient (Monagan). Those are at least 64, and d may take up to 5/8 of the bits.
pub fn sparing_reconstruction(
    residue: &Integer,
    modulus: &Integer,
    spare_bits: u32,
    context: &Context,
) -> Result<Option<(Integer, Integer)>> {
    let mut remainders = [modulus.clone(), residue.rem_euc(modulus).into()];
    let mut cofactors = [Integer::new(), Integer::from(1)];
    while remainders[1] != 0 && cofactors[1].significant_bits() <= modulus.significant_bits() / 8 * 5 {
        context.poll()?;
        if remainders[0].significant_bits() > remainders[1].significant_bits() + spare_bits {
            let ([_, numerator], [_, denominator]) = (remainders, cofactors);
            return Ok(Some(if denominator < 0 { (-numerator, -denominator) } else { (numerator, denominator) }));
        }
        // A round of Lehmer's takes only small quotients, so it cannot pass the large one.
        let is_far = remainders[0].significant_bits() > LEADING_BITS;
        advance(&mut remainders, &mut cofactors, is_far);
    }
    Ok(None)
}

/// One step of Euclid's algorithm, or as many as the leading words decide.
fn advance(remainders: &mut [Integer; 2], cofactors: &mut [Integer; 2], may_leap: bool) {
    if let Some(rows) = may_leap.then(|| leading_steps(remainders)).flatten() {
        for pair in [remainders, cofactors] {
            *pair = rows.map(|[left, right]| Integer::from(&pair[0] * left) + &pair[1] * right);
        }
    } else {
        let quotient = Integer::from(&remainders[0] / &remainders[1]);
        for pair in [remainders, cofactors] {
            let [previous, current] = pair;
            *previous -= &quotient * &*current;
            pair.swap(0, 1);
        }
    }
}

/// The rows of the matrix of those steps of Euclid that the leading words decide (Knuth's Algorithm 4.5.2L).
fn leading_steps(pair: &[Integer; 2]) -> Option<[[i64; 2]; 2]> {
    let shift = pair[0].significant_bits() - LEADING_BITS;
    let [mut x, mut y] = pair.each_ref().map(|n| Integer::from(n >> shift).to_i64_wrapping());
    let [[mut a, mut b], [mut c, mut d]] = [[1, 0], [0, 1]];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([[a, b], [c, d]])
}
