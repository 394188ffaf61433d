//! Characteristic polynomials, and the adjugate that they give.
//! Source: Berkowitz (1984); Cohen, A Course in Computational Algebraic Number Theory, Algorithm 2.2.9.
//! Cost: O(n³) operations over a field for size n, and O(n⁴) over any commutative ring.

use kernel::{Context, Result};

use super::{Matrix, combine_rows, identity};
use crate::ring::Ring;
use crate::upoly::{Convolution, Dense, DenseRing};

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

/// The coefficients of det(x·I − A) from the constant up, through a similar matrix that is zero below its subdiagonal.
pub(crate) fn by_hessenberg<F: Ring>(
    field: &F,
    mut rows: Matrix<F::Element>,
    context: &Context,
) -> Result<Vec<F::Element>> {
    let size = rows.len();
    for top in 1..size.saturating_sub(1) {
        let Some(found) = (top..size).find(|&row| !field.is_zero(&rows[row][top - 1])) else { continue };
        context.report(|| message!("progress-characteristic", row = top, count = size));
        rows.swap(top, found);
        rows.iter_mut().for_each(|row| row.swap(top, found));
        let (above, below) = rows.split_at_mut(top + 1);
        let (inverse, mut multiples) = (field.reciprocal(&above[top][top - 1], context)?, Vec::new());
        for row in below {
            context.poll()?;
            let multiple = field.try_multiply(&row[top - 1], &inverse, context)?;
            field.try_add_scaled(&mut row[top - 1..], &above[top][top - 1..], &field.negate(&multiple), context)?;
            multiples.push(multiple);
        }
        for row in &mut rows {
            context.poll()?;
            let sum = field.try_dot(&row[top + 1..], &multiples, context)?;
            field.try_add_assign(&mut row[top], &sum, context)?;
        }
    }
    // The polynomials of the leading blocks, each by expansion along its last column.
    let mut leading = vec![vec![field.one()]];
    for column in 0..size {
        let (mut next, mut weight) = ([&[field.zero()], &leading[column][..]].concat(), field.small(-1));
        for row in (0..=column).rev() {
            context.poll()?;
            let factor = field.try_multiply(&weight, &rows[row][column], context)?;
            field.try_add_scaled(&mut next, &leading[row], &factor, context)?;
            weight = field.try_multiply(&weight, &rows[row][row.saturating_sub(1)], context)?;
        }
        leading.push(next);
    }
    Ok(leading.swap_remove(size))
}

/// `scale·(f(A) − f(0))/A`, by Horner's rule on each row.
fn quotient_at<R: Ring>(
    ring: &R,
    f: &Dense<R::Element>,
    scale: &R::Element,
    rows: &[Vec<R::Element>],
    context: &Context,
) -> Result<Matrix<R::Element>> {
    let value = identity(ring, rows.len()).into_iter().map(|unit| {
        f.coefficients().iter().skip(1).rev().try_fold(vec![ring.zero(); rows.len()], |row, coefficient| {
            context.poll()?;
            let mut row = combine_rows(ring, &row, rows, context)?;
            ring.try_add_scaled(&mut row, &unit, &ring.try_multiply(coefficient, scale, context)?, context)?;
            Ok(row)
        })
    });
    value.collect()
}

/// By Cayley and Hamilton, with no division.
pub fn adjugate<R: Convolution>(ring: &R, rows: &[Vec<R::Element>], context: &Context) -> Result<Matrix<R::Element>> {
    let sign = ring.small(if rows.len() % 2 == 1 { 1 } else { -1 });
    quotient_at(ring, &characteristic_polynomial(ring, rows, context)?, &sign, rows, context)
}

/// Only the determinant is divided by. `None` unless it is a unit.
pub fn inverse_by_adjugate<R: Convolution>(
    ring: &R,
    rows: &[Vec<R::Element>],
    context: &Context,
) -> Result<Option<Matrix<R::Element>>> {
    let polynomial = characteristic_polynomial(ring, rows, context)?;
    let Some(constant) = polynomial.coefficients().first() else { return Ok(Some(rows.to_vec())) };
    let scale = ring.try_inverse(&ring.negate(constant), context)?;
    scale.map(|scale| quotient_at(ring, &polynomial, &scale, rows, context)).transpose()
}
