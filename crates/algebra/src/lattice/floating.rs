//! LLL steered by a floating-point triangular factor, on rows of whole numbers held in doubles.
//! Source: a variation on Schnorr and Euchner (1994), with the triangular factor kept up by reflections.
//! Cost: O(n³) floating-point operations a fresh factor in dimension n, O(n) a swap and O(n²) a full size reduction.
//!
//! The rows change only by exact unimodular moves, so rounding can cost time but not the lattice.
//! Rows are dropped on the word of a fresh factor and a bound on its error, or of exact arithmetic.

use kernel::vector::{Level, widest};
use kernel::{Context, Error, Result};
use rug::{Integer, Rational};

use super::Reduction;
use crate::linear::Matrix;

/// Entries stay below 2^51, so a move whose result is in range had an exact product.
pub const EXACT_BITS: u32 = 51;
const EXACT_LIMIT: f64 = (1u64 << EXACT_BITS) as f64;
/// Rows are padded to whole blocks, and sums run in this many lanes on every instruction set.
const LANES: usize = 8;
const DELTA: f64 = 0.99;
const SIZE_REDUCED: f64 = 0.51;
/// Between swaps a row is size-reduced only once some |μ| passes this. At 64, knapsacks of 130 rows
/// lose all their precision.
const LAZY_SIZE: f64 = 4.0;
/// Passes from a fresh factor before exact arithmetic takes over.
const MAX_PASSES: usize = 6;
/// The precision kept in hand when a reduced basis is disturbed. Knapsacks of 128 rows get by on 4.
const RESERVE_BITS: f64 = 8.0;
const LEAST_GROWTH_BITS: u32 = 4;

type Block = [f64; LANES];

/// Reduces independent rows, and drops the last ones where no vector within the bound needs them.
/// Returns by how many bits the entries may then grow, if doubles are to reduce them again.
pub fn keep_short_vectors(rows: &mut Matrix<f64>, squared_bound: f64, context: &Context) -> Result<u32> {
    let mut lattice = Lattice::new(rows);
    let is_precise = widest(
        Level::Avx512,
        &mut lattice,
        #[inline(always)]
        |lattice| lattice.run(squared_bound.sqrt(), context),
    )?;
    if !is_precise {
        return keep_exactly(rows, squared_bound, context).map(|()| LEAST_GROWTH_BITS);
    }
    rows.truncate(lattice.basis.len());
    for (row, blocks) in rows.iter_mut().zip(&lattice.basis) {
        row.iter_mut().zip(blocks.as_flattened()).for_each(|(entry, reduced)| *entry = *reduced);
    }
    Ok(((-lattice.error.log2() - RESERVE_BITS) as u32).max(LEAST_GROWTH_BITS))
}

pub(super) fn keep_exactly(rows: &mut Matrix<f64>, squared_bound: f64, context: &Context) -> Result<()> {
    let whole: Matrix<Integer> = rows.iter().map(|row| row.iter().map(|&x| (x as i64).into()).collect()).collect();
    let mut reduction = Reduction::spanning(&whole, context)?;
    reduction.finish(context)?;
    let kept = reduction.short_rows(&Rational::from_f64(squared_bound).expect("the bound is finite"));
    if kept.iter().flatten().any(|entry| entry.significant_bits() > EXACT_BITS) {
        return Err(entries_too_large());
    }
    *rows = kept.iter().map(|row| row.iter().map(Integer::to_f64).collect()).collect();
    Ok(())
}

pub fn entries_too_large() -> Error {
    error!(Limit, "lattice-entries-limit")
}

#[inline(always)]
fn dot(a: &[Block], b: &[Block]) -> f64 {
    let mut sums = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.iter().sum()
}

#[inline(always)]
fn subtract_multiple(target: &mut [Block], source: &[Block], multiple: f64) {
    for (target, source) in target.as_flattened_mut().iter_mut().zip(source.as_flattened()) {
        *target -= multiple * source;
    }
}

pub(super) struct Lattice {
    pub(super) basis: Matrix<Block>,
    /// The rows in the coordinates of their Gram–Schmidt directions: zero above the diagonal.
    triangle: Matrix<Block>,
    /// 1/diagonal.
    reciprocals: Vec<f64>,
    overflowed: bool,
    /// The last `relative_error`.
    error: f64,
}

impl Lattice {
    pub(super) fn new(rows: &[Vec<f64>]) -> Self {
        let block = |chunk: &[f64]| std::array::from_fn(|lane| chunk.get(lane).copied().unwrap_or(0.0));
        let basis = rows.iter().map(|row| row.chunks(LANES).map(block).collect()).collect();
        Self { basis, triangle: Vec::new(), reciprocals: Vec::new(), overflowed: false, error: 0.0 }
    }

    /// False when doubles are not precise enough.
    #[inline(always)]
    pub(super) fn run(&mut self, bound: f64, context: &Context) -> Result<bool> {
        self.orthogonalize(context)?;
        for _ in 0..MAX_PASSES {
            self.reduce(context)?;
            if self.overflowed {
                break;
            }
            self.orthogonalize(context)?;
            self.error = self.relative_error(context)?;
            if self.error < 0.25 {
                let last = self.reciprocals.iter().rposition(|reciprocal| 1.0 - self.error <= bound * reciprocal.abs());
                self.basis.truncate(last.map_or(0, |row| row + 1));
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Modified Gram–Schmidt, whose triangle is exact for rows moved by about n·ε of their length.
    #[inline(always)]
    fn orthogonalize(&mut self, context: &Context) -> Result<()> {
        let size = self.basis.len();
        let mut rest = self.basis.clone();
        self.triangle = vec![vec![[0.0; LANES]; size.div_ceil(LANES)]; size];
        self.reciprocals.clear();
        for column in 0..size {
            context.poll()?;
            let (done, later) = rest.split_at_mut(column + 1);
            let direction = &done[column];
            let norm = dot(direction, direction).sqrt();
            let reciprocal = norm.recip();
            self.triangle[column].as_flattened_mut()[column] = norm;
            self.reciprocals.push(reciprocal);
            for (row, coordinates) in later.iter_mut().zip(&mut self.triangle[column + 1..]) {
                let coordinate = dot(row, direction) * reciprocal;
                coordinates.as_flattened_mut()[column] = coordinate;
                subtract_multiple(row, direction, coordinate * reciprocal);
            }
        }
        Ok(())
    }

    /// How far a fresh triangle can misjudge the length of a vector v, as a fraction of it. The
    /// coefficient of row i in v is at most |v| times the length of column i of the inverse.
    #[inline(always)]
    fn relative_error(&self, context: &Context) -> Result<f64> {
        let size = self.basis.len();
        let mut inverse: Matrix<Block> = Vec::with_capacity(size);
        let mut squares = vec![0.0; size];
        for (i, (coordinates, reciprocal)) in self.triangle.iter().zip(&self.reciprocals).enumerate() {
            context.poll()?;
            let mut row = vec![[0.0; LANES]; i / LANES + 1];
            row.as_flattened_mut()[i] = *reciprocal;
            for (earlier, coordinate) in inverse.iter().zip(coordinates.as_flattened()) {
                subtract_multiple(&mut row, earlier, coordinate * reciprocal);
            }
            squares.iter_mut().zip(row.as_flattened()).for_each(|(sum, entry)| *sum += entry * entry);
            inverse.push(row);
        }
        let condition: f64 = self.basis.iter().zip(squares).map(|(row, square)| (dot(row, row) * square).sqrt()).sum();
        Ok(4.0 * (size + LANES) as f64 * f64::EPSILON * condition)
    }

    #[inline(always)]
    fn entry(&self, row: usize, column: usize) -> f64 {
        self.triangle[row].as_flattened()[column]
    }

    /// One run of LLL on the triangle as it stands. Each swap shrinks the product of its leading
    /// minors whatever the rounding, so the run ends.
    #[inline(always)]
    fn reduce(&mut self, context: &Context) -> Result<()> {
        let mut row = 1;
        while row < self.basis.len() && !self.overflowed {
            context.poll()?;
            if self.reduce_by(row, row - 1) && self.is_oversized(row) {
                self.size_reduce(row);
            }
            let (along, norm) = (self.entry(row, row - 1), self.entry(row, row));
            if along * along + norm * norm < DELTA * self.entry(row - 1, row - 1).powi(2) {
                self.swap(row);
                row = (row - 1).max(1);
            } else {
                row += 1;
            }
        }
        for row in 1..self.basis.len() {
            context.poll()?;
            self.size_reduce(row);
        }
        Ok(())
    }

    #[inline(always)]
    fn is_oversized(&self, row: usize) -> bool {
        let coordinates = self.triangle[row].as_flattened()[..row].iter().zip(&self.reciprocals);
        coordinates.fold(false, |found, (coordinate, reciprocal)| found | ((coordinate * reciprocal).abs() > LAZY_SIZE))
    }

    #[inline(always)]
    fn size_reduce(&mut self, row: usize) {
        for by in (0..row).rev() {
            self.reduce_by(row, by);
        }
    }

    /// Whether the row changed.
    #[inline(always)]
    fn reduce_by(&mut self, row: usize, by: usize) -> bool {
        let coefficient = self.entry(row, by) * self.reciprocals[by];
        if coefficient.abs() <= SIZE_REDUCED {
            return false;
        }
        let multiple = coefficient.round_ties_even();
        let (earlier, later) = self.triangle.split_at_mut(row);
        subtract_multiple(&mut later[0], &earlier[by][..=by / LANES], multiple);
        let (earlier, later) = self.basis.split_at_mut(row);
        let mut exact = true;
        for (entry, other) in later[0].as_flattened_mut().iter_mut().zip(earlier[by].as_flattened()) {
            *entry -= multiple * other;
            exact &= entry.abs() < EXACT_LIMIT;
        }
        self.overflowed |= !exact;
        true
    }

    /// Swaps a row with the one before it, and restores the triangle by a reflection of two columns.
    #[inline(always)]
    fn swap(&mut self, row: usize) {
        let (along, norm) = (self.entry(row, row - 1), self.entry(row, row));
        let reciprocal = (along * along + norm * norm).sqrt().recip();
        let (cosine, sine) = (along * reciprocal, norm * reciprocal);
        self.basis.swap(row - 1, row);
        self.triangle.swap(row - 1, row);
        for coordinates in &mut self.triangle[row - 1..] {
            let pair = &mut coordinates.as_flattened_mut()[row - 1..][..2];
            (pair[0], pair[1]) = (cosine * pair[0] + sine * pair[1], sine * pair[0] - cosine * pair[1]);
        }
        self.triangle[row - 1].as_flattened_mut()[row] = 0.0;
        self.reciprocals[row - 1] = reciprocal;
        self.reciprocals[row] = self.entry(row, row).recip();
    }
}
