//! Building lists and taking them apart.

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The number of items in a list or set, keys in a dictionary, letters in a text, distinct factors in a factorization, or solutions.",
        examples: &[("len([2, 3, 5])", "3"), ("len(factor(360))", "3")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Lists, "len", "L", 1..=1, length)
    },
    Builtin {
        summary: "The sum of a list, or of its arguments.",
        examples: &[("sum([k^2 for k in 1..10])", "385")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "sum", "L", 1..=MANY, |call| Value::sum(operands(call)?, call.context))
    },
    Builtin {
        summary: "The product of a list, or of its arguments.",
        examples: &[("prod([x - k for k in 1..3])", "x^3 - 6*x^2 + 11*x - 6")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "prod", "L", 1..=MANY, |call| Value::product(operands(call)?, call.context))
    },
    Builtin {
        summary: "A new list, with the items added at its end.",
        examples: &[("append([1, 2], 3)", "[1, 2, 3]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "append", "L, item, ...", 2..=MANY, append)
    },
    Builtin {
        summary: "The items of several lists in one list, or several texts as one. A single list of them will do.",
        examples: &[("concat([1, 2], [3], [4, 5])", "[1, 2, 3, 4, 5]"), ("concat([\"a\", \"b\"])", "\"ab\"")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "concat", "L, M, ...", 1..=MANY, concat)
    },
    Builtin {
        summary: "A list or a text from its end to its start.",
        examples: &[("reverse([1, 2, 3])", "[3, 2, 1]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "reverse", "L", 1..=1, |call| match &call.arguments[0] {
            Value::Text(text) => Ok(text.chars().rev().collect::<String>().into()),
            Value::Tuple(items) => Ok(Value::tuple(items.iter().rev())),
            _ => Ok(Value::list(call.items(0)?.iter().rev())),
        })
    },
    Builtin {
        summary: "The tuples of the first items of some lists, of the second items, and so on. The lists have one length.",
        examples: &[("zip([1, 2], [x, y])", "[(1, x), (2, y)]")],
        ..Builtin::new(Topic::Lists, "zip", "L, M, ...", 2..=MANY, |call| zip(call, 0).map(Value::list))
    },
    Builtin {
        summary: "A list with only the first of any equal items.",
        examples: &[("unique([3, 1, 3, 2, 1])", "[3, 1, 2]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "unique", "L", 1..=1, |call| {
            let items = call.items(0)?;
            let firsts = first_equals(&items, call)?.into_iter().enumerate().filter(|(index, first)| index == first);
            Ok(Value::list(firsts.map(|(index, _)| &items[index])))
        })
    },
    Builtin {
        summary: "The numbers a, a + step, ... as far as b, which is included as in `a..b`. The step is 1 unless it is given.",
        examples: &[("range(1, 10, 3)", "[1, 4, 7, 10]"), ("range(3, 1, -1)", "[3, 2, 1]")],
        ..Builtin::new(Topic::Lists, "range", "a, b, step", 1..=3, range)
    },
];

/// In other systems `sum(1/k, k, 1, 10)` runs k from 1 to 10, and here it would add four values.
fn operands(call: &Call) -> Result<Vec<Value>> {
    if let [term, index, first, last] = call.arguments
        && let (Some(index), Some(space)) = (index.as_variable(), term.space())
        && space.variables.contains(&index)
        && first.as_integer().is_some()
    {
        let name = call.builtin.name;
        return Err(Error::argument(format!(
            "ambiguous: this is either the {name} of four values, or one over {index}"
        ))
        .with_hint(format!("write `{name}([a, b, c, d])`, or `{name}([{term} for {index} in {first}..{last}])`")));
    }
    Ok(call.spread().to_vec())
}

fn length(call: &mut Call) -> Result<Value> {
    if let Value::Solutions(solutions) = &call.arguments[0]
        && solutions.listed().is_none_or(|list| list.iter().any(|solution| solution.is_family))
    {
        return Err(Error::undefined("there are infinitely many solutions, or a family with free unknowns, to count"));
    }
    Ok(call.arguments[0].term_count().map_or_else(|| call.items(0).map(|items| items.len()), Ok)?.into())
}

fn append(call: &mut Call) -> Result<Value> {
    let list = call.list(0)?;
    call.context.check_length((list.len() + call.arguments.len() - 1) as f64)?;
    Value::check_items(&call.arguments[1..], call.context)?;
    Ok(Value::list(list.iter().chain(&call.arguments[1..])))
}

fn concat(call: &mut Call) -> Result<Value> {
    let is_part = |item: &Value| matches!(item, Value::Text(_)) || item.as_list().is_some();
    let parts = Some(call.spread()).filter(|parts| parts.iter().all(is_part)).unwrap_or(call.arguments);
    if !parts.is_empty() && parts.iter().all(|part| matches!(part, Value::Text(_))) {
        return Value::sum(parts.to_vec(), call.context);
    }
    let mut items = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let more = part.items().filter(|_| !matches!(part, Value::Text(_)));
        let wrong = || {
            call.blame(
                index,
                call.usage(format!("`concat` joins lists to lists and text to text, not {} to a list", part.kind())),
            )
        };
        items.extend_from_slice(&more.ok_or_else(wrong)?);
        call.context.check_length(items.len() as f64)?;
    }
    Value::check_items(&items, call.context)?;
    Ok(Value::list(items))
}

/// The arguments from `first` on, side by side.
pub fn zip(call: &Call, first: usize) -> Result<Vec<Value>> {
    let lists = (first..call.arguments.len()).map(|index| call.items(index)).collect::<Result<Vec<_>>>()?;
    if let Some(index) = lists.iter().position(|list| list.len() != lists[0].len()) {
        let message = format!("the lists differ in length: {} and {}", lists[0].len(), lists[index].len());
        return Err(call.blame(first + index, Error::argument(message).with_hint("`L[1..n]` is the first n items")));
    }
    let tuples: Vec<_> = (0..lists[0].len()).map(|index| Value::tuple(lists.iter().map(|list| &list[index]))).collect();
    Value::check_items(&tuples, call.context)?;
    Ok(tuples)
}

/// For each item, the place of the first that equals it.
pub fn first_equals(items: &[Value], call: &Call) -> Result<Vec<usize>> {
    let Ok(keys) = Value::keys_of(items, call.context) else {
        let first = |(index, item): (usize, &Value)| {
            call.context.poll()?;
            Ok(item.position_in(&items[..index], call.context)?.unwrap_or(index))
        };
        return items.iter().enumerate().map(first).collect();
    };
    let mut places: Vec<_> = (0..items.len()).collect();
    places.sort_by(|a, b| keys[*a].canonical_order(&keys[*b]));
    let mut firsts = vec![0; items.len()];
    for equals in places.chunk_by(|a, b| keys[*a].canonical_order(&keys[*b]).is_eq()) {
        equals.iter().for_each(|place| firsts[*place] = equals[0]);
    }
    Ok(firsts)
}

fn range(call: &mut Call) -> Result<Value> {
    if call.arguments.len() == 1 {
        return Err(
            Error::argument("ambiguous: this is either `1..n` or `0..n - 1`").with_hint("write the one that you mean")
        );
    }
    let (first, last) = (call.rational(0)?, call.rational(1)?);
    let step = if call.arguments.len() > 2 { call.rational(2)? } else { 1.into() };
    if step == 0 {
        return Err(call.expected(2, "a step other than 0"));
    }
    let count = (((last - &first) / &step).floor().to_f64() + 1.0).max(0.0);
    let (first, step) = (Scalar::from(first), Scalar::from(step));
    call.context.check_length(count)?;
    call.context.check_bytes(count * (first.bits() + step.bits()) as f64 / 8.0)?;
    Ok(Value::list((0..count as i64).map(|index| Value::Number(first.plus(&step.times(&index.into()))))))
}
