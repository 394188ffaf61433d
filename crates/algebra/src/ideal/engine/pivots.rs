//! Row reduction: the pivots of a matrix, and the order in which they are subtracted.
//! Source: Gaussian elimination on known pivots first, after Faugère and Lachartre (2010); the grouping is our own.
//! Cost: for each row, O(c) for its c columns, and one multiply-add for each entry of each pivot row that it meets.

use std::sync::Arc;

use kernel::{Context, Result};

use super::Outcome;
use super::arithmetic::{Arithmetic, Multiplied, Span};
use super::dense_rows::{Accumulator, DenseRows, Load, Row, Rows, View, Views, is_zero_sum};
use super::matrix::{Matrix, Multiple};

/// A row with one entry in this many, up to the last column, is cheaper with its gaps filled.
const DENSE_SPACING: usize = 3;
/// Wider matrices take their rows one at a time, to keep the accumulator under 256 MiB.
const MAX_BATCHED_WIDTH: usize = 1 << 20;

/// A monic row in the columns that have no reducer.
struct Found<E> {
    lead: u32,
    /// `None` where it has every column after its lead.
    tail: Option<Vec<u32>>,
    coefficients: Vec<E>,
}

/// Monic rows with distinct leads: the reducers of a matrix, and those found since.
#[derive(Clone)]
pub struct Pivots<'a, A: Arithmetic> {
    pub arithmetic: &'a A,
    pub matrix: &'a Matrix,
    coefficients: &'a [Vec<A::Element>],
    pub context: &'a Context,
    /// By ascending lead.
    found: Vec<Arc<Found<A::Element>>>,
    found_bytes: usize,
    /// Every column, for the dense rows to take their tails from.
    all: Arc<[u32]>,
}

impl<'a, A: Arithmetic> Pivots<'a, A> {
    pub fn new(
        arithmetic: &'a A,
        matrix: &'a Matrix,
        coefficients: &'a [Vec<A::Element>],
        context: &'a Context,
    ) -> Self {
        let all = (0..matrix.width as u32).collect();
        Self { arithmetic, matrix, coefficients, context, found: Vec::new(), found_bytes: 0, all }
    }

    #[inline]
    pub fn view(&self, multiple: &Multiple) -> View<'a, A::Element> {
        let coefficients = &self.coefficients[multiple.polynomial as usize];
        View { lead: multiple.lead, tail: self.matrix.tail(multiple), coefficients }
    }

    /// The rows found, largest lead first.
    pub fn found(&self) -> Vec<View<'_, A::Element>> {
        let views = self.found.iter().map(Arc::as_ref).map(|Found { lead, tail, coefficients }| View {
            lead: *lead,
            tail: tail.as_deref().unwrap_or(&self.all[*lead as usize + 1..]),
            coefficients,
        });
        views.collect()
    }

    pub fn has_found(&self, lead: u32) -> bool {
        self.found.binary_search_by_key(&lead, |row| row.lead).is_ok()
    }

    /// Adds a row whose first column has no pivot.
    pub fn push(&mut self, Row { mut columns, mut coefficients }: Row<A::Element>) -> Outcome<()> {
        self.arithmetic.make_monic(&mut coefficients, self.context)?;
        let (lead, length) = (columns[0], self.matrix.width - columns[0] as usize);
        let found = if length <= DENSE_SPACING * columns.len() {
            let mut dense = vec![A::ZERO; length];
            columns.into_iter().zip(coefficients).for_each(|(column, entry)| dense[(column - lead) as usize] = entry);
            Found { lead, tail: None, coefficients: dense }
        } else {
            columns.remove(0);
            Found { lead, tail: Some(columns), coefficients }
        };
        self.found_bytes += A::bytes(&found.coefficients) + found.tail.as_deref().map_or(0, size_of_val);
        self.context.check_bytes(self.found_bytes as f64)?;
        self.found.insert(self.found.partition_point(|row| row.lead < lead), Arc::new(found));
        Ok(())
    }

    pub fn batch_length(&self) -> usize {
        if self.matrix.width <= MAX_BATCHED_WIDTH { A::BATCH } else { 1 }
    }

    pub fn reduce(&self, row: Row<A::Element>, accumulator: &mut Accumulator<A>) -> Result<Row<A::Element>> {
        let Some(view) = row.view() else { return Ok(row) };
        Ok(self.reduce_batch(&[view], Load::Whole, accumulator)?.remove(0))
    }

    /// Half a batch takes little over half the time, so two threads can share few rows.
    pub fn half_batch_length(&self) -> usize {
        self.batch_length().div_ceil(2)
    }

    /// Clears every pivot column of up to a batch of rows, or of one, half a batch or a batch of random combinations.
    pub fn reduce_batch(&self, rows: &Views<A>, load: Load, accumulator: &mut Accumulator<A>) -> Result<Rows<A>> {
        match if let Load::Combinations { count, .. } = load { count } else { rows.len() } {
            9.. if const { A::BATCH == 16 } => self.reduce_side_by_side::<16>(rows, load, accumulator),
            2.. if const { A::BATCH == 16 } => self.reduce_side_by_side::<8>(rows, load, accumulator),
            3.. if const { A::BATCH == 4 } => self.reduce_side_by_side::<4>(rows, load, accumulator),
            2.. if const { A::BATCH == 4 } => self.reduce_side_by_side::<2>(rows, load, accumulator),
            _ => self.reduce_side_by_side::<1>(rows, load, accumulator),
        }
    }

    fn reduce_side_by_side<const ROWS: usize>(
        &self,
        rows: &Views<A>,
        load: Load,
        accumulator: &mut Accumulator<A>,
    ) -> Result<Rows<A>> {
        A::widest(
            accumulator.cells::<ROWS>(self.matrix.width),
            #[inline(always)]
            move |cells| {
                let mut dense = DenseRows { arithmetic: self.arithmetic.clone(), cells };
                let (mut results, start) = dense.load(rows, load, self.context)?;
                self.subtract_reducers(&mut dense, start)?;
                let start = start.max(self.matrix.reducers.len());
                self.subtract_found(&mut dense, start)?;
                dense.unload(start, &mut results);
                Ok(results)
            },
        )
    }

    #[inline(always)]
    fn subtract_reducers<const ROWS: usize>(&self, dense: &mut DenseRows<A, ROWS>, start: usize) -> Result<()> {
        let mut block = Vec::new();
        for (column, reducer) in self.matrix.reducers.iter().enumerate().skip(start) {
            let (length, deferred) = (reducer.multiple.tail.len(), reducer.deferred as usize);
            let cell = &mut dense.cells[column];
            if (deferred == 0 || deferred < length) && !is_zero_sum::<A>(cell) {
                let sums =
                    if deferred == 0 { std::mem::replace(cell, [const { A::ZERO_SUM }; ROWS]) } else { cell.clone() };
                if let Some(factors) = dense.reduce(sums) {
                    self.context.poll()?;
                    let View { tail, coefficients, .. } = self.view(&reducer.multiple);
                    let span = Span { columns: &tail[..length - deferred], is_run: false };
                    dense.arithmetic.subtract_rows(
                        dense.cells,
                        span,
                        &[Multiplied { coefficients: &coefficients[1..], factors }],
                    );
                }
            }
            if !reducer.block.is_empty() {
                for &member in self.matrix.block_of(reducer) {
                    if let Some(factors) = dense.take(member as usize) {
                        let all = self.view(&self.matrix.reducers[member as usize].multiple).coefficients;
                        block.push(Multiplied { coefficients: &all[all.len() - deferred..], factors });
                    }
                }
                self.context.poll()?;
                let columns = &self.matrix.tail(&reducer.multiple)[length - deferred..];
                dense.subtract(Span { columns, is_run: false }, &block);
                block.clear();
            }
        }
        Ok(())
    }

    /// Dense rows are subtracted several at a time: up to each next pivot at once, and beyond it when there are enough.
    #[inline(always)]
    fn subtract_found<const ROWS: usize>(&self, dense: &mut DenseRows<A, ROWS>, start: usize) -> Result<()> {
        let (mut block, mut done) = (Vec::<Multiplied<_, ROWS>>::new(), 0);
        for row in &self.found[self.found.partition_point(|row| (row.lead as usize) < start)..] {
            let next = row.lead as usize + 1;
            if next == done + 1 {
                dense.subtract_from_column(done, &block);
            } else {
                dense.subtract(Span { columns: &self.all[done..next], is_run: true }, &block);
            }
            block.iter_mut().for_each(|row| row.coefficients = &row.coefficients[next - done..]);
            done = next;
            let Some(factors) = dense.take(row.lead as usize) else { continue };
            self.context.poll()?;
            let multiplied = Multiplied { coefficients: &row.coefficients[1..], factors };
            match &row.tail {
                Some(columns) => dense.subtract(Span { columns, is_run: false }, &[multiplied]),
                None => block.push(multiplied),
            }
            if block.len() == dense.arithmetic.depth() {
                dense.subtract(Span { columns: &self.all[done..], is_run: true }, &block);
                block.clear();
            }
        }
        dense.subtract(Span { columns: &self.all[done..], is_run: true }, &block);
        Ok(())
    }
}
