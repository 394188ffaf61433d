//! Numerals, divisibility and congruences, step by step.
