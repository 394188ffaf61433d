//! Bases and remainders whose coefficients are rational functions of parameters.

use steps::solvers::systems::note_exceptions;
use steps::textbook::ideals::{BUCHBERGER, F4, Stage};

use crate::builtins::arguments::WithParameters;
use crate::builtins::prelude::*;

/// Says which letters are parameters, and what must not be zero.
fn note_assumed<const N: usize>(call: &mut Call, given: &WithParameters<N>, mut assumed: Vec<Sparse>) -> Result<()> {
    let (ring, space) = (&given.board.ring, &given.board.space);
    for f in ring.assumptions(&given.denominators.concat())? {
        if !assumed.contains(&f) {
            assumed.push(f);
        }
    }
    if assumed.is_empty() {
        call.host
            .note(message!("holds-for-all-parameters", parameters = Value::list(&space.variables[ring.unknowns..])));
    }
    note_exceptions(&mut call.job(), assumed.into_iter().map(|f| space.value(f)).collect());
    Ok(())
}

/// `None` where there are no parameters.
pub fn groebner(call: &mut Call, stage: Stage) -> Result<Option<Value>> {
    let Some(given) = call.parametric_ideals(|call| Ok([call.all_generators()?]))? else { return Ok(None) };
    if call.flag("transform", false)? {
        return Err(error!(Argument, "transform-with-parameters"));
    }
    let has_criteria = call.flag("criteria", true)?;
    let is_literal = !has_criteria || stage == Stage::Unreduced;
    let method = call.method(&[BUCHBERGER, F4])?.or(is_literal.then_some(BUCHBERGER.run));
    let method = method.map(|complete| (complete, has_criteria));
    let (basis, assumed) = given.board.basis(&given.numerators[0], method, stage, &mut call.trace)?;
    note_assumed(call, &given, assumed)?;
    given.board.monic_list(&basis).map(Some)
}

/// The remainder of the first argument by a basis of the second. `None` where there are no parameters.
pub fn remainder(call: &mut Call) -> Result<Option<Value>> {
    let read = |call: &Call| Ok([call.single(0)?, call.generators(1)?]);
    let Some(given) = call.parametric_ideals(read)? else { return Ok(None) };
    let (board, [f, generators]) = (&given.board, &given.numerators);
    let (basis, assumed) = board.basis(generators, None, Stage::Reduced, &mut call.trace)?;
    let [rest, below] = board.ring.remainder(&f[0], &basis)?;
    let rest = board.quotient(&rest, &board.ring.ring.product(&below, &given.denominators[0][0])?)?;
    step!(call.trace, "r = {}", ask(&rest); "the-remainder");
    note_assumed(call, &given, assumed)?;
    Ok(Some(rest))
}
