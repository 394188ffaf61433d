//! What nearly every teaching method and solver uses.

pub use std::borrow::Cow;

pub use algebra::domain::{Domain, Kind, Scalar, Surd, Typed};
pub use algebra::extension::FiniteField;
pub use algebra::fraction::FunctionField;
pub use algebra::linear::Matrix;
pub use algebra::mpoly::{MonomialOrder, Sparse};
pub use algebra::ring::{Direct, Euclidean, Integers, ModularRing, Ring};
pub use algebra::symbol::Symbol;
pub use algebra::upoly::{Dense, DenseRing};
pub use algebra::{classical, domain, field, ideal, integer, mpoly};
pub use kernel::error::{Error, ErrorKind, Result};
pub use kernel::message::Message;
pub use kernel::{Context, Sorting};
pub use rug::ops::Pow;
pub use rug::{Integer, Rational};

pub use crate::solvers::Job;
pub use crate::textbook::limits::{check_products, over_teaching_limit, too_many_products, too_slow};
pub use crate::textbook::{
    Board, Choice, DenseBoard, Entry, EntryBoard, Integral, Listed, Measured, Method, Parametric, ParametricBoard,
    SparseBoard, Written, beyond_hand, preferring, series,
};
pub use crate::trace::{Hole, Line, Table, Trace, ask, formula, heading, label, note, row, step, table, words};
pub use crate::value::{Arranged, AsValues, Decimal, Form, Solution, Solutions, Space, Structure, Tree, Value};
