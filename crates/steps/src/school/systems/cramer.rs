//! Cramer's rule, on a largest minor that is not zero. The equations outside it are checked at the end.

use super::linear::{Linear, Row};
use super::name;
use crate::prelude::*;
use crate::textbook::polynomials::matrices::determinant_methods;

fn determinant(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Entry> {
    (determinant_methods(board, rows)?[0].run)(board, rows, trace)
}

fn show_determinant(
    system: &Linear,
    label: Line,
    rows: &[Vec<Entry>],
    reason: Line,
    trace: &mut Trace,
) -> Result<Entry> {
    let (board, mut table) = (system.board, trace.labelled_rows());
    table.bars.push(rows.len() + 1);
    for (index, row) in rows.iter().enumerate() {
        let is_middle = index == (rows.len() - 1) / 2;
        let [start, end] =
            if is_middle { [formula!("{} =", label.clone()), reason.clone()] } else { [Line::blank(), Line::blank()] };
        table.labelled(start, row.iter().map(|entry| Line::from(board.show(entry))).chain([end]));
    }
    trace.show(table);
    let product =
        |places: &[(usize, usize)]| Tree::product(places.iter().map(|&(row, at)| system.leaf(&rows[row][at])));
    let diagonal = |shift: usize, step: usize| product(&[0, 1, 2].map(|row| (row, (shift + step * row) % 3)));
    let expansion = match rows.len() {
        2 => product(&[(0, 0), (1, 1)]).minus(product(&[(0, 1), (1, 0)])),
        3 => {
            let (down, up) = ([0, 1, 2].map(|shift| diagonal(shift, 1)), [2, 0, 1].map(|shift| diagonal(shift, 2)));
            Tree::sum(down.into_iter().chain(up.map(Tree::negative)))
        }
        _ => {
            let value = trace.nested(|trace| determinant(board, rows, trace))?;
            step!(trace, "{} = {}", label, board.ask(&value));
            return Ok(value);
        }
    };
    let value = board.ring.entry(&expansion.value(board.context)?)?;
    step!(trace, "{} = {} = {}", label, expansion, board.ask(&value); "by-diagonals", size = rows.len());
    Ok(value)
}

fn minor(rows: &[Row], columns: &[usize]) -> Matrix<Entry> {
    rows.iter().map(|row| columns.iter().map(|&column| row.entries[column].clone()).collect()).collect()
}

/// The first equations whose left sides are independent, and the others.
fn independent(system: &Linear) -> Result<(Vec<Row>, Vec<Row>)> {
    let column = |&column: &usize| system.rows.iter().map(|row| row.entries[column].clone()).collect();
    let transposed = system.bound.iter().map(column).collect();
    let pivots =
        (crate::textbook::polynomials::matrices::GAUSS.run)(system.board, transposed, &mut Trace::off())?.pivots;
    let is_chosen = |row: &Row| pivots.iter().any(|&pivot| system.rows[pivot].number == row.number);
    Ok(system.rows.iter().cloned().partition(is_chosen))
}

pub fn solve(system: &mut Linear, trace: &mut Trace) -> Result<Option<Vec<Entry>>> {
    let (board, bound, count) = (system.board, system.bound.clone(), system.unknowns.len());
    system.arrange(trace)?;
    if !system.is_consistent(trace) {
        return Ok(None);
    }
    let mut values = system.unknowns.clone();
    if bound.is_empty() {
        system.name_free_unknowns(trace);
        return Ok(Some(values));
    }
    note!(trace, "by-cramer");
    let (rows, others) = independent(system)?;
    if system.rows.len() == count && bound.len() < count {
        let all = minor(&system.rows, &Vec::from_iter(0..count));
        show_determinant(system, formula!("D"), &all, words!("of-the-coefficients"), trace)?;
    }
    if !others.is_empty() || bound.len() < count {
        let equations = Hole::joined(rows.iter().map(|row| name(row.number)), ", ");
        let unknowns = Hole::joined(bound.iter().map(|&column| system.unknown(column)), ", ");
        note!(trace, "cramer-on-minor", equations, unknowns);
    }
    let mut free = values.clone();
    bound.iter().for_each(|&column| free[column] = board.ring.zero());
    let rights = rows.iter().map(|row| board.subtract(system.right_side(row), &system.evaluate(row, &free)?));
    let (rights, matrix) = (rights.collect::<Result<Vec<_>>>()?, minor(&rows, &bound));
    let whole = show_determinant(system, formula!("D"), &matrix, words!("of-the-coefficients"), trace)?;
    let mut parts = Vec::new();
    for (place, &column) in bound.iter().enumerate() {
        let (mut replaced, unknown) = (matrix.clone(), &system.unknown(column));
        replaced.iter_mut().zip(&rights).for_each(|(row, right)| row[place] = right.clone());
        let (label, reason) = (formula!("D_{}", place + 1), words!("right-sides-in-column", unknown));
        parts.push(show_determinant(system, label, &replaced, reason, trace)?);
    }
    for ((&column, part), place) in bound.iter().zip(&parts).zip(1usize..) {
        values[column] = system.divide(part, &whole)?;
        let quotient = Tree::Quotient(system.leaf(part).into(), system.leaf(&whole).into());
        step!(trace, "{} = D_{}/D = {} = {}", system.unknown(column), place, quotient, board.ask(&values[column]));
    }
    for row in &others {
        let (left, right) = (system.evaluate(row, &values)?, system.right_side(row));
        step!(trace, "{} = {}", system.left_side(row, &values), board.ask(&left);
            "left-side-should-be", equation = name(row.number), right = board.show(right));
        if !system.holds(row.number, &board.subtract(right, &left)?, trace) {
            return Ok(None);
        }
    }
    system.name_free_unknowns(trace);
    Ok(Some(values))
}
