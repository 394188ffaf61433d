//! A table, or a file with a value a line: from its cells to their values.

use std::sync::Arc;

use steps::prelude::*;

use super::heading::{Heading, commonest};
use super::numerals::{Mark, Numeral, Reading, is_digits};
use super::split::{NO_SEPARATOR, Row, Sheet, is_empty};
use super::{Reader, quoted};

/// What the whole file says about one cell.
struct Habits {
    /// The decimal mark of a number that could have either.
    mark: Option<Mark>,
    /// That mark is a guess, which gets one note.
    is_guess: bool,
    is_list: bool,
    /// For each column, whether most of its cells are words.
    is_text: Vec<bool>,
}

impl Reader<'_> {
    pub(super) fn table(&mut self, source: &str, is_spreadsheet: bool) -> Result<Value> {
        let Sheet { mut rows, separator, marks } = self.split(source, is_spreadsheet)?;
        let is_list = separator == NO_SEPARATOR && !is_spreadsheet;
        let heading = self.heading(&rows, is_list)?;
        if separator == b',' && self.options.separator.is_none() && self.options.decimal.is_none() {
            self.check_commas(source, &rows, &heading)?;
        }
        self.note_heading(&heading, &rows, source);
        rows.drain(..heading.titles);
        let margin =
            rows.iter().map(|row| row.cells.iter().take_while(|cell| is_empty(cell)).count()).min().unwrap_or(0);
        rows.iter_mut().for_each(|row| drop(row.cells.drain(..margin)));
        let header = heading.has_header.then(|| rows.remove(0).cells);
        // Tables that were pasted together repeat the header.
        if let Some(header) = header.as_ref().filter(|cells| cells.iter().all(|cell| matches!(cell, Value::Text(_)))) {
            let has_number = |row: &Row| row.cells.iter().any(|cell| matches!(cell, Value::Number(_)));
            if rows.iter().all(|row| has_number(row) || row.cells == *header) {
                rows.retain(has_number);
            }
        }
        let longest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let width = match header {
            Some(header) => header.len(),
            None if self.options.filler.is_some() => longest,
            None => commonest(&rows, |row| row.cells.len()),
        };
        let mark = match (self.options.decimal, marks) {
            (None, [true, false]) => Some(Mark::Point),
            (None, [false, true]) => Some(Mark::Comma),
            (asked, _) => asked,
        };
        // Semicolons are the separator of those who group thousands with a point.
        let is_guess = mark.is_none() && marks == [false; 2] && separator != b';';
        let is_text = if is_list { vec![false] } else { self.text_columns(&rows, width.max(longest), margin) };
        let habits = Habits { mark, is_guess, is_list, is_text };
        let mut items = Vec::with_capacity(rows.len());
        let mut doubts_point = separator == b'\t';
        for Row { line, mut cells } in rows {
            self.context.poll()?;
            self.fit(&mut cells, width, &habits).map_err(|error| self.on_line(line, error))?;
            for (column, cell) in cells.iter_mut().enumerate() {
                let Value::Text(text) = cell else { continue };
                if doubts_point && habits.is_guess && Numeral::of(text).is_some() {
                    doubts_point = false;
                    self.note(line, message!("data-point-assumed", text = quoted(text)));
                }
                let (value, doubt) =
                    self.value(text, column, margin, &habits).map_err(|error| self.on_line(line, error))?;
                doubt.into_iter().for_each(|doubt| self.note(line, doubt));
                *cell = value;
            }
            items.push(if habits.is_list { cells.swap_remove(0) } else { Value::List(Arc::new(cells)) });
        }
        Value::check_items(&items, self.context)?;
        Ok(Value::List(Arc::new(items)))
    }

    /// `1,5` on every line is two columns, unless something points to one.
    fn check_commas(&self, source: &str, rows: &[Row], heading: &Heading) -> Result<()> {
        let (Some(first), false) =
            (rows.get(heading.titles + usize::from(heading.has_header)), source.contains("sep="))
        else {
            return Ok(());
        };
        let mut lines = source.lines().skip(first.line - 1).map(str::trim).filter(|line| !line.is_empty());
        let is_number =
            |line: &str| Numeral::of(line).is_some_and(|numeral| numeral.reading != Reading::Only(Mark::Point));
        let has_zero = |line: &str| {
            line.split_once(',').is_some_and(|(_, rest)| rest.len() > 1 && rest.starts_with('0') && is_digits(rest))
        };
        let above = rows[..heading.titles + usize::from(heading.has_header)].last();
        let is_one_column = match above {
            Some(above) if above.cells.len() > 1 => return Ok(()),
            Some(above) => {
                above.line + 1 == first.line
                    && !source.lines().nth(above.line - 1).is_some_and(|line| line.ends_with(','))
            }
            None => false,
        };
        if !lines.clone().all(is_number) || !is_one_column && !lines.clone().any(has_zero) {
            return Ok(());
        }
        let text = quoted(lines.find(|line| line.contains(',')).unwrap_or_default());
        let line = rows.iter().find(|row| row.cells.len() > 1).map_or(first.line, |row| row.line);
        if text.is_empty() { Ok(()) } else { Err(self.on_line(line, error!(Syntax, "data-ambiguous-comma", text))) }
    }

    fn text_columns(&mut self, rows: &[Row], width: usize, margin: usize) -> Vec<bool> {
        // By how many the words outnumber the other cells, and the first of them.
        let mut tallies = vec![(0_isize, None); width];
        for row in rows {
            for (cell, (lead, first)) in row.cells.iter().zip(&mut tallies) {
                match cell {
                    Value::Text(text) if text.is_empty() || text.starts_with('\'') => {}
                    Value::Text(text) if self.is_words(text, false) && !super::cells::is_missing(text) => {
                        *lead += 1;
                        first.get_or_insert((row.line, text));
                    }
                    _ => *lead -= 1,
                }
            }
        }
        let is_text = tallies.into_iter().enumerate().map(|(column, (lead, first))| {
            if let Some((line, text)) = first.filter(|_| lead > 0 && !self.options.keeps_text) {
                self.note(line, message!("data-text-column", column = margin + column + 1, text = quoted(text)));
            }
            lead > 0
        });
        is_text.collect()
    }

    /// Fills a short row with empty cells, where those have a value.
    fn fit(&self, cells: &mut Vec<Value>, width: usize, habits: &Habits) -> Result<()> {
        let found = cells.len();
        if found == width || self.options.is_ragged {
            return Ok(());
        }
        if found > width || self.options.filler.is_none() && habits.is_text[found..width].contains(&false) {
            return Err(error!(Syntax, "data-row-length", found, width));
        }
        cells.resize(width, "".into());
        Ok(())
    }

    fn value(&self, text: &str, column: usize, margin: usize, habits: &Habits) -> Result<(Value, Option<Message>)> {
        let (is_text, keeps_text) = (habits.is_text[column], self.options.keeps_text);
        let value = match (Numeral::of(text), self.options.filler) {
            (Some(numeral), _) => match (numeral.reading, habits.mark) {
                (Reading::Both, Some(mark)) => numeral.value(mark, self.context)?,
                (Reading::Both, None) if habits.is_guess && text.contains('.') => {
                    numeral.value(Mark::Point, self.context)?
                }
                (Reading::Both, None) => return Err(error!(Syntax, "data-ambiguous-number", text = quoted(text))),
                _ => return Err(error!(Syntax, "data-other-mark", text = quoted(text))),
            },
            (_, Some(filler)) if text.is_empty() && !is_text => filler.clone(),
            _ if text.is_empty() && !is_text && !keeps_text => {
                return Err(error!(Syntax, "data-empty-cell", column = margin + column + 1));
            }
            _ if text.starts_with('\'') => text[1..].into(),
            _ if is_text || text.is_empty() => text.into(),
            _ if !self.is_words(text, habits.is_list) => match self.formula(text) {
                Err(error) if keeps_text && !matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::Limit) => {
                    text.into()
                }
                outcome => return outcome,
            },
            _ if keeps_text => text.into(),
            _ => return Err(Self::refusal(text)),
        };
        Ok((value, None))
    }
}
