//! The real solutions of any condition in one unknown that is built from the four operations, roots and absolute values.
//! Source: Collins (1975), on a line: between the zeros of some resultants no sign changes, so one point tells for a cell.
//! Cost: a resultant for each root, of degree up to the product of their degrees, and an exact sign in each cell.

mod point;
mod set;
mod tower;

pub use point::{Point, ordered};
pub use set::RealSet;
pub use tower::Signed;

use super::{Comparison, Condition};
use crate::prelude::*;

/// A comparison is false wherever one of its sides has no real value.
pub fn solutions(condition: &Condition, unknown: &Symbol, context: &Context) -> Result<RealSet> {
    let difference = |Comparison { left, right, .. }: &Comparison| left.clone().minus(right.clone());
    let comparisons = condition.comparisons().into_iter();
    let functions = comparisons.map(|comparison| Signed::new(&difference(comparison), unknown, context));
    let functions = functions.collect::<Result<Vec<_>>>()?;
    let points = functions.iter().map(|function| function.critical_points(context)).collect::<Result<Vec<_>>>()?;
    RealSet::by_cells(points.concat(), context, &mut |point| {
        let mut functions = functions.iter();
        condition.truth(&mut |comparison| {
            let sign = functions.next().map_or(Ok(None), |function| function.sign(point, context))?;
            Ok(sign.is_some_and(|sign| comparison.sign.holds(sign)))
        })
    })
}
