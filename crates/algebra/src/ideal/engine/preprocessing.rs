//! Symbolic preprocessing: the multiples of a basis that reducing some rows can need.
//! Source: Faugère, A new efficient algorithm for computing Gröbner bases (F4) (1999).
//! Cost: at most one hash look-up for each entry of the matrix, a search for a divisor for each column, and a sort.

use std::collections::VecDeque;
use std::ops::Range;

use kernel::parallel::{PARALLEL_WORK, both, extend_with_zeros, map_indices, map_items, threads_for};
use kernel::{Context, Result, Sorting};

use super::layout::Supports;
use super::leads::Leads;
use super::matrix::Matrix;
use super::plan::{MOST_ENTRIES, Plan, Waiting};
use super::table::{Table, ranks};
use super::{Outcome, Stop};

/// What a column takes beside its monomial: its reducer, its rank and its sums.
const COLUMN_BYTES: usize = 256;

/// Threads take so many entries at a time.
const SHARED_ENTRIES: usize = 1 << 13;
/// Room is made for up to so many more entries than are needed: four huge pages, for threads to share.
const GROWTH_ENTRIES: usize = 1 << 21;
/// A look-up, in products of words.
const ENTRY_COST: usize = 4;
/// Threads search for the divisors of so many monomials at a time, at this cost for each.
const SHARED_SEARCHES: usize = 256;
const SEARCH_COST: usize = 100;

/// Places among the entries, and the monomials for them that the table lacked.
type Missing = Vec<(Vec<usize>, Vec<u64>)>;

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
            let missing = self.look_up()?;
            insert(&mut self.table, &mut self.entries, &missing);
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

    /// Fills the waiting entries. Where threads share that, they leave out the monomials that are new.
    fn look_up(&mut self) -> Result<Missing> {
        let Self { table, plan, entries, .. } = self;
        if let Some(missing @ 1..) = plan.used.checked_sub(entries.len()) {
            extend_with_zeros(entries, missing.max(GROWTH_ENTRIES.min(plan.used / 8)));
        }
        let Plan { multipliers, waiting, supports: Supports { table: source, .. }, .. } = plan;
        let count = std::mem::take(&mut plan.waiting_entries);
        if threads_for(count * ENTRY_COST) == 1 {
            for part in waiting.drain(..) {
                table.insert_products(source, part.list, multipliers.get(part.multiplier), &mut entries[part.entries]);
            }
            return Ok(Missing::new());
        }
        waiting.order_by_key(|part| part.entries.start);
        let (mut rest, mut passed) = (&mut entries[..], 0);
        let (mut shares, mut last_length) = (vec![Vec::new()], 0);
        for part in waiting.drain(..) {
            let own;
            (own, rest) = rest[part.entries.start - passed..].split_at_mut(part.entries.len());
            (passed, last_length) = (part.entries.end, last_length + own.len());
            shares.last_mut().expect("there is one").push((part, own));
            if last_length >= SHARED_ENTRIES {
                last_length = 0;
                shares.push(Vec::new());
            }
        }
        map_items(shares, count * ENTRY_COST, &|share| {
            let (mut places, mut monomials) = (Vec::new(), Vec::new());
            for (Waiting { entries, list, multiplier }, own) in share {
                table.find_products(source, list, multipliers.get(multiplier), own, |place, monomial| {
                    places.push(entries.start + place);
                    monomials.extend_from_slice(monomial);
                });
            }
            Ok((places, monomials))
        })
    }

    /// Of some monomials, those that a lead divides and that have no reducer yet.
    fn divisors(&self, leads: &Leads, wave: Range<usize>, is_reduced: &[bool]) -> Result<Vec<Vec<Divisor>>> {
        let Self { table, context, .. } = self;
        map_indices(wave.len().div_ceil(SHARED_SEARCHES), SHARED_SEARCHES * SEARCH_COST, &|share| {
            context.poll()?;
            let open =
                wave.clone().skip(share * SHARED_SEARCHES).take(SHARED_SEARCHES).filter(|&index| !is_reduced[index]);
            let search = |index: u32| Some((index, leads.divisor(&table.packing, table.get(index))?));
            Ok(open.filter_map(|index| search(index as u32)).collect())
        })
    }

    /// Gives a reducer to every column that a lead divides, and sorts the columns.
    pub fn preprocess(mut self, leads: &Leads) -> Outcome<(Matrix, Columns)> {
        let mut is_reduced = vec![false; self.table.len()];
        self.plan.reducers.iter().for_each(|reducer| is_reduced[reducer.lead as usize] = true);
        // The reducers that are still to be planned, and the words of their leads.
        let (mut queue, mut words, mut lead) = (VecDeque::new(), VecDeque::<u64>::new(), Vec::new());
        let (mut searched, length) = (0, self.table.packing.words());
        while searched < self.table.len() || !self.plan.waiting.is_empty() || !queue.is_empty() {
            let missing = self.look_up()?;
            let wave = std::mem::replace(&mut searched, self.table.len())..searched;
            is_reduced.resize(searched, false);
            for divisor in self.divisors(leads, wave, &is_reduced)?.into_iter().flatten() {
                is_reduced[divisor.0 as usize] = true;
                words.extend(self.table.get(divisor.0));
                queue.push_back(divisor);
            }
            let Self { table, plan, entries, .. } = &mut self;
            let cost = if missing.is_empty() { 0 } else { PARALLEL_WORK };
            both(cost, &mut || insert(table, entries, &missing), &mut || {
                while !plan.is_full()
                    && let Some((index, polynomial)) = queue.pop_front()
                {
                    lead.clear();
                    lead.extend(words.drain(..length));
                    plan.add(polynomial, &lead, index, true);
                }
            });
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

fn insert(table: &mut Table, entries: &mut [u32], missing: &Missing) {
    for (places, monomials) in missing {
        for (&place, monomial) in places.iter().zip(monomials.chunks_exact(table.packing.words())) {
            entries[place] = table.insert(monomial);
        }
    }
}
