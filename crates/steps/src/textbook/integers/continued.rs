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
