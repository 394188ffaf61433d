//! Between values and the algebra's rational functions, for coefficients and matrices that hold parameters.

use std::ops::Range;
use std::sync::Arc;

use algebra::domain::{Domain, Scalar};
use algebra::fraction::{FunctionField, Parts, RationalFunction};
use algebra::mpoly::Sparse;
use algebra::ring::Ring;
use algebra::symbol::Symbol;
use algebra::upoly::{Dense, DenseRing};
use kernel::{Context, Result};

use super::{Arranged, Form, Fraction, Space, Value, coercion};

impl Space {
    /// The rational functions in its variables, which are put in natural order as those of a value are.
    pub fn functions<'a>(&self, context: &'a Context) -> FunctionField<'a> {
        let mut variables = self.variables.clone();
        if !variables.is_sorted() {
            kernel::Sorting::order(Arc::make_mut(&mut variables));
        }
        let no_inverse =
            |field: &FunctionField, a: &RationalFunction| coercion::no_inverse(&field.value(a), &field.domain);
        FunctionField { domain: self.domain.clone(), variables, context, no_inverse }
    }
}

pub trait AsValues {
    /// The space of the numerators and denominators.
    fn space(&self) -> Space;
    /// A number, polynomial or rational function that maps into this ring.
    fn entry(&self, value: &Value) -> Result<RationalFunction>;
    fn entries(&self, values: &[Value]) -> Result<Vec<RationalFunction>>;
    fn value(&self, entry: &RationalFunction) -> Value;
    fn values(&self, entries: &[RationalFunction]) -> Value;
    fn matrix(&self, rows: &[Vec<RationalFunction>]) -> Value;
    /// A value as a polynomial in one of its variables, which no denominator may hold.
    fn split(&self, value: &Value, variable: &Symbol) -> Result<Dense<RationalFunction>>;
    /// The coefficients of some powers of one variable of a polynomial in this space.
    fn coefficients(&self, space: &Space, f: &Sparse, main: usize, powers: Range<u64>)
    -> Result<Vec<RationalFunction>>;
    /// The inverse of [`Self::split`].
    fn join(&self, f: &Dense<RationalFunction>, variable: &Symbol) -> Result<Value>;
    /// As [`Self::join`], but it prints by powers of the variable.
    fn collected(&self, f: &Dense<RationalFunction>, variable: &Symbol) -> Result<Value>;
}

impl AsValues for FunctionField<'_> {
    fn space(&self) -> Space {
        Space::new(self.polynomials().base, self.variables.clone())
    }

    fn entry(&self, value: &Value) -> Result<RationalFunction> {
        let mapped;
        let value = match value.plain() {
            Value::Number(Scalar::Small(n)) => return Ok(self.small(*n)),
            Value::Number(Scalar::Big(n)) => return Ok(self.integer(n)),
            Value::Number(fraction @ Scalar::Fraction(_)) if self.domain == Domain::Rationals => {
                return Ok(RationalFunction::Constant(fraction.clone()));
            }
            own if self.domain == Domain::Integers || own.space().is_some_and(|space| space.domain == self.domain) => {
                own
            }
            other => {
                mapped = other.mapped_into(&self.domain, self.context)?;
                &mapped
            }
        };
        let embed = |part| Result::Ok(self.space().embed(part, self.context)?.into_owned());
        Ok(match value {
            Value::Fraction(fraction) => {
                RationalFunction::Quotient(Arc::new([embed(fraction.parts()[0])?, embed(fraction.parts()[1])?]))
            }
            _ => value
                .as_constant()
                .cloned()
                .map(RationalFunction::Constant)
                .map_or_else(|| embed(value).map(|f| self.polynomial(f)), Ok)?,
        })
    }

    fn entries(&self, values: &[Value]) -> Result<Vec<RationalFunction>> {
        values.iter().map(|value| self.entry(value)).collect()
    }

    fn value(&self, entry: &RationalFunction) -> Value {
        match entry {
            RationalFunction::Constant(scalar) => Value::element(&self.domain, scalar.clone()),
            RationalFunction::Quotient(parts) => Fraction::value(&self.space(), Parts::clone(parts)),
        }
    }

    fn values(&self, entries: &[RationalFunction]) -> Value {
        Value::list(entries.iter().map(|entry| self.value(entry)))
    }

    fn matrix(&self, rows: &[Vec<RationalFunction>]) -> Value {
        Value::list(rows.iter().map(|row| self.values(row)))
    }

    fn split(&self, value: &Value, variable: &Symbol) -> Result<Dense<RationalFunction>> {
        let ring = DenseRing::new(self.clone());
        let [numerator, denominator] = value.fraction_parts();
        if denominator.space().is_some_and(|space| space.index(variable).is_some()) {
            return Err(error!(Argument, "expected-polynomial-in", variable));
        }
        let space = Space::common(&self.domain, [&numerator, &variable.into()])?;
        let (terms, main) = (space.embed(&numerator, self.context)?, space.index(variable).unwrap_or(0));
        self.context.check_bytes(terms.degree(main) as f64 * 4.0 * size_of::<RationalFunction>() as f64)?;
        let f = ring.polynomial(self.coefficients(&space, &terms, main, 0..terms.degree(main) + 1)?);
        if denominator.as_constant().is_some() {
            return Ok(f);
        }
        ring.try_scale(&f, &self.reciprocal(&self.entry(&denominator)?, self.context)?, self.context)
    }

    fn coefficients(
        &self,
        space: &Space,
        f: &Sparse,
        main: usize,
        powers: Range<u64>,
    ) -> Result<Vec<RationalFunction>> {
        let mut entries = vec![self.zero(); (powers.end - powers.start) as usize];
        let place = |power: u64| powers.contains(&power).then(|| (power - powers.start) as usize);
        if space.variables.len() == 1 {
            for (term, coefficient) in f.coefficients().iter().enumerate() {
                let Some(place) = place(f.exponent(term, 0)) else { continue };
                entries[place] = RationalFunction::Constant(coefficient.clone());
            }
        } else {
            for (power, part) in space.ring(self.context).collect(f, main) {
                let Some(place) = place(power) else { continue };
                entries[place] = self.entry(&space.value(part))?;
            }
        }
        Ok(entries)
    }

    fn join(&self, f: &Dense<RationalFunction>, variable: &Symbol) -> Result<Value> {
        let space = Space::new(self.domain.clone(), [variable.clone()]);
        if let Some(scalars) = RationalFunction::constants(f.coefficients()) {
            return Ok(space.owned_dense(space.dense_ring().polynomial(scalars)));
        }
        let terms = f.coefficients().iter().zip(0..).filter(|(entry, _)| !self.is_zero(entry)).map(|(entry, power)| {
            let monomial = space.ring(self.context).monomial(self.domain.one(), &[(0, power)]);
            self.value(entry).multiply(&space.value(monomial), self.context)
        });
        Value::sum(terms.collect::<Result<_>>()?, self.context)
    }

    fn collected(&self, f: &Dense<RationalFunction>, variable: &Symbol) -> Result<Value> {
        let value = self.join(f, variable)?;
        if f.len() < 2 || f.coefficients().iter().all(|entry| entry.as_constant().is_some()) {
            return Ok(value);
        }
        let terms = f.coefficients().iter().enumerate().rev().filter(|(_, entry)| !self.is_zero(entry));
        let powers = terms.map(|(power, entry)| (self.value(entry), variable.into(), power as i64));
        Ok(Arranged { value, form: Form::Powers(powers.collect()) }.into())
    }
}
