//! Gröbner bases and the operations on ideals.

mod bases;
mod certificates;
mod decomposition;
mod geometry;
mod invariants;
mod operations;
mod parameters;
mod quotients;

pub use decomposition::{is_ideal, is_prime};
pub use invariants::degree;
pub use quotients::in_quotient;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[
    bases::FUNCTIONS,
    operations::FUNCTIONS,
    certificates::FUNCTIONS,
    invariants::FUNCTIONS,
    geometry::FUNCTIONS,
    decomposition::FUNCTIONS,
    quotients::FUNCTIONS,
];
