//! The teaching methods, the trace that they record, the values that it holds, and how both are written.
//!
//! This crate is implementation, and changes without notice. The `ruffini` crate has the public interface.

#![forbid(unsafe_code)]

pub mod prelude;
#[macro_use]
extern crate kernel;

pub mod check;
pub mod language;
pub mod render;
pub mod school;
pub mod solvers;
pub mod spelling;
pub mod textbook;
pub mod trace;
pub mod value;
