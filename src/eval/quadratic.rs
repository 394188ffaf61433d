//! Rings of quadratic integers as they are written, and `mod`, `div` and `%` in them.

use std::sync::Arc;

use algebra::domain::{Domain, Scalar};
use algebra::quadratic::{Element, Order};
use kernel::{Error, Result};
use rug::Integer;
use steps::textbook::quadratic::QuadraticBoard;
use steps::value::{Structure, Value};

use super::Evaluator;
use super::builtin_call::named;
use super::modulo::Mode;
use super::names::Meaning;
use crate::builtins::quadratic::inferred_ring_note;
use crate::syntax::{Binary, Expression, Kind, Span};

/// Whether it is a number with a square root, or an element of Z\[a\]/(m) for a quadratic m.
pub(super) fn is_quadratic(value: &Value) -> bool {
    let is_order = |domain: &Domain| {
        domain
            .extension()
            .is_some_and(|over| *over.ring.base() == Domain::Integers && over.ring.modulus().degree() == 2)
    };
    match value.plain() {
        Value::Number(number) => matches!(number, Scalar::Surd(_)),
        Value::Polynomial(f) => f.as_constant().is_some() && is_order(&f.space().domain),
        _ => false,
    }
}

impl Evaluator<'_> {
    /// `Z[I]`, `Z[sqrt(-5)]` and `Z[(1 + sqrt(5))/2]`.
    pub(super) fn quadratic_ring(&mut self, numbers: &[Expression]) -> Result<Structure> {
        let mut ring: Option<Order> = None;
        for expression in numbers {
            let value =
                self.under(Structure::Complex, false, |evaluator| evaluator.evaluate(expression, Mode::WHOLE))?;
            if value.as_integer().is_some() && numbers.len() == 1 && !matches!(expression.kind, Kind::Number(_)) {
                return Ok(Structure::Integers);
            }
            let order = value.as_number().and_then(Order::generated_by);
            let order = order.ok_or_else(|| error!(Argument, "not-a-quadratic-integer", value).at(expression.span))?;
            ring = Some(
                ring.map_or(Some(order.clone()), |ring| ring.join(&order))
                    .ok_or_else(|| error!(Argument, "two-quadratic-fields").at(expression.span))?,
            );
        }
        ring.map(|order| Structure::Quadratic(order.into())).ok_or_else(|| error!(Argument, "ring-brackets"))
    }

    /// `Z[w]` holds polynomials in w, even while w is a number with a square root.
    pub(super) fn note_named_generator(&mut self, ring: &Structure, names: &[Expression]) {
        if let (Structure::Integers, [written]) = (ring, names)
            && let Some(name) = written.as_name()
            && let Meaning::Value(value) = self.meaning(name)
            && value.as_number().and_then(Order::generated_by).is_some()
        {
            self.note_at(written.span, |_| message!("polynomials-in-named-number", name, value));
        }
    }

    /// `a div b` and `a % b`.
    pub(super) fn quadratic_division(&mut self, a: &Value, b: &Value, place: Span) -> Result<(Value, Value)> {
        let arguments = [a.clone(), b.clone()];
        let both = self.untraced(|evaluator| evaluator.builtin_on(named("divmod"), &arguments, place, Mode::WHOLE))?;
        Ok((both.as_slice()[0].clone(), both.as_slice()[1].clone()))
    }

    /// Whether `mod` by this value is among quadratic integers.
    pub(super) fn is_quadratic_modulus(&self, modulus: &Value) -> bool {
        match self.ring() {
            Some(ring) if ring.quadratic().is_some() => modulus.as_number().is_some(),
            Some(_) => modulus.space().is_some() && is_quadratic(modulus),
            None => is_quadratic(modulus),
        }
    }

    /// `body mod modulus`. The arithmetic is reduced as it goes, with the modulus in the place of a polynomial one.
    pub(super) fn modulo_quadratic(&mut self, body: &Expression, modulus: &Value, place: Span) -> Result<Value> {
        if modulus.is_zero() {
            return Err(error!(Undefined, "modulus-is-zero").at(place));
        }
        let Some(number) = modulus.as_number() else {
            let whole = self.evaluate(body, Mode::WHOLE)?;
            return Ok(self.quadratic_division(&whole, modulus, place)?.1);
        };
        let in_use = self.ring().and_then(Structure::quadratic).cloned();
        let order = in_use.clone().or_else(|| Order::maximal(number).map(Arc::new));
        let order = order.ok_or_else(|| error!(Argument, "not-a-quadratic-integer", value = modulus).at(place))?;
        let board = QuadraticBoard::new(Arc::clone(&order), self.context);
        board.read(modulus).map_err(|error| error.at(place))?;
        if let Some(note) = inferred_ring_note(&board).filter(|_| in_use.is_none()) {
            self.note_at(place, |_| note);
        }
        self.ring_uses += 1;
        let mode = Mode { integer: None, polynomial: Some(modulus.plain()) };
        self.under(Structure::Quadratic(order), true, |evaluator| match &body.kind {
            Kind::Binary(Binary::Equation | Binary::Congruence, left, right) => {
                let mut side =
                    |side| evaluator.evaluate_reducing(side, mode).and_then(|side| evaluator.reduce(side, mode));
                Ok((side(left)? == side(right)?).into())
            }
            _ => evaluator.evaluate_reducing(body, mode).and_then(|value| evaluator.reduce(value, mode)),
        })
    }

    /// `value^exponent` modulo a quadratic integer.
    pub(super) fn quadratic_power(&self, value: &Value, exponent: &Integer, modulus: &Value) -> Result<Value> {
        let order = self.ring().and_then(Structure::quadratic).ok_or_else(|| error!(Internal, "internal-fault"))?;
        let board = QuadraticBoard::new(Arc::clone(order), self.context);
        let divisor = board.read(modulus)?;
        let coordinates = value.as_number().and_then(|number| order.coordinates(number));
        let coordinates =
            coordinates.ok_or_else(|| error!(Undefined, "outside-quadratic-ring", value, ring = board.name()))?;
        let no_inverse = |value: &Value| -> Error { error!(Undefined, "no-inverse-modulo", value, modulus) };
        let denominator = Value::from(coordinates[0].denom().clone().lcm(coordinates[1].denom()));
        let mut residue: Element =
            order.residue(coordinates, &divisor, self.context)?.ok_or_else(|| no_inverse(&denominator))?;
        if *exponent != 1 {
            residue =
                order.power_modulo(&residue, exponent, &divisor, self.context)?.ok_or_else(|| no_inverse(value))?;
        }
        Ok(board.show(&residue))
    }
}
