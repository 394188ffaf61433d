//! Division, gcds, resultants, interpolation, products and matrices, step by step.

pub mod bounds;
mod coefficients;
mod division;
pub mod fourier;
mod fractions;
pub mod interpolation;
pub mod matrices;
pub mod modular;
mod negacyclic;
pub mod products;
mod remainders;
mod residue_products;
pub mod resultants;
pub mod rings;
mod sequences;
mod stability;

pub use division::LONG_DIVISION;
pub use remainders::{SEQUENCES, Sequence};
pub use stability::is_stable;
