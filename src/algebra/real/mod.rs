//! Real and complex roots, certified with integer ball arithmetic.

mod aberth;
mod ball;
mod float;
mod horner;
mod isolate;
mod root;
#[cfg(test)]
mod tests;

pub use ball::{Ball, Bounds};
pub use isolate::isolate;
pub use root::Root;
