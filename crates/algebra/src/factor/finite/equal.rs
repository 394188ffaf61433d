//! Equal-degree splitting, after Cantor and Zassenhaus, with the trace of von zur Gathen and Shoup.
//! Source: Cantor and Zassenhaus (1981); von zur Gathen and Shoup (1992).
//! Cost: expected O(log r) rounds for r factors of degree d: O(log d) compositions, O(log q) products and a gcd each.

use kernel::{Context, Result};

use super::frobenius::Frobenius;
use super::polynomials::FinitePolynomials;
use crate::gcd::monic_gcd;

/// Each try splits with probability at least 4/9, so this many failures show that the ring is no field.
const MOST_TRIES: usize = 200;

/// The factors of a monic product of distinct irreducibles of one degree. `frobenius` is x^q modulo a
/// multiple of it.
pub fn split<P: FinitePolynomials>(
    ring: &P,
    product: P::Element,
    degree: usize,
    frobenius: &P::Element,
    context: &Context,
) -> Result<Vec<P::Element>> {
    let mut random = context.random(degree as u64);
    let (mut factors, mut pending) = (Vec::new(), vec![(product, frobenius.clone())]);
    while let Some((f, frobenius)) = pending.pop() {
        let length = ring.length(&f);
        if length <= degree + 1 {
            factors.extend((length > 1).then_some(f));
            continue;
        }
        context.report(|| message!("progress-equal-degrees", count = factors.len(), degree));
        let modulus = ring.prepare(&f, context)?;
        let frobenius = if degree > 1 { ring.reduce(frobenius, &modulus, context)? } else { ring.zero() };
        let mut tries = 0..MOST_TRIES;
        let part = loop {
            tries.next().ok_or_else(|| error!(Undefined, "factoring-needs-field"))?;
            // Modulo each factor, the trace is a random element of the field.
            let sample = ring.random_polynomial(if degree == 1 { 2 } else { length - 1 }, &mut random);
            let trace = trace(ring, sample, degree, &frobenius, (&modulus, length - 1), context)?;
            let part = monic_gcd(ring, &f, &vanishing_on_half(ring, trace, &modulus, context)?, context)?;
            if (2..length).contains(&ring.length(&part)) {
                break part;
            }
        };
        let [other, _] = ring.divide_owned(f, &part, context)?;
        pending.extend([(part, frobenius.clone()), (other, frobenius)]);
    }
    Ok(factors)
}

/// a + a^q + … + a^(q^(count − 1)), by doubling the number of terms.
fn trace<P: FinitePolynomials>(
    ring: &P,
    a: P::Element,
    count: usize,
    frobenius: &P::Element,
    (modulus, degree): (&P::Modulus, usize),
    context: &Context,
) -> Result<P::Element> {
    // `block` is the sum of the first 2^bit terms, and `image` is x^(q^(2^bit)).
    let (mut sum, mut block, mut image) = (ring.zero(), a, frobenius.clone());
    for bit in 0..=count.ilog2() {
        let is_last = bit == count.ilog2();
        if is_last && ring.is_zero(&sum) {
            return Ok(block);
        }
        let map = Frobenius::new(ring, (&image, 1 << bit), (modulus, degree), if is_last { 1 } else { 3 }, context)?;
        if count >> bit & 1 == 1 {
            sum = ring.try_add(&block, &map.apply(ring, &sum, modulus, context)?, context)?;
        }
        if !is_last {
            block = ring.try_add(&block, &map.apply(ring, &block, modulus, context)?, context)?;
            image = map.apply(ring, &image, modulus, context)?;
        }
    }
    Ok(sum)
}

/// A function of `a` that is zero for about half the field: a^((q − 1)/2) − 1, or for even q the trace to GF(2).
fn vanishing_on_half<P: FinitePolynomials>(
    ring: &P,
    mut a: P::Element,
    modulus: &P::Modulus,
    context: &Context,
) -> Result<P::Element> {
    let size = ring.field_size();
    if size.is_odd() {
        return ring.try_subtract(&ring.power_reduced(&a, &(size >> 1), modulus, context)?, &ring.one(), context);
    }
    let mut sum = a.clone();
    for _ in 2..size.significant_bits() {
        context.poll()?;
        a = ring.multiply_reduced(&a, &a, modulus, context)?;
        ring.try_add_assign(&mut sum, &a, context)?;
    }
    Ok(sum)
}
