//! Rational coefficients from their residues at many primes.
//! Source: Chinese remaindering, and Monagan's maximal quotient rational reconstruction (2004).
//! Cost: a Chinese remainder for each coefficient, and O(k²) word operations at k primes for each new denominator.

use kernel::context::Context;
use kernel::error::Result;
use kernel::fractions::lowest_terms;
use kernel::word::small::{LANES, PrimeLanes, Residues};
use rug::{Integer, Rational};

use crate::domain::Scalar;
use crate::multimodular::{Basis, sparing_reconstruction};
use crate::ring::WordRing;

/// A fraction must fit the modulus with this many bits to spare, so at least two primes serve only to check it.
const MARGIN_BITS: u32 = 72;
/// Numerators that share one gcd with their whole denominator.
const CANCELLED_TOGETHER: usize = 24;

/// The residues of one polynomial, for each batch of primes.
pub type Images = Vec<Vec<Residues>>;

/// The primes in pairs, whose products fill a word.
pub struct Moduli {
    basis: Basis,
    pairs: Vec<WordRing>,
    /// For each pair, the multiples of one prime that are 1 modulo the other.
    units: Vec<[u64; 2]>,
}

/// A common denominator of the coefficients so far, by which the next are likely to become integers.
#[derive(Clone)]
pub struct Denominator {
    value: Integer,
    /// `Moduli::units` times the value.
    units: Vec<[u64; 2]>,
}

impl Denominator {
    pub fn into_value(self) -> Integer {
        self.value
    }
}

impl Moduli {
    pub fn new(batches: &[PrimeLanes]) -> Self {
        let primes =
            batches.iter().flat_map(|lanes| lanes.primes.as_chunks().0).map(|pair: &[u32; 2]| pair.map(u64::from));
        let unit = |p: u64, q: u64| q * WordRing::new(p).inverse(&(q % p)).expect("the primes are distinct");
        let (pairs, units): (Vec<_>, _) = primes.map(|[p, q]| (WordRing::new(p * q), [unit(p, q), unit(q, p)])).unzip();
        Self { basis: Basis::new(&pairs), pairs, units }
    }

    pub fn bits(&self) -> u32 {
        self.basis.modulus().significant_bits()
    }

    pub fn denominator(&self, value: Integer) -> Denominator {
        let scaled = |(pair, units): (&WordRing, &[u64; 2])| {
            let residue = pair.integer(&value);
            units.map(|unit| pair.multiply(&unit, &residue))
        };
        Denominator { units: self.pairs.iter().zip(&self.units).map(scaled).collect(), value }
    }

    /// The balanced residue of a coefficient times the number that is in `units`.
    fn combine(&self, images: &Images, place: usize, units: &[[u64; 2]]) -> Integer {
        self.basis.combine_balanced(|pair| {
            let residues = &images[2 * pair / LANES][place][2 * pair % LANES..];
            let term = |side: usize| u128::from(residues[side]) * u128::from(units[pair][side]);
            self.pairs[pair].reduce(term(0) + term(1))
        })
    }

    /// The numerator of a coefficient over the denominator, which changes if it must. `None` if more primes are needed.
    pub fn numerator(
        &self,
        images: &Images,
        place: usize,
        denominator: &mut Denominator,
        context: &Context,
    ) -> Result<Option<Integer>> {
        let scaled = self.combine(images, place, &denominator.units);
        if scaled.significant_bits() + MARGIN_BITS < self.bits() {
            return Ok(Some(scaled));
        }
        let found = match self.fraction(&scaled, context)? {
            Some((numerator, factor)) => Some((numerator, factor * &denominator.value)),
            None if denominator.value == 1 => None,
            None => self.fraction(&self.combine(images, place, &self.units), context)?,
        };
        Ok(found.map(|(numerator, value)| {
            *denominator = self.denominator(value);
            numerator
        }))
    }

    /// A fraction with this residue whose two parts together leave the margin.
    fn fraction(&self, residue: &Integer, context: &Context) -> Result<Option<(Integer, Integer)>> {
        sparing_reconstruction(residue, self.basis.modulus(), MARGIN_BITS, context)
    }

    /// All the coefficients of a polynomial. `None` if more primes are needed.
    pub fn polynomial(
        &self,
        images: &Images,
        mut denominator: Denominator,
        context: &Context,
    ) -> Result<Option<Vec<Scalar>>> {
        let (mut coefficients, mut numerators) = (Vec::with_capacity(images[0].len()), Vec::new());
        let (mut common, take) =
            (denominator.value.clone(), &mut |fraction: Rational| coefficients.push(fraction.into()));
        // The last are mostly the largest, so a failure comes early.
        for place in (0..images[0].len()).rev() {
            context.poll()?;
            let Some(numerator) = self.numerator(images, place, &mut denominator, context)? else { return Ok(None) };
            if numerators.len() == CANCELLED_TOGETHER || denominator.value != common {
                lowest_terms(std::mem::take(&mut numerators), &common, take, context)?;
                common.clone_from(&denominator.value);
            }
            numerators.push(numerator);
        }
        lowest_terms(numerators, &common, take, context)?;
        coefficients.reverse();
        Ok(Some(coefficients))
    }
}
