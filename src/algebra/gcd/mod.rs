//! Gcds and resultants of polynomials in one variable.
