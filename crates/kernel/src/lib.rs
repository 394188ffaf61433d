//! The machine's side of ruffini: words, vectors, threads, memory, and how a computation is stopped.
//!
//! This crate is implementation, and changes without notice. The `ruffini` crate has the public interface.

pub mod context;
pub mod error;
pub mod fractions;
pub mod memory;
pub mod parallel;
mod random;
pub mod sorting;
pub mod vector;
pub mod word;
