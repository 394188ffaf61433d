//! The inner loop of row reduction modulo primes below 2^31.
//! Source: folklore (delayed reduction).
//! Cost: one vector multiply-add for each pivot row, column and 8 sums, and one correction for all the pivot rows.

#[cfg(target_arch = "x86_64")]
mod x86;

use super::{Level, Supported};
use crate::word::small::{LANES, Residues, Sums};

/// A pivot row's coefficients, with one residue for all lanes or one for each, and a factor for each vector of a cell.
type Row<'a, const N: usize> = (&'a [[u32; N]], &'a [Residues]);

/// An instruction set's operations on `LANES` words. A value proves that the processor has them.
pub trait Words: Copy {
    type Vector: Copy;

    fn load(self, sums: &Sums) -> Self::Vector;
    fn store(self, sums: &mut Sums, x: Self::Vector);
    fn widen(self, residues: &Residues) -> Self::Vector;
    /// The residue in the low half of each word, and anything in the high half.
    fn splat(self, residue: u32) -> Self::Vector;
    /// Adds the products of the low halves.
    fn add_product(self, sum: Self::Vector, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// The difference, plus `ceiling` where it is negative.
    fn subtract(self, x: Self::Vector, y: Self::Vector, ceiling: Self::Vector) -> Self::Vector;
}

/// Subtracts Σ factor·coefficient over the rows from the cell of each column. That sum is at most the ceiling.
#[inline(always)]
pub fn subtract_rows<const N: usize, const WIDTH: usize, const DEPTH: usize>(
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<N>; DEPTH],
) {
    crate::dispatch! {
        Supported::up_to(Level::Avx512),
        [const N: usize, const WIDTH: usize, const DEPTH: usize]
        (ceilings: &Sums, cells: &mut [[Sums; WIDTH]], columns: &[u32], rows: &[Row<N>; DEPTH]),
        portable: subtract_rows_in(Arrays, ceilings, cells, columns, rows),
        avx2: subtract_rows_in(x86::Avx2::new(), ceilings, cells, columns, rows),
        avx512: subtract_rows_in(x86::Avx512::new(), ceilings, cells, columns, rows),
    }
}

/// It has no closures, which would lack the target features.
#[inline(always)]
fn subtract_rows_in<W: Words, const N: usize, const WIDTH: usize, const DEPTH: usize>(
    words: W,
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<N>; DEPTH],
) {
    let ceiling = words.load(ceilings);
    let (mut coefficients, mut factors) = ([&rows[0].0[..columns.len()]; DEPTH], [[ceiling; WIDTH]; DEPTH]);
    for row in 0..DEPTH {
        coefficients[row] = &rows[row].0[..columns.len()];
        for (factor, residues) in factors[row].iter_mut().zip(&rows[row].1[..WIDTH]) {
            *factor = words.widen(residues);
        }
    }
    for (place, &column) in columns.iter().enumerate() {
        let mut totals = [words.splat(0); WIDTH];
        for row in 0..DEPTH {
            let residues = &coefficients[row][place];
            let coefficient =
                if let Some(each) = residues.first_chunk() { words.widen(each) } else { words.splat(residues[0]) };
            for (total, factor) in totals.iter_mut().zip(factors[row]) {
                *total = words.add_product(*total, coefficient, factor);
            }
        }
        for (sums, total) in cells[column as usize].iter_mut().zip(totals) {
            words.store(sums, words.subtract(words.load(sums), total, ceiling));
        }
    }
}

#[derive(Clone, Copy)]
struct Arrays;

impl Words for Arrays {
    type Vector = Sums;

    #[inline(always)]
    fn load(self, sums: &Sums) -> Self::Vector {
        *sums
    }

    #[inline(always)]
    fn store(self, sums: &mut Sums, x: Self::Vector) {
        *sums = x;
    }

    #[inline(always)]
    fn widen(self, residues: &Residues) -> Self::Vector {
        residues.map(u64::from)
    }

    #[inline(always)]
    fn splat(self, residue: u32) -> Self::Vector {
        [residue.into(); LANES]
    }

    #[inline(always)]
    fn add_product(self, sum: Self::Vector, x: Self::Vector, y: Self::Vector) -> Self::Vector {
        std::array::from_fn(|lane| sum[lane] + u64::from(x[lane] as u32) * u64::from(y[lane] as u32))
    }

    #[inline(always)]
    fn subtract(self, x: Self::Vector, y: Self::Vector, ceiling: Self::Vector) -> Self::Vector {
        let borrow = |lane: usize| if x[lane] < y[lane] { ceiling[lane] } else { 0 };
        std::array::from_fn(|lane| x[lane].wrapping_sub(y[lane]).wrapping_add(borrow(lane)))
    }
}
