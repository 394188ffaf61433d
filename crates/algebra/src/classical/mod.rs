//! The classical constructions on polynomials in one variable.

mod bezout;
mod content;
mod cyclotomic;
pub mod fourier;
mod fractions;
mod interpolation;
pub mod sizes;
mod stability;
pub mod subresultant;

pub use bezout::bezout;
pub use content::{common_divisor, content, leading_term, normalized, numeric_content};
pub use cyclotomic::cyclotomic;
pub use fractions::over_denominator;
pub use interpolation::interpolate;
pub use stability::hurwitz_minors;
