//! Radicals, minimal primes and primary components.

use algebra::decomposition::{self, Log, ORDER as GREVLEX};
use steps::solvers::quotient_rings;
use steps::textbook::ideals::tell;

use crate::builtins::arguments::{ORDER, VARS};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("radical(ideal(x^2*y, y^3))", "ideal(y)"), ("radical([x^2 + y^2 - 1, y - 1])", "[x, y - 1]")],
        ..Builtin::new(Topic::Ideals, "radical", "F", 1..=MANY, |call| {
            let (board, radical, _) = radical(call)?;
            Ok(written(call, &board, vec![radical])?.remove(0))
        })
    },
    Builtin {
        settings: &[VARS],
        examples: &[("isradical(ideal(x*y, x*z))", "true"), ("isradical([x^2 + y^2 - 1, y - 1])", "false")],
        ..Builtin::new(Topic::Ideals, "isradical", "F", 1..=MANY, is_radical)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[
            ("components(ideal(x*y, x*z))", "[ideal(x), ideal(y, z)]"),
            ("components([x^2 + y^2]) mod 5", "[[x + 2*y], [x + 3*y]] (mod 5)"),
        ],
        ..Builtin::new(Topic::Ideals, "components", "F", 1..=MANY, components)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("primary(ideal(x^2, x*y))", "[ideal(x), ideal(x^2, y)]")],
        ..Builtin::new(Topic::Ideals, "primary", "F", 1..=MANY, primary)
    },
    Builtin {
        settings: &[VARS],
        examples: &[("ismaximal(ideal(x^2 - 2, y - x))", "true"), ("ismaximal(ideal(x), vars: [x, y])", "false")],
        ..Builtin::new(Topic::Ideals, "ismaximal", "F", 1..=MANY, |call| is_prime(call, true))
    },
];

/// The generators in the ring of the variables that occur, are listed, or belong to the ring in use.
fn read<'a>(call: &Call<'a>) -> Result<(SparseBoard<'a>, Vec<Sparse>)> {
    let generators = call.all_generators()?;
    let is_proper = |value: &Value| value.as_integer().is_some_and(|n| n.significant_bits() > 1);
    if call.ring.is_none() && generators.iter().all(|f| f.space().is_none()) && generators.iter().any(is_proper) {
        return Err(error!(Argument, "ideal-of-integers", function = call.builtin.name));
    }
    let mut all = generators.clone();
    if let (Some(Structure::Polynomials { variables, .. }), None) = (call.ring, call.setting("vars")) {
        all.extend(variables.iter().map(Value::from));
    }
    let (board, [_, generators]) = call.ideals([all, generators])?;
    Ok((Board::sparse(board.space, GREVLEX, call.context), generators))
}

/// An ideal that is prime over the coefficients may split over R or C, where its parts cannot be written.
fn read_over_own_field<'a>(call: &Call<'a>) -> Result<(SparseBoard<'a>, Vec<Sparse>)> {
    match call.ring.map(Structure::base) {
        Some(ring @ (Structure::Reals | Structure::Complex | Structure::Analytic { .. })) => Err(error!(
            Argument,
            "decomposition-needs-exact-field",
            function = call.builtin.name,
            ring = Value::from(ring.clone())
        )),
        _ => read(call),
    }
}

/// Each as its reduced basis in the order that is asked for: an ideal if one was given, and else a list.
fn written(call: &Call, board: &SparseBoard, bases: Vec<Vec<Sparse>>) -> Result<Vec<Value>> {
    let board = Board::sparse(board.space.clone(), call.order(), call.context);
    let write = |basis: Vec<Sparse>| {
        let basis = if board.order == GREVLEX { basis } else { ideal::groebner(&board.ring, &basis, board.order)? };
        Ok(if call.arguments[0].as_ideal().is_some() { board.space.ideal(basis) } else { board.list(basis) })
    };
    bases.into_iter().map(write).collect()
}

/// The board, the radical and the generators.
fn radical<'a>(call: &mut Call<'a>) -> Result<(SparseBoard<'a>, Vec<Sparse>, Vec<Sparse>)> {
    let ((board, generators), mut log) = (read(call)?, Log::new(call.trace.is_on()));
    let radical = decomposition::radical(&board.ring, &generators, &mut log)?;
    heading!(call.trace, "radical-heading", ideal = board.list(generators.clone()));
    tell(&board, &log, &mut call.trace)?;
    Ok((board, radical, generators))
}

fn is_radical(call: &mut Call) -> Result<Value> {
    let (board, radical, generators) = radical(call)?;
    let basis = ideal::groebner(&board.ring, &generators, GREVLEX)?;
    let witness = decomposition::outside(&board.ring, &radical, &basis)?.into_iter().next();
    match &witness {
        Some(witness) => note!(call.trace, "radical-is-larger", witness = board.show(witness)),
        None => note!(call.trace, "radical-is-itself"),
    }
    Ok(witness.is_none().into())
}

fn components(call: &mut Call) -> Result<Value> {
    let ((board, generators), mut log) = (read_over_own_field(call)?, Log::new(call.trace.is_on()));
    let primes = decomposition::minimal_primes(&board.ring, &generators, &mut log)?;
    heading!(call.trace, "components-heading", ideal = board.list(generators));
    tell(&board, &log, &mut call.trace)?;
    written(call, &board, primes).map(Value::list)
}

fn primary(call: &mut Call) -> Result<Value> {
    let ((board, generators), mut log) = (read_over_own_field(call)?, Log::new(call.trace.is_on()));
    let components = decomposition::primary(&board.ring, &generators, &mut log)?;
    heading!(call.trace, "primary-heading", ideal = board.list(generators));
    tell(&board, &log, &mut call.trace)?;
    if !components.is_empty() {
        note!(call.trace, "primary-checked");
    }
    written(call, &board, components.into_iter().map(|component| component.primary).collect()).map(Value::list)
}

/// Whether the argument of `isprime` is an ideal, or a list of polynomials.
pub fn is_ideal(value: &Value) -> bool {
    value.as_ideal().is_some() || value.as_generators().is_some_and(|items| items.iter().any(Value::has_variable))
}

pub fn is_prime(call: &mut Call, is_maximal: bool) -> Result<Value> {
    call.no_method()?;
    let (board, generators) = read_over_own_field(call)?;
    quotient_rings::is_prime(&mut call.job(), &board.space, &generators, is_maximal).map(Value::from)
}
