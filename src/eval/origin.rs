//! Where a constant came from. The 9 of `diff(9x + 1)` is a polynomial, and can be called; the 9 of `3*3` cannot.

use algebra::symbol::Symbol;
use kernel::Result;

use super::Evaluator;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Plain,
    Polynomial,
    /// A parameter of a formula that stands for a written number, and compares as one.
    Written,
}

impl Evaluator<'_> {
    pub(super) fn origin_of(&self, name: &Symbol) -> Origin {
        self.state.scope.get(name).map_or(Origin::Plain, |entry| entry.origin)
    }

    pub(super) fn pass_on(&self, origin: Origin) {
        self.from_polynomial.set(self.from_polynomial.get() || origin == Origin::Polynomial);
    }

    /// A result and its origin, which does not pass to the expression around it.
    #[inline]
    pub(super) fn with_origin<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<(T, Origin)> {
        let outer = self.from_polynomial.replace(false);
        let result = work(self);
        let origin = if self.from_polynomial.replace(outer) { Origin::Polynomial } else { Origin::Plain };
        Ok((result?, origin))
    }

    /// For a condition, an exponent or an index, which is no part of the value.
    #[inline]
    pub(super) fn apart<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.with_origin(work).map(|(result, _)| result)
    }
}
