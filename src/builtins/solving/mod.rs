//! Polynomial systems, real roots, colourings and plots.

mod coloring;
mod plot;
mod roots;
mod sturm;
mod system;

pub use roots::{factor, is_irreducible, is_real_or_complex, mahler, roots};
pub use system::{solutions, solve};

use super::Builtin;

pub const GROUPS: &[&[Builtin]] = &[sturm::FUNCTIONS, coloring::FUNCTIONS, plot::FUNCTIONS];
