//! The arguments of `solve`, read as polynomials that must vanish.

use algebra::symbol::Symbol;
use kernel::error::{Error, Result};
use steps::value::{Solution, Solutions, Value};

use crate::builtins::Call;

/// left − right ≡ 0 (mod modulus).
pub struct Relation<'a> {
    /// As typed, if it was an equation.
    pub sides: Option<[&'a Value; 2]>,
    pub difference: Value,
    pub modulus: Option<Value>,
}

/// The arguments and the items of their lists, but not a last one that names the unknowns.
pub fn read<'a>(call: &Call<'a>) -> Result<(Vec<Relation<'a>>, Option<Vec<Symbol>>)> {
    let names =
        |value: &Value| value.as_list().unwrap_or(std::slice::from_ref(value)).iter().map(Value::as_variable).collect();
    let mut named: Option<Vec<Symbol>> = call.read_setting("unknowns", "a list of variables", names)?;
    let mut arguments = call.arguments;
    if let ([before @ .., last], None) = (arguments, &named)
        && before.iter().any(|argument| argument.any(&mut |value| matches!(value, Value::Equation(_))))
        && let Some(last) = names(last).filter(|names: &Vec<Symbol>| !names.is_empty())
    {
        (arguments, named) = (before, Some(last));
    }
    let mut relations = Vec::new();
    for (index, argument) in arguments.iter().enumerate() {
        for item in argument.as_list().unwrap_or(std::slice::from_ref(argument)) {
            let relation = match item {
                Value::Equation(equation) => Relation {
                    sides: Some([&equation.left, &equation.right]),
                    difference: equation.left.subtract(&equation.right, call.context)?,
                    modulus: equation.modulus.clone(),
                },
                _ => Relation { sides: None, difference: item.plain().clone(), modulus: None },
            };
            if relation.difference.as_number().is_none() && relation.difference.as_polynomial().is_none() {
                let error =
                    call.usage(format!("`solve` needs polynomial equations here, not {}", relation.difference.kind()));
                return Err(call.blame(index, error));
            }
            relations.push(relation);
        }
    }
    Ok((relations, named))
}

/// The named unknowns, or else all variables in natural order. Those in `known` are none.
pub fn unknowns(relations: &[Relation], named: Option<Vec<Symbol>>, known: &[Symbol]) -> Result<Vec<Symbol>> {
    let parts =
        relations.iter().flat_map(|relation| relation.sides.into_iter().flatten().chain([&relation.difference]));
    let mut found: Vec<Symbol> =
        parts.filter_map(Value::space).flat_map(|space| space.variables.iter().cloned()).collect();
    found.retain(|name| !known.contains(name));
    found.sort();
    found.dedup();
    let Some(named) = named else { return Ok(found) };
    if let Some(parameter) = found.iter().find(|name| !named.contains(name)) {
        return Err(Error::argument(format!("{parameter} is no unknown, and these equations cannot have parameters"))
            .with_hint("give it a value, or solve for it too"));
    }
    match named.iter().enumerate().find(|(index, name)| known.contains(name) || named[..*index].contains(name)) {
        Some((_, name)) => Err(Error::argument(format!("{name} cannot be an unknown here, or is named twice"))),
        None => Ok(named),
    }
}

/// One line for each list of values.
pub fn solutions(
    unknowns: &[Symbol],
    points: impl IntoIterator<Item = Vec<Value>>,
    modulus: Option<Value>,
    is_family: bool,
) -> Value {
    let line = |values: Vec<Value>| Solution {
        assignments: unknowns.iter().cloned().zip(values).collect(),
        modulus: modulus.clone(),
        is_family,
    };
    Solutions::Listed(points.into_iter().map(line).collect()).into()
}

pub fn no_solution() -> Value {
    Solutions::Listed(Vec::new()).into()
}
