//! Derivatives of polynomials and rational functions, by the rules for powers, sums and quotients.
//! Source: schoolbook.
//! Cost: a product for each term; three products of polynomials and a gcd for a quotient.

use crate::prelude::*;

/// One derivative of a number, a polynomial or a rational function.
pub fn derivative(f: &Value, name: &Symbol, context: &Context, trace: &mut Trace) -> Result<Value> {
    let Value::Fraction(fraction) = f.plain() else { return term_by_term(f, name, context, trace) };
    let [u, v] = fraction.parts();
    note!(trace, "quotient-rule", u, v);
    let du = trace.nested(|trace| term_by_term(u, name, context, trace))?;
    step!(trace, "u′ = {}", ask(&du); "derivative-of-numerator");
    let dv = trace.nested(|trace| term_by_term(v, name, context, trace))?;
    step!(trace, "v′ = {}", ask(&dv); "derivative-of-denominator");
    let above = du.multiply(v, context)?.subtract(&u.multiply(&dv, context)?, context)?;
    step!(trace, "u′·v - u·v′ = {}·{} - {}·{}", &du, v, u, &dv; "reason-substitute");
    step!(trace, "= {}", ask(&above); "reason-expand");
    let result = above.divide(&v.multiply(v, context)?, context)?;
    step!(trace, "{}/{}^2 = {}", above, v, ask(&result); "over-square-in-lowest-terms");
    Ok(result)
}

fn term_by_term(f: &Value, name: &Symbol, context: &Context, trace: &mut Trace) -> Result<Value> {
    let Some((space, index)) = f.space().and_then(|space| Some((space, space.index(name)?))) else {
        step!(trace, "({})′ = {}", f, ask(0); "derivative-of-constant");
        return Ok(f.space().map_or(0.into(), |space| space.scalar(&Scalar::ZERO)));
    };
    if space.variables.len() > 1 {
        note!(trace, "others-are-constants", variable = name);
    }
    let (ring, mut parts) = (space.ring(context), Vec::new());
    for term in f.terms().as_slice() {
        context.poll()?;
        let Some((exponent, factor)) = ring.collect(&*space.embed(term, context)?, index).pop() else { continue };
        let Some(lower) = exponent.checked_sub(1) else {
            step!(trace, "({})′ = {}", term, ask(0); "derivative-of-constant");
            continue;
        };
        let power = ring.monomial(space.domain.integer(&exponent.into()), &[(index, lower)]);
        let part = space.value(ring.product(&factor, &power)?);
        if lower == 0 {
            step!(trace, "({})′ = {}", term, ask(&part); formula!("(c·{})′ = c", name));
        } else if ring.is_one(&factor) {
            step!(trace, "({})′ = {}", term, ask(&part); "derivative-of-power", variable = name);
        } else {
            let lowered = space.value(ring.monomial(Scalar::ONE, &[(index, lower)]));
            step!(trace, "({})′ = {}·{}·{} = {}", term, space.value(factor), exponent, lowered, ask(&part);
                "derivative-of-power", variable = name);
        }
        parts.push(part);
    }
    let sum = Value::sum(parts, context)?;
    if f.coefficients().is_some_and(|coefficients| coefficients.len() > 1) {
        step!(trace, "({})′ = {}", f, ask(&sum); "derivative-of-sum");
    }
    Ok(sum)
}
