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
    Method::new("school", "in columns, with carries or borrows", Addition::InColumns),
    Method::new("complement", "one addition of complements, whatever the signs", Addition::OfComplements),
    Method::new(
        "nines",
        "the same with nines' complements, or those to b - 1, and an end-around carry",
        Addition::OfDiminishedComplements,
    ),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Negation {
    InColumns,
    ByDigits,
}

pub const NEGATIONS: [Method<Negation>; 2] = [
    Method::new("school", "subtract from a power of b in columns", Negation::InColumns),
    Method::new("complement", "complement each digit, and add 1", Negation::ByDigits),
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
        "With {} digits in base {}, the first for the sign, {} is {}.",
        form.width,
        form.base,
        n.clone().abs(),
        ask(radix.numeral(&magnitude))
    );
    if *n >= 0 {
        note!(trace, "It is not negative, so it stays as it is.");
        return Ok(magnitude);
    }
    if by == Negation::InColumns {
        let less = if form.is_diminished { " - 1" } else { "" };
        note!(trace, "It is negative, so subtract it from ${}^{}{}$.", form.base, form.width, less);
        let mut digits = subtract_digits(&radix.digits(&form.modulus(), context)?, &magnitude, radix, trace);
        digits.truncate(magnitude.len());
        return Ok(digits);
    }
    let flipped: Digits = magnitude.iter().map(|digit| top - digit).collect();
    step!(trace, "{} → {}", radix.numeral(&magnitude), ask(radix.numeral(&flipped));
        "it is negative, so each digit $d$ becomes ${} - d$", top);
    if form.is_diminished {
        return Ok(flipped);
    }
    note!(trace, "Add 1.");
    Ok(add_digits(&flipped, &[1], radix, trace))
}

/// The number that the digits stand for. The first is 0 or b − 1.
pub fn decode(digits: &[u32], form: Complement, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let radix = Radix(form.base);
    let value = radix.number(digits, context)?;
    if digits.last() == Some(&0) {
        step!(trace, "{} → {}", radix.numeral(digits), ask(&value); "the first digit is 0, so it is not negative");
        return Ok(value);
    }
    let number = Integer::from(&value - &form.modulus());
    step!(trace, "{} → {} - {} = {}", radix.numeral(digits), &value, form.modulus(), ask(&number);
        "the first digit is {}, so it is negative", radix.digit(form.base - 1));
    Ok(number)
}

/// One addition in columns, whatever the signs. The form holds both terms and their sum.
pub fn add(a: &Integer, b: &Integer, form: Complement, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let radix = Radix(form.base);
    note!(trace, "Write the terms with {} digits in base {}, the first for the sign.", form.width, form.base);
    let mut terms = Vec::new();
    for n in [a, b] {
        let digits = trace.nested(|trace| encode(n, form, Negation::ByDigits, context, trace))?;
        match (*n < 0, form.is_diminished) {
            (false, _) => step!(trace, "{} → {}", n, ask(radix.numeral(&digits)); "it is not negative"),
            (true, false) => {
                step!(trace, "{} → {}", n, ask(radix.numeral(&digits)); "complement each digit, and add 1")
            }
            (true, true) => step!(trace, "{} → {}", n, ask(radix.numeral(&digits)); "complement each digit"),
        }
        terms.push(digits);
    }
    note!(trace, "Add them.");
    let mut sum = add_digits(&terms[0], &terms[1], radix, trace);
    if sum.len() > terms[0].len() {
        sum.pop();
        if form.is_diminished {
            note!(trace, "The last carry goes around, to be added at the right.");
            sum = add_digits(&sum, &[1], radix, trace);
        } else {
            note!(trace, "The last carry is dropped.");
        }
    }
    decode(&sum, form, context, trace)
}
