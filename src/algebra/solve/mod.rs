//! Systems of polynomial equations.
