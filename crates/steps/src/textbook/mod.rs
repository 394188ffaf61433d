//! The teaching methods: literal algorithms that record what they do in a trace.

pub mod arithmetic;
mod board;
pub mod conics;
pub mod curves;
pub(crate) mod elimination;
pub mod expansions;
pub mod factoring;
pub mod ideals;
pub mod integers;
pub(crate) mod limits;
pub mod logarithms;
pub mod matrices;
mod method;
pub mod moduli;
pub mod polynomials;
pub mod quadratic;
pub mod quotients;
mod series;
pub mod solving;
pub mod spaces;
pub mod varieties;

pub use board::{Board, DenseBoard, Entry, EntryBoard, Integral, Parametric, ParametricBoard, SparseBoard, Written};
pub(crate) use elimination::Elimination;
pub use integers::euclid::Measured;
pub use method::{Choice, Listed, Method, Offer, preferring};
pub use series::{after_sign, beyond_hand, series};
