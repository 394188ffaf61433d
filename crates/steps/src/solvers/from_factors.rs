//! Square-free parts and irreducibility in several variables, which the board reads from a factorization.

use std::collections::BTreeMap;

use super::factoring::{Split, irreducible_factors};
use crate::prelude::*;
use crate::value::Factorization;

/// Whether this is the route: no method for one variable applies, and the work is to be shown.
pub fn applies(job: &Job, space: &Space, f: &Sparse) -> bool {
    job.trace.is_on() && job.choice.asked.is_none() && !f.is_zero() && (space.variables.len() > 1 || f.is_constant())
}

/// Says what finds the factors where no teaching method does.
pub fn name_fast_path(f: &Value, trace: &mut Trace) {
    match f.has_variable() {
        true => beyond_hand(words!("by-evaluation-and-lifting"), trace),
        false => note!(trace, "constant-is-unit"),
    }
}

fn factors(job: &mut Job, space: &Space, f: &Sparse) -> Result<Split> {
    let (given, is_taught) = (space.value(f.clone()), space.domain == Domain::Rationals && !f.is_constant());
    let (choice, silent) = (Choice { shows_steps: is_taught, ..job.choice.of_part() }, &mut Trace::off());
    let trace = if is_taught { &mut *job.trace } else { silent };
    let (unit, factors) = irreducible_factors(&mut Job { choice, trace, notes: &mut *job.notes, ..*job }, space, f)?;
    if !is_taught {
        name_fast_path(&given, job.trace);
    }
    if !is_taught && given.has_variable() {
        let product = Factorization::new(given.clone(), space.scalar(&unit), factors.clone());
        step!(job.trace, "{} = {}", given, product; "factor-it");
    }
    Ok((unit, factors))
}

pub fn square_free_parts(job: &mut Job, space: &Space, f: &Sparse) -> Result<Split> {
    let ((unit, factors), mut parts) = (factors(job, space, f)?, BTreeMap::new());
    for (factor, exponent) in factors {
        let part = parts.entry(exponent).or_insert_with(|| Value::from(1));
        *part = part.multiply(&factor, job.context)?;
    }
    if !parts.is_empty() {
        note!(job.trace, "group-by-exponent");
    }
    Ok((unit, parts.into_iter().map(|(exponent, part)| (part, exponent)).collect()))
}

pub fn is_square_free(job: &mut Job, space: &Space, f: &Sparse) -> Result<bool> {
    let is_square_free = factors(job, space, f)?.1.iter().all(|(_, exponent)| *exponent == 1);
    note!(job.trace, "square-free-verdict", is_square_free);
    Ok(is_square_free)
}

/// For a polynomial that is not constant. Over Z a content other than ±1 is a proper factor.
pub fn is_irreducible(job: &mut Job, space: &Space, f: &Sparse, over_integers: bool) -> Result<bool> {
    let (unit, factors) = factors(job, space, f)?;
    let is_irreducible = matches!(*factors, [(_, 1)]) && (!over_integers || matches!(unit, Scalar::Small(1 | -1)));
    note!(job.trace, "irreducible-verdict", is_irreducible);
    Ok(is_irreducible)
}
