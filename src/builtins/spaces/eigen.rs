//! Eigenvalues, and the decompositions of a matrix.

use steps::textbook::spaces::VectorBoard;
use steps::textbook::spaces::forms::Similarity;
use steps::textbook::spaces::spectrum::{Eigenvalue, Operator, Shifted, Writing};

use super::arguments::{assuming, of_typed};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[Setting::DIGITS, Setting::EXACT],
        examples: &[
            ("eigenvalues([[2, 1, 0], [0, 2, 0], [1, 1, 5]])", "[2, 2, 5]"),
            ("eigenvalues([[0, -1], [1, 0]])", "[-I, I]"),
            ("eigenvalues([[0, -1], [1, 0]]) mod 5", "[2, 3]"),
        ],
        ..Builtin::new(Topic::Matrices, "eigenvalues", "A", 1..=1, eigenvalues)
    },
    Builtin {
        aliases: &["eigenspace"],
        settings: &[Setting::EXACT],
        examples: &[
            ("eigenvectors([[2, 1], [1, 2]], 3)", "[[1, 1]]"),
            ("eigenvectors([[0, 1], [2, 0]], sqrt(2))", "[[1/2*sqrt(2), 1]]"),
            ("eigenvectors([[2, 1], [1, 2]])", "[(1, [[-1, 1]]), (3, [[1, 1]])]"),
        ],
        ..Builtin::new(Topic::Matrices, "eigenvectors", "A, λ", 1..=2, eigenvectors)
    },
    Builtin {
        aliases: &["diagonalise"],
        settings: &[Setting::EXACT],
        examples: &[("diagonalize([[2, 1], [1, 2]])", "([[-1, 1], [1, 1]], [[1, 0], [0, 3]])")],
        ..Builtin::new(Topic::Matrices, "diagonalize", "A", 1..=1, |call| {
            similar(call, |operator, eigenvalues, trace| operator.diagonalize(eigenvalues, trace))
        })
    },
    Builtin {
        settings: &[Setting::EXACT],
        examples: &[("jordan([[3, 1], [-1, 1]])", "([[1, 1], [-1, 0]], [[2, 1], [0, 2]])")],
        ..Builtin::new(Topic::Matrices, "jordan", "A", 1..=1, |call| {
            similar(call, |operator, eigenvalues, trace| operator.jordan(eigenvalues, trace))
        })
    },
    Builtin {
        settings: &[Setting::value("transform", key!("option-change-of-basis"))],
        examples: &[
            ("frobenius([[1, 2], [3, 4]])", "[[0, 2], [1, 5]]"),
            ("frobenius([[1, 2], [3, 4]], transform: true)", "([[1, 1], [0, 3]], [[0, 2], [1, 5]])"),
        ],
        ..Builtin::new(Topic::Matrices, "frobenius", "A", 1..=1, |call| {
            let wants_basis = call.flag("transform", false)?;
            note_rationals(call);
            let parts = with_operator(call, MANY, |call, operator| operator.frobenius(wants_basis, &mut call.trace))?;
            let [basis, form] = parts.map(Value::matrix);
            Ok(if wants_basis { Value::tuple([basis, form]) } else { form })
        })
    },
    Builtin {
        examples: &[("lu([[2, 1], [6, 8]])", "([[1, 0], [0, 1]], [[1, 0], [3, 1]], [[2, 1], [0, 5]])")],
        ..Builtin::new(Topic::Matrices, "lu", "A", 1..=1, |call| {
            let (board, rows) = of_typed(call.typed_matrix()?);
            let parts = board.lu(rows, &mut call.trace).map_err(|error| match error.kind() {
                ErrorKind::Undefined => call.blame(0, error!(Undefined, "lu-without-unit")),
                _ => error,
            });
            note_rationals(call);
            Ok(Value::tuple(assuming(call, &board, parts)?.map(|part| board.ring.matrix(&part))))
        })
    },
];

/// The first argument, a square matrix over a field.
fn square<'a>(call: &Call<'a>) -> Result<(VectorBoard<'a>, Matrix<Entry>)> {
    let ((board, rows), function) = (of_typed(call.typed_square_matrix()?), call.builtin.name);
    if !field::is_field(&board.ring.domain, call.context)? {
        let ring = Value::from(Structure::Domain(board.ring.domain.clone()));
        return Err(error!(Undefined, "spectrum-needs-field", function, ring));
    }
    Ok((board, rows))
}

/// The argument at `place`, if there is one, names the variable of the characteristic polynomial.
fn with_operator<T>(call: &mut Call, place: usize, work: impl FnOnce(&mut Call, &Operator) -> Result<T>) -> Result<T> {
    let (board, rows) = square(call)?;
    let name =
        call.optional(place, Call::variable)?.unwrap_or_else(|| board.space.free_name(&["x", "t", "y", "z"], "x"));
    if !board.space.is_free(&name) {
        return Err(call.blame(place, error!(Argument, "variable-in-entries", name)));
    }
    let outcome = Operator::new(&board, &rows, name, &mut call.trace).and_then(|operator| work(call, &operator));
    assuming(call, &board, outcome)
}

fn note_rationals(call: &mut Call) {
    if call.is_in_integers() {
        call.host.note(message!("works-over-rationals", function = call.builtin.name));
    }
}

pub fn minimal_polynomial(call: &mut Call) -> Result<Value> {
    with_operator(call, 1, |call, operator| operator.minimal_polynomial(&mut call.trace))
}

/// The eigenvalues in the ring. That there are others is an error if `needs_all`, and else a note.
fn in_ring(call: &mut Call, operator: &Operator, needs_all: bool) -> Result<Vec<Eigenvalue>> {
    let writing = Writing { digits: call.digits()?, in_radicals: call.flag("exact", false)? };
    let spectrum = operator.spectrum(&mut call.job(), writing)?;
    match operator.missing(&call.job(), &spectrum)? {
        Some([missing, hint]) if needs_all => return Err(Error::new(ErrorKind::Undefined, missing).with_hint(hint)),
        Some([missing, hint]) => call.host.note(message!("note-with-hint", missing, hint)),
        None => {}
    }
    Ok(spectrum.found)
}

fn eigenvalues(call: &mut Call) -> Result<Value> {
    with_operator(call, MANY, |call, operator| {
        let found = in_ring(call, operator, false)?;
        Ok(Value::list(found.iter().flat_map(|own| std::iter::repeat_n(&own.value, own.multiplicity))))
    })
}

fn similar(call: &mut Call, form: fn(&Operator, &[Eigenvalue], &mut Trace) -> Result<Similarity>) -> Result<Value> {
    note_rationals(call);
    with_operator(call, MANY, |call, operator| {
        let eigenvalues = in_ring(call, operator, true)?;
        operator.require_exact(&eigenvalues)?;
        Ok(Value::tuple(form(operator, &eigenvalues, &mut call.trace)?.map(Value::matrix)))
    })
}

fn eigenvectors(call: &mut Call) -> Result<Value> {
    note_rationals(call);
    let Some(given) = call.arguments.get(1) else {
        return with_operator(call, MANY, |call, operator| {
            let eigenvalues = in_ring(call, operator, false)?;
            operator.require_exact(&eigenvalues)?;
            let bases = operator.eigenspaces(&eigenvalues, &mut call.trace)?.into_iter().map(Value::matrix);
            Ok(Value::list(eigenvalues.into_iter().zip(bases).map(|(own, basis)| Value::tuple([own.value, basis]))))
        });
    };
    let (eigenvalue, (board, rows)) = (given.plain(), square(call)?);
    let factor = match eigenvalue {
        Value::Decimal(_) => return Err(call.blame(1, error!(Argument, "eigenvalue-is-rounded"))),
        Value::Radical(_) if board.ring.domain.is_numeric() && board.space.variables.is_empty() => {
            let operator = Operator::new(&board, &rows, Symbol::new("x"), &mut call.trace)?;
            let Some(factor) = operator.factor_of(eigenvalue)?.cloned() else {
                call.host.note(message!("not-an-eigenvalue", eigenvalue));
                return Ok(Value::list::<Value>([]));
            };
            Some(factor)
        }
        Value::Radical(_) | Value::Number(_) | Value::Polynomial(_) | Value::Fraction(_) => None,
        _ if eigenvalue.as_tree().is_some() => {
            return Err(call.blame(1, error!(Undefined, "eigenvalue-with-root-of-letters", value = eigenvalue)));
        }
        _ => return Err(call.expected(1, message!("an-eigenvalue"))),
    };
    let shifted = Shifted::new(&board, &rows, (eigenvalue, factor.as_ref()), &mut call.trace);
    let shifted = shifted.map_err(|error| call.blame(1, error))?;
    let is_outside = match call.ring.map(Structure::base) {
        None | Some(Structure::Complex) => false,
        Some(Structure::Reals) => eigenvalue.is_exact_number() && !eigenvalue.is_exact_real(),
        Some(_) => board.ring.domain.is_numeric() && shifted.board.ring.domain != board.ring.domain,
    };
    if let Some(ring) = call.ring.filter(|_| is_outside) {
        let error = error!(Undefined, "eigenvalue-outside-ring", eigenvalue, ring = Value::from(ring.clone()));
        return Err(call.blame(1, error.with_hint(message!("hint-eigenvalues-in-complexes"))));
    }
    let basis = shifted.eigenvectors(true, &mut call.trace);
    let basis = assuming(call, &shifted.board, basis)?;
    if basis.is_empty() {
        call.host.note(message!("not-an-eigenvalue", eigenvalue));
    }
    shifted.values(&basis).map(Value::matrix)
}
