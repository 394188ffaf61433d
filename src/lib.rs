//! An exact-algebra interpreter that shows its work.

mod algebra;
mod context;
mod error;
mod symbol;
