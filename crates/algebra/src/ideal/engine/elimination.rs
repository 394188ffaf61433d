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
            let new =
                self.reduce_wave(pivots, wave.chunks(pivots.batch_length()).map(|rows| (rows, load)).collect())?;
            bytes += new.iter().map(|row| A::bytes(&row.coefficients) + size_of_val(&row.columns[..])).sum::<usize>();
            pivots.context.check_bytes(bytes as f64)?;
            results.extend(new);
        }
        Ok(results)
    }

    /// Makes a pivot of a row that was reduced a moment ago, unless the pivots found since then leave nothing of it.
    fn admit(&mut self, pivots: &mut Pivots<A>, mut row: Row<A::Element>) -> Outcome<bool> {
        if row.columns.first().is_some_and(|&lead| pivots.has_found(lead)) {
            row = pivots.reduce(row, self.first())?;
        }
        if row.columns.is_empty() { Ok(false) } else { pivots.push(row).map(|()| true) }
    }

    /// Adds what is left of each row to the pivots, and gives the places of the rows of which something was left.
    /// Neither depends on how the rows were shared out.
    pub fn eliminate(&mut self, pivots: &mut Pivots<A>, rows: &Views<A>) -> Outcome<Vec<usize>> {
        let (length, mut independent) = (self.wave_length(pivots), Vec::new());
        for (wave, start) in rows.chunks(length).zip((0..).step_by(length)) {
            for (row, place) in self.reduce_all(pivots, wave, Load::Whole)?.into_iter().zip(start..) {
                independent.extend(self.admit(pivots, row)?.then_some(place));
            }
        }
        Ok(independent)
    }

    /// Makes the pivots span the rows. Where most reduce to zero, random combinations stand in for the rest of them.
    pub fn span(&mut self, pivots: &mut Pivots<A>, rows: &Views<A>, random: &mut Random) -> Outcome<()> {
        let (length, batch) = (self.wave_length(pivots), pivots.batch_length());
        let needed = CERTAINTY_BITS.checked_div(pivots.arithmetic.random_bits()).map_or(usize::MAX, |n| n as usize + 1);
        let open_width = pivots.matrix.width - pivots.matrix.reducers.len();
        let (mut done, mut zeros) = (0, 0);
        loop {
            let left = rows.len() - done;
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
        let (rest, mut streak) = (by_shared_tail(&rows[done..]), 0);
        while streak < needed {
            let batches =
                (0..length / batch).map(|_| (&rest[..], Load::Combinations { count: batch, seed: random.u64(..) }));
            for row in self.reduce_wave(pivots, batches.collect())? {
                streak = if self.admit(pivots, row)? { 0 } else { streak + 1 };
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
