//! `plot`: curves, graphs and the level curves of a surface.

mod drawing;
mod window;

use algebra::solve::curve::{Curve, crossings};
use algebra::solve::{Point, Solver, Universe};
use algebra::symbol::Symbol;
use drawing::{Drawing, level_curves, ranges, read, real};
use kernel::error::{Error, Result};
use rug::Rational;
use steps::value::{Axis, Plot, Solution, Value, ascending, with_digits};
use window::{Scene, rough};

use crate::builtins::{Builtin, Call, MANY, Setting, SettingKind, Topic};

/// Each curve has a digit or a letter for its key.
const MAX_CURVES: usize = 35;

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
