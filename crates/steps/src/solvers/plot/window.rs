//! The ranges of a plot, where the user gives none.

use algebra::ideal::PolynomialRing;
use algebra::real::Bounds;
use algebra::solve::curve::crossings;
use algebra::solve::{Coordinate, Point, Solver};

use crate::prelude::*;

/// A window this many times wider than tall is left so, as the curve itself is that flat.
const FLAT: u32 = 20;
/// A branch is followed to this share of the range from its asymptote, which is about a character.
const NEAR_ASYMPTOTE: u32 = 32;
/// It may then rise this many times as far as at that many times the distance, so that a steep pole does not flatten
/// the rest.
const RISE: u32 = 4;

/// A real coordinate, to far less than a pixel.
pub fn rough(coordinate: &Coordinate) -> Rational {
    match coordinate {
        Coordinate::Exact(number) => Surd::of(number).enclosure(128 + 2 * number.bits() as u32).0,
        Coordinate::Enclosed(parts) => parts[0].0.clone(),
    }
}

/// The least and the greatest.
pub fn extent<'a>(points: impl IntoIterator<Item = &'a Point>, axis: usize) -> Option<Bounds> {
    let values: Vec<_> = points.into_iter().map(|point| rough(&point[axis])).collect();
    values.iter().min().cloned().zip(values.iter().max().cloned())
}

pub struct Scene<'a> {
    pub ring: &'a PolynomialRing<'a>,
    pub solver: &'a Solver<'a>,
    pub curves: &'a [Sparse],
    /// The axes of a graph measure different things, and need not share a scale.
    pub is_graph: bool,
}

impl Scene<'_> {
    /// Where the curves meet the line on which one variable has this value.
    fn on_line(&self, axis: usize, value: &Rational) -> Result<Vec<Point>> {
        let line = self.ring.subtract(&self.ring.variable(axis), &self.ring.constant(value.clone().into()));
        let each = self.curves.iter().map(|f| crossings(self.ring, f, &line, self.solver));
        Ok(each.collect::<Result<Vec<_>>>()?.concat())
    }

    /// Where the asymptotes that are perpendicular to an axis cross it.
    pub fn asymptotes(&self, axis: usize) -> Result<Vec<Point>> {
        let leading = |f| self.ring.collect(f, 1 - axis).remove(0).1;
        let curves = self.curves.iter().filter(|f| f.degree(1 - axis) > 0);
        let each = curves.map(|f| crossings(self.ring, &leading(f), &self.ring.variable(1 - axis), self.solver));
        Ok(each.collect::<Result<Vec<_>>>()?.concat())
    }

    fn on_edges(&self, window: [Option<&Bounds>; 2]) -> Result<Vec<Point>> {
        let mut points = Vec::new();
        for (axis, bounds) in window.into_iter().enumerate() {
            for end in bounds.into_iter().flat_map(|(low, high)| [low, high]) {
                points.extend(self.on_line(axis, end)?);
            }
        }
        Ok(points)
    }

    /// Ranges that show these points, and the branches along each asymptote.
    pub fn window(&self, given: &[Option<Bounds>; 2], points: Vec<Point>) -> Result<[Bounds; 2]> {
        let mut window = self.around(given, points)?;
        for axis in 0..2 {
            if given[1 - axis].is_none() && (given[axis].is_some() || axis == 0 && self.is_graph) {
                window[1 - axis] = self.along_asymptotes(axis, &window)?;
            }
        }
        Ok(window)
    }

    /// The range of the other axis, widened to follow the curves towards the asymptotes that cross this one.
    fn along_asymptotes(&self, axis: usize, window: &[Bounds; 2]) -> Result<Bounds> {
        let ((first, last), asymptotes) = (&window[axis], self.asymptotes(axis)?);
        let widened = |(low, high): Bounds, share: u32| {
            let (distance, mut points) = (Rational::from(last - first) / share, Vec::new());
            for place in asymptotes.iter().map(|point| rough(&point[axis])) {
                let sides = [place.clone() - &distance, place + &distance];
                for side in sides.iter().filter(|side| (first..=last).contains(side)) {
                    points.extend(self.on_line(axis, side)?);
                }
            }
            let (least, most) = extent(&points, 1 - axis).unwrap_or((low.clone(), high.clone()));
            Result::Ok((low.min(least), high.max(most)))
        };
        let far = widened(window[1 - axis].clone(), NEAR_ASYMPTOTE / RISE)?;
        let (room, near) = (Rational::from(&far.1 - &far.0) * (RISE - 1), widened(far.clone(), NEAR_ASYMPTOTE)?);
        Ok((near.0.max(far.0 - &room), near.1.min(far.1 + room)))
    }

    /// Ranges that show these points, and those where the curves cross the axes or leave a given range.
    fn around(&self, given: &[Option<Bounds>; 2], mut points: Vec<Point>) -> Result<[Bounds; 2]> {
        if let [Some(across), Some(up)] = given {
            return Ok([across.clone(), up.clone()]);
        }
        for axis in 0..2 {
            points.extend(self.on_line(axis, &Rational::new())?);
        }
        points.extend(self.on_edges(given.each_ref().map(Option::as_ref))?);
        let is_within = |(x, range): (&Coordinate, &Option<Bounds>)| {
            range.as_ref().is_none_or(|(low, high)| (low..=high).contains(&&rough(x)))
        };
        points.retain(|point| point.iter().zip(given).all(is_within));
        let mut extents = [0, 1].map(|axis| given[axis].clone().or_else(|| extent(&points, axis)).unwrap_or_default());
        for axis in (0..2).filter(|&axis| given[axis].is_none()) {
            // A branch lies on either side of an asymptote, so both sides get the same room.
            let Some((first, last)) = extent(&self.asymptotes(axis)?, axis) else { continue };
            let (low, high) = &extents[axis];
            let room = (first.clone() - low).max(high.clone() - &last).max(Rational::new());
            extents[axis] = (first - &room, last + room);
        }
        let spans = [0, 1].map(|axis| {
            let span = Rational::from(&extents[axis].1 - &extents[axis].0);
            // Two enclosures of one number differ in their last bits.
            if span.clone() << 80u32 > extents[axis].1.clone().abs() { span } else { Rational::new() }
        });
        // With nothing else to set the scale, the branches beside a pole get room to level off.
        let usual = if self.is_graph && !self.asymptotes(0)?.is_empty() { 4 } else { 2 };
        let widest = spans.iter().max().filter(|span| **span > 0).cloned().unwrap_or(usual.into());
        let widened = |room: Rational| {
            [0, 1].map(|axis| {
                let is_kept = spans[axis] > 0 && (self.is_graph || spans[axis].clone() * FLAT < widest);
                let span =
                    if is_kept { spans[axis].clone() } else { spans[axis].clone().max(widest.clone() * 2u8 / 3u8) };
                let (middle, reach) = (Rational::from(&extents[axis].0 + &extents[axis].1) / 2u8, span * &room / 2u8);
                given[axis].clone().unwrap_or_else(|| (middle.clone() - &reach, middle + reach))
            })
        };
        if given.iter().any(Option::is_some) {
            return Ok(widened((6, 5).into()));
        }
        let close = widened((7, 5).into());
        let is_closed = self.on_edges(close.each_ref().map(Some))?.is_empty();
        Ok(if is_closed { close } else { widened(if self.is_graph { (9, 5) } else { (5, 2) }.into()) })
    }
}
