//! The classical constructions on polynomials in one variable.

mod content;
mod cyclotomic;
pub mod fourier;
mod interpolation;
pub mod sizes;
mod stability;

pub use content::{common_divisor, content, normalized};
pub use cyclotomic::cyclotomic;
pub use interpolation::interpolate;
pub use stability::hurwitz_minors;
