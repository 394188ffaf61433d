//! Factors over Z or a number field.
//! Source: Wang (1978), with many primes in place of a prime power.
//! Cost: one factorization in one variable for each point tried, and a lift for each prime that the coefficients need.
//!
//! By Hilbert's theorem the image at nearly any integer point splits just as the polynomial does. Its factors
//! are lifted modulo word primes.

use kernel::{Random, Result};
use rug::Integer;

use super::divide_out;
use super::leading::Leading;
use super::lifting::Lifting;
use crate::domain::{Domain, Scalar, Typed};
use crate::integer::is_word_prime;
use crate::mpoly::interpolation::Horner;
use crate::mpoly::modular::{Attempt, Embedding, ImageField, ResidueField, factor_bits, in_residue_field};
use crate::mpoly::normal::rational_content;
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Integers;
use crate::upoly::{Dense, DenseRing};
use crate::{factor as univariate, field};

/// The first point lies below this for each variable. Small values keep the image small.
const RANGE_PER_VARIABLE: u64 = 24;
/// Each failure widens the range by this many bits.
const BITS_PER_ATTEMPT: u32 = 2;

/// Distinct primes with random signs, so that no two monomials agree, and each variable shows in a product.
fn random_primes(count: usize, attempt: Attempt, random: &mut Random) -> Vec<Scalar> {
    let range = (RANGE_PER_VARIABLE * count as u64) << (BITS_PER_ATTEMPT * attempt.number).min(32);
    let mut primes = rustc_hash::FxHashSet::default();
    let draws = std::iter::repeat_with(|| (random.u64(range / 8..range), random.bool()));
    let fresh = draws.filter(|&(value, _)| is_word_prime(value) && primes.insert(value));
    fresh
        .take(count)
        .map(|(value, is_negative)| Scalar::Small(if is_negative { -(value as i64) } else { value as i64 }))
        .collect()
}

/// The factors at a point, and the leading coefficients that they are to be lifted with.
struct Start<'a> {
    ring: &'a SparseRing<'a, Domain>,
    f: &'a Sparse,
    point: Vec<Scalar>,
    images: Vec<Dense<Scalar>>,
    leaders: Vec<Sparse>,
}

pub fn factors(
    ring: &SparseRing<Domain>,
    f: &Sparse,
    leading: &Leading,
    attempt: Attempt,
) -> Result<Option<Vec<Sparse>>> {
    let random = &mut attempt.random(ring.context);
    let point = random_primes(ring.variables, attempt, random);
    // The powers of each coordinate are tabulated, at some ten bits for each degree.
    ring.context.check_bytes((f.total_degree() as f64).powi(2) / 2.0)?;
    let image = Horner::new(f, 1).image(&ring.base, &f.coefficients, &point, ring.context)?;
    let image = DenseRing::new(ring.base.clone()).polynomial(image);
    if image.degree() as u64 != f.degree(0) {
        return Ok(None);
    }
    let univariate::Factorization { unit, factors } = field::factor(&ring.base, &image, ring.context)?;
    if factors.iter().any(|(_, multiplicity)| *multiplicity > 1) {
        return Ok(None);
    }
    if factors.len() == 1 {
        return Ok(Some(vec![f.clone()]));
    }
    let images: Vec<_> = factors.into_iter().map(|(factor, _)| factor).collect();
    let leaders = match ring.base {
        Domain::Integers => wang_leaders(ring, leading, &point, &images, &unit)?,
        _ => vec![ring.normal(&leading.whole)?; images.len()],
    };
    let (start, mut left_out) = (Start { ring, f, point, images, leaders }, None);
    let mut images =
        |field: &ResidueField| in_residue_field!(field, |embedding| start.lift(embedding, &mut left_out, random));
    attempt.reconstruct(ring, factor_bits(ring, &[f, f]), &mut images, &mut |multiples| divide_out(ring, f, &multiples))
}

/// Each factor's share of the leading coefficient, with the integer that its image shows to be missing.
fn wang_leaders(
    ring: &SparseRing<Domain>,
    leading: &Leading,
    point: &[Scalar],
    images: &[Dense<Scalar>],
    content: &Scalar,
) -> Result<Vec<Sparse>> {
    let value = |f: &Sparse| Ok(Integers.typed(&ring.evaluate(f, point)?));
    let values = leading.factors()?.iter().map(|(factor, _)| value(factor)).collect::<Result<Vec<_>>>()?;
    let stray = Integers.typed(&content.times(&rational_content(&leading.whole.coefficients)));
    let leaders: Vec<_> = images.iter().map(|image| Integers.typed(&image.coefficients()[image.degree()])).collect();
    let scaled = |(share, leader): (Sparse, &Integer)| {
        let missing = leader / value(&share)?.gcd(leader);
        Ok(ring.scale(&share, &missing.into()))
    };
    leading.share(&Integers, &values, &stray, &leaders)?.into_iter().zip(&leaders).map(scaled).collect()
}

impl Start<'_> {
    fn lift<F: ImageField>(
        &self,
        embedding: &Embedding<F>,
        left_out: &mut Option<usize>,
        random: &mut Random,
    ) -> Result<Option<Vec<Sparse>>> {
        let dense = DenseRing::new(embedding.field.clone());
        let monic = |image: &Dense<Scalar>| {
            let reduced = dense.polynomial(embedding.scalars(image.coefficients())?);
            let inverse = embedding.field.inverse(reduced.leading().filter(|_| reduced.len() == image.len())?)?;
            Some(dense.scale(&reduced, &inverse))
        };
        let images: Option<Vec<_>> = self.images.iter().map(monic).collect();
        let leaders: Option<Vec<_>> = self.leaders.iter().map(|leader| embedding.image(self.ring, leader)).collect();
        let (Some(f), Some(point), Some(images), Some(leaders)) =
            (&embedding.image(self.ring, self.f), &embedding.scalars(&self.point), &images, &leaders)
        else {
            return Ok(None);
        };
        let lifted = Lifting { ring: &embedding.ring(self.ring), f, point, images, leaders }.run(left_out, random)?;
        Ok(lifted.and_then(|factors| factors.into_iter().map(|factor| embedding.preimage(factor)).collect()))
    }
}
