//! Division in several variables and Gröbner bases, step by step.
