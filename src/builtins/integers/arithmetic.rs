//! The four operations on integers, by a chosen method and in a chosen base.

use steps::solvers::expressions;
use steps::textbook::integers::complement::{self, ADDITIONS, Addition};
use steps::textbook::integers::{Radix, columns, products};
use steps::textbook::moduli::Chosen;
use steps::value::Tree;

use super::numerals::{DIMINISHED, WIDTH, complement_form};
use crate::builtins::prelude::*;
use crate::builtins::shared::BASE;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[BASE, WIDTH, DIMINISHED],
        methods: &[&ADDITIONS],
        examples: &[("add(0b1011, 0b110, base: 2, method: school)", "17")],
        ..Builtin::new(Topic::Numerals, "add", "a, b", 2..=2, |call| add(call, false))
    },
    Builtin {
        settings: &[BASE, WIDTH, DIMINISHED],
        methods: &[&ADDITIONS],
        examples: &[("subtract(37, 83, method: complement)", "-46")],
        ..Builtin::new(Topic::Numerals, "subtract", "a, b", 2..=2, |call| add(call, true))
    },
];

fn radix(call: &Call) -> Result<Option<Radix>> {
    let read = |value: &Value| value.as_integer()?.to_u32().filter(|&base| base >= 2).map(Radix);
    call.read_setting("base", message!("a-word-base"), read)
}

/// Where nobody sees the digits, large ones serve.
fn working_radix(call: &Call) -> Result<Radix> {
    Ok(radix(call)?.unwrap_or(if call.trace.is_on() { Radix::DECIMAL } else { Radix::WORD }))
}

/// Two integers; `None` for other numbers and polynomials, which no method here takes.
fn operands(call: &Call) -> Result<Option<[Integer; 2]>> {
    if let Some(index) = call.arguments.iter().position(|value| matches!(value, Value::Text(_))) {
        return Err(call.expected(index, message!("an-integer")).with_hint(message!("hint-frombase")));
    }
    if call.settings.is_empty() && call.arguments.iter().any(|value| value.as_integer().is_none()) {
        return Ok(None);
    }
    Ok(Some([call.integer(0)?, call.integer(1)?]))
}

type Operation = fn(&Value, &Value, &Context) -> Result<Value>;

/// An operation on values that have no digits, which works as its operator does.
fn by_rules(call: &mut Call, operation: Operation, write: fn(Tree, Tree) -> Tree) -> Result<Value> {
    let (a, b) = (&call.arguments[0], &call.arguments[1]);
    let value = operation(a, b, call.context)?;
    if call.trace.is_on() {
        expressions::explain(
            &write(Tree::leaf(a.plain()), Tree::leaf(b.plain())),
            &value,
            call.context,
            &mut call.trace,
        )?;
    }
    Ok(value)
}

fn add(call: &mut Call, is_difference: bool) -> Result<Value> {
    let Some([a, b]) = operands(call)? else {
        let combine = if is_difference { Value::subtract } else { Value::add };
        return by_rules(call, combine, if is_difference { Tree::minus } else { Tree::plus });
    };
    if is_difference && b < 0 {
        note!(call.trace, "subtract-by-adding", &b, negated = Integer::from(-&b));
    }
    let (b, radix) = (if is_difference { -b } else { b }, radix(call)?.unwrap_or(Radix::DECIMAL));
    let sum = Integer::from(&a + &b);
    let is_complement = call.setting("width").or(call.setting("diminished")).is_some();
    let method = call.method(&ADDITIONS[usize::from(is_complement)..])?;
    if method == Some(Addition::InColumns) {
        return Ok(columns::add(&a, &b, radix, call.context, &mut call.trace)?.into());
    }
    if method.is_none() && !is_complement {
        return Ok(sum.into());
    }
    let form = complement_form(call, &[&a, &b, &sum], radix, method == Some(Addition::OfDiminishedComplements))?;
    Ok(complement::add(&a, &b, form, call.context, &mut call.trace)?.into())
}

pub fn multiply(call: &mut Call) -> Result<Value> {
    let Some(pair) = operands(call)? else { return by_rules(call, Value::multiply, Tree::times) };
    let Some(method) = call.method(&products::METHODS)? else {
        return call.arguments[0].multiply(&call.arguments[1], call.context);
    };
    let base = radix(call)?;
    let chosen = Chosen { base: base.map(|radix| radix.0), wanted_modulo: call.modulus.cloned(), ..call.chosen()? };
    // Whether the moduli are large enough must not depend on `steps`.
    let radix = if chosen.moduli.is_empty() { working_radix(call)? } else { base.unwrap_or(Radix::DECIMAL) };
    Ok(products::signed(pair, method, radix, &chosen, call.context, &mut call.trace)?.into())
}

pub fn divmod(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 2 {
        let error = error!(Argument, "divmod-takes-two");
        return Err(call.blame(2, error));
    }
    let radix = working_radix(call)?;
    if let Some(divide) = call.method(&[columns::LONG_DIVISION])?
        && let Some([a, b]) = operands(call)?
    {
        return Ok(Value::tuple(divide(&a, &b, radix, call.context, &mut call.trace)?));
    }
    let (quotient, remainder) = call.arguments[0].divide_with_remainder(&call.arguments[1], call.context)?;
    step!(call.trace, "{} = {}·{} + {}", &call.arguments[0], ask(&quotient), &call.arguments[1], ask(&remainder);
        "whole-quotient");
    Ok(Value::tuple([quotient, remainder]))
}
