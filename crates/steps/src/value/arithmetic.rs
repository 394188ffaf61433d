//! Sums, products, quotients and powers of values.

use std::borrow::Cow;

use algebra::domain::{Domain, Scalar, Surd};
use algebra::integer;
use algebra::mpoly::{MAX_EXPONENT, exponent_error};
use algebra::real::radical::Radical;
use algebra::ring::{Direct, Ring};
use kernel::{Context, Error, Result};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::coercion::no_inverse;
use super::{Decimal, Fraction, Space, Value};

/// The widest kind among some operands, which decides how they are combined.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Number,
    Polynomial,
    Fraction,
    Radical,
    Decimal,
}

fn level<'a>(operation: &str, operands: impl IntoIterator<Item = &'a Value>) -> Result<Level> {
    operands.into_iter().try_fold(Level::Number, |widest, operand| {
        let refusal = || error!(Argument, "bad-operand", operation, kind = operand.kind());
        Ok(widest.max(match operand.plain() {
            Value::Number(_) => Level::Number,
            Value::Polynomial(_) => Level::Polynomial,
            Value::Fraction(_) => Level::Fraction,
            Value::Radical(_) => Level::Radical,
            Value::Decimal(_) => Level::Decimal,
            // At school, square brackets and braces go around round ones.
            Value::List(items) | Value::Set(items) if items.len() == 1 && items[0].coefficients().is_some() => {
                return Err(refusal().with_hint(message!("hint-round-brackets")));
            }
            Value::Tuple(pair) if pair.len() == 2 && pair.iter().all(|item| item.as_constant().is_some()) => {
                return Err(refusal().with_hint(message!("hint-point-or-vector")));
            }
            Value::List(_) | Value::Tuple(_) => return Err(refusal().with_hint(message!("hint-item-by-item"))),
            Value::Point(_) => return Err(refusal().with_hint(message!("hint-point-operations"))),
            Value::Ideal(_) => return Err(refusal().with_hint(message!("hint-ideal-operations"))),
            Value::Set(_) => return Err(refusal().with_hint(message!("hint-set-operations"))),
            Value::Text(_) if operation == "add" => {
                return Err(error!(Argument, "text-added-to-other"));
            }
            _ => return Err(refusal()),
        }))
    })
}

/// Combines neighbours in rounds, so that the operands grow evenly.
fn balanced(mut values: Vec<Value>, empty: i64, join: impl Fn(&Value, &Value) -> Result<Value>) -> Result<Value> {
    while values.len() > 1 {
        let pairs = values.chunks(2).map(|pair| pair.get(1).map_or_else(|| Ok(pair[0].clone()), |b| join(&pair[0], b)));
        values = pairs.collect::<Result<_>>()?;
    }
    Ok(values
        .pop()
        .map_or(empty.into(), |value| if value.residue_ring().is_some() { value } else { value.plain().clone() }))
}

impl Value {
    pub fn is_zero(&self) -> bool {
        self.as_constant().is_some_and(Scalar::is_zero)
    }

    pub fn add(&self, other: &Self, context: &Context) -> Result<Self> {
        if self.is_array() || other.is_array() {
            return self.array_sum(other, context);
        }
        if let (Self::Number(a), Self::Number(b)) = (self.plain(), other.plain()) {
            if !(a.is_integer() && b.is_integer()) {
                context.check_bits((a.bits() + b.bits()) as f64)?;
            }
            return Ok(Self::Number(a.plus(b)));
        }
        if let (Self::Text(a), Self::Text(b)) = (self, other) {
            context.check_length((a.len() + b.len()) as f64)?;
            return Ok([&**a, &**b].concat().into());
        }
        if self.is_point() || other.is_point() {
            return self.add_points(other, context);
        }
        if self.as_ideal().or(other.as_ideal()).is_some() {
            return self.add_ideals(other, context);
        }
        if let Some(ring) = self.residue_ring().or(other.residue_ring()) {
            return ring.operate([self, other], Self::add, context);
        }
        match level("add", [self, other])? {
            Level::Decimal => Decimal::operate(self, other, context, |a, b| Ok(a.add(b))),
            Level::Radical => Self::with_radical([self, other], context, Radical::add).map(Self::from),
            Level::Fraction => Fraction::add(self, other, context),
            Level::Number | Level::Polynomial => Self::sum(vec![self.clone(), other.clone()], context),
        }
    }

    /// n terms cost n log n.
    pub fn sum(terms: Vec<Self>, context: &Context) -> Result<Self> {
        if terms.iter().any(Self::is_point) {
            return terms.iter().try_fold(Self::INFINITY, |sum, term| sum.add_points(term, context));
        }
        if terms.iter().any(Self::is_array) {
            return terms[1..].iter().try_fold(terms[0].clone(), |sum, term| sum.add(term, context));
        }
        if terms.iter().all(|term| matches!(term, Self::Text(_)))
            || terms.iter().any(Self::is_ideal_or_residue)
            || level("add", &terms)? != Level::Polynomial
            || terms.len() > 2
                && terms.iter().any(|term| term.as_polynomial().is_some_and(|f| f.as_compact().is_some()))
        {
            return balanced(terms, 0, |a, b| context.poll().and_then(|()| a.add(b, context)));
        }
        let space = Space::common(&Domain::Rationals, &terms)?;
        context.check_bytes(terms.len() as f64 * space.variables.len() as f64)?;
        if let [f, g] = &*terms {
            if let Some(pair) = f.compact_pair(g, context)? {
                return pair.sum(context);
            }
            return Ok(space.value(space.ring(context).add(&*space.embed(f, context)?, &*space.embed(g, context)?)));
        }
        let parts = terms.into_iter().map(|term| {
            context.poll()?;
            space.embed(&term, context).map(Cow::into_owned)
        });
        Ok(space.value(space.ring(context).sum(parts.collect::<Result<_>>()?)))
    }

    pub fn negate(&self, context: &Context) -> Result<Self> {
        if self.is_array() {
            return self.multiply(&(-1).into(), context);
        }
        match self.plain() {
            _ if self.residue_ring().is_some() => self.multiply(&(-1).into(), context),
            Self::Number(number) => Ok(Self::Number(number.negated())),
            Self::Polynomial(f) => Ok(match f.as_compact().zip(f.space().compact_ring()) {
                Some((compact, ring)) => f.space().compact_value(ring.negate(compact)),
                None => f.space().value(f.space().ring(context).negate(f.terms())),
            }),
            Self::Point(_) => self.multiply_point(&(-1).into(), context),
            other => level("negate", [other]).and_then(|_| other.multiply(&(-1).into(), context)),
        }
    }

    pub fn subtract(&self, other: &Self, context: &Context) -> Result<Self> {
        level("subtract", [self, other].into_iter().filter(|operand| !operand.is_array() && !operand.is_point()))?;
        self.add(&other.negate(context)?, context)
    }

    pub fn multiply(&self, other: &Self, context: &Context) -> Result<Self> {
        if self.is_array() || other.is_array() {
            return self.array_product(other, &Domain::Rationals, context);
        }
        if let (Self::Number(a), Self::Number(b)) = (self.plain(), other.plain()) {
            context.check_bits((a.bits() + b.bits()) as f64 - 1.0)?;
            return Ok(Self::Number(a.times(b)));
        }
        if self.is_point() || other.is_point() {
            return self.multiply_point(other, context);
        }
        if self.as_ideal().or(other.as_ideal()).is_some() {
            return self.multiply_ideals(other, context);
        }
        if let Some(ring) = self.residue_ring().or(other.residue_ring()) {
            return ring.operate([self, other], Self::multiply, context);
        }
        match level("multiply", [self, other])? {
            Level::Decimal => Decimal::operate(self, other, context, |a, b| Ok(a.multiply(b))),
            Level::Radical => Self::with_radical([self, other], context, Radical::multiply).map(Self::from),
            Level::Fraction => Fraction::multiply(self, other, context),
            Level::Number | Level::Polynomial => {
                if let Some(pair) = self.compact_pair(other, context)?
                    && let Some(product) = pair.product(context)?
                {
                    return Ok(product);
                }
                let space = Space::common(&Domain::Rationals, [self, other])?;
                let (f, g) = (space.embed(self, context)?, space.embed(other, context)?);
                Ok(space.value(space.ring(context).product(&f, &g)?))
            }
        }
    }

    pub fn product(factors: Vec<Self>, context: &Context) -> Result<Self> {
        level(
            "multiply",
            factors.iter().filter(|factor| !factor.is_array() && !factor.is_point() && factor.as_ideal().is_none()),
        )?;
        balanced(factors, 1, |a, b| context.poll().and_then(|()| a.multiply(b, context)))
    }

    pub fn reciprocal(&self, context: &Context) -> Result<Self> {
        Self::from(1).divide(self, context)
    }

    pub fn divide(&self, other: &Self, context: &Context) -> Result<Self> {
        if self.is_array() || other.is_array() {
            return self.array_quotient(other, context);
        }
        if let Some(ring) = self.residue_ring().or(other.residue_ring()).filter(|_| other.has_variable()) {
            return self.multiply(&ring.inverse(other, context)?, context);
        }
        match level("divide", [self, other])? {
            Level::Decimal => Decimal::operate(self, other, context, |a, b| Ok(a.multiply(&b.reciprocal()?))),
            Level::Radical if other.as_number().is_some() => self.multiply(&other.reciprocal(context)?, context),
            Level::Radical => {
                let quotient =
                    |a: &Radical, b: &Radical, context: &Context| a.multiply(&b.reciprocal(context)?, context);
                Self::with_radical([self, other], context, quotient).map(Self::from)
            }
            _ if other.as_constant().is_some() => {
                let domain = Space::common(&Domain::Rationals, [self, other])?.domain;
                let divisor = other.mapped_into(&domain, context)?;
                match divisor
                    .as_constant()
                    .map_or(Ok(None), |constant| algebra::field::inverse(&domain, constant, context))?
                {
                    Some(inverse) => self.multiply(&Self::element(&domain, inverse), context),
                    None if other.is_zero() && domain.is_finite() => {
                        let ring = Self::from(super::Structure::Domain(domain));
                        Err(error!(Undefined, "divisor-is-zero-in-ring", ring))
                    }
                    None if other.is_zero() => Err(Error::division_by_zero()),
                    None => Err(no_inverse(other, &domain)),
                }
            }
            _ => Fraction::divide(self, other, context),
        }
    }

    pub fn power(&self, exponent: &Integer, context: &Context) -> Result<Self> {
        if self.is_array() {
            return self.matrix_power(exponent, &Domain::Rationals, &mut |_, power, _| Ok(power), context);
        }
        if let Some(generators) = self.as_ideal() {
            return Self::ideal_power(generators, exponent, context);
        }
        if let Some(ring) = self.residue_ring().filter(|_| self.has_variable()) {
            return ring.power(self, exponent, context);
        }
        level("power", [self])?;
        if *exponent < 0 {
            return self.reciprocal(context)?.power(&exponent.as_neg(), context);
        }
        match self.plain() {
            Self::Number(number) => Ok(Self::Number(scalar_power(&Domain::Rationals, number, exponent, context)?)),
            Self::Polynomial(f) => {
                let space = f.space();
                if let Some(constant) = f.as_constant() {
                    return Ok(space.scalar(&scalar_power(&space.domain, constant, exponent, context)?));
                }
                let exponent = exponent.to_u64().filter(|&n| n <= MAX_EXPONENT).ok_or_else(exponent_error)?;
                Ok(space.value(space.ring(context).raise(f.terms(), exponent)?))
            }
            Self::Radical(radical) => Ok(radical.power(exponent, context)?.into()),
            Self::Fraction(fraction) => fraction.power(exponent, context),
            other => Decimal::power(other, exponent, context),
        }
    }

    /// A square root that is fit only for rounding, since square factors stay under the sign.
    pub fn unreduced_square_root(rational: &Rational) -> Self {
        let product = Integer::from(rational.numer() * rational.denom());
        let (radicand, outside) = match product.as_abs().is_perfect_square() {
            true => (product.clone().signum(), product.abs().sqrt()),
            false => (product, Integer::from(1)),
        };
        Self::Number(Surd::new(vec![(radicand, (outside, rational.denom()).into())]).into())
    }

    /// The exact square root of a rational.
    pub fn square_root(rational: &Rational, context: &Context) -> Result<Self> {
        let (mut radicand, mut outside) = (Integer::from(rational.cmp0() as i8), Integer::from(1));
        for part in [rational.numer().clone().abs(), rational.denom().clone()] {
            if part.is_perfect_square() {
                outside *= part.sqrt();
                continue;
            }
            for (prime, exponent) in integer::factor(&part, context)? {
                outside *= prime.clone().pow(exponent / 2);
                radicand *= prime.pow(exponent % 2);
            }
        }
        Ok(Self::Number(Surd::new(vec![(radicand, (outside, rational.denom()).into())]).into()))
    }
}

/// A power with a nonnegative exponent, refused before it grows past the limit.
pub(super) fn scalar_power(domain: &Domain, base: &Scalar, exponent: &Integer, context: &Context) -> Result<Scalar> {
    match (domain.is_finite(), base.to_rational()) {
        (true, Some(residue)) => {
            let ring = domain.ground();
            Ok(integer::power_modulo(residue.numer(), exponent, &ring.characteristic(), context)?.into())
        }
        (true, None) => domain.try_power(base, exponent, context),
        (false, Some(_)) if base.bits() <= 1 => {
            Ok(domain.power(base, if *exponent == 0 { 0 } else { 2 - u64::from(exponent.is_odd()) }))
        }
        (false, Some(rational)) => {
            let log = |n: &Integer| {
                let (mantissa, shift) = n.to_f64_exp();
                mantissa.abs().log2() + f64::from(shift)
            };
            let bits = (log(rational.numer()) + log(rational.denom())) * exponent.to_f64();
            let (rational, exponent) = (rational.into_owned(), exponent.to_u32_wrapping());
            context.large_number(bits, move || rational.pow(exponent).into())
        }
        (false, None) => {
            // Roots of unity and nilpotents stay small, so growth is measured on the way. Past this
            // size it is no passing effect, and doubles with each remaining bit.
            let settled = 4096
                + 4 * base.bits()
                + domain.extension().map_or(0, |extension| {
                    extension.ring.modulus().coefficients().iter().map(|c| 4 * c.bits() + 4).sum()
                });
            let mut result = domain.one();
            for bit in (0..exponent.significant_bits()).rev() {
                context.poll()?;
                if result.bits() > settled + 64 * u64::from(exponent.significant_bits()) {
                    context.check_bits(result.bits() as f64 * f64::from(bit + 1).exp2())?;
                }
                context.check_bits(2.0 * result.bits() as f64)?;
                result = domain.try_multiply(&result, &result, context)?;
                if exponent.get_bit(bit) {
                    result = domain.try_multiply(&result, base, context)?;
                }
            }
            Ok(result)
        }
    }
}
