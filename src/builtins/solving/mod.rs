//! Polynomial systems, real roots, colourings and plots.

mod roots;
mod zeros;

pub use roots::{factor, is_irreducible, is_real_or_complex, mahler, roots};

use super::{Builtin, Call};
use crate::error::Result;
use crate::value::Value;

pub const GROUPS: &[&[Builtin]] = &[];

pub fn solve(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}
