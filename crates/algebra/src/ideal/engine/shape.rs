//! Lists of polynomials with their monomials apart from their coefficients, so that many primes can share them.

use std::sync::Arc;

use kernel::parallel::map_items;
use kernel::{Context, Result, Sorting};

use super::packing::{BlockOrder, Packing};
use super::table::{Table, ranks};
use super::{Outcome, Stop};
use crate::domain::Scalar;
use crate::ideal::{PolynomialRing, monomial};
use crate::mpoly::Sparse;

/// Putting a term in its place, in products of words.
const TERM_COST: usize = 30;

/// For each polynomial, the coefficients of its support.
pub type Coefficients<E> = Vec<Vec<E>>;

/// Polynomials, as their monomials and their coefficients.
pub type Shaped<E> = (Shape, Coefficients<E>);

pub struct Shape {
    pub table: Table,
    /// For each polynomial its monomials, largest first.
    pub supports: Vec<Vec<u32>>,
}

impl Shape {
    pub fn new(packing: Arc<Packing>) -> Self {
        Self { table: Table::new(packing), supports: Vec::new() }
    }

    /// Brings polynomials into an order, with `bits` for each exponent.
    pub fn pack<'a>(
        polynomials: &[&'a Sparse],
        order: BlockOrder,
        bits: u32,
        context: &Context,
    ) -> Outcome<(Self, Coefficients<&'a Scalar>)> {
        let mut shape = Self::new(Arc::new(Packing::new(order, bits)));
        let degree = |exponents: &[u64]| monomial::degree(&exponents[..order.unknowns()]);
        for f in polynomials {
            let top = if order.homogenized { f.terms().map(|term| degree(&term.0)).max() } else { None };
            let mut support = Vec::with_capacity(f.len());
            for (mut exponents, _) in f.terms() {
                context.poll()?;
                exponents.extend(top.map(|top| u64::try_from(top - degree(&exponents)).unwrap_or(u64::MAX)));
                let monomial = shape.table.packing.pack(&exponents).ok_or(Stop::Overflow)?;
                support.push(shape.table.insert(&monomial));
            }
            shape.supports.push(support);
        }
        let descending = shape.table.descending();
        let ranks = ranks(&descending);
        let sort = |(support, f): (&mut Vec<u32>, &&'a Sparse)| {
            let mut keys: Vec<u64> =
                support.iter().zip(0..).map(|(&index, term)| u64::from(ranks[index as usize]) << 32 | term).collect();
            keys.sort_unstable();
            *support = keys.iter().map(|&key| descending[(key >> 32) as usize]).collect();
            keys.iter().map(|&key| &f.coefficients()[key as u32 as usize]).collect()
        };
        let coefficients = shape.supports.iter_mut().zip(polynomials).map(sort).collect();
        Ok((shape, coefficients))
    }

    pub fn unpack(&self, ring: &PolynomialRing, coefficients: Coefficients<Scalar>) -> Result<Vec<Sparse>> {
        // Sorting and packing all the monomials once leaves only indices to sort for each polynomial.
        let exponents = |index: u32| self.table.packing.exponents(self.table.get(index))[..ring.variables].to_vec();
        let mut monomials: Vec<_> = (0..self.table.len() as u32).map(|index| (exponents(index), index)).collect();
        monomials.order_by(|a, b| b.cmp(a));
        let (monomials, descending): (Vec<_>, Vec<_>) = monomials.into_iter().unzip();
        let all = ring.polynomial(monomials.into_iter().map(|exponents| (exponents, Scalar::ONE)));
        let places = ranks(&descending);
        let unpack = |(support, mut coefficients): (&Vec<u32>, Vec<Scalar>)| {
            ring.context.poll()?;
            let key = |(&index, term): (&u32, u64)| u64::from(places[index as usize]) << 32 | term;
            let mut keys: Vec<_> = support.iter().zip(0..).map(key).collect();
            keys.sort_unstable();
            let mut take = |key: u64| std::mem::replace(&mut coefficients[key as u32 as usize], Scalar::ZERO);
            Ok(all.selection(keys.into_iter().map(|key| ((key >> 32) as usize, take(key)))))
        };
        let cost = TERM_COST * self.supports.iter().map(Vec::len).sum::<usize>() / self.supports.len().max(1);
        map_items(self.supports.iter().zip(coefficients).collect(), cost, &unpack)
    }

    /// Whether both have the same monomials in each polynomial.
    pub fn matches(&self, other: &Self) -> bool {
        let same = |(a, b): (&Vec<u32>, &Vec<u32>)| {
            a.len() == b.len() && a.iter().zip(b).all(|(&a, &b)| self.table.get(a) == other.table.get(b))
        };
        self.supports.len() == other.supports.len() && self.supports.iter().zip(&other.supports).all(same)
    }
}
