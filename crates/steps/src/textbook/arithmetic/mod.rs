//! The functions of a first course in number theory, step by step.

pub mod counting;
pub mod exponents;
pub mod legendre;
pub mod periodic;
pub mod recurrences;
pub mod repeating;
pub mod squares;
pub mod units;
