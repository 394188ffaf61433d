//! Integers, numerals, residues and congruences.

mod arithmetic;
mod congruences;
mod continued;
mod diophantine;
mod divisibility;
mod functions;
mod numerals;
mod primality;
mod primes;
mod residues;
mod sequences;

pub use arithmetic::{divmod, multiply};
pub use congruences::{crt, solve_congruences, solve_linear};
pub use divisibility::{divisors, factor, gcd, lcm, xgcd};
pub use residues::inverse;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[
    divisibility::FUNCTIONS,
    primes::FUNCTIONS,
    sequences::FUNCTIONS,
    continued::FUNCTIONS,
    diophantine::FUNCTIONS,
    numerals::FUNCTIONS,
    arithmetic::FUNCTIONS,
    residues::FUNCTIONS,
    functions::FUNCTIONS,
];
