//! Reading lists of polynomials, and the options `order:` and `vars:`.

use std::borrow::Cow;
use std::slice;

use algebra::field::is_field;
use algebra::ideal::Polynomial;
use algebra::mpoly::MonomialOrder;
use algebra::symbol::Symbol;
use kernel::error::{Error, Result};
use steps::textbook::{Board, SparseBoard};
use steps::value::{Space, Structure, Value};

use crate::builtins::{Call, Setting};

pub const ORDER: Setting = Setting::word(
    "order",
    &["grevlex", "grlex", "lex"],
    "the monomial order; default: that of `use` or of a basis that is tested or divided by, else grevlex",
);
pub const VARS: Setting = Setting::value("vars", "all the variables, largest first; default: in natural order");

pub fn order(call: &Call) -> MonomialOrder {
    call.monomial_order().unwrap_or(MonomialOrder::GradedReverseLex)
}

/// A polynomial as it is, and an equation as the difference of its sides.
fn expression(call: &Call, index: usize, value: &Value) -> Result<Value> {
    let value = match value {
        Value::Equation(equation) if equation.modulus.is_none() => {
            equation.left.subtract(&equation.right, call.context)?
        }
        _ => value.clone(),
    };
    if value.as_polynomial().is_none() && value.as_number().is_none() {
        let message = format!("`{}` needs a polynomial here, not {}", call.builtin.name, value.kind());
        return Err(call.blame(index, call.usage(message)));
    }
    Ok(value)
}

/// An argument that is one polynomial, as a list of it.
pub fn single(call: &Call, index: usize) -> Result<Vec<Value>> {
    Ok(vec![expression(call, index, &call.arguments[index])?])
}

/// An argument that is a list of polynomials, or one that stands for the list of it.
pub fn generators(call: &Call, index: usize) -> Result<Vec<Value>> {
    items(&call.arguments[index]).iter().map(|item| expression(call, index, item)).collect()
}

/// The generators of a function whose arguments are all one list, with or without its brackets.
pub fn all_generators(call: &Call) -> Result<Vec<Value>> {
    match call.arguments.len() {
        1 => generators(call, 0),
        count => (0..count).map(|index| expression(call, index, &call.arguments[index])).collect(),
    }
}

fn items(value: &Value) -> &[Value] {
    match value {
        Value::Ideal(generators) => generators,
        _ => value.as_list().unwrap_or(slice::from_ref(value)),
    }
}

/// A list of variables, or a lone one. A generator of the coefficient ring is none.
pub fn variables(value: &Value) -> Option<Vec<Symbol>> {
    items(value).iter().map(|item| item.as_variable().filter(|_| item.as_constant().is_none())).collect()
}

/// The ring of some polynomials, with the variables in `first` and then the others as `vars:` has them.
pub fn space(call: &Call, values: &[Value], first: &[Symbol]) -> Result<Space> {
    let own = call.space(values)?;
    let given = call.read_setting("vars", "a list of variables, such as `[x, y]`", variables)?;
    let others = given.unwrap_or_else(|| call.ranked_variables(&own));
    for list in [first, &others] {
        let mut sorted = list.to_vec();
        sorted.sort();
        if let Some(twice) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(Error::argument(format!("the variable {} is listed twice", twice[0])));
        }
    }
    let all: Vec<_> = first.iter().chain(others.iter().filter(|name| !first.contains(name))).cloned().collect();
    if let Some(name) = all.iter().find(|name| own.domain.generator(name).is_some()) {
        return Err(Error::argument(format!("{name} is a coefficient in this ring, not a variable")));
    }
    if let Some(name) = own.variables.iter().find(|name| !all.contains(name)) {
        return Err(Error::argument(format!("`vars:` leaves out the variable {name}"))
            .with_hint(format!("list every variable; if {name} is a parameter, put it last")));
    }
    Ok(Space::new(own.domain, all))
}

pub fn require_field(call: &Call, space: &Space) -> Result<()> {
    let is_over_integers = call.ring.map(Structure::base) == Some(&Structure::Integers) && !space.domain.is_finite();
    if !is_over_integers && is_field(&space.domain, call.context)? {
        return Ok(());
    }
    let (ring, hint) = if is_over_integers {
        (Structure::Integers, "work `in Q`")
    } else {
        (Structure::Domain(space.domain.clone()), "take a modulus that is prime, or irreducible")
    };
    let (name, ring) = (call.builtin.name, Value::from(ring));
    Err(Error::argument(format!("`{name}` needs coefficients in a field, and {ring} is not one")).with_hint(hint))
}

pub fn embed(call: &Call, space: &Space, values: &[Value]) -> Result<Vec<Polynomial>> {
    values.iter().map(|value| space.embed(value, call.context).map(Cow::into_owned)).collect()
}

/// Some lists of polynomials in their common ring, which must be over a field.
pub fn read<'a, const N: usize>(
    call: &Call<'a>,
    lists: [Vec<Value>; N],
) -> Result<(SparseBoard<'a>, [Vec<Polynomial>; N])> {
    let space = space(call, &lists.concat(), &[])?;
    require_field(call, &space)?;
    let mut embedded = [const { Vec::new() }; N];
    for (polynomials, values) in embedded.iter_mut().zip(&lists) {
        *polynomials = embed(call, &space, values)?;
    }
    Ok((Board::sparse(space, order(call), call.context), embedded))
}
