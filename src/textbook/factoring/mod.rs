//! Factoring of polynomials, step by step.
