//! Gröbner bases and the operations on ideals.

mod bases;
mod operations;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[bases::FUNCTIONS, operations::FUNCTIONS];
