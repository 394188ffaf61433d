//! Rational functions in any variables as one ring, for coefficients and matrices that hold parameters.

use algebra::domain::{Domain, Scalar};
use algebra::ring::{Direct, Integers, Ring};
use algebra::symbol::Symbol;
use algebra::upoly::{Convolution, Dense, DenseRing, Division, division};
use algebra::{domain, field};
use kernel::context::Context;
use kernel::error::{Error, Result};
use rug::Integer;

use super::{Arranged, Form, Space, Value};

/// K(t, u, …). Where K is no field, only its constant units have inverses.
#[derive(Clone)]
pub struct FunctionField<'a> {
    pub domain: Domain,
    pub context: &'a Context,
}

/// An element of a [`FunctionField`].
#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Constant(Scalar),
    /// A polynomial or a rational function in which some variable occurs.
    Function(Value),
}

impl Entry {
    pub fn as_constant(&self) -> Option<&Scalar> {
        match self {
            Self::Constant(scalar) => Some(scalar),
            Self::Function(_) => None,
        }
    }

    /// The scalars, if no entry holds a variable.
    pub fn constants(entries: &[Self]) -> Option<Vec<Scalar>> {
        entries.iter().map(|entry| entry.as_constant().cloned()).collect()
    }

    fn of(value: Value) -> Self {
        value.as_constant().cloned().map_or(Self::Function(value), Self::Constant)
    }

    /// About how many bits its largest coefficient takes.
    pub fn bits(&self) -> u64 {
        let bits = |part: &Value| match part.as_polynomial() {
            Some(f) => f.terms().coefficients().iter().map(Scalar::bits).max().unwrap_or(0),
            None => part.as_number().map_or(0, Scalar::bits),
        };
        match self {
            Self::Constant(scalar) => scalar.bits(),
            Self::Function(value) => value.fraction_parts().iter().map(bits).sum(),
        }
    }

    /// How many terms it has, above and below the line.
    pub fn terms(&self) -> usize {
        let Self::Function(value) = self else { return 1 };
        value.fraction_parts().iter().filter_map(Value::as_polynomial).map(|f| f.terms().len()).sum()
    }
}

impl<'a> FunctionField<'a> {
    pub fn new(domain: Domain, context: &'a Context) -> Self {
        Self { domain, context }
    }

    /// A number, polynomial or rational function that maps into this ring.
    pub fn entry(&self, value: &Value) -> Result<Entry> {
        Ok(match value {
            Value::Number(Scalar::Small(n)) => self.small(*n),
            Value::Number(Scalar::Big(n)) => self.integer(n),
            Value::Polynomial(f) if f.space().domain == self.domain => Entry::of(value.clone()),
            _ if self.domain == Domain::Integers => Entry::of(value.plain().clone()),
            _ => Entry::of(value.plain().mapped_into(&self.domain, self.context)?),
        })
    }

    pub fn entries(&self, values: &[Value]) -> Result<Vec<Entry>> {
        values.iter().map(|value| self.entry(value)).collect()
    }

    pub fn value(&self, entry: &Entry) -> Value {
        match entry {
            Entry::Constant(scalar) => Value::element(&self.domain, scalar.clone()),
            Entry::Function(value) => value.clone(),
        }
    }

    pub fn values(&self, entries: &[Entry]) -> Value {
        Value::list(entries.iter().map(|entry| self.value(entry)))
    }

    pub fn matrix(&self, rows: &[Vec<Entry>]) -> Value {
        Value::list(rows.iter().map(|row| self.values(row)))
    }

    /// A value as a polynomial in one of its variables, which no denominator may hold.
    pub fn split(&self, value: &Value, variable: &Symbol) -> Result<Dense<Entry>> {
        let ring = DenseRing::new(self.clone());
        let [numerator, denominator] = value.fraction_parts();
        if denominator.space().is_some_and(|space| space.index(variable).is_some()) {
            return Err(Error::argument(format!("expected a polynomial in {variable}, found a rational function")));
        }
        let space = Space::common(&self.domain, [&numerator, &variable.into()])?;
        let (terms, main) = (space.embed(&numerator, self.context)?, space.index(variable).unwrap_or(0));
        let sparse = space.ring(self.context);
        self.context.check_bytes(terms.degree(main) as f64 * 4.0 * size_of::<Entry>() as f64)?;
        let mut entries = vec![self.zero(); terms.degree(main) as usize + 1];
        if space.variables.len() == 1 {
            for (term, coefficient) in terms.coefficients().iter().enumerate() {
                entries[terms.exponent(term, 0) as usize] = Entry::Constant(coefficient.clone());
            }
        } else {
            for (exponent, part) in sparse.collect(&terms, main) {
                entries[exponent as usize] = Entry::of(space.value(part));
            }
        }
        let f = ring.polynomial(entries);
        if denominator.as_constant().is_some() {
            return Ok(f);
        }
        ring.try_scale(&f, &self.reciprocal(&self.entry(&denominator)?, self.context)?, self.context)
    }

    /// The inverse of [`FunctionField::split`].
    pub fn join(&self, f: &Dense<Entry>, variable: &Symbol) -> Result<Value> {
        let space = Space::new(self.domain.clone(), [variable.clone()]);
        if let Some(scalars) = Entry::constants(f.coefficients()) {
            return Ok(space.owned_dense(space.dense_ring().polynomial(scalars)));
        }
        let terms = f.coefficients().iter().zip(0..).filter(|(entry, _)| !self.is_zero(entry)).map(|(entry, power)| {
            let monomial = space.ring(self.context).monomial(self.domain.one(), &[(0, power)]);
            self.value(entry).multiply(&space.value(monomial), self.context)
        });
        Ok(self.value(&Entry::of(Value::sum(terms.collect::<Result<_>>()?, self.context)?)))
    }

    /// As [`FunctionField::join`], but it prints by powers of the variable.
    pub fn collected(&self, f: &Dense<Entry>, variable: &Symbol) -> Result<Value> {
        let value = self.join(f, variable)?;
        if f.len() < 2 || f.coefficients().iter().all(|entry| entry.as_constant().is_some()) {
            return Ok(value);
        }
        let terms = f.coefficients().iter().enumerate().rev().filter(|(_, entry)| !self.is_zero(entry));
        let powers = terms.map(|(power, entry)| (self.value(entry), variable.into(), power as i64));
        Ok(Arranged { value, form: Form::Powers(powers.collect()) }.into())
    }
}

impl Ring for FunctionField<'_> {
    type Element = Entry;

    fn zero(&self) -> Entry {
        Entry::Constant(Scalar::ZERO)
    }

    fn is_zero(&self, a: &Entry) -> bool {
        a.as_constant().is_some_and(Scalar::is_zero)
    }

    fn small(&self, n: i64) -> Entry {
        Entry::Constant(self.domain.small(n))
    }

    fn integer(&self, n: &Integer) -> Entry {
        Entry::Constant(self.domain.integer(n))
    }

    fn characteristic(&self) -> Integer {
        self.domain.characteristic()
    }

    fn negate(&self, a: &Entry) -> Entry {
        match a {
            Entry::Constant(a) => Entry::Constant(self.domain.negate(a)),
            Entry::Function(a) => Entry::Function(a.opposite()),
        }
    }

    fn try_add(&self, a: &Entry, b: &Entry, context: &Context) -> Result<Entry> {
        match (a, b) {
            (Entry::Constant(a), Entry::Constant(b)) => Ok(Entry::Constant(self.domain.add(a, b))),
            _ => self.value(a).add(&self.value(b), context).map(Entry::of),
        }
    }

    fn try_multiply(&self, a: &Entry, b: &Entry, context: &Context) -> Result<Entry> {
        match (a, b) {
            (Entry::Constant(a), Entry::Constant(b)) => self.domain.try_multiply(a, b, context).map(Entry::Constant),
            _ => self.value(a).multiply(&self.value(b), context).map(Entry::of),
        }
    }

    fn try_inverse(&self, a: &Entry, context: &Context) -> Result<Option<Entry>> {
        match a {
            Entry::Constant(a) => Ok(self.domain.try_inverse(a, context)?.map(Entry::Constant)),
            Entry::Function(a) => {
                field::is_field(&self.domain, context)?.then(|| a.reciprocal(context).map(Entry::of)).transpose()
            }
        }
    }

    fn try_add_scaled(&self, target: &mut [Entry], source: &[Entry], factor: &Entry, context: &Context) -> Result<()> {
        let length = target.len().min(source.len());
        if let (Domain::Extension(_), Some(factor)) = (&self.domain, factor.as_constant())
            && let (Some(mut sums), Some(terms)) =
                (Entry::constants(&target[..length]), Entry::constants(&source[..length]))
        {
            self.domain.try_add_scaled(&mut sums, &terms, factor, context)?;
            target.iter_mut().zip(sums).for_each(|(entry, sum)| *entry = Entry::Constant(sum));
            return Ok(());
        }
        target.iter_mut().zip(source).try_for_each(|(sum, term)| self.try_add_product(sum, term, factor, context))
    }

    /// Fraction-free methods divide exactly, so that is tried before any gcd.
    fn divide_exact(&self, a: &Entry, b: &Entry, context: &Context) -> Result<Option<Entry>> {
        if let (Entry::Constant(a), Entry::Constant(b)) = (a, b) {
            if let Some((a, b)) = a.to_integer().zip(b.to_integer()).filter(|_| self.domain == Domain::Rationals)
                && let Some(whole) = Integers.divide_exact(&a, &b, context)?
            {
                return Ok(Some(Entry::Constant(whole.into())));
            }
            return Ok(self.domain.divide_exact(a, b, context)?.map(Entry::Constant));
        }
        if b.as_constant().is_some() || !field::is_field(&self.domain, context)? {
            return self.try_inverse(b, context)?.map(|inverse| self.try_multiply(a, &inverse, context)).transpose();
        }
        let (a, b) = (self.value(a), self.value(b));
        if ![&a, &b].iter().any(|part| matches!(part, Value::Fraction(_))) {
            let space = Space::common(&self.domain, [&a, &b])?;
            let (f, g) = (space.embed(&a, context)?, space.embed(&b, context)?);
            if let Some(quotient) = space.ring(context).exact_quotient(&f, &g)? {
                return Ok(Some(Entry::of(space.value(quotient))));
            }
        }
        Ok(Some(Entry::of(a.divide(&b, context)?)))
    }

    fn reciprocal(&self, a: &Entry, context: &Context) -> Result<Entry> {
        self.try_inverse(a, context)?.ok_or_else(|| match a {
            Entry::Constant(scalar) if scalar.is_zero() => Error::division_by_zero(),
            _ => super::coercion::no_inverse(&self.value(a), &self.domain),
        })
    }
}

impl Convolution for FunctionField<'_> {
    fn polynomial_division(
        &self,
        f: Dense<Entry>,
        g: &Dense<Entry>,
        inverse: &Entry,
        context: &Context,
    ) -> Result<Division<Entry>> {
        if let Some(inverse) = inverse.as_constant()
            && let Some(ring) = domain::scaled::with_long_fractions(&self.domain, inverse)
            && let (Some(f), Some(g)) = (Entry::constants(f.coefficients()), Entry::constants(g.coefficients()))
        {
            let [f, g] = [f, g].map(|scalars| ring.polynomials().polynomial(scalars));
            let parts: [_; 2] = domain::scaled::divide(ring, f, &g, inverse, context)?.into();
            return Ok(parts
                .map(|part| DenseRing::new(self.clone()).map(&part, |c| Entry::Constant(c.clone())))
                .into());
        }
        division::by_unit_leading(self, f, g, inverse, context)
    }
}
