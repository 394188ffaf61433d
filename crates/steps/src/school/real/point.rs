//! A real algebraic number, known by its minimal polynomial.

use std::cmp::Ordering;

use algebra::real::radical::Formula;
use algebra::real::{self, Zero};

use crate::prelude::*;
use crate::render::{Notation, Printer};
use crate::solvers::real::zero_value;
use crate::value::Interval;

/// The precision at which a comparison starts.
pub(super) const FIRST_BITS: u32 = 64;

/// The characters in the longest radical that is easier to read than its decimal.
const MAX_WRITTEN: usize = 120;

#[derive(Clone, Debug)]
pub struct Point {
    /// Primitive, with a positive leading coefficient.
    pub minimal: Integral,
    /// Its place among the real zeros of that polynomial, from the left.
    place: usize,
    zero: Zero,
}

impl PartialEq for Point {
    fn eq(&self, other: &Self) -> bool {
        self.minimal == other.minimal && self.place == other.place
    }
}

impl Point {
    pub fn rational(r: &Rational) -> Self {
        let minimal = DenseRing::new(Integers).polynomial(vec![-r.numer().clone(), r.denom().clone()]);
        Self { minimal, place: 0, zero: Zero::Exact(r.clone().into()) }
    }

    /// The distinct real zeros of a polynomial over Q in at most one variable. A constant has none.
    pub fn zeros_of(f: &Value, context: &Context) -> Result<Vec<Self>> {
        let Some(f) = f.as_polynomial() else { return Ok(Vec::new()) };
        real::check_degree(f.terms().total_degree().try_into().unwrap_or(usize::MAX))?;
        let mut points = Vec::new();
        for (group, _) in real::zeros(&f.space().ring(context).dense(f.terms(), 0)?, context)? {
            let mut zeros: Vec<_> = group.zeros.into_iter().filter(Zero::is_real).collect();
            // Isolated zeros come in order.
            if zeros.iter().all(|zero| matches!(zero, Zero::Exact(_))) {
                zeros.order_by(|a, b| match (a, b) {
                    (Zero::Exact(a), Zero::Exact(b)) => a.compare(b),
                    _ => Ordering::Equal,
                });
            }
            let point = |(place, zero)| Self { minimal: group.minimal.clone(), place, zero };
            points.extend(zeros.into_iter().enumerate().map(point));
        }
        Ok(points)
    }

    pub fn as_rational(&self) -> Option<Rational> {
        if let Zero::Exact(number) = &self.zero { number.to_rational().map(Cow::into_owned) } else { None }
    }

    pub fn enclosure(&self, bits: u32, context: &Context) -> Result<Interval> {
        if let Some(rational) = self.as_rational() {
            return Ok(Interval::exact(rational));
        }
        let [(low, high), _] = self.zero.clone().ball(bits, context)?.bounds();
        Ok(Interval::new(low, high))
    }

    /// Enclosures of two different points that do not meet.
    fn apart(&self, other: &Self, context: &Context) -> Result<[Interval; 2]> {
        let mut bits = FIRST_BITS;
        loop {
            context.poll()?;
            let (a, b) = (self.enclosure(bits, context)?, other.enclosure(bits, context)?);
            if a.high < b.low || b.high < a.low {
                return Ok([a, b]);
            }
            bits *= 2;
        }
    }

    pub fn compare(&self, other: &Self, context: &Context) -> Result<Ordering> {
        if self.minimal == other.minimal {
            return Ok(self.place.cmp(&other.place));
        }
        self.apart(other, context).map(|[a, b]| a.low.cmp(&b.low))
    }

    /// A number that is easy to work with, strictly between two points. `None` is infinity.
    pub fn between(low: Option<&Self>, high: Option<&Self>, context: &Context) -> Result<Rational> {
        let (low, high) = match (low, high) {
            (Some(low), Some(high)) => low.apart(high, context).map(|[a, b]| (Some(a.high), Some(b.low)))?,
            _ => {
                let end = |point: Option<&Self>| point.map(|point| point.enclosure(FIRST_BITS, context)).transpose();
                (end(low)?.map(|a| a.high), end(high)?.map(|b| b.low))
            }
        };
        let is_inside =
            |r: &Rational| low.as_ref().is_none_or(|low| low < r) && high.as_ref().is_none_or(|high| r < high);
        let mut scale = Integer::from(1);
        loop {
            context.poll()?;
            let nearest_zero = match (&low, &high) {
                (Some(low), _) if *low >= 0 => (low.clone() * &scale).floor() + 1u8,
                (_, Some(high)) if *high <= 0 => (high.clone() * &scale).ceil() - 1u8,
                _ => Rational::new(),
            } / &scale;
            if is_inside(&nearest_zero) {
                return Ok(nearest_zero);
            }
            scale *= if scale == 1 {
                2
            } else if scale == 2 {
                5
            } else {
                10
            };
        }
    }

    /// The greatest integer that is not above it.
    pub fn floor(&self, context: &Context) -> Result<Integer> {
        let mut bits = FIRST_BITS;
        loop {
            let Interval { low, high } = self.enclosure(bits, context)?;
            let floor = low.floor();
            if floor == high.floor() {
                return Ok(floor.into_numer_denom().0);
            }
            bits *= 2;
        }
    }

    /// `None` if no formula in radicals gives it.
    pub fn exact(&self, context: &Context) -> Result<Option<Value>> {
        match &self.zero {
            Zero::Exact(number) => Ok(Some(Value::Number(number.clone()))),
            Zero::Isolated(_) => {
                Ok(Value::roots_in_radicals(&self.minimal, context)?.map(|mut roots| roots.swap_remove(self.place)))
            }
        }
    }

    /// Exact where real radicals write it briefly, and otherwise a decimal.
    pub fn value(&self, digits: u32, context: &Context) -> Result<Value> {
        let is_brief = |value: &Value| {
            let text = Printer::new(Notation::Plain).value(value).text;
            text.len() <= MAX_WRITTEN && !text.contains('I')
        };
        let length: usize = self.minimal.coefficients().iter().map(|c| c.significant_digits::<u8>()).sum();
        // The formula for a quartic is never brief.
        let is_worth_trying = length <= MAX_WRITTEN
            && matches!(self.zero, Zero::Isolated(_))
            && !matches!(Formula::of(&self.minimal, context)?, None | Some((Formula::Quartic(_), _)));
        let exact = if is_worth_trying { kernel::error::defined(self.exact(context))?.flatten() } else { None };
        exact.filter(is_brief).map_or_else(|| zero_value(self.zero.clone(), digits, context), Ok)
    }
}

/// Ascending, with no point twice.
pub fn ordered(points: Vec<Point>, context: &Context) -> Result<Vec<Point>> {
    let mut sorted: Vec<Point> = Vec::new();
    'points: for point in points {
        let (mut low, mut high) = (0, sorted.len());
        while low < high {
            let middle = low.midpoint(high);
            match sorted[middle].compare(&point, context)? {
                Ordering::Less => low = middle + 1,
                Ordering::Greater => high = middle,
                Ordering::Equal => continue 'points,
            }
        }
        sorted.insert(low, point);
    }
    Ok(sorted)
}
