//! Gröbner bases and the operations on ideals.

mod bases;
mod certificates;
mod geometry;
mod invariants;
mod operations;
mod parameters;

pub use invariants::degree;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] =
    &[bases::FUNCTIONS, operations::FUNCTIONS, certificates::FUNCTIONS, invariants::FUNCTIONS, geometry::FUNCTIONS];
