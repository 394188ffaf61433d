//! Dense polynomials in one variable.

mod arithmetic;
pub mod binary;
pub mod combination;
pub mod compact;
mod content;
mod convolution;
pub mod division;
mod inflation;
mod modulus;
pub mod product;
pub mod quotient;
mod recurrence;
pub mod remainder;
#[cfg(test)]
pub mod samples;
mod strategies;
#[cfg(test)]
mod tests;
mod univariate;

pub use content::{content, height_bits, primitive_part, split_content};
pub use convolution::{Columns, Combiner, Convolution, Crossovers, Multiplier, NormalSteps};
pub use division::Division;
use kernel::Result;
pub use modulus::Modulus;
pub use recurrence::Recurrence;
pub use univariate::{Matrix, Univariate};

use super::ring::Ring;

/// Coefficients from degree 0 up, with no zero at the top.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dense<E>(Vec<E>);

impl<E> Dense<E> {
    pub const ZERO: Self = Self(Vec::new());

    pub fn coefficients(&self) -> &[E] {
        &self.0
    }

    pub fn into_coefficients(self) -> Vec<E> {
        self.0
    }

    /// The degree plus one; 0 for zero.
    #[expect(clippy::len_without_is_empty, reason = "an empty polynomial is zero, and `is_zero` says so")]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> Option<&E> {
        self.0.last()
    }
}

/// The length of a list without the zeros at its end.
pub fn trimmed_length<R: Ring>(ring: &R, coefficients: &[R::Element]) -> usize {
    coefficients.iter().rposition(|c| !ring.is_zero(c)).map_or(0, |top| top + 1)
}

/// R\[x\].
#[derive(Clone, Debug)]
pub struct DenseRing<R> {
    pub base: R,
}

impl<R: Ring> DenseRing<R> {
    pub fn new(base: R) -> Self {
        Self { base }
    }

    /// From coefficients, lowest degree first.
    pub fn polynomial(&self, coefficients: Vec<R::Element>) -> Dense<R::Element> {
        let mut f = Dense(coefficients);
        self.trim(&mut f);
        f
    }

    fn trim(&self, f: &mut Dense<R::Element>) {
        f.0.truncate(trimmed_length(&self.base, &f.0));
    }

    pub fn constant(&self, value: R::Element) -> Dense<R::Element> {
        self.polynomial(vec![value])
    }

    pub fn monomial(&self, coefficient: R::Element, degree: usize) -> Dense<R::Element> {
        let mut coefficients = vec![self.base.zero(); degree];
        coefficients.push(coefficient);
        self.polynomial(coefficients)
    }

    pub fn variable(&self) -> Dense<R::Element> {
        self.monomial(self.base.one(), 1)
    }

    pub fn coefficient(&self, f: &Dense<R::Element>, degree: usize) -> R::Element {
        f.0.get(degree).cloned().unwrap_or_else(|| self.base.zero())
    }

    /// The leading coefficient; 0 for zero.
    pub fn leading(&self, f: &Dense<R::Element>) -> R::Element {
        self.coefficient(f, f.degree())
    }

    pub fn try_map<E>(&self, f: &Dense<E>, image: impl FnMut(&E) -> Result<R::Element>) -> Result<Dense<R::Element>> {
        Ok(self.polynomial(f.0.iter().map(image).collect::<Result<_>>()?))
    }

    /// Brings a polynomial into this ring, coefficient by coefficient.
    pub fn map<E>(&self, f: &Dense<E>, image: impl FnMut(&E) -> R::Element) -> Dense<R::Element> {
        self.polynomial(f.0.iter().map(image).collect())
    }
}
