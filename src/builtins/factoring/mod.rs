//! Factors and roots of polynomials.

use super::{Builtin, Call};
use crate::error::Result;
use crate::value::Value;

pub const GROUPS: &[&[Builtin]] = &[];

pub fn factor(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}
