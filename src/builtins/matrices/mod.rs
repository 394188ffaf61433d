//! Matrices, as lists of rows.

mod building;
mod cases;
mod echelon;
mod forms;
mod square;
mod systems;

pub use square::{inverse, trace};
pub use systems::{linear_system, solve};

pub use self::cases::CASES;
use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[building::FUNCTIONS, square::FUNCTIONS, echelon::FUNCTIONS, forms::FUNCTIONS];
