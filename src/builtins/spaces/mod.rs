//! Vector spaces, eigenvalues and the forms of a matrix.

mod arguments;
mod eigen;
mod products;
mod spans;

pub use eigen::minimal_polynomial;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[spans::FUNCTIONS, products::FUNCTIONS, eigen::FUNCTIONS];

/// Whether this is one of them that tests for zero, and so does not commute with reduction.
pub fn decides(name: &str) -> bool {
    !["dot", "cross"].contains(&name) && GROUPS.iter().copied().flatten().any(|builtin| builtin.name == name)
}
