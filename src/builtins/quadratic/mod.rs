//! Quadratic integers: which calls are about them, and in which ring.

mod conjugate;
mod divisibility;

use std::sync::Arc;

use algebra::quadratic::Order;
pub use conjugate::FUNCTIONS;
use divisibility::{Reach, VERSIONS, Version};
use steps::textbook::quadratic::QuadraticBoard;

use crate::builtins::prelude::*;

/// Like those of three topics, these would give the answer of the field of fractions.
const DIVIDING: [&str; 10] =
    ["content", "primitive", "monic", "apart", "kernel", "hnf", "smith", "gcdbound", "crt", "sqrtmod"];

/// Runs a built-in, or its version for quadratic integers if the ring or the arguments ask for that.
pub fn run(call: &mut Call) -> Result<Value> {
    let is_algebraic = |value: &Value| match if value.as_packed().is_some() { value } else { value.plain() } {
        Value::Number(number) => matches!(number, Scalar::Surd(_)),
        Value::Polynomial(f) => *f.space().domain.ground() == Domain::Integers,
        Value::Ring(ring) => matches!(**ring, Structure::Quadratic(_)),
        _ => false,
    };
    let is_over_integers = |ring: &Structure| *ring.domain().ground() == Domain::Integers;
    let in_use = call.ring.and_then(Structure::quadratic);
    let version = || VERSIONS.iter().find(|version| version.name == call.builtin.name);
    let may_apply = in_use.is_some()
        || call.ring.is_some_and(is_over_integers)
        || call.arguments.iter().any(is_algebraic)
        || call.arguments.len() == 1
            && matches!(call.builtin.name, "gcd" | "lcm")
            && call.spread().iter().any(is_algebraic);
    if !may_apply {
        return (call.builtin.run)(call);
    }
    match (version(), in_use) {
        (Some(version), _) if let_through(call, version) => in_ring(call, version),
        (version, Some(order)) => in_field_of_fractions(call, order, version.is_some()),
        _ => (call.builtin.run)(call),
    }
}

/// Whether the arguments are elements, and not polynomials or matrices.
fn let_through(call: &Call, version: &Version) -> bool {
    let arguments = if version.reach == Reach::Lists { call.spread() } else { call.arguments };
    arguments.iter().all(|value| value.as_constant().is_some() || matches!(value, Value::Ring(_)))
}

fn in_ring(call: &mut Call, version: &Version) -> Result<Value> {
    let Some(board) = board(call, version)? else { return (call.builtin.run)(call) };
    let is_foreign = |option: &&str| !["method", "depth", "full", "proof"].contains(option);
    if let Some(option) = call.settings.iter().map(|(name, _)| name.as_str()).find(is_foreign) {
        return Err(error!(Argument, "option-not-for-ring", option, ring = board.name()));
    }
    call.worked_in_ring.set(true);
    (version.run)(call, &board)
}

/// The ring that is given or in use, or else that of the arguments. `None` leaves the call to the built-in itself.
fn board<'a>(call: &mut Call<'a>, version: &Version) -> Result<Option<QuadraticBoard<'a>>> {
    let (context, reach) = (call.context, version.reach);
    let named = |order: &Arc<Order>| QuadraticBoard::new(Arc::clone(order), context);
    if let Some(Value::Ring(ring)) = call.arguments.last() {
        return Ok(ring.quadratic().filter(|_| matches!(version.name, "isunit" | "units")).map(named));
    }
    if let Some(order) = call.ring.and_then(Structure::quadratic) {
        let is_foreign = call.spread().iter().any(|value| value.space().is_some());
        return Ok((!is_foreign && version.name != "units").then(|| named(order)));
    }
    let own = call.spread().iter().find_map(Value::space).map(|space| &space.domain);
    let is_single = call.arguments.len() == 1 && reach != Reach::Lists;
    if let Some(domain) = own.or(call.ring.map(Structure::domain).filter(|_| is_single)) {
        let is_new = !matches!(reach, Reach::Roots | Reach::Modulus | Reach::Named) || version.name == "isirreducible";
        return if is_new { QuadraticBoard::of_quotient(domain, context) } else { Ok(None) };
    }
    let numbers: Vec<&Scalar> = call.spread().iter().filter_map(Value::as_number).collect();
    // With a rational modulus, sqrt(2) could as well stand for a residue.
    let deciding = match reach {
        Reach::Modulus if call.arguments.len() == *call.builtin.arguments.end() => &numbers[numbers.len() - 1..],
        Reach::Modulus => &[],
        _ => &numbers[..],
    };
    let Some(order) = deciding.iter().find_map(|number| Order::maximal(number)).filter(|_| call.ring.is_none()) else {
        return Ok(None);
    };
    let board = named(&order.into());
    if numbers.iter().any(|number| board.order.element(number).is_none()) {
        return Ok(None);
    }
    if reach == Reach::Named {
        let mut quiet = |run: &dyn Fn(&mut Call) -> Result<Value>| {
            let trace = std::mem::replace(&mut call.trace, Trace::off());
            let result = kernel::error::defined(call.with_settings(call.arguments, &[], run));
            call.trace = trace;
            result
        };
        let (in_field, in_ring) = (quiet(&|call| (call.builtin.run)(call)), quiet(&|call| (version.run)(call, &board)));
        if let (Ok(Some(in_field)), Ok(Some(answer))) = (in_field, in_ring)
            && in_field != answer
        {
            call.host.note(message!("differs-in-quadratic-ring", answer, ring = board.name()));
        }
        return Ok(None);
    }
    if let Some(note) = inferred_ring_note(&board) {
        call.host.note(note);
    }
    Ok(Some(board))
}

/// Real numbers have another division with remainder, and for d ≡ 1 (mod 4) the ring Z\[√d\] is a second reading.
pub fn inferred_ring_note(board: &QuadraticBoard) -> Option<Message> {
    let is_doubtful = board.order.is_real() || board.order.discriminant().is_odd();
    is_doubtful.then(|| message!("inferred-quadratic-ring", ring = board.name()))
}

/// A function with no version for these arguments works in the field, and is refused where that would mislead.
fn in_field_of_fractions(call: &mut Call, order: &Arc<Order>, has_version: bool) -> Result<Value> {
    let (builtin, field) = (call.builtin, Structure::Domain(order.field().clone()));
    let (function, ring) = (builtin.name, Value::from(Structure::Quadratic(Arc::clone(order))));
    let refusal = || error!(Argument, "not-over-quadratic-ring", function, ring, field = Value::from(field.clone()));
    let divides = has_version
        || matches!(builtin.topic, Topic::Factoring | Topic::Solving | Topic::Ideals)
        || DIVIDING.contains(&function);
    if divides && !matches!(function, "factor" | "roots" | "plot" | "units") {
        return Err(refusal());
    }
    let result = (builtin.run)(call)?;
    let is_outside = |value: &Value| value.any(&mut |part| !lies_in(order, part));
    match (function, &result) {
        ("roots", Value::List(roots)) => {
            note!(call.trace, "keep-roots-in-ring", &ring);
            Ok(Value::list(roots.iter().filter(|root| !is_outside(root))))
        }
        // Monic factors that are irreducible over the field are so over the ring.
        ("factor", Value::Factorization(product)) => {
            let unit = product.unit.as_number().and_then(|unit| order.element(unit));
            let is_whole = unit.is_some_and(|unit| order.is_unit(&unit)) && !is_outside(&result);
            if is_whole { Ok(result) } else { Err(refusal()) }
        }
        _ => {
            if call.worked_in_ring.get() && is_outside(&result) {
                call.host.note(message!("worked-in-field-of-fractions", function, ring));
            }
            Ok(result)
        }
    }
}

/// Whether a number or the coefficients of a polynomial are in the ring. What has neither is not in question.
pub fn lies_in(order: &Order, value: &Value) -> bool {
    match value.plain() {
        Value::Radical(_) | Value::Fraction(_) => false,
        _ => value.coefficients().unwrap_or_default().iter().all(|number| order.element(number).is_some()),
    }
}
