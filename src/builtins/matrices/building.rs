//! Making matrices, joining them, and taking parts of them.

use algebra::linear;
use steps::textbook::matrices::arithmetic;
use steps::value::Shape;

use crate::builtins::prelude::*;

const fn making(
    name: &'static str,
    parameters: &'static str,
    arguments: std::ops::RangeInclusive<usize>,
    run: fn(&mut Call) -> Result<Value>,
) -> Builtin {
    Builtin { is_set_by_hand: false, ..Builtin::new(Topic::Matrices, name, parameters, arguments, run) }
}

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("matrix(2, 3, (i, j) -> i*j)", "[[1, 2, 3], [2, 4, 6]]"),
            ("matrix(2, 2, [1, 2, 3, 4])", "[[1, 2], [3, 4]]"),
        ],
        takes_function: true,
        function_place: 2,
        ..making("matrix", "m, n, f", 1..=3, matrix)
    },
    Builtin {
        examples: &[("identity(2)", "[[1, 0], [0, 1]]")],
        ..making("identity", "n", 1..=1, |call| filled(call, [call.count(0)?; 2], &|i, j| i64::from(i == j).into()))
    },
    Builtin { examples: &[("zeros(2, 3)", "[[0, 0, 0], [0, 0, 0]]")], ..making("zeros", "m, n", 1..=2, zeros) },
    Builtin {
        examples: &[
            ("diagonal([1, 2])", "[[1, 0], [0, 2]]"),
            ("diagonal([[1, 2], [3, 4]])", "[1, 4]"),
            ("diagonal([1, 1; 0, 1], 5)", "[[1, 1, 0], [0, 1, 0], [0, 0, 5]]"),
        ],
        ..making("diagonal", "L", 1..=MANY, diagonal)
    },
    Builtin {
        examples: &[("companion(x^2 - x - 1)", "[[0, 1], [1, 1]]")],
        ..making("companion", "f, variable", 1..=2, companion)
    },
    Builtin {
        examples: &[("vandermonde([1, 2, 3])", "[[1, 1, 1], [1, 2, 4], [1, 3, 9]]")],
        ..making("vandermonde", "L, columns", 1..=2, vandermonde)
    },
    Builtin {
        examples: &[("augment([1, 2; 3, 4], [5, 6])", "[[1, 2, 5], [3, 4, 6]]")],
        ..making("augment", "A, B, ...", 1..=MANY, |call| joined(call, true))
    },
    Builtin {
        examples: &[("stack([1, 2; 3, 4], [5, 6])", "[[1, 2], [3, 4], [5, 6]]")],
        ..making("stack", "A, B, ...", 1..=MANY, |call| joined(call, false))
    },
    Builtin {
        examples: &[("transpose([[1, 2, 3], [4, 5, 6]])", "[[1, 4], [2, 5], [3, 6]]")],
        ..Builtin::new(Topic::Matrices, "transpose", "A", 1..=1, transpose)
    },
];

fn check_size(call: &Call, rows: u64, columns: u64) -> Result<()> {
    // A row takes the room of a few entries.
    call.context.check_length(rows as f64 * columns.max(1) as f64)?;
    call.context.check_bytes(rows as f64 * (columns as f64 + 4.0) * size_of::<Value>() as f64)
}

/// The numbers become elements of a finite ring in use, so that arithmetic with the result stays there.
fn in_ring(call: &Call, rows: Matrix<Value>) -> Result<Value> {
    let (matrix, domain) = (Value::matrix(rows), call.domain());
    matrix.shape()?;
    if !domain.is_finite() || call.modulus.is_some() {
        return Ok(matrix);
    }
    let leaf = |entry: &Value| {
        if entry.space().is_some() { Ok(entry.clone()) } else { entry.mapped_into(domain, call.context) }
    };
    matrix.packed_in(domain).map_or_else(|| matrix.map_leaves(&leaf, call.context), Ok)
}

fn filled(call: &Call, [rows, columns]: [u64; 2], entry: &dyn Fn(usize, usize) -> Value) -> Result<Value> {
    check_size(call, rows, columns)?;
    in_ring(call, (0..rows as usize).map(|i| (0..columns as usize).map(|j| entry(i, j)).collect()).collect())
}

fn matrix(call: &mut Call) -> Result<Value> {
    if let [list] = call.arguments {
        let is_vector = matches!(call.list(0).and_then(|_| list.shape())?, Shape::Vector(_));
        return in_ring(
            call,
            if is_vector { call.list(0)?.iter().map(|entry| vec![entry.clone()]).collect() } else { call.rows()? },
        );
    }
    let (rows, columns) = (call.count(0)?, call.count(1)?);
    check_size(call, rows, columns)?;
    match call.arguments.get(2) {
        Some(function @ Value::Function(_)) => {
            let mut entry =
                |i: u64, j: u64| call.context.poll().and_then(|()| call.host.apply(function, &Value::tuple([i, j])));
            let entries = (1..=rows).map(|i| (1..=columns).map(|j| entry(i, j)).collect()).collect::<Result<_>>()?;
            in_ring(call, entries)
        }
        _ => match call.read(2, message!("a-function-of-row-and-column"), Value::as_list)? {
            entries if entries.len() as u64 == rows * columns => {
                filled(call, [rows, columns], &|i, j| entries[i * columns as usize + j].clone())
            }
            entries => {
                Err(call.blame(2, error!(Argument, "entries-do-not-fill", rows, columns, count = entries.len())))
            }
        },
    }
}

fn zeros(call: &mut Call) -> Result<Value> {
    if call.arguments[0].has_variable() {
        return Err(call.expected(0, message!("a-natural-number")).with_hint(message!("hint-zeros-of-polynomial")));
    }
    if call.arguments.len() == 1 {
        return Err(error!(Argument, "ambiguous-zeros", size = call.count(0)?));
    }
    filled(call, [call.count(0)?, call.count(1)?], &|_, _| 0.into())
}

/// A matrix, or a scalar as one of a single entry.
fn block(call: &Call, index: usize, value: &Value) -> Result<Matrix<Value>> {
    match value.matrix_size() {
        Some(_) => Ok(value.rows().into_iter().map(<[_]>::to_vec).collect()),
        None if value.is_scalar() => Ok(vec![vec![value.clone()]]),
        None => Err(call.blame(
            index,
            value.shape().err().unwrap_or_else(|| error!(Argument, "bad-matrix-entry", kind = value.kind())),
        )),
    }
}

fn diagonal(call: &mut Call) -> Result<Value> {
    if let [matrix] = call.arguments
        && let Some((rows, columns)) = matrix.matrix_size()
    {
        return Ok(Value::list(matrix.rows().into_iter().zip(0..rows.min(columns)).map(|(row, index)| &row[index])));
    }
    let place = |index: usize| index.min(call.arguments.len() - 1);
    let blocks = call
        .spread()
        .iter()
        .enumerate()
        .map(|(index, value)| block(call, place(index), value))
        .collect::<Result<Vec<_>>>()?;
    let columns: usize = blocks.iter().map(|block| linear::width(block)).sum();
    check_size(call, blocks.iter().map(|block| block.len() as u64).sum(), columns as u64)?;
    let (mut rows, mut start) = (Vec::new(), 0);
    for block in blocks {
        let end = start + linear::width(&block);
        rows.extend(block.into_iter().map(|row| [vec![0.into(); start], row, vec![0.into(); columns - end]].concat()));
        start = end;
    }
    in_ring(call, rows)
}

fn companion(call: &mut Call) -> Result<Value> {
    let (board, [f]) = call.on_board()?;
    if f.len() < 2 {
        return Err(call.expected(0, message!("a-polynomial-of-positive-degree")));
    }
    let (monic, size) = (board.ring.monic(&f, call.context)?, f.degree());
    let last: Vec<_> = monic.coefficients().iter().map(|entry| board.entry(&board.ring.base.negate(entry))).collect();
    let (zero, one) = (board.entry(&board.ring.base.zero()), board.entry(&board.ring.base.one()));
    filled(call, [size as u64; 2], &|i, j| {
        if j + 1 == size {
            &last[i]
        } else if i == j + 1 {
            &one
        } else {
            &zero
        }
        .clone()
    })
}

fn vandermonde(call: &mut Call) -> Result<Value> {
    let points = call.list(0)?;
    let columns = call.optional(1, Call::count)?.unwrap_or(points.len() as u64);
    check_size(call, points.len() as u64, columns)?;
    let mut rows = Vec::new();
    for point in points {
        let point = call.read(0, message!("a-list-of-points"), |_| point.is_scalar().then_some(point))?;
        let point =
            if call.domain().is_finite() { point.mapped_into(call.domain(), call.context)? } else { point.clone() };
        let bits = point.as_number().map_or(0.0, |number| number.bits().saturating_sub(1) as f64);
        call.context.check_bytes(bits * (columns as f64).powi(2) / 16.0)?;
        let (mut row, mut power) = (Vec::new(), point.power(&0.into(), call.context)?);
        for _ in 0..columns {
            call.context.poll()?;
            let next = power.multiply(&point, call.context)?;
            row.push(std::mem::replace(&mut power, next));
        }
        rows.push(row);
    }
    in_ring(call, rows)
}

/// Side by side, where a vector is a column, or else one above the other, where it is a row.
fn joined(call: &mut Call, is_beside: bool) -> Result<Value> {
    let (mut lines, mut first): (Matrix<Value>, _) = (Vec::new(), None);
    for (index, value) in call.arguments.iter().enumerate() {
        let shape = call.list(index).and_then(|_| value.shape()).map_err(|error| call.blame(index, error))?;
        let rows: Matrix<_> =
            value.rows().into_iter().filter(|_| shape != Shape::Vector(0)).map(<[_]>::to_vec).collect();
        let part = if is_beside && matches!(shape, Shape::Matrix(..)) { linear::transpose(&rows) } else { rows };
        if part.is_empty() {
            continue;
        }
        let first = *first.get_or_insert(shape);
        if !lines.is_empty() && linear::width(&part) != linear::width(&lines) {
            return Err(call.blame(
                index,
                error!(Argument, "shapes-not-joined", first = first.described(), second = shape.described(), is_beside),
            ));
        }
        check_size(call, (lines.len() + part.len()) as u64, linear::width(&part) as u64)?;
        lines.extend(part);
    }
    in_ring(call, if is_beside { linear::transpose(&lines) } else { lines })
}

fn transpose(call: &mut Call) -> Result<Value> {
    let is_vector = call.arguments[0].is_array()
        && call.arguments[0].shape().is_ok_and(|shape| matches!(shape, Shape::Vector(1..)));
    let columns =
        if is_vector { call.arguments[0].transposed()? } else { Value::matrix(linear::transpose(&call.rows()?)) };
    arithmetic::transpose(&columns, &mut call.trace);
    Ok(columns)
}
