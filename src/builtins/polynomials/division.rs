//! Long division, pseudo-division and Ruffini's rule.

use super::operands::{Operands, within_ring};

use crate::algebra::ring::Field;
use crate::builtins::{Builtin, Call, Topic};
use crate::error::{Error, Result};
use crate::trace::note;
use crate::value::{Entry, Value};

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "(q, r) with lc(g)^(deg f - deg g + 1) * f = q*g + r, which needs no fractions.",
        examples: &[("pseudodiv(x^2 + 1, 2x - 1)", "(2*x + 1, 5)"), ("pseudodiv(x^2, a*x + 1, x)", "(a*x - 1, 1)")],
        ..Builtin::new(Topic::Polynomials, "pseudodiv", "f, g, variable", 2..=3, pseudo_divide)
    },
    Builtin {
        summary: "(q, f(a)) with f = q*(x - a) + f(a), by Ruffini's (Horner's) rule.",
        examples: &[("ruffini(x^3 - 2x + 1, 2)", "(x^2 + 2*x + 2, 5)")],
        ..Builtin::new(Topic::Polynomials, "ruffini", "f, a, variable", 2..=3, ruffini)
    },
];

pub fn divmod(call: &mut Call) -> Result<Value> {
    if call.setting("base").is_some() {
        return Err(Error::argument("the option `base:` is for integers"));
    }
    let method = call.method(&["school"])?;
    let operands =
        if call.arguments.len() > 2 { Operands::read(call, 2)? } else { Operands::of(call, call.arguments)? };
    let (space, board) = (&operands.space, operands.board());
    let (quotient, remainder) = if space.variables.len() > 1 && call.arguments.len() == 2 {
        if call.word("method").is_some() {
            Operands::only(call, call.arguments)?;
        }
        note!(call.trace, "With no main variable, each multiple of the leading term of the divisor is cancelled.");
        note!(call.trace, "For a long division, name the main variable last.");
        let [f, g] = [0, 1].map(|index| operands.sparse(index).map(|terms| space.value(terms.into_owned())));
        match (f?, g?) {
            (f, g) if g.as_constant().is_some() => (f.divide(&g, call.context)?, 0.into()),
            (f, g) => f.divide_with_remainder(&g, call.context)?,
        }
    } else if method.is_none()
        && let Some([f, g]) = operands.dense()?
    {
        let leading = space.dense_ring().leading(&g);
        board.field().reciprocal(&Entry::Constant(leading)).map_err(|error| call.blame(1, board.no_division(error)))?;
        space.divide_dense(&f, &g, call.context)?
    } else {
        let [f, g] = operands.split(&board)?;
        let (quotient, remainder) = board.long_division(&f, &g, &mut call.trace)?;
        (board.value(&quotient), board.value(&remainder))
    };
    within_ring(call, Value::tuple([quotient, remainder]), "`pseudodiv(f, g)` stays in Z")
}

fn pseudo_divide(call: &mut Call) -> Result<Value> {
    let operands = Operands::read(call, 2)?;
    let board = operands.board();
    let [f, g] = operands.split(&board)?;
    let (quotient, remainder) = board.pseudo_division(&f, &g, &mut call.trace)?;
    Ok(Value::tuple([board.value(&quotient), board.value(&remainder)]))
}

fn ruffini(call: &mut Call) -> Result<Value> {
    let operands = match call.arguments.len() {
        2 => Operands::in_variable(call, call.arguments, Operands::only(call, &call.arguments[..1])?.variable())?,
        _ => Operands::read(call, 2)?,
    };
    let board = operands.board();
    let [f, point] = operands.split(&board)?;
    if point.degree() > 0 {
        let hint = format!("to divide by {0} - 2, write `ruffini(f, 2)`", operands.variable());
        return Err(call.expected(1, "the root a of the divisor").with_hint(hint));
    }
    let (quotient, value) = board.ruffini(&f, &board.ring.leading(&point), &mut call.trace)?;
    Ok(Value::tuple([board.value(&quotient), board.entry(&value)]))
}
