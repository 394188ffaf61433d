//! Row reduction modulo primes below 2^31, alone or eight at a time.

use std::array;

use kernel::vector::rows;
use kernel::word::small::{LANES, SmallPrimes};
use kernel::{Context, Random};

use super::arithmetic::{Arithmetic, Multiplied, Span, subtract_rows_plainly};
use super::{Outcome, Stop};

/// The rows that share a read of a pivot row: as many as keep their factors in AVX-512's registers.
const PRIME_BATCH: usize = 2 * LANES;
const LANES_BATCH: usize = 4;

/// Several primes act as one field for as long as they all have the same pivots.
impl<const N: usize> Arithmetic for SmallPrimes<N> {
    type Element = [u32; N];
    type Sum = [u64; N];
    const ZERO: [u32; N] = [0; N];
    const ZERO_SUM: [u64; N] = [0; N];
    const BATCH: usize = if N == 1 { PRIME_BATCH } else { LANES_BATCH };
    const IS_VECTORIZED: bool = true;

    fn one() -> [u32; N] {
        [1; N]
    }

    #[inline(always)]
    fn sum(element: &[u32; N]) -> [u64; N] {
        array::from_fn(|lane| element[lane].into())
    }

    #[inline(always)]
    fn is_zero_sum(sum: &[u64; N]) -> bool {
        sum.iter().fold(0, |any, lane| any | lane) == 0
    }

    #[inline(always)]
    fn reduce(&self, sum: [u64; N]) -> [u32; N] {
        SmallPrimes::reduce(self, sum)
    }

    fn pivot_inverse(&self, a: &[u32; N], _: &Context) -> Outcome<[u32; N]> {
        self.inverse(*a).ok_or(Stop::Unlucky)
    }

    fn random(&self, random: &mut Random) -> [u32; N] {
        self.primes.map(|prime| random.u32(..prime))
    }

    fn random_bits(&self) -> u32 {
        self.primes.iter().map(|prime| prime.ilog2()).min().unwrap_or(0)
    }

    fn depth(&self) -> usize {
        self.depth
    }

    #[inline(always)]
    fn subtract_products<const DEPTH: usize>(&self, sum: &mut [u64; N], pairs: [[&[u32; N]; 2]; DEPTH]) {
        SmallPrimes::subtract_products(self, sum, pairs);
    }

    #[inline(always)]
    fn subtract_rows<const ROWS: usize, const DEPTH: usize>(
        &self,
        cells: &mut [[[u64; N]; ROWS]],
        span: Span,
        rows: &[Multiplied<[u32; N], ROWS>; DEPTH],
    ) {
        if const { N * ROWS < LANES } {
            return subtract_rows_plainly(self, cells, span, rows);
        }
        // A vector holds either all the primes of one row, or eight rows at one prime.
        let (ceilings, columns) = (array::from_fn(|lane| self.ceilings[lane % N]), span.columns);
        let cells = cells.as_flattened_mut().as_flattened_mut().as_chunks_mut().0;
        let rows = array::from_fn(|row| (rows[row].coefficients, rows[row].factors.as_flattened().as_chunks().0));
        if const { N == 1 && ROWS == PRIME_BATCH } {
            rows::subtract_rows::<N, 2, DEPTH>(&ceilings, cells.as_chunks_mut().0, columns, &rows);
        } else if const { N == 1 } {
            rows::subtract_rows::<N, 1, DEPTH>(&ceilings, cells.as_chunks_mut().0, columns, &rows);
        } else {
            rows::subtract_rows::<N, ROWS, DEPTH>(&ceilings, cells.as_chunks_mut().0, columns, &rows);
        }
    }
}
