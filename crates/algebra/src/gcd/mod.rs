//! Gcds and resultants of polynomials in one variable.

mod compact;
mod field;
mod half;
mod heuristic;
mod integers;
mod resultant;
#[cfg(test)]
mod tests;

pub use field::{extended, field_resultant, inverse_modulo, over_field, resultant_from_remainder};
pub use half::{halfway, monic_gcd, with_cofactor, with_monic_remainders};
pub use integers::over_integers;
pub use resultant::{hadamard_bits, integer_resultant, sylvester_minors};
