//! Substitution: one equation gives an unknown, which is put into the others.

use super::linear::{Linear, Row};
use super::name;
use crate::prelude::*;

/// The equation and the unknown that are least work to solve for.
fn choose(system: &Linear) -> Option<(usize, usize)> {
    let places = system.rows.iter().enumerate().flat_map(|(index, row)| system.columns(row).map(move |at| (index, at)));
    places.filter(|(_, column)| system.bound.contains(column)).min_by_key(|&(index, column)| {
        let row = &system.rows[index];
        let (has_letters, is_other, size) = system.awkwardness(&row.entries[column]);
        let (count, is_positive) = (system.columns(row).count(), system.board.ring.is_one(&row.entries[column]));
        (has_letters, count > 1, system.solved_for(row) != Some(column), is_other, count, size, !is_positive)
    })
}

/// Puts a value in the place of an unknown, which `source` gave.
fn substitute(
    system: &mut Linear,
    row: &Row,
    source: &Row,
    column: usize,
    value: &Entry,
    trace: &mut Trace,
) -> Result<Row> {
    let (board, unknown) = (system.board, system.unknown(column));
    let images = Vec::from_iter(unknown.as_variable().map(|name| (name, system.leaf(value))));
    let [left, right] = row.sides.each_ref().map(|side| side.substitute(&images, board.context));
    step!(trace, "{} = {}", left?, right?; "put-unknown-into", unknown, equation = name(row.number));
    let mut entries = row.entries.clone();
    let multiple = board.divide_by_unit(&row.entries[column], &source.entries[column])?;
    board.add_scaled(&mut entries, &source.entries, &board.ring.negate(&multiple))?;
    let row = system.row(entries);
    system.write(&row, words!("multiply-out-and-collect"), trace)?;
    Ok(row)
}

pub fn solve(system: &mut Linear, trace: &mut Trace) -> Result<Option<Vec<Entry>>> {
    let (board, mut given) = (system.board, Vec::new());
    if system.rows.len() > 1 {
        note!(trace, "by-substitution");
    }
    loop {
        if !system.is_consistent(trace) {
            return Ok(None);
        }
        let Some((index, column)) = choose(system) else { break };
        let (source, unknown) = (system.rows.remove(index), system.unknown(column));
        let equation = name(source.number);
        let value = if system.solved_for(&source) == Some(column) {
            let value = system.isolate(&source, column, &system.unknowns.clone(), &mut Trace::off())?;
            heading!(trace, "equation-gives-unknown", equation, unknown, value = board.show(&value));
            value
        } else {
            heading!(trace, "solve-equation-for", equation, unknown);
            system.isolate(&source, column, &system.unknowns.clone(), trace)?
        };
        for index in 0..system.rows.len() {
            board.context.poll()?;
            let row = system.rows[index].clone();
            if !board.ring.is_zero(&row.entries[column]) {
                system.rows[index] = substitute(system, &row, &source, column, &value, trace)?;
            }
        }
        given.push((column, board.show(&value)));
    }
    system.name_free_unknowns(trace);
    let (mut values, mut known, mut back) = (system.unknowns.clone(), Vec::new(), trace.aside());
    for (column, formula) in given.into_iter().rev() {
        let (unknown, formula) = (system.unknown(column), Tree::Leaf(formula));
        let filled = formula.substitute(&known, board.context)?;
        let value = filled.value(board.context)?;
        if filled != formula {
            step!(back, "{} = {} = {} = {}", &unknown, formula, filled, ask(&value));
        }
        values[column] = board.ring.entry(&value)?;
        known.extend(unknown.as_variable().map(|name| (name, Tree::Leaf(value))));
    }
    let steps = back.into_steps();
    if !steps.is_empty() {
        heading!(trace, "system-substitute-back");
    }
    steps.into_iter().for_each(|step| trace.push(step));
    Ok(Some(values))
}
