//! Gcds over number fields, by Encarnación's modular method.
//! Source: Encarnación (1995); van Hoeij and Monagan (2002).
//! Cost: O(n²d²) word operations a prime, for degree n over a field of degree d, with primes in proportion to the bits
//! of the gcd; then two trial divisions.
//!
//! Van Hoeij and Monagan showed that primes of the discriminant need no care: where Euclid's algorithm
//! succeeds, the image is either right or of too high a degree.

mod image;
mod integral;

pub use integral::IntegralRing;
use kernel::context::Context;
use kernel::error::Result;
use rug::Integer;

use super::{SimpleField, is_field};
use crate::domain::{Domain, Scalar};
use crate::multimodular::{self, Basis};
use crate::ring::{Direct, ModularRing, Ring, WordRing};
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};
use crate::{field, gcd};

/// With a polynomial this short, Euclid's algorithm ends before its coefficients can grow.
const EUCLID_LENGTH: usize = 3;
/// A lift counts as stable when it is this much smaller than the modulus. Division then proves it.
const SPARE_BITS: u32 = 24;

/// The monic gcd over Q\[a\]/(m), a field of square roots or a tower; 0 for two zeros.
pub fn number_field_gcd(
    domain: &Domain,
    f: &Dense<Scalar>,
    g: &Dense<Scalar>,
    context: &Context,
) -> Result<Dense<Scalar>> {
    if f.coefficients().iter().chain(g.coefficients()).all(Scalar::is_rational) && *domain.ground() != Domain::Integers
    {
        return field::gcd(&Domain::Rationals, f, g, context);
    }
    if f.len().min(g.len()) <= EUCLID_LENGTH || !is_field(domain, context)? {
        return gcd::over_field(&DenseRing::new(domain.clone()), f, g, context);
    }
    match domain.extension() {
        Some(extension) if *extension.ring.base() == Domain::Rationals => {
            modular(&IntegralRing::new(extension.ring.modulus()), f, g, context)
        }
        _ => {
            let simple = SimpleField::new(domain, Symbol::new("θ"), context)?;
            let [f, g] = [f, g].map(|polynomial| simple.forward_polynomial(polynomial));
            Ok(simple.back_polynomial(&number_field_gcd(&simple.domain, &f, &g, context)?))
        }
    }
}

fn modular(ring: &IntegralRing, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<Dense<Scalar>> {
    let (f, g) = (ring.primitive(f), ring.primitive(g));
    let cost = f.len() * g.len();
    let mut stream = image::primes(ring.degree());
    let (mut primes, mut images): (Vec<WordRing>, Vec<Vec<u64>>) = (Vec::new(), Vec::new());
    loop {
        context.report(|| format!("gcd over a number field: {} primes", primes.len()));
        let count = if primes.is_empty() {
            1
        } else {
            primes.len().div_ceil(4).next_multiple_of(multimodular::threads_for(cost))
        };
        let batch: Vec<_> = stream.by_ref().take(count).collect();
        let found = multimodular::map_indices(count, cost, &|i| image::gcd_modulo(ring, &f, &g, batch[i], context))?;
        for (prime, image) in batch.into_iter().zip(found).filter_map(|(prime, image)| Some((prime, image?))) {
            if image.len() == ring.degree() {
                return Ok(DenseRing::new(Domain::Rationals).one());
            }
            if images.first().is_some_and(|kept| image.len() < kept.len()) {
                (primes, images) = (Vec::new(), Vec::new());
            }
            if images.first().is_none_or(|kept| image.len() == kept.len()) {
                primes.push(prime);
                images.push(image);
            }
        }
        if !primes.is_empty()
            && let Some((candidate, denominator)) = reconstruct(&Basis::new(&primes), &images, context)?
        {
            let trials = multimodular::map_indices(2, cost, &|i| ring.divides(&candidate, [&f, &g][i], context))?;
            if trials == [true, true] {
                return Ok(ring.restore(&candidate, &denominator));
            }
        }
    }
}

/// Numerators over one denominator. It gives up at the first coordinate that is not yet stable.
fn reconstruct(basis: &Basis, images: &[Vec<u64>], context: &Context) -> Result<Option<(Vec<Integer>, Integer)>> {
    let residues = ModularRing::new(basis.modulus().clone());
    let room = basis.modulus().significant_bits().saturating_sub(SPARE_BITS);
    let (mut numerators, mut denominator) = (Vec::<Integer>::new(), Integer::from(1));
    for residue in (0..images[0].len()).map(|index| basis.combine(|prime| images[prime][index])) {
        context.poll()?;
        let residue = residues.multiply(&residue, &denominator);
        // Denominators are often far smaller than numerators, so an even split of the bits comes last.
        let fraction = [0, room / 8, room / 2].into_iter().find_map(|bits| {
            let [numerator_bound, denominator_bound] = [room - bits, bits].map(|bits| Integer::from(1) << bits);
            if bits == 0 {
                return Some(residues.balanced(&residue)).filter(|n| n.significant_bits() <= room).map(Into::into);
            }
            multimodular::bounded_reconstruction(&residue, basis.modulus(), &numerator_bound, &denominator_bound)
        });
        let Some((numerator, missing)) = fraction.map(rug::Rational::into_numer_denom) else { return Ok(None) };
        if missing != 1 {
            numerators.iter_mut().for_each(|numerator| *numerator *= &missing);
            denominator *= missing;
        }
        numerators.push(numerator);
    }
    Ok((denominator.significant_bits() <= room).then_some((numerators, denominator)))
}
