//! Matrices over a [`Domain`]: machine words modulo a prime, and no fractions over Q.
//! Source: over Q, Gauss–Jordan elimination with the divisions of Bareiss (1968), where the primes do not pay.
//! Cost: O(m·n·r) operations for an m × n matrix of rank r; over Q, on integers the size of its minors.

use kernel::parallel::map_items;
use kernel::{Context, ErrorKind, Result};
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar, Typed, clear_denominators, over_denominator};
use crate::linear::{self, Echelon, Matrix, augmented, eliminate, inverse_by_adjugate, modular, width};
use crate::ring::{Integers, Ring};

/// Updating one short entry, in products of words.
const ENTRY_COST: usize = 100;

fn typed<R: Typed>(ring: &R, rows: &[Vec<Scalar>]) -> Matrix<R::Element> {
    rows.iter().map(|row| row.iter().map(|entry| ring.typed(entry)).collect()).collect()
}

/// The determinant of a square matrix.
pub fn determinant(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Scalar> {
    let eliminated = match domain {
        Domain::Integers | Domain::Rationals => {
            let (rows, denominators): (Vec<_>, Vec<_>) = rows.iter().map(|row| clear_denominators(row)).unzip();
            let numerator = if modular::pays(&rows) {
                modular::determinant(&rows, context)?
            } else {
                linear::determinant(&Integers, &rows, context)?
            };
            return Ok(Rational::from((numerator, denominators.into_iter().product::<Integer>())).into());
        }
        Domain::Word(ring) => pivot_product(ring, typed(ring, rows), context).map(|value| ring.scalar(value)),
        Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => pivot_product(domain, rows.to_vec(), context),
    };
    match eliminated {
        Err(error) if error.kind() == ErrorKind::Undefined => linear::determinant(domain, rows, context),
        result => result,
    }
}

fn pivot_product<F: Ring>(field: &F, rows: Matrix<F::Element>, context: &Context) -> Result<F::Element> {
    let (echelon, product) = eliminate(field, rows, context)?;
    Ok(if echelon.pivots.len() == echelon.rows.len() { product } else { field.zero() })
}

/// The reduced row echelon form. It fails on a column of zero divisors.
pub fn rref(domain: &Domain, rows: Matrix<Scalar>, context: &Context) -> Result<Echelon<Scalar>> {
    match domain {
        Domain::Rationals => rational_rref(&rows, context),
        Domain::Word(ring) => {
            let Echelon { rows, pivots } = linear::rref(ring, typed(ring, &rows), context)?;
            let rows = rows.into_iter().map(|row| row.into_iter().map(|entry| ring.scalar(entry)).collect());
            Ok(Echelon { rows: rows.collect(), pivots })
        }
        Domain::Integers | Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => {
            linear::rref(domain, rows, context)
        }
    }
}

/// The number of pivots. It fails on a column of zero divisors.
pub fn rank(domain: &Domain, rows: Matrix<Scalar>, context: &Context) -> Result<usize> {
    let most = rows.len().min(width(&rows));
    if *domain == Domain::Rationals && modular::likely_pivots(&integral(&rows), context)?.len() == most {
        return Ok(most);
    }
    Ok(rref(domain, rows, context)?.pivots.len())
}

fn integral(rows: &[Vec<Scalar>]) -> Matrix<Integer> {
    rows.iter().map(|row| clear_denominators(row).0).collect()
}

fn rational_rref(rows: &[Vec<Scalar>], context: &Context) -> Result<Echelon<Scalar>> {
    let (height, columns, rows) = (rows.len(), width(rows), integral(rows));
    let by_primes = if modular::pays(&rows) { modular::rref(&rows, context)? } else { None };
    let (Echelon { rows, pivots }, denominator) = by_primes.map_or_else(|| fraction_free(rows, context), Ok)?;
    let mut rows =
        rows.into_iter().map(|row| over_denominator(row, &denominator, context)).collect::<Result<Vec<_>>>()?;
    rows.resize(height, vec![Scalar::ZERO; columns]);
    Ok(Echelon { rows, pivots })
}

/// Gauss–Jordan elimination with Bareiss's divisions: every pivot ends as the same minor, which comes second.
fn fraction_free(mut rows: Matrix<Integer>, context: &Context) -> Result<(Echelon<Integer>, Integer)> {
    let columns = width(&rows);
    let (mut pivots, mut previous) = (Vec::new(), Integer::from(1));
    for column in 0..columns {
        let rank = pivots.len();
        let Some(found) = (rank..rows.len()).find(|&i| rows[i][column] != 0) else { continue };
        context.report(|| message!("progress-elimination", column, columns));
        rows.swap(rank, found);
        let pivot_row = std::mem::take(&mut rows[rank]);
        let cost = columns * (ENTRY_COST + previous.as_limbs().len().pow(2));
        map_items(rows.iter_mut().collect(), cost, &|row: &mut Vec<Integer>| {
            let Some(factor) = row.get(column).cloned() else { return Ok(()) };
            for (entry, above) in row.iter_mut().zip(&pivot_row).filter(|(entry, above)| **entry != 0 || **above != 0) {
                context.poll()?;
                *entry *= &pivot_row[column];
                *entry -= &factor * above;
                entry.div_exact_mut(&previous);
            }
            Result::Ok(())
        })?;
        previous = pivot_row[column].clone();
        rows[rank] = pivot_row;
        pivots.push(column);
    }
    Ok((Echelon { rows, pivots }, previous))
}

/// The inverse of a square matrix, if its determinant is a unit.
pub fn inverse(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Option<Matrix<Scalar>>> {
    if *domain == Domain::Integers {
        let inverse = inverse(&Domain::Rationals, rows, context)?;
        return Ok(inverse.filter(|rows| rows.iter().flatten().all(Scalar::is_integer)));
    }
    let size = rows.len();
    match rref(domain, augmented(domain, rows), context) {
        Ok(Echelon { pivots, .. }) if pivots.iter().any(|&pivot| pivot >= size) => Ok(None),
        Ok(Echelon { rows, .. }) => Ok(Some(rows.into_iter().map(|mut row| row.split_off(size)).collect())),
        Err(error) if error.kind() == ErrorKind::Undefined => inverse_by_adjugate(domain, rows, context),
        Err(error) => Err(error),
    }
}
