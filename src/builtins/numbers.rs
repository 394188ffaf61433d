//! Size, rounding and roots of numbers.

use std::cmp::Ordering;

use steps::textbook::integers::representatives;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("abs(-7/2)", "7/2"), ("abs(3 + 4I)", "5")],
        ..Builtin::new(Topic::Integers, "abs", "a", 1..=1, absolute)
    },
    Builtin {
        examples: &[("floor(-7/2)", "-4"), ("floor(100*sqrt(2))", "141")],
        rounds: true,
        ..Builtin::new(Topic::Integers, "floor", "a", 1..=1, |call| round(call, false))
    },
    Builtin {
        examples: &[("ceil(7/2)", "4")],
        rounds: true,
        ..Builtin::new(Topic::Integers, "ceil", "a", 1..=1, |call| round(call, true))
    },
    Builtin {
        examples: &[("min(3, 1/2, 2)", "1/2")],
        ..Builtin::new(Topic::Integers, "min", "a, b, ...", 1..=MANY, |call| extreme(call, Ordering::Less))
    },
    Builtin {
        examples: &[("max([3, sqrt(10)])", "sqrt(10)")],
        ..Builtin::new(Topic::Integers, "max", "a, b, ...", 1..=MANY, |call| extreme(call, Ordering::Greater))
    },
    Builtin {
        examples: &[("sqrt(8)", "2*sqrt(2)"), ("sqrt(-1/4)", "1/2*I"), ("sqrt(3 + 2sqrt(2))", "1 + sqrt(2)")],
        ..Builtin::new(Topic::Integers, "sqrt", "a", 1..=1, |call| root(call, 2))
    },
    Builtin {
        examples: &[("root(16, 4)", "2"), ("root(-54, 3)", "-3*root(2, 3)")],
        ..Builtin::new(Topic::Integers, "root", "a, n", 2..=2, |call| {
            let degree = call.read(1, message!("a-positive-integer"), |n| n.as_integer().filter(|n| **n > 0))?;
            root(call, degree.to_u32().unwrap_or(u32::MAX))
        })
    },
    Builtin {
        settings: &[Setting::DIGITS],
        examples: &[("approx(1/7)", "0.1428571429"), ("approx(sqrt(2), digits: 20)", "1.4142135623730950488")],
        rounds: true,
        is_set_by_hand: false,
        ..Builtin::new(Topic::Integers, "approx", "v", 1..=1, |call| approximate(&call.arguments[0], call))
    },
];

fn absolute(call: &mut Call) -> Result<Value> {
    if let Some(decimal) = call.arguments[0].as_decimal() {
        return Ok(decimal.absolute().into());
    }
    let value = call.read(0, message!("a-number"), |value| Some(value.plain()).filter(|x| x.is_exact_number()))?;
    let Some(number) = value.as_number() else {
        return Ok(value.to_radical(call.context)?.absolute(call.context)?.into());
    };
    let magnitude =
        |real: Scalar| Value::Number(if real.compare(&Scalar::ZERO).is_lt() { real.negated() } else { real });
    let Scalar::Surd(surd) = number else { return Ok(magnitude(number.clone())) };
    let (real, imaginary) = surd.parts();
    let (real, imaginary) = (Scalar::from(real), Scalar::from(imaginary));
    if real.is_zero() || imaginary.is_zero() {
        return Ok(magnitude(real.plus(&imaginary)));
    }
    Value::Number(real.times(&real).plus(&imaginary.times(&imaginary))).root(2, call.context)
}

fn round(call: &mut Call, is_up: bool) -> Result<Value> {
    let rounded = rounded(call, if is_up { Rational::ceil } else { Rational::floor })?;
    if let Some(integer) = rounded.as_integer().filter(|_| call.trace.is_on()) {
        representatives::explain_rounding(&call.arguments[0], &integer, is_up, &mut call.trace);
    }
    Ok(rounded)
}

fn rounded(call: &Call, direction: fn(Rational) -> Rational) -> Result<Value> {
    let settled = |low: Rational, high: Rational| Some(direction(low)).filter(|rounded| *rounded == direction(high));
    if let Some(decimal) = call.arguments[0].as_decimal().filter(|decimal| decimal.imaginary.is_zero()) {
        let rounded = settled(decimal.real.low.clone(), decimal.real.high.clone());
        let unsure = || error!(Undefined, "too-coarse-to-round");
        return rounded.map(Value::from).ok_or_else(unsure);
    }
    let real = call.read(0, message!("a-real-number"), |value| value.is_exact_real().then_some(value))?;
    let mut precision = 32;
    loop {
        call.context.poll()?;
        let [bounds, _] = real.enclosure(precision, call.context)?;
        if let Some(rounded) = settled(bounds.low, bounds.high) {
            return Ok(rounded.into());
        }
        precision *= 2;
    }
}

fn extreme(call: &mut Call, side: Ordering) -> Result<Value> {
    let values = call.spread();
    let first = values.first().ok_or_else(|| error!(Undefined, "extreme-of-empty-list"))?;
    first.compare(first)?;
    let mut best = first;
    for next in &values[1..] {
        let order = next.compare(best)?;
        let relation = match order {
            Ordering::Less => "{} < {}",
            Ordering::Equal => "{} = {}",
            Ordering::Greater => "{} > {}",
        };
        let earlier = best;
        best = if order == side { next } else { best };
        step!(call.trace, relation, next, earlier; "extreme-so-far", is_least = side.is_lt(), best = ask(best));
    }
    if values.len() == 1 {
        note!(call.trace, "only-one-value");
    }
    Ok(best.clone())
}

fn root(call: &mut Call, degree: u32) -> Result<Value> {
    call.arguments[0].root(degree, call.context).map_err(|error| call.blame(0, error))
}

fn approximate(value: &Value, call: &Call) -> Result<Value> {
    let digits = call.digits()?;
    let each = |items: &[Value]| items.iter().map(|item| approximate(item, call)).collect::<Result<Vec<_>>>();
    let solution = |solution: &Solution| {
        let assignments =
            solution.assignments.iter().map(|(name, value)| Ok((name.clone(), approximate(value, call)?)));
        Ok(Solution { assignments: assignments.collect::<Result<_>>()?, ..solution.clone() })
    };
    Ok(match value.plain() {
        Value::Number(_) | Value::Radical(_) => Decimal::of_exact(value, digits, call.context)?.into(),
        Value::Decimal(decimal) if digits <= decimal.digits => Decimal { digits, ..(**decimal).clone() }.into(),
        Value::Decimal(decimal) if call.setting("digits").is_none() => (**decimal).clone().into(),
        Value::Decimal(decimal) => {
            return Err(error!(Argument, "too-few-digits", digits = decimal.digits));
        }
        Value::List(items) => Value::list(each(items)?),
        Value::Tuple(items) => Value::tuple(each(items)?),
        Value::Solution(one) => solution(one)?.into(),
        Value::Solutions(all) if all.listed().is_some() => {
            Solutions::Listed(all.listed().into_iter().flatten().map(solution).collect::<Result<_>>()?).into()
        }
        Value::Solutions(all) if all.parts().is_some() => {
            let part = |part: &steps::value::Part| {
                Ok(steps::value::Part { solution: solution(&part.solution)?, ..part.clone() })
            };
            Solutions::Parts(all.parts().into_iter().flatten().map(part).collect::<Result<_>>()?).into()
        }
        Value::Solutions(all) if matches!(**all, Solutions::Spans { .. }) => {
            all.map_ends(&|end| approximate(end, call))?.into()
        }
        Value::Polynomial(f) if !f.space().domain.is_finite() && f.space().domain.extension().is_none() => {
            let ring = f.space().ring(call.context);
            let mut terms: Vec<_> = f.terms().terms().collect();
            terms.order_by_key(|(exponents, _)| {
                std::cmp::Reverse(exponents.iter().map(|&e| Integer::from(e)).sum::<Integer>())
            });
            let powers = terms.into_iter().map(|(exponents, coefficient)| {
                let monomial = f.space().value(ring.polynomial([(exponents, Scalar::ONE)]));
                let exponent = i64::from(monomial.as_constant().is_none());
                Ok((Decimal::of_number(coefficient, digits, call.context)?.into(), monomial, exponent))
            });
            Arranged { value: Value::Nothing, form: Form::Powers(powers.collect::<Result<_>>()?) }.into()
        }
        _ => return Err(call.expected(0, message!("real-or-complex-numbers"))),
    })
}
