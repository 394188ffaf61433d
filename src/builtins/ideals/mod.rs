//! Gröbner bases and the operations on ideals.

mod arguments;
mod bases;
mod operations;

use super::Builtin;

pub const GROUPS: &[&[Builtin]] = &[bases::FUNCTIONS, operations::FUNCTIONS];
