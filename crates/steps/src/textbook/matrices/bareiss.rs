//! A determinant by elimination without fractions.
//! Source: Bareiss (1968).
//! Cost: O(n³) ring operations, on entries that are minors of the matrix.

use crate::prelude::*;
use crate::textbook::elimination::Elimination;

pub const NAME: &str = "bareiss";

/// The ring has no zero divisors.
pub fn determinant(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Entry> {
    let (ring, size) = (&board.ring, rows.len());
    check_products((size as f64).powi(3) * if trace.is_on() { 500.0 } else { 10.0 }, NAME)?;
    let mut matrix = Elimination { board, rows: rows.to_vec(), columns: size, headers: Vec::new() };
    let (mut previous, mut is_negative) = (ring.one(), false);
    note!(trace, "bareiss-rule");
    matrix.show(&|_, _| false, &[], trace);
    for column in 0..size {
        let Some(found) = matrix.candidates(column, column).next() else {
            note!(trace, "column-without-pivot", column = column + 1);
            note!(trace, "determinant-zero");
            return Ok(ring.zero());
        };
        let (pivot, mut remarks) = (matrix.rows[found][column].clone(), vec![None; size]);
        if column + 1 < size {
            heading!(trace, "column-pivot", column = column + 1, pivot = board.show(&pivot));
        }
        if found != column {
            note!(trace, "exchange-rows", first = column + 1, second = found + 1);
            matrix.rows.swap(column, found);
            is_negative = !is_negative;
        }
        let (pivot_row, inverse) = (matrix.rows[column].clone(), board.reciprocal(&previous)?);
        for (index, row) in matrix.rows.iter_mut().enumerate().skip(column + 1) {
            board.context.poll()?;
            let (factor, mut next) = (row[column].clone(), board.scaled(row, &pivot)?);
            board.add_scaled(&mut next, &pivot_row, &ring.negate(&factor))?;
            *row = board.scaled(&next, &inverse)?;
            remarks[index] = trace.is_on().then(|| {
                let cross =
                    formula!("{}·R_{} - {}·R_{}", board.show(&pivot), index + 1, board.show(&factor), column + 1);
                let operation =
                    if ring.is_one(&previous) { cross } else { formula!("({})/{}", cross, board.show(&previous)) };
                words!("row-operation", row = index + 1, operation)
            });
        }
        if column + 1 < size {
            matrix.show(&|row, at| row > column && at > column, &remarks, trace);
        }
        previous = pivot;
    }
    let value = if is_negative { ring.negate(&previous) } else { previous };
    step!(trace, "det = {}", board.ask(&value); "bareiss-last-entry", is_negative);
    Ok(value)
}
