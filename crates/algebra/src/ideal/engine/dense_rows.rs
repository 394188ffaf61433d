//! A dense accumulator that holds several rows side by side while they are reduced.
//! Source: the dense accumulator of sparse elimination (Gilbert, Moler and Schreiber, 1992), for several rows at once.
//! Cost: O(c) to read out c columns, and one multiply-add a row for each entry subtracted.

use std::array;

use kernel::word::small::MAX_DEPTH;
use kernel::{Context, Random, Result};

use super::arithmetic::{Arithmetic, Multiplied, Span};

const CACHE_LINE_BYTES: usize = 64;

/// Entries from the largest monomial down.
pub struct Row<E> {
    pub columns: Vec<u32>,
    pub coefficients: Vec<E>,
}

/// A row that is not empty. Its first coefficient is that of the lead.
pub struct View<'a, E> {
    pub lead: u32,
    pub tail: &'a [u32],
    pub coefficients: &'a [E],
}

pub type Rows<A> = Vec<Row<<A as Arithmetic>::Element>>;
pub type Views<'a, A> = [View<'a, <A as Arithmetic>::Element>];

impl<E> View<'_, E> {
    /// Columns with a reducer come first, so under a lead without one this can be in the tail.
    fn first_column(&self) -> usize {
        self.tail.iter().copied().fold(self.lead, u32::min) as usize
    }
}

impl<E> Row<E> {
    pub fn view(&self) -> Option<View<'_, E>> {
        self.columns.split_first().map(|(&lead, tail)| View { lead, tail, coefficients: &self.coefficients })
    }
}

/// What is to be reduced of some rows.
#[derive(Clone, Copy)]
pub enum Load {
    Whole,
    /// All but the lead, which stays as it is.
    Tails,
    /// Random combinations of all of them.
    Combinations {
        count: usize,
        seed: u64,
    },
}

/// Sums that are all zero between uses.
pub struct Accumulator<A: Arithmetic>(Vec<A::Sum>);

impl<A: Arithmetic> Accumulator<A> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// A cell for each column, starting on a cache line where the allocator allows.
    pub fn cells<const ROWS: usize>(&mut self, width: usize) -> &mut [[A::Sum; ROWS]] {
        let slack = CACHE_LINE_BYTES / size_of::<A::Sum>();
        self.0.resize(self.0.len().max(width * ROWS + slack), A::ZERO_SUM);
        let offset = Some(self.0.as_ptr().align_offset(CACHE_LINE_BYTES)).filter(|&offset| offset <= slack);
        self.0[offset.unwrap_or(0)..][..width * ROWS].as_chunks_mut().0
    }
}

#[inline(always)]
pub fn is_zero_sum<A: Arithmetic>(cell: &[A::Sum]) -> bool {
    cell.iter().fold(true, |is_zero_sum, sum| is_zero_sum & A::is_zero_sum(sum))
}

/// The rows that are being reduced.
pub struct DenseRows<'a, A: Arithmetic, const ROWS: usize> {
    pub arithmetic: A,
    pub cells: &'a mut [[A::Sum; ROWS]],
}

impl<A: Arithmetic, const ROWS: usize> DenseRows<'_, A, ROWS> {
    /// Gives the start of each result, and the first column in use.
    pub fn load(&mut self, rows: &Views<A>, load: Load, context: &Context) -> Result<(Rows<A>, usize)> {
        let empty = |_| Row { columns: Vec::new(), coefficients: Vec::new() };
        if let Load::Combinations { count, seed } = load {
            self.combine_randomly(rows, Random::with_seed(seed), context)?;
            return Ok(((0..count).map(empty).collect(), 0));
        }
        let mut results: Vec<_> = (0..rows.len()).map(empty).collect();
        for (lane, View { lead, tail, coefficients }) in rows.iter().enumerate() {
            match load {
                Load::Tails => results[lane] = Row { columns: vec![*lead], coefficients: coefficients[..1].to_vec() },
                _ => self.cells[*lead as usize][lane] = A::sum(&coefficients[0]),
            }
            for (&column, coefficient) in tail.iter().zip(&coefficients[1..]) {
                self.cells[column as usize][lane] = A::sum(coefficient);
            }
        }
        Ok((results, rows.iter().map(View::first_column).min().unwrap_or(0)))
    }

    /// Neighbours whose tails end at the same address have their common suffix subtracted in one pass.
    fn combine_randomly(&mut self, rows: &Views<A>, mut random: Random, context: &Context) -> Result<()> {
        let groups = rows.chunk_by(|a, b| a.tail.as_ptr_range().end == b.tail.as_ptr_range().end);
        for group in groups.flat_map(|group| group.chunks(MAX_DEPTH)) {
            context.poll()?;
            let common = group.iter().map(|row| row.tail).min_by_key(|tail| tail.len()).unwrap_or_default();
            let mut block = Vec::with_capacity(group.len());
            for View { lead, tail, coefficients } in group {
                let head = &tail[..tail.len() - common.len()];
                let mut row =
                    [Multiplied { coefficients, factors: array::from_fn(|_| self.arithmetic.random(&mut random)) }];
                for columns in [&[*lead], head] {
                    self.subtract(Span { columns, is_run: false }, &row);
                    row[0].coefficients = &row[0].coefficients[columns.len()..];
                }
                block.extend(row);
            }
            self.subtract(Span { columns: common, is_run: false }, &block);
        }
        Ok(())
    }

    #[inline(always)]
    pub fn unload(&mut self, start: usize, results: &mut [Row<A::Element>]) {
        for column in start..self.cells.len() {
            let Some(entries) = self.take(column) else { continue };
            for (result, entry) in results.iter_mut().zip(entries).filter(|(_, entry)| *entry != A::ZERO) {
                result.columns.push(column as u32);
                result.coefficients.push(entry);
            }
        }
        results.iter_mut().for_each(|result| result.coefficients.shrink_to_fit());
    }

    /// `None` if all are zero.
    #[inline(always)]
    pub fn reduce(&self, sums: [A::Sum; ROWS]) -> Option<[A::Element; ROWS]> {
        let (mut entries, mut sums) = ([const { A::ZERO }; ROWS], sums);
        for (entry, sum) in entries.iter_mut().zip(&mut sums) {
            *entry = self.arithmetic.reduce(std::mem::replace(sum, A::ZERO_SUM));
        }
        entries.iter().fold(false, |any, entry| any | (*entry != A::ZERO)).then_some(entries)
    }

    /// Clears a column and gives its entries, unless all are zero.
    #[inline(always)]
    pub fn take(&mut self, column: usize) -> Option<[A::Element; ROWS]> {
        if is_zero_sum::<A>(&self.cells[column]) {
            return None;
        }
        let sums = std::mem::replace(&mut self.cells[column], [const { A::ZERO_SUM }; ROWS]);
        self.reduce(sums)
    }

    /// As `subtract` for one column, without the cost of a call.
    #[inline(always)]
    pub fn subtract_from_column(&mut self, column: usize, rows: &[Multiplied<A::Element, ROWS>]) {
        for row in rows {
            for (sum, factor) in self.cells[column].iter_mut().zip(&row.factors) {
                self.arithmetic.subtract_products(sum, [[factor, &row.coefficients[0]]]);
            }
        }
    }

    #[inline(always)]
    pub fn subtract(&mut self, span: Span, rows: &[Multiplied<A::Element, ROWS>]) {
        if !rows.is_empty() && !span.columns.is_empty() {
            let Self { arithmetic, cells } = self;
            subtract_block(arithmetic, cells, span, rows);
        }
    }
}

/// Takes as many rows at a time as the arithmetic allows.
#[inline(never)]
fn subtract_block<A: Arithmetic, const ROWS: usize>(
    arithmetic: &A,
    cells: &mut [[A::Sum; ROWS]],
    span: Span,
    mut rows: &[Multiplied<A::Element, ROWS>],
) {
    #[inline(always)]
    fn take<'a, 'b, A: Arithmetic, const ROWS: usize, const DEPTH: usize>(
        arithmetic: &A,
        cells: &mut [[A::Sum; ROWS]],
        span: Span,
        rows: &mut &'a [Multiplied<'b, A::Element, ROWS>],
    ) {
        if const { DEPTH == 1 || A::BATCH > 1 } && DEPTH <= arithmetic.depth() {
            let chunks;
            (chunks, *rows) = rows.as_chunks::<DEPTH>();
            for chunk in chunks {
                arithmetic.subtract_rows(cells, span, chunk);
            }
        }
    }
    A::widest(
        cells,
        #[inline(always)]
        move |cells| {
            take::<A, ROWS, MAX_DEPTH>(arithmetic, cells, span, &mut rows);
            take::<A, ROWS, 4>(arithmetic, cells, span, &mut rows);
            take::<A, ROWS, 2>(arithmetic, cells, span, &mut rows);
            take::<A, ROWS, 1>(arithmetic, cells, span, &mut rows);
        },
    );
}
