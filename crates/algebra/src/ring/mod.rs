//! Rings are objects and their elements are plain data, so each algorithm is written once.
//!
//! There is no trait for fields. A modulus is only known at run time, so no type can promise that it is prime. An
//! algorithm for fields asks for [`Ring::reciprocal`], and a zero divisor makes it fail, never go wrong.

#[cfg(test)]
pub mod axioms;
mod direct;
mod integers;
mod modular;
mod word;

use std::fmt::Debug;

pub use direct::Direct;
pub(crate) use direct::direct_arithmetic;
pub use integers::{Integers, random_below};
pub use kernel::word::WordRing;
use kernel::{Context, Error, Result};
pub use modular::ModularRing;
use rug::Integer;

/// A commutative ring with 1. Equal elements have equal data.
///
/// An operation may take minutes or outgrow the memory, as on polynomials, so it takes a context and can fail.
pub trait Ring: Clone + Send + Sync {
    type Element: Clone + PartialEq + Debug + Send + Sync;

    fn zero(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    /// The image of an integer.
    fn integer(&self, n: &Integer) -> Self::Element;
    fn characteristic(&self) -> Integer;
    fn negate(&self, a: &Self::Element) -> Self::Element;
    fn try_add(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element>;
    fn try_multiply(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element>;
    /// `None` unless `a` is a unit.
    fn try_inverse(&self, a: &Self::Element, context: &Context) -> Result<Option<Self::Element>>;

    fn small(&self, n: i64) -> Self::Element {
        self.integer(&Integer::from(n))
    }

    fn one(&self) -> Self::Element {
        self.small(1)
    }

    fn is_one(&self, a: &Self::Element) -> bool {
        *a == self.one()
    }

    fn try_subtract(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.try_add(a, &self.negate(b), context)
    }

    fn try_add_assign(&self, target: &mut Self::Element, a: &Self::Element, context: &Context) -> Result<()> {
        self.try_add(target, a, context).map(|sum| *target = sum)
    }

    /// `target += a·b`.
    fn try_add_product(
        &self,
        target: &mut Self::Element,
        a: &Self::Element,
        b: &Self::Element,
        context: &Context,
    ) -> Result<()> {
        self.try_add_assign(target, &self.try_multiply(a, b, context)?, context)
    }

    /// `target[i] += factor·source[i]` over the shorter of the two: the loop of division and elimination.
    fn try_add_scaled(
        &self,
        target: &mut [Self::Element],
        source: &[Self::Element],
        factor: &Self::Element,
        context: &Context,
    ) -> Result<()> {
        target.iter_mut().zip(source).try_for_each(|(sum, term)| self.try_add_product(sum, term, factor, context))
    }

    /// `targets[i] += Σ weights[i][j]·sources[j]`, on rows of one length: the loop of blocked elimination.
    fn try_add_combinations(
        &self,
        targets: &mut [&mut [Self::Element]],
        weights: &[&[Self::Element]],
        sources: &[&[Self::Element]],
        context: &Context,
    ) -> Result<()> {
        add_row_by_row(self, targets, weights, sources, context)
    }

    /// The sum of `a[i]·b[i]` over the shorter of the two.
    fn try_dot(&self, a: &[Self::Element], b: &[Self::Element], context: &Context) -> Result<Self::Element> {
        let mut sum = self.zero();
        a.iter().zip(b).try_for_each(|(a, b)| self.try_add_product(&mut sum, a, b, context))?;
        Ok(sum)
    }

    /// `base` to the power `|exponent|`.
    fn try_power(&self, base: &Self::Element, exponent: &Integer, context: &Context) -> Result<Self::Element> {
        power_by_squaring(self, base, exponent, context)
    }

    /// The `q` with `a = q·b`, where the ring can tell that there is exactly one.
    fn divide_exact(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Option<Self::Element>> {
        self.try_inverse(b, context)?.map(|inverse| self.try_multiply(a, &inverse, context)).transpose()
    }

    /// Fails unless `a` is a unit.
    fn reciprocal(&self, a: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.try_inverse(a, context)?.ok_or_else(|| no_reciprocal(self.is_zero(a)))
    }

    /// Fails unless `b` is a unit.
    fn divide_by_unit(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.try_multiply(a, &self.reciprocal(b, context)?, context)
    }
}

fn add_row_by_row<R: Ring>(
    ring: &R,
    targets: &mut [&mut [R::Element]],
    weights: &[&[R::Element]],
    sources: &[&[R::Element]],
    context: &Context,
) -> Result<()> {
    for (target, weights) in targets.iter_mut().zip(weights) {
        for (weight, source) in weights.iter().zip(sources).filter(|(weight, _)| !ring.is_zero(weight)) {
            context.poll()?;
            ring.try_add_scaled(target, source, weight, context)?;
        }
    }
    Ok(())
}

fn no_reciprocal(is_zero: bool) -> Error {
    if is_zero {
        return Error::division_by_zero();
    }
    error!(Undefined, "divisor-not-invertible")
}

/// A ring with division with remainder: Z, and K\[x\] for as long as no zero divisor shows that K is no field.
pub trait Euclidean: Ring {
    /// The quotient and the canonical remainder.
    fn divide_with_remainder(
        &self,
        a: &Self::Element,
        b: &Self::Element,
        context: &Context,
    ) -> Result<(Self::Element, Self::Element)>;

    /// The unit `u` that makes `u·a` positive or monic; 1 for zero.
    fn normalizing_unit(&self, a: &Self::Element, context: &Context) -> Result<Self::Element>;

    fn remainder(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element> {
        Ok(self.divide_with_remainder(a, b, context)?.1)
    }

    fn normalize(&self, a: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.try_multiply(a, &self.normalizing_unit(a, context)?, context)
    }
}

/// The default of [`Ring::try_power`].
pub fn power_by_squaring<R: Ring>(
    ring: &R,
    base: &R::Element,
    exponent: &Integer,
    context: &Context,
) -> Result<R::Element> {
    let exponent = exponent.as_abs();
    let mut result = ring.one();
    for bit in (0..exponent.significant_bits()).rev() {
        context.poll()?;
        result = ring.try_multiply(&result, &result, context)?;
        if exponent.get_bit(bit) {
            result = ring.try_multiply(&result, base, context)?;
        }
    }
    Ok(result)
}
