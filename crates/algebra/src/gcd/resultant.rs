//! The resultant in Z\[x\], modulo primes up to Hadamard's bound, or by subresultants in low degree.
//! Source: Collins (1971); Cohen, A Course in Computational Algebraic Number Theory, Algorithm 3.3.7.
//! Cost: O(n·(b + log n)) primes of O(M(n) log n) word operations each, for degree n and b-bit coefficients.

use kernel::context::Context;
use kernel::error::Result;
use rug::Integer;
use rug::ops::Pow;

use super::field_resultant;
use crate::multimodular::{self, Basis, PRIME_BITS, map_indices};
use crate::ring::{Integers, WordRing};
use crate::upoly::{Dense, DenseRing};

/// Up to this degree of the lesser polynomial, subresultants beat the primes.
const SUBRESULTANT_DEGREE: usize = 11;
/// The residues held at once, so that a batch of primes stays in cache.
const BATCH_RESIDUES: usize = 1 << 16;

/// The determinant of the Sylvester matrix; 0 if either polynomial is zero.
pub fn integer_resultant(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Integer> {
    if f.is_zero() || g.is_zero() {
        return Ok(Integer::new());
    }
    // Hadamard's bound.
    let bits = log_norm(f) * g.degree() as f64 + log_norm(g) * f.degree() as f64;
    context.check_bits(bits)?;
    if f.degree().min(g.degree()) <= SUBRESULTANT_DEGREE && f.degree().abs_diff(g.degree()) <= 8 * SUBRESULTANT_DEGREE
        || f.degree().min(g.degree()) == 0
    {
        return by_subresultants(f, g, context);
    }
    modular(f, g, bits, context)
}

/// The base-2 logarithm of the Euclidean norm, from above.
pub(super) fn log_norm(f: &Dense<Integer>) -> f64 {
    let parts: Vec<_> = f.coefficients().iter().map(Integer::to_f64_exp).collect();
    let top = parts.iter().map(|&(_, exponent)| exponent).max().unwrap_or(0);
    let squares =
        parts.iter().map(|&(mantissa, exponent)| mantissa * mantissa * (-2.0 * f64::from(top - exponent)).exp2());
    f64::from(top) + squares.sum::<f64>().log2() / 2.0 + 1e-6
}

type Image<'a, T> = dyn Fn(&DenseRing<WordRing>, [Dense<u64>; 2]) -> Result<Option<T>> + Sync + 'a;

/// Runs `image` on `f` and `g` modulo primes that keep their degrees, until the product of those where it
/// gives a value exceeds 2^(bits + 1).
pub(super) fn images<T: Send>(
    [f, g]: [&Dense<Integer>; 2],
    bits: f64,
    image: &Image<T>,
    context: &Context,
) -> Result<(Basis, Vec<T>)> {
    let needed = ((bits + 2.0) / (f64::from(PRIME_BITS) - 0.01)).ceil() as usize;
    let limbs = f.coefficients().iter().chain(g.coefficients()).map(|c| c.as_limbs().len()).max().unwrap_or(0);
    let batch_size = (BATCH_RESIDUES / (f.len() + g.len())).max(limbs).max(16);
    let mut stream = multimodular::primes();
    let (mut primes, mut values) = (Vec::new(), Vec::new());
    while primes.len() < needed {
        context.report(|| format!("{} of {needed} primes", primes.len()));
        let batch: Vec<_> = stream.by_ref().take(batch_size.min(needed - primes.len())).collect();
        let basis = Basis::new(&batch);
        let [fs, gs] = [basis.reduce_all(f.coefficients(), context)?, basis.reduce_all(g.coefficients(), context)?];
        let found = map_indices(batch.len(), f.len() * (g.len() + 200), &|index| {
            let ring = DenseRing::new(batch[index]);
            let pair = [&fs, &gs].map(|residues| ring.polynomial(residues[index].clone()));
            if pair[0].len() < f.len() || pair[1].len() < g.len() { Ok(None) } else { image(&ring, pair) }
        })?;
        for (prime, value) in batch.into_iter().zip(found) {
            primes.extend(value.is_some().then_some(prime));
            values.extend(value);
        }
    }
    Ok((Basis::new(&primes), values))
}

pub(super) fn modular(f: &Dense<Integer>, g: &Dense<Integer>, bits: f64, context: &Context) -> Result<Integer> {
    let (basis, values) =
        images([f, g], bits, &|ring, [f, g]| field_resultant(ring, &f, &g, context).map(Some), context)?;
    Ok(basis.combine_balanced(|index| values[index]))
}

/// Collins's subresultant sequence, for nonzero polynomials.
pub(super) fn by_subresultants(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Integer> {
    let ring = DenseRing::new(Integers);
    let both_odd = |f: &Dense<Integer>, g: &Dense<Integer>| f.degree() & g.degree() & 1 == 1;
    let mut is_negative = f.len() < g.len() && both_odd(f, g);
    let (mut f, mut g) = if f.len() < g.len() { (g.clone(), f.clone()) } else { (f.clone(), g.clone()) };
    let (mut leading, mut principal) = (Integer::from(1), Integer::from(1));
    let next_principal = |principal: Integer, leading: Integer, fall: u32| match fall {
        0 => principal,
        _ => leading.pow(fall).div_exact(&principal.pow(fall - 1)),
    };
    while g.len() > 1 {
        is_negative ^= both_odd(&f, &g);
        let fall = (f.len() - g.len()) as u32;
        let divisor = leading * principal.clone().pow(fall);
        let remainder = ring.map(&ring.pseudo_divide(&f, &g, context)?.1, |c| c.div_exact_ref(&divisor).into());
        f = std::mem::replace(&mut g, remainder);
        leading = ring.leading(&f);
        principal = next_principal(principal, leading.clone(), fall);
    }
    let resultant = next_principal(principal, ring.leading(&g), f.degree() as u32);
    Ok(if is_negative { -resultant } else { resultant })
}
