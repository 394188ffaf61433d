//! A polynomial as a list of rows: its coefficients in variable 0.

use std::hash::Hash;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Sparse, SparseRing};
use crate::mpoly::Coefficients;

impl<E> Sparse<E> {
    /// The terms of each power of variable 0 that occurs, highest first.
    pub(super) fn rows(&self) -> Vec<Range<usize>> {
        let (mut rows, mut previous) = (Vec::<Range<usize>>::new(), u64::MAX);
        for (term, exponent) in self.column(0).enumerate() {
            match rows.last_mut() {
                Some(row) if exponent == previous => row.end += 1,
                _ => rows.push(term..term + 1),
            }
            previous = exponent;
        }
        rows
    }

    /// The number of terms in the coefficient of the highest power of a variable.
    pub(super) fn leading_terms(&self, variable: usize) -> usize {
        let degree = self.degree(variable);
        self.column(variable).filter(|&exponent| exponent == degree).count()
    }

    /// Whether the highest or the lowest power of a variable has a single term for its coefficient.
    pub(super) fn has_lone_term(&self, variable: usize) -> bool {
        let lowest = self.column(variable).min();
        self.leading_terms(variable) == 1 || self.column(variable).filter(|&e| Some(e) == lowest).count() == 1
    }
}

impl<E: Clone> Sparse<E> {
    /// The terms whose power of variable 0 is in a range, divided by the first of those powers.
    fn band(&self, powers: Range<u64>) -> Self {
        let start = self.column(0).take_while(|&exponent| exponent >= powers.end).count();
        let end = self.column(0).take_while(|&exponent| exponent >= powers.start).count();
        let (mut band, mut lowest) = (Self::empty(self.layout), Vec::new());
        self.layout.pack([(0, powers.start)], &mut lowest);
        for term in start..end {
            band.monomials.extend(self.monomial(term).iter().zip(&lowest).map(|(word, lowest)| word - lowest));
        }
        band.coefficients.extend_from_slice(&self.coefficients[start..end]);
        band
    }

    /// In variable 0.
    pub(super) fn leading_coefficient(&self) -> Self {
        self.band(self.degree(0)..u64::MAX)
    }

    /// Undoes [`SparseRing::stack`].
    pub(super) fn unstack(&self, heights: impl Iterator<Item = usize>) -> Vec<Self> {
        let mut top = 0;
        let band = |height: usize| {
            top += height as u64;
            self.band(top - height as u64..top)
        };
        heights.map(band).collect()
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// Several polynomials as one, each in its own number of rows, from row 0 up.
    pub(super) fn stack<'p>(&self, parts: impl Iterator<Item = (&'p Sparse<R::Element>, usize)>) -> Sparse<R::Element>
    where
        R::Element: 'p,
    {
        let mut top = 0;
        let raised = parts.map(|(part, height)| {
            let bottom = top;
            top += height as u64;
            part.clone().with_exponents(|variable, exponent| if variable == 0 { exponent + bottom } else { exponent })
        });
        self.sum(raised.collect())
    }

    /// `f` with a value for one variable, whose degree is small.
    pub(super) fn specialised(
        &self,
        f: &Sparse<R::Element>,
        variable: usize,
        value: &R::Element,
    ) -> Sparse<R::Element> {
        let powers = self.base.powers(value, f.degree(variable) as usize + 1);
        // Like terms are joined first, which leaves few to sort.
        let (monomials, words) = (f.monomials_without(variable), f.layout.words());
        let classes =
            if words == 1 { classes(monomials.iter().copied()) } else { classes(monomials.chunks_exact(words)) };
        let mut loose = Sparse::empty(f.layout);
        for (term, (class, exponent)) in classes.into_iter().zip(f.column(variable)).enumerate() {
            if class == loose.len() {
                loose.push(&monomials[term * words..][..words], self.base.zero());
            }
            self.base.add_product(&mut loose.coefficients[class], &f.coefficients[term], &powers[exponent as usize]);
        }
        self.combined(loose)
    }
}

/// Numbers the distinct keys in the order in which they first come.
fn classes<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let mut known = FxHashMap::default();
    let class = |key| {
        let next = known.len();
        *known.entry(key).or_insert(next)
    };
    keys.map(class).collect()
}
