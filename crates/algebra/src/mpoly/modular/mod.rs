//! The finite fields in which images are taken, and the way back from them.
//! Source: the modular method; Geddes, Czapor and Labahn, Algorithms for Computer Algebra, chapter 5.
//! Cost: one image at each prime ideal over each prime, with primes in proportion to the bits of the result.
//!
//! A polynomial over Z or a number field goes modulo word primes. One over a finite field stays there, or
//! moves up to an extension if there are too few points.

mod extension;
mod packed;
mod primes;
mod remainders;
mod small;
mod table;

use std::cell::RefCell;
use std::hash::Hash;
use std::ops::Range;

use kernel::{Context, Random, Result};

use self::primes::Primes;
use self::remainders::{SPARE_BITS, Supports};
use self::small::SmallField;
use super::{Coefficients, Sparse, SparseRing};
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::multimodular::{CrtBasis, Driver, Lucky, primes_for};
use crate::ring::WordRing;

/// Between two attempts at reconstruction the primes grow by one part in this many.
const GROWTH: usize = 16;

pub trait ImageField: FiniteField<Element: Hash + Eq> + Coefficients {}

impl ImageField for WordRing {}
impl ImageField for SmallField {}
impl ImageField for Domain {}

type Map<A, B> = Box<dyn Fn(&A) -> Option<B> + Send + Sync>;

/// A homomorphism from a domain to a finite field.
pub struct Embedding<F: ImageField> {
    pub field: F,
    /// `None` where a denominator vanishes.
    forward: Map<Scalar, F::Element>,
    /// To the domain, or to its residues modulo a prime. `None` for an element that comes from neither.
    back: Map<F::Element, Scalar>,
}

impl<F: ImageField> Embedding<F> {
    pub fn ring<'a>(&self, source: &SparseRing<'a, Domain>) -> SparseRing<'a, F> {
        SparseRing::new(self.field.clone(), source.variables, source.context)
    }

    pub fn scalars(&self, scalars: &[Scalar]) -> Option<Vec<F::Element>> {
        let mut images = Vec::with_capacity(scalars.len());
        for scalar in scalars {
            images.push((self.forward)(scalar)?);
        }
        Some(images)
    }

    pub fn image(&self, source: &SparseRing<Domain>, f: &Sparse) -> Option<Sparse<F::Element>> {
        Some(self.ring(source).with_coefficients(f, self.scalars(&f.coefficients)?))
    }

    pub fn preimage(&self, f: Sparse<F::Element>) -> Option<Sparse> {
        let coefficients = f.coefficients.iter().map(&self.back).collect::<Option<_>>()?;
        Some(Sparse { layout: f.layout, monomials: f.monomials, coefficients })
    }
}

/// An embedding in one of the typed fields.
pub enum ResidueField {
    Word(Embedding<WordRing>),
    Small(std::sync::Arc<Embedding<SmallField>>),
    General(Embedding<Domain>),
}

/// Evaluates the body with `$embedding` bound to a reference to the [`Embedding`] of a [`ResidueField`].
macro_rules! in_residue_field {
    ($field:expr, |$embedding:ident| $body:expr) => {
        match $field {
            $crate::mpoly::modular::ResidueField::Word($embedding) => $body,
            $crate::mpoly::modular::ResidueField::Small($embedding) => $body,
            $crate::mpoly::modular::ResidueField::General($embedding) => $body,
        }
    };
}

pub(super) use in_residue_field;

/// One try of a method that bad luck can spoil. Later ones have other primes, other points and larger fields.
#[derive(Clone, Copy)]
pub struct Attempt {
    pub number: u32,
    /// The largest degree at work, which the field must well exceed.
    degree: u64,
}

/// Gives the images of some polynomials in a residue field.
pub type Images<'a> = &'a mut dyn FnMut(&ResidueField) -> Result<Option<Vec<Sparse>>>;

impl Attempt {
    pub fn first(degree: u64) -> Self {
        Self { number: 0, degree }
    }

    /// Tries until the method succeeds.
    pub fn repeat<T>(degree: u64, context: &Context, mut method: impl FnMut(Self) -> Result<Option<T>>) -> Result<T> {
        let mut attempt = Self::first(degree);
        loop {
            context.poll()?;
            if let Some(result) = method(attempt)? {
                return Ok(result);
            }
            attempt.number += 1;
        }
    }

    pub fn random(self, context: &Context) -> Random {
        context.random(self.number.into())
    }

    /// Some residue field of the domain, which is Z, a finite field or a simple extension of Q.
    pub fn residue_field(self, domain: &Domain, context: &Context) -> Result<ResidueField> {
        if domain.is_finite() {
            return extension::large_enough(domain, self, context);
        }
        Ok(Primes::new(domain, self).next(context)?.fields.swap_remove(0))
    }

    /// Offers `accept` the polynomials that have the given images, until it takes them. In characteristic 0
    /// the product of the primes has a length in `bits`, whose end is only a guess for the first attempts.
    pub fn reconstruct<T>(
        self,
        ring: &SparseRing<Domain>,
        bits: Range<f64>,
        images: Images,
        accept: &mut dyn FnMut(Vec<Sparse>) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        if ring.base.is_finite() {
            return images(&self.residue_field(&ring.base, ring.context)?)?.map_or(Ok(None), accept);
        }
        let (mut primes, supports, mut count) = (Primes::new(&ring.base, self), RefCell::new(Supports::default()), 0);
        let mut next = || {
            ring.context.report(|| message!("progress-primes", count));
            let prime = primes.next(ring.context)?;
            let found = prime.coordinates(ring, images)?;
            count += usize::from(found.is_some());
            Ok((prime.words, found.map(|found| supports.borrow_mut().residues(ring, prime.words, found))))
        };
        let (least, most_bits) =
            (primes_for(bits.start + f64::from(SPARE_BITS)), bits.end * f64::from(self.number + 1).powi(2));
        let schedule = |kept: usize| Ok(least.saturating_sub(kept).max(kept / GROWTH));
        let outcome = Driver::sequential(&mut next).keeping(Lucky::Longest).search(1, &schedule, &mut |driver| {
            if driver.primes.len() < least {
                return Ok(None);
            }
            let basis = CrtBasis::new(&driver.primes);
            let result = supports.borrow().candidates(ring, &basis, &driver.images)?.map_or(Ok(None), &mut *accept)?;
            Ok((result.is_some() || f64::from(basis.modulus().significant_bits() - 1) >= most_bits).then_some(result))
        })?;
        Ok(outcome.flatten())
    }
}

/// A generous guess at the bits that it takes to reconstruct a scaled factor of one of these.
pub fn factor_bits(ring: &SparseRing<Domain>, polynomials: &[&Sparse]) -> Range<f64> {
    let height = |scalars: &[Scalar]| scalars.iter().map(Scalar::bits).max().unwrap_or(0);
    let size = |f: &&Sparse| height(&f.coefficients) + f.degrees().iter().sum::<u64>();
    let modulus = ring.base.extension().map_or(&[][..], |extension| extension.ring.modulus().coefficients());
    let bits = polynomials.iter().map(size).sum::<u64>() + height(modulus) + 64;
    0.0..4.0 * bits as f64 * modulus.len().max(1) as f64
}
