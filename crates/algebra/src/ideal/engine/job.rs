//! The three things that the engine does, on any coefficients.

use kernel::Context;
use kernel::word::small::{PrimeLanes, Residues};

use super::arithmetic::Arithmetic;
use super::dense_rows::Load;
use super::f4::{self, Options};
use super::fglm::Conversion;
use super::layout::Supports;
use super::leads::Leads;
use super::matrix::Matrix;
use super::preprocessing::{Builder, Columns};
use super::shape::{Coefficients, Shape, Shaped};
use super::store::Store;
use super::table::Table;
use super::trace::{Learner, Trace};
use super::{Outcome, Stop};

type Image = Coefficients<Residues>;

pub enum Job<'a> {
    Basis(&'a Shape, Options),
    Conversion(Conversion),
    /// The normal forms of the polynomials that follow a basis.
    Remainders {
        basis_length: usize,
        matrix: Matrix,
        columns: Columns,
        empty: Table,
    },
}

/// How a job went at the first primes.
pub struct TracedRun {
    pub shape: Shape,
    trace: Option<Trace>,
}

impl TracedRun {
    /// Whether threads can share one replay.
    pub fn is_shared(&self) -> bool {
        self.trace.as_ref().is_some_and(Trace::is_shared)
    }
}

/// What exact arithmetic may spend before primes take over.
#[derive(Clone, Copy)]
pub struct Budget {
    pub work: usize,
    pub bytes: usize,
}

impl Budget {
    pub const UNLIMITED: Self = Self { work: usize::MAX, bytes: usize::MAX };
}

impl Job<'_> {
    pub fn remainders(shape: &Shape, basis_length: usize, context: &Context) -> Outcome<Self> {
        let supports = Supports::new(shape);
        let mut builder = Builder::new(&supports, usize::MAX, context);
        (basis_length as u32..supports.len()).try_for_each(|polynomial| builder.add_row(polynomial))?;
        let (matrix, columns) = builder.preprocess(&Leads::minimal(&supports, (0..basis_length as u32).collect()))?;
        Ok(Self::Remainders { basis_length, matrix, columns, empty: Table::new(shape.table.packing.clone()) })
    }

    pub fn run<A: Arithmetic>(&self, mut store: Store<A>, budget: Budget) -> Outcome<Shaped<A::Element>> {
        let context = store.context;
        match self {
            Self::Basis(generators, options) => {
                store.budget_bytes = budget.bytes;
                let options = Options { budget: options.budget.min(budget.work), ..options.clone() };
                let shape = f4::basis(generators, &mut store, options, context)?;
                let coefficients = store.last(shape.supports.len());
                Ok((shape, coefficients))
            }
            Self::Conversion(conversion) if conversion.work() <= budget.work => conversion.run(store),
            Self::Remainders { basis_length, matrix, columns, empty } if matrix.work() <= budget.work => {
                let basis = &mut store.coefficients[..*basis_length];
                basis.iter_mut().try_for_each(|g| store.arithmetic.make_monic(g, context))?;
                let rows = store.remainders(matrix, Load::Whole)?.into_iter();
                let (mut supports, coefficients): (Vec<_>, _) = rows.map(|row| (row.columns, row.coefficients)).unzip();
                let mut table = empty.clone();
                let mut translation = columns.translation(&mut table);
                supports.iter_mut().flatten().for_each(|column| *column = translation(*column));
                drop(translation);
                Ok((Shape { table, supports }, coefficients))
            }
            _ => Err(Stop::OverBudget),
        }
    }

    pub fn learn(&self, lanes: PrimeLanes, input: Image, context: &Context) -> Outcome<(TracedRun, Image)> {
        let Self::Basis(generators, options) = self else {
            let (shape, image) = self.run(Store::new(lanes, input, context), Budget::UNLIMITED)?;
            return Ok((TracedRun { shape, trace: None }, image));
        };
        let mut learner = Learner::new(lanes, input, context);
        let shape = f4::basis(generators, &mut learner, options.clone(), context)?;
        let image = learner.store.last(shape.supports.len());
        Ok((TracedRun { shape, trace: Some(learner.trace) }, image))
    }

    /// Unlucky if the job has other pivots at these primes.
    pub fn replay(&self, run: &TracedRun, lanes: PrimeLanes, input: Image, context: &Context) -> Outcome<Image> {
        // Progress is told by the batch, so these run in silence.
        let context = Context { progress: None, ..context.clone() };
        let store = Store::new(lanes, input, &context);
        if let Some(trace) = &run.trace {
            return trace.replay(store);
        }
        let (shape, image) = self.run(store, Budget::UNLIMITED)?;
        if shape.matches(&run.shape) { Ok(image) } else { Err(Stop::Unlucky) }
    }
}
