//! Valuations, counts of primes and partitions, Bernoulli numbers, repeating digits, and the group of units.

use algebra::integer::functions;
use steps::solvers::unity;
use steps::textbook::arithmetic::{counting, exponents, legendre, recurrences, repeating, units};
use steps::textbook::integers::continued;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("valuation(48, 2)", "4"), ("valuation(100!, 10)", "24"), ("valuation(5/18, 3)", "-2")],
        ..Builtin::new(Topic::Integers, "valuation", "n, p", 2..=2, valuation)
    },
    Builtin {
        methods: &[&counting::METHODS],
        examples: &[("primepi(100)", "25"), ("primepi(10^9)", "50847534")],
        ..Builtin::new(Topic::Integers, "primepi", "n", 1..=1, prime_count)
    },
    Builtin {
        methods: &[&recurrences::PENTAGONAL],
        examples: &[("partitions(5)", "7"), ("partitions(200)", "3972999029388")],
        ..Builtin::new(Topic::Integers, "partitions", "n", 1..=1, partitions)
    },
    Builtin {
        methods: &[&recurrences::BINOMIAL],
        examples: &[("bernoulli(1)", "-1/2"), ("bernoulli(12)", "-691/2730")],
        ..Builtin::new(Topic::Integers, "bernoulli", "n", 1..=1, bernoulli)
    },
    Builtin {
        examples: &[
            ("period(5/44)", "([1, 1], [3, 6])"),
            ("period(3/8)", "([3, 7, 5], [])"),
            ("period(1/10, 2)", "([0], [0, 0, 1, 1])"),
        ],
        ..Builtin::new(Topic::Numerals, "period", "q, b", 1..=2, period)
    },
    Builtin {
        examples: &[("carmichael(561)", "80"), ("carmichael(16)", "4")],
        ..Builtin::new(Topic::Residues, "carmichael", "n", 1..=1, |call| {
            let (n, context) = (call.positive(0)?, call.context);
            Ok(match call.trace.is_on() {
                true => exponents::carmichael(&n, context, &mut call.trace)?,
                false => functions::carmichael(&integer::factor(&n, context)?),
            }
            .into())
        })
    },
    Builtin {
        methods: &[&legendre::METHODS],
        examples: &[("legendre(30, 53)", "-1"), ("legendre(2, 7)", "1")],
        gives: Gives::Representatives,
        ..Builtin::new(Topic::Residues, "legendre", "a, p", 2..=2, legendre_symbol)
    },
    Builtin {
        settings: &[Setting::value("all", key!("option-all-squares"))],
        examples: &[("quadraticresidues(11)", "[1, 3, 4, 5, 9]"), ("quadraticresidues(8, all: true)", "[0, 1, 4]")],
        ..Builtin::new(Topic::Residues, "quadraticresidues", "m", 1..=1, |call| {
            let (modulus, only_units) = (call.integer_modulus(0)?, !call.flag("all", false)?);
            units::squares(&modulus, only_units, call.context, &mut call.trace).map(Value::list)
        })
    },
    Builtin {
        examples: &[("primitiveroots(13)", "[2, 6, 7, 11]"), ("primitiveroots(8)", "[]")],
        ..Builtin::new(Topic::Residues, "primitiveroots", "m", 1..=1, |call| {
            units::primitive_roots(&call.integer_modulus(0)?, call.context, &mut call.trace).map(Value::list)
        })
    },
    Builtin {
        examples: &[("rootofunity(8, GF(17))", "2"), ("rootofunity(3, C)", "-1/2 + 1/2*sqrt(3)*I")],
        ..Builtin::new(Topic::FiniteRings, "rootofunity", "n, K", 1..=2, root_of_unity)
    },
];

fn base(call: &Call, index: usize) -> Result<Integer> {
    call.read(index, message!("a-base"), |value| Some(value.as_integer().filter(|base| **base >= 2)?.into_owned()))
}

fn valuation(call: &mut Call) -> Result<Value> {
    let context = call.context;
    if let Some(index) = call.arguments.iter().position(Value::has_variable) {
        return Err(call
            .expected(index, message!("a-rational-number"))
            .with_hint(message!("hint-valuation-multiplicity")));
    }
    let base = call.read(1, message!("a-prime-or-base"), |value| value.as_integer().filter(|base| **base >= 2))?;
    if let Value::Arranged(arranged) = &call.arguments[0]
        && let Form::Factorial(n) = &arranged.form
    {
        return exponents::factorial_valuation(n, &base, context, &mut call.trace).map(Value::from);
    }
    let number = call.rational(0)?;
    if number == 0 {
        return Err(call.blame(0, error!(Undefined, "valuation-of-zero")));
    }
    if *number.denom() != 1 && !integer::is_prime(&base, context)? {
        return Err(call.blame(1, error!(Argument, "valuation-needs-prime", base = &*base)));
    }
    exponents::valuation(&number, &base, context, &mut call.trace).map(Value::from)
}

fn prime_count(call: &mut Call) -> Result<Value> {
    let (number, context) =
        (call.read(0, message!("an-exact-real-number"), |n| n.is_exact_real().then_some(n))?, call.context);
    let whole = match number.as_integer() {
        Some(n) => n.into_owned(),
        None => continued::terms(number, 1, context, &mut Trace::off())?.remove(0),
    };
    if whole < 2 {
        note!(call.trace, "least-prime-is-two");
        return Ok(0.into());
    }
    let n = whole.to_u64().unwrap_or(u64::MAX);
    let is_short = n <= counting::HAND_LIMIT || call.choice().asked.is_some();
    Ok(match call.method(if is_short { &counting::METHODS } else { &[] })? {
        Some(count) => count(n, context, &mut call.trace)?,
        None => {
            beyond_hand(words!("by-counting-survivors"), &mut call.trace);
            integer::prime_count(n, context)?
        }
    }
    .into())
}

fn partitions(call: &mut Call) -> Result<Value> {
    let n = call.integer(0)?;
    if n < 0 {
        note!(call.trace, "no-negative-partition");
        return Ok(0.into());
    }
    let is_short = n <= recurrences::HAND_PARTITIONS || call.choice().asked.is_some();
    Ok(match call.method(is_short.then_some(recurrences::PENTAGONAL).as_slice())? {
        Some(recurrence) => recurrence(n.to_u64().unwrap_or(u64::MAX), call.context, &mut call.trace)?,
        None => {
            beyond_hand(words!("by-rademacher"), &mut call.trace);
            integer::partitions(&n, call.context)?
        }
    }
    .into())
}

fn bernoulli(call: &mut Call) -> Result<Value> {
    let n = call.natural(0)?;
    let is_short =
        *n <= recurrences::HAND_BERNOULLI || n.is_odd() && n.to_u64().is_some() || call.choice().asked.is_some();
    Ok(match call.method(is_short.then_some(recurrences::BINOMIAL).as_slice())? {
        Some(recurrence) => recurrence(call.count(0)?, call.context, &mut call.trace)?,
        None => {
            beyond_hand(words!("by-zeta-function"), &mut call.trace);
            integer::bernoulli(&n, call.context)?
        }
    }
    .into())
}

fn period(call: &mut Call) -> Result<Value> {
    let (number, base) = (call.rational(0)?, call.optional(1, base)?.unwrap_or(10.into()));
    Ok(Value::tuple(repeating::digits(&number, &base, call.context, &mut call.trace)?.map(Value::list)))
}

fn legendre_symbol(call: &mut Call) -> Result<Value> {
    let (a, p) = (call.integer(0)?, call.integer(1)?);
    if p <= 2 || !integer::is_prime(&p, call.context)? {
        let error = call.expected(1, message!("an-odd-prime-for-symbol"));
        return Err(if p > 0 && p.is_odd() { error.with_hint(message!("hint-jacobi-symbol")) } else { error });
    }
    Ok(match call.method(&legendre::METHODS)? {
        Some(evaluate) => evaluate(&a, &p, call.context, &mut call.trace)?,
        None => a.jacobi(&p),
    }
    .into())
}

/// The second argument, where a prime stands for its field; or else the ring at hand, and by default C.
fn ring_of_root(call: &Call) -> Result<Structure> {
    let Some(given) = call.arguments.get(1) else {
        call.worked_in_ring.set(true);
        return Ok(call.ring.cloned().unwrap_or(Structure::Complex));
    };
    match given.as_integer().filter(|size| **size > 1) {
        Some(size) if integer::is_prime(&size, call.context)? => Ok(Structure::Domain(Domain::modular(&size))),
        Some(size) => {
            Err(call.expected(1, message!("a-ring")).with_hint(message!("hint-residues-or-field", size = &*size)))
        }
        None => call.structure(1),
    }
}

fn root_of_unity(call: &mut Call) -> Result<Value> {
    let (n, ring) = (call.positive(0)?, ring_of_root(call)?);
    let root = unity::root_of_unity(&n, &ring, call.context, &mut call.trace)?;
    root.ok_or_else(|| match ring.domain().is_finite() {
        true => error!(Undefined, "no-finite-root-of-unity", n, ring = Value::from(ring.clone())),
        false => error!(Undefined, "no-root-of-unity-in", n, ring = Value::from(ring.clone())),
    })
}
