//! The titles and the header above a table.

use rustc_hash::FxHashMap;
use steps::prelude::*;

use super::cells::is_missing;
use super::numerals::Numeral;
use super::split::{Row, is_empty};
use super::{Reader, quoted};

const MOST_TITLES: usize = 100;
/// A header is told from so many rows below it.
const SAMPLED_ROWS: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Blank,
    Number,
    Variable,
    Formula,
    /// Words, or something like `f(x)` that has no value.
    Label,
}

fn filled(row: &Row) -> usize {
    row.cells.iter().filter(|cell| !is_empty(cell)).count()
}

/// What `measure` gives for most rows; the larger, in a tie.
pub fn commonest(rows: &[Row], measure: fn(&Row) -> usize) -> usize {
    let mut counts = FxHashMap::<usize, usize>::default();
    rows.iter().for_each(|row| *counts.entry(measure(row)).or_default() += 1);
    counts.into_iter().max_by_key(|&(size, count)| (count, size)).map_or(0, |(size, _)| size)
}

/// How many rows stand above the data.
pub struct Heading {
    pub titles: usize,
    pub has_header: bool,
}

impl Reader<'_> {
    fn content(&self, cell: Option<&Value>) -> Content {
        match cell {
            None => Content::Blank,
            Some(Value::Text(text)) if text.is_empty() || is_missing(text) => Content::Blank,
            Some(Value::Text(text)) if Numeral::of(text).is_some() => Content::Number,
            Some(Value::Text(text)) if self.is_words(text, false) => Content::Label,
            Some(Value::Text(text)) if is_name(text) => Content::Variable,
            Some(Value::Text(text)) => match self.formula(text) {
                Ok((value, _)) if value.has_variable() || matches!(value, Value::Equation(_)) => Content::Formula,
                Err(error) if error.kind() != ErrorKind::Undefined => Content::Label,
                _ => Content::Number,
            },
            Some(_) => Content::Number,
        }
    }

    /// Whether the first of these rows is a header, or `None` if that is in doubt. Also whether some column is text.
    fn is_header(&self, rows: &[Row]) -> (Option<bool>, bool) {
        let [first, below @ ..] = &rows[..rows.len().min(1 + SAMPLED_ROWS)] else { return (Some(false), false) };
        let own: Vec<_> = first.cells.iter().map(|cell| self.content(Some(cell))).collect();
        // `write` puts brackets around a first cell that could be taken for a header.
        if own.contains(&Content::Number) || matches!(&first.cells[0], Value::Text(text) if text.starts_with('(')) {
            return (Some(false), false);
        }
        let (mut has_label, mut has_text, mut all_over_numbers, mut all_over_variables) = (false, false, true, true);
        let mut has_name_over_numbers = false;
        for (column, cell) in first.cells.iter().enumerate() {
            let under: Vec<_> = below
                .iter()
                .filter(|row| row.cells != first.cells)
                .map(|row| self.content(row.cells.get(column)))
                .collect();
            let count = |content: Content| under.iter().filter(|found| **found == content).count();
            let (numbers, formulas) = (count(Content::Number), count(Content::Variable) + count(Content::Formula));
            // Over formulas, what has their signs is a formula with a slip in it.
            let is_words = matches!(cell, Value::Text(text) if !text.contains(['+', '*', '^']));
            has_label |= own[column] == Content::Label && (numbers > 0 && formulas == 0 || is_words && formulas > 0);
            has_text |= count(Content::Label) > numbers + formulas;
            all_over_numbers &= own[column] == Content::Blank || formulas == 0;
            has_name_over_numbers |= own[column] == Content::Variable && numbers > 0 && formulas == 0;
            all_over_variables &= numbers + count(Content::Formula) == 0;
        }
        let are_names = own.contains(&Content::Variable) && !own.contains(&Content::Formula);
        let verdict = match () {
            () if has_label || has_name_over_numbers && own.contains(&Content::Label) => Some(true),
            () if all_over_variables => Some(false),
            () if are_names => all_over_numbers.then_some(true),
            () => (!all_over_numbers || !own.contains(&Content::Formula)).then_some(false),
        };
        (verdict, has_text)
    }

    /// `is_list` says that the file has a value a line, where a lone variable is one of them.
    pub(super) fn heading(&self, rows: &[Row], is_list: bool) -> Result<Heading> {
        let (width, asked) = (commonest(&rows[..rows.len().min(10 * MOST_TITLES)], filled), self.options.has_header);
        let above = || rows[..rows.len().saturating_sub(1).min(MOST_TITLES)].iter();
        if is_list {
            let is_words = |row: &&Row| matches!(&row.cells[0], Value::Text(text) if self.is_words(text, true) && !is_missing(text) && !text.starts_with('\''));
            let titles =
                if asked == Some(false) || self.options.keeps_text { 0 } else { above().take_while(is_words).count() };
            return Ok(Heading { titles, has_header: titles == 0 && asked == Some(true) && !rows.is_empty() });
        }
        let is_title = |row: &&Row| {
            filled(row) != width && self.content(row.cells.iter().find(|cell| !is_empty(cell))) == Content::Label
        };
        let lone = above().take_while(|row| filled(row) == 1 && !self.options.is_ragged).take_while(is_title).count();
        // A title may hold the separator, as in `Date:, 5 May`. Only a header below shows that it is one.
        let over_header = (lone..=above().take_while(is_title).count())
            .rev()
            .find(|&titles| asked != Some(false) && self.is_header(&rows[titles..]).0 == Some(true));
        let mut titles = over_header.unwrap_or(lone);
        let (found, has_text) = self.is_header(&rows[titles..]);
        let has_header =
            asked.or(found).ok_or_else(|| self.on_line(rows[titles].line, error!(Syntax, "data-ambiguous-header")))?;
        if has_header && found == Some(true) && !has_text {
            // A second header, as of units. With a digit in it, it is more likely a number that has gone wrong.
            let has_digit = |cell: &Value| matches!(cell, Value::Text(text) if text.contains(|letter: char| letter.is_ascii_digit()));
            while titles < MOST_TITLES
                && !rows[titles + 1].cells.iter().any(has_digit)
                && self.is_header(&rows[titles + 1..]) == (Some(true), false)
            {
                titles += 1;
            }
        }
        Ok(Heading { titles, has_header: has_header && !rows.is_empty() })
    }

    pub(super) fn note_heading(&mut self, heading: &Heading, rows: &[Row], source: &str) {
        let text =
            |row: &Row| quoted(source.lines().nth(row.line - 1).unwrap_or_default().trim_end_matches([',', ';']));
        for row in rows[..heading.titles].iter().take(super::MOST_NOTES / 2) {
            self.note(row.line, message!("data-title-skipped", text = text(row)));
        }
        if heading.has_header && self.options.has_header.is_none() {
            let row = &rows[heading.titles];
            self.note(row.line, message!("data-header-skipped", text = text(row)));
        }
    }
}

/// `R` and `I` head a column as well as `x` does.
fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && text.chars().all(|letter| letter.is_alphabetic() || letter.is_ascii_digit() || letter == '_')
        && !["true", "false"].iter().any(|truth| truth.eq_ignore_ascii_case(text))
}
