//! Cyclotomic polynomials.

use kernel::context::Context;
use kernel::error::Result;
use rug::Integer;

use crate::domain::{Domain, Scalar};
use crate::integer;
use crate::mpoly::{MAX_EXPONENT, Sparse, SparseRing, exponent_error};

/// Φₙ for a positive n, in one variable.
///
/// Φₙ(x) = Φᵣ(x^(n/r)) for the product r of the primes of n, and Φᵣ = ∏(1 − x^d)^μ(r/d) as a power
/// series. It is palindromic, so half of the series is enough.
pub fn cyclotomic(n: &Integer, context: &Context) -> Result<Sparse<Scalar>> {
    let n = n.to_u64().filter(|&n| n <= MAX_EXPONENT).ok_or_else(exponent_error)?;
    let ring = SparseRing::new(Domain::Rationals, 1, context);
    if n == 1 {
        return Ok(ring.polynomial([(vec![1], Scalar::ONE), (vec![0], Scalar::from(-1))]));
    }
    let primes: Vec<usize> = integer::factor(&n.into(), context)?.iter().map(|(p, _)| p.to_usize_wrapping()).collect();
    let degree: usize = primes.iter().map(|prime| prime - 1).product();
    context.check_length(degree as f64)?;
    let mut series = vec![Scalar::ZERO; degree / 2 + 1];
    series[0] = Scalar::ONE;
    // In this order each run of subsets gives a cyclotomic polynomial, so the coefficients stay small.
    for subset in 0..1usize << primes.len() {
        context.poll()?;
        let step: usize = primes.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1).map(|(_, p)| p).product();
        if (primes.len() - subset.count_ones() as usize).is_multiple_of(2) {
            (step..series.len()).rev().for_each(|i| series[i] = series[i].minus(&series[i - step]));
        } else {
            (step..series.len()).for_each(|i| series[i] = series[i].plus(&series[i - step]));
        }
    }
    let stride = n / primes.iter().product::<usize>() as u64;
    let terms = (0..=degree).rev().map(|i| (i, &series[i.min(degree - i)])).filter(|(_, c)| !c.is_zero());
    Ok(ring.polynomial(terms.map(|(i, coefficient)| (vec![i as u64 * stride], coefficient.clone()))))
}
