//! A product, one range of its monomials at a time.
//! Source: schoolbook; the ranges come from random samples, as in sample sort.
//! Cost: O(s·t) coefficient operations for s by t terms, and a sort of the terms or the pairs of blocks of each range.
//!
//! The terms of such a window are summed in an array or a hash table that stays in the cache.
//! Windows are independent, so threads share them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use kernel::parallel::{map_indices, threads_for};
use kernel::{Context, Result, Sorting};
use rustc_hash::FxHashMap;

use crate::mpoly::Sparse;
use crate::mpoly::accumulator::Accumulator;
use crate::mpoly::blocks::{Blocks, Split, Window};
use crate::mpoly::key::Key;

/// Hashing adds to a pair of terms the time that it takes to scan this many cells of an array,
const CELLS_PER_PAIR: f64 = 256.0;
/// and finding a pair of blocks takes as long as it adds to this many.
const PAIRS_PER_BLOCK_PAIR: f64 = 3.0;
/// The pairs of terms in a task for arrays and in a hashed window, unless finding them would then cost more
/// than summing them.
const ARRAY_PAIRS: usize = 1 << 17;
const HASHED_PAIRS: usize = 1 << 14;
const WINDOW_PAIRS_PER_ROW: usize = 16;
/// Random pairs drawn for each window, to place its bounds.
const SAMPLES_PER_WINDOW: usize = 8;
const MOST_WINDOWS: usize = 1 << 17;
/// Below this many pairs, about a millisecond's work, waking threads does not pay.
const PARALLEL_PAIRS: usize = 1 << 19;
/// Up to this many terms in the shorter factor, comparing the heads of its multiples beats hashing.
const MERGED_TERMS: usize = 8;

/// The key of the product of two blocks, and their places.
type BlockPair = (u64, (u32, u32));

/// Appends the terms of one window, with a workspace of its own.
type Filler<'a, E> = Box<dyn FnMut(usize, &mut Sparse<E>) -> Result<()> + 'a>;

/// Two polynomials in the layout of their product, the shorter first.
pub struct Operands<'a, E> {
    pub f: &'a Sparse<E>,
    pub g: &'a Sparse<E>,
    pub degrees: &'a [u64],
    pub term_bytes: f64,
    pub context: &'a Context,
}

/// How many of the descending `keys` pass a test that at most the first `end` do.
#[inline]
fn retreat<K>(keys: &[K], mut end: usize, passes: impl Fn(&K) -> bool) -> usize {
    let mut step = 1;
    while end > 0 && !passes(&keys[end - 1]) {
        let probe = end.saturating_sub(step);
        if passes(&keys[probe]) {
            return probe + keys[probe..end].partition_point(passes);
        }
        (end, step) = (probe, 2 * step);
    }
    end
}

/// For each row, the columns whose product with it lies in `low..high`.
fn spans<'a, K: Key>(
    rows: &'a [K],
    columns: &'a [K],
    low: Option<&'a K>,
    high: Option<&'a K>,
) -> impl Iterator<Item = (usize, Range<usize>)> {
    let (mut start, mut end) = (columns.len(), columns.len());
    let first = high.map_or(0, |high| rows.partition_point(|row| row.times(&columns[columns.len() - 1]) >= *high));
    rows.iter().enumerate().skip(first).map_while(move |(index, row)| {
        end = low.map_or(end, |low| retreat(columns, end, |column| row.times(column) >= *low));
        start = high.map_or(0, |high| retreat(columns, start, |column| row.times(column) >= *high));
        (end > 0).then_some((index, start..end))
    })
}

/// Apart from its callers, so that all accumulators share one copy.
#[inline(never)]
fn sort_descending<K: Ord, T>(items: &mut [(K, T)]) {
    items.sort_unstable_by(|a, b| b.0.cmp(&a.0));
}

impl<E: Send + Sync> Operands<'_, E> {
    fn pairs(&self) -> usize {
        self.f.len().saturating_mul(self.g.len())
    }

    fn check(&self, terms: usize) -> Result<()> {
        self.context.check_bytes(terms as f64 * self.term_bytes)
    }

    /// The product, given the coefficients of the two operands as factors.
    pub fn product<A: Accumulator<Element = E>>(
        &self,
        accumulator: &A,
        a: &[A::Factor],
        b: &[A::Factor],
    ) -> Result<Sparse<E>> {
        match (self.split(), self.f.layout.words()) {
            (None, 1) if self.f.len() <= MERGED_TERMS && self.check(self.pairs()).is_ok() => {
                self.by_merging(accumulator, a, b)
            }
            (Some(split), _) => self.by_array(accumulator, &split, a, b),
            (None, 1) => self.by_hashing::<u64, _>(accumulator, a, b),
            (None, 2) => self.by_hashing::<(u64, u64), _>(accumulator, a, b),
            (None, _) => self.by_hashing::<Vec<u64>, _>(accumulator, a, b),
        }
    }

    /// The widest array that is full enough to beat hashing, and leaves windows for the threads to share.
    fn split(&self) -> Option<Split> {
        let cells: f64 = self.degrees.iter().map(|&degree| degree as f64 + 1.0).product();
        let (splits, pairs) = (Split::candidates(self.f.layout, self.degrees), self.pairs() as f64);
        let is_single =
            |split: &Split| splits.len() > 1 && self.pairs() >= PARALLEL_PAIRS && split.width() as f64 == cells;
        let is_full = |split: &Split| {
            let (block_pairs, width) =
                (split.count_blocks(self.f) as f64 * split.count_blocks(self.g) as f64, split.width() as f64);
            let scanned = cells.min(block_pairs * width);
            block_pairs * PAIRS_PER_BLOCK_PAIR + scanned / CELLS_PER_PAIR + width / 4.0 <= pairs
        };
        let chosen = splits.iter().position(|split| !is_single(split) && is_full(split))?;
        splits.into_iter().nth(chosen)
    }

    fn by_array<A: Accumulator<Element = E>>(
        &self,
        accumulator: &A,
        split: &Split,
        a: &[A::Factor],
        b: &[A::Factor],
    ) -> Result<Sparse<E>> {
        let (left, right, monomials) = (split.blocks(self.f), split.blocks(self.g), split.monomials());
        let mut bounds = self.quantiles(
            &self.f.monomials,
            &self.g.monomials,
            ARRAY_PAIRS.max(WINDOW_PAIRS_PER_ROW * left.keys.len()),
        );
        bounds.iter_mut().for_each(|bound| *bound = split.key(*bound));
        bounds.dedup();
        self.join(bounds.len() + 1, |task, (window, pairs): &mut (Window<A::Sum>, Vec<BlockPair>), part| {
            pairs.clear();
            for (row, span) in spans(&left.keys, &right.keys, bounds.get(task), bounds.get(task.wrapping_sub(1))) {
                pairs.extend(span.map(|column| (left.keys[row] + right.keys[column], (row as u32, column as u32))));
            }
            sort_descending(pairs);
            for alike in pairs.chunk_by(|a, b| a.0 == b.0) {
                let first_cell =
                    |blocks: &Blocks, block: u32| blocks.cells[blocks.terms(block as usize).start] as usize;
                let top =
                    alike.iter().map(|&(_, (row, column))| first_cell(&left, row) + first_cell(&right, column)).max();
                window.open(monomials.len(), top.unwrap_or(0));
                for &(_, (row, column)) in alike {
                    let (rows, columns) = (left.terms(row as usize), right.terms(column as usize));
                    let pair = [(&left.cells[rows.clone()], &a[rows]), (&right.cells[columns.clone()], &b[columns])];
                    window.add_blocks(accumulator, pair, self.context)?;
                }
                window.drain(|cell, sum| {
                    if let Some(coefficient) = accumulator.take(sum) {
                        part.monomials.push(alike[0].0 + monomials[cell]);
                        part.coefficients.push(coefficient);
                    }
                });
            }
            Ok(())
        })
    }

    /// Merges the multiples of the longer factor, in a layout of one word.
    fn by_merging<A: Accumulator<Element = E>>(
        &self,
        accumulator: &A,
        a: &[A::Factor],
        b: &[A::Factor],
    ) -> Result<Sparse<E>> {
        let (rows, columns, mut product) = (&self.f.monomials, &self.g.monomials, Sparse::empty(self.f.layout));
        product.monomials.reserve(columns.len() + rows.len());
        product.coefficients.reserve(columns.len() + rows.len());
        // One more than the next monomial of each multiple, or 0 at its end.
        let head = |row: usize, column: usize| columns.get(column).map_or(0, |monomial| rows[row] + monomial + 1);
        let mut heads: Vec<_> = (0..rows.len()).map(|row| (head(row, 0), 0)).collect();
        while let Some(top @ 1..) = heads.iter().map(|&(head, _)| head).max() {
            self.context.poll()?;
            let mut sum = A::Sum::default();
            for (row, (next, column)) in heads.iter_mut().enumerate().filter(|(_, (next, _))| *next == top) {
                accumulator.add_product(&mut sum, &a[row], &b[*column]);
                (*next, *column) = (head(row, *column + 1), *column + 1);
            }
            if let Some(coefficient) = accumulator.take(&mut sum) {
                product.push(&[top - 1], coefficient);
            }
        }
        Ok(product)
    }

    fn by_hashing<K: Key, A: Accumulator<Element = E>>(
        &self,
        accumulator: &A,
        a: &[A::Factor],
        b: &[A::Factor],
    ) -> Result<Sparse<E>> {
        let (rows, columns) = (K::all(self.f), K::all(self.g));
        let bounds = self.quantiles(&rows, &columns, HASHED_PAIRS.max(WINDOW_PAIRS_PER_ROW * rows.len()));
        self.join(bounds.len() + 1, |window, (sums, sorted): &mut (FxHashMap<K, A::Sum>, Vec<_>), part| {
            for (row, span) in spans(&rows, &columns, bounds.get(window), bounds.get(window.wrapping_sub(1))) {
                self.context.poll()?;
                for (column, factor) in columns[span.clone()].iter().zip(&b[span]) {
                    accumulator.add_product(sums.entry(rows[row].times(column)).or_default(), &a[row], factor);
                }
            }
            sorted.extend(sums.drain().filter_map(|(key, mut sum)| Some((key, accumulator.take(&mut sum)?))));
            sort_descending(sorted);
            for (key, coefficient) in sorted.drain(..) {
                key.write(&mut part.monomials);
                part.coefficients.push(coefficient);
            }
            Ok(())
        })
    }

    /// Descending monomials that cut the pairs of terms into windows of about so many.
    fn quantiles<K: Key>(&self, rows: &[K], columns: &[K], pairs: usize) -> Vec<K> {
        let cuts = (self.pairs() / pairs).min(MOST_WINDOWS);
        let mut random = self.context.random(0);
        let draw = |_| rows[random.usize(..rows.len())].times(&columns[random.usize(..columns.len())]);
        let mut samples: Vec<K> = (0..cuts * SAMPLES_PER_WINDOW).map(draw).collect();
        samples.order();
        samples.into_iter().rev().skip(SAMPLES_PER_WINDOW / 2).step_by(SAMPLES_PER_WINDOW).collect()
    }

    /// Runs `fill` on each window, with a workspace that it may keep, and joins the parts in order.
    fn join<W: Default>(
        &self,
        windows: usize,
        fill: impl Fn(usize, &mut W, &mut Sparse<E>) -> Result<()> + Sync,
    ) -> Result<Sparse<E>> {
        let fill = &fill;
        self.join_filled(windows, &|| {
            let mut workspace = W::default();
            Box::new(move |window, part| fill(window, &mut workspace, part))
        })
    }

    fn join_filled<'f>(&self, windows: usize, filler: &(dyn Fn() -> Filler<'f, E> + Sync)) -> Result<Sparse<E>> {
        let layout = self.f.layout;
        if self.check(self.pairs()).is_err() {
            // A few windows spread over the product tell early if it is far too large.
            let step = (windows / 8).max(64);
            let mut sample = Sparse::empty(layout);
            (step / 2..windows).step_by(step).try_for_each(|window| filler()(window, &mut sample))?;
            self.check(sample.len() * step / 2)?;
        }
        let threads = if self.pairs() < PARALLEL_PAIRS { 1 } else { threads_for(self.pairs()) };
        if threads == 1 {
            let (mut fill, mut product) = (filler(), Sparse::empty(layout));
            for window in 0..windows {
                fill(window, &mut product)?;
                self.check(product.len())?;
            }
            return Ok(product);
        }
        // Parts are appended as soon as their turn comes, so that the product is held only once.
        let state = Mutex::new((Sparse::empty(layout), 0, BTreeMap::new()));
        let append = |fill: &mut Filler<E>, window| {
            let mut part = Sparse::empty(layout);
            fill(window, &mut part)?;
            let (product, next, waiting) = &mut *state.lock().unwrap_or_else(PoisonError::into_inner);
            waiting.insert(window, part);
            while let Some(mut part) = waiting.remove(next) {
                product.monomials.append(&mut part.monomials);
                product.coefficients.append(&mut part.coefficients);
                *next += 1;
            }
            self.check(product.len())
        };
        let taken = AtomicUsize::new(0);
        map_indices(threads, self.pairs(), &|_| {
            let (mut fill, turns) = (filler(), std::iter::repeat_with(|| taken.fetch_add(1, Ordering::Relaxed)));
            let done = turns.take_while(|&window| window < windows).try_for_each(|window| append(&mut fill, window));
            done.inspect_err(|_| taken.store(windows, Ordering::Relaxed))
        })?;
        Ok(state.into_inner().unwrap_or_else(PoisonError::into_inner).0)
    }
}
