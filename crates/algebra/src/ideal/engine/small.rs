//! Row reduction modulo primes below 2^31, alone or eight at a time.

use std::array;

use kernel::context::{Context, Random};
use kernel::vector::rows;
use kernel::word::small::{LANES, MAX_DEPTH, PrimeLanes, SmallPrime};

use super::arithmetic::{Arithmetic, Multiplied, Span, subtract_rows_plainly};
use super::{Outcome, Stop};

/// The rows that share a read of a pivot row: as many as keep their factors in AVX-512's registers.
const PRIME_BATCH: usize = 2 * LANES;
const LANES_BATCH: usize = 4;

impl Arithmetic for SmallPrime {
    type Element = u32;
    type Sum = u64;
    const ZERO: u32 = 0;
    const ZERO_SUM: u64 = 0;
    const BATCH: usize = PRIME_BATCH;
    const IS_VECTORIZED: bool = true;

    fn one() -> u32 {
        1
    }

    #[inline(always)]
    fn sum(element: &u32) -> u64 {
        u64::from(*element)
    }

    #[inline(always)]
    fn reduce(&self, sum: u64) -> u32 {
        SmallPrime::reduce(self, sum)
    }

    fn pivot_inverse(&self, a: &u32, _: &Context) -> Outcome<u32> {
        self.inverse(*a).ok_or(Stop::Unlucky)
    }

    fn random(&self, random: &mut Random) -> u32 {
        random.u32(..self.prime)
    }

    fn random_bits(&self) -> u32 {
        self.prime.ilog2()
    }

    fn depth(&self) -> usize {
        self.depth
    }

    #[inline(always)]
    fn subtract_products<const DEPTH: usize>(&self, sum: &mut u64, pairs: [[&u32; 2]; DEPTH]) {
        SmallPrime::subtract_products(self, sum, pairs);
    }

    #[inline(always)]
    fn subtract_rows<const ROWS: usize, const DEPTH: usize>(
        &self,
        cells: &mut [[u64; ROWS]],
        span: Span,
        rows: &[Multiplied<u32, ROWS>; DEPTH],
    ) {
        if const { ROWS != PRIME_BATCH } {
            return subtract_rows_plainly(self, cells, span, rows);
        }
        let cells = cells.as_flattened_mut().as_chunks_mut().0.as_chunks_mut::<{ PRIME_BATCH / LANES }>().0;
        let rows: [_; DEPTH] = array::from_fn(|row| (rows[row].coefficients, rows[row].factors.as_chunks().0));
        rows::subtract_rows(&[self.ceiling; LANES], cells, span.columns, &rows);
    }
}

/// It acts as one field for as long as all the primes have the same pivots.
impl Arithmetic for PrimeLanes {
    type Element = [u32; LANES];
    type Sum = [u64; LANES];
    const ZERO: Self::Element = [0; LANES];
    const ZERO_SUM: Self::Sum = [0; LANES];
    const BATCH: usize = LANES_BATCH;
    const IS_VECTORIZED: bool = true;

    fn one() -> Self::Element {
        [1; LANES]
    }

    #[inline(always)]
    fn sum(element: &Self::Element) -> Self::Sum {
        array::from_fn(|lane| element[lane].into())
    }

    #[inline(always)]
    fn is_zero_sum(sum: &Self::Sum) -> bool {
        sum.iter().fold(0, |any, lane| any | lane) == 0
    }

    #[inline(always)]
    fn reduce(&self, sum: Self::Sum) -> Self::Element {
        let mut result = Self::ZERO;
        for (lane, (result, sum)) in result.iter_mut().zip(sum).enumerate() {
            *result = self.lane(lane).reduce(sum);
        }
        result
    }

    /// Fails where some of the primes have a zero and others do not.
    fn pivot_inverse(&self, a: &Self::Element, context: &Context) -> Outcome<Self::Element> {
        let mut result = *a;
        for (lane, element) in result.iter_mut().enumerate() {
            *element = self.lane(lane).pivot_inverse(element, context)?;
        }
        Ok(result)
    }

    fn random(&self, random: &mut Random) -> Self::Element {
        self.primes.map(|prime| random.u32(..prime))
    }

    fn random_bits(&self) -> u32 {
        self.primes.iter().map(|prime| prime.ilog2()).min().unwrap_or(0)
    }

    fn depth(&self) -> usize {
        MAX_DEPTH
    }

    #[inline(always)]
    fn subtract_products<const DEPTH: usize>(&self, sum: &mut Self::Sum, pairs: [[&Self::Element; 2]; DEPTH]) {
        for [a, b] in pairs {
            for (lane, sum) in sum.iter_mut().enumerate() {
                self.lane(lane).subtract_products(sum, [[&a[lane], &b[lane]]]);
            }
        }
    }

    #[inline(always)]
    fn subtract_rows<const ROWS: usize, const DEPTH: usize>(
        &self,
        cells: &mut [[Self::Sum; ROWS]],
        span: Span,
        rows: &[Multiplied<Self::Element, ROWS>; DEPTH],
    ) {
        let rows: [_; DEPTH] = array::from_fn(|row| (rows[row].coefficients, &rows[row].factors[..]));
        rows::subtract_rows(&self.ceilings, cells, span.columns, &rows);
    }
}
