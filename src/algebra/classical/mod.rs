//! The classical constructions on polynomials in one variable.

mod bezout;
mod cyclotomic;
pub mod fourier;
mod interpolation;
mod stability;
pub mod subresultant;

pub use bezout::bezout;
pub use cyclotomic::cyclotomic;
pub use interpolation::interpolate;
pub use stability::hurwitz_minors;
