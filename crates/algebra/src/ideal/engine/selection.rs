//! Elimination for a trace, where any independent rows will do, and so no thread waits for another's batch.
//! Source: Gaussian elimination; the sharing is our own.
//! Cost: as for `elimination`, and a copy of the list of pivots for each batch.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, PoisonError};

use kernel::Sorting;
use kernel::parallel::{PARALLEL_WORK, map_items};
use kernel::word::small::SmallPrimes;

use super::Outcome;
use super::dense_rows::{Accumulator, Load, Row, Views};
use super::elimination::{Workers, admit};
use super::pivots::Pivots;

/// A random combination of all the rows, less the reducers, once it is known. When it vanishes the pivots span them.
pub type Witness<const N: usize> = Mutex<Option<Row<[u32; N]>>>;

/// This arithmetic starts no task of its own, so a thread that holds a lock takes up no other work.
impl<const N: usize> Workers<SmallPrimes<N>> {
    /// Makes pivots of the rows, to the last or until they reduce the witness to zero. It gives the places of those that
    /// gave one, ascending.
    pub fn take_rows(
        &mut self,
        pivots: &mut Pivots<SmallPrimes<N>>,
        rows: &Views<SmallPrimes<N>>,
        witness: &Witness<N>,
    ) -> Outcome<Vec<usize>> {
        let (accumulators, whole, half) =
            (self.engaged(pivots.matrix), pivots.batch_length(), pivots.half_batch_length());
        let (threads, has_failed, shared) =
            (accumulators.len(), AtomicBool::new(false), Mutex::new((pivots, Vec::new(), 0)));
        let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
        let work = |accumulator: &mut Accumulator<_>| -> Outcome<()> {
            let (mut start, mut reduced) = (0, Vec::new());
            while !has_failed.load(Relaxed) {
                let mut guard = lock();
                let (pivots, places, next) = &mut *guard;
                let are_new = admit(pivots, reduced, accumulator)?;
                places.extend((start..).zip(are_new).filter_map(|(place, is_new)| is_new.then_some(place)));
                if *next == rows.len() || is_spanned(pivots, witness, accumulator)? {
                    break;
                }
                // Short batches at the end let the threads finish together.
                let length = if threads > 1 && rows.len() - *next < threads * whole { half } else { whole };
                start = std::mem::replace(next, rows.len().min(*next + length));
                let (known, batch) = (pivots.clone(), &rows[start..*next]);
                drop(guard);
                reduced = known.reduce_batch(batch, Load::Whole, accumulator)?;
            }
            Ok(())
        };
        let accumulators = accumulators.iter_mut().take(rows.len().div_ceil(half)).collect();
        let outcomes = map_items(accumulators, PARALLEL_WORK, &|accumulator| {
            Ok(work(accumulator).inspect_err(|_| has_failed.store(true, Relaxed)))
        })?;
        outcomes.into_iter().collect::<Outcome<()>>()?;
        let mut places = std::mem::take(&mut lock().1);
        places.order();
        Ok(places)
    }
}

fn is_spanned<const N: usize>(
    pivots: &Pivots<SmallPrimes<N>>,
    witness: &Witness<N>,
    accumulator: &mut Accumulator<SmallPrimes<N>>,
) -> Outcome<bool> {
    let mut witness = witness.lock().unwrap_or_else(PoisonError::into_inner);
    // It cannot vanish before its lead has a pivot.
    if let Some(row) = witness.take_if(|row| row.columns.first().is_some_and(|&lead| pivots.has_found(lead))) {
        *witness = Some(pivots.reduce(row, accumulator)?);
    }
    Ok(witness.as_ref().is_some_and(|row| row.columns.is_empty()))
}
