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

/// The first terms for an irrational number, with each complete quotient exact. `None` if that is too long.
pub fn by_reciprocals(real: &Surd, count: usize, context: &Context, trace: &mut Trace) -> Result<Option<Value>> {
    if count > MAX_WRITTEN_TERMS || real.terms().len() > MAX_WRITTEN_ROOTS {
        beyond_hand(words!("by-rational-bounds"), trace);
        return Ok(None);
    }
    note!(trace, "continued-rule");
    let (mut table, mut terms) = (trace.table(&["k", "x_k", "a_k"]), Vec::new());
    let mut rest = Scalar::from(real.clone());
    for place in 0..count {
        let whole = of_irrational(&Surd::of(&rest), 1, context)?.as_slice()[0].clone();
        let written = Value::Number(rest.clone());
        row!(table, place, if place > 0 { ask(&written) } else { (&written).into() }, ask(&whole));
        rest = written.subtract(&whole, context)?.reciprocal(context)?.as_number().cloned().unwrap_or(rest);
        terms.push(whole);
    }
    trace.show(table);
    Ok(Some(Value::list(terms)))
}

/// The first terms for an irrational number.
pub fn of_irrational(real: &Surd, count: usize, context: &Context) -> Result<Value> {
    // The numbers with given first terms form an interval, so two bounds that share them decide them.
    let mut precision = 32 + 4 * count as u32;
    loop {
        let (low, high) = real.enclosure(precision);
        let terms = of_rational(low, count + 1, context, &mut Trace::off())?;
        if terms.len() > count && terms == of_rational(high, count + 1, context, &mut Trace::off())? {
            return Ok(Value::list(&terms[..count]));
        }
        precision *= 2;
    }
}
