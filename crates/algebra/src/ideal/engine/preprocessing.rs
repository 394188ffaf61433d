//! Symbolic preprocessing: the multiples of a basis that reducing some rows can need.
//! Source: Faugère, A new efficient algorithm for computing Gröbner bases (F4) (1999).
//! Cost: at most one hash look-up for each entry of the matrix, a search for a divisor for each column, and a sort.

use std::collections::VecDeque;
use std::ops::Range;

use kernel::parallel::{PARALLEL_WORK, both, extend_with_zeros, map_indices};
use kernel::{Context, Result};

use super::layout::Supports;
use super::leads::Leads;
use super::matrix::Matrix;
use super::plan::{MOST_ENTRIES, Plan};
use super::table::{Table, ranks};
use super::wave::Missing;
use super::{Outcome, Stop};

/// What a column takes beside its monomial: its reducer, its rank and its sums.
const COLUMN_BYTES: usize = 256;

/// Room is made for up to so many more entries than are needed: four huge pages, for threads to share.
const GROWTH_ENTRIES: usize = 1 << 21;
/// Threads search for the divisors of so many monomials at a time, at this cost for each.
const SHARED_SEARCHES: usize = 256;
const SEARCH_COST: usize = 100;

/// A monomial's index, and a polynomial whose lead divides it.
type Divisor = (u32, u32);

/// The monomial of each column.
pub struct Columns {
    table: Table,
    order: Vec<u32>,
}

impl Columns {
    /// Turns columns into indices in `table`.
    pub fn translation<'a>(&'a self, table: &'a mut Table) -> impl FnMut(u32) -> u32 + 'a {
        let mut known = vec![None; self.order.len()];
        move |column| {
            *known[column as usize].get_or_insert_with(|| table.insert(self.table.get(self.order[column as usize])))
        }
    }
}

pub struct Builder<'a> {
    plan: Plan<'a>,
    context: &'a Context,
    table: Table,
    /// Those that the plan has given out are this matrix's. The rest, and the gaps, hold anything.
    entries: Vec<u32>,
    /// The most weight that the matrix may have.
    budget: usize,
}

impl<'a> Builder<'a> {
    pub fn new(supports: &'a Supports, budget: usize, context: &'a Context) -> Self {
        let table = Table::new(supports.table.packing.clone());
        Self { plan: Plan::new(supports), context, table, entries: Vec::new(), budget }
    }

    /// Writes over the entries of an earlier matrix. New pages would be cleared by one thread while the rest wait.
    pub fn reusing(self, matrix: Matrix) -> Self {
        Self { entries: matrix.into_entries(), ..self }
    }

    /// Adds a polynomial as it is.
    pub fn add_row(&mut self, polynomial: u32) -> Outcome<()> {
        self.add_multiple(polynomial, self.plan.supports.lead(polynomial), false)
    }

    /// Adds the multiple of a polynomial that has this leading monomial.
    pub fn add_multiple(&mut self, polynomial: u32, lead: &[u64], is_reducer: bool) -> Outcome<()> {
        self.plan.add(polynomial, lead, self.table.insert(lead), is_reducer);
        self.check()?;
        if self.plan.is_full() {
            self.look_up(&mut |_, _| Ok(()))?;
        }
        Ok(())
    }

    fn check(&self) -> Outcome<()> {
        if self.table.has_overflowed {
            return Err(Stop::Overflow);
        }
        if self.plan.weight > self.budget {
            return Err(Stop::OverBudget);
        }
        let bytes = size_of::<u32>() * self.plan.used + 2 * self.table.bytes() + self.table.len() * COLUMN_BYTES;
        self.context.check_bytes(if self.plan.used < MOST_ENTRIES { bytes as f64 } else { f64::INFINITY })?;
        Ok(self.context.poll()?)
    }

    /// Fills the waiting entries. `plan_ahead` runs beside that where threads share it, and else after it.
    fn look_up(&mut self, plan_ahead: &mut (dyn FnMut(&mut Plan, &Table) -> Result<()> + Send)) -> Result<()> {
        let Self { table, plan, entries, .. } = self;
        if let Some(missing @ 1..) = plan.used.checked_sub(entries.len()) {
            extend_with_zeros(entries, missing.max(GROWTH_ENTRIES.min(plan.used / 8)));
        }
        let (mut wave, source) = (std::mem::take(&mut plan.waiting), &plan.supports.table);
        if !wave.is_shared() {
            wave.fill(source, table, entries);
            return plan_ahead(plan, table);
        }
        let (mut planned, mut missing) = (Ok(()), Ok(Missing::default()));
        both(PARALLEL_WORK, &mut || planned = plan_ahead(plan, table), &mut || {
            missing = wave.fill_known(source, table, entries)
        });
        missing?.insert(table, entries);
        planned
    }

    /// Gives a reducer to every column that a lead divides, and sorts the columns.
    pub fn preprocess(mut self, leads: &Leads) -> Outcome<(Matrix, Columns)> {
        let mut is_reduced = vec![false; self.table.len()];
        self.plan.reducers.iter().for_each(|reducer| is_reduced[reducer.lead as usize] = true);
        // The reducers that are still to be planned.
        let (mut queue, mut searched, context) = (VecDeque::new(), 0, self.context);
        while searched < self.table.len() || !self.plan.waiting.is_empty() || !queue.is_empty() {
            self.look_up(&mut |plan, table| {
                let new = std::mem::replace(&mut searched, table.len())..searched;
                is_reduced.resize(searched, false);
                for divisor in divisors(table, leads, new, &is_reduced, context)?.into_iter().flatten() {
                    is_reduced[divisor.0 as usize] = true;
                    queue.push_back(divisor);
                }
                while !plan.is_full()
                    && let Some((index, polynomial)) = queue.pop_front()
                {
                    plan.add(polynomial, table.get(index), index, true);
                }
                Ok(())
            })?;
            self.check()?;
        }
        let (mut order, open): (Vec<_>, Vec<_>) =
            self.table.descending().into_iter().partition(|&monomial| is_reduced[monomial as usize]);
        order.extend(open);
        let Plan { reducers, rows, used, weight, .. } = self.plan;
        let matrix = Matrix::new(&ranks(&order), reducers, rows, (self.entries, used), weight);
        Ok((matrix, Columns { table: self.table, order }))
    }
}

/// Of some monomials, those that a lead divides and that have no reducer yet.
fn divisors(
    table: &Table,
    leads: &Leads,
    monomials: Range<usize>,
    is_reduced: &[bool],
    context: &Context,
) -> Result<Vec<Vec<Divisor>>> {
    map_indices(monomials.len().div_ceil(SHARED_SEARCHES), SHARED_SEARCHES * SEARCH_COST, &|share| {
        context.poll()?;
        let own = monomials.clone().skip(share * SHARED_SEARCHES).take(SHARED_SEARCHES);
        let search = |index: u32| Some((index, leads.divisor(&table.packing, table.get(index))?));
        Ok(own.filter(|&index| !is_reduced[index]).filter_map(|index| search(index as u32)).collect())
    })
}
