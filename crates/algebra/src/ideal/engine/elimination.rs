//! The echelon form of a matrix, with its rows shared out among threads.
//! Source: Gaussian elimination, with random combinations of rows as in Monagan and Pearce (2015).
//! Cost: O(w + r·c) field operations for each row or combination reduced, for w entries, rank r and c columns.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use kernel::parallel::{PARALLEL_WORK, map_items, threads_for};
use kernel::{Random, Result, Sorting};

use super::Outcome;
use super::arithmetic::Arithmetic;
use super::dense_rows::{Accumulator, Load, Row, Rows, View, Views};
use super::matrix::Matrix;
use super::pivots::Pivots;

/// Rows count as spanned when combinations of them reduce to zero that would do so by chance once in 2^this times.
const CERTAINTY_BITS: u32 = 80;
/// Combinations are tried after this many rows have reduced to zero, if they are at least half of those so far.
const FIRST_ZEROS: usize = 8;
/// Combinations give dense pivots, which may take up to this many times the entries of the matrix.
const MAX_FILL: usize = 8;
/// Threads take half batches until this many whole ones have given pivots, since most of the last wave is wasted.
const FIRST_BATCHES: usize = 4;
/// The rank seldom falls by more than this factor from one matrix to the next.
const RANK_DROP: usize = 3;

/// An accumulator for each thread. They are kept from matrix to matrix, which saves page faults.
pub struct Workers<A: Arithmetic> {
    accumulators: Vec<Accumulator<A>>,
    /// How many pivots the combinations of the last matrix gave.
    last_rank: usize,
}

impl<A: Arithmetic> Workers<A> {
    pub fn new() -> Self {
        Self { accumulators: vec![Accumulator::new()], last_rank: 0 }
    }

    pub fn first(&mut self) -> &mut Accumulator<A> {
        &mut self.accumulators[0]
    }

    /// As many as are worth using.
    pub fn engaged(&mut self, matrix: &Matrix) -> &mut [Accumulator<A>] {
        let count = if matrix.is_shared() { threads_for(PARALLEL_WORK) } else { 1 };
        self.accumulators.resize_with(count.max(self.accumulators.len()), Accumulator::new);
        &mut self.accumulators[..count]
    }

    fn wave_length(&mut self, pivots: &Pivots<A>) -> usize {
        pivots.batch_length() * self.engaged(pivots.matrix).len()
    }

    /// The rows for each thread where it is unknown how many more are needed, after so many that were.
    fn tentative_length(&mut self, pivots: &Pivots<A>, useful: usize) -> usize {
        let is_early = self.engaged(pivots.matrix).len() > 1 && useful < FIRST_BATCHES * pivots.batch_length();
        if is_early { pivots.half_batch_length() } else { pivots.batch_length() }
    }

    /// Each thread takes the next batch as it comes free, since the rows differ much in cost.
    fn reduce_batches(&mut self, pivots: &Pivots<A>, batches: &[(&Views<A>, Load)]) -> Result<Rows<A>> {
        let (next, bytes) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let accumulators = self.engaged(pivots.matrix).iter_mut().take(batches.len()).collect();
        let done = map_items(accumulators, PARALLEL_WORK, &|accumulator| {
            let mut done = Vec::new();
            while let index = next.fetch_add(1, Relaxed)
                && let Some(&(rows, load)) = batches.get(index)
            {
                let new = pivots.reduce_batch(rows, load, accumulator)?;
                let size = new.iter().map(|row| A::bytes(&row.coefficients) + size_of_val(&row.columns[..])).sum();
                pivots.context.check_bytes((bytes.fetch_add(size, Relaxed) + size) as f64)?;
                done.push((index, new));
            }
            Ok(done)
        })?;
        let mut results = Vec::from_iter(batches.iter().map(|_| Vec::new()));
        done.into_iter().flatten().for_each(|(index, rows)| results[index] = rows);
        Ok(results.into_iter().flatten().collect())
    }

    /// Reduces each row by the pivots alone.
    pub fn reduce_all(&mut self, pivots: &Pivots<A>, rows: &Views<A>, load: Load) -> Result<Rows<A>> {
        let (threads, length) = (self.engaged(pivots.matrix).len(), self.wave_length(pivots));
        let (whole, rest) = rows.split_at(rows.len() / length * length);
        let share = rest.len().div_ceil(threads).max(1).next_multiple_of(pivots.half_batch_length());
        let batches = whole.chunks(pivots.batch_length()).chain(rest.chunks(share));
        self.reduce_batches(pivots, &Vec::from_iter(batches.map(|rows| (rows, load))))
    }

    /// Makes the pivots span the rows. Where most reduce to zero, random combinations stand in for the rest of them.
    pub fn span(&mut self, pivots: &mut Pivots<A>, rows: &Views<A>, random: &mut Random) -> Outcome<()> {
        let threads = self.engaged(pivots.matrix).len();
        let needed = CERTAINTY_BITS.checked_div(pivots.arithmetic.random_bits()).map_or(usize::MAX, |n| n as usize + 1);
        let open_width = pivots.matrix.width - pivots.matrix.reducers.len();
        let (mut done, mut zeros) = (0, 0);
        loop {
            let (left, length) = (rows.len() - done, threads * self.tentative_length(pivots, done - zeros));
            let is_worthwhile = left / 2 > needed.max(length) && left * open_width / MAX_FILL <= pivots.matrix.weight;
            if left == 0 {
                return Ok(());
            } else if is_worthwhile && zeros >= FIRST_ZEROS.max(done / 2) {
                break;
            }
            let wave = &rows[done..][..length.min(left)];
            let reduced = self.reduce_all(pivots, wave, Load::Whole)?;
            zeros += admit(pivots, reduced, self.first())?.iter().filter(|&is_new| !is_new).count();
            done += wave.len();
        }
        let (rest, mut streak, mut useful) = (by_shared_tail(&rows[done..]), 0, 0);
        while streak < needed {
            let count =
                self.tentative_length(pivots, if streak == 0 { useful.max(self.last_rank / RANK_DROP) } else { 0 });
            let batches = (0..threads).map(|_| (&rest[..], Load::Combinations { count, seed: random.u64(..) }));
            let reduced = self.reduce_batches(pivots, &Vec::from_iter(batches))?;
            for is_new in admit(pivots, reduced, self.first())? {
                (streak, useful) = if is_new { (0, useful + 1) } else { (streak + 1, useful) };
            }
        }
        self.last_rank = useful;
        Ok(())
    }

    /// What the pivots leave of one random combination of some rows.
    pub fn rest_of_combination(&mut self, pivots: &Pivots<A>, rows: &Views<A>, seed: u64) -> Result<Row<A::Element>> {
        let load = Load::Combinations { count: 1, seed };
        Ok(pivots.reduce_batch(&by_shared_tail(rows), load, self.first())?.remove(0))
    }

    /// The rows found, in reduced echelon form with the largest lead first.
    pub fn interreduced(&mut self, pivots: &Pivots<A>) -> Result<Rows<A>> {
        self.reduce_all(pivots, &pivots.found(), Load::Tails)
    }
}

/// Makes pivots of rows that were reduced a moment ago, and tells of which the newer pivots left something.
pub fn admit<A: Arithmetic>(
    pivots: &mut Pivots<A>,
    mut rows: Rows<A>,
    accumulator: &mut Accumulator<A>,
) -> Outcome<Vec<bool>> {
    let mut are_new = Vec::with_capacity(rows.len());
    let is_stale = |pivots: &Pivots<A>, row: &Row<_>| row.columns.first().is_some_and(|&lead| pivots.has_found(lead));
    while !rows.is_empty() {
        let mut batch: Vec<_> = rows.drain(..pivots.half_batch_length().min(rows.len())).collect();
        let stale: Vec<_> = batch.iter_mut().filter(|row| is_stale(pivots, row)).collect();
        if stale.len() > 1 {
            let views: Vec<_> = stale.iter().filter_map(|row| row.view()).collect();
            let reduced = pivots.reduce_batch(&views, Load::Whole, accumulator)?;
            stale.into_iter().zip(reduced).for_each(|(row, reduced)| *row = reduced);
        }
        for mut row in batch {
            if is_stale(pivots, &row) {
                row = pivots.reduce(row, accumulator)?;
            }
            are_new.push(!row.columns.is_empty());
            if !row.columns.is_empty() {
                pivots.push(row)?;
            }
        }
    }
    Ok(are_new)
}

/// Puts rows that share their columns side by side.
fn by_shared_tail<'a, E>(rows: &[View<'a, E>]) -> Vec<View<'a, E>> {
    let mut rows: Vec<_> = rows.iter().map(|row| View { ..*row }).collect();
    rows.order_by_key(|row| (row.tail.as_ptr_range().end, row.tail.len()));
    rows
}
