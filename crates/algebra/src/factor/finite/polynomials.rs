//! What factoring asks of GF(q)\[x\].

use kernel::{Context, Random, Result};
use rug::Integer;

use crate::extension::FiniteField;
use crate::upoly::binary::{BinaryPolynomials, Bits};
use crate::upoly::{Combiner, DenseRing, Univariate};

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

impl<R: FiniteField> FinitePolynomials for DenseRing<R> {
    type Table = Combiner<R::Element>;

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
        self.base.combiner(&rows)
    }

    fn combine(&self, table: &Self::Table, f: &Self::Element, context: &Context) -> Result<Vec<Self::Element>> {
        Ok(table(f.coefficients(), context)?.into_iter().map(|sum| self.polynomial(sum)).collect())
    }
}

impl FinitePolynomials for BinaryPolynomials {
    type Table = Vec<Bits>;

    fn field_size(&self) -> Integer {
        2.into()
    }

    fn x(&self) -> Bits {
        Bits::new(vec![2])
    }

    fn random_polynomial(&self, length: usize, random: &mut Random) -> Bits {
        Bits::new((0..length.div_ceil(64)).map(|_| random.u64(..)).collect()).above(length.wrapping_neg() % 64)
    }

    fn bytes(&self, length: usize) -> usize {
        8 * length.div_ceil(64)
    }

    fn tabulate(&self, rows: Vec<Bits>) -> Vec<Bits> {
        rows
    }

    fn combine(&self, table: &Vec<Bits>, f: &Bits, context: &Context) -> Result<Vec<Bits>> {
        let mut sums = vec![Bits::default(); f.length().div_ceil(table.len())];
        for (index, row) in table.iter().enumerate() {
            context.poll()?;
            let chosen = sums.iter_mut().enumerate().filter(|(block, _)| f.get(block * table.len() + index));
            chosen.for_each(|(_, sum)| sum.add_shifted(row, 0));
        }
        Ok(sums)
    }
}
