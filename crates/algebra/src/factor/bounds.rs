//! Bounds on factors in Z\[x\], as base-2 logarithms.
//! Source: Mignotte (1974); for f·g′/g, Hart, van Hoeij and Novocin (2011).
//! Cost: O(n) floating-point operations for degree n, and O(n log(n·b)) for each bound on f·g′/g, with b-bit inputs.

use rug::Integer;

pub use crate::integer::radix::log2;
use crate::integer::radix::{log2_norm, log2_sum};
use crate::upoly::Dense;

/// A modulus of this many bits shows lc(f)/lc(g)·g in balanced residues, for each factor g of at
/// most this degree: its Mahler measure is at most ‖f‖, and its binomials are below 2^degree.
pub fn modulus_bits(f: &Dense<Integer>, degree: usize) -> f64 {
    log2_norm(f.coefficients()) + degree as f64 + 2.0
}

/// Bounds on the coefficients of f·g′/g over all the factors g of f.
pub struct LogarithmicBounds {
    sizes: Vec<f64>,
}

impl LogarithmicBounds {
    /// f(0) is not 0.
    pub fn new(f: &Dense<Integer>) -> Self {
        Self::of_sizes(f.coefficients().iter().map(log2).collect())
    }

    /// From log₂ of a bound on each coefficient of f.
    pub fn of_sizes(sizes: Vec<f64>) -> Self {
        Self { sizes }
    }

    /// The lesser of the bounds on the first useful coefficient at each end. The degree is at least 2.
    pub fn outermost(&self) -> f64 {
        self.at(0).min(self.at(self.sizes.len() - 3))
    }

    /// Each root α of g adds Σ aᵢ·α^(i−degree−1) over i > degree, which is minus that sum over the
    /// other i. For any radius, the first form bounds the roots inside it and the second the rest.
    pub fn at(&self, degree: usize) -> f64 {
        let (low, high) = self.sizes.split_at(degree + 1);
        let inside = |radius: f64| high.iter().enumerate().map(move |(i, size)| size + i as f64 * radius);
        let outside = |radius: f64| low.iter().rev().enumerate().map(move |(i, size)| size - (i + 1) as f64 * radius);
        let reach = self.sizes.iter().fold(1.0, |reach: f64, size| reach.max(size + 1.0));
        let (mut below, mut above) = (-reach, reach);
        while (above - below) * self.sizes.len() as f64 > 0.25 && above - below > reach * f64::EPSILON * 8.0 {
            let radius = (below + above) / 2.0;
            let is_small = inside(radius).fold(f64::MIN, f64::max) < outside(radius).fold(f64::MIN, f64::max);
            *(if is_small { &mut below } else { &mut above }) = radius;
        }
        // Counting one root too many, and the last term, cover the rounding.
        log2_sum(inside(below)).max(log2_sum(outside(below))) + (self.sizes.len() as f64).log2() + 0.01
    }
}
