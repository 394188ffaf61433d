//! The Hermite normal form over Z and K\[x\], by Euclid's algorithm on each column.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §2.4.2.
//! Cost: O(m·n) ring operations for each division, on entries whose growth is not bounded.

use algebra::linear;

use crate::prelude::*;
use crate::textbook::elimination::Elimination;

/// Past these sizes the entries grow too fast for the board.
const MAX_ROWS: usize = 6;
const MAX_ENTRY_SIZE: usize = 32;

/// Whether [`hermite`] is short on this matrix. If not, the trace names the method that runs in its place.
pub fn is_short<R: Measured>(rows: &[Vec<R::Element>], trace: &mut Trace) -> bool {
    let is_short = rows.len() <= MAX_ROWS && rows.iter().flatten().all(|entry| R::size(entry) <= MAX_ENTRY_SIZE);
    if !is_short {
        beyond_hand(words!("by-kannan-bachem"), trace);
    }
    is_short
}

/// The form of the whole matrix. A bar stands before the column `bar`.
pub fn hermite<R: Measured>(
    board: &Board<R>,
    rows: Matrix<R::Element>,
    bar: usize,
    trace: &mut Trace,
) -> Result<Matrix<R::Element>> {
    let (ring, width, mut top) = (&board.ring, linear::width(&rows), 0);
    let mut matrix = Elimination { board, rows, columns: bar, headers: Vec::new() };
    note!(trace, "hermite-rule");
    matrix.show(&|_, _| false, &[], trace);
    for column in 0..width {
        while let Some(least) =
            matrix.candidates(top, column).min_by_key(|&row| magnitude(board, &matrix.rows[row][column]))
        {
            board.context.poll()?;
            let others: Vec<_> = matrix.candidates(top, column).filter(|&row| row != least).collect();
            if !others.is_empty() {
                reduce(&mut matrix, &others, [least, column], trace)?;
                continue;
            }
            let unit = ring.normalizing_unit(&matrix.rows[least][column], board.context)?;
            if least != top {
                note!(trace, "exchange-two-rows", first = top + 1, second = least + 1);
                matrix.rows.swap(top, least);
            }
            if !ring.is_one(&unit) {
                note!(trace, "multiply-row-by-unit", row = top + 1, unit = board.show(&unit));
                matrix.rows[top] = board.scaled(&matrix.rows[top], &unit)?;
            }
            if least != top || !ring.is_one(&unit) {
                matrix.show(&|_, _| false, &[], trace);
            }
            reduce(&mut matrix, &Vec::from_iter(0..top), [top, column], trace)?;
            top += 1;
            break;
        }
    }
    Ok(matrix.rows)
}

/// What a remainder by the entry is less in.
pub(crate) fn magnitude<R: Measured>(board: &Board<R>, entry: &R::Element) -> Integer {
    let integer = board.is_integers().then(|| board.show(entry));
    integer.as_ref().and_then(Value::as_integer).map_or_else(|| R::size(entry).into(), |n| n.into_owned().abs())
}

/// Leaves in each of these rows its remainder by the entry at `source` and `column`.
fn reduce<R: Measured>(
    matrix: &mut Elimination<R>,
    targets: &[usize],
    [source, column]: [usize; 2],
    trace: &mut Trace,
) -> Result<()> {
    let (board, divisor, mut remarks) = (matrix.board, matrix.rows[source].clone(), vec![None; matrix.rows.len()]);
    for &row in targets {
        let quotient = board.quotient(&matrix.rows[row][column], &divisor[column])?;
        if !board.ring.is_zero(&quotient) {
            board.add_scaled(&mut matrix.rows[row], &divisor, &board.ring.negate(&quotient))?;
            let operation = super::matrices::subtraction(board, row + 1, &quotient, source + 1);
            remarks[row] = Some(words!("row-operation", row = row + 1, operation));
        }
    }
    if remarks.iter().any(Option::is_some) {
        note!(trace, "reduce-column-by", column = column + 1, divisor = board.show(&divisor[column]));
        matrix.show(&|row, _| remarks[row].is_some(), &remarks, trace);
    }
    Ok(())
}
