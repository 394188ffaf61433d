//! Logarithms in a group of prime order q, by baby and giant steps or by rho.
//! Source: Shanks (1971); Pollard (1978), with Teske's adding walk (2001) and distinguished points.
//! Cost: O(√q) ring products, expected for rho; Shanks's method stores √q elements, and rho some thousands.

use std::hash::{BuildHasher, Hash};

use kernel::{Context, Error, Result};
use rug::Integer;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::index_calculus;
use crate::domain::{Domain, Scalar, Typed};
use crate::integer::{Montgomery, is_prime};
use crate::ring::{Direct, Integers, Ring};

/// A larger table leaves the cache, and rho, which needs none, is then quicker.
const MAX_BABY_STEPS: u64 = 1 << 16;
/// With this many multipliers the walk is as good as random.
const MULTIPLIERS: usize = 32;

/// The x in `0..order` with base^x = target, for a base of that prime order and a target whose power to it is 1.
pub fn prime_logarithm(
    ring: &Domain,
    base: &Scalar,
    target: &Scalar,
    order: &Integer,
    context: &Context,
) -> Result<Option<Integer>> {
    fn on_residues<R: Direct<Element: Hash + Eq>>(
        ring: &R,
        [base, target]: [&Scalar; 2],
        order: &Integer,
        context: &Context,
    ) -> Result<Option<u64>> {
        search(ring, &ring.integer(&Integers.typed(base)), &ring.integer(&Integers.typed(target)), order, context)
    }
    let modulus = ring.characteristic();
    if ring.extension().is_none() && index_calculus::suits(&modulus, order) && is_prime(&modulus, context)? {
        return index_calculus::logarithm(&modulus, &Integers.typed(base), &Integers.typed(target), order, context)
            .map(Some);
    }
    let words = if ring.extension().is_none() && modulus.is_odd() { modulus.significant_digits::<u64>() } else { 0 };
    let found = match words {
        1 => on_residues(&Montgomery::<1>::new(&modulus), [base, target], order, context),
        2 => on_residues(&Montgomery::<2>::new(&modulus), [base, target], order, context),
        _ => search(ring, base, target, order, context),
    };
    Ok(found?.map(Integer::from))
}

fn search<R: Direct<Element: Hash + Eq>>(
    ring: &R,
    base: &R::Element,
    target: &R::Element,
    order: &Integer,
    context: &Context,
) -> Result<Option<u64>> {
    match order.to_u64() {
        Some(order) if order.isqrt() < MAX_BABY_STEPS => baby_giant(ring, base, target, order.isqrt() + 1, context),
        Some(order) => rho(ring, base, target, order, context),
        None => baby_giant(ring, base, target, MAX_BABY_STEPS / 2, context)?
            .map(Some)
            .ok_or_else(|| error!(Limit, "logarithm-order-limit")),
    }
}

/// Shanks's method: the least x below steps² with base^x = target, for a unit base.
pub fn baby_giant<R: Direct<Element: Hash + Eq>>(
    ring: &R,
    base: &R::Element,
    target: &R::Element,
    steps: u64,
    context: &Context,
) -> Result<Option<u64>> {
    let (mut babies, mut power) = (FxHashMap::default(), ring.one());
    for baby in 0..steps {
        context.poll()?;
        if power == *target {
            return Ok(Some(baby));
        }
        let next = ring.multiply(&power, base);
        babies.entry(std::mem::replace(&mut power, next)).or_insert(baby);
    }
    let (stride, mut giant) = (ring.try_inverse(&power, context)?.ok_or_else(Error::division_by_zero)?, target.clone());
    for count in 1..steps {
        context.poll()?;
        giant = ring.multiply(&giant, &stride);
        if let Some(baby) = babies.get(&giant) {
            return Ok(Some(count * steps + baby));
        }
    }
    Ok(None)
}

/// Pollard's rho. The walk multiplies by one of some base^a·target^b, chosen by a hash, and a
/// point that it meets twice gives a linear equation for the logarithm.
fn rho<R: Direct<Element: Hash + Eq>>(
    ring: &R,
    base: &R::Element,
    target: &R::Element,
    order: u64,
    context: &Context,
) -> Result<Option<u64>> {
    let mut random = context.random(order);
    // Only points whose hash has these bits clear are kept: about a thousand before the walk closes.
    let rarity = ((1u64 << (order.ilog2() / 2 - 10)) - 1) << 24;
    'walks: loop {
        let exponents: [[u64; 2]; MULTIPLIERS] = std::array::from_fn(|_| [random.u64(..order), random.u64(..order)]);
        let multipliers = exponents.map(|[a, b]| ring.multiply(&ring.power(base, a), &ring.power(target, b)));
        let (mut point, mut total, mut seen) = (ring.one(), [0u128; 2], FxHashMap::default());
        // A walk in a group of this order outlasts 32·√q steps with probability e^-512, so one that
        // does is in a larger group: the target is no power of the base.
        for step in 0..32 * order.isqrt() {
            let hash = FxBuildHasher.hash_one(&point).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            context.poll()?;
            if hash & rarity == 0 {
                context.report(|| message!("progress-logarithm", step, expected = order.isqrt() / 4 * 5));
                if let Some(earlier) = seen.insert(point.clone(), total) {
                    let [a, b] = [0, 1].map(|i| Integer::from(total[i] - earlier[i]));
                    let Ok(inverse) = (-b).invert(&order.into()) else { continue 'walks };
                    let logarithm = (a * inverse % order).to_u64_wrapping();
                    return Ok((ring.power(base, logarithm) == *target).then_some(logarithm));
                }
            }
            let choice = (hash >> (u64::BITS - MULTIPLIERS.ilog2())) as usize;
            point = ring.multiply(&point, &multipliers[choice]);
            total = [0, 1].map(|i| total[i] + u128::from(exponents[choice][i]));
        }
        // With no kept point twice and few in all, the walk closed on a cycle that has none.
        if seen.len() > 1 << 13 {
            return Ok(None);
        }
    }
}
