//! Lattice reduction: exact for users, and in floating point for van Hoeij's factoring.

mod exact;
mod floating;
mod gram;
mod leading;
#[cfg(test)]
mod tests;

pub use exact::{Move, Reduction, lll};
pub use floating::{EXACT_BITS, entries_too_large, keep_short_vectors};
pub use leading::shorten;
