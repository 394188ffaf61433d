//! Polynomials over Z or a number field from their residues, one prime at a time.
//! Source: Garner (1959); Wang's rational reconstruction (1981).
//! Cost: O(t·k²) word operations for t coefficients at k primes, and O(k²) for each fraction that is sought.

use kernel::error::Result;
use rug::{Integer, Rational};

use crate::domain::{Domain, Scalar, Typed};
use crate::mpoly::{Polynomial, SparseRing};
use crate::multimodular::bounded_reconstruction;
use crate::ring::{Direct, Integers, ModularRing, Ring, WordRing};

/// A number is believed once it is this many bits shorter than the modulus. A false one fails the caller's check.
const SPARE_BITS: u32 = 4;
/// Fractions are far more numerous, so they must leave this many more.
const FRACTION_SPARE_BITS: u32 = 8;
/// Fractions are sought each time that the primes have grown by one part in this many.
const FRACTION_GROWTH: usize = 8;

pub struct Remainders<'a> {
    ring: &'a SparseRing<'a, Domain>,
    modulus: Integer,
    count: usize,
    /// For each polynomial and each power of the generator, the integers of least absolute value.
    coordinates: Vec<Vec<Polynomial>>,
}

impl<'a> Remainders<'a> {
    pub fn new(ring: &'a SparseRing<'a, Domain>) -> Self {
        Self { ring, modulus: Integer::from(1), count: 0, coordinates: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn bits(&self) -> f64 {
        f64::from(self.modulus.significant_bits() - 1)
    }

    /// Garner's step.
    pub fn add(&mut self, words: WordRing, images: Vec<Vec<Polynomial>>) -> Result<()> {
        let whole = self.ring.over(Domain::Integers);
        let (residues, prime) = (self.ring.over(Domain::Word(words)), words.modulus() as i64);
        let (inverse, modulus) =
            (words.reciprocal(&words.integer(&self.modulus), self.ring.context)?, Scalar::from(&self.modulus));
        let correction = |difference: &Scalar| {
            let digit = words.multiply(&words.typed(difference), &inverse) as i64;
            modulus.times(&(if digit > prime / 2 { digit - prime } else { digit }).into())
        };
        self.coordinates.resize(images.len(), vec![whole.zero(); images.first().map_or(0, Vec::len)]);
        for (known, image) in self.coordinates.iter_mut().flatten().zip(images.into_iter().flatten()) {
            self.ring.context.poll()?;
            let reduced = residues.map(known, |c| words.scalar(super::primes::residue(&words, c).unwrap_or(0)));
            *known = whole.add(known, &whole.map(&residues.subtract(&image, &reduced), correction));
        }
        self.modulus *= prime;
        self.count += 1;
        Ok(())
    }

    /// The polynomials, if they look complete and the modulus has room for `least_bits`.
    pub fn candidates(&self, least_bits: f64) -> Result<Option<Vec<Polynomial>>> {
        let (ring, room) = (self.ring, self.modulus.significant_bits() - SPARE_BITS);
        if f64::from(room) < least_bits + 1.0 {
            return Ok(None);
        }
        let mut candidates = Vec::new();
        for coordinates in &self.coordinates {
            let (mut sum, mut power) = (ring.zero(), Scalar::ONE);
            for coordinate in coordinates {
                let Some(coordinate) = self.fractions(coordinate, room)? else { return Ok(None) };
                sum = ring.add(&sum, &ring.scale(&coordinate, &power));
                if let Some(extension) = ring.base.extension() {
                    power = ring.base.multiply(&power, &Scalar::from_vector(extension.ring.generator()));
                }
            }
            candidates.push(sum);
        }
        Ok(Some(candidates))
    }

    /// Fractions whose numerator and common denominator take `room` bits together.
    fn fractions(&self, f: &Polynomial, room: u32) -> Result<Option<Polynomial>> {
        if f.coefficients.iter().all(|c| c.bits() <= u64::from(room)) {
            return Ok(Some(f.clone()));
        }
        if !self.count.is_multiple_of((self.count / FRACTION_GROWTH).next_power_of_two()) {
            return Ok(None);
        }
        let (residues, room) = (ModularRing::new(self.modulus.clone()), room - FRACTION_SPARE_BITS);
        let (mut fractions, mut denominator) = (Vec::with_capacity(f.len()), Integer::from(1));
        for coefficient in &f.coefficients {
            self.ring.context.poll()?;
            let residue = residues.multiply(&Integers.typed(coefficient), &denominator);
            let whole = Some(residues.balanced(&residue)).filter(|n| n.significant_bits() <= room);
            // Denominators are often far smaller than numerators, so an even split of the bits comes last.
            let split = |bits: u32| {
                let [above, below] = [room - bits, bits].map(|bits| Integer::from(1) << bits);
                bounded_reconstruction(&residue, &self.modulus, &above, &below)
            };
            let found = whole.map(Rational::from).or_else(|| split(room / 8)).or_else(|| split(room / 2));
            let Some((numerator, missing)) = found.map(Rational::into_numer_denom) else { return Ok(None) };
            denominator *= missing;
            fractions.push(Rational::from((numerator, &denominator)).into());
        }
        Ok((denominator.significant_bits() <= room).then(|| self.ring.with_coefficients(f, fractions)))
    }
}
