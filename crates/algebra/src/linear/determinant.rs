//! Determinants over any commutative ring, and inverses from minors.
//! Source: Bareiss (1968).
//! Cost: O(n³) ring operations for size n, or O(n⁴) where zero divisors leave no pivot.

use kernel::{Context, Error, Result};

use super::{Matrix, augmented, characteristic_polynomial};
use crate::upoly::Convolution;

/// The determinant of a square matrix, without fractions. The ring may have zero divisors.
pub fn determinant<R: Convolution>(ring: &R, rows: &[Vec<R::Element>], context: &Context) -> Result<R::Element> {
    if let Some(value) = bareiss(ring, rows.to_vec(), context)? {
        return Ok(value);
    }
    let constant = characteristic_polynomial(ring, rows, context)?.coefficients().first().cloned();
    let constant = constant.unwrap_or_else(|| ring.zero());
    Ok(if rows.len() % 2 == 1 { ring.negate(&constant) } else { constant })
}

/// Every entry stays a minor of the matrix. `None` when a column has no pivot that cancels.
fn bareiss<R: Convolution>(ring: &R, mut rows: Matrix<R::Element>, context: &Context) -> Result<Option<R::Element>> {
    let (mut previous, mut negative) = (ring.one(), false);
    let size = rows.len();
    for column in 0..size {
        context.report(|| message!("progress-determinant", column, size));
        if rows[column..].iter().all(|row| ring.is_zero(&row[column])) {
            return Ok(Some(ring.zero()));
        }
        // Nothing is divided by the last two pivots.
        let mut found = None;
        for (index, entry) in (column..size).map(|index| (index, &rows[index][column])) {
            if !ring.is_zero(entry) && (column + 2 >= size || ring.divide_exact(entry, entry, context)?.is_some()) {
                found = Some(index);
                break;
            }
        }
        let Some(found) = found else { return Ok(None) };
        negative ^= found != column;
        rows.swap(found, column);
        let pivot_row = std::mem::take(&mut rows[column]);
        for row in &mut rows[column + 1..] {
            let factor = ring.negate(&row[column]);
            for (entry, above) in row.iter_mut().zip(&pivot_row).skip(column + 1) {
                context.poll()?;
                let mut cross = ring.try_multiply(entry, &pivot_row[column], context)?;
                ring.try_add_product(&mut cross, &factor, above, context)?;
                let Some(minor) = ring.divide_exact(&cross, &previous, context)? else { return Ok(None) };
                *entry = minor;
            }
        }
        previous = pivot_row[column].clone();
    }
    context.poll()?;
    Ok(Some(if negative { ring.negate(&previous) } else { previous }))
}

/// Gauss–Jordan elimination with the same divisions, so that only the last step makes fractions. `None` if singular.
pub fn inverse_by_minors<F: Convolution>(
    field: &F,
    rows: &[Vec<F::Element>],
    context: &Context,
) -> Result<Option<Matrix<F::Element>>> {
    let (size, mut rows, mut previous) = (rows.len(), augmented(field, rows), field.one());
    let quotient =
        |a: &F::Element, b: &F::Element| field.divide_exact(a, b, context)?.ok_or_else(Error::division_by_zero);
    for column in 0..size {
        context.report(|| message!("progress-elimination", column, columns = size));
        let Some(found) = (column..size).find(|&row| !field.is_zero(&rows[row][column])) else { return Ok(None) };
        rows.swap(found, column);
        let pivot_row = std::mem::take(&mut rows[column]);
        for row in rows.iter_mut().filter(|row| !row.is_empty()) {
            let factor = field.negate(&row[column]);
            for (entry, above) in row.iter_mut().zip(&pivot_row).skip(column + 1) {
                context.poll()?;
                let mut cross = field.try_multiply(entry, &pivot_row[column], context)?;
                field.try_add_product(&mut cross, &factor, above, context)?;
                *entry = if field.is_zero(&cross) { cross } else { quotient(&cross, &previous)? };
            }
        }
        previous = pivot_row[column].clone();
        rows[column] = pivot_row;
    }
    let divided = |row: &Vec<F::Element>| row[size..].iter().map(|entry| quotient(entry, &previous)).collect();
    rows.iter().map(divided).collect::<Result<_>>().map(Some)
}
