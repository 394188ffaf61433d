//! Irreducible factors and square-free parts.

use std::collections::BTreeMap;

use algebra::domain::{Domain, Scalar, Typed};
use algebra::mpoly::Sparse;
use algebra::ring::{Integers, Ring};
use algebra::upoly::Dense;
use algebra::{factor, field, integer, mpoly};
use kernel::error::{Error, Result};
use rug::Integer;
use steps::textbook::{Board, DenseBoard};
use steps::trace::{heading, note};
use steps::value::{Factorization, Space, Value};

use super::{check_degree, polynomial, split_power, univariate};
use crate::builtins::{Builtin, Call, Topic, solving};

const YUN: (&str, &str) = ("yun", "gcds with the derivative, and p-th roots in characteristic p");

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The square-free decomposition: coprime parts with no repeated factor, each to its own power.",
        methods: &[YUN],
        examples: &[
            ("sqfree(x^5 - x^3 - x^2 + 1)", "(x - 1)^2*(x^3 + 2*x^2 + 2*x + 1)"),
            ("sqfree(x^6 + x^2 + 1) mod 2", "(x^3 + x + 1)^2 (mod 2)"),
        ],
        ..Builtin::new(Topic::Factoring, "sqfree", "f", 1..=1, square_free)
    },
    Builtin {
        summary: "Whether a polynomial has no repeated factor of positive degree, or an integer no repeated prime.",
        methods: &[YUN],
        examples: &[("issquarefree(x^2 + 1)", "true"), ("issquarefree(x^2 + 1) mod 2", "false")],
        ..Builtin::new(Topic::Factoring, "issquarefree", "f", 1..=1, is_square_free)
    },
    Builtin {
        summary: "Whether a polynomial is no unit and has no proper factor. \
                  With integer coefficients a content counts as a factor, unless `in Q` is added.",
        methods: &[("criteria", "roots, Eisenstein, reduction modulo primes: the first that decides")],
        examples: &[
            ("isirreducible(x^4 + 1)", "true"),
            ("isirreducible(2x + 2)", "false"),
            ("isirreducible(2x + 2) in Q", "true"),
        ],
        ..Builtin::new(Topic::Factoring, "isirreducible", "f", 1..=1, is_irreducible)
    },
];

/// A unit, and factors with their exponents.
type Split = (Scalar, Vec<(Value, i64)>);

/// The teaching methods over a field, with the default first.
fn methods(field: &Domain) -> &'static [&'static str] {
    match field {
        Domain::Rationals => &["zassenhaus", "kronecker", "hausmann", "lll", "vanhoeij"],
        _ if field.is_finite() => &["berlekamp", "cantorzassenhaus", "trial"],
        _ => &["trager"],
    }
}

pub fn factor(call: &mut Call) -> Result<Value> {
    if solving::is_real_or_complex(call) {
        return solving::factor(call);
    }
    decompose(call, irreducible_factors)
}

fn square_free(call: &mut Call) -> Result<Value> {
    let Some(n) = whole_number(call) else { return decompose(call, square_free_parts) };
    call.method(&[])?;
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
fn decompose(call: &mut Call, split: fn(&mut Call, &Space, &Sparse<Scalar>) -> Result<Split>) -> Result<Value> {
    let argument = call.arguments[0].plain();
    let (space, parts) = match argument {
        Value::Fraction(_) => call.polynomials(&argument.fraction_parts())?,
        _ => polynomial(call).map(|(space, f)| (space, vec![f]))?,
    };
    field::require_unique_factorization(&space.domain, call.context)?;
    if parts[0].is_zero() {
        return Err(call.blame(0, Error::undefined("0 has no factorization: everything divides it")));
    }
    let [numerator, denominator] = &*parts else {
        let (unit, factors) = split(call, &space, &parts[0])?;
        return Ok(Factorization::new(space.value(parts[0].clone()), space.scalar(&unit), factors).into());
    };
    // Over the ring in use the parts may have a factor in common.
    let value = space.value(numerator.clone()).divide(&space.value(denominator.clone()), call.context)?;
    let [numerator, denominator] = value.fraction_parts();
    heading!(call.trace, "The numerator");
    let (above, mut factors) = split(call, &space, &*space.embed(&numerator, call.context)?)?;
    heading!(call.trace, "The denominator");
    let (below, divisors) = split(call, &space, &*space.embed(&denominator, call.context)?)?;
    factors.extend(divisors.into_iter().map(|(base, exponent)| (base, -exponent)));
    Ok(Factorization::new(value, space.scalar(&space.domain.divide_by_unit(&above, &below, call.context)?), factors)
        .into())
}

fn as_values(space: &Space, split: factor::Factorization<Scalar>) -> Split {
    let factors = split.factors.into_iter().map(|(base, exponent)| (space.owned_dense(base), exponent as i64));
    (split.unit, factors.collect())
}

/// The board and the polynomial on it, if a teaching method is to run.
fn on_board<'a>(
    call: &Call<'a>,
    space: &Space,
    f: &Sparse<Scalar>,
    methods: &[&'static str],
) -> Result<Option<(DenseBoard<'a>, Dense<Scalar>, &'static str)>> {
    let Some(method) = call.method(if space.variables.len() > 1 { &[] } else { methods })? else { return Ok(None) };
    if f.is_constant() {
        return Ok(None);
    }
    check_degree(f.total_degree())?;
    Ok(Some((Board::dense(&space, call.context), space.ring(call.context).dense(f, 0)?, method)))
}

fn sparse_values(space: &Space, mpoly::factor::Factorization { unit, factors }: mpoly::factor::Factorization) -> Split {
    (unit, factors.into_iter().map(|(factor, exponent)| (space.value(factor), exponent as i64)).collect())
}

fn irreducible_factors(call: &mut Call, space: &Space, f: &Sparse<Scalar>) -> Result<Split> {
    if let Some((board, f, method)) = on_board(call, space, f, methods(&space.domain))? {
        return Ok(as_values(space, board.factor(&f, method, &mut call.trace)?));
    }
    if space.variables.len() > 1 {
        return Ok(sparse_values(space, mpoly::factor::factor(&space.ring(call.context), f)?));
    }
    let (power, rest) = split_power(call, space, f)?;
    let (unit, mut factors) = as_values(space, field::factor(&space.domain, &rest, call.context)?);
    factors.extend((power > 0).then(|| (space.variable(0), power as i64)));
    Ok((unit, factors))
}

fn square_free_parts(call: &mut Call, space: &Space, f: &Sparse<Scalar>) -> Result<Split> {
    if let Some((board, f, _)) = on_board(call, space, f, &[YUN.0])? {
        return Ok(as_values(space, board.square_free(&f, &mut call.trace)?));
    }
    if space.variables.len() > 1 {
        return Ok(sparse_values(space, mpoly::factor::square_free(&space.ring(call.context), f)?));
    }
    let (power, rest) = split_power(call, space, f)?;
    let (unit, mut parts) = as_values(space, field::square_free(&space.domain, &rest, call.context)?);
    match parts.iter_mut().find(|(_, exponent)| *exponent == power as i64) {
        Some((part, _)) => *part = part.multiply(&space.variable(0), call.context)?,
        None => parts.extend((power > 0).then(|| (space.variable(0), power as i64))),
    }
    Ok((unit, parts))
}

fn is_square_free(call: &mut Call) -> Result<Value> {
    if let Some(n) = whole_number(call) {
        call.method(&[])?;
        return Ok(integer::factor(&n.abs(), call.context)?.iter().all(|(_, exponent)| *exponent == 1).into());
    }
    let (space, f) = polynomial(call)?;
    field::require_unique_factorization(&space.domain, call.context)?;
    if let Some((board, f, _)) = on_board(call, &space, &f, &[YUN.0])? {
        return Ok(board.is_square_free(&f, &mut call.trace)?.into());
    }
    if f.is_zero() || f.valuations().iter().any(|&power| power > 1) {
        return Ok(false.into());
    }
    if space.variables.len() > 1 {
        let parts = mpoly::factor::square_free(&space.ring(call.context), &f)?.factors;
        return Ok(parts.iter().all(|(_, exponent)| *exponent == 1).into());
    }
    Ok(field::is_square_free(&space.domain, &split_power(call, &space, &f)?.1, call.context)?.into())
}

fn is_irreducible(call: &mut Call) -> Result<Value> {
    if solving::is_real_or_complex(call) {
        return solving::is_irreducible(call);
    }
    if let Some(n) = whole_number(call) {
        note!(call.trace, "A constant is irreducible over Z just when it is a prime, up to its sign.");
        return Ok(integer::is_prime(&n.abs(), call.context)?.into());
    }
    let (space, f) = polynomial(call)?;
    field::require_unique_factorization(&space.domain, call.context)?;
    let over_integers = call.is_over_integers(&space, f.coefficients());
    if let Some((board, f, _)) = on_board(call, &space, &f, &["criteria"])? {
        return Ok(board.is_irreducible(&f, over_integers, &mut call.trace)?.into());
    }
    if f.is_constant() {
        note!(call.trace, "Neither 0 nor a unit counts as irreducible.");
        return Ok(false.into());
    }
    if over_integers && f.coefficients().iter().fold(Integer::new(), |content, c| content.gcd(&Integers.typed(c))) != 1
    {
        return Ok(false.into());
    }
    if f.valuations().iter().any(|&power| power > 0) {
        return Ok((f.total_degree() == 1).into());
    }
    if space.variables.len() > 1 {
        return Ok(matches!(*mpoly::factor::factor(&space.ring(call.context), &f)?.factors, [(_, 1)]).into());
    }
    Ok(field::is_irreducible(&space.domain, &univariate(call)?.1, call.context)?.into())
}
