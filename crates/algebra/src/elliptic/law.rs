//! The group law: the line through two points meets the curve in a third, whose reflection is their sum.
//! Source: Silverman, The Arithmetic of Elliptic Curves, III.2.3; Montgomery (1987), for many inverses by one.
//! Cost: an inverse and three products a sum, or six products where many sums share the inverse.

use std::hash::Hash;

use kernel::{Context, Result};
use rug::Integer;

use super::{Curve, Point};
use crate::domain::{Scalar, Typed};
use crate::group::Abelian;
use crate::ring::{Direct, Integers, Ring};

/// A sum of larger points waits for seconds on gcds, which cannot be stopped.
const MAX_COORDINATE_BITS: u64 = 1 << 20;

impl<R: Direct> Curve<R> {
    /// a₁x + a₃, the coefficient of y.
    #[inline]
    pub fn linear_part(&self, x: &R::Element) -> R::Element {
        let (ring, [a1, _, a3, ..]) = (&self.ring, &self.coefficients);
        if ring.is_zero(a1) { a3.clone() } else { ring.add(&ring.multiply(a1, x), a3) }
    }

    pub fn left_side(&self, [x, y]: &[R::Element; 2]) -> R::Element {
        self.ring.multiply(y, &self.ring.add(y, &self.linear_part(x)))
    }

    pub fn right_side(&self, x: &R::Element) -> R::Element {
        let (ring, [_, a2, _, a4, a6]) = (&self.ring, &self.coefficients);
        [a4, a6].into_iter().fold(ring.add(x, a2), |sum, next| ring.add(&ring.multiply(&sum, x), next))
    }

    /// The other point with this x.
    #[inline]
    pub fn reflection(&self, [x, y]: &[R::Element; 2]) -> [R::Element; 2] {
        [x.clone(), self.ring.negate(&self.ring.add(y, &self.linear_part(x)))]
    }

    pub fn negative(&self, point: &Point<R::Element>) -> Point<R::Element> {
        point.as_ref().map(|pair| self.reflection(pair))
    }

    /// The rise and the run of the chord or the tangent; `None` if it is vertical.
    pub fn slope(&self, [x1, y1]: &[R::Element; 2], [x2, y2]: &[R::Element; 2]) -> Option<[R::Element; 2]> {
        let (ring, [a1, a2, _, a4, _]) = (&self.ring, &self.coefficients);
        if x1 != x2 {
            return Some([ring.subtract(y2, y1), ring.subtract(x2, x1)]);
        }
        // In Z/n the two y may differ and yet not be opposite. The run is then a zero divisor.
        let run = ring.add(&ring.add(y1, y2), &self.linear_part(x1));
        let shifted = ring.add(x1, a2);
        let derivative = ring.add(&ring.multiply(&ring.add(&ring.add(&shifted, &shifted), x1), x1), a4);
        (!ring.is_zero(&run)).then(|| [ring.subtract(&derivative, &ring.multiply(a1, y1)), run])
    }

    /// The sum of two points on a line of this slope.
    #[inline]
    pub fn sum_along(&self, slope: &R::Element, [x1, y1]: &[R::Element; 2], x2: &R::Element) -> [R::Element; 2] {
        let (ring, [a1, a2, ..]) = (&self.ring, &self.coefficients);
        let x = ring.subtract(&ring.multiply(slope, &ring.add(slope, a1)), &ring.add(&ring.add(x1, x2), a2));
        let y = ring.subtract(&ring.multiply(slope, &ring.subtract(x1, &x)), &ring.add(y1, &self.linear_part(&x)));
        [x, y]
    }

    fn sum_by(
        &self,
        [p, q]: [&Point<R::Element>; 2],
        reciprocal: impl FnOnce(&R::Element) -> Result<R::Element>,
    ) -> Result<Point<R::Element>> {
        let (Some(first), Some(second)) = (p, q) else { return Ok(p.as_ref().or(q.as_ref()).cloned()) };
        let Some([rise, run]) = self.slope(first, second) else { return Ok(None) };
        Ok(Some(self.sum_along(&self.ring.multiply(&rise, &reciprocal(&run)?), first, &second[0])))
    }
}

/// Over a field.
impl<R: Direct<Element: Eq + Hash>> Abelian for Curve<R> {
    type Element = Point<R::Element>;

    fn identity(&self) -> Self::Element {
        None
    }

    fn combine(&self, p: &Self::Element, q: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.sum_by([p, q], |run| self.ring.reciprocal(run, context))
    }

    fn invert(&self, point: &Self::Element, _: &Context) -> Result<Self::Element> {
        Ok(self.negative(point))
    }

    fn combine_each(
        &self,
        points: &mut [Self::Element],
        others: &[Self::Element],
        choice: impl Fn(usize) -> usize,
        context: &Context,
    ) -> Result<()> {
        let ring = &self.ring;
        // Each chord with its place, its run, and the product of the runs before it.
        let (mut chords, mut product) = (Vec::with_capacity(points.len()), ring.one());
        for (place, point) in points.iter_mut().enumerate() {
            match (&*point, &others[choice(place)]) {
                (Some([x1, _]), Some([x2, _])) if x1 != x2 => {
                    let run = ring.subtract(x2, x1);
                    let next = ring.multiply(&product, &run);
                    chords.push((place, run, std::mem::replace(&mut product, next)));
                }
                (_, second) => *point = self.combine(point, second, context)?,
            }
        }
        let mut inverse = ring.reciprocal(&product, context)?;
        for (place, run, before) in chords.iter().rev() {
            if let (Some(first), Some([x2, y2])) = (&mut points[*place], &others[choice(*place)]) {
                let slope = ring.multiply(&ring.multiply(&ring.subtract(y2, &first[1]), before), &inverse);
                *first = self.sum_along(&slope, first, x2);
            }
            inverse = ring.multiply(&inverse, run);
        }
        Ok(())
    }
}

impl Curve {
    /// The inverse of the run of a slope. In Z/n the failure names a factor of n, as in Lenstra's method.
    pub fn inverse_of_run(&self, run: &Scalar, context: &Context) -> Result<Scalar> {
        self.ring.try_inverse(run, context)?.ok_or_else(|| {
            let (denominator, modulus) = (Integers.typed(run), self.ring.characteristic());
            let factor = Integer::from(denominator.gcd_ref(&modulus));
            let cofactor = Integer::from(&modulus / &factor);
            error!(Undefined, "curve-factor-found", denominator, modulus, factor, cofactor)
        })
    }

    /// Over any ring, and within the limits.
    pub fn sum(&self, p: &Point, q: &Point, context: &Context) -> Result<Point> {
        context.poll()?;
        if [p, q].into_iter().flatten().flatten().any(|coordinate| coordinate.bits() > MAX_COORDINATE_BITS) {
            return Err(error!(Limit, "point-size-limit"));
        }
        self.sum_by([p, q], |run| self.inverse_of_run(run, context))
    }

    /// From the lowest bit up, as on the board, so that in Z/n both meet the same factor.
    pub fn multiple(&self, point: &Point, count: &Integer, context: &Context) -> Result<Point> {
        let mut doubled = if *count < 0 { self.negative(point) } else { point.clone() };
        let (count, mut total) = (count.as_abs(), None);
        for bit in 0..count.significant_bits() {
            if bit > 0 {
                doubled = self.sum(&doubled, &doubled, context)?;
            }
            if count.get_bit(bit) {
                total = self.sum(&total, &doubled, context)?;
            }
        }
        Ok(total)
    }
}
