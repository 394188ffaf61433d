//! Polynomial systems, real roots, colourings and plots.

use super::{Builtin, Call};
use crate::error::Result;
use crate::value::Value;

pub const GROUPS: &[&[Builtin]] = &[];

pub fn solve(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}
