//! Determinants over any commutative ring.
//! Source: Bareiss (1968).
//! Cost: O(n³) ring operations for size n, or O(n⁴) where zero divisors leave no pivot.

use kernel::{Context, Result};

use super::{Matrix, characteristic_polynomial};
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
