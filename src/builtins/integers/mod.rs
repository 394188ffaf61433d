//! Integers, numerals, residues and congruences.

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

pub fn factor(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn inverse(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn crt(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn solve_congruences(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}

pub fn solve_linear(call: &mut Call) -> Result<Value> {
    Err(call.usage("not available yet"))
}
