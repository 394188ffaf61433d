//! Norms of polynomials, bounds on their divisors, and stability.

use steps::textbook::polynomials::{bounds, is_stable, norms};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("height(3x^2 - 7x + 1)", "7")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "height", "f", 1..=1, |call| {
            Ok(norms::height(&absolute_values(call)?, &mut call.trace))
        })
    },
    Builtin {
        examples: &[("length(3x^2 - 7x + 1)", "11")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "length", "f", 1..=1, |call| {
            if call.arguments[0].as_list().is_some() {
                return Err(call.expected(0, message!("a-polynomial")).with_hint(message!("hint-len")));
            }
            Ok(norms::length(&absolute_values(call)?, &mut call.trace))
        })
    },
    Builtin {
        settings: &[Setting::DIGITS],
        examples: &[("norm2(x^2 + x + 1)", "1.732050808")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "norm2", "f", 1..=1, |call| {
            Ok(norms::euclidean(&coefficients(call)?, call.digits()?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        settings: &[Setting::DIGITS],
        examples: &[("mahler(x^2 - x - 1)", "1.618033989")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "mahler", "f", 1..=1, |call| {
            Ok(steps::solvers::real::mahler(&numeric(call)?.1, call.digits()?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        settings: &[Setting::DIGITS],
        examples: &[("bombieri((x + 1)^4)", "4.000000000")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "bombieri", "f", 1..=1, |call| {
            Ok(norms::bombieri(&numeric(call)?.1, call.digits()?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        settings: &[Setting::DIGITS],
        methods: &[&bounds::METHODS],
        examples: &[("gcdbound(-6x^3 + 2, 5x^3 + 2, digits: 6)", "8.43274")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "gcdbound", "f, g", 2..=2, |call| {
            let ([f, g], method) =
                (integral(call)?, call.choice().asked.map_or(Ok(None), |_| call.method(&bounds::METHODS))?);
            Ok(method.unwrap_or(bounds::least_bound)([&f, &g], call.digits()?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        settings: &[Setting::DIGITS],
        examples: &[("factorbound(x^4 + 1)", "2.828427125")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Sizes, "factorbound", "f", 1..=1, |call| {
            let [f] = integral(call)?;
            Ok(bounds::factor_bound(&f, call.digits()?, call.context, &mut call.trace)?.into())
        })
    },
    Builtin {
        examples: &[("isstable(x^2 + x + 1)", "true"), ("isstable(x^3 + x^2 + x + 2)", "false")],
        ..Builtin::new(Topic::Sizes, "isstable", "f", 1..=1, |call| {
            let (space, f) = numeric(call)?;
            if f.is_zero() {
                return Err(call.blame(0, error!(Undefined, "roots-of-zero")));
            }
            is_stable(&space, &f, call.context, &mut call.trace).map(Value::from)
        })
    },
];

fn require_numbers(call: &Call, space: &Space) -> Result<()> {
    if space.domain.is_numeric() {
        return Ok(());
    }
    Err(error!(Argument, "needs-complex-coefficients", function = call.builtin.name))
}

fn coefficients(call: &Call) -> Result<Vec<Scalar>> {
    let (space, polynomials) = call.polynomials(call.arguments)?;
    require_numbers(call, &space)?;
    Ok(if polynomials[0].is_zero() { vec![Scalar::ZERO] } else { polynomials[0].coefficients().to_vec() })
}

fn numeric(call: &Call) -> Result<(Space, Dense<Scalar>)> {
    let (space, mut polynomials) = call.univariate(call.arguments)?;
    require_numbers(call, &space)?;
    Ok((space, polynomials.swap_remove(0)))
}

fn absolute_values(call: &Call) -> Result<Vec<Scalar>> {
    let absolute = |number: Scalar| {
        if number.is_rational() || Surd::of(&number).is_real() {
            return Ok(if number.compare(&Scalar::ZERO).is_lt() { number.negated() } else { number });
        }
        let square = classical::sizes::absolute_square(&number);
        let root = square.to_rational().map(|square| Value::square_root(&square, call.context)).transpose()?;
        root.as_ref().and_then(Value::as_number).cloned().ok_or_else(|| error!(Argument, "coefficient-size-inexact"))
    };
    coefficients(call)?.into_iter().map(absolute).collect()
}

/// Nonzero polynomials over Z in one variable.
fn integral<const N: usize>(call: &Call) -> Result<[Integral; N]> {
    let operands = call.in_any_variable(call.arguments)?;
    let wrong = || call.usage(message!("needs-integer-polynomials", function = call.builtin.name));
    let is_integral = |f: &Dense<Scalar>| !f.is_zero() && f.coefficients().iter().all(Scalar::is_integer);
    let polynomials =
        operands.dense()?.filter(|all| operands.space.domain == Domain::Rationals && all.iter().all(is_integral));
    Ok(polynomials.ok_or_else(wrong)?.map(|f| Integers.typed_dense(&f)))
}
