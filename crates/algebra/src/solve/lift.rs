//! A list of rationals from its images modulo many primes.
//! Source: Chinese remaindering, and Wang's rational reconstruction (1981); a spare prime checks it, which is no proof.
//! Cost: an image at each of k primes, in proportion to the result's bits, and O(k²) word operations a denominator.

use std::hash::BuildHasher;

use kernel::context::Context;
use kernel::error::Result;
use rug::{Integer, Rational};
use rustc_hash::FxBuildHasher;

use crate::multimodular::{self, Basis, PRIME_BITS, bounded_reconstruction};
use crate::ring::WordRing;

/// A fraction is believed when it is this many bits shorter than the modulus.
const SPARE_BITS: u32 = 40;
/// Each round adds this fraction of the primes so far, which bounds the share that is wasted.
const GROWTH: usize = 8;

/// The image at a prime, given the residues of the inputs. At an unlucky prime it is shorter.
pub type Image<'a> = dyn Fn(&WordRing, &[u64]) -> Result<Vec<u64>> + Sync + 'a;

/// The numbers found so far, over a common denominator.
struct Found {
    numerators: Vec<Integer>,
    denominator: Integer,
}

impl Found {
    fn nothing() -> Self {
        Self { numerators: Vec::new(), denominator: 1.into() }
    }

    /// Goes on as far as the primes allow. The denominator so far leaves little of the next one to find.
    fn extend(&mut self, primes: &[WordRing], images: &[Vec<u64>], context: &Context) -> Result<()> {
        let basis = Basis::new(primes);
        let room = basis.modulus().significant_bits().saturating_sub(SPARE_BITS);
        let residues = |n: &Integer| primes.iter().map(|prime| prime.integer(n)).collect::<Vec<_>>();
        let mut scale = residues(&self.denominator);
        while self.numerators.len() < images[0].len() {
            let place = self.numerators.len();
            context.poll()?;
            let mut next = basis.combine_balanced(|index| primes[index].multiply(&images[index][place], &scale[index]));
            if next.significant_bits() > room {
                let bound = |bits: u32| Integer::from(1) << bits;
                let fraction = |bits| bounded_reconstruction(&next, basis.modulus(), &bound(room - bits), &bound(bits));
                let Some(fraction) = [room / 16, room / 2].into_iter().find_map(fraction) else { break };
                self.numerators.iter_mut().chain([&mut self.denominator]).for_each(|n| *n *= fraction.denom());
                (next, _) = Rational::into_numer_denom(fraction);
                scale = residues(&self.denominator);
            }
            self.numerators.push(next);
        }
        Ok(())
    }

    fn agrees(&self, prime: &WordRing, image: &[u64]) -> bool {
        let scale = prime.integer(&self.denominator);
        self.numerators.iter().zip(image).all(|(n, residue)| prime.integer(n) == prime.multiply(residue, &scale))
    }
}

/// The numerators of the list over a common denominator, checked at a prime that played no part in finding
/// them. It takes fewest primes when the short numbers come first. One image costs about `cost` products.
pub fn lift(inputs: &[Integer], cost: usize, image: &Image, context: &Context) -> Result<Vec<Integer>> {
    // The primes depend on the inputs, so that no input can be built to be unlucky for them.
    let (top, hash) = (1 << PRIME_BITS, FxBuildHasher.hash_one(inputs));
    let (mut supply, mut found) = (multimodular::primes_below(top - hash % (top / 4)), Found::nothing());
    let (mut primes, mut images) = (Vec::new(), Vec::<Vec<u64>>::new());
    loop {
        let batch: Vec<_> = supply.by_ref().take(2 * (1 + primes.len() / (2 * GROWTH))).collect();
        context.check_bytes(8.0 * batch.len() as f64 * inputs.len() as f64)?;
        let residues = Basis::new(&batch).reduce_all(inputs, context)?;
        let fresh = multimodular::map_indices(batch.len(), cost, &|index| image(&batch[index], &residues[index]))?;
        for (prime, image) in batch.into_iter().zip(fresh) {
            let length = images.first().map_or(1, Vec::len);
            if image.len() > length {
                (primes, images, found) = (Vec::new(), Vec::new(), Found::nothing());
            }
            if image.len() >= length {
                primes.push(prime);
                images.push(image);
            }
        }
        let Some((witness, others)) = primes.split_last().filter(|(_, others)| !others.is_empty()) else { continue };
        context.check_bytes(16.0 * images.len() as f64 * images[0].len() as f64)?;
        found.extend(others, &images, context)?;
        context.report(|| {
            format!("solving: {} primes, {} of {} coefficients", primes.len(), found.numerators.len(), images[0].len())
        });
        if found.numerators.len() == images[0].len() {
            if found.agrees(witness, &images[others.len()]) {
                return Ok(found.numerators);
            }
            found = Found::nothing();
        }
    }
}
