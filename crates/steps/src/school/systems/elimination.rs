//! Elimination: multiples of two equations are added so that an unknown cancels. Gauss's method does the same on the
//! matrix, column by column. Whole coefficients stay whole.

use super::linear::{Linear, Row};
use super::name;
use crate::prelude::*;
use crate::textbook::Elimination;

/// own·row + other·pivot.
struct Combination {
    own: Entry,
    other: Entry,
    entries: Vec<Entry>,
}

impl Combination {
    /// With the least multipliers that cancel the column, of which the first is positive.
    fn of(system: &Linear, row: &Row, pivot: &Row, column: usize) -> Result<Self> {
        let board = system.board;
        let ratio = board.show(&board.divide_by_unit(&row.entries[column], &pivot.entries[column])?);
        let parts = match ratio.as_rational() {
            Some(ratio) => [ratio.numer().into(), ratio.denom().into()],
            None => ratio.fraction_parts(),
        };
        let (other, own) = (board.ring.negate(&board.ring.entry(&parts[0])?), board.ring.entry(&parts[1])?);
        let mut entries = board.scaled(&row.entries, &own)?;
        board.add_scaled(&mut entries, &pivot.entries, &other)?;
        Ok(Self { own, other, entries })
    }

    /// 2·first − 3·second.
    fn written(&self, system: &Linear, first: Line, second: Line) -> Line {
        let (board, ring) = (system.board, &system.board.ring);
        let times = |factor: &Entry, line| {
            if ring.is_one(factor) { line } else { formula!("{}·{}", board.show(factor), line) }
        };
        let is_added =
            ring.is_one(&self.other) || board.show(&self.other).as_rational().is_some_and(|other| *other > 0);
        match is_added {
            true => formula!("{} + {}", times(&self.own, first), times(&self.other, second)),
            false => formula!("{} - {}", times(&self.own, first), times(&ring.negate(&self.other), second)),
        }
    }
}

/// The row with the simplest entry in the column.
fn pivot(system: &Linear, rows: &[Row], column: usize) -> Option<usize> {
    let candidates = (0..rows.len()).filter(|&index| !system.board.ring.is_zero(&rows[index].entries[column]));
    candidates.min_by_key(|&index| system.awkwardness(&rows[index].entries[column]))
}

/// A common factor of whole entries, where a further step would make them grow.
fn surplus(system: &Linear, entries: &[Entry]) -> Option<Entry> {
    let unknowns = entries[..entries.len() - 1].iter().filter(|entry| !system.board.ring.is_zero(entry)).count();
    system.content(entries).filter(|content| unknowns > 1 && !system.board.ring.is_one(content))
}

/// The pivot and the unknown that take the fewest and smallest multiplications.
fn choose(system: &Linear) -> Result<Option<(usize, usize)>> {
    let mut choices = Vec::new();
    for &column in &system.bound {
        let Some(index) = pivot(system, &system.rows, column) else { continue };
        let (source, mut multipliers) = (&system.rows[index], Vec::new());
        for row in system.rows.iter().filter(|row| row.number != source.number) {
            if !system.board.ring.is_zero(&row.entries[column]) {
                let Combination { own, other, .. } = Combination::of(system, row, source, column)?;
                multipliers.extend([own, other]);
            }
        }
        let has_letters = source.entries[column].as_constant().is_none();
        let products = multipliers.iter().filter(|multiplier| !system.is_unit(multiplier)).count();
        let largest = multipliers.iter().map(|multiplier| system.awkwardness(multiplier)).max();
        let is_negative = |multiplier: &Entry| system.board.show(multiplier).as_rational().is_some_and(|by| *by < 0);
        let subtractions = multipliers.iter().filter(|multiplier| is_negative(multiplier)).count();
        choices.push(((has_letters, products, largest, subtractions), index, column));
    }
    Ok(choices.into_iter().min_by(|a, b| a.0.cmp(&b.0)).map(|(_, index, column)| (index, column)))
}

fn eliminate(system: &mut Linear, row: &Row, source: &Row, column: usize, trace: &mut Trace) -> Result<Row> {
    let (board, combination) = (system.board, Combination::of(system, row, source, column)?);
    let is_added = board.show(&combination.other).as_rational().is_some_and(|other| *other > 0);
    let size = if is_added { combination.other.clone() } else { board.ring.negate(&combination.other) };
    for (row, factor) in [(row, &combination.own), (source, &size)].into_iter().filter(|(_, by)| !system.is_unit(by)) {
        let multiple = Row { entries: board.scaled(&row.entries, factor)?, ..row.clone() };
        let (left, right) = (system.left_side(&multiple, &system.unknowns), system.leaf(system.right_side(&multiple)));
        step!(trace, "{} = {}", left, right; formula!("{}·{}", board.show(factor), name(row.number)));
    }
    let reason = combination.written(system, name(row.number), name(source.number));
    let mut row = system.row(combination.entries);
    system.write(&row, reason, trace)?;
    if let Some(divisor) = surplus(system, &row.entries) {
        let reason = words!("equation-divided", equation = name(row.number), divisor = board.show(&divisor));
        row = system.row(board.scaled(&row.entries, &board.reciprocal(&divisor)?)?);
        system.write(&row, reason, trace)?;
    }
    Ok(row)
}

pub fn solve(system: &mut Linear, trace: &mut Trace) -> Result<Option<Vec<Entry>>> {
    system.arrange(trace)?;
    note!(trace, "by-elimination");
    let mut triangle = Vec::new();
    while system.is_consistent(trace) {
        let Some((index, column)) = choose(system)? else { return system.go_back(&triangle, trace) };
        let source = system.rows.remove(index);
        let has_unknown = |&index: &usize| !system.board.ring.is_zero(&system.rows[index].entries[column]);
        let others: Vec<_> = (0..system.rows.len()).filter(has_unknown).collect();
        if !others.is_empty() {
            heading!(trace, "eliminate-unknown", unknown = system.unknown(column));
        }
        for index in others {
            system.rows[index] = eliminate(system, &system.rows[index].clone(), &source, column, trace)?;
        }
        triangle.push((source, column));
    }
    Ok(None)
}

/// Beside each row that has changed stands its operation, and its entries are asked for.
fn show_matrix(system: &Linear, operations: Vec<Option<Line>>, trace: &mut Trace) {
    if !trace.is_on() {
        return;
    }
    let columns = system.unknowns.len();
    let headers = (0..columns).map(|column| system.unknown(column).into()).chain([formula!("=")]).collect();
    let rows = system.rows.iter().map(|row| row.entries.clone()).collect();
    let remark = |(operation, row): (Option<Line>, usize)| Some(words!("row-operation", row, operation = operation?));
    let remarks: Vec<_> = operations.into_iter().zip(1..).map(remark).collect();
    let is_asked = |row: usize, _| remarks.get(row).is_some_and(Option::is_some);
    Elimination { board: system.board, rows, columns, headers }.show(&is_asked, &remarks, trace);
}

pub fn in_matrix(system: &mut Linear, trace: &mut Trace) -> Result<Option<Vec<Entry>>> {
    let (board, bound) = (system.board, system.bound.clone());
    system.arrange(trace)?;
    note!(trace, "by-gauss");
    show_matrix(system, Vec::new(), trace);
    let mut has_changed = vec![false; system.rows.len()];
    for (top, &column) in bound.iter().enumerate() {
        let best = top + pivot(system, &system.rows[top..], column).expect("a bound unknown has a pivot");
        // A smaller number is not worth an exchange, unless it is 1 or -1.
        let is_usable = system.rows[top].entries[column].as_constant().is_some_and(|entry| !entry.is_zero());
        let found = if is_usable && !system.is_unit(&system.rows[best].entries[column]) { top } else { best };
        let is_clear = system.rows[top + 1..].iter().all(|row| board.ring.is_zero(&row.entries[column]));
        if is_clear {
            continue;
        }
        heading!(trace, "eliminate-below-row", unknown = system.unknown(column), row = top + 1);
        if found != top {
            note!(trace, "exchange-rows", first = top + 1, second = found + 1);
            system.rows.swap(top, found);
            has_changed.swap(top, found);
        }
        let mut operations = vec![None; system.rows.len()];
        for index in top + 1..system.rows.len() {
            board.context.poll()?;
            if board.ring.is_zero(&system.rows[index].entries[column]) {
                continue;
            }
            let combination = Combination::of(system, &system.rows[index], &system.rows[top], column)?;
            let mut operation = combination.written(system, formula!("R_{}", index + 1), formula!("R_{}", top + 1));
            let mut entries = combination.entries;
            if let Some(divisor) = surplus(system, &entries) {
                entries = board.scaled(&entries, &board.reciprocal(&divisor)?)?;
                operation = formula!("({})/{}", operation, board.show(&divisor));
            }
            (system.rows[index].entries, operations[index], has_changed[index]) = (entries, Some(operation), true);
        }
        show_matrix(system, operations, trace);
    }
    heading!(trace, "rows-as-equations");
    for (index, has_changed) in has_changed.into_iter().enumerate() {
        if has_changed {
            system.rows[index] = system.row(system.rows[index].entries.clone());
        }
        let row = &system.rows[index];
        step!(trace, "{} = {}", &row.sides[0], &row.sides[1]; name(row.number));
    }
    if !system.is_consistent(trace) {
        return Ok(None);
    }
    let triangle: Vec<_> = system.rows.iter().cloned().zip(bound).collect();
    system.go_back(&triangle, trace)
}
