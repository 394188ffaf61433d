//! Gröbner bases and the operations on ideals.

use super::Builtin;

pub const GROUPS: &[&[Builtin]] = &[];
