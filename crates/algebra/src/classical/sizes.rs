//! The squares of the norms of a polynomial, which are exact, and bounds on π.
//! Source: Beauzamy, Bombieri, Enflo and Montgomery (1990) for the weighted norm; Machin's formula for π.
//! Cost: O(n) exact operations for degree n, with weights of O(n) bits; O(b²) bit operations for b bits of π.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar, Surd};
use crate::ring::Direct;

/// Bombieri's norm sums n fractions with denominators of n bits, which takes seconds here.
const MAX_BOMBIERI_DEGREE: usize = 50_000;

/// The complex conjugate of a number.
pub fn conjugate(number: &Scalar) -> Scalar {
    let Scalar::Surd(surd) = number else { return number.clone() };
    Surd::new(surd.terms().iter().map(|(d, r)| (d.clone(), if *d < 0 { -r.clone() } else { r.clone() })).collect())
        .into()
}

/// |number|².
pub fn absolute_square(number: &Scalar) -> Scalar {
    number.times(&conjugate(number))
}

/// Σ |aᵢ|².
pub fn norm_squared(coefficients: &[Scalar]) -> Scalar {
    coefficients.iter().fold(Scalar::ZERO, |sum, next| sum.plus(&absolute_square(next)))
}

/// Σ |aᵢ|²/C(n, i), for the coefficients a₀, …, aₙ.
pub fn bombieri_squared(coefficients: &[Scalar], context: &Context) -> Result<Scalar> {
    let degree = coefficients.len().saturating_sub(1);
    if degree > MAX_BOMBIERI_DEGREE {
        return Err(error!(Limit, "bombieri-degree-limit", limit = MAX_BOMBIERI_DEGREE));
    }
    // (n + 1)·C(n, i) divides lcm(1, …, n + 1), so each weight is an integer.
    let denominator = (1..=degree as u32 + 1).fold(Integer::from(1), Integer::lcm_u);
    let (mut weight, mut sum) = (denominator.clone(), Scalar::ZERO);
    for (index, coefficient) in coefficients.iter().enumerate() {
        context.poll()?;
        Domain::Rationals.add_product(&mut sum, &absolute_square(coefficient), &Scalar::from(&weight));
        weight = weight * (index + 1) / (degree - index).max(1);
    }
    Ok(sum.times(&Rational::from((1, denominator)).into()))
}

/// Bounds on π that are about 2^−bits apart, from Machin's π/4 = 4·atan(1/5) − atan(1/239).
pub fn pi(bits: u32, context: &Context) -> Result<(Rational, Rational)> {
    let places = bits + u32::BITS;
    let (mut sum, mut terms) = (Integer::new(), 0u64);
    for (weight, base) in [(16, 5u32), (-4, 239)] {
        let (mut power, mut odd) = ((Integer::from(weight) << places) / base, 1u32);
        while power != 0 {
            context.poll()?;
            sum += Integer::from(&power / odd);
            power /= -i64::from(base * base);
            (odd, terms) = (odd + 2, terms + 1);
        }
    }
    // Each term is off by less than 3, and so is each tail.
    let error = 3 * (terms + 2);
    Ok((Rational::from(sum.clone() - error) >> places, Rational::from(sum + error) >> places))
}
