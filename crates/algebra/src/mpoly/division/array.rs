//! Division by blocks: Johnson's heap orders the pairs of blocks, and an array sums their terms.
//! Source: a variation on Johnson, Sparse polynomial arithmetic (1974).
//! Cost: O(q·g) coefficient operations for q by g terms, a heap step for each pair of blocks, and a scan of each array.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::ops::Range;

use kernel::Result;

use super::Division;
use crate::mpoly::accumulator::Accumulator;
use crate::mpoly::blocks::{Split, Window};
use crate::mpoly::{Coefficients, Sparse};

/// With this many pairs of terms for each term of the dividend, a product has dense methods to choose from.
const CHECKED_PAIRS_PER_TERM: usize = 32;

impl<R: Coefficients> Division<'_, R> {
    /// Whether the division is exact. `None` if a coefficient of the quotient is too long for the accumulator.
    pub(super) fn by_array<A: Accumulator<Element = R::Element>>(
        &mut self,
        accumulator: &A,
        split: &Split,
        negated: &[A::Factor],
    ) -> Result<Option<bool>> {
        (self.quotient, self.bytes) = (Sparse::empty(self.f.layout), 0.0);
        let (ring, f, guards) = (self.ring, self.f, self.f.layout.guards());
        let (dividend, divisor, monomials) = (split.blocks(f), split.blocks(self.g), split.monomials());
        let of_divisor = |terms: Range<usize>| (&divisor.cells[terms.clone()], &negated[terms]);
        // The quotient's cells, factors and blocks; and for each block, its next product with one of the divisor.
        let (mut cells, mut factors, mut blocks) = (Vec::new(), Vec::new(), Vec::<Range<usize>>::new());
        let (mut heap, mut window, mut next) = (BinaryHeap::<(u64, usize, usize)>::new(), Window::default(), 0);
        while let Some(key) = dividend.keys.get(next).copied().max(heap.peek().map(|entry| entry.0)) {
            // Below the divisor's first block the quotient is complete, and what is left is a check.
            if key < divisor.keys[0] && self.quotient.len() * self.g.len() >= CHECKED_PAIRS_PER_TERM * f.len() {
                return Ok(Some(ring.product(&self.quotient, self.g)? == *f));
            }
            window.open(monomials.len(), monomials.len() - 1);
            let mut terms = if dividend.keys.get(next) == Some(&key) { dividend.terms(next) } else { 0..0 };
            next += usize::from(!terms.is_empty());
            window.add_row(0, &dividend.cells[terms.clone()], &f.coefficients[terms.clone()], |_, _| ());
            while let Some(mut entry) = heap.peek_mut().filter(|entry| entry.0 == key) {
                let (_, block, other) = *entry;
                let own = (&cells[blocks[block].clone()], &factors[blocks[block].clone()]);
                window.add_blocks(accumulator, [own, of_divisor(divisor.terms(other))], ring.context)?;
                match divisor.keys.get(other + 1) {
                    Some(lower) => *entry = (key - divisor.keys[other] + lower, block, other + 1),
                    None => drop(PeekMut::pop(entry)),
                }
            }
            let start = cells.len();
            while let Some((cell, sum)) = window.pop() {
                let is_own = !terms.is_empty() && dividend.cells[terms.start] as usize == cell;
                let own = if is_own { terms.next().map(|term| &f.coefficients[term]) } else { None };
                let top = match (accumulator.take(sum), own) {
                    (Some(sum), Some(own)) => ring.base.add(&sum, own),
                    (sum, own) => sum.or_else(|| own.cloned()).unwrap_or_else(|| ring.base.zero()),
                };
                if ring.base.is_zero(&top) {
                    continue;
                }
                if self.extend(&(key + monomials[cell]), &top, guards)?.is_none() {
                    return Ok(Some(false));
                }
                let Some(factor) = accumulator.factor(&self.quotient.coefficients[cells.len()]) else {
                    return Ok(None);
                };
                let (offset, (rest, others)) = (cell as u32 - divisor.cells[0], of_divisor(1..divisor.terms(0).end));
                window.add_row(offset, rest, others, |sum, other| accumulator.add_product(sum, &factor, other));
                cells.push(offset);
                factors.push(factor);
            }
            if let Some(lower) = divisor.keys.get(1).filter(|_| cells.len() > start) {
                heap.push((key - divisor.keys[0] + lower, blocks.len(), 1));
                blocks.push(start..cells.len());
            }
        }
        Ok(Some(true))
    }
}
