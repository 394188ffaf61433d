//! The number of points over GF(q), from the orders of points on the curve and on its twist.
//! Source: Mestre, in Schoof, "Counting points on elliptic curves over finite fields" (1995); Cremona and Sutherland
//! (2010), who show that the orders always settle it for q > 49; Weil's recurrence for a curve over a subfield.
//! Cost: O(q^(1/4)) sums of points, and as much memory. Schoof's traces, or a canonical lift, spare most of them.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRounding;

use super::canonical::MAX_LIFTED_BITS;
use super::{Curve, Point, in_quick_field};
use crate::congruence::{Class, intersect};
use crate::domain::{Domain, Scalar, Typed};
use crate::extension::FiniteField;
use crate::field;
use crate::group::Abelian;
use crate::integer::{Factors, expand, factor, primes};
use crate::ring::{Direct, Integers, Ring};

/// Up to this size of the field, orders may leave the count open, and the points are listed.
pub const MAX_ENUMERATED: u32 = 49;
/// They bound the table of the search. A product in an extension is some twenty times slower.
const MAX_PRIME_FIELD_BITS: u32 = 100;
const MAX_EXTENSION_BITS: u32 = 80;
/// The trace modulo ℓ pays while the candidates are more than ℓ⁴ times this: for a prime field, and for another.
const SCHOOF_CANDIDATES: [u64; 2] = [2_000_000, 40_000];

/// A point on a curve that is isomorphic to the given one or to its quadratic twist.
pub struct Sample {
    pub curve: Curve,
    pub point: [Scalar; 2],
    pub is_twist: bool,
}

/// What the number of points can still be: the numbers of a class in Hasse's interval.
pub struct Candidates {
    pub low: Integer,
    pub high: Integer,
    pub class: Class<Integer>,
}

impl Candidates {
    /// q + 1 ± 2√q.
    pub fn new(size: &Integer) -> Self {
        let (middle, reach) = (Integer::from(size + 1), Integer::from(size * 4).sqrt());
        Self { low: middle.clone() - &reach, high: middle + reach, class: Class::everything(&Integers) }
    }

    /// The counts of a curve and its twist add up to 2q + 2.
    pub fn of_twist(&self, count: &Integer) -> Integer {
        Integer::from(&self.low + &self.high) - count
    }

    /// The least of them, for the curve or for its twist.
    pub fn first(&self, is_twist: bool) -> Integer {
        let residue = if is_twist { self.of_twist(&self.class.residue) } else { self.class.residue.clone() };
        (residue - &self.low).rem_euc(&self.class.modulus) + &self.low
    }

    pub fn count(&self) -> Integer {
        (&self.high - self.first(false)) / &self.class.modulus + 1
    }

    /// Takes in the order of a point on the curve or on its twist.
    pub fn narrow(&mut self, order: &Integer, is_twist: bool, context: &Context) -> Result<()> {
        let residue = if is_twist { self.of_twist(&Integer::ZERO) } else { Integer::ZERO };
        self.restrict(&residue, order, context)
    }

    fn restrict(&mut self, residue: &Integer, modulus: &Integer, context: &Context) -> Result<()> {
        let class = intersect(&Integers, &self.class, &Class::new(&Integers, residue, modulus, context)?, context)?;
        self.class = class.expect("the true count is in both classes");
        Ok(())
    }
}

/// The trace from a field of characteristic 2 down to GF(2).
fn absolute_trace(ring: &Domain, a: &Scalar) -> Result<Scalar> {
    match ring.extension() {
        Some(extension) => absolute_trace(extension.ring.base(), &field::trace(ring, a)?),
        None => Ok(a.clone()),
    }
}

impl Curve {
    /// Bends the equation until it has a point over this x, which takes no square root. `None` for a point of order 2.
    pub fn sample(&self, x: &Scalar, context: &Context) -> Result<Option<Sample>> {
        let (ring, [a1, a2, a3, a4, a6]) = (&self.ring, &self.coefficients);
        let (coefficients, point, is_twist) = if let Some(quarter) = ring.inverse(&ring.small(4)) {
            // y² = f(x) becomes d·y² = f(x) for d = f(x₀), and that is scaled to Weierstrass's form.
            let f = ring.dense_ring().scale(&self.cubic(), &quarter);
            let (d, [c, b, a]) = (ring.dense_ring().evaluate(&f, x, context)?, [0, 1, 2].map(|i| &f.coefficients()[i]));
            if d.is_zero() {
                return Ok(None);
            }
            let [a, b, c] = [(a, 1), (b, 2), (c, 3)].map(|(own, power)| ring.multiply(own, &ring.power(&d, power)));
            let is_square = ring.is_one(&ring.try_power(&d, &(ring.size() >> 1), context)?);
            ([Scalar::ZERO, a, Scalar::ZERO, b, c], [ring.multiply(&d, x), ring.multiply(&d, &d)], !is_square)
        } else {
            // y² + hy = f becomes y² + hy = f + d·h², which is the twist where d has the trace 1.
            let Some(inverse) = ring.inverse(&ring.power(&self.linear_part(x), 2)) else { return Ok(None) };
            let d = ring.multiply(&self.right_side(x), &inverse);
            let [a2, a6] = [(a2, a1), (a6, a3)].map(|(own, root)| self.form(&[(1, &[own]), (1, &[&d, root, root])]));
            let is_twist = !absolute_trace(ring, &d)?.is_zero();
            ([a1.clone(), a2, a3.clone(), a4.clone(), a6], [x.clone(), Scalar::ZERO], is_twist)
        };
        Ok(Some(Sample { curve: Self { ring: ring.clone(), coefficients }, point, is_twist }))
    }

    /// The same equation over the prime field, if it lies there and this field is larger.
    pub fn over_prime_field(&self) -> Option<Self> {
        (self.ring.degree() > 1 && self.coefficients.iter().all(Scalar::is_integer))
            .then(|| Self { ring: self.ring.ground().clone(), coefficients: self.coefficients.clone() })
    }

    /// The traces t₀, t₁, … of the powers of Frobenius over GF(p), where GF(p^k) has p^k + 1 - t_k points.
    pub fn traces(prime: &Integer, count: &Integer) -> impl Iterator<Item = Integer> {
        let first = Integer::from(prime + 1) - count;
        let pairs = std::iter::successors(Some((Integer::from(2), first.clone())), move |(before, last)| {
            Some((last.clone(), Integer::from(&first * last) - prime * before))
        });
        pairs.map(|(trace, _)| trace)
    }

    /// Over a finite field, with the point at infinity.
    pub fn size(&self, context: &Context) -> Result<Integer> {
        let (ring, size) = (&self.ring, self.ring.size());
        if let Some(below) = self.over_prime_field() {
            let (prime, count) = (ring.characteristic(), below.size(context)?);
            return Ok(size + 1 - Self::traces(&prime, &count).nth(ring.degree()).expect("the traces have no end"));
        }
        if size <= MAX_ENUMERATED {
            return Ok(self.points(context)?.len().into());
        }
        let is_lifted = self.has_canonical_lift(context)?;
        let limit = match () {
            () if is_lifted => MAX_LIFTED_BITS,
            () if ring.is_residues() => MAX_PRIME_FIELD_BITS,
            () => MAX_EXTENSION_BITS,
        };
        if size > Integer::from(1) << limit {
            return Err(error!(Limit, "curve-size-limit", limit));
        }
        if is_lifted {
            return self.size_with_trace_among(self.traces_by_lifting(context)?, context);
        }
        let (mut candidates, mut random) = (Candidates::new(&size), context.random(0));
        for prime in primes().filter(|&prime| ring.characteristic() != prime) {
            if size.is_even()
                || candidates.count() <= prime.pow(4) * SCHOOF_CANDIDATES[usize::from(!ring.is_residues())]
            {
                break;
            }
            if let Some(trace) = self.trace_modulo(prime as u32, context)? {
                candidates.restrict(&(size.clone() + 1u8 - trace), &prime.into(), context)?;
            }
        }
        while candidates.count() > 1 {
            context.poll()?;
            let Some(sample) = self.sample(&ring.random(&mut random), context)? else { continue };
            if let Some(factors) =
                sample.curve.order_among(&Some(sample.point), &candidates, sample.is_twist, context)?
            {
                candidates.narrow(&expand(&factors), sample.is_twist, context)?;
            }
        }
        Ok(candidates.first(false))
    }

    /// A count is dropped when it leaves some point of the curve or of its twist alive.
    fn size_with_trace_among(&self, mut traces: Vec<Integer>, context: &Context) -> Result<Integer> {
        let (middle, mut random) = (self.ring.size() + 1u8, context.random(0));
        traces.retain(|trace| trace.clone().square() <= self.ring.size() * 4u8);
        while traces.len() > 1 {
            let Some(Sample { curve, point, is_twist }) = self.sample(&self.ring.random(&mut random), context)? else {
                continue;
            };
            for trace in std::mem::take(&mut traces) {
                let count = if is_twist { middle.clone() + &trace } else { middle.clone() - &trace };
                let is_killed = in_quick_field!(&curve, [&Some(point.clone())], |(curve, [point])| {
                    curve.repeat(&point, &count, context)?.is_none()
                });
                traces.extend(is_killed.then_some(trace));
            }
        }
        Ok(middle - traces.pop().ok_or_else(|| error!(Internal, "internal-fault"))?)
    }

    fn order_among(
        &self,
        point: &Point,
        candidates: &Candidates,
        is_twist: bool,
        context: &Context,
    ) -> Result<Option<Factors>> {
        let progression = [&candidates.first(is_twist), &candidates.class.modulus];
        in_quick_field!(self, [point], |(curve, [point])| {
            let multiple = curve.annihilator(&point, progression, candidates.count().to_u64_wrapping(), context)?;
            multiple.map(|n| curve.order_dividing(&point, factor(&n, context)?, context)).transpose()
        })
    }
}

#[test]
fn lifts_and_traces_agree_with_the_orders_of_points() {
    let (context, mut random) = (Context::default(), kernel::Random::with_seed(1));
    for (prime, degree) in [(2, 33), (2, 40), (3, 21), (5, 15), (7, 12), (11, 10), (13, 9), (10007, 3), (1000003, 1)] {
        let size = Integers.power(&prime.into(), degree);
        let ring = field::finite_field(&size, crate::symbol::Symbol::new("a"), &context).unwrap();
        for _ in 0..3 {
            let curve = Curve { coefficients: [(); 5].map(|()| ring.random(&mut random)), ring: ring.clone() };
            let count = curve.size(&context).unwrap();
            let mut candidates = Candidates::new(&size);
            while candidates.count() > 1 {
                let Some(Sample { curve, point, is_twist }) =
                    curve.sample(&ring.random(&mut random), &context).unwrap()
                else {
                    continue;
                };
                let factors = curve.order_among(&Some(point), &candidates, is_twist, &context).unwrap().unwrap();
                candidates.narrow(&expand(&factors), is_twist, &context).unwrap();
            }
            assert_eq!(count, candidates.first(false), "{prime}^{degree}");
            for small in [2, 3, 5, 7].into_iter().filter(|&small| prime != 2 && prime != small) {
                let trace = curve.trace_modulo(small, &context).unwrap();
                assert!(trace.is_none_or(|trace| (size.clone() + 1u8 - &count).mod_u(small) == trace));
            }
        }
    }
}
