//! Operations on sets, and the parts of a dictionary.

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("set([3, 1, 3])", "{1, 3}")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Sets, "set", "L", 1..=1, |call| Value::set(&call.items(0)?, call.context))
    },
    Builtin {
        examples: &[("union({1, 2}, {2, 3})", "{1, 2, 3}")],
        ..Builtin::new(Topic::Sets, "union", "A, B, ...", 2..=MANY, |call| select(call, "union", |_| true))
    },
    Builtin {
        examples: &[("minus({1, 2, 3}, {2})", "{1, 3}")],
        ..Builtin::new(Topic::Sets, "minus", "A, B", 2..=2, |call| select(call, "difference", |owners| owners == [0]))
    },
    Builtin {
        examples: &[("keys({3: \"c\", 1: \"a\"})", "[1, 3]")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Sets, "keys", "D", 1..=1, |call| entries(call, |(key, _)| key))
    },
    Builtin {
        examples: &[("values({3: \"c\", 1: \"a\"})", "[\"a\", \"c\"]")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Sets, "values", "D", 1..=1, |call| entries(call, |(_, value)| value))
    },
];

pub fn intersect(call: &mut Call) -> Result<Value> {
    let count = call.arguments.len();
    select(call, "intersection", |owners| owners.len() == count)
}

/// The items of the arguments that `keeps` takes, given which of the arguments hold each.
fn select(call: &mut Call, operation: &str, keeps: impl Fn(&[usize]) -> bool) -> Result<Value> {
    let (mut items, mut owners) = (Vec::new(), Vec::new());
    for index in 0..call.arguments.len() {
        items.extend_from_slice(call.read(index, message!("a-set-or-list"), Value::as_list)?);
        call.context.check_length(items.len() as f64)?;
        owners.resize(items.len(), index);
    }
    let mut owned: Vec<_> = Value::keys_of(&items, call.context)?.into_iter().zip(owners).collect();
    owned.order_by(|(a, _), (b, _)| a.canonical_order(b));
    note!(call.trace, "set-rule", operation);
    let mut table = table!(call.trace, "");
    table.headers.extend((1..=call.arguments.len()).map(|place| formula!("A_{}", place)).chain([Line::blank()]));
    table.bars.push(1);
    let kept = owned.chunk_by(|(a, _), (b, _)| a.canonical_order(b).is_eq()).filter_map(|equals| {
        let mut owners: Vec<_> = equals.iter().map(|(_, owner)| *owner).collect();
        owners.dedup();
        let mark = |place| if owners.contains(&place) { formula!("∈") } else { Line::blank() };
        let verdict = std::iter::once_with(|| words!("cell-kept", is_kept = keeps(&owners)));
        table.labelled(&equals[0].0, (0..call.arguments.len()).map(mark).chain(verdict));
        keeps(&owners).then(|| equals[0].0.clone())
    });
    let kept = kept.collect::<Vec<_>>().into();
    call.trace.show(table);
    Ok(if call.arguments.iter().any(|argument| matches!(argument, Value::Set(_))) {
        Value::Set(kept)
    } else {
        Value::List(kept)
    })
}

fn entries<'a>(call: &Call<'a>, part: fn((&'a Value, &'a Value)) -> &'a Value) -> Result<Value> {
    call.read(0, message!("a-dictionary"), |value| match value {
        Value::Dictionary(dictionary) => Some(Value::list(dictionary.iter().map(part))),
        Value::Set(items) if items.is_empty() => Some(Value::List(items.clone())),
        _ => None,
    })
}
