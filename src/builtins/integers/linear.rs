//! Linear congruences and equations, over Z and K\[x\] alike.

use algebra::congruence;
use algebra::congruence::{Class, Constraint, Family, Linear};
use algebra::symbol::Symbol;
use kernel::error::{Error, Result};
use steps::textbook::integers::elimination::Outcome;
use steps::textbook::integers::{congruences, diophantine, elimination, remainders};
use steps::textbook::{Board, Measured};
use steps::trace::{Trace, step};
use steps::value::{Arranged, Form, Value};

use super::equations::{Relation, no_solution, solutions};
use crate::builtins::Call;

pub const SYSTEM_METHODS: [&str; 3] = ["substitution", "gauss", "garner"];

pub fn solve<R: Measured>(
    call: &mut Call,
    board: &Board<R>,
    relations: &[Relation],
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
) -> Result<Value> {
    let ring = &board.ring;
    if let [unknown] = unknowns
        && constraints.iter().all(|constraint| !ring.is_zero(&constraint.modulus))
    {
        let system = constraints.iter().map(|Constraint { coefficients, value, modulus }| Linear {
            coefficient: coefficients[0].clone(),
            value: value.clone(),
            modulus: modulus.clone(),
        });
        let system: Vec<_> = system.collect();
        for (relation, congruence) in relations.iter().zip(&system) {
            if call.trace.is_on() && relation.sides.is_none_or(|[_, right]| *right != board.show(&congruence.value)) {
                step!(call.trace, "{}", congruences::written(board, congruence, unknown); "collect the terms in {} on the left", unknown);
            }
        }
        let method = call.method(if system.len() == 1 {
            &["euclid", "substitution", "gauss", "garner"]
        } else {
            &SYSTEM_METHODS
        })?;
        let Some(class) = one_unknown(call, board, &system, unknown, method)? else { return Ok(no_solution()) };
        return Ok(solutions(unknowns, [vec![board.show(&class.residue)]], Some(board.show(&class.modulus)), false));
    }
    let methods: &[_] =
        if suits_elimination(call, board, constraints, unknowns)? { &["elimination", "euclid"] } else { &["euclid"] };
    let family = match call.method(methods)? {
        Some("elimination") => elimination::solve(board, constraints, unknowns, &mut call.trace)?.family(),
        Some(_) => diophantine::solve(board, constraints, unknowns, &mut call.trace)?,
        None => congruence::solve_system(ring, unknowns.len(), constraints, call.context)?,
    };
    match family {
        None => Ok(no_solution()),
        Some(_) if unknowns.is_empty() => Err(Error::argument("there is no unknown to solve for")
            .with_hint("the statement is true; a name that has a value is no unknown")),
        Some(family) => written(call, board, family, constraints, unknowns),
    }
}

/// With one modulus, a silent run tells whether every pivot has an inverse.
fn suits_elimination<R: Measured>(
    call: &Call,
    board: &Board<R>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
) -> Result<bool> {
    let [first, rest @ ..] = constraints else { return Ok(false) };
    let is_wanted =
        call.word("method").map_or(call.trace.is_on() && !rest.is_empty(), |method| method == "elimination");
    Ok(is_wanted
        && !board.ring.is_zero(&first.modulus)
        && rest.iter().all(|other| other.modulus == first.modulus)
        && !matches!(elimination::solve(board, constraints, unknowns, &mut Trace::off())?, Outcome::Stuck))
}

pub fn one_unknown<R: Measured>(
    call: &mut Call,
    board: &Board<R>,
    system: &[Linear<R::Element>],
    unknown: &Symbol,
    method: Option<&str>,
) -> Result<Option<Class<R::Element>>> {
    match method {
        Some("euclid") => congruences::solve(board, &system[0], unknown, &mut call.trace),
        Some(method) => remainders::solve(board, system, unknown, method, &mut call.trace),
        None => congruence::solve_all(&board.ring, system, call.context),
    }
}

/// The solutions of congruences repeat modulo some m in every unknown. They are written modulo the
/// least such m, which takes the place of the directions that are m times an axis.
fn written<R: Measured>(
    call: &Call,
    board: &Board<R>,
    mut family: Family<R::Element>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
) -> Result<Value> {
    let (ring, context) = (&board.ring, call.context);
    let is_periodic = constraints.iter().all(|constraint| !ring.is_zero(&constraint.modulus));
    let period = is_periodic.then(|| congruence::period(ring, constraints, context)).transpose()?;
    if let Some(period) = &period {
        family.directions.retain(|direction| direction.iter().find(|entry| !ring.is_zero(entry)) != Some(period));
    }
    let names = congruences::parameters(family.directions.len(), &board.space, unknowns);
    let coordinate = |index: usize| {
        let moving = family.directions.iter().zip(&names).filter(|(direction, _)| !ring.is_zero(&direction[index]));
        let mut terms: Vec<(Value, Value, i64)> =
            moving.map(|(direction, name)| (board.show(&direction[index]), name.into(), 1)).collect();
        let is_plain = board.is_integers() || terms.is_empty();
        terms.extend((!ring.is_zero(&family.point[index])).then(|| (board.show(&family.point[index]), 1.into(), 0)));
        let products = terms.iter().map(|(coefficient, name, _)| coefficient.multiply(name, context));
        let value = Value::sum(products.collect::<Result<_>>()?, context)?;
        Ok(if is_plain { value } else { Arranged { value, form: Form::Powers(terms) }.into() })
    };
    let values = (0..unknowns.len()).map(coordinate).collect::<Result<_>>()?;
    Ok(solutions(unknowns, [values], period.map(|period| board.show(&period)), !names.is_empty()))
}
