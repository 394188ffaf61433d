//! Building sparse polynomials, and moving them between variable lists, rings and dense form.

use std::borrow::Cow;

use kernel::Result;

use super::{Layout, Sparse, SparseRing};
use crate::mpoly::Coefficients;
use crate::upoly::{Dense, DenseRing};

/// What a dense algorithm needs for each coefficient, workspace included.
const DENSE_BYTES_PER_COEFFICIENT: f64 = 64.0;

/// Up to this many terms are sorted in place.
const FEW_TERMS: usize = 16;

impl<E: Clone> Sparse<E> {
    /// The same polynomial in a layout that holds its exponents.
    pub(super) fn repacked(&self, layout: Layout) -> Cow<'_, Self> {
        if layout == self.layout {
            return Cow::Borrowed(self);
        }
        let places: Vec<_> = (0..self.variables()).map(Some).collect();
        Cow::Owned(Self { layout, monomials: self.moved(layout, &places), coefficients: self.coefficients.clone() })
    }

    fn moved(&self, layout: Layout, places: &[Option<usize>]) -> Vec<u64> {
        let mut monomials = vec![0; self.len() * layout.words()];
        for (old, new) in places.iter().enumerate().filter_map(|(old, new)| Some((old, (*new)?))) {
            let (word, shift) = layout.place(new);
            for (monomial, exponent) in monomials.chunks_exact_mut(layout.words()).zip(self.column(old)) {
                monomial[word] |= exponent << shift;
            }
        }
        monomials
    }

    /// Variable i becomes `places[i]` of `variables`. `None` sets a variable to 1, and is for those
    /// that do not occur or have one exponent throughout.
    pub fn renumbered(mut self, variables: usize, places: &[Option<usize>]) -> Self {
        let layout = Layout::new(variables, self.degrees().into_iter().max().unwrap_or(0));
        self.monomials = self.moved(layout, places);
        self.layout = layout;
        if places.iter().flatten().is_sorted() { self } else { self.sorted() }
    }

    /// With variable 0 and another exchanged.
    pub(super) fn swapped(&self, variable: usize) -> Cow<'_, Self> {
        if variable == 0 {
            return Cow::Borrowed(self);
        }
        let mut places: Vec<_> = (0..self.variables()).map(Some).collect();
        places.swap(0, variable);
        Cow::Owned(self.clone().renumbered(self.variables(), &places))
    }

    /// From distinct terms in any order.
    pub(super) fn sorted(&self) -> Self {
        let mut sorted = Self::empty(self.layout);
        for term in self.descending_terms() {
            sorted.push(self.monomial(term), self.coefficients[term].clone());
        }
        sorted
    }
}

impl<E> Sparse<E> {
    /// Some of its monomials, by their places in ascending order, with new coefficients that are not zero.
    pub fn selection(&self, terms: impl ExactSizeIterator<Item = (usize, E)>) -> Self {
        let mut selection = Self::empty(self.layout);
        selection.monomials.reserve_exact(terms.len() * self.layout.words());
        selection.coefficients.reserve_exact(terms.len());
        terms.for_each(|(term, coefficient)| selection.push(self.monomial(term), coefficient));
        selection
    }

    /// Equal monomials keep their order.
    pub(super) fn descending_terms(&self) -> Vec<usize> {
        descending(&self.monomials, self.layout.words(), self.len())
    }
}

/// Apart from the coefficients, so that it is compiled once.
fn descending(monomials: &[u64], words: usize, terms: usize) -> Vec<usize> {
    /// Keys that lie beside their terms sort much faster than keys that are looked up.
    fn by_keys<K: Ord + Copy>(keys: impl Iterator<Item = K>) -> Vec<usize> {
        let mut pairs: Vec<_> = keys.zip(0..).collect();
        pairs.sort_by_key(|pair| pair.0);
        pairs.into_iter().map(|pair| pair.1).collect()
    }
    match words {
        1 => by_keys(monomials.iter().map(|word| !word)),
        2 => by_keys(monomials.chunks_exact(2).map(|words| (!words[0], !words[1]))),
        _ => {
            let mut order: Vec<usize> = (0..terms).collect();
            order.sort_by_key(|&term| std::cmp::Reverse(&monomials[term * words..][..words]));
            order
        }
    }
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// From terms in any order, with repeats and zeros, and exponents up to `MAX_EXPONENT`.
    pub fn polynomial(&self, terms: impl IntoIterator<Item = (Vec<u64>, R::Element)>) -> Sparse<R::Element> {
        let (exponents, coefficients): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
        let layout = Layout::new(self.variables, exponents.iter().flatten().copied().max().unwrap_or(0));
        let mut monomials = Vec::with_capacity(exponents.len() * layout.words());
        for exponents in exponents {
            layout.pack(exponents.into_iter().enumerate(), &mut monomials);
        }
        self.combined(Sparse { layout, monomials, coefficients })
    }

    /// As `polynomial`, from the (variable, exponent) pairs of all terms in a row, and where each term ends.
    pub fn of_powers(
        &self,
        powers: &[(usize, u64)],
        ends: &[usize],
        coefficients: Vec<R::Element>,
    ) -> Sparse<R::Element> {
        let layout = Layout::new(self.variables, powers.iter().map(|&(_, exponent)| exponent).max().unwrap_or(0));
        let mut monomials = Vec::with_capacity(ends.len() * layout.words());
        for (&start, &end) in [0].iter().chain(ends).zip(ends) {
            layout.pack(powers[start..end].iter().copied(), &mut monomials);
        }
        self.combined(Sparse { layout, monomials, coefficients })
    }

    /// Sorts loose terms and joins those that are alike.
    pub(super) fn combined(&self, mut loose: Sparse<R::Element>) -> Sparse<R::Element> {
        if (1..loose.len()).all(|term| loose.monomial(term - 1) > loose.monomial(term))
            && !loose.coefficients.iter().any(|coefficient| self.base.is_zero(coefficient))
        {
            return loose;
        }
        if loose.len() <= FEW_TERMS && loose.layout.words() == 1 {
            self.combine_by_insertion(&mut loose);
            return loose;
        }
        let mut result = Sparse::empty(loose.layout);
        let order = loose.descending_terms();
        let mut coefficients = std::mem::take(&mut loose.coefficients);
        for alike in order.chunk_by(|&a, &b| loose.monomial(a) == loose.monomial(b)) {
            let mut sum = std::mem::replace(&mut coefficients[alike[0]], self.base.zero());
            alike[1..].iter().for_each(|&term| self.base.add_assign(&mut sum, &coefficients[term]));
            if !self.base.is_zero(&sum) {
                result.push(loose.monomial(alike[0]), sum);
            }
        }
        result
    }

    fn combine_by_insertion(&self, Sparse { monomials, coefficients, .. }: &mut Sparse<R::Element>) {
        for term in 1..monomials.len() {
            let mut place = term;
            while place > 0 && monomials[place - 1] < monomials[place] {
                monomials.swap(place - 1, place);
                coefficients.swap(place - 1, place);
                place -= 1;
            }
        }
        for term in (0..monomials.len()).rev() {
            let is_repeat = term > 0 && monomials[term - 1] == monomials[term];
            if is_repeat || self.base.is_zero(&coefficients[term]) {
                monomials.remove(term);
                let coefficient = coefficients.remove(term);
                if is_repeat {
                    self.base.add_assign(&mut coefficients[term - 1], &coefficient);
                }
            }
        }
    }

    pub fn constant(&self, value: R::Element) -> Sparse<R::Element> {
        self.monomial(value, &[])
    }

    /// One term, from (variable, exponent) pairs.
    pub fn monomial(&self, coefficient: R::Element, powers: &[(usize, u64)]) -> Sparse<R::Element> {
        let largest = powers.iter().map(|&(_, exponent)| exponent).max().unwrap_or(0);
        let mut result = Sparse::empty(Layout::new(self.variables, largest));
        if !self.base.is_zero(&coefficient) {
            result.layout.pack(powers.iter().copied(), &mut result.monomials);
            result.coefficients.push(coefficient);
        }
        result
    }

    pub fn variable(&self, variable: usize) -> Sparse<R::Element> {
        self.monomial(self.base.one(), &[(variable, 1)])
    }

    /// Brings a polynomial into this ring, coefficient by coefficient.
    pub fn map<E>(&self, f: &Sparse<E>, image: impl FnMut(&E) -> R::Element) -> Sparse<R::Element> {
        self.with_coefficients(f, f.coefficients.iter().map(image))
    }

    /// The monomials of `f` with new coefficients, of which some may be zero.
    pub fn with_coefficients<E>(
        &self,
        f: &Sparse<E>,
        coefficients: impl IntoIterator<Item = R::Element>,
    ) -> Sparse<R::Element> {
        let mut result = Sparse::empty(f.layout);
        result.monomials.reserve(f.monomials.len());
        result.coefficients.reserve(f.len());
        for (term, coefficient) in coefficients.into_iter().enumerate() {
            if !self.base.is_zero(&coefficient) {
                result.push(f.monomial(term), coefficient);
            }
        }
        result
    }

    /// Refuses a degree that is too high for a dense polynomial.
    pub(super) fn check_dense(&self, degree: u64) -> Result<()> {
        self.context.check_bytes(degree as f64 * DENSE_BYTES_PER_COEFFICIENT)
    }

    /// For an `f` in no other variable.
    pub fn dense(&self, f: &Sparse<R::Element>, variable: usize) -> Result<Dense<R::Element>> {
        let ring = DenseRing::new(self.base.clone());
        if f.is_constant() {
            return Ok(ring.polynomial(f.coefficients.clone()));
        }
        let degree = f.exponent(0, variable);
        self.check_dense(degree)?;
        let mut coefficients = vec![self.base.zero(); degree as usize + 1];
        for (term, coefficient) in f.coefficients.iter().enumerate() {
            coefficients[f.exponent(term, variable) as usize] = coefficient.clone();
        }
        Ok(ring.polynomial(coefficients))
    }

    pub fn sparse(&self, f: Dense<R::Element>, variable: usize) -> Sparse<R::Element> {
        let mut result = Sparse::empty(Layout::new(self.variables, f.degree() as u64));
        result.monomials.reserve(f.len() * result.layout.words());
        for (degree, coefficient) in f.coefficients().iter().enumerate().rev() {
            if !self.base.is_zero(coefficient) {
                result.layout.pack((degree > 0).then_some((variable, degree as u64)), &mut result.monomials);
            }
        }
        result.coefficients = f.into_coefficients();
        result.coefficients.retain(|coefficient| !self.base.is_zero(coefficient));
        result.coefficients.reverse();
        result
    }

    /// The nonzero coefficients of the powers of one variable, highest power first.
    pub fn collect(&self, f: &Sparse<R::Element>, variable: usize) -> Vec<(u64, Sparse<R::Element>)> {
        let mut field = Vec::new();
        f.layout.pack([(variable, f.layout.capacity())], &mut field);
        let mut groups = std::collections::BTreeMap::new();
        for (term, coefficient) in f.coefficients.iter().enumerate() {
            let group = groups.entry(f.exponent(term, variable)).or_insert_with(|| Sparse::empty(f.layout));
            group.monomials.extend(f.monomial(term).iter().zip(&field).map(|(word, field)| word & !field));
            group.coefficients.push(coefficient.clone());
        }
        groups.into_iter().rev().collect()
    }
}
