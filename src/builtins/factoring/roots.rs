//! Roots in the ring of the coefficients.

use steps::solvers::factoring::check_degree;
use steps::textbook::factoring::methods::RATIONAL_ROOTS;
use steps::textbook::integers::lifting::HENSEL;

use crate::builtins::prelude::*;
use crate::builtins::solving;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[Setting::DIGITS, Setting::EXACT],
        methods: &[&RATIONAL_ROOTS, &HENSEL],
        examples: &[("roots(6x^3 - 7x^2 + 1)", "[-1/3, 1/2, 1]"), ("roots(x^2 + 7) mod 8", "[1, 3, 5, 7]")],
        ..Builtin::new(Topic::Factoring, "roots", "f", 1..=1, roots)
    },
    Builtin {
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
    // With no ring named, radicals are sought in C, as `solve` seeks them.
    let is_numeric = call.ring.is_none() && call.arguments[0].space().is_some_and(|space| space.domain.is_numeric());
    if call.flag("exact", false)? && is_numeric || call.is_real_or_complex() {
        return solving::roots(call);
    }
    let (space, f) = call.polynomial()?;
    if let [first, second, ..] = &*space.variables {
        let error = error!(Argument, "roots-needs-one-variable", first, second);
        return Err(call.blame(0, error.with_hint(message!("hint-solve-several"))));
    }
    if space.domain.is_residues() {
        call.method(&[HENSEL])?;
    } else {
        call.method(if space.domain == Domain::Rationals { &[RATIONAL_ROOTS] } else { &[] })?;
    }
    if f.is_zero() && !space.domain.is_finite() {
        return Err(call.blame(0, error!(Undefined, "roots-of-zero")));
    }
    steps::solvers::roots::roots(&mut call.job(), &space, &f)
}

fn multiplicity(call: &mut Call) -> Result<Value> {
    let (space, f) = call.polynomial()?;
    if call.arguments[1].as_polynomial().is_some() && call.arguments[1].has_variable() {
        return crate::builtins::divisibility::multiplicity_of_factor(call);
    }
    call.read(1, message!("a-root-or-factor"), Value::as_constant)?;
    if f.is_zero() {
        return Err(call.blame(0, error!(Undefined, "multiplicity-of-zero")));
    }
    if let (Some(number), Some(divisor)) = (call.arguments[0].as_integer(), call.arguments[1].as_integer())
        && divisor.significant_bits() > 1
        && number.is_divisible(&divisor)
    {
        call.host.note(message!("multiplicity-of-number", number = &call.arguments[0]));
    }
    if let ([power], true) = (&*f.valuations(), call.arguments[1].is_zero() && !call.trace.is_on()) {
        return Ok(power.into());
    }
    check_degree(f.total_degree())?;
    let (space, dense) = call.univariate(&[space.value(f), call.arguments[1].clone()])?;
    let point = dense[1].coefficients().first().cloned().unwrap_or_else(|| space.domain.zero());
    if dense[0].is_zero() {
        return Err(call.blame(0, error!(Undefined, "zero-in-ring-of-root")));
    }
    Ok(Board::dense(&space, call.context).multiplicity(&dense[0], &point, &mut call.trace)?.into())
}
