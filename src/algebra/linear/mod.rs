//! Matrices over any ring.
