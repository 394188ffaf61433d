//! Points of finite order over Q: the candidates of Nagell and Lutz, each tested by its multiples.
//! Source: Silverman and Tate, Rational Points on Elliptic Curves, §2.5; Mazur (1977).
//! Cost: factoring the discriminant, and a cubic and at most 12 sums for each square that divides it.

use std::sync::Arc;

use algebra::elliptic::{Curve, MAX_TORSION_ORDER, Point};

use super::Points;
use crate::prelude::*;
use crate::textbook::integers::factoring;
use crate::textbook::logarithms::Taught;

/// A larger discriminant may take long to factor, and more candidates fill pages.
const MAX_DISCRIMINANT_BITS: u32 = 130;
const MAX_CANDIDATES: f64 = 5000.0;

impl Points<'_> {
    /// Lists multiples of a rational point until they reach infinity or cannot. `None` is an infinite order.
    pub fn rational_order(&self, point: &Point, trace: &mut Trace) -> Result<Option<Integer>> {
        let mut table = table!(trace, "k", formula!("k·{}", self.show(point)));
        let mut multiple = None;
        for count in 1..=MAX_TORSION_ORDER {
            multiple = self.times(&multiple, point)?;
            row!(table, count, if count > 1 { ask(self.show(&multiple)) } else { self.show(&multiple).into() });
            if multiple.is_none() {
                trace.show(table);
                note!(trace, "power-found", target = Value::INFINITY, exponent = ask(count));
                return Ok(Some(count.into()));
            }
            if self.curve.is_too_fine(&multiple) {
                trace.show(table);
                note!(trace, "order-infinite-fraction");
                return Ok(None);
            }
        }
        trace.show(table);
        note!(trace, "order-infinite-mazur");
        Ok(None)
    }

    /// y² = x³ + ax² + bx + c with whole coefficients, by y ↦ y + (a₁x + a₃)/2 and then (x, y) ↦ (u²x, u³y); and u.
    fn whole_model(&self) -> (Curve, Scalar) {
        let cubic = Domain::Rationals.dense_ring().scale(&self.curve.cubic(), &Rational::from((1, 4)).into());
        let lower = &cubic.coefficients()[..3];
        let scaled = |u: &Scalar| [2, 1, 0].map(|i| lower[i].times(&Domain::Rationals.power(u, 6 - 2 * i as u64)));
        let denominator = Scalar::from(domain::clear_denominators(lower).1);
        let mut small = (1..=12).map(Scalar::from);
        let u = small.find(|u| scaled(u).iter().all(Scalar::is_integer)).unwrap_or(denominator);
        let [a, b, c] = scaled(&u);
        (Curve { ring: Domain::Rationals, coefficients: [Scalar::ZERO, a, Scalar::ZERO, b, c] }, u)
    }

    /// Over Q. `None` where the board would be too long.
    pub fn torsion(&self, trace: &mut Trace) -> Result<Option<Vec<Point>>> {
        let ((model, scale), context) = (self.whole_model(), self.context);
        let discriminant: Integer = Integers.typed(&model.invariants().discriminant) / 16;
        if discriminant.significant_bits() > MAX_DISCRIMINANT_BITS {
            return Ok(None);
        }
        let factors = integer::factor(&discriminant.as_abs(), context)?;
        let halves: Vec<_> = factors.iter().map(|(prime, exponent)| (prime.clone(), exponent / 2)).collect();
        if halves.iter().map(|(_, exponent)| f64::from(exponent + 1)).product::<f64>() > MAX_CANDIDATES {
            return Ok(None);
        }
        let (model, is_moved) = (Arc::new(model.clone()), model != **self.curve);
        let (whole, cubic) = (Points { curve: &model, context }, crate::value::curve_equation(&model).right);
        if is_moved {
            let [a1, _, a3, ..] = &self.curve.coefficients;
            let is_completed = !(a1.is_zero() && a3.is_zero());
            note!(trace, "torsion-whole-model", is_completed, scale = self.entry(&scale), &cubic);
        }
        note!(trace, "torsion-nagell-lutz", &cubic, discriminant = ask(&discriminant));
        if !factors.is_empty() {
            factoring::state(&discriminant.abs(), &factors, trace);
        }
        let mut table = table!(trace, "y", label!("column-whole-x"), label!("column-point-order"));
        let (mut found, [_, a, _, b, c]) = (vec![None], &model.coefficients);
        for y in [Integer::ZERO].into_iter().chain(integer::divisors_of(&halves, context)?).map(Scalar::from) {
            let f = model.ring.dense_ring().polynomial(vec![c.minus(&y.times(&y)), b.clone(), a.clone(), Scalar::ONE]);
            let signed = if y.is_zero() { Line::from(0) } else { formula!("±{}", self.entry(&y)) };
            let roots = field::roots(&model.ring, &f, context)?;
            if roots.is_empty() {
                row!(table, signed.clone(), words!("cell-no-point"));
            }
            for x in roots {
                let point = Some([x.clone(), y.clone()]);
                let order = trace.nested(|trace| whole.rational_order(&point, trace))?;
                let cell = order.as_ref().map_or_else(|| words!("cell-infinite-order"), |order| ask(order).into());
                row!(table, signed.clone(), self.entry(&x), cell);
                if order.is_some() {
                    let original = model.ring.divide_by_unit(&x, &scale.times(&scale), context)?;
                    found.extend(self.curve.points_at(&original, context)?.into_iter().map(Some));
                }
            }
        }
        trace.show(table);
        note!(trace, "torsion-found", is_moved, count = ask(found.len()));
        Curve::sort(&mut found);
        Ok(Some(found))
    }
}
