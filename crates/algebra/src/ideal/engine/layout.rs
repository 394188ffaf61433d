//! Polynomials that share their monomials.
//! Source: our own; the rows are grouped by union–find.
//! Cost: nearly linear in the entries and the columns of the rows.
//!
//! The rows of a reduced echelon form have nearly the same tail: the columns without a pivot. Each is kept as its lead
//! and a suffix of one common list. A multiple of that list is then worked out once for all of them, and their
//! multiples can be subtracted in one pass.

use kernel::parallel::map_items;

use super::arithmetic::Arithmetic;
use super::dense_rows::{Row, Rows};
use super::shape::{Coefficients, Shape};
use super::table::Table;
use super::{Outcome, Stop};

/// A shorter tail gains nothing from being shared.
const MIN_SHARED_LENGTH: usize = 8;
/// A tail is padded with zeros to at most this many halves of its length, which admits dense rows over GF(2).
const MAX_PADDED_HALVES: usize = 5;

/// A lead, and the last `length` monomials of a list.
#[derive(Clone, Copy)]
pub struct Outline {
    pub lead: u32,
    pub list: u32,
    pub length: u32,
}

/// Monomials here are columns of a matrix, or indices in a table. Lists are in descending order.
#[derive(Clone, Default)]
pub struct Layout {
    pub lists: Vec<Vec<u32>>,
    pub outlines: Vec<Outline>,
}

impl Layout {
    /// Each polynomial with a list of its own.
    pub fn separate<'a>(supports: impl Iterator<Item = &'a Vec<u32>>) -> Self {
        let mut layout = Self::default();
        supports.for_each(|support| layout.push(support));
        layout
    }

    fn push(&mut self, support: &[u32]) {
        self.outlines.push(Outline {
            lead: support[0],
            list: self.lists.len() as u32,
            length: support.len() as u32 - 1,
        });
        self.lists.push(support[1..].to_vec());
    }

    /// Gives a common list to the rows that are linked by the columns of their tails.
    pub fn shared(rows: &[&[u32]], width: usize) -> Self {
        let is_long = |row: &[u32]| row.len() > MIN_SHARED_LENGTH;
        let mut sets = UnionFind((0..rows.len()).collect());
        let mut owners = vec![None; width];
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| is_long(row)) {
            let mut last = index;
            for &column in &row[1..] {
                let owner = *owners[column as usize].get_or_insert(index as u32) as usize;
                if std::mem::replace(&mut last, owner) != owner {
                    sets.join(owner, index);
                }
            }
        }
        let mut layout = Self { lists: vec![Vec::new(); rows.len()], outlines: Vec::new() };
        for (column, owner) in owners.into_iter().enumerate() {
            owner.into_iter().for_each(|owner| layout.lists[sets.root(owner as usize)].push(column as u32));
        }
        for (index, row) in rows.iter().enumerate() {
            let list = sets.root(index);
            let common = &layout.lists[list];
            let length = row.get(1).map_or(0, |first| common.len() - common.partition_point(|c| c < first));
            if is_long(row) && 2 * length <= MAX_PADDED_HALVES * row.len() {
                layout.outlines.push(Outline { lead: row[0], list: list as u32, length: length as u32 });
            } else {
                layout.push(row);
            }
        }
        layout
    }

    #[inline]
    pub fn tail(&self, outline: Outline) -> &[u32] {
        let list = &self.lists[outline.list as usize];
        &list[list.len() - outline.length as usize..]
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.outlines[..])
            + self.lists.iter().map(|list| size_of::<Vec<u32>>() + 4 * list.len()).sum::<usize>()
    }

    /// The coefficients of rows on these outlines. Unlucky if the rows do not fit them.
    pub fn fill<A: Arithmetic>(&self, rows: Rows<A>) -> Outcome<Coefficients<A::Element>> {
        let fill = |(row, &outline): (Row<A::Element>, &Outline)| {
            let tail = self.tail(outline);
            if row.columns[0] == outline.lead && row.columns[1..] == *tail {
                return Some(row.coefficients);
            }
            let mut terms = row.columns.into_iter().zip(row.coefficients).peekable();
            let mut padded = Vec::with_capacity(tail.len() + 1);
            padded.push(terms.next_if(|term| term.0 == outline.lead)?.1);
            padded.extend(
                tail.iter().map(|&column| terms.next_if(|term| term.0 == column).map_or(A::ZERO, |term| term.1)),
            );
            terms.next().is_none().then_some(padded)
        };
        if rows.len() != self.outlines.len() {
            return Err(Stop::Unlucky);
        }
        let cost = rows.first().map_or(0, |row| size_of_val(&row.coefficients[..]));
        let filled = map_items(rows.into_iter().zip(&self.outlines).collect(), cost, &|pair| Ok(fill(pair)))?;
        filled.into_iter().collect::<Option<_>>().ok_or(Stop::Unlucky)
    }

    /// Gives every monomial a new number.
    pub fn renumber(&mut self, mut number: impl FnMut(u32) -> u32) {
        let leads = self.outlines.iter_mut().map(|outline| &mut outline.lead);
        self.lists.iter_mut().flatten().chain(leads).for_each(|monomial| *monomial = number(*monomial));
    }

    pub fn append(&mut self, other: Self) {
        let shift = self.lists.len() as u32;
        self.outlines
            .extend(other.outlines.into_iter().map(|outline| Outline { list: outline.list + shift, ..outline }));
        self.lists.extend(other.lists);
    }

    pub fn supports(&self) -> Vec<Vec<u32>> {
        self.outlines.iter().map(|&outline| [&[outline.lead], self.tail(outline)].concat()).collect()
    }
}

/// Disjoint sets of rows.
struct UnionFind(Vec<usize>);

impl UnionFind {
    fn root(&mut self, mut row: usize) -> usize {
        while self.0[row] != row {
            self.0[row] = self.0[self.0[row]];
            row = self.0[row];
        }
        row
    }

    fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b)] = a.min(b);
    }
}

/// The polynomials that a matrix can be built from, without their coefficients.
pub struct Supports {
    pub table: Table,
    pub layout: Layout,
}

impl Supports {
    /// None of the polynomials is zero.
    pub fn new(shape: &Shape) -> Self {
        Self { table: shape.table.clone(), layout: Layout::separate(shape.supports.iter()) }
    }

    pub fn len(&self) -> u32 {
        self.layout.outlines.len() as u32
    }

    #[inline]
    pub fn lead(&self, polynomial: u32) -> &[u64] {
        self.table.get(self.layout.outlines[polynomial as usize].lead)
    }
}
