//! What nearly every teaching method and solver uses.

pub use algebra::domain::{Domain, Kind, Scalar, Typed};
pub use algebra::extension::FiniteField;
pub use algebra::mpoly::Sparse;
pub use algebra::ring::{Direct, Euclidean, Integers, Ring};
pub use algebra::symbol::Symbol;
pub use algebra::upoly::{Dense, DenseRing};
pub use kernel::context::Context;
pub use kernel::error::{Error, Result};
pub use kernel::sorting::Sorting;
pub use rug::{Integer, Rational};

pub use crate::textbook::{
    Board, DenseBoard, Entry, EntryBoard, Measured, Method, ParametricBoard, SparseBoard, Written,
};
pub use crate::trace::{Hole, Line, Table, Trace, ask, formula, heading, note, row, step, words};
pub use crate::value::{AsValues, Space, Value};
