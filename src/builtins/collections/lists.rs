//! Building lists and taking them apart.

use crate::builtins::SettingKind;
use crate::builtins::expansions::sum_over_index;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("len([2, 3, 5])", "3"), ("len(factor(360))", "3")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Lists, "len", "L", 1..=1, length)
    },
    Builtin {
        settings: &[Setting { name: "k", kind: SettingKind::Range, summary: key!("option-sum-range") }],
        examples: &[
            ("sum([k^2 for k in 1..10])", "385"),
            ("sum(k^2, k, 1, n)", "1/3*n^3 + 1/2*n^2 + 1/6*n"),
            ("sum(2k + 1, k: m..n)", "-m^2 + n^2 + 2*n + 1"),
        ],
        gives: Gives::Polynomials,
        is_set_by_hand: true,
        ..Builtin::new(Topic::Lists, "sum", "L", 1..=MANY, |call| {
            sum_over_index(call)?.map_or_else(|| combine(call, true), Ok)
        })
    },
    Builtin {
        examples: &[("prod([x - k for k in 1..3])", "x^3 - 6*x^2 + 11*x - 6")],
        gives: Gives::Polynomials,
        is_set_by_hand: true,
        ..Builtin::new(Topic::Lists, "prod", "L", 1..=MANY, |call| combine(call, false))
    },
    Builtin {
        examples: &[("append([1, 2], 3)", "[1, 2, 3]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "append", "L, item, ...", 2..=MANY, append)
    },
    Builtin {
        examples: &[("concat([1, 2], [3], [4, 5])", "[1, 2, 3, 4, 5]"), ("concat([\"a\", \"b\"])", "\"ab\"")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "concat", "L, M, ...", 1..=MANY, concat)
    },
    Builtin {
        examples: &[("reverse([1, 2, 3])", "[3, 2, 1]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "reverse", "L", 1..=1, |call| match &call.arguments[0] {
            Value::Text(text) => Ok(text.chars().rev().collect::<String>().into()),
            Value::Tuple(items) => Ok(Value::tuple(items.iter().rev())),
            _ => Ok(Value::list(call.items(0)?.iter().rev())),
        })
    },
    Builtin {
        examples: &[("zip([1, 2], [x, y])", "[(1, x), (2, y)]")],
        ..Builtin::new(Topic::Lists, "zip", "L, M, ...", 2..=MANY, |call| zip(call, 0).map(Value::list))
    },
    Builtin {
        examples: &[("unique([3, 1, 3, 2, 1])", "[3, 1, 2]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "unique", "L", 1..=1, |call| {
            let items = call.items(0)?;
            let firsts = first_equals(&items, call)?.into_iter().enumerate().filter(|(index, first)| index == first);
            Ok(Value::list(firsts.map(|(index, _)| &items[index])))
        })
    },
    Builtin {
        examples: &[("range(1, 10, 3)", "[1, 4, 7, 10]"), ("range(3, 1, -1)", "[3, 2, 1]")],
        ..Builtin::new(Topic::Lists, "range", "a, b, step", 1..=3, range)
    },
];

/// In other systems `prod(1/k, k, 1, 10)` runs k from 1 to 10, and here it would multiply four values.
fn combine(call: &mut Call, is_sum: bool) -> Result<Value> {
    let word = |item: &Value| if let Value::Number(Scalar::Small(n)) = item { Some(i128::from(*n)) } else { None };
    if is_sum
        && !call.trace.is_on()
        && let Some(sum) = call.spread().iter().map(word).sum::<Option<i128>>()
    {
        return Ok(Integer::from(sum).into());
    }
    let items = operands(call)?;
    let written = call.trace.is_on().then(|| match items.is_empty() {
        true => Hole::from(formula!(if is_sum { "∑" } else { "∏" })),
        false => series(&items, if is_sum { " + " } else { "·" }, Value::clone),
    });
    let result = if is_sum { Value::sum(items, call.context) } else { Value::product(items, call.context) }?;
    if let Some(written) = written {
        step!(call.trace, "{} = {}", written, ask(&result); if is_sum { words!("reason-add") } else { words!("reason-multiply") });
    }
    Ok(result)
}

fn operands(call: &Call) -> Result<Vec<Value>> {
    if let [term, index, first, last] = call.arguments
        && let (Some(index), Some(space)) = (index.as_variable(), term.space())
        && space.variables.contains(&index)
        && first.as_integer().is_some()
    {
        let name = call.builtin.name;
        return Err(error!(Argument, "ambiguous-four-values", function = name, variable = index, term, first, last));
    }
    Ok(call.spread().to_vec())
}

fn length(call: &mut Call) -> Result<Value> {
    if let Value::Solutions(solutions) = &call.arguments[0]
        && !matches!(**solutions, Solutions::Parts(_))
        && solutions.listed().is_none_or(|list| list.iter().any(|solution| solution.is_family))
    {
        return Err(error!(Undefined, "infinitely-many-to-count"));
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
        let wrong = || call.blame(index, call.usage(message!("concat-kinds", kind = part.kind())));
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
        let message = message!("lists-differ-in-length", first = lists[0].len(), second = lists[index].len());
        return Err(call.blame(first + index, Error::argument(message).with_hint(message!("hint-slice"))));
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
    places.order_by(|a, b| keys[*a].canonical_order(&keys[*b]));
    let mut firsts = vec![0; items.len()];
    for equals in places.chunk_by(|a, b| keys[*a].canonical_order(&keys[*b]).is_eq()) {
        equals.iter().for_each(|place| firsts[*place] = equals[0]);
    }
    Ok(firsts)
}

fn range(call: &mut Call) -> Result<Value> {
    if call.arguments.len() == 1 {
        return Err(error!(Argument, "ambiguous-range").with_hint(message!("hint-write-one")));
    }
    let (first, last) = (call.rational(0)?, call.rational(1)?);
    let step = if call.arguments.len() > 2 { call.rational(2)? } else { 1.into() };
    if step == 0 {
        return Err(call.expected(2, message!("a-nonzero-step")));
    }
    let count = (((last - &first) / &step).floor().to_f64() + 1.0).max(0.0);
    let (first, step) = (Scalar::from(first), Scalar::from(step));
    call.context.check_length(count)?;
    call.context.check_bytes(count * (first.bits() + step.bits()) as f64 / 8.0)?;
    Ok(Value::list((0..count as i64).map(|index| Value::Number(first.plus(&step.times(&index.into()))))))
}
