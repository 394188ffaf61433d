//! Polynomials, their sizes, finite rings and matrices.

use super::{Builtin, Call};
use crate::error::Result;
use crate::value::Value;

pub const GROUPS: &[&[Builtin]] = &[];

pub fn gcd(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn lcm(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn xgcd(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn divmod(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn multiply(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn matrix_inverse(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}
