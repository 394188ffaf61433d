//! Deciding exactly whether the real part, imaginary part or norm of a root is rational.
//! Source: our own variation: an integrality test gives the one candidate, and a symmetry of f decides it.
//! Cost: refining the root; for a candidate, a composition with a linear polynomial, and for an imaginary part a gcd.
//!
//! No refinement can round a number that is exactly 0 or exactly on a tie, but both are rational.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::ball::{Ball, Bounds, bit_length};
use super::root::Root;
use super::surds::any_roots;
use crate::domain::{Scalar, Surd, Typed};
use crate::field;
use crate::ring::{Integers, Ring};
use crate::upoly::{Dense, DenseRing};

/// A part must be this close to a candidate before the exact test, which is dearer, is run.
const AGREEMENT_BITS: i64 = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Real,
    Imaginary,
    /// The square of the modulus.
    Norm,
}

impl Part {
    pub fn of(self, z: &Ball) -> Ball {
        match self {
            Self::Real => Ball { imaginary: Integer::new(), ..z.clone() },
            Self::Imaginary => Ball { real: z.imaginary.clone(), imaginary: Integer::new(), ..z.clone() },
            Self::Norm => z.multiply(&z.conjugate()),
        }
    }
}

/// These hold for a root of an irreducible polynomial of degree at least 2.
impl Root {
    /// Bounds on the real and the imaginary part. A part that is rational is given exactly.
    pub fn enclose(&mut self, bits: u32, context: &Context) -> Result<[Bounds; 2]> {
        let mut bounds = self.refine(bits.into(), context)?.bounds();
        for (bounds, part) in bounds.iter_mut().zip([Part::Real, Part::Imaginary]) {
            if let Some(value) = self.rational_part(part, context)? {
                *bounds = (value.clone(), value);
            }
        }
        Ok(bounds)
    }

    pub fn rational_part(&mut self, part: Part, context: &Context) -> Result<Option<Rational>> {
        if self.is_real() && part != Part::Norm {
            return Ok((part == Part::Imaginary).then(Rational::new));
        }
        // lc·z is an algebraic integer, so each part times this scale is one too, and is whole if rational.
        let leading = DenseRing::new(Integers).leading(self.polynomial());
        let scale = if part == Part::Norm { leading.square() } else { leading * 2u8 };
        let bits = bit_length(&scale) + 2 * self.ball().center_log().max(0) + AGREEMENT_BITS;
        let scaled = part.of(self.refine(bits, context)?).multiply(&Ball::integer(scale.clone()));
        let Some(whole) = scaled.integer_inside() else { return Ok(None) };
        let candidate = Rational::from((whole, scale));
        Ok(self.mirrors_to_a_root(part, &candidate, context)?.then_some(candidate))
    }

    /// The part equals `value` exactly when a certain reflection takes z to its conjugate. The image
    /// is already known to lie within a few radii of the conjugate, so it is enough that it be a root.
    fn mirrors_to_a_root(&mut self, part: Part, value: &Rational, context: &Context) -> Result<bool> {
        let ring = DenseRing::new(any_roots());
        let f = Integers.scalar_dense(self.polynomial().clone());
        let twice = Rational::from(value << 1u32);
        let line = |constant: Scalar, slope: i64| ring.polynomial(vec![constant, slope.into()]);
        let mirrored: Dense<Scalar> = match part {
            Part::Real => ring.compose(&f, &line(twice.into(), -1), context)?,
            Part::Imaginary => ring.compose(&f, &line(Surd::new(vec![((-1).into(), -twice)]).into(), 1), context)?,
            Part::Norm => {
                let scaled = ring.compose(&f, &ring.monomial(value.clone().into(), 1), context)?;
                ring.polynomial(scaled.into_coefficients().into_iter().rev().collect())
            }
        };
        if part != Part::Imaginary {
            return Ok(ring.monic(&mirrored, context)? == ring.monic(&f, context)?);
        }
        let common = field::gcd(&super::surds::field_of(mirrored.coefficients()), &f, &mirrored, context)?;
        let rest = ring.divide_exact(&f, &common, context)?.expect("a gcd divides");
        Ok(self.vanishing(&[common, rest], context)? == 0)
    }
}
