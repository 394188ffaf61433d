//! The functions of a quotient by an ideal, and the refusal of those that would take its elements for polynomials.

use std::sync::Arc;

use steps::solvers::quotient_rings;
use steps::value::{QuotientRing, lift};

use super::decomposition::is_ideal;
use crate::builtins::arguments::{ORDER, VARS};
use crate::builtins::prelude::*;

/// These speak of a normal form as it is written, or of the ring alone.
const UNAFFECTED: [&str; 12] = [
    "basis",
    "multiplicationmatrix",
    "characteristic",
    "isfield",
    "expand",
    "terms",
    "coeff",
    "coeffs",
    "lc",
    "lm",
    "lt",
    "degree",
];

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("basis(Q[x, y]/(x^2 - y, y^2 - 1))", "[1, y, x, x*y]"), ("basis(Q[a]/(a^3 - 2))", "[1, a, a^2]")],
        gives: Gives::NewPolynomials,
        ..Builtin::new(Topic::Ideals, "basis", "A", 0..=1, basis)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("multiplicationmatrix(x, Q[x, y]/(x^2 - y, x*y - 2))", "[[0, 2, 0], [0, 0, 1], [1, 0, 0]]")],
        ..Builtin::new(Topic::Ideals, "multiplicationmatrix", "f, A", 1..=2, multiplication_matrix)
    },
];

/// The ring of a structure, in the order and with the variables that are asked for.
fn of_structure(call: &Call, structure: &Structure) -> Result<Option<Arc<QuotientRing>>> {
    let ring = match structure {
        Structure::Quotient(ring) => Arc::clone(ring),
        Structure::Domain(domain) | Structure::Analytic { domain, .. } if domain.extension().is_some() => {
            QuotientRing::of_tower(domain, call.context)?
        }
        _ => return Ok(None),
    };
    if call.setting("order").or(call.setting("vars")).is_none() {
        return Ok(Some(ring));
    }
    let letters: Vec<_> = (0..ring.space.variables.len()).map(|variable| ring.space.variable(variable)).collect();
    let mut space = ring.space.clone();
    if call.setting("vars").is_some() {
        space.variables = call.ordered_space(&letters, &[])?.variables;
    }
    call.require_field(&space)?;
    QuotientRing::new(space, call.order(), &ring.relations, call.context).map(Some)
}

/// An argument that is a quotient or an ideal to divide by; without one, the ring of the element or the ring in use.
fn ring(call: &Call, index: usize, element: Option<&Value>) -> Result<Arc<QuotientRing>> {
    let structure = match call.arguments.get(index) {
        Some(ideal) if is_ideal(ideal) => {
            let relations = call.generators(index)?;
            let space =
                call.ordered_space(&[&relations[..], element.map_or(&[], std::slice::from_ref)].concat(), &[])?;
            call.require_field(&space)?;
            return QuotientRing::new(space, call.order(), &relations, call.context);
        }
        Some(ring) => ring.as_ring(call.context)?,
        None => {
            let own = element.and_then(|element| match element.residue_ring() {
                Some(ring) => Some(Structure::Quotient(Arc::clone(ring))),
                None => element
                    .space()
                    .filter(|space| space.domain.extension().is_some())
                    .map(|space| Structure::Domain(space.domain.clone())),
            });
            call.domain();
            own.or(call.ring.cloned())
        }
    };
    structure
        .map_or(Ok(None), |ring| of_structure(call, &ring))?
        .ok_or_else(|| call.expected(index, message!("a-quotient-ring")))
}

fn basis(call: &mut Call) -> Result<Value> {
    if call.arguments.first().is_some_and(is_ideal) {
        return Err(call.blame(0, error!(Argument, "basis-of-ideal")));
    }
    let ring = ring(call, 0, None)?;
    quotient_rings::basis(&mut call.job(), &ring)
}

fn multiplication_matrix(call: &mut Call) -> Result<Value> {
    let is_swapped = call.arguments.len() == 2
        && call.arguments[0].coefficients().is_none()
        && call.arguments[1].coefficients().is_some();
    let place = usize::from(is_swapped);
    let element = call.read(place, message!("a-polynomial"), |f| {
        Some(f).filter(|f| f.coefficients().is_some() || f.space().is_some())
    })?;
    let ring = ring(call, 1 - place, Some(element))?;
    // An element of a tower has its generators as letters again, and one of a reordered ring leaves the old one.
    let is_own = element.residue_ring().is_none_or(|own| own.relations == ring.relations);
    let element = match element.space() {
        Some(space) if space.domain.ground() == &ring.space.domain && space.domain != ring.space.domain => {
            lift(element, call.context)
        }
        _ if is_own => element.plain().clone(),
        _ => element.clone(),
    };
    let rows = quotient_rings::multiplication_matrix(&mut call.job(), &ring, &element)?;
    Ok(Value::list(rows.iter().map(|row| Value::list(row.iter().map(|entry| ring.space.scalar(entry))))))
}

/// Runs or refuses a call on a quotient by an ideal or on its elements. `None` for any other call.
pub fn in_quotient(call: &mut Call) -> Option<Result<Value>> {
    let name = call.builtin.name;
    match (name, call.arguments) {
        ("inverse", [element, divisor]) if element.coefficients().is_some() => {
            if let Value::Ring(ring) = divisor
                && let Structure::Domain(domain) = &**ring
            {
                return Some(
                    element.mapped_into(domain, call.context).and_then(|element| call.on(&[element], call.builtin.run)),
                );
            }
            if is_ideal(divisor) || matches!(divisor, Value::Ring(_)) {
                return Some(ring(call, 1, Some(element)).and_then(|ring| inverse(call, &ring)));
            }
        }
        _ if matches!(call.builtin.topic, Topic::Lists | Topic::Sets | Topic::Text) => return None,
        _ => {}
    }
    let of_argument = |argument: &Value| match argument {
        Value::Ring(ring) => ring.as_quotient().cloned(),
        Value::Number(_) | Value::Polynomial(_) => None,
        _ => argument.inner_residue_ring(),
    };
    let is_of_element = ["minpoly", "norm", "trace"].contains(&name) && call.arguments[0].as_constant().is_some();
    let ring = call.arguments.iter().find_map(of_argument).or_else(|| {
        is_of_element.then(|| call.arguments[0].residue_ring().or(call.ring?.as_quotient()).cloned()).flatten()
    })?;
    let is_element = call.arguments[0].coefficients().is_some();
    Some(match name {
        _ if UNAFFECTED.contains(&name)
            || call.builtin.topic == Topic::General && !["subs", "lift"].contains(&name) =>
        {
            return None;
        }
        "lift" => {
            let plain = call.arguments[0].map_leaves(&|leaf| Ok(leaf.plain().clone()), call.context);
            plain.and_then(|plain| call.on(&[&[plain], &call.arguments[1..]].concat(), call.builtin.run))
        }
        "inverse" if is_element && call.arguments.len() == 1 => inverse(call, &ring),
        "minpoly" if is_element => minimal_polynomial(call, &ring),
        "norm" | "trace" if is_element => norm_or_trace(call, &ring),
        "size" if !is_element => size(call, &ring),
        _ => Err(error!(Argument, "not-in-quotient", function = name, ring = ring.name())),
    })
}

fn inverse(call: &mut Call, ring: &Arc<QuotientRing>) -> Result<Value> {
    call.no_method()?;
    let element = &call.arguments[0];
    quotient_rings::inverse(&mut call.job(), ring, element)
}

fn minimal_polynomial(call: &mut Call, ring: &Arc<QuotientRing>) -> Result<Value> {
    let name = call.optional(1, Call::variable)?.unwrap_or_else(|| ring.space.free_name(&["x", "t"], "t"));
    let element = &call.arguments[0];
    quotient_rings::minimal_polynomial(&mut call.job(), ring, element, name)
}

fn norm_or_trace(call: &mut Call, ring: &Arc<QuotientRing>) -> Result<Value> {
    let (element, field) = (&call.arguments[0], &ring.space.domain);
    let rows = quotient_rings::multiplication_matrix(&mut call.job(), ring, element)?;
    Ok(ring.space.scalar(&match call.builtin.name {
        "norm" => domain::matrix::determinant(field, &rows, call.context)?,
        _ => rows.iter().enumerate().fold(Scalar::ZERO, |sum, (index, row)| field.add(&sum, &row[index])),
    }))
}

fn size(call: &mut Call, ring: &Arc<QuotientRing>) -> Result<Value> {
    let field = &ring.space.domain;
    if !field.is_finite() && !ideal::is_unit_ideal(&ring.basis) {
        return Err(
            call.blame(0, error!(Argument, "ring-is-infinite", function = call.builtin.name, ring = ring.name()))
        );
    }
    let dimension = quotient_rings::standard(&mut call.job(), ring)?.len();
    Value::from(if field.is_finite() { field.size() } else { 1.into() }).power(&dimension.into(), call.context)
}
