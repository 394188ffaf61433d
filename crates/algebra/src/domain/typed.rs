//! Moving elements between a [`Domain`] and the typed ring that does its heavy work.

use rug::Integer;

use super::{Domain, Scalar};
use crate::extension::{BinaryField, Quotient, ShortQuotient};
use crate::multimodular::Limbs;
use crate::ring::{Direct, Integers, ModularRing, WordRing};
use crate::upoly::binary::Bits;
use crate::upoly::{Convolution, Dense, DenseRing};

/// A ring whose elements have a [`Scalar`] form.
pub trait Typed: Direct + Convolution {
    /// The scalar belongs to the domain that this ring stands for.
    fn typed(&self, scalar: &Scalar) -> Self::Element;
    fn scalar(&self, element: Self::Element) -> Scalar;

    fn dense_ring(&self) -> DenseRing<Self> {
        DenseRing::new(self.clone())
    }

    fn typed_dense(&self, f: &Dense<Scalar>) -> Dense<Self::Element> {
        self.dense_ring().map(f, |scalar| self.typed(scalar))
    }

    fn scalar_dense(&self, f: Dense<Self::Element>) -> Dense<Scalar> {
        let scalars = f.into_coefficients().into_iter().map(|element| self.scalar(element));
        DenseRing::new(Domain::Rationals).polynomial(scalars.collect())
    }
}

impl Typed for Domain {
    fn typed(&self, scalar: &Scalar) -> Scalar {
        scalar.clone()
    }

    fn scalar(&self, element: Scalar) -> Scalar {
        element
    }
}

impl Typed for Integers {
    fn typed(&self, scalar: &Scalar) -> Integer {
        scalar.to_integer().expect("the coefficient is an integer").into_owned()
    }

    fn scalar(&self, element: Integer) -> Scalar {
        element.into()
    }
}

impl Typed for ModularRing {
    fn typed(&self, scalar: &Scalar) -> Integer {
        Integers.typed(scalar)
    }

    fn scalar(&self, element: Integer) -> Scalar {
        element.into()
    }
}

impl Typed for WordRing {
    #[inline]
    fn typed(&self, scalar: &Scalar) -> u64 {
        match scalar {
            Scalar::Small(residue) => *residue as u64,
            _ => unreachable!("a residue below 2^63 is small"),
        }
    }

    #[inline]
    fn scalar(&self, element: u64) -> Scalar {
        Scalar::Small(element as i64)
    }
}

impl<R: Typed> Typed for Quotient<R> {
    fn typed(&self, scalar: &Scalar) -> Self::Element {
        self.base().typed_dense(&scalar.to_vector())
    }

    fn scalar(&self, element: Self::Element) -> Scalar {
        Scalar::from_vector(self.base().scalar_dense(element))
    }
}

impl Typed for ShortQuotient {
    fn typed(&self, scalar: &Scalar) -> Self::Element {
        Self::pack(&self.long.typed(scalar))
    }

    fn scalar(&self, element: Self::Element) -> Scalar {
        self.long.scalar(self.unpack(&element))
    }
}

impl Typed for BinaryField {
    fn typed(&self, scalar: &Scalar) -> Bits {
        Bits::pack(&Domain::Integers, scalar.to_vector().coefficients())
    }

    fn scalar(&self, element: Bits) -> Scalar {
        Scalar::from_vector(element.unpack(&DenseRing::new(Domain::Integers)))
    }
}

impl Limbs for Scalar {
    fn bit_length(&self) -> usize {
        match self {
            Self::Big(n) => n.bit_length(),
            _ => self.bits() as usize,
        }
    }

    fn copy_limbs(&self, start: usize, limbs: &mut [u64]) -> bool {
        match self {
            Self::Big(n) => n.copy_limbs(start, limbs),
            Self::Small(n) => {
                limbs.fill(0);
                limbs[0] = if start == 0 { n.unsigned_abs() } else { 0 };
                *n < 0
            }
            _ => unreachable!("only integers have limbs"),
        }
    }

    fn from_complement(limbs: &mut [u64]) -> Self {
        let low = limbs[0] as i64;
        let is_small = limbs[1..].iter().all(|&limb| limb as i64 == low >> 63);
        if is_small { Self::Small(low) } else { Self::Big(Integer::from_complement(limbs)) }
    }
}

/// Rationals as integers over their least common denominator.
pub fn clear_denominators(rationals: &[Scalar]) -> (Vec<Integer>, Integer) {
    let mut denominator = Integer::from(1);
    for scalar in rationals {
        if let Scalar::Fraction(fraction) = scalar {
            denominator.lcm_mut(fraction.denom());
        }
    }
    let numerators = rationals.iter().map(|scalar| match scalar {
        Scalar::Fraction(fraction) => Integer::from(denominator.div_exact_ref(fraction.denom())) * fraction.numer(),
        _ if denominator == 1 => Integers.typed(scalar),
        _ => Integers.typed(scalar) * &denominator,
    });
    (numerators.collect(), denominator)
}
