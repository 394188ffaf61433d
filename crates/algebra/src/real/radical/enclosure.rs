//! Balls around sums of roots, and the choice of the zero that a sum is.
//! Source: Newton's method. Some root of a polynomial of degree n lies within n·|f/f′| of any point.
//! Cost: O(log n) products at each of the doubling precisions, for a root of degree n.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::sum::Sum;
use crate::real::Ball;
use crate::real::float::ExtendedComplex;

/// A radicand is known to this many bits, so that the ball of its principal root holds no other.
const LEAST_BITS: i64 = 96;
const WHOLE_ROOT_DEGREE: u32 = 5;

/// The ball, made so wide that products with it keep to about this many bits.
fn rounded(ball: &Ball, bits: i64) -> Ball {
    ball.add(&Ball::error(ball.center_log() - bits))
}

fn power(base: &Ball, exponent: u32, context: &Context) -> Result<Ball> {
    (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Ball::integer(1.into()), |power, bit| {
        context.poll()?;
        let square = power.multiply(&power);
        Ok(if exponent >> bit & 1 == 1 { square.multiply(base) } else { square })
    })
}

/// The principal power of a ball that is accurate and lies off the cut.
fn principal_power(base: &Ball, exponent: &Rational, bits: i64, context: &Context) -> Result<Ball> {
    let degree = exponent.denom().to_u32_wrapping();
    let (start, divisor) = (base.rough_center(), Ball::integer(degree.into()));
    let angle = start.mantissa.imaginary.atan2(start.mantissa.real);
    let mut root = Ball::point(ExtendedComplex::polar(start.log() / f64::from(degree), angle / f64::from(degree)));
    let quotient = |a: &Ball, b: &Ball, bits| a.divide(b, bits).expect("the divisor is accurate");
    // n·f/f′, for f = xⁿ − base.
    let step = |root: &Ball, bits| {
        Result::Ok(root.subtract(&quotient(base, &power(&rounded(root, bits), degree - 1, context)?, bits)))
    };
    // A step falls log n bits short of doubling. At the lowest precision, a few make up for a start of under 32 bits.
    let wanted = bits.max(LEAST_BITS) + 64;
    let precisions = std::iter::successors(Some(wanted), |&bits| (bits > 128).then_some(bits / 2 + 40));
    let precisions: Vec<_> = precisions.chain([128; 3]).collect();
    for precision in precisions.into_iter().rev() {
        root = root.subtract(&quotient(&step(&root, precision)?, &divisor, precision)).center();
    }
    let distance = step(&root, wanted)?;
    let root = root.add(&Ball::error(distance.center_log().max(distance.radius_log()) + 1));
    power(&root, exponent.numer().to_u32_wrapping(), context)
}

/// The same for a positive integer. GMP's root of an integer is the faster in a low degree.
fn integer_power(base: &Integer, exponent: &Rational, bits: i64, context: &Context) -> Result<Ball> {
    let (degree, places) = (exponent.denom().to_u32_wrapping(), bits.max(LEAST_BITS) + 64);
    if degree > WHOLE_ROOT_DEGREE {
        return principal_power(&Ball::integer(base.clone()), exponent, bits, context);
    }
    let (radicand, shift) = (base.clone(), places as usize * degree as usize);
    let real = context.detached(shift as f64, move || (radicand << shift).root(degree))?;
    let root = Ball { real, radius: 1.into(), exponent: -places, ..Ball::default() };
    power(&root, exponent.numer().to_u32_wrapping(), context)
}

impl Sum {
    /// A ball that shrinks to the number as `bits` grows.
    pub(super) fn ball(&self, bits: i64, context: &Context) -> Result<Ball> {
        context.check_bits(4.0 * bits as f64)?;
        let mut sum: Option<Ball> = None;
        for (monomial, coefficient) in self.terms() {
            context.poll()?;
            let [above, below] = [coefficient.numer(), coefficient.denom()].map(|n| Ball::integer(n.clone()));
            let mut term = above.divide(&below, bits).expect("a denominator is not 0");
            if monomial.is_imaginary {
                term = term.multiply(&Ball { imaginary: Integer::from(1), ..Ball::default() });
            }
            for (prime, exponent) in &monomial.primes {
                term = term.multiply(&integer_power(prime, exponent, bits, context)?);
            }
            for (base, exponent) in &monomial.nested {
                term = term.multiply(&principal_power(&base.off_the_cut(bits, context)?, exponent, bits, context)?);
            }
            sum = Some(sum.map_or_else(|| term.clone(), |sum| sum.add(&term)));
        }
        Ok(sum.unwrap_or_default())
    }

    fn off_the_cut(&self, bits: i64, context: &Context) -> Result<Ball> {
        let mut bits = bits.max(LEAST_BITS) + 16;
        loop {
            let ball = self.ball(bits, context)?;
            if ball.accuracy() >= LEAST_BITS
                && (ball.real > ball.radius || ball.imaginary.cmp_abs(&ball.radius).is_gt())
            {
                return Ok(ball);
            }
            bits *= 2;
        }
    }
}

/// The place of the one candidate that passes a test at every precision. Exactly one must.
pub fn single_out(count: usize, mut test: impl FnMut(i64, &[usize]) -> Result<Vec<bool>>) -> Result<usize> {
    let (mut candidates, mut bits) = (Vec::from_iter(0..count), 64);
    while candidates.len() > 1 {
        let mut passed = test(bits, &candidates)?.into_iter();
        candidates.retain(|_| passed.next() == Some(true));
        bits *= 2;
    }
    Ok(candidates.pop().expect("one candidate is the number"))
}

impl Sum {
    /// Which of some distinct numbers it is, given balls around them.
    pub(super) fn place_among(
        &self,
        count: usize,
        mut ball: impl FnMut(usize, i64) -> Result<Ball>,
        context: &Context,
    ) -> Result<usize> {
        single_out(count, |bits, candidates| {
            let own = self.ball(bits, context)?;
            candidates.iter().map(|&index| Ok(ball(index, bits)?.subtract(&own).may_be_zero())).collect()
        })
    }
}
