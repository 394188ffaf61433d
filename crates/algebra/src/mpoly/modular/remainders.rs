//! Polynomials over Z or a number field as lists of residues, and back.

use kernel::Result;

use crate::domain::{Domain, Scalar, Typed, over_denominator};
use crate::mpoly::{Sparse, SparseRing};
use crate::multimodular::{CrtBasis, Fractions};
use crate::ring::{Direct, Ring, WordRing};
use crate::upoly::height_bits;

/// A number is believed once it is this many bits shorter than the modulus. A false one fails the caller's check.
pub const SPARE_BITS: u32 = 4;
/// Fractions are far more numerous, so they must leave this many.
const FRACTION_SPARE_BITS: u32 = 12;

/// For each polynomial and each power of the generator, the monomials that some image has had.
#[derive(Default)]
pub struct Supports(Vec<Vec<Sparse>>);

impl Supports {
    /// A residue for each monomial. A new monomial makes the list longer than the earlier ones.
    pub fn residues(&mut self, ring: &SparseRing<Domain>, prime: WordRing, images: Vec<Vec<Sparse>>) -> Vec<u64> {
        let (integers, mut residues) = (ring.over(Domain::Integers), Vec::new());
        self.0.resize(images.len(), vec![integers.zero(); images.first().map_or(0, Vec::len)]);
        for (support, image) in self.0.iter_mut().flatten().zip(images.iter().flatten()) {
            // Adding the prime keeps the terms that vanish here.
            *support = integers.add(&integers.map(support, |_| prime.scalar(prime.modulus())), image);
            residues.extend(support.coefficients.iter().map(|c| prime.add(&prime.typed(c), &0)));
        }
        residues
    }

    /// The polynomials with these images, if they look complete.
    pub fn candidates(
        &self,
        ring: &SparseRing<Domain>,
        basis: &CrtBasis,
        images: &[Vec<u64>],
    ) -> Result<Option<Vec<Sparse>>> {
        let (context, room) = (ring.context, basis.modulus().significant_bits() - SPARE_BITS);
        let (mut integers, mut places, mut candidates) = (basis.combine_all(images, context)?, 0..0, Vec::new());
        for coordinates in &self.0 {
            let (mut sum, mut power) = (ring.zero(), Scalar::ONE);
            for support in coordinates {
                places = places.end..places.end + support.len();
                let (integers, mut found) = (&mut integers[places.clone()], Fractions::default());
                let coefficients = if height_bits(integers) <= room as usize {
                    integers.iter_mut().map(|n| std::mem::take(n).into()).collect()
                } else if found.extend(basis, images, places.clone(), FRACTION_SPARE_BITS, context)? {
                    over_denominator(found.numerators, &found.denominator, context)?
                } else {
                    return Ok(None);
                };
                sum = ring.add(&sum, &ring.scale(&ring.with_coefficients(support, coefficients), &power));
                if let Some(extension) = ring.base.extension() {
                    power = ring.base.multiply(&power, &Scalar::from_vector(extension.ring.generator()));
                }
            }
            candidates.push(sum);
        }
        Ok(Some(candidates))
    }
}
