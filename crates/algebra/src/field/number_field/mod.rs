//! Gcds over number fields, by Encarnación's modular method.
//! Source: Encarnación (1995); van Hoeij and Monagan (2002).
//! Cost: O(n²d²) word operations a prime, for degree n over a field of degree d, with primes in proportion to the bits
//! of the gcd; then two trial divisions.
//!
//! Van Hoeij and Monagan showed that primes of the discriminant need no care: where Euclid's algorithm
//! succeeds, the image is either right or of too high a degree.

mod image;
mod integral;
mod minors;

pub use integral::IntegralRing;
use kernel::parallel::map_indices;
use kernel::{Context, Result};
pub use minors::Minors;

use super::{SimpleField, is_field};
use crate::domain::{Domain, Scalar};
use crate::multimodular::{CrtBasis, Driver, Fractions, Lucky};
use crate::ring::Ring;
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
    let image = |prime| image::gcd_modulo(ring, &f, &g, prime, context);
    let schedule = |kept: usize| {
        context.report(|| message!("progress-number-field-gcd", count = kept));
        Ok(kept.div_ceil(4))
    };
    Driver::new(image::primes(ring.degree()), cost, &image).keeping(Lucky::Shortest).until(&schedule, &mut |driver| {
        let (length, mut found) = (driver.images[0].len(), Fractions::default());
        if length == ring.degree() {
            return Ok(Some(DenseRing::new(Domain::Rationals).one()));
        }
        let is_proved = found.extend(&CrtBasis::new(&driver.primes), &driver.images, 0..length, SPARE_BITS, context)?
            && map_indices(2, cost, &|index| ring.divides(&found.numerators, [&f, &g][index], context))? == [true; 2];
        Ok(is_proved.then(|| ring.restore(&found.numerators, &found.denominator)))
    })
}
