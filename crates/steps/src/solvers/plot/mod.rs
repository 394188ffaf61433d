//! Plots: curves with their real intersections, in a window that shows them.

mod drawing;
pub mod elliptic;
mod window;

use algebra::real::Bounds;
use algebra::solve::curve::{Curve, crossings};
use algebra::solve::{Point, Solver};
pub use drawing::{Drawing, drawing, level_curves, real};
use window::{Scene, rough};

use crate::prelude::*;
use crate::value::{Axis, Plot, ascending};

/// Each curve has a digit or a letter for its key.
const MAX_CURVES: usize = 35;

fn range(ranges: &[(Symbol, Bounds)], name: &Symbol) -> Option<Bounds> {
    ranges.iter().find(|(other, _)| other == name).map(|(_, bounds)| bounds.clone())
}

/// The real points that lie on two of the curves.
fn intersections(job: &Job, drawing: &Drawing, solver: &Solver) -> Result<Vec<Point>> {
    let (ring, mut points) = (drawing.space.ring(job.context), Vec::new());
    for (index, f) in drawing.curves.iter().enumerate().filter(|_| !drawing.is_surface) {
        for g in &drawing.curves[..index] {
            points.extend(crossings(&ring, f, g, solver)?);
        }
    }
    Ok(points)
}

/// The plot has no title yet. A level that is out of view gets a note only if the user chose it.
pub fn draw(
    job: &mut Job,
    drawing: &Drawing,
    ranges: &[(Symbol, Bounds)],
    has_levels: bool,
    digits: u32,
    solver: &Solver,
) -> Result<Plot> {
    if drawing.curves.len() > MAX_CURVES {
        return Err(error!(Limit, "plot-curves-limit", limit = MAX_CURVES));
    }
    let (space, ring, context) = (&drawing.space, drawing.space.ring(job.context), job.context);
    let curves = drawing.curves.iter().map(|f| Curve::new(&ring, f)).collect::<Result<Vec<_>>>()?;
    let critical = curves.iter().map(|curve| curve.critical_points(&ring, solver)).collect::<Result<Vec<_>>>()?;
    let meetings = intersections(job, drawing, solver)?;
    let given = [0, 1].map(|axis| range(ranges, &space.variables[axis]));
    let scene = Scene { ring: &ring, solver, curves: &drawing.curves, is_graph: drawing.is_graph };
    let window = scene.window(&given, [critical.concat(), meetings.clone()].concat())?;
    let axes = [0, 1].map(|index| {
        let (low, high) = window[index].clone();
        let axis = Axis { name: space.variables[index].clone(), low, high };
        if given[index].is_some() { axis } else { axis.rounded() }
    });
    let position = |point: [Rational; 2]| {
        Some([0, 1].map(|axis| axes[axis].position(&point[axis])))
            .filter(|place| place.iter().all(|x| (0.0..=1.0).contains(x)))
    };
    let window = axes.clone().map(|axis| (axis.low, axis.high));
    let mut drawn = Vec::new();
    for ((curve, critical), label) in curves.iter().zip(critical).zip(&drawing.labels) {
        let dots = critical.iter().filter_map(|point| position([0, 1].map(|axis| rough(&point[axis]))));
        let paths = curve.paths(&ring, &window, dots)?;
        if paths.is_empty() && (!drawing.is_surface || has_levels) {
            job.note(message!("no-point-in-view", label));
        }
        drawn.extend((!paths.is_empty() || !drawing.is_surface).then(|| (label.clone(), paths)));
    }
    let values = |point: Point| Vec::from_iter(point.into_iter().map(|x| Value::of_coordinate(x, space, digits)));
    let mut marks = Vec::new();
    for point in ascending(meetings.into_iter().map(values).collect(), digits, context)? {
        let place = real(&point[0]).zip(real(&point[1])).and_then(|point| position(point.into()));
        let assignments = space.variables.iter().cloned().zip(point).collect();
        marks.extend(place.map(|place| (Solution { assignments, modulus: None, is_family: false }.into(), place)));
    }
    marks.dedup_by_key(|(_, place)| *place);
    let mut poles = Vec::new();
    for point in if drawing.is_graph { scene.asymptotes(0)? } else { Vec::new() } {
        let place = axes[0].position(&rough(&point[0]));
        let assignments = vec![(space.variables[0].clone(), values(point).swap_remove(0))];
        let line = Solution { assignments, modulus: None, is_family: false };
        poles.extend((0.0..=1.0).contains(&place).then(|| (line.into(), place)));
    }
    poles.order_by(|a: &(Value, f64), b| a.1.total_cmp(&b.1));
    poles.dedup_by_key(|(_, place)| *place);
    Ok(Plot { title: None, axes, curves: drawn, marks, poles, corners: None })
}
