//! One isolated root, which can be refined without end.
//! Source: a variation on the interval Newton method; Moore, Interval Analysis (1966).
//! Cost: O(log b) steps for b bits, each a value of f and one of f′ at twice the precision of the last.

use std::sync::Arc;

use kernel::{Context, Result};
use rug::Integer;

use super::ball::Ball;
use super::horner::value_at_center;
use crate::domain::Scalar;
use crate::ring::Integers;
use crate::upoly::{Dense, DenseRing};

/// The polynomial that some roots share.
#[derive(Debug)]
pub(super) struct Source {
    f: Dense<Integer>,
    derivative: Dense<Integer>,
}

impl Source {
    pub(super) fn new(f: Dense<Integer>) -> Self {
        Self { derivative: DenseRing::new(Integers).derivative(&f), f }
    }
}

/// A simple, nonzero root of an integer polynomial.
#[derive(Clone, Debug)]
pub struct Root {
    source: Arc<Source>,
    /// Its centre is real exactly when the root is.
    ball: Ball,
    /// No other root lies within 2 to this power, which is over 16n times the radius.
    separation: i64,
    /// log₂ |f′| at the root, give or take 2.
    slope: i64,
}

impl Root {
    pub(super) fn new(source: Arc<Source>, ball: Ball, separation: i64, slope: i64) -> Self {
        Self { source, ball, separation, slope }
    }

    pub fn polynomial(&self) -> &Dense<Integer> {
        &self.source.f
    }

    pub fn ball(&self) -> &Ball {
        &self.ball
    }

    pub fn is_real(&self) -> bool {
        self.ball.imaginary == 0
    }

    pub fn conjugate(&self) -> Self {
        Self { ball: self.ball.conjugate(), source: self.source.clone(), ..*self }
    }

    /// Shrinks the ball until `bits` leading bits are certain.
    pub fn refine(&mut self, bits: i64, context: &Context) -> Result<&Ball> {
        context.check_bits(4.0 * bits as f64)?;
        while self.ball.accuracy() < bits {
            self.newton_step(self.ball.center_log() - bits - 4, context)?;
        }
        Ok(&self.ball)
    }

    /// f′(c)/f(c) = 1/(c − root) + E, where the other roots give |E| ≤ n/separation. So the root is
    /// c − f(c)/(f′(c) − E·f(c)), and ball arithmetic makes Newton's step a proof.
    fn newton_step(&mut self, wanted_radius: i64, context: &Context) -> Result<()> {
        let Source { f, derivative } = &*self.source;
        let others = i64::from(f.len().ilog2()) + 2 - self.separation;
        let radius = self.ball.radius_log();
        let gain = (radius - wanted_radius).min(-radius - others).max(0) + 8;
        let center = self.ball.center();
        let value = value_at_center(f, &center, self.slope + radius - gain, context)?;
        let slope = value_at_center(derivative, &center, self.slope - gain, context)?;
        let step = value.divide(&slope.subtract(&Ball::error(others).multiply(&value)), gain);
        let mut ball = center.subtract(&step.expect("f′ is far from 0 in an isolating disc"));
        if ball.exponent < radius - gain - 8 {
            ball = ball.with_exponent(radius - gain - 8);
        }
        self.ball = ball;
        Ok(())
    }

    /// Which of these polynomials in square roots vanishes here. Exactly one must.
    pub fn vanishing(&mut self, polynomials: &[Dense<Scalar>], context: &Context) -> Result<usize> {
        let mut candidates: Vec<usize> = (0..polynomials.len()).collect();
        let mut bits = 64;
        while candidates.len() > 1 {
            let ball = self.refine(i64::from(bits), context)?;
            candidates.retain(|&index| {
                let coefficients = polynomials[index].coefficients().iter().rev();
                let step = |value: Ball, next: &Scalar| value.multiply(ball).add(&Ball::number(next, bits));
                coefficients.fold(Ball::default(), step).may_be_zero()
            });
            bits *= 2;
        }
        Ok(candidates[0])
    }
}
