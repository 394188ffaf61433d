//! The arguments of `solve`: values where the engine has them, and otherwise conditions as they are written.

use kernel::{ErrorKind, Result};
use steps::school::{Condition, Sign, terms};
use steps::value::{Equation, Tree, Value};

use super::Evaluator;
use crate::syntax::{Binary, Expression, Kind};

type Reader<'r, 'a> = &'r mut dyn FnMut(&mut Evaluator<'a>, usize, &Expression) -> Result<Value>;

/// Whether it is an inequality or has `and` or `or`, which would be taken for a test.
fn is_logical(argument: &Expression) -> bool {
    let mut open = vec![argument];
    while let Some(part) = open.pop() {
        match &part.ungrouped().kind {
            Kind::List(items) | Kind::Tuple(items) => open.extend(items),
            Kind::Binary(Binary::Equation, left, right) => open.extend([&**left, &**right]),
            Kind::Binary(operator, ..)
                if operator.is_order() || matches!(operator, Binary::NotEqual | Binary::And | Binary::Or) =>
            {
                return true;
            }
            _ => {}
        }
    }
    false
}

/// No polynomial has such a number as a coefficient.
fn has_radical_side(equation: &Equation) -> bool {
    equation.modulus.is_none() && equation.left.as_radical().or(equation.right.as_radical()).is_some()
}

fn is_radical(condition: &Condition) -> bool {
    let mut sides = condition.comparisons().into_iter().flat_map(|comparison| comparison.sides());
    sides.any(|side| {
        side.any(&mut |part| match part {
            Tree::Power(_, exponent) => exponent.as_leaf().is_none_or(|exponent| exponent.as_integer().is_none()),
            Tree::Leaf(value) => value.space().is_none() && value.as_number().is_none(),
            _ => matches!(part, Tree::Root(..) | Tree::Absolute(_)),
        })
    })
}

impl<'a> Evaluator<'a> {
    /// An argument with no value is `Nothing`. The condition comes if there is such an argument, or a method to teach.
    pub(super) fn conditions(
        &mut self,
        arguments: &[Expression],
        is_taught: bool,
        read: Reader<'_, 'a>,
    ) -> Result<(Vec<Value>, Option<Condition>)> {
        let evaluate = |evaluator: &mut Self| {
            let mut values = Vec::new();
            for (index, argument) in arguments.iter().enumerate() {
                values.push(match (!is_logical(argument)).then(|| read(evaluator, index, argument)) {
                    Some(Err(error)) if error.kind() != ErrorKind::Argument => return Err(error),
                    Some(Ok(Value::Equation(equation))) if has_radical_side(&equation) => None,
                    value => value,
                });
            }
            Ok(values)
        };
        self.twice(evaluate, |evaluator, evaluated| {
            let evaluated = evaluated?;
            let is_written = is_taught || evaluated.iter().any(|value| !matches!(value, Some(Ok(_))));
            let (mut values, mut parts) = (Vec::new(), Vec::new());
            for (argument, value) in arguments.iter().zip(evaluated) {
                let written = is_written.then(|| evaluator.condition(argument));
                values.push(match (value, &written) {
                    (Some(Ok(value)), _) => value,
                    (Some(Err(_)), Some(Ok(condition))) if is_radical(condition) => Value::Nothing,
                    (Some(Err(error)), _) => return Err(error),
                    (None, Some(Ok(condition))) => evaluator.as_equations(condition).unwrap_or(Value::Nothing),
                    (None, _) => Value::Nothing,
                });
                parts.extend(written);
            }
            let condition =
                parts.into_iter().collect::<Result<Vec<_>>>().map(|parts| Condition::joined(Condition::All, parts));
            let condition = if values.contains(&Value::Nothing) { Some(condition?) } else { condition.ok() };
            Ok((values, condition.filter(|_| is_written)))
        })
    }

    /// Polynomial equations with `and` between them are a system like any other.
    fn as_equations(&mut self, condition: &Condition) -> Option<Value> {
        match condition {
            Condition::Any(_) => None,
            Condition::All(parts) => {
                parts.iter().map(|part| self.as_equations(part)).collect::<Option<Vec<_>>>().map(Value::list)
            }
            Condition::Compare(comparison) if comparison.sign == Sign::Equal => {
                let [left, right] = comparison.sides().map(|side| side.value(self.context).ok());
                for side in comparison.sides() {
                    self.divisors.as_mut()?.extend(terms::divisors(side, self.context).ok()?);
                }
                let equation = Equation { left: left?, right: right?, modulus: None, is_test: false };
                (!has_radical_side(&equation)).then(|| equation.into())
            }
            Condition::Compare(_) => None,
        }
    }
}
