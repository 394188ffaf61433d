//! Collecting relations, and turning them into a congruence of squares.

use std::collections::hash_map::Entry;

use rug::Integer;
use rustc_hash::FxHashMap;

use super::base::Base;
use super::dependencies::dependencies;
use crate::context::Context;
use crate::error::Result;

/// root² ≡ ±large·∏ primes (mod n).
pub struct Relation {
    pub root: Integer,
    /// Indices in the base, with repeats.
    pub factors: Vec<u32>,
    pub is_negative: bool,
    /// A factor beyond the base, or 1.
    pub large: u64,
}

#[derive(Default)]
pub struct Relations {
    /// In these the large factor is squared.
    complete: Vec<Relation>,
    /// The first relation with each large factor, which completes every later one.
    partial: FxHashMap<u64, Relation>,
}

impl Relations {
    pub fn len(&self) -> usize {
        self.complete.len()
    }

    pub fn insert(&mut self, mut relation: Relation) {
        if relation.large == 1 {
            return self.complete.push(relation);
        }
        match self.partial.entry(relation.large) {
            Entry::Vacant(entry) => {
                relation.factors.shrink_to_fit();
                entry.insert(relation);
            }
            Entry::Occupied(entry) if entry.get().root != relation.root => {
                let partner = entry.get();
                relation.root *= &partner.root;
                relation.factors.extend(&partner.factors);
                relation.is_negative ^= partner.is_negative;
                self.complete.push(relation);
            }
            Entry::Occupied(_) => {}
        }
    }

    /// `None` if every square that the relations make is trivial.
    pub fn split(&self, n: &Integer, base: &Base, context: &Context) -> Result<Option<Integer>> {
        let sign_column = base.primes.len() as u32;
        let rows = self.complete.iter().map(|relation| {
            let mut factors = relation.factors.clone();
            factors.sort_unstable();
            let odd = factors.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1).map(|run| run[0]);
            odd.chain(relation.is_negative.then_some(sign_column)).collect()
        });
        let memberships = dependencies(rows.collect(), base.primes.len() + 1, context)?;
        for bit in 0..u64::BITS {
            context.poll()?;
            let (mut left, mut right) = (Integer::from(1), Integer::from(1));
            let mut is_unpaired = vec![false; base.primes.len()];
            for (relation, _) in self.complete.iter().zip(&memberships).filter(|(_, mask)| *mask >> bit & 1 == 1) {
                left = left * &relation.root % n;
                right *= relation.large;
                for index in relation.factors.iter().map(|&index| index as usize) {
                    if is_unpaired[index] {
                        right *= base.primes[index];
                    }
                    is_unpaired[index] ^= true;
                }
                right %= n;
            }
            // A large factor that divides n makes both sides vanish modulo it, which splits n too.
            let divisor = (left - right).gcd(n);
            if divisor != 1 && divisor != *n {
                return Ok(Some(divisor));
            }
        }
        Ok(None)
    }
}
