//! The elements and structure of a ring.

use algebra::domain::{Domain, Scalar};
use algebra::extension::FiniteField;
use algebra::field;
use algebra::ring::{Direct, Ring};
use algebra::symbol::Symbol;
use kernel::error::{Error, Result};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use steps::textbook::polynomials::rings;
use steps::trace::{Trace, note};
use steps::value::{Arranged, Form, Space, Structure, Value};

use super::operands::free_name;
use crate::builtins::{Builtin, Call, Gives, Topic};

/// What an element takes as a value, and what each further coordinate adds.
const ELEMENT_BYTES: (f64, f64) = (200.0, 24.0);

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The elements of a finite ring, in printing order.",
        examples: &[
            ("elements(Z/4)", "[0, 1, 2, 3]"),
            ("elements(GF(4))", "[0, 1, a, a + 1] in GF(2)[a]/(a^2 + a + 1)"),
        ],
        ..Builtin::new(Topic::FiniteRings, "elements", "K", 1..=1, |call| select(call, |_, _| true))
    },
    Builtin {
        summary: "The elements of a finite ring that have an inverse.",
        examples: &[("units(Z/12)", "[1, 5, 7, 11]")],
        ..Builtin::new(Topic::FiniteRings, "units", "K", 1..=1, |call| {
            select(call, |ring, a| ring.inverse(a).is_some())
        })
    },
    Builtin {
        summary: "The elements of a finite ring, other than 0, whose product with some such element is 0.",
        examples: &[("zerodivisors(Z/6)", "[2, 3, 4]")],
        ..Builtin::new(Topic::FiniteRings, "zerodivisors", "K", 1..=1, |call| {
            if is_field(&call.structure(0)?, call)? {
                return Ok(Value::List(Vec::new().into()));
            }
            select(call, |ring, a| !a.is_zero() && ring.inverse(a).is_none())
        })
    },
    Builtin {
        summary: "The number of elements of a finite ring.",
        examples: &[("size(GF(2)[a]/(a^3 + 1))", "8")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "size", "K", 1..=1, |call| Ok(finite(call, 0)?.size().into()))
    },
    Builtin {
        summary: "The least n > 0 such that n ones add up to 0 in a ring, or 0 if there is none.",
        examples: &[("characteristic(GF(9))", "3"), ("characteristic(Q)", "0")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "characteristic", "K", 0..=1, |call| match call.arguments {
            [] => Ok(call.domain().characteristic().into()),
            _ => Ok(call.structure(0)?.domain().characteristic().into()),
        })
    },
    Builtin {
        summary: "Whether every element of a ring, other than 0, has an inverse.",
        examples: &[("isfield(Z/9)", "false"), ("isfield(Q[a]/(a^3 - 2))", "true")],
        ..Builtin::new(Topic::FiniteRings, "isfield", "K", 1..=1, |call| {
            is_field(&call.structure(0)?, call).map(Value::from)
        })
    },
    Builtin {
        summary: "The table of \"+\" or \"*\" in a finite ring. It acts as a list of rows.",
        examples: &[("table(Z/2, \"+\")", "+ | 0  1\n--+-----\n0 | 0  1\n1 | 1  0")],
        ..Builtin::new(Topic::FiniteRings, "table", "K, operation", 2..=2, table)
    },
    Builtin {
        summary: "In a finite field, the first element whose powers are all the units. \
                  In a number field, an element that generates it over Q.",
        examples: &[("primitiveelement(GF(7))", "3"), ("primitiveelement(Q(sqrt(7), sqrt(10)))", "sqrt(7) + sqrt(10)")],
        ..Builtin::new(Topic::FiniteRings, "primitiveelement", "K", 1..=1, primitive_element)
    },
    Builtin {
        summary: "The monic irreducible polynomials of degree n over GF(q), or over a given finite field.",
        examples: &[("irreducibles(2, 3)", "[x^3 + x + 1, x^3 + x^2 + 1] (mod 2)")],
        ..Builtin::new(Topic::FiniteRings, "irreducibles", "q, n", 2..=2, irreducibles)
    },
    Builtin {
        summary: "The number of monic irreducible polynomials of degree n over GF(q).",
        examples: &[("countirreducibles(2, 8)", "30")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::FiniteRings, "countirreducibles", "q, n", 2..=2, |call| {
            let size = match call.arguments[0].as_ring(call.context)? {
                Some(_) => finite_field(call)?.size(),
                _ => field::prime_power(&call.integer(0)?, call.context)
                    .map_err(|error| call.blame(0, error))
                    .and(call.integer(0))?,
            };
            call.positive(1)?;
            Ok(rings::count_irreducibles(&size, call.count(1)?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        summary: "The images of K's generator under the isomorphisms from K to L; none if they are not isomorphic. \
                  For a tower, each is the tuple of the images of its square roots and generators, in order.",
        examples: &[
            ("isomorphisms(GF(3)[b]/(b^2 + b + 2), GF(9))", "[a + 1, 2*a + 1] in GF(3)[a]/(a^2 + 1)"),
            ("K = Q[a, b]/(a^4 - 2, b^2 + 1)\nlen(isomorphisms(K, K))", "8"),
        ],
        ..Builtin::new(Topic::FiniteRings, "isomorphisms", "K, L", 2..=2, isomorphisms)
    },
];

fn exact(call: &Call, index: usize) -> Result<Domain> {
    match call.structure(index)? {
        Structure::Domain(domain) => Ok(domain),
        _ => Err(call.blame(
            index,
            call.usage(format!("`{}` needs Q, Z/m, a field of square roots or a quotient", call.builtin.name)),
        )),
    }
}

fn finite(call: &Call, index: usize) -> Result<Domain> {
    match call.structure(index)? {
        Structure::Domain(domain) if domain.is_finite() => Ok(domain),
        _ => {
            let message =
                format!("`{}` needs a finite ring, and {} is infinite", call.builtin.name, call.arguments[index]);
            Err(call.blame(index, Error::argument(message)))
        }
    }
}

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

/// The first argument: a finite field, or its size.
fn finite_field(call: &Call) -> Result<Domain> {
    if call.arguments[0].as_ring(call.context)?.is_none() {
        return field::finite_field(&call.integer(0)?, Symbol::new("a"), call.context)
            .map_err(|error| call.blame(0, error));
    }
    let domain = &finite(call, 0)?;
    if !field::is_field(domain, call.context)? {
        return Err(call.blame(0, Error::undefined(format!("{} is no field", call.arguments[0]))));
    }
    Ok(domain.clone())
}

fn elements<'a>(domain: &'a Domain, call: &Call) -> Result<impl Iterator<Item = Scalar> + use<'a>> {
    call.context.check_length(domain.size().to_f64())?;
    call.context.check_bytes(domain.size().to_f64() * (ELEMENT_BYTES.0 + ELEMENT_BYTES.1 * domain.degree() as f64))?;
    Ok((0..domain.size().to_u64_wrapping()).map(|index| domain.element(&index.into())))
}

fn select(call: &Call, keeps: fn(&Domain, &Scalar) -> bool) -> Result<Value> {
    let (domain, mut kept) = (&finite(call, 0)?, Vec::new());
    for element in elements(domain, call)? {
        call.context.poll()?;
        if keeps(domain, &element) {
            kept.push(Value::element(domain, element));
        }
    }
    Ok(Value::list(kept))
}

pub fn elements_of(call: &Call, index: usize) -> Result<Vec<Value>> {
    let domain = finite(call, index)?;
    Ok(elements(&domain, call)?.map(|element| Value::element(&domain, element)).collect())
}

fn table(call: &mut Call) -> Result<Value> {
    let domain = &finite(call, 0)?;
    let (operator, operation): (_, fn(&Domain, &Scalar, &Scalar) -> Scalar) = match call.text(1)?.trim() {
        "+" => ('+', Domain::add),
        "*" | "·" | "×" => ('*', Domain::multiply),
        _ => return Err(call.blame(1, call.usage("the operation of a table is \"+\" or \"*\""))),
    };
    call.context.check_length(domain.size().to_f64().powi(2))?;
    let scalars: Vec<_> = elements(domain, call)?.collect();
    let elements: Vec<_> = scalars.iter().map(|scalar| Value::element(domain, scalar.clone())).collect();
    let values: FxHashMap<_, _> = scalars.iter().zip(&elements).collect();
    let row = |a| call.context.poll().map(|()| Value::list(scalars.iter().map(|b| values[&operation(domain, a, b)])));
    let rows = Value::list(scalars.iter().map(row).collect::<Result<Vec<_>>>()?);
    Ok(Arranged { value: rows, form: Form::OperationTable { operator, elements } }.into())
}

fn primitive_element(call: &mut Call) -> Result<Value> {
    let domain = &exact(call, 0)?;
    if !field::is_field(domain, call.context)? {
        let error = Error::undefined(format!("{} is no field", call.arguments[0]));
        let hint = if domain.extension().is_some() {
            "a field needs an irreducible modulus"
        } else {
            "`primitiveroot(m)` takes other moduli"
        };
        return Err(call.blame(0, error.with_hint(hint)));
    }
    let element = match domain {
        _ if domain.is_finite() => rings::primitive_element(domain, call.context, &mut call.trace)?,
        Domain::Rationals => Scalar::ONE,
        _ => field::SimpleField::new(domain, Symbol::new("θ"), call.context)?.element,
    };
    Ok(Value::element(domain, element))
}

fn irreducibles(call: &mut Call) -> Result<Value> {
    let (domain, degree, context) = (finite_field(call)?, call.positive(1)?, call.context);
    let count = domain.size().to_f64().powf(degree.to_f64());
    context.check_length(count).map_err(|_| {
        Error::limit("that is over the limit of 10^7 polynomials to test")
            .with_hint("`countirreducibles(q, n)` counts them")
    })?;
    context.check_bytes(count / degree.to_f64() * ELEMENT_BYTES.0)?;
    note!(call.trace, "Test each of the {} monic polynomials of degree {}.", count as u64, &degree);
    let space = Space::new(domain.clone(), [free_name(&domain, "x")]);
    let found = (0..count.round() as u64).into_par_iter().map(|index| {
        context.poll()?;
        let candidate = field::monic_at(&domain, degree.to_usize_wrapping(), &index.into());
        let is_candidate = candidate.degree() == 1 || !candidate.coefficients()[0].is_zero();
        let is_irreducible = is_candidate && field::is_irreducible(&domain, &candidate, context)?;
        Ok(is_irreducible.then(|| space.owned_dense(candidate)))
    });
    Ok(Value::list(found.filter_map(Result::transpose).collect::<Result<Vec<_>>>()?))
}

fn isomorphisms(call: &mut Call) -> Result<Value> {
    let (from, to) = (&exact(call, 0)?, &exact(call, 1)?);
    if from.extension().is_some_and(|top| matches!(top.ring.base(), Domain::Extension(_) | Domain::Surds(_))) {
        if field::is_field(from, call.context)? {
            let maps = field::tower_isomorphisms(from, to, call.context)?;
            note!(
                call.trace,
                "Each generator in turn goes to a root of the image of its modulus. That gives {} maps.",
                maps.len()
            );
            return Ok(Value::list(
                maps.into_iter().map(|images| Value::tuple(images.into_iter().map(|image| Value::element(to, image)))),
            ));
        }
        call.host
            .note("this tower is no field, so only the maps that fix the ring under its last generator were sought");
    }
    let images = field::isomorphisms(from, to, call.context)?;
    explain_isomorphisms(from, images.len(), &mut call.trace);
    Ok(Value::list(images.into_iter().map(|image| Value::element(to, image))))
}

fn explain_isomorphisms(from: &Domain, count: usize, trace: &mut Trace) {
    if let Some(extension) = from.extension().filter(|_| count > 0) {
        let space = Space::new(extension.ring.base().clone(), [extension.generator.clone()]);
        note!(
            trace,
            "An isomorphism takes ${}$ to a root of ${}$ that generates the second ring. It has {} such roots.",
            &extension.generator,
            space.dense(extension.ring.modulus()),
            count
        );
    }
}
