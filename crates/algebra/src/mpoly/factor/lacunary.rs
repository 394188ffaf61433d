//! Rational roots of a sparse polynomial of any degree, after Cucker, Koiran and Smale.
//! Source: Cucker, Koiran and Smale (1999); for rational roots, H. W. Lenstra (1999).
//! Cost: for s terms with Σ|fᵢ| of b bits, up to s gcds and one search for roots in degree at most s·b.
//!
//! Let f = g + x^u·h with deg g = t. If a/b is a root of f and not of g, then a^u divides
//! b^t·g(a/b) and likewise for b, so max(|a|, |b|)^(u − t) ≤ Σ|fᵢ|. Past such a gap, every root
//! other than 0 and ±1 is a root of both parts.

use kernel::{Context, Result};
use rug::Integer;

use crate::domain::{Domain, Scalar, Typed, clear_denominators};
use crate::factor::WHOLE;
use crate::field::roots;
use crate::gcd;
use crate::mpoly::Sparse;
use crate::ring::Integers;
use crate::upoly::Dense;

/// The distinct roots, in no set order, of a polynomial over Q in one variable that occurs in it.
pub fn rational_roots(f: &Sparse, context: &Context) -> Result<Vec<Scalar>> {
    let exponents = (0..f.len()).map(|term| f.exponent(term, 0));
    let terms: Vec<(u64, Integer)> = exponents.zip(clear_denominators(f.coefficients()).0).rev().collect();
    let gap = terms.iter().map(|(_, coefficient)| coefficient.clone().abs()).sum::<Integer>().significant_bits();
    let mut common = Dense::ZERO;
    for block in terms.chunk_by(|low, high| high.0 - low.0 <= u64::from(gap)) {
        let (low, high) = (block[0].0, block[block.len() - 1].0);
        context.check_length((high - low) as f64)?;
        let mut coefficients = vec![Integer::new(); (high - low + 1) as usize];
        block.iter().for_each(|(exponent, c)| coefficients[(exponent - low) as usize].clone_from(c));
        common = gcd::over_integers(&common, &WHOLE.polynomial(coefficients), context)?;
    }
    let mut found = roots(&Domain::Rationals, &Integers.scalar_dense(common), context)?;
    let sum = |parity: u64| terms.iter().filter(|term| term.0 % 2 == parity).map(|term| &term.1).sum::<Integer>();
    let (even, odd) = (sum(0), sum(1));
    for (point, is_root) in [(0, terms[0].0 > 0), (1, even == *odd.as_neg()), (-1, even == odd)] {
        if is_root && !found.contains(&point.into()) {
            found.push(point.into());
        }
    }
    Ok(found)
}
