//! Reading the arguments of a call. Each reader is a method of [`Call`](super::Call) that words and places its errors.

mod equations;
mod generators;
mod matrices;
mod moduli;
mod options;
mod orders;
mod polynomials;
mod rings;
mod values;

pub use equations::flattened;
pub use generators::{ORDER, VARS, variables};
pub use orders::{BLOCKS, WEIGHTS, WithParameters};
