//! Sums of rational multiples of square roots, and the fields that they generate.
//! Source: schoolbook; an inverse multiplies by conjugates, and a sign refines an interval.
//! Cost: O(s·t) rational operations and a sort for a product of s by t terms; O(4^k) to invert in k independent roots.

use std::borrow::Cow;
use std::cmp::Ordering;

use kernel::Sorting;
use rug::{Integer, Rational};

use super::Scalar;

/// Σ r·√d over distinct square-free d, where √d means i·√|d| for a negative d. These roots are
/// linearly independent over Q, so the form is unique. Real terms come first, by size of d.
/// Each d and r is a scalar, so that one that fits a word takes no allocation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Surd(Vec<(Scalar, Scalar)>);

impl From<Surd> for Scalar {
    fn from(mut surd: Surd) -> Self {
        match surd.0.as_mut_slice() {
            [] => Self::ZERO,
            [(Self::Small(1), rational)] => std::mem::replace(rational, Self::ZERO),
            _ => Self::Surd(Box::new(surd)),
        }
    }
}

/// √a·√b as (d, n) with n·√d.
pub(super) fn root_product(a: &Scalar, b: &Scalar) -> (Scalar, Scalar) {
    if *a == Scalar::ONE || *b == Scalar::ONE {
        return (if *a == Scalar::ONE { b } else { a }.clone(), Scalar::ONE);
    } else if a == b {
        return (Scalar::ONE, a.clone());
    }
    let (radicand, whole) = long_root_product(&whole(a), &whole(b));
    (radicand.into(), whole.into())
}

fn long_root_product(a: &Integer, b: &Integer) -> (Integer, Integer) {
    let common = Integer::from(a.gcd_ref(b));
    let radicand = Integer::from(a / &common) * Integer::from(b / &common);
    (radicand, if *a < 0 && *b < 0 { -common } else { common })
}

fn whole(radicand: &Scalar) -> Cow<'_, Integer> {
    radicand.to_integer().expect("a radicand is an integer")
}

fn is_imaginary(radicand: &Scalar) -> bool {
    matches!(radicand, Scalar::Small(..0)) || matches!(radicand, Scalar::Big(n) if *n < 0)
}

fn order(a: &Scalar, b: &Scalar) -> Ordering {
    is_imaginary(a).cmp(&is_imaginary(b)).then_with(|| match (a, b) {
        (Scalar::Small(a), Scalar::Small(b)) => a.unsigned_abs().cmp(&b.unsigned_abs()),
        _ => whole(a).cmp_abs(&whole(b)),
    })
}

impl Surd {
    /// From pairs (d, r) with each d square-free.
    pub fn new(terms: Vec<(Integer, Rational)>) -> Self {
        Self::from_scalars(terms.into_iter().map(|(radicand, rational)| (radicand.into(), rational.into())).collect())
    }

    pub(super) fn from_scalars(mut terms: Vec<(Scalar, Scalar)>) -> Self {
        if !terms.is_sorted_by(|(a, _), (b, _)| order(a, b).is_le()) {
            terms.order_by(|(a, _), (b, _)| order(a, b));
        }
        terms.dedup_by(|later, earlier| {
            let alike = later.0 == earlier.0;
            if alike {
                earlier.1 = earlier.1.plus(&later.1);
            }
            alike
        });
        terms.retain(|(_, rational)| !rational.is_zero());
        Self(terms)
    }

    /// Any number as a surd.
    pub fn of(number: &Scalar) -> Cow<'_, Self> {
        match number {
            Scalar::Surd(surd) => Cow::Borrowed(surd),
            Scalar::Vector(_) => unreachable!("generators are handled by their ring"),
            _ => Cow::Owned(Self::from_scalars(vec![(Scalar::ONE, number.clone())])),
        }
    }

    pub(super) fn scalars(&self) -> &[(Scalar, Scalar)] {
        &self.0
    }

    pub fn terms(&self) -> Vec<(Integer, Rational)> {
        let rational = |r: &Scalar| r.to_rational().expect("a coefficient is rational").into_owned();
        self.0.iter().map(|(radicand, r)| (whole(radicand).into_owned(), rational(r))).collect()
    }

    pub fn is_real(&self) -> bool {
        !self.0.iter().any(|(radicand, _)| is_imaginary(radicand))
    }

    /// The real and the imaginary part.
    pub fn parts(&self) -> (Self, Self) {
        let (imaginary, real): (Vec<_>, Vec<_>) = self.0.iter().cloned().partition(|(d, _)| is_imaginary(d));
        (Self(real), Self(imaginary.into_iter().map(|(radicand, rational)| (radicand.negated(), rational)).collect()))
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let mut sum = Vec::with_capacity(self.0.len().max(other.0.len()));
        let mut others = other.0.iter().peekable();
        for (radicand, rational) in &self.0 {
            sum.extend(std::iter::from_fn(|| others.next_if(|(d, _)| order(d, radicand).is_lt())).cloned());
            let alike = others.next_if(|(d, _)| d == radicand);
            let total = alike.map_or_else(|| rational.clone(), |(_, term)| rational.plus(term));
            sum.extend((!total.is_zero()).then(|| (radicand.clone(), total)));
        }
        sum.extend(others.cloned());
        Self(sum)
    }

    /// The factor is rational, and not zero.
    pub(super) fn scaled(&self, factor: &Scalar) -> Self {
        Self(self.0.iter().map(|(radicand, rational)| (radicand.clone(), rational.times(factor))).collect())
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let mut terms = Vec::with_capacity(self.0.len() * other.0.len());
        for ((a, r), (b, s)) in self.0.iter().flat_map(|left| other.0.iter().map(move |right| (left, right))) {
            let ((radicand, whole), product) = (root_product(a, b), r.times(s));
            terms.push((radicand, if whole == Scalar::ONE { product } else { product.times(&whole) }));
        }
        let mut product = Self::from_scalars(terms);
        product.0.shrink_to_fit();
        product
    }

    /// A conjugate whose product with `self` lacks one of its roots; `None` for a rational.
    fn conjugate(&self) -> Option<Self> {
        let flipped = |flips: &dyn Fn(&Scalar) -> bool| {
            Self(self.0.iter().map(|(d, r)| (d.clone(), if flips(d) { r.negated() } else { r.clone() })).collect())
        };
        if !self.is_real() {
            return Some(flipped(&is_imaginary));
        }
        // A number that divides each radicand or is coprime to it serves as well as a prime.
        let mut part = Some(whole(&self.0.last()?.0).into_owned()).filter(|radicand| *radicand > 1)?;
        for (radicand, _) in &self.0 {
            let common = Integer::from(part.gcd_ref(&whole(radicand)));
            if common > 1 {
                part = common;
            }
        }
        Some(flipped(&|radicand| whole(radicand).is_divisible(&part)))
    }

    pub(super) fn reciprocal(&self) -> Option<Self> {
        let (mut numerator, mut denominator) = (Self::of(&Scalar::ONE).into_owned(), self.clone());
        while let Some(conjugate) = denominator.conjugate() {
            numerator = numerator.times(&conjugate);
            denominator = denominator.times(&conjugate);
        }
        Some(numerator.scaled(&denominator.0.pop()?.1.reciprocal()?))
    }

    /// Bounds on a real surd, from roots that are right to `precision` binary places.
    pub fn enclosure(&self, precision: u32) -> (Rational, Rational) {
        let (mut low, mut high) = (Rational::new(), Rational::new());
        for (radicand, rational) in &self.terms() {
            let root = Integer::from(radicand << (2 * precision)).sqrt();
            let below = Rational::from(rational * &root) >> precision;
            let above =
                if *radicand == 1 { below.clone() } else { Rational::from(rational * &(root + 1u8)) >> precision };
            low += (&below).min(&above);
            high += below.max(above);
        }
        (low, high)
    }

    /// The sign of a real surd.
    pub fn sign(&self) -> Ordering {
        let mut precision = 32;
        loop {
            let (low, high) = self.enclosure(precision);
            if low.cmp0() == high.cmp0() {
                return low.cmp0();
            }
            precision *= 2;
        }
    }
}

/// Q(√d₁, …, √dₙ), of degree 2^n.
#[derive(Clone, Debug, Default)]
pub struct SurdField {
    radicands: Vec<Integer>,
    /// The user named this field, so a polynomial keeps it when its roots cancel.
    pub declared: bool,
}

impl SurdField {
    /// Square-free, and independent modulo squares.
    pub fn radicands(&self) -> &[Integer] {
        &self.radicands
    }

    /// Gaussian elimination on square classes, with coprime parts in the place of primes.
    pub fn contains_root(&self, radicand: &Integer) -> bool {
        let mut rows = self.radicands.clone();
        let mut target = radicand.clone();
        while let Some(pivot) = rows.pop() {
            let part = rows.iter().chain([&target]).fold(pivot.clone().abs(), |part, row| {
                let common = Integer::from(part.gcd_ref(row));
                if common > 1 { common } else { part }
            });
            for row in rows.iter_mut().chain([&mut target]) {
                if if part == 1 { *row < 0 } else { row.is_divisible(&part) } {
                    *row = long_root_product(row, &pivot).0;
                }
            }
        }
        target == 1
    }

    pub fn adjoin_root(&mut self, radicand: &Integer) {
        if !self.contains_root(radicand) {
            self.radicands.push(radicand.clone());
        }
    }

    pub fn adjoin(&mut self, number: &Scalar) {
        if let Scalar::Surd(surd) = number {
            for (radicand, _) in &surd.0 {
                let is_listed = |n: &i64| *n == 1 || self.radicands.iter().any(|known| known == n);
                if !matches!(radicand, Scalar::Small(n) if is_listed(n)) {
                    self.adjoin_root(&whole(radicand));
                }
            }
        }
    }
}

impl PartialEq for SurdField {
    fn eq(&self, other: &Self) -> bool {
        self.radicands.len() == other.radicands.len() && self.radicands.iter().all(|d| other.contains_root(d))
    }
}
