//! A logarithm by a table of baby steps, and giant steps until one is in it.
//! Source: Shanks (1971).
//! Cost: O(√n) operations and as much memory, for a base of order n.

use rustc_hash::FxHashMap;

use super::Taught;
use crate::prelude::*;

/// Each table has at most this many rows.
pub const MAX_STEPS: u64 = 100_000;

pub fn logarithm<G: Taught>(
    group: &G,
    [base, target]: [&G::Element; 2],
    order: &Integer,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    let steps = steps_for(order)?;
    match G::IS_ADDITIVE {
        true => note!(trace, "multiplier-split", base = group.show(base), order, steps = ask(steps)),
        false => note!(trace, "logarithm-split", base = group.show(base), order, steps = ask(steps)),
    }
    search(group, [base, target], steps, trace)
}

/// The length of each table, to try this many exponents.
pub fn steps_for(count: &Integer) -> Result<u64> {
    let steps = (Integer::from(count - 1).sqrt() + 1u8).to_u64().filter(|&steps| steps <= MAX_STEPS);
    steps.ok_or_else(|| over_teaching_limit(message!("baby-steps-limit", limit = MAX_STEPS)))
}

/// The least logarithm below steps².
pub fn search<G: Taught>(
    group: &G,
    [base, target]: [&G::Element; 2],
    steps: u64,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    let show = |element: &G::Element| group.show(element);
    heading!(trace, "baby-steps");
    let mut table = table!(trace, "j", group.column(group.power_line(show(base), formula!("j"))));
    let (mut babies, mut power) = (FxHashMap::default(), group.identity());
    for baby in 0..steps {
        row!(table, baby, if baby > 1 { ask(show(&power)) } else { show(&power).into() });
        babies.entry(power.clone()).or_insert(baby);
        power = group.times(&power, base)?;
    }
    trace.show(table);
    heading!(trace, "giant-steps");
    let (stride, mut giant) = (group.invert(&power, group.context())?, target.clone());
    match G::IS_ADDITIVE {
        true => step!(trace, "-{}·{} = {}", steps, show(base), ask(show(&stride)); "giant-step-term"),
        false => step!(trace, "{}^-{} ≡ {}", show(base), steps, ask(show(&stride)); "giant-step-factor"),
    }
    let header = group.product_line(show(target), group.power_line(show(&stride), formula!("i")));
    let mut table = table!(trace, "i", group.column(header));
    for count in 0..steps {
        row!(table, count, if count > 0 { ask(show(&giant)) } else { show(&giant).into() });
        if let Some(baby) = babies.get(&giant) {
            trace.show(table);
            step!(trace, "{}·{} + {} = {}", count, steps, baby, ask(count * steps + baby); "baby-step-found", baby);
            return Ok(Some((count * steps + baby).into()));
        }
        giant = group.times(&giant, &stride)?;
    }
    trace.show(table);
    note!(trace, "no-baby-step");
    Ok(None)
}
