//! Row reduction: pivot rows are subtracted from a dense accumulator that holds several rows side by side.

use super::Outcome;
use super::arithmetic::{Arithmetic, MAX_DEPTH, Multiplied, Span};
use super::matrix::{Matrix, Multiple};
use super::vectors::widest;
use crate::context::Context;
use crate::error::Result;

const CACHE_LINE_BYTES: usize = 64;
/// A row with one entry in this many, up to the last column, is cheaper with its gaps filled.
const DENSE_SPACING: usize = 3;
/// Wider matrices take their rows one at a time, to keep the accumulator under 256 MiB.
const MAX_BATCHED_WIDTH: usize = 1 << 20;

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

impl<E> Row<E> {
    pub fn view(&self) -> Option<View<'_, E>> {
        self.columns.split_first().map(|(&lead, tail)| View { lead, tail, coefficients: &self.coefficients })
    }
}

/// Sums that are all blank between uses.
pub struct Accumulator<A: Arithmetic>(Vec<A::Sum>);

impl<A: Arithmetic> Accumulator<A> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// A cell for each column, starting on a cache line where the allocator allows.
    fn cells<const ROWS: usize>(&mut self, width: usize) -> &mut [[A::Sum; ROWS]] {
        let slack = CACHE_LINE_BYTES / size_of::<A::Sum>();
        self.0.resize(self.0.len().max(width * ROWS + slack), A::BLANK);
        let offset = Some(self.0.as_ptr().align_offset(CACHE_LINE_BYTES)).filter(|&offset| offset <= slack);
        self.0[offset.unwrap_or(0)..][..width * ROWS].as_chunks_mut().0
    }
}

/// A monic row in the columns that have no reducer.
struct Found<E> {
    lead: u32,
    /// `None` where it has every column after its lead.
    tail: Option<Vec<u32>>,
    coefficients: Vec<E>,
}

/// Monic rows with distinct leads: the reducers of a matrix, and those found since.
pub struct Pivots<'a, A: Arithmetic> {
    arithmetic: &'a A,
    pub matrix: &'a Matrix,
    coefficients: &'a [Vec<A::Element>],
    pub context: &'a Context,
    /// By ascending lead.
    found: Vec<Found<A::Element>>,
    found_bytes: usize,
    /// Every column, for the dense rows to take their tails from.
    all: Vec<u32>,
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
        let views = self.found.iter().map(|Found { lead, tail, coefficients }| View {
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
        self.arithmetic.make_monic(&mut coefficients)?;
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
        self.found.insert(self.found.partition_point(|row| row.lead < lead), found);
        Ok(())
    }

    pub fn batch_length(&self) -> usize {
        if self.matrix.width <= MAX_BATCHED_WIDTH { A::BATCH } else { 1 }
    }

    pub fn reduce(&self, row: Row<A::Element>, accumulator: &mut Accumulator<A>) -> Result<Row<A::Element>> {
        let Some(view) = row.view() else { return Ok(row) };
        Ok(self.reduce_batch(&[view], false, accumulator)?.remove(0))
    }

    /// Clears every pivot column of up to `batch_length` rows, apart from their leads if those are kept.
    pub fn reduce_batch(
        &self,
        rows: &[View<A::Element>],
        keeps_leads: bool,
        accumulator: &mut Accumulator<A>,
    ) -> Result<Vec<Row<A::Element>>> {
        match rows.len() {
            2.. if const { A::BATCH == 16 } => self.reduce_side_by_side::<16>(rows, keeps_leads, accumulator),
            2.. if const { A::BATCH == 4 } => self.reduce_side_by_side::<4>(rows, keeps_leads, accumulator),
            _ => self.reduce_side_by_side::<1>(rows, keeps_leads, accumulator),
        }
    }

    fn reduce_side_by_side<const ROWS: usize>(
        &self,
        rows: &[View<A::Element>],
        keeps_leads: bool,
        accumulator: &mut Accumulator<A>,
    ) -> Result<Vec<Row<A::Element>>> {
        let mut sweep =
            Sweep { arithmetic: self.arithmetic.clone(), cells: accumulator.cells::<ROWS>(self.matrix.width) };
        widest::<A, _>(
            #[inline(always)]
            move || {
                let (mut results, start) = sweep.load(rows, keeps_leads);
                self.subtract_reducers(&mut sweep, start)?;
                let start = start.max(self.matrix.reducers.len());
                self.subtract_found(&mut sweep, start)?;
                sweep.unload(start, &mut results);
                Ok(results)
            },
        )
    }

    #[inline(always)]
    fn subtract_reducers<const ROWS: usize>(&self, sweep: &mut Sweep<A, ROWS>, start: usize) -> Result<()> {
        let mut bundle = Vec::new();
        for (column, reducer) in self.matrix.reducers.iter().enumerate().skip(start) {
            let (length, deferred) = (reducer.multiple.tail.len(), reducer.deferred as usize);
            let cell = &mut sweep.cells[column];
            if (deferred == 0 || deferred < length) && !is_blank::<A>(cell) {
                let sums =
                    if deferred == 0 { std::mem::replace(cell, [const { A::BLANK }; ROWS]) } else { cell.clone() };
                if let Some(factors) = sweep.settle(sums) {
                    self.context.poll()?;
                    let View { tail, coefficients, .. } = self.view(&reducer.multiple);
                    let span = Span { columns: &tail[..length - deferred], is_run: false };
                    sweep.arithmetic.subtract_rows(
                        sweep.cells,
                        span,
                        &[Multiplied { coefficients: &coefficients[1..], factors }],
                    );
                }
            }
            if !reducer.bundle.is_empty() {
                for &member in self.matrix.bundle_of(reducer) {
                    if let Some(factors) = sweep.take(member as usize) {
                        let all = self.view(&self.matrix.reducers[member as usize].multiple).coefficients;
                        bundle.push(Multiplied { coefficients: &all[all.len() - deferred..], factors });
                    }
                }
                self.context.poll()?;
                let columns = &self.matrix.tail(&reducer.multiple)[length - deferred..];
                sweep.subtract(Span { columns, is_run: false }, &bundle);
                bundle.clear();
            }
        }
        Ok(())
    }

    /// Dense rows are subtracted several at a time: up to each next pivot at once, and beyond it when there are enough.
    #[inline(always)]
    fn subtract_found<const ROWS: usize>(&self, sweep: &mut Sweep<A, ROWS>, start: usize) -> Result<()> {
        let (mut bundle, mut done) = (Vec::<Multiplied<_, ROWS>>::new(), 0);
        for row in &self.found[self.found.partition_point(|row| (row.lead as usize) < start)..] {
            let next = row.lead as usize + 1;
            if !bundle.is_empty() {
                sweep.subtract(Span { columns: &self.all[done..next], is_run: true }, &bundle);
                bundle.iter_mut().for_each(|row| row.coefficients = &row.coefficients[next - done..]);
            }
            done = next;
            let Some(factors) = sweep.take(row.lead as usize) else { continue };
            self.context.poll()?;
            let multiplied = Multiplied { coefficients: &row.coefficients[1..], factors };
            match &row.tail {
                Some(columns) => sweep.subtract(Span { columns, is_run: false }, &[multiplied]),
                None => bundle.push(multiplied),
            }
            if bundle.len() == sweep.arithmetic.depth() {
                sweep.subtract(Span { columns: &self.all[done..], is_run: true }, &bundle);
                bundle.clear();
            }
        }
        sweep.subtract(Span { columns: &self.all[done..], is_run: true }, &bundle);
        Ok(())
    }
}

#[inline(always)]
fn is_blank<A: Arithmetic>(cell: &[A::Sum]) -> bool {
    cell.iter().fold(true, |is_blank, sum| is_blank & A::is_blank(sum))
}

/// The rows that are being reduced.
struct Sweep<'a, A: Arithmetic, const ROWS: usize> {
    arithmetic: A,
    cells: &'a mut [[A::Sum; ROWS]],
}

impl<A: Arithmetic, const ROWS: usize> Sweep<'_, A, ROWS> {
    /// Gives the start of each result, and the first column in use.
    #[inline(always)]
    fn load(&mut self, rows: &[View<A::Element>], keeps_leads: bool) -> (Vec<Row<A::Element>>, usize) {
        let (mut results, mut start) = (Vec::with_capacity(rows.len()), self.cells.len());
        for (lane, View { lead, tail, coefficients }) in rows.iter().enumerate() {
            if keeps_leads {
                results.push(Row { columns: vec![*lead], coefficients: coefficients[..1].to_vec() });
            } else {
                results.push(Row { columns: Vec::new(), coefficients: Vec::new() });
                self.cells[*lead as usize][lane] = A::sum(&coefficients[0]);
                start = start.min(*lead as usize);
            }
            for (&column, coefficient) in tail.iter().zip(&coefficients[1..]) {
                self.cells[column as usize][lane] = A::sum(coefficient);
                start = start.min(column as usize);
            }
        }
        (results, start)
    }

    #[inline(always)]
    fn unload(&mut self, start: usize, results: &mut [Row<A::Element>]) {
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
    fn settle(&self, sums: [A::Sum; ROWS]) -> Option<[A::Element; ROWS]> {
        let (mut entries, mut sums) = ([const { A::ZERO }; ROWS], sums);
        for (entry, sum) in entries.iter_mut().zip(&mut sums) {
            *entry = self.arithmetic.settle(std::mem::replace(sum, A::BLANK));
        }
        entries.iter().fold(false, |any, entry| any | (*entry != A::ZERO)).then_some(entries)
    }

    /// Clears a column and gives its entries, unless all are zero.
    #[inline(always)]
    fn take(&mut self, column: usize) -> Option<[A::Element; ROWS]> {
        if is_blank::<A>(&self.cells[column]) {
            return None;
        }
        let sums = std::mem::replace(&mut self.cells[column], [const { A::BLANK }; ROWS]);
        self.settle(sums)
    }

    #[inline(always)]
    fn subtract(&mut self, span: Span, rows: &[Multiplied<A::Element, ROWS>]) {
        if !rows.is_empty() {
            let Self { arithmetic, cells } = self;
            subtract_bundle(arithmetic, cells, span, rows);
        }
    }
}

/// Takes as many rows at a time as the arithmetic allows.
#[inline(never)]
fn subtract_bundle<A: Arithmetic, const ROWS: usize>(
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
    widest::<A, _>(
        #[inline(always)]
        move || {
            take::<A, ROWS, MAX_DEPTH>(arithmetic, cells, span, &mut rows);
            take::<A, ROWS, 4>(arithmetic, cells, span, &mut rows);
            take::<A, ROWS, 2>(arithmetic, cells, span, &mut rows);
            take::<A, ROWS, 1>(arithmetic, cells, span, &mut rows);
        },
    );
}
