//! Long division, pseudo-division and Ruffini's rule.

use steps::solvers::Operands;
use steps::textbook::ideals;
use steps::textbook::polynomials::{Divide, LONG_DIVISION, RUFFINI};

use crate::builtins::prelude::*;

/// Ruffini's rule has a column for each power, and one would write this many.
const HAND_DEGREE: u64 = 40;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("pseudodiv(x^2 + 1, 2x - 1)", "(2*x + 1, 5)"), ("pseudodiv(x^2, a*x + 1, x)", "(a*x - 1, 1)")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "pseudodiv", "f, g, variable", 2..=3, pseudo_divide)
    },
    Builtin {
        examples: &[("ruffini(x^3 - 2x + 1, 2)", "(x^2 + 2*x + 2, 5)"), ("ruffini(x^2 + 1, x + 1)", "(x - 1, 2)")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Polynomials, "ruffini", "f, a, variable", 2..=3, ruffini)
    },
];

pub fn divmod(call: &mut Call) -> Result<Value> {
    if call.setting("base").is_some() {
        return Err(error!(Argument, "base-is-for-integers"));
    }
    let operands = call.operands_or_any(2)?;
    let (space, board) = (&operands.space, operands.board());
    let (quotient, remainder) = if space.variables.len() > 1 && call.arguments.len() == 2 {
        if call.choice().asked.is_some() {
            call.method(&[LONG_DIVISION, RUFFINI])?;
            call.in_one_variable(call.arguments)?;
        }
        without_main_variable(call, space, [&*operands.sparse(0)?, &*operands.sparse(1)?])?
    } else {
        let method = call.method(methods(&operands)?)?;
        if method.is_none()
            && let Some(pair) = operands.compact_pair()?
            && let Some(division) = pair.division(call.context)?
        {
            division
        } else if method.is_none()
            && let Some([f, g]) = operands.dense()?
        {
            let leading = Entry::Constant(space.dense_ring().leading(&g));
            board.coefficients().reciprocal(&leading).map_err(|error| call.blame(1, board.no_division(error)))?;
            space.divide_dense(&f, &g, call.context)?
        } else {
            let (_, [f, g]) = operands.on_board()?;
            let (quotient, remainder) = method.unwrap_or(LONG_DIVISION.run)(&board, &f, &g, &mut call.trace)?;
            (board.value(&quotient)?, board.value(&remainder)?)
        }
    };
    call.within_ring(Value::tuple([quotient, remainder]), message!("hint-pseudodiv"))
}

/// Ruffini's rule comes first for a divisor x − a.
fn methods(operands: &Operands) -> Result<&'static [Method<Divide>]> {
    let [f, g] = [0, 1].map(|index| operands.values[index].fraction_parts());
    let degree =
        |value: &Value| value.as_polynomial().and_then(|h| Some(h.degree(h.space().index(operands.variable())?)));
    if degree(&g[0]) != Some(1) {
        return Ok(&[LONG_DIVISION]);
    }
    let board = operands.board();
    let is_monic = board.field().is_one(&board.ring.leading(&board.read(&operands.values[1])?));
    Ok(if is_monic && degree(&f[0]).is_some_and(|degree| degree <= HAND_DEGREE) {
        &[RUFFINI, LONG_DIVISION]
    } else {
        &[LONG_DIVISION, RUFFINI]
    })
}

/// Cancels each multiple of the divisor's first term.
fn without_main_variable(call: &mut Call, space: &Space, [f, g]: [&Sparse; 2]) -> Result<(Value, Value)> {
    note!(call.trace, "division-without-main-variable");
    note!(call.trace, "name-main-variable");
    if call.trace.is_on() && !g.is_zero() && field::is_field(&space.domain, call.context)? {
        let board = Board::sparse(space.clone(), MonomialOrder::GradedLex, call.context);
        let (mut quotients, remainder) = ideals::divide(&board, f, std::slice::from_ref(g), &mut call.trace)?;
        return Ok((space.value(quotients.swap_remove(0)), space.value(remainder)));
    }
    match (space.value(f.clone()), space.value(g.clone())) {
        (f, g) if g.as_constant().is_some() => Ok((f.divide(&g, call.context)?, 0.into())),
        (f, g) => f.divide_with_remainder(&g, call.context),
    }
}

fn pseudo_divide(call: &mut Call) -> Result<Value> {
    let (board, [f, g]) = call.on_board()?;
    let (quotient, remainder) = board.pseudo_division(&f, &g, &mut call.trace)?;
    Ok(Value::tuple([board.value(&quotient)?, board.value(&remainder)?]))
}

fn ruffini(call: &mut Call) -> Result<Value> {
    let operands = match call.arguments.len() {
        2 => call.in_variable(call.arguments, call.in_one_variable(&call.arguments[..1])?.variable())?,
        _ => call.operands(2)?,
    };
    let (board, [f, point]) = operands.on_board()?;
    let (quotient, value) = match point.len() {
        0 | 1 => board.ruffini(&f, &board.ring.leading(&point), &mut call.trace)?,
        2 => {
            let division = board.divide_by_linear(&f, &point, &mut call.trace);
            let (quotient, remainder) = division.map_err(|error| call.blame(1, error))?;
            (quotient, board.ring.leading(&remainder))
        }
        _ => return Err(call.expected(1, message!("a-linear-divisor")).with_hint(message!("hint-divmod"))),
    };
    call.within_ring(Value::tuple([board.value(&quotient)?, board.entry(&value)]), message!("hint-pseudodiv"))
}
