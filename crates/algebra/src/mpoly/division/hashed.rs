//! Sparse division, with a window of the remainder at a time in a hash table.
//! Source: schoolbook division; the windows are our own.
//! Cost: O(t + q·g) hash and coefficient operations to divide t terms into q by g, and a heap step a new monomial.

use std::collections::BinaryHeap;

use kernel::Result;
use rustc_hash::FxHashMap;

use super::Division;
use crate::mpoly::Coefficients;
use crate::mpoly::coefficients::Sum;
use crate::mpoly::key::Key;

/// The terms of the dividend that are worked on at once, so that the table stays in the cache.
const WINDOW_TERMS: usize = 1 << 12;

/// What has been subtracted within the current window.
struct Pending<K, E> {
    /// The index of each monomial's sum.
    slots: FxHashMap<K, usize>,
    /// Those of the dividend's terms come first, in order.
    sums: Vec<Sum<E>>,
    /// The monomials that the dividend lacks.
    new_monomials: BinaryHeap<(K, usize)>,
}

impl<K: Key, E> Pending<K, E> {
    #[inline]
    fn at(&mut self, key: K) -> &mut Sum<E> {
        let slot = *self.slots.entry(key).or_insert_with_key(|key| {
            self.new_monomials.push((key.clone(), self.sums.len()));
            self.sums.push(Sum::default());
            self.sums.len() - 1
        });
        &mut self.sums[slot]
    }
}

impl<R: Coefficients> Division<'_, R> {
    /// Whether the division is exact.
    pub(super) fn by_hashing<K: Key>(&mut self, negated: &[R::Element]) -> Result<bool> {
        let (ring, f, guards) = (self.ring, self.f, self.f.layout.guards());
        let (base, divisor, one) = (&ring.base, K::all(self.g), ring.base.one());
        let mut pending = Pending { slots: FxHashMap::default(), sums: Vec::new(), new_monomials: BinaryHeap::new() };
        // Subtracts one term of the quotient times the divisor, from where it stopped down to `floor`.
        let subtract = |pending: &mut Pending<K, _>, (key, next): &mut (K, usize), digit: &_, floor: Option<&K>| {
            while let Some(product) = divisor.get(*next).map(|monomial| monomial.times(key))
                && floor.is_none_or(|floor| product >= *floor)
            {
                pending.at(product).add_product(base, digit, &negated[*next]);
                *next += 1;
            }
        };
        let (mut rows, mut finished, mut start) = (Vec::new(), 0, 0);
        while start < f.len() {
            let end = f.len().min(start + WINDOW_TERMS.max(rows.len() - finished));
            let keys: Vec<_> = (start..end).map(|term| K::read(f.monomial(term))).collect();
            let floor = keys.last().filter(|_| end < f.len());
            pending.slots.clear();
            pending.slots.extend(keys.iter().cloned().zip(0..keys.len()));
            pending.sums.clear();
            pending.sums.resize_with(keys.len(), Sum::default);
            for (row, digit) in rows.iter_mut().zip(&self.quotient.coefficients).skip(finished) {
                ring.context.poll()?;
                subtract(&mut pending, row, digit, floor);
            }
            let mut own = keys.iter().cloned().zip(0..).peekable();
            while let Some((key, slot)) = own
                .next_if(|own| pending.new_monomials.peek().is_none_or(|other| other < own))
                .or_else(|| pending.new_monomials.pop())
            {
                let mut sum = std::mem::take(&mut pending.sums[slot]);
                if slot < keys.len() {
                    sum.add_product(base, &f.coefficients[start + slot], &one);
                }
                let top = sum.total(base);
                if !base.is_zero(&top) {
                    let Some(key) = self.extend(&key, &top, guards)? else { return Ok(false) };
                    let mut row = (key, 1);
                    subtract(&mut pending, &mut row, &self.quotient.coefficients[rows.len()], floor);
                    rows.push(row);
                }
            }
            finished += rows[finished..].iter().take_while(|row| row.1 == divisor.len()).count();
            start = end;
        }
        Ok(true)
    }
}
