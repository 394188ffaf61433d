//! Cutting the middle out of what is too long to read.

use std::borrow::Cow;

use super::Notation;
use crate::language::Language;
use crate::trace::{Row, Step, drop_middle};

/// A trace of more steps, or a table of more rows, loses its middle.
const SHOWN_STEPS: usize = 150;
const SHOWN_ROWS: usize = 70;

/// At most about `most` characters, with the number left out.
pub fn shorten_text(text: &str, most: usize, notation: Notation, language: Language) -> Cow<'_, str> {
    cut(text, most, notation, |count| language.text(&message!("more-characters", count)))
}

/// The same, for text that is the same in every language.
pub fn shorten_without_words(text: &str, most: usize, notation: Notation) -> Cow<'_, str> {
    cut(text, most, notation, |count| format!("+{count}"))
}

fn cut(text: &str, most: usize, notation: Notation, gap: impl Fn(usize) -> String) -> Cow<'_, str> {
    let length = text.chars().count();
    if length <= most {
        return Cow::Borrowed(text);
    }
    let kept = most / 3;
    let boundary = |position: usize| text.char_indices().nth(position).map_or(text.len(), |(byte, _)| byte);
    let dots = if notation == Notation::Unicode { "…" } else { "..." };
    let (start, end) = (&text[..boundary(kept)], &text[boundary(length - kept)..]);
    let gap = gap(length - 2 * kept);
    Cow::Owned(format!("{start}{dots}<{gap}>{dots}{end}"))
}

pub fn shorten_steps(steps: &mut Vec<Step>) {
    drop_middle(steps, SHOWN_STEPS, Step::Omitted, Step::count);
    for step in steps {
        match step {
            Step::Nested(inner) => shorten_steps(inner),
            Step::Table(table) => drop_middle(&mut table.rows, SHOWN_ROWS, Row::Omitted, Row::count),
            _ => {}
        }
    }
}
