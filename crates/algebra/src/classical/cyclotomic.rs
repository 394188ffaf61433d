//! Cyclotomic polynomials.
//! Source: the sparse power series method of Arnold and Monagan, Calculating cyclotomic polynomials (2011).
//! Cost: factoring n, then O(2^k·φ(r)) integer additions, where r is the product of the k primes of n.

use kernel::{Context, Result};
use rug::Integer;

use crate::domain::Domain;
use crate::factor;
use crate::mpoly::{MAX_EXPONENT, Sparse, SparseRing, exponent_error};

/// Φₙ for a positive n, in one variable.
pub fn cyclotomic(n: &Integer, context: &Context) -> Result<Sparse> {
    let n = n.to_u64().filter(|&n| n <= MAX_EXPONENT).ok_or_else(exponent_error)?;
    let (coefficients, stride) = factor::cyclotomic::coefficients(n, context)?;
    let terms = coefficients.into_iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    Ok(SparseRing::new(Domain::Rationals, 1, context).polynomial(terms.map(|(i, c)| (vec![i as u64 * stride], c))))
}
