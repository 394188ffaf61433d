//! The points of finite order over Q, from the rational roots of division polynomials. Nothing is factored.
//! Source: Washington, Elliptic Curves: Number Theory and Cryptography, §3.2 and §8.1; Mazur (1977).
//! Cost: counts modulo a few small primes, and roots of polynomials of degree at most 40.

use kernel::{Context, Result, Sorting};
use rug::Integer;

use super::{Curve, Point};
use crate::domain::{Domain, Scalar, Typed};
use crate::extension::FiniteField;
use crate::field;
use crate::integer::primes;
use crate::ring::{Direct, Ring};
use crate::upoly::Dense;

/// Mazur's bound on the order of a rational point, where that is finite.
pub const MAX_TORSION_ORDER: u32 = 12;
/// The highest power of each prime in such an order.
const PRIME_POWERS: [u32; 4] = [8, 9, 5, 7];
const REDUCTIONS: usize = 12;

impl Curve {
    /// A curve over Q modulo a prime, if the reduction is good.
    fn reduced(&self, prime: u64) -> Option<Self> {
        let ring = Domain::modular(&prime.into());
        let image = |a: &Scalar| {
            let a = a.to_rational()?;
            Some(ring.multiply(&ring.integer(a.numer()), &ring.inverse(&ring.integer(a.denom()))?))
        };
        let coefficients = self.coefficients.iter().map(image).collect::<Option<Vec<_>>>()?.try_into().ok()?;
        Some(Self { ring, coefficients }).filter(|curve| !curve.invariants().discriminant.is_zero())
    }

    /// ψ₀ to ψₙ, each even one divided by ψ₂ = 2y + a₁x + a₃ to leave a polynomial in x.
    pub(super) fn division_polynomials(&self, last: usize, context: &Context) -> Result<Vec<Dense<Scalar>>> {
        let (ring, [b2, b4, b6, b8]) = (self.ring.dense_ring(), &self.invariants().b);
        let of =
            |terms: &[&[(i64, &[&Scalar])]]| ring.polynomial(terms.iter().rev().map(|sum| self.form(sum)).collect());
        let third = of(&[&[(3, &[])], &[(1, &[b2])], &[(3, &[b4])], &[(3, &[b6])], &[(1, &[b8])]]);
        let fourth = of(&[
            &[(2, &[])],
            &[(1, &[b2])],
            &[(5, &[b4])],
            &[(10, &[b6])],
            &[(10, &[b8])],
            &[(1, &[b2, b8]), (-1, &[b4, b6])],
            &[(1, &[b4, b8]), (-1, &[b6, b6])],
        ]);
        let product = |factors: &[&Dense<Scalar>]| {
            factors.iter().try_fold(ring.one(), |product, factor| ring.try_multiply(&product, factor, context))
        };
        let (cubic, one) = (self.cubic(), ring.one());
        let (square, mut all) = (product(&[&cubic, &cubic])?, vec![ring.zero(), ring.one(), ring.one(), third, fourth]);
        for n in all.len()..=last {
            let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|offset| &all[n / 2 + offset - 2]);
            let [first, second] = match n % 4 {
                1 => [[e, c, c, c, &square], [b, d, d, d, &one]],
                3 => [[e, c, c, c, &one], [b, d, d, d, &square]],
                _ => [[c, e, b, b, &one], [c, a, d, d, &one]],
            };
            let next = ring.subtract(&product(&first)?, &product(&second)?);
            all.push(next);
        }
        Ok(all)
    }

    /// Over Q: infinity, then the others in the order of printing.
    pub fn torsion(&self, context: &Context) -> Result<Vec<Point>> {
        // Reduction modulo a good odd prime is one to one on these points.
        let mut bound = Integer::ZERO;
        for curve in primes().skip(1).filter_map(|prime| self.reduced(prime)).take(REDUCTIONS) {
            bound.gcd_mut(&curve.size(context)?);
        }
        let mut group = vec![None];
        for order in PRIME_POWERS.map(|power| bound.clone().gcd_u(power).to_usize_wrapping()) {
            let mut abscissas = field::roots(&self.ring, &self.division_polynomials(order, context)?[order], context)?;
            if order % 2 == 0 {
                abscissas.extend(field::roots(&self.ring, &self.cubic(), context)?);
            }
            let earlier = group.clone();
            for x in &abscissas {
                for point in self.points_at(x, context)?.into_iter().map(Some) {
                    for other in &earlier {
                        group.push(self.sum(other, &point, context)?);
                    }
                }
            }
        }
        Self::sort(&mut group);
        Ok(group)
    }

    /// Into the order of printing, with infinity first.
    pub fn sort(points: &mut [Point]) {
        points.order_by(|p, q| match (p, q) {
            (Some([x1, y1]), Some([x2, y2])) => x1.compare(x2).then_with(|| y1.compare(y2)),
            _ => p.is_some().cmp(&q.is_some()),
        });
    }
}
