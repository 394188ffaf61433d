//! Matrices over a [`Domain`], where a number field has a faster way than its own arithmetic.

use kernel::{Context, Result};

use super::is_field;
use super::number_field::Minors;
use crate::domain::{Domain, Kind, Scalar, matrix};
use crate::upoly::Dense;

/// From this size the primes beat elimination with fractions.
const MODULAR_SIZE: usize = 6;
/// With more square roots, most of the coordinates of their field go unused.
const MOST_ROOTS: usize = 4;

fn by_primes<'a>(domain: &'a Domain, rows: &[Vec<Scalar>], context: &'a Context) -> Result<Option<Minors<'a>>> {
    let suits = domain.kind() == Kind::Algebraic
        && rows.len() >= MODULAR_SIZE
        && domain.ground().surds().is_none_or(|field| field.radicands().len() <= MOST_ROOTS);
    (suits && is_field(domain, context)?).then(|| Minors::new(domain, context)).transpose()
}

pub fn determinant(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Scalar> {
    match by_primes(domain, rows, context)? {
        Some(minors) => minors.determinant(rows),
        None => matrix::determinant(domain, rows, context),
    }
}

/// det(x·I − A).
pub fn characteristic_polynomial(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Dense<Scalar>> {
    match by_primes(domain, rows, context)? {
        Some(minors) => minors.characteristic_polynomial(rows),
        None => matrix::characteristic_polynomial(domain, rows, context),
    }
}
