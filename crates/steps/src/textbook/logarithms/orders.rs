//! The powers of an element one by one, and its order from a multiple of that.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.4.
//! Cost: an operation for each power listed; or factoring the multiple, and a power for each of its primes.

use algebra::integer::{Factors, expand};
use rustc_hash::FxHashSet;

use super::baby_giant::MAX_STEPS;
use super::{POWERS, Taught};
use crate::prelude::*;
use crate::textbook::integers::factoring;

/// One would list this many powers by hand.
const HAND_POWERS: u64 = 12;

/// Whether a few powers from the exponent `first` on reach the target, or come round.
pub fn is_short_search<G: Taught>(group: &G, base: &G::Element, target: &G::Element, first: u64) -> Result<bool> {
    let powers = (first..=HAND_POWERS).map(|exponent| group.raised(base, exponent)).collect::<Result<Vec<_>>>()?;
    Ok(powers.contains(target) || powers.contains(&group.raised(base, HAND_POWERS + 1)?))
}

/// The least exponent from `first` on whose power is the target.
pub fn list_powers<G: Taught>(
    group: &G,
    base: &G::Element,
    target: &G::Element,
    first: u64,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    let show = |element: &G::Element| group.show(element);
    match G::IS_ADDITIVE {
        true => note!(trace, "list-multiples", base = show(base), target = show(target)),
        false => note!(trace, "list-powers", base = show(base), target = show(target)),
    }
    let mut table = table!(trace, "k", group.power_line(show(base), formula!("k")));
    let (mut seen, mut power) = (FxHashSet::default(), group.raised(base, first)?);
    for exponent in first..=MAX_STEPS {
        row!(table, exponent, if exponent > 1 { ask(show(&power)) } else { show(&power).into() });
        if power == *target {
            trace.show(table);
            note!(trace, "power-found", target = show(target), exponent = ask(exponent));
            return Ok(Some(exponent.into()));
        }
        if !seen.insert(power.clone()) {
            trace.show(table);
            match G::IS_ADDITIVE {
                true => note!(trace, "multiples-come-round", target = show(target)),
                false => note!(trace, "powers-come-round", target = show(target)),
            }
            return Ok(None);
        }
        power = group.times(&power, base)?;
    }
    Err(too_many_products(POWERS.name))
}

/// The factors of the order of an element that has an inverse.
pub fn order<G: Taught>(group: &G, element: &G::Element, trace: &mut Trace) -> Result<Factors> {
    let factors = group.common_multiple(trace)?;
    order_dividing(group, element, factors, trace)
}

/// From a multiple of the order, drops each prime for as long as the power stays the identity.
pub fn order_dividing<G: Taught>(
    group: &G,
    element: &G::Element,
    mut factors: Factors,
    trace: &mut Trace,
) -> Result<Factors> {
    if factors.is_empty() {
        return Ok(factors);
    }
    let mut order = expand(&factors);
    factoring::state(&order, &factors, trace);
    match G::IS_ADDITIVE {
        true => note!(trace, "point-order-drop-primes"),
        false => note!(trace, "order-drop-primes"),
    }
    let mut table = trace.table(&["n", "q", "n/q"]);
    table.headers.extend([group.column(group.power_line(group.show(element), formula!("n/q"))), Line::blank()]);
    for (prime, exponent) in &mut factors {
        while *exponent > 0 {
            let smaller = Integer::from(&order / &*prime);
            let power = group.raised(element, &smaller)?;
            let is_dropped = power == group.identity();
            let verdict = if is_dropped { words!("order-drop") } else { words!("order-keep") };
            row!(table, &order, &*prime, &smaller, ask(group.show(&power)), verdict);
            if !is_dropped {
                break;
            }
            (order, *exponent) = (smaller, *exponent - 1);
        }
    }
    trace.show(table);
    note!(trace, "order-found", order = ask(&order));
    factors.retain(|(_, exponent)| *exponent > 0);
    Ok(factors)
}
