//! Spans of vectors.

use steps::textbook::spaces::spans::Spans;

use super::arguments::{assuming, on_board, same_length, spread_vectors, vector, vectors};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        aliases: &["columnspace", "colspace"],
        examples: &[
            ("image([[1, 2, 3], [2, 4, 7]])", "[[1, 2], [3, 7]]"),
            ("image([[4, 6], [0, 0]]) in Z", "[[2, 0]]"),
        ],
        takes_packed: true,
        ..Builtin::new(Topic::Matrices, "image", "A", 1..=1, image)
    },
    Builtin {
        examples: &[("rowspace([[1, 2, 3], [2, 4, 7], [3, 6, 10]])", "[[1, 2, 0], [0, 0, 1]]")],
        ..Builtin::new(Topic::Matrices, "rowspace", "A", 1..=1, |call| {
            basis(call, &call.rows()?, &|spans, rows, trace| spans.row_space(rows, trace))
        })
    },
    Builtin {
        examples: &[("isindependent([[1, 2], [3, 1]])", "true"), ("isindependent([1, 2], [3, 1]) mod 5", "false")],
        ..Builtin::new(Topic::Matrices, "isindependent", "vectors", 1..=MANY, |call| {
            in_span(call, &spread_vectors(call)?, |call, spans, rows| {
                Ok(spans.is_independent(rows, &mut call.trace)?.into())
            })
        })
    },
    Builtin {
        examples: &[("coordinates([5, 1], [[1, 1], [1, -1]])", "[3, 2]")],
        ..Builtin::new(Topic::Matrices, "coordinates", "v, basis", 2..=2, |call| {
            let rows = [vec![vector(call, 0)?], vectors(call, 1)?].concat();
            same_length(&rows)?;
            in_span(call, &rows, |call, spans, rows| {
                Ok(spans.board.ring.values(&spans.coordinates(&rows[0], &rows[1..], &mut call.trace)?))
            })
        })
    },
    Builtin {
        examples: &[("spansum([[1, 1, 0]], [[0, 1, 1], [1, 2, 1]])", "[[1, 0, -1], [0, 1, 1]]")],
        ..Builtin::new(Topic::Matrices, "spansum", "U, W", 2..=2, |call| {
            let (rows, _) = two_spans(call)?;
            note!(call.trace, "sum-of-spans");
            basis(call, &rows, &|spans, rows, trace| spans.row_space(rows, trace))
        })
    },
    Builtin {
        aliases: &["spanintersection"],
        examples: &[("spanintersect([[1, 0, 0], [0, 1, 0]], [[1, 1, 1], [0, 0, 1]])", "[[1, 1, 0]]")],
        ..Builtin::new(Topic::Matrices, "spanintersect", "U, W", 2..=2, |call| {
            let (rows, count) = two_spans(call)?;
            basis(call, &rows, &|spans, rows, trace| spans.intersection(&rows[..count], &rows[count..], trace))
        })
    },
];

fn image(call: &mut Call) -> Result<Value> {
    if !call.trace.is_on() && !call.is_in_integers() {
        let (matrices, entries) = call.typed_matrix()?;
        if let Some(basis) = matrices.image(&entries)? {
            return Ok(matrices.write(basis));
        }
    }
    basis(call, &call.rows()?, &|spans, rows, trace| spans.image(rows, trace))
}

/// The vectors of both, and how many belong to the first.
fn two_spans(call: &Call) -> Result<(Matrix<Value>, usize)> {
    let mut rows = vectors(call, 0)?;
    let count = rows.len();
    rows.extend(vectors(call, 1)?);
    same_length(&rows).map_err(|error| call.blame(1, error))?;
    Ok((rows, count))
}

fn in_span(
    call: &mut Call,
    rows: &[Vec<Value>],
    work: impl FnOnce(&mut Call, &Spans, &[Vec<Entry>]) -> Result<Value>,
) -> Result<Value> {
    let (board, entries) = on_board(call, rows)?;
    if call.is_in_integers() && rows.iter().flatten().any(|entry| entry.as_integer().is_none()) {
        return Err(call.usage(message!("needs-integer-entries", function = call.builtin.name)));
    }
    let spans = Spans::new(&board, call.is_in_integers())?;
    let outcome = work(call, &spans, &entries);
    assuming(call, &board, outcome)
}

type Finder<'f> = &'f dyn Fn(&Spans, &[Vec<Entry>], &mut Trace) -> Result<Matrix<Entry>>;

fn basis(call: &mut Call, rows: &[Vec<Value>], find: Finder) -> Result<Value> {
    in_span(call, rows, |call, spans, rows| {
        let basis = find(spans, rows, &mut call.trace)?;
        if spans.only_generate(&basis)? {
            call.host.note(message!("vectors-only-generate", modulus = spans.board.ring.characteristic()));
        }
        Ok(spans.board.ring.matrix(&basis))
    })
}
