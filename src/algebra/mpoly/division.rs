//! Exact quotients.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::coefficients::Sum;
use super::key::Key;
use super::{Coefficients, Sparse, SparseRing};
use crate::algebra::ring::Ring;
use crate::algebra::upoly::DenseRing;
use crate::error::Result;

/// The terms of the dividend that are worked on at once, so that the table stays in the cache.
const WINDOW_TERMS: usize = 1 << 11;
/// From this many terms in the divisor, a dense division in one variable is the faster.
const DENSE_TERMS: usize = 32;
/// A quotient's size is projected each time that it has grown by this many terms.
const TERMS_PER_PROJECTION: usize = 1 << 12;

type Quotient<E> = Result<Option<Sparse<E>>>;

/// The part of the remainder that lies in the current window.
struct Pending<K, E> {
    sums: FxHashMap<K, Sum<E>>,
    order: BinaryHeap<K>,
}

impl<K: Key, E> Pending<K, E> {
    #[inline]
    fn at(&mut self, key: K) -> &mut Sum<E> {
        self.sums.entry(key).or_insert_with_key(|key| {
            self.order.push(key.clone());
            Sum::default()
        })
    }

    fn pop(&mut self) -> Option<(K, Sum<E>)> {
        self.sums.remove_entry(&self.order.pop()?)
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// `None` unless `g` divides `f`. Where the leading coefficient of `g` is a zero divisor, a
    /// quotient may exist and not be found.
    pub fn exact_quotient(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Quotient<R::Element> {
        if g.is_zero() || f.is_zero() {
            return Ok((!g.is_zero()).then(|| self.zero()));
        }
        let (f_degrees, g_degrees) = (f.degrees(), g.degrees());
        let room = f_degrees.iter().zip(&g_degrees).map(|(a, b)| a.checked_sub(*b));
        let Some(room) = room.collect::<Option<Vec<_>>>() else { return Ok(None) };
        if let [variable] = f.occurring()[..]
            && g.len() >= DENSE_TERMS
            && g_degrees[variable] / 4 < g.len() as u64
            && f_degrees[variable] / 4 < f.len() as u64
        {
            let (f, g) = (self.dense(f, variable)?, self.dense(g, variable)?);
            return Ok(DenseRing::new(self.base.clone()).divide_exact(&f, &g).map(|q| self.sparse(q, variable)));
        }
        let g = &*g.repacked(f.layout);
        let mut limit = Vec::new();
        f.layout.pack(room.into_iter().enumerate(), &mut limit);
        match f.layout.words() {
            1 => self.divide::<u64>(f, g, Key::read(&limit)),
            2 => self.divide::<(u64, u64)>(f, g, Key::read(&limit)),
            _ => self.divide(f, g, limit),
        }
    }

    /// Every monomial of the quotient divides `limit`.
    fn divide<K: Key>(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>, limit: K) -> Quotient<R::Element> {
        let (base, guards) = (&self.base, f.layout.guards());
        let divisor = K::all(g);
        let negated: Vec<_> = g.coefficients.iter().map(|coefficient| base.negate(coefficient)).collect();
        let (one, inverse) = (base.one(), base.inverse(&g.coefficients[0]));
        let mut pending = Pending { sums: FxHashMap::default(), order: BinaryHeap::new() };
        // Subtracts one term of the quotient times the divisor, from where it stopped down to `floor`.
        let subtract = |pending: &mut Pending<K, _>, (key, next): &mut (K, usize), digit: &_, floor: Option<&K>| {
            while let Some(product) = divisor.get(*next).map(|monomial| monomial.times(key))
                && floor.is_none_or(|floor| product >= *floor)
            {
                pending.at(product).add_product(base, digit, &negated[*next]);
                *next += 1;
            }
        };
        let (mut quotient, mut rows) = (Sparse::empty(f.layout), Vec::new());
        let (mut finished, mut start, mut bytes) = (0, 0, 0.0);
        while start < f.len() {
            let end = f.len().min(start + WINDOW_TERMS.max(rows.len() - finished));
            let floor = (end < f.len()).then(|| K::read(f.monomial(end - 1)));
            for term in start..end {
                pending.at(K::read(f.monomial(term))).add_product(base, &f.coefficients[term], &one);
            }
            for (row, digit) in rows.iter_mut().zip(&quotient.coefficients).skip(finished) {
                self.context.poll()?;
                subtract(&mut pending, row, digit, floor.as_ref());
            }
            while let Some((key, sum)) = pending.pop() {
                let top = sum.total(base);
                if base.is_zero(&top) {
                    continue;
                }
                self.context.poll()?;
                let key = key.over(&divisor[0], guards).filter(|key| limit.over(key, guards).is_some());
                let digit = match &inverse {
                    Some(inverse) => Some(base.multiply(&top, inverse)),
                    None => base.divide_exact(&top, &g.coefficients[0]),
                };
                let Some((key, digit)) = key.zip(digit) else { return Ok(None) };
                key.write(&mut quotient.monomials);
                let mut row = (key, 1);
                subtract(&mut pending, &mut row, &digit, floor.as_ref());
                bytes += Self::term_bytes(f.layout, base.bits(&digit));
                rows.push(row);
                quotient.coefficients.push(digit);
                if rows.len() % TERMS_PER_PROJECTION == 0 {
                    let terms_ahead = terms_ahead(f, g, &quotient) + pending.order.len() as f64;
                    self.context.check_bytes(bytes * (1.0 + terms_ahead / rows.len() as f64))?;
                }
            }
            finished += rows[finished..].iter().take_while(|row| row.1 == divisor.len()).count();
            start = end;
        }
        Ok(Some(quotient))
    }
}

/// How many more terms a quotient needs to carry its remainder across the gap to the dividend's next
/// term, in the first variable of the divisor. It tells early that (x^(10^9) - 1)/(x - 1) is too large.
fn terms_ahead<E>(f: &Sparse<E>, g: &Sparse<E>, quotient: &Sparse<E>) -> f64 {
    let Some(variable) = (0..g.variables()).find(|&variable| g.exponent(0, variable) > 0) else { return 0.0 };
    let (step, reached) = (g.exponent(0, variable), quotient.exponent(quotient.len() - 1, variable));
    let exponents = (0..f.len().min(WINDOW_TERMS)).map(|term| f.exponent(term, variable));
    if f.len() > WINDOW_TERMS || g.len() == 1 || exponents.clone().any(|e| (reached..=reached + step).contains(&e)) {
        return 0.0;
    }
    ((reached - exponents.filter(|&exponent| exponent < reached).max().unwrap_or(reached)) / step) as f64
}
