//! Inverses, powers, orders and roots modulo an integer or a polynomial.

use algebra::ring::WordRing;
use algebra::{congruence, multimodular};
use steps::solvers::{logarithms, residues};
use steps::textbook::integers::{orders, powers, reciprocity, representatives, tonelli};
use steps::textbook::logarithms::{LOGARITHMS, ORDERS};
use steps::value::lift;

use crate::builtins::curves;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&powers::METHODS],
        examples: &[("powmod(27, 3636, 100)", "61"), ("powmod(x, 100, x^2 + x + 1)", "x")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Residues, "powmod", "a, e, m", 2..=3, power)
    },
    Builtin {
        methods: &[&ORDERS],
        examples: &[
            ("order(4, 7)", "3"),
            ("order(x, x^4 + x + 1) mod 2", "15"),
            ("order((1, 5)) in curve(3, 8, GF(13))", "9"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Residues, "order", "a, m", 1..=2, order)
    },
    Builtin {
        examples: &[("primitiveroot(41)", "6")],
        ..Builtin::new(Topic::Residues, "primitiveroot", "m", 1..=1, primitive_root)
    },
    Builtin {
        methods: &[&LOGARITHMS],
        examples: &[
            ("dlog(3, 13, 17)", "4"),
            ("dlog(2, 6, 10)", "4"),
            ("dlog((1, 5), (12, 2)) in curve(3, 8, GF(13))", "4"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Residues, "dlog", "g, h, m", 2..=3, logarithm)
    },
    Builtin {
        examples: &[("jacobi(1001, 9907)", "-1")],
        gives: Gives::Representatives,
        ..Builtin::new(Topic::Residues, "jacobi", "a, n", 2..=2, jacobi)
    },
    Builtin {
        methods: &[&tonelli::METHODS],
        examples: &[("sqrtmod(4, 15)", "[2, 7, 8, 13]"), ("sqrtmod(3, 8)", "[]")],
        ..Builtin::new(Topic::Residues, "sqrtmod", "a, m", 2..=2, square_roots)
    },
    Builtin {
        examples: &[("ratrecon(7148, 10007)", "1/7")],
        gives: Gives::Representatives,
        ..Builtin::new(Topic::Residues, "ratrecon", "a, m", 2..=2, reconstruct)
    },
    Builtin {
        examples: &[("symmetric(14, 5)", "-1"), ("symmetric(x^2 + 4x + 3, 5)", "x^2 - x - 2")],
        gives: Gives::Representatives,
        ..Builtin::new(Topic::Residues, "symmetric", "a, m", 2..=2, |call| {
            let ring = ModularRing::new(call.integer_modulus(1)?);
            symmetric(call, &call.arguments[0], &ring)
        })
    },
];

pub fn inverse(call: &mut Call) -> Result<Value> {
    let in_word = |[a, modulus]: [i64; 2]| WordRing::new(modulus as u64).inverse(&(a.rem_euclid(modulus) as u64));
    if let Some(inverse) = call.bare_words().filter(|[_, modulus]| *modulus > 1).and_then(in_word) {
        return Ok(inverse.into());
    }
    if let [only] = call.arguments
        && only.space().is_some()
        && only.as_constant().is_none()
    {
        call.no_method()?;
        let reciprocal = only.reciprocal(call.context)?;
        step!(call.trace, "{}^-1 = {}", only, ask(&reciprocal); "turn-fraction-over");
        return Ok(reciprocal);
    }
    let (quotient, [a]) = call.quotient(1)?;
    let given = &call.arguments[0];
    residues::inverse(&mut call.job(), &quotient, a, given)
}

fn power(call: &mut Call) -> Result<Value> {
    if let Some([base, exponent @ (0..), modulus @ (2..)]) = call.bare_words() {
        return Ok(WordRing::new(modulus as u64).power(&(base.rem_euclid(modulus) as u64), exponent as u64).into());
    }
    let exponent = call.integer(1)?;
    if let [base, _, modulus] = call.arguments
        && let Some(power) = power_of_several_variables(call, base, &exponent, modulus)?
    {
        beyond_hand(words!("by-squaring"), &mut call.trace);
        return call.no_method().map(|()| power);
    }
    let (quotient, [base]) = call.quotient(2)?;
    if !quotient.ring.is_finite() && call.arguments.len() < 3 {
        return Err(call.usage(message!("powmod-needs-modulus")));
    }
    let given = &call.arguments[0];
    residues::power(&mut call.job(), &quotient, base, exponent, given)
}

/// Where the base has a variable that the modulus lacks, or the modulus has several.
fn power_of_several_variables(call: &Call, base: &Value, exponent: &Integer, modulus: &Value) -> Result<Option<Value>> {
    let variables = |value: &Value| value.space().map_or(Vec::new(), |space| space.variables.to_vec());
    let (inside, below) = (variables(base), variables(modulus));
    if below.len() < 2 && inside.iter().all(|name| below.contains(name)) {
        return Ok(None);
    }
    if !below.is_empty() {
        return base.power_modulo(exponent, modulus, call.context).map(Some);
    }
    base.mapped_into(&Domain::modular(&call.integer_modulus(2)?), call.context)?.power(exponent, call.context).map(Some)
}

fn order(call: &mut Call) -> Result<Value> {
    if call.has_point() {
        return curves::order(call);
    }
    if call.has_curve() {
        return Err(call.blame(0, error!(Argument, "order-of-curve")));
    }
    let (quotient, [a]) = call.finite_quotient()?;
    logarithms::order(&mut call.job(), &quotient, &a).map(Value::from)
}

fn primitive_root(call: &mut Call) -> Result<Value> {
    let modulus = call.integer_modulus(0)?;
    let root = match call.trace.is_on() {
        true => orders::primitive_root(&modulus, call.context, &mut call.trace)?,
        false => integer::primitive_root(&modulus, call.context)?,
    };
    root.map(Value::from).ok_or_else(|| error!(Undefined, "no-primitive-root", modulus = Value::from(modulus)))
}

fn logarithm(call: &mut Call) -> Result<Value> {
    if call.has_point() {
        return curves::logarithm(call);
    }
    let (quotient, [base, target]) = call.finite_quotient()?;
    logarithms::logarithm(&mut call.job(), &quotient, [&base, &target]).map(Value::from)
}

fn jacobi(call: &mut Call) -> Result<Value> {
    let a = call.integer(0)?;
    let n =
        call.read(1, message!("a-positive-odd-integer"), |value| value.as_integer().filter(|n| **n > 0 && n.is_odd()))?;
    Ok(if call.trace.is_on() { reciprocity::jacobi(&a, &n, call.context, &mut call.trace)? } else { a.jacobi(&n) }
        .into())
}

/// The first argument modulo the second, which is an integer.
fn residue(call: &Call) -> Result<(Integer, Integer)> {
    let modulus = call.integer_modulus(1)?;
    let (_, [a]) = call.quotient(1)?;
    Ok((Integers.typed(&a), modulus))
}

fn square_roots(call: &mut Call) -> Result<Value> {
    let ((a, modulus), context) = (residue(call)?, call.context);
    Ok(Value::list(match call.method(&tonelli::methods(&modulus))? {
        Some(roots) => roots(&a, &modulus, context, &mut call.trace)?,
        None => congruence::roots_modulo(&vec![(0, -a), (2, 1.into())], &modulus, context)?,
    }))
}

fn reconstruct(call: &mut Call) -> Result<Value> {
    let (a, modulus) = residue(call)?;
    let fraction = match call.trace.is_on() {
        true => {
            Board::integers(call.context).check_euclid(&a, &modulus, &call.trace)?;
            representatives::reconstruct(&a, &modulus, call.context, &mut call.trace)?
        }
        false => multimodular::rational_reconstruction(&a, &modulus, call.context)?,
    };
    fraction.map(Value::from).ok_or_else(|| {
        error!(Undefined, "no-rational-reconstruction", residue = Value::from(a), modulus = Value::from(modulus))
    })
}

fn symmetric(call: &mut Call, value: &Value, ring: &ModularRing) -> Result<Value> {
    let context = call.context;
    if let Some(items) = value.as_list() {
        let items = items.iter().map(|item| symmetric(call, item, ring)).collect::<Result<Vec<_>>>()?;
        return Ok(if matches!(value, Value::Tuple(_)) { Value::tuple(items) } else { Value::list(items) });
    }
    if let Some(n) = value.as_integer() {
        return Ok(representatives::balanced(&n, ring, &mut call.trace).into());
    }
    let is_foreign = value.space().is_some_and(|space| !space.domain.characteristic().is_divisible(ring.modulus()));
    let residues = lift(value, context)
        .mapped_into(&Domain::modular(ring.modulus()), context)
        .map_err(|error| call.blame(0, error))?;
    let f = residues
        .as_polynomial()
        .filter(|_| !is_foreign)
        .ok_or_else(|| call.expected(0, message!("integers-or-residues")))?;
    let space = f.space().over(Domain::Rationals);
    note!(call.trace, "balance-coefficients", f = &residues);
    let balance = |residue: &Scalar| representatives::balanced(&Integers.typed(residue), ring, &mut call.trace).into();
    Ok(space.value(space.ring(context).map(f.terms(), balance)))
}
