//! From one base to another: by division, by place values, or by groups of digits.
//! Source: schoolbook; Knuth, TAOCP 2, §4.4.
//! Cost: O(n²) operations on n digits, and O(n) to regroup them.

use algebra::integer::perfect_power;

use super::Radix;
use super::radix::{Digits, trimmed};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Conversion {
    pub to_digits: fn(&Integer, Radix, &Context, &mut Trace) -> Result<Digits>,
    pub from_digits: fn(&[u32], Radix, &Context, &mut Trace) -> Result<Integer>,
}

pub const METHODS: [Method<Conversion>; 2] = [
    Method::new(
        "division",
        key!("method-base-division"),
        Conversion { to_digits: by_division, from_digits: positional_sum },
    ),
    Method::new(
        "grouping",
        key!("method-base-grouping"),
        Conversion { to_digits: by_grouping, from_digits: from_groups },
    ),
];

/// The rows hold digits² in all.
const MAX_DIGITS: usize = 20_000;

/// The digits of a number that is not negative, as successive remainders.
fn by_division(n: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<Digits> {
    radix.check(n, MAX_DIGITS)?;
    note!(trace, "conversion-divide", radix = radix.0);
    let mut table = table!(trace, label!("column-number"), label!("column-quotient"), label!("column-remainder"));
    let (mut rest, mut digits) = (n.clone(), Digits::new());
    while rest != 0 || digits.is_empty() {
        context.poll()?;
        let (quotient, digit) = (Integer::from(&rest / radix.0), rest.mod_u(radix.0));
        let remainder = || match radix.digit(digit).as_integer() {
            Some(_) => ask(digit).found_by(formula!("{} - {}·{}", &rest, &quotient, radix.0)).into(),
            None => formula!("{} → {}", ask(digit), radix.digit(digit)),
        };
        row!(
            table,
            &rest,
            ask(&quotient).hinted(words!("move-quotient", dividend = &rest, divisor = radix.0)),
            remainder()
        );
        digits.push(digit);
        rest = quotient;
    }
    trace.show(table);
    note!(trace, "conversion-read-remainders");
    Ok(digits)
}

/// The number with these digits, as the sum of each times its place value.
fn positional_sum(digits: &[u32], radix: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    radix.check(&Integer::from(radix.0).pow(digits.len().min(MAX_DIGITS + 2) as u32), MAX_DIGITS)?;
    let (mut weight, mut terms) = (Integer::from(1), Vec::new());
    for &digit in digits {
        context.poll()?;
        terms.push(Integer::from(&weight * digit));
        weight *= radix.0;
    }
    let sum: Integer = terms.iter().sum();
    let places = digits.iter().enumerate().rev().map(|(place, &digit)| formula!("{}·{}^{}", digit, radix.0, place));
    step!(trace, "{}", Hole::joined(places, " + "); "conversion-place-values");
    if terms.len() > 1 {
        step!(trace, "= {}", Hole::joined(terms.iter().rev().map(ask), " + "); "reason-multiply");
    }
    step!(trace, "= {}", ask(&sum); "reason-add");
    Ok(sum)
}

/// The bases b and b^k, of which one is given: it is b^k if it is a power.
struct Grouping {
    fine: Radix,
    coarse: Radix,
    size: usize,
}

impl Grouping {
    fn around(radix: Radix, context: &Context) -> Result<Self> {
        let mut fine = radix.0;
        while let Some((root, _)) = perfect_power(&fine.into(), context)? {
            fine = root.to_u32_wrapping();
        }
        let size = if fine < radix.0 { radix.0.ilog(fine) } else { 16u32.ilog(fine).max(2) };
        let size = size.min(u32::MAX.ilog(fine));
        Ok(Self { fine: Radix(fine), coarse: Radix(fine.pow(size)), size: size as usize })
    }

    fn other(&self, radix: Radix) -> Radix {
        if radix == self.fine { self.coarse } else { self.fine }
    }

    /// The same number in the other base.
    fn convert(&self, digits: &[u32], from: Radix, trace: &mut Trace) -> Digits {
        let Self { fine, coarse, size } = *self;
        let spread = |&digit: &u32| (0..size as u32).map(|place| digit / fine.0.pow(place) % fine.0).collect();
        let gather = |group: &[u32]| group.iter().rev().fold(0, |sum, digit| sum * fine.0 + digit);
        let large: Digits = if from == fine { digits.chunks(size).map(gather).collect() } else { digits.to_vec() };
        let groups: Vec<Digits> = large.iter().map(spread).collect();
        note!(trace, "conversion-groups", coarse = coarse.0, fine = fine.0, size);
        let mut table = trace.table(&[]);
        if table.is_on() {
            let mut rows = [
                (fine, groups.iter().rev().map(|group| fine.numeral(group)).collect::<Vec<_>>()),
                (coarse, large.iter().rev().map(|&digit| coarse.digit(digit)).collect()),
            ];
            rows.order_by_key(|(radix, _)| *radix != from);
            for (radix, cells) in rows {
                let cells = cells.into_iter().map(|cell| if radix == from { cell.into() } else { ask(cell).into() });
                table.push(
                    [words!("in-base", radix = radix.0)].into_iter().chain::<Vec<Line>>(cells.collect()).collect(),
                );
            }
            table.bars.push(1);
        }
        trace.show(table);
        trimmed(if from == fine { large } else { groups.concat() })
    }
}

/// The digits, from those in a base that is a root or a power of this one.
fn by_grouping(n: &Integer, radix: Radix, context: &Context, trace: &mut Trace) -> Result<Digits> {
    radix.check(n, MAX_DIGITS)?;
    let grouping = Grouping::around(radix, context)?;
    let source = grouping.other(radix);
    let digits = source.digits(n, context)?;
    note!(trace, "conversion-source-digits", base = source.0, n, digits = source.numeral(&digits));
    Ok(grouping.convert(&digits, source, trace))
}

/// The number, from its digits in a base that is a root or a power of this one.
fn from_groups(digits: &[u32], radix: Radix, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let grouping = Grouping::around(radix, context)?;
    positional_sum(&grouping.convert(digits, radix, trace), grouping.other(radix), context, trace)
}
