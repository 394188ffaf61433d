//! Gaussian elimination over a field.
//! Source: schoolbook.
//! Cost: O(m·n·r) field operations for an m × n matrix of rank r.

use kernel::{Context, Result};

use super::{Matrix, width};
use crate::ring::Ring;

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
        let free = (0..columns).filter(|column| self.pivots.binary_search(column).is_err());
        let basis = free.map(|column| {
            let mut vector = vec![ring.zero(); columns];
            vector[column] = ring.one();
            for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
                vector[pivot] = ring.negate(&row[column]);
            }
            vector
        });
        basis.collect()
    }
}

/// Clears the entries under each pivot and scales the pivots to 1. Also returns their signed product.
pub(crate) fn eliminate<F: Ring>(
    field: &F,
    mut rows: Matrix<F::Element>,
    context: &Context,
) -> Result<(Echelon<F::Element>, F::Element)> {
    let (mut pivots, mut product) = (Vec::new(), field.one());
    let columns = width(&rows);
    for column in 0..columns {
        let rank = pivots.len();
        let mut candidates = (rank..rows.len()).filter(|&i| !field.is_zero(&rows[i][column])).peekable();
        let Some(&first) = candidates.peek() else { continue };
        context.report(|| message!("progress-elimination", column, columns));
        // A modulus may be composite, and then a later entry can be a unit where the first is not.
        let unit =
            |i: usize| Some(field.try_inverse(&rows[i][column], context).transpose()?.map(|inverse| (i, inverse)));
        let (found, inverse) = match candidates.find_map(unit) {
            Some(unit) => unit?,
            None => (first, field.reciprocal(&rows[first][column], context)?),
        };
        rows.swap(rank, found);
        product = field.try_multiply(&product, &rows[rank][column], context)?;
        if found != rank {
            product = field.negate(&product);
        }
        for entry in &mut rows[rank][column..] {
            *entry = field.try_multiply(entry, &inverse, context)?;
        }
        let (above, below) = rows.split_at_mut(rank + 1);
        clear_column(field, below, &above[rank], column, context)?;
        pivots.push(column);
    }
    Ok((Echelon { rows, pivots }, product))
}

fn clear_column<F: Ring>(
    field: &F,
    rows: &mut [Vec<F::Element>],
    pivot_row: &[F::Element],
    column: usize,
    context: &Context,
) -> Result<()> {
    for row in rows.iter_mut().filter(|row| !field.is_zero(&row[column])) {
        context.poll()?;
        let factor = field.negate(&row[column]);
        field.try_add_scaled(&mut row[column..], &pivot_row[column..], &factor, context)?;
    }
    Ok(())
}

/// The reduced row echelon form.
pub fn rref<F: Ring>(field: &F, rows: Matrix<F::Element>, context: &Context) -> Result<Echelon<F::Element>> {
    let (mut echelon, _) = eliminate(field, rows, context)?;
    reduce_above(field, &mut echelon, context)?;
    Ok(echelon)
}

/// Clears the entries above the pivots that [`eliminate`] left.
pub(super) fn reduce_above<F: Ring>(field: &F, echelon: &mut Echelon<F::Element>, context: &Context) -> Result<()> {
    for (index, &column) in echelon.pivots.iter().enumerate().rev() {
        let (above, rest) = echelon.rows.split_at_mut(index);
        clear_column(field, above, &rest[0], column, context)?;
    }
    Ok(())
}

/// A basis of the v with A·v = 0, as in [`Echelon::kernel`].
pub fn kernel<F: Ring>(field: &F, rows: Matrix<F::Element>, context: &Context) -> Result<Matrix<F::Element>> {
    Ok(rref(field, rows, context)?.kernel(field))
}
