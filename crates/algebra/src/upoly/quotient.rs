//! Exact quotients in Z\[x\]: the quotient of the tops modulo primes, proved by a product.
//! Source: folklore; the bound on the quotient is Mignotte's (1974).
//! Cost: O(M(n)) word operations a prime in degree n, with primes in proportion to the quotient's bits, and a product.

use kernel::{Context, Result};
use rug::Integer;

use super::{Dense, DenseRing, division, height_bits};
use crate::multimodular::{self, CrtBasis, Driver, Limbs, PRIME_BITS};
use crate::ring::{Integers, Ring, WordRing};

/// Below this length of the quotient or the divisor, long division wins.
const MODULAR_LENGTH: usize = 24;

/// `f/g` for a nonzero `g`, if it leaves no remainder.
pub fn over_integers(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Option<Dense<Integer>>> {
    let length = (f.len() + 1).saturating_sub(g.len());
    if length < MODULAR_LENGTH || g.len() == 1 {
        return division::exact(&Integers, f, g, context);
    }
    // One prime refutes most failures, whose quotient in a long division might grow without bound.
    let leading = &g.0[g.degree()];
    let mut primes = multimodular::primes().filter(|prime| prime.integer(leading) != 0);
    let first = primes.next().expect("there are more primes than any number has");
    let divide = |prime: WordRing, [f, g]: [Vec<u64>; 2]| {
        let ring = DenseRing::new(prime);
        ring.divide(ring.polynomial(f), &ring.polynomial(g), context)
    };
    let basis = CrtBasis::new(&[first]);
    let trial =
        divide(first, [basis.reduce_all(&f.0, context)?.remove(0), basis.reduce_all(&g.0, context)?.remove(0)])?;
    if !f.0[f.degree()].is_divisible(leading) || !trial.1.is_zero() {
        return Ok(None);
    }
    if g.len() < MODULAR_LENGTH {
        return division::exact(&Integers, f, g, context);
    }

    // The quotient is seldom much above f/g in size, and never above Mignotte's bound.
    let (f_bits, g_bits) = (height_bits(&f.0), height_bits(&g.0));
    let most_bits = f_bits + length + f.len().ilog2() as usize + 3;
    let mut bits = f_bits.saturating_sub(g_bits).max(f.0[f.degree()].bit_length() - leading.bit_length()) + 16;
    let (ring, ignored) = (DenseRing::new(Integers), g.len().saturating_sub(length));
    let (tops, image) = ([&f.0[ignored..], &g.0[ignored..]], |prime, pair| Ok(Some(divide(prime, pair)?.0.0)));
    let mut driver = Driver::reducing(Box::new(primes), tops, 30 * tops[0].len(), &image, context);
    driver.admit(first, Some(trial.0.0));
    loop {
        let quotient = ring.polynomial(driver.integers(bits as f64, context)?);
        let is_last = bits >= most_bits;
        // A quotient that fills the modulus has wrapped around.
        if (is_last || height_bits(&quotient.0) + 4 < driver.primes.len() * PRIME_BITS as usize)
            && ring.try_multiply(&quotient, g, context)? == *f
        {
            return Ok(Some(quotient));
        }
        if is_last {
            return Ok(None);
        }
        bits = (2 * bits.max(PRIME_BITS as usize)).min(most_bits);
    }
}
