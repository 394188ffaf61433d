//! Finite fields and number fields, and polynomials over them.
//!
//! In a tower the gcd, factoring and the test for a field call each other, one level down each time.

mod belabas;
mod element;
mod factor;
mod finite;
mod gcd;
mod ideal_power;
mod inflation;
mod isomorphism;
mod matrices;
mod number_field;
mod primitive;
pub(crate) mod small_gcd;
pub mod trager;

pub use element::{minimal_polynomial, norm, trace};
pub use factor::{
    factor, is_irreducible, is_square_free, require_unique_factorization, roots, square_free, whole_multiple,
};
pub use finite::{finite_field, first_irreducible, monic_at, prime_power};
pub use gcd::{bezout, gcd, inverse, resultant};
pub use isomorphism::{isomorphisms, tower_isomorphisms};
use kernel::{Context, Result};
pub use matrices::{characteristic_polynomial, determinant};
pub use number_field::{IntegralRing, number_field_gcd};
pub use primitive::SimpleField;

use super::domain::Domain;
use super::integer;
use super::ring::Ring;

/// Whether every nonzero element is a unit. An extension remembers the answer.
pub fn is_field(domain: &Domain, context: &Context) -> Result<bool> {
    match domain {
        Domain::Integers => Ok(false),
        Domain::Rationals | Domain::Surds(_) => Ok(true),
        Domain::Word(_) | Domain::Modular(_) => integer::is_prime(&domain.characteristic(), context),
        Domain::Extension(extension) => {
            if let Some(&known) = extension.is_field.get() {
                return Ok(known);
            }
            let (base, modulus) = (extension.ring.base(), extension.ring.modulus());
            let answer = is_field(base, context)? && is_irreducible(base, modulus, context)?;
            Ok(*extension.is_field.get_or_init(|| answer))
        }
    }
}
