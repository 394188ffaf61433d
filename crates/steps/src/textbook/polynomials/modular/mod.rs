//! Gcds from their images modulo primes, over Z and over number fields.

mod images;
mod integers;
mod number_fields;

pub use integers::{Choices, OVER_RATIONALS, SMALL_PRIMES, Stopping, over_rationals};
pub use number_fields::{OVER_NUMBER_FIELDS, Recovery, SCALING, over_number_field};
