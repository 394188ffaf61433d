//! The teaching methods: literal algorithms that record what they do in a trace.

mod board;
pub mod factoring;
pub mod ideals;
pub mod integers;
mod limits;
pub mod polynomials;
pub mod solving;

pub use board::{Board, DenseBoard, SparseBoard, Written};
pub use integers::euclid::Measured;
