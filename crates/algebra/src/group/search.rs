//! Logarithms in a group of prime order q, by baby and giant steps or by rho.
//! Source: Shanks (1971); Pollard (1978), with Teske's adding walk (2001), and van Oorschot and Wiener's many walks
//! that meet at distinguished points (1999).
//! Cost: O(√q) operations, expected for rho; Shanks's method stores √q elements, and rho some thousands.

use std::hash::BuildHasher;

use kernel::{Context, Result};
use rug::Integer;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Abelian;

/// A larger table leaves the cache, and rho, which needs none, is then quicker.
const MAX_BABY_STEPS: u64 = 1 << 16;
/// In a large group, logarithms below the square of this are tried before anything is counted or factored.
pub const FIRST_STEPS: u64 = 1 << 10;
/// With this many multipliers the walk is as good as random.
const MULTIPLIERS: usize = 32;
/// On a curve they share an inverse. Each goes on to its next distinguished point, so more would waste steps.
const WALKS: usize = 96;

/// The x in `0..order` with base^x = target, for a base of that prime order and a target whose power to it is 1.
pub fn search<G: Abelian>(
    group: &G,
    base: &G::Element,
    target: &G::Element,
    order: &Integer,
    context: &Context,
) -> Result<Option<Integer>> {
    let found = match order.to_u64() {
        _ if *target == group.identity() => Ok(Some(0)),
        Some(order) if order.isqrt() < MAX_BABY_STEPS => baby_giant(group, base, target, order.isqrt() + 1, context),
        Some(order) => rho(group, base, target, order, context),
        None => baby_giant(group, base, target, MAX_BABY_STEPS / 2, context)?
            .map(Some)
            .ok_or_else(|| error!(Limit, "logarithm-order-limit")),
    };
    Ok(found?.map(Integer::from))
}

/// Shanks's method: the least x below steps² with base^x = target.
pub fn baby_giant<G: Abelian>(
    group: &G,
    base: &G::Element,
    target: &G::Element,
    steps: u64,
    context: &Context,
) -> Result<Option<u64>> {
    let (mut babies, mut power) = (FxHashMap::default(), group.identity());
    for baby in 0..steps {
        context.poll()?;
        if power == *target {
            return Ok(Some(baby));
        }
        let next = group.combine(&power, base, context)?;
        babies.entry(std::mem::replace(&mut power, next)).or_insert(baby);
    }
    let (stride, mut giant) = (group.invert(&power, context)?, target.clone());
    for count in 1..steps {
        context.poll()?;
        giant = group.combine(&giant, &stride, context)?;
        if let Some(baby) = babies.get(&giant) {
            return Ok(Some(count * steps + baby));
        }
    }
    Ok(None)
}

/// Pollard's rho. A walk multiplies by one of some base^a·target^b, chosen by a hash, and a
/// point that is met twice gives a linear equation for the logarithm.
fn rho<G: Abelian>(
    group: &G,
    base: &G::Element,
    target: &G::Element,
    order: u64,
    context: &Context,
) -> Result<Option<u64>> {
    let mut random = context.random(order);
    let power = |a, exponent: u64| group.repeat(a, &exponent.into(), context);
    let mut draw = |count: usize| -> Result<(Vec<_>, Vec<_>)> {
        let pairs = (0..count).map(|_| {
            let [a, b] = [random.u64(..order), random.u64(..order)];
            Ok((group.combine(&power(base, a)?, &power(target, b)?, context)?, [a, b].map(u128::from)))
        });
        pairs.collect()
    };
    // Only points whose hash has these bits clear are kept: about a thousand before two walks meet.
    let rarity = ((1u64 << (order.ilog2() / 2 - 10)) - 1) << 24;
    'walks: loop {
        let ((multipliers, exponents), (mut points, mut totals)) = (draw(MULTIPLIERS)?, draw(WALKS)?);
        let (mut choices, mut seen) = ([0; WALKS], FxHashMap::default());
        // Walks in a group of this order outlast 32·√q steps with probability e^-512, so any that
        // do are in a larger group: the target is no power of the base.
        for step in (0..32 * order.isqrt()).step_by(WALKS) {
            context.poll()?;
            for ((point, total), choice) in points.iter().zip(&mut totals).zip(&mut choices) {
                let hash = FxBuildHasher.hash_one(point).wrapping_mul(0x9E37_79B9_7F4A_7C15);
                if hash & rarity == 0 {
                    context.report(|| message!("progress-logarithm", step, expected = order.isqrt() / 4 * 5));
                    if let Some(earlier) = seen.insert(point.clone(), *total) {
                        let [a, b] = [0, 1].map(|i| Integer::from(total[i]) - earlier[i]);
                        let Ok(inverse) = (-b).invert(&order.into()) else { continue 'walks };
                        let logarithm = (a * inverse).div_rem_euc(order.into()).1.to_u64_wrapping();
                        return Ok((power(base, logarithm)? == *target).then_some(logarithm));
                    }
                }
                *choice = (hash >> (u64::BITS - MULTIPLIERS.ilog2())) as usize;
                *total = [0, 1].map(|i| total[i] + exponents[*choice][i]);
            }
            group.combine_each(&mut points, &multipliers, |walk| choices[walk], context)?;
        }
        // With no kept point twice and few in all, the walks closed on cycles that have none.
        if seen.len() > 1 << 13 {
            return Ok(None);
        }
    }
}
