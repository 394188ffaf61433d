//! Gcds, lcms, Bézout's identity and remainder sequences.

use std::borrow::Cow;

use algebra::domain::{Domain, Scalar, Typed};
use algebra::mpoly::Sparse;
use algebra::ring::{Integers, Ring};
use algebra::{classical, domain, field, integer};
use kernel::error::{Error, Result};
use rug::Integer;
use steps::textbook::polynomials::modular::{self, Choices};
use steps::textbook::polynomials::{SEQUENCES, Sequence};
use steps::trace::{Trace, ask, heading, step};
use steps::value::Value;

use super::operands::{Operands, within_ring};
use crate::builtins::{Builtin, Call, Gives, Topic};

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    summary: "The remainder sequence from f and g on, down to the last remainder that is not zero. \
              The default method is Euclid's.",
    methods: &[
        ("euclid", "plain remainders, over the field of fractions"),
        ("monic", "each remainder is made monic"),
        ("pseudo", "pseudo-remainders, with no fractions"),
        ("primitive", "pseudo-remainders without their content"),
        ("subresultant", "Collins's subresultant sequence"),
    ],
    examples: &[
        ("prs(x^3 + 1, 2x^2 + 3)", "[x^3 + 1, 2*x^2 + 3, -3/2*x + 1, 35/9]"),
        ("prs(x^3 + 1, 2x^2 + 3, method: subresultant)", "[x^3 + 1, 2*x^2 + 3, -6*x + 4, 35]"),
    ],
    gives: Gives::Polynomials,
    variables_from: 2,
    ..Builtin::new(Topic::Polynomials, "prs", "f, g, variable", 2..=3, remainders)
}];

const OVER_INTEGERS: [&str; 8] =
    ["euclid", "monic", "pseudo", "primitive", "subresultant", "bigprime", "modular", "early"];
const OVER_NUMBER_FIELDS: [&str; 7] =
    ["euclid", "monic", "pseudo", "primitive", "subresultant", "modular", "encarnacion"];

/// The gcds of one call: its ring, and the method and options that it was given.
struct Divisors<'a> {
    operands: Operands<'a>,
    over_integers: bool,
    method: Option<&'static str>,
    choices: Choices,
}

impl<'a> Divisors<'a> {
    fn read(call: &mut Call<'a>) -> Result<Self> {
        let operands = if names_main_variable(call)? {
            call.host.note(
                "the last argument names the main variable; to take it as a third polynomial, put all three in a list",
            );
            Operands::in_variable(call, &call.arguments[..2], &call.variable(2)?)?
        } else {
            Operands::of(call, call.spread())?
        };
        let (space, choices) = (&operands.space, choices(call)?);
        let coefficients = operands.values.iter().flat_map(|value| match value.as_polynomial() {
            Some(f) => f.terms().coefficients(),
            None => value.as_number().map_or(&[][..], std::slice::from_ref),
        });
        let over_integers = call.is_over_integers(space, coefficients);
        let suitable: &[_] = match space.domain {
            _ if space.variables.len() > 1 || space.domain.is_finite() => &SEQUENCES,
            Domain::Rationals => &OVER_INTEGERS,
            _ => &OVER_NUMBER_FIELDS,
        };
        let mut method = call.method(suitable)?;
        if !choices.primes.is_empty() || choices.bound.is_some() {
            method = method.filter(|_| call.word("method").is_some()).or(Some("modular"));
            let is_modular = method.is_some_and(|name| suitable.contains(&name) && !SEQUENCES.contains(&name));
            if !is_modular || choices.bound.is_some() && space.domain != Domain::Rationals {
                return Err(Error::argument("`primes:` is for the modular methods, and `bound:` for those over Z")
                    .with_hint("they take polynomials in one variable over Z, Q or a number field"));
            }
        } else if space.variables.len() > 1 && call.word("method").is_none() {
            // Euclid's remainders would be rational functions of the other variables.
            method = method.and(Some("primitive"));
        }
        Ok(Self { operands, over_integers, method, choices })
    }

    fn gcd(&self, f: &Sparse<Scalar>, g: &Sparse<Scalar>, trace: &mut Trace) -> Result<Sparse<Scalar>> {
        let (space, context) = (&self.operands.space, self.operands.context);
        let ring = space.ring(context);
        let Some(method) = self.method else { return classical::common_divisor(&ring, f, g, self.over_integers) };
        if let Some(sequence) = Sequence::named(method) {
            let board = self.operands.board();
            let [f, g] = [f, g].map(|terms| board.read(&space.value(terms.clone())));
            let gcd = board.gcd(&f?, &g?, sequence, self.over_integers, trace)?;
            return space.embed(&gcd, context).map(Cow::into_owned);
        }
        let (f, g) = (ring.dense(f, 0)?, ring.dense(g, 0)?);
        if space.domain == Domain::Rationals {
            let gcd =
                modular::over_rationals(space, [&f, &g], method, &self.choices, self.over_integers, context, trace)?;
            return classical::normalized(&ring, ring.sparse(Integers.scalar_dense(gcd), 0), self.over_integers);
        }
        if !field::is_field(&space.domain, context)? {
            return Err(Error::undefined("the modular methods need a number field, and this ring is no field"));
        }
        Ok(ring.sparse(modular::over_number_field(space, [&f, &g], method, &self.choices.primes, context, trace)?, 0))
    }

    fn lcm(&self, f: &Sparse<Scalar>, g: &Sparse<Scalar>, trace: &mut Trace) -> Result<Sparse<Scalar>> {
        let space = &self.operands.space;
        let ring = space.ring(self.operands.context);
        let gcd = self.gcd(f, g, trace)?;
        let cofactor = ring.exact_quotient(f, &gcd)?.unwrap_or_else(|| ring.zero());
        let product = ring.product(&cofactor, g)?;
        if !gcd.is_zero() {
            step!(trace, "f·g/gcd(f, g) = {}", ask(space.value(product.clone())); "the lcm, up to a unit");
        }
        classical::normalized(&ring, product, self.over_integers)
    }

    fn fold(
        &self,
        combine: impl Fn(&Self, &Sparse<Scalar>, &Sparse<Scalar>, &mut Trace) -> Result<Sparse<Scalar>>,
        trace: &mut Trace,
    ) -> Result<Value> {
        let (operands, space) = (&self.operands, &self.operands.space);
        if operands.values.is_empty() {
            return Err(Error::argument("the list is empty"));
        }
        let mut result = operands.sparse(0)?;
        if operands.values.len() == 1 {
            let ring = space.ring(operands.context);
            return Ok(space.value(classical::normalized(&ring, result.into_owned(), self.over_integers)?));
        }
        for index in 1..operands.values.len() {
            if operands.values.len() > 2 {
                heading!(trace, "Take in ${}$", &operands.values[index]);
            }
            result = Cow::Owned(combine(self, &result, &*operands.sparse(index)?, trace)?);
        }
        Ok(space.value(result.into_owned()))
    }
}

/// Whether two polynomials in several variables are followed by one of those variables.
fn names_main_variable(call: &Call) -> Result<bool> {
    let [_, _, last] = call.arguments else { return Ok(false) };
    let variables = call.space(&call.arguments[..2])?.variables;
    Ok(variables.len() > 1 && last.as_variable().is_some_and(|name| variables.contains(&name)))
}

fn choices(call: &Call) -> Result<Choices> {
    let integers = |value: &Value| value.as_list()?.iter().map(|item| item.as_integer().map(Cow::into_owned)).collect();
    let primes: Vec<Integer> = call.read_setting("primes", "a list of primes", integers)?.unwrap_or_default();
    for (index, prime) in primes.iter().enumerate() {
        if !integer::is_prime(prime, call.context)? {
            return Err(Error::argument(format!(
                "the option `primes:` holds {}, which is no prime",
                Value::from(prime)
            )));
        }
        if primes[..index].contains(prime) {
            return Err(Error::argument(format!("the option `primes:` holds {} twice", Value::from(prime))));
        }
    }
    let bound = call.read_setting("bound", "a positive number", |value| {
        let decimal = value.as_decimal().filter(|decimal| decimal.imaginary.is_zero());
        let upper = decimal.map(|decimal| decimal.real.high.clone());
        upper
            .or_else(|| value.as_rational().map(Cow::into_owned))
            .filter(|bound| *bound > 0)
            .map(|bound| (bound, value.clone()))
    })?;
    Ok(Choices { primes, bound })
}

pub fn gcd(call: &mut Call) -> Result<Value> {
    let gcd = Divisors::read(call)?.fold(Divisors::gcd, &mut call.trace)?;
    within_ring(call, gcd, "write `in Q`")
}

pub fn lcm(call: &mut Call) -> Result<Value> {
    let lcm = Divisors::read(call)?.fold(Divisors::lcm, &mut call.trace)?;
    within_ring(call, lcm, "write `in Q`")
}

pub fn xgcd(call: &mut Call) -> Result<Value> {
    let operands = Operands::read(call, 2)?;
    let sequence = call.method(&SEQUENCES)?.and_then(Sequence::named);
    let identity = match operands.dense()? {
        Some([f, g]) if sequence.is_none() && !(f.is_zero() && g.is_zero()) => {
            let identity = domain::bezout(&operands.space.domain, &f, &g, call.context)?;
            [identity.gcd, identity.u, identity.v].map(|part| operands.space.owned_dense(part))
        }
        _ => {
            let board = operands.board();
            let [f, g] = operands.split(&board)?;
            let identity = board.bezout(&f, &g, sequence.unwrap_or(Sequence::Subresultant), &mut call.trace)?;
            [board.value(&identity[0])?, board.value(&identity[1])?, board.value(&identity[2])?]
        }
    };
    within_ring(call, Value::tuple(identity), "Bézout's identity for polynomials needs a field: write `in Q`")
}

fn remainders(call: &mut Call) -> Result<Value> {
    let operands = Operands::read(call, 2)?;
    let sequence = call.method(&SEQUENCES)?.and_then(Sequence::named).unwrap_or(Sequence::Euclid);
    let board = operands.board();
    let [f, g] = operands.split(&board)?;
    let mut remainders = Vec::new();
    board.remainders(&f, &g, sequence, &mut |remainder| remainders.push(board.value(remainder)), &mut call.trace)?;
    within_ring(
        call,
        Value::list(remainders.into_iter().collect::<Result<Vec<_>>>()?),
        "the methods pseudo, primitive and subresultant stay in Z",
    )
}
