//! Division by rounding, and Euclid's algorithm on it, for quadratic integers.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §12.8 and §14.7.
//! Cost: O(b) divisions for elements of b bits.

use algebra::euclid::Bezout;
use algebra::quadratic::Element;

use super::QuadraticBoard;
use crate::prelude::*;
use crate::textbook::integers::euclid::explain_rows;

/// The lines of Euclid's algorithm hold about the square of this in bits.
const MAX_BITS: u32 = 10_000;

impl QuadraticBoard<'_> {
    pub fn require_euclidean(&self) -> Result<()> {
        if self.order.is_euclidean() {
            return Ok(());
        }
        let error = error!(Undefined, "not-norm-euclidean", ring = self.name());
        Err(match self.larger_ring()? {
            Some(ring) => error.with_hint(message!("hint-ring-of-integers", ring)),
            None => error,
        })
    }

    /// a/b with a rational denominator.
    fn ratio(&self, a: &Element, b: &Element) -> Line {
        let (numerator, denominator) = self.order.fraction(a, b);
        formula!("{}/{}", self.show(&numerator), denominator)
    }

    /// How the quotient was chosen.
    fn choice(&self, a: &Element, b: &Element, [quotient, remainder]: [&Element; 2]) -> &'static str {
        match *quotient == self.order.rounded_quotient(a, b) {
            _ if self.order.is_zero(remainder) => "exact",
            true => "rounded",
            false if b[1] == 0 && remainder[1] == 0 => "positive",
            false => "searched",
        }
    }

    fn ask_quotient(&self, a: &Element, b: &Element, quotient: &Element) -> Hole {
        self.ask(quotient).hinted(words!("move-round-ratio", ratio = self.ratio(a, b)))
    }

    pub fn divide(&self, a: &Element, b: &Element, trace: &mut Trace) -> Result<(Element, Element)> {
        let (order, show) = (&*self.order, |element: &Element| self.show(element));
        let (quotient, remainder) = order.divide_with_remainder(a, b, self.context)?;
        if b[1] != 0 {
            let (numerator, denominator) = order.fraction(a, b);
            step!(trace, "{}/{} = {}/{}", show(a), show(b), self.ask(&numerator), denominator;
                "rationalize-by-conjugate", conjugate = show(&order.conjugate(b)));
        }
        step!(trace, "q = {}", self.ask_quotient(a, b, &quotient);
            "quotient-choice", how = self.choice(a, b, [&quotient, &remainder]), ratio = self.ratio(a, b));
        step!(trace, "r = {} - {}·{} = {}", show(a), show(&quotient), show(b), self.ask(&remainder); "what-remains");
        let [smaller, larger] = [&remainder, b].map(|element| order.norm(element).abs());
        if smaller < larger {
            step!(trace, if order.is_real() { "|N(r)| = {} < {}" } else { "N(r) = {} < {}" }, ask(smaller), larger;
                "below-norm-of-divisor");
        }
        Ok((quotient, remainder))
    }

    pub fn divides(&self, a: &Element, b: &Element, trace: &mut Trace) -> bool {
        if self.order.is_zero(a) || self.order.is_zero(b) {
            note!(trace, "zero-divisibility");
            return self.order.is_zero(b);
        }
        let (numerator, denominator) = self.order.fraction(b, a);
        let divides = self.order.exact_quotient(b, a).is_some();
        step!(trace, "{}/{} = {}/{}", self.show(b), self.show(a), self.ask(&numerator), denominator;
            "quotient-in-ring", divides, ring = self.name());
        divides
    }

    fn check_size(&self, a: &Element, b: &Element, trace: &Trace) -> Result<()> {
        let bits = |element: &Element| element[0].significant_bits().max(element[1].significant_bits());
        match trace.is_on() && bits(a).min(bits(b)) > MAX_BITS {
            true => Err(over_teaching_limit(message!("euclid-limit", limit = MAX_BITS, unit = "bits"))),
            false => Ok(()),
        }
    }

    /// Multiplies by the unit that gives the chosen associate, and returns that unit.
    fn normalizing_unit(&self, element: &Element, trace: &mut Trace) -> Result<Element> {
        let unit = self.order.normalizing_unit(element, self.context)?;
        if !self.order.is_one(&unit) {
            let which = match self.order.roots_of_unity().len() {
                _ if self.order.is_real() => "real",
                4 => "quadrant",
                6 => "sextant",
                _ => "right",
            };
            step!(trace, "{}·{} = {}", self.show(&unit), self.show(element), self.ask(&self.order.multiply(&unit, element));
                "chosen-associate", which);
        }
        Ok(unit)
    }

    pub fn gcd(&self, a: &Element, b: &Element, trace: &mut Trace) -> Result<Element> {
        let (order, show) = (&*self.order, |element: &Element| self.show(element));
        self.check_size(a, b, trace)?;
        let (mut dividend, mut divisor) = (a.clone(), b.clone());
        if order.norm(a).abs() < order.norm(b).abs() {
            std::mem::swap(&mut dividend, &mut divisor);
        }
        match order.is_zero(&divisor) {
            true => note!(trace, "gcd-with-zero", other = show(&dividend)),
            false => note!(trace, "quadratic-euclid", ring = self.name()),
        }
        while !order.is_zero(&divisor) {
            self.context.poll()?;
            let (quotient, remainder) = order.divide_with_remainder(&dividend, &divisor, self.context)?;
            step!(trace, "{} = {}·{} + {}",
                show(&dividend), self.ask_quotient(&dividend, &divisor, &quotient), show(&divisor), self.ask(&remainder);
                "quotient-choice", how = self.choice(&dividend, &divisor, [&quotient, &remainder]),
                ratio = self.ratio(&dividend, &divisor));
            dividend = std::mem::replace(&mut divisor, remainder);
            if order.is_zero(&divisor) {
                note!(trace, "gcd-is-last-divisor", gcd = show(&dividend));
            }
        }
        Ok(order.multiply(&self.normalizing_unit(&dividend, trace)?, &dividend))
    }

    /// The table r, q, u, v, with r = u·a + v·b on each row.
    pub fn extended(&self, a: &Element, b: &Element, trace: &mut Trace) -> Result<Bezout<Element>> {
        let (order, show) = (&*self.order, |element: &Element| self.show(element));
        if order.is_zero(a) && order.is_zero(b) {
            note!(trace, "gcd-of-zeros");
            return Ok(Bezout { gcd: order.zero(), u: order.zero(), v: order.zero() });
        }
        self.check_size(a, b, trace)?;
        note!(trace, "bezout-invariant", a = show(a), b = show(b));
        explain_rows(trace);
        let mut table = trace.table(&["r", "q", "u", "v"]);
        let (mut upper, mut lower) = ([a.clone(), order.one(), order.zero()], [b.clone(), order.zero(), order.one()]);
        for [remainder, u, v] in [&upper, &lower] {
            row!(table, show(remainder), Line::blank(), show(u), show(v));
        }
        while !order.is_zero(&lower[0]) {
            self.context.poll()?;
            let quotient = order.divide_with_remainder(&upper[0], &lower[0], self.context)?.0;
            let next = [0, 1, 2].map(|place| order.subtract(&upper[place], &order.multiply(&quotient, &lower[place])));
            let cell = |place: usize| {
                let work = formula!("{} - {}·{}", show(&upper[place]), show(&quotient), show(&lower[place]));
                self.ask(&next[place]).found_by(work)
            };
            row!(table, cell(0), self.ask_quotient(&upper[0], &lower[0], &quotient).first(), cell(1), cell(2));
            upper = std::mem::replace(&mut lower, next);
        }
        trace.show(table);
        let unit = self.normalizing_unit(&upper[0], trace)?;
        let [gcd, u, v] = upper.map(|entry| order.multiply(&unit, &entry));
        step!(trace, "{} = {}·{} + {}·{}", show(&gcd), show(&u), show(a), show(&v), show(b);
            "bezout-row-times-unit", is_one = order.is_one(&unit));
        Ok(Bezout { gcd, u, v })
    }

    /// For a modulus other than 0.
    pub fn inverse(&self, a: &Element, modulus: &Element, trace: &mut Trace) -> Result<Option<Element>> {
        if !(trace.is_on() && self.order.is_euclidean()) {
            beyond_hand(words!("by-ideal-basis"), trace);
            return self.order.inverse_modulo(a, modulus, self.context);
        }
        let Bezout { gcd, u, .. } = self.extended(a, modulus, trace)?;
        if !self.order.is_one(&gcd) {
            note!(trace, "no-inverse-by-gcd", gcd = self.show(&gcd));
            return Ok(None);
        }
        let inverse = self.order.reduce(&u, modulus, self.context)?.1;
        if inverse != u {
            step!(trace, "{} ≡ {} (mod {})", self.show(&u), self.ask(&inverse), self.show(modulus); "reason-reduce");
        }
        Ok(Some(inverse))
    }

    /// By squaring, from the top bit of an exponent of at least 0.
    pub fn power(&self, base: &Element, exponent: &Integer, modulus: &Element, trace: &mut Trace) -> Result<Element> {
        if exponent.significant_bits() > MAX_BITS {
            return Err(over_teaching_limit(message!("method-bits-limit", limit = MAX_BITS)));
        }
        let order = &*self.order;
        let reduce = |element: &Element| Ok::<_, Error>(order.reduce(element, modulus, self.context)?.1);
        let (reduced, mut power) = (reduce(base)?, reduce(&order.one())?);
        note!(trace, "quadratic-squaring", base = self.show(&reduced), modulus = self.show(modulus));
        let mut table = table!(trace, "k", formula!("{}^k mod {}", self.show(base), self.show(modulus)));
        for bit in (0..exponent.significant_bits()).rev() {
            self.context.poll()?;
            let mut work = formula!("{}^2", self.show(&power));
            power = order.multiply(&power, &power);
            if exponent.get_bit(bit) {
                (power, work) = (order.multiply(&power, &reduced), formula!("{}·{}", work, self.show(&reduced)));
            }
            power = reduce(&power)?;
            row!(table, Integer::from(exponent >> bit), self.ask(&power).found_by(work));
        }
        trace.show(table);
        Ok(power)
    }
}
