//! Faugère's F4: the pairs of least degree are reduced together, as the rows of one matrix.
//! Source: Faugère (1999), with the normal selection strategy and without his Simplify.
//! Cost: one matrix for each round of pairs; doubly exponential in the number of variables at worst.

use kernel::context::Context;
use kernel::sorting::Sorting;

use super::builder::Builder;
use super::hilbert::Shortfall;
use super::layout::Stock;
use super::leads::Leads;
use super::pairs::Pairs;
use super::shape::Shape;
use super::store::Algebra;
use super::table::Table;
use super::{Outcome, Stop};

/// What a run may spend, and what it knows beforehand.
#[derive(Clone)]
pub struct Guide {
    /// It gives up after this much `Matrix::work`.
    pub budget: usize,
    /// For homogeneous generators whose Hilbert series is known.
    pub shortfall: Option<Shortfall>,
    /// Whether to give the empty list as soon as the generators turn out not to be a basis themselves.
    pub is_test: bool,
}

impl Guide {
    pub const NONE: Self = Self { budget: usize::MAX, shortfall: None, is_test: false };
}

struct Run<'a> {
    algebra: &'a mut dyn Algebra,
    context: &'a Context,
    guide: Guide,
    /// The generators, and after them each polynomial found.
    stock: Stock,
    stock_bytes: usize,
    /// The generators that have not been a row yet, with their degrees, the least last.
    waiting: Vec<(u128, u32)>,
    leads: Leads,
    pairs: Pairs,
}

/// The reduced basis of generators that are not zero, largest lead first. Its coefficients are the last of `algebra`.
pub fn basis(generators: &Shape, algebra: &mut dyn Algebra, guide: Guide, context: &Context) -> Outcome<Shape> {
    let stock = Stock::new(generators);
    let mut waiting: Vec<_> =
        (0..stock.len()).map(|index| (stock.table.packing.degree(stock.lead(index)), index)).collect();
    waiting.order_by(|a, b| b.cmp(a));
    let (leads, pairs) = Default::default();
    let given = guide.is_test.then(|| Leads::minimal(&stock, (0..stock.len()).collect()));
    let mut run = Run { algebra, context, guide, stock, stock_bytes: 0, waiting, leads, pairs };
    while let Some(degree) = run.next_degree() {
        let first = run.stock.len();
        run.reduce_degree(degree)?;
        let Stock { table, .. } = &run.stock;
        let lacks = |given: &Leads| {
            (first..run.stock.len()).any(|new| given.divisor(&table.packing, run.stock.lead(new)).is_none())
        };
        if given.as_ref().is_some_and(lacks) {
            return Ok(Shape::new(table.packing.clone()));
        }
    }
    run.finish()
}

impl Run<'_> {
    fn next_degree(&mut self) -> Option<u128> {
        let packing = &self.stock.table.packing;
        if self.leads.divisor(packing, &vec![0; packing.words()]).is_some() {
            return None;
        }
        if let Some(shortfall) = &self.guide.shortfall {
            self.pairs.drop_below(shortfall.least_degree()?);
        }
        self.pairs.least_degree().into_iter().chain(self.waiting.last().map(|&(degree, _)| degree)).min()
    }

    fn reduce_degree(&mut self, degree: u128) -> Outcome<()> {
        let mut builder = Builder::new(&self.stock, self.guide.budget, self.context);
        let mut polynomials = Vec::new();
        for alike in self.pairs.take(degree, &self.stock).chunk_by(|a, b| a.lcm == b.lcm) {
            polynomials.extend(alike.iter().flat_map(|pair| pair.polynomials));
            polynomials.sort_unstable();
            polynomials.dedup();
            for (place, polynomial) in polynomials.drain(..).enumerate() {
                builder.add_multiple(polynomial, self.stock.table.get(alike[0].lcm), place == 0)?;
            }
        }
        while let Some((_, generator)) = self.waiting.pop_if(|(next, _)| *next == degree) {
            builder.add_row(generator)?;
        }
        let (matrix, columns) = builder.close(&self.leads)?;
        self.guide.budget = self.guide.budget.checked_sub(matrix.work()).ok_or(Stop::OverBudget)?;
        self.context.report(|| {
            let (height, waiting) = (matrix.rows.len() + matrix.reducers.len(), self.pairs.len());
            format!("F4: degree {degree}, a {height} x {} matrix, {waiting} pairs waiting", matrix.width)
        });
        let mut layout = self.algebra.echelon(matrix)?;
        layout.renumber(columns.translation(&mut self.stock.table));
        self.stock_bytes += layout.bytes();
        let first = self.stock.len();
        self.stock.layout.append(layout);
        // Largest first, so that no lead arrives after one of its divisors.
        (first..self.stock.len()).try_for_each(|new| self.admit(new))
    }

    fn admit(&mut self, new: u32) -> Outcome<()> {
        self.context.poll()?;
        self.context.check_bytes((self.stock_bytes + self.stock.table.bytes() + self.pairs.bytes()) as f64)?;
        let packing = self.stock.table.packing.clone();
        if let Some(shortfall) = &mut self.guide.shortfall {
            shortfall.account_for(&packing, &self.leads, self.stock.lead(new), self.context)?;
        }
        self.pairs.update(&mut self.stock, &self.leads, new)?;
        self.leads.insert(&packing, new, self.stock.lead(new));
        Ok(())
    }

    /// Keeps a minimal basis in the variables that remain, and reduces its tails.
    fn finish(mut self) -> Outcome<Shape> {
        let packing = self.stock.table.packing.clone();
        let mut kept = self.leads.polynomials();
        kept.retain(|&polynomial| !packing.is_eliminated(self.stock.lead(polynomial)));
        if packing.order.homogenized {
            let Stock { table, layout } = &mut self.stock;
            let images: Vec<_> =
                (0..table.len() as u32).map(|index| table.insert(&packing.dehomogenized(table.get(index)))).collect();
            layout.renumber(|index| images[index as usize]);
        }
        let leads = Leads::minimal(&self.stock, kept);
        let mut builder = Builder::new(&self.stock, self.guide.budget, self.context);
        leads.polynomials().iter().rev().try_for_each(|&polynomial| builder.add_row(polynomial))?;
        let (matrix, columns) = builder.close(&leads)?;
        let (mut layout, mut table) = (self.algebra.reduce_tails(matrix)?, Table::new(packing));
        layout.renumber(columns.translation(&mut table));
        Ok(Shape { table, supports: layout.supports() })
    }
}
