//! Remainder sequences as they are written, and the gcd and Bézout's identity from each.
//! Source: Knuth, TAOCP 2, §4.6.1; Geddes, Czapor and Labahn, Algorithms for Computer Algebra, chapter 7.
//! Cost: O(n²) coefficient operations for degree n, on coefficients whose growth depends on the sequence.

use super::remainders::{Reduction, RemainderSequence, Sequence};
use crate::prelude::*;

/// The decimal digits of the longest numerator or denominator.
fn digits(value: &Value) -> usize {
    fn of_scalar(scalar: &Scalar) -> usize {
        let length = |n: &Integer| match n.significant_bits() {
            ..4096 => n.as_abs().to_string().len(),
            bits => (f64::from(bits - 1) + (2.0 * n.to_f64_exp().0.abs()).log2())
                .mul_add(std::f64::consts::LOG10_2, 1.0) as usize,
        };
        let of_rational = |rational: &Rational| length(rational.numer()).max(length(rational.denom()));
        match scalar {
            Scalar::Vector(vector) => vector.coefficients().iter().map(of_scalar).max().unwrap_or(1),
            Scalar::Surd(surd) => surd.terms().iter().map(|(_, rational)| of_rational(rational)).max().unwrap_or(1),
            _ => scalar.to_rational().map_or(1, |rational| of_rational(&rational)),
        }
    }
    let of_part = |part: &Value| match part.as_polynomial() {
        Some(f) => f.terms().coefficients().iter().map(of_scalar).max().unwrap_or(1),
        None => part.as_number().map_or(1, of_scalar),
    };
    value.fraction_parts().iter().map(of_part).max().unwrap_or(1)
}

impl ParametricBoard<'_> {
    /// Shows `observe` each member that is not zero, and returns the last.
    pub fn remainders(
        &self,
        f: &Parametric,
        g: &Parametric,
        sequence: Sequence,
        observe: &mut dyn FnMut(&Parametric),
        trace: &mut Trace,
    ) -> Result<Parametric> {
        let mut growth = [formula!("i"), words!("row-degree"), words!("row-digits")].map(|label| vec![label]);
        let shows_growth = trace.is_on() && !self.field().domain.is_finite();
        let mut record = |index: usize, member: &Parametric| {
            if !member.is_zero() {
                observe(member);
            }
            if shows_growth && !member.is_zero() {
                let longest = member.coefficients().iter().map(|entry| digits(&self.entry(entry))).max().unwrap_or(1);
                growth.iter_mut().zip([index, member.degree(), longest]).for_each(|(row, cell)| row.push(cell.into()));
            }
        };
        sequence.explain(trace);
        for (index, (member, name)) in [(f, "f"), (g, "g")].into_iter().enumerate() {
            step!(trace, "r_{} = {}", index, self.show(member)?; "this-is", name = Symbol::new(name));
            record(index, member);
        }
        let (mut members, mut index) = (RemainderSequence::new(self, f, g, sequence), 2);
        while let Some(division) = members.advance()? {
            if members.dividend.degree() == 0 {
                note!(trace, "constant-ends-sequence", index = index - 1);
            } else {
                self.write_division(&division, index, sequence, trace)?;
            }
            record(index, &division.next);
            index += 1;
        }
        if growth[0].len() > 4 {
            note!(trace, "longest-numbers");
            let mut table = trace.labelled_rows();
            growth.into_iter().for_each(|row| table.push(row));
            trace.show(table);
        }
        Ok(members.dividend)
    }

    fn write_division(&self, division: &Reduction, index: usize, sequence: Sequence, trace: &mut Trace) -> Result<()> {
        if !trace.is_on() {
            return Ok(());
        }
        let is_scaled = !self.field().is_one(&division.factor);
        let rest = match () {
            () if division.remainder.is_zero() => formula!("0"),
            () if is_scaled => formula!("R"),
            () => formula!("r_{}", index),
        };
        let quotient = ask(self.show(&division.quotient)?);
        if self.field().is_one(&division.multiplier) {
            step!(trace, "r_{} = {}·r_{} + {}", index - 2, quotient, index - 1, rest; "divide-by-remainder", index = index - 1);
        } else {
            step!(trace, "{}·r_{} = {}·r_{} + {}", self.entry(&division.multiplier), index - 2, quotient, index - 1, rest;
                "pseudo-divide-by-remainder", index = index - 1);
        }
        if is_scaled {
            step!(trace, "R = {}", ask(self.show(&division.remainder)?); "the-remainder");
            let (a, b, gap) = &division.parts;
            let reason = match sequence {
                Sequence::Monic => words!("make-it-monic"),
                Sequence::Primitive => words!("divide-by-content"),
                _ => formula!("a·b^δ = {}·{}^{}", self.entry(a), self.entry(b), gap),
            };
            step!(trace, "r_{} = R/{} = {}", index, self.entry(&division.factor), ask(self.show(&division.next)?); reason);
        } else if !division.remainder.is_zero() {
            step!(trace, "r_{} = {}", index, ask(self.show(&division.next)?); "the-remainder");
        }
        Ok(())
    }

    /// The gcd in normal form: the last remainder without its content, times the gcd of the two contents.
    pub fn gcd(
        &self,
        f: &Parametric,
        g: &Parametric,
        sequence: Sequence,
        over_integers: bool,
        trace: &mut Trace,
    ) -> Result<Value> {
        let (field, context) = (self.field(), self.context);
        let last = self.remainders(f, g, sequence, &mut |_| (), trace)?;
        let has_parameters = self.constants(f).is_none() || self.constants(g).is_none();
        if last.is_zero() || !over_integers && !has_parameters {
            let gcd = self.value(&self.ring.monic(&last, context)?)?;
            note!(trace, "gcd-is-monic-remainder", gcd = ask(&gcd));
            return Ok(gcd);
        }
        let primitive = self.value(&self.divided(&last, &self.content(&last)?)?)?;
        let contents = [self.entry(&self.content(f)?), self.entry(&self.content(g)?)];
        let space = Space::common(&field.domain, contents.iter().chain([&primitive]))?;
        let ring = space.ring(context);
        let primitive = classical::normalized(&ring, space.embed(&primitive, context)?.into_owned(), over_integers)?;
        let (first, second) = (space.embed(&contents[0], context)?, space.embed(&contents[1], context)?);
        let common = classical::common_divisor(&ring, &first, &second, over_integers)?;
        let gcd = space.value(ring.product(&common, &primitive)?);
        let (primitive, common) = (space.value(primitive), space.value(common));
        note!(trace, "last-primitive-part", primitive = ask(&primitive));
        if gcd != primitive {
            step!(trace, "gcd({}, {}) = {}", &contents[0], &contents[1], ask(&common); "gcd-of-contents");
            step!(trace, "gcd(f, g) = {}·{} = {}", common, primitive, ask(&gcd); "their-product");
        }
        Ok(gcd)
    }

    /// `[d, u, v]` with the monic gcd d = u·f + v·g.
    pub fn bezout(
        &self,
        f: &Parametric,
        g: &Parametric,
        sequence: Sequence,
        trace: &mut Trace,
    ) -> Result<[Parametric; 3]> {
        let (ring, field) = (&self.ring, self.field());
        if f.is_zero() && g.is_zero() {
            note!(trace, "gcd-of-zeros");
            return Ok([const { Dense::ZERO }; 3]);
        }
        sequence.explain(trace);
        let (scales, divides) = (!sequence.has_fractions(), !matches!(sequence, Sequence::Euclid | Sequence::Pseudo));
        note!(trace, "bezout-polynomial-rows", scales, divides);
        let shown = |cells: [Line; 6]| -> Vec<Line> {
            cells
                .into_iter()
                .zip([true, scales, true, divides, true, true])
                .filter_map(|(cell, is_shown)| is_shown.then_some(cell))
                .collect()
        };
        let mut table = Table::new(trace.is_on(), shown(["r", "m", "q", "d", "u", "v"].map(|name| formula!(name))));
        let (mut upper, mut lower) = ([ring.one(), Dense::ZERO], [Dense::ZERO, ring.one()]);
        for (member, [u, v]) in [(f, &upper), (g, &lower)].into_iter().filter(|_| trace.is_on()) {
            let (r, u, v) = (self.show(member)?.into(), self.show(u)?.into(), self.show(v)?.into());
            table.push(shown([r, Line::blank(), Line::blank(), Line::blank(), u, v]));
        }
        let mut members = RemainderSequence::new(self, f, g, sequence);
        while let Some(division) = members.advance()? {
            let combined = |i: usize| {
                let scaled = ring.try_scale(&upper[i], &division.multiplier, self.context)?;
                let sum = self.subtract(&scaled, &self.multiply(&division.quotient, &lower[i])?)?;
                self.divided(&sum, &division.factor)
            };
            let next = if division.next.is_zero() { None } else { Some([combined(0)?, combined(1)?]) };
            if trace.is_on() {
                let asked = |part: &Parametric| self.show(part).map(|value| Line::from(ask(value)));
                let [u, v] =
                    next.as_ref().map_or([Ok(Line::blank()), Ok(Line::blank())], |pair| pair.each_ref().map(asked));
                let [multiplier, factor] =
                    [&division.multiplier, &division.factor].map(|entry| self.entry(entry).into());
                table.push(shown([asked(&division.next)?, multiplier, asked(&division.quotient)?, factor, u?, v?]));
            }
            upper = std::mem::replace(&mut lower, next.unwrap_or([Dense::ZERO, Dense::ZERO]));
        }
        trace.show(table);
        let leading = ring.leading(&members.dividend);
        if !field.is_one(&leading) {
            note!(trace, "bezout-divide-last-row", leading = self.entry(&leading));
        }
        let [d, u, v] = [&members.dividend, &upper[0], &upper[1]].map(|part| self.divided(part, &leading));
        let (d, u, v) = (d?, u?, v?);
        step!(trace, "{} = {}·f + {}·g", self.show(&d)?, ask(self.show(&u)?), ask(self.show(&v)?); "bezout-identity");
        Ok([d, u, v])
    }
}
