//! How each ring of coefficients multiplies and divides its polynomials.

use std::ops::Range;

pub use kernel::vector::NormalSteps;
pub use kernel::vector::sums::Combiner;
use kernel::{Context, Result};

use super::{Dense, Division, combination, division, product};
use crate::ring::Ring;

/// A ring's choice of algorithms for its polynomials. An empty `impl` takes the schoolbook for everything.
pub trait Convolution: Ring {
    /// The product of two nonempty coefficient lists, lowest degree first and untrimmed.
    fn polynomial_product(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        context: &Context,
    ) -> Result<Vec<Self::Element>> {
        product::schoolbook(self, a, b, context)
    }

    /// Whether this is GF(2), whose polynomials are best packed into bits.
    fn is_binary(&self) -> bool {
        false
    }

    /// From which lengths the algorithms that rest on `polynomial_product` pay.
    fn crossovers(&self) -> Crossovers {
        Crossovers::NEVER
    }

    /// The quotient and remainder by `g`, given the inverse of its leading coefficient.
    fn polynomial_division(
        &self,
        f: Dense<Self::Element>,
        g: &Dense<Self::Element>,
        inverse: &Self::Element,
        context: &Context,
    ) -> Result<Division<Self::Element>> {
        division::by_unit_leading(self, f, g, inverse, context)
    }

    /// `f/g` for a nonzero `g`, if it leaves no remainder.
    fn polynomial_quotient(
        &self,
        f: &Dense<Self::Element>,
        g: &Dense<Self::Element>,
        context: &Context,
    ) -> Result<Option<Dense<Self::Element>>> {
        division::exact(self, f, g, context)
    }

    /// A 2×2 matrix of polynomials times each column, where sharing transforms beats separate products.
    fn matrix_product(
        &self,
        _rows: [[&[Self::Element]; 2]; 2],
        _columns: &[[&[Self::Element]; 2]],
        _: &Context,
    ) -> Result<Option<Columns<Self::Element>>> {
        Ok(None)
    }

    /// Multiplication by `factor`, where keeping its transform pays. Products have at most this `length`, or
    /// else it is a power of two, no operand is longer, and they are taken modulo x^length − 1.
    fn multiplier(&self, _factor: &[Self::Element], _length: usize) -> Option<Multiplier<Self::Element>> {
        None
    }

    /// Linear combinations of fixed rows.
    fn combiner(&self, rows: &[Dense<Self::Element>]) -> Combiner<Self::Element>
    where
        Self: 'static,
    {
        combination::by_dots(self, rows)
    }

    /// Whether [`Convolution::normal_steps`] beats single steps, for a run of up to this many.
    fn has_normal_steps(&self, _most: usize) -> bool {
        false
    }

    /// Takes a run of Euclid's steps with linear quotients. The first column
    /// is the pair of remainders: its lengths differ by one, and the run ends when the second is down to
    /// `stop`, if not before. The columns are left untrimmed.
    fn normal_steps(
        &self,
        _columns: &mut [[Vec<Self::Element>; 2]],
        _stop: usize,
    ) -> Option<NormalSteps<Self::Element>> {
        None
    }
}

/// Pairs of coefficient lists.
pub type Columns<E> = Vec<[Vec<E>; 2]>;

/// Gives a range of the coefficients of a product by a fixed factor.
pub type Multiplier<E> = Box<dyn Fn(&[E], Range<usize>, &Context) -> Result<Vec<E>> + Send + Sync>;

/// The least lengths at which each fast algorithm beats the plain one.
#[derive(Clone, Copy, Debug)]
pub struct Crossovers {
    /// Long division by dot products, which reduce once a coefficient.
    pub dot_division: usize,
    /// Division by halves of the quotient. Unlike Newton's, it builds no large coefficients over Z or Q.
    pub split_division: usize,
    pub newton_division: usize,
    /// Reduction by a modulus whose inverse series is kept.
    pub kept_inverse: usize,
    pub half_gcd: usize,
}

impl Crossovers {
    pub const NEVER: Self = Self {
        dot_division: usize::MAX,
        split_division: usize::MAX,
        newton_division: usize::MAX,
        kept_inverse: usize::MAX,
        half_gcd: usize::MAX,
    };
}
