//! The content of a polynomial, and the division of each coefficient that makes it primitive or monic.
//! Source: schoolbook; Knuth, TAOCP 2, §4.6.1.
//! Cost: a gcd or a division for each coefficient.

use crate::prelude::*;

/// The gcd of the numerators over the lcm of the denominators. Over a finite field it is 1.
pub fn of_numbers(domain: &Domain, coefficients: &[Scalar], trace: &mut Trace) -> Scalar {
    let content = domain::numeric_content(domain, coefficients);
    let (Some(fraction), true) = (content.to_rational(), trace.is_on()) else { return content };
    let rationals: Option<Vec<_>> = coefficients.iter().map(Scalar::to_rational).collect();
    match rationals {
        _ if coefficients.is_empty() => note!(trace, "zero-has-no-terms"),
        _ if domain.is_finite() => note!(trace, "content-over-field"),
        None => note!(trace, "content-of-coordinates", content = ask(&*fraction)),
        Some(all) => {
            let numerators = series(&all, ", ", |rational| Value::from(rational.numer()));
            if *fraction.denom() == 1 {
                step!(trace, "c = gcd({}) = {}", numerators, ask(fraction.numer()); "gcd-of-coefficients");
            } else {
                let denominators = series(&all, ", ", |rational| Value::from(rational.denom()));
                step!(trace, "gcd({}) = {}", numerators, ask(fraction.numer()); "of-the-numerators");
                step!(trace, "lcm({}) = {}", denominators, ask(fraction.denom()); "of-the-denominators");
                step!(trace, "c = {}", ask(&*fraction); "content-is-quotient");
            }
        }
    }
    content
}

/// In a main variable, where the coefficients are polynomials in the others.
pub fn in_variable(board: &SparseBoard, f: &Sparse, variable: usize, trace: &mut Trace) -> Result<Sparse> {
    let content = classical::content(&board.ring, f, variable)?;
    if trace.is_on() && !board.collect(f, variable, trace)?.is_empty() {
        step!(trace, "c = {}", board.ask(&content); "gcd-of-coefficients");
    }
    Ok(content)
}

/// Shows the division by the leading coefficient, which is not 0.
pub fn explain_monic(f: &Value, leading: &Value, monic: &Value, context: &Context, trace: &mut Trace) -> Result<()> {
    if leading.as_constant() == Some(&Scalar::ONE) {
        note!(trace, "already-monic");
    } else if leading.as_constant().is_some() && leading.as_number().is_none() {
        let inverse = leading.reciprocal(context)?;
        step!(trace, "{}^-1 = {}", leading, ask(&inverse); "inverse-of-leading");
        step!(trace, "{}·{} = {}", inverse, f, ask(monic); "multiply-each-coefficient");
    } else {
        step!(trace, "lc(f) = {}", ask(leading); "the-leading-coefficient");
        step!(trace, "{}/{} = {}", f, leading, ask(monic); "divide-each-coefficient");
    }
    Ok(())
}
