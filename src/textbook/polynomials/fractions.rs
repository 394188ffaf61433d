//! Partial fractions.

use crate::algebra::domain::Scalar;
use crate::algebra::ring::Ring;
use crate::algebra::upoly::Dense;
use crate::algebra::{classical, factor};
use crate::context::Context;
use crate::error::Result;
use crate::trace::{Trace, ask, heading, note, step};
use crate::value::{Factorization, Space, Value};

/// `f/g` in lowest terms over a field, as terms (coefficient, base, exponent): its polynomial part, and
/// then the fractions over the rising powers of each irreducible factor of `g`.
pub fn partial_fractions(
    space: &Space,
    [f, g]: [&Dense<Scalar>; 2],
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<(Value, Value, i64)>> {
    let ring = space.dense_ring();
    let (whole, rest) = ring.divide(f.clone(), g, context)?;
    let mut terms = Vec::new();
    if !whole.is_zero() {
        step!(trace, "{} = {}·{} + {}", space.dense(f), ask(space.dense(&whole)), space.dense(g), ask(space.dense(&rest));
            "the quotient is the polynomial part");
        terms.push((space.dense(&whole), 1.into(), 0));
    }
    let factors = factor::factor(&space.domain, g, context)?;
    let powers = factors.factors.iter().map(|(base, exponent)| (space.dense(base), *exponent as i64));
    let factorization = Factorization::new(space.dense(g), space.scalar(&factors.unit), powers.collect());
    step!(trace, "{} = {}", space.dense(g), ask(factorization.clone()); "factor the denominator");
    note!(
        trace,
        "Where the denominator is $p^e·h$, the part over $p^e$ has the numerator $A ≡ {}·h^-1 (mod p^e)$.",
        space.dense(&rest)
    );
    for (shown, exponent) in &factorization.factors {
        let base = space.ring(context).dense(&*space.embed(shown, context)?, 0)?;
        heading!(trace, "$p = {}$, $e = {}$", shown, *exponent);
        let power = ring.big_power(&base, &(*exponent).into(), context)?;
        let cofactor = ring.divide(g.clone(), &power, context)?.0;
        let reduce = |h: Dense<Scalar>| ring.divide(h, &power, context).map(|(_, remainder)| remainder);
        let inverse = classical::bezout(&space.domain, &reduce(cofactor.clone())?, &power, context)?.u;
        step!(trace, "h^-1 ≡ {}", ask(space.dense(&inverse)); "the inverse of ${}$", space.dense(&cofactor));
        let mut numerator = reduce(ring.multiply(&reduce(rest.clone())?, &inverse))?;
        step!(trace, "A = {}", ask(space.dense(&numerator)); "multiply and reduce");
        let mut parts = Vec::new();
        for level in (1..=*exponent).rev() {
            let (quotient, digit) = ring.divide(numerator.clone(), &base, context)?;
            if *exponent > 1 {
                step!(trace, "{} = {}·p + {}", space.dense(&numerator), space.dense(&quotient), ask(space.dense(&digit));
                    "the remainder goes over $p^{}$", level);
            }
            parts.extend((!digit.is_zero()).then(|| (space.owned_dense(digit), shown.clone(), -level)));
            numerator = quotient;
        }
        terms.extend(parts.into_iter().rev());
    }
    Ok(terms)
}
