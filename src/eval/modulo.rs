//! `e mod m`: arithmetic that is reduced as it goes.

use algebra::domain::{Domain, Scalar};
use algebra::quadratic::Order;
use kernel::{Error, ErrorKind, Result};
use rug::Integer;
use steps::value::{self, Structure, Value};

use super::Evaluator;
use crate::syntax::{Binary, Expression, Kind, Operator};

/// What the arithmetic of an expression is reduced by as it goes. Exponents, indices and arguments
/// are worked whole. Residues of numbers stay plain numbers on the way, which costs no allocation.
#[derive(Clone, Copy)]
pub struct Mode<'a> {
    pub integer: Option<&'a Value>,
    pub polynomial: Option<&'a Value>,
}

impl<'a> Mode<'a> {
    pub const WHOLE: Self = Self { integer: None, polynomial: None };

    pub fn is_whole(&self) -> bool {
        self.integer.is_none() && self.polynomial.is_none()
    }

    /// A quadratic integer as the modulus stands in the place of the polynomial.
    pub fn quadratic(&self) -> Option<&'a Value> {
        self.polynomial.filter(|modulus| matches!(modulus, Value::Number(_)))
    }

    /// Z/m for the integer modulus.
    pub fn residues(&self) -> Option<Domain> {
        Some(Domain::modular(&*self.integer?.as_integer()?))
    }
}

impl Evaluator<'_> {
    #[inline]
    pub(super) fn reduce(&self, value: Value, mode: Mode) -> Result<Value> {
        match (&value, mode.integer) {
            _ if mode.is_whole() => Ok(value),
            (Value::Number(Scalar::Small(n)), Some(Value::Number(Scalar::Small(modulus)))) => {
                Ok(n.rem_euclid(*modulus).into())
            }
            _ if value.as_packed().is_some() => Ok(value),
            _ => self.leaves(&value, |leaf| self.reduce_leaf(leaf, mode)),
        }
    }

    /// Leaves the numbers of a result whole: they count something, and the modulus served as its ring.
    pub(super) fn counted(&mut self, value: Value, mode: Mode, name: impl FnOnce(&Self) -> String) -> Result<Value> {
        let whole = Mode { integer: None, ..mode };
        if value.as_integer().is_some() && self.reduce(value.clone(), mode)? != value {
            self.whole_count = Some((value.clone(), name(self)));
        }
        self.reduce(value, whole)
    }

    fn note_count(&mut self, body: &Expression, modulus: &Value, result: &Value, (count, name): (Value, String)) {
        let is_kept = result.any(&mut |inner| *inner == count);
        self.note_at(body.span, |_| match is_kept {
            true => message!("count-not-reduced", name, modulus, count),
            false => message!("count-was-reduced", name, count, modulus),
        });
    }

    fn reduce_leaf(&self, leaf: &Value, mode: Mode) -> Result<Value> {
        match (leaf, mode.integer, mode.polynomial) {
            (_, _, Some(modulus @ Value::Number(_))) => self.quadratic_power(leaf, &Integer::from(1), modulus),
            (Value::Number(number), Some(modulus), _) if number.is_integer() => {
                Ok(leaf.divide_with_remainder(modulus, self.context)?.1)
            }
            (Value::Number(Scalar::Surd(_)) | Value::Radical(_), Some(_), _) => Err(no_residue(leaf)),
            (Value::Number(_), Some(_), _) => {
                let residue = leaf.mapped_into(&mode.residues().unwrap_or(Domain::Rationals), self.context)?;
                Ok(value::lift(&residue, self.context))
            }
            (Value::Decimal(_), ..) => Err(error!(Argument, "approximation-has-no-residue")),
            (Value::Polynomial(_) | Value::Fraction(_), _, Some(modulus)) => {
                leaf.power_modulo(&Integer::from(1), modulus, self.context)
            }
            _ => Ok(leaf.clone()),
        }
    }

    pub(super) fn modulo(&mut self, body: &Expression, modulus: &Expression, outer: Mode) -> Result<Value> {
        let value = self.apart(|evaluator| evaluator.untraced(|evaluator| evaluator.evaluate(modulus, Mode::WHOLE)));
        let value = value.map_err(|error| error.at(modulus.span))?;
        if self.is_quadratic_modulus(&value) {
            let residue = self.modulo_quadratic(body, &value, modulus.span)?;
            return self.reduce(residue, outer);
        }
        if let Some(relations) =
            value.as_ideal().filter(|_| !matches!(body.kind, Kind::Binary(Binary::Equation | Binary::Congruence, ..)))
        {
            return self.modulo_ideal(body, relations).and_then(|residue| self.reduce(residue, outer));
        }
        let value = as_modulus(&value).map_err(|error| error.at(modulus.span))?;
        self.note_sum_as_modulus(modulus, &value);
        let result = match &body.kind {
            Kind::Binary(Binary::Equation | Binary::Congruence, left, right) => {
                return self.congruence(left, right, value);
            }
            Kind::Binary(Binary::Power, base, exponent)
                if self.work.as_ref().is_some_and(|work| !work.is_expression) =>
            {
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
    pub(super) fn modulus(&mut self, modulus: &Expression) -> Result<Value> {
        as_modulus(&self.evaluate(modulus, Mode::WHOLE)?)
    }

    fn reduced_by(&mut self, body: &Expression, modulus: &Value, outer: Mode) -> Result<Value> {
        let Some(integer) = modulus.as_integer() else {
            return self.reduced_by_polynomial(body, modulus, outer);
        };
        let domain = value::reduce_domain(self.domain(), &integer).unwrap_or_else(|| Domain::modular(&integer));
        // What this modulus serves is nothing to the ones around it.
        let before = (self.ring_uses, self.whole_count.take());
        let result = self.under(Structure::Domain(domain), true, |evaluator| {
            let result = evaluator.evaluate_reducing(body, Mode { integer: Some(modulus), ..outer })?;
            if matches!(result, Value::Number(_)) {
                return Ok(result);
            }
            if let Some(packed) = result.as_packed() {
                evaluator.check_belongs(&packed.sample())?;
                return Ok(Value::matrix(algebra::linear::map(&packed.rows, |&residue| residue)));
            }
            let result = result.curves_over(evaluator.domain(), evaluator.context)?;
            evaluator.leaves(&result, |leaf| {
                evaluator.check_belongs(leaf)?;
                Ok(leaf
                    .as_constant()
                    .filter(|constant| constant.is_integer())
                    .map_or_else(|| leaf.clone(), |residue| Value::Number(residue.clone())))
            })
        });
        self.ring_uses = before.0;
        if let (Some(count), Ok(result)) = (std::mem::replace(&mut self.whole_count, before.1), &result) {
            self.note_count(body, modulus, result, count);
        }
        result
    }

    fn reduced_by_polynomial(&mut self, body: &Expression, modulus: &Value, outer: Mode) -> Result<Value> {
        let leading = modulus
            .as_polynomial()
            .filter(|f| f.space().domain == Domain::Rationals)
            .map(|f| &f.terms().coefficients()[0]);
        // Over Z only a monic modulus reduces every polynomial, so each division must be seen to stay there.
        if self.is_over_integers() && leading.is_some_and(|leading| leading.times(leading) != Scalar::ONE) {
            let whole = self.evaluate(body, outer)?;
            return self.leaves(&whole, |leaf| Ok(leaf.divide_in(self.ring(), modulus, self.context)?.1));
        }
        let residue = self.evaluate_reducing(body, Mode { polynomial: Some(modulus), ..outer })?;
        self.check_over_integers(&residue).map(|()| residue)
    }

    /// In `n(n + 1)/2 mod 10` the divisor has no inverse, but the division is exact: where reducing
    /// on the way fails, the whole value is reduced at the end.
    pub(super) fn evaluate_reducing(&mut self, body: &Expression, mode: Mode) -> Result<Value> {
        match self.evaluate(body, mode) {
            Err(error)
                if error.kind() == ErrorKind::Undefined
                    && !self.exact_retry_failed
                    && self.work.as_ref().is_none_or(|work| work.is_expression)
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
            let outer = std::mem::replace(&mut self.allows_unknowns, true);
            let congruence = sides(self, Mode { integer: None, polynomial: Some(&modulus) });
            self.allows_unknowns = outer;
            return congruence;
        }
        self.under(Structure::Integers, false, |evaluator| {
            sides(evaluator, Mode { integer: Some(&modulus), polynomial: None })
        })
    }
}

fn as_modulus(value: &Value) -> Result<Value> {
    match value.plain() {
        zero if zero.is_zero() => Err(error!(Undefined, "modulus-is-zero")),
        Value::Number(number) if number.is_integer() => {
            Ok(Value::Number(if number.compare(&Scalar::ZERO).is_lt() { number.negated() } else { number.clone() }))
        }
        polynomial @ Value::Polynomial(terms) if terms.as_constant().is_none() => Ok(polynomial.clone()),
        other => Err(error!(Argument, "bad-modulus", kind = other.kind())),
    }
}

pub(super) fn no_residue(root: &Value) -> Error {
    let order = root.as_number().and_then(Order::maximal).map(|order| Value::from(Structure::Quadratic(order.into())));
    let hint = order.map_or_else(|| message!("hint-sqrtmod"), |ring| message!("hint-sqrtmod-or-ring", ring));
    error!(Undefined, "root-in-residues", root).with_hint(hint)
}

/// Whether it may divide: a user's function can hide the division.
fn divides(expression: &Expression) -> bool {
    expression.any(&mut |part| match &part.kind {
        Kind::Product(factors) => factors.iter().any(|(operator, _)| *operator == Operator::Divide),
        Kind::Apply(application) => crate::builtins::find(application.name.as_str()).is_none(),
        _ => false,
    })
}
