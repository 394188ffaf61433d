//! Division, gcds, resultants, interpolation, products and matrices, step by step.

pub mod bounds;
mod coefficients;
pub mod content;
pub mod cyclotomic;
pub mod derivatives;
mod division;
pub mod factored;
mod formulas;
pub mod fourier;
pub mod fractions;
pub mod hermite;
pub mod interpolation;
pub mod matrices;
pub mod modular;
mod negacyclic;
pub mod norms;
pub mod products;
mod remainders;
mod residue_products;
pub mod resultants;
pub mod rings;
mod sequences;
mod stability;
mod terms;
mod undetermined;

pub use division::{Divide, LONG_DIVISION, RUFFINI};
pub use remainders::{SEQUENCES, Sequence};
pub use stability::is_stable;
