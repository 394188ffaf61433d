//! The adjugate and the characteristic polynomial, from their definitions.
//! Source: schoolbook.
//! Cost: n² determinants of size n − 1; and one determinant with a variable in it.

use algebra::linear;

use crate::prelude::*;
use crate::textbook::polynomials::matrices::determinant_methods;

/// The largest matrix for which these are set by hand.
pub const HAND_SIZE: usize = 5;

/// Without this row and this column.
pub fn minor(rows: &[Vec<Entry>], row: usize, column: usize) -> Matrix<Entry> {
    rows[..row].iter().chain(&rows[row + 1..]).map(|row| [&row[..column], &row[column + 1..]].concat()).collect()
}

pub fn adjugate(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Matrix<Entry>> {
    let (ring, size) = (&board.ring, rows.len());
    note!(trace, "adjugate-rule", size);
    let mut adjugate = rows.to_vec();
    for (row, column) in (0..size).flat_map(|row| (0..size).map(move |column| (row, column))) {
        let (minor, is_negative) = (minor(rows, row, column), (row + column) % 2 == 1);
        let value = linear::determinant(ring, &minor, board.context)?;
        adjugate[column][row] = if is_negative { ring.negate(&value) } else { value };
        if (3..=HAND_SIZE).contains(&size) {
            step!(
                trace,
                if is_negative { "C_({}{}) = -det({}) = {}" } else { "C_({}{}) = det({}) = {}" },
                row + 1,
                column + 1,
                ring.matrix(&minor),
                board.ask(&adjugate[column][row])
            );
        }
    }
    let (mut table, is_new) = (trace.matrix(), !(3..=HAND_SIZE).contains(&size));
    let cell = |entry| if is_new { board.ask(entry).into() } else { board.show(entry).into() };
    adjugate.iter().for_each(|row| table.push(row.iter().map(cell).collect()));
    trace.show(table);
    Ok(adjugate)
}

/// No entry holds the variable.
pub fn characteristic_polynomial(
    matrix: &Value,
    space: &Space,
    variable: &Symbol,
    context: &Context,
    trace: &mut Trace,
) -> Result<Value> {
    let board = Board::entries(
        &Space::new(space.domain.clone(), [&space.variables[..], std::slice::from_ref(variable)].concat()),
        context,
    );
    let (unknown, mut rows) = (board.ring.entry(&variable.into())?, Vec::new());
    for (row, index) in matrix.rows().into_iter().zip(0..) {
        let mut row: Vec<_> = board.ring.entries(row)?.iter().map(|entry| board.ring.negate(entry)).collect();
        row[index] = board.add(&row[index], &unknown)?;
        rows.push(row);
    }
    note!(trace, "characteristic-rule", variable);
    super::arithmetic::show(
        &board.ring.matrix(&rows),
        &|entry, i, j| if i == j { ask(entry).into() } else { entry.into() },
        trace,
    );
    let methods =
        preferring(if rows.len() == 3 { "sarrus" } else { "cofactors" }, &determinant_methods(&board, &rows)?);
    Ok(board.show(&(methods[0].run)(&board, &rows, trace)?))
}
