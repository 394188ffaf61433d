//! The repeating digits of a fraction, by long division until a remainder comes again.
//! Source: schoolbook.
//! Cost: one short division for each digit, of which there are fewer than the denominator.

use crate::prelude::*;

const MAX_WRITTEN_DIGITS: usize = 200;

/// The digits of |q| after the point and before the repeat, and the repeat.
pub fn digits(q: &Rational, base: &Integer, context: &Context, trace: &mut Trace) -> Result<[Vec<Integer>; 2]> {
    if trace.is_on()
        && let Some(found) = long_division(q, base, trace)
    {
        return Ok(found);
    }
    beyond_hand(words!("by-order-of-base"), trace);
    integer::repeating_digits(q, base, context)
}

/// `None` if it is too long.
fn long_division(q: &Rational, base: &Integer, trace: &mut Trace) -> Option<[Vec<Integer>; 2]> {
    let (above, below) = (q.numer().clone().abs(), q.denom());
    let (whole, first) = above.clone().div_rem(below.clone());
    let mut table = table!(trace, formula!("{}·r", base), label!("column-next-digit"), "r");
    row!(table, Line::blank(), Line::blank(), &first);
    let (mut remainder, mut seen, mut digits) = (first.clone(), Vec::new(), Vec::new());
    while remainder != 0 && !seen.contains(&remainder) {
        if seen.len() == MAX_WRITTEN_DIGITS {
            return None;
        }
        let shifted = Integer::from(&remainder * base);
        let (digit, next) = shifted.clone().div_rem(below.clone());
        row!(
            table,
            &shifted,
            ask(&digit).found_by(formula!("⌊{}/{}⌋", &shifted, below)),
            ask(&next).found_by(formula!("{} - {}·{}", &shifted, &digit, below))
        );
        seen.push(std::mem::replace(&mut remainder, next));
        digits.push(digit);
    }
    if whole != 0 || *q <= 0 {
        step!(trace, "{} = {}·{} + {}", above, ask(whole), below, ask(first); "whole-part-aside");
    }
    if !digits.is_empty() {
        note!(trace, "next-digit-rule", base, below);
        trace.show(table);
    }
    let repeat = digits.split_off(seen.iter().position(|earlier| *earlier == remainder).unwrap_or(seen.len()));
    match repeat.len() {
        0 => note!(trace, "digits-end"),
        length => note!(trace, "digits-repeat", remainder, length = ask(length)),
    }
    Some([digits, repeat])
}
