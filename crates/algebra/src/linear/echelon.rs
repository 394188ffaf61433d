//! Gaussian elimination over a field.
//! Source: the recursive PLE decomposition; Jeannerod, Pernet and Storjohann (2013).
//! Cost: O(m·n·r) field operations for an m × n matrix of rank r, nearly all in products of blocks.

use std::ops::Range;

use kernel::{Context, Result};

use super::{Matrix, slices, width};
use crate::ring::Ring;

/// So many columns, or rows, are eliminated one pivot at a time.
const PANEL: usize = 16;

/// A reduced row echelon form, with its zero rows last.
#[derive(Clone, Debug, PartialEq)]
pub struct Echelon<E> {
    pub rows: Matrix<E>,
    /// The column of the leading 1 of each nonzero row; as many as the rank.
    pub pivots: Vec<usize>,
}

impl<E: Clone> Echelon<E> {
    /// A basis of the v with A·v = 0: one vector for each free column, with 1 there and 0 in the others.
    pub fn kernel<R: Ring<Element = E>>(&self, ring: &R) -> Matrix<E> {
        let columns = width(&self.rows);
        let basis = free_columns(&self.pivots, columns).into_iter().map(|column| {
            let mut vector = vec![ring.zero(); columns];
            vector[column] = ring.one();
            for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
                vector[pivot] = ring.negate(&row[column]);
            }
            vector
        });
        basis.collect()
    }

    /// The right half of the form of (A | I), if the left half is I.
    pub(crate) fn into_inverse(self) -> Option<Matrix<E>> {
        let size = self.rows.len();
        let is_regular = self.pivots.iter().all(|&pivot| pivot < size);
        is_regular.then(|| self.rows.into_iter().map(|mut row| row.split_off(size)).collect())
    }
}

/// Elimination under way. Below a pivot stand the multiples of its row that the columns further right still lack.
struct Sweep<'a, F: Ring> {
    field: &'a F,
    rows: Matrix<F::Element>,
    pivots: Vec<usize>,
    inverses: Vec<F::Element>,
    product: F::Element,
    context: &'a Context,
}

impl<F: Ring> Sweep<'_, F> {
    fn clear(&mut self, columns: Range<usize>) -> Result<()> {
        let (top, end) = (self.pivots.len(), columns.end);
        if columns.len() <= PANEL || self.rows.len() - top <= PANEL {
            return columns.into_iter().try_for_each(|column| self.clear_one(column, end));
        }
        let middle = columns.start + (columns.len() / 2).next_multiple_of(PANEL);
        self.clear(columns.start..middle)?;
        let found = top..self.pivots.len();
        self.catch_up(found.clone(), middle..end)?;
        self.add_multiples(found.end..self.rows.len(), found, middle..end)?;
        self.clear(middle..end)
    }

    /// Works only on the columns before `end`.
    fn clear_one(&mut self, column: usize, end: usize) -> Result<()> {
        let (field, context, rank, rows) = (self.field, self.context, self.pivots.len(), &self.rows);
        let mut candidates = (rank..rows.len()).filter(|&i| !field.is_zero(&rows[i][column])).peekable();
        let Some(&first) = candidates.peek() else { return Ok(()) };
        context.report(|| message!("progress-elimination", column, columns = width(rows)));
        // A modulus may be composite, and then a later entry can be a unit where the first is not.
        let unit =
            |i: usize| Some(field.try_inverse(&rows[i][column], context).transpose()?.map(|inverse| (i, inverse)));
        let (found, inverse) = match candidates.find_map(unit) {
            Some(unit) => unit?,
            None => (first, field.reciprocal(&rows[first][column], context)?),
        };
        self.rows.swap(rank, found);
        self.product = field.try_multiply(&self.product, &self.rows[rank][column], context)?;
        if found != rank {
            self.product = field.negate(&self.product);
        }
        self.pivots.push(column);
        self.inverses.push(inverse);
        self.catch_up(rank..rank + 1, column..end)?;
        let (above, below) = self.rows.split_at_mut(rank + 1);
        for row in below.iter_mut().filter(|row| !field.is_zero(&row[column])) {
            context.poll()?;
            let factor = field.negate(&row[column]);
            field.try_add_scaled(&mut row[column + 1..end], &above[rank][column + 1..end], &factor, context)?;
            row[column] = factor;
        }
        Ok(())
    }

    /// Does in these columns of some pivots' rows what those pivots did further left.
    fn catch_up(&mut self, rows: Range<usize>, columns: Range<usize>) -> Result<()> {
        if rows.len() > 1 {
            let middle = rows.start + rows.len() / 2;
            self.catch_up(rows.start..middle, columns.clone())?;
            self.add_multiples(middle..rows.end, rows.start..middle, columns.clone())?;
            return self.catch_up(middle..rows.end, columns);
        }
        for row in rows {
            for entry in &mut self.rows[row][columns.clone()] {
                self.context.poll()?;
                *entry = self.field.try_multiply(entry, &self.inverses[row], self.context)?;
            }
        }
        Ok(())
    }

    fn add_multiples(&mut self, targets: Range<usize>, sources: Range<usize>, columns: Range<usize>) -> Result<()> {
        let (above, below) = self.rows[..targets.end].split_at_mut(targets.start);
        let weights = super::columns(below, &self.pivots[sources.clone()]);
        let sources: Vec<_> = above[sources].iter().map(|row| &row[columns.clone()]).collect();
        let mut targets: Vec<_> = below.iter_mut().map(|row| &mut row[columns.clone()]).collect();
        self.field.try_add_combinations(&mut targets, &slices(&weights), &sources, self.context)
    }
}

/// Clears the entries under each pivot and scales the pivots to 1. Also returns their signed product.
pub(crate) fn eliminate<F: Ring>(
    field: &F,
    rows: Matrix<F::Element>,
    context: &Context,
) -> Result<(Echelon<F::Element>, F::Element)> {
    let mut sweep = Sweep { field, rows, pivots: Vec::new(), inverses: Vec::new(), product: field.one(), context };
    sweep.clear(0..width(&sweep.rows))?;
    let Sweep { mut rows, pivots, product, .. } = sweep;
    for (index, row) in rows.iter_mut().enumerate() {
        pivots.iter().take(index).for_each(|&column| row[column] = field.zero());
    }
    Ok((Echelon { rows, pivots }, product))
}

/// The reduced row echelon form.
pub fn rref<F: Ring>(field: &F, rows: Matrix<F::Element>, context: &Context) -> Result<Echelon<F::Element>> {
    let (mut echelon, _) = eliminate(field, rows, context)?;
    reduce_above(field, &mut echelon, context)?;
    Ok(echelon)
}

/// Clears the entries above the pivots that [`eliminate`] left.
pub(super) fn reduce_above<F: Ring>(field: &F, echelon: &mut Echelon<F::Element>, context: &Context) -> Result<()> {
    let Echelon { rows, pivots } = echelon;
    let (free, rows) = (free_columns(pivots, width(rows)), &mut rows[..pivots.len()]);
    let mut rest = super::columns(rows, &free);
    if !free.is_empty() {
        substitute_back(field, rows, pivots, &mut rest, context)?;
    }
    for (index, (row, rest)) in rows.iter_mut().zip(rest).enumerate() {
        pivots[index + 1..].iter().for_each(|&column| row[column] = field.zero());
        free.iter().zip(rest).for_each(|(&column, entry)| row[column] = entry);
    }
    Ok(())
}

pub(super) fn free_columns(pivots: &[usize], columns: usize) -> Vec<usize> {
    (0..columns).filter(|column| pivots.binary_search(column).is_err()).collect()
}

/// Divides `rest` on the left by the unit triangle in the pivots' columns.
fn substitute_back<F: Ring>(
    field: &F,
    rows: &[Vec<F::Element>],
    pivots: &[usize],
    rest: &mut [Vec<F::Element>],
    context: &Context,
) -> Result<()> {
    let half = rows.len() / 2;
    if half == 0 {
        return Ok(());
    }
    let (upper, lower) = rest.split_at_mut(half);
    substitute_back(field, &rows[half..], &pivots[half..], lower, context)?;
    let weights = |row: &Vec<F::Element>| pivots[half..].iter().map(|&at| field.negate(&row[at])).collect();
    let weights: Matrix<_> = rows[..half].iter().map(weights).collect();
    let mut targets: Vec<_> = upper.iter_mut().map(Vec::as_mut_slice).collect();
    field.try_add_combinations(&mut targets, &slices(&weights), &slices(lower), context)?;
    substitute_back(field, &rows[..half], &pivots[..half], upper, context)
}

/// A basis of the v with A·v = 0, as in [`Echelon::kernel`].
pub fn kernel<F: Ring>(field: &F, rows: Matrix<F::Element>, context: &Context) -> Result<Matrix<F::Element>> {
    Ok(rref(field, rows, context)?.kernel(field))
}
