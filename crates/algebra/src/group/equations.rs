//! The linear equations of index calculus, modulo the prime order q of the base.
//! Source: Gaussian elimination, a row at a time.
//! Cost: O(B²) field operations for a row and as many residues of memory, for B unknowns.

use kernel::Context;
use rug::Integer;

use crate::integer::{Montgomery, Residues};
use crate::ring::Ring;

pub const MAX_ORDER_BITS: u32 = 128;

type Residue = [u64; 2];

/// In echelon form. A row is the constant, then the coefficients of the wanted logarithm and of each prime's. The
/// last is the pivot, since large primes are rare and fill little.
pub struct Equations {
    field: Montgomery<2>,
    /// At each length, the monic row of that length without its last entry.
    pivots: Vec<Option<Vec<Residue>>>,
    rank: usize,
}

impl Equations {
    /// The primes are numbered from the smallest.
    pub fn new(order: &Integer, primes: usize) -> Self {
        Self { field: Montgomery::new(order), pivots: vec![None; primes + 2], rank: 0 }
    }

    /// Takes in that these powers of primes multiply to target·base^offset, or with no offset to 1. Gives the logarithm
    /// of the target, once a row has no other unknown left.
    pub fn insert(&mut self, powers: &[(usize, i64)], offset: Option<&Integer>, context: &Context) -> Option<Integer> {
        let field = &self.field;
        let mut row = vec![field.zero(); self.pivots.len()];
        if let Some(offset) = offset {
            (row[0], row[1]) = (field.integer(offset), field.small(-1));
        }
        for &(prime, exponent) in powers {
            row[2 + prime] = field.add(&row[2 + prime], &field.small(exponent));
        }
        context.report(|| message!("progress-index-calculus", rank = self.rank, most = self.pivots.len() - 1));
        while let Some(leading) = row.pop().filter(|_| !row.is_empty()) {
            if field.is_zero(&leading) {
                continue;
            }
            if let Some(pivot) = &self.pivots[row.len()] {
                for (entry, term) in row.iter_mut().zip(pivot).filter(|(_, term)| !field.is_zero(term)) {
                    *entry = field.subtract(entry, &field.multiply(term, &leading));
                }
                continue;
            }
            let inverse = field.inverse(&leading)?;
            row.iter_mut().for_each(|entry| *entry = field.multiply(entry, &inverse));
            if let [constant] = row[..] {
                return Some(field.lift(&constant));
            }
            self.rank += 1;
            let length = row.len();
            self.pivots[length] = Some(row);
            break;
        }
        None
    }
}
