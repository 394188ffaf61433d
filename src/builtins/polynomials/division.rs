//! Long division, pseudo-division and Ruffini's rule.

use steps::textbook::polynomials::LONG_DIVISION;

use crate::builtins::prelude::*;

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
    let method = call.method(&[LONG_DIVISION])?;
    let operands = call.operands_or_any(2)?;
    let (space, board) = (&operands.space, operands.board());
    let (quotient, remainder) = if space.variables.len() > 1 && call.arguments.len() == 2 {
        if call.choice().asked.is_some() {
            call.in_one_variable(call.arguments)?;
        }
        note!(call.trace, "division-without-main-variable");
        note!(call.trace, "name-main-variable");
        let [f, g] = [0, 1].map(|index| operands.sparse(index).map(|terms| space.value(terms.into_owned())));
        match (f?, g?) {
            (f, g) if g.as_constant().is_some() => (f.divide(&g, call.context)?, 0.into()),
            (f, g) => f.divide_with_remainder(&g, call.context)?,
        }
    } else if method.is_none()
        && let Some([f, g]) = operands.dense()?
    {
        let leading = Entry::Constant(space.dense_ring().leading(&g));
        board.coefficients().reciprocal(&leading).map_err(|error| call.blame(1, board.no_division(error)))?;
        space.divide_dense(&f, &g, call.context)?
    } else {
        let (_, [f, g]) = operands.on_board()?;
        let (quotient, remainder) = (LONG_DIVISION.run)(&board, &f, &g, &mut call.trace)?;
        (board.value(&quotient)?, board.value(&remainder)?)
    };
    call.within_ring(Value::tuple([quotient, remainder]), message!("hint-pseudodiv"))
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
    let (field, leading) = (board.field(), board.ring.leading(&point));
    let (root, scale) = match point.coefficients() {
        [constant, _] => {
            let scale =
                field.reciprocal(&leading, call.context).map_err(|error| call.blame(1, board.no_division(error)))?;
            (
                field.negate(&field.try_multiply(constant, &scale, call.context)?),
                Some(scale).filter(|scale| !field.is_one(scale)),
            )
        }
        [] | [_] => (leading, None),
        _ => {
            let hint = message!("hint-divmod");
            return Err(call.expected(1, message!("a-linear-divisor")).with_hint(hint));
        }
    };
    let (mut quotient, value) = board.ruffini(&f, &root, &mut call.trace)?;
    if let Some(scale) = scale {
        note!(call.trace, "ruffini-not-monic", scale = board.entry(&scale));
        quotient = board.ring.try_scale(&quotient, &scale, call.context)?;
    }
    call.within_ring(Value::tuple([board.value(&quotient)?, board.entry(&value)]), message!("hint-pseudodiv"))
}
