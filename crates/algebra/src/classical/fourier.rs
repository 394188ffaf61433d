//! The discrete Fourier transform over any ring, and the primes that suit it.
//! Source: Cooley and Tukey (1965), in mixed radix.
//! Cost: O(n·(p₁ + … + pₖ)) ring operations for length n = p₁⋯pₖ, so O(n²) for a prime length.

use kernel::{Context, Result};
use rug::Integer;

use crate::domain::{Domain, Scalar};
use crate::integer;
use crate::ring::{Direct, Ring};

/// The search tests about k numbers of k bits.
const MAX_FOURIER_EXPONENT: u64 = 10_000;

/// The primes that are 1 modulo 2^k and above `floor`: the least of them.
pub fn fourier_prime(k: u64, floor: &Integer, context: &Context) -> Result<Integer> {
    if k.max(floor.significant_bits().into()) > MAX_FOURIER_EXPONENT {
        return Err(error!(Limit, "fourier-prime-limit", limit = MAX_FOURIER_EXPONENT));
    }
    let step = Integer::from(1) << k as u32;
    let mut candidate = Integer::from(floor >> k as u32) * &step + 1u8;
    while candidate <= *floor || !integer::is_prime(&candidate, context)? {
        context.poll()?;
        candidate += &step;
    }
    Ok(candidate)
}

/// Whether ωⁿ = 1 and Σ ω^(jk) = 0 for 0 < k < n, which makes the transform invertible up to the
/// factor n. In a field it says that ω has order n.
pub fn is_principal_root(ring: &Domain, root: &Scalar, order: usize, context: &Context) -> Result<bool> {
    // Outside a finite ring the powers of other numbers grow, while those of a root of unity do not.
    let mut powers = vec![ring.one()];
    for index in 0..order {
        context.poll()?;
        let next = ring.multiply(&powers[index], root);
        if !ring.is_finite() && next.bits() > 4096 + 64 * root.bits() {
            return Ok(false);
        }
        powers.push(next);
    }
    let sum = |step| powers[..order].iter().step_by(step).fold(Scalar::ZERO, |sum, power| ring.add(&sum, power));
    let vanishes = |step: usize| ring.multiply(&sum(step), &ring.small(step as i64)).is_zero();
    Ok(ring.is_one(&powers[order]) && (1..order).filter(|step| order.is_multiple_of(*step)).all(vanishes))
}

/// The least n with rootⁿ = 1, if there is one.
pub fn order_of_root(ring: &Domain, root: &Scalar, context: &Context) -> Result<Option<usize>> {
    let (mut power, mut order) = (root.clone(), 1);
    while !ring.is_one(&power) {
        context.poll()?;
        context.check_length(order as f64)?;
        if order == 1 && ring.try_inverse(root, context)?.is_none()
            || !ring.is_finite() && power.bits() > 4096 + 64 * root.bits()
        {
            return Ok(None);
        }
        (power, order) = (ring.multiply(&power, root), order + 1);
    }
    Ok(Some(order))
}

/// The values Σ vⱼ·ω^(jk), for ωⁿ = 1, by Cooley and Tukey's splitting along the primes of n.
pub fn transform(ring: &Domain, values: &[Scalar], root: &Scalar, context: &Context) -> Result<Vec<Scalar>> {
    let length = values.len();
    let Some(radix) = (2..=length).find(|radix| length.is_multiple_of(*radix)) else { return Ok(values.to_vec()) };
    let inner_root = ring.power(root, radix as u64);
    let parts = (0..radix).map(|start| {
        let part: Vec<_> = values[start..].iter().step_by(radix).cloned().collect();
        transform(ring, &part, &inner_root, context)
    });
    let parts = parts.collect::<Result<Vec<_>>>()?;
    let mut point = ring.one();
    let values = (0..length).map(|index| {
        context.poll()?;
        let terms = parts.iter().rev().map(|part| &part[index % part.len()]);
        let value = terms.fold(Scalar::ZERO, |sum, term| ring.add(&ring.multiply(&sum, &point), term));
        point = ring.multiply(&point, root);
        Ok(value)
    });
    values.collect()
}
