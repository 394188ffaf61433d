//! Division, S-polynomials and Gröbner bases.

use algebra::ideal::division::{Division, Divisor};
use algebra::ideal::operations;
use steps::textbook::ideals as textbook;
use steps::textbook::ideals::{BUCHBERGER, F4, Stage};

use super::{certificates, parameters};
use crate::builtins::arguments::{BLOCKS, ORDER, VARS, WEIGHTS};
use crate::builtins::prelude::*;

const CRITERIA: Setting = Setting::value("criteria", key!("option-criteria"));
const TRANSFORM: Setting = Setting::value("transform", key!("option-transform"));
const UNKNOWNS: Setting = Setting { summary: key!("option-unknowns-or-parameters"), ..VARS };
const BASIS: Setting = Setting::word("basis", &["reduced", "minimal", "unreduced"], key!("option-basis"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("x*y^2 - x in ideal(x*y + 1, y^2 - 1)", "true"), ("ideal(x, y) == ideal(x + y, y)", "true")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Ideals, "ideal", "f, g, ...", 0..=MANY, |call| {
            let generators = call.all_generators()?;
            let space = call.space(&generators)?;
            let embedded = generators.iter().map(|f| f.mapped_into(&space.domain, call.context));
            Ok(Value::Ideal(embedded.collect::<Result<Vec<_>>>()?.into()))
        })
    },
    Builtin {
        settings: &[ORDER, UNKNOWNS, BLOCKS, WEIGHTS, CRITERIA, BASIS, TRANSFORM],
        methods: &[&BUCHBERGER, &F4],
        examples: &[
            ("groebner([x^3 - 2x*y, x^2*y - 2y^2 + x])", "[x^2, x*y, y^2 - 1/2*x]"),
            ("groebner([x^2 + y^2 - 1, x - y], order: lex)", "[x - y, y^2 - 1/2]"),
            ("groebner([y - x^2, z - x^3], order: lex, vars: [z, y, x])", "[z - x^3, y - x^2]"),
            ("groebner([2x + 2y^2, y^2 - 1, x*y + y], order: lex, basis: minimal)", "[x + y^2, y^2 - 1]"),
            ("groebner([a*x - 3, x*y - 1], vars: [x, y])", "[x - 3/a, y - 1/3*a]"),
            ("groebner([x^2 - y, x*y - 1], weights: [1, 3])", "[x^3 - 1, y - x^2]"),
            ("groebner([x + y, x - y], transform: true)", "([x, y], [[1/2, 1/2], [1/2, -1/2]])"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "groebner", "F", 1..=MANY, groebner)
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS],
        examples: &[("divide(x^2*y + x*y^2 + y^2, [x*y - 1, y^2 - 1], order: lex)", "([x + y, 1], x + y + 1)")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "divide", "f, F", 2..=2, divide)
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS],
        examples: &[("spoly(x^3 - 2x*y, x^2*y - 2y^2 + x)", "-x^2")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "spoly", "f, g", 2..=2, spoly)
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS, CRITERIA],
        examples: &[
            ("isgroebner([x*y + 1, y^2 - 1])", "false"),
            ("isgroebner([x - z^2, y - z^3], order: lex)", "true"),
        ],
        ..Builtin::new(Topic::Ideals, "isgroebner", "F", 1..=MANY, isgroebner)
    },
    Builtin {
        settings: &[ORDER, UNKNOWNS, BLOCKS, WEIGHTS],
        examples: &[("reduce(x^3 + y^3, [x - y, y^2 - 2])", "4*y")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "reduce", "f, F", 2..=2, reduce)
    },
    Builtin {
        settings: &[ORDER, UNKNOWNS],
        examples: &[("member(x*y^2 - x, [x*y + 1, y^2 - 1])", "true"), ("member(x, [x^2])", "false")],
        ..Builtin::new(Topic::Ideals, "member", "f, F", 2..=2, member)
    },
];

fn groebner(call: &mut Call) -> Result<Value> {
    let stage = match call.word("basis") {
        Some("minimal") => Stage::Minimal,
        Some("unreduced") => Stage::Unreduced,
        _ => Stage::Reduced,
    };
    if let Some(basis) = parameters::groebner(call, stage)? {
        return Ok(basis);
    }
    let (board, [generators]) = call.ideals([call.all_generators()?])?;
    if let Some(given) =
        call.arguments[0].ranking().filter(|given| given.order != board.order && call.monomial_order().is_none())
        && !call.has_composite_order()
        && MonomialOrder::named(given.order.name()).is_some()
    {
        let (old, new) = (given.order.name(), board.order.name());
        call.host.note(message!("basis-changes-order", old, new));
    }
    let has_criteria = call.flag("criteria", true)?;
    let has_transform = call.flag("transform", false)?;
    // The board of the cofactors is that of the basis too.
    let is_bare = has_transform && call.word("method").is_none();
    let basis = match if is_bare { None } else { call.method(&[BUCHBERGER, F4])? } {
        None if has_criteria && stage == Stage::Reduced => ideal::groebner(&board.ring, &generators, board.order)?,
        method => method.unwrap_or(BUCHBERGER.run)(&board, &generators, has_criteria, stage, &mut call.trace)?,
    };
    if has_transform {
        return certificates::with_transform(call, &board, basis, &generators);
    }
    Ok(board.list(basis))
}

fn divide(call: &mut Call) -> Result<Value> {
    let (board, [f, divisors]) = call.ideals([call.single(0)?, call.generators(1)?])?;
    let (quotients, remainder) = if call.trace.is_on() {
        textbook::divide(&board, &f[0], &divisors, &mut call.trace)?
    } else {
        Division::new(&board.ring, &f[0], &Divisor::list(&divisors, board.order), board.order).finish()?
    };
    Ok(Value::tuple([board.list(quotients), board.show(&remainder)]))
}

fn spoly(call: &mut Call) -> Result<Value> {
    let (board, [pair]) = call.ideals([[call.single(0)?, call.single(1)?].concat()])?;
    if let Some(index) = pair.iter().position(|f| f.is_zero()) {
        return Err(call.blame(index, error!(Undefined, "s-polynomial-of-zero")));
    }
    Ok(board.show(&textbook::s_polynomial(&board, &pair, &mut call.trace)?))
}

fn isgroebner(call: &mut Call) -> Result<Value> {
    let (board, [polynomials]) = call.ideals([call.all_generators()?])?;
    let has_criteria = call.flag("criteria", true)?;
    Ok(Value::Boolean(if call.trace.is_on() || !has_criteria {
        textbook::is_groebner(&board, &polynomials, has_criteria, &mut call.trace)?
    } else {
        ideal::is_groebner(&board.ring, &polynomials, board.order)?
    }))
}

fn reduce(call: &mut Call) -> Result<Value> {
    if let Some(remainder) = parameters::remainder(call)? {
        return Ok(remainder);
    }
    let (board, [f, generators]) = call.ideals([call.single(0)?, call.generators(1)?])?;
    if call.trace.is_on() {
        return Ok(board.show(&textbook::normal_form(&board, &f[0], &generators, &mut call.trace)?));
    }
    let basis = ideal::groebner(&board.ring, &generators, board.order)?;
    if !ideal::has_leads_of(&generators, &basis, board.order) {
        call.host.note(message!("reduce-used-basis"));
    }
    Ok(board.show(&ideal::normal_form(&board.ring, &f[0], &basis, board.order)?))
}

fn member(call: &mut Call) -> Result<Value> {
    if let Some(remainder) = parameters::remainder(call)? {
        return Ok(remainder.is_zero().into());
    }
    let (board, [f, generators]) = call.ideals([call.single(0)?, call.generators(1)?])?;
    Ok(Value::Boolean(if call.trace.is_on() {
        textbook::is_member(&board, &f[0], &generators, &mut call.trace)?
    } else {
        operations::is_member(&board.ring, &f[0], &generators)?
    }))
}
