//! Approximations that know their error, so that every printed digit is right.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use algebra::domain::{Scalar, Surd};
use algebra::integer::radix::log2;
use kernel::{Context, Error, Result};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{Interval, Value};

pub const DEFAULT_DIGITS: u32 = 10;
/// Kept beyond the printed digits, so that further arithmetic has some to lose.
const GUARD_BITS: u32 = 96;

/// A box in the complex plane that holds the true value. A part that is exactly zero is not printed.
#[derive(Clone, Debug, PartialEq)]
pub struct Decimal {
    pub real: Interval,
    pub imaginary: Interval,
    pub digits: u32,
}

/// ±d.ddd·10^exponent.
#[derive(Clone, Debug, PartialEq)]
pub struct Rounded {
    pub negative: bool,
    pub digits: String,
    pub exponent: i64,
}

/// The signed digits and the exponent of a nonzero rational, to the nearest, ties away from zero.
/// `powers` keeps those of ten, which both ends of an interval need.
fn round(value: &Rational, digits: u32, powers: &mut BTreeMap<u32, Integer>) -> (Integer, i64) {
    let mut ten = |power: i64| {
        powers.entry(power.max(0) as u32).or_insert_with_key(|&power| Integer::from(10).pow(power)).clone()
    };
    // Never too high: the logarithms are below 2^32, and so right to within 2^-20.
    let bits = log2(value.numer()) - log2(value.denom()) - 1e-3;
    let mut exponent = (bits * std::f64::consts::LOG10_2).floor() as i64;
    let bound = ten(digits.into());
    loop {
        let shift = i64::from(digits) - 1 - exponent;
        let (above, below) = (value.numer() * ten(shift), value.denom() * ten(-shift));
        let scaled = match below.is_power_of_two() {
            true => (((above.abs() << 1u32) + &below) >> below.significant_bits()) * value.cmp0() as i8,
            false => above.div_rem_round(below).0,
        };
        if scaled.cmp_abs(&bound).is_lt() {
            return (scaled, exponent);
        }
        exponent += 1;
    }
}

/// What both ends round to, if they agree.
fn round_ends(interval: &Interval, digits: u32) -> Option<(Integer, i64)> {
    let powers = &mut BTreeMap::new();
    let [low, high] = [&interval.low, &interval.high].map(|end| (*end != 0).then(|| round(end, digits, powers)));
    low.filter(|low| Some(low) == high.as_ref())
}

impl Rounded {
    /// As many of the digits as are certain. `None` when not even the first is.
    pub fn of(interval: &Interval, digits: u32) -> Option<Self> {
        if interval.contains_zero() {
            return None;
        }
        let width = Rational::from(&interval.high - &interval.low) / interval.middle();
        let known = f64::from(width.denom().significant_bits()) - f64::from(width.numer().significant_bits());
        let most = if width == 0 { digits } else { digits.min((known * std::f64::consts::LOG10_2 + 2.0) as u32) };
        let (scaled, exponent) = (1..=most).rev().find_map(|digits| round_ends(interval, digits))?;
        Some(Self { negative: scaled < 0, digits: scaled.abs().to_string(), exponent })
    }
}

pub(super) fn precision(digits: u32) -> u32 {
    (f64::from(digits) * std::f64::consts::LOG2_10) as u32 + GUARD_BITS
}

/// The size of the numbers that an enclosure of this precision is worked out with.
fn working_bits(precision: u32) -> f64 {
    4.0 * f64::from(precision)
}

impl Decimal {
    /// Calls `enclose` with ever more bits, for the real and imaginary part, until all the digits are
    /// certain. A part that is exactly zero, or exactly on a rounding tie, must be given exactly.
    pub fn certified(
        digits: u32,
        context: &Context,
        mut enclose: impl FnMut(u32) -> Result<(Interval, Interval)>,
    ) -> Result<Self> {
        let mut bits = precision(digits);
        loop {
            context.poll()?;
            context.check_bits(working_bits(bits))?;
            let (real, imaginary) = enclose(bits)?;
            let settled = context.detached(working_bits(bits), move || {
                let is_certain = Self::is_certain(&real, digits) && Self::is_certain(&imaginary, digits);
                is_certain.then_some(Self { real, imaginary, digits })
            })?;
            if let Some(decimal) = settled {
                return Ok(decimal);
            }
            bits *= 2;
        }
    }

    /// As [`Decimal::certified`], for an enclosure that takes a few GMP calls, which cannot poll.
    pub fn of_formula(
        argument: &Scalar,
        digits: u32,
        context: &Context,
        enclose: fn(&Scalar, u32) -> (Interval, Interval),
    ) -> Result<Self> {
        Self::certified(digits, context, |bits| {
            let argument = argument.clone();
            context.detached(working_bits(bits), move || enclose(&argument, bits))
        })
    }

    pub(super) fn is_certain(part: &Interval, digits: u32) -> bool {
        part.is_zero() || round_ends(part, digits).is_some()
    }

    /// An integer, rational or sum of square roots.
    pub fn of_number(number: &Scalar, digits: u32, context: &Context) -> Result<Self> {
        Self::of_formula(number, digits, context, enclose)
    }

    fn of_value(value: &Value, digits: u32) -> Result<Self> {
        match value.plain() {
            Value::Decimal(decimal) => Ok(Self { digits, ..(**decimal).clone() }),
            Value::Number(number) => {
                let (real, imaginary) = enclose(number, precision(digits) + 2 * number.bits().min(1 << 24) as u32);
                Ok(Self { real, imaginary, digits })
            }
            Value::Radical(_) => Ok(kernel::indivisible(|context| Self::of_exact(value, digits, context))),
            other => Err(error!(Argument, "approximation-combined", kind = other.kind())),
        }
    }

    /// The sum, product or quotient of two values, one of them an approximation.
    pub(super) fn operate(
        a: &Value,
        b: &Value,
        context: &Context,
        operation: fn(&Self, &Self) -> Result<Self>,
    ) -> Result<Value> {
        let (bits, a, b) = (working_bits(precision(Self::common_digits(a, b))), a.clone(), b.clone());
        context.large_number(bits, move || Self::combine(&a, &b, operation))?
    }

    fn common_digits(a: &Value, b: &Value) -> u32 {
        [a, b].iter().filter_map(|value| Some(value.as_decimal()?.digits)).min().unwrap_or(DEFAULT_DIGITS)
    }

    fn combine(a: &Value, b: &Value, operation: impl Fn(&Self, &Self) -> Result<Self>) -> Result<Value> {
        let digits = Self::common_digits(a, b);
        let result = operation(&Self::of_value(a, digits)?, &Self::of_value(b, digits)?)?;
        let [real, imaginary] = [result.real, result.imaginary].map(|part| part.shortened(2 * precision(digits)));
        Ok(Self { real, imaginary, digits }.into())
    }

    pub(super) fn add(&self, other: &Self) -> Self {
        Self { real: self.real.add(&other.real), imaginary: self.imaginary.add(&other.imaginary), digits: self.digits }
    }

    pub(super) fn multiply(&self, other: &Self) -> Self {
        let real = self.real.multiply(&other.real).add(&self.imaginary.multiply(&other.imaginary).negate());
        let imaginary = self.real.multiply(&other.imaginary).add(&self.imaginary.multiply(&other.real));
        Self { real, imaginary, digits: self.digits }
    }

    fn norm(&self) -> Interval {
        self.real.multiply(&self.real).add(&self.imaginary.multiply(&self.imaginary))
    }

    pub(super) fn reciprocal(&self) -> Result<Self> {
        let scale = self.norm().reciprocal().ok_or_else(|| error!(Undefined, "divisor-may-be-zero"))?;
        Ok(Self {
            real: self.real.multiply(&scale),
            imaginary: self.imaginary.multiply(&scale).negate(),
            digits: self.digits,
        })
    }

    pub fn absolute(&self) -> Self {
        let norm = self.norm();
        let bits = precision(self.digits) + norm.high.denom().significant_bits();
        let real = match () {
            () if self.imaginary.is_zero() && self.real.low >= 0 => self.real.clone(),
            () if self.imaginary.is_zero() && self.real.high <= 0 => self.real.negate(),
            () => norm.root(2, bits),
        };
        Self { real, imaginary: Interval::default(), digits: self.digits }
    }

    pub(super) fn power(base: &Value, exponent: &Integer, context: &Context) -> Result<Value> {
        context.check_bits(Self::center(base).bits() as f64 * exponent.to_f64())?;
        let mut result = Value::from(1);
        for bit in (0..exponent.significant_bits()).rev() {
            context.poll()?;
            result = result.multiply(&result, context)?;
            if exponent.get_bit(bit) {
                result = result.multiply(base, context)?;
            }
        }
        Ok(result)
    }

    /// The middle of an approximation, or a constant itself.
    pub(super) fn center(value: &Value) -> Scalar {
        match value.as_decimal() {
            Some(decimal) => {
                Surd::new(vec![(1.into(), decimal.real.middle()), ((-1).into(), decimal.imaginary.middle())]).into()
            }
            None if value.as_radical().is_some() => Self::center_of_radical(value),
            None => value.as_constant().cloned().unwrap_or(Scalar::ZERO),
        }
    }

    fn difference(a: &Value, b: &Value) -> Result<Self> {
        let minus_one = Self::of_value(&(-1).into(), DEFAULT_DIGITS)?;
        let difference = Self::combine(a, b, |a, b| Ok(a.add(&b.multiply(&minus_one))))?;
        Self::of_value(&difference, DEFAULT_DIGITS)
    }

    pub(super) fn equal(a: &Value, b: &Value) -> Result<bool> {
        let Self { real, imaginary, .. } = Self::difference(a, b)?;
        match (real.contains_zero() && imaginary.contains_zero(), real.is_zero() && imaginary.is_zero()) {
            (true, false) => Err(too_close()),
            (_, exactly) => Ok(exactly),
        }
    }

    pub(super) fn compare(a: &Value, b: &Value) -> Result<Ordering> {
        let Self { real, imaginary, .. } = Self::difference(a, b)?;
        if !imaginary.is_zero() {
            return Err(error!(Argument, "complex-unordered"));
        }
        if real.low.cmp0() == real.high.cmp0() { Ok(real.low.cmp0()) } else { Err(too_close()) }
    }
}

fn too_close() -> Error {
    error!(Undefined, "approximations-too-close")
}

fn enclose(number: &Scalar, bits: u32) -> (Interval, Interval) {
    let (real, imaginary) = Surd::of(number).parts();
    let [real, imaginary] = [real, imaginary].map(|part| part.enclosure(bits));
    (Interval::new(real.0, real.1), Interval::new(imaginary.0, imaginary.1))
}

impl Value {
    pub fn as_decimal(&self) -> Option<&Decimal> {
        match self.plain() {
            Self::Decimal(decimal) => Some(decimal),
            _ => None,
        }
    }
}
