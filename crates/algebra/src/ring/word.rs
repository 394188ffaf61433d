//! Z/m for a modulus below 2^63.

use kernel::vector::RightFactor;
use kernel::{Context, Result};
use rug::Integer;

use super::{Direct, Ring, WordRing, add_row_by_row, direct_arithmetic};

/// Fewer rows do not repay the layout of a factor.
const BLOCKED_ROWS: usize = 4;

impl Ring for WordRing {
    type Element = u64;

    direct_arithmetic!();

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        u64::from(self.modulus() > 1)
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn integer(&self, n: &Integer) -> u64 {
        WordRing::integer(self, n)
    }

    #[inline]
    fn small(&self, n: i64) -> u64 {
        WordRing::small(self, n)
    }

    fn characteristic(&self) -> Integer {
        self.modulus().into()
    }

    #[inline]
    fn negate(&self, a: &u64) -> u64 {
        WordRing::negate(self, a)
    }

    #[inline]
    fn try_inverse(&self, a: &u64, _: &Context) -> Result<Option<u64>> {
        Ok(WordRing::inverse(self, a))
    }

    fn try_add_combinations(
        &self,
        targets: &mut [&mut [u64]],
        weights: &[&[u64]],
        sources: &[&[u64]],
        context: &Context,
    ) -> Result<()> {
        if targets.len().min(sources.len()) < BLOCKED_ROWS {
            return add_row_by_row(self, targets, weights, sources, context);
        }
        RightFactor::new(*self, sources).add_product(targets, weights, context)
    }
}

impl Direct for WordRing {
    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        WordRing::add(self, a, b)
    }

    #[inline]
    fn subtract(&self, a: &u64, b: &u64) -> u64 {
        WordRing::subtract(self, a, b)
    }

    #[inline]
    fn multiply(&self, a: &u64, b: &u64) -> u64 {
        WordRing::multiply(self, a, b)
    }

    #[inline]
    fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
        WordRing::add_scaled(self, target, source, factor);
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.dot_residues(a, b)
    }
}
