//! Lists, substitution, printing and checks.

use std::borrow::Cow;

use super::{Builtin, Call, MANY, Topic};
use crate::error::{Error, ErrorKind, Result};
use crate::symbol::Symbol;
use crate::value::{self, Solutions, Value};

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "Puts values in the place of variables, all at once. A solution from `solve` will do for the equations.",
        examples: &[("subs(x^2 + y, x = 2)", "y + 4"), ("subs(x*y, solve(x + y = 3, x - y = 1)[1])", "2")],
        ..Builtin::new(Topic::Polynomials, "subs", "f, x = value, ...", 2..=MANY, substitute)
    },
    Builtin {
        summary: "Writes its arguments on one line, with spaces between them and text without quotes.",
        examples: &[("print(\"half of 7 is\", 7/2)", "half of 7 is 7/2")],
        ..Builtin::new(Topic::General, "print", "values...", 0..=MANY, |call| {
            call.host.print(call.arguments).map(|()| Value::Nothing)
        })
    },
    Builtin {
        summary: "The number of items in a list, letters in a text, distinct factors in a factorization, or solutions.",
        examples: &[("len([2, 3, 5])", "3"), ("len(factor(360))", "3")],
        ..Builtin::new(Topic::General, "len", "L", 1..=1, length)
    },
    Builtin {
        summary: "The sum of a list, or of its arguments.",
        examples: &[("sum([k^2 for k in 1..10])", "385")],
        ..Builtin::new(Topic::General, "sum", "L", 1..=MANY, |call| Value::sum(operands(call)?, call.context))
    },
    Builtin {
        summary: "The product of a list, or of its arguments.",
        examples: &[("prod([x - k for k in 1..3])", "x^3 - 6*x^2 + 11*x - 6")],
        ..Builtin::new(Topic::General, "prod", "L", 1..=MANY, |call| Value::product(operands(call)?, call.context))
    },
    Builtin {
        summary: "A list in ascending order. Polynomials go by degree, then by coefficients.",
        examples: &[("sort([3, -1, sqrt(2)])", "[-1, sqrt(2), 3]")],
        ..Builtin::new(Topic::General, "sort", "L", 1..=1, sort)
    },
    Builtin {
        summary: "A new list, with the items added at its end.",
        examples: &[("append([1, 2], 3)", "[1, 2, 3]")],
        ..Builtin::new(Topic::General, "append", "L, item, ...", 2..=MANY, append)
    },
    Builtin {
        summary: "Takes a value out of its ring: residues become the integers 0..m-1, and generators become variables.",
        examples: &[("lift(x - 1 mod 5)", "x + 4")],
        ..Builtin::new(Topic::General, "lift", "f", 1..=1, |call| lift(&call.arguments[0], call))
    },
    Builtin {
        summary: "The LaTeX source of a value, as text.",
        examples: &[("print(latex(x^10/2))", "\\frac{1}{2} x^{10}")],
        ..Builtin::new(Topic::General, "latex", "e", 1..=1, |call| Ok(call.host.latex(&call.arguments[0]).into()))
    },
    Builtin {
        summary: "Stops with an error, and the message if there is one, unless the condition is true.",
        examples: &[("assert(2^10 > 1000, \"too small\")", "")],
        ..Builtin::new(Topic::General, "assert", "condition, message", 1..=2, assert)
    },
];

fn items<'a>(call: &Call<'a>) -> Result<Cow<'a, [Value]>> {
    call.read(0, "a list", Value::items)
}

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
    Ok(call.arguments[0].term_count().map_or_else(|| items(call).map(|items| items.len()), Ok)?.into())
}

fn sort(call: &mut Call) -> Result<Value> {
    let mut items = items(call)?.into_owned();
    let has_no_order = |item: &Value| {
        matches!(
            item.plain(),
            Value::Fraction(_)
                | Value::Ring(_)
                | Value::Equation(_)
                | Value::Solution(_)
                | Value::Solutions(_)
                | Value::Arranged(_)
        )
    };
    if let Some(item) = items.iter().find(|item| item.any(&mut |inner| has_no_order(inner))) {
        return Err(call.blame(0, Error::argument(format!("there is no order to sort {} by", item.kind()))));
    }
    items.sort_by(Value::canonical_order);
    Ok(Value::list(items))
}

fn append(call: &mut Call) -> Result<Value> {
    let list = call.list(0)?;
    call.context.check_length((list.len() + call.arguments.len() - 1) as f64)?;
    Value::check_items(&call.arguments[1..], call.context)?;
    Ok(Value::list(list.iter().chain(&call.arguments[1..])))
}

fn lift(value: &Value, call: &Call) -> Result<Value> {
    let each = |items: &[Value]| items.iter().map(|item| lift(item, call)).collect::<Result<Vec<_>>>();
    match value.plain() {
        Value::List(items) => each(items).map(Value::list),
        Value::Tuple(items) => each(items).map(Value::tuple),
        Value::Fraction(fraction) => {
            let [numerator, denominator] = fraction.parts().map(|part| value::lift(part, call.context));
            numerator.divide(&denominator, call.context)
        }
        Value::Number(_) | Value::Polynomial(_) => Ok(value::lift(value, call.context)),
        _ => Err(call.expected(0, "a polynomial, a ring element or a list of them")),
    }
}

fn assert(call: &mut Call) -> Result<Value> {
    let read = |value: &Value| if let Value::Boolean(holds) = value { Some(*holds) } else { None };
    let holds = call.read(0, "`true` or `false`", read).map_err(|error| error.with_hint("`==` tests equality"))?;
    let message = match call.arguments.get(1) {
        Some(_) => format!("assertion failed: {}", call.text(1)?),
        None => "assertion failed".to_owned(),
    };
    if holds { Ok(Value::Nothing) } else { Err(call.blame(0, Error::new(ErrorKind::Assertion, message))) }
}

fn substitute(call: &mut Call) -> Result<Value> {
    let mut images = Vec::new();
    for (index, argument) in call.arguments.iter().enumerate().skip(1) {
        read_images(argument, &mut images).map_err(|error| call.blame(index, error))?;
    }
    let mut names: Vec<&Symbol> = images.iter().map(|(name, _)| name).collect();
    names.sort();
    if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(Error::argument(format!("{} is given two values", pair[0])));
    }
    call.arguments[0].substitute(&images, call.context)
}

fn read_images(value: &Value, images: &mut Vec<(Symbol, Value)>) -> Result<()> {
    match value {
        Value::Equation(equation) => {
            let name = equation.left.as_variable().ok_or_else(|| {
                Error::argument(format!("the left side is {}, not a variable", equation.left))
                    .with_hint("a name that was given a value is no longer a variable; `vars x` frees it")
            })?;
            let image = match &equation.modulus {
                Some(_) => {
                    return Err(
                        Error::argument("a congruence is no substitution").with_hint("write `subs(f, x = a) mod m`")
                    );
                }
                None => equation.right.clone(),
            };
            images.push((name, image));
        }
        Value::Solution(solution) => images.extend(solution.assignments.iter().cloned()),
        Value::Solutions(solutions) => match &**solutions {
            Solutions::Listed(list) if list.len() == 1 => images.extend(list[0].assignments.iter().cloned()),
            _ => {
                return Err(Error::argument("`subs` needs exactly one solution")
                    .with_hint("pick one by its index, as in `S[1]`"));
            }
        },
        Value::List(items) | Value::Tuple(items) => items.iter().try_for_each(|item| read_images(item, images))?,
        other => {
            return Err(Error::argument(format!(
                "`subs` needs an equation such as `x = 2` here, not {}",
                other.kind()
            )));
        }
    }
    Ok(())
}
