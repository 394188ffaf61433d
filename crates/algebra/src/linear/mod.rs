//! Matrices, as lists of rows of equal length.
//!
//! The functions here run on any ring as it is. `domain::matrix` picks the fastest route for a `Domain`.

mod determinant;
mod echelon;
mod hermite;
pub(crate) mod modular;
pub mod subresultant;
#[cfg(test)]
mod tests;

pub use determinant::{characteristic_polynomial, determinant, inverse_by_adjugate};
pub(crate) use echelon::eliminate;
pub use echelon::{Echelon, kernel, rref};
pub use hermite::{hermite_basis, hnf};
use kernel::{Context, Result};

use super::ring::Ring;

pub type Matrix<E> = Vec<Vec<E>>;

pub fn width<E>(rows: &[Vec<E>]) -> usize {
    rows.first().map_or(0, Vec::len)
}

pub fn transpose<E: Clone>(rows: &[Vec<E>]) -> Matrix<E> {
    (0..width(rows)).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

pub fn identity<R: Ring>(ring: &R, size: usize) -> Matrix<R::Element> {
    (0..size).map(|i| (0..size).map(|j| if i == j { ring.one() } else { ring.zero() }).collect()).collect()
}

/// Each row followed by the same row of the identity.
pub fn augmented<R: Ring>(ring: &R, rows: &[Vec<R::Element>]) -> Matrix<R::Element> {
    rows.iter().zip(identity(ring, rows.len())).map(|(row, unit)| row.iter().cloned().chain(unit).collect()).collect()
}

/// Σ weights\[i\]·rows\[i\]: a row vector times a matrix.
pub fn combine_rows<R: Ring>(
    ring: &R,
    weights: &[R::Element],
    rows: &[Vec<R::Element>],
    context: &Context,
) -> Result<Vec<R::Element>> {
    let mut sum = vec![ring.zero(); width(rows)];
    for (weight, row) in weights.iter().zip(rows).filter(|(weight, _)| !ring.is_zero(weight)) {
        ring.try_add_scaled(&mut sum, row, weight, context)?;
    }
    Ok(sum)
}
