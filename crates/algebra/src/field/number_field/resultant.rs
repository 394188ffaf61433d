//! The resultant over a number field, from Euclid's algorithm modulo primes.
//! Source: Collins (1971), on the coordinates in Z\[β\]; the bound is the permanent of the norms of the entries.
//! Cost: O(n·(b + log n)) primes of O(n²d²) word operations each, for degree n, b bits and a field of degree d.

use kernel::{Context, Result, defined};
use rug::Integer;

use super::IntegralRing;
use crate::domain::{Domain, Scalar};
use crate::extension::Quotient;
use crate::field::SimpleField;
use crate::gcd::field_resultant;
use crate::multimodular::{self, Driver, primes_for};
use crate::ring::{Direct, Euclidean, Integers, Ring, WordRing};
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};

fn absolute_sum(numbers: &[Integer]) -> Integer {
    numbers.iter().map(|n| n.clone().abs()).sum()
}

/// The most by which a product with a basis element multiplies the sum of the absolute coordinates.
fn growth(modulus: &Dense<Integer>, context: &Context) -> Result<Integer> {
    let ring = DenseRing::new(Integers);
    let (mut power, mut most) = (ring.one(), Integer::from(1));
    for _ in 0..2 * modulus.degree() {
        power = ring.remainder(&ring.try_multiply(&power, &ring.variable(), context)?, modulus, context)?;
        most = most.max(absolute_sum(power.coefficients()));
    }
    Ok(most)
}

/// For polynomials that are not zero, over Q\[a\]/(m), a field of square roots or a tower.
pub fn number_field_resultant(domain: &Domain, pair: [&Dense<Scalar>; 2], context: &Context) -> Result<Scalar> {
    let Some(extension) = domain.extension().filter(|extension| *extension.ring.base() == Domain::Rationals) else {
        let simple = SimpleField::new(domain, Symbol::new("θ"), context)?;
        let images = pair.map(|f| simple.forward_polynomial(f));
        return Ok(simple.back(&number_field_resultant(&simple.domain, images.each_ref(), context)?));
    };
    let ring = IntegralRing::new(extension.ring.modulus());
    let (flat, degree, growth) = (pair.map(|f| ring.primitive(f)), ring.degree(), growth(&ring.modulus, context)?);
    let (mut scale, mut bits) = (Scalar::ONE, 2.0);
    for ((f, flat), other) in pair.into_iter().zip(&flat).zip([pair[1], pair[0]]) {
        let leading = ring.restore(&flat[flat.len() - degree..], &1.into()).into_coefficients().remove(0);
        let content = domain.divide_by_unit(&f.coefficients()[f.degree()], &leading, context)?;
        context.check_bits(content.bits() as f64 * other.degree() as f64)?;
        scale = domain.multiply(&scale, &domain.power(&content, other.degree() as u64));
        bits += f64::from((absolute_sum(flat) * &growth).significant_bits()) * other.degree() as f64;
    }
    context.check_bits(bits * degree as f64)?;
    let image = |prime: WordRing, residues: [Vec<u64>; 2]| {
        let words = DenseRing::new(prime);
        let field = Quotient::new(prime, &words.map(&ring.modulus, |c| prime.integer(c)), context)?;
        let polynomials = DenseRing::new(field);
        let [f, g] = residues
            .map(|flat| polynomials.polynomial(flat.chunks(degree).map(|c| words.polynomial(c.to_vec())).collect()));
        if f.len() < pair[0].len() || g.len() < pair[1].len() {
            return Ok(None);
        }
        let resultant = defined(field_resultant(&polynomials, &f, &g, context))?;
        Ok(resultant.map(|resultant| (0..degree).map(|power| words.coefficient(&resultant, power)).collect()))
    };
    let cost = flat[0].len() * flat[1].len();
    let mut driver = Driver::reducing(multimodular::primes(), [&flat[0], &flat[1]], cost, &image, context);
    let needed = primes_for(bits);
    for count in (0..needed).step_by(64) {
        context.report(|| message!("progress-primes-needed", count, needed));
        driver.fill(needed.min(count + 64))?;
    }
    let resultant = ring.restore(&driver.integers(bits, context)?, &1.into());
    Ok(domain.multiply(&scale, resultant.coefficients().first().unwrap_or(&Scalar::ZERO)))
}
