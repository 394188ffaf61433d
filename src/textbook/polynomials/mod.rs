//! Division, gcds, resultants and interpolation, step by step.
