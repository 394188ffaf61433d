//! Division, gcds, resultants, interpolation, products and matrices, step by step.

mod board;
pub mod bounds;
mod chain;
mod division;
pub mod fourier;
mod fractions;
mod interpolation;
pub mod matrices;
pub mod modular;
mod products;
mod resultants;
pub mod rings;
mod sequences;
mod stability;

pub use board::{Board, Polynomial};
pub use chain::{SEQUENCES, Sequence};
pub use division::ruffini_table;
pub use interpolation::{Point, differences, divided_differences};
pub use stability::is_stable;
