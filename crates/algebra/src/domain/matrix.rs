//! Matrices over a [`Domain`]: machine words modulo a prime, and no fractions over Q.
//! Source: over Q, Gauss–Jordan elimination with the divisions of Bareiss (1968), where the primes do not pay.
//! Cost: O(m·n·r) operations for an m × n matrix of rank r; over Q, on integers the size of its minors.

use kernel::parallel::map_items;
use kernel::{Context, ErrorKind, Result, defined};
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar, Typed, clear_denominators, components, in_typed_ring, over_denominator};
use crate::linear::{self, Echelon, Matrix, augmented, eliminate, inverse_by_adjugate, modular, residues, width};
use crate::ring::{Integers, Ring};
use crate::upoly::Dense;

/// Updating one short entry, in products of words.
const ENTRY_COST: usize = 100;
/// From this size, and up to this degree of a field, a product goes by coordinates.
const SPLIT_SIZE: usize = 12;
const SPLIT_DEGREE: usize = 6;

fn typed<R: Typed>(ring: &R, rows: &[Vec<Scalar>]) -> Matrix<R::Element> {
    linear::map(rows, |entry| ring.typed(entry))
}

fn scalars<R: Typed>(ring: &R, rows: Matrix<R::Element>) -> Matrix<Scalar> {
    rows.into_iter().map(|row| row.into_iter().map(|entry| ring.scalar(entry)).collect()).collect()
}

/// The left factor has as many columns as the right one has rows.
pub fn product(
    domain: &Domain,
    left: &[Vec<Scalar>],
    right: &[Vec<Scalar>],
    context: &Context,
) -> Result<Matrix<Scalar>> {
    let is_large = left.len().min(right.len()).min(width(right)) >= SPLIT_SIZE;
    let over = |base: &Domain, a: &[Scalar], b: &[Scalar]| {
        let (a, b) = (linear::from_entries(a.to_vec(), right.len()), linear::from_entries(b.to_vec(), width(right)));
        product(base, &a, &b, context).map(|rows| rows.concat())
    };
    match domain {
        Domain::Surds(field) if is_large && field.radicands().len() <= components::MOST_ROOTS => {
            components::of_surds([&left.concat(), &right.concat()], &|a, b| over(&Domain::Rationals, a, b), context)
                .map(|entries| linear::from_entries(entries, width(right)))
        }
        Domain::Extension(extension) if is_large && extension.ring.modulus().degree() <= SPLIT_DEGREE => {
            let ring = &extension.ring;
            components::of_extension(ring, [&left.concat(), &right.concat()], &|a, b| over(ring.base(), a, b), context)
                .map(|entries| linear::from_entries(entries, width(right)))
        }
        Domain::Integers | Domain::Rationals => {
            let cleared =
                |rows: &[Vec<Scalar>]| rows.iter().map(|row| clear_denominators(row)).unzip::<_, _, Vec<_>, Vec<_>>();
            let ((left, of_rows), (right, of_columns)) = (cleared(left), cleared(&linear::transpose(right)));
            let rows = linear::integer_product(&left, &linear::transpose(&right), context)?.into_iter().zip(&of_rows);
            let entry = |numerator: Integer, first: &Integer, second: &Integer| match *first == 1 && *second == 1 {
                true => Ok(numerator.into()),
                false => context.poll().map(|()| Rational::from((numerator, Integer::from(first * second))).into()),
            };
            rows.map(|(row, first)| {
                row.into_iter().zip(&of_columns).map(|(n, second)| entry(n, first, second)).collect()
            })
            .collect()
        }
        Domain::Word(ring) => {
            Ok(scalars(ring, residues::product(ring, &typed(ring, left), &typed(ring, right), context)?))
        }
        Domain::Modular(_) => {
            let whole = linear::integer_product(&typed(&Integers, left), &typed(&Integers, right), context)?;
            whole.iter().map(|row| context.poll().map(|()| row.iter().map(|n| domain.integer(n)).collect())).collect()
        }
        Domain::Surds(_) | Domain::Extension(_) => in_typed_ring!(domain, |ring| {
            Ok(scalars(ring, linear::product(ring, &typed(ring, left), &typed(ring, right), context)?))
        }),
    }
}

/// det(x·I − A).
pub fn characteristic_polynomial(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Dense<Scalar>> {
    let found = match domain {
        Domain::Integers | Domain::Rationals if !rows.is_empty() => {
            let (entries, denominator) = clear_denominators(&rows.concat());
            let rows = linear::from_entries(entries, rows.len());
            let whole = match modular::pays(&rows) {
                true => modular::characteristic_polynomial(&rows, context)?,
                false => linear::characteristic_polynomial(&Integers, &rows, context)?.into_coefficients(),
            };
            let (mut coefficients, mut power) = (Vec::new(), Integer::from(1));
            for numerator in whole.into_iter().rev() {
                context.poll()?;
                coefficients.push(Rational::from((numerator, &power)).into());
                power *= &denominator;
            }
            coefficients.reverse();
            Some(coefficients)
        }
        _ if domain.is_finite() => in_typed_ring!(domain, |ring| {
            defined(linear::by_hessenberg(ring, typed(ring, rows), context))?.map(|f| scalars(ring, vec![f]).remove(0))
        }),
        _ => None,
    };
    found.map_or_else(
        || linear::characteristic_polynomial(domain, rows, context),
        |f| Ok(domain.dense_ring().polynomial(f)),
    )
}

pub fn adjugate(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Matrix<Scalar>> {
    let Some(inverse) = inverse(domain, rows, context)? else {
        let is_zero = defined(rank(domain, rows.to_vec(), context))?.is_some_and(|rank| rank + 1 < rows.len());
        return if is_zero { Ok(linear::map(rows, |_| Scalar::ZERO)) } else { linear::adjugate(domain, rows, context) };
    };
    let determinant = determinant(domain, rows, context)?;
    let scaled = |entry| context.poll().and_then(|()| domain.try_multiply(entry, &determinant, context));
    inverse.iter().map(|row| row.iter().map(scaled).collect()).collect()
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
        Domain::Word(ring) => return Ok(ring.scalar(residues::determinant(ring, &typed(ring, rows), context)?)),
        Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => in_typed_ring!(domain, |ring| {
            pivot_product(ring, typed(ring, rows), context).map(|product| ring.scalar(product))
        }),
    };
    match eliminated {
        Err(error) if error.kind() == ErrorKind::Undefined => linear::determinant(domain, rows, context),
        result => result,
    }
}

pub(crate) fn pivot_product<F: Ring>(field: &F, rows: Matrix<F::Element>, context: &Context) -> Result<F::Element> {
    let (echelon, product) = eliminate(field, rows, context)?;
    Ok(if echelon.pivots.len() == echelon.rows.len() { product } else { field.zero() })
}

/// The reduced row echelon form. It fails on a column of zero divisors.
pub fn rref(domain: &Domain, rows: Matrix<Scalar>, context: &Context) -> Result<Echelon<Scalar>> {
    match domain {
        Domain::Rationals => rational_rref(&rows, context),
        Domain::Word(ring) => {
            let Echelon { rows, pivots } = residues::rref(ring, typed(ring, &rows), context)?;
            Ok(Echelon { rows: scalars(ring, rows), pivots })
        }
        Domain::Integers | Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => {
            if let Some(echelon) = super::restriction::rref(domain, &rows, context)? {
                return Ok(echelon);
            }
            in_typed_ring!(domain, |ring| {
                let Echelon { rows, pivots } = linear::rref(ring, typed(ring, &rows), context)?;
                Ok(Echelon { rows: scalars(ring, rows), pivots })
            })
        }
    }
}

/// The number of pivots. It fails on a column of zero divisors.
pub fn rank(domain: &Domain, rows: Matrix<Scalar>, context: &Context) -> Result<usize> {
    if let Some(ring) = domain.word() {
        return residues::rank(ring, &typed(ring, &rows), context);
    }
    let most = rows.len().min(width(&rows));
    if *domain == Domain::Rationals && modular::likely_pivots(&integral(&rows), context)?.len() == most {
        return Ok(most);
    }
    Ok(rref(domain, rows, context)?.pivots.len())
}

/// Their columns, over a field.
pub fn pivots(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Vec<usize>> {
    let most = rows.len().min(width(rows));
    if *domain == Domain::Rationals && modular::likely_pivots(&integral(rows), context)?.into_iter().eq(0..most) {
        return Ok((0..most).collect());
    }
    Ok(rref(domain, rows.to_vec(), context)?.pivots)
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
    if let Some(ring) = domain.word() {
        return Ok(residues::inverse(ring, &typed(ring, rows), context)?.map(|inverse| scalars(ring, inverse)));
    }
    match defined(rref(domain, augmented(domain, rows), context))? {
        Some(echelon) => Ok(echelon.into_inverse()),
        None => inverse_by_adjugate(domain, rows, context),
    }
}
