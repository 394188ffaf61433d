//! `plot`: curves, graphs and the level curves of a surface.

mod window;

use rug::Rational;
use window::{Scene, extent, rough};

use super::roots::{require_numbers, require_real};
use super::system::{flattened, sides};
use crate::algebra::domain::Surd;
use crate::algebra::ideal::Polynomial;
use crate::algebra::real::Bounds;
use crate::algebra::ring::Ring;
use crate::algebra::solve::curve::{Curve, crossings};
use crate::algebra::solve::{Answer, Coordinate, Point, Solver, System, Universe};
use crate::builtins::{Builtin, Call, MANY, Setting, SettingKind, Topic};
use crate::error::{Error, Result};
use crate::symbol::Symbol;
use crate::value::{Axis, Equation, Plot, Solution, Space, Value, ascending, with_digits};

/// At this degree a picture takes some seconds.
const MAX_DEGREE: u128 = 200;
/// Each curve has a digit or a letter for its key.
const MAX_CURVES: usize = 35;
const MAX_RANGE_BITS: u64 = 1024;
/// The range of a surface's last variable is cut in at most this many parts.
const LEVEL_PARTS: u32 = 8;
/// The levels of a surface span its critical values up to this degree, where they take under a second.
const CRITICAL_DEGREE: u128 = 6;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    summary: "Draws curves f(x, y) = 0 with their real intersections, graphs of functions of one variable, \
              or the level curves of a surface f(x, y, z) = 0.",
    settings: &[
        Setting { name: "x", kind: SettingKind::Range, summary: "the range of any variable, as in `x: -2..2`" },
        Setting::value("levels", "the values of a surface's last variable that are drawn"),
        Setting::value("title", "a line of text above the picture"),
        Setting::value("file", "writes the picture to this .svg file in place of showing it"),
        Setting::DIGITS,
    ],
    examples: &[("p = plot(x^2 + y^2 = 1, y = x^2, x: -2..2)", ""), ("p = plot(z = x*y, levels: [-1, 1])", "")],
    ..Builtin::new(Topic::General, "plot", "curves...", 1..=MANY, plot)
}];

fn real(value: &Value) -> Option<Rational> {
    let number = value.as_number().filter(|number| Surd::of(number).is_real() && number.bits() <= MAX_RANGE_BITS);
    value
        .as_decimal()
        .filter(|decimal| decimal.imaginary.is_zero())
        .map(|decimal| decimal.real.middle())
        .or_else(|| Some(rough(&Coordinate::Exact(number?.clone()))))
}

/// The options that name a variable.
fn ranges(call: &Call) -> Result<Vec<(Symbol, Bounds)>> {
    let is_range = |name: &Symbol| !["levels", "title", "file", "digits", "depth", "full"].contains(&name.as_str());
    let read = |(name, value): &(Symbol, Value)| match value
        .as_list()
        .map(|ends| Vec::from_iter(ends.iter().map(real)))
        .as_deref()
    {
        Some([Some(low), Some(high)]) if low < high => Ok((name.clone(), (low.clone(), high.clone()))),
        Some([Some(_), Some(_)]) => Err(Error::argument(format!("the range of {name} must run from less to more"))),
        _ => Err(Error::argument(format!("the range of {name} needs two real numbers, with a limit of 300 digits"))),
    };
    call.settings.iter().filter(|(name, _)| is_range(name)).map(read).collect()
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
        return Err(Error::argument(format!("a plot has at most three variables, and found {}", Value::list(&names)))
            .with_hint("`subs` gives the others values"));
    }
    match ranges.iter().find(|(name, _)| !names.contains(name)) {
        Some((name, _)) => {
            Err(Error::argument(format!("{name} has a range, but the variables are {}", Value::list(&names))))
        }
        None => Ok(names),
    }
}

fn equation(left: Value, right: Value) -> Value {
    Equation { left, right, modulus: None }.into()
}

struct Drawing {
    space: Space,
    /// Each equation as the legend has it, and its polynomial.
    labels: Vec<Value>,
    curves: Vec<Polynomial>,
    is_graph: bool,
    is_surface: bool,
}

fn read(call: &Call, ranges: &[(Symbol, Bounds)]) -> Result<Drawing> {
    let (items, context) = (flattened(call.arguments), call.context);
    if items.is_empty() || items.iter().any(|item| matches!(item, Value::Equation(e) if e.modulus.is_some())) {
        return Err(call.usage("`plot` needs equations or polynomials over the real numbers"));
    }
    let space = call.space(items.iter().map(sides).collect::<Vec<_>>().as_flattened())?;
    require_numbers(&space.domain)?;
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
            return Err(Error::argument(format!("`{}` holds everywhere, so it is no curve", equation(left, right))));
        }
        if f.total_degree() > MAX_DEGREE {
            return Err(Error::limit(format!("the degree is over the limit of {MAX_DEGREE} for a plot")));
        }
        drawing.labels.push(equation(left, right));
        drawing.curves.push(f);
    }
    Ok(drawing)
}

/// Round values from the lowest to the highest place where a surface meets its last axis or is level.
fn usual_levels(
    call: &Call,
    space: &Space,
    f: &Polynomial,
    given: Option<Bounds>,
    solver: &Solver,
) -> Result<Vec<Value>> {
    let (ring, mut points) = (space.ring(call.context), Vec::new());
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

fn level_curves(call: &mut Call, surface: Drawing, given: Option<Bounds>, solver: &Solver) -> Result<Drawing> {
    let ([f], context) = (&surface.curves[..], call.context) else {
        return Err(call.usage("with three variables, `plot` takes one surface"));
    };
    let is_level = |level: &Value| level.as_number().is_some() && real(level).is_some();
    let read = |value: &Value| value.as_list().filter(|levels| levels.iter().all(is_level)).map(<[_]>::to_vec);
    let levels = match call.read_setting("levels", "a list of exact real numbers", read)? {
        Some(levels) => levels,
        None => usual_levels(call, &surface.space, f, given, solver)?,
    };
    let (f, name) = (surface.space.value(f.clone()), &surface.space.variables[2]);
    let space = Space::new(Space::common(&surface.space.domain, &levels)?.domain, &surface.space.variables[..2]);
    let (mut labels, mut curves) = (Vec::new(), Vec::new());
    for level in levels {
        let section = f.substitute(&[(name.clone(), level.clone())], context)?;
        if section.is_zero() {
            call.host.note(&format!("the surface holds the whole plane {name} = {level}"));
            continue;
        }
        curves.push(space.embed(&section, context)?.into_owned());
        labels.push(equation(name.into(), level));
    }
    Ok(Drawing { space, labels, curves, is_graph: false, is_surface: true })
}

/// The real points that lie on two of the curves.
fn intersections(call: &Call, drawing: &Drawing, solver: &Solver) -> Result<Vec<Point>> {
    let (ring, mut points) = (drawing.space.ring(call.context), Vec::new());
    for (index, f) in drawing.curves.iter().enumerate().filter(|_| !drawing.is_surface) {
        for g in &drawing.curves[..index] {
            points.extend(crossings(&ring, f, g, solver)?);
        }
    }
    Ok(points)
}

fn draw(call: &mut Call, solver: &Solver) -> Result<Plot> {
    let (ranges, context, digits) = (ranges(call)?, call.context, call.digits()?);
    let range = |name: &Symbol| ranges.iter().find(|(other, _)| other == name).map(|(_, bounds)| bounds.clone());
    let mut drawing = read(call, &ranges)?;
    if let Some(given) = drawing.space.variables.get(2).map(range) {
        drawing = level_curves(call, drawing, given, solver)?;
    } else if call.setting("levels").is_some() {
        return Err(call.usage("`levels:` is for a surface in three variables, such as `z = x^2 + y^2`"));
    }
    if drawing.curves.len() > MAX_CURVES {
        return Err(Error::limit(format!("the plot is over the limit of {MAX_CURVES} curves")));
    }
    let (space, ring) = (&drawing.space, drawing.space.ring(context));
    let curves = drawing.curves.iter().map(|f| Curve::new(&ring, f)).collect::<Result<Vec<_>>>()?;
    let critical = curves.iter().map(|curve| curve.critical_points(&ring, solver)).collect::<Result<Vec<_>>>()?;
    let meetings = intersections(call, &drawing, solver)?;
    let given = [0, 1].map(|axis| range(&space.variables[axis]));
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
        if paths.is_empty() && (!drawing.is_surface || call.setting("levels").is_some()) {
            call.host.note(&format!("`{label}` has no real point in view"));
        }
        drawn.extend((!paths.is_empty() || !drawing.is_surface).then(|| (label.clone(), paths)));
    }
    let values = |point: Point| point.into_iter().map(|x| Value::of_coordinate(x, space, digits)).collect();
    let mut marks = Vec::new();
    for point in ascending(meetings.into_iter().map(values).collect(), digits, context)? {
        let place = real(&point[0]).zip(real(&point[1])).and_then(|point| position(point.into()));
        let assignments = space.variables.iter().cloned().zip(point).collect();
        marks.extend(place.map(|place| (Solution { assignments, modulus: None, is_family: false }.into(), place)));
    }
    marks.dedup_by_key(|(_, place)| *place);
    Ok(Plot { title: text_setting(call, "title")?.map(str::to_owned), axes, curves: drawn, marks })
}

fn text_setting<'a>(call: &Call<'a>, name: &str) -> Result<Option<&'a str>> {
    call.read_setting(name, "text in quotes", |value| if let Value::Text(text) = value { Some(&**text) } else { None })
}

fn plot(call: &mut Call) -> Result<Value> {
    let file = text_setting(call, "file")?;
    if let Some(file) = file.filter(|file| !file.to_lowercase().ends_with(".svg")) {
        return Err(Error::argument(format!("`plot` writes SVG, and {file:?} does not end in .svg")));
    }
    let plot = with_digits(call.digits()?, |precision| draw(call, &Solver { universe: Universe::Reals, precision }))?;
    let Some(file) = file else { return Ok(Value::Plot(plot.into())) };
    call.host.save_plot(&plot, file)?;
    call.host.note(&format!("wrote {file}"));
    Ok(Value::Nothing)
}
