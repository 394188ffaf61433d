//! The structure of finite rings, finite fields and number fields.

mod element;
mod finite;
mod gcd;
mod inverse;
mod isomorphism;
mod primitive;
pub mod scaled;

pub use element::{minimal_polynomial, multiplication_matrix, norm, trace};
pub use finite::{finite_field, first_irreducible, monic_at, prime_power};
pub use gcd::{IntegralRing, number_field_gcd};
pub use inverse::inverse;
pub use isomorphism::{isomorphisms, tower_isomorphisms};
use kernel::context::Context;
use kernel::error::Result;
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
            let answer = is_field(base, context)? && finite::is_irreducible(base, modulus, context)?;
            Ok(*extension.is_field.get_or_init(|| answer))
        }
    }
}
