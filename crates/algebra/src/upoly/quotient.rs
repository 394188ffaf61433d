//! Exact quotients in Z\[x\]: the quotient of the tops modulo primes, proved by a product.
//! Source: folklore; the bound on the quotient is Mignotte's (1974).
//! Cost: O(M(n)) word operations a prime in degree n, with primes in proportion to the quotient's bits, and a product.

use kernel::context::Context;
use kernel::error::Result;
use kernel::parallel::map_items;
use rug::Integer;

use super::{Dense, DenseRing, division, height_bits};
use crate::multimodular::{self, Basis, Limbs, PRIME_BITS};
use crate::ring::{Integers, Ring, WordRing};

/// Below this length of the quotient or the divisor, long division wins.
const MODULAR_LENGTH: usize = 24;

/// `f/g` for a nonzero `g`, if it leaves no remainder.
pub fn over_integers(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Option<Dense<Integer>>> {
    let digits = (f.len() + 1).saturating_sub(g.len());
    if digits < MODULAR_LENGTH || g.len() == 1 {
        return division::exact(&Integers, f, g, context);
    }
    // One prime refutes most failures, whose digits in a long division might grow without bound.
    let leading = &g.0[g.degree()];
    let mut primes = multimodular::primes().filter(|prime| prime.integer(leading) != 0);
    let first = primes.next().expect("there are more primes than any number has");
    let trial = quotients(&[first], &f.0, &g.0, context)?.pop().expect("one for each prime");
    if !f.0[f.degree()].is_divisible(leading) || !trial.1.is_zero() {
        return Ok(None);
    }
    if g.len() < MODULAR_LENGTH {
        return division::exact(&Integers, f, g, context);
    }

    // The quotient is seldom much above f/g in size, and never above Mignotte's bound.
    let (f_bits, g_bits) = (height_bits(&f.0), height_bits(&g.0));
    let most_bits = f_bits + digits + f.len().ilog2() as usize + 3;
    let mut bits = f_bits.saturating_sub(g_bits).max(f.0[f.degree()].bit_length() - leading.bit_length()) + 16;
    let (ring, ignored) = (DenseRing::new(Integers), g.len().saturating_sub(digits));
    let (mut used, mut images) = (vec![first], vec![trial.0.0]);
    loop {
        let count = bits.div_ceil(PRIME_BITS as usize - 1).saturating_sub(used.len());
        let batch: Vec<_> = primes.by_ref().take(count).collect();
        let found = quotients(&batch, &f.0[ignored..], &g.0[ignored..], context)?;
        images.extend(found.into_iter().map(|(quotient, _)| quotient.0));
        used.extend(batch);
        let basis = Basis::new(&used);
        let quotient = ring.polynomial(basis.combine_all(&images, context)?);
        let is_last = bits >= most_bits;
        // A quotient that fills the modulus has wrapped around.
        if (is_last || height_bits(&quotient.0) + 4 < basis.modulus().bit_length())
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

fn quotients(
    primes: &[WordRing],
    f: &[Integer],
    g: &[Integer],
    context: &Context,
) -> Result<Vec<division::Division<u64>>> {
    let basis = Basis::new(primes);
    let pairs = basis.reduce_all(f, context)?.into_iter().zip(basis.reduce_all(g, context)?);
    map_items(primes.iter().zip(pairs).collect(), 30 * f.len(), &|(&prime, (f, g))| {
        let ring = DenseRing::new(prime);
        ring.divide(ring.polynomial(f), &ring.polynomial(g), context)
    })
}
