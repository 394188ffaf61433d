//! Integer square roots, binomials, Fibonacci numbers and random integers.

use algebra::integer::sequences;
use algebra::ring::random_below;
use steps::textbook::integers::sequences as taught;

use crate::builtins::prelude::*;

/// A binomial of a polynomial has at least k² digits.
const MAX_POLYNOMIAL_FACTORS: u32 = 10_000;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin { examples: &[("isqrt(99)", "9")], ..Builtin::new(Topic::Integers, "isqrt", "n", 1..=1, integer_root) },
    Builtin {
        examples: &[("binomial(10, 3)", "120"), ("binomial(1/2, 2)", "-1/8"), ("binomial(x, 2)", "1/2*x^2 - 1/2*x")],
        ..Builtin::new(Topic::Integers, "binomial", "n, k", 2..=2, binomial)
    },
    Builtin { examples: &[("fib(10)", "55")], ..Builtin::new(Topic::Integers, "fib", "n", 1..=1, fibonacci) },
    Builtin {
        examples: &[("random(1, 6) <= 6", "true")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Integers, "random", "a, b", 2..=2, random)
    },
];

fn integer_root(call: &mut Call) -> Result<Value> {
    if let Some(root) = call.bare_words().and_then(|[n]| n.checked_isqrt()) {
        return Ok(root.into());
    }
    let n = call.natural(0)?;
    Ok(if call.trace.is_on() { taught::square_root(&n, &mut call.trace) } else { n.sqrt_ref().into() }.into())
}

fn binomial(call: &mut Call) -> Result<Value> {
    let (top, k, context) = (&call.arguments[0], call.integer(1)?, call.context);
    call.read(0, message!("a-number-or-polynomial"), |top| {
        (top.as_number().is_some() || top.space().is_some()).then_some(())
    })?;
    if call.trace.is_on()
        && let Some(value) = taught::binomial(top, &k, context, &mut call.trace)?
    {
        return Ok(value);
    }
    if let Some(n) = top.as_integer() {
        let modulus = call.modulus.and_then(Value::as_integer);
        return sequences::binomial(&n, k, modulus.as_deref(), context).map(Value::from);
    }
    if k < 0 {
        return Ok(0.into());
    }
    context.check_length(k.to_f64())?;
    if top.space().is_some() && k > MAX_POLYNOMIAL_FACTORS {
        return Err(error!(Limit, "polynomial-binomial-limit"));
    }
    let factors =
        (0..k.to_u32_wrapping()).map(|index| context.poll().and_then(|()| top.subtract(&index.into(), context)));
    let product = Value::product(factors.collect::<Result<_>>()?, context)?;
    product.divide(&sequences::factorial(&k, context)?.into(), context)
}

fn fibonacci(call: &mut Call) -> Result<Value> {
    let modulus = call.modulus.and_then(Value::as_integer);
    let n = call.integer(0)?;
    if call.trace.is_on()
        && let Some(value) = taught::fibonacci(&n, modulus.as_deref(), &mut call.trace)
    {
        return Ok(value.into());
    }
    Ok(sequences::fibonacci(&n, modulus.as_deref(), call.context)?.into())
}

fn random(call: &mut Call) -> Result<Value> {
    if let Some([low, high]) = call.bare_words().filter(|[low, high]| low <= high) {
        return Ok(call.host.random().i64(low..=high).into());
    }
    let (low, high) = (call.integer(0)?, call.integer(1)?);
    if low > high {
        return Err(call.usage(message!("empty-range")));
    }
    Ok((random_below(&(high - &low + 1), call.host.random()) + low).into())
}
