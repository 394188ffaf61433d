//! Units, divisors and primes in any ring.

use steps::solvers::divisibility;
use steps::textbook::integers::columns::LONG_DIVISION;
use steps::textbook::polynomials::RUFFINI;

use super::shared::{BASE, divmod};
use super::{factoring, integers, polynomials};
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("6 | 120", "true"), ("divides(2x + 2, x^2 - 1) in Z", "false"), ("x + 1 | x^2 + 1 mod 2", "true")],
        ..Builtin::new(Topic::Integers, "divides", "a, b", 2..=2, divides)
    },
    Builtin {
        settings: &[BASE],
        methods: &[&LONG_DIVISION, &RUFFINI],
        examples: &[("quo(17, 5)", "3"), ("quo(x^3 + 2, x - 1)", "x^2 + x + 1")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Integers, "quo", "a, b", 2..=3, |call| part_of_division(call, 0))
    },
    Builtin {
        settings: &[BASE],
        methods: &[&LONG_DIVISION, &RUFFINI],
        examples: &[("rem(-17, 5)", "3"), ("rem(x^3 + 2, x^2 - 1)", "x + 2")],
        gives: Gives::Polynomials,
        variables_from: 2,
        ..Builtin::new(Topic::Integers, "rem", "a, b", 2..=3, |call| part_of_division(call, 1))
    },
    Builtin {
        examples: &[("isunit(5, Z/12)", "true"), ("isunit(2x + 1) mod 4", "true"), ("isunit(x + 1, x^2 - 1)", "false")],
        ..Builtin::new(Topic::FiniteRings, "isunit", "a, ring", 1..=2, is_unit)
    },
];

fn part_of_division(call: &mut Call, index: usize) -> Result<Value> {
    Ok(divmod(call)?.as_list().map_or(Value::Nothing, |pair| pair[index].clone()))
}

fn operands(call: &Call, count: usize) -> Result<()> {
    (0..count)
        .try_for_each(|index| call.read(index, message!("a-number-or-polynomial"), Value::coefficients).map(|_| ()))
}

fn divides(call: &mut Call) -> Result<Value> {
    operands(call, 2)?;
    let [a, b] = [0, 1].map(|index| call.arguments[index].plain().clone());
    let is_whole = call.modulus.is_none() && (!call.is_ring_asked || call.is_in_integers());
    if is_whole && call.polynomial_modulus.is_none() && a.as_number().is_some() && b.as_number().is_some() {
        let (a, b) = (call.integer(0)?, call.integer(1)?);
        if call.trace.is_on() && a != 0 {
            call.on(&[(&b).into(), (&a).into()], integers::divmod)?;
            note!(call.trace, "remainder-decides", is_divisible = b.is_divisible(&a));
        } else {
            note!(call.trace, "zero-divisibility");
        }
        return Ok(b.is_divisible(&a).into());
    }
    let domain = call.space(call.arguments)?.domain;
    let (mut a, b) = (a.mapped_into(&domain, call.context)?, b.mapped_into(&domain, call.context)?);
    if let Some(modulus) = call.polynomial_modulus {
        a = monic_gcd(call, &a, modulus)?;
    }
    divisibility::is_multiple(&mut call.job(), &domain, &a, &b).map(Value::from)
}

/// The gcd over the field of the coefficients.
fn monic_gcd(call: &mut Call, a: &Value, b: &Value) -> Result<Value> {
    let (space, _) = call.univariate(&[a.clone(), b.clone()])?;
    let gcd = call.quietly(&[a.clone(), b.clone()], polynomials::gcd)?;
    Ok(if gcd.has_variable() { gcd } else { space.scalar(&Scalar::ONE) })
}

fn is_unit(call: &mut Call) -> Result<Value> {
    operands(call, 1)?;
    let value = &call.arguments[0];
    let given = match call.arguments.get(1).or(call.polynomial_modulus) {
        None => None,
        Some(second) => match (second.as_ring(call.context)?, second.as_integer()) {
            (Some(ring), _) => Some(ring),
            (_, Some(modulus)) if *modulus > 1 => Some(Structure::Domain(Domain::modular(&modulus))),
            _ if second.has_variable() => {
                let gcd = monic_gcd(call, value, second)?;
                note!(call.trace, "unit-by-gcd", gcd = ask(&gcd));
                return Ok((!gcd.has_variable()).into());
            }
            _ => return Err(call.expected(1, message!("a-ring-or-modulus"))),
        },
    };
    let ring = given.as_ref().or(call.ring);
    let domain = given.as_ref().map_or_else(|| call.domain(), Structure::domain);
    let value = value.mapped_into(domain, call.context)?;
    divisibility::is_unit(&mut call.job(), &value, ring)
}

/// The ring of algebraic integers, such as Z\[i\]/(i² + 1), in which the first argument is taken.
fn order_of_integers(call: &Call) -> Option<Domain> {
    let own = call.arguments[0].space().map(|space| &space.domain);
    let domain = own.or(call.ring.filter(|_| call.arguments[0].as_number().is_some()).map(Structure::domain))?;
    (domain.extension().is_some() && *domain.ground() == Domain::Integers).then(|| domain.clone())
}

/// In a field no integer is prime, so one that is asked about is taken as an integer.
fn note_field(call: &mut Call) {
    let is_number_field = |ring: &&Structure| match ring {
        Structure::Domain(domain) => domain.kind() == Kind::Algebraic && *domain.ground() != Domain::Integers,
        _ => call.is_ring_asked && matches!(ring, Structure::Reals | Structure::Complex),
    };
    if let Some(ring) = call.ring.filter(is_number_field).filter(|_| call.arguments[0].as_number().is_some()) {
        call.worked_in_ring.set(true);
        let (name, ring) = (call.builtin.name, Value::from(ring.clone()));
        call.host.note(message!("works-in-integers", function = name, ring));
    }
}

/// For a function whose answer on an integer changes among algebraic integers.
pub fn require_plain_integers(call: &mut Call) -> Result<()> {
    note_field(call);
    order_of_integers(call).map_or(Ok(()), |domain| {
        let (name, ring) = (call.builtin.name, Value::from(Structure::Domain(domain)));
        Err(error!(Argument, "primes-may-split", function = name, ring))
    })
}

/// Whether α is prime in Z\[a\]/(m), if the call is in such a ring.
pub fn is_prime_element(call: &mut Call) -> Result<Option<bool>> {
    note_field(call);
    let Some(domain) = order_of_integers(call) else { return Ok(None) };
    let extension = domain.extension().filter(|extension| *extension.ring.base() == Domain::Integers);
    let extension = extension.ok_or_else(|| error!(Argument, "isprime-in-tower"))?;
    call.no_method()?;
    let element = call.scalars(&[call.arguments[0].mapped_into(&domain, call.context)?])?.1.swap_remove(0);
    divisibility::is_prime(&mut call.job(), &domain, extension, &element).map(Some)
}

/// The divisors of a polynomial up to units, each as `factor` would write it.
pub fn polynomial_divisors(call: &mut Call) -> Result<Value> {
    call.no_method()?;
    let factored = call.quietly(call.arguments, factoring::factor)?;
    let Value::Factorization(product) = &factored else {
        return Err(call.expected(0, message!("a-nonzero-polynomial")));
    };
    let is_exact = |(base, exponent): &(Value, i64)| *exponent > 0 && base.as_polynomial().is_some();
    if product.unit.is_zero() || !product.factors.iter().all(is_exact) {
        return Err(call.expected(0, message!("a-polynomial-with-exact-factors")));
    }
    note!(call.trace, "divisors-from-factors", factored = ask(&factored));
    let divisors = match product.unit.as_integer().filter(|_| call.is_in_integers()) {
        Some(content) => {
            call.quietly(&[Integer::from(&*content).into()], integers::divisors)?.as_list().unwrap_or_default().to_vec()
        }
        None => vec![Value::element(&call.space(call.arguments)?.domain, Scalar::ONE)],
    };
    divisibility::divisors(&call.job(), divisors, product)
}

/// How many times the polynomial g divides f.
pub fn multiplicity_of_factor(call: &mut Call) -> Result<Value> {
    let domain = call.space(call.arguments)?.domain;
    let [f, g] = [0, 1].map(|index| call.arguments[index].mapped_into(&domain, call.context));
    let (rest, divisor) = (f?, g?);
    if rest.is_zero() || !divisor.has_variable() {
        return Err(error!(Undefined, "multiplicity-undefined"));
    }
    divisibility::multiplicity(&mut call.job(), rest, divisor)
}
