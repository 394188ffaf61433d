//! The conjugate of a complex number or of a quadratic irrational.

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    examples: &[
        ("conjugate(3 + 4I)", "3 - 4*I"),
        ("conjugate(1 + sqrt(2))", "1 - sqrt(2)"),
        ("conjugate(1 + sqrt(2)) in C", "1 + sqrt(2)"),
    ],
    ..Builtin::new(Topic::FiniteRings, "conjugate", "a", 1..=1, conjugate)
}];

/// The radicands of the roots in a value, and whether it has a decimal.
fn radicands(call: &Call) -> Result<(Vec<Integer>, bool)> {
    let (mut radicands, mut has_decimal) = (Vec::new(), false);
    let is_foreign = call.arguments[0].any(&mut |part| {
        for number in part.coefficients().unwrap_or_default() {
            if let Scalar::Surd(surd) = number {
                radicands.extend(surd.terms().iter().map(|(radicand, _)| radicand.clone()).filter(|root| *root != 1));
            }
        }
        has_decimal |= matches!(part, Value::Decimal(_));
        match part.plain() {
            Value::Radical(_) => !(part.is_exact_real() && call.is_real_or_complex()),
            Value::Decimal(_) => false,
            _ => part.coefficients().is_none() && part.as_list().is_none(),
        }
    });
    if is_foreign {
        return Err(call.expected(0, message!("a-number-with-square-roots")));
    }
    radicands.order();
    radicands.dedup();
    Ok((radicands, has_decimal))
}

fn conjugate(call: &mut Call) -> Result<Value> {
    let (value, context) = (call.arguments[0].plain(), call.context);
    if let Some(space) = value.space().filter(|space| !space.domain.is_numeric()) {
        return in_extension(call, &space.domain);
    }
    let (radicands, has_decimal) = radicands(call)?;
    let is_complex = call.is_real_or_complex() || has_decimal || radicands.first().is_none_or(|least| *least < 0);
    if !is_complex && radicands.len() > 1 {
        return Err(call.blame(0, error!(Argument, "several-conjugates")));
    }
    call.domain();
    let flips = |radicand: &Integer| if is_complex { *radicand < 0 } else { *radicand != 1 };
    let of_number = |number: &Scalar| match number {
        Scalar::Surd(surd) => {
            let term =
                |(root, y): &(Integer, Rational)| (root.clone(), if flips(root) { -y.clone() } else { y.clone() });
            Surd::new(surd.terms().iter().map(term).collect()).into()
        }
        other => other.clone(),
    };
    let of_leaf = |leaf: &Value| match leaf {
        Value::Number(number) => Ok(Value::Number(of_number(number))),
        Value::Polynomial(f) if f.space().domain.is_numeric() => {
            Ok(f.space().value(f.space().ring(context).map(f.terms(), of_number)))
        }
        Value::Decimal(decimal) => Ok(Decimal { imaginary: decimal.imaginary.negate(), ..(**decimal).clone() }.into()),
        Value::Radical(_) => Ok(leaf.clone()),
        _ => Err(call.expected(0, message!("a-number-with-square-roots"))),
    };
    let conjugate = value.map_leaves(&of_leaf, context)?;
    let root = Surd::new(vec![(if is_complex { (-1).into() } else { radicands[0].clone() }, 1.into())]);
    step!(call.trace, "{} → {}", value, ask(&conjugate); "change-sign-of-root", root = Value::Number(root.into()));
    Ok(conjugate)
}

/// In K\[a\]/(m) for a quadratic m, the two roots of m change places.
fn in_extension(call: &mut Call, domain: &Domain) -> Result<Value> {
    let is_quadratic = domain.extension().is_some_and(|extension| extension.ring.modulus().degree() == 2);
    let element = call.arguments[0].as_constant().filter(|_| is_quadratic);
    let element = element.ok_or_else(|| call.expected(0, message!("a-number-with-square-roots")))?;
    let trace = Value::element(domain.subring().unwrap_or(domain), field::trace(domain, element)?);
    let conjugate = trace.subtract(&call.arguments[0], call.context)?;
    step!(call.trace, "{} - {} = {}", trace, &call.arguments[0], ask(&conjugate); "trace-less-element");
    Ok(conjugate)
}
