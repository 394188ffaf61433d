//! Sharing work between threads, where there is enough of it. Costs are counted in products of words.
//!
//! Tasks are type-erased, so that rayon's machinery is compiled once.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, Once, OnceLock, PoisonError};

use rayon::prelude::*;

use crate::error::Result;

/// Waking other threads costs about as much as this many products of words. A task of this cost is always shared.
pub const PARALLEL_WORK: usize = 200_000;

/// Deeply nested polynomials recurse on the pool's threads too. It is address space, not memory.
pub const WORKER_STACK_BYTES: usize = 16 << 20;

pub type Task<'a, S, T> = &'a (dyn Fn(S) -> Result<T> + Sync + 'a);

/// Starts the pool, unless the program has done so. Left to itself, rayon would give the workers small stacks.
pub fn start() {
    static STARTED: Once = Once::new();
    STARTED.call_once(|| drop(rayon::ThreadPoolBuilder::new().stack_size(WORKER_STACK_BYTES).build_global()));
}

/// How many threads to share `work` between.
pub fn threads_for(work: usize) -> usize {
    if work < PARALLEL_WORK {
        return 1;
    }
    start();
    rayon::current_num_threads()
}

fn is_shared(count: usize, cost: usize) -> bool {
    count > 1 && threads_for(count.saturating_mul(cost)) > 1
}

/// Runs `task` on `0..count`, at a `cost` for each.
pub fn for_indices(count: usize, cost: usize, task: Task<usize, ()>) -> Result<()> {
    if is_shared(count, cost) { (0..count).into_par_iter().try_for_each(task) } else { (0..count).try_for_each(task) }
}

/// The results of `task` on `0..count`, in order, at a `cost` for each.
pub fn map_indices<T: Send>(count: usize, cost: usize, task: Task<usize, T>) -> Result<Vec<T>> {
    let mut results = Vec::with_capacity(count);
    if is_shared(count, cost) {
        let slots = slots(count, &mut || None);
        for_indices(count, cost, &|index| task(index).map(|result| drop(exchange(&slots[index], Some(result)))))?;
        for slot in &slots {
            results.push(exchange(slot, None).expect("every task ran"));
        }
    }
    for index in results.len()..count {
        results.push(task(index)?);
    }
    Ok(results)
}

/// The results of `task` on the items, in order, at a `cost` for each.
pub fn map_items<S: Send, T: Send>(items: Vec<S>, cost: usize, task: Task<S, T>) -> Result<Vec<T>> {
    let (count, mut items) = (items.len(), items.into_iter());
    let slots = slots(count, &mut || items.next());
    map_indices(count, cost, &|index| task(exchange(&slots[index], None).expect("each index comes once")))
}

fn slots<T>(count: usize, next: &mut dyn FnMut() -> Option<T>) -> Vec<Mutex<Option<T>>> {
    let mut slots = Vec::new();
    slots.resize_with(count, || Mutex::new(next()));
    slots
}

fn exchange<T>(slot: &Mutex<T>, new: T) -> T {
    std::mem::replace(&mut slot.lock().unwrap_or_else(PoisonError::into_inner), new)
}

/// Starts `task` on `0..count` in order, at a `cost` for each, until any of them finds something.
pub fn find_any<T: Send + Sync>(count: usize, cost: usize, task: Task<usize, Option<T>>) -> Result<Option<T>> {
    let (next, found) = (AtomicUsize::new(0), OnceLock::new());
    for_indices(threads_for(count.saturating_mul(cost)).min(count), PARALLEL_WORK, &|_| {
        while let (None, index) = (found.get(), next.fetch_add(1, Ordering::Relaxed))
            && index < count
        {
            if let Some(outcome) = task(index).transpose() {
                found.get_or_init(|| outcome);
            }
        }
        Ok(())
    })?;
    found.into_inner().transpose()
}

/// Appends so many zeros or more. The system clears each new page as it is first written, and threads share that.
pub fn extend_with_zeros(list: &mut Vec<u32>, count: usize) {
    const HUGE_PAGE_ENTRIES: usize = 1 << 19;
    let threads = threads_for(count);
    if threads == 1 {
        return list.resize(list.len() + count, 0);
    }
    // The shares are even if the list ends with a page.
    list.reserve(count + HUGE_PAGE_ENTRIES);
    let end = list.as_ptr_range().end.addr() / size_of::<u32>();
    let count = (end + count).next_multiple_of(HUGE_PAGE_ENTRIES) - end;
    list.par_extend(rayon::iter::repeat_n(0, count).with_min_len(count / threads));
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

#[test]
fn results_and_failures_are_the_same_on_any_number_of_threads() {
    let failure = crate::error::Error::division_by_zero();
    for cost in [0, PARALLEL_WORK] {
        assert_eq!(map_items((0..99).collect(), cost, &|n| Ok(2 * n)), Ok(Vec::from_iter((0..198).step_by(2))));
        assert_eq!(
            map_indices(99, cost, &|n| if n == 70 { Err(failure.clone()) } else { Ok(n) }),
            Err(failure.clone())
        );
        assert_eq!(find_any(99, cost, &|n| Ok((n == 98).then_some(n))), Ok(Some(98)));
        assert_eq!(find_any(99, cost, &|n| Ok((n == 99).then_some(n))), Ok(None));
    }
}

#[test]
fn a_pool_that_starts_on_demand_has_large_stacks() {
    let deep = |n: usize| Ok(std::hint::black_box(&mut [1_u8; WORKER_STACK_BYTES / 4])[n]);
    // The test's own thread has a small stack, and runs the tasks itself where there is one core.
    if threads_for(PARALLEL_WORK) > 1 {
        assert_eq!(map_indices(2, PARALLEL_WORK, &deep), Ok(vec![1, 1]));
    }
}
