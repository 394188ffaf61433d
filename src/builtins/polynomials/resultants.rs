//! Sylvester matrices, resultants, subresultants and discriminants.

use algebra::linear::subresultant;
use steps::textbook::polynomials::resultants::{METHODS, Source};

use crate::builtins::prelude::*;

const FORMULA: Method<Option<Source>> = Method::new("formula", key!("method-discriminant-formula"), None);

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("sylvester(x^2 + 2x + 3, 4x + 5)", "[[1, 2, 3], [4, 5, 0], [0, 4, 5]]")],
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "sylvester", "f, g, variable", 2..=3, sylvester)
    },
    Builtin {
        methods: &[&METHODS],
        examples: &[("resultant(x^2 - 2, x^2 - 3)", "1"), ("resultant(x^2 + y^2 - 1, x - y, x)", "2*y^2 - 1")],
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "resultant", "f, g, variable", 2..=3, resultant)
    },
    Builtin {
        methods: &[&METHODS],
        examples: &[("subresultants(x^3 - x, x^2 + 3x + 2)", "[0, 6, 1]")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Polynomials, "subresultants", "f, g, variable", 2..=3, subresultants)
    },
    Builtin {
        methods: &[&FORMULA, &METHODS],
        examples: &[("discriminant(x^3 - 2)", "-108"), ("discriminant(a*x^2 + b*x + c, x)", "-4*a*c + b^2")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "discriminant", "f, variable", 1..=2, discriminant)
    },
];

fn nonzero_pair<'a>(call: &Call<'a>) -> Result<(ParametricBoard<'a>, [Parametric; 2])> {
    let (board, pair) = call.on_board()?;
    match pair.iter().position(Dense::is_zero) {
        Some(index) => Err(call.blame(index, error!(Undefined, "sylvester-of-zero"))),
        None => Ok((board, pair)),
    }
}

fn sylvester(call: &mut Call) -> Result<Value> {
    let (board, [f, g]) = nonzero_pair(call)?;
    Ok(board.field().matrix(&board.sylvester(&f, &g, 0, &mut call.trace)?))
}

fn resultant(call: &mut Call) -> Result<Value> {
    let (operands, method) = (call.operands(2)?, call.method(&METHODS)?);
    if method.is_none() && operands.space.variables.len() == 1 && operands.space.domain.is_residues() {
        if let Some(pair) = operands.compact_pair()? {
            let resultant = pair.ring.resultant(&pair.f, &pair.g, call.context)?;
            return Ok(operands.space.scalar(&Scalar::Small(resultant as i64)));
        }
        let (ring, f, g) = (operands.space.ring(call.context), operands.sparse(0), operands.sparse(1));
        if let (Ok(f), Ok(g)) = (f, g)
            && let Some(resultant) = mpoly::unbalanced_resultant(&ring, &f, &g)?
        {
            return Ok(operands.space.scalar(&resultant));
        }
    }
    let (board, [f, g]) = operands.on_board()?;
    Ok(board.entry(&board.resultant(&f, &g, method, &mut call.trace)?))
}

fn subresultants(call: &mut Call) -> Result<Value> {
    let (board, [f, g]) = nonzero_pair(call)?;
    let coefficients = match call.method(&METHODS)? {
        Some(method) => board.subresultants(&f, &g, method, &mut call.trace)?,
        None => subresultant::principal_coefficients(&board.ring, &f, &g, call.context)?,
    };
    Ok(board.field().values(&coefficients))
}

fn discriminant(call: &mut Call) -> Result<Value> {
    if call.has_curve() {
        return crate::builtins::curves::discriminant(call);
    }
    let (operands, choice) = (call.operands(1)?, call.choice());
    // Over a finite field, laying a long polynomial on the board can cost more than the resultant.
    if choice.asked.is_none()
        && !choice.shows_steps
        && operands.space.domain.is_finite()
        && operands.space.variables.len() == 1
        && let Ok(f) = operands.sparse(0)
        && f.degree(0) > 3
        && field::is_field(&operands.space.domain, call.context)?
    {
        return Ok(operands.space.scalar(&mpoly::finite_discriminant(&operands.space.ring(call.context), &f)?));
    }
    let (board, [f]) = operands.on_board()?;
    if f.degree() == 0 {
        return Err(call.blame(0, error!(Undefined, "discriminant-of-constant")));
    }
    let methods = [&[FORMULA][..], &METHODS.map(|method| method.running(Some(method.run)))].concat();
    Ok(board.entry(&match call.method(&methods[usize::from(!matches!(f.degree(), 2 | 3))..])? {
        Some(None) => board.discriminant_by_formula(&f, &mut call.trace)?,
        source => board.discriminant(&f, source.flatten(), &mut call.trace)?,
    }))
}
