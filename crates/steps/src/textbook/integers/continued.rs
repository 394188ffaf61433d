//! Continued fractions, by Euclid's algorithm.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, chapter X.
//! Cost: O(n²) bit operations for n terms.

use crate::prelude::*;
use crate::textbook::integers::euclid;

/// At most `count` partial quotients, by Euclid's algorithm.
pub fn of_rational(number: Rational, count: usize, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    let (mut above, below) = number.into_numer_denom();
    let quotients = euclid::divisions(&Board::integers(context), &mut above, below, count, trace)?;
    note!(trace, "terms-are-quotients");
    Ok(quotients)
}

/// The board takes so many terms, of a sum of so many roots.
const MAX_WRITTEN_TERMS: usize = 40;
const MAX_WRITTEN_ROOTS: usize = 4;

/// An exact real number, without its radicals if it equals a rational or a quadratic irrational.
pub fn simplest(real: &Value, context: &Context) -> Result<Value> {
    if real.as_radical().is_none() {
        return Ok(real.clone());
    }
    match real.minimal_polynomial(context)?.coefficients() {
        [constant, leading] => Ok((-Rational::from((constant, leading))).into()),
        [c, b, a] => {
            let centre = Rational::from((-b.clone(), Integer::from(a * 2u32)));
            let root = Value::square_root(&(centre.clone().square() - Rational::from((c, a))), context)?;
            let centre = Value::from(centre);
            if real.compare(&centre)?.is_gt() { centre.add(&root, context) } else { centre.subtract(&root, context) }
        }
        _ => Ok(real.clone()),
    }
}

/// At most `count` terms of an exact real number.
pub fn terms(real: &Value, count: usize, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    let real = simplest(real, context)?;
    if let Some(number) = real.as_rational() {
        if trace.is_on() {
            Board::integers(context).check_euclid(number.numer(), number.denom(), trace)?;
        }
        return of_rational(number.into_owned(), count, context, trace);
    }
    let is_short = |number: &Scalar| count <= MAX_WRITTEN_TERMS && Surd::of(number).terms().len() <= MAX_WRITTEN_ROOTS;
    if trace.is_on() && real.as_number().is_some_and(is_short) {
        return by_reciprocals(real, count, context, trace);
    }
    beyond_hand(words!("by-rational-bounds"), trace);
    of_irrational(&real, count, context)
}

/// The first terms for an irrational number, with each complete quotient exact.
fn by_reciprocals(mut rest: Value, count: usize, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    note!(trace, "continued-rule");
    let (mut table, mut terms) = (trace.table(&["k", "x_k", "a_k"]), Vec::new());
    for place in 0..count {
        let whole = of_irrational(&rest, 1, context)?.remove(0);
        row!(table, place, if place > 0 { ask(&rest) } else { (&rest).into() }, ask(&whole));
        rest = rest.subtract(&(&whole).into(), context)?.reciprocal(context)?;
        terms.push(whole);
    }
    trace.show(table);
    Ok(terms)
}

/// The first terms for an irrational number.
fn of_irrational(real: &Value, count: usize, context: &Context) -> Result<Vec<Integer>> {
    // The numbers with given first terms form an interval, so two bounds that share them decide them.
    let mut precision = 32 + 4 * count as u32;
    loop {
        let [bounds, _] = real.enclosure(precision, context)?;
        let mut terms = of_rational(bounds.low, count + 1, context, &mut Trace::off())?;
        if terms.len() > count && terms == of_rational(bounds.high, count + 1, context, &mut Trace::off())? {
            terms.pop();
            return Ok(terms);
        }
        precision *= 2;
    }
}
