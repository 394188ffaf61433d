//! Interpolation and tables of differences.

use rustc_hash::FxHashSet;
use steps::textbook::polynomials::interpolation::{self, METHODS, NEWTON, Point};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&METHODS],
        examples: &[
            ("interpolate([(0, 1), (1, 8), (2, 23)])", "4*x^2 + 3*x + 1"),
            ("interpolate((1, 2), (3, 8))", "3*x - 1"),
            ("interpolate([0, 1], [a, b], t)", "-a*t + b*t + a"),
        ],
        gives: Gives::NewPolynomials,
        ..Builtin::new(Topic::Polynomials, "interpolate", "points, variable", 1..=MANY, interpolate)
    },
    Builtin {
        methods: &[&NEWTON.described(key!("method-differences"))],
        examples: &[
            ("differences([0, 1, 4, 9, 16])", "[[1, 3, 5, 7], [2, 2, 2]]"),
            ("differences([(0, 0), (1, 1), (3, 9)])", "[[1, 4], [1]]"),
        ],
        ..Builtin::new(Topic::Polynomials, "differences", "values", 1..=1, differences)
    },
];

/// The coordinates x, y, x, y, … of the pairs in the first argument.
fn coordinates(call: &Call) -> Result<Vec<Value>> {
    let pairs = call.list(0)?.iter().map(|point| point.as_list().filter(|pair| pair.len() == 2));
    let pairs: Option<Vec<_>> = pairs.collect();
    pairs.map(|pairs| pairs.concat()).ok_or_else(|| call.blame(0, error!(Argument, "point-not-pair")))
}

/// Points whose abscissas differ by units.
fn points(call: &Call, field: &FunctionField, coordinates: &[Value]) -> Result<Vec<Point>> {
    let points: Vec<_> = field.entries(coordinates)?.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect();
    let (is_field, mut seen) = (field::is_field(&field.domain, call.context)?, FxHashSet::default());
    for (index, (x, _)) in points.iter().enumerate() {
        call.context.poll()?;
        if is_field && x.as_constant().is_some_and(|x| seen.insert(x)) {
            continue;
        }
        for (earlier, _) in &points[..index] {
            let message = match field.try_subtract(x, earlier, call.context)? {
                gap if field.is_zero(&gap) => message!("abscissa-repeated", x = field.value(x)),
                gap if !is_field && field.try_inverse(&gap, call.context)?.is_none() => {
                    message!(
                        "abscissas-not-invertible",
                        earlier = field.value(earlier),
                        x = field.value(x),
                        gap = field.value(&gap)
                    )
                }
                _ => continue,
            };
            return Err(call.blame(0, Error::undefined(message).with_hint(message!("hint-interpolation-divides"))));
        }
    }
    Ok(points)
}

/// Gathers points that are given one by one.
fn interpolate(call: &mut Call) -> Result<Value> {
    let is_pair = |value: &&Value| value.as_list().is_some_and(|pair| pair.len() == 2 && pair[0].as_list().is_none());
    let (points, rest) = call.arguments.split_at(call.arguments.iter().take_while(is_pair).count());
    let are_coordinates = points.len() == 2 && !points.iter().all(|point| matches!(point, Value::Tuple(_)));
    if points.is_empty() || are_coordinates || rest.len() > 1 || rest.iter().any(|other| other.as_list().is_some()) {
        return through_points(call);
    }
    if let [Value::Tuple(first), Value::Tuple(second)] = points
        && first[1] != second[0]
    {
        call.host.note(message!("read-as-two-points"));
    }
    call.on(&[&[Value::list(points)], rest].concat(), through_points)
}

fn through_points(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 3 {
        return Err(call.usage(message!("points-then-variable")));
    }
    let (coordinates, next) = match call.arguments.get(1).and_then(Value::as_list) {
        Some(ordinates) if ordinates.len() != call.list(0)?.len() => {
            return Err(call.usage(message!("coordinates-differ-in-length")));
        }
        Some(ordinates) => (call.list(0)?.iter().zip(ordinates).flat_map(|(x, y)| [x.clone(), y.clone()]).collect(), 2),
        None if call.arguments.len() > 2 => return Err(call.expected(1, message!("a-list"))),
        None => (coordinates(call)?, 1),
    };
    if coordinates.is_empty() {
        return Err(call.blame(0, call.usage(message!("no-points"))));
    }
    let space @ Space { domain, variables } = &call.space(&coordinates)?;
    let name = call.new_variable(next, domain)?;
    if variables.contains(&name) || domain.generator(&name).is_some() {
        return Err(call.usage(message!("variable-in-points", name)));
    }
    let board = Board::parametric(space, name, call.context);
    let points = points(call, board.field(), &coordinates)?;
    let constants = points.iter().map(|(x, y)| Some((x.as_constant()?.clone(), y.as_constant()?.clone())));
    let f = match (call.method(&METHODS)?, constants.collect::<Option<Vec<_>>>()) {
        (None, Some(points)) => {
            board.of_constants(&classical::interpolate(&board.field().domain, &points, call.context)?)
        }
        (method, _) => method.unwrap_or(NEWTON.run)(&board, &points, &mut call.trace)?,
    };
    call.within_ring(board.value(&f)?, message!("hint-write-in-rationals"))
}

fn differences(call: &mut Call) -> Result<Value> {
    let has_points = call.list(0)?.first().is_some_and(|first| first.as_list().is_some());
    let values = if has_points { coordinates(call)? } else { call.list(0)?.to_vec() };
    let board = Board::entries(&call.space(&values)?, call.context);
    let field = &board.ring;
    let rows: Vec<Vec<Entry>> = if has_points {
        interpolation::divided_differences(&board, &points(call, field, &values)?, true, &mut call.trace)?
    } else {
        interpolation::differences(&board, &field.entries(&values)?, &mut call.trace)?
    };
    Ok(field.matrix(&rows))
}
