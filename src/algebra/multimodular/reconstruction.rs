//! Fractions from residues.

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
        if let Some(rows) = is_far.then(|| leading_steps(&remainders)).flatten() {
            for pair in [&mut remainders, &mut cofactors] {
                *pair = rows.map(|[left, right]| Integer::from(&pair[0] * left) + &pair[1] * right);
            }
        } else {
            let quotient = Integer::from(&remainders[0] / &remainders[1]);
            for pair in [&mut remainders, &mut cofactors] {
                let [previous, current] = pair;
                *previous -= &quotient * &*current;
                pair.swap(0, 1);
            }
        }
    }
    let ([_, numerator], [_, denominator]) = (remainders, cofactors);
    let fits = denominator.cmp_abs(denominator_bound).is_le() && Integer::from(numerator.gcd_ref(&denominator)) == 1;
    fits.then(|| Rational::from((numerator, denominator)))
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
