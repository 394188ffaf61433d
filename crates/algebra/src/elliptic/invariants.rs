//! The discriminant and the j-invariant of a Weierstrass equation, and its singular point if it has one.
//! Source: Silverman, The Arithmetic of Elliptic Curves, III.1.
//! Cost: a few dozen products.

use kernel::{Context, Result};

use super::Curve;
use crate::domain::{Scalar, Typed};
use crate::field;
use crate::ring::{Direct, Ring};
use crate::upoly::Dense;

pub struct Invariants {
    /// b₂, b₄, b₆ and b₈.
    pub b: [Scalar; 4],
    pub c4: Scalar,
    pub c6: Scalar,
    pub discriminant: Scalar,
}

impl Curve {
    /// A sum of products, each with a whole coefficient.
    pub fn form(&self, terms: &[(i64, &[&Scalar])]) -> Scalar {
        let ring = &self.ring;
        terms.iter().fold(Scalar::ZERO, |sum, (coefficient, factors)| {
            ring.add(&sum, &factors.iter().fold(ring.small(*coefficient), |product, a| ring.multiply(&product, a)))
        })
    }

    /// The equation may be singular.
    pub fn invariants(&self) -> Invariants {
        let [a1, a2, a3, a4, a6] = &self.coefficients;
        let b2 = self.form(&[(1, &[a1, a1]), (4, &[a2])]);
        let b4 = self.form(&[(2, &[a4]), (1, &[a1, a3])]);
        let b6 = self.form(&[(1, &[a3, a3]), (4, &[a6])]);
        let b8 = self.form(&[(1, &[&b2, a6]), (-1, &[a1, a3, a4]), (1, &[a2, a3, a3]), (-1, &[a4, a4])]);
        Invariants {
            c4: self.form(&[(1, &[&b2, &b2]), (-24, &[&b4])]),
            c6: self.form(&[(-1, &[&b2, &b2, &b2]), (36, &[&b2, &b4]), (-216, &[&b6])]),
            discriminant: self.form(&[
                (-1, &[&b2, &b2, &b8]),
                (-8, &[&b4, &b4, &b4]),
                (-27, &[&b6, &b6]),
                (9, &[&b2, &b4, &b6]),
            ]),
            b: [b2, b4, b6, b8],
        }
    }

    pub fn j_invariant(&self, context: &Context) -> Result<Scalar> {
        let Invariants { c4, discriminant, .. } = self.invariants();
        self.ring.divide_by_unit(&self.ring.power(&c4, 3), &discriminant, context)
    }

    /// 4x³ + b₂x² + 2b₄x + b₆, which is (2y + a₁x + a₃)² on the curve.
    pub fn cubic(&self) -> Dense<Scalar> {
        let (ring, [b2, b4, b6, _]) = (&self.ring, self.invariants().b);
        ring.dense_ring().polynomial(vec![b6, ring.add(&b4, &b4), b2, ring.small(4)])
    }

    /// Of an equation over a field whose discriminant is 0. It is a cusp if c₄ is 0 too, and else a node.
    pub fn singular_point(&self, context: &Context) -> Result<Option<[Scalar; 2]>> {
        let (ring, Invariants { b: [b2, b4, b6, _], c4, .. }) = (&self.ring, self.invariants());
        let x = if !c4.is_zero() {
            Some(ring.divide_by_unit(&self.form(&[(18, &[&b6]), (-1, &[&b2, &b4])]), &c4, context)?)
        } else if ring.characteristic() == 2 {
            let derivative = ring.dense_ring().polynomial(vec![self.coefficients[3].clone(), Scalar::ZERO, ring.one()]);
            field::roots(ring, &derivative, context)?.pop()
        } else {
            field::roots(ring, &self.cubic(), context)?.pop()
        };
        x.map_or(Ok(None), |x| Ok(self.points_at(&x, context)?.pop()))
    }
}
