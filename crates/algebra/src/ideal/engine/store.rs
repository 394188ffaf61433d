//! The coefficients of the polynomials of an F4 run, and the linear algebra on them.

use kernel::Context;

use super::arithmetic::Arithmetic;
use super::dense_rows::{Load, Rows, Views};
use super::elimination::Workers;
use super::layout::Layout;
use super::matrix::Matrix;
use super::pivots::Pivots;
use super::shape::Coefficients;
use super::{Outcome, Stop};

/// What F4 asks of its coefficients. Each call adds the polynomials that it gives to those that it holds.
pub trait Algebra {
    /// The reduced echelon form of what the reducers leave of the rows. It may drop useless rows.
    fn echelon(&mut self, matrix: &mut Matrix) -> Outcome<Layout>;
    /// The rows with their tails reduced, and with no padding.
    fn reduce_tails(&mut self, matrix: &Matrix) -> Outcome<Layout>;
}

pub struct Store<'a, A: Arithmetic> {
    pub arithmetic: A,
    pub coefficients: Coefficients<A::Element>,
    pub workers: Workers<A>,
    pub context: &'a Context,
    bytes: usize,
    /// It gives up when the new coefficients take more memory than this.
    pub budget_bytes: usize,
}

impl<'a, A: Arithmetic> Store<'a, A> {
    pub fn new(arithmetic: A, coefficients: Coefficients<A::Element>, context: &'a Context) -> Self {
        Self { arithmetic, coefficients, workers: Workers::new(), context, bytes: 0, budget_bytes: usize::MAX }
    }

    /// Runs some linear algebra on the rows of a matrix.
    pub fn work_on<T>(
        &mut self,
        matrix: &Matrix,
        work: impl FnOnce(&mut Workers<A>, &mut Pivots<A>, &Views<A>) -> Outcome<T>,
    ) -> Outcome<T> {
        let mut pivots = Pivots::new(&self.arithmetic, matrix, &self.coefficients, self.context);
        let rows: Vec<_> = matrix.rows.iter().map(|row| pivots.view(row)).collect();
        work(&mut self.workers, &mut pivots, &rows)
    }

    pub fn remainders(&mut self, matrix: &Matrix, load: Load) -> Outcome<Rows<A>> {
        self.work_on(matrix, |workers, pivots, rows| Ok(workers.reduce_all(pivots, rows, load)?))
    }

    /// Keeps rows as polynomials with this layout.
    pub fn keep(&mut self, layout: &Layout, rows: Rows<A>) -> Outcome<()> {
        let new = layout.fill::<A>(rows)?;
        self.bytes += new.iter().map(|polynomial| A::bytes(polynomial)).sum::<usize>();
        self.coefficients.extend(new);
        if self.bytes > self.budget_bytes {
            return Err(Stop::OverBudget);
        }
        Ok(self.context.check_bytes(self.bytes as f64)?)
    }

    /// Keeps rows with no padding, and gives their layout.
    pub fn keep_separate(&mut self, rows: Rows<A>) -> Outcome<Layout> {
        let layout = Layout::separate(rows.iter().map(|row| &row.columns));
        self.keep(&layout, rows).map(|()| layout)
    }

    /// Keeps the rows of an echelon form, and gives their layout.
    pub fn keep_shared(&mut self, rows: Rows<A>, width: usize) -> Outcome<Layout> {
        let layout = Layout::shared(&Vec::from_iter(rows.iter().map(|row| &row.columns[..])), width);
        self.keep(&layout, rows).map(|()| layout)
    }

    /// The coefficients of the polynomials that were kept last.
    pub fn last(mut self, count: usize) -> Coefficients<A::Element> {
        self.coefficients.split_off(self.coefficients.len() - count)
    }
}

impl<A: Arithmetic> Algebra for Store<'_, A> {
    fn echelon(&mut self, matrix: &mut Matrix) -> Outcome<Layout> {
        let mut random = self.context.random(self.coefficients.len() as u64 ^ (matrix.weight as u64) << 32);
        let rows = self.work_on(matrix, |workers, pivots, rows| {
            workers.span(pivots, rows, &mut random)?;
            Ok(workers.interreduced(pivots)?)
        })?;
        self.keep_shared(rows, matrix.width)
    }

    fn reduce_tails(&mut self, matrix: &Matrix) -> Outcome<Layout> {
        let rows = self.remainders(matrix, Load::Tails)?;
        self.keep_separate(rows)
    }
}
