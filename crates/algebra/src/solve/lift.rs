//! A list of rationals from its images modulo many primes.
//! Source: Chinese remaindering, and rational reconstruction; a spare prime checks it, which is no proof.
//! Cost: an image at each of k primes, in proportion to the result's bits, and O(k²) word operations a denominator.

use std::hash::BuildHasher;

use kernel::{Context, Result};
use rug::Integer;
use rustc_hash::FxBuildHasher;

use crate::multimodular::{self, CrtBasis, Driver, Fractions, Lucky, PRIME_BITS};
use crate::ring::WordRing;

/// A fraction is believed when it is this many bits shorter than the modulus.
const SPARE_BITS: u32 = 40;
/// Each round adds this fraction of the primes so far, which bounds the share that is wasted.
const GROWTH: usize = 8;

/// The image at a prime, given the residues of the inputs. At an unlucky prime it is shorter.
pub type Image<'a> = dyn Fn(&WordRing, &[u64]) -> Result<Vec<u64>> + Sync + 'a;

/// The numerators of the list over a common denominator, checked at a prime that played no part in finding
/// them. It takes fewest primes when the short numbers come first. One image costs about `cost` products.
pub fn lift(inputs: &[Integer], cost: usize, image: &Image, context: &Context) -> Result<Vec<Integer>> {
    // The primes depend on the inputs, so that no input can be built to be unlucky for them.
    let (top, hash) = (1 << PRIME_BITS, FxBuildHasher.hash_one(inputs));
    let primes = multimodular::primes_below(top - hash % (top / 4));
    let image =
        |prime, [residues, _]: [Vec<u64>; 2]| Ok(Some(image(&prime, &residues)?).filter(|list| !list.is_empty()));
    let schedule = |kept| {
        let count = 2 * (1 + kept / (2 * GROWTH));
        context.check_bytes(8.0 * count as f64 * inputs.len() as f64).map(|()| count)
    };
    let (mut found, mut length) = (Fractions::default(), 0);
    Driver::reducing(primes, [inputs, &[]], cost, &image, context).keeping(Lucky::Longest).until(
        &schedule,
        &mut |driver| {
            let Driver { primes, images, .. } = driver;
            let [others @ .., witness] = &primes[..] else { return Ok(None) };
            if std::mem::replace(&mut length, images[0].len()) != length {
                found = Fractions::default();
            }
            context.check_bytes(16.0 * images.len() as f64 * length as f64)?;
            let is_complete =
                !others.is_empty() && found.extend(&CrtBasis::new(others), images, 0..length, SPARE_BITS, context)?;
            context.report(|| {
                message!(
                    "progress-solution-lifting",
                    primes = primes.len(),
                    known = found.numerators.len(),
                    total = length
                )
            });
            if !is_complete {
                return Ok(None);
            }
            let Fractions { numerators, denominator } = std::mem::take(&mut found);
            let scale = witness.integer(&denominator);
            let agrees = |(n, residue)| witness.integer(n) == witness.multiply(residue, &scale);
            Ok(numerators.iter().zip(&images[others.len()]).all(agrees).then_some(numerators))
        },
    )
}
