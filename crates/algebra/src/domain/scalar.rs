//! One element of any [`Domain`](super::Domain), and the arithmetic of those that are numbers.

use std::borrow::Cow;
use std::cmp::Ordering;

use rug::{Integer, Rational};

use super::{Domain, Surd};
use crate::upoly::{Dense, DenseRing};

/// Always in the first variant that can hold it, so equal elements have equal data and a number
/// looks the same in every ring. A residue is its representative in `0..m`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Small(i64),
    Big(Integer),
    Fraction(Box<Rational>),
    Surd(Box<Surd>),
    /// A polynomial in the generator of an extension.
    Vector(Box<Dense<Scalar>>),
}

impl From<i64> for Scalar {
    fn from(n: i64) -> Self {
        Self::Small(n)
    }
}

impl From<Integer> for Scalar {
    fn from(n: Integer) -> Self {
        n.to_i64().map_or(Self::Big(n), Self::Small)
    }
}

impl From<&Integer> for Scalar {
    fn from(n: &Integer) -> Self {
        n.to_i64().map_or_else(|| Self::Big(n.clone()), Self::Small)
    }
}

impl From<Rational> for Scalar {
    fn from(r: Rational) -> Self {
        if *r.denom() == 1 { r.into_numer_denom().0.into() } else { Self::Fraction(Box::new(r)) }
    }
}

impl Scalar {
    pub const ZERO: Self = Self::Small(0);
    pub const ONE: Self = Self::Small(1);

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Small(0))
    }

    pub fn is_integer(&self) -> bool {
        matches!(self, Self::Small(_) | Self::Big(_))
    }

    pub fn is_rational(&self) -> bool {
        matches!(self, Self::Small(_) | Self::Big(_) | Self::Fraction(_))
    }

    pub fn to_integer(&self) -> Option<Cow<'_, Integer>> {
        match self {
            Self::Small(n) => Some(Cow::Owned(Integer::from(*n))),
            Self::Big(n) => Some(Cow::Borrowed(n)),
            _ => None,
        }
    }

    pub fn to_rational(&self) -> Option<Cow<'_, Rational>> {
        match self {
            Self::Fraction(r) => Some(Cow::Borrowed(r)),
            _ => Some(Cow::Owned(Rational::from(self.to_integer()?.into_owned()))),
        }
    }

    /// An element of an extension from its reduced polynomial in the generator.
    pub fn from_vector(vector: Dense<Scalar>) -> Self {
        match vector.coefficients() {
            [] => Self::ZERO,
            [constant] if !matches!(constant, Self::Vector(_)) => constant.clone(),
            _ => Self::Vector(Box::new(vector)),
        }
    }

    /// An element of an extension as a polynomial in the generator.
    pub fn to_vector(&self) -> Cow<'_, Dense<Scalar>> {
        match self {
            Self::Vector(vector) => Cow::Borrowed(vector),
            _ => Cow::Owned(DenseRing::new(Domain::Rationals).constant(self.clone())),
        }
    }

    /// About how many bits its largest numerator and denominator take together.
    pub fn bits(&self) -> u64 {
        let bits = |n: &Integer| n.significant_digits::<bool>() as u64;
        match self {
            Self::Small(n) => u64::from(u64::BITS - n.unsigned_abs().leading_zeros()),
            Self::Big(n) => bits(n),
            Self::Fraction(r) => bits(r.numer()) + bits(r.denom()) - 1,
            Self::Surd(surd) => surd.scalars().iter().map(|(d, r)| d.bits() / 2 + r.bits()).max().unwrap_or(0),
            Self::Vector(vector) => vector.coefficients().iter().map(Self::bits).max().unwrap_or(0),
        }
    }

    /// The sum of two numbers. Elements of other rings are added by their `Domain`.
    pub fn plus(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => {
                a.checked_add(*b).map_or_else(|| (Integer::from(*a) + b).into(), Self::Small)
            }
            (Self::Big(a), Self::Small(b)) | (Self::Small(b), Self::Big(a)) => Integer::from(a + b).into(),
            (Self::Big(a), Self::Big(b)) => Integer::from(a + b).into(),
            (Self::Fraction(a), Self::Small(b)) | (Self::Small(b), Self::Fraction(a)) => {
                Rational::from(&**a + *b).into()
            }
            _ => match (self.to_rational(), other.to_rational()) {
                (Some(a), Some(b)) => Rational::from(&*a + &*b).into(),
                _ => Surd::of(self).plus(&Surd::of(other)).into(),
            },
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => {
                a.checked_mul(*b).map_or_else(|| (Integer::from(*a) * b).into(), Self::Small)
            }
            (Self::Big(a), Self::Small(b)) | (Self::Small(b), Self::Big(a)) => Integer::from(a * b).into(),
            (Self::Big(a), Self::Big(b)) => Integer::from(a * b).into(),
            (Self::Fraction(a), Self::Small(b)) | (Self::Small(b), Self::Fraction(a)) => {
                Rational::from(&**a * *b).into()
            }
            (Self::Surd(a), b) | (b, Self::Surd(a)) if b.is_rational() && !b.is_zero() => a.scaled(b).into(),
            _ => match (self.to_rational(), other.to_rational()) {
                (Some(a), Some(b)) => Rational::from(&*a * &*b).into(),
                _ => Surd::of(self).times(&Surd::of(other)).into(),
            },
        }
    }

    pub fn negated(&self) -> Self {
        self.times(&Self::Small(-1))
    }

    /// `None` for zero.
    pub fn reciprocal(&self) -> Option<Self> {
        match self.to_rational() {
            Some(r) => (*r != 0).then(|| r.into_owned().recip().into()),
            None => Surd::of(self).reciprocal().map(Self::from),
        }
    }

    /// The order of printing: numbers by real and then imaginary part, and after them polynomials
    /// in a generator, by degree and by coefficients from the leading one down.
    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => a.cmp(b),
            (Self::Big(a), Self::Big(b)) => a.cmp(b),
            (Self::Vector(a), Self::Vector(b)) => a.len().cmp(&b.len()).then_with(|| {
                let pairs = a.coefficients().iter().zip(b.coefficients()).rev();
                pairs.map(|(a, b)| a.compare(b)).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }),
            (Self::Vector(_), _) => Ordering::Greater,
            (_, Self::Vector(_)) => Ordering::Less,
            _ => match (self.to_rational(), other.to_rational()) {
                (Some(a), Some(b)) => a.cmp(&b),
                _ => {
                    let (real, imaginary) = Surd::of(&self.minus(other)).parts();
                    real.sign().then_with(|| imaginary.sign())
                }
            },
        }
    }
}
