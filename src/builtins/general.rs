//! Substitution, printing and checks.

use steps::solvers::expressions::explain_substitution;
use steps::value;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("subs(x^2 + y, x = 2)", "y + 4"), ("subs(x*y, solve(x + y = 3, x - y = 1)[1])", "2")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "subs", "f, x = value, ...", 2..=MANY, substitute)
    },
    Builtin {
        examples: &[("variables(y^2 + x*z)", "[x, y, z]")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Polynomials, "variables", "f", 1..=1, variables)
    },
    Builtin {
        examples: &[("print(\"half of 7 is\", 7/2)", "half of 7 is 7/2")],
        ..Builtin::new(Topic::General, "print", "values...", 0..=MANY, |call| {
            call.host.print(call.arguments).map(|()| Value::Nothing)
        })
    },
    Builtin {
        examples: &[("lift(x - 1 mod 5)", "x + 4")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::General, "lift", "f", 1..=1, |call| lift(&call.arguments[0], call))
    },
    Builtin {
        examples: &[("print(latex(x^10/2))", "\\frac{1}{2} x^{10}")],
        ..Builtin::new(Topic::General, "latex", "e", 1..=1, |call| Ok(call.host.latex(&call.arguments[0])?.into()))
    },
    Builtin {
        examples: &[("assert(2^10 > 1000, \"too small\")", "")],
        ..Builtin::new(Topic::General, "assert", "condition, message", 1..=2, assert)
    },
];

fn variables(call: &mut Call) -> Result<Value> {
    if matches!(call.arguments[0], Value::Text(_) | Value::Boolean(_) | Value::Function(_) | Value::Ring(_)) {
        return Err(call.expected(0, message!("a-polynomial-or-equations")));
    }
    let mut names = std::collections::BTreeSet::new();
    call.arguments[0].any(&mut |inner| {
        names.extend(inner.space().into_iter().flat_map(|space| space.variables.iter().cloned()));
        false
    });
    Ok(Value::list(names))
}

fn lift(value: &Value, call: &Call) -> Result<Value> {
    let each = |items: &[Value]| items.iter().map(|item| lift(item, call)).collect::<Result<Vec<_>>>();
    match value.plain() {
        Value::List(items) => each(items).map(Value::list),
        Value::Tuple(items) => each(items).map(Value::tuple),
        Value::Set(items) => Value::set(&each(items)?, call.context),
        Value::Fraction(fraction) => {
            let [numerator, denominator] = fraction.parts().map(|part| value::lift(part, call.context));
            numerator.divide(&denominator, call.context)
        }
        Value::Point(point) => {
            point.as_ref().map_or(Ok(Value::INFINITY), |point| each(&point.pair()).map(Value::tuple))
        }
        Value::Number(_) | Value::Polynomial(_) => Ok(value::lift(value, call.context)),
        _ => Err(call.expected(0, message!("a-polynomial-or-elements"))),
    }
}

fn assert(call: &mut Call) -> Result<Value> {
    let holds = call.arguments[0].truth(call.context).map_err(|error| call.blame(0, error))?;
    let message = match call.arguments.get(1) {
        Some(_) => message!("assertion-failed-with", text = call.text(1)?),
        None => message!("assertion-failed"),
    };
    if holds { Ok(Value::Nothing) } else { Err(call.blame(0, Error::new(ErrorKind::Assertion, message))) }
}

fn substitute(call: &mut Call) -> Result<Value> {
    let mut images = Vec::new();
    for (index, argument) in call.arguments.iter().enumerate().skip(1) {
        read_images(argument, &mut images).map_err(|error| call.blame(index, error))?;
    }
    let mut names: Vec<&Symbol> = images.iter().map(|(name, _)| name).collect();
    names.order();
    if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(error!(Argument, "given-two-values", name = pair[0]));
    }
    let value = call.arguments[0].substitute(&images, call.context)?;
    if call.trace.is_on() {
        explain_substitution(&call.arguments[0], &images, call.context, &mut call.trace)?;
    }
    Ok(value)
}

fn read_images(value: &Value, images: &mut Vec<(Symbol, Value)>) -> Result<()> {
    match value {
        Value::Equation(equation) => {
            let name = equation
                .left
                .as_variable()
                .ok_or_else(|| error!(Argument, "left-side-not-variable", left = equation.left))?;
            let image = match &equation.modulus {
                Some(_) => {
                    return Err(error!(Argument, "congruence-as-substitution"));
                }
                None => equation.right.clone(),
            };
            images.push((name, image));
        }
        Value::Solution(solution) => images.extend(solution.assignments.iter().cloned()),
        Value::Solutions(solutions) => match &**solutions {
            Solutions::Listed(list) if list.len() == 1 => images.extend(list[0].assignments.iter().cloned()),
            _ => {
                return Err(error!(Argument, "subs-needs-one-solution"));
            }
        },
        Value::List(items) | Value::Tuple(items) => items.iter().try_for_each(|item| read_images(item, images))?,
        other => {
            return Err(error!(Argument, "subs-needs-equation", kind = other.kind()));
        }
    }
    Ok(())
}
