//! Gauss–Jordan elimination, for matrices, for linear equations with parameters and for linear congruences.
//! Source: schoolbook.
//! Cost: O(m·n·r) ring operations for m rows of rank r in n columns.

use crate::prelude::*;

/// A matrix under row operations.
pub struct Elimination<'a, R: Ring> {
    pub board: &'a Board<'a, R>,
    pub rows: Matrix<R::Element>,
    /// Pivots are sought left of this column, and a bar stands before it.
    pub columns: usize,
    pub headers: Vec<Line>,
}

/// The row operations that cleared one column.
pub struct Clearing<E> {
    pub top: usize,
    pub column: usize,
    pub pivot: E,
    pub inverse: E,
    /// For each row, the multiple of the pivot's row that was subtracted from it.
    pub multiples: Vec<Option<E>>,
}

/// What differs between the uses of elimination: the choice of pivots, and the words.
pub trait Pivoting<R: Ring> {
    /// Brings a pivot to the row `top` and gives its inverse, or `None` if the column has none.
    fn pivot(
        &mut self,
        matrix: &mut Elimination<R>,
        top: usize,
        column: usize,
        trace: &mut Trace,
    ) -> Result<Option<R::Element>>;

    fn explain(&mut self, matrix: &Elimination<R>, clearing: Clearing<R::Element>, trace: &mut Trace);

    /// Puts a row that has changed in its normal form.
    fn normalize(&self, _: &Board<R>, _: &mut [R::Element]) -> Result<()> {
        Ok(())
    }
}

impl<R: Written> Elimination<'_, R> {
    /// The entries for which `is_asked(row, column)` holds have just been worked out. A remark stands beside its row.
    pub fn show(&self, is_asked: &dyn Fn(usize, usize) -> bool, remarks: &[Option<Line>], trace: &mut Trace) {
        let mut table = Table::new(trace.is_on(), self.headers.clone());
        table.is_matrix = true;
        table.bars.extend(self.rows.first().filter(|row| self.columns < row.len()).map(|_| self.columns));
        for (index, row) in self.rows.iter().enumerate().filter(|_| trace.is_on()) {
            let hole = |column| if is_asked(index, column) { ask } else { Hole::from };
            let cells = row.iter().enumerate().map(|(column, entry)| hole(column)(self.board.show(entry)).into());
            table.push(cells.chain(remarks.get(index).cloned().flatten()).collect());
        }
        trace.show(table);
    }

    /// The rows from `top` down whose entry in the column is not 0.
    pub fn candidates(&self, top: usize, column: usize) -> impl Iterator<Item = usize> {
        (top..self.rows.len()).filter(move |&row| !self.board.ring.is_zero(&self.rows[row][column]))
    }

    /// Clears a column below its pivot, or if it `reduces` all of it, with the pivot scaled to 1. False if it has none.
    pub fn clear(
        &mut self,
        [top, column]: [usize; 2],
        reduces: bool,
        pivoting: &mut dyn Pivoting<R>,
        trace: &mut Trace,
    ) -> Result<bool> {
        let Some(inverse) = pivoting.pivot(self, top, column, trace)? else { return Ok(false) };
        let (board, pivot, mut multiples) = (self.board, self.rows[top][column].clone(), vec![None; self.rows.len()]);
        if reduces && !board.ring.is_one(&pivot) {
            self.rows[top] = board.scaled(&self.rows[top], &inverse)?;
            pivoting.normalize(board, &mut self.rows[top])?;
        }
        let pivot_row = self.rows[top].clone();
        for (index, row) in self.rows.iter_mut().enumerate() {
            board.context.poll()?;
            if (index > top || reduces && index < top) && !board.ring.is_zero(&row[column]) {
                let multiple = if reduces { row[column].clone() } else { board.multiply(&row[column], &inverse)? };
                board.add_scaled(row, &pivot_row, &board.ring.negate(&multiple))?;
                pivoting.normalize(board, row)?;
                multiples[index] = Some(multiple);
            }
        }
        pivoting.explain(self, Clearing { top, column, pivot, inverse, multiples }, trace);
        Ok(true)
    }

    /// Goes to the reduced row echelon form, and gives the columns of the pivots.
    pub fn reduce(&mut self, pivoting: &mut dyn Pivoting<R>, trace: &mut Trace) -> Result<Vec<usize>> {
        let mut pivots = Vec::new();
        for column in 0..self.columns {
            if self.clear([pivots.len(), column], true, pivoting, trace)? {
                pivots.push(column);
            }
        }
        Ok(pivots)
    }
}
