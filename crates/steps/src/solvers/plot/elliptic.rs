//! Elliptic curves in a plot: the dots of one over GF(p), and marked points.

use algebra::elliptic::Curve;
use algebra::real::Bounds;

use super::{range, real};
use crate::prelude::*;
use crate::value::{Axis, Plot};

/// Beyond this the dots fill the picture.
const MAX_PRIME: u32 = 20_000;

fn position(axes: &[Axis; 2], point: [Rational; 2]) -> Option<[f64; 2]> {
    let place = [0, 1].map(|axis| axes[axis].position(&point[axis]));
    place.iter().all(|share| (0.0..=1.0).contains(share)).then_some(place)
}

fn coordinates(pair: [Scalar; 2]) -> Option<[Rational; 2]> {
    let [x, y] = pair.map(|coordinate| real(&Value::Number(coordinate)));
    Some([x?, y?])
}

/// The points of curves over prime fields, by their least residues.
pub fn dots(curves: &[&std::sync::Arc<Curve>], ranges: &[(Symbol, Bounds)], context: &Context) -> Result<Plot> {
    let mut largest = 0;
    for ring in curves.iter().map(|curve| &curve.ring) {
        let prime = ring.characteristic().to_u32().filter(|&prime| prime <= MAX_PRIME && ring.is_residues());
        match prime {
            Some(prime) if field::is_field(ring, context)? => largest = largest.max(prime),
            _ => return Err(error!(Argument, "plot-curve-field", limit = MAX_PRIME)),
        }
    }
    let axes = ["x", "y"].map(Symbol::new).map(|name| {
        let (low, high) = range(ranges, &name).unwrap_or((0.into(), (largest - 1).into()));
        Axis { name, low, high }
    });
    if let Some((name, _)) = ranges.iter().find(|(name, _)| axes.iter().all(|axis| axis.name != *name)) {
        return Err(error!(Argument, "variable-out-of-place", name));
    }
    let mut drawn = Vec::new();
    for &curve in curves {
        let places = curve.points(context)?.into_iter().filter_map(|point| position(&axes, coordinates(point?)?));
        drawn.push((Value::Curve(curve.clone()), places.map(|place| vec![place]).collect()));
    }
    Ok(Plot { corners: None, title: None, axes, curves: drawn, marks: Vec::new(), poles: Vec::new() })
}

/// Ranges like those of the plot, with room for the points. `None` if they are all in view.
pub fn ranges_for(plot: &Plot, points: &[Value]) -> Option<Vec<(Symbol, Bounds)>> {
    let points: Vec<_> = points.iter().filter_map(|point| coordinates(point.coordinates()?)).collect();
    let widened = |(index, axis): (usize, &Axis)| {
        let ends = || points.iter().map(|point| point[index].clone() * 6u8 / 5u8);
        let (low, high) = (ends().fold(axis.low.clone(), Rational::min), ends().fold(axis.high.clone(), Rational::max));
        let Axis { name, low, high } = Axis { name: axis.name.clone(), low, high }.rounded();
        (name, (low, high))
    };
    let is_hidden = points.iter().any(|point| position(&plot.axes, point.clone()).is_none());
    is_hidden.then(|| plot.axes.iter().enumerate().map(widened).collect())
}

/// Gives each point its letter, and notes those that are out of view.
pub fn mark(job: &mut Job, plot: &mut Plot, points: &[Value]) {
    for point in points {
        match point.coordinates().and_then(coordinates).and_then(|pair| position(&plot.axes, pair)) {
            Some(place) => plot.marks.push((point.clone(), place)),
            None => job.note(message!("point-out-of-view", point)),
        }
    }
}
