//! What the sparse kernels need to know of a coefficient ring.

use kernel::Result;
use rug::{Integer, Rational};

use super::{Sparse, SparseRing};
use crate::domain::{Domain, Scalar};
use crate::extension::Quotient;
use crate::ring::{Direct, Integers, ModularRing, Ring, WordRing};
use crate::upoly::Convolution;

/// An integer that maps to an element, so that sums of products can be reduced once.
pub enum Preimage<'a> {
    Word(i64),
    Big(&'a Integer),
    None,
}

type Pair<'a, R> = (&'a <R as Ring>::Element, &'a <R as Ring>::Element);

type Routine<R, T> = fn(&SparseRing<R>, &Sparse<<R as Ring>::Element>, &Sparse<<R as Ring>::Element>) -> Result<T>;
type Divide<R, E> = fn(&SparseRing<R>, [&Sparse<E>; 2], usize) -> Result<Option<Sparse<E>>>;
type Power<R, E> = fn(&SparseRing<R>, &Sparse<E>, u64) -> Result<Sparse<E>>;

/// The heavy operations on polynomials over one ring.
pub struct Routines<R: Ring> {
    pub(super) product: Routine<R, Sparse<R::Element>>,
    pub(super) exact_quotient: Divide<R, R::Element>,
    pub(super) raise: Power<R, R::Element>,
}

impl<R: Coefficients> Default for Routines<R> {
    fn default() -> Self {
        Self {
            product: |ring, f, g| ring.choose_product(f, g),
            exact_quotient: |ring, pair, most_terms| ring.choose_quotient(pair, most_terms),
            raise: |ring, f, exponent| ring.choose_power(f, exponent),
        }
    }
}

/// A ring that sparse polynomials can be multiplied over.
pub trait Coefficients: Direct + Convolution {
    /// Whether some, and whether all, elements have a word as preimage. What cannot occur is not compiled.
    const HAS_WORDS: bool = false;
    const HAS_ONLY_WORDS: bool = false;

    fn routines() -> Routines<Self> {
        Routines::default()
    }

    fn preimage<'a>(&self, _: &'a Self::Element) -> Preimage<'a> {
        Preimage::None
    }

    /// The image of an integer of two words.
    fn wide(&self, n: i128) -> Self::Element {
        self.integer(&Integer::from(n))
    }

    /// Appends the images of some such integers.
    fn extend_wide(&self, images: &mut Vec<Self::Element>, integers: &[i128]) {
        images.extend(integers.iter().map(|&n| self.wide(n)));
    }

    /// The image of an integer that may be used up.
    fn owned(&self, n: Integer) -> Self::Element {
        self.integer(&n)
    }

    /// About the logarithm of an element's height, to base 2.
    fn bits(&self, a: &Self::Element) -> f64 {
        match self.preimage(a) {
            Preimage::Word(n) => (n as f64).abs().max(1.0).log2(),
            Preimage::Big(n) => n.significant_digits::<bool>() as f64,
            Preimage::None => 0.0,
        }
    }

    /// The sum of the products of some pairs, with as few reductions as the ring allows.
    #[inline]
    fn sum_of_products<'a>(&self, pairs: impl ExactSizeIterator<Item = Pair<'a, Self>>) -> Self::Element
    where
        Self::Element: 'a,
    {
        let mut sum = self.zero();
        pairs.for_each(|(a, b)| self.add_product(&mut sum, a, b));
        sum
    }

    /// `target[i] *= factors[i]`.
    #[inline]
    fn multiply_each(&self, target: &mut [Self::Element], factors: &[Self::Element]) {
        target.iter_mut().zip(factors).for_each(|(value, factor)| *value = self.multiply(value, factor));
    }

    /// The least integer above 1 that turns fractions into integers, and its inverse.
    fn denominator(&self, _: &[Self::Element]) -> Option<(Self::Element, Self::Element)> {
        None
    }
}

impl Coefficients for Domain {
    const HAS_WORDS: bool = true;

    /// Compiled here, once and for speed, and not again in each crate above.
    #[inline(never)]
    fn routines() -> Routines<Self> {
        Routines {
            exact_quotient: |ring, pair, most_terms| match ring.dense_quotient(pair)? {
                None => ring.choose_quotient(pair, most_terms),
                found => Ok(found),
            },
            ..Routines::default()
        }
    }

    #[inline]
    fn preimage<'a>(&self, a: &'a Scalar) -> Preimage<'a> {
        match a {
            Scalar::Small(n) => Preimage::Word(*n),
            Scalar::Big(n) => Preimage::Big(n),
            _ => Preimage::None,
        }
    }

    #[inline]
    fn wide(&self, n: i128) -> Scalar {
        match if let Self::Extension(_) = self { self.ground() } else { self } {
            Self::Word(ring) => Scalar::Small(ring.wide(n) as i64),
            Self::Modular(ring) => ring.wide(n).into(),
            Self::Integers | Self::Rationals | Self::Surds(_) | Self::Extension(_) => {
                i64::try_from(n).map_or_else(|_| Scalar::Big(n.into()), Scalar::Small)
            }
        }
    }

    /// A scalar that is known to be small is written in place, which is three times as fast.
    fn extend_wide(&self, images: &mut Vec<Scalar>, integers: &[i128]) {
        match self.word() {
            Some(ring) => images.extend(integers.iter().map(|&n| Scalar::Small(ring.wide(n) as i64))),
            None if !self.is_finite() && integers.iter().all(|&n| i64::try_from(n).is_ok()) => {
                images.extend(integers.iter().map(|&n| Scalar::Small(n as i64)));
            }
            None => images.extend(integers.iter().map(|&n| self.wide(n))),
        }
    }

    fn owned(&self, n: Integer) -> Scalar {
        if self.is_finite() { self.integer(&n) } else { n.into() }
    }

    fn bits(&self, a: &Scalar) -> f64 {
        if let Scalar::Small(n) = a { (*n as f64).abs().max(1.0).log2() } else { a.bits() as f64 }
    }

    fn sum_of_products<'a>(&self, pairs: impl ExactSizeIterator<Item = (&'a Scalar, &'a Scalar)>) -> Scalar {
        let mut sum = Sum::default();
        pairs.for_each(|(a, b)| sum.add_product(self, a, b));
        sum.total(self)
    }

    fn denominator(&self, coefficients: &[Scalar]) -> Option<(Scalar, Scalar)> {
        /// Many unrelated denominators would make every numerator as long as all of them together.
        const GROWTH: u64 = 16;
        let (mut common, mut longest) = (Integer::new(), 0);
        for coefficient in coefficients {
            if let Scalar::Fraction(fraction) = coefficient {
                common = if common == 0 { fraction.denom().clone() } else { common.lcm(fraction.denom()) };
                longest = longest.max(coefficient.bits());
                if common.significant_digits::<bool>() as u64 > GROWTH * (longest + 256) {
                    return None;
                }
            }
        }
        (common > 1).then(|| ((&common).into(), Rational::from((1, common)).into()))
    }
}

impl Coefficients for Integers {
    const HAS_WORDS: bool = true;

    fn preimage<'a>(&self, a: &'a Integer) -> Preimage<'a> {
        a.to_i64().map_or(Preimage::Big(a), Preimage::Word)
    }
}

impl Coefficients for ModularRing {
    const HAS_WORDS: bool = true;

    fn preimage<'a>(&self, a: &'a Integer) -> Preimage<'a> {
        Integers.preimage(a)
    }
}

impl Coefficients for WordRing {
    const HAS_WORDS: bool = true;
    const HAS_ONLY_WORDS: bool = true;

    #[inline]
    fn preimage<'a>(&self, a: &'a u64) -> Preimage<'a> {
        Preimage::Word(*a as i64)
    }

    #[inline]
    fn wide(&self, n: i128) -> u64 {
        let size = n.unsigned_abs();
        let high = if size >> 64 < u128::from(self.modulus()) { (size >> 64) as u64 } else { self.reduce(size >> 64) };
        let residue = self.reduce(u128::from(high) << 64 | u128::from(size as u64));
        if n < 0 { self.negate(&residue) } else { residue }
    }

    #[inline]
    fn sum_of_products<'a>(&self, pairs: impl ExactSizeIterator<Item = (&'a u64, &'a u64)>) -> u64 {
        WordRing::sum_of_products(self, pairs)
    }
}

impl<R: Direct + Convolution> Coefficients for Quotient<R> {}

/// A sum of products, each kind of term in the cheapest place that holds it.
pub struct Sum<E> {
    words: i128,
    rest: Option<Box<(Integer, E)>>,
}

impl<E> Default for Sum<E> {
    fn default() -> Self {
        Self { words: 0, rest: None }
    }
}

impl<E> Sum<E> {
    #[inline]
    pub fn add_product<R: Coefficients<Element = E>>(&mut self, ring: &R, a: &E, b: &E) {
        if let (Preimage::Word(a), Preimage::Word(b)) = (ring.preimage(a), ring.preimage(b))
            && let Some(sum) = self.words.checked_add(i128::from(a) * i128::from(b))
        {
            self.words = sum;
        } else {
            self.add_long_product(ring, a, b);
        }
    }

    fn add_long_product<R: Coefficients<Element = E>>(&mut self, ring: &R, a: &E, b: &E) {
        let (integer, other) = &mut **self.rest.get_or_insert_with(|| Box::new((Integer::new(), ring.zero())));
        match (ring.preimage(a), ring.preimage(b)) {
            (Preimage::Word(a), Preimage::Word(b)) => {
                *integer += std::mem::replace(&mut self.words, i128::from(a) * i128::from(b));
            }
            (Preimage::Big(a), Preimage::Word(b)) | (Preimage::Word(b), Preimage::Big(a)) => *integer += a * b,
            (Preimage::Big(a), Preimage::Big(b)) => *integer += a * b,
            _ => ring.add_product(other, a, b),
        }
    }

    #[inline]
    pub fn total<R: Coefficients<Element = E>>(self, ring: &R) -> E {
        match self.rest.map(|rest| *rest) {
            None if self.words == 0 => ring.zero(),
            None => ring.wide(self.words),
            Some((integer, other)) => {
                let integer = ring.owned(integer + self.words);
                if ring.is_zero(&other) { integer } else { ring.add(&integer, &other) }
            }
        }
    }
}
