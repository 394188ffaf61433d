//! Pollard's rho method with Brent's cycle search.
//! Source: Pollard (1975); Brent, An improved Monte Carlo factorization algorithm (1980).
//! Cost: heuristically O(√p) modular products to find a prime p, with a gcd for each 128 steps.

use kernel::{Context, Result};
use rug::Integer;

use crate::integer::montgomery::Residues;

/// Differences are multiplied together, so that this many steps share one gcd.
const BATCH: u64 = 128;

/// A proper factor of the modulus, if about `steps` steps find one.
pub fn split<R: Residues>(ring: &R, steps: u64, context: &Context) -> Result<Option<Integer>> {
    let n = ring.characteristic();
    // A walk fails only when it closes modulo every prime at once; another constant cures that.
    for constant in 1.. {
        match walk(ring, &ring.small(constant), steps, context)? {
            Some(divisor) if divisor == n => {}
            outcome => return Ok(outcome),
        }
    }
    Ok(None)
}

fn walk<R: Residues>(ring: &R, constant: &R::Element, steps: u64, context: &Context) -> Result<Option<Integer>> {
    let advance = |x: &R::Element| ring.add(&ring.multiply(x, x), constant);
    let (mut hare, mut product, mut length) = (ring.small(2), ring.one(), BATCH / 4);
    while length <= steps / 2 {
        let tortoise = hare.clone();
        for _ in 0..length {
            context.poll()?;
            hare = advance(&hare);
        }
        for _ in 0..length.div_ceil(BATCH) {
            let mut retraced = hare.clone();
            for _ in 0..length.min(BATCH) {
                context.poll()?;
                hare = advance(&hare);
                product = ring.multiply(&product, &ring.subtract(&tortoise, &hare));
            }
            let mut divisor = ring.gcd_with_modulus(&product);
            if divisor == 1 {
                continue;
            }
            if ring.is_zero(&product) {
                divisor = Integer::from(1);
                while divisor == 1 {
                    retraced = advance(&retraced);
                    divisor = ring.gcd_with_modulus(&ring.subtract(&tortoise, &retraced));
                }
            }
            return Ok(Some(divisor));
        }
        length *= 2;
    }
    Ok(None)
}
