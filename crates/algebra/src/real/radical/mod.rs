//! Numbers that are written with roots, and their exact arithmetic.
//! Source: a number with nested roots is known by its minimal polynomial and its place among the zeros of that;
//! Loos, Computing in algebraic extensions (1982).
//! Cost: formal without nested roots. With them, factoring and isolating in degree m·n for operands of degrees m and n.

mod enclosure;
mod formulas;
mod minimal;
mod roots;
mod sum;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::cmp::Ordering;

use enclosure::single_out;
pub use formulas::{Formula, roots_in_radicals};
use kernel::{Context, Result};
use rug::{Integer, Rational};
pub use sum::{Monomial, Sum};

use super::{Ball, Bounds, Conjugates, Root, Zero, rational_factors};
use crate::domain::{Scalar, Typed};
use crate::ring::Integers;
use crate::upoly::Dense;

/// The terms of one number, with those under its roots.
const MAX_LENGTH: usize = 20_000;
const MAX_DEPTH: usize = 32;
/// Numbers that are not real are listed by their real parts, which count as equal when they agree this far.
const LISTING_BITS: i64 = 1024;

/// From the polynomials of two numbers to one that vanishes at their sum, or at their product.
type Composition = fn([&Dense<Integer>; 2], &Context) -> Result<Dense<Scalar>>;

/// A zero of a minimal polynomial, and its place among them.
#[derive(Clone, Debug)]
struct Identity {
    root: Root,
    place: usize,
}

#[derive(Clone, Debug)]
pub struct Radical {
    form: Sum,
    /// For a form with nested roots. It is then no sum of square roots of degree up to 16.
    identity: Option<Identity>,
}

impl PartialEq for Radical {
    fn eq(&self, other: &Self) -> bool {
        kernel::indivisible(|context| self.equals(other, context))
    }
}

fn check_size(form: &Sum) -> Result<()> {
    if form.length() > MAX_LENGTH || form.depth() > MAX_DEPTH {
        return Err(error!(Limit, "radical-length-limit", terms = MAX_LENGTH, depth = MAX_DEPTH));
    }
    form.check_indices()
}

/// Which of the zeros of its minimal polynomial a form is.
fn place_among(form: &Sum, zeros: &mut [Zero], context: &Context) -> Result<usize> {
    form.place_among(zeros.len(), |index, bits| zeros[index].ball(bits as u32, context), context)
}

impl Radical {
    /// A rational or a sum of square roots.
    pub fn of_number(number: &Scalar, context: &Context) -> Result<Self> {
        Sum::of_number(number, context).map(Self::plain)
    }

    fn plain(form: Sum) -> Self {
        Self { form, identity: None }
    }

    fn of_zero(form: Sum, zero: Zero, place: usize, context: &Context) -> Result<Self> {
        match zero {
            _ if !form.is_nested() => Ok(Self::plain(form)),
            Zero::Exact(number) => Self::of_number(&number, context),
            Zero::Isolated(root) => Ok(Self { form, identity: Some(Identity { root, place }) }),
        }
    }

    /// The number with this form, given a way to a rational polynomial that vanishes there.
    fn settled(form: Sum, vanishing: impl FnOnce() -> Result<Dense<Scalar>>, context: &Context) -> Result<Self> {
        check_size(&form)?;
        if !form.is_nested() {
            return Ok(Self::plain(form));
        }
        let factors = rational_factors(&vanishing()?, context)?;
        let own = single_out(factors.len(), |bits, candidates| {
            let ball = form.ball(bits, context)?;
            let step = |value: Ball, next: &Integer| value.multiply(&ball).add(&Ball::integer(next.clone()));
            let value = |index: usize| factors[index].0.coefficients().iter().rev().fold(Ball::default(), step);
            candidates.iter().map(|&index| context.poll().map(|()| value(index).may_be_zero())).collect()
        })?;
        let mut zeros = Conjugates::of(&factors[own].0, context)?.zeros;
        let place = place_among(&form, &mut zeros, context)?;
        Self::of_zero(form, zeros.swap_remove(place), place, context)
    }

    /// As it is written.
    pub fn form(&self) -> &Sum {
        &self.form
    }

    /// The rational or the sum of square roots that it is, if any.
    pub fn to_number(&self) -> Option<Scalar> {
        self.form.to_number()
    }

    /// About how many bits it takes to write.
    pub fn bits(&self) -> f64 {
        self.form.bits() * self.form.length() as f64
    }

    pub fn is_real(&self) -> bool {
        self.identity.as_ref().map_or_else(|| !self.form.has_imaginary_unit(), |identity| identity.root.is_real())
    }

    /// Over Z, primitive and with a positive leading coefficient.
    pub fn minimal_polynomial(&self, context: &Context) -> Result<Cow<'_, Dense<Integer>>> {
        match &self.identity {
            Some(identity) => Ok(Cow::Borrowed(identity.root.polynomial())),
            None => minimal::of_plain(&self.form, context).map(Cow::Owned),
        }
    }

    /// Bounds on the real and the imaginary part, which shrink as `bits` grows. A rational part is given exactly.
    pub fn enclose(&self, bits: u32, context: &Context) -> Result<[Bounds; 2]> {
        if let Some(identity) = &self.identity {
            return identity.root.clone().enclose(bits, context);
        }
        let [real, imaginary] = self.form.parts().map(|part| {
            if let Some(rational) = part.to_number().as_ref().and_then(Scalar::to_rational) {
                return Ok((rational.clone().into_owned(), rational.into_owned()));
            }
            let [bounds, _] = part.ball(bits.into(), context)?.bounds();
            Result::Ok(bounds)
        });
        Ok([real?, imaginary?])
    }

    fn combined(&self, other: &Self, form: Sum, vanishing: Composition, context: &Context) -> Result<Self> {
        let both = || vanishing([&*self.minimal_polynomial(context)?, &*other.minimal_polynomial(context)?], context);
        Self::settled(form, both, context)
    }

    fn plus(&self, other: &Self, context: &Context) -> Result<Self> {
        self.combined(other, self.form.plus(&other.form), minimal::of_sum, context)
    }

    fn times(&self, other: &Self, context: &Context) -> Result<Self> {
        self.combined(other, self.form.times(&other.form, context)?, minimal::of_product, context)
    }

    fn scaled(&self, factor: impl Into<Rational>, context: &Context) -> Result<Self> {
        self.times(&Self::plain(factor.into().into()), context)
    }

    /// From a₀ + a₁·α + … = 0 comes 1/α = −(a₁ + a₂·α + …)/a₀.
    fn inverse(&self, context: &Context) -> Result<Self> {
        if self.form.is_zero() {
            return Err(kernel::Error::division_by_zero());
        }
        if let Some(form) = self.form.reciprocal_of_term() {
            return Ok(Self::plain(form));
        }
        let f = self.minimal_polynomial(context)?;
        let mut coefficients = Vec::from_iter(f.coefficients().iter().map(Scalar::from));
        let form = self.form.put_into(&coefficients[1..], context)?.scaled((-1, &f.coefficients()[0]));
        coefficients.reverse();
        Self::settled(form, || Ok(formulas::RATIONAL.polynomial(coefficients)), context)
    }

    pub fn add(&self, other: &Self, context: &Context) -> Result<Self> {
        self.plus(other, context)?.shortened(context)
    }

    pub fn multiply(&self, other: &Self, context: &Context) -> Result<Self> {
        self.times(other, context)?.shortened(context)
    }

    pub fn reciprocal(&self, context: &Context) -> Result<Self> {
        self.inverse(context)?.shortened(context)
    }

    /// With an exponent that is not negative.
    pub fn power(&self, exponent: &Integer, context: &Context) -> Result<Self> {
        let vanishing = || minimal::of_power(&*self.minimal_polynomial(context)?, exponent, context);
        Self::settled(self.form.power(exponent, check_size, context)?, vanishing, context)?.shortened(context)
    }

    pub fn conjugate(&self, context: &Context) -> Result<Self> {
        let vanishing = || Ok(Integers.scalar_dense(self.minimal_polynomial(context)?.into_owned()));
        if self.is_real() { Ok(self.clone()) } else { Self::settled(self.form.conjugate(), vanishing, context) }
    }

    pub fn absolute(&self, context: &Context) -> Result<Self> {
        if self.is_real() {
            return if self.sign(context)?.is_lt() { self.scaled(-1, context) } else { Ok(self.clone()) };
        }
        self.multiply(&self.conjugate(context)?, context)?.root(2, context)
    }

    fn sign(&self, context: &Context) -> Result<Ordering> {
        self.compare(&Self::plain(Sum::default()), context)
    }

    /// Balls can only show that two numbers differ. That they are equal follows from their forms or their polynomials.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        let (identity, plain) = match (&self.identity, &other.identity) {
            (None, None) => return Ok(self.form == other.form),
            (Some(a), Some(b)) => return Ok(a.place == b.place && a.root.polynomial() == b.root.polynomial()),
            (Some(identity), None) => (identity, &other.form),
            (None, Some(identity)) => (identity, &self.form),
        };
        let f = identity.root.polynomial();
        // The field of its terms lies in that of the number, its conjugate and i.
        if !plain.ball(64, context)?.subtract(identity.root.clone().refine(64, context)?).may_be_zero()
            || plain.dimension(2 * f.degree() * f.degree()).is_none()
            || !plain.put_into(Integers.scalar_dense(f.clone()).coefficients(), context)?.is_zero()
        {
            return Ok(false);
        }
        Ok(place_among(plain, &mut Conjugates::of(f, context)?.zeros, context)? == identity.place)
    }

    /// Real numbers by size. Others are listed by the real part, and then by the imaginary part.
    pub fn compare(&self, other: &Self, context: &Context) -> Result<Ordering> {
        if self.equals(other, context)? {
            return Ok(Ordering::Equal);
        }
        let (difference, is_real) = (self.form.minus(&other.form), self.is_real() && other.is_real());
        let mut bits = 64;
        loop {
            let Ball { real, imaginary, radius, .. } = difference.ball(bits, context)?;
            if real.cmp_abs(&radius).is_gt() {
                return Ok(real.cmp0());
            }
            if !is_real && bits >= LISTING_BITS && imaginary.cmp_abs(&radius).is_gt() {
                return Ok(imaginary.cmp0());
            }
            bits *= 2;
        }
    }
}
