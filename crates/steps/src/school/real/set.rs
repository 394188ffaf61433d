//! A finite union of points and intervals of the real line.

use super::point::{Point, ordered};
use crate::prelude::*;
use crate::value::{End, Span};

/// In normal form, so that equal sets have equal data.
#[derive(Clone, Debug, PartialEq)]
pub struct RealSet {
    /// Ascending. Membership changes at each.
    points: Vec<Point>,
    /// Whether the set holds each cell: the interval before the first point, that point, the next interval, and so on.
    cells: Vec<bool>,
}

impl RealSet {
    /// The set of the cells of these points in which `holds` is true of one sample.
    pub fn by_cells(
        points: Vec<Point>,
        context: &Context,
        holds: &mut dyn FnMut(&Point) -> Result<bool>,
    ) -> Result<Self> {
        let points = ordered(points, context)?;
        let first = Point::between(None, points.first(), context)?;
        let mut set = Self { points: Vec::new(), cells: vec![holds(&Point::rational(&first))?] };
        for (index, point) in points.iter().enumerate() {
            let sample = Point::rational(&Point::between(Some(point), points.get(index + 1), context)?);
            let next = [holds(point)?, holds(&sample)?];
            if next != [set.cells[set.cells.len() - 1]; 2] {
                set.points.push(point.clone());
                set.cells.extend(next);
            }
        }
        Ok(set)
    }

    pub fn is_empty(&self) -> bool {
        self.cells == [false]
    }

    pub fn is_everything(&self) -> bool {
        self.cells == [true]
    }

    /// The points at which membership changes, ascending.
    pub fn boundary(&self) -> &[Point] {
        &self.points
    }

    /// Its points, if they are finitely many.
    pub fn as_points(&self) -> Option<&[Point]> {
        self.cells.iter().step_by(2).all(|holds| !holds).then_some(&self.points)
    }

    pub fn contains(&self, point: &Point, context: &Context) -> Result<bool> {
        for (index, own) in self.points.iter().enumerate() {
            let order = point.compare(own, context)?;
            if order.is_le() {
                return Ok(self.cells[2 * index + usize::from(order.is_eq())]);
            }
        }
        Ok(self.cells[self.cells.len() - 1])
    }

    /// A union, an intersection or a difference, as `keeps` says of a point's being in each.
    pub fn combine(&self, other: &Self, keeps: fn(bool, bool) -> bool, context: &Context) -> Result<Self> {
        Self::by_cells([&self.points[..], &other.points].concat(), context, &mut |point| {
            Ok(keeps(self.contains(point, context)?, other.contains(point, context)?))
        })
    }

    pub fn without(&self, other: &Self, context: &Context) -> Result<Self> {
        self.combine(other, |own, other| own && !other, context)
    }

    /// The connected parts, ascending, each by its ends and whether it holds them. `None` is infinity.
    fn parts(&self) -> Vec<[Option<(&Point, bool)>; 2]> {
        let (mut parts, mut start) = (Vec::new(), 0);
        for run in self.cells.chunk_by(|a, b| a == b) {
            let last = start + run.len() - 1;
            if run[0] {
                let low = start.checked_sub(1).map(|before| (&self.points[before / 2], start % 2 == 1));
                parts.push([low, self.points.get(last / 2).map(|point| (point, last % 2 == 1))]);
            }
            start = last + 1;
        }
        parts
    }

    pub fn spans(&self, digits: u32, context: &Context) -> Result<Vec<Span>> {
        self.spans_by(&|point| point.value(digits, context))
    }

    pub fn spans_by(&self, write: &dyn Fn(&Point) -> Result<Value>) -> Result<Vec<Span>> {
        let end = |end: Option<(&Point, bool)>| {
            end.map(|(point, is_closed)| Ok(End { value: write(point)?, is_closed })).transpose()
        };
        self.parts().into_iter().map(|[low, high]| Ok(Span { low: end(low)?, high: end(high)? })).collect()
    }

    /// The runs of its integers, each from the least to the greatest.
    pub fn whole_spans(&self, context: &Context) -> Result<Vec<Span>> {
        let mut runs: Vec<[Option<Integer>; 2]> = Vec::new();
        for [low, high] in self.parts() {
            let is_whole = |point: &Point| point.as_rational().is_some_and(|r| *r.denom() == 1);
            let least = |(point, is_closed): (&Point, bool)| {
                Ok(point.floor(context)? + u8::from(!(is_closed && is_whole(point))))
            };
            let greatest = |(point, is_closed): (&Point, bool)| {
                Ok(point.floor(context)? - u8::from(!is_closed && is_whole(point)))
            };
            let ends: [Result<Option<Integer>>; 2] = [low.map(least).transpose(), high.map(greatest).transpose()];
            let [low, high] = ends;
            match (runs.last_mut(), low?, high?) {
                (_, Some(low), Some(high)) if low > high => {}
                (Some([_, last]), Some(low), high) if last.as_ref().is_some_and(|last| last.clone() + 1u8 == low) => {
                    *last = high
                }
                (_, low, high) => runs.push([low, high]),
            }
        }
        let end = |n: Option<Integer>| n.map(|n| End { value: n.into(), is_closed: true });
        Ok(runs.into_iter().map(|[low, high]| Span { low: end(low), high: end(high) }).collect())
    }

    /// As `solve` gives it.
    pub fn value(&self, unknown: &Symbol, digits: u32, context: &Context) -> Result<Value> {
        Ok(Solutions::of_spans(unknown, self.spans(digits, context)?, false).into())
    }
}
