//! Lists, sets, dictionaries and text.

mod choices;
mod lists;
mod mapping;
mod sets;
mod text;

pub use sets::intersect;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] =
    &[lists::FUNCTIONS, mapping::FUNCTIONS, choices::FUNCTIONS, sets::FUNCTIONS, text::FUNCTIONS];
