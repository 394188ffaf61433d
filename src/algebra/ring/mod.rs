//! Rings are objects and their elements are plain data, so each algorithm is written once.

#[cfg(test)]
pub mod axioms;
mod integers;
mod modular;
mod quotient;
mod word;

use std::fmt::Debug;

use rug::Integer;

pub use integers::{Integers, random_below};
pub use modular::ModularRing;
pub use quotient::Quotient;
pub use word::WordRing;

use super::upoly;
use crate::context::{Context, Random};
use crate::error::{Error, Result};

/// A commutative ring with 1. Equal elements have equal data.
pub trait Ring: Clone + Send + Sync {
    type Element: Clone + PartialEq + Debug + Send + Sync;

    fn zero(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    /// The image of an integer.
    fn integer(&self, n: &Integer) -> Self::Element;
    fn characteristic(&self) -> Integer;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn negate(&self, a: &Self::Element) -> Self::Element;
    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `None` unless `a` is a unit.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    fn small(&self, n: i64) -> Self::Element {
        self.integer(&Integer::from(n))
    }

    fn one(&self) -> Self::Element {
        self.small(1)
    }

    fn is_one(&self, a: &Self::Element) -> bool {
        *a == self.one()
    }

    fn subtract(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.negate(b))
    }

    fn add_assign(&self, target: &mut Self::Element, a: &Self::Element) {
        *target = self.add(target, a);
    }

    /// `target += a·b`.
    fn add_product(&self, target: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        self.add_assign(target, &self.multiply(a, b));
    }

    /// The `q` with `a = q·b`, where the ring can tell that there is exactly one.
    fn divide_exact(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        Some(self.multiply(a, &self.inverse(b)?))
    }

    /// For exponents known to be harmless; see [`Ring::big_power`].
    fn power(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        let mut result = self.one();
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            result = self.multiply(&result, &result);
            if exponent >> bit & 1 == 1 {
                result = self.multiply(&result, base);
            }
        }
        result
    }

    /// `base` to the power `|exponent|`, open to cancellation.
    fn big_power(&self, base: &Self::Element, exponent: &Integer, context: &Context) -> Result<Self::Element> {
        let exponent = exponent.as_abs();
        let mut result = self.one();
        for bit in (0..exponent.significant_bits()).rev() {
            context.poll()?;
            result = self.multiply(&result, &result);
            if exponent.get_bit(bit) {
                result = self.multiply(&result, base);
            }
        }
        Ok(result)
    }

    /// `target[i] += factor·source[i]` over the shorter of the two: the loop of division and elimination.
    fn add_scaled(&self, target: &mut [Self::Element], source: &[Self::Element], factor: &Self::Element) {
        for (sum, term) in target.iter_mut().zip(source) {
            self.add_product(sum, term, factor);
        }
    }

    /// The product of two nonempty coefficient lists, lowest degree first and untrimmed.
    fn polynomial_product(&self, a: &[Self::Element], b: &[Self::Element]) -> Vec<Self::Element> {
        upoly::product::schoolbook(self, a, b)
    }
}

/// A ring with division with remainder: Z and K\[x\].
pub trait Euclidean: Ring {
    /// The quotient and the canonical remainder. Fails on a zero divisor.
    fn divide_with_remainder(&self, a: &Self::Element, b: &Self::Element) -> Result<(Self::Element, Self::Element)>;

    /// The unit `u` that makes `u·a` positive or monic; 1 for zero.
    fn normalizing_unit(&self, a: &Self::Element) -> Result<Self::Element>;

    fn remainder(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        Ok(self.divide_with_remainder(a, b)?.1)
    }

    fn normalize(&self, a: &Self::Element) -> Result<Self::Element> {
        Ok(self.multiply(a, &self.normalizing_unit(a)?))
    }
}

/// A ring that is used as a field. A modulus is only known at run time, so it may turn out
/// composite: the zero divisor that shows it is an error, never a wrong result.
pub trait Field: Ring {
    fn reciprocal(&self, a: &Self::Element) -> Result<Self::Element> {
        self.inverse(a).ok_or_else(|| {
            if self.is_zero(a) {
                return Error::division_by_zero();
            }
            Error::undefined("a coefficient that must be divided by has no inverse in this ring")
                .with_hint("this needs a field: a prime modulus, or an irreducible one")
        })
    }

    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        Ok(self.multiply(a, &self.reciprocal(b)?))
    }
}

/// A [`Field`] with `characteristic^degree` elements.
pub trait FiniteField: Field {
    fn degree(&self) -> usize;

    /// The element at `index` of `0..size`, in printing order: 0, 1, …, a, a + 1, ….
    fn element(&self, index: &Integer) -> Self::Element;

    fn size(&self) -> Integer {
        Integers.power(&self.characteristic(), self.degree() as u64)
    }

    fn random(&self, random: &mut Random) -> Self::Element {
        self.element(&random_below(&self.size(), random))
    }
}
