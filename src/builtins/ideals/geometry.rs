//! The equations of a parametrisation, of some points and of the singular points, and symmetric polynomials.

use steps::textbook::varieties as textbook;

use crate::builtins::arguments::{self, ORDER, VARS};
use crate::builtins::prelude::*;

const COORDINATES: Setting = Setting::value("vars", key!("option-coordinates"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        aliases: &["implicitise"],
        settings: &[ORDER, COORDINATES],
        examples: &[
            ("implicitize([t^2, t^3])", "[x^3 - y^2]"),
            ("implicitize(x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2))", "[x^2 + y^2 - 1]"),
            ("implicitize([x = a*t^2, y = 2a*t], [t])", "[y^2 - 4*x*a]"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "implicitize", "coordinates, parameters", 1..=MANY, implicitize)
    },
    Builtin {
        settings: &[ORDER, COORDINATES],
        examples: &[("vanishingideal([(0, 0), (1, 3)])", "[y^2 - 3*y, x - 1/3*y]")],
        gives: Gives::NewPolynomials,
        ..Builtin::new(Topic::Ideals, "vanishingideal", "points", 1..=1, vanishing_ideal)
    },
    Builtin {
        settings: &[Setting::value("vars", key!("option-jacobian-vars"))],
        examples: &[
            ("det(jacobian([x^2 - y^2, 2x*y]))", "4*x^2 + 4*y^2"),
            ("jacobian([a*x*y], [x, y])", "[[a*y, a*x]]"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "jacobian", "F, variables", 1..=2, jacobian)
    },
    Builtin {
        settings: &[ORDER, VARS],
        examples: &[("singularlocus([y^2 - x^3 - x^2])", "[x, y]"), ("singularlocus([x^2 + y^2 - 1])", "[1]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "singularlocus", "F", 1..=MANY, singular_locus)
    },
    Builtin {
        aliases: &["symmetrise"],
        settings: &[Setting::value("vars", key!("option-symmetric-vars"))],
        examples: &[
            ("symmetrize(x^2 + y^2 + z^2)", "e1^2 - 2*e2"),
            ("symmetrize((t - x)*(t - y), vars: [x, y])", "-e1*t + t^2 + e2"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Polynomials, "symmetrize", "f, variables", 1..=2, symmetrize)
    },
];

/// A basis as an ideal, if the argument is one.
pub fn like(argument: &Value, basis: Value) -> Value {
    match (argument, basis.plain()) {
        (Value::Ideal(_), Value::List(generators)) => Value::Ideal(generators.clone()),
        _ => basis,
    }
}

/// Those of `vars:`, or else x, y and z, or x1, x2, … for more.
fn coordinate_names(call: &Call, count: usize) -> Result<Vec<Symbol>> {
    let usual = |index: usize| {
        if count <= 3 { Symbol::new(["x", "y", "z"][index]) } else { Symbol::new(&format!("x{}", index + 1)) }
    };
    let names = call.listed_variables()?.unwrap_or_else(|| (0..count).map(usual).collect());
    if names.len() == count { Ok(names) } else { Err(error!(Argument, "coordinates-miscount", count)) }
}

/// The second argument or `vars:`, and else all that occur.
fn chosen_variables(call: &Call, space: &Space) -> Result<Vec<Symbol>> {
    let given =
        call.optional(1, |call, index| call.read(index, message!("a-list-of-variables"), arguments::variables))?;
    let names = match (given, call.listed_variables()?) {
        (Some(_), Some(_)) => return Err(call.blame(1, error!(Argument, "variables-given-twice"))),
        (given, listed) => given.or(listed).unwrap_or_else(|| space.variables.to_vec()),
    };
    call.check_variables(space, &names).map(|()| names)
}

/// The space with these variables first.
fn starting_with(space: &Space, first: &[Symbol]) -> Space {
    let others = space.variables.iter().filter(|name| !first.contains(name));
    Space::new(space.domain.clone(), Vec::from_iter(first.iter().chain(others).cloned()))
}

fn implicitize(call: &mut Call) -> Result<Value> {
    let is_equation = |value: &Value| matches!(value, Value::Equation(_));
    let (items, parameters) = match call.arguments {
        [list] => (list.as_slice(), None),
        [list, _] if list.as_list().is_some() => (list.as_slice(), Some(1)),
        [before @ .., last] if before.iter().all(is_equation) && !is_equation(last) => (before, Some(before.len())),
        all => (all, None),
    };
    let parameters = parameters.map(|index| call.read(index, message!("a-list-of-variables"), arguments::variables));
    let (mut names, mut formulas) = (Vec::new(), Vec::new());
    for item in items {
        match item {
            Value::Equation(sides) if sides.modulus.is_none() && sides.left.has_variable() => {
                names.extend(sides.left.as_variable());
                formulas.push(sides.right.clone());
            }
            _ => formulas.push(item.clone()),
        }
    }
    if formulas.is_empty() || items.iter().any(is_equation) && names.len() < formulas.len() {
        return Err(call.blame(0, error!(Argument, "parametrisation-form")));
    }
    let names = if names.is_empty() { coordinate_names(call, formulas.len())? } else { names };
    let own = call.space(&formulas)?;
    call.require_field(&own)?;
    let parameters = parameters.transpose()?.unwrap_or_else(|| own.variables.to_vec());
    if let Some(name) = names.iter().find(|name| own.index(name).is_some() || parameters.contains(name)) {
        return Err(call.blame(0, error!(Argument, "coordinate-in-formula", name)));
    }
    let ranked = call.listed_variables()?.unwrap_or_else(|| names.clone());
    if ranked.len() != names.len() || names.iter().any(|name| !ranked.contains(name)) {
        return Err(error!(Argument, "coordinates-miscount", count = names.len()));
    }
    let first = [&parameters[..], &ranked].concat();
    call.check_variables(&own, &first)?;
    let large = starting_with(&own, &first);
    let board = Board::sparse(Space::new(own.domain, &large.variables[parameters.len()..]), call.order(), call.context);
    let coordinates = Vec::from_iter(names.into_iter().zip(formulas).map(|(name, formula)| [name.into(), formula]));
    Ok(board.list(textbook::implicitize(&board, &large, &coordinates, &mut call.trace)?))
}

fn vanishing_ideal(call: &mut Call) -> Result<Value> {
    let (mut named, mut points) = (None, Vec::<Vec<Value>>::new());
    let listed = call.read(0, message!("points-with-coordinates"), |list| {
        list.items().filter(|_| !matches!(list, Value::Text(_)))
    })?;
    for point in listed.iter() {
        points.push(match point {
            Value::Solution(solution) if solution.modulus.is_none() => {
                named = Some(Vec::from_iter(solution.assignments.iter().map(|(name, _)| name.clone())));
                solution.assignments.iter().map(|(_, value)| value.clone()).collect()
            }
            _ => point.as_slice().to_vec(),
        });
    }
    if let Some(other) = points.iter().find(|point| point.len() != points[0].len()) {
        return Err(
            call.blame(0, error!(Argument, "points-differ-in-length", first = points[0].len(), second = other.len()))
        );
    }
    if matches!(call.arguments[0], Value::Tuple(_)) && points.len() > 1 && points[0].len() == 1 {
        return Err(
            call.blame(0, error!(Argument, "point-or-points", given = call.arguments[0], list = Value::list(&*listed)))
        );
    }
    if let Some(value) = points.iter().flatten().find(|value| value.as_constant().is_none()) {
        return Err(call.blame(0, error!(Argument, "coordinate-not-constant", kind = value.kind())));
    }
    let (domain, scalars) = call.scalars(&points.concat())?;
    let length = points.first().map_or(call.listed_variables()?.map_or(0, |names| names.len()), Vec::len);
    let names = named.filter(|_| call.setting("vars").is_none()).map_or_else(|| coordinate_names(call, length), Ok)?;
    let space = Space::new(domain, names);
    call.check_variables(&space, &space.variables)?;
    call.require_field(&space)?;
    let points = Vec::from_iter((0..points.len()).map(|index| scalars[index * length..][..length].to_vec()));
    let board = Board::sparse(space, call.order(), call.context);
    Ok(board.list(textbook::vanishing_ideal(&board, &points, &mut call.trace)?))
}

fn jacobian(call: &mut Call) -> Result<Value> {
    let given = &call.arguments[0];
    let is_rational = given.as_slice().iter().all(|f| f.space().is_some() || f.as_number().is_some());
    let functions = if is_rational { given.as_slice().to_vec() } else { call.generators(0)? };
    let own = call.space(&functions)?;
    let names = chosen_variables(call, &own)?;
    if names.is_empty() || functions.is_empty() {
        return Err(call.usage(message!("jacobian-is-empty")));
    }
    let functions = functions.iter().map(|f| f.mapped_into(&own.domain, call.context)).collect::<Result<Vec<_>>>()?;
    let rows = textbook::jacobian(&starting_with(&own, &names), &functions, &names, call.context, &mut call.trace)?;
    Ok(Value::list(rows.into_iter().map(Value::list)))
}

fn singular_locus(call: &mut Call) -> Result<Value> {
    let (board, [mut generators]) = call.ideals([call.all_generators()?])?;
    generators.retain(|f| !f.is_zero());
    let parts = textbook::parts_by_dimension(&board.ring, &generators)?;
    let locus = textbook::singular_locus(&board, &generators, &parts, &mut call.trace)?;
    let dimension = ideal::dimension(&board.ring, &locus, board.order)?;
    if parts.iter().map(|(dimension, _)| *dimension).max().is_some_and(|highest| dimension == Some(highest)) {
        call.host.note(message!("multiple-component-is-singular"));
    }
    Ok(like(&call.arguments[0], board.list(locus)))
}

fn symmetrize(call: &mut Call) -> Result<Value> {
    let f =
        call.read(0, message!("a-polynomial"), |f| (f.space().is_some() || f.as_number().is_some()).then_some(f))?;
    let own = call.space(std::slice::from_ref(f))?;
    let variables = chosen_variables(call, &own)?;
    let board = Board::sparse(starting_with(&own, &variables), MonomialOrder::Lex, call.context);
    let names = Vec::from_iter((1..=variables.len()).map(|index| Symbol::new(&format!("e{index}"))));
    if let Some(name) = names.iter().find(|name| !board.space.is_free(name)) {
        return Err(call.blame(0, error!(Argument, "elementary-name-taken", name)));
    }
    let [above, below] = f.mapped_into(&own.domain, call.context)?.fraction_parts();
    let context = call.context;
    let mut part = |f: &Value| textbook::symmetrize(&board, &*board.space.embed(f, context)?, &names, &mut call.trace);
    let found = if below.has_variable() {
        part(&above).and_then(|above| above.divide(&part(&below)?, context))
    } else {
        part(&above)
    };
    found.map_err(|error| call.blame(0, error))
}
