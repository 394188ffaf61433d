//! Lagrange interpolation on a subproduct tree.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §10.1 and §10.2.
//! Cost: O(M(n) log n) field operations for n points over a finite field, and O(n²) more over an infinite one.

use kernel::{Context, Result};

use crate::domain::{Domain, Scalar};
use crate::ring::{Direct, Euclidean, Ring};
use crate::upoly::{Dense, DenseRing};

/// The polynomial of degree below n through n points whose abscissas differ by units: Lagrange's
/// Σ yᵢ/M′(xᵢ) · M/(x − xᵢ), with the values of M′ taken down the tree of M and the sum taken up it.
pub fn interpolate(field: &Domain, points: &[(Scalar, Scalar)], context: &Context) -> Result<Dense<Scalar>> {
    let ring = DenseRing::new(field.clone());
    if !field.is_finite() {
        // Each level of the tree has n coefficients, and the top ones have the bits of all the abscissas.
        let bits: u64 = points.iter().map(|(x, _)| x.bits()).sum();
        context.check_bytes(points.len() as f64 * bits as f64)?;
    }
    let mut levels = Vec::new();
    let mut level: Vec<_> = points.iter().map(|(x, _)| ring.polynomial(vec![field.negate(x), field.one()])).collect();
    while level.len() > 1 {
        let above = crate::factor::neighbour_products(&ring, &level, context)?;
        levels.push(std::mem::replace(&mut level, above));
    }
    let mut remainders: Vec<_> = level.iter().map(|product| ring.derivative(product)).collect();
    if field.is_finite() {
        for level in levels.iter().rev() {
            let below = level.iter().enumerate().map(|(index, product)| {
                context.poll()?;
                ring.remainder(&remainders[index / 2], product, context)
            });
            remainders = below.collect::<Result<_>>()?;
        }
    }
    let weights = points.iter().enumerate().map(|(index, (x, y))| {
        context.poll()?;
        // Remainders grow over Q, where the product of the differences is cheaper.
        let slope = if field.is_finite() {
            ring.leading(&remainders[index])
        } else {
            let others = points[..index].iter().chain(&points[index + 1..]);
            others.fold(field.one(), |product, (other, _)| field.multiply(&product, &field.subtract(x, other)))
        };
        Ok(ring.constant(field.divide_by_unit(y, &slope, context)?))
    });
    let mut sums = weights.collect::<Result<Vec<_>>>()?;
    for level in &levels {
        let joined = sums.chunks(2).zip(level.chunks(2)).map(|pair| {
            context.poll()?;
            Ok(match pair {
                ([left, right], [low, high]) => {
                    ring.add(&ring.try_multiply(left, high, context)?, &ring.try_multiply(right, low, context)?)
                }
                (alone, _) => alone[0].clone(),
            })
        });
        sums = joined.collect::<Result<_>>()?;
    }
    Ok(sums.pop().unwrap_or(Dense::ZERO))
}
