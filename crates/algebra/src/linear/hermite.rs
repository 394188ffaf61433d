//! The Hermite normal form, over Z and K\[x\].
//! Source: Kannan and Bachem (1979).
//! Cost: O(m·r²·n) ring operations and O(m·r) extended gcds, for an m × n matrix of rank r.

use kernel::{Context, Result};

use super::{Matrix, augmented, width};
use crate::euclid;
use crate::ring::{Euclidean, Ring};

/// `transform · A = form`, where `transform` is invertible over the ring.
#[derive(Clone, Debug, PartialEq)]
pub struct Hermite<E> {
    /// In row echelon form, zero rows last. Pivots are positive or monic, with remainders above them.
    pub form: Matrix<E>,
    /// The rows that give the zero rows are the Hermite basis of the v with v·A = 0, and the others
    /// are reduced by them.
    pub transform: Matrix<E>,
    /// The column of the pivot of each nonzero row of `form`.
    pub pivots: Vec<usize>,
}

/// The form of (A | I), split in two.
pub fn hnf<R: Euclidean>(ring: &R, rows: &[Vec<R::Element>], context: &Context) -> Result<Hermite<R::Element>> {
    let columns = width(rows);
    context.check_bytes(rows.len() as f64 * rows.len() as f64 * size_of::<R::Element>() as f64)?;
    let (mut pivots, mut form): (Vec<_>, Vec<_>) =
        hermite_basis(ring, augmented(ring, rows), context)?.into_iter().unzip();
    let transform = form.iter_mut().map(|row| row.split_off(columns)).collect();
    pivots.retain(|&pivot| pivot < columns);
    Ok(Hermite { form, transform, pivots })
}

/// A row with the column of its first nonzero entry.
type Pivoted<E> = (usize, Vec<E>);

/// The nonzero rows of the form. As in Kannan and Bachem's method the rows join one at a time and
/// the basis is reduced after each, which keeps its entries the size of minors.
pub fn hermite_basis<R: Euclidean>(
    ring: &R,
    rows: Matrix<R::Element>,
    context: &Context,
) -> Result<Vec<Pivoted<R::Element>>> {
    let mut basis: Vec<Pivoted<R::Element>> = Vec::new();
    let count = rows.len();
    for (index, mut row) in rows.into_iter().enumerate() {
        context.report(|| message!("progress-hermite", index, count));
        while let Some(column) = row.iter().position(|entry| !ring.is_zero(entry)) {
            context.poll()?;
            match basis.binary_search_by_key(&column, |(pivot, _)| *pivot) {
                Ok(place) => merge(ring, &mut basis[place].1[column..], &mut row[column..], context)?,
                Err(place) => {
                    let unit = ring.normalizing_unit(&row[column], context)?;
                    basis.insert(
                        place,
                        (
                            column,
                            row.iter().map(|entry| ring.try_multiply(entry, &unit, context)).collect::<Result<_>>()?,
                        ),
                    );
                    break;
                }
            }
        }
        reduce_basis(ring, &mut basis, context)?;
    }
    Ok(basis)
}

/// Leaves remainders above the pivots of an echelon form.
pub(super) fn reduce_basis<R: Euclidean>(ring: &R, basis: &mut [Pivoted<R::Element>], context: &Context) -> Result<()> {
    for upper in (0..basis.len()).rev() {
        let (above, below) = basis.split_at_mut(upper + 1);
        for (column, lower) in below {
            context.poll()?;
            reduce(ring, &mut above[upper].1[*column..], &lower[*column..], context)?;
        }
    }
    Ok(())
}

/// The nonzero rows of the form.
pub fn hermite_rows<R: Euclidean>(ring: &R, rows: Matrix<R::Element>, context: &Context) -> Result<Matrix<R::Element>> {
    Ok(hermite_basis(ring, rows, context)?.into_iter().map(|(_, row)| row).collect())
}

/// Leaves the remainder of the first entries in `row`.
fn reduce<R: Euclidean>(ring: &R, row: &mut [R::Element], divisor: &[R::Element], context: &Context) -> Result<()> {
    if !ring.is_zero(&row[0]) {
        let (quotient, _) = ring.divide_with_remainder(&row[0], &divisor[0], context)?;
        if !ring.is_zero(&quotient) {
            ring.try_add_scaled(row, divisor, &ring.negate(&quotient), context)?;
        }
    }
    Ok(())
}

/// An invertible change of two rows that leaves their first entries as the gcd and zero.
fn merge<R: Euclidean>(ring: &R, kept: &mut [R::Element], row: &mut [R::Element], context: &Context) -> Result<()> {
    reduce(ring, row, kept, context)?;
    if ring.is_zero(&row[0]) {
        return Ok(());
    }
    let bezout = euclid::extended(ring, &kept[0], &row[0], context)?;
    let kept_part = ring.divide_with_remainder(&kept[0], &bezout.gcd, context)?.0;
    let row_part = ring.negate(&ring.divide_with_remainder(&row[0], &bezout.gcd, context)?.0);
    mix(ring, [[&bezout.u, &bezout.v], [&row_part, &kept_part]], kept, row, context)
}

/// Multiplies two rows on the left by a 2 × 2 matrix.
pub(super) fn mix<R: Ring>(
    ring: &R,
    [upper, lower]: [[&R::Element; 2]; 2],
    first_row: &mut [R::Element],
    second_row: &mut [R::Element],
    context: &Context,
) -> Result<()> {
    for (a, b) in first_row.iter_mut().zip(second_row) {
        context.poll()?;
        let (mut first, mut second) =
            (ring.try_multiply(upper[0], a, context)?, ring.try_multiply(lower[0], a, context)?);
        ring.try_add_product(&mut first, upper[1], b, context)?;
        ring.try_add_product(&mut second, lower[1], b, context)?;
        (*a, *b) = (first, second);
    }
    Ok(())
}
