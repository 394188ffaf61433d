//! `solve(A, b)`, and linear systems with a letter by cases.

use steps::solvers::matrices::{self, Question};
use steps::solvers::systems::sides;
use steps::value::Equation;

use super::cases::{CASES, with_letters};
use super::echelon::echelon;
use crate::builtins::arguments::flattened;
use crate::builtins::prelude::*;

/// A system with fewer unknowns goes the way of any equations.
const MANY_UNKNOWNS: usize = 8;

fn is_entry(entry: &Value) -> bool {
    entry.as_number().is_some() || entry.space().is_some()
}

/// The rows of (A | B) and how many columns A has, if the call has that form. A vector is a column.
fn augmented(call: &Call) -> Result<Option<(Matrix<Value>, usize)>> {
    let is_row = |row: &Value| row.as_list().is_some_and(|entries| !entries.is_empty() && entries.iter().all(is_entry));
    let [matrix, right] = call.arguments else { return Ok(None) };
    let (Some(_), Some(right)) =
        (matrix.as_list().filter(|rows| !rows.is_empty() && rows.iter().all(is_row)), right.as_list())
    else {
        return Ok(None);
    };
    // In `solve([[x + y, x - y]], [x, y])` the second list names the unknowns.
    let variables = call.space(&matrix.telling_entries())?.variables;
    let names_unknown = |entry: &Value| entry.as_variable().is_some_and(|name| variables.contains(&name));
    let sides = || right.iter().flat_map(Value::as_slice);
    if !sides().all(is_entry) || sides().all(names_unknown) && !right.is_empty() || call.setting("unknowns").is_some() {
        return Ok(None);
    }
    let (rows, columns) = call.matrix_size(0)?;
    if rows != right.len() {
        return Err(call.blame(1, error!(Argument, "right-side-length", rows, entries = right.len())));
    }
    if right.iter().any(|side| side.as_slice().len() != 1) {
        call.matrix_size(1)?;
    }
    Ok(Some((
        matrix.rows().into_iter().zip(right).map(|(row, side)| [row, side.as_slice()].concat()).collect(),
        columns,
    )))
}

fn unknowns(call: &Call, space: &Space, count: usize) -> Result<Vec<Symbol>> {
    let named = |stem: &str| (1..=count).map(|index| Symbol::new(&format!("{stem}{index}"))).collect::<Vec<_>>();
    let names = ["x", "y", "z", "u"].into_iter().map(named).find(|names| names.iter().all(|name| space.is_free(name)));
    names.ok_or_else(|| call.usage(message!("no-names-for-unknowns")))
}

/// The equations and the unknowns of `solve(A, b)`, if the call has that form.
pub fn linear_system(call: &Call) -> Result<Option<(Value, Value)>> {
    let Some((rows, count)) = augmented(call)? else { return Ok(None) };
    let space = call.space(&rows.concat())?;
    let unknowns = unknowns(call, &space, count)?
        .into_iter()
        .map(|name| Value::from(name).mapped_into(&space.domain, call.context));
    let unknowns = unknowns.collect::<Result<Vec<_>>>()?;
    let equations = rows.iter().map(|row| {
        let terms = row.iter().zip(&unknowns).map(|(entry, unknown)| entry.multiply(unknown, call.context));
        let left = Value::sum(terms.collect::<Result<_>>()?, call.context)?;
        Ok(Equation { left, right: row[count].plain().clone(), modulus: None, is_test: false })
    });
    Ok(Some((Value::list(equations.collect::<Result<Vec<_>>>()?), Value::list(unknowns))))
}

/// What is best read off the echelon form: a large system, one with several right sides, and one by cases.
pub fn solve(call: &mut Call) -> Result<Option<Value>> {
    let wants_cases = call.flag(CASES.name, false)?;
    let (matrix, names) = match augmented(call)? {
        Some((rows, count)) => {
            let (sides, matrix) = (rows[0].len() - count, Value::matrix(rows));
            let space = call.space(&matrix.telling_entries())?;
            let is_field = !call.is_in_integers() && field::is_field(&space.domain, call.context)?;
            if sides != 1 {
                let run = |call: &mut Call| {
                    let (board, echelon) = echelon(call)?;
                    call.within_ring(
                        matrices::matrix_solution(&board, &echelon, count)?,
                        message!("hint-solve-each-column"),
                    )
                };
                return call.on(&[matrix], |call| with_letters(call, Question::Pivots, &run)).map(Some);
            }
            // A named field of numbers, or R, may not hold the square roots among the entries.
            let is_plain =
                call.ring.is_none_or(|ring| matches!(ring, Structure::Domain(domain) if *domain == space.domain));
            let is_silent = !call.trace.is_on() && call.settings.is_empty() && space.variables.is_empty();
            if !(wants_cases || count >= MANY_UNKNOWNS && is_field && is_plain && is_silent) {
                return Ok(None);
            }
            (matrix, unknowns(call, &space, count)?)
        }
        None if wants_cases => {
            let equations: Vec<_> = flattened(call.arguments).iter().map(sides).collect();
            let is_congruence =
                |value: &Value| matches!(value, Value::Equation(equation) if equation.modulus.is_some());
            let is_plain = call.setting("unknowns").is_some() && !flattened(call.arguments).iter().any(is_congruence);
            let refusal = || error!(Argument, "cases-need-linear-system");
            let (space, count) =
                call.with_unknowns(call.space(is_plain.then_some(equations.as_flattened()).ok_or_else(refusal)?)?)?;
            (
                matrices::augmented(&equations, &space, count, call.context)?.ok_or_else(refusal)?,
                space.variables[..count].to_vec(),
            )
        }
        None => return Ok(None),
    };
    let run = |call: &mut Call| {
        if call.is_in_integers() {
            return Err(error!(Argument, "cases-need-field"));
        }
        let (board, echelon) = echelon(call)?;
        matrices::solutions(&board, &echelon, &names)
    };
    call.on(&[matrix], |call| with_letters(call, Question::Pivots, &run)).map(Some)
}
