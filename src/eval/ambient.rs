//! `use K` and `e in K`: the ring that variables get.

use std::sync::Arc;

use super::Evaluator;
use super::modulo::{Mode, no_residue};
use crate::algebra::domain::{Domain, Scalar};
use crate::algebra::ring::Ring;
use crate::error::{Error, Result};
use crate::syntax::{Binary, Expression, Kind, Operator};
use crate::value::{self, Arranged, Form, Space, Structure, Value};

pub struct Ambient {
    pub ring: Structure,
    /// It comes from `mod`, which also reduces polynomials of a ring that maps onto it.
    pub is_modulo: bool,
}

/// Maps the numbers and polynomials inside lists. A special form survives where `leaf` changes nothing.
pub(super) fn map_leaves(value: &Value, leaf: &impl Fn(&Value) -> Result<Value>) -> Result<Value> {
    let each = |items: &[Value]| items.iter().map(|item| map_leaves(item, leaf)).collect::<Result<Vec<_>>>();
    match value {
        Value::List(items) => Ok(Value::List(each(items)?.into())),
        Value::Tuple(items) => Ok(Value::Tuple(each(items)?.into())),
        Value::Number(_) | Value::Polynomial(_) | Value::Fraction(_) | Value::Decimal(_) => leaf(value),
        Value::Arranged(arranged) if !matches!(arranged.form, Form::Powers(_) | Form::Terms(_)) => {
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

    pub(super) fn check_belongs(&self, leaf: &Value) -> Result<()> {
        leaf.space().map_or(Ok(()), |_| Space::common(self.domain(), [leaf]).map(drop))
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
