//! Subsets and permutations. Equal items are not told apart, so no choice is listed twice.

use std::sync::Arc;

use algebra::integer::choices::Choices;

use super::lists::first_equals;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("subsets({1, 2})", "[{}, {1}, {2}, {1, 2}]"),
            ("subsets([a, b, c], 2)", "[[a, b], [a, c], [b, c]]"),
        ],
        ..Builtin::new(Topic::Sets, "subsets", "S, k", 1..=2, subsets)
    },
    Builtin {
        examples: &[
            ("permutations([1, 1, 2])", "[[1, 1, 2], [1, 2, 1], [2, 1, 1]]"),
            ("len(permutations(1..5, 2))", "20"),
        ],
        ..Builtin::new(Topic::Lists, "permutations", "L, k", 1..=2, permutations)
    },
];

fn pool(items: &[Value], call: &Call) -> Result<Vec<usize>> {
    let mut pool = first_equals(items, call)?;
    pool.order();
    Ok(pool)
}

fn subsets(call: &mut Call) -> Result<Value> {
    let (items, mut choices) = (call.items(0)?, Choices::default());
    let pool = pool(&items, call)?;
    call.optional(1, Call::count)?
        .map(|size| size as usize)
        .map_or(0..=items.len(), |size| size..=size)
        .try_for_each(|size| choices.combine(&pool, size, call.context))?;
    let wrap = if matches!(call.arguments[0], Value::Set(_)) { Value::Set } else { Value::List };
    let subsets = listed(choices, &items, wrap, call)?;
    if call.trace.is_on() {
        note!(call.trace, "subsets-by-size");
        let mut table = table!(call.trace, "k", label!("column-count"), "");
        for alike in subsets.as_slice().chunk_by(|a, b| a.as_slice().len() == b.as_slice().len()) {
            row!(
                table,
                alike[0].as_slice().len(),
                ask(alike.len()),
                words!("cell-numbers", numbers = series(alike, ", ", Value::clone))
            );
        }
        call.trace.show(table);
    }
    Ok(subsets)
}

fn permutations(call: &mut Call) -> Result<Value> {
    let (items, mut chosen, mut choices) = (call.items(0)?, Choices::default(), Choices::default());
    chosen.combine(
        &pool(&items, call)?,
        call.optional(1, Call::count)?.map(|size| size as usize).unwrap_or(items.len()),
        call.context,
    )?;
    chosen.all.into_iter().try_for_each(|choice| choices.arrange(choice, call.context))?;
    choices.all.order();
    listed(choices, &items, Value::List, call)
}

fn listed(choices: Choices, items: &[Value], wrap: fn(Arc<Vec<Value>>) -> Value, call: &Call) -> Result<Value> {
    let choice =
        |places: Vec<usize>| wrap(places.into_iter().map(|place| items[place].clone()).collect::<Vec<_>>().into());
    let all: Vec<_> = choices.all.into_iter().map(choice).collect();
    Value::check_items(&all, call.context)?;
    Ok(Value::list(all))
}
