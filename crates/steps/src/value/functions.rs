//! Rational functions in any variables as one ring, for coefficients and matrices that hold parameters.

use algebra::domain::{Domain, Scalar};
use algebra::field;
use algebra::ring::{Field, Integers, Ring};
use algebra::symbol::Symbol;
use algebra::upoly::{Dense, DenseRing, Division, division};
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
        Ok(ring.scale(&f, &self.reciprocal(&self.entry(&denominator)?)?))
    }

    /// The inverse of [`FunctionField::split`].
    pub fn join(&self, f: &Dense<Entry>, variable: &Symbol) -> Value {
        let space = Space::new(self.domain.clone(), [variable.clone()]);
        if let Some(scalars) = Entry::constants(f.coefficients()) {
            return space.owned_dense(space.dense_ring().polynomial(scalars));
        }
        let terms = f.coefficients().iter().zip(0..).filter(|(entry, _)| !self.is_zero(entry)).map(|(entry, power)| {
            let monomial = space.ring(self.context).monomial(self.domain.one(), &[(0, power)]);
            self.value(entry).multiply(&space.value(monomial), self.context)
        });
        let sum = terms.collect::<Result<_>>().and_then(|terms| Value::sum(terms, self.context));
        self.value(&self.settled(sum))
    }

    /// As [`FunctionField::join`], but it prints by powers of the variable.
    pub fn collected(&self, f: &Dense<Entry>, variable: &Symbol) -> Value {
        let value = self.join(f, variable);
        if f.len() < 2 || f.coefficients().iter().all(|entry| entry.as_constant().is_some()) {
            return value;
        }
        let terms = f.coefficients().iter().enumerate().rev().filter(|(_, entry)| !self.is_zero(entry));
        let powers = terms.map(|(power, entry)| (self.value(entry), variable.into(), power as i64));
        Arranged { value, form: Form::Powers(powers.collect()) }.into()
    }

    /// The ring operations cannot fail, so a failure stops the context, and the next poll reports it.
    fn settled(&self, result: Result<Value>) -> Entry {
        result.map(Entry::of).unwrap_or_else(|error| {
            self.context.cancel.stop(error);
            self.zero()
        })
    }

    fn has_fractions(&self) -> bool {
        field::is_field(&self.domain, self.context).unwrap_or(false)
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

    fn add(&self, a: &Entry, b: &Entry) -> Entry {
        match (a, b) {
            (Entry::Constant(a), Entry::Constant(b)) => Entry::Constant(self.domain.add(a, b)),
            _ => self.settled(self.value(a).add(&self.value(b), self.context)),
        }
    }

    fn negate(&self, a: &Entry) -> Entry {
        match a {
            Entry::Constant(a) => Entry::Constant(self.domain.negate(a)),
            Entry::Function(a) => self.settled(a.negate(self.context)),
        }
    }

    fn multiply(&self, a: &Entry, b: &Entry) -> Entry {
        match (a, b) {
            (Entry::Constant(a), Entry::Constant(b)) => Entry::Constant(self.domain.multiply(a, b)),
            _ => self.settled(self.value(a).multiply(&self.value(b), self.context)),
        }
    }

    fn inverse(&self, a: &Entry) -> Option<Entry> {
        match a {
            Entry::Constant(a) => self.domain.inverse(a).map(Entry::Constant),
            Entry::Function(a) => self.has_fractions().then(|| self.settled(a.reciprocal(self.context))),
        }
    }

    fn add_scaled(&self, target: &mut [Entry], source: &[Entry], factor: &Entry) {
        let length = target.len().min(source.len());
        if let (Domain::Extension(_), Some(factor)) = (&self.domain, factor.as_constant())
            && let (Some(mut sums), Some(terms)) =
                (Entry::constants(&target[..length]), Entry::constants(&source[..length]))
        {
            self.domain.add_scaled(&mut sums, &terms, factor);
            target.iter_mut().zip(sums).for_each(|(entry, sum)| *entry = Entry::Constant(sum));
        } else {
            target.iter_mut().zip(source).for_each(|(sum, term)| self.add_product(sum, term, factor));
        }
    }

    fn polynomial_division(
        &self,
        f: Dense<Entry>,
        g: &Dense<Entry>,
        inverse: &Entry,
        context: &Context,
    ) -> Result<Division<Entry>> {
        if let Some(inverse) = inverse.as_constant()
            && let Some(ring) = field::scaled::with_long_fractions(&self.domain, inverse)
            && let (Some(f), Some(g)) = (Entry::constants(f.coefficients()), Entry::constants(g.coefficients()))
        {
            let [f, g] = [f, g].map(|scalars| ring.polynomials().polynomial(scalars));
            let parts: [_; 2] = field::scaled::divide(ring, f, &g, inverse, context)?.into();
            return Ok(parts
                .map(|part| DenseRing::new(self.clone()).map(&part, |c| Entry::Constant(c.clone())))
                .into());
        }
        division::by_unit_leading(self, f, g, inverse, context)
    }

    /// Fraction-free methods divide exactly, so that is tried before any gcd.
    fn divide_exact(&self, a: &Entry, b: &Entry) -> Option<Entry> {
        if let (Entry::Constant(a), Entry::Constant(b)) = (a, b) {
            let integers = a.to_integer().zip(b.to_integer()).filter(|_| self.domain == Domain::Rationals);
            let whole = integers.and_then(|(a, b)| Integers.divide_exact(&a, &b));
            return whole.map(Scalar::from).or_else(|| self.domain.divide_exact(a, b)).map(Entry::Constant);
        }
        if b.as_constant().is_some() || !self.has_fractions() {
            return Some(self.multiply(a, &self.inverse(b)?));
        }
        let (a, b) = (self.value(a), self.value(b));
        let exact = || {
            let space = Space::common(&self.domain, [&a, &b]).ok()?;
            let (f, g) = (space.embed(&a, self.context).ok()?, space.embed(&b, self.context).ok()?);
            Some(space.value(space.ring(self.context).exact_quotient(&f, &g).ok()??))
        };
        Some(self.settled(exact().map_or_else(|| a.divide(&b, self.context), Ok)))
    }
}

impl Field for FunctionField<'_> {
    fn reciprocal(&self, a: &Entry) -> Result<Entry> {
        self.inverse(a).ok_or_else(|| match a {
            Entry::Constant(scalar) if scalar.is_zero() => Error::division_by_zero(),
            _ => super::coercion::no_inverse(&self.value(a), &self.domain),
        })
    }
}
