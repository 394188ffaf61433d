//! Rational functions in lowest terms.

use std::sync::Arc;

use algebra::domain::{Domain, Scalar, clear_denominators};
use algebra::field;
use algebra::mpoly::{self, Sparse};
use algebra::ring::Ring;
use kernel::context::Context;
use kernel::error::{Error, Result};
use rug::{Integer, Rational};

use super::{Space, Value};

/// Over Q both parts have integer coefficients with no common factor, and the denominator leads
/// with a positive one. Over other fields the denominator is monic.
#[derive(Clone, Debug, PartialEq)]
pub struct Fraction {
    space: Space,
    numerator: Value,
    denominator: Value,
}

impl Value {
    /// The negative of a polynomial or a rational function.
    pub(super) fn opposite(&self) -> Self {
        match self.plain() {
            Self::Fraction(f) => {
                Self::Fraction(Arc::new(Fraction { numerator: f.numerator.opposite(), ..Fraction::clone(f) }))
            }
            other => kernel::context::indivisible(|context| other.negate(context)),
        }
    }

    /// The numerator and denominator of a rational function; any other value over 1.
    pub fn fraction_parts(&self) -> [Self; 2] {
        match self.plain() {
            Self::Fraction(fraction) => fraction.parts().map(Self::clone),
            other => [other.clone(), 1.into()],
        }
    }
}

/// The first coefficient in printing order.
fn leading(f: &Sparse<Scalar>) -> &Scalar {
    &f.coefficients()[(0..f.len()).rev().max_by_key(|&term| f.term_degree(term)).unwrap_or(0)]
}

/// Both divided by their gcd, and the gcd. `b` is not zero.
fn cancel(a: &Value, b: &Value, context: &Context) -> Result<[Value; 3]> {
    if b.as_constant().is_some() || a.as_constant().is_some_and(|constant| !constant.is_zero()) {
        return Ok([a.clone(), b.clone(), 1.into()]);
    }
    let space = Space::common(&Domain::Rationals, [a, b])?;
    let ring = space.ring(context);
    let (f, g) = (space.embed(a, context)?, space.embed(b, context)?);
    let [gcd, f, g] = mpoly::gcd::cofactors(&ring, &f, &g)?;
    Ok([f, g, gcd].map(|part| space.value(part)))
}

impl Fraction {
    pub fn space(&self) -> &Space {
        &self.space
    }

    pub fn parts(&self) -> [&Value; 2] {
        [&self.numerator, &self.denominator]
    }

    /// From parts with no common factor of positive degree.
    fn of_coprime(numerator: &Value, denominator: &Value, context: &Context) -> Result<Value> {
        if denominator.as_constant().is_some() || numerator.is_zero() {
            return if numerator.is_zero() {
                numerator.multiply(denominator, context)
            } else {
                numerator.divide(denominator, context)
            };
        }
        let space = Space::common(&Domain::Rationals, [numerator, denominator])?;
        let (f, g) = (space.embed(numerator, context)?, space.embed(denominator, context)?);
        let ring = space.ring(context);
        let unit = space.domain.reciprocal(leading(&g), context)?;
        let (mut f, mut g) = (ring.scale(&f, &unit), ring.scale(&g, &unit));
        if !space.domain.is_finite() && f.coefficients().iter().chain(g.coefficients()).all(Scalar::is_rational) {
            let multiple = clear_denominators(f.coefficients()).1.lcm(&clear_denominators(g.coefficients()).1);
            let multiple = Scalar::from(Rational::from(multiple));
            (f, g) = (ring.scale(&f, &multiple), ring.scale(&g, &multiple));
        }
        let (numerator, denominator) = (space.value(f), space.value(g));
        let space = Space::common(&Domain::Rationals, [&numerator, &denominator])?;
        Ok(Value::Fraction(Arc::new(Self { space, numerator, denominator })))
    }

    /// The parts of both values over one field, where each pair is still in lowest terms.
    fn meet(a: &Value, b: &Value, context: &Context) -> Result<([Value; 2], [Value; 2])> {
        let domain = Space::common(&Domain::Rationals, [a, b])?.domain;
        let parts = |value: &Value| match value.space() {
            Some(space) if space.domain == domain => Ok(value.fraction_parts()),
            _ => value.mapped_into(&domain, context).map(|mapped| mapped.fraction_parts()),
        };
        Ok((parts(a)?, parts(b)?))
    }

    /// Henrici's sum, which takes gcds of the smallest polynomials that it can.
    pub(super) fn add(left: &Value, right: &Value, context: &Context) -> Result<Value> {
        let ([a, b], [c, d]) = Self::meet(left, right, context)?;
        let [b, d, common] = cancel(&b, &d, context)?;
        let sum = a.multiply(&d, context)?.add(&c.multiply(&b, context)?, context)?;
        let [sum, common, _] = cancel(&sum, &common, context)?;
        Self::of_coprime(&sum, &Value::product(vec![b, d, common], context)?, context)
    }

    fn cross_product([a, b]: [Value; 2], [c, d]: [Value; 2], context: &Context) -> Result<Value> {
        let ([a, d, _], [c, b, _]) = (cancel(&a, &d, context)?, cancel(&c, &b, context)?);
        Self::of_coprime(&a.multiply(&c, context)?, &b.multiply(&d, context)?, context)
    }

    pub(super) fn multiply(left: &Value, right: &Value, context: &Context) -> Result<Value> {
        let (left, right) = Self::meet(left, right, context)?;
        Self::cross_product(left, right, context)
    }

    pub(super) fn divide(left: &Value, right: &Value, context: &Context) -> Result<Value> {
        let (dividend, [c, d]) = Self::meet(left, right, context)?;
        if let Some(constant) = c.as_constant() {
            if constant.is_zero() {
                return Err(Error::division_by_zero());
            }
            return left.multiply(&d, context)?.divide(&c, context);
        }
        let space = Space::common(&Domain::Rationals, [&dividend[0], &c])?;
        if field::is_field(&space.domain, context)? {
            return Self::cross_product(dividend, [d, c], context);
        }
        let (f, g) = (space.embed(&dividend[0], context)?, space.embed(&c, context)?);
        let quotient = space.ring(context).exact_quotient(&f, &g)?.ok_or_else(|| {
            Error::undefined("the division is not exact, and this ring is no field, so it has no rational functions")
                .with_hint("`divmod(f, g)` gives a quotient and a remainder; a prime modulus gives a field")
        })?;
        Ok(space.value(quotient))
    }

    pub(super) fn power(&self, exponent: &Integer, context: &Context) -> Result<Value> {
        Self::of_coprime(
            &self.numerator.power(exponent, context)?,
            &self.denominator.power(exponent, context)?,
            context,
        )
    }
}
