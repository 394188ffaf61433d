//! The elements and structure of a ring.

use rustc_hash::FxHashMap;
use steps::solvers::rings;
use steps::textbook::polynomials::rings as taught;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("elements(Z/4)", "[0, 1, 2, 3]"),
            ("elements(GF(4))", "[0, 1, a, a + 1] in GF(2)[a]/(a^2 + a + 1)"),
        ],
        ..Builtin::new(Topic::FiniteRings, "elements", "K", 1..=1, |call| select(call, |_, _| true))
    },
    Builtin {
        examples: &[("units(Z/12)", "[1, 5, 7, 11]")],
        ..Builtin::new(Topic::FiniteRings, "units", "K", 1..=1, |call| {
            select(call, |ring, a| ring.inverse(a).is_some())
        })
    },
    Builtin {
        examples: &[("zerodivisors(Z/6)", "[2, 3, 4]")],
        ..Builtin::new(Topic::FiniteRings, "zerodivisors", "K", 1..=1, |call| {
            if is_field(&call.structure(0)?, call)? {
                return Ok(Value::List(Vec::new().into()));
            }
            select(call, |ring, a| !a.is_zero() && ring.inverse(a).is_none())
        })
    },
    Builtin {
        examples: &[("size(GF(2)[a]/(a^3 + 1))", "8")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "size", "K", 1..=1, |call| Ok(call.finite_ring(0)?.size().into()))
    },
    Builtin {
        examples: &[("characteristic(GF(9))", "3"), ("characteristic(Q)", "0")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "characteristic", "K", 0..=1, |call| match call.arguments {
            [] => Ok(call.domain().characteristic().into()),
            _ => Ok(call.structure(0)?.domain().characteristic().into()),
        })
    },
    Builtin {
        examples: &[("isfield(Z/9)", "false"), ("isfield(Q[a]/(a^3 - 2))", "true")],
        ..Builtin::new(Topic::FiniteRings, "isfield", "K", 1..=1, |call| {
            is_field(&call.structure(0)?, call).map(Value::from)
        })
    },
    Builtin {
        examples: &[("table(Z/2, \"+\")", "+ | 0  1\n--+-----\n0 | 0  1\n1 | 1  0")],
        ..Builtin::new(Topic::FiniteRings, "table", "K, operation", 2..=2, table)
    },
    Builtin {
        examples: &[("primitiveelement(GF(7))", "3"), ("primitiveelement(Q(sqrt(7), sqrt(10)))", "sqrt(7) + sqrt(10)")],
        ..Builtin::new(Topic::FiniteRings, "primitiveelement", "K", 1..=1, primitive_element)
    },
    Builtin {
        examples: &[("irreducibles(2, 3)", "[x^3 + x + 1, x^3 + x^2 + 1] (mod 2)")],
        ..Builtin::new(Topic::FiniteRings, "irreducibles", "q, n", 2..=2, irreducibles)
    },
    Builtin {
        examples: &[("countirreducibles(2, 8)", "30")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "countirreducibles", "q, n", 2..=2, |call| {
            let size = match call.arguments[0].as_ring(call.context)? {
                Some(_) => call.finite_field()?.size(),
                _ => field::prime_power(&call.integer(0)?, call.context)
                    .map_err(|error| call.blame(0, error))
                    .and(call.integer(0))?,
            };
            call.positive(1)?;
            Ok(taught::count_irreducibles(&size, call.count(1)?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        examples: &[
            ("isomorphisms(GF(3)[b]/(b^2 + b + 2), GF(9))", "[a + 1, 2*a + 1] in GF(3)[a]/(a^2 + 1)"),
            ("K = Q[a, b]/(a^4 - 2, b^2 + 1)\nlen(isomorphisms(K, K))", "8"),
        ],
        ..Builtin::new(Topic::FiniteRings, "isomorphisms", "K, L", 2..=2, isomorphisms)
    },
];

fn is_field(ring: &Structure, call: &Call) -> Result<bool> {
    match ring {
        Structure::Domain(domain) => field::is_field(domain, call.context),
        Structure::Analytic { is_complex, domain } => {
            Ok(match domain.extension().map(|extension| extension.ring.modulus().coefficients()) {
                Some([c, b, a]) => !is_complex && b.times(b).compare(&a.times(c).times(&4.into())).is_lt(),
                other => other.is_some_and(|coefficients| coefficients.len() == 2),
            })
        }
        _ => Ok(matches!(ring, Structure::Reals | Structure::Complex)),
    }
}

fn select(call: &Call, keeps: fn(&Domain, &Scalar) -> bool) -> Result<Value> {
    let domain = call.finite_ring(0)?;
    rings::elements(&domain, &|element| keeps(&domain, element), call.context).map(Value::list)
}

fn table(call: &mut Call) -> Result<Value> {
    let domain = &call.finite_ring(0)?;
    let (operator, operation): (_, fn(&Domain, &Scalar, &Scalar) -> Scalar) = match call.text(1)?.trim() {
        "+" => ('+', Domain::add),
        "*" | "·" | "×" => ('*', Domain::multiply),
        _ => return Err(call.blame(1, call.usage(message!("table-operation")))),
    };
    call.context.check_length(domain.size().to_f64().powi(2))?;
    let elements = rings::elements(domain, &|_| true, call.context)?;
    let scalars: Vec<_> = elements.iter().filter_map(Value::as_constant).collect();
    let values: FxHashMap<_, _> = scalars.iter().copied().zip(&elements).collect();
    let row = |a| call.context.poll().map(|()| Value::list(scalars.iter().map(|b| values[&operation(domain, a, b)])));
    let rows = Value::list(scalars.iter().copied().map(row).collect::<Result<Vec<_>>>()?);
    Ok(Arranged { value: rows, form: Form::OperationTable { operator, elements } }.into())
}

fn primitive_element(call: &mut Call) -> Result<Value> {
    let domain = &call.exact_ring(0)?;
    if !field::is_field(domain, call.context)? {
        let error = error!(Undefined, "not-a-field", ring = call.arguments[0]);
        let hint = if domain.extension().is_some() {
            message!("hint-irreducible-modulus")
        } else {
            message!("hint-primitiveroot")
        };
        return Err(call.blame(0, error.with_hint(hint)));
    }
    let element = match domain.kind() {
        Kind::Finite => taught::primitive_element(domain, call.context, &mut call.trace)?,
        Kind::Rationals => Scalar::ONE,
        Kind::Algebraic => field::SimpleField::new(domain, Symbol::new("θ"), call.context)?.element,
    };
    Ok(Value::element(domain, element))
}

fn irreducibles(call: &mut Call) -> Result<Value> {
    let (domain, degree) = (call.finite_field()?, call.positive(1)?);
    let name = call.new_variable(MANY, &domain)?;
    rings::irreducibles(&mut call.job(), domain, degree, name)
}

fn isomorphisms(call: &mut Call) -> Result<Value> {
    let (from, to) = (&call.exact_ring(0)?, &call.exact_ring(1)?);
    rings::isomorphisms(&mut call.job(), from, to)
}
