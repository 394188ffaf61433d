//! The self-initialising quadratic sieve, with up to two large primes.
//! Source: Pomerance (1985); Contini (1997); Crandall and Pomerance, Prime Numbers, §6.1.
//! Cost: heuristically exp((1 + o(1))·√(ln n ln ln n)) operations to sieve, and cubic in the base to eliminate.
//!
//! For a discriminant D that is a small multiple of n, and Q(x) = A·x² + B·x + C with
//! B² − 4AC = D, (2A·x + B)² ≡ 4A·Q(x) (mod n). The sieve finds the x with a smooth Q(x), and a
//! product of these that is a square on both sides splits n half of the time.

mod dependencies;
mod factor_base;
mod family;
mod hits;
mod relations;
mod sieve;

use std::sync::{Mutex, PoisonError};

use factor_base::{FactorBase, Sizes};
use family::LeadingCoefficients;
use kernel::parallel::{PARALLEL_WORK, for_indices, threads_for};
use kernel::{Context, Result};
use relations::Relations;
use rug::Integer;
use sieve::Sieve;

/// Smaller numbers leave too few choices of A, and elliptic curves are as quick there.
pub const MIN_BITS: u32 = 80;
/// 100 digits: some hours.
pub const MAX_BITS: u32 = 333;
/// Below this the sieve is over before another thread wakes.
const PARALLEL_BITS: u32 = 120;
/// Each relation beyond the number of primes halves the chance of having to sieve again.
const SPARE_RELATIONS: usize = 24;

type Shared = Mutex<(LeadingCoefficients, Relations)>;

/// A proper factor of an odd composite that is no power.
pub fn split(n: &Integer, context: &Context) -> Result<Integer> {
    split_with(n, &FactorBase::new(n, Sizes::for_bits(n.significant_bits())), context)
}

fn split_with(n: &Integer, base: &FactorBase, context: &Context) -> Result<Integer> {
    if let Some(&prime) = base.primes.iter().find(|&&prime| n.is_divisible_u(prime)) {
        return Ok(prime.into());
    }
    let mut shared = Mutex::new((LeadingCoefficients::new(base, context.random(0)), Relations::default()));
    let mut wanted = base.primes.len();
    loop {
        wanted += SPARE_RELATIONS;
        let cost = if n.significant_bits() < PARALLEL_BITS { 0 } else { PARALLEL_WORK };
        for_indices(threads_for(cost), cost, &|_| gather(base, &shared, wanted, context))?;
        let relations = &shared.get_mut().unwrap_or_else(PoisonError::into_inner).1;
        context.report(|| message!("progress-sieve-combining", count = relations.len()));
        if let Some(divisor) = relations.split(n, base, context)? {
            return Ok(divisor);
        }
        wanted = relations.len();
    }
}

/// Sieves one family of polynomials after another, until there are enough relations.
fn gather(base: &FactorBase, shared: &Shared, wanted: usize, context: &Context) -> Result<()> {
    let mut sieve = Sieve::new(base);
    let mut found = Vec::new();
    loop {
        let (factors, count) = {
            let (leading, relations) = &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
            found.drain(..).for_each(|relation| relations.insert(relation));
            if relations.len() >= wanted {
                return Ok(());
            }
            (leading.choose(base), relations.len())
        };
        context.report(|| message!("progress-sieve", count, wanted));
        sieve.run(factors, &mut found, context)?;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn several_blocks_and_two_large_primes_work_on_a_small_number() {
        let primes = [Integer::from(3u64 << 55).next_prime(), Integer::from(5u64 << 57).next_prime()];
        let n: Integer = primes.iter().product();
        for sizes in [Sizes::new(0, 160, 8, (16, 8), (100, 1.8)), Sizes::new(0, 2_000, 96, (16, 0), (2, 1.0))] {
            assert!(primes.contains(&split_with(&n, &FactorBase::new(&n, sizes), &Context::default()).unwrap()));
        }
    }
}
