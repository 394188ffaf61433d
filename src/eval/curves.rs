//! `e in E` for a curve, where pairs are its points, and the steps of sums and multiples of points.

use std::sync::Arc;

use algebra::elliptic::Curve;
use kernel::{Error, Result};
use steps::textbook::curves::Points;
use steps::trace::Trace;
use steps::value::{Structure, Value};

use super::Evaluator;
use super::modulo::Mode;
use super::product::Factors;
use crate::syntax::{Binary, Expression, Kind, Operator, Unary};

/// The curve of the innermost `in E`, and how many functions were running there.
pub type CurveAtHand = Option<(Arc<Curve>, usize)>;

fn is_about(error: &Error, key: &str) -> bool {
    error.cause().key.name() == key
}

impl Evaluator<'_> {
    fn on_curve<T>(&mut self, curve: &Arc<Curve>, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.curve.replace((Arc::clone(curve), self.calls.len()));
        let result = match curve.ring.extension() {
            Some(_) => self.under(Structure::Domain(curve.ring.clone()), false, work),
            None => work(self),
        };
        self.curve = outer;
        result
    }

    /// Inside `in E` a pair is a point, though not in the functions that are called from there.
    pub(super) fn point_if_pair(&self, value: Value) -> Result<Value> {
        match &self.curve {
            Some((curve, calls)) if *calls == self.calls.len() && value.is_pair() => {
                value.on_curve(curve, self.context)
            }
            _ => Ok(value),
        }
    }

    pub(super) fn within_curve(&mut self, body: &Expression, curve: &Arc<Curve>) -> Result<Value> {
        let value = self.on_curve(curve, |evaluator| evaluator.evaluate(body, Mode::WHOLE))?;
        let is_point = |value: &Value| value.is_point() || value.is_pair();
        let placed = match &value {
            Value::List(items) if items.iter().all(is_point) => {
                items.iter().map(|item| item.on_curve(curve, self.context)).collect::<Result<Vec<_>>>().map(Value::list)
            }
            Value::Tuple(items) | Value::Set(items) if items.iter().all(Value::is_point) => Ok(value),
            _ if !is_point(&value) && (self.has_call(body) || matches!(value, Value::Boolean(_))) => Ok(value),
            _ => value.on_curve(curve, self.context),
        };
        placed.map_err(|error| error.at(body.ungrouped().span))
    }

    /// `E(9, 7)` is a point, and `E(K)` the curve over another ring.
    pub(super) fn curve_at(&mut self, curve: &Arc<Curve>, arguments: &[Expression]) -> Result<Value> {
        if let [ring] = arguments {
            return Value::Curve(Arc::clone(curve)).curves_over(self.ring_of(ring)?.domain(), self.context);
        }
        let pair = self.on_curve(curve, |evaluator| evaluator.items(arguments, Mode::WHOLE))?;
        Value::tuple(pair).on_curve(curve, self.context)
    }

    /// As a condition, `(x, y) in E` asks whether the pair is on the curve.
    pub(super) fn value_as_condition(&mut self, condition: &Expression, mode: Mode) -> Result<Value> {
        let value = self.evaluate(condition, mode);
        let Kind::Binary(Binary::In, body, _) = &condition.ungrouped().kind else { return value };
        let is_own = |error: &Error| error.span() == Some(body.ungrouped().span.into());
        match value {
            Ok(Value::Point(_)) => Ok(true.into()),
            Err(error) if is_about(&error, "point-off-curve") && is_own(&error) => Ok(false.into()),
            value => value,
        }
    }

    /// Whether the steps are those of the group law. A factor that turns up in Z/n ends them.
    pub(super) fn shows_points(&mut self, shown: &Expression, value: &Result<Value>, trace: &mut Trace) -> bool {
        let is_lifted =
            |part: &Expression| matches!(&part.kind, Kind::Apply(call) if self.builtin_called(call) == Some("lift"));
        let applies = match value {
            Ok(value) => value.is_point() || value.is_pair() && is_lifted(shown.ungrouped()),
            Err(error) => is_about(error, "curve-factor-found"),
        };
        applies
            && match (self.untraced(|evaluator| evaluator.point_working(shown, trace)), value) {
                (Ok(own), Ok(value)) => own.equals(value, self.context) == Ok(true) && !trace.is_empty(),
                (Err(own), Err(error)) => own.cause() == error.cause(),
                _ => false,
            }
    }

    fn point_working(&mut self, expression: &Expression, trace: &mut Trace) -> Result<Value> {
        let (context, expression) = (self.context, expression.ungrouped());
        let mut part =
            |evaluator: &mut Self, part: &Expression| super::with_stack(|| evaluator.point_working(part, trace));
        let factors = match &expression.kind {
            Kind::Binary(Binary::In, body, right) => {
                let Value::Curve(curve) = self.ring_or_value(right)? else {
                    return self.evaluate(expression, Mode::WHOLE);
                };
                let point = self.on_curve(&curve, |evaluator| part(evaluator, body))?;
                if let (Some(pair), Kind::Tuple(_)) = (point.coordinates(), &body.ungrouped().kind) {
                    Points { curve: &curve, context }.verify(&pair, trace);
                }
                return Ok(point);
            }
            Kind::Apply(call) if self.builtin_called(call) == Some("lift") && call.arguments.len() == 1 => {
                return part(self, &call.arguments[0]).map(|point| point.points_as_pairs());
            }
            Kind::Sum(terms) => return self.sum_working(terms, expression, trace),
            Kind::Unary(Unary::Negate, operand) => vec![(-1).into(), part(self, operand)?],
            Kind::Product(factors)
                if factors.iter().all(|(operator, _)| matches!(operator, Operator::Times | Operator::Juxtaposed)) =>
            {
                factors.iter().map(|(_, factor)| part(self, factor)).collect::<Result<_>>()?
            }
            _ => {
                let Factors { mut leading, last } = self.factors(expression, Mode::WHOLE)?;
                leading.push(last);
                leading
            }
        };
        let (points, numbers): (Vec<_>, Vec<_>) = factors.iter().cloned().partition(Value::is_point);
        match (&points[..], Value::common_curve(&points)?) {
            ([point], Some(curve)) if !numbers.is_empty() => {
                let count = point.multiplier(&Value::product(numbers, context)?, context)?;
                Ok(Value::point(curve, Points { curve, context }.multiple(&point.coordinates(), &count, trace)?))
            }
            _ => factors[1..].iter().try_fold(factors[0].clone(), |product, factor| product.multiply(factor, context)),
        }
    }

    fn sum_working(&mut self, terms: &[(bool, Expression)], whole: &Expression, trace: &mut Trace) -> Result<Value> {
        let (context, mut values) = (self.context, Vec::new());
        for (is_subtracted, term) in terms {
            let value = super::with_stack(|| self.point_working(term, trace))?;
            values.push(match value.as_finite_point().filter(|_| *is_subtracted).map(|point| &point.curve) {
                Some(curve) => Value::point(curve, Points { curve, context }.negative(&value.coordinates(), trace)),
                None => value,
            });
        }
        let Some(curve) = Value::common_curve(&values)? else { return self.evaluate(whole, Mode::WHOLE) };
        let add = |sum, term: &Value| Points { curve, context }.sum(&sum, &term.coordinates(), trace);
        Ok(Value::point(curve, values[1..].iter().try_fold(values[0].coordinates(), add)?))
    }
}
