//! Block orders, and monomials packed so that words compare in that order.
//! Source: Bachmann and Schönemann, Monomial representations for Gröbner bases computations (1998).
//! Cost: O(w) word operations for a product, a comparison or a test of divisibility on monomials of w words.

use std::cmp::Ordering;
use std::ops::Range;

use crate::ideal::monomial::Exponents;
use crate::mpoly::{Composite, MonomialOrder, Sparse};

/// An order on the variables in up to four blocks, each of which outranks the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockOrder {
    /// The first variables, in grevlex. Polynomials that hold them are left out of the result.
    pub eliminated: usize,
    /// Whether those polynomials stay in the result after all.
    pub is_whole: bool,
    /// The next variables, in `order`.
    pub kept: usize,
    pub order: MonomialOrder,
    /// The last of those stand for the positions of vectors, and each term has one of them.
    pub positions: usize,
    /// None, or all positions but the first: they only carry cofactors along, and a vector that leads in one is dropped.
    pub tracked: usize,
    /// Variables that stand for generators of the field. They add nothing to the degree.
    pub generators: usize,
    /// Whether a last variable, which is 1 in the result, makes the input homogeneous.
    pub homogenized: bool,
}

impl BlockOrder {
    pub fn plain(variables: usize, order: MonomialOrder) -> Self {
        Self {
            eliminated: 0,
            is_whole: false,
            kept: variables,
            order,
            positions: 0,
            tracked: 0,
            generators: 0,
            homogenized: false,
        }
    }

    /// Grevlex on the same variables, with none eliminated.
    pub fn grevlex(self) -> Self {
        Self { generators: self.generators, ..Self::plain(self.unknowns(), MonomialOrder::GradedReverseLex) }
    }

    /// The leading monomial of a polynomial that is not zero, in the order that `grevlex` gives.
    pub fn grevlex_lead(self, f: &Sparse) -> Exponents {
        let (order, split) = (MonomialOrder::GradedReverseLex, self.unknowns());
        let compare = |a: &Exponents, b: &Exponents| order.compare(&a[..split], &b[..split]).then_with(|| a.cmp(b));
        f.terms().map(|(exponents, _)| exponents).max_by(compare).unwrap_or_default()
    }

    /// How many of the first variables the result lacks.
    pub fn dropped(self) -> usize {
        if self.is_whole { 0 } else { self.eliminated }
    }

    pub fn unknowns(self) -> usize {
        self.eliminated + self.kept
    }

    /// Those of the input and the result: all but the one that homogenizes.
    pub fn variables(self) -> usize {
        self.unknowns() + self.generators
    }
}

#[derive(Clone, Copy)]
struct Place {
    word: usize,
    shift: u32,
}

/// The weights of the variables in a degree, unless they are all 1.
type Weights = Option<&'static [u64]>;

/// Equal fields for the exponents and for the degree of each graded block, most significant first.
/// Adding words multiplies, and the top bit of a field shows an overflow or a borrow.
pub struct Packing {
    pub order: BlockOrder,
    bits: u32,
    places: Vec<Place>,
    degrees: Vec<(Range<usize>, Weights, Place)>,
    /// For each word, the fields that compare in reverse.
    reversed: Vec<u64>,
    /// For each word, the fields that hold exponents.
    exponent_fields: Vec<u64>,
    /// For each word, those of the exponents that are no positions.
    scalar_fields: Vec<u64>,
    /// The top bit of every field.
    guards: u64,
    /// The lowest bit of each variable's run in `divmask`.
    run_starts: u64,
}

impl Packing {
    /// `bits` divides 64.
    pub fn new(order: BlockOrder, bits: u32) -> Self {
        let mut packing = Self {
            order,
            bits,
            places: Vec::new(),
            degrees: Vec::new(),
            reversed: vec![0],
            exponent_fields: vec![0],
            scalar_fields: Vec::new(),
            guards: (u64::MAX / (u64::MAX >> (64 - bits))) << (bits - 1),
            run_starts: 0,
        };
        packing.add_block(order.eliminated, MonomialOrder::GradedReverseLex);
        packing.add_block(order.kept, order.order);
        packing.add_block(order.generators + usize::from(order.homogenized), MonomialOrder::Lex);
        packing.scalar_fields = packing.exponent_fields.clone();
        for variable in order.unknowns() - order.positions..order.unknowns() {
            let place = packing.places[variable];
            packing.scalar_fields[place.word] &= !(packing.capacity() << place.shift);
        }
        packing.run_starts = packing.places.iter().fold(0, |mask: u64, _| mask.rotate_left(packing.run_length()) | 1);
        packing
    }

    fn add_block(&mut self, length: usize, order: MonomialOrder) {
        let variables = self.places.len()..self.places.len() + length;
        let order = if length < 2 { MonomialOrder::Lex } else { order };
        if let MonomialOrder::Composite(composite) = order {
            for row in &composite.weights {
                let place = self.next_place();
                self.degrees.push((variables.clone(), Some(row), place));
            }
            return composite.ranges(length).for_each(|(block, order)| self.add_block(block.len(), order));
        }
        if order != MonomialOrder::Lex {
            let place = self.next_place();
            self.degrees.push((variables.clone(), None, place));
        }
        let is_reversed = order == MonomialOrder::GradedReverseLex;
        for _ in 0..length {
            let place = self.next_place();
            let field = self.capacity() << place.shift;
            self.exponent_fields[place.word] |= field;
            self.reversed[place.word] |= if is_reversed { field } else { 0 };
            self.places.push(place);
        }
        if is_reversed {
            self.places[variables].reverse();
        }
    }

    fn next_place(&mut self) -> Place {
        let offset = (self.places.len() + self.degrees.len()) * self.bits as usize;
        let word = offset / 64;
        self.reversed.resize(word + 1, 0);
        self.exponent_fields.resize(word + 1, 0);
        Place { word, shift: 64 - self.bits - (offset % 64) as u32 }
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.reversed.len()
    }

    fn capacity(&self) -> u64 {
        (1 << (self.bits - 1)) - 1
    }

    #[inline]
    fn field(&self, monomial: &[u64], place: Place) -> u64 {
        monomial[place.word] >> place.shift & self.capacity()
    }

    /// That of the variable that homogenizes comes last.
    pub fn exponents(&self, monomial: &[u64]) -> Vec<u64> {
        self.places.iter().map(|&place| self.field(monomial, place)).collect()
    }

    /// `None` if an exponent or a degree does not fit.
    pub fn pack(&self, exponents: &[u64]) -> Option<Vec<u64>> {
        let mut monomial = vec![0; self.words()];
        for (&exponent, place) in exponents.iter().zip(&self.places) {
            monomial[place.word] |= Some(exponent).filter(|&exponent| exponent <= self.capacity())? << place.shift;
        }
        self.fill_degrees(&mut monomial)?;
        Some(monomial)
    }

    /// Makes the degree fields agree with the exponents. `None` if one does not fit.
    pub fn fill_degrees(&self, monomial: &mut [u64]) -> Option<()> {
        monomial.iter_mut().zip(&self.exponent_fields).for_each(|(word, fields)| *word &= fields);
        for (variables, weights, place) in &self.degrees {
            let exponents = self.places[variables.clone()].iter().map(|&place| self.field(monomial, place));
            let degree = match weights {
                Some(row) => Composite::weight(row, exponents),
                None => exponents.map(u128::from).sum(),
            };
            let degree = u64::try_from(degree).ok()?;
            monomial[place.word] |= Some(degree).filter(|&degree| degree <= self.capacity())? << place.shift;
        }
        Some(())
    }

    fn sum(&self, monomial: &[u64], variables: Range<usize>) -> u128 {
        self.places[variables].iter().map(|&place| u128::from(self.field(monomial, place))).sum()
    }

    /// The degree by which pairs are chosen.
    pub fn degree(&self, monomial: &[u64]) -> u128 {
        self.sum(monomial, 0..self.order.unknowns()) + self.sum(monomial, self.order.variables()..self.places.len())
    }

    pub fn is_eliminated(&self, monomial: &[u64]) -> bool {
        self.sum(monomial, 0..self.order.dropped()) > 0
    }

    pub fn is_tracked(&self, monomial: &[u64]) -> bool {
        self.sum(monomial, self.order.unknowns() - self.order.tracked..self.order.unknowns()) > 0
    }

    /// Such leads make no pair. The modulus of the field has no position, and pairs with any.
    #[inline]
    pub fn differ_in_position(&self, a: &[u64], b: &[u64]) -> bool {
        let positions = self.order.unknowns() - self.order.positions..self.order.unknowns();
        self.places[positions].iter().filter(|&&place| self.field(a, place) != self.field(b, place)).count() > 1
    }

    pub fn has_generator(&self, monomial: &[u64]) -> bool {
        self.sum(monomial, self.order.unknowns()..self.order.variables()) > 0
    }

    /// Sets the variable that homogenizes to 1.
    pub fn dehomogenized(&self, monomial: &[u64]) -> Vec<u64> {
        let mut monomial = monomial.to_vec();
        for place in &self.places[self.order.variables()..] {
            monomial[place.word] &= !(self.capacity() << place.shift);
        }
        monomial
    }

    /// Words that compare as the monomial does.
    #[inline]
    pub fn key(&self, monomial: &[u64]) -> impl Iterator<Item = u64> {
        monomial.iter().zip(&self.reversed).map(|(word, reversed)| word ^ reversed)
    }

    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        self.key(a).cmp(self.key(b))
    }

    #[inline]
    pub fn has_overflowed(&self, monomial: &[u64]) -> bool {
        monomial.iter().any(|word| word & self.guards != 0)
    }

    #[inline]
    pub fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).all(|(a, b)| b.wrapping_sub(*a) & self.guards == 0)
    }

    /// The words of a : b = a/gcd(a, b), with the degree fields clear.
    #[inline]
    pub fn colon(&self, a: &[u64], b: &[u64]) -> impl Iterator<Item = u64> {
        a.iter().zip(b).zip(&self.exponent_fields).map(|((a, b), fields)| {
            let difference = (a | self.guards) - b;
            let unborrowed = difference & self.guards;
            difference & (unborrowed - (unborrowed >> (self.bits - 1))) & fields
        })
    }

    /// A bit for each variable present, shared when there are many. A divisor has no bit that its multiple lacks.
    #[inline]
    pub fn mask(&self, monomial: &[u64]) -> u64 {
        monomial
            .iter()
            .zip(&self.exponent_fields)
            .fold(0, |mask: u64, (word, fields)| mask.rotate_left(1) | ((word & fields) + !self.guards) & self.guards)
    }

    /// How many bits of `divmask` each variable has.
    #[inline]
    fn run_length(&self) -> u32 {
        (u64::BITS / self.places.len().max(2) as u32).max(1)
    }

    /// The divisibility mask: each variable has a run of bits, of which as many are set as its exponent.
    /// Over 64 variables share.
    #[inline]
    pub fn divmask(&self, monomial: &[u64]) -> u64 {
        let count = self.run_length();
        self.places.iter().fold(0, |mask: u64, &place| {
            mask.rotate_left(count) | ((1 << self.field(monomial, place).min(count.into())) - 1)
        })
    }

    /// The lowest clear bit of each run. A divisor has none of them.
    #[inline]
    pub fn excluded_bits(&self, divmask: u64) -> u64 {
        !divmask & (divmask << 1 | self.run_starts)
    }

    /// A common position counts, unless the syzygy that the pair would give is to be dropped.
    pub fn are_coprime(&self, a: &[u64], b: &[u64]) -> bool {
        let fields = if self.order.tracked > 0 { &self.scalar_fields } else { &self.exponent_fields };
        let present = |word: u64, fields: u64| ((word & fields) + !self.guards) & self.guards;
        a.iter().zip(b).zip(fields).all(|((&a, &b), &fields)| present(a, fields) & present(b, fields) == 0)
    }
}
