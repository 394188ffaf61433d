//! Numbers as digits in a base, and the way to write them on the board.

use algebra::integer::radix;

use crate::prelude::*;

/// Lowest first.
pub type Digits = Vec<u32>;

/// A base of at least 2.
#[derive(Clone, Copy, PartialEq)]
pub struct Radix(pub u32);

impl Radix {
    pub const DECIMAL: Self = Self(10);
    /// For work that nobody watches: nine decimal digits at a time.
    pub const WORD: Self = Self(1_000_000_000);
    /// Up to this base, each digit has a letter.
    pub const LAST_LETTERED: u32 = 36;

    /// The digits of |n|; 0 has one.
    pub fn digits(self, n: &Integer, context: &Context) -> Result<Digits> {
        Ok(radix::digits(n, &self.0.into(), context)?.iter().rev().map(Integer::to_u32_wrapping).collect())
    }

    pub fn number(self, digits: &[u32], context: &Context) -> Result<Integer> {
        let digits: Vec<Integer> = digits.iter().rev().map(|&digit| digit.into()).collect();
        radix::from_digits(&digits, &self.0.into(), context)
    }

    /// Refuses a number with more digits than the method should be given.
    pub fn check(self, n: &Integer, most: usize) -> Result<()> {
        if (n.significant_digits::<bool>() as f64 - 1.0) / f64::from(self.0).log2() <= most as f64 {
            return Ok(());
        }
        Err(over_teaching_limit(message!("method-digits-limit", limit = most, base = self.0)))
    }

    pub fn digit(self, digit: u32) -> Value {
        if digit < 10 || self.0 > Self::LAST_LETTERED { digit.into() } else { self.numeral(&[digit]) }
    }

    /// Text, or where letters run out a tuple. Leading zeros stay.
    pub fn numeral(self, digits: &[u32]) -> Value {
        if self.0 > Self::LAST_LETTERED {
            return Value::tuple(digits.iter().rev().copied());
        }
        self.letters(digits).into()
    }

    pub fn letters(self, digits: &[u32]) -> String {
        digits
            .iter()
            .rev()
            .filter_map(|&digit| char::from_digit(digit, self.0))
            .collect::<String>()
            .to_ascii_uppercase()
    }

    /// A number that is not negative, as it looks in this base.
    pub fn written(self, n: &Integer) -> Value {
        if self == Self::DECIMAL || (*n < self.0 && self.0 > Self::LAST_LETTERED) {
            return n.into();
        }
        if self.0 <= Self::LAST_LETTERED {
            return n.to_string_radix(self.0 as i32).to_ascii_uppercase().into();
        }
        let quotients = std::iter::successors(Some(n.clone()), |n| Some(Integer::from(n / self.0)).filter(|n| *n > 0));
        self.numeral(&quotients.map(|quotient| quotient.mod_u(self.0)).collect::<Digits>())
    }

    /// Says how the operands look in this base.
    pub fn introduce(self, a: &Integer, b: &Integer, trace: &mut Trace) {
        if self != Self::DECIMAL {
            note!(
                trace,
                "operands-in-base",
                base = self.0,
                a,
                a_digits = self.written(a),
                b,
                b_digits = self.written(b)
            );
        }
    }

    /// Says what a result in this base is in decimal.
    pub fn conclude(self, what: &'static str, n: &Integer, trace: &mut Trace) {
        if self != Self::DECIMAL {
            note!(trace, "result-in-base", what, digits = self.written(n), base = self.0, value = ask(n));
        }
    }

    /// One cell for each of `width` columns, with the lowest digit `shift` places from the right.
    pub fn cells(self, digits: &[u32], shift: usize, width: usize, hole: fn(Value) -> Hole) -> Vec<Line> {
        let digit = |place: usize| digits.get(place.checked_sub(shift)?);
        (0..width).rev().map(|place| digit(place).map_or_else(Line::blank, |&d| hole(self.digit(d)).into())).collect()
    }
}

/// Drops the leading zeros, but keeps one digit.
pub fn trimmed(mut digits: Digits) -> Digits {
    digits.truncate(digits.iter().rposition(|&digit| digit != 0).unwrap_or(0) + 1);
    digits
}
