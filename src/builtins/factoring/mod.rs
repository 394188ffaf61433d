//! Factors and roots of polynomials.

mod factors;
mod finite;
mod lifting;
mod roots;

pub use factors::factor;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[factors::FUNCTIONS, finite::FUNCTIONS, roots::FUNCTIONS, lifting::FUNCTIONS];
