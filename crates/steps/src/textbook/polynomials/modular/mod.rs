//! Gcds from their images modulo primes, over Z and over number fields.

mod images;
mod integers;
mod number_fields;

pub use integers::{Choices, over_rationals};
pub use number_fields::over_number_field;
