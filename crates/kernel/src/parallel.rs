//! Sharing work between threads, where there is enough of it. Costs are counted in products of words.

use rayon::prelude::*;

use crate::error::Result;

/// Waking other threads costs about as much as this many products of words.
const PARALLEL_WORK: usize = 200_000;

/// How many threads to share `work` between.
pub fn threads_for(work: usize) -> usize {
    if work < PARALLEL_WORK { 1 } else { rayon::current_num_threads() }
}

/// The results of `task` on `0..count`, in order, at a `cost` for each.
pub fn map_indices<T: Send>(count: usize, cost: usize, task: &(dyn Fn(usize) -> Result<T> + Sync)) -> Result<Vec<T>> {
    map_items((0..count).collect(), cost, task)
}

/// The results of `task` on the items, in order, at a `cost` for each.
pub fn map_items<S: Send, T: Send>(
    items: Vec<S>,
    cost: usize,
    task: &(dyn Fn(S) -> Result<T> + Sync),
) -> Result<Vec<T>> {
    if items.len() > 1 && threads_for(items.len().saturating_mul(cost)) > 1 {
        return items.into_par_iter().map(task).collect();
    }
    items.into_iter().map(task).collect()
}

/// Runs two tasks, at a `cost` for both.
pub fn both(cost: usize, first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    if threads_for(cost) > 1 {
        rayon::join(first, second);
    } else {
        first();
        second();
    }
}
