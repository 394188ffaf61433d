//! How a member is made of the generators, and the relations among them.

use algebra::ideal::certificates::Vector;
use steps::textbook::ideals::certificates as textbook;

use crate::builtins::arguments::{ORDER, VARS};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[
            ("cofactors(y^3 + 9, [x^2 + y, x*y - 3])", "[y^2, -x*y - 3]"),
            ("cofactors(1, [x*y - 1, x])", "[-1, y]"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "cofactors", "f, F", 2..=2, cofactors)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("syzygies([x^2, x*y, y^2])", "[[0, y, -x], [y, -x, 0]]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "syzygies", "F", 1..=MANY, |call| {
            let (board, [generators]) = call.ideals([call.all_generators()?])?;
            Ok(rows(&board, textbook::syzygies(&board, &generators, &mut call.trace)?))
        })
    },
];

fn row(board: &SparseBoard, entries: Vector) -> Value {
    Value::list(entries.into_iter().map(|h| board.space.value(h)))
}

fn rows(board: &SparseBoard, vectors: Vec<Vector>) -> Value {
    Value::list(vectors.into_iter().map(|entries| row(board, entries)))
}

fn cofactors(call: &mut Call) -> Result<Value> {
    let (board, [f, generators]) = call.ideals([call.single(0)?, call.generators(1)?])?;
    // A basis alone costs far less than one with its cofactors.
    let order = MonomialOrder::GradedReverseLex;
    let remainder = ideal::normal_form(&board.ring, &f[0], &ideal::groebner(&board.ring, &generators, order)?, order)?;
    let found = remainder.is_zero().then(|| textbook::cofactors(&board, &f, &generators, &mut call.trace));
    let refusal = || call.blame(0, error!(Undefined, "not-a-member", remainder = board.space.value(remainder)));
    let found = found.transpose()?.flatten().ok_or_else(refusal)?.swap_remove(0);
    let found = row(&board, found);
    step!(call.trace, "h = {}", ask(&found); "the-cofactors");
    Ok(found)
}

/// A basis, and for each of its members the cofactors.
pub fn with_transform(
    call: &mut Call,
    board: &SparseBoard,
    basis: Vec<Sparse>,
    generators: &[Sparse],
) -> Result<Value> {
    let found = textbook::cofactors(board, &basis, generators, &mut call.trace)?.expect("a basis lies in its ideal");
    Ok(Value::tuple([board.list(basis), rows(board, found)]))
}
