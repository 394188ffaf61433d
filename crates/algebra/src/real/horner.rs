//! Values of an integer polynomial, with a proved error.
//! Source: Horner's rule in fixed point; Knuth, TAOCP 2, §4.6.4.
//! Cost: O(n·I(b)) bit operations for degree n, where b bits span the point and the largest term down to the error.

use kernel::{Context, Result};
use rug::{Assign, Integer};

use super::ball::{Ball, bit_length};
use crate::upoly::Dense;

/// A bound on log₂ Σ |aₖ|·x^k, for x = 2^log.
fn absolute_sum_log(coefficients: &[Integer], log: f64) -> f64 {
    let terms = coefficients.iter().enumerate().filter(|(_, coefficient)| **coefficient != 0);
    let largest =
        terms.map(|(k, coefficient)| bit_length(coefficient) as f64 + k as f64 * log).fold(f64::MIN, f64::max);
    largest + (coefficients.len() as f64).log2() + 1.0
}

/// f at the centre of `point`, with an error below 2^tolerance.
///
/// An error in the step for degree k is multiplied by |z|^k afterwards, so that step works in units
/// of 2^tolerance/|z|^k, and no bit is computed that the answer does not need.
pub fn value_at_center(f: &Dense<Integer>, point: &Ball, tolerance: i64, context: &Context) -> Result<Ball> {
    let coefficients = f.coefficients();
    if f.len() < 2 || point.real == 0 && point.imaginary == 0 {
        return Ok(Ball::integer(coefficients.first().cloned().unwrap_or_default()));
    }
    // A step loses less than 1 + √2 units; the rest covers the rounding of `log`.
    let radius = Integer::from(4 * f.len());
    let exponent = tolerance - bit_length(&radius);
    let log = point.rough_center().log();
    context.check_bits(2.0 * (absolute_sum_log(coefficients, log) - exponent as f64))?;
    let unit = |degree: usize| exponent - (degree as f64 * log).ceil() as i64;
    let [mut real, mut imaginary, mut next, mut term] = [const { Integer::new() }; 4];
    for (degree, coefficient) in coefficients.iter().enumerate().rev() {
        context.poll()?;
        let shift = (unit(degree + 1) + point.exponent - unit(degree)) as isize;
        next.assign(&real * &point.real);
        if point.imaginary != 0 {
            next -= &imaginary * &point.imaginary;
            term.assign(&imaginary * &point.real);
            term += &real * &point.imaginary;
            imaginary.assign(&term << shift);
        }
        real.assign(&next << shift);
        if *coefficient != 0 {
            term.assign(coefficient >> unit(degree) as isize);
            real += &term;
        }
    }
    Ok(Ball { real, imaginary, radius, exponent })
}

/// A ball that holds f(z) for every z in `ball`.
pub fn value(f: &Dense<Integer>, ball: &Ball, context: &Context) -> Result<Ball> {
    if f.len() < 2 {
        return value_at_center(f, ball, 0, context);
    }
    let (center, radius) = (ball.rough_center().log(), ball.radius_log() as f64);
    let reach = center.max(radius) + (-(center - radius).abs()).exp2().ln_1p() * std::f64::consts::LOG2_E;
    let slope = absolute_sum_log(&f.coefficients()[1..], reach) + (f.degree() as f64).log2();
    let spread = slope.ceil() as i64 + ball.radius_log();
    Ok(value_at_center(f, ball, spread, context)?.add(&Ball::error(spread)))
}
