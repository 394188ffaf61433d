//! Critical pairs, thinned by the criteria of Gebauer and Möller.
//! Source: Gebauer and Möller, On an installation of Buchberger's algorithm (1988).
//! Cost: O(p + s²) monomial operations for each new polynomial, with p pairs waiting and s in the basis.

use kernel::parallel::{map_indices, map_items};
use kernel::{Context, Sorting};

use super::layout::Supports;
use super::leads::{InUse, Leads};
use super::packing::Packing;
use super::{Outcome, Stop};

/// What it takes to weigh a pair with a new polynomial, in products of words.
const CANDIDATE_COST: usize = 20;
/// Threads test so many waiting pairs at a time.
const SHARED_PAIRS: usize = 256;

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

    /// Takes account of some new polynomials, in ascending order. Each comes with the leads that were in use before it,
    /// and its own is a multiple of none of them.
    pub fn update(
        &mut self,
        supports: &mut Supports,
        leads: &Leads,
        new: &[(u32, InUse)],
        context: &Context,
    ) -> Outcome<()> {
        let packing = supports.table.packing.clone();
        let found = map_indices(new.len(), CANDIDATE_COST * leads.len(), &|index| {
            let (polynomial, before) = &new[index];
            context.poll().map(|()| minimal_pairs(&packing, supports.lead(*polynomial), leads.among(before, &packing)))
        })?;
        for (&(polynomial, _), (minimal, mut words)) in new.iter().zip(found) {
            let lead = supports.lead(polynomial).to_vec();
            for Candidate { partner, start, mask } in minimal {
                let lcm = &mut words[start..][..lead.len()];
                lcm.iter_mut().zip(&lead).for_each(|(word, lead)| *word += lead);
                packing.fill_degrees(lcm).ok_or(Stop::Overflow)?;
                let (mask, degree) = (mask | packing.mask(&lead), packing.degree(lcm));
                self.0.push(Pair { polynomials: [partner, polynomial], lcm: supports.table.insert(lcm), mask, degree });
            }
        }
        let masks: Vec<_> =
            new.iter().map(|&(polynomial, _)| (packing.mask(supports.lead(polynomial)), polynomial)).collect();
        let is_needed = |pair: &Pair| {
            let (lcm, [_, newer]) = (supports.table.get(pair.lcm), pair.polynomials);
            !masks.iter().filter(|(mask, _)| mask & !pair.mask == 0).any(|&(_, polynomial)| {
                let lead = supports.lead(polynomial);
                let has_smaller_lcm = |old: u32| !packing.colon(supports.lead(old), lead).eq(packing.colon(lcm, lead));
                polynomial > newer && packing.divides(lead, lcm) && pair.polynomials.into_iter().all(has_smaller_lcm)
            })
        };
        let verdicts = map_items(self.0.chunks(SHARED_PAIRS).collect(), 2 * SHARED_PAIRS * new.len(), &|pairs| {
            context.poll().map(|()| Vec::from_iter(pairs.iter().map(is_needed)))
        })?;
        let mut verdicts = verdicts.into_iter().flatten();
        self.0.retain(|_| verdicts.next() == Some(true));
        Ok(())
    }
}

/// The pairs of a new lead whose lcm is a multiple of no other's, and their list of words.
fn minimal_pairs<'a>(
    packing: &Packing,
    lead: &[u64],
    others: impl Iterator<Item = (u32, &'a [u64])>,
) -> (Vec<Candidate>, Vec<u64>) {
    // A coprime pair needs no reduction, and as the leads are minimal its lcm divides that of no other pair.
    let (mut words, mut minimal) = (Vec::new(), Vec::<Candidate>::new());
    let is_needed = |old: &[u64]| !packing.are_coprime(old, lead) && !packing.differ_in_position(old, lead);
    for (partner, old) in others.filter(|(_, old)| is_needed(old)) {
        let start = words.len();
        words.extend(packing.colon(old, lead));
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
    (minimal, words)
}
