//! Power series and what their terms tell, and the integrals and sums of polynomials.

use steps::school::{Condition, Sign};
use steps::textbook::expansions::{self as textbook, Expansion};

use crate::builtins::prelude::*;

const AT: Setting = Setting::value("at", key!("option-series-at"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[AT],
        examples: &[
            ("series(1/(1 - x - x^2), 6)", "8*x^5 + 5*x^4 + 3*x^3 + 2*x^2 + x + 1"),
            ("series((1 - sqrt(1 - 4x))/(2x), 5)", "14*x^4 + 5*x^3 + 2*x^2 + x + 1"),
            ("series(1/(1 - a*t), 3, t)", "a^2*t^2 + a*t + 1"),
            ("series(1/x, 3, at: 1)", "(x - 1)^2 - (x - 1) + 1"),
        ],
        gives: Gives::Polynomials,
        variables_from: 2,
        takes_conditions: true,
        ..Builtin::new(Topic::Polynomials, "series", "f, n, variable", 2..=3, power_series)
    },
    Builtin {
        settings: &[AT],
        examples: &[
            ("pade(1 + x + x^2/2, 1, 1)", "(-x - 2)/(x - 2)"),
            ("pade(sqrt(1 + x), 2, 2)", "(5*x^2 + 20*x + 16)/(x^2 + 12*x + 16)"),
        ],
        gives: Gives::Polynomials,
        variables_from: 3,
        takes_conditions: true,
        ..Builtin::new(Topic::Polynomials, "pade", "f, m, n, variable", 3..=4, pade)
    },
    Builtin {
        examples: &[
            ("recurrence([0, 1, 1, 2, 3, 5])", "x^2 - x - 1"),
            ("recurrence([1, 4, 9, 16, 25, 36, 49], t)", "t^3 - 3*t^2 + 3*t - 1"),
        ],
        gives: Gives::NewPolynomials,
        ..Builtin::new(Topic::Polynomials, "recurrence", "L, variable", 1..=2, recurrence)
    },
    Builtin {
        examples: &[
            ("integrate(3x^2 + 1)", "x^3 + x"),
            ("integrate(x*y, y)", "1/2*x*y^2"),
            ("integrate(x^2, x, 0, 3)", "9"),
        ],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "integrate", "f, variable, a, b", 1..=4, integrate)
    },
];

/// The first argument, which has no value if a variable stands under a root.
fn formula(call: &Call) -> Result<Tree> {
    let given = &call.arguments[0];
    let written = match (call.condition, given) {
        (Some(Condition::All(parts)), Value::Nothing) if parts.len() == call.arguments.len() => match &parts[0] {
            Condition::Compare(first) if first.sign == Sign::Equal && first.right.is(0) => Some(first.left.clone()),
            _ => None,
        },
        _ if given.space().is_some() || given.as_number().is_some() => Some(Tree::leaf(given.plain())),
        _ => given.plain().as_tree().cloned(),
    };
    written.ok_or_else(|| call.expected(0, message!("a-function-to-expand")))
}

/// The variable that is named at this place, or else the only one.
fn main_variable(call: &Call, index: usize, space: &Space) -> Result<Symbol> {
    let name = match (call.optional(index, Call::variable)?, &*space.variables) {
        (Some(name), _) => name,
        (None, []) => call.new_variable(MANY, &space.domain)?,
        (None, [only]) => only.clone(),
        (None, [first, second, ..]) => {
            return Err(call.usage(message!("name-the-variable", function = call.builtin.name, first, second)));
        }
    };
    call.check_variables(space, std::slice::from_ref(&name)).map(|()| name)
}

fn with_variable(space: &Space, name: &Symbol) -> Result<Space> {
    let letters = Vec::from_iter(space.variables.iter().chain([name]).map(Value::from));
    Space::common(&space.domain, &letters)
}

/// The terms of the first argument below an order, and what they are powers of.
fn expansion<'a>(
    call: &mut Call<'a>,
    order: u64,
    named_at: usize,
    trace: &mut Trace,
) -> Result<(Expansion<'a>, Value)> {
    let (mut tree, context) = (formula(call)?, call.context);
    let own = call.space(&[Value::element(&tree.domain()?, Scalar::ZERO)])?;
    let letters = Vec::from_iter(tree.variables().iter().map(Value::from));
    let space = Space::common(&own.domain, &letters)?;
    let name = main_variable(call, named_at, &space)?;
    let (mut space, mut base) = (with_variable(&space, &name)?, Value::from(&name));
    let is_point =
        |point: &&Value| point.as_number().is_some() || point.space().is_some_and(|own| own.index(&name).is_none());
    if let Some(point) =
        call.read_setting("at", message!("a-point-to-expand-at"), |point| Some(point).filter(is_point))?
    {
        let moved = [(name.clone(), base.add(point, context)?)];
        step!(trace, "{} → {}", &name, &moved[0].1; "move-point-to-zero");
        tree = tree.map_leaves(&|leaf| leaf.substitute(&moved, context))?;
        space = Space::common(&space.domain, letters.iter().chain([&base, point]))?;
        base = base.subtract(point, context)?.mapped_into(&space.domain, context)?;
    }
    let found = textbook::expand(&tree, &space, &name, order, context, trace).map_err(|error| call.blame(0, error))?;
    Ok((found, base))
}

fn power_series(call: &mut Call) -> Result<Value> {
    // Other systems name the variable first.
    let is_swapped = call.arguments.len() == 3 && call.arguments[1].as_variable().is_some();
    let (order, mut work) = (call.count(if is_swapped { 2 } else { 1 })?, call.trace.aside());
    let (found, base) = expansion(call, order, if is_swapped { 1 } else { 2 }, &mut work)?;
    let value = found.value(&base)?;
    call.trace.append(work);
    step!(call.trace, "{}", ask(&value); "terms-below", power = Value::from(Tree::leaf(base).power(order)));
    if found.start < 0 { Ok(value) } else { call.within_ring(value, message!("hint-work-in-rationals")) }
}

fn pade(call: &mut Call) -> Result<Value> {
    let ([m, n], mut work) = ([call.count(1)?, call.count(2)?], call.trace.aside());
    let (found, base) = work.nested(|trace| expansion(call, m.saturating_add(n).saturating_add(1), 3, trace))?;
    call.trace.append(work);
    call.require_field(&found.board.space)?;
    if found.start < 0 {
        return Err(call.blame(0, error!(Undefined, "pade-at-pole")));
    }
    let quotient = textbook::pade(&found.board, &found.f, [m as usize, n as usize], &mut call.trace)?;
    quotient.substitute(&[(found.board.space.variables[0].clone(), base)], call.context)
}

fn recurrence(call: &mut Call) -> Result<Value> {
    let (domain, terms) = call.scalars(call.list(0)?).map_err(|error| call.blame(0, error))?;
    let space = Space::new(domain.clone(), [call.new_variable(1, &domain)?]);
    call.check_variables(&space, &space.variables)?;
    call.require_field(&space)?;
    if terms.is_empty() {
        return Err(call.blame(0, error!(Argument, "recurrence-of-nothing")));
    }
    let f = textbook::recurrence(&Board::dense(&space, call.context), &terms, &mut call.trace)?;
    let (order, count) = (f.degree(), terms.len());
    if count < 2 * order {
        call.host.note(message!("recurrence-not-unique", order, count, needed = 2 * order));
    } else if count == 2 * order {
        call.host.note(message!("recurrence-unconfirmed", order, count));
    }
    Ok(space.owned_dense(f))
}

/// An end of an integral or a sum.
fn limit(call: &Call, value: &Value, index: usize) -> Result<Value> {
    if value.space().is_some() || value.is_exact_number() {
        return Ok(value.plain().clone());
    }
    Err(call.blame(index, error!(Argument, "limit-not-algebraic", kind = value.kind())))
}

fn integrate(call: &mut Call) -> Result<Value> {
    let (count, context) = (call.arguments.len(), call.context);
    let f =
        call.read(0, message!("a-polynomial"), |f| (f.space().is_some() || f.as_number().is_some()).then_some(f))?;
    if count == 3 && call.arguments[1].has_variable() {
        return Err(call.usage(message!("integral-limits-unclear")));
    }
    let own = call.space(std::slice::from_ref(f))?;
    let name = main_variable(call, if count == 3 { MANY } else { 1 }, &own)?;
    let (space, [above, below]) = (with_variable(&own, &name)?, f.mapped_into(&own.domain, context)?.fraction_parts());
    if below.space().is_some_and(|space| space.index(&name).is_some()) {
        return Err(call.blame(0, error!(Argument, "integrate-needs-polynomial", variable = name)));
    }
    let (terms, variable) = (space.embed(&above, context)?, space.index(&name).unwrap_or(0));
    let mut found = textbook::antiderivative(&space, &terms, variable, context, &mut call.trace)?;
    if below.has_variable() {
        found = found.divide(&below, context)?;
    }
    step!(call.trace, "F = {}", &found; "up-to-a-constant");
    if count > 2 {
        let at =
            |index: usize| found.substitute(&[(name.clone(), limit(call, &call.arguments[index], index)?)], context);
        let (low, high) = (at(count - 2)?, at(count - 1)?);
        found = high.subtract(&low, context)?;
        let [a, b] = [count - 2, count - 1].map(|index| &call.arguments[index]);
        step!(call.trace, "F({}) - F({}) = {} - {} = {}", b, a, ask(high), ask(low), ask(&found));
    }
    call.within_ring(found, message!("hint-work-in-rationals"))
}

/// `sum(f, k, 1, n)` and `sum(f, k: m..n)`. `None` for a sum of the arguments.
pub fn sum_over_index(call: &mut Call) -> Result<Option<Value>> {
    let mut ranges = call.settings.iter().filter(|(name, _)| !["depth", "full"].contains(&name.as_str()));
    let (index, ends) = match (call.arguments, ranges.next(), ranges.next()) {
        ([_], Some((index, ends)), None) => (index.clone(), ends.as_slice()),
        (_, Some(_), _) => return Err(call.usage(message!("sum-takes-one-range"))),
        ([term, index, first, last], ..) => {
            let Some(index) = index.as_variable() else { return Ok(None) };
            let has_index = term.space().is_some_and(|space| space.index(&index).is_some());
            if !has_index || first.as_integer().is_none() {
                // Released scripts add these four.
                if has_index || first.as_integer().is_some() && call.arguments[1].has_variable() {
                    call.host.note(message!("added-four-values", term, index, first, last));
                }
                return Ok(None);
            }
            (index, &call.arguments[2..])
        }
        _ => return Ok(None),
    };
    let (term, context) = (&call.arguments[0], call.context);
    let term = call.read(0, message!("a-polynomial"), |_| {
        (term.space().is_some() || term.as_number().is_some()).then_some(term)
    })?;
    let [first, last] = [limit(call, &ends[0], 2)?, limit(call, &ends[1], 3)?];
    for (end, place) in [(&first, 2), (&last, 3)] {
        let is_free = end.has_variable() && end.space().is_some_and(|space| space.index(&index).is_none());
        if end.as_integer().is_none() && !is_free {
            return Err(call.blame(place, error!(Argument, "bad-limit-of-sum", end, index)));
        }
    }
    let space = with_variable(&call.space(std::slice::from_ref(term))?, &index)?;
    call.check_variables(&space, std::slice::from_ref(&index))?;
    let term = term.mapped_into(&space.domain, context)?;
    let length = first.as_integer().zip(last.as_integer()).map(|(first, last)| Integer::from(&*last - &*first) + 1u8);
    if length.as_ref().is_some_and(|length| *length <= 0) {
        note!(call.trace, "sum-is-empty");
        return Ok(Some(space.scalar(&Scalar::ZERO)));
    }
    let [above, below] = term.fraction_parts();
    let degree =
        |f: &Value| f.as_polynomial().and_then(|f| Some(f.terms().degree(f.space().index(&index)?))).unwrap_or(0);
    let (is_polynomial, degree) = (degree(&below) == 0, degree(&above));
    let characteristic = space.domain.characteristic();
    let has_factorial = characteristic == 0 || (2..=degree + 1).all(|n| !characteristic.is_divisible(&n.into()));
    if let Some(length) = length.filter(|length| !is_polynomial || !has_factorial || *length <= degree) {
        context.check_length(length.to_f64())?;
        let at = |step: u64| {
            context
                .poll()
                .and_then(|()| term.substitute(&[(index.clone(), first.add(&step.into(), context)?)], context))
        };
        let terms = (0..length.to_u64().unwrap_or(0))
            .map(at)
            .collect::<Result<Vec<_>>>()
            .map_err(|error| call.blame(0, error))?;
        let (written, sum) = (series(&terms, " + ", Value::clone), Value::sum(terms, context)?);
        step!(call.trace, "{} = {}", written, ask(&sum); "reason-add");
        return Ok(Some(sum));
    }
    if !is_polynomial {
        return Err(call.blame(0, error!(Argument, "closed-sum-needs-polynomial", index)));
    }
    if !has_factorial {
        return Err(call.blame(0, error!(Undefined, "closed-sum-in-characteristic", size = degree + 1)));
    }
    let board = Board::parametric(&space, index.clone(), context);
    let found = textbook::antidifference(&board, &board.ring.base.split(&term, &index)?, &mut call.trace)?;
    let (found, after) = (board.ring.base.join(&found, &index)?, last.add(&1.into(), context)?);
    let at = |end: &Value| found.substitute(&[(index.clone(), end.clone())], context);
    // Where the end is a letter, this only renames, and F(last + 1) would be multiplied out.
    let at_after = at(&last)?.add(&term.substitute(&[(index.clone(), last.clone())], context)?, context)?;
    let sum = at_after.subtract(&at(&first)?, context)?;
    step!(call.trace, "F({}) - F({}) = {}", after, first, ask(&sum); "sum-telescopes");
    call.within_ring(sum, message!("hint-work-in-rationals")).map(Some)
}
