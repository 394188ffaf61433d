//! Functions that take a function.

use crate::builtins::SettingKind;
use crate::builtins::prelude::*;

const KEY: Setting = Setting { name: "key", kind: SettingKind::Function, summary: key!("option-sort-key") };

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("map(k -> k^2, 1..4)", "[1, 4, 9, 16]"), ("map(gcd, [4, 9], [6, 6])", "[2, 3]")],
        takes_function: true,
        ..Builtin::new(Topic::Lists, "map", "f, L", 2..=MANY, map)
    },
    Builtin {
        examples: &[("filter(isprime, 1..10)", "[2, 3, 5, 7]")],
        gives: Gives::Polynomials,
        takes_function: true,
        ..Builtin::new(Topic::Lists, "filter", "f, L", 2..=2, filter)
    },
    Builtin {
        settings: &[KEY],
        examples: &[("sort([3, -1, sqrt(2)])", "[-1, sqrt(2), 3]"), ("sort([3, -1, -2], key: abs)", "[-1, -2, 3]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Lists, "sort", "L", 1..=1, sort)
    },
    Builtin {
        examples: &[("any(isprime, 24..28)", "false"), ("any(k^2 == 9 for k in 1..5)", "true")],
        takes_function: true,
        ..Builtin::new(Topic::Lists, "any", "f, L", 1..=2, |call| {
            Ok(Search::of_truth(call)?.first(call, true)?.is_some().into())
        })
    },
    Builtin {
        examples: &[("all(k -> k^5 % 5 == k, 0..4)", "true")],
        takes_function: true,
        ..Builtin::new(Topic::Lists, "all", "f, L", 1..=2, |call| {
            Ok(Search::of_truth(call)?.first(call, false)?.is_none().into())
        })
    },
    Builtin {
        examples: &[("count([1, 2, 1], 1)", "2"), ("count(isprime, 1..100)", "25")],
        gives: Gives::Counts,
        takes_function: true,
        ..Builtin::new(Topic::Lists, "count", "L, v", 1..=2, |call| {
            let search = Search::of_item(call)?;
            search
                .items
                .iter()
                .try_fold(0, |count, item| Ok(count + usize::from(search.accepts(call, item)?)))
                .map(Value::from)
        })
    },
    Builtin {
        examples: &[("position([5, 7, 9], 7)", "2"), ("position(k -> k > 9, [5, 7, 9])", "0")],
        gives: Gives::Counts,
        takes_function: true,
        ..Builtin::new(Topic::Lists, "position", "L, v", 2..=2, |call| {
            Ok(Search::of_item(call)?.first(call, true)?.map_or(0, |index| index + 1).into())
        })
    },
];

fn function<'a>(call: &Call<'a>, index: usize) -> Result<&'a Value> {
    let is_function = |value: &&Value| matches!(value, Value::Function(_)) || value.has_variable();
    call.read(index, message!("a-function"), |value| Some(value).filter(is_function))
}

fn value_at(call: &mut Call, function: &Value, item: &Value) -> Result<Value> {
    call.context.poll()?;
    match call.host.apply(function, item)? {
        Value::Nothing => Err(error!(Argument, "no-value-at", item)),
        value => Ok(value),
    }
}

fn map(call: &mut Call) -> Result<Value> {
    let items = if call.arguments.len() > 2 { Cow::Owned(super::lists::zip(call, 1)?) } else { function_first(call)? };
    let values = match &call.arguments[0] {
        // A polynomial may turn out constant.
        constant if constant.as_constant().is_some() => vec![constant.clone(); items.len()],
        _ => {
            let function = function(call, 0)?;
            items.iter().map(|item| value_at(call, function, item)).collect::<Result<_>>()?
        }
    };
    Value::check_items(&values, call.context)?;
    Ok(Value::list(values))
}

/// The list after a function.
fn function_first<'a>(call: &Call<'a>) -> Result<Cow<'a, [Value]>> {
    if call.arguments[0].as_list().is_some() {
        return Err(call.expected(0, message!("a-function")));
    }
    call.items(1)
}

fn filter(call: &mut Call) -> Result<Value> {
    let (search, mut kept) = (Search::of_truth(call)?, Vec::new());
    for item in search.items.iter() {
        if search.accepts(call, item)? {
            kept.push(item.clone());
        }
    }
    Ok(if matches!(call.arguments[1], Value::Set(_)) { Value::Set(kept.into()) } else { Value::list(kept) })
}

fn sort(call: &mut Call) -> Result<Value> {
    let items = call.items(0)?;
    let keys = match call.setting("key") {
        Some(key) => items.iter().map(|item| value_at(call, key, item)).collect::<Result<_>>()?,
        None => Cow::Borrowed(&*items),
    };
    if let Some(key) = keys.iter().find(|key| key.any(&mut |inner| !inner.has_order())) {
        return Err(call.blame(0, error!(Argument, "cannot-sort", kind = key.kind())));
    }
    let mut pairs: Vec<_> = keys.iter().zip(items.iter()).collect();
    pairs.order_by(|(a, _), (b, _)| a.canonical_order(b));
    Ok(Value::list(pairs.into_iter().map(|(_, item)| item)))
}

/// Some items, and what is asked of each.
struct Search<'a> {
    items: Cow<'a, [Value]>,
    test: Test<'a>,
}

enum Test<'a> {
    IsTrue,
    Satisfies(&'a Value),
    Equals(&'a Value),
}

impl<'a> Search<'a> {
    /// `(L)` or `(f, L)`.
    fn of_truth(call: &Call<'a>) -> Result<Self> {
        Ok(match call.arguments {
            [_] => Self { items: call.items(0)?, test: Test::IsTrue },
            _ => Self { test: Test::Satisfies(function(call, 0)?), items: call.items(1)? },
        })
    }

    /// Also `(L, v)`. Only the list has items, so the two may come in either order.
    fn of_item(call: &Call<'a>) -> Result<Self> {
        let [first, second] = call.arguments else { return Self::of_truth(call) };
        let is_swapped = call.items(0).is_err() && call.items(1).is_ok()
            || matches!(first, Value::Text(_)) && second.as_list().is_some();
        let (index, wanted) = if is_swapped { (1, first) } else { (0, second) };
        if matches!((&call.arguments[index], wanted), (Value::Text(_), Value::Text(part)) if part.chars().count() != 1)
        {
            return Err(call.expected(1, message!("one-letter")).with_hint(message!("hint-part-in-text")));
        }
        let test = if matches!(wanted, Value::Function(_)) { Test::Satisfies(wanted) } else { Test::Equals(wanted) };
        Ok(Self { items: call.items(index)?, test })
    }

    fn accepts(&self, call: &mut Call, item: &Value) -> Result<bool> {
        match self.test {
            Test::IsTrue => item.truth(call.context),
            Test::Satisfies(function) => value_at(call, function, item)?.truth(call.context),
            Test::Equals(wanted) => call.context.poll().and_then(|()| item.equals(wanted, call.context)),
        }
        .map_err(|error| call.blame(0, error))
    }

    fn first(&self, call: &mut Call, outcome: bool) -> Result<Option<usize>> {
        for (index, item) in self.items.iter().enumerate() {
            if self.accepts(call, item)? == outcome {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }
}
