//! Isolating only the real roots of a polynomial of few terms.
//! Source: folklore; on the positive axis it is a difference of two rising functions, whose values at the ends of an
//! interval can rule it out.
//! Cost: O(t) floating-point operations an interval for t terms, and some hundreds of intervals for a simple root.
//!
//! Every size is a base-2 logarithm, and every comparison leaves a margin for rounding.

use std::cmp::Ordering;
use std::sync::Arc;

use kernel::{Context, Result};
use rug::Integer;

use super::ball::Ball;
use super::float::ExtendedComplex;
use super::root::{Root, Source};
use crate::upoly::{Dense, height_bits};

/// With this many powers to a term, the search costs little beside that for all complex roots.
const LEAST_SPACING: usize = 8;
/// It gives up after this many intervals, and two more for each degree.
const MOST_INTERVALS: usize = 4000;
/// The rounding of a logarithm relative to the sizes in it, with 7 bits to spare; also the least relative width.
const ROUNDING: f64 = 1.0 / (1u64 << 44) as f64;

struct Term {
    exponent: f64,
    size: f64,
    is_negative: bool,
}

/// f(x) or f(−x), for a positive x.
struct HalfAxis {
    terms: Vec<Term>,
    degree: f64,
    /// Above the size of every coefficient, so that the roots lie within ± this.
    reach: f64,
}

impl HalfAxis {
    fn new(f: &Dense<Integer>, is_mirrored: bool) -> Self {
        let terms = f.coefficients().iter().enumerate().filter(|(_, c)| **c != 0).map(|(exponent, coefficient)| {
            let (mantissa, bits) = coefficient.to_f64_exp();
            let is_negative = (mantissa < 0.0) != (is_mirrored && exponent % 2 == 1);
            Term { exponent: exponent as f64, size: mantissa.abs().log2() + f64::from(bits), is_negative }
        });
        Self { terms: terms.collect(), degree: f.degree() as f64, reach: height_bits(f.coefficients()) as f64 + 2.0 }
    }

    /// Of Σ weight·|term| at this point.
    fn size(&self, point: f64, weight: impl Fn(&Term) -> f64) -> f64 {
        let sizes = self.terms.iter().map(|term| (weight(term), term.size + term.exponent * point));
        let sizes = sizes.filter(|(weight, _)| *weight != 0.0);
        let top = sizes.clone().map(|(_, size)| size).fold(f64::NEG_INFINITY, f64::max);
        top + sizes.map(|(weight, size)| weight * (size - top).exp2()).sum::<f64>().abs().log2()
    }

    fn margin(&self, point: f64) -> f64 {
        ROUNDING * (self.reach + self.degree * point.abs() + self.terms.len() as f64)
    }

    /// The sign throughout an interval, if it is certain.
    fn sign(&self, low: f64, high: f64) -> Option<Ordering> {
        let part = |point, is_negative| self.size(point, |term| f64::from(term.is_negative == is_negative));
        let outweighs = |side: bool| part(low, side) - self.margin(low) > part(high, !side) + self.margin(high);
        if outweighs(false) { Some(Ordering::Greater) } else { outweighs(true).then_some(Ordering::Less) }
    }

    /// From left to right, short intervals over which the sign changes. No root lies elsewhere.
    fn crossings(&self, context: &Context) -> Result<Option<Vec<[f64; 2]>>> {
        let (mut pending, mut crossings) = (vec![[-self.reach, self.reach]], Vec::new());
        let (mut last_sign, mut open) = (None, None);
        for _ in 0..MOST_INTERVALS + 2 * self.degree as usize {
            context.poll()?;
            let Some([low, high]) = pending.pop() else { return Ok(open.is_none().then_some(crossings)) };
            let (middle, sign) = (low.midpoint(high), self.sign(low, high));
            if sign.is_some() {
                match open.take() {
                    Some(start) if last_sign.is_some() && last_sign != sign => crossings.push([start, low]),
                    Some(_) => return Ok(None),
                    None => {}
                }
                last_sign = sign;
            } else if high - low <= ROUNDING * middle.abs().max(1.0) {
                open = open.or(Some(low));
            } else {
                pending.extend([[middle, high], [low, middle]]);
            }
        }
        Ok(None)
    }

    /// The ball, separation and slope of the root in a crossing, if it is alone there. Let c be the centre, A the sum of
    /// the absolute terms, and κ = n·A/|c·f′|. Within c/(8nκ) of c, f′ moves by at most e/8 of itself, so f is one to one.
    fn certify(&self, [low, high]: [f64; 2]) -> Option<(Ball, i64, i64)> {
        let (center, degree) = (low.midpoint(high), self.degree.log2());
        let weighted = self.size(center, |term| if term.is_negative { -term.exponent } else { term.exponent });
        let condition = degree + self.size(center, |_| 1.0) - weighted;
        let (radius, separation) = (center + (high - low).log2().ceil(), center - degree - condition - 4.0);
        let is_alone = self.margin(center).log2() + condition < -6.0 && radius + degree + 8.0 < separation;
        is_alone.then(|| {
            let ball = Ball::point(ExtendedComplex::polar(center, 0.0)).add(&Ball::error(radius.ceil() as i64));
            (ball, separation.floor() as i64, (weighted - center).round() as i64)
        })
    }
}

/// The real roots in ascending order, where 0 is none. `None` for too many terms, or roots too close to tell apart.
pub fn real_roots(f: &Dense<Integer>, context: &Context) -> Result<Option<Vec<Root>>> {
    if f.coefficients().iter().filter(|c| **c != 0).count() * LEAST_SPACING > f.degree() || f.coefficients()[0] == 0 {
        return Ok(None);
    }
    let (source, mut roots) = (Arc::new(Source::new(f.clone())), Vec::new());
    for is_mirrored in [true, false] {
        let axis = HalfAxis::new(f, is_mirrored);
        let Some(crossings) = axis.crossings(context)? else { return Ok(None) };
        for crossing in crossings {
            let Some((ball, separation, slope)) = axis.certify(crossing) else { return Ok(None) };
            roots.push(Root::new(source.clone(), if is_mirrored { ball.negate() } else { ball }, separation, slope));
        }
        if is_mirrored {
            roots.reverse();
        }
    }
    Ok(Some(roots))
}

#[test]
fn the_real_roots_are_those_among_all_roots() {
    use crate::ring::Integers;
    let (context, mut random, mut found) = (Context::default(), kernel::Random::with_seed(1), 0);
    let ring = crate::upoly::DenseRing::new(Integers);
    for _ in 0..60 {
        let (degree, bits) = (random.usize(40..70), [2, 10, 200][random.usize(..3)]);
        let mut coefficients = vec![Integer::new(); degree + 1];
        for place in [0, degree, random.usize(1..degree), random.usize(1..degree), 1] {
            coefficients[place] = Integer::from(random.i32(-99..99) | 1) << random.u32(..bits);
        }
        let f = ring.polynomial(coefficients);
        let Some(own) = real_roots(&f, &context).unwrap() else { continue };
        let all: Vec<_> = super::isolate::isolate(&f, &context).unwrap().into_iter().filter(Root::is_real).collect();
        assert_eq!(own.len(), all.len(), "{f:?}");
        for (mut own, mut other) in own.into_iter().zip(all) {
            assert!(own.refine(300, &context).unwrap().subtract(other.refine(300, &context).unwrap()).may_be_zero());
            found += 1;
        }
    }
    assert!(found > 80);
}
