//! Factoring of polynomials in one variable.

pub mod finite;
