//! Elliptic curves y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆, and the groups of their points.
//! Source: Silverman, The Arithmetic of Elliptic Curves, chapter III.

mod canonical;
mod count;
mod invariants;
mod law;
mod orders;
mod points;
mod progression;
mod schoof;
mod torsion;

pub use count::{Candidates, MAX_ENUMERATED, Sample};
pub use invariants::Invariants;
pub use torsion::MAX_TORSION_ORDER;

use crate::domain::{Domain, Scalar};
use crate::ring::Ring;

/// `None` is the point at infinity.
pub type Point<E = Scalar> = Option<[E; 2]>;

/// Its discriminant is a unit, and its ring is a field or Z/n. Over Z/n only sums and multiples have a meaning.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve<R: Ring = Domain> {
    pub ring: R,
    /// a₁, a₂, a₃, a₄ and a₆.
    pub coefficients: [R::Element; 5],
}

impl Curve {
    /// Whether it is y² = x³ + ax + b.
    pub fn is_short(&self) -> bool {
        self.coefficients[..3].iter().all(Scalar::is_zero)
    }

    /// The same curve and some of its points in another form of the ring.
    fn typed<R: Ring, const N: usize>(
        &self,
        ring: &R,
        points: [&Point; N],
        image: impl Fn(&Scalar) -> R::Element,
    ) -> (Curve<R>, [Point<R::Element>; N]) {
        let curve = Curve { ring: ring.clone(), coefficients: self.coefficients.each_ref().map(&image) };
        (curve, points.map(|point| point.as_ref().map(|pair| pair.each_ref().map(&image))))
    }
}

/// Evaluates the body with a curve over a finite field, and an array of its points, in the quickest form of the field.
macro_rules! in_quick_field {
    ($curve:expr, $points:expr, |$typed:pat_param| $body:expr) => {{
        use $crate::domain::{Scalar, Typed, TypedExtension};
        use $crate::integer::Montgomery;
        use $crate::ring::{Integers, Ring};
        let (curve, modulus) = ($curve, $curve.ring.characteristic());
        let words = if curve.ring.is_residues() && modulus.is_odd() { modulus.significant_digits::<u64>() } else { 0 };
        match (words, curve.ring.extension().and_then(|extension| extension.typed.as_ref()), curve.ring.short_form()) {
            (1, ..) => {
                let ring = Montgomery::<1>::new(&modulus);
                let $typed = curve.typed(&ring, $points, |a| ring.integer(&Integers.typed(a)));
                $body
            }
            (2, ..) => {
                let ring = Montgomery::<2>::new(&modulus);
                let $typed = curve.typed(&ring, $points, |a| ring.integer(&Integers.typed(a)));
                $body
            }
            (_, Some(TypedExtension::Binary(ring)), _) => {
                let $typed = curve.typed(ring, $points, |a| ring.typed(a));
                $body
            }
            (.., Some(ring)) => {
                let $typed = curve.typed(&ring, $points, |a| ring.typed(a));
                $body
            }
            (_, Some(TypedExtension::OverWords(ring)), _) => {
                let $typed = curve.typed(ring, $points, |a| ring.typed(a));
                $body
            }
            _ => {
                let $typed = curve.typed(&curve.ring, $points, Scalar::clone);
                $body
            }
        }
    }};
}
use in_quick_field;
