//! Pell's equation, sums of squares, and `solve` for a quadratic equation in two integers.

use algebra::diophantine::{self, Conic, Points, squares};
use steps::solvers::conics;
use steps::solvers::systems::{self, sides};
use steps::textbook::arithmetic::{periodic, squares as taught};
use steps::textbook::conics::Plane;

use crate::builtins::arguments::flattened;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("pell(7)", "(8, 3)"), ("pell(13, -1)", "(18, 5)"), ("pell(2, 7)", "(3, 1)")],
        ..Builtin::new(Topic::Integers, "pell", "d, n", 1..=2, pell)
    },
    Builtin {
        methods: &[&taught::METHODS],
        examples: &[("twosquares(325)", "[(1, 18), (6, 17), (10, 15)]"), ("twosquares(21)", "[]")],
        ..Builtin::new(Topic::Integers, "twosquares", "n", 1..=1, two_squares)
    },
    Builtin {
        examples: &[("foursquares(23)", "(1, 2, 3, 3)")],
        ..Builtin::new(Topic::Integers, "foursquares", "n", 1..=1, |call| {
            let n = call.natural(0)?;
            let roots = squares::four_squares(&n, call.context)?;
            if call.trace.is_on() {
                taught::explain_four(&n, &roots, &mut call.trace);
            }
            Ok(Value::tuple(roots))
        })
    },
];

fn pell(call: &mut Call) -> Result<Value> {
    let (d, n, context) = (call.positive(0)?, call.optional(1, Call::integer)?.unwrap_or(1.into()), call.context);
    if d.is_perfect_square() {
        return Err(call.blame(0, error!(Undefined, "pell-of-square", d, n)));
    }
    let least = if !call.trace.is_on() {
        diophantine::pell(&d, &n, context)?
    } else if *n.as_abs() == 1 {
        periodic::pell(&d, n < 0, context, &mut call.trace)?
    } else {
        let plane = Plane { names: ["x", "y"].map(Symbol::new), context };
        match steps::textbook::conics::solve(&plane, &Conic::pell(&d, &n), &mut call.trace)? {
            Points::Orbits(orbits) => {
                note!(call.trace, "pell-take-least");
                diophantine::least_positive(&orbits)
            }
            _ => None,
        }
    };
    least.map(Value::tuple).ok_or_else(|| match n == -1 {
        true => error!(Undefined, "negative-pell-unsolvable", d),
        false => error!(Undefined, "pell-unsolvable", d, n),
    })
}

fn two_squares(call: &mut Call) -> Result<Value> {
    let (n, mut methods) = (call.integer(0)?, taught::METHODS);
    methods.swap(0, usize::from(n > taught::HAND_TRIAL));
    let ways = match call.method(&methods)? {
        Some(search) if n > 0 => search(&n, call.context, &mut call.trace)?,
        _ => {
            note!(call.trace, "squares-not-negative");
            squares::two_squares(&n, call.context)?
        }
    };
    Ok(Value::list(ways.into_iter().map(Value::tuple)))
}

/// The integer solutions, if the arguments are one equation that has degree 2 in two unknowns once its denominators are cleared.
pub fn solve_quadratic(call: &mut Call) -> Result<Option<Value>> {
    let [equation] = &*flattened(call.arguments) else { return Ok(None) };
    let (equations, context) = ([sides(equation)], call.context);
    let Ok(space) = call.space(&[equations.as_flattened(), call.divisors].concat()) else { return Ok(None) };
    let Ok((space, 2)) = call.with_unknowns(space) else { return Ok(None) };
    if space.domain != Domain::Rationals {
        return Ok(None);
    }
    let system = systems::system(call.divisors, context, &space, &equations)?;
    let conic = system.equations.first().and_then(|f| conics::conic(&space, f));
    conic.map(|conic| conics::solve(&mut call.job(), &space, &conic, &system.denominator)).transpose()
}

/// Why these equations, which have infinitely many complex solutions, cannot be solved in integers.
pub fn beyond_quadratic(differences: &[&Value]) -> Error {
    let unknowns =
        Space::common(&Domain::Rationals, differences.iter().copied()).map_or(0, |space| space.variables.len());
    let degree = differences.iter().filter_map(|f| f.as_polynomial()).map(|f| f.terms().total_degree()).max();
    let cause = match differences.len() {
        1 => message!("integer-solve-one-equation", degree = degree.unwrap_or(0), unknowns),
        _ => message!("integer-solve-infinite-system"),
    };
    error!(Argument, "integer-solve-unsupported", cause)
}
