//! The resultant in Z\[x\], modulo primes up to Hadamard's bound, or by subresultants in low degree.
//! Source: Collins (1971); Cohen, A Course in Computational Algebraic Number Theory, Algorithm 3.3.7.
//! Cost: O(n·(b + log n)) primes of O(M(n) log n) word operations each, for degree n and b-bit coefficients.

use kernel::message::Message;
use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::field_resultant;
use crate::integer::radix::log2_norm;
use crate::multimodular::{self, Driver, Image, primes_for};
use crate::ring::{Integers, WordRing};
use crate::upoly::{Dense, DenseRing, height_bits};

/// Up to this degree of the lesser polynomial, subresultants beat the primes.
const SUBRESULTANT_DEGREE: usize = 11;
/// The residues held at once, so that a batch of primes stays in cache.
const BATCH_RESIDUES: usize = 1 << 16;

/// The determinant of the Sylvester matrix; 0 if either polynomial is zero.
pub fn integer_resultant(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Integer> {
    if f.is_zero() || g.is_zero() {
        return Ok(Integer::new());
    }
    let bits = hadamard_bits(f, g);
    context.check_bits(bits)?;
    if f.degree().min(g.degree()) <= SUBRESULTANT_DEGREE {
        return by_subresultants(f, g, context);
    }
    let image = |ring: &_, [f, g]: &[_; 2]| Ok(Some(vec![field_resultant(ring, f, g, context)?]));
    Ok(sylvester_minors(
        [f, g],
        bits,
        &image,
        &|done, all| message!("progress-primes-needed", count = done, needed = all),
        context,
    )?
    .remove(0))
}

/// The base-2 logarithm of Hadamard's bound on the minors of the Sylvester matrix.
pub fn hadamard_bits(f: &Dense<Integer>, g: &Dense<Integer>) -> f64 {
    // The last term covers the rounding.
    let log_norm = |f: &Dense<Integer>| log2_norm(f.coefficients()) + 1e-6;
    log_norm(f) * g.degree() as f64 + log_norm(g) * f.degree() as f64
}

type PairImage<'a> = dyn Fn(&DenseRing<WordRing>, &[Dense<u64>; 2]) -> Result<Image> + Sync + 'a;

/// Integers of up to so many bits, from their images at primes that keep the degrees of `f` and `g`.
pub fn sylvester_minors(
    [f, g]: [&Dense<Integer>; 2],
    bits: f64,
    image: &PairImage,
    progress: &dyn Fn(usize, usize) -> Message,
    context: &Context,
) -> Result<Vec<Integer>> {
    let image = |prime, pair: [Vec<u64>; 2]| {
        let ring = DenseRing::new(prime);
        let pair = pair.map(|residues| ring.polynomial(residues));
        if pair[0].len() < f.len() || pair[1].len() < g.len() { Ok(None) } else { image(&ring, &pair) }
    };
    let (inputs, needed) = ([f.coefficients(), g.coefficients()], primes_for(bits + 2.0));
    let limbs = height_bits(inputs[0]).max(height_bits(inputs[1])).div_ceil(64);
    let batch = (BATCH_RESIDUES / (f.len() + g.len())).max(limbs).max(16);
    let mut driver = Driver::reducing(multimodular::primes(), inputs, f.len() * (g.len() + 200), &image, context);
    for done in (0..needed).step_by(batch) {
        context.report(|| progress(done, needed));
        driver.fill(needed.min(done + batch))?;
    }
    driver.integers(bits + 2.0, context)
}

/// Collins's subresultant sequence, for nonzero polynomials.
pub(super) fn by_subresultants(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Integer> {
    let ring = DenseRing::new(Integers);
    let both_odd = |f: &Dense<Integer>, g: &Dense<Integer>| f.degree() & g.degree() & 1 == 1;
    let mut is_negative = f.len() < g.len() && both_odd(f, g);
    let (mut f, mut g) = if f.len() < g.len() { (g.clone(), f.clone()) } else { (f.clone(), g.clone()) };
    let (mut leading, mut principal) = (Integer::from(1), Integer::from(1));
    let next_principal = |principal: Integer, leading: Integer, gap: u32| match gap {
        0 => principal,
        _ => leading.pow(gap).div_exact(&principal.pow(gap - 1)),
    };
    while g.len() > 1 {
        is_negative ^= both_odd(&f, &g);
        let gap = (f.len() - g.len()) as u32;
        let divisor = leading * principal.clone().pow(gap);
        let remainder = ring.map(&ring.pseudo_remainder(&f, &g, context)?, |c| c.div_exact_ref(&divisor).into());
        f = std::mem::replace(&mut g, remainder);
        leading = ring.leading(&f);
        principal = next_principal(principal, leading.clone(), gap);
    }
    let resultant = next_principal(principal, ring.leading(&g), f.degree() as u32);
    Ok(if is_negative { -resultant } else { resultant })
}
