//! Elliptic curves and their points.

use std::cmp::Reverse;

use algebra::domain::Scalar;
use algebra::elliptic::Curve;
use kernel::{Context, Sorting};

use super::Notation;
use super::value::{Printer, Shape, Written, join_terms};
use crate::value::{CurvePoint, Structure, Value, curve_equation};

impl Printer<'_> {
    /// The equation as books write it, with y² first.
    pub fn weierstrass(&self, curve: &Curve) -> String {
        let equation = curve_equation(curve);
        let Some(left) = equation.left.as_polynomial() else { unreachable!("the left side has y²") };
        let (space, context) = (left.space(), Context::default());
        let y = usize::from(left.terms().degree(0) != 2);
        let mut terms: Vec<_> = left.terms().terms().collect();
        terms.order_by_key(|(exponents, _)| Reverse((exponents[y], exponents.iter().sum::<u64>())));
        let term = |(exponents, coefficient): (_, &Scalar)| {
            self.value(&space.value(space.ring(&context).polynomial([(exponents, coefficient.clone())])))
        };
        let left = terms.into_iter().map(term).reduce(join_terms).map(|sum| sum.text).unwrap_or_default();
        format!("{left} = {}", self.value(&equation.right).text)
    }

    pub(super) fn curve(&self, curve: &Curve) -> Written {
        let (equation, ring) = (self.weierstrass(curve), self.structure(&Structure::Domain(curve.ring.clone())));
        match self.notation {
            Notation::Latex => Written { text: equation + &self.notation.words(" over ") + &ring, shape: Shape::Sum },
            Notation::Plain | Notation::Unicode => Written::atom(format!("curve({equation}, {ring})")),
        }
    }

    pub(super) fn point(&self, point: Option<&CurvePoint>) -> Written {
        match (point, self.notation) {
            (Some(point), _) => self.value(&Value::tuple(point.pair())),
            (None, Notation::Latex) => Written::atom("\\infty"),
            (None, _) => Written::atom("infinity"),
        }
    }
}
