//! Matrices, as lists of rows of equal length.
//!
//! The functions here run on any ring as it is. `domain::matrix` picks the fastest route for a `Domain`.

mod characteristic;
mod determinant;
mod dixon;
mod echelon;
#[cfg(test)]
mod fast_tests;
mod hermite;
mod minors;
pub(crate) mod modular;
mod modular_hermite;
mod product;
pub mod residues;
mod smith;
pub mod subresultant;
#[cfg(test)]
mod tests;

pub(crate) use characteristic::by_hessenberg;
pub use characteristic::{adjugate, characteristic_polynomial, inverse_by_adjugate};
pub use determinant::{determinant, inverse_by_minors};
pub(crate) use echelon::eliminate;
pub use echelon::{Echelon, kernel, rref};
pub use hermite::{hermite_basis, hermite_rows, hnf};
use kernel::{Context, Result};
pub use minors::{MAX_MINORS_SIZE, by_minors};
pub use modular_hermite::integer_hermite;
pub use product::{integer_product, product};
pub use smith::{Smith, smith};

use super::ring::Ring;

pub type Matrix<E> = Vec<Vec<E>>;

pub fn width<E>(rows: &[Vec<E>]) -> usize {
    rows.first().map_or(0, Vec::len)
}

fn slices<E>(rows: &[Vec<E>]) -> Vec<&[E]> {
    rows.iter().map(Vec::as_slice).collect()
}

/// The same shape, with each entry mapped.
pub fn map<E, T>(rows: &[Vec<E>], entry: impl Fn(&E) -> T) -> Matrix<T> {
    rows.iter().map(|row| row.iter().map(&entry).collect()).collect()
}

/// The rows of this positive length that the entries fill.
pub fn from_entries<E>(entries: Vec<E>, length: usize) -> Matrix<E> {
    let (count, mut entries) = (entries.len() / length, entries.into_iter());
    (0..count).map(|_| entries.by_ref().take(length).collect()).collect()
}

/// The entries in these columns.
pub fn columns<E: Clone>(rows: &[Vec<E>], places: &[usize]) -> Matrix<E> {
    rows.iter().map(|row| places.iter().map(|&column| row[column].clone()).collect()).collect()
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
