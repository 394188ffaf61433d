//! The echelon form of a matrix, with its rows shared out among threads.

use rayon::prelude::*;

use super::Outcome;
use super::arithmetic::Arithmetic;
use super::matrix::Matrix;
use super::sweep::{Accumulator, Pivots, Row, View};
use crate::error::Result;

/// Below this many entries a batch is done before another thread would wake.
const PARALLEL_WEIGHT: usize = 30_000;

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
        let count = if is_parallel { rayon::current_num_threads() } else { 1 };
        self.accumulators.resize_with(count.max(self.accumulators.len()), Accumulator::new);
        &mut self.accumulators[..count]
    }

    /// Reduces each row by the pivots alone, apart from its lead if that is kept.
    pub fn reduce_all(
        &mut self,
        pivots: &Pivots<A>,
        rows: &[View<A::Element>],
        keeps_leads: bool,
    ) -> Result<Vec<Row<A::Element>>> {
        let (accumulators, batch) = (self.engaged(pivots.matrix), pivots.batch_length());
        let (mut results, mut bytes) = (Vec::with_capacity(rows.len()), 0);
        for wave in rows.chunks(batch * accumulators.len()) {
            let batches = if wave.len() <= batch {
                vec![pivots.reduce_batch(wave, keeps_leads, &mut accumulators[0])]
            } else {
                let tasks = wave.par_chunks(batch).zip(&mut *accumulators);
                tasks.map(|(rows, accumulator)| pivots.reduce_batch(rows, keeps_leads, accumulator)).collect()
            };
            for batch in batches {
                let count = |row: &Row<_>| bytes += A::bytes(&row.coefficients) + size_of_val(&row.columns[..]);
                results.extend(batch?.into_iter().inspect(count));
            }
            pivots.context.check_bytes(bytes as f64)?;
        }
        Ok(results)
    }

    /// Adds what is left of each row to the pivots, and gives the places of the rows of which something was left.
    /// Neither depends on how the rows were shared out.
    pub fn eliminate(&mut self, pivots: &mut Pivots<A>, rows: &[View<A::Element>]) -> Outcome<Vec<usize>> {
        let length = pivots.batch_length() * self.engaged(pivots.matrix).len();
        let mut independent = Vec::new();
        for (wave, start) in rows.chunks(length).zip((0..).step_by(length)) {
            for (mut row, place) in self.reduce_all(pivots, wave, false)?.into_iter().zip(start..) {
                if row.columns.first().is_some_and(|&lead| pivots.has_found(lead)) {
                    row = pivots.reduce(row, self.first())?;
                }
                if !row.columns.is_empty() {
                    pivots.push(row)?;
                    independent.push(place);
                }
            }
        }
        Ok(independent)
    }

    /// The rows found, in reduced echelon form with the largest lead first.
    pub fn interreduced(&mut self, pivots: &Pivots<A>) -> Result<Vec<Row<A::Element>>> {
        self.reduce_all(pivots, &pivots.found(), true)
    }
}
