//! The functions of divisibility, for quadratic integers.

use algebra::euclid::Bezout;
use algebra::integer::proof;
use algebra::quadratic::Element;
use steps::textbook::integers::euclid::EUCLID;
use steps::textbook::quadratic::QuadraticBoard;
use steps::value::Factorization;

use crate::builtins::prelude::*;

/// Where a version applies, besides in a ring such as Z\[I\] that is named.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// On integers with a square root, and in Z\[a\]/(m).
    Elements,
    /// There, and on one list of them.
    Lists,
    /// On integers with a square root. In Z\[a\]/(m) the built-in has a way of its own, for any degree.
    Roots,
    /// Where the modulus has a square root.
    Modulus,
    /// Nowhere: with no ring named, a number with a square root is taken in its field.
    Named,
}

pub struct Version {
    pub name: &'static str,
    pub reach: Reach,
    pub run: fn(&mut Call, &QuadraticBoard) -> Result<Value>,
}

pub const VERSIONS: &[Version] = &[
    Version { name: "divmod", reach: Reach::Elements, run: |call, board| divide(call, board).map(Value::tuple) },
    Version { name: "quo", reach: Reach::Elements, run: |call, board| divide(call, board).map(|[part, _]| part) },
    Version { name: "rem", reach: Reach::Elements, run: |call, board| divide(call, board).map(|[_, part]| part) },
    Version { name: "gcd", reach: Reach::Lists, run: gcd },
    Version { name: "lcm", reach: Reach::Lists, run: lcm },
    Version { name: "xgcd", reach: Reach::Elements, run: xgcd },
    Version { name: "factor", reach: Reach::Elements, run: factor },
    Version { name: "divisors", reach: Reach::Elements, run: divisors },
    Version { name: "isprime", reach: Reach::Roots, run: is_prime },
    Version { name: "divides", reach: Reach::Roots, run: divides },
    Version { name: "inverse", reach: Reach::Modulus, run: inverse },
    Version { name: "powmod", reach: Reach::Modulus, run: power },
    Version { name: "isirreducible", reach: Reach::Named, run: is_irreducible },
    Version { name: "isunit", reach: Reach::Named, run: is_unit },
    Version { name: "units", reach: Reach::Named, run: units },
];

fn element(call: &Call, board: &QuadraticBoard, index: usize) -> Result<Element> {
    board.read(&call.arguments[index]).map_err(|error| call.blame(index, error))
}

fn pair(call: &Call, board: &QuadraticBoard) -> Result<[Element; 2]> {
    if call.arguments.len() > 2 {
        return Err(call.blame(2, error!(Argument, "quadratic-takes-two", function = call.builtin.name)));
    }
    Ok([element(call, board, 0)?, element(call, board, 1)?])
}

fn nonzero(call: &Call, board: &QuadraticBoard, index: usize, error: Error) -> Result<Element> {
    let element = element(call, board, index)?;
    if board.order.is_zero(&element) { Err(call.blame(index, error)) } else { Ok(element) }
}

fn divide(call: &mut Call, board: &QuadraticBoard) -> Result<[Value; 2]> {
    call.no_method()?;
    let [a, b] = pair(call, board)?;
    // Counters and exponents divide as they do in Z, whatever the ring.
    if a[1] != 0 || b[1] != 0 {
        board.require_euclidean()?;
    }
    let (quotient, remainder) = board.divide(&a, &b, &mut call.trace)?;
    Ok([board.show(&quotient), board.show(&remainder)])
}

/// Whether to take Euclid's algorithm.
fn takes_euclid(call: &Call, board: &QuadraticBoard) -> Result<bool> {
    if call.choice().asked == Some(EUCLID.name) {
        board.require_euclidean()?;
    }
    Ok(call.method(if board.order.is_euclidean() { &[EUCLID] } else { &[] })?.is_some())
}

fn by_ideal(call: &mut Call, board: &QuadraticBoard, a: &Element, b: &Element) -> Result<Bezout<Element>> {
    beyond_hand(words!("by-ideal-generator"), &mut call.trace);
    let Some(bezout) = board.order.bezout(a, b, call.context)? else {
        let (function, a, b) = (call.builtin.name, board.show(a), board.show(b));
        return Err(board.not_unique(message!("gcd-may-not-exist", function, a, b))?);
    };
    Ok(bezout)
}

/// In a ring where other elements have no such thing.
fn note_luck(call: &mut Call, board: &QuadraticBoard) -> Result<()> {
    if !board.order.is_real() && board.order.witness(call.context)?.is_some() {
        call.host.note(message!(
            "exists-without-unique-factorization",
            function = call.builtin.name,
            ring = board.name()
        ));
    }
    Ok(())
}

fn gcd_of_two(call: &mut Call, board: &QuadraticBoard, a: &Element, b: &Element) -> Result<Element> {
    if takes_euclid(call, board)? { board.gcd(a, b, &mut call.trace) } else { Ok(by_ideal(call, board, a, b)?.gcd) }
}

type Combine = fn(&mut Call, &QuadraticBoard, &Element, &Element) -> Result<Element>;

fn fold(call: &mut Call, board: &QuadraticBoard, neutral: i64, combine: Combine) -> Result<Value> {
    let is_list = call.arguments.len() == 1;
    let read = |(index, value)| board.read(value).map_err(|error| call.blame(if is_list { 0 } else { index }, error));
    let elements = call.spread().iter().enumerate().map(read).collect::<Result<Vec<_>>>()?;
    if elements.len() < 2 {
        takes_euclid(call, board)?;
        note!(call.trace, "common-of-one");
    }
    let mut elements = elements.into_iter();
    let first = elements.next().unwrap_or_else(|| board.order.small(neutral));
    let result = elements.try_fold(first, |result, next| combine(call, board, &result, &next))?;
    note_luck(call, board)?;
    Ok(board.show(&board.order.associate(&result, call.context)?))
}

fn gcd(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    fold(call, board, 0, gcd_of_two)
}

fn lcm(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    fold(call, board, 1, |call, board, a, b| {
        let (gcd, show) = (gcd_of_two(call, board, a, b)?, |element| board.show(element));
        let Some(quotient) = board.order.exact_quotient(&board.order.multiply(a, b), &gcd) else { return Ok(gcd) };
        step!(call.trace, "{}·{}/{} = {}", show(a), show(b), board.show(&gcd), ask(board.show(&quotient));
            "product-over-gcd-up-to-unit");
        Ok(quotient)
    })
}

fn xgcd(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    let [a, b] = pair(call, board)?;
    // The cofactors are not unique, so they come from Euclid's algorithm with or without `steps`.
    let Bezout { gcd, u, v } = match takes_euclid(call, board)? || board.order.is_euclidean() {
        true => board.extended(&a, &b, &mut call.trace)?,
        false => by_ideal(call, board, &a, &b)?,
    };
    note_luck(call, board)?;
    Ok(Value::tuple([gcd, u, v].map(|part| board.show(&part))))
}

fn factor(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    call.no_method()?;
    let element = nonzero(call, board, 0, error!(Undefined, "factor-zero"))?;
    let (rest, factors) = match call.trace.is_on() {
        true => board.factor(&element, &mut call.trace)?,
        false => board.order.factor(&element, call.context)?,
    };
    let value = board.show(&element);
    if !board.order.is_unit(&rest) {
        return Err(board.not_unique(message!("no-product-of-primes", value))?);
    }
    note_luck(call, board)?;
    let factors = factors.iter().map(|(prime, exponent)| (board.show(prime), i64::from(*exponent))).collect();
    Ok(Factorization { value, unit: board.show(&rest), factors }.into())
}

fn divisors(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    call.no_method()?;
    let element = nonzero(call, board, 0, error!(Undefined, "everything-divides-zero"))?;
    let divisors = match call.trace.is_on() {
        true => board.divisors(&element, &mut call.trace)?,
        false => board.order.divisors(&element, call.context)?,
    };
    Ok(Value::list(divisors.iter().map(|divisor| board.show(divisor))))
}

fn is_prime(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    call.no_method()?;
    let element = element(call, board, 0)?;
    let test = if call.flag("proof", false)? { proof::prove } else { integer::is_prime };
    let is_prime = board.order.deciding_integer(&element).map_or(Ok(false), |n| test(&n, call.context))?;
    if call.trace.is_on() {
        board.explain_prime(&element, is_prime, &mut call.trace)?;
    }
    Ok(is_prime.into())
}

fn is_irreducible(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    call.no_method()?;
    let element = element(call, board, 0)?;
    match call.trace.is_on() {
        true => board.is_irreducible(&element, &mut call.trace),
        false => board.order.is_irreducible(&element, call.context),
    }
    .map(Value::from)
}

fn divides(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    let [a, b] = pair(call, board)?;
    Ok(board.divides(&a, &b, &mut call.trace).into())
}

fn modulus(call: &Call, board: &QuadraticBoard, index: usize) -> Result<Option<Element>> {
    let read = |value: &Value| match board.read(value)? {
        zero if board.order.is_zero(&zero) => Err(error!(Undefined, "modulus-is-zero")),
        modulus => Ok(modulus),
    };
    let given = call.arguments.get(index).filter(|value| !matches!(value, Value::Ring(_)));
    given.or(call.quadratic_modulus).map(read).transpose().map_err(|error| call.blame(index, error))
}

fn is_unit(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    let element = element(call, board, 0)?;
    Ok(match modulus(call, board, 1)? {
        Some(modulus) => board.inverse(&element, &modulus, &mut call.trace)?.is_some(),
        None => board.is_unit(&element, &mut call.trace),
    }
    .into())
}

fn units(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    if board.order.is_real() {
        let unit = board.show(board.order.fundamental_unit(call.context)?);
        return Err(error!(Argument, "infinitely-many-units", ring = board.name(), unit));
    }
    note!(call.trace, "units-have-norm-one");
    Ok(Value::list(board.order.roots_of_unity().iter().map(|unit| board.show(unit))))
}

fn inverse_modulo(call: &mut Call, board: &QuadraticBoard, a: &Element, modulus: &Element) -> Result<Element> {
    let inverse = board.inverse(a, modulus, &mut call.trace)?;
    inverse.ok_or_else(|| error!(Undefined, "no-inverse-modulo", value = board.show(a), modulus = board.show(modulus)))
}

fn inverse(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    takes_euclid(call, board)?;
    let a = element(call, board, 0)?;
    if let Some(modulus) = modulus(call, board, 1)? {
        return Ok(board.show(&inverse_modulo(call, board, &a, &modulus)?));
    }
    board.is_unit(&a, &mut call.trace);
    let inverse = board.order.try_inverse(&a, call.context)?.map(|inverse| board.show(&inverse));
    inverse.ok_or_else(|| error!(Undefined, "no-unit-of-ring", value = board.show(&a), ring = board.name()))
}

fn power(call: &mut Call, board: &QuadraticBoard) -> Result<Value> {
    call.no_method()?;
    let (mut base, exponent) = (element(call, board, 0)?, call.integer(1)?);
    let modulus = modulus(call, board, 2)?.ok_or_else(|| call.usage(message!("powmod-needs-modulus")))?;
    if exponent < 0 {
        base = inverse_modulo(call, board, &base, &modulus)?;
    }
    let power = match call.trace.is_on() {
        true => board.power(&base, &exponent.abs(), &modulus, &mut call.trace)?,
        false => board.order.power_modulo(&base, &exponent.abs(), &modulus, call.context)?.unwrap_or_default(),
    };
    Ok(board.show(&power))
}
