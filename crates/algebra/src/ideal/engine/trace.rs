//! The trace of F4 at some primes, to be replayed at others without monomials, pairs or rows that reduce to zero.
//! Source: Traverso, Gröbner trace algorithms (1988).
//! Cost: a replay is the linear algebra on the useful rows alone; the trace keeps the columns of every useful matrix.

use std::sync::PoisonError;

use kernel::parallel::both;
use kernel::word::small::{PrimeLanes, Residues, SmallPrimes};
use kernel::{Context, Random};

use super::dense_rows::{Load, Row};
use super::layout::Layout;
use super::matrix::Matrix;
use super::selection::Witness;
use super::shape::Coefficients;
use super::store::{Algebra, Store};
use super::{Outcome, Stop};

/// Each matrix, with only its useful rows, and the layout of what it gave. The last one reduces the tails of the basis.
#[derive(Default)]
pub struct Trace(Vec<(Matrix, Layout)>);

impl Trace {
    /// Whether all but a tenth of the work lies in matrices that threads share.
    pub fn is_shared(&self) -> bool {
        let work = |is_shared: bool| {
            let matrices = self.0.iter().map(|(matrix, _)| matrix).filter(|matrix| matrix.is_shared() == is_shared);
            matrices.map(|matrix| matrix.weight as f64 * matrix.rows.len() as f64).sum::<f64>()
        };
        work(true) > 9.0 * work(false)
    }

    /// The coefficients of the basis from those of the generators. Unlucky if any row comes out in another shape.
    pub fn replay(&self, mut store: Store<PrimeLanes>) -> Outcome<Coefficients<Residues>> {
        let mut count = 0;
        for (index, (matrix, layout)) in self.0.iter().enumerate() {
            let rows = store.work_on(matrix, |workers, pivots, rows| {
                if index + 1 == self.0.len() {
                    return Ok(workers.reduce_all(pivots, rows, Load::Tails)?);
                }
                if workers.take_rows(pivots, rows, &Witness::default())?.len() < rows.len() {
                    return Err(Stop::Unlucky);
                }
                Ok(workers.interreduced(pivots)?)
            })?;
            count = rows.len();
            store.keep(layout, rows)?;
        }
        Ok(store.last(count))
    }
}

/// Runs at several primes and records the trace. The first prime alone finds out which rows are useless, and at all
/// of them a random combination of the rows must then reduce to zero.
pub struct Learner<'a> {
    first_prime: Store<'a, SmallPrimes<1>>,
    pub store: Store<'a, PrimeLanes>,
    pub trace: Trace,
    trace_bytes: usize,
    random: Random,
}

impl<'a> Learner<'a> {
    pub fn new(lanes: PrimeLanes, coefficients: Coefficients<Residues>, context: &'a Context) -> Self {
        Self {
            first_prime: Store::new(SmallPrimes::new([lanes.primes[0]]), Vec::new(), context),
            store: Store::new(lanes, coefficients, context),
            trace: Trace::default(),
            trace_bytes: 0,
            random: context.random(lanes.primes[0].into()),
        }
    }

    /// The places of some rows that are a basis of all at the first prime; and, from another thread,
    /// what the reducers leave of a random combination of all the rows at all the primes.
    fn survey(&mut self, matrix: &Matrix) -> Outcome<(Vec<usize>, Row<Residues>)> {
        let Self { first_prime, store, random, .. } = self;
        let new = &store.coefficients[first_prime.coefficients.len()..];
        first_prime
            .coefficients
            .extend(new.iter().map(|polynomial| polynomial.iter().map(|lanes| [lanes[0]]).collect()));
        let (seed, witness) = (random.u64(..), Witness::default());
        let (mut taken, mut rest) = (Err(Stop::Unlucky), Err(Stop::Unlucky));
        let combine = &mut || {
            rest = store.work_on(matrix, |workers, pivots, rows| Ok(workers.rest_of_combination(pivots, rows, seed)?));
            let entries = rest.iter().flat_map(|rest| rest.columns.iter().zip(&rest.coefficients));
            let (columns, coefficients) =
                entries.filter(|(_, lanes)| lanes[0] != 0).map(|(&column, lanes)| (column, [lanes[0]])).unzip();
            *witness.lock().unwrap_or_else(PoisonError::into_inner) = Some(Row { columns, coefficients });
        };
        both(matrix.weight, combine, &mut || {
            taken = first_prime.work_on(matrix, |workers, pivots, rows| workers.take_rows(pivots, rows, &witness));
        });
        Ok((taken?, rest?))
    }

    fn record(&mut self, matrix: Matrix, layout: &Layout) -> Outcome<()> {
        self.trace_bytes += matrix.bytes() + layout.bytes();
        self.trace.0.push((matrix, layout.clone()));
        Ok(self.store.context.check_bytes(self.trace_bytes as f64)?)
    }
}

impl Algebra for Learner<'_> {
    fn echelon(&mut self, matrix: &mut Matrix) -> Outcome<Layout> {
        let ((useful, rest), mut places) = (self.survey(matrix)?, 0..);
        matrix.rows.retain(|_| places.next().is_some_and(|place| useful.binary_search(&place).is_ok()));
        let rows = self.store.work_on(matrix, |workers, pivots, rows| {
            if workers.take_rows(pivots, rows, &Witness::default())?.len() < rows.len()
                || !pivots.reduce(rest, workers.first())?.columns.is_empty()
            {
                return Err(Stop::Unlucky);
            }
            Ok(workers.interreduced(pivots)?)
        })?;
        let (mut rows, mut layout, mut copy) = (Some(rows), Err(Stop::Unlucky), None);
        let keep = &mut || layout = self.store.keep_shared(rows.take().unwrap_or_default(), matrix.width);
        both(matrix.weight, keep, &mut || copy = (!useful.is_empty()).then(|| matrix.trimmed()));
        let layout = layout?;
        copy.map_or(Ok(()), |copy| self.record(copy, &layout)).map(|()| layout)
    }

    fn reduce_tails(&mut self, matrix: &Matrix) -> Outcome<Layout> {
        let rows = self.store.remainders(matrix, Load::Tails)?;
        let layout = self.store.keep_separate(rows)?;
        self.record(matrix.trimmed(), &layout).map(|()| layout)
    }
}
