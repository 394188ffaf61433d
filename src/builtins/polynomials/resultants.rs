//! Sylvester matrices, resultants, subresultants and discriminants.

use algebra::fraction::RationalFunction;
use algebra::linear::subresultant;
use algebra::ring::Ring;
use algebra::{field, mpoly};
use kernel::error::{Error, ErrorKind, Result};
use steps::textbook::polynomials::{Board, Polynomial};
use steps::trace::Trace;
use steps::value::{AsValues, Space, Value};

use super::operands::Operands;
use crate::builtins::{Builtin, Call, Gives, Topic};

const METHODS: &[(&str, &str)] =
    &[("sylvester", "determinants of Sylvester's matrix"), ("euclid", "from a remainder sequence")];
const NAMES: [&str; 2] = ["sylvester", "euclid"];

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "Sylvester's matrix: the shifted coefficients of f, highest first, above those of g.",
        examples: &[("sylvester(x^2 + 2x + 3, 4x + 5)", "[[1, 2, 3], [4, 5, 0], [0, 4, 5]]")],
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "sylvester", "f, g, variable", 2..=3, sylvester)
    },
    Builtin {
        summary: "The determinant of Sylvester's matrix. Over a field it is 0 exactly when f and g have a common factor.",
        methods: METHODS,
        examples: &[("resultant(x^2 - 2, x^2 - 3)", "1"), ("resultant(x^2 + y^2 - 1, x - y, x)", "2*y^2 - 1")],
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "resultant", "f, g, variable", 2..=3, |call| {
            let operands = Operands::read(call, 2)?;
            let (board, method) = (operands.board(), call.method(&NAMES)?);
            let [f, g] = operands.split(&board)?;
            Ok(board.entry(&resultant(&board, &f, &g, method, &mut call.trace)?))
        })
    },
    Builtin {
        summary: "The principal subresultant coefficients, from index 0 (the resultant) to the lesser degree. \
                  The index of the first that is not 0 is the degree of the gcd.",
        methods: METHODS,
        examples: &[("subresultants(x^3 - x, x^2 + 3x + 2)", "[0, 6, 1]")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "subresultants", "f, g, variable", 2..=3, subresultants)
    },
    Builtin {
        summary: "(-1)^(n(n-1)/2) * resultant(f, f')/lc(f) for the degree n. Over a field it is 0 exactly when f has a multiple root.",
        methods: METHODS,
        examples: &[("discriminant(x^3 - 2)", "-108"), ("discriminant(a*x^2 + b*x + c, x)", "-4*a*c + b^2")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "discriminant", "f, variable", 1..=2, discriminant)
    },
];

fn nonzero_pair<'a>(call: &Call<'a>) -> Result<(Board<'a>, [Polynomial; 2])> {
    let operands = Operands::read(call, 2)?;
    let board = operands.board();
    let pair = operands.split(&board)?;
    match pair.iter().position(Polynomial::is_zero) {
        Some(index) => {
            Err(call
                .blame(index, Error::undefined("the zero polynomial has no degree, so there is no Sylvester matrix")))
        }
        None => Ok((board, pair)),
    }
}

fn sylvester(call: &mut Call) -> Result<Value> {
    let (board, [f, g]) = nonzero_pair(call)?;
    Ok(board.field().matrix(&board.sylvester(&f, &g, 0, &mut call.trace)?))
}

fn resultant(
    board: &Board,
    f: &Polynomial,
    g: &Polynomial,
    method: Option<&str>,
    trace: &mut Trace,
) -> Result<RationalFunction> {
    if let Some(method) = method {
        return board.resultant(f, g, method, trace);
    }
    if f.is_zero() || g.is_zero() {
        return Ok(board.field().zero());
    }
    if let (Some(f), Some(g)) = (board.constants(f), board.constants(g)) {
        match field::resultant(&board.field().domain, &f, &g, board.context) {
            Err(error) if error.kind() == ErrorKind::Undefined => {}
            result => return result.map(RationalFunction::Constant),
        }
    }
    let values = [board.value(f)?, board.value(g)?, (&board.variable).into()];
    if values.iter().any(|value| matches!(value, Value::Fraction(_))) {
        return subresultant::resultant(&board.ring, f, g, board.context);
    }
    let (space, context) = (Space::common(&board.field().domain, &values)?, board.context);
    let (f, g) = (space.embed(&values[0], context)?, space.embed(&values[1], context)?);
    let main = space.index(&board.variable).unwrap_or(0);
    board.field().entry(&space.value(mpoly::resultant(&space.ring(context), &f, &g, main)?))
}

fn subresultants(call: &mut Call) -> Result<Value> {
    let (board, [f, g]) = nonzero_pair(call)?;
    let coefficients = match call.method(&NAMES)? {
        Some(method) => board.subresultants(&f, &g, method, &mut call.trace)?,
        None => subresultant::principal_coefficients(&board.ring, &f, &g, call.context)?,
    };
    Ok(board.field().values(&coefficients))
}

fn discriminant(call: &mut Call) -> Result<Value> {
    let operands = Operands::read(call, 1)?;
    let (board, method) = (operands.board(), call.method(&NAMES)?);
    let [f] = operands.split(&board)?;
    if f.degree() == 0 {
        return Err(call.blame(0, Error::undefined("a constant has no discriminant")));
    }
    let resultant = &|g: &Polynomial, trace: &mut Trace| resultant(&board, &f, g, method, trace);
    Ok(board.entry(&board.discriminant(&f, resultant, &mut call.trace)?))
}
