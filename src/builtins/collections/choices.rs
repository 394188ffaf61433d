//! Subsets and permutations. Equal items are not told apart, so no choice is listed twice.

use super::lists::first_equals;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The list of the subsets of a set or list, by size; or of those with k items.",
        examples: &[
            ("subsets({1, 2})", "[{}, {1}, {2}, {1, 2}]"),
            ("subsets([a, b, c], 2)", "[[a, b], [a, c], [b, c]]"),
        ],
        ..Builtin::new(Topic::Sets, "subsets", "S, k", 1..=2, subsets)
    },
    Builtin {
        summary: "The list of the distinct arrangements of the items of a list or set, or of k of them.",
        examples: &[
            ("permutations([1, 1, 2])", "[[1, 1, 2], [1, 2, 1], [2, 1, 1]]"),
            ("len(permutations(1..5, 2))", "20"),
        ],
        ..Builtin::new(Topic::Lists, "permutations", "L, k", 1..=2, permutations)
    },
];

/// Choices of items by their places, with the count of all that they hold, which is what the limit is on.
#[derive(Default)]
struct Choices {
    all: Vec<Vec<usize>>,
    size: usize,
}

impl Choices {
    fn push(&mut self, choice: &[usize], call: &Call) -> Result<()> {
        self.size += 1 + choice.len();
        self.all.push(choice.to_vec());
        call.context.check_length(self.size as f64).and_then(|()| call.context.poll())
    }

    /// Adds those of `count` entries from an ascending pool, in lexicographic order.
    fn combine(&mut self, pool: &[usize], count: usize, call: &Call) -> Result<()> {
        let Some(mut choice) = pool.get(..count).map(<[usize]>::to_vec) else { return Ok(()) };
        loop {
            self.push(&choice, call)?;
            let Some(at) = (0..count).rfind(|&at| choice[at] < pool[pool.len() - count + at]) else { return Ok(()) };
            let next = pool.partition_point(|entry| *entry <= choice[at]);
            choice[at..].copy_from_slice(&pool[next..next + count - at]);
        }
    }

    /// Adds the arrangements of an ascending choice.
    fn arrange(&mut self, mut choice: Vec<usize>, call: &Call) -> Result<()> {
        loop {
            self.push(&choice, call)?;
            let Some(at) = choice.windows(2).rposition(|pair| pair[0] < pair[1]) else { return Ok(()) };
            let larger = choice.iter().rposition(|entry| *entry > choice[at]).unwrap_or(at);
            choice.swap(at, larger);
            choice[at + 1..].reverse();
        }
    }
}

fn pool(items: &[Value], call: &Call) -> Result<Vec<usize>> {
    let mut pool = first_equals(items, call)?;
    pool.sort_unstable();
    Ok(pool)
}

fn size(call: &Call) -> Result<Option<usize>> {
    (call.arguments.len() > 1).then(|| call.count(1).map(|count| count as usize)).transpose()
}

fn subsets(call: &mut Call) -> Result<Value> {
    let (items, mut choices) = (call.items(0)?, Choices::default());
    let pool = pool(&items, call)?;
    size(call)?.map_or(0..=items.len(), |size| size..=size).try_for_each(|size| choices.combine(&pool, size, call))?;
    let wrap = if matches!(call.arguments[0], Value::Set(_)) { Value::Set } else { Value::List };
    listed(choices, &items, wrap, call)
}

fn permutations(call: &mut Call) -> Result<Value> {
    let (items, mut chosen, mut choices) = (call.items(0)?, Choices::default(), Choices::default());
    chosen.combine(&pool(&items, call)?, size(call)?.unwrap_or(items.len()), call)?;
    chosen.all.into_iter().try_for_each(|choice| choices.arrange(choice, call))?;
    choices.all.sort_unstable();
    listed(choices, &items, Value::List, call)
}

fn listed(
    choices: Choices,
    items: &[Value],
    wrap: fn(std::sync::Arc<Vec<Value>>) -> Value,
    call: &Call,
) -> Result<Value> {
    let choice =
        |places: Vec<usize>| wrap(places.into_iter().map(|place| items[place].clone()).collect::<Vec<_>>().into());
    let all: Vec<_> = choices.all.into_iter().map(choice).collect();
    Value::check_items(&all, call.context)?;
    Ok(Value::list(all))
}
