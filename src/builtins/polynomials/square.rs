//! `completesquare`.

use steps::school::square::{complete, quadratic_in};
use steps::solvers::systems::note_exceptions;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    examples: &[
        ("completesquare(2x^2 + 8x + 3)", "2*(x + 2)^2 - 5"),
        ("completesquare(x^2 + y^2 - 4x + 6y)", "(x - 2)^2 + (y + 3)^2 - 13"),
        ("completesquare(x^2 + 2x*y + 2y, x)", "(x + y)^2 - y^2 + 2*y"),
    ],
    gives: Gives::Polynomials,
    variables_from: 1,
    ..Builtin::new(Topic::Polynomials, "completesquare", "f, variable", 1..=2, complete_square)
}];

fn complete_square(call: &mut Call) -> Result<Value> {
    let given = call.read(0, message!("a-polynomial"), |f| f.space().map(|_| f.plain()))?;
    let (space, context) = (call.space(std::slice::from_ref(given))?, call.context);
    let f = given.mapped_into(&space.domain, context)?;
    let named = (call.arguments.len() > 1).then(|| call.variable(1)).transpose()?;
    let mut variables = Vec::new();
    for variable in named.as_ref().map_or(&*space.variables, std::slice::from_ref) {
        variables.extend(quadratic_in(&f, variable, context)?.map(|_| variable.clone()));
    }
    if variables.is_empty() {
        let error = match named {
            Some(variable) => error!(Argument, "square-needs-degree-two", variable),
            None => error!(Argument, "square-needs-quadratic"),
        };
        return Err(call.blame(0, error));
    }
    if space.domain.is_finite() && space.domain.characteristic().is_even() {
        return Err(error!(Undefined, "square-needs-half"));
    }
    // The other letters are more likely to be coefficients.
    variables.order_by_key(|name| !["x", "y", "z"].contains(&name.as_str()));
    let (completed, divisors) = complete(&f, &variables, context, &mut call.trace)?;
    let is_fractional = |part: &Tree| part.as_leaf().is_some_and(|leaf| !leaf.is_integral());
    if call.ring.is_some_and(|ring| *ring.base() == Structure::Integers)
        && completed.as_tree().is_some_and(|tree| tree.any(&mut |part| is_fractional(part)))
    {
        return Err(error!(Undefined, "square-needs-fractions"));
    }
    note_exceptions(&mut call.job(), divisors);
    Ok(completed)
}
