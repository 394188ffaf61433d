//! What is to be drawn: curves, graphs, or the level curves of a surface.

use algebra::real::Bounds;
use algebra::solve::{Answer, Coordinate, Solver, System};

use super::window::{extent, rough};
use crate::prelude::*;
use crate::solvers::real::require_real;
use crate::solvers::systems::sides;
use crate::value::{Axis, Equation};

/// At this degree a picture takes some seconds.
const MAX_DEGREE: u128 = 100;
const MAX_RANGE_BITS: u64 = 1024;
/// The range of a surface's last variable is cut in at most this many parts.
const LEVEL_PARTS: u32 = 8;
/// The levels of a surface span its critical values up to this degree, where they take under a second.
const CRITICAL_DEGREE: u128 = 6;

/// A real number, to far less than a pixel.
pub fn real(value: &Value) -> Option<Rational> {
    if let Some(decimal) = value.as_decimal() {
        return decimal.imaginary.is_zero().then(|| decimal.real.middle());
    }
    let number = value.as_number().filter(|number| Surd::of(number).is_real() && number.bits() <= MAX_RANGE_BITS)?;
    Some(rough(&Coordinate::Exact(number.clone())))
}

/// The variables that occur, and where they are too few for a plane, those that have a range or the usual ones.
fn variables(space: &Space, ranges: &[(Symbol, Bounds)]) -> Result<Vec<Symbol>> {
    let mut names = space.variables.to_vec();
    let is_lone_y = names == [Symbol::new("y")];
    let usual = if is_lone_y || names.is_empty() { ["x", "y"] } else { ["y", "x"] };
    for name in ranges.iter().map(|(name, _)| name.clone()).chain(usual.map(Symbol::new)) {
        if names.len() < 2 && !names.contains(&name) {
            names.insert(if name.as_str() == "x" { 0 } else { names.len() }, name);
        }
    }
    if names.len() > 3 {
        return Err(error!(Argument, "plot-too-many-variables", names = Value::list(&names)));
    }
    match ranges.iter().find(|(name, _)| !names.contains(name)) {
        Some((name, _)) => Err(error!(Argument, "plot-stray-range", name, names = Value::list(&names))),
        None => Ok(names),
    }
}

fn equation(left: Value, right: Value) -> Value {
    Equation { left, right, modulus: None, is_test: false }.into()
}

pub struct Drawing {
    pub space: Space,
    /// Each equation as the legend has it, and its polynomial.
    pub labels: Vec<Value>,
    pub curves: Vec<Sparse>,
    pub is_graph: bool,
    pub is_surface: bool,
}

pub fn drawing(items: Vec<Value>, space: Space, ranges: &[(Symbol, Bounds)], context: &Context) -> Result<Drawing> {
    let mut names = variables(&space, ranges)?;
    let is_expression = |item: &Value| !matches!(item, Value::Equation(_));
    if space.variables.len() == 1 && names[0] != space.variables[0] && items.iter().all(is_expression) {
        names.reverse();
    }
    let space = Space::new(space.domain, names);
    let mut drawing = Drawing { space, labels: Vec::new(), curves: Vec::new(), is_graph: true, is_surface: false };
    for item in items {
        let (space, [mut left, mut right]) = (&drawing.space, sides(&item));
        let is_function = |value: &Value| {
            value.space().is_none_or(|own| own.variables.iter().all(|name| *name == space.variables[0]))
        };
        if is_expression(&item) && is_function(&left) && space.variables.len() == 2 {
            (left, right) = (space.variable(1), left);
        }
        drawing.is_graph &= left == space.variable(1) && is_function(&right);
        let [numerator, _] = left.subtract(&right, context)?.fraction_parts();
        let f = space.embed(&numerator, context)?.into_owned();
        require_real(f.coefficients())?;
        if f.is_zero() {
            return Err(error!(Argument, "plot-holds-everywhere", equation = equation(left, right)));
        }
        if f.total_degree() > MAX_DEGREE {
            return Err(error!(Limit, "plot-degree-limit", limit = MAX_DEGREE));
        }
        drawing.labels.push(equation(left, right));
        drawing.curves.push(f);
    }
    Ok(drawing)
}

/// Round values from the lowest to the highest place where a surface meets its last axis or is level.
fn usual_levels(job: &Job, space: &Space, f: &Sparse, given: Option<Bounds>, solver: &Solver) -> Result<Vec<Value>> {
    let (ring, mut points) = (space.ring(job.context), Vec::new());
    let critical = (f.total_degree() <= CRITICAL_DEGREE).then(|| [0, 1].map(|variable| ring.derivative(f, variable)));
    for [first, second] in
        critical.into_iter().chain([[0, 1].map(|axis| ring.variable(axis))]).filter(|_| given.is_none())
    {
        let system = System { equations: vec![f.clone(), first, second], denominator: ring.one() };
        if let Answer::Points(found) = solver.solve(&ring, &system)? {
            points.extend(found);
        }
    }
    let (low, high) = match given.or_else(|| extent(&points, 2)).unwrap_or_default() {
        (low, high) if Rational::from(&high - &low) << 80u32 <= high.clone().abs() => (low - 4u8, high + 4u8),
        range => range,
    };
    let ticks = Axis { name: space.variables[2].clone(), low, high }.ticks(LEVEL_PARTS);
    Ok(ticks.into_iter().map(|(level, _)| level.into()).collect())
}

/// For one surface, at the given levels or else at the usual ones.
pub fn level_curves(
    job: &mut Job,
    surface: Drawing,
    levels: Option<Vec<Value>>,
    ranges: &[(Symbol, Bounds)],
    solver: &Solver,
) -> Result<Drawing> {
    let (f, context, given) = (&surface.curves[0], job.context, super::range(ranges, &surface.space.variables[2]));
    let levels = levels.map_or_else(|| usual_levels(job, &surface.space, f, given, solver), Ok)?;
    let (f, name) = (surface.space.value(f.clone()), &surface.space.variables[2]);
    let space = Space::new(Space::common(&surface.space.domain, &levels)?.domain, &surface.space.variables[..2]);
    let (mut labels, mut curves) = (Vec::new(), Vec::new());
    for level in levels {
        let section = f.substitute(&[(name.clone(), level.clone())], context)?;
        if section.is_zero() {
            job.note(message!("surface-holds-plane", name, level));
            continue;
        }
        curves.push(space.embed(&section, context)?.into_owned());
        labels.push(equation(name.into(), level));
    }
    Ok(Drawing { space, labels, curves, is_graph: false, is_surface: true })
}
