//! The echelon form of a matrix, with its rows shared out among threads.
//! Source: Gaussian elimination, with random combinations of rows as in Monagan and Pearce (2015).
//! Cost: O(w + r·c) field operations for each row or combination reduced, for w entries, rank r and c columns.

use kernel::parallel::{PARALLEL_WORK, map_items, threads_for};
use kernel::{Random, Result, Sorting};

use super::Outcome;
use super::arithmetic::Arithmetic;
use super::dense_rows::{Accumulator, Load, Row, Rows, View, Views};
use super::matrix::Matrix;
use super::pivots::Pivots;

/// Below this many entries a batch is done before another thread would wake.
const PARALLEL_WEIGHT: usize = 30_000;
/// Rows count as spanned when combinations of them reduce to zero that would do so by chance once in 2^this times.
const CERTAINTY_BITS: u32 = 80;
/// Combinations are tried after this many rows have reduced to zero, if they are at least half of those so far.
const FIRST_ZEROS: usize = 8;
/// Combinations give dense pivots, which may take up to this many times the entries of the matrix.
const MAX_FILL: usize = 8;
/// Threads take half batches until this many whole ones have given pivots, since most of the last wave is wasted.
const FIRST_BATCHES: usize = 4;

/// An accumulator for each thread. They are kept from matrix to matrix, which saves page faults.
pub struct Workers<A: Arithmetic> {
    accumulators: Vec<Accumulator<A>>,
    is_parallel: bool,
}

impl<A: Arithmetic> Workers<A> {
    pub fn new(is_parallel: bool) -> Self {
        Self { accumulators: vec![Accumulator::new()], is_parallel }
    }

    pub fn first(&mut self) -> &mut Accumulator<A> {
        &mut self.accumulators[0]
    }

    /// As many as are worth using.
    fn engaged(&mut self, matrix: &Matrix) -> &mut [Accumulator<A>] {
        let is_parallel = self.is_parallel && matrix.weight >= PARALLEL_WEIGHT;
        let count = if is_parallel { threads_for(PARALLEL_WORK) } else { 1 };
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

    /// One batch for each thread.
    fn reduce_wave(&mut self, pivots: &Pivots<A>, batches: Vec<(&Views<A>, Load)>) -> Result<Rows<A>> {
        if let [(rows, load)] = batches[..] {
            return pivots.reduce_batch(rows, load, self.first());
        }
        let tasks = batches.into_iter().zip(&mut self.accumulators).collect();
        let results = map_items(tasks, PARALLEL_WORK, &|((rows, load), accumulator)| {
            pivots.reduce_batch(rows, load, accumulator)
        })?;
        Ok(results.into_iter().flatten().collect())
    }

    /// Reduces each row by the pivots alone.
    pub fn reduce_all(&mut self, pivots: &Pivots<A>, rows: &Views<A>, load: Load) -> Result<Rows<A>> {
        let (mut results, mut bytes) = (Vec::with_capacity(rows.len()), 0);
        for wave in rows.chunks(self.wave_length(pivots)) {
            let share = wave.len().div_ceil(self.engaged(pivots.matrix).len());
            let batches = wave.chunks(share.next_multiple_of(pivots.half_batch_length()));
            let new = self.reduce_wave(pivots, batches.map(|rows| (rows, load)).collect())?;
            bytes += new.iter().map(|row| A::bytes(&row.coefficients) + size_of_val(&row.columns[..])).sum::<usize>();
            pivots.context.check_bytes(bytes as f64)?;
            results.extend(new);
        }
        Ok(results)
    }

    /// Makes pivots of rows that were reduced a moment ago, and tells of which the newer pivots left something.
    fn admit(&mut self, pivots: &mut Pivots<A>, mut rows: Rows<A>) -> Outcome<Vec<bool>> {
        let mut are_new = Vec::with_capacity(rows.len());
        let is_stale =
            |pivots: &Pivots<A>, row: &Row<_>| row.columns.first().is_some_and(|&lead| pivots.has_found(lead));
        while !rows.is_empty() {
            let mut batch: Vec<_> = rows.drain(..pivots.half_batch_length().min(rows.len())).collect();
            let stale: Vec<_> = batch.iter_mut().filter(|row| is_stale(pivots, row)).collect();
            if stale.len() > 1 {
                let views: Vec<_> = stale.iter().filter_map(|row| row.view()).collect();
                let reduced = pivots.reduce_batch(&views, Load::Whole, self.first())?;
                stale.into_iter().zip(reduced).for_each(|(row, reduced)| *row = reduced);
            }
            for mut row in batch {
                if is_stale(pivots, &row) {
                    row = pivots.reduce(row, self.first())?;
                }
                are_new.push(!row.columns.is_empty());
                if !row.columns.is_empty() {
                    pivots.push(row)?;
                }
            }
        }
        Ok(are_new)
    }

    /// Adds what is left of each row to the pivots, and gives the places of the rows of which something was left.
    /// Neither depends on how the rows were shared out.
    pub fn eliminate(&mut self, pivots: &mut Pivots<A>, rows: &Views<A>) -> Outcome<Vec<usize>> {
        let (length, mut independent) = (self.wave_length(pivots), Vec::new());
        for (wave, start) in rows.chunks(length).zip((0..).step_by(length)) {
            let reduced = self.reduce_all(pivots, wave, Load::Whole)?;
            let places = self.admit(pivots, reduced)?.into_iter().zip(start..);
            independent.extend(places.filter_map(|(is_new, place)| is_new.then_some(place)));
        }
        Ok(independent)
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
            zeros += wave.len() - self.eliminate(pivots, wave)?.len();
            done += wave.len();
        }
        let (rest, mut streak, mut useful) = (by_shared_tail(&rows[done..]), 0, 0);
        while streak < needed {
            let count = self.tentative_length(pivots, if streak == 0 { useful } else { 0 });
            let batches = (0..threads).map(|_| (&rest[..], Load::Combinations { count, seed: random.u64(..) }));
            let reduced = self.reduce_wave(pivots, batches.collect())?;
            for is_new in self.admit(pivots, reduced)? {
                (streak, useful) = if is_new { (0, useful + 1) } else { (streak + 1, useful) };
            }
        }
        Ok(())
    }

    /// As `eliminate`, but after a while without a new pivot it stops if the other rows seem spanned.
    pub fn select(&mut self, pivots: &mut Pivots<A>, rows: &Views<A>, random: &mut Random) -> Outcome<Vec<usize>> {
        let (length, mut independent) = (self.wave_length(pivots), Vec::new());
        let mut is_tested = false;
        for (wave, start) in rows.chunks(length).zip((0..).step_by(length)) {
            let (new, rest) = (self.eliminate(pivots, wave)?, &rows[start + wave.len()..]);
            if new.is_empty() && !is_tested && rest.len() > length && self.is_spanned(pivots, rest, random)? {
                break;
            }
            is_tested = new.is_empty();
            independent.extend(new.into_iter().map(|place| start + place));
        }
        Ok(independent)
    }

    /// Whether one random combination of some rows reduces to zero.
    pub fn is_spanned(&mut self, pivots: &Pivots<A>, rows: &Views<A>, random: &mut Random) -> Result<bool> {
        let load = Load::Combinations { count: 1, seed: random.u64(..) };
        Ok(rows.is_empty() || pivots.reduce_batch(&by_shared_tail(rows), load, self.first())?[0].columns.is_empty())
    }

    /// The rows found, in reduced echelon form with the largest lead first.
    pub fn interreduced(&mut self, pivots: &Pivots<A>) -> Result<Rows<A>> {
        self.reduce_all(pivots, &pivots.found(), Load::Tails)
    }
}

/// Puts rows that share their columns side by side.
fn by_shared_tail<'a, E>(rows: &[View<'a, E>]) -> Vec<View<'a, E>> {
    let mut rows: Vec<_> = rows.iter().map(|row| View { ..*row }).collect();
    rows.order_by_key(|row| (row.tail.as_ptr_range().end, row.tail.len()));
    rows
}
