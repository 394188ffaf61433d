//! The points of a curve over a field: those with one x, and all of them.
//! Source: folklore.
//! Cost: O(q) products and O(q) memory to list them over GF(q), with an inverse for each x in characteristic 2.

use kernel::{Context, Result, Sorting};
use rustc_hash::FxHashMap;

use super::{Curve, Point};
use crate::domain::{Scalar, Typed};
use crate::extension::FiniteField;
use crate::field;
use crate::ring::{Direct, Ring};

/// About what a point takes as a value, with its share of the table of squares.
const POINT_BYTES: f64 = 200.0;

impl Curve {
    /// In the order of printing.
    pub fn points_at(&self, x: &Scalar, context: &Context) -> Result<Vec<[Scalar; 2]>> {
        let ring = &self.ring;
        let quadratic = vec![ring.negate(&self.right_side(x)), self.linear_part(x), ring.one()];
        let mut roots = field::roots(ring, &ring.dense_ring().polynomial(quadratic), context)?;
        roots.order_by(Scalar::compare);
        Ok(roots.into_iter().map(|y| [x.clone(), y]).collect())
    }

    /// Over a finite field: infinity, then the others in the order of printing.
    pub fn points(&self, context: &Context) -> Result<Vec<Point>> {
        let (ring, size) = (&self.ring, self.ring.size().to_f64());
        context.check_length(size)?;
        context.check_bytes(size * POINT_BYTES * ring.degree() as f64)?;
        let elements: Vec<_> = (0..size as u64).map(|index| ring.element(&index.into())).collect();
        // With y = z - h/2, or y = hz in characteristic 2, the equation y² + hy = f gives z², or z² + z.
        let half = ring.inverse(&ring.small(2));
        let mut roots = FxHashMap::default();
        for z in &elements {
            context.poll()?;
            let square = ring.multiply(z, z);
            roots.insert(if half.is_some() { square } else { ring.add(&square, z) }, z);
        }
        let mut points = vec![None];
        for x in &elements {
            context.poll()?;
            let (h, f) = (self.linear_part(x), self.right_side(x));
            let y = match &half {
                Some(half) => {
                    let shift = ring.multiply(&h, half);
                    roots.get(&ring.add(&f, &ring.multiply(&shift, &shift))).map(|z| ring.subtract(z, &shift))
                }
                None => match ring.inverse(&ring.multiply(&h, &h)) {
                    Some(inverse) => roots.get(&ring.multiply(&f, &inverse)).map(|z| ring.multiply(z, &h)),
                    None => Some(ring.power(&f, size as u64 / 2)),
                },
            };
            let Some(point) = y.map(|y| [x.clone(), y]) else { continue };
            let mut pair = vec![self.reflection(&point), point];
            pair.order_by(|a, b| a[1].compare(&b[1]));
            pair.dedup();
            points.extend(pair.into_iter().map(Some));
        }
        Ok(points)
    }
}
