//! Normal forms, derivatives and cyclotomic polynomials.

use steps::solvers::Operands;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("monic(2x^2 + 3)", "x^2 + 3/2"), ("monic(2x^2 + 3) mod 5", "x^2 + 4 (mod 5)")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "monic", "f, variable", 1..=2, monic)
    },
    Builtin {
        examples: &[("content(6x^2 - 9)", "3"), ("content(x/2 + 1/3)", "1/6"), ("content(2x^2y + 4y^2, x)", "2*y")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "content", "f, variable", 1..=2, |call| {
            content(call).map(|(operands, content)| operands.space.value(content))
        })
    },
    Builtin {
        examples: &[("primitive(6x^2 - 9)", "2*x^2 - 3"), ("primitive(2x^2y + 4y^2, x)", "x^2 + 2*y")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "primitive", "f, variable", 1..=2, primitive)
    },
    Builtin {
        examples: &[("diff(x^3 + x)", "3*x^2 + 1"), ("diff(x^3y^2, x, 2, y)", "12*x*y"), ("diff(1/x)", "-1/x^2")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "diff", "f, variable, ...", 1..=MANY, differentiate)
    },
    Builtin {
        examples: &[("cyclotomic(12)", "x^4 - x^2 + 1"), ("cyclotomic(3, t)", "t^2 + t + 1")],
        ..Builtin::new(Topic::Polynomials, "cyclotomic", "n, variable", 1..=2, cyclotomic)
    },
];

fn monic(call: &mut Call) -> Result<Value> {
    let monic = if call.arguments.len() > 1 {
        let (board, [f]) = call.on_board()?;
        board.value(&board.ring.monic(&f, call.context)?)?
    } else {
        let space = call.space(call.arguments)?;
        let f = space.embed(&call.arguments[0], call.context)?;
        let Some(leading) = f.coefficients().get(super::parts::leading_term(call, &space, &f)) else {
            return Ok(space.value(f.into_owned()));
        };
        // This words the error for a zero divisor.
        space.functions(call.context).reciprocal(&Entry::Constant(leading.clone()), call.context)?;
        space.value(space.ring(call.context).scale(&f, &space.domain.reciprocal(leading, call.context)?))
    };
    call.within_ring(monic, message!("hint-primitive"))
}

fn content<'a>(call: &Call<'a>) -> Result<(Operands<'a>, Sparse)> {
    let is_numeric = call.arguments.len() == 1;
    let operands = call.operands_or_any(1)?;
    let (ring, f) = (operands.space.ring(call.context), operands.sparse(0)?);
    if ring.base.is_finite() && !field::is_field(&ring.base, call.context)? {
        return Err(error!(Undefined, "zero-divisors-no-gcd"));
    }
    let content = if is_numeric || ring.variables == 1 {
        ring.constant(domain::numeric_content(&ring.base, f.coefficients()))
    } else {
        classical::content(&ring, &f, operands.main)?
    };
    Ok((operands, content))
}

fn primitive(call: &mut Call) -> Result<Value> {
    let (operands, content) = content(call)?;
    let (space, f) = (&operands.space, operands.sparse(0)?);
    let ring = space.ring(call.context);
    Ok(space.value(match content.coefficients() {
        [number] if content.is_constant() && !ring.base.is_finite() => {
            ring.map(&f, |coefficient| scaled(coefficient, &number.reciprocal().unwrap_or(Scalar::ONE)))
        }
        _ => ring.exact_quotient(&f, &content)?.unwrap_or_else(|| ring.zero()),
    }))
}

/// Scales each coordinate, so that the factor need not lie in the ring.
fn scaled(scalar: &Scalar, factor: &Scalar) -> Scalar {
    let Scalar::Vector(vector) = scalar else { return scalar.times(factor) };
    Scalar::from_vector(Space::new(Domain::Rationals, []).dense_ring().map(vector, |part| scaled(part, factor)))
}

fn differentiate(call: &mut Call) -> Result<Value> {
    let space = call.space(&call.arguments[..1])?;
    let mut orders: Vec<(Symbol, u64)> = Vec::new();
    if call.arguments.get(1).is_none_or(|second| second.as_number().is_some()) {
        orders.push((call.in_one_variable(&call.arguments[..1])?.variable().clone(), 1));
    }
    for index in 1..call.arguments.len() {
        let follows_variable = index == 1 || call.arguments[index - 1].as_number().is_none();
        match orders.last_mut().filter(|_| follows_variable && call.arguments[index].as_number().is_some()) {
            Some((_, order)) => *order = call.count(index)?,
            None => orders.push((call.variable(index)?, 1)),
        }
    }
    let mut value = call.arguments[0].plain().mapped_into(&space.domain, call.context)?;
    for (name, order) in orders {
        if space.domain.generator(&name).is_some() {
            return Err(error!(Argument, "constant-as-variable", name));
        }
        let degree = value.as_polynomial().and_then(|f| Some(f.terms().degree(f.space().index(&name)?)));
        if degree.is_some_and(|degree| degree < order) {
            return Ok(space.scalar(&Scalar::ZERO));
        }
        if !space.domain.is_finite() && value.space().is_some_and(|space| space.index(&name).is_some()) {
            // Each step multiplies by about the order, so all of them together take order² bit operations.
            call.context.check_bits(order as f64 * order as f64 / 64.0)?;
        }
        for _ in 0..order {
            call.context.poll()?;
            if value.is_zero() {
                break;
            }
            value = derivative(&value, &name, call)?;
        }
    }
    Ok(value)
}

fn derivative(value: &Value, name: &Symbol, call: &Call) -> Result<Value> {
    let context = call.context;
    if let Value::Fraction(fraction) = value {
        // (f/g)′ = (f′ − (f/g)·g′)/g keeps each gcd small.
        let [f, g] = fraction.parts();
        let correction = value.multiply(&derivative(g, name, call)?, context)?;
        return derivative(f, name, call)?.subtract(&correction, context)?.divide(g, context);
    }
    let Some(f) = value.as_polynomial() else { return Ok(0.into()) };
    let (space, ring) = (f.space(), f.space().ring(context));
    Ok(space.value(space.index(name).map_or_else(|| ring.zero(), |variable| ring.derivative(f.terms(), variable))))
}

fn cyclotomic(call: &mut Call) -> Result<Value> {
    let name = call.new_variable(1, call.domain())?;
    let f = classical::cyclotomic(&call.positive(0)?, call.context)?;
    Space::new(Domain::Rationals, [name]).value(f).mapped_into(&call.space(&call.arguments[1..])?.domain, call.context)
}
