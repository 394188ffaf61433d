//! The entries of a matrix that are filled together, each with the column of a product of monomials.

use std::ops::Range;

use kernel::parallel::{map_items, threads_for};
use kernel::{Result, Sorting};

use super::table::Table;

/// Products are looked up once so many wait. In a longer wait, more of them would miss the same new monomial.
const WAITING_ENTRIES: usize = 1 << 18;
/// Threads take so many entries at a time.
const SHARED_ENTRIES: usize = 1 << 13;
/// A look-up, in products of words.
const ENTRY_COST: usize = 4;

/// Entries for the first monomials of a list, times a multiplier.
struct Part<'a> {
    entries: Range<usize>,
    list: &'a [u32],
    /// Among the wave's.
    multiplier: Range<usize>,
}

#[derive(Default)]
pub struct Wave<'a> {
    parts: Vec<Part<'a>>,
    multipliers: Vec<u64>,
    count: usize,
}

/// Places among the entries, and the monomials for them that the table lacked.
#[derive(Default)]
pub struct Missing(Vec<(Vec<usize>, Vec<u64>)>);

impl<'a> Wave<'a> {
    pub fn push(&mut self, entries: Range<usize>, list: &'a [u32], multiplier: &[u64]) {
        let start = self.multipliers.len();
        self.multipliers.extend_from_slice(multiplier);
        self.count += entries.len();
        self.parts.push(Part { entries, list, multiplier: start..self.multipliers.len() });
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn is_full(&self) -> bool {
        self.count >= WAITING_ENTRIES
    }

    pub fn is_shared(&self) -> bool {
        threads_for(self.count * ENTRY_COST) > 1
    }

    /// The lists are of monomials in `source`.
    pub fn fill(&self, source: &Table, table: &mut Table, entries: &mut [u32]) {
        for Part { entries: own, list, multiplier } in &self.parts {
            table.insert_products(source, list, &self.multipliers[multiplier.clone()], &mut entries[own.clone()]);
        }
    }

    /// The same on several threads, which leave out the monomials that are new.
    pub fn fill_known(&mut self, source: &Table, table: &Table, entries: &mut [u32]) -> Result<Missing> {
        self.parts.order_by_key(|part| part.entries.start);
        let (mut rest, mut passed) = (entries, 0);
        let (mut shares, mut last_length) = (vec![Vec::new()], 0);
        for part in &self.parts {
            let own;
            (own, rest) = rest[part.entries.start - passed..].split_at_mut(part.entries.len());
            (passed, last_length) = (part.entries.end, last_length + own.len());
            shares.last_mut().expect("there is one").push((part, own));
            if last_length >= SHARED_ENTRIES {
                last_length = 0;
                shares.push(Vec::new());
            }
        }
        let missing = map_items(shares, self.count * ENTRY_COST, &|share| {
            let (mut places, mut monomials) = (Vec::new(), Vec::new());
            for (Part { entries, list, multiplier }, own) in share {
                table.find_products(source, list, &self.multipliers[multiplier.clone()], own, |place, monomial| {
                    places.push(entries.start + place);
                    monomials.extend_from_slice(monomial);
                });
            }
            Ok((places, monomials))
        });
        missing.map(Missing)
    }
}

impl Missing {
    pub fn insert(&self, table: &mut Table, entries: &mut [u32]) {
        for (places, monomials) in &self.0 {
            for (&place, monomial) in places.iter().zip(monomials.chunks_exact(table.packing.words())) {
                entries[place] = table.insert(monomial);
            }
        }
    }
}
