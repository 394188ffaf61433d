//! Powers and primitive roots modulo an integer.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.2 and §1.4.
//! Cost: O(log e) modular products for a power e; a primitive root factors m and φ(m), then takes a power for each
//! prime of φ(m) and each candidate.

use kernel::{Context, Error, Result};
use rug::Integer;

use super::divisors::phi;
use super::factor::factor;
use crate::ring::{ModularRing, Ring};

/// GMP's power cannot be interrupted. Up to this many exponent bits times modulus words^1.6, it
/// takes under 0.2 s.
const UNINTERRUPTED_COST: f64 = 5e7;
/// About an hour, in the same unit.
const MAX_POWER_COST: f64 = 1e12;

/// `base^exponent` in `0..modulus`, for an exponent of at least 0 and a positive modulus.
pub fn power_modulo(base: &Integer, exponent: &Integer, modulus: &Integer, context: &Context) -> Result<Integer> {
    let cost = f64::from(exponent.significant_bits()) * (modulus.significant_digits::<u64>() as f64).powf(1.6);
    if cost <= UNINTERRUPTED_COST {
        return base.pow_mod_ref(exponent, modulus).map(Integer::from).ok_or_else(Error::division_by_zero);
    }
    if cost > MAX_POWER_COST {
        return Err(error!(Limit, "modular-power-limit"));
    }
    let ring = ModularRing::new(modulus.clone());
    ring.try_power(&ring.integer(base), exponent, context)
}

/// Only 1, 2, 4, p^k and 2·p^k have primitive roots, for an odd prime p.
pub fn has_primitive_root(factors: &[(Integer, u32)]) -> bool {
    match factors {
        [] => true,
        [(prime, exponent)] => *prime != 2 || *exponent <= 2,
        [(first, 1), _] => *first == 2,
        _ => false,
    }
}

/// The least generator of the units modulo a positive number; `None` if they are not cyclic.
pub fn primitive_root(modulus: &Integer, context: &Context) -> Result<Option<Integer>> {
    let mut factors = factor(modulus, context)?;
    if !has_primitive_root(&factors) {
        return Ok(None);
    }
    // The primitive roots modulo p^2 are those modulo each higher power.
    factors.iter_mut().for_each(|(_, exponent)| *exponent = (*exponent).min(2));
    let modulus = &crate::integer::expand(&factors);
    let order = phi(&factors);
    let cofactors: Vec<Integer> = factor(&order, context)?.iter().map(|(prime, _)| (&order / prime).into()).collect();
    let mut candidate = Integer::from(-1);
    'candidates: loop {
        candidate += 1;
        if Integer::from(candidate.gcd_ref(modulus)) != 1 {
            continue;
        }
        for cofactor in &cofactors {
            context.poll()?;
            if power_modulo(&candidate, cofactor, modulus, context)? == 1 {
                continue 'candidates;
            }
        }
        return Ok(Some(candidate));
    }
}
