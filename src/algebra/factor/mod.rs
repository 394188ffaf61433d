//! Factoring of polynomials in one variable.
