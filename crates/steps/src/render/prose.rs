//! Running text with LaTeX formulas in it, such as a comment on a sheet.

use super::mathml::{self, symbols};
use super::{latex, markdown};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Run {
    Text(String),
    Formula(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose(pub Vec<Run>);

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";

/// A user's formula as LaTeX needs it: signs become commands, and `x^10` gets the braces that were meant.
fn tidied(formula: &str) -> String {
    let (mut text, mut rest) = (String::new(), formula);
    while let Some(letter) = rest.chars().next() {
        let (mut length, after) = (letter.len_utf8(), &rest[letter.len_utf8()..]);
        let mut script = |sign: char, small: &str| {
            let places: Vec<_> = rest.chars().map_while(|own| small.chars().position(|known| known == own)).collect();
            length = rest.chars().take(places.len()).map(char::len_utf8).sum();
            format!(
                "{sign}{{{}}}",
                places.into_iter().map(|place| char::from(b"0123456789-"[place])).collect::<String>()
            )
        };
        let number = after.strip_prefix('-').unwrap_or(after).trim_start_matches(|digit: char| digit.is_ascii_digit());
        let number = &after[..after.len() - number.len()];
        text += &match letter {
            _ if RAISED.contains(letter) => script('^', RAISED),
            _ if LOWERED.contains(letter) => script('_', LOWERED),
            '^' | '_' if number.len() > 1 && !text.ends_with('\\') => {
                length += number.len();
                format!("{letter}{{{number}}}")
            }
            // With spaces, no reader of Markdown takes it for a tag.
            '<' if !after.starts_with(' ') => "< ".to_owned(),
            '−' => "-".to_owned(),
            '≢' => "\\not\\equiv ".to_owned(),
            _ if letter.is_ascii() => letter.to_string(),
            _ => match (symbols::command(letter), symbols::BLACKBOARD.iter().find(|(_, own)| *own == letter)) {
                (Some(name), _) => format!("\\{name} "),
                (None, Some((plain, _))) => format!("\\mathbb{{{plain}}}"),
                (None, None) => letter.to_string(),
            },
        };
        rest = &rest[length..];
    }
    text.trim_end().to_owned()
}

/// The formula that `text` starts with, and what follows it. As in Pandoc, no space stands just inside the signs and
/// no digit after them, so that prices stay text.
fn leading_formula(text: &str) -> Option<(String, &str)> {
    let sign = ["$$", "$"].into_iter().find(|sign| text.starts_with(sign))?;
    let (inside, rest) = text[sign.len()..].split_once(sign)?;
    let is_price = sign == "$" && (inside.trim() != inside || rest.starts_with(|next: char| next.is_ascii_digit()));
    let formula = tidied(inside.trim());
    (!is_price && !formula.is_empty() && mathml::convert(&formula).is_some()).then_some((formula, rest))
}

impl Prose {
    pub fn text(text: impl Into<String>) -> Self {
        Self(vec![Run::Text(text.into())])
    }

    pub fn push(&mut self, letter: char) {
        match self.0.last_mut() {
            Some(Run::Text(text)) => text.push(letter),
            _ => self.0.push(Run::Text(letter.to_string())),
        }
    }

    /// What a user wrote. `$…$` is a formula if it is one that is safe to set, and otherwise text like the rest.
    pub fn of_comment(mut rest: &str) -> Self {
        let mut prose = Self::default();
        while let Some(letter) = rest.chars().next() {
            if let Some((formula, after)) = leading_formula(rest) {
                prose.0.push(Run::Formula(formula));
                rest = after;
            } else if let Some(after) = rest.strip_prefix("\\$") {
                prose.push('$');
                rest = after;
            } else {
                prose.push(letter);
                rest = &rest[letter.len_utf8()..];
            }
        }
        prose
    }

    /// A line of a trace, as it is printed for Markdown.
    pub fn of_markdown(line: &str) -> Self {
        let (mut prose, mut letters) = (Self::default(), line.chars());
        while let Some(letter) = letters.next() {
            let entity = [("lt;", '<'), ("gt;", '>'), ("amp;", '&')]
                .into_iter()
                .find(|(name, _)| letters.as_str().starts_with(name));
            match (letter, entity) {
                ('\\', _) => letters.next().into_iter().for_each(|escaped| prose.push(escaped)),
                ('&', Some((name, sign))) => {
                    letters.nth(name.len() - 1);
                    prose.push(sign);
                }
                ('$', _) => {
                    // Words inside a formula may hold another.
                    let (mut depth, mut is_escaped) = (0, false);
                    let formula = letters.by_ref().take_while(|&sign| {
                        let is_literal = std::mem::replace(&mut is_escaped, false);
                        is_escaped = sign == '\\' && !is_literal;
                        depth += i32::from(sign == '{' && !is_literal) - i32::from(sign == '}' && !is_literal);
                        is_literal || sign != '$' || depth > 0
                    });
                    prose.0.push(Run::Formula(formula.collect()));
                }
                _ => prose.push(letter),
            }
        }
        prose
    }

    pub fn written(&self, text: impl Fn(&str) -> String, formula: impl Fn(&str) -> String) -> String {
        let write = |run: &Run| match run {
            Run::Text(words) => text(words),
            Run::Formula(latex) => formula(latex),
        };
        self.0.iter().map(write).collect()
    }

    pub fn latex(&self) -> String {
        self.written(latex::escape, |formula| format!("${}$", latex::breakable(formula)))
    }

    /// GitHub sees a formula only after a space or a bracket, and with no letter or digit after it.
    pub fn markdown(&self) -> String {
        let mut text = String::new();
        for run in &self.0 {
            let (part, is_apart) = match run {
                Run::Text(words) => {
                    (markdown::escape(words), text.is_empty() || !words.starts_with(char::is_alphanumeric))
                }
                Run::Formula(latex) => (markdown::inline(latex), text.is_empty() || text.ends_with([' ', '('])),
            };
            text.extend([if is_apart { "" } else { " " }, &part]);
        }
        text
    }
}
