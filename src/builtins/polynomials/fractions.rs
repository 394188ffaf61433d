//! The parts of a rational function.

use steps::textbook::polynomials::fractions::{INVERSES, METHODS};
use steps::value::Factorization;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("num(6/4)", "3"), ("num((x^2 - 1)/(2x + 2))", "x - 1")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Polynomials, "num", "r", 1..=1, |call| part(call, 0))
    },
    Builtin {
        examples: &[("den(6/4)", "2"), ("den(1/x + 1/y)", "x*y")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Polynomials, "den", "r", 1..=1, |call| part(call, 1))
    },
    Builtin {
        methods: &[&METHODS],
        examples: &[
            ("apart(x^2/(x^2 - 1))", "1 + 1/(2*(x - 1)) - 1/(2*(x + 1))"),
            ("apart(1/(x^3 + x))", "1/x - x/(x^2 + 1)"),
        ],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "apart", "r, variable", 1..=2, apart)
    },
];

fn part(call: &mut Call, index: usize) -> Result<Value> {
    let parts = parts(call)?;
    note!(call.trace, "parts-in-lowest-terms", numerator = ask(&parts[0]), denominator = ask(&parts[1]));
    Ok(parts[index].clone())
}

/// A vector, matrix or solution of rationals, over their least common denominator.
fn common_parts(call: &Call) -> Result<[Value; 2]> {
    let list = Value::list(call.items(0)?.iter());
    let rational = |entry: &Value| entry.as_number().filter(|number| number.is_rational()).cloned();
    let entries = call.read(0, message!("rational-entries"), |_| {
        list.rows().into_iter().flatten().map(rational).collect::<Option<Vec<_>>>()
    })?;
    let denominator = Value::from(domain::clear_denominators(&entries).1);
    Ok([list.multiply(&denominator, call.context)?, denominator])
}

/// Rational coefficients give up their denominators, as they do in a rational function.
fn parts(call: &Call) -> Result<[Value; 2]> {
    if call.arguments[0].is_array() || matches!(call.arguments[0], Value::Solution(_)) {
        return common_parts(call);
    }
    let space = call.space(call.arguments)?;
    let value = call.arguments[0].plain();
    if let Value::Fraction(_) = value {
        return Ok(value.fraction_parts());
    }
    let domain = value.space().map_or(&Domain::Rationals, |_| &space.domain);
    let content = domain::numeric_content(domain, value.coefficients().unwrap_or_default());
    let denominator = if let Scalar::Fraction(fraction) = content { fraction.denom().into() } else { Value::from(1) };
    Ok([value.multiply(&denominator, call.context)?, denominator])
}

fn apart(call: &mut Call) -> Result<Value> {
    let (operands, context) = (call.operands(1)?, call.context);
    let Value::Fraction(fraction) = call.arguments[0].plain() else {
        note!(call.trace, "nothing-to-decompose");
        return Ok(call.arguments[0].plain().clone());
    };
    let [numerator, denominator] = fraction.parts();
    let mut space = Space::common(&operands.space.domain, [denominator])?;
    if call.is_real_or_complex() && space.variables.len() == 1 {
        let f = space.ring(context).dense(&*space.embed(denominator, context)?, 0)?;
        space.domain = steps::solvers::real::splitting_field(&call.job(), &space.domain, &f)?;
    }
    let factored = mpoly::factor::factor(&space.ring(context), &*space.embed(denominator, context)?)?;
    let factors = factored.factors.into_iter().map(|(factor, exponent)| (space.value(factor), exponent as i64));
    let factorization = Factorization::new(denominator.clone(), space.scalar(&factored.unit), factors.collect());
    let board = Board::parametric(&operands.space.over(space.domain), operands.variable().clone(), context);
    let method = call.method(&board.fraction_methods(&factorization)?)?.unwrap_or(INVERSES.run);
    let terms = board.partial_fractions(&board.read(numerator)?, &factorization, method, &mut call.trace)?;
    Ok(Arranged { value: call.arguments[0].plain().clone(), form: Form::Powers(terms) }.into())
}
