//! Gröbner bases and the operations on ideals.
