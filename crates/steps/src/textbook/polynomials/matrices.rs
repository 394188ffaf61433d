//! Row operations, and determinants by them or by cofactors.
//! Source: schoolbook: Gauss–Jordan elimination, and Laplace's expansion.
//! Cost: O(n³) field operations by rows for size n, and O(n!) by cofactors.

use algebra::field::is_field;
use algebra::linear::{self, Echelon};

use super::formulas;
use crate::prelude::*;
use crate::textbook::elimination::{Clearing, Elimination, Pivoting};
use crate::textbook::matrices::{bareiss, invariants};

/// An expansion by cofactors takes n! products.
const MAX_EXPANDED_SIZE: usize = 10;
/// Up to this size, cofactors are the better way to a determinant with parameters.
const SMALL_SIZE: usize = 4;

type Determinant = fn(&EntryBoard, &[Vec<Entry>], &mut Trace) -> Result<Entry>;
type Reduce = fn(&EntryBoard, Matrix<Entry>, &mut Trace) -> Result<Echelon<Entry>>;
type Invert = fn(&EntryBoard, &[Vec<Entry>], &mut Trace) -> Result<Option<Matrix<Entry>>>;

pub const GAUSS: Method<Reduce> = Method::new("gauss", key!("method-row-operations"), rref);
pub const INVERSES: [Method<Invert>; 2] = [
    Method::new(GAUSS.name, key!("method-gauss-inverse"), inverse),
    Method::new("adjugate", key!("method-adjugate"), formulas::by_adjugate),
];
pub const DETERMINANTS: [Method<Determinant>; 4] = [
    GAUSS.running(triangulate),
    COFACTORS,
    Method::new("sarrus", key!("method-sarrus"), formulas::sarrus),
    Method::new(bareiss::NAME, key!("method-bareiss"), bareiss::determinant),
];
const COFACTORS: Method<Determinant> = Method::new("cofactors", key!("method-laplace"), expand);
/// The other name of the expansion.
pub const LAPLACE: Method<Determinant> = Method::new("laplace", key!("method-same-as-cofactors"), expand);

type Rows<'a, 'f> = Elimination<'a, FunctionField<'f>>;

fn start<'a>(board: &'a EntryBoard, rows: Matrix<Entry>, columns: usize, trace: &mut Trace) -> Result<Rows<'a, 'a>> {
    let (height, width) = (rows.len() as f64, linear::width(&rows) as f64);
    let words = 1.0 + rows.iter().flatten().map(Entry::bits).max().unwrap_or(0) as f64 * height.min(width) / 64.0;
    let cost = if board.ring.domain.is_finite() { 1.0 } else { 4.0 * words } + if trace.is_on() { 500.0 } else { 0.0 };
    check_products(height * width * height.min(width) * cost, GAUSS.name)?;
    let matrix = Elimination { board, rows, columns, headers: Vec::new() };
    show(&matrix, Vec::new(), trace);
    Ok(matrix)
}

/// Beside each changed row stands its operation, and its entries are asked for.
fn show(matrix: &Rows, operations: Vec<Option<Line>>, trace: &mut Trace) {
    let remark = |(operation, row): (Option<Line>, usize)| Some(words!("row-operation", row, operation = operation?));
    let remarks: Vec<_> = operations.into_iter().zip(1..).map(remark).collect();
    matrix.show(&|row, _| remarks.get(row).is_some_and(Option::is_some), &remarks, trace);
}

/// The row from `top` down with the best pivot: a constant unit, else a function, else a zero divisor.
fn pivot_row(matrix: &Rows, top: usize, column: usize) -> Result<Option<usize>> {
    let mut ranked = Vec::new();
    for row in matrix.candidates(top, column) {
        match matrix.rows[row][column].as_constant() {
            Some(constant) if matrix.board.ring.domain.try_inverse(constant, matrix.board.context)?.is_some() => {
                return Ok(Some(row));
            }
            constant => ranked.push((constant.is_some(), row)),
        }
    }
    Ok(ranked.into_iter().min().map(|(_, row)| row))
}

/// Where a column of residues has no unit, runs Euclid's algorithm on it until it has one or a single entry.
fn seek_unit(matrix: &mut Rows, top: usize, column: usize, trace: &mut Trace) -> Result<()> {
    let (board, field) = (matrix.board, &matrix.board.ring);
    while let Some(row) = pivot_row(matrix, top, column)?
        && field.try_inverse(&matrix.rows[row][column], board.context)?.is_none()
    {
        board.context.poll()?;
        let residue = |row: usize| Some((matrix.rows[row][column].as_constant()?.to_integer()?.into_owned(), row));
        let mut residues: Vec<_> = matrix.candidates(top, column).filter_map(residue).collect();
        residues.order();
        let Some(((least, source), others @ [_, ..])) = residues.split_first() else { break };
        note!(trace, "column-without-unit", column = column + 1, least);
        let (source_row, mut operations) = (matrix.rows[*source].clone(), vec![None; matrix.rows.len()]);
        for (residue, row) in others {
            let quotient = field.integer(&(residue / least).into());
            board.add_scaled(&mut matrix.rows[*row], &source_row, &field.negate(&quotient))?;
            operations[*row] = Some(subtraction(board, row + 1, &quotient, source + 1));
        }
        show(matrix, operations, trace);
    }
    Ok(())
}

/// Names each operation as R₂ ← R₂ − 3·R₁.
#[derive(Default)]
struct RowOperations {
    /// It goes only as far as a triangle.
    is_triangular: bool,
    swaps: usize,
    has_swapped: bool,
}

impl<'f> Pivoting<FunctionField<'f>> for RowOperations {
    fn pivot(
        &mut self,
        matrix: &mut Rows<'_, 'f>,
        top: usize,
        column: usize,
        trace: &mut Trace,
    ) -> Result<Option<Entry>> {
        seek_unit(matrix, top, column, trace)?;
        let Some(found) = pivot_row(matrix, top, column)? else {
            if top < matrix.rows.len() {
                note!(trace, "column-without-pivot", column = column + 1);
            }
            return Ok(None);
        };
        let (board, pivot) = (matrix.board, matrix.rows[found][column].clone());
        let is_clear = self.is_triangular && matrix.candidates(top, column).count() == 1;
        self.has_swapped = found != top;
        if self.has_swapped || !is_clear {
            heading!(trace, "column-pivot", column = column + 1, pivot = board.show(&pivot));
            if pivot.as_constant().is_none() {
                note!(trace, "pivot-not-zero", pivot = board.show(&pivot));
            }
        }
        if self.has_swapped {
            note!(trace, "exchange-rows", first = top + 1, second = found + 1);
            matrix.rows.swap(top, found);
            self.swaps += 1;
        }
        if is_clear { Ok(Some(board.ring.one())) } else { board.reciprocal(&pivot).map(Some) }
    }

    fn explain(&mut self, matrix: &Rows<'_, 'f>, clearing: Clearing<Entry>, trace: &mut Trace) {
        if !trace.is_on() {
            return;
        }
        let (board, top) = (matrix.board, clearing.top);
        let operation = |(multiple, row): (Option<Entry>, _)| Some(subtraction(board, row, &multiple?, top + 1));
        let mut operations: Vec<_> = clearing.multiples.into_iter().zip(1..).map(operation).collect();
        if !self.is_triangular && !board.ring.is_one(&clearing.pivot) {
            note!(trace, "scale-and-clear", row = top + 1);
            operations[top] = Some(formula!("{}·R_{}", board.show(&clearing.inverse), top + 1));
        }
        if self.has_swapped || operations.iter().any(Option::is_some) {
            show(matrix, operations, trace);
        }
    }
}

/// R_row − factor·R_pivot, with the signs merged.
pub(crate) fn subtraction<R: Written>(board: &Board<R>, row: usize, factor: &R::Element, pivot: usize) -> Line {
    move_of(board, formula!("R_{}", row), factor, formula!("R_{}", pivot))
}

/// The same for any two rows or columns.
pub(crate) fn move_of<R: Written>(board: &Board<R>, target: Line, factor: &R::Element, source: Line) -> Line {
    let is_negative = board.show(factor).as_rational().is_some_and(|rational| *rational < 0);
    let size = if is_negative { board.ring.negate(factor) } else { factor.clone() };
    let multiple = if board.ring.is_one(&size) { source } else { formula!("{}·{}", board.show(&size), source) };
    if is_negative { formula!("{} + {}", target, multiple) } else { formula!("{} - {}", target, multiple) }
}

fn rref(board: &EntryBoard, rows: Matrix<Entry>, trace: &mut Trace) -> Result<Echelon<Entry>> {
    let columns = linear::width(&rows);
    let mut matrix = start(board, rows, columns, trace)?;
    Ok(Echelon { pivots: matrix.reduce(&mut RowOperations::default(), trace)?, rows: matrix.rows })
}

/// `None` when a column has no pivot.
fn inverse(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Option<Matrix<Entry>>> {
    note!(trace, "inverse-by-row-operations");
    let size = rows.len();
    let mut matrix = start(board, linear::augmented(&board.ring, rows), size, trace)?;
    let rank = matrix.reduce(&mut RowOperations::default(), trace)?.len();
    Ok((rank == size).then(|| matrix.rows.into_iter().map(|mut row| row.split_off(size)).collect()))
}

/// Those that suit a square matrix, with the shortest first.
pub fn inverse_methods(size: usize) -> Vec<Method<Invert>> {
    let methods = &INVERSES[..if size <= formulas::MAX_ADJUGATE_SIZE { 2 } else { 1 }];
    preferring(INVERSES[usize::from(size == 2)].name, methods)
}

/// Those that suit the matrix, with the shortest first.
pub fn determinant_methods(board: &EntryBoard, rows: &[Vec<Entry>]) -> Result<Vec<Method<Determinant>>> {
    let has_parameters = rows.iter().flatten().any(|entry| entry.as_constant().is_none());
    let eliminates =
        !has_parameters && board.ring.domain.extension().is_none() || is_field(&board.ring.domain, board.context)?;
    let expands = rows.len() <= 2 || has_parameters && rows.len() <= SMALL_SIZE || !eliminates;
    let cancels = field::is_field(&board.ring.domain, board.context)?;
    let suits = |method: &Method<Determinant>| match method.name {
        "sarrus" => rows.len() == 3,
        name => name != bareiss::NAME || cancels,
    };
    let first = if rows.len() == 3 {
        "sarrus"
    } else if expands {
        COFACTORS.name
    } else {
        GAUSS.name
    };
    Ok(preferring(first, &Vec::from_iter(DETERMINANTS.into_iter().filter(suits))))
}

fn triangulate(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Entry> {
    let size = rows.len();
    note!(trace, "determinant-row-operations");
    let mut matrix = start(board, rows.to_vec(), size, trace)?;
    let mut operations = RowOperations { is_triangular: true, ..RowOperations::default() };
    for column in 0..size {
        if !matrix.clear([column, column], false, &mut operations, trace)? {
            note!(trace, "determinant-zero");
            return Ok(board.ring.zero());
        }
    }
    let sign = (operations.swaps % 2 == 1).then(|| board.ring.small(-1));
    let factors: Vec<_> =
        sign.iter().cloned().chain((0..size).map(|index| matrix.rows[index][index].clone())).collect();
    let product = factors.iter().try_fold(board.ring.one(), |product, factor| board.multiply(&product, factor))?;
    step!(trace, "det = {} = {}", Hole::joined(factors.iter().map(|factor| board.show(factor)), "·"), board.ask(&product);
        if sign.is_some() { words!("diagonal-with-sign") } else { words!("product-of-diagonal") });
    Ok(product)
}

/// Along the row with the most zeros, or a column with more.
fn expand(board: &EntryBoard, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Entry> {
    if rows.len() > MAX_EXPANDED_SIZE {
        return Err(too_many_products(COFACTORS.name));
    }
    board.context.poll()?;
    if rows.len() < 2 {
        let value = rows.first().map_or_else(|| board.ring.one(), |row| row[0].clone());
        step!(trace, "det = {}", board.ask(&value); "product-of-diagonal");
        return Ok(value);
    }
    if let [top, bottom] = rows {
        let value = board.subtract(&board.multiply(&top[0], &bottom[1])?, &board.multiply(&top[1], &bottom[0])?)?;
        step!(trace, "{}·{} - {}·{} = {}", board.show(&top[0]), board.show(&bottom[1]), board.show(&top[1]),
            board.show(&bottom[0]), board.ask(&value); "diagonals-difference");
        return Ok(value);
    }
    let nonzero = |row: &usize| rows[*row].iter().filter(|entry| !board.ring.is_zero(entry)).count();
    let Some(along) = (0..rows.len()).min_by_key(nonzero) else { return Ok(board.ring.one()) };
    let in_column = |column: &usize| rows.iter().filter(|row| !board.ring.is_zero(&row[*column])).count();
    let down = (0..rows.len()).min_by_key(in_column).filter(|column| in_column(column) < nonzero(&along));
    match down {
        Some(column) => note!(trace, "expand-along-column", column = column + 1),
        None => note!(trace, "laplace-expand", row = along + 1),
    }
    let (mut sum, mut terms) = (board.ring.zero(), Vec::new());
    for place in 0..rows.len() {
        let (row, column) = down.map_or((along, place), |column| (place, column));
        let (entry, minor) = (&rows[row][column], invariants::minor(rows, row, column));
        if board.ring.is_zero(entry) {
            continue;
        }
        let (value, is_negative) = (trace.nested(|trace| expand(board, &minor, trace))?, (row + column) % 2 == 1);
        let cofactor = if is_negative { board.ring.negate(&value) } else { value };
        step!(trace, if is_negative { "C_{} = -det({}) = {}" } else { "C_{} = det({}) = {}" }, place + 1, board.ring.matrix(&minor),
            board.ask(&cofactor); "laplace-cofactor");
        terms.extend(trace.is_on().then(|| formula!("{}·C_{}", board.show(entry), place + 1)));
        board.ring.try_add_product(&mut sum, entry, &cofactor, board.context)?;
    }
    if !terms.is_empty() {
        step!(trace, "{} = {}", Hole::joined(terms, " + "), board.ask(&sum); "laplace-sum");
    }
    Ok(sum)
}
