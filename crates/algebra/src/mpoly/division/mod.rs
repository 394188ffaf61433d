//! Exact quotients of sparse polynomials, and the choice of a method.
//! Source: division by leading terms; Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §2.3.
//! Cost: about q·g coefficient operations for a quotient of q terms and a divisor of g, or one dense division.

mod array;
mod hashed;
pub(super) mod images;

use kernel::Result;

use super::accumulator::{General, ThreeWords, TwoWords, words};
use super::blocks::Split;
use super::key::Key;
use super::{Coefficients, Sparse, SparseRing};
use crate::ring::Ring;
use crate::upoly::DenseRing;

/// From this many terms in the divisor, a dense division in one variable is the faster.
const DENSE_TERMS: usize = 32;
/// Arrays pay once the blocks of the divisor have this many terms on average,
const TERMS_PER_BLOCK: usize = 2;
/// and there are at most this many cells to scan for each term of the dividend.
const CELLS_PER_TERM: usize = 1024;
/// A quotient's size is projected each time that it has grown by this many terms.
const TERMS_PER_PROJECTION: usize = 1 << 12;
/// Only for a dividend up to this long is it worth looking for gaps that the quotient must fill.
const GAPPED_TERMS: usize = 1 << 11;

type Quotient<E> = Result<Option<Sparse<E>>>;

/// A division under way. Both polynomials are in the dividend's layout.
struct Division<'a, R: Coefficients> {
    ring: &'a SparseRing<'a, R>,
    f: &'a Sparse<R::Element>,
    g: &'a Sparse<R::Element>,
    /// Every monomial of the quotient divides this one.
    limit: &'a [u64],
    /// Of the leading coefficient of `g`.
    inverse: Option<R::Element>,
    quotient: Sparse<R::Element>,
    bytes: f64,
    most_terms: usize,
}

impl<R: Coefficients> Division<'_, R> {
    /// Appends the term that cancels the first of the remainder, and gives its monomial. `None` if there is none.
    fn extend<K: Key>(&mut self, monomial: &K, top: &R::Element, guards: u64) -> Result<Option<K>> {
        let (base, context) = (&self.ring.base, self.ring.context);
        context.poll()?;
        let key = monomial.over(&K::read(self.g.monomial(0)), guards).filter(|_| self.quotient.len() < self.most_terms);
        let Some(key) = key.filter(|key| K::read(self.limit).over(key, guards).is_some()) else { return Ok(None) };
        let digit = match &self.inverse {
            Some(inverse) => Some(base.multiply(top, inverse)),
            None => base.divide_exact(top, &self.g.coefficients[0], context)?,
        };
        let Some(digit) = digit else { return Ok(None) };
        self.bytes += SparseRing::<R>::term_bytes(self.f.layout, base.bits(&digit));
        key.write(&mut self.quotient.monomials);
        self.quotient.coefficients.push(digit);
        if self.quotient.len().is_multiple_of(TERMS_PER_PROJECTION) && self.most_terms == usize::MAX {
            context.check_bytes(self.bytes * (1.0 + self.terms_ahead() / self.quotient.len() as f64))?;
        }
        Ok(Some(key))
    }

    /// How many more terms the quotient needs to carry its remainder across the gap to the dividend's next
    /// term, in the first variable of the divisor. It tells early that (x^(10^9) - 1)/(x - 1) is too large.
    fn terms_ahead(&self) -> f64 {
        let Self { f, g, quotient, .. } = self;
        let variable = (0..g.variables()).find(|&variable| g.exponent(0, variable) > 0);
        let Some(variable) = variable.filter(|_| f.len() <= GAPPED_TERMS && g.len() > 1) else { return 0.0 };
        let (step, reached) = (g.exponent(0, variable), quotient.exponent(quotient.len() - 1, variable));
        if f.column(variable).any(|exponent| (reached..=reached + step).contains(&exponent)) {
            return 0.0;
        }
        ((reached - f.column(variable).filter(|&exponent| exponent < reached).max().unwrap_or(reached)) / step) as f64
    }

    /// Whether the division is exact.
    fn run(&mut self, degrees: &[u64]) -> Result<bool> {
        let (base, f, g) = (&self.ring.base, self.f, self.g);
        let negated: Vec<_> = g.coefficients.iter().map(|coefficient| base.negate(coefficient)).collect();
        if g.len() == 1 {
            let guards = f.layout.guards();
            for (term, coefficient) in f.coefficients.iter().enumerate() {
                if self.extend(&f.monomial(term).to_vec(), coefficient, guards)?.is_none() {
                    return Ok(false);
                }
            }
            return Ok(true);
        }
        let is_full = |split: &Split| {
            let (blocks, width) = (split.count_blocks(g), split.width());
            blocks * TERMS_PER_BLOCK <= g.len()
                && width <= 4 * f.len()
                && split.count_blocks(f) * width <= CELLS_PER_TERM * f.len()
        };
        if let Some(split) = Split::candidates(f.layout, degrees).into_iter().find(is_full) {
            // A cell takes each term of the divisor once, times a word.
            let in_words = match words(base, &negated) {
                Some(words) if words.iter().map(|&word| (word as f64).abs()).sum::<f64>() < 0.99 * u64::MAX as f64 => {
                    self.by_array(&TwoWords(base), &split, &words)?
                }
                Some(words) => self.by_array(&ThreeWords(base), &split, &words)?,
                None => None,
            };
            return in_words.map_or_else(|| Ok(self.by_array(&General(base), &split, &negated)? == Some(true)), Ok);
        }
        match f.layout.words() {
            1 => self.by_hashing::<u64>(&negated),
            2 => self.by_hashing::<(u64, u64)>(&negated),
            _ => self.by_hashing::<Vec<u64>>(&negated),
        }
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// `None` unless `g` divides `f`. Where the leading coefficient of `g` is a zero divisor, a
    /// quotient may exist and not be found.
    pub fn exact_quotient(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Quotient<R::Element> {
        self.short_quotient(f, g, usize::MAX)
    }

    /// The same, but it may give up on a quotient of over so many terms.
    pub fn short_quotient(
        &self,
        f: &Sparse<R::Element>,
        g: &Sparse<R::Element>,
        most_terms: usize,
    ) -> Quotient<R::Element> {
        (R::routines().exact_quotient)(self, [f, g], most_terms)
    }

    pub(in crate::mpoly) fn choose_quotient(
        &self,
        [f, g]: [&Sparse<R::Element>; 2],
        most_terms: usize,
    ) -> Quotient<R::Element> {
        if g.is_zero() || f.is_zero() {
            return Ok((!g.is_zero()).then(|| self.zero()));
        }
        if g.is_constant() && self.base.is_one(&g.coefficients[0]) {
            return Ok(Some(f.clone()));
        }
        let (f_degrees, g_degrees) = (f.degrees(), g.degrees());
        let room = f_degrees.iter().zip(&g_degrees).map(|(a, b)| a.checked_sub(*b));
        let Some(room) = room.collect::<Option<Vec<_>>>() else { return Ok(None) };
        if g.len() >= DENSE_TERMS
            && let [variable] = f.occurring()[..]
            && g_degrees[variable] / 4 < g.len() as u64
            && f_degrees[variable] / 4 < f.len() as u64
        {
            let (f, g) = (self.dense(f, variable)?, self.dense(g, variable)?);
            let quotient = DenseRing::new(self.base.clone()).divide_exact(&f, &g, self.context)?;
            return Ok(quotient.map(|quotient| self.sparse(quotient, variable)));
        }
        let (g, mut limit) = (&*g.repacked(f.layout), Vec::new());
        f.layout.pack(room.into_iter().enumerate(), &mut limit);
        let (inverse, quotient) = (self.base.try_inverse(&g.coefficients[0], self.context)?, Sparse::empty(f.layout));
        let mut division = Division { ring: self, f, g, limit: &limit, inverse, quotient, bytes: 0.0, most_terms };
        Ok(division.run(&f_degrees)?.then_some(division.quotient))
    }

    pub(super) fn is_multiple(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<bool> {
        Ok(self.exact_quotient(f, g)?.is_some())
    }
}
