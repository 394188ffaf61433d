//! Faugère's F4: the pairs of least degree are reduced together, as the rows of one matrix.
//! Source: Faugère (1999), with the normal selection strategy and without his Simplify.
//! Cost: one matrix for each round of pairs; doubly exponential in the number of variables at worst.

use std::ops::Range;

use kernel::{Context, Sorting};

use super::hilbert::HilbertDifference;
use super::layout::Supports;
use super::leads::Leads;
use super::matrix::Matrix;
use super::pairs::Pairs;
use super::preprocessing::Builder;
use super::shape::Shape;
use super::store::Algebra;
use super::table::Table;
use super::{Outcome, Stop};

/// The pairs of so many new polynomials are found together, so that threads can share them.
const ADMITTED_TOGETHER: u32 = 128;

/// What a run may spend, and what it knows beforehand.
#[derive(Clone)]
pub struct Options {
    /// It gives up after this much `Matrix::work`.
    pub budget: usize,
    /// For homogeneous generators whose Hilbert series is known.
    pub difference: Option<HilbertDifference>,
    /// Whether to give the empty list as soon as the generators turn out not to be a basis themselves.
    pub is_test: bool,
}

impl Options {
    pub const NONE: Self = Self { budget: usize::MAX, difference: None, is_test: false };
}

struct Run<'a> {
    algebra: &'a mut dyn Algebra,
    context: &'a Context,
    options: Options,
    /// The generators, and after them each polynomial found.
    supports: Supports,
    support_bytes: usize,
    /// The generators that have not been a row yet, with their degrees, the least last.
    waiting: Vec<(u128, u32)>,
    leads: Leads,
    pairs: Pairs,
    last_matrix: Matrix,
}

/// The reduced basis of generators that are not zero, largest lead first. Its coefficients are the last of `algebra`.
pub fn basis(generators: &Shape, algebra: &mut dyn Algebra, options: Options, context: &Context) -> Outcome<Shape> {
    let supports = Supports::new(generators);
    let mut waiting: Vec<_> =
        (0..supports.len()).map(|index| (supports.table.packing.degree(supports.lead(index)), index)).collect();
    waiting.order_by(|a, b| b.cmp(a));
    let (leads, pairs, last_matrix) = Default::default();
    let given = options.is_test.then(|| Leads::minimal(&supports, (0..supports.len()).collect()));
    let mut run = Run { algebra, context, options, supports, support_bytes: 0, waiting, leads, pairs, last_matrix };
    while let Some(degree) = run.next_degree() {
        let first = run.supports.len();
        run.reduce_degree(degree)?;
        let Supports { table, .. } = &run.supports;
        let lacks = |given: &Leads| {
            (first..run.supports.len()).any(|new| given.divisor(&table.packing, run.supports.lead(new)).is_none())
        };
        if given.as_ref().is_some_and(lacks) {
            return Ok(Shape::new(table.packing.clone()));
        }
    }
    run.finish()
}

impl Run<'_> {
    fn next_degree(&mut self) -> Option<u128> {
        let packing = &self.supports.table.packing;
        if self.leads.divisor(packing, &vec![0; packing.words()]).is_some() {
            return None;
        }
        if let Some(difference) = &self.options.difference {
            self.pairs.drop_below(difference.least_degree()?);
        }
        self.pairs.least_degree().into_iter().chain(self.waiting.last().map(|&(degree, _)| degree)).min()
    }

    fn reduce_degree(&mut self, degree: u128) -> Outcome<()> {
        let last = std::mem::take(&mut self.last_matrix);
        let mut builder = Builder::new(&self.supports, self.options.budget, self.context).reusing(last);
        let mut polynomials = Vec::new();
        for alike in self.pairs.take(degree, &self.supports).chunk_by(|a, b| a.lcm == b.lcm) {
            polynomials.extend(alike.iter().flat_map(|pair| pair.polynomials));
            polynomials.sort_unstable();
            polynomials.dedup();
            for (place, polynomial) in polynomials.drain(..).enumerate() {
                builder.add_multiple(polynomial, self.supports.table.get(alike[0].lcm), place == 0)?;
            }
        }
        while let Some((_, generator)) = self.waiting.pop_if(|(next, _)| *next == degree) {
            builder.add_row(generator)?;
        }
        let (mut matrix, columns) = builder.preprocess(&self.leads)?;
        self.options.budget = self.options.budget.checked_sub(matrix.work()).ok_or(Stop::OverBudget)?;
        self.context.report(|| {
            let (height, waiting) = (matrix.rows.len() + matrix.reducers.len(), self.pairs.len());
            message!("progress-f4", degree, height, width = matrix.width, waiting)
        });
        let mut layout = self.algebra.echelon(&mut matrix)?;
        self.last_matrix = matrix;
        layout.renumber(columns.translation(&mut self.supports.table));
        self.support_bytes += layout.bytes();
        let first = self.supports.len();
        self.supports.layout.append(layout);
        // Largest first, so that no lead arrives after one of its divisors.
        let end = self.supports.len();
        (first..end)
            .step_by(ADMITTED_TOGETHER as usize)
            .try_for_each(|new| self.admit(new..end.min(new + ADMITTED_TOGETHER)))
    }

    fn admit(&mut self, polynomials: Range<u32>) -> Outcome<()> {
        self.context.check_bytes((self.support_bytes + self.supports.table.bytes() + self.pairs.bytes()) as f64)?;
        let (packing, mut admitted) = (self.supports.table.packing.clone(), Vec::new());
        for new in polynomials.filter(|&new| !packing.is_tracked(self.supports.lead(new))) {
            self.context.poll()?;
            if let Some(difference) = &mut self.options.difference {
                difference.account_for(&packing, &self.leads, self.supports.lead(new), self.context)?;
            }
            admitted.push((new, self.leads.in_use()));
            self.leads.insert(&packing, new, self.supports.lead(new));
        }
        self.pairs.update(&mut self.supports, &self.leads, &admitted, self.context)
    }

    /// Keeps a minimal basis in the variables that remain, and reduces its tails.
    fn finish(mut self) -> Outcome<Shape> {
        let packing = self.supports.table.packing.clone();
        let mut kept = self.leads.polynomials();
        kept.retain(|&polynomial| !packing.is_eliminated(self.supports.lead(polynomial)));
        if packing.order.homogenized {
            let Supports { table, layout } = &mut self.supports;
            let images: Vec<_> =
                (0..table.len() as u32).map(|index| table.insert(&packing.dehomogenized(table.get(index)))).collect();
            layout.renumber(|index| images[index as usize]);
        }
        let leads = Leads::minimal(&self.supports, kept);
        let mut builder = Builder::new(&self.supports, self.options.budget, self.context).reusing(self.last_matrix);
        leads.polynomials().iter().rev().try_for_each(|&polynomial| builder.add_row(polynomial))?;
        let (matrix, columns) = builder.preprocess(&leads)?;
        let (mut layout, mut table) = (self.algebra.reduce_tails(&matrix)?, Table::new(packing));
        layout.renumber(columns.translation(&mut table));
        Ok(Shape { table, supports: layout.supports() })
    }
}
