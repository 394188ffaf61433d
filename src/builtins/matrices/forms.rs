//! Hermite's and Smith's normal forms, over Z and K\[x\].

use algebra::linear::{self, Smith};
use steps::textbook::matrices::smith as by_moves;
use steps::textbook::polynomials::hermite as taught;
use steps::value::Entries;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[Setting::value("transform", key!("option-hermite-transform"))],
        examples: &[("hnf([[2, 4], [3, 5]])", "[[1, 1], [0, 2]]"), ("hnf([[x, 1], [x^2, 0]])", "[[x, 1], [0, x]]")],
        ..Builtin::new(Topic::Matrices, "hnf", "A", 1..=1, |call| in_euclidean_ring(call, hermite, hermite))
    },
    Builtin {
        settings: &[Setting::value("transform", key!("option-smith-transform"))],
        examples: &[("smith([[2, 4], [6, 8]])", "[[2, 0], [0, 4]]"), ("smith([[x, 1], [0, x]])", "[[1, 0], [0, x^2]]")],
        ..Builtin::new(Topic::Matrices, "smith", "A", 1..=1, |call| in_euclidean_ring(call, smith, smith))
    },
];

/// Gives the nonzero rows of a Hermite form, silently.
type Hermite<'h, E> = &'h dyn Fn(Matrix<E>) -> Result<Matrix<E>>;
type Run<R, E = <R as Ring>::Element> = fn(&mut Call, &Board<R>, Matrix<E>, Hermite<E>) -> Result<Value>;

pub fn integers(call: &Call) -> Result<Matrix<Integer>> {
    match call.typed_matrix()? {
        (matrices, Entries::Scalars(rows))
            if matrices.board.ring.domain == Domain::Rationals && rows.iter().flatten().all(Scalar::is_integer) =>
        {
            Ok(linear::map(&rows, |entry| Integers.typed(entry)))
        }
        _ => Err(call.blame(0, call.usage(message!("needs-integer-entries", function = call.builtin.name)))),
    }
}

fn in_euclidean_ring(call: &mut Call, whole: Run<Integers>, polynomial: Run<DenseRing<Domain>>) -> Result<Value> {
    let (rows, context) = (call.rows()?, call.context);
    let space = call.space(&rows.concat())?;
    if space.variables.is_empty() && space.domain == Domain::Rationals {
        return whole(call, &Board::integers(context), integers(call)?, &|rows| linear::integer_hermite(rows, context));
    }
    let (space, entries) = call.univariate(&rows.concat())?;
    let (board, mut entries) = (Board::dense(&space, context), entries.into_iter());
    let rows = rows.iter().map(|row| entries.by_ref().take(row.len()).collect()).collect();
    polynomial(call, &board, rows, &|rows| linear::hermite_rows(&board.ring, rows, context))
}

fn written<R: Measured>(board: &Board<R>, rows: &[Vec<R::Element>]) -> Value {
    Value::matrix(linear::map(rows, |entry| board.show(entry)))
}

fn hermite<R: Measured>(
    call: &mut Call,
    board: &Board<R>,
    rows: Matrix<R::Element>,
    fast: Hermite<R::Element>,
) -> Result<Value> {
    let (height, width, wants_transform) = (rows.len(), linear::width(&rows), call.flag("transform", false)?);
    call.context.check_length(if wants_transform { (height as f64).powi(2) } else { 0.0 })?;
    let is_taught = call.trace.is_on() && taught::is_short::<R>(&rows, &mut call.trace);
    let rows = if wants_transform { linear::augmented(&board.ring, &rows) } else { rows };
    let mut form = if is_taught { taught::hermite(board, rows, width, &mut call.trace)? } else { fast(rows)? };
    form.resize(height, vec![board.ring.zero(); width]);
    let transform: Matrix<_> = form.iter_mut().map(|row| row.split_off(width)).collect();
    Ok(if wants_transform {
        Value::tuple([written(board, &transform), written(board, &form)])
    } else {
        written(board, &form)
    })
}

fn smith<R: Measured>(
    call: &mut Call,
    board: &Board<R>,
    rows: Matrix<R::Element>,
    fast: Hermite<R::Element>,
) -> Result<Value> {
    let wants_transforms = call.flag("transform", false)?;
    call.context.check_length(if wants_transforms {
        (rows.len().max(linear::width(&rows)) as f64).powi(2)
    } else {
        0.0
    })?;
    // The transforms are not unique, so a small matrix gets those of its board with or without it.
    let by_hand = (wants_transforms || call.trace.is_on())
        && taught::is_short::<R>(&rows, &mut call.trace)
        && taught::is_short::<R>(&linear::transpose(&rows), &mut call.trace);
    let Smith { left, form, right } = match by_hand {
        true => by_moves::smith(board, rows, &mut call.trace)?,
        false => linear::smith(&board.ring, rows, wants_transforms, fast, call.context)?,
    };
    if !wants_transforms {
        return Ok(written(board, &form));
    }
    note!(call.trace, "smith-transforms");
    Ok(Value::tuple([left, form, right].map(|rows| written(board, &rows))))
}
