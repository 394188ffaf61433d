//! Coefficients as row reduction sees them: sums of products, reduced only when they are read.
//! Source: folklore (delayed reduction).
//! Cost: one multiply-add for each entry of a pivot row and each row reduced, and one reduction for each entry read.

use std::array;

use kernel::vector::{Level, widest};
use kernel::word::small::MAX_DEPTH;
use kernel::{Context, Random};
use rug::Integer;

use super::Outcome;
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::ring::{Direct, ModularRing, Ring, WordRing};

/// A pivot row, and its factor for each of the rows that are being reduced.
pub struct Multiplied<'a, E, const ROWS: usize> {
    pub coefficients: &'a [E],
    pub factors: [E; ROWS],
}

#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub columns: &'a [u32],
    /// Whether the columns are consecutive.
    pub is_run: bool,
}

pub trait Arithmetic: Clone + Sync {
    type Element: Clone + PartialEq + Send + Sync;
    type Sum: Clone + Send + Sync;
    const ZERO: Self::Element;
    const ZERO_SUM: Self::Sum;
    /// How many rows are reduced side by side, so that they share each read of a pivot row: 1, 4 or 16.
    const BATCH: usize = 1;
    /// Whether loops over sums gain from vector instructions.
    const IS_VECTORIZED: bool = false;

    fn one() -> Self::Element;
    fn sum(element: &Self::Element) -> Self::Sum;

    /// Without reducing it, so a multiple of the modulus may not count.
    fn is_zero_sum(sum: &Self::Sum) -> bool;
    fn reduce(&self, sum: Self::Sum) -> Self::Element;
    fn pivot_inverse(&self, a: &Self::Element, context: &Context) -> Outcome<Self::Element>;

    /// An element of which no value has a chance above 2^-`random_bits`.
    fn random(&self, random: &mut Random) -> Self::Element;
    /// 0 where random combinations of rows are not to be used.
    fn random_bits(&self) -> u32;

    /// How many products `subtract_products` can take: at least 1, and up to `MAX_DEPTH` if rows are batched.
    fn depth(&self) -> usize {
        1
    }

    fn subtract_products<const DEPTH: usize>(&self, sum: &mut Self::Sum, pairs: [[&Self::Element; 2]; DEPTH]);

    /// The loop that takes most of the time: `cells -= Σ factors·row` over some columns.
    #[inline(always)]
    fn subtract_rows<const ROWS: usize, const DEPTH: usize>(
        &self,
        cells: &mut [[Self::Sum; ROWS]],
        span: Span,
        rows: &[Multiplied<Self::Element, ROWS>; DEPTH],
    ) {
        subtract_rows_plainly(self, cells, span, rows);
    }

    /// Runs loops over sums, with the widest vectors if they gain by it.
    #[inline(always)]
    fn widest<S, T>(state: S, work: impl FnOnce(S) -> T) -> T {
        if Self::IS_VECTORIZED { widest(Level::Avx512, state, work) } else { work(state) }
    }

    /// The memory that some elements take.
    fn bytes(elements: &[Self::Element]) -> usize {
        size_of_val(elements)
    }

    #[inline(always)]
    fn negated_product(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let mut sum = Self::ZERO_SUM;
        self.subtract_products(&mut sum, [[a, b]]);
        self.reduce(sum)
    }

    fn divide_all(&self, elements: &mut [Self::Element], divisor: &Self::Element, context: &Context) -> Outcome<()> {
        if *divisor != Self::one() {
            let (arithmetic, factor) =
                (self.clone(), self.negated_product(&self.pivot_inverse(divisor, context)?, &Self::one()));
            Self::widest(
                elements,
                #[inline(always)]
                move |elements| {
                    for element in elements {
                        *element = arithmetic.negated_product(element, &factor);
                    }
                },
            );
        }
        Ok(())
    }

    /// Divides by the first.
    fn make_monic(&self, coefficients: &mut [Self::Element], context: &Context) -> Outcome<()> {
        self.divide_all(coefficients, &coefficients[0].clone(), context)
    }
}

#[inline(always)]
pub fn subtract_rows_plainly<A: Arithmetic, const ROWS: usize, const DEPTH: usize>(
    arithmetic: &A,
    cells: &mut [[A::Sum; ROWS]],
    Span { columns, is_run }: Span,
    rows: &[Multiplied<A::Element, ROWS>; DEPTH],
) {
    // Copies can stay in registers while the cells are written.
    let arithmetic = arithmetic.clone();
    let factors: [_; DEPTH] = array::from_fn(|row| rows[row].factors.clone());
    let rows: [_; DEPTH] = array::from_fn(|row| &rows[row].coefficients[..columns.len()]);
    // A closure might not be inlined, and would then lack the vector instructions.
    if let (true, Some(&first)) = (A::IS_VECTORIZED && ROWS == 1 && is_run, columns.first()) {
        for (place, cell) in cells[first as usize..][..columns.len()].iter_mut().enumerate() {
            subtract_from_cell(&arithmetic, cell, &factors, rows, place);
        }
    } else {
        for (place, &column) in columns.iter().enumerate() {
            subtract_from_cell(&arithmetic, &mut cells[column as usize], &factors, rows, place);
        }
    }
}

#[inline(always)]
fn subtract_from_cell<A: Arithmetic, const ROWS: usize, const DEPTH: usize>(
    arithmetic: &A,
    cell: &mut [A::Sum; ROWS],
    factors: &[[A::Element; ROWS]; DEPTH],
    rows: [&[A::Element]; DEPTH],
    place: usize,
) {
    for (lane, sum) in cell.iter_mut().enumerate() {
        arithmetic.subtract_products::<DEPTH>(sum, array::from_fn(|row| [&factors[row][lane], &rows[row][place]]));
    }
}

/// A sum stays in `0..p·2^64`.
impl Arithmetic for WordRing {
    type Element = u64;
    type Sum = u128;
    const ZERO: u64 = 0;
    const ZERO_SUM: u128 = 0;
    const BATCH: usize = 4;

    fn one() -> u64 {
        1
    }

    fn sum(element: &u64) -> u128 {
        u128::from(*element)
    }

    fn is_zero_sum(sum: &u128) -> bool {
        *sum == 0
    }

    fn reduce(&self, sum: u128) -> u64 {
        self.reduce(sum)
    }

    fn pivot_inverse(&self, a: &u64, context: &Context) -> Outcome<u64> {
        Ok(self.reciprocal(a, context)?)
    }

    fn random(&self, random: &mut Random) -> u64 {
        random.u64(..self.modulus())
    }

    fn random_bits(&self) -> u32 {
        self.modulus().ilog2()
    }

    fn depth(&self) -> usize {
        MAX_DEPTH.min(1 << self.modulus().leading_zeros())
    }

    #[inline(always)]
    fn subtract_products<const DEPTH: usize>(&self, sum: &mut u128, pairs: [[&u64; 2]; DEPTH]) {
        let difference = pairs.iter().fold(*sum, |sum, [a, b]| sum.wrapping_sub(u128::from(**a) * u128::from(**b)));
        *sum = difference.wrapping_add(u128::from((difference as i128 >> 127) as u64 & self.modulus()) << 64);
    }
}

/// A sum is any integer.
impl Arithmetic for &ModularRing {
    type Element = Integer;
    type Sum = Integer;
    const ZERO: Integer = Integer::ZERO;
    const ZERO_SUM: Integer = Integer::ZERO;

    fn one() -> Integer {
        Integer::from(1)
    }

    fn sum(element: &Integer) -> Integer {
        element.clone()
    }

    fn is_zero_sum(sum: &Integer) -> bool {
        *sum == 0
    }

    fn reduce(&self, sum: Integer) -> Integer {
        self.integer(&sum)
    }

    fn pivot_inverse(&self, a: &Integer, context: &Context) -> Outcome<Integer> {
        Ok(self.reciprocal(a, context)?)
    }

    fn random(&self, random: &mut Random) -> Integer {
        random.u32(..).into()
    }

    fn random_bits(&self) -> u32 {
        u32::BITS
    }

    fn subtract_products<const DEPTH: usize>(&self, sum: &mut Integer, pairs: [[&Integer; 2]; DEPTH]) {
        pairs.into_iter().for_each(|[a, b]| *sum -= a * b);
    }

    fn bytes(elements: &[Integer]) -> usize {
        size_of_val(elements) + elements.iter().map(|element| element.capacity() / 8).sum::<usize>()
    }
}

/// Any field, with nothing delayed.
impl Arithmetic for &Domain {
    type Element = Scalar;
    type Sum = Scalar;
    const ZERO: Scalar = Scalar::ZERO;
    const ZERO_SUM: Scalar = Scalar::ZERO;

    fn one() -> Scalar {
        Scalar::ONE
    }

    fn sum(element: &Scalar) -> Scalar {
        element.clone()
    }

    fn is_zero_sum(sum: &Scalar) -> bool {
        sum.is_zero()
    }

    fn reduce(&self, sum: Scalar) -> Scalar {
        sum
    }

    fn pivot_inverse(&self, a: &Scalar, context: &Context) -> Outcome<Scalar> {
        Ok(self.reciprocal(a, context)?)
    }

    fn random(&self, random: &mut Random) -> Scalar {
        FiniteField::random(*self, random)
    }

    fn random_bits(&self) -> u32 {
        if self.is_finite() { self.size().significant_bits() - 1 } else { 0 }
    }

    fn subtract_products<const DEPTH: usize>(&self, sum: &mut Scalar, pairs: [[&Scalar; 2]; DEPTH]) {
        for [a, b] in pairs.into_iter().filter(|[_, b]| !b.is_zero()) {
            *sum = self.subtract(sum, &self.multiply(a, b));
        }
    }

    fn bytes(elements: &[Scalar]) -> usize {
        let held = |element: &Scalar| match element {
            Scalar::Small(_) => 0,
            Scalar::Vector(vector) => Self::bytes(vector.coefficients()),
            _ => size_of::<rug::Rational>() + element.bits() as usize / 8,
        };
        size_of_val(elements) + elements.iter().map(held).sum::<usize>()
    }
}
