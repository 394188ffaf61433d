//! The search of a basis for a polynomial that factors.
//! Source: the factorizing Gröbner algorithm; Gräbe, On factorized Gröbner bases (1995).
//! Cost: a factorization for each short polynomial that has not been seen before.

use std::hash::BuildHasher;

use kernel::{Result, Sorting};
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::{ORDER, bases};
use crate::domain::Scalar;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::{self, Sparse};
use crate::ring::Ring;

/// A longer polynomial seldom factors, and is tried only if it stands alone.
const MAX_FACTORED_TERMS: usize = 300;
/// Of a longer basis, only this many of the simplest polynomials are tried.
const MAX_TRIED: usize = 60;

/// Irreducible polynomials with their exponents.
pub type Powers = Vec<(Sparse, usize)>;

/// The factors made monic, the simplest first.
pub fn factors(ring: &PolynomialRing, f: &Sparse) -> Result<Powers> {
    let monic = |(factor, exponent): &(Sparse, usize)| Ok((ideal::monic(ring, factor, ORDER)?, *exponent));
    let mut factors = mpoly::factor::factor(ring, f)?.factors.iter().map(monic).collect::<Result<Powers>>()?;
    factors.order_by_key(|(f, _)| (f.total_degree(), f.len(), std::cmp::Reverse(f.exponents(0))));
    Ok(factors)
}

pub fn is_irreducible(factors: &Powers) -> bool {
    matches!(factors[..], [(_, 1)])
}

/// `None` if it has no repeated factor.
pub fn without_repeats(ring: &PolynomialRing, f: &Sparse) -> Result<Option<Sparse>> {
    let parts = mpoly::factor::square_free(ring, f)?.factors;
    if parts.iter().all(|(_, exponent)| *exponent == 1) {
        return Ok(None);
    }
    parts.iter().try_fold(ring.one(), |product, (part, _)| ring.product(&product, part)).map(Some)
}

/// The same, for repeated variables alone.
pub fn without_repeated_variables(ring: &PolynomialRing, f: &Sparse) -> Result<Option<Sparse>> {
    let excess: Vec<_> = f.valuations().into_iter().map(|exponent| exponent.saturating_sub(1)).collect();
    if excess.iter().all(|&exponent| exponent == 0) {
        return Ok(None);
    }
    ring.exact_quotient(f, &ring.polynomial([(excess, Scalar::ONE)]))
}

/// The polynomials of a basis that are worth the work, the simplest first.
pub fn short(basis: &[Sparse]) -> Vec<Sparse> {
    let is_short = |f: &&Sparse| f.total_degree() > 1 && (f.len() <= MAX_FACTORED_TERMS || basis.len() == 1);
    bases::simplest_first(basis.iter().filter(is_short).cloned().collect()).into_iter().take(MAX_TRIED).collect()
}

/// Remembers the hashes of irreducible polynomials. A collision only costs a split.
#[derive(Default)]
pub struct Search(FxHashSet<u64>);

impl Search {
    /// The factors of some reducible polynomial of the basis. It misses none in a basis of one.
    pub fn reducible(&mut self, ring: &PolynomialRing, basis: &[Sparse]) -> Result<Option<Powers>> {
        let has_variable_factor = |f: &&Sparse| f.total_degree() > 1 && f.valuations().iter().any(|&least| least > 0);
        if let Some(f) = basis.iter().filter(has_variable_factor).min_by_key(|f| (f.total_degree(), f.len())) {
            return factors(ring, f).map(Some);
        }
        for f in short(basis) {
            let hash = FxBuildHasher.hash_one(f.terms().collect::<Vec<_>>());
            if basis.len() > 1 && self.0.contains(&hash) {
                continue;
            }
            let factors = factors(ring, &f)?;
            if !is_irreducible(&factors) {
                return Ok(Some(factors));
            }
            self.0.insert(hash);
        }
        Ok(None)
    }
}
