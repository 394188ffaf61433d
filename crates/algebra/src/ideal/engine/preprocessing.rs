//! Symbolic preprocessing: the multiples of a basis that reducing some rows can need.
//! Source: Faugère, A new efficient algorithm for computing Gröbner bases (F4) (1999).
//! Cost: at most one hash look-up for each entry of the matrix, a search for a divisor for each column, and a sort.

use std::ops::Range;

use kernel::parallel::{extend_with_zeros, map_indices, map_items, threads_for};
use kernel::{Context, Result, Sorting};
use rustc_hash::FxHashMap;

use super::layout::{Layout, Supports};
use super::leads::Leads;
use super::matrix::{Matrix, Multiple};
use super::table::{Table, ranks};
use super::{Outcome, Stop};

/// What a column takes beside its monomial: its reducer, its rank and its sums.
const COLUMN_BYTES: usize = 256;

/// Products are looked up once so many wait. In a longer wait, more of them would miss the same new monomial.
const WAITING_ENTRIES: usize = 1 << 18;
/// Threads take so many entries at a time.
const SHARED_ENTRIES: usize = 1 << 13;
/// Room is made for up to so many more entries than are needed: four huge pages, for threads to share.
const GROWTH_ENTRIES: usize = 1 << 21;
/// A look-up, in products of words.
const ENTRY_COST: usize = 4;
/// Threads search for the divisors of so many monomials at a time, at this cost for each.
const SHARED_SEARCHES: usize = 256;
const SEARCH_COST: usize = 100;

/// Entries that are still to be filled with the first monomials of a list, times a multiplier.
struct Waiting<'a> {
    entries: Range<usize>,
    list: &'a [u32],
    multiplier: u32,
}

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
    supports: &'a Supports,
    context: &'a Context,
    table: Table,
    reducers: Vec<Multiple>,
    rows: Vec<Multiple>,
    /// The first `used` are this matrix's. The rest, and the gaps, hold anything.
    entries: Vec<u32>,
    used: usize,
    multiplier: Vec<u64>,
    multipliers: Table,
    /// For a list and a multiplier, the entries that hold the suffix of their product. There is room before them
    /// for the rest.
    products: FxHashMap<(u32, u32), Range<u32>>,
    waiting: Vec<Waiting<'a>>,
    waiting_entries: usize,
    weight: usize,
    /// The most weight that the matrix may have.
    budget: usize,
}

impl<'a> Builder<'a> {
    pub fn new(supports: &'a Supports, budget: usize, context: &'a Context) -> Self {
        let table = Table::new(supports.table.packing.clone());
        let (reducers, rows, entries, multiplier, products, waiting) = Default::default();
        let multipliers = table.clone();
        Self {
            supports,
            context,
            table,
            reducers,
            rows,
            entries,
            used: 0,
            multiplier,
            multipliers,
            products,
            waiting,
            waiting_entries: 0,
            weight: 0,
            budget,
        }
    }

    /// Writes over the entries of an earlier matrix. New pages would be cleared by one thread while the rest wait.
    pub fn reusing(self, matrix: Matrix) -> Self {
        Self { entries: matrix.into_entries(), ..self }
    }

    /// Adds a polynomial as it is.
    pub fn add_row(&mut self, polynomial: u32) -> Outcome<()> {
        self.add_multiple(polynomial, self.supports.lead(polynomial), false)
    }

    /// Adds the multiple of a polynomial that has this leading monomial.
    pub fn add_multiple(&mut self, polynomial: u32, lead: &[u64], is_reducer: bool) -> Outcome<()> {
        let index = self.table.insert(lead);
        self.add_at(polynomial, lead, index, is_reducer)
    }

    fn add_at(&mut self, polynomial: u32, lead: &[u64], index: u32, is_reducer: bool) -> Outcome<()> {
        self.multiplier.clear();
        self.multiplier.extend(lead.iter().zip(self.supports.lead(polynomial)).map(|(a, b)| a - b));
        let multiple = Multiple { polynomial, lead: index, tail: self.tail(polynomial) };
        self.weight += 1 + multiple.tail.len();
        if is_reducer { &mut self.reducers } else { &mut self.rows }.push(multiple);
        if self.waiting_entries >= WAITING_ENTRIES {
            self.look_up()?;
        }
        if self.weight > self.budget {
            return Err(Stop::OverBudget);
        }
        let bytes = size_of::<u32>() * self.used + 2 * self.table.bytes() + self.table.len() * COLUMN_BYTES;
        // Entries are counted in 32 bits.
        let is_countable = self.used < i32::MAX as usize;
        self.context.check_bytes(if is_countable { bytes as f64 } else { f64::INFINITY })?;
        Ok(self.context.poll()?)
    }

    /// The entries for the tail of a polynomial times the multiplier.
    fn tail(&mut self, polynomial: u32) -> Range<u32> {
        let Layout { lists, outlines } = &self.supports.layout;
        let outline = outlines[polynomial as usize];
        let key = (outline.list, self.multipliers.insert(&self.multiplier));
        let known = self.products.entry(key).or_insert_with(|| {
            self.used += lists[outline.list as usize].len();
            self.used as u32..self.used as u32
        });
        let start = known.end - outline.length;
        if start < known.start {
            let entries = start as usize..known.start as usize;
            self.waiting_entries += entries.len();
            self.waiting.push(Waiting { entries, list: self.supports.layout.tail(outline), multiplier: key.1 });
            known.start = start;
        }
        start..known.end
    }

    /// Fills the waiting entries. Threads find the monomials that are known, and one then adds the rest.
    fn look_up(&mut self) -> Outcome<()> {
        if let Some(missing @ 1..) = self.used.checked_sub(self.entries.len()) {
            extend_with_zeros(&mut self.entries, missing.max(GROWTH_ENTRIES.min(self.used / 8)));
        }
        let Self { table, multipliers, waiting, supports: Supports { table: source, .. }, .. } = self;
        let count = std::mem::take(&mut self.waiting_entries);
        if threads_for(count * ENTRY_COST) == 1 {
            for Waiting { entries, list, multiplier } in waiting.drain(..) {
                table.insert_products(source, list, multipliers.get(multiplier), &mut self.entries[entries]);
            }
        } else {
            waiting.order_by_key(|part| part.entries.start);
            let (mut rest, mut passed) = (&mut self.entries[..], 0);
            let (mut shares, mut last_length) = (vec![Vec::new()], 0);
            for part in &*waiting {
                let own;
                (own, rest) = rest[part.entries.start - passed..].split_at_mut(part.entries.len());
                (passed, last_length) = (part.entries.end, last_length + own.len());
                shares.last_mut().expect("there is one").push((part, own));
                if last_length >= SHARED_ENTRIES {
                    last_length = 0;
                    shares.push(Vec::new());
                }
            }
            let missing = map_items(shares, count * ENTRY_COST, &|share| {
                let (mut places, mut monomials) = (Vec::new(), Vec::new());
                for (Waiting { entries, list, multiplier }, own) in share {
                    table.find_products(source, list, multipliers.get(*multiplier), own, |place, monomial| {
                        places.push(entries.start + place);
                        monomials.extend_from_slice(monomial);
                    });
                }
                Ok((places, monomials))
            })?;
            waiting.clear();
            for (places, monomials) in missing {
                for (place, monomial) in places.into_iter().zip(monomials.chunks_exact(source.packing.words())) {
                    self.entries[place] = table.insert(monomial);
                }
            }
        }
        if table.has_overflowed { Err(Stop::Overflow) } else { Ok(()) }
    }

    /// Of some monomials, those that a lead divides and that have no reducer yet, each with that polynomial.
    fn divisors(&self, leads: &Leads, wave: Range<usize>, is_reduced: &[bool]) -> Result<Vec<Vec<(u32, u32)>>> {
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
        self.look_up()?;
        let mut is_reduced = vec![false; self.table.len()];
        self.reducers.iter().for_each(|reducer| is_reduced[reducer.lead as usize] = true);
        let (mut next, mut monomial) = (0, Vec::new());
        while next < self.table.len() {
            let wave = std::mem::replace(&mut next, self.table.len())..next;
            is_reduced.resize(wave.end, false);
            for (lead, polynomial) in self.divisors(leads, wave, &is_reduced)?.into_iter().flatten() {
                self.table.get(lead).clone_into(&mut monomial);
                self.add_at(polynomial, &monomial, lead, true)?;
                is_reduced[lead as usize] = true;
            }
            self.look_up()?;
        }
        let (mut order, open): (Vec<_>, Vec<_>) =
            self.table.descending().into_iter().partition(|&monomial| is_reduced[monomial as usize]);
        order.extend(open);
        let matrix = Matrix::new(&ranks(&order), self.reducers, self.rows, (self.entries, self.used), self.weight);
        Ok((matrix, Columns { table: self.table, order }))
    }
}
