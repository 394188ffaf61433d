//! `solve` for polynomial systems.

use algebra::solve::Universe;
use steps::school::Condition;
use steps::school::systems::GROEBNER;
use steps::solvers::real::require_numbers;
use steps::solvers::system_methods::Problem;
use steps::solvers::systems::{self, sides};
use steps::solvers::{equations, radicals};
use steps::textbook::ideals::certificates;

use crate::builtins::arguments::flattened;
use crate::builtins::prelude::*;

fn universe(call: &Call, domain: &Domain) -> Result<Universe> {
    if call.is_real_or_complex() {
        require_numbers(domain)?;
        return Ok(if call.is_real() { Universe::Reals } else { Universe::Complex });
    }
    if !field::is_field(domain, call.context)? {
        return Err(error!(Undefined, "system-needs-field"));
    }
    Ok(if call.ring.is_none() && require_numbers(domain).is_ok() { Universe::Complex } else { Universe::Field })
}

pub fn solve(call: &mut Call) -> Result<Value> {
    let found = solutions(call)?;
    if matches!(&found, Value::Solutions(all) if matches!(**all, Solutions::Infinite { over_complex: true, .. })) {
        call.host.note(message!("membership-undecided"));
    }
    if matches!(&found, Value::Solutions(all) if matches!(**all, Solutions::Infinite { .. })) {
        call.host.note(message!("components-option"));
    }
    Ok(found)
}

/// An inequality, or an equation with the unknown under a root or an absolute value.
pub fn solve_on_real_line(call: &mut Call, condition: &Condition) -> Result<Value> {
    call.check_last_argument()?;
    let (space, unknowns) = call.with_unknowns(Space::new(Domain::Rationals, condition.variables()))?;
    let ([unknown], 1) = (&*space.variables, unknowns) else {
        return Err(match &*space.variables {
            [unknown, other, ..] => error!(Argument, "real-needs-one-unknown", unknown, other),
            _ => error!(Argument, "no-unknown"),
        });
    };
    let (digits, is_exact) = (call.digits()?, call.flag("exact", false)?);
    equations::on_real_line(&mut call.job(), condition, unknown, digits, is_exact)
}

pub fn solutions(call: &mut Call) -> Result<Value> {
    call.check_last_argument()?;
    let equations: Vec<_> = flattened(call.arguments).iter().map(sides).collect();
    let (space, unknowns) = call.with_unknowns(call.space(&[equations.as_flattened(), call.divisors].concat())?)?;
    let (context, digits, universe) = (call.context, call.digits()?, universe(call, &space.domain)?);
    let (ring, mut system) = (space.ring(context), systems::system(call.divisors, context, &space, &equations)?);
    if universe == Universe::Reals {
        system = system.with_real_coefficients(&ring)?;
    }
    if unknowns == 0 && system.equations.iter().all(Sparse::is_zero) {
        return Err(call.usage(message!("always-true")));
    }
    // A square root that the named ring lacks has widened it, and the solutions must not use it.
    let named =
        call.ring.map(|ring| ring.domain()).filter(|named| universe == Universe::Field && **named != space.domain);
    if unknowns == space.variables.len()
        && named.is_some_and(|named| require_numbers(named).is_ok())
        && space.domain.surds().is_some()
    {
        return Err(error!(Argument, "coefficient-outside-field"));
    }
    if let Some(parts) = super::parts::in_parts(call, &space, unknowns, &system, universe)? {
        return Ok(parts);
    }
    let general = |job: &mut Job| match unknowns < space.variables.len() {
        true => systems::with_parameters(job, &space, unknowns, &system, universe),
        false => systems::solve(job, &space, system.clone(), universe, digits),
    };
    let found = match call.condition {
        Some(Condition::Compare(equation)) if unknowns == 1 && call.choice().asked != Some(GROEBNER.name) => {
            equations::solve(&mut call.job(), equation, &space, (universe, digits), &general)
        }
        _ => {
            let (equations, denominator) = (&*equations, &system.denominator);
            Problem { space: &space, unknowns, equations, denominator, universe, digits }
                .solve(&mut call.job(), &general)
        }
    }?;
    if call.trace.is_on() && equations.len() > 1 && found == steps::solvers::no_solution() {
        certificates::refute(&space, &system, context, &mut call.trace)?;
    }
    if call.flag("exact", false)? {
        return radicals::exact_solutions(&mut call.job(), &found, &space, &system);
    }
    if call.builtin.name == "solve" && call.setting("exact").or(call.setting("digits")).is_none() {
        radicals::note_exact_form(&mut call.job(), &found, &space, &system)?;
    }
    Ok(found)
}
