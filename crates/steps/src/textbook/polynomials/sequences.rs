//! Remainder sequences as they are written, and the gcd and Bézout's identity from each.
//! Source: Knuth, TAOCP 2, §4.6.1; Geddes, Czapor and Labahn, Algorithms for Computer Algebra, chapter 7.
//! Cost: O(n²) coefficient operations for degree n, on coefficients whose growth depends on the sequence.

use algebra::classical;
use algebra::domain::Scalar;
use algebra::ring::Ring;
use algebra::symbol::Symbol;
use algebra::upoly::Dense;
use kernel::error::Result;
use rug::{Integer, Rational};

use super::board::{Board, Polynomial};
use super::chain::{Chain, Link, Sequence};
use crate::trace::{Line, Table, Trace, ask, formula, note, step, words};
use crate::value::{Space, Value};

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

impl Board<'_> {
    /// Shows `observe` each member that is not zero, and returns the last.
    pub fn remainders(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        sequence: Sequence,
        observe: &mut dyn FnMut(&Polynomial),
        trace: &mut Trace,
    ) -> Result<Polynomial> {
        let mut growth = [formula!("i"), words!("degree"), words!("digits")].map(|label| vec![label]);
        let shows_growth = trace.is_on() && !self.field().domain.is_finite();
        let mut record = |index: usize, member: &Polynomial| {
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
            step!(trace, "r_{} = {}", index, self.show(member)?; "this is ${}$", Symbol::new(name));
            record(index, member);
        }
        let (mut chain, mut index) = (Chain::new(self, f, g, sequence), 2);
        while let Some(link) = chain.advance()? {
            if chain.dividend.degree() == 0 {
                note!(trace, "$r_{}$ is a constant, so the next remainder is 0.", index - 1);
            } else {
                self.write_link(&link, index, sequence, trace)?;
            }
            record(index, &link.next);
            index += 1;
        }
        if growth[0].len() > 4 {
            note!(trace, "The longest number in each $r_i$:");
            let mut table = trace.table(&[]);
            table.bars = vec![1];
            growth.into_iter().for_each(|row| table.push(row));
            trace.show(table);
        }
        Ok(chain.dividend)
    }

    fn write_link(&self, link: &Link, index: usize, sequence: Sequence, trace: &mut Trace) -> Result<()> {
        if !trace.is_on() {
            return Ok(());
        }
        let is_scaled = !self.field().is_one(&link.factor);
        let rest = match () {
            () if link.raw.is_zero() => formula!("0"),
            () if is_scaled => formula!("R"),
            () => formula!("r_{}", index),
        };
        let (quotient, reason) = (ask(self.show(&link.quotient)?), words!("by $r_{}$", index - 1));
        if self.field().is_one(&link.multiplier) {
            step!(trace, "r_{} = {}·r_{} + {}", index - 2, quotient, index - 1, rest; "divide {}", reason);
        } else {
            step!(trace, "{}·r_{} = {}·r_{} + {}", self.entry(&link.multiplier), index - 2, quotient, index - 1, rest;
                "pseudo-divide {}", reason);
        }
        if is_scaled {
            step!(trace, "R = {}", ask(self.show(&link.raw)?); "the remainder");
            let (a, b, fall) = &link.parts;
            let reason = match sequence {
                Sequence::Monic => words!("make it monic"),
                Sequence::Primitive => words!("divide by the content"),
                _ => words!("$a·b^δ = {}·{}^{}$", self.entry(a), self.entry(b), fall),
            };
            step!(trace, "r_{} = R/{} = {}", index, self.entry(&link.factor), ask(self.show(&link.next)?); "{}", reason);
        } else if !link.raw.is_zero() {
            step!(trace, "r_{} = {}", index, ask(self.show(&link.next)?); "the remainder");
        }
        Ok(())
    }

    /// The gcd in normal form: the last remainder without its content, times the gcd of the two contents.
    pub fn gcd(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        sequence: Sequence,
        over_integers: bool,
        trace: &mut Trace,
    ) -> Result<Value> {
        let (field, context) = (self.field(), self.context);
        let last = self.remainders(f, g, sequence, &mut |_| (), trace)?;
        let has_parameters = self.constants(f).is_none() || self.constants(g).is_none();
        if last.is_zero() || !over_integers && !has_parameters {
            let gcd = self.value(&self.ring.monic(&last, context)?)?;
            note!(trace, "The gcd is the last remainder that is not 0, made monic: ${}$.", ask(&gcd));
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
        note!(trace, "The last remainder that is not 0 has the primitive part ${}$.", ask(&primitive));
        if gcd != primitive {
            step!(trace, "gcd({}, {}) = {}", &contents[0], &contents[1], ask(&common); "the gcd of the contents of $f$ and $g$");
            step!(trace, "gcd(f, g) = {}·{} = {}", common, primitive, ask(&gcd); "their product");
        }
        Ok(gcd)
    }

    /// `[d, u, v]` with the monic gcd d = u·f + v·g.
    pub fn bezout(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        sequence: Sequence,
        trace: &mut Trace,
    ) -> Result<[Polynomial; 3]> {
        let (ring, field) = (&self.ring, self.field());
        if f.is_zero() && g.is_zero() {
            note!(trace, "Both are 0, and so is their gcd.");
            return Ok([const { Dense::ZERO }; 3]);
        }
        sequence.explain(trace);
        let (scales, divides) = (!sequence.has_fractions(), !matches!(sequence, Sequence::Euclid | Sequence::Pseudo));
        note!(
            trace,
            "Every row has $r = u·f + v·g$. A new row is {}the one two above it minus $q$ times the one above{}.",
            if scales { words!("$m$ times ") } else { Line::blank() },
            if divides { words!(", all over $d$") } else { Line::blank() }
        );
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
        let mut chain = Chain::new(self, f, g, sequence);
        while let Some(link) = chain.advance()? {
            let combined = |i: usize| {
                let sum = ring.try_subtract(
                    &ring.try_scale(&upper[i], &link.multiplier, self.context)?,
                    &ring.try_multiply(&link.quotient, &lower[i], self.context)?,
                    self.context,
                )?;
                self.divided(&sum, &link.factor)
            };
            let next = if link.next.is_zero() { None } else { Some([combined(0)?, combined(1)?]) };
            if trace.is_on() {
                let asked = |part: &Polynomial| self.show(part).map(|value| Line::from(ask(value)));
                let [u, v] =
                    next.as_ref().map_or([Ok(Line::blank()), Ok(Line::blank())], |pair| pair.each_ref().map(asked));
                let [multiplier, factor] = [&link.multiplier, &link.factor].map(|entry| self.entry(entry).into());
                table.push(shown([asked(&link.next)?, multiplier, asked(&link.quotient)?, factor, u?, v?]));
            }
            upper = std::mem::replace(&mut lower, next.unwrap_or([Dense::ZERO, Dense::ZERO]));
        }
        trace.show(table);
        let leading = ring.leading(&chain.dividend);
        if !field.is_one(&leading) {
            note!(trace, "Divide the last row with $r ≠ 0$ by {}, to make $r$ monic.", self.entry(&leading));
        }
        let [d, u, v] = [&chain.dividend, &upper[0], &upper[1]].map(|part| self.divided(part, &leading));
        let (d, u, v) = (d?, u?, v?);
        step!(trace, "{} = {}·f + {}·g", self.show(&d)?, ask(self.show(&u)?), ask(self.show(&v)?); "Bézout's identity");
        Ok([d, u, v])
    }
}
