//! The multiples that a matrix is to hold, and where their entries go. It reads no column, so it can run while
//! earlier entries are filled.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::layout::{Layout, Supports};
use super::matrix::Multiple;
use super::table::Table;
use super::wave::Wave;

/// Entries are counted in 32 bits.
pub const MOST_ENTRIES: usize = i32::MAX as usize;

pub struct Plan<'a> {
    pub supports: &'a Supports,
    pub reducers: Vec<Multiple>,
    pub rows: Vec<Multiple>,
    /// How many entries have been given out, gaps included.
    pub used: usize,
    multiplier: Vec<u64>,
    multipliers: Table,
    /// For a list and a multiplier, the entries that hold the suffix of their product. There is room before them
    /// for the rest.
    products: FxHashMap<(u32, u32), Range<u32>>,
    pub waiting: Wave<'a>,
    pub weight: usize,
}

impl<'a> Plan<'a> {
    pub fn new(supports: &'a Supports) -> Self {
        let (reducers, rows, multiplier, products, waiting) = Default::default();
        let multipliers = Table::new(supports.table.packing.clone());
        Self { supports, reducers, rows, used: 0, multiplier, multipliers, products, waiting, weight: 0 }
    }

    /// Whether it is time to look the products up.
    pub fn is_full(&self) -> bool {
        self.waiting.is_full() || self.used >= MOST_ENTRIES
    }

    /// Adds the multiple of a polynomial that has this leading monomial, which has this index.
    pub fn add(&mut self, polynomial: u32, lead: &[u64], index: u32, is_reducer: bool) {
        self.multiplier.clear();
        self.multiplier.extend(lead.iter().zip(self.supports.lead(polynomial)).map(|(a, b)| a - b));
        let multiple = Multiple { polynomial, lead: index, tail: self.tail(polynomial) };
        self.weight += 1 + multiple.tail.len();
        if is_reducer { &mut self.reducers } else { &mut self.rows }.push(multiple);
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
            self.waiting.push(
                start as usize..known.start as usize,
                self.supports.layout.tail(outline),
                &self.multiplier,
            );
            known.start = start;
        }
        start..known.end
    }
}
