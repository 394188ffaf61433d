//! Critical pairs, thinned by the criteria of Gebauer and Möller.
//! Source: Gebauer and Möller, On an installation of Buchberger's algorithm (1988).
//! Cost: O(p + s²) monomial operations for each new polynomial, with p pairs waiting and s in the basis.

use kernel::Sorting;

use super::layout::Supports;
use super::leads::Leads;
use super::{Outcome, Stop};

pub struct Pair {
    pub polynomials: [u32; 2],
    /// An index in the table of the basis.
    pub lcm: u32,
    mask: u64,
    degree: u128,
}

#[derive(Default)]
pub struct Pairs(Vec<Pair>);

/// A pair with the newest polynomial.
struct Candidate {
    partner: u32,
    /// Where lcm/(the new lead) starts in the list of such words.
    start: usize,
    mask: u64,
}

impl Pairs {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }

    /// Drops those that are known to reduce to zero.
    pub fn drop_below(&mut self, degree: u128) {
        self.0.retain(|pair| pair.degree >= degree);
    }

    pub fn least_degree(&self) -> Option<u128> {
        self.0.iter().map(|pair| pair.degree).min()
    }

    /// Removes those of one degree, and gives them in ascending order of their lcm.
    pub fn take(&mut self, degree: u128, supports: &Supports) -> Vec<Pair> {
        let mut taken: Vec<_> = self.0.extract_if(.., |pair| pair.degree == degree).collect();
        taken.order_by(|a, b| supports.table.packing.compare(supports.table.get(a.lcm), supports.table.get(b.lcm)));
        taken
    }

    /// Takes account of a new polynomial, whose lead is not yet among `leads` and is a multiple of none.
    pub fn update(&mut self, supports: &mut Supports, leads: &Leads, new: u32) -> Outcome<()> {
        let (packing, lead) = (supports.table.packing.clone(), supports.lead(new).to_vec());
        let lead_mask = packing.mask(&lead);
        self.0.retain(|pair| {
            let lcm = || supports.table.get(pair.lcm);
            let has_smaller_lcm = |old: u32| !packing.colon(supports.lead(old), &lead).eq(packing.colon(lcm(), &lead));
            !(lead_mask & !pair.mask == 0
                && packing.divides(&lead, lcm())
                && pair.polynomials.into_iter().all(has_smaller_lcm))
        });
        // A coprime pair needs no reduction, and as the leads are minimal its lcm divides that of no other pair.
        let (mut words, mut minimal) = (Vec::new(), Vec::<Candidate>::new());
        let is_needed = |old: &[u64]| !packing.are_coprime(old, &lead) && !packing.differ_in_position(old, &lead);
        for (partner, old) in leads.iter(&packing).filter(|(_, old)| is_needed(old)) {
            let start = words.len();
            words.extend(packing.colon(old, &lead));
            let candidate = Candidate { partner, start, mask: packing.mask(&words[start..]) };
            let divides = |a: &Candidate, b: &Candidate| {
                a.mask & !b.mask == 0 && packing.divides(&words[a.start..][..lead.len()], &words[b.start..])
            };
            if minimal.iter().any(|other| divides(other, &candidate)) {
                words.truncate(start);
            } else {
                minimal.retain(|other| !divides(&candidate, other));
                minimal.push(candidate);
            }
        }
        for Candidate { partner, start, mask } in minimal {
            let lcm = &mut words[start..][..lead.len()];
            lcm.iter_mut().zip(&lead).for_each(|(word, lead)| *word += lead);
            packing.fill_degrees(lcm).ok_or(Stop::Overflow)?;
            let (mask, degree) = (mask | lead_mask, packing.degree(lcm));
            self.0.push(Pair { polynomials: [partner, new], lcm: supports.table.insert(lcm), mask, degree });
        }
        Ok(())
    }
}
