//! `==`, `≡` and `in` under a ring. Written numbers and the values of formulas compare in the ring,
//! while a name that holds a whole number, such as a counter, compares whole.

use algebra::domain::{Domain, Scalar};
use algebra::ring::Ring;
use kernel::{ErrorKind, Result};
use steps::value::{Equation, Structure, Value};

use super::Evaluator;
use super::builtin_call::named;
use super::modulo::Mode;
use super::origin::Origin;
use crate::syntax::{Binary, Expression, Kind, Span};

/// The most items that are taken into the ring only for the sake of a note.
const MAX_NOTED_ITEMS: usize = 100;

impl Evaluator<'_> {
    /// Whether no name stands in it, but for parameters that were given written numbers.
    pub(super) fn is_written(&self, expression: &Expression) -> bool {
        !expression.any(&mut |part| match &part.kind {
            Kind::Name(name) => self.origin_of(name) != Origin::Written,
            Kind::Apply(call) => self.origin_of(&call.name) != Origin::Written,
            _ => false,
        })
    }

    fn calls_formula(&self, expression: &Expression) -> bool {
        expression.any(&mut |part| self.formula_called(part).is_some()) && !self.has_call(expression)
    }

    /// The finite ring in which numbers compare. A `mod` around a call does not reach into the function's tests.
    fn comparing_ring(&self) -> Option<&Domain> {
        let is_outside =
            self.ambient.last().is_some_and(|ambient| ambient.is_modulo && ambient.calls < self.calls.len());
        Some(self.domain()).filter(|domain| domain.is_finite() && !is_outside)
    }

    pub(super) fn ring_name(&self) -> Value {
        Structure::Domain(self.domain().clone()).into()
    }

    /// The value with its numbers as elements of the ring at hand.
    fn in_ring(&self, value: &Value) -> Result<Value> {
        self.leaves(value, |leaf| match leaf {
            Value::Number(_) => leaf.mapped_into(self.domain(), self.context),
            _ => Ok(leaf.clone()),
        })
    }

    fn side_in_ring(&mut self, side: &Expression) -> Result<Value> {
        if !self.has_call(side) {
            return self.worked_in_ring(side);
        }
        let value = self.evaluate(side, Mode::WHOLE)?;
        self.in_ring(&value)
    }

    fn equal(&mut self, left: &Value, right: &Value) -> Result<bool> {
        self.ring_uses += u64::from(left.space().is_some() || right.space().is_some());
        match self.quotient() {
            Some(ring) if left.as_number().is_some() && right.as_number().is_some() => {
                ring.element(left, self.context)?.equals(&ring.element(right, self.context)?, self.context)
            }
            _ => left.equals(right, self.context),
        }
    }

    pub(super) fn equality(&mut self, left: &Expression, right: &Expression, mode: Mode) -> Result<bool> {
        if !mode.is_whole() {
            let [a, b] = [left, right].map(|side| self.evaluate(side, mode).and_then(|value| self.reduce(value, mode)));
            let is_equal = self.equal(&a?, &b?)?;
            if is_equal && self.ambient.is_empty() && mode.polynomial.is_none() {
                self.note_printed_comparison(left, right);
            }
            return Ok(is_equal);
        }
        let Some(characteristic) = self.comparing_ring().map(Domain::characteristic) else {
            let sides = [self.evaluate(left, mode)?, self.evaluate(right, mode)?];
            return self.equal(&sides[0], &sides[1]);
        };
        if let (Some(a), Some(b)) = (self.in_words(left), self.in_words(right))
            && (a == b || !rug::Integer::from(i128::from(a) - i128::from(b)).is_divisible(&characteristic))
        {
            return Ok(a == b);
        }
        let has_no_call = !self.has_call(left) && !self.has_call(right);
        if self.calls_formula(left)
            || self.calls_formula(right)
            || has_no_call && self.is_written(left) && self.is_written(right)
        {
            match self.side_in_ring(left).and_then(|a| Ok((a, self.side_in_ring(right)?))) {
                // A side such as 1/7 is not in the ring, and is compared as it is.
                Err(error) if error.kind() == ErrorKind::Undefined && self.calls.is_empty() => {}
                sides => return sides.and_then(|(a, b)| self.equal(&a, &b)),
            }
        }
        let (a, b) = (self.evaluate(left, mode)?, self.evaluate(right, mode)?);
        let is_equal = self.equal(&a, &b)?;
        let agree = || self.in_ring(&a)?.equals(&self.in_ring(&b)?, self.context);
        if !is_equal && has_no_call && agree().unwrap_or(false) {
            self.note_at(left.span.to(right.span), |evaluator| {
                let [left, right] = [left, right].map(|side| evaluator.quoted(side.span));
                message!("compared-as-whole", left, right, ring = evaluator.ring_name())
            });
        }
        Ok(is_equal)
    }

    /// A printed comparison has been worked in the ring, where its sides are equal.
    fn note_printed_comparison(&mut self, left: &Expression, right: &Expression) {
        let is_named = !(self.is_written(left) && self.is_written(right));
        if is_named && self.in_words(left).zip(self.in_words(right)).is_some_and(|(a, b)| a != b) {
            self.note_at(left.span.to(right.span), |evaluator| {
                let [left, right] = [left, right].map(|side| evaluator.quoted(side.span));
                message!("compared-in-ring", left, right, ring = evaluator.ring_name())
            });
        }
    }

    /// `a ≡ b` with no modulus. With a variable in it, it may also be meant for `solve`.
    pub(super) fn congruence_in_ring(&mut self, left: &Expression, right: &Expression, mode: Mode) -> Result<Value> {
        let characteristic = Value::from(self.domain().characteristic());
        let mode = Mode { integer: Some(&characteristic).filter(|_| self.domain().is_finite()), ..mode };
        let (sides, origin) = self.with_origin(|evaluator| {
            let mut side = |side| evaluator.evaluate_reducing(side, mode).and_then(|value| evaluator.in_ring(&value));
            Ok([side(left)?, side(right)?])
        })?;
        let [left, right] = sides.map(|side| side.plain().clone());
        if origin == Origin::Polynomial && self.allows_unknowns || left.has_variable() || right.has_variable() {
            return Ok(Equation { left, right, modulus: None, is_test: true }.into());
        }
        self.equal(&left, &right).map(Value::from)
    }

    /// `e in L`, for anything but a ring.
    pub(super) fn membership(&mut self, item: &Expression, collection: &Value, written: &Expression) -> Result<bool> {
        let place = written.span;
        if matches!(item.kind, Kind::Binary(Binary::Divides, ..)) {
            return Err(crate::syntax::set_builder());
        }
        let wanted = match self.comparing_ring().is_some() && self.calls_formula(item) {
            true => self.worked_in_ring(item)?,
            false => self.untraced(|evaluator| evaluator.value_or_function(item, Mode::WHOLE))?,
        };
        let span = item.span.to(place);
        if let Value::Ideal(_) = collection {
            return self
                .builtin_on(named("member"), &[wanted, collection.clone()], span, Mode::WHOLE)?
                .truth(self.context);
        }
        let found = collection
            .contains(&wanted, self.context)?
            .ok_or_else(|| super::rings::not_a_ring(collection).at(place))?;
        if !found && self.is_member_in_ring([item, written], &wanted, collection) {
            return Ok(true);
        }
        let is_generator = |item: &Value| item.as_polynomial().is_some() || item.as_number().is_some();
        if let Value::List(items) | Value::Tuple(items) = collection.plain()
            && !found
            && is_generator(&wanted)
            && items.iter().any(Value::has_variable)
            && items.iter().all(is_generator)
        {
            self.note_at(span, |evaluator| {
                let (item, list) = (evaluator.quoted(item.span), evaluator.quoted(place));
                let generators = list.strip_prefix(['[', '(']).and_then(|list| list.strip_suffix([']', ')']));
                message!("list-not-ideal", item, list = generators.unwrap_or(&list))
            });
        }
        Ok(found)
    }

    /// Looks again, by the rules of `==`, for a number that is no item as it stands. A range holds counts.
    fn is_member_in_ring(&mut self, sides: [&Expression; 2], wanted: &Value, collection: &Value) -> bool {
        let (Value::Number(_), Value::List(items) | Value::Tuple(items) | Value::Set(items)) = (wanted, collection)
        else {
            return false;
        };
        if self.comparing_ring().is_none() || matches!(sides[1].ungrouped().kind, Kind::Binary(Binary::Range, ..)) {
            return false;
        }
        let has_no_call = !sides.iter().any(|side| self.has_call(side));
        let is_in_ring = sides.iter().any(|side| self.calls_formula(side))
            || has_no_call && sides.iter().all(|side| self.is_written(side));
        let is_equal = |item: &Value| self.in_ring(wanted)?.equals(&self.in_ring(item)?, self.context);
        let is_found = (is_in_ring || has_no_call && items.len() <= MAX_NOTED_ITEMS)
            && items.iter().any(|item| is_equal(item).unwrap_or(false));
        if is_found && !is_in_ring {
            self.note_at(sides[0].span, |evaluator| {
                message!("found-only-in-ring", item = evaluator.quoted(sides[0].span), ring = evaluator.ring_name())
            });
        }
        is_found && is_in_ring
    }

    /// `<` and the like. Between sets they ask for a subset.
    pub(super) fn is_below(&self, low: &Value, high: &Value, is_strict: bool) -> Result<bool> {
        if let (Value::Set(items), Value::Set(_)) = (low, high) {
            let is_subset =
                items.iter().try_fold(true, |all, item| Ok(all && high.contains(item, self.context)? == Some(true)));
            return is_subset.and_then(|is_subset| Ok(is_subset && !(is_strict && low.equals(high, self.context)?)));
        }
        if low.as_ideal().or(high.as_ideal()).is_some() {
            let (Some(small), Some(large)) = (low.as_generators(), high.as_generators()) else {
                return Err(error!(Argument, "ideal-compared-with-other"));
            };
            if self.is_over_integers() || low.inner_residue_ring().or(high.inner_residue_ring()).is_some() {
                return Err(error!(Argument, "ideals-compared-over-ring"));
            }
            return Value::lie_in_ideal(small, large, is_strict, self.context);
        }
        low.compare(high).map(|order| order.is_lt() || order.is_eq() && !is_strict)
    }

    /// The table of a formula's values, `{k: p(k) for k in L}`, is not reduced as the list of its pairs would be.
    pub(super) fn note_whole_values(&mut self, written: &Expression, pairs: &Value, span: Span) {
        let differs = |pair: &Value| {
            let value = &pair.as_slice()[1];
            self.in_ring(value).is_ok_and(|residue| steps::value::lift(&residue, self.context) != *value)
        };
        if self.domain().is_finite()
            && self.ambient.is_empty()
            && self.calls_formula(written)
            && pairs.as_slice().iter().filter(|pair| pair.as_slice()[1].as_number().is_some()).any(differs)
        {
            self.note_at(span, |evaluator| message!("dictionary-is-whole", ring = evaluator.ring_name()));
        }
    }

    /// Notes that a value stays whole here, where the same expression alone would print as a residue.
    /// `function` is the one that it is an argument of.
    pub(super) fn note_whole(&mut self, expression: &Expression, value: &Value, function: Option<&str>) {
        let is_plain = matches!(expression.kind, Kind::Name(_) | Kind::Number(_) | Kind::Binary(Binary::Range, ..));
        if !self.domain().is_finite()
            || !self.ambient.is_empty()
            || !self.calls.is_empty()
            || is_plain
            || self.has_noted(expression.span)
        {
            return;
        }
        let characteristic = Scalar::from(self.domain().characteristic());
        let is_residue =
            |n: &Scalar| n.is_integer() && n.compare(&Scalar::ZERO).is_ge() && n.compare(&characteristic).is_lt();
        let is_arithmetic = match value {
            Value::Set(_) => true,
            // Inside a loop, arithmetic on names is mostly counting.
            Value::Number(_) => {
                function.is_none_or(|name| name == "print") && (self.loops == 0 || self.is_written(expression))
            }
            _ => false,
        };
        if (is_arithmetic && !self.has_call(expression) || self.calls_formula(expression))
            && value.any(&mut |inner| matches!(inner, Value::Number(n) if !is_residue(n)))
            && let Ok(residue) = self.in_ring(value)
        {
            self.note_at(expression.span, |evaluator| {
                let (text, ring) = (evaluator.quoted(expression.span), evaluator.ring_name());
                let bare = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
                let list = bare
                    .filter(|_| matches!(expression.kind, Kind::Comprehension(..)))
                    .map(|items| format!("[{items}]"));
                let text = list.unwrap_or(text);
                let place =
                    function.map_or_else(|| message!("place-assignment"), |name| message!("place-function", name));
                let residue =
                    value.as_number().map(|_| format!(", {}", steps::value::lift(&residue, evaluator.context)));
                message!("worked-whole", text, place, ring, residue = residue.unwrap_or_default())
            });
        }
    }
}
