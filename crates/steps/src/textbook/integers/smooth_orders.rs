//! Splitting an odd composite in a group whose order modulo one of its primes is smooth: Pollard's p − 1 and
//! Lenstra's elliptic curves, both with the multipliers k!.
//! Source: Pollard (1974); H. W. Lenstra (1987); Hoffstein, Pipher and Silverman, An Introduction to Mathematical
//! Cryptography, §3.5 and §6.6.
//! Cost: O(B log B) group operations for a bound B.

use algebra::integer::{power_modulo, primes, split_by_curves};
use rug::ops::RemRounding;

use crate::prelude::*;

/// For a number of two words this takes some seconds.
const MAX_FACTORIAL: u64 = 10_000_000;
/// Where no row is written, so many share one gcd.
const BATCH: u64 = 64;
/// With growing bounds these take some seconds, and find factors of about 15 digits.
const MAX_CURVES: u64 = 100;
/// Montgomery's curves take over after these, which part the primes that are too small for them.
const FIRST_CURVES: u64 = 10;

fn found(n: &Integer, divisor: Integer, trace: &mut Trace) -> Result<Integer> {
    step!(trace, "{} = {}·{}", n, &divisor, ask(Integer::from(n / &divisor)); "gcd-is-proper-factor");
    Ok(divisor)
}

pub fn pollard(n: &Integer, bound: Option<u64>, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let words = n.significant_digits::<u64>().max(2) as u64;
    let bound = bound.unwrap_or(MAX_FACTORIAL * 2 / words / if trace.is_on() { 10 } else { 1 });
    note!(trace, "pminus1-idea", n);
    let mut bases = primes().map(Integer::from);
    let mut base = Integer::from(1);
    loop {
        if base == 1 {
            base = bases.next().unwrap_or_default();
        }
        if n.is_divisible(&base) {
            note!(trace, "base-divides", &base);
            return found(n, base, trace);
        }
        let (index, divisor) = factorial_powers(n, &base, bound, context, trace)?;
        if divisor != *n {
            return found(n, divisor, trace);
        }
        // The last multiplier completed the order modulo every prime. Taken first, it leaves the others to part them.
        base = power_modulo(&base, &index.into(), n, context)?;
        note!(trace, "pminus1-retry", is_spent = base == 1, index);
    }
}

/// The least k with gcd(base^(k!) − 1, n) > 1, and that gcd.
fn factorial_powers(
    n: &Integer,
    base: &Integer,
    bound: u64,
    context: &Context,
    trace: &mut Trace,
) -> Result<(u64, Integer)> {
    note!(trace, "pminus1-base", base);
    let common = |power: &Integer| Integer::from(power - 1).gcd(n);
    let (mut power, mut index) = (base.clone(), 0);
    while !trace.is_on() && index + BATCH <= bound {
        context.poll()?;
        context.report(|| message!("progress-pminus1", index, bound));
        let next = power_modulo(&power, &(index + 1..=index + BATCH).map(Integer::from).product(), n, context)?;
        if common(&next) != 1 {
            break;
        }
        (power, index) = (next, index + BATCH);
    }
    let mut table = trace.table(&["k", "b = a^(k!) mod n", "gcd(b - 1, n)"]);
    for index in index + 1..=bound {
        context.poll()?;
        let next = power_modulo(&power, &index.into(), n, context)?;
        let divisor = common(&next);
        match index {
            1 => row!(table, index, &next, &divisor),
            _ => row!(table, index, ask(&next).found_modulo(formula!("{}^{}", &power, index), n.into()), ask(&divisor)),
        }
        if divisor != 1 {
            trace.show(table);
            return Ok((index, divisor));
        }
        power = next;
    }
    Err(error!(Limit, "pminus1-limit", n, bound))
}

type Point = [Integer; 2];

/// y² = x³ + a·x + 1 modulo n.
struct Curve<'a> {
    a: u64,
    n: &'a Integer,
}

impl Curve<'_> {
    /// The sum, or the denominator of a slope that has no inverse.
    fn add(&self, [x1, y1]: &Point, [x2, y2]: &Point) -> std::result::Result<Point, Integer> {
        let (rise, run) = match x1 == x2 {
            true => (Integer::from(x1.square_ref()) * 3u8 + self.a, Integer::from(y1 + y2)),
            false => (Integer::from(y2 - y1), Integer::from(x2 - x1)),
        };
        let slope = rise * run.rem_euc(self.n).invert(self.n)? % self.n;
        let x = (Integer::from(slope.square_ref()) - x1 - x2).rem_euc(self.n);
        let y = (slope * Integer::from(x1 - &x) - y1).rem_euc(self.n);
        Ok([x, y])
    }

    fn multiple(&self, point: &Point, times: u64) -> std::result::Result<Point, Integer> {
        (0..times.ilog2()).rev().try_fold(point.clone(), |sum, bit| {
            let double = self.add(&sum, &sum)?;
            if times >> bit & 1 == 1 { self.add(&double, point) } else { Ok(double) }
        })
    }

    /// A divisor of n from the multiples k!·P of P = (0, 1); 1 if every slope up to the bound exists.
    fn divisor(&self, bound: u64, context: &Context, trace: &mut Trace) -> Result<Integer> {
        let (n, mut point) = (self.n, [0.into(), 1.into()]);
        note!(trace, "ecm-curve", a = self.a, n);
        let mut table = trace.table(&["k", "x(k!·P)", "y(k!·P)"]);
        row!(table, 1, 0, 1);
        for index in 2..=bound {
            context.poll()?;
            let last = Value::tuple(if trace.is_on() { &point[..] } else { &[] });
            point = match self.multiple(&point, index) {
                Ok(next) => next,
                Err(run) => {
                    trace.show(table);
                    let divisor = Integer::from(run.gcd_ref(n));
                    note!(trace, "ecm-no-inverse", index, point = last, &run);
                    step!(trace, "gcd({}, {}) = {}", run, n, ask(&divisor));
                    return Ok(divisor);
                }
            };
            let cell = |value| ask(value).hinted(words!("move-multiply-point", index, point = &last)).modulo(n);
            row!(table, index, cell(&point[0]), cell(&point[1]));
        }
        trace.show(table);
        Ok(1.into())
    }
}

pub fn lenstra(n: &Integer, chosen: Option<u64>, context: &Context, trace: &mut Trace) -> Result<Integer> {
    note!(trace, "ecm-idea");
    let curves = if chosen.is_some() { 10 * MAX_CURVES } else { MAX_CURVES };
    for a in 1..=curves {
        if a > FIRST_CURVES && chosen.is_none() && !trace.is_on() && n.significant_bits() > u64::BITS {
            return split_by_curves(n, context)?.ok_or_else(|| error!(Limit, "ecm-limit", n));
        }
        let bound = chosen.unwrap_or(a * a.max(10));
        context.report(|| message!("progress-ecm-curve", curve = a, bound));
        let discriminant = Integer::from(4 * a.pow(3) + 27);
        let (mut divisor, mut work) = (Integer::from(discriminant.gcd_ref(n)), trace.aside());
        if divisor == 1 {
            divisor = Curve { a, n }.divisor(bound, context, &mut work)?;
        } else {
            step!(work, "gcd({}, {}) = {}", discriminant, n, ask(&divisor); "ecm-discriminant", a);
        }
        if divisor != 1 && divisor != *n {
            trace.append(work);
            return found(n, divisor, trace);
        }
        trace.nested(|trace| Ok(trace.append(work)))?;
        note!(trace, "ecm-next-curve", a, bound, is_whole = divisor == *n);
    }
    Err(error!(Limit, "ecm-limit", n))
}
