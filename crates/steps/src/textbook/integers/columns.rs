//! The four operations as they are done on paper, in any base.
//! Source: schoolbook; Knuth, TAOCP 2, §4.3.1.
//! Cost: O(n) operations on digits for a sum of n digits, and O(m·n) for a product or a quotient of m by n.

use super::Radix;
use super::radix::{Digits, trimmed};
use crate::prelude::*;

type Divide = fn(&Integer, &Integer, Radix, &Context, &mut Trace) -> Result<[Integer; 2]>;

pub const LONG_DIVISION: Method<Divide> = Method::new("school", key!("method-long-division"), divide);

/// A sum has one column for each digit.
pub const MAX_SUM_DIGITS: usize = 100_000;
/// Products and quotients take digits² steps, and their traces as much memory.
const MAX_DIGITS: usize = 30_000;
const MAX_RECORDED_DIGITS: usize = 3_000;
/// A wider product or division fits no page, and is shown by its lines alone.
const MAX_LAYOUT_COLUMNS: usize = 60;

/// A calculation laid out in columns of digits, with a sign before each row and a remark after it.
pub struct Sheet {
    radix: Radix,
    width: usize,
    table: Table,
}

impl Sheet {
    pub fn new(radix: Radix, width: usize, trace: &Trace) -> Self {
        let mut table = trace.table(&[]);
        table.tight = true;
        Self { radix, width, table }
    }

    fn push(&mut self, sign: Line, digits: &[u32], shift: usize, hole: fn(Value) -> Hole) {
        if self.table.is_on() {
            self.table.labelled(sign, self.radix.cells(digits, shift, self.width, hole));
        }
    }

    pub fn given(&mut self, sign: &'static str, digits: &[u32], shift: usize) {
        self.push(Line::formula(sign, Vec::new()), digits, shift, Hole::from);
    }

    /// A 1 over each column that gets a carry or lends one.
    fn marks(&mut self, name: Line, marks: &[bool]) {
        if self.table.is_on() && marks.iter().take(self.width).any(|&mark| mark) {
            let cell = |place: usize| if marks.get(place) == Some(&true) { formula!("1") } else { Line::blank() };
            self.table.labelled(name, (0..self.width).rev().map(cell));
        }
    }

    /// Rules off, writes the result under the line, and shows the sheet.
    pub fn finish(mut self, result: &[u32], trace: &mut Trace) {
        self.table.rule(1);
        self.push(Line::blank(), result, 0, ask);
        trace.show(self.table);
    }
}

fn digit_at(digits: &[u32], place: usize) -> u64 {
    digits.get(place).copied().unwrap_or(0).into()
}

/// The sum has one more digit than the longer term only if there is a last carry.
pub fn add_digits(a: &[u32], b: &[u32], radix: Radix, trace: &mut Trace) -> Digits {
    let (mut sum, mut carries, base) = (Digits::new(), vec![false], u64::from(radix.0));
    for place in 0..a.len().max(b.len()) {
        let column = digit_at(a, place) + digit_at(b, place) + u64::from(carries[place]);
        sum.push((column % base) as u32);
        carries.push(column >= base);
    }
    sum.extend(carries[sum.len()].then_some(1));
    let mut sheet = Sheet::new(radix, sum.len(), trace);
    sheet.marks(words!("row-carry"), &carries);
    sheet.given("", a, 0);
    sheet.given("+", b, 0);
    sheet.finish(&sum, trace);
    sum
}

/// `a` is at least `b`, and the difference has as many digits as `a`.
pub fn subtract_digits(a: &[u32], b: &[u32], radix: Radix, trace: &mut Trace) -> Digits {
    let (mut difference, mut borrows, base) = (Digits::new(), vec![false], u64::from(radix.0));
    for place in 0..a.len() {
        let column = base + digit_at(a, place) - digit_at(b, place) - u64::from(borrows[place]);
        difference.push((column % base) as u32);
        borrows.push(column < base);
    }
    let mut sheet = Sheet::new(radix, a.len(), trace);
    sheet.marks(words!("row-borrow"), &borrows);
    sheet.given("", a, 0);
    sheet.given("-", b, 0);
    sheet.finish(&difference, trace);
    difference
}

/// Adds the magnitudes if the signs agree, and else takes the smaller from the larger.
pub fn add(a: &Integer, b: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    [a, b].iter().try_for_each(|n| radix.check(n, MAX_SUM_DIGITS))?;
    let is_sum = (*a < 0) == (*b < 0);
    let (first, second) = if is_sum || a.cmp_abs(b).is_ge() { (a, b) } else { (b, a) };
    let (upper, lower) = (first.clone().abs(), second.clone().abs());
    if *first < 0 && is_sum {
        step!(trace, "{} + {} = -({} + {})", a, b, &upper, &lower; "both-terms-negative");
    } else if *first < 0 {
        step!(trace, "{} - {} = -({} - {})", &lower, &upper, &upper, &lower; "smaller-from-larger");
    }
    radix.introduce(&upper, &lower, trace);
    let (upper, lower) = (radix.digits(&upper, context)?, radix.digits(&lower, context)?);
    let magnitude = if is_sum {
        note!(trace, "add-columns", radix = radix.0);
        add_digits(&upper, &lower, radix, trace)
    } else {
        note!(trace, "subtract-columns", radix = radix.0);
        subtract_digits(&upper, &lower, radix, trace)
    };
    let magnitude = radix.number(&magnitude, context)?;
    radix.conclude(if is_sum { "sum" } else { "difference" }, &magnitude, trace);
    Ok(if *first < 0 { -magnitude } else { magnitude })
}

fn check_quadratic(operands: [&Integer; 2], radix: Radix, trace: &Trace) -> Result<()> {
    operands.iter().try_for_each(|n| radix.check(n, if trace.is_on() { MAX_RECORDED_DIGITS } else { MAX_DIGITS }))
}

/// `sum += digits·factor`, where the sum is long enough.
fn add_multiple(sum: &mut [u32], digits: &[u32], factor: u32, radix: Radix) {
    let (mut carry, base) = (0, u64::from(radix.0));
    for (place, slot) in sum.iter_mut().enumerate().take(digits.len() + 1) {
        let column = u64::from(*slot) + digit_at(digits, place) * u64::from(factor) + carry;
        (carry, *slot) = (column / base, (column % base) as u32);
    }
}

/// One partial product for each digit of `b`. Neither number is negative.
pub fn multiply(a: &Integer, b: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    check_quadratic([a, b], radix, trace)?;
    radix.introduce(a, b, trace);
    let (upper, lower) = (radix.digits(a, context)?, radix.digits(b, context)?);
    let (mut product, mut partials) = (vec![0; upper.len() + lower.len()], Vec::new());
    for (place, &digit) in lower.iter().enumerate() {
        context.poll()?;
        add_multiple(&mut product[place..], &upper, digit, radix);
        if trace.is_on() && (digit != 0 || lower.len() == 1) {
            let mut partial = vec![0; upper.len() + 1];
            add_multiple(&mut partial, &upper, digit, radix);
            step!(trace, "{}·{} = {}", radix.written(a), radix.digit(digit), ask(radix.written(&radix.number(&partial, context)?));
                "digit-in-place", place);
            partials.push((trimmed(partial), place));
        }
    }
    let product = trimmed(product);
    let width = product.len().max(upper.len()).max(lower.len());
    if width <= MAX_LAYOUT_COLUMNS && partials.len() > 1 {
        note!(trace, "add-partial-products");
        let mut sheet = Sheet::new(radix, width, trace);
        sheet.given("", &upper, 0);
        sheet.given("×", &lower, 0);
        sheet.table.rule(1);
        partials.iter().for_each(|(partial, place)| sheet.given("", partial, *place));
        sheet.finish(&product, trace);
    } else if lower.len() > 1 {
        note!(trace, "partial-products-sum", product = ask(radix.written(&radix.number(&product, context)?)));
    }
    let product = radix.number(&product, context)?;
    radix.conclude("product", &product, trace);
    Ok(product)
}

/// Long division, with a remainder that is never negative.
pub fn divide(a: &Integer, b: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<[Integer; 2]> {
    if *b == 0 {
        return Err(Error::division_by_zero());
    }
    check_quadratic([a, b], radix, trace)?;
    let (dividend, divisor) = (a.clone().abs(), b.clone().abs());
    if *a < 0 || *b < 0 {
        note!(trace, "divide-without-signs", &dividend, &divisor);
    }
    let [mut quotient, mut remainder] = long_division(&dividend, &divisor, radix, context, trace)?;
    if *a < 0 {
        (quotient, remainder) = (-quotient, -remainder);
        step!(trace, "{} = {}·{} + {}", a, &quotient, &divisor, &remainder; "change-all-signs");
    }
    if remainder < 0 {
        (quotient, remainder) = (quotient - 1, remainder + &divisor);
        step!(trace, "{} = {}·{} + {}", a, ask(&quotient), &divisor, ask(&remainder); "remainder-not-negative");
    }
    if *b < 0 {
        quotient = -quotient;
        step!(trace, "{} = {}·{} + {}", a, ask(&quotient), b, &remainder; "quotient-takes-sign");
    }
    Ok([quotient, remainder])
}

fn long_division(a: &Integer, b: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<[Integer; 2]> {
    radix.introduce(a, b, trace);
    let digits = radix.digits(a, context)?;
    let has_layout = trace.is_on() && digits.len() <= MAX_LAYOUT_COLUMNS;
    let (mut quotient, mut remainder, mut stages) = (Digits::new(), Integer::new(), Vec::new());
    for (place, &digit) in digits.iter().enumerate().rev() {
        context.poll()?;
        let part = std::mem::take(&mut remainder) * radix.0 + digit;
        if quotient.is_empty() && part < *b && place > 0 {
            remainder = part;
            continue;
        }
        let times = Integer::from(&part / b).to_u32_wrapping();
        let multiple = Integer::from(b * times);
        remainder = Integer::from(&part - &multiple);
        let reason = || {
            if quotient.is_empty() {
                words!("leading-digits")
            } else {
                words!("bring-down", digit = radix.digit(digit))
            }
        };
        step!(trace, "{} = {}·{} + {}", radix.written(&part), ask(radix.digit(times)), radix.written(b), ask(radix.written(&remainder));
            reason());
        if has_layout && times > 0 {
            stages.push((radix.digits(&part, context)?, radix.digits(&multiple, context)?, place));
        }
        quotient.push(times);
    }
    quotient.reverse();
    if !stages.is_empty() {
        note!(trace, "division-on-paper");
        let mut sheet = Sheet::new(radix, digits.len(), trace);
        sheet.table.bars.push(1);
        sheet.given("", &quotient, 0);
        sheet.table.rule(0);
        sheet.push(radix.written(b).into(), &digits, 0, Hole::from);
        for (index, (part, multiple, place)) in stages.iter().enumerate() {
            if index > 0 {
                sheet.given("", part, *place);
            }
            sheet.given("-", multiple, *place);
            sheet.table.rule(1 + digits.len() - place - part.len());
        }
        sheet.given("", &radix.digits(&remainder, context)?, 0);
        trace.show(sheet.table);
    }
    let quotient = radix.number(&quotient, context)?;
    radix.conclude("quotient", &quotient, trace);
    radix.conclude("remainder", &remainder, trace);
    Ok([quotient, remainder])
}
