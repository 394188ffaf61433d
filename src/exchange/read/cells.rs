//! The text of one cell: mathematics, or words that only look like a product of letters.

use steps::prelude::*;
use steps::spelling::{KEYWORDS, is_variable_name, split_word};

use super::numerals::{Numeral, is_digits};
use super::{Reader, quoted};

/// Letters that are unknowns even where a unit or an abbreviation could stand.
const UNKNOWNS: &str = "tuvwxyz";
const MISSING: [&str; 12] = ["inf", "-inf", "infinity", "n/a", "na", "nan", "null", "none", "n/d", "-", "–", "?"];

/// The mark of a value that is not known, or not finite.
pub fn is_missing(text: &str) -> bool {
    MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(text)) || text.len() > 1 && text.starts_with('#')
}

/// `2024-01-05`, `5/1/24`, `12:30` or `01/02`, which arithmetic would turn into some number.
fn is_date(text: &str) -> bool {
    let day = text.split([' ', 'T']).next().unwrap_or_default();
    ['-', '/', '.', ':'].into_iter().any(|sign| {
        let mut parts = day.split(sign);
        day.contains(sign)
            && parts.clone().all(|part| !part.is_empty() && is_digits(part))
            && (parts.clone().count() > 2
                || day == text
                    && (sign == '-' || sign == ':' || parts.any(|part| part.len() > 1 && part.starts_with('0'))))
    })
}

impl Reader<'_> {
    pub(super) fn is_variable(&self, name: &str) -> bool {
        is_variable_name(name) && !matches!(name, "I" | "Z" | "Q" | "R" | "C")
            || self.variables.iter().any(|declared| declared.as_str() == name)
    }

    /// Whether it is meant as text. `allows_products` takes a lone `ab` for a product.
    pub(super) fn is_words(&self, text: &str, allows_products: bool) -> bool {
        if text.starts_with(['\'', '=', '@']) || is_missing(text) || is_date(text) {
            return true;
        }
        let has_call = text.match_indices('(').any(|(at, _)| !text[..at].ends_with(' '));
        if has_call || text.contains(['+', '*', '^', '=', '\\', '"']) || Numeral::of(text).is_some() {
            return false;
        }
        let is_unknowns = |word: &str| word.chars().all(|letter| UNKNOWNS.contains(letter) || letter.is_ascii_digit());
        let has_unit = text.split_once(' ').is_some_and(|(size, unit)| {
            Numeral::of(size).is_some() && unit.chars().all(char::is_alphabetic) && !is_unknowns(unit)
        });
        let is_product = |word: &str| {
            let is_plain = || word.bytes().all(|byte| byte.is_ascii_lowercase()) && word.bytes().is_sorted();
            (is_unknowns(word) || (allows_products || text.contains(" - ")) && is_plain()) && split_word(word).is_some()
        };
        let is_known = |word: &str| {
            word.is_empty()
                || is_variable_name(word)
                || self.is_variable(word)
                || KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
                || is_product(word)
        };
        let words = text.split(|letter: char| !letter.is_alphabetic() && !letter.is_ascii_digit() && letter != '_');
        has_unit || !words.map(|word| word.trim_start_matches(|letter: char| letter.is_ascii_digit())).all(is_known)
    }

    /// The value of text that is not words, and any doubt about it.
    pub(super) fn formula(&self, text: &str) -> Result<(Value, Option<Message>)> {
        if let Some(value) = self.expanded(text)? {
            return Ok((value, None));
        }
        if text.strip_prefix('(').and_then(|rest| Numeral::of(rest.strip_suffix(')')?)).is_some() && !text.contains('-')
        {
            return Err(error!(Syntax, "data-ambiguous-brackets", text = quoted(text)));
        }
        (self.formulas)(text, self.ring.as_ref(), &self.variables).map_err(|cause| match cause.kind() {
            ErrorKind::Interrupted | ErrorKind::Limit => cause,
            kind => Error::new(kind, message!("data-bad-cell", text = quoted(text), cause)),
        })
    }

    /// Why words cannot stand among numbers.
    pub(super) fn refusal(text: &str) -> Error {
        let (is_date, text) = (is_date(text), quoted(text));
        if is_date { error!(Syntax, "data-date", text) } else { error!(Syntax, "data-not-mathematics", text) }
    }
}
