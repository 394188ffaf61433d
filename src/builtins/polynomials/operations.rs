//! Normal forms, derivatives and cyclotomic polynomials.

use steps::solvers::Operands;
use steps::textbook::polynomials::{content as taught, cyclotomic as by_division, derivatives};

use crate::builtins::prelude::*;

/// The board takes this many derivatives in a row.
const MAX_WRITTEN_DERIVATIVES: u64 = 10;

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
    let (monic, leading) = if call.arguments.len() > 1 {
        let (board, [f]) = call.on_board()?;
        (board.value(&board.ring.monic(&f, call.context)?)?, f.leading().map(|leading| board.entry(leading)))
    } else {
        let space = call.space(call.arguments)?;
        let f = space.embed(&call.arguments[0], call.context)?;
        let leading = f.coefficients().get(super::parts::leading_term(call, &space, &f));
        // This words the error for a zero divisor.
        let invert = |c: &Scalar| space.functions(call.context).reciprocal(&Entry::Constant(c.clone()), call.context);
        let inverse = leading.map(invert).transpose()?;
        let monic =
            space.ring(call.context).scale(&f, inverse.as_ref().and_then(Entry::as_constant).unwrap_or(&Scalar::ONE));
        (space.value(monic), leading.map(|leading| space.scalar(leading)))
    };
    match leading.filter(|_| call.trace.is_on()) {
        Some(leading) => taught::explain_monic(&call.arguments[0], &leading, &monic, call.context, &mut call.trace)?,
        None => note!(call.trace, "zero-has-no-terms"),
    }
    call.within_ring(monic, message!("hint-primitive"))
}

fn content<'a>(call: &mut Call<'a>) -> Result<(Operands<'a>, Sparse)> {
    let is_numeric = call.arguments.len() == 1;
    let operands = call.operands_or_any(1)?;
    let (ring, f) = (operands.space.ring(call.context), operands.sparse(0)?);
    if ring.base.is_finite() && !field::is_field(&ring.base, call.context)? {
        return Err(error!(Undefined, "zero-divisors-no-gcd"));
    }
    let content = if is_numeric || ring.variables == 1 {
        ring.constant(taught::of_numbers(&ring.base, f.coefficients(), &mut call.trace))
    } else {
        let board = Board::sparse(operands.space.clone(), MonomialOrder::GradedLex, call.context);
        taught::in_variable(&board, &f, operands.main, &mut call.trace)?
    };
    Ok((operands, content))
}

fn primitive(call: &mut Call) -> Result<Value> {
    let (operands, content) = content(call)?;
    let (space, f) = (&operands.space, operands.sparse(0)?);
    let ring = space.ring(call.context);
    let primitive = space.value(match content.coefficients() {
        [number] if content.is_constant() && !ring.base.is_finite() => {
            ring.map(&f, |coefficient| scaled(coefficient, &number.reciprocal().unwrap_or(Scalar::ONE)))
        }
        _ => ring.exact_quotient(&f, &content)?.unwrap_or_else(|| ring.zero()),
    });
    if !content.is_zero() {
        step!(call.trace, "{}/{} = {}", space.value(f.into_owned()), space.value(content), ask(&primitive); "divide-by-content");
    }
    Ok(primitive)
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
    let total = orders.iter().fold(0, |total: u64, (_, order)| total.saturating_add(*order));
    let is_written = call.trace.is_on() && (1..=MAX_WRITTEN_DERIVATIVES).contains(&total);
    if total == 0 {
        note!(call.trace, "derivative-of-order-zero");
    } else if !is_written {
        beyond_hand(words!("by-repeated-derivatives"), &mut call.trace);
    }
    for (name, order) in orders {
        if space.domain.generator(&name).is_some() {
            return Err(error!(Argument, "constant-as-variable", name));
        }
        if is_written {
            for _ in 0..order {
                if total > 1 {
                    heading!(call.trace, "differentiate-by", f = &value, variable = &name);
                }
                value = derivatives::derivative(&value, &name, call.context, &mut call.trace)?;
            }
            continue;
        }
        let degree = value.as_polynomial().and_then(|f| Some(f.degree(f.space().index(&name)?)));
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
    if let (Some(compact), Some(ring), Some(_)) = (f.as_compact(), space.compact_ring(), space.index(name)) {
        return Ok(space.compact_value(ring.derivative(compact)));
    }
    Ok(space.value(space.index(name).map_or_else(|| ring.zero(), |variable| ring.derivative(f.terms(), variable))))
}

fn cyclotomic(call: &mut Call) -> Result<Value> {
    let name = call.new_variable(1, call.domain())?;
    let (space, n) = (Space::new(Domain::Rationals, [name]), call.positive(0)?);
    let f = match call.trace.is_on() {
        true => by_division::cyclotomic(&space, &n, call.context, &mut call.trace)?,
        false => classical::cyclotomic(&n, call.context)?,
    };
    space.value(f).mapped_into(&call.space(&call.arguments[1..])?.domain, call.context)
}
