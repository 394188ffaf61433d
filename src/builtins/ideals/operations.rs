//! Elimination, the operations that rest on it, and the dimension.

use algebra::ideal::{PolynomialRing, operations};
use steps::textbook::ideals as textbook;

use crate::builtins::arguments::{self, ORDER, VARS};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("inradical(x, [x^2])", "true"), ("inradical(x, [x*y])", "false")],
        ..Builtin::new(Topic::Ideals, "inradical", "f, F", 2..=2, inradical)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("eliminate([x - t^2, y - t^3], [t])", "[x^3 - y^2]")],
        ..Builtin::new(Topic::Ideals, "eliminate", "F, variables", 2..=2, eliminate)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("intersect([x^2*y], [x*y^2])", "[x^2*y^2]"), ("intersect(divisors(16), divisors(30))", "[1, 2]")],
        ..Builtin::new(Topic::Ideals, "intersect", "F, G", 2..=MANY, intersect)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("quotient([x*z, y*z], [z])", "[x, y]")],
        ..Builtin::new(Topic::Ideals, "quotient", "F, G", 2..=2, quotient)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("saturate([x^2*y], [x])", "[y]")],
        ..Builtin::new(Topic::Ideals, "saturate", "F, G", 2..=2, |call| {
            of_two_ideals(call, operations::saturate, textbook::saturate)
        })
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("dimension([y - x^2, z - x^3])", "1"), ("dimension([x], vars: [x, y, z])", "2")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Ideals, "dimension", "F", 1..=MANY, dimension)
    },
];

fn inradical(call: &mut Call) -> Result<Value> {
    let (board, [f, generators]) = call.ideals([call.single(0)?, call.generators(1)?])?;
    Ok(Value::Boolean(if call.trace.is_on() {
        textbook::is_in_radical(&board, &f[0], &generators, &mut call.trace)?
    } else {
        operations::is_in_radical(&board.ring, &f[0], &generators)?
    }))
}

fn eliminate(call: &mut Call) -> Result<Value> {
    let values = call.generators(0)?;
    let eliminated = call.read(1, message!("a-list-of-variables"), arguments::variables)?;
    let large = call.ordered_space(&values, &eliminated)?;
    call.require_field(&large)?;
    let generators = call.embed(&large, &values)?;
    let small = Space::new(large.domain.clone(), &large.variables[eliminated.len()..]);
    let board = Board::sparse(small, call.order(), call.context);
    Ok(board.list(if call.trace.is_on() {
        textbook::eliminate(&board, &large, &generators, &mut call.trace)?
    } else {
        ideal::eliminate(&large.ring(call.context), &generators, eliminated.len(), board.order)?
    }))
}

type Fast = fn(&PolynomialRing, &[Sparse], &[Sparse], MonomialOrder) -> Result<Vec<Sparse>>;
type Taught = fn(&SparseBoard, &[Sparse], &[Sparse], &mut Trace) -> Result<Vec<Sparse>>;

fn of_two_ideals(call: &mut Call, fast: Fast, taught: Taught) -> Result<Value> {
    let (board, [first, second]) = call.ideals([call.generators(0)?, call.generators(1)?])?;
    let basis = board.list(if call.trace.is_on() {
        taught(&board, &first, &second, &mut call.trace)?
    } else {
        fast(&board.ring, &first, &second, board.order)?
    });
    Ok(match (&call.arguments[0], basis.plain()) {
        (Value::Ideal(_), Value::List(generators)) => Value::Ideal(generators.clone()),
        _ => basis,
    })
}

fn intersect(call: &mut Call) -> Result<Value> {
    let is_generator =
        |item: &Value| item.space().is_some() || item.as_number().is_some() || matches!(item, Value::Equation(_));
    let is_of_items = |value: &Value| {
        matches!(value, Value::Set(_)) || value.as_list().is_some_and(|items| !items.iter().all(is_generator))
    };
    let is_of_constants =
        |value: &Value| value.ranking().is_none() && value.as_list().is_some() && !value.any(&mut Value::has_variable);
    if call.arguments.iter().any(is_of_items) || call.arguments.iter().all(is_of_constants) {
        return crate::builtins::collections::intersect(call);
    }
    call.arguments[1..].iter().try_fold(call.arguments[0].clone(), |common, next| {
        call.on(&[common, next.clone()], |call| of_two_ideals(call, operations::intersect, textbook::intersect))
    })
}

/// Without a list, `quotient(17, 5)` is more likely meant as a division than as a quotient of ideals.
fn quotient(call: &mut Call) -> Result<Value> {
    if call.arguments[0].as_list().is_none() && !matches!(call.arguments[0], Value::Ideal(_)) {
        let hint = message!("quotient-is-for-ideals");
        return Err(call.expected(0, message!("a-list-of-polynomials")).with_hint(hint));
    }
    of_two_ideals(call, operations::quotient, textbook::quotient)
}

fn dimension(call: &mut Call) -> Result<Value> {
    let (board, [generators]) = call.ideals([call.all_generators()?])?;
    let dimension = if call.trace.is_on() {
        textbook::dimension(&board, &generators, &mut call.trace)?
    } else {
        let order = MonomialOrder::GradedReverseLex;
        ideal::dimension(&board.ring, &ideal::groebner(&board.ring, &generators, order)?, order)?
    };
    Ok(dimension.map_or(Value::from(-1), Value::from))
}
