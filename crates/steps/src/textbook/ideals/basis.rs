//! What Buchberger's algorithm and F4 share: a growing list, its pairs, and the way to the reduced basis.
//! Source: Buchberger's two criteria (1979); Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, chapter 2.
//! Cost: O(s²) pairs for s polynomials, O(s) tests for each, and a division for each member of the reduced basis.

use std::collections::BTreeSet;

use algebra::ideal::division::Divisor;
use algebra::ideal::monic;
use algebra::ideal::monomial::{self, Exponents, Ranked};

use super::Generators;
use super::division::long_division;
use super::notation::name;
use crate::prelude::*;

pub struct Pair {
    pub members: [usize; 2],
    pub lcm: Exponents,
}

/// How far a Gröbner basis is tidied.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// The generators and all that has joined them.
    Unreduced,
    /// Monic, and no leading monomial divides another.
    Minimal,
    Reduced,
}

pub struct Basis<'a> {
    board: &'a SparseBoard<'a>,
    /// None is zero.
    pub list: Vec<Divisor>,
    pub leads: Vec<Exponents>,
    /// The pairs not yet dealt with, by their lcm and then by their later and their earlier member.
    pending: BTreeSet<(Ranked, usize, usize)>,
    has_criteria: bool,
    /// The place of a constant.
    unit: Option<usize>,
}

impl<'a> Basis<'a> {
    /// Starts from the generators that are not zero.
    pub fn new(board: &'a SparseBoard, generators: &[Sparse], has_criteria: bool, trace: &mut Trace) -> Result<Self> {
        let mut basis =
            Self { board, list: Vec::new(), leads: Vec::new(), pending: BTreeSet::new(), has_criteria, unit: None };
        generators.iter().try_for_each(|f| basis.push(f.clone()))?;
        board.introduce(&basis.list, trace);
        if basis.list.len() < generators.len() {
            note!(trace, "zero-generator-dropped");
        }
        Ok(basis)
    }

    /// Adds a polynomial and its pairs, unless it is zero.
    pub fn push(&mut self, f: Sparse) -> Result<()> {
        let g = Divisor::new(f, self.board.order);
        let Some((lead, _)) = g.lead.clone() else { return Ok(()) };
        self.board.spend(4 * self.list.len(), &Scalar::ONE)?;
        for (earlier, other) in self.leads.iter().enumerate() {
            self.pending.insert((Ranked(monomial::lcm(other, &lead), self.board.order), self.list.len(), earlier));
        }
        self.unit = self.unit.or(g.polynomial.is_constant().then_some(self.list.len()));
        self.list.push(g);
        self.leads.push(lead);
        Ok(())
    }

    /// The lcm of the pair that comes next: the least one. `None` when the list is a Gröbner basis.
    pub fn next_lcm(&self, trace: &mut Trace) -> Option<&[u64]> {
        let (Ranked(lcm, _), ..) = self.pending.first()?;
        if let Some(unit) = self.unit {
            note!(trace, "constant-generates-all", unit = name(unit));
            return None;
        }
        Some(lcm)
    }

    /// Removes the next pair. `None` if a criterion shows that it needs no reduction.
    pub fn take_pair(&mut self, trace: &mut Trace) -> Result<Option<Pair>> {
        let Some((Ranked(lcm, _), j, i)) = self.pending.pop_first() else { return Ok(None) };
        let board = self.board;
        board.spend(1 + self.list.len() / 8, &Scalar::ONE)?;
        if self.has_criteria && monomial::are_coprime(&self.leads[i], &self.leads[j]) {
            let lead = |index: usize| board.monomial(&self.leads[index]);
            step!(trace, "S({}, {})", name(i), name(j);
                "skipped-by-product", i = lead(i), j = lead(j));
            return Ok(None);
        }
        let is_link = |&k: &usize| {
            k != i && k != j && monomial::divides(&self.leads[k], &lcm) && self.is_done(i, k) && self.is_done(j, k)
        };
        if let Some(k) = (0..self.list.len()).filter(|_| self.has_criteria).rfind(is_link) {
            step!(trace, "S({}, {})", name(i), name(j);
                "skipped-by-chain", k = name(k));
            return Ok(None);
        }
        Ok(Some(Pair { members: [i, j], lcm }))
    }

    fn is_done(&self, a: usize, b: usize) -> bool {
        let lcm = Ranked(monomial::lcm(&self.leads[a], &self.leads[b]), self.board.order);
        !self.pending.contains(&(lcm, a.max(b), a.min(b)))
    }

    /// Says what the criteria mean, before they are first used.
    pub fn explain_criteria(&self, trace: &mut Trace) {
        if self.has_criteria && !self.pending.is_empty() {
            note!(trace, "product-criterion");
            note!(trace, "chain-criterion");
        }
    }

    /// The basis at this stage, once the list is a Gröbner basis. Unless unreduced, the largest leading monomial is first.
    pub fn finish(mut self, stage: Stage, trace: &mut Trace) -> Result<Generators> {
        if self.list.is_empty() {
            note!(trace, "zero-ideal-basis");
            return Ok(Vec::new());
        }
        note!(trace, "list-is-basis", names = Hole::joined((0..self.list.len()).map(name), ", "));
        let mut kept = Vec::from_iter(0..self.list.len());
        if stage != Stage::Unreduced {
            kept = self.minimal(trace)?;
            if stage == Stage::Reduced {
                self.reduce(&kept, trace)?;
            }
            kept.order_by(|&a, &b| self.board.order.compare(&self.leads[b], &self.leads[a]));
        }
        Ok(kept.into_iter().map(|index| self.list[index].polynomial.clone()).collect())
    }

    fn reduce(&mut self, kept: &[usize], trace: &mut Trace) -> Result<()> {
        let (board, list) = (self.board, &mut self.list);
        heading!(trace, "reduced-basis");
        let absent = Divisor::new(Sparse::zero(board.ring.variables), board.order);
        (0..list.len()).filter(|index| !kept.contains(index)).for_each(|index| list[index] = absent.clone());
        for &index in kept {
            let old = std::mem::replace(&mut list[index], absent.clone()).polynomial;
            let (quotients, new) = trace.nested(|trace| long_division(board, &old, list, trace))?;
            match new == old {
                true => step!(trace, "{} = {}", name(index), board.show(&new); "already-reduced"),
                false => {
                    step!(trace, "{} → {}", name(index), board.ask(&new); "reduced-by", quotients = used(&quotients))
                }
            }
            list[index] = Divisor::new(new, board.order);
        }
        Ok(())
    }

    /// The places of those whose leading monomials are multiples of no other; of equal ones, the first. They are made monic.
    fn minimal(&mut self, trace: &mut Trace) -> Result<Vec<usize>> {
        heading!(trace, "minimal-basis");
        let leads = &self.leads;
        let outranks = |a: usize, b: usize| monomial::divides(&leads[a], &leads[b]) && (a < b || leads[a] != leads[b]);
        let kept: Vec<_> = (0..leads.len()).filter(|&b| !(0..leads.len()).any(|a| outranks(a, b))).collect();
        for (index, lead) in leads.iter().enumerate() {
            if let Some(&other) = kept.iter().find(|&&other| outranks(other, index)) {
                step!(trace, "{}", name(index); "minimal-basis-drop", divisor = self.board.monomial(&leads[other]), other = name(other), lead = self.board.monomial(lead));
            }
        }
        note!(trace, "minimal-basis-is", is_whole = kept.len() == leads.len());
        for &index in &kept {
            let (board, old) = (self.board, &self.list[index].polynomial);
            let new = monic(&board.ring, old, board.order)?;
            match new == *old {
                true => step!(trace, "{} = {}", name(index), board.show(&new)),
                false => step!(trace, "{} → {}", name(index), board.ask(&new); "made-monic"),
            }
            self.list[index] = Divisor::new(new, board.order);
        }
        Ok(kept)
    }
}

/// The names of the divisors that a division used.
pub fn used(quotients: &[Sparse]) -> Hole {
    Hole::joined((0..quotients.len()).filter(|&index| !quotients[index].is_zero()).map(name), ", ")
}
