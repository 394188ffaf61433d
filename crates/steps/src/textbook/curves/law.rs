//! Sums of points by chords and tangents, and multiples by doubling and adding.
//! Source: Hoffstein, Pipher and Silverman, An Introduction to Mathematical Cryptography, §6.1 and §6.3.
//! Cost: at most 2·log₂ n sums for n·P.

use algebra::elliptic::Point;

use super::Points;
use crate::prelude::*;
use crate::textbook::logarithms::Taught;

/// A multiple that takes more sums than this is worked in a table.
const MAX_SUMS_IN_FULL: u32 = 5;

impl Points<'_> {
    /// That a pair satisfies the equation.
    pub fn verify(&self, pair: &[Scalar; 2], trace: &mut Trace) {
        let sides = [self.curve.left_side(pair), self.curve.right_side(&pair[0])].map(|side| self.entry(&side));
        let (equation, [x, y]) = (crate::value::curve_equation(self.curve), pair.each_ref().map(|a| self.entry(a)));
        note!(trace, "point-substitute", x, y);
        step!(trace, "{} = {}", equation.left, ask(&sides[0]));
        step!(trace, "{} = {}", equation.right, ask(&sides[1]); "point-sides-agree");
    }

    pub fn negative(&self, point: &Point, trace: &mut Trace) -> Point {
        let negative = self.curve.negative(point);
        let rule = if self.curve.is_short() { formula!("-y") } else { formula!("-y - a_1·x - a_3") };
        match point {
            Some(_) => step!(trace, "-{} = {}", self.show(point), ask(self.show(&negative)); "point-reflect", rule),
            None => step!(trace, "-{} = {}", Value::INFINITY, Value::INFINITY; "point-identity"),
        }
        negative
    }

    pub fn sum(&self, p: &Point, q: &Point, trace: &mut Trace) -> Result<Point> {
        heading!(trace, formula!("{} + {}", self.show(p), self.show(q)));
        self.worked_sum(p, q, trace)
    }

    fn worked_sum(&self, p: &Point, q: &Point, trace: &mut Trace) -> Result<Point> {
        let (curve, ring, at) = (self.curve, &self.curve.ring, |element: &Scalar| self.entry(element));
        let (Some(first @ [x1, y1]), Some(second @ [x2, y2])) = (p, q) else {
            note!(trace, "point-sum-with-infinity");
            return curve.sum(p, q, self.context);
        };
        let Some([rise, run]) = curve.slope(first, second) else {
            note!(trace, "point-sum-vertical", is_tangent = p == q);
            return Ok(None);
        };
        let [a1, a2, a3, a4, _] = curve.coefficients.each_ref().map(at);
        let [x1, y1, x2, y2] = [x1, y1, x2, y2].map(at);
        let (rule, filled) = match (x1 == x2, curve.is_short()) {
            (false, _) => (formula!("(y_2 - y_1)/(x_2 - x_1)"), formula!("({} - {})/({} - {})", &y2, &y1, &x2, &x1)),
            (true, _) if y1 != y2 => (formula!("(y_2 - y_1)/(x_2 - x_1)"), formula!("{}/{}", at(&rise), at(&run))),
            (true, true) => (formula!("(3·x_1^2 + a)/(2·y_1)"), formula!("(3·{}^2 + {})/(2·{})", &x1, a4, &y1)),
            (true, false) => (
                formula!("(3·x_1^2 + 2·a_2·x_1 + a_4 - a_1·y_1)/(2·y_1 + a_1·x_1 + a_3)"),
                formula!(
                    "(3·{}^2 + 2·{}·{} + {} - {}·{})/(2·{} + {}·{} + {})",
                    &x1,
                    &a2,
                    &x1,
                    a4,
                    &a1,
                    &y1,
                    &y1,
                    &a1,
                    &x1,
                    &a3
                ),
            ),
        };
        let reason = words!("point-slope", is_tangent = x1 == x2, rule);
        if ring.is_finite() {
            step!(trace, "λ = {} = {}/{}", filled.clone(), at(&rise), at(&run); reason.clone());
        }
        let inverse = curve.inverse_of_run(&run, self.context).inspect_err(|_| {
            if let (Some(run), modulus) = (run.to_integer(), ring.characteristic()) {
                step!(trace, "gcd({}, {}) = {}", &*run, &modulus, ask(modulus.clone().gcd(&run)); "point-no-inverse");
            }
        })?;
        let total = curve.sum(p, q, self.context)?;
        let (slope, Some([x3, y3])) = (at(&ring.multiply(&rise, &inverse)), &total) else { return Ok(total) };
        match ring.is_finite() {
            true => {
                step!(trace, "λ = {}·{} = {}", at(&rise), ask(at(&inverse)).hinted(words!("point-find-inverse", run = at(&run))), ask(&slope); "point-times-inverse", run = at(&run))
            }
            false => step!(trace, "λ = {} = {}", filled, ask(&slope); reason),
        }
        let [x3, y3] = [x3, y3].map(at);
        if curve.is_short() {
            step!(trace, "x_3 = {}^2 - {} - {} = {}", &slope, &x1, x2, ask(&x3); formula!("λ^2 - x_1 - x_2"));
            step!(trace, "y_3 = {}·({} - {}) - {} = {}", slope, x1, x3, y1, ask(y3); formula!("λ·(x_1 - x_3) - y_1"));
        } else {
            let rules = [formula!("λ^2 + a_1·λ - a_2 - x_1 - x_2"), formula!("λ·(x_1 - x_3) - y_1 - a_1·x_3 - a_3")];
            let [first, second] = rules;
            step!(trace, "x_3 = {}^2 + {}·{} - {} - {} - {} = {}", &slope, &a1, &slope, a2, &x1, x2, ask(&x3); first);
            step!(trace, "y_3 = {}·({} - {}) - {} - {}·{} - {} = {}", slope, x1, &x3, y1, a1, &x3, a3, ask(y3); second);
        }
        Ok(total)
    }

    /// One row of the table of a long multiple. A sum that fails is shown in full.
    fn tabled_sum(&self, [p, q]: [&Point; 2], name: Line, table: &mut Table, trace: &mut Trace) -> Result<Point> {
        let Ok(total) = self.curve.sum(p, q, self.context) else {
            trace.show(table.clone());
            heading!(trace, name);
            return self.worked_sum(p, q, trace);
        };
        let slope = match p.as_ref().zip(q.as_ref()).and_then(|(p, q)| self.curve.slope(p, q)) {
            Some([rise, run]) => ask(self.entry(&self.curve.ring.divide_by_unit(&rise, &run, self.context)?)).into(),
            None => Line::blank(),
        };
        row!(table, name, slope, ask(self.show(&total)));
        Ok(total)
    }

    pub fn multiple(&self, point: &Point, count: &Integer, trace: &mut Trace) -> Result<Point> {
        let mut doubled = if *count < 0 { self.negative(point, trace) } else { point.clone() };
        if *count == -1 {
            return Ok(doubled);
        }
        let count = count.as_abs();
        if *count < 2 {
            let multiple = doubled.clone().filter(|_| *count == 1);
            step!(trace, "{}·{} = {}", &*count, self.show(&doubled), self.show(&multiple));
            return Ok(multiple);
        }
        self.context.check_length(f64::from(count.significant_bits()).powi(2) / 64.0)?;
        let bits = (0..count.significant_bits()).filter(|&bit| count.get_bit(bit));
        let powers: Vec<_> = bits.map(|bit| Integer::from(1) << bit).collect();
        match &powers[..] {
            [_] => note!(trace, "point-double", point = self.show(&doubled)),
            _ => note!(
                trace,
                "point-double-and-add",
                point = self.show(&doubled),
                count = &*count,
                powers = series(&powers, " + ", Integer::clone)
            ),
        }
        let is_in_full = count.significant_bits() + powers.len() as u32 - 2 <= MAX_SUMS_IN_FULL;
        let mut table = table!(trace, label!("column-point-sum"), "λ", label!("column-point"));
        let mut add = |(a, p): (&Integer, &Point), (b, q): (&Integer, &Point)| {
            let term = |n: &Integer| if *n == 1 { formula!("P") } else { formula!("{}·P", n) };
            let name = formula!("{} = {} + {}", term(&Integer::from(a + b)), term(a), term(b));
            if !is_in_full {
                return self.tabled_sum([p, q], name, &mut table, trace);
            }
            heading!(trace, name);
            self.worked_sum(p, q, trace)
        };
        let (mut power, mut reached, mut total) = (Integer::from(1), Integer::ZERO, None);
        for bit in 0..count.significant_bits() {
            if bit > 0 {
                doubled = add((&power, &doubled), (&power, &doubled))?;
                power <<= 1;
            }
            if count.get_bit(bit) {
                total = if reached == 0 { doubled.clone() } else { add((&reached, &total), (&power, &doubled))? };
                reached += &power;
            }
        }
        trace.show(table);
        Ok(total)
    }
}
