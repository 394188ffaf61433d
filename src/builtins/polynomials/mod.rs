//! Polynomials, their sizes, and finite rings.

mod division;
mod divisors;
mod elements;
mod fractions;
mod interpolation;
mod operations;
mod parts;
mod products;
mod resultants;
mod rings;
mod sizes;
mod square;

pub use division::divmod;
pub use divisors::{gcd, lcm, xgcd};
pub use products::multiply;

use crate::builtins::prelude::*;

pub const GROUPS: &[&[Builtin]] = &[
    rings::FUNCTIONS,
    elements::FUNCTIONS,
    parts::FUNCTIONS,
    square::FUNCTIONS,
    operations::FUNCTIONS,
    division::FUNCTIONS,
    divisors::FUNCTIONS,
    resultants::FUNCTIONS,
    interpolation::FUNCTIONS,
    products::FUNCTIONS,
    fractions::FUNCTIONS,
    sizes::FUNCTIONS,
];
