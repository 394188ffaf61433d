//! Polynomial systems, real roots, colourings and plots.

mod coloring;
mod parts;
mod plot;
mod roots;
mod sturm;
mod system;

pub use parts::{COMPONENTS, MULTIPLICITIES, wants_parts};
pub use plot::{shown_or_saved, svg_file};
pub use roots::{factor, is_irreducible, roots};
pub use system::{solutions, solve, solve_on_real_line};

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[sturm::FUNCTIONS, coloring::FUNCTIONS, plot::FUNCTIONS];
