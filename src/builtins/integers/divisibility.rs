//! Common divisors and multiples, factorizations, and the functions that follow from them.

use algebra::congruence::Principal;
use algebra::euclid::Bezout;
use algebra::integer::{Factors, word_factors, word_gcd};
use steps::textbook::integers::divisibility::Common;
use steps::textbook::integers::{divisibility as taught, euclid, factoring};
use steps::value::Factorization;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&factoring::METHODS],
        examples: &[("divisors(28)", "[1, 2, 4, 7, 14, 28]"), ("divisors(x^2 - 1)", "[1, x - 1, x + 1, x^2 - 1]")],
        ..Builtin::new(Topic::Integers, "divisors", "n", 1..=1, divisors)
    },
    Builtin {
        methods: &[&factoring::METHODS],
        examples: &[("phi(100)", "40")],
        ..Builtin::new(Topic::Integers, "phi", "n", 1..=1, phi)
    },
    Builtin {
        methods: &[&factoring::METHODS],
        examples: &[("sigma(28)", "56"), ("sigma(28, 0)", "6")],
        ..Builtin::new(Topic::Integers, "sigma", "n, k", 1..=2, sigma)
    },
    Builtin {
        methods: &[&factoring::METHODS],
        examples: &[("moebius(30)", "-1"), ("moebius(12)", "0")],
        ..Builtin::new(Topic::Integers, "moebius", "n", 1..=1, moebius)
    },
];

pub fn gcd(call: &mut Call) -> Result<Value> {
    match call.bare_words() {
        Some([a, b]) => Ok(word_gcd(a.unsigned_abs(), b.unsigned_abs()).into()),
        None => common(call, Common::Divisor),
    }
}

pub fn lcm(call: &mut Call) -> Result<Value> {
    let in_word = |[a, b]: [u64; 2]| a.checked_div(word_gcd(a, b))?.checked_mul(b);
    match call.bare_words().and_then(|words| in_word(words.map(i64::unsigned_abs))) {
        Some(lcm) => Ok(lcm.into()),
        None => common(call, Common::Multiple),
    }
}

fn common(call: &mut Call, wanted: Common) -> Result<Value> {
    let numbers = match call.arguments {
        [only] if only.as_list().is_some() => call.integer_list(0)?,
        all => (0..all.len()).map(|index| call.integer(index)).collect::<Result<_>>()?,
    };
    if let Some(option) = ["primes", "bound"].into_iter().find(|option| call.setting(option).is_some()) {
        return Err(error!(Argument, "option-for-polynomials", option));
    }
    if numbers.len() < 2 {
        note!(call.trace, "common-of-one");
    }
    Ok(match call.method(&taught::methods(&numbers, wanted))?.filter(|_| numbers.len() > 1) {
        Some(find) => find(&numbers, wanted, call.context, &mut call.trace)?,
        None if wanted == Common::Multiple => steps::solvers::divisibility::lcm_by_halves(&numbers, call.context)?,
        None => numbers.iter().try_fold(Integer::new(), |gcd, n| call.context.poll().map(|()| gcd.gcd(n)))?,
    }
    .into())
}

pub fn xgcd(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 2 {
        return Err(call.blame(2, call.usage(message!("xgcd-takes-two")).with_hint(message!("hint-solve-more-terms"))));
    }
    let (a, b) = (call.integer(0)?, call.integer(1)?);
    let Bezout { gcd, u, v } = match call.method(&[euclid::EUCLID])? {
        Some(extended) => extended(&Board::integers(call.context), &a, &b, &mut call.trace)?,
        None => Integers.bezout(&a, &b, call.context)?,
    };
    Ok(Value::tuple([gcd, u, v]))
}

/// The factors of |n| by the method of the call, and whether that was a teaching method.
fn factors(call: &mut Call, n: &Integer) -> Result<(Factors, bool)> {
    let asked = factoring::BY_SMOOTHNESS.iter().find(|method| Some(method.name) == call.choice().asked);
    if let Some(method) = asked.filter(|_| *n != 0) {
        let read = |value: &Value| value.as_integer()?.to_u64().filter(|&bound| (2..1 << 62).contains(&bound));
        let bound = call.read_setting("bound", message!("a-smoothness-bound"), read)?;
        let factors = factoring::factor_by_smoothness(&n.as_abs(), (method.run, bound), call.context, &mut call.trace)?;
        return Ok((factors, true));
    }
    let mut methods = Cow::Borrowed(&factoring::METHODS[..]);
    if *n == 0 {
        note!(call.trace, "zero-has-no-factorization");
        return Ok((integer::factor(n, call.context)?, false));
    } else if call.trace.is_on() && call.choice().asked.is_none() {
        methods = factoring::methods(&n.as_abs(), call.context)?.into();
        if methods[0].name != factoring::TRIAL.name {
            note!(call.trace, "trial-is-too-long", method = methods[0].name);
        }
    }
    match call.method(&methods)? {
        Some(method) => Ok((factoring::factor(&n.as_abs(), method, call.context, &mut call.trace)?, true)),
        None => Ok((integer::factor(n, call.context)?, false)),
    }
}

/// The same, stated on a line for the steps that follow.
fn stated_factors(call: &mut Call, n: &Integer) -> Result<(Factors, bool)> {
    let (factors, is_taught) = factors(call, n)?;
    if is_taught && !matches!(factors[..], [] | [(_, 1)]) {
        factoring::state(&n.as_abs(), &factors, &mut call.trace);
    }
    Ok((factors, is_taught))
}

pub fn factor(call: &mut Call) -> Result<Value> {
    crate::builtins::divisibility::require_plain_integers(call)?;
    let number = call.read(0, message!("an-integer-fraction-or-polynomial"), Value::as_rational)?;
    let parts = [(number.numer(), 1), (number.denom(), -1)];
    let mut powers = Vec::new();
    if *number < 0 {
        note!(call.trace, "sign-is-unit");
    }
    for (part, sign) in &parts[..if *number.denom() == 1 { 1 } else { 2 }] {
        if *number.denom() != 1 {
            heading!(call.trace, if *sign > 0 { words!("heading-numerator") } else { words!("heading-denominator") });
        }
        powers.extend(
            factors(call, part)?.0.into_iter().map(|(prime, exponent)| (prime.into(), sign * i64::from(exponent))),
        );
    }
    Ok(Factorization::new(call.arguments[0].plain().clone(), (number.cmp0() as i32).into(), powers).into())
}

pub fn divisors(call: &mut Call) -> Result<Value> {
    if call.arguments[0].has_variable() {
        return crate::builtins::divisibility::polynomial_divisors(call);
    }
    crate::builtins::divisibility::require_plain_integers(call)?;
    let n = call.read(0, message!("a-nonzero-integer"), |value| value.as_integer().filter(|n| **n != 0))?;
    Ok(Value::list(match stated_factors(call, &n)? {
        (factors, true) => taught::divisors(&factors, call.context, &mut call.trace)?,
        (factors, false) => integer::divisors_of(&factors, call.context)?,
    }))
}

fn bare_factors(call: &Call) -> Option<impl Iterator<Item = (u64, u32)>> {
    call.bare_words().filter(|[n]| *n > 0).map(|[n]| word_factors(n as u64))
}

fn phi(call: &mut Call) -> Result<Value> {
    if let Some(factors) = bare_factors(call) {
        return Ok(factors.map(|(prime, exponent)| prime.pow(exponent - 1) * (prime - 1)).product::<u64>().into());
    }
    let n = call.positive(0)?;
    let (factors, _) = stated_factors(call, &n)?;
    Ok(taught::phi(&n, &factors, &mut call.trace).into())
}

fn sigma(call: &mut Call) -> Result<Value> {
    let times_sum = |product: u64, (prime, exponent): (u64, u32)| {
        product.checked_mul((0..exponent).fold(1, |sum, _| sum * prime + 1))
    };
    if let Some(sum) = bare_factors(call).and_then(|mut factors| factors.try_fold(1, times_sum)) {
        return Ok(sum.into());
    }
    let (n, power) = (call.positive(0)?, if call.arguments.len() > 1 { call.count(1)? } else { 1 });
    let bits = 2.0 * power as f64 * integer::radix::log2(&n);
    call.context.check_bits(bits).map_err(|error| error.with_hint(message!("hint-sigma-remainder")))?;
    let (factors, _) = stated_factors(call, &n)?;
    if call.trace.is_on() {
        call.context.check_bytes(power as f64 * f64::from(n.significant_bits()).powi(2) / 8.0)?;
    }
    Ok(taught::sigma(&factors, power as u32, &mut call.trace).into())
}

fn moebius(call: &mut Call) -> Result<Value> {
    if let Some(mut factors) = bare_factors(call) {
        return Ok(factors.try_fold(1, |sign, (_, exponent)| (exponent == 1).then_some(-sign)).unwrap_or(0).into());
    }
    let n = call.positive(0)?;
    let (factors, _) = stated_factors(call, &n)?;
    Ok(taught::moebius(&factors, &mut call.trace).into())
}
