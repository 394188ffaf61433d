//! Linear congruences and equations, over Z and K\[x\] alike.

use algebra::congruence::{self, Constraint, Family, Linear};

use super::congruences::solutions;
use super::no_solution;
use crate::prelude::*;
use crate::solvers::Relation;
use crate::textbook::integers::euclid::EUCLID;
use crate::textbook::integers::{by_congruence, congruences, diophantine, elimination, remainders};
use crate::value::lift;

type Solve<R, E = <R as Ring>::Element> =
    fn(&Board<R>, &[Constraint<E>], &[Symbol], &mut Trace) -> Result<Option<Family<E>>>;

pub const fn methods<R: Measured>() -> [Method<Solve<R>>; 3] {
    [
        Method::new(EUCLID.name, key!("method-diophantine-euclid"), diophantine::solve),
        Method::new("elimination", key!("method-modular-elimination"), |board, system, unknowns, trace| {
            elimination::solve(board, system, unknowns, trace).map(Option::flatten)
        }),
        Method::new("congruence", key!("method-diophantine-congruence"), by_congruence::solve),
    ]
}

pub fn solve<R: Measured>(
    job: &mut Job,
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
            let is_value =
                |right: &Value| lift(right, job.context) == lift(&board.show(&congruence.value), job.context);
            if job.trace.is_on() && !relation.sides.is_some_and(|[_, right]| is_value(right)) {
                step!(job.trace, "{}", congruences::written(board, congruence, unknown); "collect-terms", unknown);
            }
        }
        let alone: remainders::Solve<R> =
            |board, system, unknown, trace| congruences::solve_and_list(board, &system[0], unknown, trace);
        // One congruence has nothing to combine, though the methods for several accept it.
        let mut methods = Vec::from_iter((system.len() == 1).then_some(EUCLID.running(alone)));
        if system.len() != 1 || job.choice.asked.is_some() {
            methods.extend(remainders::suitable(job, board, &system)?);
        }
        let class = match job.choice.among(&methods)? {
            Some(solve) => solve(board, &system, unknown, job.trace)?,
            None => congruence::solve_all(&board.ring, &system, job.context)?,
        };
        let Some(class) = class else { return Ok(no_solution()) };
        return Ok(solutions(unknowns, [vec![board.show(&class.residue)]], Some(board.show(&class.modulus)), false));
    }
    let [euclid, elimination, by_congruence] = methods();
    let is_wanted =
        job.choice.asked.map_or(job.trace.is_on() && constraints.len() > 1, |asked| asked == elimination.name);
    let eliminates = is_wanted && suits_elimination(board, constraints, unknowns)?;
    let suitable = [
        eliminates.then_some(elimination),
        Some(euclid),
        by_congruence::suits(ring, constraints).then_some(by_congruence),
    ];
    let family = match job.choice.among(&Vec::from_iter(suitable.into_iter().flatten()))? {
        Some(solve) => solve(board, constraints, unknowns, job.trace)?,
        None => congruence::solve_system(ring, unknowns.len(), constraints, job.context)?,
    };
    match family {
        None => Ok(no_solution()),
        Some(_) if unknowns.is_empty() => Err(error!(Argument, "no-unknown")),
        Some(family) => written(board, family, constraints, unknowns),
    }
}

/// With one modulus, a silent run tells whether every pivot has an inverse.
fn suits_elimination<R: Measured>(
    board: &Board<R>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
) -> Result<bool> {
    let [first, rest @ ..] = constraints else { return Ok(false) };
    Ok(!board.ring.is_zero(&first.modulus)
        && rest.iter().all(|other| other.modulus == first.modulus)
        && elimination::solve(board, constraints, unknowns, &mut Trace::off())?.is_some())
}

/// The solutions of congruences repeat modulo some m in every unknown. They are written modulo the
/// least such m, which takes the place of the directions that are m times an axis.
fn written<R: Measured>(
    board: &Board<R>,
    mut family: Family<R::Element>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
) -> Result<Value> {
    let (ring, context) = (&board.ring, board.context);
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
