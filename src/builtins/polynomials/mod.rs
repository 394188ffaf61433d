//! Polynomials, their sizes, finite rings and matrices.

mod division;
mod divisors;
mod elements;
mod fractions;
mod interpolation;
mod matrices;

mod operations;
mod parts;
mod products;
mod resultants;
mod rings;
mod sizes;
mod square;

pub use division::divmod;
pub use divisors::{gcd, lcm, xgcd};
pub use matrices::{inverse as matrix_inverse, linear_system};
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
    matrices::FUNCTIONS,
];
