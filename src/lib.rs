//! An exact-algebra interpreter that shows its work.

mod algebra;
mod builtins;
mod context;
mod error;
mod render;
mod symbol;
mod syntax;
mod textbook;
mod trace;
mod value;
