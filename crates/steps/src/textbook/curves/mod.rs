//! Elliptic curves: the group law, invariants, counting points, and torsion.

mod count;
mod invariants;
mod law;
mod torsion;

use std::sync::Arc;

use algebra::elliptic::{Curve, Point};
use algebra::group::Abelian;
use algebra::integer::Factors;
pub use count::{COUNTS, counts};

use super::logarithms::Taught;
use crate::prelude::*;

/// The points of a curve, on the board.
#[derive(Clone, Copy)]
pub struct Points<'a> {
    pub curve: &'a Arc<Curve>,
    pub context: &'a Context,
}

impl Points<'_> {
    fn entry(&self, element: &Scalar) -> Value {
        Value::element(&self.curve.ring, element.clone())
    }
}

impl Abelian for Points<'_> {
    type Element = Point;

    fn identity(&self) -> Point {
        None
    }

    fn combine(&self, p: &Point, q: &Point, context: &Context) -> Result<Point> {
        self.curve.sum(p, q, context)
    }

    fn invert(&self, point: &Point, _: &Context) -> Result<Point> {
        Ok(self.curve.negative(point))
    }
}

impl Taught for Points<'_> {
    const IS_ADDITIVE: bool = true;

    fn context(&self) -> &Context {
        self.context
    }

    fn show(&self, point: &Point) -> Value {
        Value::point(self.curve, point.clone())
    }

    fn column(&self, formula: Line) -> Line {
        formula
    }

    fn common_multiple(&self, trace: &mut Trace) -> Result<Factors> {
        let size = self.curve.size(self.context)?;
        note!(trace, "order-divides-size", &size);
        integer::factor(&size, self.context)
    }

    fn label(&self, point: &Point) -> Integer {
        point.as_ref().map_or(1.into(), |[x, _]| super::integers::orders::place_of(&self.curve.ring, x))
    }

    fn label_meaning(&self) -> Line {
        words!("label-of-point", is_residue = self.curve.ring.is_residues())
    }
}
