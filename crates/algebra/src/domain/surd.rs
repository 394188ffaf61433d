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
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Surd(Vec<(Integer, Rational)>);

impl From<Surd> for Scalar {
    fn from(mut surd: Surd) -> Self {
        match surd.0.as_mut_slice() {
            [] => Self::ZERO,
            [(radicand, rational)] if *radicand == 1 => std::mem::take(rational).into(),
            _ => Self::Surd(Box::new(surd)),
        }
    }
}

/// √a·√b as (d, n) with n·√d.
pub(super) fn root_product(a: &Integer, b: &Integer) -> (Integer, Integer) {
    if *a == 1 || *b == 1 {
        return (if *a == 1 { b } else { a }.clone(), 1.into());
    } else if a == b {
        return (1.into(), a.clone());
    }
    let common = Integer::from(a.gcd_ref(b));
    let radicand = Integer::from(a / &common) * Integer::from(b / &common);
    (radicand, if *a < 0 && *b < 0 { -common } else { common })
}

fn order(a: &Integer, b: &Integer) -> Ordering {
    (*a < 0).cmp(&(*b < 0)).then_with(|| a.cmp_abs(b))
}

/// `sum += term`, with no gcd between whole numbers.
fn add_to(sum: &mut Rational, term: &Rational) {
    if *term.denom() == 1 { *sum += term.numer() } else { *sum += term }
}

impl Surd {
    /// From pairs (d, r) with each d square-free.
    pub fn new(mut terms: Vec<(Integer, Rational)>) -> Self {
        if !terms.is_sorted_by(|(a, _), (b, _)| order(a, b).is_le()) {
            terms.order_by(|(a, _), (b, _)| order(a, b));
        }
        terms.dedup_by(|later, earlier| {
            let alike = later.0 == earlier.0;
            if alike {
                add_to(&mut earlier.1, &later.1);
            }
            alike
        });
        terms.retain(|(_, rational)| *rational != 0);
        Self(terms)
    }

    /// Any number as a surd.
    pub fn of(number: &Scalar) -> Cow<'_, Self> {
        match number {
            Scalar::Surd(surd) => Cow::Borrowed(surd),
            _ => {
                let rational = number.to_rational().expect("generators are handled by their ring");
                Cow::Owned(Self::new(vec![(Integer::from(1), rational.into_owned())]))
            }
        }
    }

    pub fn terms(&self) -> &[(Integer, Rational)] {
        &self.0
    }

    pub fn is_real(&self) -> bool {
        self.0.iter().all(|(radicand, _)| *radicand > 0)
    }

    /// The real and the imaginary part.
    pub fn parts(&self) -> (Self, Self) {
        let (real, imaginary): (Vec<_>, Vec<_>) = self.0.iter().cloned().partition(|(radicand, _)| *radicand > 0);
        (Self(real), Self(imaginary.into_iter().map(|(radicand, rational)| (-radicand, rational)).collect()))
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let mut sum = self.0.clone();
        for (radicand, rational) in &other.0 {
            match self.0.binary_search_by(|(known, _)| order(known, radicand)) {
                Ok(place) => add_to(&mut sum[place].1, rational),
                Err(_) => sum.push((radicand.clone(), rational.clone())),
            }
        }
        Self::new(sum)
    }

    pub(super) fn scaled(&self, factor: i64) -> Self {
        let product = |r: &Rational| {
            if *r.denom() == 1 { Integer::from(r.numer() * factor).into() } else { Rational::from(r * factor) }
        };
        Self(self.0.iter().map(|(radicand, r)| (radicand.clone(), product(r))).collect())
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let terms = self.0.iter().flat_map(|(a, r)| {
            other.0.iter().map(move |(b, s)| {
                let (radicand, whole) = root_product(a, b);
                if *r.denom() == 1 && *s.denom() == 1 {
                    return (radicand, (whole * r.numer() * s.numer()).into());
                }
                let product = Rational::from(r * s);
                (radicand, if whole == 1 { product } else { product * whole })
            })
        });
        Self::new(terms.collect())
    }

    /// A conjugate whose product with `self` lacks one of its roots; `None` for a rational.
    fn conjugate(&self) -> Option<Self> {
        let flipped = |flips: &dyn Fn(&Integer) -> bool| {
            Self(self.0.iter().map(|(d, r)| (d.clone(), if flips(d) { -r.clone() } else { r.clone() })).collect())
        };
        if !self.is_real() {
            return Some(flipped(&|radicand| *radicand < 0));
        }
        // A number that divides each radicand or is coprime to it serves as well as a prime.
        let mut part = self.0.last().map(|(radicand, _)| radicand.clone()).filter(|radicand| *radicand > 1)?;
        for (radicand, _) in &self.0 {
            let common = Integer::from(part.gcd_ref(radicand));
            if common > 1 {
                part = common;
            }
        }
        Some(flipped(&|radicand| radicand.is_divisible(&part)))
    }

    pub(super) fn reciprocal(&self) -> Option<Self> {
        let (mut numerator, mut denominator) = (Self::of(&Scalar::ONE).into_owned(), self.clone());
        while let Some(conjugate) = denominator.conjugate() {
            numerator = numerator.times(&conjugate);
            denominator = denominator.times(&conjugate);
        }
        let (_, rational) = denominator.0.pop()?;
        Some(numerator.times(&Self::of(&rational.recip().into())))
    }

    /// Bounds on a real surd, from roots that are right to `precision` binary places.
    pub fn enclosure(&self, precision: u32) -> (Rational, Rational) {
        let (mut low, mut high) = (Rational::new(), Rational::new());
        for (radicand, rational) in &self.0 {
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
                    *row = root_product(row, &pivot).0;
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
            surd.0.iter().for_each(|(radicand, _)| self.adjoin_root(radicand));
        }
    }
}

impl PartialEq for SurdField {
    fn eq(&self, other: &Self) -> bool {
        self.radicands.len() == other.radicands.len() && self.radicands.iter().all(|d| other.contains_root(d))
    }
}
