//! Division with remainder in a quadratic order, and residues modulo an element.
//! Source: Hardy and Wright, §14.7 and §14.8; Chatland and Davenport (1950), for the list of norm-Euclidean fields.
//! Cost: a few products. In a real ring the search for a quotient may take thousands of integer square roots.

use kernel::{Context, Error, Result};
use rug::Integer;
use rug::ops::DivRounding;

use super::{Element, Order};
use crate::ring::{Direct, Euclidean, Ring};

/// The discriminants of all the orders in which a remainder can always have a smaller norm than the divisor.
const NORM_EUCLIDEAN: [i32; 21] = [-11, -8, -7, -4, -3, 5, 8, 12, 13, 17, 21, 24, 28, 29, 33, 37, 41, 44, 57, 73, 76];

/// The integer nearest to a/n for a positive n; a half goes up.
fn nearest(a: Integer, n: &Integer) -> Integer {
    (a * 2u8 + n).div_floor(n) >> 1
}

impl Order {
    pub fn is_euclidean(&self) -> bool {
        NORM_EUCLIDEAN.iter().any(|discriminant| self.discriminant == *discriminant)
    }

    /// a/b rounded: first the multiple of the root, then the rational part.
    pub fn rounded_quotient(&self, a: &Element, b: &Element) -> Element {
        let ([x, y], n) = self.fraction(a, b);
        let multiple = nearest(y.clone(), &n);
        let rest = (y - &multiple * &n) * self.trace;
        [nearest(x * 2u8 + rest, &(n * 2u8)), multiple]
    }

    /// A quotient and a remainder that depends only on the class of `a` modulo `b`, which is not 0. In a Euclidean
    /// ring it has a smaller norm than `b`. Where both it and `b` are rational, it is the remainder that Z has.
    pub fn reduce(&self, a: &Element, b: &Element, context: &Context) -> Result<(Element, Element)> {
        let remainder_of = |quotient: &Element| self.subtract(a, &self.multiply(quotient, b));
        let mut quotient = self.rounded_quotient(a, b);
        let remainder = remainder_of(&quotient);
        if b[1] == 0 && remainder[1] == 0 && remainder[0] < 0 {
            quotient[0] -= b[0].clone().signum();
        } else if self.is_real() && self.is_euclidean() && self.norm(&remainder).abs() >= self.norm(b).abs() {
            quotient = self.subtract(&quotient, &self.shift_below_one(self.fraction(&remainder, b), context)?);
        } else {
            return Ok((quotient, remainder));
        }
        let remainder = remainder_of(&quotient);
        Ok((quotient, remainder))
    }

    /// An element whose sum with (x + y·ω)/n has a norm within (−1, 1). That region is a cross of hyperbolas, so each
    /// row of the lattice is tried beside the two asymptotes.
    fn shift_below_one(&self, ([x, y], n): (Element, Integer), context: &Context) -> Result<Element> {
        let (step, mut row) = (n.clone() * 2u8, 0i64);
        let bound = step.clone().square();
        loop {
            context.poll()?;
            let y = n.clone() * row + &y;
            let (start, square) = (self.trace_of(&[x.clone(), y.clone()]), y.square() * &self.discriminant);
            let root = square.clone().sqrt();
            for asymptote in [root.clone(), -root - 1u8] {
                let below = (asymptote - &start).div_floor(&step);
                for column in [below.clone(), below + 1u8] {
                    if ((column.clone() * &step + &start).square() - &square).abs() < bound {
                        return Ok([column, row.into()]);
                    }
                }
            }
            row = i64::from(row <= 0) - row;
        }
    }

    /// The residue of a number of the field; `None` if its denominator has no inverse.
    pub fn residue(&self, [x, y]: [rug::Rational; 2], modulus: &Element, context: &Context) -> Result<Option<Element>> {
        let denominator = x.denom().clone().lcm(y.denom());
        let mut whole = [x, y].map(|part| (part * &denominator).into_numer_denom().0);
        if denominator != 1 {
            let Some(inverse) = self.inverse_modulo(&self.integer(&denominator), modulus, context)? else {
                return Ok(None);
            };
            whole = self.multiply(&whole, &inverse);
        }
        Ok(Some(self.reduce(&whole, modulus, context)?.1))
    }

    /// `None` for a negative power of an element with no inverse.
    pub fn power_modulo(
        &self,
        base: &Element,
        exponent: &Integer,
        modulus: &Element,
        context: &Context,
    ) -> Result<Option<Element>> {
        let base = if *exponent < 0 { self.inverse_modulo(base, modulus, context)? } else { Some(base.clone()) };
        let Some(base) = base else { return Ok(None) };
        // The norm is a multiple of the modulus, and much cheaper to reduce by.
        let (norm, exponent) = (self.norm(modulus), exponent.as_abs());
        let times = |a: &Element, b: &Element| self.multiply(a, b).map(|part| part % &norm);
        let (base, mut power) = (times(&base, &self.one()), self.one());
        for bit in (0..exponent.significant_bits()).rev() {
            context.poll()?;
            power = times(&power, &power);
            if exponent.get_bit(bit) {
                power = times(&power, &base);
            }
        }
        Ok(Some(self.reduce(&power, modulus, context)?.1))
    }
}

/// For an order that [`Order::is_euclidean`].
impl Euclidean for Order {
    fn divide_with_remainder(&self, a: &Element, b: &Element, context: &Context) -> Result<(Element, Element)> {
        if self.is_zero(b) { Err(Error::division_by_zero()) } else { self.reduce(a, b, context) }
    }

    fn normalizing_unit(&self, a: &Element, context: &Context) -> Result<Element> {
        Ok(self.exact_quotient(&self.associate(a, context)?, a).unwrap_or_else(|| self.one()))
    }

    fn normalize(&self, a: &Element, context: &Context) -> Result<Element> {
        self.associate(a, context)
    }
}
