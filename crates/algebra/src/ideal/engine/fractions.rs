//! Rational coefficients from their residues at batches of small primes.

use kernel::fractions::lowest_terms;
use kernel::word::small::{LANES, PrimeLanes, Residues};
use kernel::{Context, Result};
use rug::{Integer, Rational};

use crate::domain::Scalar;
use crate::multimodular::{CrtBasis, Denominator};
use crate::ring::WordRing;

/// A fraction must fit the modulus with this many bits to spare, so at least two primes serve only to check it.
const MARGIN_BITS: u32 = 72;
/// Numerators that share one gcd with their whole denominator.
const CANCELLED_TOGETHER: usize = 24;

/// The residues of one polynomial, for each batch of primes.
type Images<'a> = [&'a [Residues]];

/// The primes in pairs, whose products fill a word.
pub struct Moduli<'a> {
    context: &'a Context,
    pub basis: CrtBasis,
    pairs: Vec<WordRing>,
    /// For each pair, the multiples of one prime that are 1 modulo the other.
    units: Vec<[u64; 2]>,
}

impl<'a> Moduli<'a> {
    pub fn new(batches: &[PrimeLanes], context: &'a Context) -> Self {
        let primes =
            batches.iter().flat_map(|lanes| lanes.primes.as_chunks().0).map(|pair: &[u32; 2]| pair.map(u64::from));
        let unit = |p: u64, q: u64| q * WordRing::new(p).inverse(&(q % p)).expect("the primes are distinct");
        let (pairs, units): (Vec<_>, _) = primes.map(|[p, q]| (WordRing::new(p * q), [unit(p, q), unit(q, p)])).unzip();
        Self { basis: CrtBasis::new(&pairs), pairs, units, context }
    }

    /// The numerator of a coefficient over the denominator, which grows or starts afresh if it must. `None` if more
    /// primes are needed.
    pub fn numerator(&self, images: &Images, place: usize, denominator: &mut Denominator) -> Result<Option<Integer>> {
        let residue = |pair: usize| {
            let residues = &images[2 * pair / LANES][place][2 * pair % LANES..];
            let term = |side: usize| u128::from(residues[side]) * u128::from(self.units[pair][side]);
            self.pairs[pair].reduce(term(0) + term(1))
        };
        let found = denominator.numerator(&self.basis, &residue, MARGIN_BITS, self.context)?;
        if found.is_some() || denominator.value == 1 {
            return Ok(found);
        }
        *denominator = Denominator::new(1.into(), &self.basis);
        denominator.numerator(&self.basis, &residue, MARGIN_BITS, self.context)
    }

    /// All the coefficients of a polynomial. `None` if more primes are needed.
    pub fn polynomial(&self, images: &Images, mut denominator: Denominator) -> Result<Option<Vec<Scalar>>> {
        let (mut coefficients, mut numerators) = (Vec::with_capacity(images[0].len()), Vec::new());
        let (mut common, take) = (denominator.value.clone(), &mut |next: Rational| coefficients.push(next.into()));
        // The last are mostly the largest, so a failure comes early.
        for place in (0..images[0].len()).rev() {
            let Some(numerator) = self.numerator(images, place, &mut denominator)? else {
                return Ok(None);
            };
            if numerators.len() == CANCELLED_TOGETHER || denominator.value != common {
                let full = std::mem::replace(&mut numerators, Vec::with_capacity(CANCELLED_TOGETHER));
                lowest_terms(full, &common, take, self.context)?;
                common.clone_from(&denominator.value);
            }
            numerators.push(numerator);
        }
        lowest_terms(numerators, &common, take, self.context)?;
        coefficients.reverse();
        Ok(Some(coefficients))
    }
}
