//! Rational reconstruction: fractions from residues.
//! Source: Wang (1981) within bounds, and else Monagan's maximal quotient (2004).
//! Cost: for a modulus of w words, O(I(w) log w) word operations within bounds, and else O(w²).

use std::ops::Range;

use kernel::{Context, Result};
use rug::ops::RemRounding;
use rug::{Integer, Rational};

use super::CrtBasis;
use super::quotients::{self, LEADING_BITS};
use crate::ring::WordRing;

/// Among the quotients for a modulus of b bits, one over b·2^this comes by chance less than once in a hundred times.
const CHANCE_BITS: u32 = 7;

/// The fraction n/d ≡ `residue` with 2n² < m and 2d² < m, if there is one. The modulus m is positive.
pub fn rational_reconstruction(residue: &Integer, modulus: &Integer, context: &Context) -> Result<Option<Rational>> {
    let (bound, mut rows) = ((Integer::from(modulus - 1u8) >> 1u32).sqrt(), Rows::new(residue, modulus));
    let columns = std::slice::from_mut(&mut rows.cofactors);
    quotients::shorten(&mut rows.remainders, columns, bound.significant_bits(), context)?;
    while rows.remainders[1] > bound {
        rows.advance(0);
    }
    let (numerator, denominator) = rows.fraction();
    let fits = denominator <= bound && Integer::from(numerator.gcd_ref(&denominator)) == 1;
    Ok(fits.then(|| Rational::from((numerator, denominator))))
}

/// A common denominator of the numbers so far, by which the next are likely to become integers.
#[derive(Clone)]
pub struct Denominator {
    pub value: Integer,
    /// Those of the basis, times the value.
    weights: Vec<u64>,
}

impl Denominator {
    pub fn new(value: Integer, basis: &CrtBasis) -> Self {
        let scaled = |(prime, weight): (&WordRing, _)| prime.multiply(weight, &prime.integer(&value));
        Self { weights: basis.primes.iter().zip(basis.weights()).map(scaled).collect(), value }
    }

    /// The numerator of the number with these residues, over this denominator, which grows if it must. `None` unless
    /// the numerator and the new factor together leave `spare_bits` of the modulus, which shows as a large quotient.
    /// The factor may take up to 5/8 of the bits.
    pub fn numerator(
        &mut self,
        basis: &CrtBasis,
        residue: &dyn Fn(usize) -> u64,
        spare_bits: u32,
        context: &Context,
    ) -> Result<Option<Integer>> {
        context.poll()?;
        let (scaled, bits) = (basis.combine_weighted(&self.weights, residue), basis.modulus().significant_bits());
        if scaled.significant_bits() + spare_bits <= bits {
            return Ok(Some(scaled));
        }
        let (mut rows, spare_bits) = (Rows::new(&scaled, basis.modulus()), spare_bits.max(bits.ilog2() + CHANCE_BITS));
        while rows.remainders[1] != 0 && rows.cofactors[1].significant_bits() <= bits / 8 * 5 {
            context.poll()?;
            if rows.remainders[0].significant_bits() > rows.remainders[1].significant_bits() + spare_bits {
                let (numerator, factor) = rows.fraction();
                *self = Self::new(factor * &self.value, basis);
                return Ok(Some(numerator));
            }
            rows.advance(spare_bits.min(LEADING_BITS));
        }
        Ok(None)
    }
}

/// The first numbers of a list, over their least common denominator.
pub struct Fractions {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

impl Default for Fractions {
    fn default() -> Self {
        Self { numerators: Vec::new(), denominator: 1.into() }
    }
}

impl Fractions {
    /// Goes on through these places of the images as far as the primes allow, and tells whether that was to the end.
    pub fn extend(
        &mut self,
        basis: &CrtBasis,
        images: &[Vec<u64>],
        places: Range<usize>,
        spare_bits: u32,
        context: &Context,
    ) -> Result<bool> {
        let mut denominator = Denominator::new(self.denominator.clone(), basis);
        for place in places.skip(self.numerators.len()) {
            let found = denominator.numerator(basis, &|prime| images[prime][place], spare_bits, context)?;
            let Some(numerator) = found else { return Ok(false) };
            if denominator.value != self.denominator {
                let factor = Integer::from(denominator.value.div_exact_ref(&self.denominator));
                self.numerators.iter_mut().chain([&mut self.denominator]).for_each(|n| *n *= &factor);
            }
            self.numerators.push(numerator);
        }
        Ok(true)
    }
}

/// Two rows of Euclid's algorithm on a modulus and a residue, with remainder ≡ cofactor·residue in each.
struct Rows {
    remainders: [Integer; 2],
    cofactors: [Integer; 2],
}

impl Rows {
    fn new(residue: &Integer, modulus: &Integer) -> Self {
        Self { remainders: [modulus.clone(), residue.rem_euc(modulus).into()], cofactors: [0.into(), 1.into()] }
    }

    /// The last row, with a positive denominator.
    fn fraction(self) -> (Integer, Integer) {
        let Self { remainders: [_, numerator], cofactors: [_, denominator] } = self;
        if denominator < 0 { (-numerator, -denominator) } else { (numerator, denominator) }
    }

    fn advance(&mut self, quotient_bits: u32) {
        quotients::advance(&mut self.remainders, std::slice::from_mut(&mut self.cofactors), quotient_bits);
    }
}
