//! Gauss–Jordan elimination on linear equations whose coefficients hold parameters.
//! Source: schoolbook.
//! Cost: O(m·n·r) operations on rational functions, for m equations of rank r in n unknowns.

use crate::prelude::*;
use crate::textbook::elimination::{Clearing, Elimination, Pivoting};

pub struct GeneralSolution {
    /// Each unknown in terms of the free ones, which stand for themselves.
    pub values: Vec<Value>,
    pub is_family: bool,
    /// The product of the pivots. The values hold wherever it is not zero.
    pub minor: Value,
    /// What is left of the equations that lost all their unknowns, where that is not zero.
    pub conditions: Vec<Value>,
}

/// Keeps the equations in their order, and asks for the right sides.
struct Equations<'a> {
    unknowns: &'a [Symbol],
    pivots: Vec<Value>,
}

impl<'f> Pivoting<FunctionField<'f>> for Equations<'_> {
    fn pivot(
        &mut self,
        matrix: &mut Elimination<FunctionField<'f>>,
        top: usize,
        column: usize,
        trace: &mut Trace,
    ) -> Result<Option<Entry>> {
        // A constant pivot puts no condition on the parameters.
        let is_function = |row: &usize| matrix.rows[*row][column].as_constant().is_none();
        let Some(found) = matrix.candidates(top, column).min_by_key(is_function) else {
            note!(trace, "unknown-is-free", unknown = &self.unknowns[column]);
            return Ok(None);
        };
        if found != top {
            note!(trace, "move-row-up", from = found + 1, to = top + 1);
            matrix.rows[top..=found].rotate_right(1);
        }
        matrix.board.reciprocal(&matrix.rows[top][column]).map(Some)
    }

    fn explain(&mut self, matrix: &Elimination<FunctionField<'f>>, clearing: Clearing<Entry>, trace: &mut Trace) {
        let (top, pivot) = (clearing.top, matrix.board.show(&clearing.pivot));
        let is_divided = pivot != 1.into();
        if is_divided {
            note!(trace, "divide-row", row = top + 1, &pivot);
        }
        note!(trace, "clear-unknown", unknown = &self.unknowns[clearing.column], row = top + 1);
        let has_changed = |row: usize| clearing.multiples[row].is_some() || row == top && is_divided;
        matrix.show(&|row, column| column == matrix.columns && has_changed(row), &[], trace);
        self.pivots.push(pivot);
    }
}

/// Each row holds the coefficients of the unknowns, and then the right side.
pub fn eliminate(
    board: &EntryBoard,
    rows: Vec<Vec<Entry>>,
    unknowns: &[Symbol],
    trace: &mut Trace,
) -> Result<GeneralSolution> {
    let (count, context) = (unknowns.len(), board.context);
    heading!(trace, "gauss-jordan");
    let headers = unknowns.iter().map(Line::from).chain([formula!("=")]).collect();
    let mut matrix = Elimination { board, rows, columns: count, headers };
    matrix.show(&|_, _| false, &[], trace);
    let mut equations = Equations { unknowns, pivots: Vec::new() };
    let columns = matrix.reduce(&mut equations, trace)?;
    let mut values: Vec<Value> = unknowns.iter().map(Value::from).collect();
    for (row, &column) in matrix.rows.iter().zip(&columns) {
        let mut value = board.show(&row[count]);
        for free in (column + 1..count).filter(|&free| !board.ring.is_zero(&row[free])) {
            value = value.subtract(&board.show(&row[free]).multiply(&values[free], context)?, context)?;
        }
        values[column] = value;
    }
    let conditions = matrix.candidates(columns.len(), count).map(|row| board.show(&matrix.rows[row][count])).collect();
    Ok(GeneralSolution {
        values,
        is_family: columns.len() < count,
        minor: Value::product(equations.pivots, context)?,
        conditions,
    })
}
