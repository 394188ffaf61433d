//! The matrices of F4, without their coefficients.

use std::ops::Range;

use kernel::parallel::{both, map_items};
use kernel::word::small::MAX_DEPTH;

/// A block ends before a tail that is longer than its first by more than one part in this many.
const BLOCK_SLACK: usize = 3;
/// Below this many columns, one pass for several rows saves nothing.
const MIN_BLOCKED_LENGTH: usize = 8;
/// Below this many entries a batch is done before another thread would wake.
const PARALLEL_WEIGHT: usize = 30_000;
/// Threads renumber so many entries at a time.
const SHARED_ENTRIES: usize = 1 << 16;

/// A monomial times a polynomial, whose coefficients it shares.
#[derive(Clone)]
pub struct Multiple {
    pub polynomial: u32,
    pub lead: u32,
    /// Where its other columns are among the entries. Tails that end at the same place are suffixes of one another.
    pub tail: Range<u32>,
}

#[derive(Clone)]
pub struct Reducer {
    pub multiple: Multiple,
    /// How many columns at the end of its tail wait for the rest of its block.
    pub deferred: u32,
    /// For the last reducer of a block, where all of them are among `Matrix::blocked`.
    pub block: Range<u32>,
}

/// The columns that have a reducer come first, and then the others, each kind with its largest monomial first.
#[derive(Default)]
pub struct Matrix {
    pub width: usize,
    /// Monic. The one at place i has its lead in column i.
    pub reducers: Vec<Reducer>,
    pub rows: Vec<Multiple>,
    entries: Vec<u32>,
    blocked: Vec<u32>,
    /// The entries of all rows and reducers, shared or not.
    pub weight: usize,
}

impl Matrix {
    pub fn empty(width: usize) -> Self {
        Self { width, ..Self::default() }
    }

    /// `ranks` gives the column of each monomial. Those of the reducers' leads are the first, each once.
    pub fn new(
        ranks: &[u32],
        reducers: Vec<Multiple>,
        mut rows: Vec<Multiple>,
        (mut entries, used): (Vec<u32>, usize),
        weight: usize,
    ) -> Self {
        rows.iter_mut().for_each(|row| row.lead = ranks[row.lead as usize]);
        let mut matrix = Self { width: ranks.len(), rows, weight, ..Self::default() };
        let renumber = |columns: &mut [u32]| {
            columns.iter_mut().for_each(|column| *column = ranks.get(*column as usize).copied().unwrap_or(0));
            Ok(())
        };
        let mut renumber_all =
            || drop(map_items(entries[..used].chunks_mut(SHARED_ENTRIES).collect(), SHARED_ENTRIES, &renumber));
        both(used, &mut || matrix.arrange(&reducers, ranks), &mut renumber_all);
        Self { entries, ..matrix }
    }

    fn arrange(&mut self, reducers: &[Multiple], ranks: &[u32]) {
        let reducer = |multiple: &Multiple| Reducer {
            multiple: Multiple { lead: ranks[multiple.lead as usize], ..multiple.clone() },
            deferred: 0,
            block: 0..0,
        };
        self.reducers = reducers.first().map_or_else(Vec::new, |any| vec![reducer(any); reducers.len()]);
        for reducer in reducers.iter().map(reducer) {
            let place = reducer.multiple.lead as usize;
            self.reducers[place] = reducer;
        }
        self.block();
    }

    /// Groups reducers whose tails end alike. The common suffix follows all their leads, so it can wait for the last.
    fn block(&mut self) {
        let multiples = self.reducers.iter().map(|reducer| &reducer.multiple);
        let long = multiples.filter(|multiple| multiple.tail.len() >= MIN_BLOCKED_LENGTH);
        let mut tails: Vec<_> = long.map(|multiple| (multiple.tail.end, multiple.tail.len(), multiple.lead)).collect();
        tails.sort_unstable();
        let mut rest = &tails[..];
        while let Some(&(end, common, _)) = rest.first() {
            let fits = |tail: &&(u32, usize, u32)| tail.0 == end && tail.1 <= common + common / BLOCK_SLACK;
            let members;
            (members, rest) = rest.split_at(rest.iter().take(MAX_DEPTH).take_while(fits).count());
            if let Some(last) = members.iter().map(|member| member.2).max().filter(|_| members.len() > 1) {
                let start = self.blocked.len() as u32;
                self.blocked.extend(members.iter().map(|member| member.2));
                members.iter().for_each(|member| self.reducers[member.2 as usize].deferred = common as u32);
                self.reducers[last as usize].block = start..self.blocked.len() as u32;
            }
        }
    }

    #[inline]
    pub fn tail(&self, multiple: &Multiple) -> &[u32] {
        &self.entries[multiple.tail.start as usize..multiple.tail.end as usize]
    }

    /// The reducers of the block that this one ends.
    #[inline]
    pub fn block_of(&self, reducer: &Reducer) -> &[u32] {
        &self.blocked[reducer.block.start as usize..reducer.block.end as usize]
    }

    /// Whether threads gain by sharing its rows.
    pub fn is_shared(&self) -> bool {
        self.weight >= PARALLEL_WEIGHT
    }

    pub fn into_entries(self) -> Vec<u32> {
        self.entries
    }

    /// A copy to keep, without the spare entries.
    pub fn trimmed(&self) -> Self {
        let multiples = self.reducers.iter().map(|reducer| &reducer.multiple).chain(&self.rows);
        let entries = self.entries[..multiples.map(|multiple| multiple.tail.end).max().unwrap_or(0) as usize].to_vec();
        Self {
            reducers: self.reducers.clone(),
            rows: self.rows.clone(),
            entries,
            blocked: self.blocked.clone(),
            ..*self
        }
    }

    /// The cost of building and reducing it, in entries built.
    pub fn work(&self) -> usize {
        /// Reducing this many rows costs about as much as building the matrix.
        const ROWS_PER_BUILD: usize = 32;
        self.weight.saturating_mul(ROWS_PER_BUILD + self.rows.len()) / ROWS_PER_BUILD
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.entries[..]) + size_of_val(&self.reducers[..]) + size_of_val(&self.rows[..])
    }
}
