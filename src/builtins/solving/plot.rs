//! `plot`: curves, graphs and the level curves of a surface.

use algebra::real::Bounds;
use algebra::solve::{Solver, Universe};
use steps::solvers::plot::{self, Drawing, elliptic, real};
use steps::solvers::real::require_numbers;
use steps::solvers::systems::sides;
use steps::value::{Plot, curve_equation, with_digits};

use crate::builtins::SettingKind;
use crate::builtins::arguments::flattened;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    settings: &[
        Setting { name: "x", kind: SettingKind::Range, summary: key!("option-plot-range") },
        Setting::value("levels", key!("option-plot-levels")),
        Setting::value("title", key!("option-plot-title")),
        Setting::value("file", key!("option-plot-file")),
        Setting::DIGITS,
    ],
    examples: &[("p = plot(x^2 + y^2 = 1, y = x^2, x: -2..2)", ""), ("p = plot(z = x*y, levels: [-1, 1])", "")],
    ..Builtin::new(Topic::General, "plot", "curves...", 1..=MANY, plot)
}];

/// The options that name a variable.
fn ranges(call: &Call) -> Result<Vec<(Symbol, Bounds)>> {
    let is_range = |name: &Symbol| !["levels", "title", "file", "digits", "depth", "full"].contains(&name.as_str());
    let read = |(name, value): &(Symbol, Value)| {
        let ends: Vec<_> = value.as_list().unwrap_or_default().iter().map(real).collect();
        match &ends[..] {
            [Some(low), Some(high)] if low < high => Ok((name.clone(), (low.clone(), high.clone()))),
            [Some(_), Some(_)] => Err(error!(Argument, "plot-range-reversed", name)),
            _ => Err(error!(Argument, "plot-range-not-real", name)),
        }
    };
    call.settings.iter().filter(|(name, _)| is_range(name)).map(read).collect()
}

fn read(call: &Call, ranges: &[(Symbol, Bounds)]) -> Result<Drawing> {
    let (items, context) = (flattened(call.arguments), call.context);
    if items.is_empty() || items.iter().any(|item| matches!(item, Value::Equation(e) if e.modulus.is_some())) {
        return Err(call.usage(message!("plot-needs-reals")));
    }
    let space = call.space(items.iter().map(sides).collect::<Vec<_>>().as_flattened())?;
    require_numbers(&space.domain)?;
    plot::drawing(items, space, ranges, context)
}

fn draw(call: &mut Call, ranges: &[(Symbol, Bounds)], solver: &Solver) -> Result<Plot> {
    let (digits, has_levels) = (call.digits()?, call.setting("levels").is_some());
    let mut drawing = read(call, ranges)?;
    if drawing.space.variables.len() > 2 {
        if drawing.curves.len() != 1 {
            return Err(call.usage(message!("plot-one-surface")));
        }
        let is_level = |level: &Value| level.as_number().is_some() && real(level).is_some();
        let read = |value: &Value| value.as_list().filter(|levels| levels.iter().all(is_level)).map(<[_]>::to_vec);
        let levels = call.read_setting("levels", message!("a-list-of-exact-reals"), read)?;
        drawing = plot::level_curves(&mut call.job(), drawing, levels, ranges, solver)?;
    } else if has_levels {
        return Err(call.usage(message!("levels-need-surface")));
    }
    plot::draw(&mut call.job(), &drawing, ranges, has_levels, digits, solver)
}

/// An elliptic curve stands for its equation, and a point is marked on its curve.
fn draw_with_points(call: &mut Call, solver: &Solver) -> Result<Plot> {
    let ranges = ranges(call)?;
    let given = (0..call.arguments.len()).map(|index| call.over_ring_at_hand(index, false));
    let (points, mut items): (Vec<_>, Vec<_>) =
        flattened(&given.collect::<Result<Vec<_>>>()?).into_iter().partition(Value::is_point);
    for curve in points.iter().filter_map(Value::as_finite_point).map(|point| Value::Curve(point.curve.clone())) {
        items.extend((!items.contains(&curve)).then_some(curve));
    }
    let finite = items.iter().map(|item| match item {
        Value::Curve(curve) if curve.ring.is_finite() => Some(curve),
        _ => None,
    });
    let mut plot = match finite.collect::<Option<Vec<_>>>().filter(|curves| !curves.is_empty()) {
        Some(_) if call.setting("levels").is_some() => return Err(call.usage(message!("levels-need-surface"))),
        Some(curves) => elliptic::dots(&curves, &ranges, call.context)?,
        None => {
            let equation =
                |item: &Value| if let Value::Curve(curve) = item { curve_equation(curve).into() } else { item.clone() };
            call.on(&Vec::from_iter(items.iter().map(equation)), |call| {
                let plot = draw(call, &ranges, solver)?;
                elliptic::ranges_for(&plot, &points)
                    .filter(|_| ranges.is_empty())
                    .map_or(Ok(plot), |wider| draw(call, &wider, solver))
            })?
        }
    };
    elliptic::mark(&mut call.job(), &mut plot, &points);
    Ok(Plot { title: text_setting(call, "title")?.map(str::to_owned), ..plot })
}

fn text_setting<'a>(call: &Call<'a>, name: &str) -> Result<Option<&'a str>> {
    call.read_setting(
        name,
        message!("quoted-text"),
        |value| if let Value::Text(text) = value { Some(&**text) } else { None },
    )
}

pub fn svg_file<'a>(call: &Call<'a>) -> Result<Option<&'a str>> {
    let file = text_setting(call, "file")?;
    if let Some(file) = file.filter(|file| !file.to_lowercase().ends_with(".svg")) {
        return Err(error!(Argument, "plot-needs-svg", file = format!("{:?}", file)));
    }
    Ok(file)
}

fn plot(call: &mut Call) -> Result<Value> {
    let file = svg_file(call)?;
    let plot = with_digits(call.digits()?, |precision| {
        draw_with_points(call, &Solver { universe: Universe::Reals, precision })
    })?;
    shown_or_saved(call, plot, file)
}

pub fn shown_or_saved(call: &mut Call, plot: Plot, file: Option<&str>) -> Result<Value> {
    let Some(file) = file else { return Ok(Value::Plot(plot.into())) };
    call.host.save_plot(&plot, file)?;
    call.host.note(message!("wrote-file", file));
    Ok(Value::Nothing)
}
