//! Irreducible factors and square-free parts.

use std::collections::BTreeMap;

use steps::solvers::factoring;
use steps::textbook::factoring::Question;
use steps::textbook::factoring::methods::{CRITERIA, DEGREES, SQUARE_FREE, TRIAL_TEST, YUN};
use steps::value::Factorization;

use crate::builtins::prelude::*;
use crate::builtins::solving;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&SQUARE_FREE],
        examples: &[
            ("sqfree(x^5 - x^3 - x^2 + 1)", "(x - 1)^2*(x^3 + 2*x^2 + 2*x + 1)"),
            ("sqfree(x^6 + x^2 + 1) mod 2", "(x^3 + x + 1)^2 (mod 2)"),
        ],
        ..Builtin::new(Topic::Factoring, "sqfree", "f", 1..=1, square_free)
    },
    Builtin {
        methods: &[&YUN],
        examples: &[("issquarefree(x^2 + 1)", "true"), ("issquarefree(x^2 + 1) mod 2", "false")],
        ..Builtin::new(Topic::Factoring, "issquarefree", "f", 1..=1, is_square_free)
    },
    Builtin {
        settings: &[Setting::value("primes", key!("option-degree-primes"))],
        methods: &[&CRITERIA, &TRIAL_TEST, &DEGREES],
        examples: &[
            ("isirreducible(x^4 + 1)", "true"),
            ("isirreducible(2x + 2)", "false"),
            ("isirreducible(2x + 2) in Q", "true"),
            ("isirreducible(x^4 - 2x^3 + 3x^2 + x - 1, primes: [2, 3])", "true"),
        ],
        ..Builtin::new(Topic::Factoring, "isirreducible", "f", 1..=1, |call| {
            call.with_method_for(&[("primes", &[DEGREES.name])], is_irreducible)
        })
    },
];

pub fn factor(call: &mut Call) -> Result<Value> {
    if call.is_real_or_complex() {
        return solving::factor(call);
    }
    decompose(call, factoring::irreducible_factors)
}

fn square_free(call: &mut Call) -> Result<Value> {
    let Some(n) = whole_number(call) else { return decompose(call, factoring::square_free_parts) };
    call.no_method()?;
    let mut parts = BTreeMap::new();
    for (prime, exponent) in integer::factor(&n.as_abs(), call.context)? {
        *parts.entry(exponent).or_insert(Integer::from(1)) *= prime;
    }
    let parts = parts.into_iter().map(|(exponent, part)| (part.into(), exponent.into())).collect();
    Ok(Factorization::new((&n).into(), n.signum().into(), parts).into())
}

/// The argument, if it is a nonzero integer and no other ring is in use.
fn whole_number(call: &Call) -> Option<Integer> {
    let n = call.arguments[0].as_integer().filter(|n| **n != 0)?;
    call.is_over_integers(&Space::new(Domain::Rationals, []), []).then(|| n.into_owned())
}

/// Splits a polynomial, or both parts of a rational function.
fn decompose(call: &mut Call, split: factoring::Splitter) -> Result<Value> {
    let argument = call.arguments[0].plain();
    let (space, parts) = match argument {
        Value::Fraction(_) => call.polynomials(&argument.fraction_parts())?,
        _ => call.polynomial().map(|(space, f)| (space, vec![f]))?,
    };
    field::require_unique_factorization(&space.domain, call.context)?;
    if parts[0].is_zero() {
        return Err(call.blame(0, error!(Undefined, "factor-zero-polynomial")));
    }
    factoring::decompose(&mut call.job(), &space, &parts, split)
}

fn is_square_free(call: &mut Call) -> Result<Value> {
    if let Some(n) = whole_number(call) {
        call.no_method()?;
        return Ok(integer::factor(&n.abs(), call.context)?.iter().all(|(_, exponent)| *exponent == 1).into());
    }
    let (space, f) = call.polynomial()?;
    field::require_unique_factorization(&space.domain, call.context)?;
    factoring::is_square_free(&mut call.job(), &space, &f)
}

fn is_irreducible(call: &mut Call) -> Result<Value> {
    if call.is_real_or_complex() {
        return solving::is_irreducible(call);
    }
    if let Some(n) = whole_number(call) {
        call.method(&[CRITERIA])?;
        note!(call.trace, "constant-irreducible-if-prime");
        return Ok(integer::is_prime(&n.abs(), call.context)?.into());
    }
    let (space, f) = call.polynomial()?;
    field::require_unique_factorization(&space.domain, call.context)?;
    let question = Question { over_integers: call.is_over_integers(&space, f.coefficients()), primes: call.primes()? };
    factoring::is_irreducible(&mut call.job(), &space, &f, &question)
}
