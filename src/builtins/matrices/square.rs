//! What only a square matrix has: its determinant, inverse, trace, adjugate and characteristic polynomial.

use steps::solvers::matrices::Question;
use steps::textbook::matrices::invariants::{self, HAND_SIZE};
use steps::textbook::polynomials::matrices as by_hand;
use steps::value::Entries;

use super::cases::with_letters;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&by_hand::DETERMINANTS, &by_hand::LAPLACE],
        examples: &[("det([[1, 2], [3, 4]])", "-2"), ("det([[x, 1], [1, x]])", "x^2 - 1")],
        takes_packed: true,
        ..Builtin::new(Topic::Matrices, "det", "A", 1..=1, determinant)
    },
    Builtin {
        examples: &[("adjugate([[1, 2], [3, 4]])", "[[4, -2], [-3, 1]]")],
        ..Builtin::new(Topic::Matrices, "adjugate", "A", 1..=1, adjugate)
    },
    Builtin {
        examples: &[("charpoly([[1, 2], [3, 4]])", "x^2 - 5*x - 2"), ("charpoly([[0, a], [1, 0]], t)", "t^2 - a")],
        gives: Gives::NewPolynomials,
        variables_from: 1,
        takes_packed: true,
        ..Builtin::new(Topic::Matrices, "charpoly", "A, variable", 1..=2, characteristic_polynomial)
    },
];

fn determinant(call: &mut Call) -> Result<Value> {
    let (matrices, entries) = call.typed_square_matrix()?;
    let (board, asked) = (&matrices.board, call.word("method"));
    if asked.is_none() && !call.trace.is_on() {
        return Ok(board.show(&matrices.determinant(&entries)?));
    }
    let rows = entries.functions();
    let mut methods = by_hand::determinant_methods(board, &rows)?;
    methods.extend((asked == Some(by_hand::LAPLACE.name)).then_some(by_hand::LAPLACE));
    let method = call.method(&methods)?.unwrap_or(methods[0].run);
    Ok(board.show(&method(board, &rows, &mut call.trace)?))
}

pub fn trace(call: &mut Call) -> Result<Value> {
    let (matrices, entries) = call.typed_square_matrix()?;
    let (board, rows) = (&matrices.board, entries.functions());
    let sum = rows.iter().zip(0..).try_fold(board.ring.zero(), |sum, (row, index)| board.add(&sum, &row[index]))?;
    let diagonal = || series(&Vec::from_iter(0..rows.len()), " + ", |&index| board.show(&rows[index][index]));
    step!(call.trace, "{} = {}", diagonal(), board.ask(&sum); "sum-of-diagonal");
    Ok(board.show(&sum))
}

pub fn inverse(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 1 {
        return Err(call.usage(message!("matrix-with-modulus")).with_hint(message!("hint-inverse-modulo")));
    }
    with_letters(call, Question::Rank, &|call| {
        let (matrices, entries) = call.typed_square_matrix()?;
        let inverse = match call.method(&by_hand::inverse_methods(entries.size().0))? {
            Some(invert) => match invert(&matrices.board, &entries.functions(), &mut call.trace) {
                Ok(Some(rows)) => Entries::Functions(rows),
                // A column of zero divisors stops elimination, and the determinant says why.
                Err(error) if error.kind() != ErrorKind::Undefined || matrices.inverse(&entries).is_ok() => {
                    return Err(error);
                }
                _ => return Err(matrices.why_singular(&entries)?),
            },
            None => matrices.inverse(&entries)?,
        };
        call.within_ring(matrices.write(inverse), message!("hint-unimodular"))
    })
}

fn adjugate(call: &mut Call) -> Result<Value> {
    let (matrices, entries) = call.typed_square_matrix()?;
    if call.trace.is_on() && entries.size().0 <= HAND_SIZE {
        return Ok(matrices.board.ring.matrix(&invariants::adjugate(
            &matrices.board,
            &entries.functions(),
            &mut call.trace,
        )?));
    }
    beyond_hand(words!("by-determinant-times-inverse"), &mut call.trace);
    Ok(matrices.write(matrices.adjugate(&entries)?))
}

fn characteristic_polynomial(call: &mut Call) -> Result<Value> {
    let (matrices, entries) = call.typed_square_matrix()?;
    let (field, space) = (&matrices.board.ring, matrices.board.ring.space());
    let variable = match call.optional(1, Call::variable)? {
        Some(name) if !space.is_free(&name) => return Err(call.blame(1, error!(Argument, "variable-in-entries", name))),
        Some(name) => name,
        None => space.free_name(&["x", "t", "y", "z"], "x"),
    };
    if call.arguments.len() == 1 && variable.as_str() != "x" {
        call.host.note(message!("characteristic-in-other-variable", variable));
    }
    if call.trace.is_on() && (1..=HAND_SIZE).contains(&entries.size().0) {
        let f = invariants::characteristic_polynomial(
            &call.arguments[0],
            &space,
            &variable,
            call.context,
            &mut call.trace,
        )?;
        return field.collected(&field.split(&f, &variable)?, &variable);
    }
    beyond_hand(words!("by-hessenberg-or-berkowitz"), &mut call.trace);
    field.collected(&matrices.characteristic_polynomial(&entries)?, &variable)
}
