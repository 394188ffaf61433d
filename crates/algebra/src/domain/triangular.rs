//! The decomposition P·A = L·U, with rows exchanged only where a pivot is missing.
//! Source: Doolittle's method; over Q, with the divisions of Bareiss (1968).
//! Cost: O(m·n·r) operations for an m × n matrix of rank r; over Q, on integers the size of its minors.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::{Domain, Scalar, Typed, clear_denominators};
use crate::linear::{Matrix, identity, width};
use crate::ring::Ring;

/// Row i of L·U is row `order[i]` of A.
pub struct Triangles<E> {
    pub order: Vec<usize>,
    /// Square, with ones on its diagonal.
    pub lower: Matrix<E>,
    /// In row echelon form.
    pub upper: Matrix<E>,
}

impl<E> Triangles<E> {
    /// Before any elimination.
    pub fn start<R: Ring<Element = E>>(ring: &R, rows: Matrix<E>) -> Self {
        Self { order: (0..rows.len()).collect(), lower: identity(ring, rows.len()), upper: rows }
    }

    /// Exchanges the row `top` with a later one, and with them the multipliers found so far.
    pub fn exchange(&mut self, top: usize, other: usize) {
        if other != top {
            self.order.swap(top, other);
            self.upper.swap(top, other);
            let (above, below) = self.lower.split_at_mut(other);
            above[top][..top].swap_with_slice(&mut below[0][..top]);
        }
    }

    pub fn map<T>(self, mut image: impl FnMut(E) -> T) -> Triangles<T> {
        let [lower, upper] = [self.lower, self.upper]
            .map(|rows| rows.into_iter().map(|row| row.into_iter().map(&mut image).collect()).collect());
        Triangles { order: self.order, lower, upper }
    }
}

/// The row from `top` down that holds the pivot of a column: the first with a unit, or else the first that is not 0.
pub fn pivot_row<R: Ring>(
    ring: &R,
    rows: &[Vec<R::Element>],
    [top, column]: [usize; 2],
    context: &Context,
) -> Result<Option<usize>> {
    let mut candidates = (top..rows.len()).filter(|&row| !ring.is_zero(&rows[row][column]));
    for row in candidates.clone() {
        if ring.try_inverse(&rows[row][column], context)?.is_some() {
            return Ok(Some(row));
        }
    }
    Ok(candidates.next())
}

/// It fails on a column with several zero divisors and no unit.
pub fn doolittle<R: Ring>(ring: &R, rows: Matrix<R::Element>, context: &Context) -> Result<Triangles<R::Element>> {
    let (columns, mut parts, mut top) = (width(&rows), Triangles::start(ring, rows), 0);
    for column in 0..columns {
        let Some(found) = pivot_row(ring, &parts.upper, [top, column], context)? else { continue };
        context.report(|| message!("progress-elimination", column, columns));
        parts.exchange(top, found);
        let (above, below) = parts.upper.split_at_mut(top + 1);
        if below.iter().any(|row| !ring.is_zero(&row[column])) {
            let inverse = ring.reciprocal(&above[top][column], context)?;
            for (row, multipliers) in below.iter_mut().zip(&mut parts.lower[top + 1..]) {
                context.poll()?;
                multipliers[top] = ring.try_multiply(&row[column], &inverse, context)?;
                let factor = ring.negate(&multipliers[top]);
                ring.try_add_scaled(&mut row[column..], &above[top][column..], &factor, context)?;
            }
        }
        top += 1;
    }
    Ok(parts)
}

/// The result of [`doolittle`], by the fastest route for the ring.
pub fn lu(domain: &Domain, rows: Matrix<Scalar>, context: &Context) -> Result<Triangles<Scalar>> {
    if let Some(ring) = domain.word() {
        let words = rows.iter().map(|row| row.iter().map(|entry| ring.typed(entry)).collect()).collect();
        return Ok(doolittle(ring, words, context)?.map(|word| ring.scalar(word)));
    }
    if *domain == Domain::Rationals { fraction_free(rows, context) } else { doolittle(domain, rows, context) }
}

/// A row of Doolittle's method is that of Bareiss, over the pivot before and the denominator that the row began with.
fn fraction_free(rows: Matrix<Scalar>, context: &Context) -> Result<Triangles<Scalar>> {
    let (mut whole, mut denominators): (Vec<_>, Vec<_>) = rows.iter().map(|row| clear_denominators(row)).unzip();
    let (columns, mut parts) = (width(&rows), Triangles::start(&Domain::Rationals, rows));
    parts.upper.iter_mut().for_each(|row| row.fill(Scalar::ZERO));
    let (mut top, mut previous) = (0, Integer::from(1));
    for column in 0..columns {
        let Some(found) = (top..whole.len()).find(|&row| whole[row][column] != 0) else { continue };
        context.report(|| message!("progress-elimination", column, columns));
        parts.exchange(top, found);
        whole.swap(top, found);
        denominators.swap(top, found);
        let (pivot_row, scale) = (std::mem::take(&mut whole[top]), Integer::from(&previous * &denominators[top]));
        for (entry, minor) in parts.upper[top].iter_mut().zip(&pivot_row).skip(column) {
            context.poll()?;
            *entry = Rational::from((minor, &scale)).into();
        }
        for (index, row) in whole.iter_mut().enumerate().skip(top + 1) {
            let factor = row[column].clone();
            let ratio = (factor.clone() * &denominators[top], pivot_row[column].clone() * &denominators[index]);
            parts.lower[index][top] = Rational::from(ratio).into();
            for (entry, above) in row.iter_mut().zip(&pivot_row).skip(column) {
                context.poll()?;
                *entry *= &pivot_row[column];
                *entry -= &factor * above;
                entry.div_exact_mut(&previous);
            }
        }
        (top, previous) = (top + 1, pivot_row[column].clone());
    }
    Ok(parts)
}
