//! Numbers as spreadsheets write them: with either decimal mark, groups of thousands, an exponent or a per cent sign.

use steps::prelude::*;

const GROUP_SIGNS: [char; 6] = [' ', '\u{A0}', '\u{2009}', '\u{202F}', '\'', '’'];
/// So many digits fit in a word.
const WORD_DIGITS: usize = 18;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

/// Which decimal marks make sense of a numeral.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// It has neither a point nor a comma.
    Whole,
    Only(Mark),
    /// As `1,234` has.
    Both,
}

pub struct Numeral<'a> {
    is_negative: bool,
    /// The digits, with their marks.
    body: &'a str,
    exponent: i64,
    pub reading: Reading,
}

pub fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Mark {
    /// Its own sign, and the one that may then group thousands.
    fn signs(self) -> [char; 2] {
        if self == Self::Point { ['.', ','] } else { [',', '.'] }
    }

    fn parts(self, body: &str) -> (&str, &str) {
        let at = body.bytes().position(|byte| char::from(byte) == self.signs()[0]);
        at.map_or((body, ""), |at| (&body[..at], &body[at + 1..]))
    }

    fn suits(self, body: &str, allows_groups: bool) -> bool {
        let (whole, fraction) = self.parts(body);
        let is_grouped_by = |sign: char| {
            let mut groups = whole.split(sign);
            let is_first = |group: &str| (1..=3).contains(&group.len()) && is_digits(group) && !group.starts_with('0');
            groups.next().is_some_and(is_first) && groups.all(|group| group.len() == 3 && is_digits(group))
        };
        is_digits(fraction)
            && match whole.chars().find(|letter| !letter.is_ascii_digit()) {
                None => whole.len() + fraction.len() > 0,
                Some(sign) => {
                    allows_groups && (sign == self.signs()[1] || GROUP_SIGNS.contains(&sign)) && is_grouped_by(sign)
                }
            }
    }
}

impl<'a> Numeral<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let size = text.strip_prefix(['-', '−']);
        let rest = size.or(text.strip_prefix('+')).unwrap_or(text);
        if !rest.starts_with(|first: char| first.is_ascii_digit() || first == '.' || first == ',') {
            return None;
        }
        let power = rest.bytes().position(|byte| byte.eq_ignore_ascii_case(&b'e'));
        let (body, exponent) = match (rest.strip_suffix('%'), power) {
            (Some(body), _) => (body.trim_end(), -2),
            (None, Some(at)) => (&rest[..at], rest[at + 1..].parse::<i32>().ok()?.into()),
            (None, None) => (rest, 0),
        };
        let reading = match [Mark::Point, Mark::Comma].map(|mark| mark.suits(body, power.is_none())) {
            _ if body.ends_with(',') => return None,
            [true, true] if body.contains(['.', ',']) => Reading::Both,
            [true, true] => Reading::Whole,
            [true, false] => Reading::Only(Mark::Point),
            [false, true] => Reading::Only(Mark::Comma),
            [false, false] => return None,
        };
        Some(Self { is_negative: size.is_some(), body, exponent, reading })
    }

    /// The mark must suit it.
    pub fn value(&self, mark: Mark, context: &Context) -> Result<Value> {
        let shift = self.exponent - mark.parts(self.body).1.len() as i64;
        let (digits, sign) = (self.body.bytes().filter(u8::is_ascii_digit), if self.is_negative { -1 } else { 1 });
        if self.body.len() <= WORD_DIGITS && (-(WORD_DIGITS as i64)..=0).contains(&shift) {
            let number = sign * digits.fold(0, |number, digit| number * 10 + i64::from(digit - b'0'));
            let below = 10_i64.pow(shift.unsigned_abs() as u32);
            return Ok(if number % below == 0 {
                (number / below).into()
            } else {
                Rational::from((number, below)).into()
            });
        }
        let bits = (self.body.len() as f64 + shift.abs() as f64) * std::f64::consts::LOG2_10;
        context.check_bits(bits)?;
        let digits: Vec<u8> = digits.collect();
        let number = move || {
            let whole = Integer::parse(digits).map(Integer::from).expect("a numeral has a digit");
            Rational::from(10).pow(shift as i32) * whole * sign
        };
        Ok(context.large_number(bits, number)?.into())
    }
}
