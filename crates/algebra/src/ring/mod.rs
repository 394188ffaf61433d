//! Rings are objects and their elements are plain data, so each algorithm is written once.

#[cfg(test)]
pub mod axioms;
mod integers;
mod modular;
mod quotient;
mod word;

use std::fmt::Debug;
use std::ops::Range;

pub use integers::{Integers, random_below};
use kernel::context::{Context, Random, infallible};
use kernel::error::{Error, Result};
pub use kernel::vector::NormalSteps;
pub use kernel::vector::sums::Combiner;
pub use kernel::word::WordRing;
pub use modular::ModularRing;
pub use quotient::Quotient;
use rug::Integer;

use super::upoly::{self, Dense, Division};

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
        infallible(|context| self.polled_product(a, b, context))
    }

    /// [`Ring::polynomial_product`], open to cancellation. This is the one for a ring to override.
    fn polled_product(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        context: &Context,
    ) -> Result<Vec<Self::Element>> {
        upoly::product::schoolbook(self, a, b, context)
    }

    /// The sum of `a[i]·b[i]` over the shorter of the two.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let mut sum = self.zero();
        a.iter().zip(b).for_each(|(a, b)| self.add_product(&mut sum, a, b));
        sum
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
        upoly::division::by_unit_leading(self, f, g, inverse, context)
    }

    /// `f/g` for a nonzero `g`, if it leaves no remainder.
    fn polynomial_quotient(
        &self,
        f: &Dense<Self::Element>,
        g: &Dense<Self::Element>,
        context: &Context,
    ) -> Result<Option<Dense<Self::Element>>> {
        upoly::division::exact(self, f, g, context)
    }

    /// A 2×2 matrix of polynomials times each column, where sharing transforms beats separate products.
    fn matrix_product(
        &self,
        _rows: [[&[Self::Element]; 2]; 2],
        _columns: &[[&[Self::Element]; 2]],
    ) -> Option<Vec<[Vec<Self::Element>; 2]>> {
        None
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
        upoly::combination::by_dots(self, rows)
    }

    /// Whether [`Ring::normal_steps`] beats single steps, for a run of up to this many.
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

/// Gives a range of the coefficients of a product by a fixed factor.
pub type Multiplier<E> = Box<dyn Fn(&[E], Range<usize>) -> Vec<E> + Send + Sync>;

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
pub trait FiniteField: Field + 'static {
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
