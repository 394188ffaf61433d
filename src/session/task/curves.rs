//! The exercises on elliptic curves, in words.

use steps::trace::{Hole, Line, formula, words};
use steps::value::Value;

use super::Writer;
use crate::builtins;
use crate::syntax::{Expression, Kind, Operator};

impl Writer<'_> {
    /// A call of `curve` as its equation and its ring, which takes working it out.
    pub(super) fn curve(&self, expression: &Expression) -> Option<Line> {
        let Kind::Apply(call) = &expression.ungrouped().kind else { return None };
        builtins::find(call.name.as_str()).filter(|builtin| builtin.name == "curve")?;
        let is_plain = |part: &Expression| !matches!(&part.kind, Kind::Apply(inner) if inner.name.as_str() != "GF");
        if call.arguments.iter().any(|argument| argument.any(&mut |part| !is_plain(part))) {
            return Some(self.line(expression));
        }
        let context = kernel::Context::default();
        Some(
            match crate::eval::Exercise::new(expression.span.of(self.problem), &context).map(|own| own.expected.value) {
                Ok(Value::Curve(curve)) => {
                    let ring = Value::from(steps::value::Structure::Domain(curve.ring.clone()));
                    words!("task-curve", equation = Value::from(steps::value::curve_equation(&curve)), ring)
                }
                _ => self.line(expression),
            },
        )
    }

    /// A sum of multiples of pairs.
    pub(super) fn points(&self, expression: &Expression) -> Line {
        match &expression.kind {
            Kind::Sum(terms) if terms.iter().all(|(is_subtracted, _)| !is_subtracted) => {
                Hole::joined(terms.iter().map(|(_, term)| self.points(term)), " + ").into()
            }
            Kind::Product(factors) => match &**factors {
                [(_, count), (Operator::Times | Operator::Juxtaposed, point)]
                    if matches!(point.kind, Kind::Tuple(_)) =>
                {
                    formula!("{}·{}", self.line(count), self.line(point))
                }
                _ => self.line(expression),
            },
            _ => self.line(expression),
        }
    }

    pub(super) fn of_curve(&self, function: &str, arguments: &[Expression]) -> Option<Line> {
        Some(match (function, arguments) {
            ("order", [point]) if self.has_points => words!("task-point-order", point = self.line(point)),
            ("dlog", [base, target]) if self.has_points => {
                words!("task-point-logarithm", equation = formula!("n·{} = {}", self.line(base), self.line(target)))
            }
            ("size" | "elements" | "discriminant" | "jinvariant" | "torsion", [curve]) => {
                words!("task-of-curve", function, curve = self.curve(curve)?)
            }
            _ => return None,
        })
    }
}
