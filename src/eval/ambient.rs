//! `use K`, `e in K` and `e mod m`: the ring that variables get, and reduction on the way.

use std::sync::Arc;

use rug::Integer;

use super::Evaluator;
use crate::algebra::domain::{Domain, Scalar};
use crate::algebra::ring::Ring;
use crate::error::{Error, ErrorKind, Result};
use crate::syntax::{Binary, Expression, Kind, Operator};
use crate::value::{self, Arranged, Form, Space, Structure, Value};

pub struct Ambient {
    pub ring: Structure,
    /// It comes from `mod`, which also reduces polynomials of a ring that maps onto it.
    pub is_modulo: bool,
}

/// What the arithmetic of an expression is reduced by as it goes. Exponents, indices and arguments
/// are worked whole. Residues of numbers stay plain numbers on the way, which costs no allocation.
#[derive(Clone, Copy)]
pub struct Mode<'a> {
    pub integer: Option<&'a Value>,
    pub polynomial: Option<&'a Value>,
}

impl Mode<'_> {
    pub const WHOLE: Self = Self { integer: None, polynomial: None };

    pub fn is_whole(&self) -> bool {
        self.integer.is_none() && self.polynomial.is_none()
    }

    /// Z/m for the integer modulus.
    pub fn residues(&self) -> Option<Domain> {
        Some(Domain::modular(&*self.integer?.as_integer()?))
    }
}

/// Maps the numbers and polynomials inside lists. A special form survives where `leaf` changes nothing.
fn map_leaves(value: &Value, leaf: &impl Fn(&Value) -> Result<Value>) -> Result<Value> {
    let each = |items: &[Value]| items.iter().map(|item| map_leaves(item, leaf)).collect::<Result<Vec<_>>>();
    match value {
        Value::List(items) => Ok(Value::List(each(items)?.into())),
        Value::Tuple(items) => Ok(Value::Tuple(each(items)?.into())),
        Value::Number(_) | Value::Polynomial(_) | Value::Fraction(_) | Value::Decimal(_) => leaf(value),
        Value::Arranged(arranged) if !matches!(arranged.form, Form::Powers(_)) => {
            Ok(Arranged { value: map_leaves(&arranged.value, leaf)?, form: arranged.form.clone() }.into())
        }
        Value::Factorization(_) | Value::Arranged(_) if value.plain() != value => {
            let mapped = map_leaves(value.plain(), leaf)?;
            Ok(if mapped == *value.plain() { value.clone() } else { mapped })
        }
        _ => Ok(value.clone()),
    }
}

impl Evaluator<'_> {
    pub(super) fn ring(&self) -> Option<&Structure> {
        self.ambient.last().map(|ambient| &ambient.ring).or(self.state.ring.as_deref())
    }

    pub(super) fn domain(&self) -> &Domain {
        self.ring().map_or(&Domain::Rationals, Structure::domain)
    }

    pub(super) fn under<T>(
        &mut self,
        ring: Structure,
        is_modulo: bool,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.ambient.push(Ambient { ring, is_modulo });
        let result = work(self);
        self.ambient.pop();
        result
    }

    pub(super) fn use_ring(&mut self, ring: Option<&Expression>) -> Result<()> {
        self.state.ring = ring.map(|ring| self.ring_of(ring)).transpose()?.map(Arc::new);
        self.state.ring_stamp = self.state.scope.stamp();
        if let Some(extension) = self.state.ring_in_use().extension()
            && self
                .state
                .scope
                .get(&extension.generator)
                .is_some_and(|entry| !matches!(entry.binding, super::Binding::Variable))
        {
            self.output.note(&format!(
                "`{}` now means the generator; `use default` brings back its value",
                extension.generator
            ));
        }
        Ok(())
    }

    /// A stored value with its polynomials over the ring at hand. Those of an unrelated ring keep theirs.
    pub(super) fn brought_in(&self, value: Value) -> Result<Value> {
        let domain = self.domain();
        if *domain == Domain::Rationals
            || !value.any(&mut |inner| inner.space().is_some_and(|space| space.domain != *domain))
        {
            return Ok(value);
        }
        map_leaves(&value, &|leaf| match leaf.space() {
            Some(_) if Space::common(domain, [leaf]).is_ok() => leaf.mapped_into(domain, self.context),
            Some(space)
                if self.ambient.last().is_some_and(|ambient| ambient.is_modulo) && leaf.as_polynomial().is_some() =>
            {
                match value::reduce_domain(&space.domain, &domain.characteristic()) {
                    Some(image) => value::lift(leaf, self.context).mapped_into(&image, self.context),
                    None => Ok(leaf.clone()),
                }
            }
            _ => Ok(leaf.clone()),
        })
    }

    #[inline]
    pub(super) fn reduce(&self, value: Value, mode: Mode) -> Result<Value> {
        match (&value, mode.integer) {
            _ if mode.is_whole() => Ok(value),
            (Value::Number(Scalar::Small(n)), Some(Value::Number(Scalar::Small(modulus)))) => {
                Ok(n.rem_euclid(*modulus).into())
            }
            _ => map_leaves(&value, &|leaf| self.reduce_leaf(leaf, mode)),
        }
    }

    fn reduce_leaf(&self, leaf: &Value, mode: Mode) -> Result<Value> {
        match (leaf, mode.integer, mode.polynomial) {
            (Value::Number(number), Some(modulus), _) if number.is_integer() => {
                Ok(leaf.divide_with_remainder(modulus, self.context)?.1)
            }
            (Value::Number(Scalar::Surd(_)), Some(_), _) => Err(no_residue(leaf)),
            (Value::Number(_), Some(_), _) => {
                let residue = leaf.mapped_into(&mode.residues().unwrap_or(Domain::Rationals), self.context)?;
                Ok(value::lift(&residue, self.context))
            }
            (Value::Decimal(_), ..) => Err(Error::argument("an approximation has no residue")),
            (Value::Polynomial(_) | Value::Fraction(_), _, Some(modulus)) => {
                leaf.power_modulo(&Integer::from(1), modulus, self.context)
            }
            _ => Ok(leaf.clone()),
        }
    }

    pub(super) fn modulo(&mut self, body: &Expression, modulus: &Expression, outer: Mode) -> Result<Value> {
        let value = self.modulus(modulus).map_err(|error| error.at(modulus.span))?;
        let result = match &body.kind {
            Kind::Binary(Binary::Equation | Binary::Congruence, left, right) => {
                return self.congruence(left, right, value);
            }
            Kind::Binary(Binary::Power, base, exponent) if self.work.is_some() => {
                match self.traced_power(base, exponent, &value)? {
                    Some(power) => power,
                    None => self.reduced_by(body, &value, outer)?,
                }
            }
            _ => self.reduced_by(body, &value, outer)?,
        };
        self.reduce(if self.ambient.is_empty() { result } else { self.brought_in(result)? }, outer)
    }

    /// A positive integer, or a polynomial that is not constant.
    fn modulus(&mut self, modulus: &Expression) -> Result<Value> {
        match self.evaluate(modulus, Mode::WHOLE)?.plain() {
            zero if zero.is_zero() => Err(Error::undefined("the modulus is zero")),
            Value::Number(number) if number.is_integer() => {
                Ok(Value::Number(if number.compare(&Scalar::ZERO).is_lt() { number.negated() } else { number.clone() }))
            }
            polynomial @ Value::Polynomial(terms) if terms.as_constant().is_none() => Ok(polynomial.clone()),
            other => Err(Error::argument(format!("a modulus is an integer or a polynomial, not {}", other.kind()))),
        }
    }

    fn reduced_by(&mut self, body: &Expression, modulus: &Value, outer: Mode) -> Result<Value> {
        let Some(integer) = modulus.as_integer() else {
            return self.evaluate_reducing(body, Mode { polynomial: Some(modulus), ..outer });
        };
        let domain = value::reduce_domain(self.domain(), &integer).unwrap_or_else(|| Domain::modular(&integer));
        self.under(Structure::Domain(domain), true, |evaluator| {
            let result = evaluator.evaluate_reducing(body, Mode { integer: Some(modulus), ..outer })?;
            if matches!(result, Value::Number(_)) {
                return Ok(result);
            }
            map_leaves(&result, &|leaf| {
                evaluator.check_belongs(leaf)?;
                Ok(leaf
                    .as_constant()
                    .filter(|constant| constant.is_integer())
                    .map_or_else(|| leaf.clone(), |residue| Value::Number(residue.clone())))
            })
        })
    }

    fn check_belongs(&self, leaf: &Value) -> Result<()> {
        leaf.space().map_or(Ok(()), |_| Space::common(self.domain(), [leaf]).map(drop))
    }

    /// In `n(n + 1)/2 mod 10` the divisor has no inverse, but the division is exact: where reducing
    /// on the way fails, the whole value is reduced at the end.
    fn evaluate_reducing(&mut self, body: &Expression, mode: Mode) -> Result<Value> {
        match self.evaluate(body, mode) {
            Err(error)
                if error.kind() == ErrorKind::Undefined
                    && !self.exact_retry_failed
                    && self.work.is_none()
                    && divides(body) =>
            {
                let whole = self.evaluate(body, Mode::WHOLE).and_then(|value| self.reduce(value, mode));
                self.exact_retry_failed = whole.is_err();
                whole.map_err(|_| error)
            }
            result => result,
        }
    }

    /// The sides stay as typed, for the steps to reduce, unless they are too large for that.
    fn congruence(&mut self, left: &Expression, right: &Expression, modulus: Value) -> Result<Value> {
        let sides = |evaluator: &mut Self, mode: Mode| match evaluator.equation(
            left,
            right,
            Some(modulus.clone()),
            Mode::WHOLE,
        ) {
            Err(error) if error.kind() == ErrorKind::Limit => {
                evaluator.equation(left, right, Some(modulus.clone()), mode)
            }
            result => result,
        };
        if modulus.as_number().is_none() {
            return sides(self, Mode { integer: None, polynomial: Some(&modulus) });
        }
        self.under(Structure::Integers, false, |evaluator| {
            sides(evaluator, Mode { integer: Some(&modulus), polynomial: None })
        })
    }

    /// `e in K`; with a list on the right, whether `e` is an item of it.
    pub(super) fn within(&mut self, body: &Expression, ring: &Expression, outer: Mode) -> Result<Value> {
        let ring = match self.ring_or_value(ring)? {
            Value::Ring(ring) => Arc::unwrap_or_clone(ring),
            other => {
                let items = other.as_list().ok_or_else(|| super::rings::not_a_ring(&other).at(ring.span))?;
                let wanted = self.evaluate(body, Mode::WHOLE)?;
                return items
                    .iter()
                    .try_fold(false, |found, item| Ok(found || item.equals(&wanted, self.context)?))
                    .map(Value::from);
            }
        };
        let is_integers = ring == Structure::Integers;
        let result = self.under(ring, false, |evaluator| {
            if evaluator.has_call(body) {
                return match evaluator.evaluate(body, Mode::WHOLE)? {
                    root @ Value::Number(Scalar::Surd(_)) if evaluator.domain().is_finite() => Err(no_residue(&root)),
                    value => Ok(value),
                };
            }
            let value = evaluator.worked_in_ring(body)?;
            map_leaves(&value, &|leaf| {
                evaluator.check_belongs(leaf)?;
                let coefficients = leaf
                    .as_polynomial()
                    .map_or(leaf.as_number().map(std::slice::from_ref), |f| Some(f.terms().coefficients()));
                let is_residue = leaf.space().is_some_and(|space| space.domain.is_finite());
                if is_residue && !evaluator.domain().is_finite() {
                    return Err(Error::argument("a ring of residues does not map into this ring")
                        .with_hint("`lift(f)` gives integer coefficients"));
                }
                if is_integers && !coefficients.is_some_and(|all| all.iter().all(Scalar::is_integer)) {
                    return Err(Error::undefined(format!(
                        "{leaf} does not lie in the ring Z, nor among its polynomials"
                    )));
                }
                Ok(leaf.clone())
            })
        })?;
        self.reduce(result, outer)
    }

    /// Evaluates with the numbers, too, as elements of the ring at hand.
    fn worked_in_ring(&mut self, body: &Expression) -> Result<Value> {
        let domain = self.domain().clone();
        if !domain.is_finite() {
            return self.evaluate(body, Mode::WHOLE);
        }
        let characteristic = Value::from(domain.characteristic());
        let value = self.evaluate_reducing(body, Mode { integer: Some(&characteristic), polynomial: None })?;
        map_leaves(&value, &|leaf| {
            if leaf.space().is_some() { Ok(leaf.clone()) } else { leaf.mapped_into(&domain, self.context) }
        })
    }

    /// The value of an expression that is about to be printed.
    pub(super) fn printed(&mut self, expression: &Expression) -> Result<Value> {
        let is_lone_name = expression.as_name().is_some();
        let in_ring = self.domain().is_finite() && !is_lone_name && !self.has_call(expression);
        let value = if in_ring { self.worked_in_ring(expression)? } else { self.evaluate(expression, Mode::WHOLE)? };
        match &value {
            Value::Equation(equation) if !is_lone_name => Ok(self.decide(equation)?.map_or(value.clone(), Value::from)),
            _ => Ok(value),
        }
    }

    /// Whether it calls a function, or has an operator that speaks of whole numbers or of another ring.
    fn has_call(&self, expression: &Expression) -> bool {
        expression.any(&mut |part| match &part.kind {
            Kind::Apply(application) => self.is_callable(&application.name),
            Kind::Binary(operator, ..) => matches!(operator, Binary::Modulo | Binary::In),
            Kind::Product(factors) => {
                factors.iter().any(|(operator, _)| matches!(operator, Operator::Quotient | Operator::Remainder))
            }
            _ => false,
        })
    }
}

fn no_residue(root: &Value) -> Error {
    Error::undefined(format!("{root} has no meaning in a ring of residues"))
        .with_hint("`sqrtmod(a, m)` gives the square roots modulo m")
}

/// Whether it may divide: a user's function can hide the division.
fn divides(expression: &Expression) -> bool {
    expression.any(&mut |part| match &part.kind {
        Kind::Product(factors) => factors.iter().any(|(operator, _)| *operator == Operator::Divide),
        Kind::Apply(application) => crate::builtins::find(application.name.as_str()).is_none(),
        _ => false,
    })
}
