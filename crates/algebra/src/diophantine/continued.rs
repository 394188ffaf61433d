//! The periodic continued fractions of real quadratic irrationals.
//! Source: Niven, Zuckerman and Montgomery, An Introduction to the Theory of Numbers, §7.7.
//! Cost: a few operations on numbers below 2√d for each term; the period has O(√d·log d) terms.

use kernel::{Context, Result};
use rug::ops::DivRounding;
use rug::{Integer, Rational};

use super::{QuadraticForm, Transform};

/// (p + √radicand)/q, where the radicand is positive and no square, and q divides radicand − p².
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Irrational {
    pub p: Integer,
    pub q: Integer,
    pub radicand: Integer,
    /// ⌊√radicand⌋.
    root: Integer,
}

impl Irrational {
    fn new(p: Integer, q: Integer, radicand: Integer) -> Self {
        Self { p, q, root: radicand.sqrt_ref().into(), radicand }
    }

    pub fn square_root(radicand: &Integer) -> Self {
        Self::new(0.into(), 1.into(), radicand.clone())
    }

    /// (−b + √Δ)/2a, a root of a·x² + b·x + c.
    pub fn root_of(form: &QuadraticForm) -> Self {
        let QuadraticForm { a, b, .. } = form.clone();
        match b.is_even() {
            true => Self::new(-b / 2u32, a, form.discriminant() / 4u32),
            false => Self::new(-b, a * 2u32, form.discriminant()),
        }
    }

    /// whole + coefficient·√radicand, with a coefficient other than 0.
    pub fn of_surd(whole: &Rational, coefficient: &Rational, radicand: &Integer) -> Self {
        let trace = Rational::from(whole * 2u32);
        let norm = whole.clone().square() - coefficient.clone().square() * radicand;
        let a = Integer::from(trace.denom().lcm_ref(norm.denom())) * coefficient.cmp0() as i32;
        let [b, c] = [-trace, norm].map(|part| (part * &a).into_numer_denom().0);
        Self::root_of(&QuadraticForm { a, b, c })
    }

    /// Gives the whole part, and becomes the reciprocal of the rest.
    pub fn advance(&mut self) -> Integer {
        let term = (Integer::from(&self.p + &self.root) + u32::from(self.q < 0)).div_floor(&self.q);
        self.p = Integer::from(&term * &self.q) - &self.p;
        self.q = (self.radicand.clone() - &self.p * &self.p).div_exact(&self.q);
        term
    }

    /// It is above 1 and its conjugate lies between −1 and 0, so that, by Galois, its expansion is purely periodic.
    pub fn is_reduced(&self) -> bool {
        self.p <= self.root
            && Integer::from(&self.q - &self.p) <= self.root
            && Integer::from(&self.q + &self.p) > self.root
    }

    /// Gives the terms before the period, and becomes the first reduced number.
    pub fn reduce(&mut self, context: &Context) -> Result<Vec<Integer>> {
        let mut terms = Vec::new();
        while !self.is_reduced() {
            context.poll()?;
            terms.push(self.advance());
        }
        Ok(terms)
    }

    /// The terms before the period, and the period. Both are as short as can be.
    pub fn expansion(mut self, context: &Context) -> Result<[Vec<Integer>; 2]> {
        let before = self.reduce(context)?;
        // Counting first refuses a period that is too long before it has filled the memory.
        let (start, mut length) = (self.clone(), 0u32);
        while length == 0 || self != start {
            context.poll()?;
            context.report(|| message!("progress-period", count = length));
            length += 1;
            context.check_length(length.into()).map_err(|error| error.with_hint(message!("hint-number-of-terms")))?;
            self.advance();
        }
        let period = (0..length).map(|_| context.poll().map(|()| self.advance()));
        Ok([before, period.collect::<Result<_>>()?])
    }
}

/// The primitive form whose root (−b + √Δ)/2a has this period and nothing before it. The terms are positive.
pub fn repeating_form(period: &[Integer], context: &Context) -> Result<QuadraticForm> {
    let [p, earlier_p, q, earlier_q] = Transform::of_terms(period, context)?.0;
    Ok(QuadraticForm { a: q, b: earlier_q - p, c: -earlier_p }.primitive().0)
}
