//! Products of vectors, orthogonal bases and least squares.

use algebra::linear;
use steps::textbook::spaces::orthogonal::{self, conjugate};

use super::arguments::{assuming, on_board, same_length, spread_vectors, vector};
use crate::builtins::prelude::*;

const HERMITIAN: Setting = Setting::value("hermitian", key!("option-hermitian"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[HERMITIAN],
        examples: &[("dot([1, 2, 3], [4, -5, 6])", "12"), ("dot([1, I], [1, I], hermitian: true)", "2")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Matrices, "dot", "u, v", 2..=2, dot)
    },
    Builtin {
        examples: &[("cross([1, 2, 3], [4, 5, 6])", "[-3, 6, -3]")],
        ..Builtin::new(Topic::Matrices, "cross", "u, v", 2..=2, |call| {
            let [u, v] = pair(call)?;
            if u.len() != 3 {
                return Err(error!(Argument, "cross-needs-three", length = u.len()));
            }
            orthogonal::cross(&u, &v, call.context, &mut call.trace).map(Value::list)
        })
    },
    Builtin {
        settings: &[HERMITIAN],
        examples: &[("gramschmidt([[1, 1, 0], [1, 0, 1]])", "[[1, 1, 0], [1/2, -1/2, 1]]")],
        ..Builtin::new(Topic::Matrices, "gramschmidt", "vectors", 1..=MANY, gram_schmidt)
    },
    Builtin {
        examples: &[("leastsquares([[1, 0], [1, 1], [1, 2]], [6, 0, 0])", "[5, -3]")],
        ..Builtin::new(Topic::Matrices, "leastsquares", "A, b", 2..=2, least_squares)
    },
];

/// Two vectors of one length. Radicals and decimals have no ring to be brought into.
fn pair(call: &Call) -> Result<[Vec<Value>; 2]> {
    let pair = [vector(call, 0)?, vector(call, 1)?];
    same_length(&pair).map_err(|error| call.blame(1, error))?;
    let is_in_ring = |entry: &Value| entry.as_radical().is_none() && entry.as_decimal().is_none();
    let domain = call.space(&Vec::from_iter(pair.concat().into_iter().filter(is_in_ring)))?.domain;
    if domain.is_numeric() {
        return Ok(pair);
    }
    let [u, v] =
        pair.map(|own| own.iter().map(|entry| entry.mapped_into(&domain, call.context)).collect::<Result<_>>());
    Ok([u?, v?])
}

fn dot(call: &mut Call) -> Result<Value> {
    let [u, mut v] = pair(call)?;
    let conjugates = v.iter().map(|entry| conjugate(entry, call.context)).collect::<Result<Vec<_>>>()?;
    if call.flag("hermitian", false)? {
        note!(call.trace, "conjugate-second", vector = ask(Value::list(&conjugates)));
        v = conjugates;
    } else if call.setting("hermitian").is_none() && conjugates != v {
        call.host.note(message!("dot-does-not-conjugate"));
    }
    orthogonal::dot(&u, &v, call.context, &mut call.trace)
}

fn gram_schmidt(call: &mut Call) -> Result<Value> {
    let (board, vectors) = on_board(call, &spread_vectors(call)?)?;
    if call.setting("hermitian").is_none() && board.is_complex(&vectors)? {
        call.host.note(message!("orthogonal-as-hermitian"));
    }
    let basis = board.gram_schmidt(&vectors, call.flag("hermitian", true)?, &mut call.trace);
    let basis = assuming(call, &board, basis)?;
    if basis.len() < vectors.len() {
        call.host.note(message!("dependent-vectors-dropped", count = vectors.len() - basis.len()));
    }
    call.within_ring(board.ring.matrix(&basis), message!("hint-over-rationals"))
}

fn least_squares(call: &mut Call) -> Result<Value> {
    let (mut rows, right) = (call.rows()?, vector(call, 1)?);
    if rows.len() != right.len() {
        let message = message!("right-side-length", rows = rows.len(), entries = right.len());
        return Err(call.blame(1, Error::argument(message)));
    }
    rows.push(right);
    let (board, mut rows) = on_board(call, &rows)?;
    let right = rows.pop().unwrap_or_default();
    if board.ring.domain.is_finite() {
        return Err(error!(Undefined, "least-squares-needs-lengths"));
    }
    if !board.ring.domain.is_numeric() {
        call.host.note(message!("generator-taken-as-real"));
    }
    let outcome = board.least_squares(&rows, &right, &mut call.trace);
    let (solution, rank) = assuming(call, &board, outcome)?;
    if rank < linear::width(&rows) {
        call.host.note(message!("least-squares-not-unique", rank, columns = linear::width(&rows)));
    }
    call.within_ring(board.ring.values(&solution), message!("hint-over-rationals"))
}
