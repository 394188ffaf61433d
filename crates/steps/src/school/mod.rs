//! School algebra: rules that rewrite an expression or an equation as it is written, and name themselves.

mod compare;
mod condition;
pub mod equations;
pub mod factoring;
mod inequalities;
pub mod real;
mod signs;
mod simplify;
pub mod square;
pub mod systems;
pub mod terms;

pub use compare::compare;
pub use condition::{Comparison, Condition, Sign, all_of, any_of};
pub use simplify::{Reduction, is_hand_sized, is_simplest, simplify};
