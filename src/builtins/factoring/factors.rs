//! Irreducible factors and square-free parts.

use std::collections::BTreeMap;

use steps::solvers::{factoring, from_factors};
use steps::textbook::factoring::Question;
use steps::textbook::factoring::methods::{CRITERIA, DEGREES, SQUARE_FREE, TRIAL_TEST, YUN};
use steps::textbook::integers::factoring::summarized;
use steps::textbook::integers::sieve;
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
    let factors = match call.is_real_or_complex() {
        true => solving::factor(call)?,
        false => decompose(call, factoring::irreducible_factors)?,
    };
    if call.trace.is_empty() {
        from_factors::name_fast_path(&call.arguments[0], &mut call.trace);
    }
    Ok(factors)
}

fn square_free(call: &mut Call) -> Result<Value> {
    let Some(n) = whole_number(call) else {
        return decompose(call, |job, space, f| match from_factors::applies(job, space, f) {
            true => from_factors::square_free_parts(job, space, f),
            false => factoring::square_free_parts(job, space, f),
        });
    };
    call.no_method()?;
    let mut parts = BTreeMap::new();
    let factors = prime_factors(call, &n)?;
    note!(call.trace, "group-by-exponent");
    for (prime, exponent) in factors {
        *parts.entry(exponent).or_insert(Integer::from(1)) *= prime;
    }
    let parts = parts.into_iter().map(|(exponent, part)| (part.into(), exponent.into())).collect();
    Ok(Factorization::new((&n).into(), n.signum().into(), parts).into())
}

/// Those of |n|, with the work as a sub-algorithm.
fn prime_factors(call: &mut Call, n: &Integer) -> Result<integer::Factors> {
    match call.trace.is_on() && *n.as_abs() > 1 {
        true => summarized(&n.as_abs(), call.context, &mut call.trace),
        false => integer::factor(&n.as_abs(), call.context),
    }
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
        let is_square_free = prime_factors(call, &n)?.iter().all(|(_, exponent)| *exponent == 1);
        note!(call.trace, "square-free-verdict", is_square_free);
        return Ok(is_square_free.into());
    }
    let (space, f) = call.polynomial()?;
    field::require_unique_factorization(&space.domain, call.context)?;
    if from_factors::applies(&call.job(), &space, &f) {
        return from_factors::is_square_free(&mut call.job(), &space, &f).map(Value::from);
    } else if f.is_zero() {
        note!(call.trace, "squares-divide-zero");
    }
    factoring::is_square_free(&mut call.job(), &space, &f)
}

fn is_irreducible(call: &mut Call) -> Result<Value> {
    if call.is_real_or_complex() {
        return solving::is_irreducible(call);
    }
    if let Some(n) = whole_number(call) {
        call.method(&[CRITERIA])?;
        note!(call.trace, "constant-irreducible-if-prime");
        if call.trace.is_on() && *n.as_abs() > 1 {
            let (is_prime, verdict) = sieve::verdict(&n.as_abs(), call.context)?;
            step!(call.trace, "{}", n.abs(); verdict);
            return Ok(is_prime.into());
        }
        return Ok(integer::is_prime(&n.abs(), call.context)?.into());
    }
    let (space, f) = call.polynomial()?;
    field::require_unique_factorization(&space.domain, call.context)?;
    let question = Question { over_integers: call.is_over_integers(&space, f.coefficients()), primes: call.primes()? };
    if from_factors::applies(&call.job(), &space, &f) && !f.is_constant() && question.primes.is_empty() {
        return from_factors::is_irreducible(&mut call.job(), &space, &f, question.over_integers).map(Value::from);
    }
    factoring::is_irreducible(&mut call.job(), &space, &f, &question)
}
