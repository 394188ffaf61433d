//! Rational functions as a ring. Constants take the quick way of their domain.

use std::sync::Arc;

use kernel::{Context, Error, Result};
use rug::Integer;

use super::RationalFunction::{Constant, Quotient};
use super::{FunctionField, RationalFunction};
use crate::domain::{Domain, Scalar, scaled};
use crate::field;
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::{Convolution, Dense, DenseRing, Division, division};

impl Ring for FunctionField<'_> {
    type Element = RationalFunction;

    fn zero(&self) -> RationalFunction {
        Constant(Scalar::ZERO)
    }

    fn is_zero(&self, a: &RationalFunction) -> bool {
        a.as_constant().is_some_and(Scalar::is_zero)
    }

    fn small(&self, n: i64) -> RationalFunction {
        Constant(self.domain.small(n))
    }

    fn integer(&self, n: &Integer) -> RationalFunction {
        Constant(self.domain.integer(n))
    }

    fn characteristic(&self) -> Integer {
        self.domain.characteristic()
    }

    fn negate(&self, a: &RationalFunction) -> RationalFunction {
        match a {
            Constant(a) => Constant(self.domain.negate(a)),
            Quotient(parts) => Quotient(Arc::new([self.polynomials().negate(&parts[0]), parts[1].clone()])),
        }
    }

    fn try_add(&self, a: &RationalFunction, b: &RationalFunction, _: &Context) -> Result<RationalFunction> {
        match (a, b) {
            (Constant(a), Constant(b)) => Ok(Constant(self.domain.add(a, b))),
            _ => self.sum(&self.parts(a), &self.parts(b)),
        }
    }

    fn try_multiply(&self, a: &RationalFunction, b: &RationalFunction, context: &Context) -> Result<RationalFunction> {
        match (a, b) {
            (Constant(a), Constant(b)) => self.domain.try_multiply(a, b, context).map(Constant),
            _ => self.product(&self.parts(a), self.parts(b).each_ref()),
        }
    }

    fn try_inverse(&self, a: &RationalFunction, context: &Context) -> Result<Option<RationalFunction>> {
        match a {
            Constant(a) => Ok(self.domain.try_inverse(a, context)?.map(Constant)),
            Quotient(parts) => field::is_field(&self.domain, context)?
                .then(|| self.of_coprime([parts[1].clone(), parts[0].clone()]))
                .transpose(),
        }
    }

    fn try_add_scaled(
        &self,
        target: &mut [RationalFunction],
        source: &[RationalFunction],
        factor: &RationalFunction,
        context: &Context,
    ) -> Result<()> {
        let length = target.len().min(source.len());
        if let (Domain::Extension(_), Some(factor)) = (&self.domain, factor.as_constant())
            && let (Some(mut sums), Some(terms)) =
                (RationalFunction::constants(&target[..length]), RationalFunction::constants(&source[..length]))
        {
            self.domain.try_add_scaled(&mut sums, &terms, factor, context)?;
            target.iter_mut().zip(sums).for_each(|(entry, sum)| *entry = Constant(sum));
            return Ok(());
        }
        target.iter_mut().zip(source).try_for_each(|(sum, term)| self.try_add_product(sum, term, factor, context))
    }

    /// Fraction-free methods divide exactly, so that is tried before any gcd.
    fn divide_exact(
        &self,
        a: &RationalFunction,
        b: &RationalFunction,
        context: &Context,
    ) -> Result<Option<RationalFunction>> {
        if let (Constant(a), Constant(b)) = (a, b) {
            if let Some((a, b)) = a.to_integer().zip(b.to_integer()).filter(|_| self.domain == Domain::Rationals)
                && let Some(whole) = Integers.divide_exact(&a, &b, context)?
            {
                return Ok(Some(Constant(whole.into())));
            }
            return Ok(self.domain.divide_exact(a, b, context)?.map(Constant));
        }
        if b.as_constant().is_some() || !field::is_field(&self.domain, context)? {
            return self.try_inverse(b, context)?.map(|inverse| self.try_multiply(a, &inverse, context)).transpose();
        }
        let ([f, f_below], [g, g_below]) = (&*self.parts(a), &*self.parts(b));
        if f_below.is_constant()
            && g_below.is_constant()
            && let Some(quotient) = self.polynomials().exact_quotient(f, g)?
        {
            return Ok(Some(self.polynomial(quotient)));
        }
        self.quotient(a, b).map(Some)
    }

    fn reciprocal(&self, a: &RationalFunction, context: &Context) -> Result<RationalFunction> {
        self.try_inverse(a, context)?.ok_or_else(|| match a {
            Constant(scalar) if scalar.is_zero() => Error::division_by_zero(),
            _ => (self.no_inverse)(self, a),
        })
    }
}

impl Convolution for FunctionField<'_> {
    fn polynomial_division(
        &self,
        f: Dense<RationalFunction>,
        g: &Dense<RationalFunction>,
        inverse: &RationalFunction,
        context: &Context,
    ) -> Result<Division<RationalFunction>> {
        if let Some(inverse) = inverse.as_constant()
            && let Some(ring) = scaled::with_long_fractions(&self.domain, inverse)
            && let (Some(f), Some(g)) =
                (RationalFunction::constants(f.coefficients()), RationalFunction::constants(g.coefficients()))
        {
            let [f, g] = [f, g].map(|scalars| ring.polynomials().polynomial(scalars));
            let parts: [_; 2] = scaled::divide(ring, f, &g, inverse, context)?.into();
            return Ok(parts.map(|part| DenseRing::new(self.clone()).map(&part, |c| Constant(c.clone()))).into());
        }
        division::by_unit_leading(self, f, g, inverse, context)
    }
}
