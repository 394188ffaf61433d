//! Euclid's algorithm, over any Euclidean ring.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 3.
//! Cost: O(n) divisions and O(n²) field or bit operations, for degree n or n bits.

use kernel::{Context, Result};

use super::ring::Euclidean;

/// `gcd = u·a + v·b`.
#[derive(Clone, Debug, PartialEq)]
pub struct Bezout<E> {
    pub gcd: E,
    pub u: E,
    pub v: E,
}

impl<E> Bezout<E> {
    /// From the gcd and the cofactor of `a`.
    pub fn from_first<R: Euclidean<Element = E>>(
        ring: &R,
        [gcd, u]: [E; 2],
        [a, b]: [&E; 2],
        context: &Context,
    ) -> Result<Self> {
        if ring.is_zero(b) {
            return Ok(Self { gcd, u, v: ring.zero() });
        }
        let rest = ring.try_subtract(&gcd, &ring.try_multiply(&u, a, context)?, context)?;
        Ok(Self { gcd, u, v: ring.divide_with_remainder(&rest, b, context)?.0 })
    }
}

/// The positive or monic gcd.
pub fn gcd<R: Euclidean>(ring: &R, a: &R::Element, b: &R::Element, context: &Context) -> Result<R::Element> {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !ring.is_zero(&b) {
        context.poll()?;
        let remainder = ring.remainder(&a, &b, context)?;
        a = std::mem::replace(&mut b, remainder);
    }
    ring.normalize(&a, context)
}

/// Only the cofactor of `a` is carried along.
pub fn extended<R: Euclidean>(
    ring: &R,
    a: &R::Element,
    b: &R::Element,
    context: &Context,
) -> Result<Bezout<R::Element>> {
    let (mut previous, mut current) = ((a.clone(), ring.one()), (b.clone(), ring.zero()));
    while !ring.is_zero(&current.0) {
        context.poll()?;
        let (quotient, remainder) = ring.divide_with_remainder(&previous.0, &current.0, context)?;
        let cofactor = ring.try_subtract(&previous.1, &ring.try_multiply(&quotient, &current.1, context)?, context)?;
        previous = std::mem::replace(&mut current, (remainder, cofactor));
    }
    let unit = ring.normalizing_unit(&previous.0, context)?;
    let [gcd, u] = [&previous.0, &previous.1].map(|part| ring.try_multiply(part, &unit, context));
    Bezout::from_first(ring, [gcd?, u?], [a, b], context)
}
