//! Numbers that are written with roots, as values.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use algebra::domain::{Scalar, Surd};
use algebra::real::radical::{Radical, roots_in_radicals};
use algebra::upoly::Dense;
use kernel::{Context, Error, Result};
use rug::{Integer, Rational};

use super::{Decimal, Interval, Value};

/// A rational or a sum of square roots becomes that plain number.
impl From<Radical> for Value {
    fn from(radical: Radical) -> Self {
        radical.to_number().map_or_else(|| Self::Radical(Arc::new(radical)), Self::Number)
    }
}

/// Why a radical cannot meet this value.
pub(super) fn no_place(radical: &Value, other: Option<&Value>) -> Error {
    match other.and_then(Value::space) {
        Some(space) if space.domain.is_finite() => error!(Undefined, "root-in-residues", root = radical),
        _ => error!(Argument, "radical-as-coefficient", radical),
    }
}

impl Value {
    /// A number that needs more than square roots of rationals.
    pub fn as_radical(&self) -> Option<&Radical> {
        match self.plain() {
            Self::Radical(radical) => Some(radical),
            _ => None,
        }
    }

    /// Whether it is a rational, a sum of square roots or a radical.
    pub fn is_exact_number(&self) -> bool {
        matches!(self.plain(), Self::Number(_) | Self::Radical(_))
    }

    /// Whether it is an exact number, and real.
    pub fn is_exact_real(&self) -> bool {
        self.as_radical().map_or(self.as_number().is_some_and(|number| Surd::of(number).is_real()), Radical::is_real)
    }

    /// Any exact number, for the arithmetic of radicals.
    pub fn to_radical(&self, context: &Context) -> Result<Cow<'_, Radical>> {
        match self.plain() {
            Self::Radical(radical) => Ok(Cow::Borrowed(radical)),
            Self::Number(number) => Radical::of_number(number, context).map(Cow::Owned),
            other => Err(error!(Argument, "expected-exact-number", kind = other.kind())),
        }
    }

    /// An operation on two values, of which one at least is a radical.
    pub(super) fn with_radical<T>(
        pair: [&Self; 2],
        context: &Context,
        operation: fn(&Radical, &Radical, &Context) -> Result<T>,
    ) -> Result<T> {
        match pair.iter().position(|value| value.space().is_some()) {
            Some(other) => Err(no_place(pair[1 - other], Some(pair[other]))),
            None => operation(&*pair[0].to_radical(context)?, &*pair[1].to_radical(context)?, context),
        }
    }

    /// The listing order of two exact numbers, which for real ones is their order by size.
    pub(super) fn radical_order(&self, other: &Self) -> Ordering {
        kernel::indivisible(|context| Self::with_radical([self, other], context, Radical::compare))
    }

    /// The real root of a real number, which is the positive one for an even degree. A negative number has a square
    /// root, with I, and no other even root. A number that is not real gets its principal root.
    pub fn root(&self, degree: u32, context: &Context) -> Result<Self> {
        match self.as_rational() {
            _ if degree == 0 => Err(error!(Undefined, "root-of-degree-zero")),
            Some(rational) if degree == 2 => Self::square_root(&rational, context),
            _ if self.is_exact_number() => Ok(self.to_radical(context)?.root(degree, context)?.into()),
            _ => {
                let error = error!(Argument, "root-needs-number", kind = self.kind());
                Err(match self.space() {
                    Some(space) if space.domain.is_residues() && !self.has_variable() => {
                        error.with_hint(message!("hint-sqrtmod"))
                    }
                    _ => error,
                })
            }
        }
    }

    /// The power of [`Self::root`] that an exponent in lowest terms names.
    pub fn rational_power(&self, exponent: &Rational, context: &Context) -> Result<Self> {
        if *exponent.denom() == 1 {
            return self.power(exponent.numer(), context);
        }
        self.root(exponent.denom().to_u32().unwrap_or(u32::MAX), context)?.power(exponent.numer(), context)
    }

    /// That of an exact number: over Z, primitive, and with a positive leading coefficient.
    pub fn minimal_polynomial(&self, context: &Context) -> Result<Dense<Integer>> {
        Ok(self.to_radical(context)?.minimal_polynomial(context)?.into_owned())
    }

    /// Intervals around the real and the imaginary part of an exact number, which shrink as `bits` grows.
    pub fn enclosure(&self, bits: u32, context: &Context) -> Result<[Interval; 2]> {
        let bounds = match self.as_number() {
            Some(number) => <[Surd; 2]>::from(Surd::of(number).parts()).map(|part| part.enclosure(bits)),
            None => self.to_radical(context)?.enclose(bits, context)?,
        };
        Ok(bounds.map(|(low, high)| Interval::new(low, high)))
    }

    /// The roots of a polynomial that is irreducible over Q: the real ones ascending, and then the others.
    /// `None` if no formula fits it.
    pub fn roots_in_radicals(f: &Dense<Integer>, context: &Context) -> Result<Option<Vec<Self>>> {
        Ok(roots_in_radicals(f, context)?.map(|roots| roots.into_iter().map(Self::from).collect()))
    }
}

impl Decimal {
    /// Any exact number.
    pub fn of_exact(value: &Value, digits: u32, context: &Context) -> Result<Self> {
        match value.as_number() {
            Some(number) => Self::of_number(number, digits, context),
            None => Self::certified(digits, context, |bits| value.enclosure(bits, context).map(Into::into)),
        }
    }

    /// Orders a radical against an approximation or a residue, by its digits.
    pub(super) fn center_of_radical(value: &Value) -> Scalar {
        Self::center(&kernel::indivisible(|context| Self::of_exact(value, super::DEFAULT_DIGITS, context)).into())
    }
}
