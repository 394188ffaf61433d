//! Polynomial systems: their solutions as values, and linear ones with parameters.

use algebra::mpoly::gcd;
use algebra::solve::{Answer, Solver, System, Universe};

use super::no_solution;
use crate::prelude::*;
use crate::textbook::solving::{linear, system};
use crate::value::{ascending, with_digits};

/// The two sides of an equation, or of an expression that is set to zero.
pub fn sides(value: &Value) -> [Value; 2] {
    match value {
        Value::Equation(equation) => [equation.left.clone(), equation.right.clone()],
        other => [other.plain().clone(), 0.into()],
    }
}

/// The numerators, and the lcm of all that the equations divide by.
pub fn system(divisors: &[Value], context: &Context, space: &Space, equations: &[[Value; 2]]) -> Result<System> {
    let ring = space.ring(context);
    let (mut numerators, mut denominators) = (Vec::new(), Vec::new());
    for sides in equations {
        let [left, right] = sides.each_ref().map(|side| side.mapped_into(&space.domain, context));
        let sides = [left?, right?];
        let [numerator, _] = sides[0].subtract(&sides[1], context)?.fraction_parts();
        numerators.push(space.embed(&numerator, context)?.into_owned());
        denominators.extend(sides.iter().map(|side| side.fraction_parts()[1].clone()));
    }
    let mut denominator = ring.one();
    for next in denominators.into_iter().chain(divisors.iter().flat_map(Value::fraction_parts)) {
        let [_, _, fresh] = gcd::cofactors(&ring, &denominator, &*space.embed(&next, context)?)?;
        denominator = ring.product(&denominator, &fresh)?;
    }
    Ok(System { equations: numerators, denominator })
}

/// Every variable of the space is an unknown.
pub fn solve(job: &mut Job, space: &Space, system: System, universe: Universe, digits: u32) -> Result<Value> {
    let (context, ring) = (job.context, space.ring(job.context));
    let answer = with_digits(digits, |precision| match (Solver { universe, precision }) {
        solver if job.trace.is_on() => system::solve(space, &system, &solver, digits, job.trace, context),
        solver => solver.solve(&ring, &system),
    })?;
    if !matches!(answer, Answer::Points(_)) {
        note_exceptions(job, vec![space.value(system.denominator)]);
    }
    Ok(match answer {
        Answer::Points(points) => {
            let values = |point: Vec<_>| point.into_iter().map(|x| Value::of_coordinate(x, space, digits)).collect();
            let points = ascending(points.into_iter().map(values).collect(), digits, context)?;
            Solutions::Listed(points.into_iter().map(|values| solution(space, values, false)).collect())
        }
        Answer::Linear(basis) => {
            let mut values: Vec<_> = (0..ring.variables).map(|variable| space.variable(variable)).collect();
            for (f, lead) in basis.iter().zip(ideal::leading_monomials(&basis, MonomialOrder::Lex)) {
                let variable = lead.iter().position(|&exponent| exponent > 0).expect("its degree is 1");
                values[variable] = space.value(ring.subtract(&ring.variable(variable), f));
            }
            Solutions::Listed(vec![solution(space, values, true)])
        }
        Answer::Infinite { dimension, basis, over_complex } => {
            let basis = Value::list(basis.into_iter().map(|f| space.value(f)));
            Solutions::Infinite {
                dimension,
                basis: space.ordered(basis, MonomialOrder::GradedReverseLex),
                over_complex,
            }
        }
    }
    .into())
}

pub(super) fn solution(space: &Space, values: Vec<Value>, is_family: bool) -> Solution {
    Solution { assignments: space.variables.iter().cloned().zip(values).collect(), modulus: None, is_family }
}

/// Notes the divisors that hold letters, and so may be zero.
pub fn note_exceptions(job: &mut Job, divisors: Vec<Value>) {
    let mut conditions: Vec<_> = divisors
        .iter()
        .filter(|divisor| divisor.as_constant().is_none())
        .map(|divisor| message!("not-zero", divisor))
        .collect();
    conditions.dedup();
    if let Some(conditions) = conditions.into_iter().reduce(|first, second| message!("both", first, second)) {
        job.note(message!("holds-where", conditions));
    }
}

/// The coefficients of the unknowns and the right side of f = 0, if that is linear in them.
pub(super) fn linear_row(board: &EntryBoard, space: &Space, unknowns: usize, f: &Sparse) -> Result<Option<Vec<Entry>>> {
    let (ring, mut terms) = (space.ring(board.context), vec![Vec::new(); unknowns + 1]);
    for (mut exponents, coefficient) in f.terms() {
        if exponents[..unknowns].iter().fold(0, |degree, &exponent| degree + exponent.min(2)) > 1 {
            return Ok(None);
        }
        let column = exponents[..unknowns].iter().position(|&exponent| exponent > 0).unwrap_or(unknowns);
        exponents[..unknowns].fill(0);
        terms[column]
            .push((exponents, if column < unknowns { coefficient.clone() } else { ring.base.negate(coefficient) }));
    }
    terms.into_iter().map(|terms| board.ring.entry(&space.value(ring.polynomial(terms))).map(Some)).collect()
}

/// The general solution of a system, for all but special values of its parameters.
pub fn with_parameters(
    job: &mut Job,
    space: &Space,
    unknowns: usize,
    system: &System,
    universe: Universe,
) -> Result<Value> {
    let context = job.context;
    let board = Board::entries(space, context);
    let rows = system.equations.iter().map(|f| linear_row(&board, space, unknowns, f));
    let Some(rows) = rows.collect::<Result<Option<_>>>()? else {
        return super::parameters::solve(job, space, unknowns, system, universe);
    };
    let names = &space.variables[..unknowns];
    let found = linear::eliminate(&board, rows, names, job.trace)?;
    let numerator = |value: &Value| value.fraction_parts()[0].clone();
    let mut divisors = vec![numerator(&found.minor)];
    let images: Vec<_> = names.iter().cloned().zip(found.values.iter().cloned()).collect();
    let denominator = space.value(system.denominator.clone()).substitute(&images, context)?;
    if denominator.is_zero() || found.conditions.iter().any(|rest| numerator(rest).as_constant().is_some()) {
        note_exceptions(job, divisors);
        return Ok(no_solution());
    }
    if let Some(rest) = found.conditions.first() {
        return Err(error!(Undefined, "generically-unsolvable", rest = numerator(rest)));
    }
    divisors.push(numerator(&denominator));
    note_exceptions(job, divisors);
    Ok(Solutions::Listed(vec![solution(space, found.values, found.is_family)]).into())
}
