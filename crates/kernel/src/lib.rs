//! The machine's side of ruffini: words, vectors, threads, memory, and how a computation is stopped.
//!
//! This crate is implementation, and changes without notice. The `ruffini` crate has the public interface.

// The macros of these two come before their uses.
#[macro_use]
pub mod message;
#[macro_use]
pub mod error;

pub mod context;
pub mod fractions;
pub mod memory;
pub mod parallel;
mod random;
pub mod sorting;
pub mod vector;
pub mod word;

pub use context::{Context, Random, indivisible};
pub use error::{Error, ErrorKind, Result, defined};
pub use sorting::Sorting;
