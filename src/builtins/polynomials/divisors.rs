//! Gcds, lcms, Bézout's identity and remainder sequences.

use steps::solvers::gcd::Divisors;
use steps::textbook::integers::divisibility::Common;
use steps::textbook::polynomials::modular::Choices;
use steps::textbook::polynomials::{SEQUENCES, Sequence};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    methods: &[
        &SEQUENCES[0].described(key!("method-prs-euclid")),
        &SEQUENCES[1].described(key!("method-prs-monic")),
        &SEQUENCES[2].described(key!("method-prs-pseudo")),
        &SEQUENCES[3].described(key!("method-prs-primitive")),
        &SEQUENCES[4].described(key!("method-prs-subresultant")),
    ],
    examples: &[
        ("prs(x^3 + 1, 2x^2 + 3)", "[x^3 + 1, 2*x^2 + 3, -3/2*x + 1, 35/9]"),
        ("prs(x^3 + 1, 2x^2 + 3, method: subresultant)", "[x^3 + 1, 2*x^2 + 3, -6*x + 4, 35]"),
    ],
    gives: Gives::Polynomials,
    variables_from: 2,
    ..Builtin::new(Topic::Polynomials, "prs", "f, g, variable", 2..=3, remainders)
}];

fn divisors<'a>(call: &mut Call<'a>, wanted: Common) -> Result<Divisors<'a>> {
    let operands = if names_main_variable(call)? {
        call.host.note(message!("last-is-main-variable"));
        call.in_variable(&call.arguments[..2], &call.variable(2)?)?
    } else {
        call.in_any_variable(call.spread())?
    };
    let over_integers =
        call.is_over_integers(&operands.space, operands.values.iter().filter_map(Value::coefficients).flatten());
    Divisors::new(operands, wanted, over_integers, choices(call)?, call.choice())
}

/// Whether two polynomials in several variables are followed by one of those variables.
fn names_main_variable(call: &Call) -> Result<bool> {
    let [_, _, last] = call.arguments else { return Ok(false) };
    let variables = call.space(&call.arguments[..2])?.variables;
    Ok(variables.len() > 1 && last.as_variable().is_some_and(|name| variables.contains(&name)))
}

fn choices(call: &Call) -> Result<Choices> {
    let primes = call.primes()?;
    let bound = call.read_setting("bound", message!("a-positive-number"), |value| {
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
    let gcd = divisors(call, Common::Divisor)?.find(&mut call.trace)?;
    call.within_ring(gcd, message!("hint-write-in-rationals"))
}

pub fn lcm(call: &mut Call) -> Result<Value> {
    let lcm = divisors(call, Common::Multiple)?.find(&mut call.trace)?;
    call.within_ring(lcm, message!("hint-write-in-rationals"))
}

pub fn xgcd(call: &mut Call) -> Result<Value> {
    let operands = call.operands(2)?;
    let sequence = call.method(&SEQUENCES)?;
    let identity = match operands.dense()? {
        Some([f, g]) if sequence.is_none() && !(f.is_zero() && g.is_zero()) => {
            let identity = field::bezout(&operands.space.domain, &f, &g, call.context)?;
            [identity.gcd, identity.u, identity.v].map(|part| operands.space.owned_dense(part))
        }
        _ => {
            let (board, [f, g]) = operands.on_board()?;
            let identity = board.bezout(&f, &g, sequence.unwrap_or(Sequence::Subresultant), &mut call.trace)?;
            [board.value(&identity[0])?, board.value(&identity[1])?, board.value(&identity[2])?]
        }
    };
    call.within_ring(Value::tuple(identity), message!("hint-bezout-needs-field"))
}

fn remainders(call: &mut Call) -> Result<Value> {
    let operands = call.operands(2)?;
    let sequence = call.method(&SEQUENCES)?.unwrap_or(Sequence::Euclid);
    let (board, [f, g]) = operands.on_board()?;
    let mut remainders = Vec::new();
    board.remainders(&f, &g, sequence, &mut |remainder| remainders.push(board.value(remainder)), &mut call.trace)?;
    let remainders = Value::list(remainders.into_iter().collect::<Result<Vec<_>>>()?);
    call.within_ring(remainders, message!("hint-methods-in-integers"))
}
