//! School algebra: rules that rewrite an expression or an equation as it is written, and name themselves.

mod condition;
pub mod factoring;
pub mod square;

pub use condition::{Comparison, Condition, Sign, all_of, any_of};
