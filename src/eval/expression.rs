//! Expressions: the dispatch, sums, relations and logic.

use super::modulo::Mode;
use super::shortcuts::Terms;
use super::{Evaluator, with_stack};
use crate::error::{Error, Result};
use crate::syntax::{Binary, Expression, Kind, Unary};
use crate::value::{Equation, Value};

impl Evaluator<'_> {
    pub(super) fn evaluate(&mut self, expression: &Expression, mode: Mode) -> Result<Value> {
        if mode.is_whole()
            && let Some(n) = self.in_words(expression)
        {
            return Ok(n.into());
        }
        let value = match &expression.kind {
            Kind::Number(number) => self.reduce(Value::Number(number.clone()), mode),
            Kind::Name(name) => self.word(name, mode).and_then(|factors| self.multiplied(factors, mode)),
            _ => with_stack(|| self.compound(expression, mode)),
        };
        value.map_err(|error| error.at(expression.span))
    }

    fn compound(&mut self, expression: &Expression, mode: Mode) -> Result<Value> {
        match &expression.kind {
            Kind::Text(text) => Ok(Value::Text(text.clone())),
            Kind::Boolean(truth) => Ok((*truth).into()),
            Kind::Group(inner) => self.evaluate(inner, mode),
            Kind::Tuple(items) => self.items(items, mode).map(|items| Value::Tuple(items.into())),
            Kind::List(items) => self.items(items, mode).map(|items| Value::List(items.into())),
            Kind::Comprehension(item, clauses) => self.comprehension(item, clauses, mode),
            Kind::Sum(terms) => self.sum(terms, mode),
            Kind::Product(factors) => self.product(factors, mode),
            Kind::Unary(Unary::Not, operand) => Ok((!self.truth(operand)?).into()),
            Kind::Binary(operator, left, right) if *operator != Binary::Power => {
                self.binary(*operator, left, right, mode)
            }
            _ => self.factors(expression, mode).and_then(|factors| self.multiplied(factors, mode)),
        }
    }

    fn sum(&mut self, terms: &[(bool, Expression)], mode: Mode) -> Result<Value> {
        let mut numbers = None;
        let (mut typed, mut others) = (Terms::default(), Vec::new());
        for (is_subtracted, term) in terms {
            self.context.poll()?;
            if mode.polynomial.is_none() && self.take_term(&mut typed, *is_subtracted, term).is_some() {
                continue;
            }
            let mut value = self.evaluate(term, mode)?;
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
        let sum = match (self.sum_of_terms(typed)?, numbers) {
            (Some(sum), None) | (None, Some(sum)) if others.is_empty() => sum,
            (typed, numbers) => {
                others.extend(typed.into_iter().chain(numbers));
                Value::sum(others, self.context)?
            }
        };
        self.reduce(sum, mode)
    }

    fn binary(&mut self, operator: Binary, left: &Expression, right: &Expression, mode: Mode) -> Result<Value> {
        let mut order = || self.evaluate(left, Mode::WHOLE)?.compare(&self.evaluate(right, Mode::WHOLE)?);
        Ok(Value::Boolean(match operator {
            Binary::Less => order()?.is_lt(),
            Binary::LessOrEqual => order()?.is_le(),
            Binary::Greater => order()?.is_gt(),
            Binary::GreaterOrEqual => order()?.is_ge(),
            Binary::And => self.truth_in(left, mode)? && self.truth_in(right, mode)?,
            Binary::Or => self.truth_in(left, mode)? || self.truth_in(right, mode)?,
            Binary::Equal | Binary::NotEqual => {
                let [left, right] =
                    [left, right].map(|side| self.evaluate(side, mode).and_then(|value| self.reduce(value, mode)));
                left?.equals(&right?, self.context)? == (operator == Binary::Equal)
            }
            Binary::Equation | Binary::Congruence => return self.equation(left, right, None, mode),
            Binary::Range => return self.range(left, right).and_then(|list| self.reduce(list, mode)),
            Binary::Modulo => return self.modulo(left, right, mode),
            Binary::In | Binary::Power => return self.within(left, right, mode),
        }))
    }

    pub(super) fn equation(
        &mut self,
        left: &Expression,
        right: &Expression,
        modulus: Option<Value>,
        mode: Mode,
    ) -> Result<Value> {
        let mut side = |side: &Expression| {
            let value = self.evaluate(side, mode)?;
            if value.space().is_none() && value.as_number().is_none() && value.as_decimal().is_none() {
                let error = Error::argument(format!("a side of an equation cannot be {}", value.kind())).at(side.span);
                return Err(error.with_hint("an option is written `name: value`, and `==` tests equality"));
            }
            Ok(value.plain().clone())
        };
        let as_option = |error: Error| match left.as_name() {
            Some(name) if name.as_str().len() > 3 && error.kind() == crate::error::ErrorKind::Name => {
                error.with_hint(format!("an option is written `{name}: …`, and a long variable needs `vars {name}`"))
            }
            _ => error,
        };
        Ok(Equation { left: side(left).map_err(as_option)?, right: side(right)?, modulus }.into())
    }

    pub(super) fn truth(&mut self, condition: &Expression) -> Result<bool> {
        self.truth_in(condition, Mode::WHOLE)
    }

    fn truth_in(&mut self, condition: &Expression, mode: Mode) -> Result<bool> {
        let error = match self.evaluate(condition, mode)? {
            Value::Boolean(truth) => return Ok(truth),
            Value::Equation(equation) => match self.decide(&equation)? {
                Some(truth) => return Ok(truth),
                None => Error::argument("an equation is no condition").with_hint("`==` tests equality"),
            },
            other => Error::argument(format!("a condition is `true` or `false`, not {}", other.kind()))
                .with_hint("compare it, as in `n != 0`"),
        };
        Err(error.at(condition.span))
    }

    /// Whether a congruence between two numbers holds.
    pub(super) fn decide(&self, equation: &Equation) -> Result<Option<bool>> {
        let (Some(modulus @ Value::Number(_)), Value::Number(_), Value::Number(_)) =
            (&equation.modulus, &equation.left, &equation.right)
        else {
            return Ok(None);
        };
        let difference = equation.left.subtract(&equation.right, self.context)?;
        Ok(Some(self.reduce(difference, Mode { integer: Some(modulus), polynomial: None })?.is_zero()))
    }
}
