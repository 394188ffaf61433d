//! The number of points over GF(q): by a table, by the orders of points, or from the prime field.
//! Source: Washington, Elliptic Curves: Number Theory and Cryptography, §4.3.
//! Cost: q square roots for the table; O(q^(1/4)) sums for Mestre's method.

use std::sync::Arc;

use algebra::elliptic::{Candidates, Curve, MAX_ENUMERATED, Point};

use super::Points;
use crate::prelude::*;
use crate::textbook::logarithms::{self, Taught};

/// Up to this size of the field the table is the shortest board, and up to the next it is offered.
const SHORT_TABLE: u32 = 64;
const MAX_TABLE: u32 = 1 << 17;
/// The tables of steps then have up to 2^15 rows.
const MAX_MESTRE_BITS: u32 = 56;
/// So many points of the curve itself are tried before any of its twist.
const OWN_POINTS: usize = 3;

type Count = fn(&Points, &mut Trace) -> Result<Integer>;

pub const COUNTS: [Method<Count>; 3] = [
    Method::new("table", key!("method-point-table"), |points, trace| Ok(points.tabulate(trace)?.len().into())),
    Method::new("mestre", key!("method-mestre"), |points, trace| points.by_orders(trace)),
    Method::new("weil", key!("method-weil"), |points, trace| points.by_traces(trace)),
];

/// Those that suit a curve over a finite field, with the shortest first.
pub fn counts(curve: &Curve) -> Vec<Method<Count>> {
    let (size, is_lower) = (curve.ring.size(), curve.over_prime_field().is_some());
    let suits = [size <= MAX_TABLE, size > MAX_ENUMERATED && size.significant_bits() <= MAX_MESTRE_BITS, is_lower];
    let suitable: Vec<_> =
        COUNTS.into_iter().zip(suits).filter_map(|(method, suits)| suits.then_some(method)).collect();
    preferring(
        if size <= SHORT_TABLE {
            "table"
        } else if is_lower {
            "weil"
        } else {
            "mestre"
        },
        &suitable,
    )
}

impl Points<'_> {
    /// Every point, from the solutions y for each x.
    pub fn tabulate(&self, trace: &mut Trace) -> Result<Vec<Point>> {
        let (curve, ring) = (self.curve, &self.curve.ring);
        let Some(size) = ring.size().to_u32().filter(|&size| size <= MAX_TABLE) else {
            beyond_hand(words!("by-table-of-squares"), trace);
            return curve.points(self.context);
        };
        let equation = crate::value::curve_equation(curve);
        note!(trace, "point-table", left = equation.left);
        let mut table = table!(trace, "x", Line::from(equation.right).modulo(ring), "y");
        let mut points = vec![None];
        for x in (0..size).map(|index| ring.element(&index.into())) {
            self.context.poll()?;
            let found = curve.points_at(&x, self.context)?;
            let roots = Hole::joined(found.iter().map(|[_, y]| self.entry(y)), ", ");
            let cell = if found.is_empty() { words!("cell-no-point") } else { roots.into() };
            row!(table, self.entry(&x), ask(self.entry(&curve.right_side(&x))), cell);
            points.extend(found.into_iter().map(Some));
        }
        trace.show(table);
        step!(trace, "{} + 1 = {}", points.len() - 1, ask(points.len()); "point-table-total");
        Ok(points)
    }

    fn by_orders(&self, trace: &mut Trace) -> Result<Integer> {
        let (curve, ring, context) = (self.curve, &self.curve.ring, self.context);
        let (mut candidates, mut tried, mut index) = (Candidates::new(&ring.size()), 0, Integer::ZERO);
        note!(trace, "hasse-interval", size = ring.size(), low = ask(&candidates.low), high = ask(&candidates.high));
        while candidates.count() > 1 {
            context.poll()?;
            // In an extension the first elements all lie in a subfield, whose points have small orders.
            let x = if tried < 2 * OWN_POINTS {
                ring.element(&index)
            } else {
                ring.random(&mut context.random(index.to_u64_wrapping()))
            };
            index += 1;
            let (own, point, is_twist) = match (curve.points_at(&x, context)?.into_iter().next(), tried < OWN_POINTS) {
                (Some(point), _) => (Arc::clone(curve), point, false),
                (None, true) => continue,
                (None, false) => {
                    let Some(sample) = curve.sample(&x, context)? else { continue };
                    (Arc::new(sample.curve), sample.point, sample.is_twist)
                }
            };
            tried += 1;
            let (points, point) = (Points { curve: &own, context }, Some(point));
            match is_twist {
                true => heading!(
                    trace,
                    "mestre-twist-point",
                    point = points.show(&point),
                    curve = Value::Curve(Arc::clone(&own))
                ),
                false => heading!(trace, "mestre-point", point = points.show(&point)),
            }
            let order = points.order_in_interval(&point, &candidates, trace)?;
            candidates.narrow(&order, is_twist, context)?;
            if is_twist {
                note!(trace, "mestre-twist-count", total = candidates.of_twist(&Integer::ZERO));
            }
            let (class, count) = (&candidates.class, candidates.count());
            step!(trace, "N ≡ {} (mod {})", &class.residue, &class.modulus; "mestre-candidates", count);
        }
        Ok(candidates.first(false))
    }

    fn order_in_interval(&self, point: &Point, candidates: &Candidates, trace: &mut Trace) -> Result<Integer> {
        let Candidates { low, high, .. } = candidates;
        let steps = logarithms::steps_for(&(Integer::from(high - low) + 1))?;
        let target = self.curve.negative(&self.raised(point, low)?);
        let offset = trace.nested(|trace| {
            step!(trace, "k·{} = -{}·{} = {}", self.show(point), low, self.show(point), ask(self.show(&target)); "mestre-offset");
            logarithms::baby_giant_search(self, [point, &target], steps, trace)
        })?;
        let multiple = offset.expect("the number of points lies in the interval") + low;
        step!(trace, "{}·{} = {}", &multiple, self.show(point), Value::INFINITY; "mestre-multiple");
        let factors = integer::factor(&multiple, self.context)?;
        logarithms::order_dividing(self, point, factors, trace).map(|factors| integer::expand(&factors))
    }

    fn by_traces(&self, trace: &mut Trace) -> Result<Integer> {
        let below = Arc::new(self.curve.over_prime_field().expect("the method suits the curve"));
        let (prime, degree) = (below.ring.characteristic(), self.curve.ring.degree());
        let count = match counts(&below).first() {
            Some(method) => trace.nested(|trace| (method.run)(&Points { curve: &below, ..*self }, trace))?,
            None => below.size(self.context)?,
        };
        note!(trace, "weil-prime-field", &prime, count = ask(&count));
        let traces: Vec<_> = Curve::traces(&prime, &count).take(degree + 1).collect();
        step!(trace, "t_1 = {} + 1 - {} = {}", &prime, &count, ask(&traces[1]); "weil-trace");
        note!(trace, "weil-recurrence", &prime);
        let mut table = trace.table(&["k", "t_k"]);
        for (k, value) in traces.iter().enumerate() {
            row!(table, k, if k > 1 { ask(value) } else { value.into() });
        }
        trace.show(table);
        let size = self.curve.ring.size() + 1 - &traces[degree];
        step!(trace, "N = {}^{} + 1 - {} = {}", prime, degree, &traces[degree], ask(&size));
        Ok(size)
    }
}
