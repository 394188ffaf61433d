//! Negative numbers as complements, and sums of them.
//! Source: schoolbook; Knuth, TAOCP 2, §4.1.
//! Cost: O(n) operations on n digits, beside the changes of base.

use algebra::integer::radix::Complement;

use super::Radix;
use super::columns::{MAX_SUM_DIGITS, add_digits, subtract_digits};
use super::radix::Digits;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Addition {
    InColumns,
    OfComplements,
    OfDiminishedComplements,
}

pub const ADDITIONS: [Method<Addition>; 3] = [
    Method::new("school", key!("method-columns"), Addition::InColumns),
    Method::new("complement", key!("method-complement"), Addition::OfComplements),
    Method::new("nines", key!("method-nines"), Addition::OfDiminishedComplements),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Negation {
    InColumns,
    ByDigits,
}

pub const NEGATIONS: [Method<Negation>; 2] = [
    Method::new("school", key!("method-complement-in-columns"), Negation::InColumns),
    Method::new("complement", key!("method-complement-digits"), Negation::ByDigits),
];

fn padded(n: &Integer, form: Complement, context: &Context) -> Result<Digits> {
    Radix(form.base).check(&form.modulus(), MAX_SUM_DIGITS)?;
    let mut digits = Radix(form.base).digits(n, context)?;
    digits.resize(form.width as usize, 0);
    Ok(digits)
}

/// The digits of a number that the form holds.
pub fn encode(n: &Integer, form: Complement, by: Negation, context: &Context, trace: &mut Trace) -> Result<Digits> {
    let (radix, top) = (Radix(form.base), form.base - 1);
    let magnitude = padded(n, form, context)?;
    note!(
        trace,
        "complement-magnitude",
        width = form.width,
        base = form.base,
        n = n.clone().abs(),
        magnitude = ask(radix.numeral(&magnitude))
    );
    if *n >= 0 {
        note!(trace, "complement-stays");
        return Ok(magnitude);
    }
    if by == Negation::InColumns {
        let less = if form.is_diminished { " - 1" } else { "" };
        note!(trace, "complement-subtract", base = form.base, width = form.width, less);
        let mut digits = subtract_digits(&radix.digits(&form.modulus(), context)?, &magnitude, radix, trace);
        digits.truncate(magnitude.len());
        return Ok(digits);
    }
    let flipped: Digits = magnitude.iter().map(|digit| top - digit).collect();
    step!(trace, "{} → {}", radix.numeral(&magnitude), ask(radix.numeral(&flipped));
        "complement-flip-digits", top);
    if form.is_diminished {
        return Ok(flipped);
    }
    note!(trace, "complement-add-one");
    Ok(add_digits(&flipped, &[1], radix, trace))
}

/// The number that the digits stand for. The first is 0 or b − 1.
pub fn decode(digits: &[u32], form: Complement, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let radix = Radix(form.base);
    let value = radix.number(digits, context)?;
    if digits.last() == Some(&0) {
        step!(trace, "{} → {}", radix.numeral(digits), ask(&value); "complement-reads-positive");
        return Ok(value);
    }
    let number = Integer::from(&value - &form.modulus());
    step!(trace, "{} → {} - {} = {}", radix.numeral(digits), &value, form.modulus(), ask(&number);
        "complement-reads-negative", digit = radix.digit(form.base - 1));
    Ok(number)
}

/// One addition in columns, whatever the signs. The form holds both terms and their sum.
pub fn add(a: &Integer, b: &Integer, form: Complement, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let radix = Radix(form.base);
    note!(trace, "complement-write-terms", width = form.width, base = form.base);
    let mut terms = Vec::new();
    for n in [a, b] {
        let digits = trace.nested(|trace| encode(n, form, Negation::ByDigits, context, trace))?;
        match (*n < 0, form.is_diminished) {
            (false, _) => step!(trace, "{} → {}", n, ask(radix.numeral(&digits)); "complement-not-negative"),
            (true, false) => {
                step!(trace, "{} → {}", n, ask(radix.numeral(&digits)); "complement-digits-plus-one")
            }
            (true, true) => step!(trace, "{} → {}", n, ask(radix.numeral(&digits)); "complement-digits"),
        }
        terms.push(digits);
    }
    note!(trace, "complement-add");
    let mut sum = add_digits(&terms[0], &terms[1], radix, trace);
    if sum.len() > terms[0].len() {
        sum.pop();
        if form.is_diminished {
            note!(trace, "complement-carry-around");
            sum = add_digits(&sum, &[1], radix, trace);
        } else {
            note!(trace, "complement-carry-dropped");
        }
    }
    decode(&sum, form, context, trace)
}
