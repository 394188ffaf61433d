//! Elimination for a trace, where any independent rows will do, and so no thread waits for another's batch.
//! Source: Gaussian elimination; the sharing is our own.
//! Cost: as for `elimination`, and a copy of the list of pivots for each batch.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Mutex, PoisonError};

use kernel::Sorting;
use kernel::parallel::{PARALLEL_WORK, map_items};
use kernel::word::small::SmallPrimes;

use super::Outcome;
use super::dense_rows::{Accumulator, Load, Row, Views};
use super::elimination::{Workers, admit};
use super::pivots::Pivots;

/// This arithmetic starts no task of its own, so a thread that holds the lock takes up no other work.
impl<const N: usize> Workers<SmallPrimes<N>> {
    /// Makes pivots of the rows, to the last or to a batch that gives none. It tells which gave one, and how many it took.
    pub fn take_rows(
        &mut self,
        pivots: &mut Pivots<SmallPrimes<N>>,
        rows: &Views<SmallPrimes<N>>,
    ) -> Outcome<(Vec<usize>, usize)> {
        let (accumulators, half) = (self.engaged(pivots.matrix), pivots.half_batch_length());
        let length = if rows.len() <= accumulators.len() * half { half } else { pivots.batch_length() };
        let (next, is_over, shared) = (AtomicUsize::new(0), AtomicBool::new(false), Mutex::new((pivots, Vec::new())));
        let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
        let work = |accumulator: &mut Accumulator<_>| -> Outcome<()> {
            let mut known = lock().0.clone();
            while !is_over.load(Relaxed)
                && let start = next.fetch_add(length, Relaxed)
                && start < rows.len()
            {
                let reduced =
                    known.reduce_batch(&rows[start..rows.len().min(start + length)], Load::Whole, accumulator)?;
                let mut guard = lock();
                let (pivots, places) = &mut *guard;
                let are_new = admit(pivots, reduced, accumulator)?;
                is_over.fetch_or(!are_new.contains(&true), Relaxed);
                places.extend((start..).zip(are_new).filter_map(|(place, is_new)| is_new.then_some(place)));
                known = pivots.clone();
            }
            Ok(())
        };
        let accumulators = accumulators.iter_mut().take(rows.len().div_ceil(length)).collect();
        let outcomes = map_items(accumulators, PARALLEL_WORK, &|accumulator| {
            Ok(work(accumulator).inspect_err(|_| is_over.store(true, Relaxed)))
        })?;
        outcomes.into_iter().collect::<Outcome<()>>()?;
        Ok((std::mem::take(&mut lock().1), next.load(Relaxed).min(rows.len())))
    }

    /// Goes on from `take_rows` until a random combination of all the rows reduces to zero, and gives the places of the
    /// pivots' rows, ascending.
    pub fn select(
        &mut self,
        pivots: &mut Pivots<SmallPrimes<N>>,
        rows: &Views<SmallPrimes<N>>,
        (mut independent, mut done): (Vec<usize>, usize),
        mut combination: Row<[u32; N]>,
    ) -> Outcome<Vec<usize>> {
        while done < rows.len() {
            combination = pivots.reduce(combination, self.first())?;
            if combination.columns.is_empty() {
                break;
            }
            let (new, count) = self.take_rows(pivots, &rows[done..])?;
            independent.extend(new.iter().map(|place| done + place));
            done += count;
        }
        independent.order();
        Ok(independent)
    }
}
