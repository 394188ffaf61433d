//! A product, one range of its monomials at a time.
//!
//! The terms of such a window are summed in an array or a hash table that stays in the cache.
//! Windows are independent, so threads share them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::accumulator::Accumulator;
use super::radix::Radix;
use crate::algebra::mpoly::Sparse;
use crate::algebra::mpoly::key::Key;
use crate::context::Context;
use crate::error::Result;

/// Cells of 16 bytes that half fill a level-2 cache of 1 MiB.
const WINDOW_CELLS: u64 = 1 << 15;
/// The pairs of terms in a hashed window, unless finding them would then cost more than summing them.
const WINDOW_PAIRS: usize = 1 << 15;
const WINDOW_PAIRS_PER_ROW: usize = 16;
/// Random pairs drawn for each window, to place its bounds.
const SAMPLES_PER_WINDOW: usize = 8;
const MOST_WINDOWS: usize = 1 << 17;
/// Below this many pairs, about a millisecond's work, waking threads does not pay.
const PARALLEL_PAIRS: usize = 1 << 19;

/// Two polynomials in the layout of their product, the shorter first.
pub struct Operands<'a, E> {
    pub f: &'a Sparse<E>,
    pub g: &'a Sparse<E>,
    pub radix: Option<Radix>,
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

impl<E: Send + Sync> Operands<'_, E> {
    fn pairs(&self) -> usize {
        self.f.len().saturating_mul(self.g.len())
    }

    pub fn by_array<A: Accumulator<Element = E>>(
        &self,
        accumulator: &A,
        radix: &Radix,
        a: &[A::Factor],
        b: &[A::Factor],
    ) -> Result<Sparse<E>> {
        let cells = radix.cells();
        let shares = if self.pairs() < PARALLEL_PAIRS { 1 } else { 4 * rayon::current_num_threads() as u64 };
        let width = cells.div_ceil(shares).min(WINDOW_CELLS);
        self.join(cells.div_ceil(width) as usize, |window, sums: &mut Vec<A::Sum>, part| {
            let high = cells - window as u64 * width;
            let low = high.saturating_sub(width);
            sums.resize_with((high - low) as usize, Default::default);
            let sums = sums.as_mut_slice();
            for (row, span) in spans(&radix.left, &radix.right, Some(&low), Some(&high)) {
                self.context.poll()?;
                add_row(
                    accumulator,
                    sums,
                    radix.left[row].wrapping_sub(low),
                    &a[row],
                    &radix.right[span.clone()],
                    &b[span],
                );
            }
            for (cell, sum) in sums.iter_mut().enumerate().rev() {
                if let Some(coefficient) = accumulator.take(sum) {
                    radix.write(low + cell as u64, part.layout, &mut part.monomials);
                    part.coefficients.push(coefficient);
                }
            }
            Ok(())
        })
    }

    pub fn by_hashing<K: Key, A: Accumulator<Element = E>>(
        &self,
        accumulator: &A,
        a: &[A::Factor],
        b: &[A::Factor],
    ) -> Result<Sparse<E>> {
        let (rows, columns) = (K::all(self.f), K::all(self.g));
        let bounds = self.quantiles(&rows, &columns);
        self.join(bounds.len() + 1, |window, (sums, sorted): &mut (FxHashMap<K, A::Sum>, Vec<(K, E)>), part| {
            for (row, span) in spans(&rows, &columns, bounds.get(window), bounds.get(window.wrapping_sub(1))) {
                self.context.poll()?;
                for (column, factor) in columns[span.clone()].iter().zip(&b[span]) {
                    accumulator.add_product(sums.entry(rows[row].times(column)).or_default(), &a[row], factor);
                }
            }
            sorted.extend(sums.drain().filter_map(|(key, mut sum)| Some((key, accumulator.take(&mut sum)?))));
            sorted.sort_unstable_by(|a, b| b.0.cmp(&a.0));
            for (key, coefficient) in sorted.drain(..) {
                key.write(&mut part.monomials);
                part.coefficients.push(coefficient);
            }
            Ok(())
        })
    }

    /// Descending monomials that cut the pairs of terms into windows of about equal work.
    fn quantiles<K: Key>(&self, rows: &[K], columns: &[K]) -> Vec<K> {
        let cuts = (self.pairs() / WINDOW_PAIRS.max(WINDOW_PAIRS_PER_ROW * rows.len())).min(MOST_WINDOWS);
        let mut random = self.context.random(0);
        let draw = |_| rows[random.usize(..rows.len())].times(&columns[random.usize(..columns.len())]);
        let mut samples: Vec<K> = (0..cuts * SAMPLES_PER_WINDOW).map(draw).collect();
        samples.sort_unstable();
        samples.into_iter().rev().skip(SAMPLES_PER_WINDOW / 2).step_by(SAMPLES_PER_WINDOW).collect()
    }

    /// Runs `fill` on each window, with a workspace that it may keep, and joins the parts in order.
    fn join<W: Default>(
        &self,
        windows: usize,
        fill: impl Fn(usize, &mut W, &mut Sparse<E>) -> Result<()> + Sync,
    ) -> Result<Sparse<E>> {
        let layout = self.f.layout;
        let check = |terms: usize| self.context.check_bytes(terms as f64 * self.term_bytes);
        if check(self.pairs()).is_err() {
            // A few windows spread over the product tell early if it is far too large.
            let step = (windows / 8).max(64);
            let mut sample = Sparse::empty(layout);
            (step / 2..windows).step_by(step).try_for_each(|window| fill(window, &mut W::default(), &mut sample))?;
            check(sample.len() * step / 2)?;
        }
        if self.pairs() < PARALLEL_PAIRS || rayon::current_num_threads() == 1 {
            let (mut workspace, mut product) = (W::default(), Sparse::empty(layout));
            for window in 0..windows {
                fill(window, &mut workspace, &mut product)?;
                check(product.len())?;
            }
            return Ok(product);
        }
        // Parts are appended as soon as their turn comes, so that the product is held only once.
        let state = Mutex::new((Sparse::empty(layout), 0, BTreeMap::new()));
        (0..windows).par_bridge().try_for_each_init(W::default, |workspace, window| {
            let mut part = Sparse::empty(layout);
            fill(window, workspace, &mut part)?;
            let (product, next, waiting) = &mut *state.lock().unwrap_or_else(PoisonError::into_inner);
            waiting.insert(window, part);
            while let Some(mut part) = waiting.remove(next) {
                product.monomials.append(&mut part.monomials);
                product.coefficients.append(&mut part.coefficients);
                *next += 1;
            }
            check(product.len())
        })?;
        Ok(state.into_inner().unwrap_or_else(PoisonError::into_inner).0)
    }
}

/// The innermost loop of a dense product. Apart from its caller it has all the registers to itself.
#[inline(never)]
fn add_row<A: Accumulator>(
    accumulator: &A,
    sums: &mut [A::Sum],
    offset: u64,
    a: &A::Factor,
    cells: &[u64],
    b: &[A::Factor],
) {
    for (cell, factor) in cells.iter().zip(b) {
        accumulator.add_product(&mut sums[offset.wrapping_add(*cell) as usize], a, factor);
    }
}
