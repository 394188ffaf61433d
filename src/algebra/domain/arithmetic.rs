//! [`Domain`] as a ring: each operation goes to the typed ring behind it.

use rug::{Integer, Rational};

use super::{Domain, Scalar, Typed, clear_denominators};
use crate::algebra::ring::{Field, FiniteField, Integers, Ring};

/// Below this many coefficients, moving to a typed ring costs more than it saves.
const TYPED_PRODUCT_LENGTH: usize = 4;

/// Runs `$operation` in the typed ring, or `$number` where elements are plain numbers.
macro_rules! delegate {
    ($domain:expr, $operation:ident($($argument:ident),*), $number:expr) => {
        match $domain {
            Domain::Integers | Domain::Rationals | Domain::Surds(_) => $number,
            Domain::Word(ring) => ring.scalar(ring.$operation($(&ring.typed($argument)),*)),
            Domain::Modular(ring) => ring.scalar(ring.$operation($(&ring.typed($argument)),*)),
            Domain::Extension(extension) => Scalar::from_vector(extension.ring.$operation($(&$argument.to_vector()),*)),
        }
    };
}

impl Ring for Domain {
    type Element = Scalar;

    fn zero(&self) -> Scalar {
        Scalar::ZERO
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        a.is_zero()
    }

    fn small(&self, n: i64) -> Scalar {
        match self.ground() {
            Self::Word(ring) => ring.scalar(ring.small(n)),
            Self::Modular(ring) if n < 0 => ring.small(n).into(),
            _ => Scalar::Small(n),
        }
    }

    fn integer(&self, n: &Integer) -> Scalar {
        match self.ground() {
            Self::Word(ring) => ring.scalar(ring.integer(n)),
            Self::Modular(ring) => ring.integer(n).into(),
            _ => n.into(),
        }
    }

    fn characteristic(&self) -> Integer {
        match self.ground() {
            Self::Word(ring) => ring.characteristic(),
            Self::Modular(ring) => ring.characteristic(),
            _ => Integer::new(),
        }
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        delegate!(self, add(a, b), a.plus(b))
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        delegate!(self, negate(a), a.negated())
    }

    fn multiply(&self, a: &Scalar, b: &Scalar) -> Scalar {
        delegate!(self, multiply(a, b), a.times(b))
    }

    fn inverse(&self, a: &Scalar) -> Option<Scalar> {
        match self {
            Self::Integers => a.reciprocal().filter(Scalar::is_integer),
            Self::Rationals | Self::Surds(_) => a.reciprocal(),
            Self::Word(ring) => Some(ring.scalar(ring.inverse(&ring.typed(a))?)),
            Self::Modular(ring) => Some(ring.inverse(&ring.typed(a))?.into()),
            Self::Extension(extension) => crate::algebra::field::inverse(extension, a),
        }
    }

    fn divide_exact(&self, a: &Scalar, b: &Scalar) -> Option<Scalar> {
        match self {
            Self::Integers => Some(a.times(&b.reciprocal()?)).filter(Scalar::is_integer),
            _ => Some(self.multiply(a, &self.inverse(b)?)),
        }
    }

    fn polynomial_product(&self, a: &[Scalar], b: &[Scalar]) -> Vec<Scalar> {
        match self {
            _ if a.len().min(b.len()) < TYPED_PRODUCT_LENGTH => crate::algebra::upoly::product::schoolbook(self, a, b),
            Self::Integers | Self::Rationals => {
                let ((a, a_denominator), (b, b_denominator)) = (clear_denominators(a), clear_denominators(b));
                let denominator = a_denominator * b_denominator;
                let restore =
                    |n: Integer| if denominator == 1 { n.into() } else { Rational::from((n, &denominator)).into() };
                Integers.polynomial_product(&a, &b).into_iter().map(restore).collect()
            }
            Self::Word(ring) => typed_product(ring, a, b),
            Self::Modular(ring) => typed_product(&**ring, a, b),
            Self::Extension(extension) => typed_product(&extension.ring, a, b),
            Self::Surds(_) => crate::algebra::upoly::product::schoolbook(self, a, b),
        }
    }
}

fn typed_product<R: Typed>(ring: &R, a: &[Scalar], b: &[Scalar]) -> Vec<Scalar> {
    let typed = |list: &[Scalar]| list.iter().map(|scalar| ring.typed(scalar)).collect::<Vec<_>>();
    ring.polynomial_product(&typed(a), &typed(b)).into_iter().map(|element| ring.scalar(element)).collect()
}

impl Field for Domain {}

/// Meaningful where `is_finite` holds.
impl FiniteField for Domain {
    fn degree(&self) -> usize {
        self.extension().map_or(1, |extension| extension.ring.degree())
    }

    fn element(&self, index: &Integer) -> Scalar {
        self.extension()
            .map_or_else(|| self.integer(index), |extension| Scalar::from_vector(extension.ring.element(index)))
    }
}
