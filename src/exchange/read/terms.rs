//! A polynomial as programs write it, term by term, read without the grammar. Anything else is left to that.

use rustc_hash::FxHashMap;
use steps::prelude::*;

use super::Reader;

/// Longer numbers take the path that can be interrupted.
const MOST_DIGITS: usize = 100_000;

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn run(&mut self, test: fn(&u8) -> bool) -> &'a str {
        let (run, rest) = self.0.split_at(self.0.bytes().take_while(test).count());
        self.0 = rest;
        run
    }

    /// Steps over the sign and the spaces around it.
    fn take(&mut self, sign: &str) -> bool {
        self.0.trim_ascii_start().strip_prefix(sign).map(|rest| self.0 = rest.trim_ascii_start()).is_some()
    }

    fn integer(&mut self) -> Option<Scalar> {
        let digits = Some(self.run(u8::is_ascii_digit)).filter(|digits| digits.len() <= MOST_DIGITS)?;
        digits.parse().map(Scalar::Small).ok().or_else(|| digits.parse::<Integer>().ok().map(Scalar::from))
    }

    fn rational(&mut self) -> Option<Scalar> {
        let above = self.integer()?;
        if self.take("/") { Some(above.times(&self.integer()?.reciprocal()?)) } else { Some(above) }
    }
}

/// In the form that [`algebra::mpoly::SparseRing::of_powers`] takes.
#[derive(Default)]
struct Terms<'a> {
    places: FxHashMap<&'a str, usize>,
    variables: Vec<Symbol>,
    powers: Vec<(usize, u64)>,
    ends: Vec<usize>,
    coefficients: Vec<Scalar>,
}

impl<'a> Terms<'a> {
    fn push_power(&mut self, cursor: &mut Cursor<'a>, reader: &Reader) -> Option<()> {
        let name = cursor.run(|byte| byte.is_ascii_alphanumeric() || *byte == b'_');
        if !self.places.contains_key(name) && !name.is_empty() && reader.is_variable(name) {
            self.places.insert(name, self.variables.len());
            self.variables.push(Symbol::new(name));
        }
        let place = *self.places.get(name)?;
        let is_raised = cursor.take("^") || cursor.take("**");
        let exponent = if is_raised { cursor.run(u8::is_ascii_digit).parse::<u32>().ok()?.into() } else { 1 };
        let start = self.ends.last().copied().unwrap_or(0);
        match self.powers[start..].iter_mut().find(|(variable, _)| *variable == place) {
            Some((_, earlier)) => *earlier += exponent,
            None => self.powers.push((place, exponent)),
        }
        Some(())
    }

    fn of(text: &'a str, reader: &Reader) -> Option<Self> {
        let (mut terms, mut cursor) = (Self::default(), Cursor(text.trim_ascii()));
        while terms.ends.is_empty() || !cursor.0.is_empty() {
            let is_negative = cursor.take("-");
            if !is_negative && !cursor.take("+") && !terms.ends.is_empty() {
                return None;
            }
            let mut coefficient = Scalar::Small(if is_negative { -1 } else { 1 });
            loop {
                if cursor.0.starts_with(|first: char| first.is_ascii_digit()) {
                    coefficient = coefficient.times(&cursor.rational()?);
                } else {
                    terms.push_power(&mut cursor, reader)?;
                }
                if !cursor.take("*") {
                    break;
                }
            }
            terms.ends.push(terms.powers.len());
            terms.coefficients.push(coefficient);
        }
        Some(terms)
    }
}

impl Reader<'_> {
    pub(super) fn expanded(&self, text: &str) -> Result<Option<Value>> {
        let Some(Terms { variables, powers, ends, coefficients, .. }) = Terms::of(text, self) else { return Ok(None) };
        if variables.is_empty() {
            return Ok(Some(Value::Number(coefficients.iter().fold(Scalar::ZERO, |sum, term| sum.plus(term)))));
        }
        self.context.check_bytes(ends.len() as f64 * variables.len() as f64 * size_of::<u32>() as f64)?;
        let space = Space::new(Domain::Rationals, variables);
        let sum = space.value(space.ring(self.context).of_powers(&powers, &ends, coefficients));
        match self.ring.as_ref().map(Structure::domain).filter(|domain| **domain != Domain::Rationals) {
            // What has no image is left to the evaluator, which says why.
            Some(domain) => kernel::defined(sum.mapped_into(domain, self.context)),
            None => Ok(Some(sum)),
        }
    }
}
