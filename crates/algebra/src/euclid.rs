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

/// The gcd and the cofactor of `a` alone.
fn half_extended<R: Euclidean>(
    ring: &R,
    a: &R::Element,
    b: &R::Element,
    context: &Context,
) -> Result<(R::Element, R::Element)> {
    let (mut previous, mut current) = ((a.clone(), ring.one()), (b.clone(), ring.zero()));
    while !ring.is_zero(&current.0) {
        context.poll()?;
        let (quotient, remainder) = ring.divide_with_remainder(&previous.0, &current.0, context)?;
        let cofactor = ring.try_subtract(&previous.1, &ring.try_multiply(&quotient, &current.1, context)?, context)?;
        previous = std::mem::replace(&mut current, (remainder, cofactor));
    }
    let unit = ring.normalizing_unit(&previous.0, context)?;
    Ok((ring.try_multiply(&previous.0, &unit, context)?, ring.try_multiply(&previous.1, &unit, context)?))
}

pub fn extended<R: Euclidean>(
    ring: &R,
    a: &R::Element,
    b: &R::Element,
    context: &Context,
) -> Result<Bezout<R::Element>> {
    let (gcd, u) = half_extended(ring, a, b, context)?;
    let rest = ring.try_subtract(&gcd, &ring.try_multiply(&u, a, context)?, context)?;
    let v = if ring.is_zero(b) { ring.zero() } else { ring.divide_with_remainder(&rest, b, context)?.0 };
    Ok(Bezout { gcd, u, v })
}
