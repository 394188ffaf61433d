//! Determinants and characteristic polynomials over any commutative ring.
//! Source: Bareiss (1968); Berkowitz (1984).
//! Cost: O(n³) ring operations for a determinant of size n; O(n⁴) for a characteristic polynomial or an adjugate.

use kernel::{Context, Result};

use super::{Matrix, combine_rows, identity};
use crate::upoly::{Convolution, Dense, DenseRing};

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

/// det(x·I − A) by Berkowitz's method, which never divides and takes n⁴/4 products.
pub fn characteristic_polynomial<R: Convolution>(
    ring: &R,
    rows: &[Vec<R::Element>],
    context: &Context,
) -> Result<Dense<R::Element>> {
    let mut descending = vec![ring.one()];
    for (size, row) in rows.iter().enumerate() {
        context.report(|| message!("progress-characteristic", row = size, count = rows.len()));
        let block: Matrix<_> = rows[..size].iter().map(|above| above[..=size].to_vec()).collect();
        let mut series = vec![ring.one(), ring.negate(&row[size])];
        let mut vector = row[..size].to_vec();
        for _ in 0..size {
            context.poll()?;
            vector = combine_rows(ring, &vector, &block, context)?;
            series.extend(vector.pop().map(|last| ring.negate(&last)));
        }
        descending = ring.polynomial_product(&descending, &series, context)?;
        descending.truncate(size + 2);
    }
    descending.reverse();
    Ok(DenseRing::new(ring.clone()).polynomial(descending))
}

/// By Cayley and Hamilton, so only the determinant is divided by. `None` unless it is a unit.
pub fn inverse_by_adjugate<R: Convolution>(
    ring: &R,
    rows: &[Vec<R::Element>],
    context: &Context,
) -> Result<Option<Matrix<R::Element>>> {
    let polynomial = characteristic_polynomial(ring, rows, context)?;
    let Some((constant, rest)) = polynomial.coefficients().split_first() else { return Ok(Some(rows.to_vec())) };
    let Some(scale) = ring.try_inverse(&ring.negate(constant), context)? else { return Ok(None) };
    let inverse = identity(ring, rows.len()).into_iter().map(|unit| {
        rest.iter().rev().try_fold(vec![ring.zero(); rows.len()], |row, coefficient| {
            context.poll()?;
            let mut row = combine_rows(ring, &row, rows, context)?;
            ring.try_add_scaled(&mut row, &unit, &ring.try_multiply(coefficient, &scale, context)?, context)?;
            Ok(row)
        })
    });
    inverse.collect::<Result<_>>().map(Some)
}
