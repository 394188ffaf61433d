//! Rational functions in lowest terms.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::field;
use algebra::fraction::{FunctionField, Parts, RationalFunction};
use algebra::ring::Ring;
use kernel::{Context, Result};
use rug::Integer;

use super::{AsValues, Space, Value};

/// The most terms of a quotient that is tried before a gcd, where the dividend has gaps.
const GAPPED_QUOTIENT: usize = 4000;

/// In the normal form of [`RationalFunction`].
#[derive(Clone, Debug, PartialEq)]
pub struct Fraction {
    space: Space,
    numerator: Value,
    denominator: Value,
}

impl Value {
    /// The numerator and denominator of a rational function; any other value over 1.
    pub fn fraction_parts(&self) -> [Self; 2] {
        match self.plain() {
            Self::Fraction(fraction) => fraction.parts().map(Self::clone),
            other => [other.clone(), 1.into()],
        }
    }
}

impl Fraction {
    pub fn space(&self) -> &Space {
        &self.space
    }

    pub fn parts(&self) -> [&Value; 2] {
        [&self.numerator, &self.denominator]
    }

    /// From the parts of a rational function of the algebra.
    pub(super) fn value(space: &Space, parts: Parts) -> Value {
        let [numerator, denominator] = parts.map(|part| space.value(part));
        if denominator.as_constant().is_some() {
            return numerator;
        }
        let space = Space::common(&Domain::Rationals, [&numerator, &denominator]).expect("both come from one space");
        Value::Fraction(Arc::new(Self { space, numerator, denominator }))
    }

    /// Works in the field that holds both values.
    fn combine(
        pair: [&Value; 2],
        context: &Context,
        operation: impl FnOnce(&FunctionField, &RationalFunction, &RationalFunction) -> Result<RationalFunction>,
    ) -> Result<Value> {
        let field = Space::common(&Domain::Rationals, pair)?.functions(context);
        Ok(field.value(&operation(&field, &field.entry(pair[0])?, &field.entry(pair[1])?)?))
    }

    pub(super) fn add(left: &Value, right: &Value, context: &Context) -> Result<Value> {
        Self::combine([left, right], context, |field, a, b| field.try_add(a, b, context))
    }

    pub(super) fn multiply(left: &Value, right: &Value, context: &Context) -> Result<Value> {
        Self::combine([left, right], context, |field, a, b| field.try_multiply(a, b, context))
    }

    pub(super) fn divide(left: &Value, right: &Value, context: &Context) -> Result<Value> {
        // A dividend in several variables is seldom divided unless that is exact, and a gcd would divide twice. With
        // more terms than its degree it leaves no gap that a vain quotient would have to fill.
        if let Some((f, g)) = left.as_polynomial().zip(right.as_polynomial())
            && let (terms, degrees) = (f.terms().len(), f.terms().degrees())
            && let has_gaps = degrees.iter().any(|&degree| degree >= terms as u64)
            && (degrees.len() > 1 || has_gaps)
            && f.space() == g.space()
            && field::is_field(&f.space().domain, context)?
            && let most = if has_gaps { terms.min(GAPPED_QUOTIENT) } else { usize::MAX }
            && let Some(quotient) = f.space().ring(context).short_quotient(f.terms(), g.terms(), most)?
        {
            return Ok(f.space().value(quotient));
        }
        Self::combine([left, right], context, |field, a, b| {
            if b.as_constant().is_some() {
                return field.divide_by_unit(a, b, context);
            }
            if field::is_field(&field.domain, context)? {
                return field.quotient(a, b);
            }
            let quotient = field.polynomials().exact_quotient(&field.parts(a)[0], &field.parts(b)[0])?;
            quotient
                .map(|quotient| field.polynomial(quotient))
                .ok_or_else(|| error!(Undefined, "no-rational-functions"))
        })
    }

    pub(super) fn power(&self, exponent: &Integer, context: &Context) -> Result<Value> {
        let field = self.space.functions(context);
        let power = |part: &Value| Result::Ok(self.space.embed(&part.power(exponent, context)?, context)?.into_owned());
        Ok(field.value(&field.of_coprime([power(&self.numerator)?, power(&self.denominator)?])?))
    }
}
