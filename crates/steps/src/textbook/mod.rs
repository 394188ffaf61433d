//! The teaching methods: literal algorithms that record what they do in a trace.

pub mod factoring;
pub mod ideals;
pub mod integers;
pub mod polynomials;
pub mod solving;
