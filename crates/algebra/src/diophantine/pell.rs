//! Pell's equation x² − d·y² = n. For n = ±1, half the period of √d is enough, since the other half mirrors it.
//! Source: Jacobson and Williams, Solving the Pell Equation, §3.3.
//! Cost: a division of words for each of the O(√d·log d) terms, and O(I(b) log b) for a solution of b bits.

use std::ops::{Add, Div, Mul, Sub};

use kernel::{Context, Result};
use rug::Integer;

use super::transform::Product;
use super::{Conic, Orbits, Point, Points};

const TERMS_PER_REPORT: u64 = 1 << 12;

/// The middle of the period.
struct Middle<T> {
    /// The terms before it.
    count: u64,
    /// For an even period, |p² − d·q²| at the last convergent.
    norm: Option<T>,
}

/// Hands over the terms of √d up to the middle of the period, where the p or the q of (p + √d)/q stays the same.
fn half_period<T>(d: T, root: T, mut take: impl FnMut(T) -> Result<()>, context: &Context) -> Result<Middle<T>>
where
    T: Clone + PartialEq + From<i32> + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Div<Output = T>,
{
    let (mut p, mut q, mut earlier_q, mut count) = (T::from(0), T::from(1), d, 0u64);
    loop {
        let term = (p.clone() + root.clone()) / q.clone();
        let next_p = term.clone() * q.clone() - p.clone();
        if next_p == p {
            return Ok(Middle { count, norm: Some(q) });
        }
        let next_q = earlier_q + term.clone() * (p - next_p.clone());
        take(term)?;
        count += 1;
        if next_q == q {
            return Ok(Middle { count, norm: None });
        }
        (p, earlier_q, q) = (next_p, q, next_q);
        if count.is_multiple_of(TERMS_PER_REPORT) {
            context.report(|| message!("progress-period", count));
        }
    }
}

/// The least positive solution of x² − d·y² = ±1, and whether the sign is minus. d is positive and no square.
pub fn fundamental_unit(d: &Integer, context: &Context) -> Result<(Point, bool)> {
    let mut product = Product::default();
    let Middle { count, norm } = match d.to_i64().filter(|&d| d < i64::MAX / 4) {
        Some(d) => {
            let middle = half_period(d, d.isqrt(), |term| product.push_word(term as u64, context), context)?;
            Middle { count: middle.count, norm: middle.norm.map(Integer::from) }
        }
        None => half_period(d.clone(), d.sqrt_ref().into(), |term| product.push(&term, context), context)?,
    };
    let half = product.total(context)?;
    let (bits, [p, earlier_p, q, earlier_q]) = (half.bits(), half.0);
    context.large_number(2.0 * bits, move || match norm {
        // (p + q·√d)²/norm, where p² − d·q² = (−1)^count·norm.
        Some(norm) => {
            let factor = Integer::from(&p * 2u32).div_exact(&norm);
            ([p * &factor - if count.is_multiple_of(2) { 1 } else { -1 }, q * factor], false)
        }
        None => ([p * &q + earlier_p * &earlier_q, q.square() + earlier_q.square()], true),
    })
}

/// The least solution of x² − d·y² = n in positive integers, for a positive d that is no square.
pub fn pell(d: &Integer, n: &Integer, context: &Context) -> Result<Option<Point>> {
    if *n.as_abs() != 1 {
        return Ok(match Conic::pell(d, n).solve(context)? {
            Points::Orbits(orbits) => least_positive(&orbits),
            _ => None,
        });
    }
    if *n < 0 && matches!(d.mod_u(4), 0 | 3) {
        return Ok(None);
    }
    match fundamental_unit(d, context)? {
        (unit, is_negative) if is_negative == (*n < 0) => Ok(Some(unit)),
        (_, false) => Ok(None),
        ([x, y], true) => context.large_number(2.0 * f64::from(x.significant_bits()), move || {
            let y = y * &x * 2u32;
            Some([x.square() * 2u32 + 1u32, y])
        }),
    }
}

/// Among the solutions of x² − d·y² = n, whose signs may change freely.
pub fn least_positive(orbits: &Orbits) -> Option<Point> {
    let positive = |start: &Point| {
        let point = start.clone().map(Integer::abs);
        if point.contains(&Integer::ZERO) { orbits.next.each_ref().map(|linear| linear.at(&point)) } else { point }
    };
    orbits.starts.iter().map(positive).min()
}
