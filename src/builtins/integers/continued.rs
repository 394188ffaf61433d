//! Continued fractions: their terms, their values and their convergents.

use algebra::diophantine::Irrational;
use steps::textbook::arithmetic::periodic;
use steps::textbook::integers::continued;

use crate::builtins::prelude::*;

/// The expansion takes terms² steps.
const MAX_TERMS: u64 = 100_000;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("contfrac(1005/450)", "[2, 4, 3, 2]"),
            ("contfrac(sqrt(7))", "([2], [1, 1, 1, 4])"),
            ("contfrac(sqrt(7), 6)", "[2, 1, 1, 1, 4, 1]"),
        ],
        ..Builtin::new(Topic::Integers, "contfrac", "r, n", 1..=2, continued_fraction)
    },
    Builtin {
        examples: &[("fromcontfrac([2, 4, 3, 2])", "67/30"), ("fromcontfrac([2], [1, 1, 1, 4])", "sqrt(7)")],
        ..Builtin::new(Topic::Integers, "fromcontfrac", "terms, period", 1..=2, |call| {
            let [before, period] = given_terms(call, call.arguments)?;
            periodic::value(&before, &period, call.context, &mut call.trace)
        })
    },
    Builtin {
        examples: &[
            ("convergents(sqrt(2), 4)", "[1, 3/2, 7/5, 17/12]"),
            ("convergents([3, 7, 15, 1])", "[3, 22/7, 333/106, 355/113]"),
        ],
        ..Builtin::new(Topic::Integers, "convergents", "v, n", 1..=2, convergents)
    },
];

/// The first argument, as a rational or a sum of square roots if it equals one of degree 1 or 2.
fn real(call: &Call) -> Result<Value> {
    let real = call.read(0, message!("an-exact-real-number"), |value| value.is_exact_real().then(|| value.plain()))?;
    continued::simplest(real, call.context)
}

/// The second argument, which an expansion with no end must have.
fn count_of_terms(call: &Call, has_end: bool) -> Result<usize> {
    match call.optional(1, Call::count)? {
        Some(count) if has_end || count <= MAX_TERMS => Ok(count as usize),
        Some(_) => Err(call.blame(1, error!(Limit, "terms-limit"))),
        None if has_end => Ok(usize::MAX),
        None if call.builtin.name == "contfrac" => {
            Err(error!(Argument, "endless-continued-fraction").with_hint(message!("hint-number-of-terms")))
        }
        None => Err(error!(Argument, "endless-convergents")),
    }
}

fn continued_fraction(call: &mut Call) -> Result<Value> {
    let (real, context) = (real(call)?, call.context);
    if let Some(quadratic) = quadratic(&real).filter(|_| call.arguments.len() == 1) {
        return Ok(Value::tuple(periodic::expansion(quadratic, context, &mut call.trace)?.map(Value::list)));
    }
    let count = count_of_terms(call, real.as_rational().is_some())?;
    continued::terms(&real, count, context, &mut call.trace).map(Value::list)
}

fn quadratic(real: &Value) -> Option<Irrational> {
    match &Surd::of(real.as_number()?).terms()[..] {
        [(radicand, coefficient)] if *radicand > 1 => {
            Some(Irrational::of_surd(&Rational::new(), coefficient, radicand))
        }
        [(one, whole), (radicand, coefficient)] if *one == 1 => Some(Irrational::of_surd(whole, coefficient, radicand)),
        _ => None,
    }
}

/// The terms before the period and the period, from a list of terms, two lists, or the pair that `contfrac` gives.
fn given_terms(call: &Call, arguments: &[Value]) -> Result<[Vec<Integer>; 2]> {
    let is_pair = |items: &&[Value]| items.len() == 2 && items.iter().all(|item| item.as_list().is_some());
    let lists = if let [only] = arguments { only.as_list().filter(is_pair).unwrap_or(arguments) } else { arguments };
    let mut parts = [Vec::new(), Vec::new()];
    for (index, (list, part)) in lists.iter().zip(&mut parts).enumerate() {
        let place = index.min(arguments.len() - 1);
        let items = list.as_list().filter(|_| !matches!(list.plain(), Value::Set(_)));
        for item in items.ok_or_else(|| call.expected(place, message!("a-list-of-terms")))? {
            let is_first = index == 0 && part.is_empty();
            let term = item.as_integer().filter(|term| is_first || **term > 0);
            part.push(
                term.ok_or_else(|| call.blame(place, error!(Argument, "bad-partial-quotient", item)))?.into_owned(),
            );
        }
    }
    if parts.iter().all(Vec::is_empty) {
        return Err(call.blame(0, call.usage(message!("no-partial-quotients"))));
    }
    Ok(parts)
}

fn convergents(call: &mut Call) -> Result<Value> {
    let context = call.context;
    let terms: Vec<Integer> = if call.arguments[0].as_list().is_some() {
        let [before, period] = given_terms(call, &call.arguments[..1])?;
        let count = count_of_terms(call, period.is_empty())?;
        before.iter().chain(period.iter().cycle()).take(count).cloned().collect()
    } else {
        let real = real(call)?;
        let count = count_of_terms(call, real.as_rational().is_some())?;
        continued::terms(&real, count, context, &mut call.trace)?
    };
    let convergents = kernel::fractions::convergents(&terms, context)?;
    if call.trace.is_on() {
        periodic::table_of_convergents(&terms, context, &mut call.trace)?;
    }
    Ok(Value::list(convergents))
}
