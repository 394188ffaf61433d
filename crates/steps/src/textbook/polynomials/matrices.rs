//! Row operations, and determinants by them or by cofactors.
//! Source: schoolbook: Gauss–Jordan elimination, and Laplace's expansion.
//! Cost: O(n³) field operations by rows for size n, and O(n!) by cofactors.

use algebra::extension::FiniteField;
use algebra::field::is_field;
use algebra::fraction::{FunctionField, RationalFunction};
use algebra::linear::{self, Echelon, Matrix};
use algebra::ring::Ring;
use kernel::error::Result;

use super::board::{check_work, too_slow};
use crate::trace::{Hole, Line, Trace, ask, formula, heading, note, step, words};
use crate::value::AsValues;

/// An expansion by cofactors takes n! products.
const MAX_EXPANDED_SIZE: usize = 10;
/// Up to this size, cofactors are the better way to a determinant with parameters.
const SMALL_SIZE: usize = 4;

/// A matrix under row operations.
struct Elimination<'a> {
    field: &'a FunctionField<'a>,
    rows: Matrix<RationalFunction>,
    /// Pivots are sought left of this column, and a bar stands before it.
    columns: usize,
    swaps: usize,
}

impl<'a> Elimination<'a> {
    fn start(
        field: &'a FunctionField,
        rows: Matrix<RationalFunction>,
        columns: usize,
        trace: &mut Trace,
    ) -> Result<Self> {
        let (height, width) = (rows.len() as f64, linear::width(&rows) as f64);
        let words = 1.0
            + rows.iter().flatten().map(RationalFunction::bits).max().unwrap_or(0) as f64 * height.min(width) / 64.0;
        let cost = if field.domain.is_finite() { 1.0 } else { 4.0 * words };
        check_work(height * width * height.min(width) * (cost + if trace.is_on() { 500.0 } else { 0.0 }), "gauss")?;
        let elimination = Self { field, rows, columns, swaps: 0 };
        elimination.show(&[], trace);
        Ok(elimination)
    }

    /// Beside each changed row stands its operation, and its entries are asked for.
    fn show(&self, operations: &[Option<Line>], trace: &mut Trace) {
        let mut table = trace.table(&[]);
        table.bars = if self.columns < linear::width(&self.rows) { vec![self.columns] } else { Vec::new() };
        for (index, row) in self.rows.iter().enumerate().filter(|_| trace.is_on()) {
            let operation = operations.get(index).cloned().flatten();
            let cell = |entry| {
                if operation.is_some() {
                    ask(self.field.value(entry)).into()
                } else {
                    Line::from(self.field.value(entry))
                }
            };
            table.push(
                row.iter()
                    .map(cell)
                    .chain(operation.clone().map(|operation| words!("$R_{} ← {}$", index + 1, operation)))
                    .collect(),
            );
        }
        trace.show(table);
    }

    /// The row from `top` down with the best pivot: a constant unit, else a function, else a zero divisor.
    fn pivot_row(&self, top: usize, column: usize) -> Option<usize> {
        let rank = |row: &usize| match &self.rows[*row][column] {
            RationalFunction::Constant(scalar) if self.field.domain.inverse(scalar).is_none() => 2,
            entry => usize::from(entry.as_constant().is_none()),
        };
        (top..self.rows.len()).filter(|&row| !self.field.is_zero(&self.rows[row][column])).min_by_key(rank)
    }

    /// Where a column of residues has no unit, runs Euclid's algorithm on it until it has one or a single entry.
    fn seek_unit(&mut self, top: usize, column: usize, trace: &mut Trace) -> Result<()> {
        let field = self.field;
        while let Some(row) = self.pivot_row(top, column)
            && field.try_inverse(&self.rows[row][column], field.context)?.is_none()
        {
            field.context.poll()?;
            let residue = |row: usize| Some((self.rows[row][column].as_constant()?.to_integer()?.into_owned(), row));
            let mut residues: Vec<_> = (top..self.rows.len()).filter_map(residue).filter(|(n, _)| *n != 0).collect();
            residues.sort();
            let Some(((least, source), others @ [_, ..])) = residues.split_first() else { break };
            note!(trace, "Column {} holds no unit, so reduce its entries by {}, as Euclid would.", column + 1, least);
            let (source_row, mut operations) = (self.rows[*source].clone(), vec![None; self.rows.len()]);
            for (residue, row) in others {
                let quotient = field.integer(&(residue / least).into());
                field.try_add_scaled(&mut self.rows[*row], &source_row, &field.negate(&quotient), field.context)?;
                operations[*row] = Some(subtraction(field, row + 1, &quotient, source + 1));
            }
            self.show(&operations, trace);
        }
        Ok(())
    }

    /// Clears the column below its pivot, or all of it with the pivot scaled to 1. False if it has no pivot.
    fn clear(&mut self, top: usize, column: usize, reduces: bool, trace: &mut Trace) -> Result<bool> {
        let field = self.field;
        self.seek_unit(top, column, trace)?;
        let Some(found) = self.pivot_row(top, column) else {
            note!(trace, "Column {} has no pivot.", column + 1);
            return Ok(false);
        };
        let pivot = self.rows[found][column].clone();
        if found == top && !reduces && self.rows[top + 1..].iter().all(|row| field.is_zero(&row[column])) {
            return Ok(true);
        }
        heading!(trace, "Column {}: the pivot is ${}$", column + 1, field.value(&pivot));
        if pivot.as_constant().is_none() {
            note!(trace, "This holds where ${} ≠ 0$.", field.value(&pivot));
        }
        if found != top {
            note!(trace, "Exchange the rows {} and {} first.", top + 1, found + 1);
            self.rows.swap(top, found);
            self.swaps += 1;
        }
        let is_alone = !reduces && self.rows[top + 1..].iter().all(|row| field.is_zero(&row[column]));
        let mut inverse = if is_alone { field.one() } else { field.reciprocal(&pivot, field.context)? };
        let mut operations = vec![None; self.rows.len()];
        if reduces && !field.is_one(&pivot) {
            note!(trace, "Scale row {} so that the pivot is 1, and clear the column with the new row.", top + 1);
            for entry in &mut self.rows[top] {
                *entry = field.try_multiply(entry, &inverse, field.context)?;
            }
            operations[top] = trace.is_on().then(|| formula!("{}·R_{}", field.value(&inverse), top + 1));
            inverse = field.one();
        }
        let pivot_row = self.rows[top].clone();
        for (index, row) in self.rows.iter_mut().enumerate() {
            field.context.poll()?;
            if (index > top || reduces && index < top) && !field.is_zero(&row[column]) {
                let factor = field.try_multiply(&row[column], &inverse, field.context)?;
                field.try_add_scaled(row, &pivot_row, &field.negate(&factor), field.context)?;
                operations[index] = trace.is_on().then(|| subtraction(field, index + 1, &factor, top + 1));
            }
        }
        if found != top || operations.iter().any(Option::is_some) {
            self.show(&operations, trace);
        }
        Ok(true)
    }

    fn reduce(mut self, trace: &mut Trace) -> Result<Echelon<RationalFunction>> {
        let mut pivots = Vec::new();
        for column in 0..self.columns {
            if pivots.len() < self.rows.len() && self.clear(pivots.len(), column, true, trace)? {
                pivots.push(column);
            }
        }
        Ok(Echelon { rows: self.rows, pivots })
    }
}

/// R_row − factor·R_pivot, with the signs merged.
fn subtraction(field: &FunctionField, row: usize, factor: &RationalFunction, pivot: usize) -> Line {
    let is_negative = field.value(factor).as_rational().is_some_and(|rational| *rational < 0);
    let size = if is_negative { field.negate(factor) } else { factor.clone() };
    let multiple =
        if field.is_one(&size) { formula!("R_{}", pivot) } else { formula!("{}·R_{}", field.value(&size), pivot) };
    if is_negative { formula!("R_{} + {}", row, multiple) } else { formula!("R_{} - {}", row, multiple) }
}

/// The reduced row echelon form, by Gauss and Jordan's elimination.
pub fn rref(
    field: &FunctionField,
    rows: Matrix<RationalFunction>,
    trace: &mut Trace,
) -> Result<Echelon<RationalFunction>> {
    let columns = linear::width(&rows);
    Elimination::start(field, rows, columns, trace)?.reduce(trace)
}

/// `None` when a column has no pivot.
pub fn inverse(
    field: &FunctionField,
    rows: &[Vec<RationalFunction>],
    trace: &mut Trace,
) -> Result<Option<Matrix<RationalFunction>>> {
    note!(trace, "The row operations that turn $A$ into the identity turn the identity into $A^-1$.");
    let size = rows.len();
    let Echelon { rows, pivots } =
        Elimination::start(field, linear::augmented(field, rows), size, trace)?.reduce(trace)?;
    Ok((pivots.len() == size).then(|| rows.into_iter().map(|mut row| row.split_off(size)).collect()))
}

/// Both methods, with the one that suits the matrix better first.
pub fn determinant_methods(field: &FunctionField, rows: &[Vec<RationalFunction>]) -> Result<[&'static str; 2]> {
    let has_parameters = rows.iter().flatten().any(|entry| entry.as_constant().is_none());
    let eliminates = !has_parameters && field.domain.extension().is_none() || is_field(&field.domain, field.context)?;
    let expands = rows.len() <= 2 || has_parameters && rows.len() <= SMALL_SIZE || !eliminates;
    Ok(if expands { ["laplace", "gauss"] } else { ["gauss", "laplace"] })
}

/// By the method `laplace`, or else by row operations.
pub fn determinant(
    field: &FunctionField,
    rows: &[Vec<RationalFunction>],
    method: &str,
    trace: &mut Trace,
) -> Result<RationalFunction> {
    let size = rows.len();
    if method == "laplace" {
        return if size > MAX_EXPANDED_SIZE { Err(too_slow(method)) } else { expand(field, rows, trace) };
    }
    note!(trace, "Adding a multiple of one row to another keeps the determinant, and an exchange changes its sign.");
    let mut elimination = Elimination::start(field, rows.to_vec(), size, trace)?;
    for column in 0..size {
        if !elimination.clear(column, column, false, trace)? {
            note!(trace, "So the determinant is 0.");
            return Ok(field.zero());
        }
    }
    let sign = (elimination.swaps % 2 == 1).then(|| field.small(-1));
    let factors: Vec<_> =
        sign.iter().cloned().chain((0..size).map(|index| elimination.rows[index][index].clone())).collect();
    let product =
        factors.iter().try_fold(field.one(), |product, factor| field.try_multiply(&product, factor, field.context))?;
    step!(trace, "det = {} = {}", Hole::joined(factors.iter().map(|factor| field.value(factor)), "·"), ask(field.value(&product));
        "{}", if sign.is_some() { "the diagonal, and a sign for the exchanges" } else { "the product of the diagonal" });
    Ok(product)
}

/// Along the row with the most zeros.
fn expand(field: &FunctionField, rows: &[Vec<RationalFunction>], trace: &mut Trace) -> Result<RationalFunction> {
    field.context.poll()?;
    if let [top, bottom] = rows {
        let value = field.try_subtract(
            &field.try_multiply(&top[0], &bottom[1], field.context)?,
            &field.try_multiply(&top[1], &bottom[0], field.context)?,
            field.context,
        )?;
        step!(trace, "{}·{} - {}·{} = {}", field.value(&top[0]), field.value(&bottom[1]), field.value(&top[1]),
            field.value(&bottom[0]), ask(field.value(&value)); "one diagonal minus the other");
        return Ok(value);
    }
    let nonzero = |row: &usize| rows[*row].iter().filter(|entry| !field.is_zero(entry)).count();
    let Some(along) = (0..rows.len()).min_by_key(nonzero) else { return Ok(field.one()) };
    note!(
        trace,
        "Expand along row {}. The cofactor $C_j$ is the determinant without that row and column $j$, with an alternating sign.",
        along + 1
    );
    let (mut sum, mut terms) = (field.zero(), Vec::new());
    for (column, entry) in rows[along].iter().enumerate().filter(|(_, entry)| !field.is_zero(entry)) {
        let others = rows[..along].iter().chain(&rows[along + 1..]);
        let minor: Matrix<_> = others.map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        let (value, is_negative) = (trace.nested(|trace| expand(field, &minor, trace))?, (along + column) % 2 == 1);
        let cofactor = if is_negative { field.negate(&value) } else { value };
        step!(trace, if is_negative { "C_{} = -det({}) = {}" } else { "C_{} = det({}) = {}" }, column + 1, field.matrix(&minor),
            ask(field.value(&cofactor)); "a cofactor");
        terms.extend(trace.is_on().then(|| formula!("{}·C_{}", field.value(entry), column + 1)));
        field.try_add_product(&mut sum, entry, &cofactor, field.context)?;
    }
    if !terms.is_empty() {
        step!(trace, "{} = {}", Hole::joined(terms, " + "), ask(field.value(&sum)); "each entry times its cofactor");
    }
    Ok(sum)
}
