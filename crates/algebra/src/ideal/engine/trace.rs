//! The trace of F4 at some primes, to be replayed at others without monomials, pairs or rows that reduce to zero.
//! Source: Traverso, Gröbner trace algorithms (1988).
//! Cost: a replay is the linear algebra on the useful rows alone; the trace keeps the columns of every useful matrix.

use kernel::word::small::{PrimeLanes, Residues, SmallPrimes};
use kernel::{Context, Random};

use super::dense_rows::Load;
use super::layout::Layout;
use super::matrix::Matrix;
use super::shape::Coefficients;
use super::store::{Algebra, Store};
use super::{Outcome, Stop};

/// Each matrix, with only its useful rows, and the layout of what it gave. The last one reduces the tails of the basis.
#[derive(Default)]
pub struct Trace(Vec<(Matrix, Layout)>);

impl Trace {
    /// The coefficients of the basis from those of the generators. Unlucky if any row comes out in another shape.
    pub fn replay(&self, mut store: Store<PrimeLanes>) -> Outcome<Coefficients<Residues>> {
        let mut count = 0;
        for (index, (matrix, layout)) in self.0.iter().enumerate() {
            let rows = store.work_on(matrix, |workers, pivots, rows| {
                if index + 1 == self.0.len() {
                    return Ok(workers.reduce_all(pivots, rows, Load::Tails)?);
                }
                workers.eliminate(pivots, rows)?;
                Ok(workers.interreduced(pivots)?)
            })?;
            count = rows.len();
            store.keep(layout, rows)?;
        }
        Ok(store.last(count))
    }
}

/// Runs at several primes and records the trace. The first prime alone finds out which rows are useless, and at all
/// of them a random combination of those rows must then reduce to zero.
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
            first_prime: Store::new(SmallPrimes::new([lanes.primes[0]]), Vec::new(), true, context),
            store: Store::new(lanes, coefficients, true, context),
            trace: Trace::default(),
            trace_bytes: 0,
            random: context.random(lanes.primes[0].into()),
        }
    }

    /// The places of the rows that are independent of those before them at the first prime.
    fn useful_rows(&mut self, matrix: &Matrix) -> Outcome<Vec<usize>> {
        let known = &mut self.first_prime.coefficients;
        let new = &self.store.coefficients[known.len()..];
        known.extend(new.iter().map(|polynomial| polynomial.iter().map(|lanes| [lanes[0]]).collect()));
        self.first_prime.work_on(matrix, |workers, pivots, rows| workers.select(pivots, rows, &mut self.random))
    }

    fn record(&mut self, matrix: &Matrix, layout: &Layout) -> Outcome<()> {
        let matrix = matrix.trimmed();
        self.trace_bytes += matrix.bytes() + layout.bytes();
        self.trace.0.push((matrix, layout.clone()));
        Ok(self.store.context.check_bytes(self.trace_bytes as f64)?)
    }
}

impl Algebra for Learner<'_> {
    fn echelon(&mut self, matrix: &mut Matrix) -> Outcome<Layout> {
        let useful = self.useful_rows(matrix)?;
        let mut places = 0..;
        let useless: Vec<_> = matrix
            .rows
            .extract_if(.., |_| places.next().is_some_and(|place| useful.binary_search(&place).is_err()))
            .collect();
        let rows = self.store.work_on(matrix, |workers, pivots, rows| {
            let useless: Vec<_> = useless.iter().map(|row| pivots.view(row)).collect();
            if workers.eliminate(pivots, rows)?.len() < rows.len()
                || !workers.is_spanned(pivots, &useless, &mut self.random)?
            {
                return Err(Stop::Unlucky);
            }
            Ok(workers.interreduced(pivots)?)
        })?;
        let layout = self.store.keep_shared(rows, matrix.width)?;
        if !useful.is_empty() {
            self.record(matrix, &layout)?;
        }
        Ok(layout)
    }

    fn reduce_tails(&mut self, matrix: &Matrix) -> Outcome<Layout> {
        let rows = self.store.remainders(matrix, Load::Tails)?;
        let layout = self.store.keep_separate(rows)?;
        self.record(matrix, &layout).map(|()| layout)
    }
}
