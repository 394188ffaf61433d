//! Z or K\[x\] with the way to write its elements, so that one method serves both.

use algebra::congruence::Principal;
use algebra::domain::{Domain, Scalar};
use algebra::ring::Integers;
use algebra::symbol::Symbol;
use algebra::upoly::{Dense, DenseRing};
use kernel::context::Context;
use kernel::error::{Error, Result};
use rug::Integer;

use crate::trace::Trace;
use crate::value::{Space, Value, generators};

/// Euclid's algorithm writes about size² of digits. Up to these sizes that stays under 200 MB in a
/// trace, and [`UNRECORDED_FACTOR`] times more stays under a minute without one.
const MAX_BITS: usize = 30_000;
const MAX_DEGREE: usize = 1_000;
/// Outside finite rings the coefficients grow to about degree² digits each.
const MAX_GROWING_DEGREE: usize = 100;
const UNRECORDED_FACTOR: usize = 16;

pub struct Board<'a, R: Principal> {
    pub ring: R,
    pub context: &'a Context,
    /// The variable and coefficient ring of polynomials; `None` for Z.
    pub space: Option<&'a Space>,
    write: fn(Option<&Space>, &R::Element) -> Value,
    size: fn(&R::Element) -> usize,
}

impl<'a> Board<'a, Integers> {
    pub fn integers(context: &'a Context) -> Self {
        let size = |n: &Integer| n.significant_digits::<bool>();
        Self { ring: Integers, context, space: None, write: |_, n| n.into(), size }
    }
}

impl<'a> Board<'a, DenseRing<Domain>> {
    /// Polynomials in the first variable of the space.
    pub fn polynomials(space: &'a Space, context: &'a Context) -> Self {
        let write = |space: Option<&Space>, f: &Dense<Scalar>| space.map_or(Value::Nothing, |space| space.dense(f));
        Self { ring: space.dense_ring(), context, space: Some(space), write, size: Dense::degree }
    }
}

impl<R: Principal> Board<'_, R> {
    pub fn value(&self, element: &R::Element) -> Value {
        (self.write)(self.space, element)
    }

    /// The names that a parameter may not have.
    pub fn taken_names(&self, unknowns: &[Symbol]) -> Vec<Symbol> {
        let Some(space) = self.space else { return unknowns.to_vec() };
        space.variables.iter().chain(generators(&space.domain)).chain(unknowns).cloned().collect()
    }

    /// Bits, or the degree.
    pub fn size(&self, element: &R::Element) -> usize {
        (self.size)(element)
    }

    /// Whether dividing `a` by `b` would only swap them. Neither is a negative integer.
    pub fn is_smaller(&self, a: &R::Element, b: &R::Element) -> Result<bool> {
        Ok(!self.ring.is_zero(b) && self.size(a) <= self.size(b) && self.ring.remainder(a, b, self.context)? == *a)
    }

    /// Refuses operands on which Euclid's algorithm would run for minutes or fill the memory.
    pub fn check_euclid(&self, a: &R::Element, b: &R::Element, trace: &Trace) -> Result<()> {
        let factor = if trace.is_on() { 1 } else { UNRECORDED_FACTOR };
        let (limit, unit) = match self.space {
            None => (MAX_BITS * factor, "bits"),
            Some(space) if space.domain.is_finite() => (MAX_DEGREE * factor, "in degree"),
            Some(_) => (MAX_GROWING_DEGREE * factor.isqrt().isqrt(), "in degree"),
        };
        if self.size(a).min(self.size(b)) <= limit {
            return Ok(());
        }
        Err(too_slow(format!("the operands are over the limit of {limit} {unit} for Euclid's algorithm")))
    }
}

/// The refusal of a teaching method.
pub fn too_slow(message: impl Into<String>) -> Error {
    Error::limit(message).with_hint("without `steps` and `method:`, the call takes a much faster path")
}
