//! Monomials stored once each, and known by their index.
//! Source: linear probing; Knuth, TAOCP 3, §6.4.
//! Cost: expected O(w) word operations for a look-up of a monomial of w words.

use std::sync::Arc;

use kernel::parallel::{PARALLEL_WORK, both, threads_for};

use super::packing::Packing;

const VACANT: u32 = u32::MAX;
/// Slots for each monomial, at least. Nearly every look-up is a hit, and a collision costs a missed branch.
const SLOTS_PER_MONOMIAL: usize = 4;
const FIRST_SLOTS: usize = 64;
/// For each monomial, in products of words.
const SORTING_COST: usize = 40;

/// A hash table with open addressing.
#[derive(Clone)]
pub struct Table {
    pub packing: Arc<Packing>,
    words: usize,
    length: usize,
    monomials: Vec<u64>,
    slots: Vec<u32>,
    /// Whether some product did not fit its fields.
    pub has_overflowed: bool,
}

#[inline(always)]
fn hash(monomial: &[u64]) -> usize {
    monomial.iter().fold(0x243F_6A88_85A3_08D3_u64, |state, word| {
        let product = u128::from(state ^ word) * 0x9E37_79B9_7F4A_7C15;
        (product >> 64) as u64 ^ product as u64
    }) as usize
}

impl Table {
    pub fn new(packing: Arc<Packing>) -> Self {
        let words = packing.words();
        Self {
            packing,
            words,
            length: 0,
            monomials: Vec::new(),
            slots: vec![VACANT; FIRST_SLOTS],
            has_overflowed: false,
        }
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.monomials[..]) + size_of_val(&self.slots[..])
    }

    #[inline(always)]
    pub fn get(&self, index: u32) -> &[u64] {
        &self.monomials[index as usize * self.words..][..self.words]
    }

    #[inline(always)]
    pub fn insert(&mut self, monomial: &[u64]) -> u32 {
        self.find(monomial).unwrap_or_else(|slot| self.append(monomial, slot))
    }

    /// Its index, or else the slot for it.
    #[inline(always)]
    fn find(&self, monomial: &[u64]) -> Result<u32, usize> {
        let (words, last) = (monomial.len(), self.slots.len() - 1);
        let mut slot = hash(monomial) & last;
        loop {
            let index = self.slots[slot];
            if index == VACANT {
                return Err(slot);
            }
            if self.monomials[index as usize * words..][..words].iter().zip(monomial).all(|(a, b)| a == b) {
                return Ok(index);
            }
            slot = (slot + 1) & last;
        }
    }

    #[inline(never)]
    fn append(&mut self, monomial: &[u64], slot: usize) -> u32 {
        self.has_overflowed |= self.packing.has_overflowed(monomial);
        self.monomials.extend_from_slice(monomial);
        self.slots[slot] = self.length as u32;
        self.length += 1;
        if self.length * SLOTS_PER_MONOMIAL > self.slots.len() {
            self.slots = vec![VACANT; self.slots.len() * 2];
            let last = self.slots.len() - 1;
            for (index, monomial) in self.monomials.chunks_exact(self.words).enumerate() {
                let mut slot = hash(monomial) & last;
                while self.slots[slot] != VACANT {
                    slot = (slot + 1) & last;
                }
                self.slots[slot] = index as u32;
            }
        }
        self.length as u32 - 1
    }

    /// Fills `products` with the indices of `multiplier` times the first monomials of a list from `source`.
    pub fn insert_products(&mut self, source: &Self, list: &[u32], multiplier: &[u64], products: &mut [u32]) {
        source.map_products(
            list,
            multiplier,
            products,
            #[inline(always)]
            |_, product| self.insert(product),
        );
    }

    /// The same without a change, so that threads can share the table. `missing` is told of those that it lacks.
    pub fn find_products(
        &self,
        source: &Self,
        list: &[u32],
        multiplier: &[u64],
        products: &mut [u32],
        mut missing: impl FnMut(usize, &[u64]),
    ) {
        source.map_products(
            list,
            multiplier,
            products,
            #[inline(always)]
            |place, product| self.find(product).inspect_err(|_| missing(place, product)).unwrap_or(VACANT),
        );
    }

    #[inline(always)]
    fn map_products(
        &self,
        list: &[u32],
        multiplier: &[u64],
        results: &mut [u32],
        map: impl FnMut(usize, &[u64]) -> u32,
    ) {
        // A length that is known when compiling keeps the product in registers.
        match self.words {
            1 => self.map_products_through(&mut [0; 1], list, multiplier, results, map),
            2 => self.map_products_through(&mut [0; 2], list, multiplier, results, map),
            3 => self.map_products_through(&mut [0; 3], list, multiplier, results, map),
            words => self.map_products_through(&mut vec![0; words], list, multiplier, results, map),
        }
    }

    #[inline(always)]
    fn map_products_through(
        &self,
        product: &mut [u64],
        list: &[u32],
        multiplier: &[u64],
        results: &mut [u32],
        mut map: impl FnMut(usize, &[u64]) -> u32,
    ) {
        let words = product.len();
        let multiplier = &multiplier[..words];
        for (place, (result, &factor)) in results.iter_mut().zip(list).enumerate() {
            let monomial = &self.monomials[factor as usize * words..][..words];
            for word in 0..words {
                product[word] = monomial[word] + multiplier[word];
            }
            *result = map(place, product);
        }
    }

    /// Every index, largest monomial first.
    pub fn descending(&self) -> Vec<u32> {
        let prefix = |index: u32| {
            let mut key = self.packing.key(self.get(index));
            [key.next().unwrap_or(0), key.next().unwrap_or(0)]
        };
        let mut keyed: Vec<_> = (0..self.length as u32).map(|index| (prefix(index), index)).collect();
        let compare = |a: &([u64; 2], u32), b: &([u64; 2], u32)| {
            b.0.cmp(&a.0).then_with(|| self.packing.compare(self.get(b.1), self.get(a.1)))
        };
        if threads_for(self.length * SORTING_COST) > 1 {
            let (larger, _, smaller) = keyed.select_nth_unstable_by(self.length / 2, compare);
            both(PARALLEL_WORK, &mut || larger.sort_unstable_by(compare), &mut || smaller.sort_unstable_by(compare));
        } else {
            keyed.sort_unstable_by(compare);
        }
        keyed.into_iter().map(|(_, index)| index).collect()
    }
}

/// The place of each index in a list of them all.
pub fn ranks(order: &[u32]) -> Vec<u32> {
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &index)| ranks[index as usize] = rank as u32);
    ranks
}
