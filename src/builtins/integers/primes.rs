//! Testing, finding and listing primes.

use algebra::integer::radix;
use steps::textbook::integers::{primality, sieve};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: super::primality::SETTINGS,
        methods: &[&primality::METHODS],
        examples: &[
            ("isprime(561)", "false"),
            ("isprime(2^127 - 1)", "true"),
            ("isprime(10^30 + 57, proof: true)", "true"),
            ("isprime(5) in Z[I]", "false"),
            ("isprime(5) in Z[i]/(i^2 + 1)", "false"),
        ],
        ..Builtin::new(Topic::Integers, "isprime", "n", 1..=1, super::primality::is_prime)
    },
    Builtin {
        examples: &[("nextprime(100)", "101"), ("nextprime(7)", "11")],
        ..Builtin::new(Topic::Integers, "nextprime", "n", 1..=1, |call| neighbour(call, true))
    },
    Builtin {
        examples: &[("prevprime(100)", "97"), ("prevprime(7)", "5")],
        ..Builtin::new(Topic::Integers, "prevprime", "n", 1..=1, |call| neighbour(call, false))
    },
    Builtin { examples: &[("prime(34)", "139")], ..Builtin::new(Topic::Integers, "prime", "n", 1..=1, nth_prime) },
    Builtin {
        examples: &[("primes(10, 29)", "[11, 13, 17, 19, 23, 29]"), ("primes(10)", "[2, 3, 5, 7]")],
        ..Builtin::new(Topic::Integers, "primes", "a, b", 1..=2, primes)
    },
];

fn neighbour(call: &mut Call, is_above: bool) -> Result<Value> {
    let n = call.integer(0)?;
    let prime = match is_above {
        _ if call.trace.is_on() => sieve::neighbour(&n, is_above, call.context, &mut call.trace)?,
        true => Some(integer::next_prime(&n, call.context)?),
        false => integer::previous_prime(&n, call.context)?,
    };
    prime.map(Value::from).ok_or_else(|| error!(Undefined, "no-prime-below-two"))
}

fn nth_prime(call: &mut Call) -> Result<Value> {
    let place = call.positive(0)?.to_u64().unwrap_or(u64::MAX);
    if call.trace.is_on()
        && let Some(prime) = sieve::nth(place, &mut call.trace)
    {
        return Ok(prime.into());
    }
    beyond_hand(words!("by-segmented-sieve"), &mut call.trace);
    Ok(integer::nth_prime(place, call.context)?.into())
}

fn primes(call: &mut Call) -> Result<Value> {
    let first = if call.arguments.len() > 1 { call.integer(0)?.max(2.into()) } else { 2.into() };
    let (last, context) = (call.integer(call.arguments.len() - 1)?, call.context);
    if last < first {
        note!(call.trace, "range-without-primes");
        return Ok(Value::list::<Value>([]));
    }
    if call.trace.is_on()
        && let Some(primes) = sieve::between(&first, &last, &mut call.trace)
    {
        return Ok(Value::list(primes));
    }
    beyond_hand(
        if last.to_u64().is_some() { words!("by-segmented-sieve") } else { words!("by-testing-each") },
        &mut call.trace,
    );
    context.check_length(Integer::from(&last - &first).to_f64() / (radix::log2(&last) * std::f64::consts::LN_2))?;
    let mut primes = Vec::new();
    if let Some((first, last)) = first.to_u64().zip(last.to_u64()) {
        for prime in integer::primes_from(first).take_while(|&prime| prime <= last) {
            context.poll()?;
            primes.push(Value::from(prime));
        }
    } else {
        for candidate in
            std::iter::successors(Some(first | 1u32), |n| Some((n + 2u32).into())).take_while(|n| *n <= last)
        {
            if integer::is_prime(&candidate, context)? {
                primes.push(candidate.into());
            }
        }
    }
    context.check_length(primes.len() as f64)?;
    Ok(Value::List(primes.into()))
}
