//! Matrices over a [`Domain`], where a number field has a faster way than its own arithmetic.

use kernel::{Context, Result};

use super::number_field::Minors;
use crate::domain::{Domain, Scalar, matrix};
use crate::upoly::Dense;

/// From this size the primes beat elimination with fractions.
const MODULAR_SIZE: usize = 6;

fn by_primes<'a>(domain: &'a Domain, rows: &[Vec<Scalar>], context: &'a Context) -> Result<Option<Minors<'a>>> {
    (rows.len() >= MODULAR_SIZE && Minors::suit(domain, context)?).then(|| Minors::new(domain, context)).transpose()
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
