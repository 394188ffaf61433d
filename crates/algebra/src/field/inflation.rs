//! Factors of g(x^k) over a number field, from those of g, putting back one prime of k at a time.
//! Source: Capelli's theorem, tested at primes of degree 1; Schinzel, Polynomials with Special Regard to Reducibility.
//! Cost: for each factor and prime of k, up to 24 factorizations modulo a word; then the general method, if none tells.

use kernel::{Context, Result};

use super::trager::RATIONAL;
use crate::domain::Scalar;
use crate::factor::finite;
use crate::integer::{self, is_word_prime};
use crate::ring::WordRing;
use crate::upoly::{Dense, DenseRing};

const POWER_TESTS: usize = 24;
const PRIMES_TRIED: usize = 400;

type Split<'a> = &'a dyn Fn(Dense<Scalar>) -> Result<Vec<Dense<Scalar>>>;

fn rational_images(numbers: &[Scalar], field: WordRing) -> Option<Dense<u64>> {
    let image = |number: &Scalar| {
        let rational = number.to_rational()?;
        Some(field.multiply(&field.integer(rational.numer()), &field.inverse(&field.integer(rational.denom()))?))
    };
    Some(DenseRing::new(field).polynomial(numbers.iter().map(image).collect::<Option<_>>()?))
}

/// Primes that are 1 modulo `prime`, each with a simple root of the modulus.
fn places(modulus: &Dense<Scalar>, prime: u64, context: &Context) -> Result<Vec<(WordRing, u64)>> {
    let mut places = Vec::new();
    for field in (1..).map(|k| 2 * k * prime + 1).filter(|&n| is_word_prime(n)).take(PRIMES_TRIED).map(WordRing::new) {
        let (ring, Some(image)) = (DenseRing::new(field), rational_images(modulus.coefficients(), field)) else {
            continue;
        };
        if let Some(&root) = finite::roots(&ring, &image, context)?.first()
            && ring.evaluate(&ring.derivative(&image), &root, context)? != 0
        {
            places.push((field, root));
        }
        if places.len() == POWER_TESTS {
            break;
        }
    }
    Ok(places)
}

/// True only if g(x^prime) is irreducible, for a monic irreducible g. Otherwise a root of g is such a power, and so is
/// the norm of its image at each place where it stays simple.
fn stays_irreducible(g: &Dense<Scalar>, prime: u64, places: &[(WordRing, u64)], context: &Context) -> Result<bool> {
    for &(field, root) in places {
        let ring = DenseRing::new(field);
        let vectors = g.coefficients().iter().map(|c| rational_images(c.to_vector().coefficients(), field));
        let Some(vectors) = vectors.collect::<Option<Vec<_>>>() else { continue };
        let image = vectors.iter().map(|vector| ring.evaluate(vector, &root, context)).collect::<Result<_>>()?;
        for (factor, multiplicity) in finite::factor(&ring, &ring.polynomial(image), context)? {
            let constant = factor.coefficients()[0];
            let norm = if factor.degree() % 2 == 1 { field.negate(&constant) } else { constant };
            if multiplicity == 1 && field.power(&norm, field.modulus() / prime) > 1 {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The monic factors of a monic square-free f with f(0) ≠ 0, where `split` gives those of any such polynomial.
pub(super) fn factor(
    modulus: &Dense<Scalar>,
    f: Dense<Scalar>,
    split: Split,
    context: &Context,
) -> Result<Vec<Dense<Scalar>>> {
    let (deflated, stride) = RATIONAL.deflate(&f);
    let mut factors = split(deflated)?;
    for (prime, count) in integer::factor(&stride.into(), context)? {
        let prime = prime.to_u64_wrapping();
        let places = places(modulus, prime, context)?;
        for _ in 0..count {
            for g in std::mem::take(&mut factors) {
                let inflated = RATIONAL.inflate(&g, prime as usize);
                match stays_irreducible(&g, prime, &places, context)? {
                    true => factors.push(inflated),
                    false => factors.extend(split(inflated)?),
                }
            }
        }
    }
    Ok(factors)
}
