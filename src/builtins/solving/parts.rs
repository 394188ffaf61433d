//! The options `components:` and `multiplicities:` of `solve`.

use algebra::solve::{System, Universe};
use steps::solvers::components::Request;

use crate::builtins::prelude::*;

pub const COMPONENTS: Setting = Setting::value("components", key!("option-components"));
pub const MULTIPLICITIES: Setting = Setting::value("multiplicities", key!("option-multiplicities"));

/// The option that is on. The multiplicities tell the components too.
fn asked(call: &Call) -> Result<Option<&'static str>> {
    let [counts, splits] = [call.flag(MULTIPLICITIES.name, false)?, call.flag(COMPONENTS.name, false)?];
    Ok(counts.then_some(MULTIPLICITIES.name).or(splits.then_some(COMPONENTS.name)))
}

/// Whether one of the options is on. They are refused for anything but polynomial equations over a field.
pub fn wants_parts(call: &Call) -> Result<bool> {
    let Some(option) = asked(call)? else { return Ok(false) };
    let is_other = &mut |value: &Value| match value {
        Value::Equation(equation) => equation.modulus.is_some(),
        Value::List(rows) => rows
            .iter()
            .any(|row| row.as_list().is_some_and(|row| !row.iter().any(|item| item.any(&mut Value::has_variable)))),
        _ => *value == Value::Nothing,
    };
    if call.is_in_integers() || call.arguments.iter().any(|argument| argument.any(is_other)) {
        return Err(error!(Argument, "parts-need-polynomials", option));
    }
    call.no_method().map(|()| true)
}

/// `None` without the options.
pub fn in_parts(
    call: &mut Call,
    space: &Space,
    unknowns: usize,
    system: &System,
    universe: Universe,
) -> Result<Option<Value>> {
    let Some(option) = asked(call)?.filter(|_| unknowns > 0) else { return Ok(None) };
    if unknowns < space.variables.len() {
        return Err(error!(
            Argument,
            "parts-take-no-parameters",
            option,
            parameters = Value::list(&space.variables[unknowns..])
        ));
    }
    let request = Request { space, universe, digits: call.digits()?, is_exact: call.flag("exact", false)? };
    let solve = if option == MULTIPLICITIES.name { Request::multiplicities } else { Request::components };
    solve(&request, &mut call.job(), system).map(Some)
}
