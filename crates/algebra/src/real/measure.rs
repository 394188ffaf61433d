//! The Mahler measure |lc|·∏ max(1, |root|).
//! Source: the definition, on certified roots.
//! Cost: factoring and isolating the roots, refining those outside the unit circle, and O(n) products for degree n.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::ball::{Ball, Bounds, bit_length};
use super::parts::Part;
use super::zeros::{Conjugates, Zero, zeros};
use crate::domain::{Scalar, Surd};
use crate::upoly::Dense;

/// A square that agrees with a rational of small denominator to this many bits is taken to equal it.
/// Only the rounding of a measure that lies on a tie depends on this.
const TIE_BITS: i64 = 4096;

/// The square of the measure, as an exact number times the norms of some roots.
pub struct Measure {
    exact: Scalar,
    outside: Vec<Zero>,
    /// The square times this is an algebraic integer.
    denominator: Integer,
}

fn norm(number: &Scalar) -> Scalar {
    let [real, imaginary] = <[Surd; 2]>::from(Surd::of(number).parts()).map(Scalar::from);
    real.times(&real).plus(&imaginary.times(&imaginary))
}

fn is_outside(zero: &mut Zero, context: &Context) -> Result<bool> {
    let root = match zero {
        Zero::Exact(number) => return Ok(norm(number).compare(&Scalar::ONE).is_gt()),
        Zero::Isolated(root) => root,
    };
    let mut bits = 32;
    loop {
        let excess = Part::Norm.of(root.refine(bits, context)?).subtract(&Ball::integer(1.into()));
        if !excess.may_be_zero() {
            return Ok(excess.real > 0);
        }
        if root.rational_part(Part::Norm, context)?.is_some_and(|norm| norm == 1) {
            return Ok(false);
        }
        bits *= 2;
    }
}

impl Measure {
    pub fn new(f: &Dense<Scalar>, context: &Context) -> Result<Self> {
        let exact = norm(f.leading().unwrap_or(&Scalar::ZERO));
        let mut measure = Self { exact, outside: Vec::new(), denominator: 1.into() };
        for (group, exponent) in if f.is_zero() { Vec::new() } else { zeros(f, context)? } {
            let Conjugates { minimal, zeros, .. } = group;
            let mut outside = Vec::new();
            for mut zero in zeros {
                if is_outside(&mut zero, context)? {
                    outside.push(zero);
                }
            }
            let [constant, leading] = [0, minimal.degree()].map(|degree| &minimal.coefficients()[degree]);
            if outside.len() == minimal.degree() {
                outside = vec![Zero::Exact(Rational::from((constant, leading)).into())];
            }
            for zero in outside.iter().cycle().take(exponent * outside.len()) {
                match zero {
                    Zero::Exact(number) => measure.exact = measure.exact.times(&norm(number)),
                    Zero::Isolated(_) => measure.outside.push(zero.clone()),
                }
            }
            (0..2 * exponent).for_each(|_| measure.denominator *= leading);
        }
        Surd::of(&measure.exact).terms().iter().for_each(|(_, rational)| measure.denominator *= rational.denom());
        Ok(measure)
    }

    /// Bounds that close in on the measure as `bits` grows, and that meet if it is rational.
    pub fn enclose(&mut self, bits: u32, context: &Context) -> Result<Bounds> {
        if let Some(square) = self.exact.to_rational().filter(|_| self.outside.is_empty()) {
            return Ok(square_root(&square, &square, bits));
        }
        let mut square = Ball::number(&self.exact, bits + self.exact.bits() as u32);
        for zero in &mut self.outside {
            square = square.multiply(&Part::Norm.of(&zero.ball(bits, context)?));
        }
        if square.radius_log() + bit_length(&self.denominator) < -TIE_BITS
            && let Some(whole) = square.multiply(&Ball::integer(self.denominator.clone())).integer_inside()
        {
            let square = Rational::from((whole, &self.denominator));
            return Ok(square_root(&square, &square, bits));
        }
        let [(low, high), _] = square.bounds();
        Ok(square_root(&low.max(Rational::new()), &high, bits))
    }
}

/// Bounds on the roots of the numbers from `low` to `high`. The root of a square is exact.
fn square_root(low: &Rational, high: &Rational, bits: u32) -> Bounds {
    let root = |end: &Rational, round_up: bool| {
        let (root, rest) = (Integer::from(end.numer() * end.denom()) << (2 * bits)).sqrt_rem(Integer::new());
        Rational::from((root + u8::from(round_up && rest != 0), end.denom())) >> bits
    };
    (root(low, false), root(high, true))
}
