//! What factoring asks of GF(q)\[x\].

use rug::Integer;

use crate::algebra::ring::{Combiner, FiniteField};
use crate::algebra::upoly::{Dense, DenseRing, Univariate};
use crate::context::{Context, Random};
use crate::error::Result;

pub trait FinitePolynomials: Univariate {
    /// Polynomials laid out for [`FinitePolynomials::combine`].
    type Table: Send + Sync;

    fn field_size(&self) -> Integer;
    fn x(&self) -> Self::Element;
    fn random_polynomial(&self, length: usize, random: &mut Random) -> Self::Element;
    /// About how much memory a polynomial of this length takes.
    fn bytes(&self, length: usize) -> usize;
    fn tabulate(&self, rows: Vec<Self::Element>) -> Self::Table;
    /// Cuts `f` into blocks of one coefficient a row, and gives each block's linear combination of the rows.
    fn combine(&self, table: &Self::Table, f: &Self::Element, context: &Context) -> Result<Vec<Self::Element>>;
}

pub enum Table<E> {
    Own(Combiner<E>),
    /// The rows' coefficients by degree, so that a combination is a series of dot products.
    Transposed {
        rows: usize,
        entries: Vec<E>,
    },
}

impl<R: FiniteField> FinitePolynomials for DenseRing<R> {
    type Table = Table<R::Element>;

    fn field_size(&self) -> Integer {
        self.base.size()
    }

    fn x(&self) -> Self::Element {
        self.variable()
    }

    fn random_polynomial(&self, length: usize, random: &mut Random) -> Self::Element {
        self.polynomial((0..length).map(|_| self.base.random(random)).collect())
    }

    fn bytes(&self, length: usize) -> usize {
        let words = self.base.characteristic().significant_digits::<u64>() * self.base.degree();
        length * (size_of::<R::Element>() + 8 * (words - 1))
    }

    fn tabulate(&self, rows: Vec<Self::Element>) -> Self::Table {
        if let Some(combiner) = self.base.combiner(&rows) {
            return Table::Own(combiner);
        }
        let length = rows.iter().map(Dense::len).max().unwrap_or(0);
        let mut entries = Vec::with_capacity(length * rows.len());
        for degree in 0..length {
            entries.extend(rows.iter().map(|row| self.coefficient(row, degree)));
        }
        Table::Transposed { rows: rows.len(), entries }
    }

    fn combine(&self, table: &Self::Table, f: &Self::Element, context: &Context) -> Result<Vec<Self::Element>> {
        let sums = match table {
            Table::Own(combiner) => combiner(f.coefficients(), context)?,
            Table::Transposed { rows, entries } => {
                let blocks = f.coefficients().chunks(*rows);
                let mut sums: Vec<_> = blocks.clone().map(|_| Vec::with_capacity(entries.len() / rows)).collect();
                for column in entries.chunks(*rows) {
                    context.poll()?;
                    sums.iter_mut().zip(blocks.clone()).for_each(|(sum, block)| sum.push(self.base.dot(block, column)));
                }
                sums
            }
        };
        Ok(sums.into_iter().map(|sum| self.polynomial(sum)).collect())
    }
}
