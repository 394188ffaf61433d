//! The leading monomials of a minimal basis, laid out for the search for a divisor.
//! Source: a bit-sliced variation on the divisibility masks of Bachmann and Schönemann (1998).
//! Cost: O(n·⌈s/64⌉) word operations for s monomials in n variables, and a full test of each that the masks let by.

use kernel::Sorting;

use super::layout::Supports;
use super::packing::Packing;

const BLOCK: usize = u64::BITS as usize;

/// No lead that is in use divides another.
#[derive(Default)]
pub struct Leads {
    /// Every polynomial that was inserted, and its lead.
    polynomials: Vec<u32>,
    monomials: Vec<u64>,
    blocks: Vec<Block>,
}

/// Sets of the leads in one run of `BLOCK`.
struct Block {
    in_use: u64,
    /// For each bit of `Packing::divmask`, those that have it.
    having: [u64; BLOCK],
}

/// The leads that were in use at some time.
pub struct InUse(Vec<u64>);

impl InUse {
    fn places(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(index, &set)| bits(set).map(move |bit| index * BLOCK + bit))
    }
}

fn bits(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (set != 0).then_some(set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        bit
    })
}

impl Leads {
    /// Those of some polynomials, ascending, less the ones that are multiples of others.
    pub fn minimal(supports: &Supports, mut polynomials: Vec<u32>) -> Self {
        let packing = &supports.table.packing;
        polynomials.order_by(|&a, &b| packing.compare(supports.lead(a), supports.lead(b)));
        let mut leads = Self::default();
        for polynomial in polynomials {
            if leads.divisor(packing, supports.lead(polynomial)).is_none() {
                leads.insert(packing, polynomial, supports.lead(polynomial));
            }
        }
        leads
    }

    /// How many were ever inserted.
    pub fn len(&self) -> usize {
        self.polynomials.len()
    }

    pub fn in_use(&self) -> InUse {
        InUse(self.blocks.iter().map(|block| block.in_use).collect())
    }

    /// Oldest first.
    pub fn polynomials(&self) -> Vec<u32> {
        self.in_use().places().map(|place| self.polynomials[place]).collect()
    }

    pub fn among(&self, set: &InUse, packing: &Packing) -> impl Iterator<Item = (u32, &[u64])> {
        let words = packing.words();
        set.places().map(move |place| (self.polynomials[place], &self.monomials[place * words..][..words]))
    }

    /// Adds a lead that no other divides, and drops its multiples.
    pub fn insert(&mut self, packing: &Packing, polynomial: u32, lead: &[u64]) {
        let divmask = packing.divmask(lead);
        for (block, monomials) in self.blocks.iter_mut().zip(self.monomials.chunks(BLOCK * lead.len())) {
            for place in bits(bits(divmask).fold(block.in_use, |set, position| set & block.having[position])) {
                block.in_use &= !(u64::from(packing.divides(lead, &monomials[place * lead.len()..])) << place);
            }
        }
        let (index, bit) = (self.polynomials.len() / BLOCK, 1 << (self.polynomials.len() % BLOCK));
        self.blocks.resize_with(index + 1, || Block { in_use: 0, having: [0; BLOCK] });
        self.blocks[index].in_use |= bit;
        bits(divmask).for_each(|position| self.blocks[index].having[position] |= bit);
        self.polynomials.push(polynomial);
        self.monomials.extend_from_slice(lead);
    }

    /// The oldest polynomial whose lead divides a monomial.
    #[inline]
    pub fn divisor(&self, packing: &Packing, monomial: &[u64]) -> Option<u32> {
        let excluded = packing.excluded_bits(packing.divmask(monomial));
        self.blocks.iter().enumerate().filter(|(_, block)| block.in_use != 0).find_map(|(index, block)| {
            let candidates = bits(excluded).fold(block.in_use, |set, position| set & !block.having[position]);
            let divides =
                |place: &usize| packing.divides(&self.monomials[place * monomial.len()..][..monomial.len()], monomial);
            bits(candidates).map(|bit| index * BLOCK + bit).find(divides).map(|place| self.polynomials[place])
        })
    }
}
