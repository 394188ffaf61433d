//! Expressions: the dispatch, sums, relations and logic.

use kernel::{Error, Result};
use steps::value::{Dictionary, Equation, Value};

use super::builtin_call::named;
use super::modulo::Mode;
use super::origin::Origin;
use super::shortcuts::Terms;
use super::{Evaluator, with_stack};
use crate::syntax::{Binary, Expression, Kind, Unary};

impl Evaluator<'_> {
    pub(super) fn evaluate(&mut self, expression: &Expression, mode: Mode) -> Result<Value> {
        if mode.is_whole()
            && let Some(n) = self.in_integers(expression)
        {
            return Ok(Value::Number(n));
        }
        let value = match &expression.kind {
            Kind::Number(number) => self.reduce(Value::Number(number.clone()), mode),
            Kind::Name(name) => {
                self.word(name, expression.span, mode).and_then(|factors| self.multiplied(factors, mode))
            }
            Kind::Sum(_) | Kind::Product(_) if mode.is_whole() => self
                .short_polynomial(expression)
                .transpose()
                .unwrap_or_else(|| with_stack(|| self.compound(expression, mode))),
            _ => with_stack(|| self.compound(expression, mode)),
        };
        match value {
            // The n of n·P counts, and must not be reduced with the coordinates.
            Ok(Value::Point(_)) if !mode.is_whole() => self.evaluate(expression, Mode::WHOLE),
            value => value.map_err(|error| error.at(expression.span)),
        }
    }

    fn compound(&mut self, expression: &Expression, mode: Mode) -> Result<Value> {
        match &expression.kind {
            Kind::Text(text) => Ok(Value::Text(text.clone())),
            Kind::Boolean(truth) => Ok((*truth).into()),
            Kind::Group(inner) => self.evaluate(inner, mode),
            Kind::Tuple(items) => {
                self.items(items, mode).and_then(|items| self.point_if_pair(Value::Tuple(items.into())))
            }
            Kind::List(items) => self.items(items, mode).map(|items| Value::List(items.into())),
            Kind::Comprehension(item, clauses) => self.comprehension(item, clauses, mode),
            Kind::Lambda(function) => self.lambda(function),
            Kind::Choice(branches, otherwise) => {
                for (condition, value) in branches {
                    if self.truth(condition)? {
                        return self.value_or_function(value, mode);
                    }
                }
                self.value_or_function(otherwise, mode)
            }
            Kind::Set(items) => Value::set(self.evaluate(items, mode)?.as_list().unwrap_or_default(), self.context),
            Kind::Dictionary(pairs) => {
                let (written, pairs) = (pairs, self.evaluate(pairs, Mode::WHOLE)?);
                self.note_whole_values(written, &pairs, expression.span);
                let pairs = pairs.as_list().unwrap_or_default().iter().filter_map(Value::as_list);
                let dictionary = Dictionary::of(pairs.map(|pair| (pair[0].clone(), pair[1].clone())), self.context)?;
                self.reduce(dictionary.into(), mode)
            }
            Kind::Unary(Unary::Absolute, operand) => {
                let value =
                    self.apart(|evaluator| evaluator.untraced(|evaluator| evaluator.evaluate(operand, Mode::WHOLE)))?;
                let name = match value {
                    Value::Set(_) => "len",
                    _ if value.matrix_size().is_some() => "det",
                    Value::Curve(_) => "size",
                    _ if value.as_ring(self.context)?.is_some() => "size",
                    _ => "abs",
                };
                self.builtin_on(named(name), &[value], expression.span, mode)
            }
            Kind::Unary(Unary::Slice, _) => Err(error!(Argument, "colon-outside-matrix")),
            Kind::Sum(terms) => self.sum(terms, mode),
            Kind::Product(factors) => self.product(factors, mode),
            Kind::Unary(Unary::Not, operand) => Ok((!self.truth(operand)?).into()),
            Kind::Binary(operator @ (Binary::Union | Binary::Intersection | Binary::Difference), left, right) => {
                let sets = [self.evaluate(left, mode)?, self.evaluate(right, mode)?];
                let name = match operator {
                    Binary::Union => "union",
                    Binary::Intersection => "intersect",
                    _ => "minus",
                };
                self.builtin_on(named(name), &sets, expression.span, mode)
            }
            Kind::Binary(operator @ (Binary::Modulo | Binary::In), left, right) => match operator {
                Binary::Modulo => self.modulo(left, right, mode),
                _ => self.within(left, right, mode),
            },
            Kind::Binary(operator, left, right) if *operator != Binary::Power => {
                self.apart(|evaluator| evaluator.relation(*operator, left, right, mode))
            }
            _ => self.factors(expression, mode).and_then(|factors| self.multiplied(factors, mode)),
        }
    }

    fn sum(&mut self, terms: &[(bool, Expression)], mode: Mode) -> Result<Value> {
        let mut numbers = None;
        let (mut typed, mut others) = (Terms::default(), Vec::new());
        for (is_subtracted, term) in terms {
            self.context.poll()?;
            if mode.polynomial.is_none()
                && self.quotient().is_none()
                && self.take_term(&mut typed, *is_subtracted, term).is_some()
            {
                continue;
            }
            let mut value = self.evaluate(term, mode)?;
            if matches!(value, Value::List(_)) {
                super::matrices::refuse_lone_item(term, &value)?;
            }
            if *is_subtracted {
                value = value.negate(self.context).map_err(|error| error.at(term.span))?;
            }
            match (&value, &numbers) {
                (Value::Number(_), None) => numbers = Some(value),
                (Value::Number(_), Some(sum)) => numbers = Some(value.add(sum, self.context)?),
                _ => others.push(value),
            }
        }
        let numbers = numbers.filter(|constant| !typed.take_constant(constant));
        let typed = self.sum_of_terms(typed)?;
        if typed.is_some() {
            self.pass_on(Origin::Polynomial);
        }
        if typed.is_some() || !others.is_empty() {
            self.note_doubtful_terms(terms);
        }
        let shown = (self.work.is_some() && others.iter().any(Value::is_array)).then(|| others.clone());
        let sum = match (typed, numbers) {
            (Some(sum), None) | (None, Some(sum)) if others.is_empty() => sum,
            (typed, numbers) => {
                others.extend(typed.into_iter().chain(numbers));
                Value::sum(others, self.context)?
            }
        };
        let sum = self.reduce(sum, mode)?;
        shown.map_or(Ok(()), |negated| self.explain_sum(terms, negated, &sum, mode)).map(|()| sum)
    }

    /// The operators whose value is no polynomial, whatever their sides are.
    fn relation(&mut self, operator: Binary, left: &Expression, right: &Expression, mode: Mode) -> Result<Value> {
        Ok(Value::Boolean(match operator {
            Binary::Less | Binary::LessOrEqual | Binary::Greater | Binary::GreaterOrEqual => {
                self.ordered(operator, left, right)?.is_some()
            }
            Binary::And => self.truth_in(left, mode)? && self.truth_in(right, mode)?,
            Binary::Or => self.truth_in(left, mode)? || self.truth_in(right, mode)?,
            Binary::Equal | Binary::NotEqual => self.equality(left, right, mode)? == (operator == Binary::Equal),
            Binary::Divides => {
                let sides = self.untraced(|evaluator| {
                    Ok([evaluator.evaluate(left, Mode::WHOLE)?, evaluator.evaluate(right, Mode::WHOLE)?])
                })?;
                return self.builtin_on(named("divides"), &sides, left.span.to(right.span), mode);
            }
            Binary::Congruence if self.ring().is_some() => return self.congruence_in_ring(left, right, mode),
            Binary::Range => return self.range(left, right).and_then(|list| self.reduce(list, mode)),
            _ => return self.equation(left, right, None, mode),
        }))
    }

    /// The value of the right side, if the comparison holds, and so does any chain on its left.
    fn ordered(&mut self, operator: Binary, left: &Expression, right: &Expression) -> Result<Option<Value>> {
        let a = match &left.kind {
            Kind::Binary(before, first, middle) if before.is_order() => {
                with_stack(|| self.ordered(*before, first, middle))?
            }
            _ => Some(self.evaluate(left, Mode::WHOLE)?),
        };
        let Some(a) = a else { return Ok(None) };
        let b = self.evaluate(right, Mode::WHOLE)?;
        let (low, high) = if operator.is_ascending() { (&a, &b) } else { (&b, &a) };
        Ok(self.is_below(low, high, matches!(operator, Binary::Less | Binary::Greater))?.then_some(b))
    }

    pub(super) fn equation(
        &mut self,
        left: &Expression,
        right: &Expression,
        modulus: Option<Value>,
        mode: Mode,
    ) -> Result<Value> {
        let takes_lists = self.allows_unknowns;
        if let (Some(index), Kind::Binary(Binary::Range, ..), false) = (left.as_name(), &right.kind, takes_lists) {
            let hint = message!("hint-index-with-colon", index, range = self.quoted(right.span));
            return Err(error!(Argument, "bad-equation-side", kind = message!("a-list"))
                .at(right.span)
                .with_hint(hint));
        }
        let mut side = |side: &Expression| {
            let value = self.evaluate(side, mode)?;
            if !(takes_lists && value.is_array())
                && value.space().is_none()
                && !value.is_exact_number()
                && value.as_decimal().is_none()
            {
                let error = error!(Argument, "bad-equation-side", kind = value.kind()).at(side.span);
                let is_matrix = value.matrix_size().is_some() && left.as_name().is_some();
                let hint = if is_matrix { message!("hint-call-at-matrix") } else { message!("hint-option-or-test") };
                return Err(error.with_hint(hint));
            }
            Ok(if value.residue_ring().is_some() { value } else { value.plain().clone() })
        };
        let as_option = |error: Error| match left.as_name() {
            Some(name) if name.as_str().len() > 3 && error.kind() == kernel::ErrorKind::Name => {
                error.with_hint(message!("hint-option-or-vars", name))
            }
            _ => error,
        };
        match (side(left).map_err(as_option)?, side(right)?) {
            (left, right) if left.is_array() && right.is_array() => self.entry_equations(&left, &right, modulus),
            (left, right) if !left.is_array() && !right.is_array() => {
                Ok(Equation { left, right, modulus, is_test: false }.into())
            }
            _ => Err(error!(Argument, "bad-equation-side", kind = message!("a-list"))
                .with_hint(message!("hint-option-or-test"))),
        }
    }

    pub(super) fn truth(&mut self, condition: &Expression) -> Result<bool> {
        if let Some(truth) = self.truth_in_words(condition) {
            return Ok(truth);
        }
        self.apart(|evaluator| evaluator.truth_in(condition, Mode::WHOLE))
    }

    fn truth_in(&mut self, condition: &Expression, mode: Mode) -> Result<bool> {
        self.value_as_condition(condition, mode)?.truth(self.context).map_err(|error| error.at(condition.span))
    }
}
