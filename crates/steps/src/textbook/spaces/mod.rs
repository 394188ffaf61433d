//! Vector spaces and the forms of a linear map. Each method is written once: with the trace off, its products and
//! eliminations take the fast path.

mod board;
mod conditions;
pub mod forms;
pub mod orthogonal;
mod primary;
pub mod spans;
pub mod spectrum;
mod triangular;

pub use board::VectorBoard;
