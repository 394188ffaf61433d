//! Sums of rational multiples of products of roots, as they are written, and their formal arithmetic.
//! Source: Besicovitch (1940): the products of fractional powers of primes are linearly independent over Q.
//! Cost: O(s·t) products of monomials for s by t terms, and one more product wherever a nested root is raised away.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use kernel::{Context, Result};
use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::domain::{Scalar, Surd};
use crate::integer;

/// The degree of one root. Its Newton iteration starts from a machine number, which must tell the roots apart.
pub const MAX_INDEX: u32 = 1_000_000_000;
/// A term in a map, without the digits of its coefficient.
const TERM_BYTES: f64 = 256.0;

/// A product of principal powers, each with an exponent between 0 and 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    /// Each base is positive or not real.
    pub nested: BTreeMap<Arc<Sum>, Rational>,
    /// It has the factor i.
    pub is_imaginary: bool,
    pub primes: BTreeMap<Integer, Rational>,
}

/// Without nested roots the form is unique. With them, one number has many.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sum(BTreeMap<Monomial, Rational>);

pub fn index_error() -> kernel::Error {
    error!(Limit, "root-index-limit", limit = MAX_INDEX)
}

/// Adds to the exponent of a base, and returns the whole part that this takes out of the root.
fn raise<K: Ord + Clone>(powers: &mut BTreeMap<K, Rational>, base: &K, exponent: &Rational) -> Integer {
    let (rest, whole) = (powers.remove(base).unwrap_or_default() + exponent).fract_floor(Integer::new());
    if rest != 0 {
        powers.insert(base.clone(), rest);
    }
    whole
}

impl Monomial {
    /// The product, apart from a rational and some bases that have left their roots.
    fn times(&self, other: &Self) -> (Self, Rational, Vec<Arc<Sum>>) {
        let mut product = Self { is_imaginary: self.is_imaginary != other.is_imaginary, ..self.clone() };
        let mut scale = Rational::from(if self.is_imaginary && other.is_imaginary { -1 } else { 1 });
        for (prime, exponent) in &other.primes {
            if raise(&mut product.primes, prime, exponent) != 0 {
                scale *= prime;
            }
        }
        let freed = other.nested.iter().filter(|(base, exponent)| raise(&mut product.nested, base, exponent) != 0);
        let freed = freed.map(|(base, _)| Arc::clone(base)).collect();
        (product, scale, freed)
    }
}

impl From<Rational> for Sum {
    fn from(rational: Rational) -> Self {
        Self::term(Monomial::default(), rational)
    }
}

impl FromIterator<(Monomial, Rational)> for Sum {
    fn from_iter<I: IntoIterator<Item = (Monomial, Rational)>>(terms: I) -> Self {
        let mut sum = Self::default();
        terms.into_iter().for_each(|(monomial, coefficient)| sum.add_term(monomial, coefficient));
        sum
    }
}

impl Sum {
    pub fn term(monomial: Monomial, coefficient: Rational) -> Self {
        Self::from_iter([(monomial, coefficient)])
    }

    pub(super) fn integer(n: i32) -> Self {
        Rational::from(n).into()
    }

    pub(super) fn imaginary_unit() -> Self {
        Self::term(Monomial { is_imaginary: true, ..Monomial::default() }, 1.into())
    }

    /// The principal power, with an exponent between 0 and 1, as a root of its own.
    pub(super) fn nested(&self, exponent: Rational) -> Self {
        Self::term(Monomial { nested: [(Arc::new(self.clone()), exponent)].into(), ..Monomial::default() }, 1.into())
    }

    /// A rational or a sum of square roots.
    pub(super) fn of_number(number: &Scalar, context: &Context) -> Result<Self> {
        let term = |(radicand, coefficient): &(Integer, Rational)| {
            let primes = integer::factor(radicand, context)?.into_iter().map(|(prime, _)| (prime, (1, 2).into()));
            let monomial = Monomial { is_imaginary: *radicand < 0, primes: primes.collect(), ..Monomial::default() };
            Ok((monomial, coefficient.clone()))
        };
        Surd::of(number).terms().iter().map(term).collect()
    }

    /// The number, if it is written with square roots of rationals alone.
    pub(super) fn to_number(&self) -> Option<Scalar> {
        let term = |(monomial, coefficient): (&Monomial, &Rational)| {
            let is_square_root = monomial.primes.values().all(|exponent| *exponent.denom() == 2);
            (is_square_root && monomial.nested.is_empty()).then(|| {
                let radicand: Integer = monomial.primes.keys().product();
                (if monomial.is_imaginary { -radicand } else { radicand }, coefficient.clone())
            })
        };
        Some(Surd::new(self.terms().map(term).collect::<Option<_>>()?).into())
    }

    /// The rational first, and the terms with the same nested roots together.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &Rational)> {
        self.0.iter()
    }

    pub(super) fn single_term(&self) -> Option<(&Monomial, &Rational)> {
        self.terms().next().filter(|_| self.0.len() == 1)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn bases(&self) -> impl Iterator<Item = &Arc<Self>> {
        self.0.keys().flat_map(|monomial| monomial.nested.keys())
    }

    pub(super) fn is_nested(&self) -> bool {
        self.bases().next().is_some()
    }

    pub(super) fn depth(&self) -> usize {
        self.bases().map(|base| base.depth() + 1).max().unwrap_or(0)
    }

    /// Whether i occurs anywhere in it.
    pub(super) fn has_imaginary_unit(&self) -> bool {
        self.0.keys().any(|monomial| monomial.is_imaginary) || self.bases().any(|base| base.has_imaginary_unit())
    }

    /// The number of terms, with those under the roots.
    pub(super) fn length(&self) -> usize {
        self.0.len() + self.bases().map(|base| base.length()).sum::<usize>()
    }

    /// About how many bits its largest coefficient takes.
    pub(super) fn bits(&self) -> f64 {
        let bits = |r: &Rational| r.numer().significant_bits() + r.denom().significant_bits();
        self.0.values().map(bits).max().unwrap_or(0).into()
    }

    /// The terms without and with the factor i, which is left out.
    pub(super) fn parts(&self) -> [Self; 2] {
        [false, true].map(|wanted| {
            let terms = self.terms().filter(|(monomial, _)| monomial.is_imaginary == wanted);
            terms.map(|(monomial, c)| (Monomial { is_imaginary: false, ..monomial.clone() }, c.clone())).collect()
        })
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: Rational) {
        let total = self.0.remove(&monomial).unwrap_or_default() + coefficient;
        if total != 0 {
            self.0.insert(monomial, total);
        }
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        self.terms().chain(other.terms()).map(|(monomial, c)| (monomial.clone(), c.clone())).collect()
    }

    pub(super) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.scaled(-1))
    }

    pub(super) fn scaled(&self, factor: impl Into<Rational>) -> Self {
        let factor = factor.into();
        self.terms().map(|(monomial, c)| (monomial.clone(), Rational::from(c * &factor))).collect()
    }

    /// No base lies on the cut, so the conjugate of a principal power is that of the conjugate.
    pub(super) fn conjugate(&self) -> Self {
        let term = |(monomial, c): (&Monomial, &Rational)| {
            let nested = monomial.nested.iter().map(|(base, exponent)| (Arc::new(base.conjugate()), exponent.clone()));
            let coefficient = if monomial.is_imaginary { -c.clone() } else { c.clone() };
            (Monomial { nested: nested.collect(), ..monomial.clone() }, coefficient)
        };
        self.terms().map(term).collect()
    }

    pub(super) fn times(&self, other: &Self, context: &Context) -> Result<Self> {
        let bits = self.bits() + other.bits();
        context.check_bits(bits)?;
        let mut product = Self::default();
        for (a, r) in self.terms() {
            context.check_bytes((product.0.len() + other.0.len()) as f64 * (TERM_BYTES + bits / 8.0))?;
            for (b, s) in other.terms() {
                context.poll()?;
                let (monomial, scale, freed) = a.times(b);
                let term = Self::term(monomial, scale * r * s);
                let term = freed.iter().try_fold(term, |term, base| term.times(base, context))?;
                term.0.into_iter().for_each(|(monomial, coefficient)| product.add_term(monomial, coefficient));
            }
        }
        Ok(product)
    }

    /// With an exponent that is not negative. `check` sees each power on the way.
    pub(super) fn power(&self, exponent: &Integer, check: fn(&Self) -> Result<()>, context: &Context) -> Result<Self> {
        // Roots of unity stay small. Past this size growth is no passing effect, and doubles with each remaining bit.
        let settled = 4096.0 + 4.0 * self.bits();
        let mut power = Self::integer(1);
        for bit in (0..exponent.significant_bits()).rev() {
            if power.bits() > settled {
                context.check_bits(power.bits() * f64::from(bit + 1).exp2())?;
            }
            power = power.times(&power, context)?;
            if exponent.get_bit(bit) {
                power = power.times(self, context)?;
            }
            check(&power)?;
        }
        Ok(power)
    }

    /// The value here of the polynomial with these rational coefficients, lowest first.
    pub(super) fn put_into(&self, coefficients: &[Scalar], context: &Context) -> Result<Self> {
        coefficients.iter().rev().try_fold(Self::default(), |value, coefficient| {
            Ok(value.times(self, context)?.plus(&Self::of_number(coefficient, context)?))
        })
    }

    /// The real root of a positive term in which i does not occur.
    pub(super) fn root_of_term(monomial: &Monomial, size: &Rational, degree: u32, context: &Context) -> Result<Self> {
        let (mut root, mut scale) = (monomial.clone(), Rational::from(1));
        root.primes.values_mut().chain(root.nested.values_mut()).for_each(|exponent| *exponent /= degree);
        for (part, sign) in [(size.numer(), 1), (size.denom(), -1)] {
            // A perfect power need not be factored.
            if degree <= part.significant_bits()
                && let (whole, rest) = part.clone().root_rem(Integer::new(), degree)
                && rest == 0
            {
                scale *= Rational::from(whole).pow(sign);
                continue;
            }
            for (prime, count) in integer::factor(part, context)? {
                let whole = raise(&mut root.primes, &prime, &(Rational::from((count, degree)) * sign));
                scale *= Rational::from(prime).pow(whole.to_i32_wrapping());
            }
        }
        Ok(Self::term(root, scale))
    }

    pub(super) fn check_indices(&self) -> Result<()> {
        let mut exponents = self.0.keys().flat_map(|monomial| monomial.primes.values().chain(monomial.nested.values()));
        if exponents.all(|exponent| *exponent.denom() <= MAX_INDEX) { Ok(()) } else { Err(index_error()) }
    }

    /// The reciprocal of one term without nested roots.
    pub(super) fn reciprocal_of_term(&self) -> Option<Self> {
        let (monomial, coefficient) = self.single_term().filter(|_| !self.is_nested())?;
        let primes = monomial.primes.iter().map(|(prime, exponent)| (prime.clone(), Rational::from(1u8 - exponent)));
        let complement = Monomial { primes: primes.collect(), ..monomial.clone() };
        let (_, scale, _) = monomial.times(&complement);
        Some(Self::term(complement, (scale * coefficient).recip()))
    }

    /// The degree of the field that the terms of a sum without nested roots generate, if it is at most `limit`.
    pub(super) fn dimension(&self, limit: usize) -> Option<usize> {
        let mut group = BTreeSet::from([Monomial::default()]);
        for generator in self.0.keys() {
            let mut coset: Vec<_> = group.iter().cloned().collect();
            while !group.contains(&coset[0].times(generator).0) {
                coset = coset.iter().map(|element| element.times(generator).0).collect();
                group.extend(coset.iter().cloned());
                if group.len() > limit {
                    return None;
                }
            }
        }
        Some(group.len())
    }
}
