//! Gauss–Jordan elimination on linear equations whose coefficients hold parameters.
//! Source: schoolbook.
//! Cost: O(m·n·r) operations on rational functions, for m equations of rank r in n unknowns.

use algebra::symbol::Symbol;
use kernel::context::Context;
use kernel::error::Result;

use crate::trace::{Line, Table, Trace, ask, formula, heading, note};
use crate::value::Value;

pub struct Elimination {
    /// Each unknown in terms of the free ones, which stand for themselves.
    pub values: Vec<Value>,
    pub is_family: bool,
    /// The product of the pivots. The values hold wherever it is not zero.
    pub minor: Value,
    /// What is left of the equations that lost all their unknowns, where that is not zero.
    pub conditions: Vec<Value>,
}

fn show(rows: &[Vec<Value>], unknowns: &[Symbol], asked: &[bool], trace: &mut Trace) {
    let headers = unknowns.iter().map(Line::from).chain([formula!("=")]);
    let mut table = Table::new(trace.is_on(), headers.collect());
    table.bars = vec![unknowns.len()];
    for (row, &is_asked) in rows.iter().zip(asked).filter(|_| trace.is_on()) {
        let right = &row[unknowns.len()];
        let right = if is_asked { ask(right).into() } else { right.into() };
        table.push(row[..unknowns.len()].iter().map(Line::from).chain([right]).collect());
    }
    trace.show(table);
}

/// Each row holds the coefficients of the unknowns, and then the right side.
pub fn eliminate(
    mut rows: Vec<Vec<Value>>,
    unknowns: &[Symbol],
    trace: &mut Trace,
    context: &Context,
) -> Result<Elimination> {
    heading!(trace, "Gauss-Jordan elimination");
    show(&rows, unknowns, &vec![false; rows.len()], trace);
    let (mut columns, mut pivots) = (Vec::new(), Vec::new());
    for (column, unknown) in unknowns.iter().enumerate() {
        let rank = columns.len();
        let candidates = (rank..rows.len()).filter(|&row| !rows[row][column].is_zero());
        // A constant pivot puts no condition on the parameters.
        let Some(found) = candidates.min_by_key(|&row| rows[row][column].as_constant().is_none()) else {
            note!(trace, "No row is left that holds ${}$, so it is free.", unknown);
            continue;
        };
        let row = rows.remove(found);
        let pivot = row[column].clone();
        let row = row.iter().map(|entry| entry.divide(&pivot, context)).collect::<Result<Vec<_>>>()?;
        let mut changed = Vec::new();
        for other in &mut rows {
            let factor = other[column].clone();
            changed.push(!factor.is_zero());
            for (entry, above) in other.iter_mut().zip(&row).filter(|(_, above)| !above.is_zero()) {
                context.poll()?;
                *entry = entry.subtract(&factor.multiply(above, context)?, context)?;
            }
        }
        rows.insert(rank, row);
        changed.insert(rank, pivot != 1.into());
        if found != rank {
            note!(trace, "Move row {} up to be row {}.", found + 1, rank + 1);
        }
        if changed[rank] {
            note!(trace, "Divide row {} by ${}$.", rank + 1, &pivot);
        }
        note!(trace, "Clear ${}$ from the other rows with row {}.", unknown, rank + 1);
        show(&rows, unknowns, &changed, trace);
        columns.push(column);
        pivots.push(pivot);
    }
    let mut values: Vec<Value> = unknowns.iter().map(Value::from).collect();
    for (row, &column) in rows.iter().zip(&columns) {
        let mut value = row[unknowns.len()].clone();
        for free in (column + 1..unknowns.len()).filter(|&free| !row[free].is_zero()) {
            value = value.subtract(&row[free].multiply(&values[free], context)?, context)?;
        }
        values[column] = value;
    }
    let conditions = rows[columns.len()..].iter().map(|row| row[unknowns.len()].clone()).filter(|rest| !rest.is_zero());
    Ok(Elimination {
        values,
        is_family: columns.len() < unknowns.len(),
        minor: Value::product(pivots, context)?,
        conditions: conditions.collect(),
    })
}
