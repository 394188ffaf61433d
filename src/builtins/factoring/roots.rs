//! Roots in the ring of the coefficients.

use steps::solvers::factoring::check_degree;
use steps::textbook::factoring::methods::RATIONAL_ROOTS;

use crate::builtins::prelude::*;
use crate::builtins::solving;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The distinct roots of a polynomial in the ring in use, ascending. The default is Q; \
                  `in R`, `in C`, `in GF(q)` and `mod m` for any m give the others.",
        settings: &[Setting::DIGITS],
        methods: &[&RATIONAL_ROOTS],
        examples: &[("roots(6x^3 - 7x^2 + 1)", "[-1/3, 1/2, 1]"), ("roots(x^2 + 7) mod 8", "[1, 3, 5, 7]")],
        ..Builtin::new(Topic::Factoring, "roots", "f", 1..=1, roots)
    },
    Builtin {
        summary: "How many times x - a divides a polynomial; 0 if a is no root. For a polynomial in the place of a, how many times that divides.",
        examples: &[
            ("multiplicity(x^3 - 3x + 2, 1)", "2"),
            ("multiplicity(x^5 + x^3 + x^2 + 1, 1) mod 2", "3"),
            ("multiplicity(x^4 + 2x^2 + 1, x^2 + 1)", "2"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Factoring, "multiplicity", "f, a", 2..=2, multiplicity)
    },
];

fn roots(call: &mut Call) -> Result<Value> {
    if call.is_real_or_complex() {
        return solving::roots(call);
    }
    let (space, f) = call.polynomial()?;
    if let [first, second, ..] = &*space.variables {
        let error = Error::argument(format!("`roots` needs one variable, and found {first} and {second}"));
        return Err(call.blame(0, error.with_hint("`solve` takes equations in several variables")));
    }
    call.method(if space.domain == Domain::Rationals { &[RATIONAL_ROOTS] } else { &[] })?;
    if f.is_zero() && !space.domain.is_finite() {
        return Err(call.blame(0, Error::undefined("every number is a root of the zero polynomial")));
    }
    steps::solvers::roots::roots(&mut call.job(), &space, &f)
}

fn multiplicity(call: &mut Call) -> Result<Value> {
    let (space, f) = call.polynomial()?;
    if call.arguments[1].as_polynomial().is_some() && call.arguments[1].has_variable() {
        return crate::builtins::divisibility::multiplicity_of_factor(call);
    }
    call.read(1, "a number, an element of the ring or a polynomial", Value::as_constant)?;
    if f.is_zero() {
        return Err(call.blame(0, Error::undefined("0 has no multiplicity: every power of x - a divides it")));
    }
    if let ([power], true) = (&*f.valuations(), call.arguments[1].is_zero() && !call.trace.is_on()) {
        return Ok(power.into());
    }
    check_degree(f.total_degree())?;
    let (space, dense) = call.univariate(&[space.value(f), call.arguments[1].clone()])?;
    let point = dense[1].coefficients().first().cloned().unwrap_or_else(|| space.domain.zero());
    if dense[0].is_zero() {
        return Err(call.blame(0, Error::undefined("the polynomial is 0 in the ring of the root")));
    }
    Ok(Board::dense(&space, call.context).multiplicity(&dense[0], &point, &mut call.trace)?.into())
}
