//! The elements and structure of a ring.

use rustc_hash::FxHashMap;
use steps::solvers::{fields, rings};
use steps::textbook::curves::COUNTS;
use steps::textbook::polynomials::rings as taught;
use steps::textbook::quotients;

use crate::builtins::curves;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("elements(Z/4)", "[0, 1, 2, 3]"),
            ("elements(GF(4))", "[0, 1, a, a + 1] in GF(2)[a]/(a^2 + a + 1)"),
        ],
        ..Builtin::new(Topic::FiniteRings, "elements", "K", 1..=1, |call| {
            if call.has_curve() {
                return curves::elements(call);
            }
            let domain = call.finite_ring(0)?;
            quotients::size(&domain, &mut call.trace);
            rings::elements(&domain, &|_| true, call.context).map(Value::list)
        })
    },
    Builtin {
        examples: &[("units(Z/12)", "[1, 5, 7, 11]")],
        ..Builtin::new(Topic::FiniteRings, "units", "K", 1..=1, |call| select(call, true))
    },
    Builtin {
        examples: &[("zerodivisors(Z/6)", "[2, 3, 4]")],
        ..Builtin::new(Topic::FiniteRings, "zerodivisors", "K", 1..=1, |call| {
            let ring = call.structure(0)?;
            if !fields::is_field(&mut Job { trace: &mut Trace::off(), ..call.job() }, &ring)? {
                return select(call, false);
            }
            if call.trace.is_on() {
                fields::is_field(&mut call.job(), &ring)?;
                note!(call.trace, "field-has-no-zero-divisors");
            }
            Ok(Value::List(Vec::new().into()))
        })
    },
    Builtin {
        methods: &[&COUNTS],
        examples: &[("size(GF(2)[a]/(a^3 + 1))", "8"), ("size(curve(3, 8, GF(101)))", "102")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "size", "K", 1..=1, |call| {
            if call.has_curve() {
                return curves::size(call);
            }
            call.no_method()?;
            Ok(quotients::size(&call.finite_ring(0)?, &mut call.trace).into())
        })
    },
    Builtin {
        examples: &[("characteristic(GF(9))", "3"), ("characteristic(Q)", "0")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "characteristic", "K", 0..=1, |call| {
            let characteristic = match call.arguments {
                [] => call.domain().characteristic(),
                _ => call.structure(0)?.domain().characteristic(),
            };
            note!(call.trace, "sum-of-ones", is_zero = characteristic == 0, characteristic = ask(&characteristic));
            Ok(characteristic.into())
        })
    },
    Builtin {
        examples: &[("isfield(Z/9)", "false"), ("isfield(Q[a]/(a^3 - 2))", "true")],
        ..Builtin::new(Topic::FiniteRings, "isfield", "K", 1..=1, |call| {
            let ring = call.structure(0)?;
            fields::is_field(&mut call.job(), &ring).map(Value::from)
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

/// The units, or else the zero divisors.
fn select(call: &mut Call, wants_units: bool) -> Result<Value> {
    let domain = call.finite_ring(0)?;
    if call.trace.is_on() && domain.size() > 1 {
        let elements = rings::elements(&domain, &|_| true, call.context)?;
        return quotients::select(&domain, elements, wants_units, call.context, &mut call.trace).map(Value::list);
    }
    let keeps = |a: &Scalar| domain.inverse(a).is_some() == wants_units && (wants_units || !a.is_zero());
    rings::elements(&domain, &keeps, call.context).map(Value::list)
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
    quotients::explain_table(domain, &elements, operator == '+', call.context, &mut call.trace)?;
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
        Kind::Rationals => {
            note!(call.trace, "rationals-need-no-generator");
            Scalar::ONE
        }
        Kind::Algebraic => {
            let simple = field::SimpleField::new(domain, Symbol::new("θ"), call.context)?;
            taught::explain_simple(domain, &simple, &mut call.trace);
            simple.element
        }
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
