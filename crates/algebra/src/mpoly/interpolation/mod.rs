//! Polynomials that are known only through their images at points of a finite field.
//! Source: Kaltofen and Trager's black boxes (1990); Montgomery's trick (1987) for many inverses at once.
//! Cost: that of the images, which each method counts; n inverses take one inverse and 3n products.
//!
//! A gcd, a resultant or a Hensel lift is quick in one or two variables. [`BlackBox`] gives the other
//! variables values, and the result in all of them is interpolated: on a grid if it is dense, and along a
//! geometric progression if it is sparse. `None` always means bad luck with the points.

mod axis;
mod grid;
mod horner;
mod progression;
mod recurrence;
mod vandermonde;

pub use axis::Axis;
pub use grid::Bounds;
pub use horner::Horner;
use kernel::{Random, Result};
pub use vandermonde::lagrange_basis;

use super::{Sparse, SparseRing};
use crate::extension::FiniteField;
use crate::mpoly::Coefficients;
use crate::ring::Ring;

/// Turns the images of the inputs, each a list of cells, into the cells of the result.
pub type Operation<'a, E> = &'a (dyn Fn(Vec<Vec<E>>) -> Result<Option<Vec<E>>> + Sync);

pub struct BlackBox<'a, F: Ring> {
    pub ring: &'a SparseRing<'a, F>,
    pub inputs: &'a [&'a Sparse<F::Element>],
    /// The variables from this one on are given values. Of those before it only the first and the last occur.
    pub first_free: usize,
    pub operation: Operation<'a, F::Element>,
}

/// How an image is laid out: a row for each power of variable 0, a column for each of the other that is kept.
#[derive(Clone, Copy)]
pub struct Cells {
    first_free: usize,
    pub rows: usize,
    pub width: usize,
}

impl Cells {
    pub fn of<E>(f: &Sparse<E>, first_free: usize) -> Self {
        let width = if first_free > 1 { f.degree(first_free - 1) as usize + 1 } else { 1 };
        Self { first_free, rows: f.degree(0) as usize + 1, width }
    }

    fn len(&self) -> usize {
        self.rows * self.width
    }

    fn cell<E>(&self, f: &Sparse<E>, term: usize) -> usize {
        let column = if self.width > 1 { f.exponent(term, self.first_free - 1) } else { 0 };
        f.exponent(term, 0) as usize * self.width + column as usize
    }
}

pub fn random_unit<F: FiniteField>(field: &F, random: &mut Random) -> F::Element {
    loop {
        let element = field.random(random);
        if !field.is_zero(&element) {
            return element;
        }
    }
}

pub fn random_point<F: FiniteField>(ring: &SparseRing<F>, random: &mut Random) -> Vec<F::Element> {
    (0..ring.variables).map(|_| random_unit(&ring.base, random)).collect()
}

/// The inverses of all the elements for the price of one. `None` if one is zero.
fn inverses<R: FiniteField>(ring: &R, elements: &[R::Element]) -> Option<Vec<R::Element>> {
    let (mut result, mut product) = (Vec::with_capacity(elements.len()), ring.one());
    for element in elements {
        let next = ring.multiply(&product, element);
        result.push(std::mem::replace(&mut product, next));
    }
    let mut inverse = ring.inverse(&product)?;
    for (entry, element) in result.iter_mut().zip(elements).rev() {
        *entry = ring.multiply(entry, &inverse);
        inverse = ring.multiply(&inverse, element);
    }
    Some(result)
}

/// Multiplies each of `values` by the value at `point` of a monomial of `f`, in the variables from `first` on.
pub fn scale_by_monomials<R: Coefficients, E>(
    ring: &R,
    values: &mut [R::Element],
    f: &Sparse<E>,
    first: usize,
    point: &[R::Element],
) {
    for (variable, degree) in f.degrees().into_iter().enumerate().skip(first) {
        if degree > 0 && !ring.is_one(&point[variable]) {
            let table = ring.powers(&point[variable], degree as usize + 1);
            for (value, exponent) in values.iter_mut().zip(f.column(variable)) {
                *value = ring.multiply(value, &table[exponent as usize]);
            }
        }
    }
}
