//! Reading what a class handed in: a text file for each student, or a table with a row for each.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use kernel::message::Message;
use kernel::{Error, Result, Sorting};

use super::class::words;
use super::table::{Column, Row, Table, tidy};
use crate::files::read_text;

const FILE_MEBIBYTES: u64 = 1;
const TABLE_MEBIBYTES: u64 = 32;
const MAX_FOLDER_DEPTH: usize = 8;

/// The work on one exercise.
#[derive(Default)]
pub struct Answer {
    pub lines: String,
    /// How many lines of its file stand before it.
    pub offset: usize,
    /// The exercise comes up again further down, with more work.
    pub is_repeated: bool,
}

#[derive(Default)]
pub struct Submission {
    /// Its file, and in a table its line.
    pub source: String,
    /// Of the file and then of its folder, either of which may say whose it is.
    pub file_names: Vec<String>,
    pub student: Option<String>,
    pub version: Option<String>,
    pub answers: BTreeMap<usize, Answer>,
    /// What stands before the first exercise, other than comments and the lines that say whose it is.
    pub unlabelled: Option<Answer>,
    /// The exercises that its table has a column for.
    pub columns: Vec<usize>,
    /// Why it cannot be marked.
    pub fault: Option<Message>,
}

/// The number of the exercise that a line starts, whether a word says so, and the rest of the line.
fn label(line: &str) -> Option<(usize, bool, &str)> {
    let bare = line.trim_start_matches(|sign: char| sign.is_whitespace() || "#*_-[".contains(sign));
    let (word, rest) = bare.split_at(bare.find(|letter: char| letter.is_ascii_digit())?);
    let (digits, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    let name = words(word).concat();
    let is_worded = ["ex", "ej"].contains(&name.as_str()) && word.contains(['.', ' '])
        || Column::of(name.trim_end_matches(['º', '°']).trim_end_matches("no")) == Column::Exercise
        || Column::of(&name) == Column::Exercise;
    let is_closed = rest.starts_with([')', ':'])
        || rest
            .strip_prefix('.')
            .is_some_and(|after| after.is_empty() || after.starts_with([' ', '\t', '-', ')', '*']));
    let after = rest.strip_prefix(".-").unwrap_or(rest).trim_start_matches(['.', ')', ':', ']', '*', '_']).trim();
    let is_heading = line.trim_start().starts_with('#');
    let is_label = match word {
        _ if is_worded => is_closed || rest.is_empty() || rest.starts_with([' ', '\t', '*', ']']),
        "" if is_heading => after.is_empty(),
        // `12:4` is a quotient, and `-3.` a number.
        "" => {
            is_closed
                && !line.trim_start().starts_with(['-', '['])
                && !(rest.starts_with(':') && rest[1..].starts_with(|next: char| next.is_ascii_digit()))
        }
        "Q" | "q" => is_closed || rest.trim().is_empty(),
        _ => false,
    };
    is_label.then_some((digits.parse().ok()?, is_worded, if is_heading { "" } else { after }))
}

fn is_blank(line: &str) -> bool {
    line.split('#').next().is_none_or(|code| tidy(code).is_empty())
}

impl Submission {
    /// Takes a line such as `Name: Ana Ruiz` or `Version 7`.
    fn read_field(&mut self, line: &str) -> bool {
        let line = line.trim_start_matches(['#', ' ', '\t']);
        let Some((field, value)) = line
            .split_once([':', '='])
            .or_else(|| line.split_once(' ').filter(|(word, _)| Column::of(word) == Column::Version))
        else {
            return false;
        };
        let value = Some(tidy(value)).filter(|value| !value.is_empty());
        match Column::of(field) {
            Column::Name | Column::Student => self.student = self.student.take().or(value),
            Column::Version => self.version = self.version.take().or(value),
            _ => return false,
        }
        true
    }

    fn add(&mut self, number: usize, answer: Answer) {
        let slot = self.answers.entry(number).or_default();
        match (slot.lines.lines().all(is_blank), answer.lines.lines().all(is_blank)) {
            (true, _) => *slot = answer,
            (false, is_empty) => slot.is_repeated |= !is_empty,
        }
    }

    fn read_page(&mut self, text: &str) {
        // Under `Exercise 1`, lines that start with `1.` and `2.` are steps of the work.
        let has_words = text.lines().filter_map(label).any(|(_, is_worded, _)| is_worded);
        let mut current: Option<(usize, Answer)> = None;
        for (offset, line) in text.lines().enumerate() {
            // An answer `15.` is no label, unless it is the next one.
            let next = current.as_ref().map_or(1, |(number, _)| number + 1);
            let is_answer = |number: usize| line.trim() == format!("{number}.") && number != next && current.is_some();
            if let Some((number, _, rest)) =
                label(line).filter(|&(number, is_worded, _)| is_worded == has_words && !is_answer(number))
            {
                let before =
                    current.replace((number, Answer { lines: format!("{rest}\n"), offset, is_repeated: false }));
                before.into_iter().for_each(|(number, answer)| self.add(number, answer));
                continue;
            }
            let line = if self.read_field(line) { "" } else { line };
            let answer = match &mut current {
                Some((_, answer)) => answer,
                None if is_blank(line) && self.unlabelled.is_none() => continue,
                None => self.unlabelled.get_or_insert(Answer { offset, ..Answer::default() }),
            };
            answer.lines.extend([line, "\n"]);
        }
        current.into_iter().for_each(|(number, answer)| self.add(number, answer));
    }

    fn of_row(table: &Table, row: &Row, source: &str) -> Self {
        let given = |text: String| Some(text).filter(|text| !text.is_empty());
        let mut own =
            Self { source: format!("{source}:{}", row.line), student: given(table.student(row)), ..Self::default() };
        own.version = table.cells(row, Column::Version).next().map(tidy).and_then(given);
        // A spreadsheet keeps `=` from starting a formula by a quote before it.
        let answer =
            |cell: &str| Answer { lines: cell.strip_prefix('\'').unwrap_or(cell).to_owned(), ..Answer::default() };
        own.columns.extend(
            table
                .columns
                .iter()
                .filter_map(|column| if let Column::Answers(number) = column { Some(number) } else { None }),
        );
        let has_responses = table.header.cells.iter().any(|header| is_response(header));
        for ((column, header), cell) in table.columns.iter().zip(&table.header.cells).zip(&row.cells) {
            // Moodle has both `Question 1` and `Response 1`, and a dash for none.
            if let (Column::Answers(number), true) = (column, is_response(header) == has_responses && cell != "-") {
                own.add(*number, answer(cell));
            }
        }
        if let Some(cell) = table.cells(row, Column::Answer).next() {
            match table.cells(row, Column::Exercise).next().map(Column::of) {
                Some(Column::Answers(number)) => own.add(number, answer(cell)),
                _ => own.unlabelled = Some(answer(cell)),
            }
        }
        if table.overflows(row) {
            own.fault = Some(error!(Argument, "exam-row-too-long", name = source, line = row.line).message());
        }
        own
    }
}

/// `Response 1`, as against `Question 1`.
fn is_response(header: &str) -> bool {
    matches!(Column::of(header), Column::Answers(_))
        && words(header).first().is_some_and(|word| Column::of(word) == Column::Answer)
}

fn read_table(table: &Table, source: &str) -> Vec<Submission> {
    let mut all: Vec<Submission> = Vec::new();
    for own in table.rows.iter().map(|row| Submission::of_row(table, row, source)) {
        let is_same = |other: &&mut Submission| (&other.student, &other.version) == (&own.student, &own.version);
        match all.iter_mut().rev().find(is_same).filter(|_| table.columns.contains(&Column::Exercise)) {
            Some(earlier) => {
                earlier.fault = earlier.fault.take().or(own.fault);
                earlier.unlabelled = earlier.unlabelled.take().or(own.unlabelled);
                own.answers.into_iter().for_each(|(number, answer)| earlier.add(number, answer));
            }
            None => all.push(own),
        }
    }
    all
}

fn read_file(path: &Path, is_regular: bool) -> Vec<Submission> {
    let source = path.display().to_string();
    let names = [path.file_stem(), path.parent().and_then(Path::file_name)].into_iter().flatten();
    let file_names = names.map(|name| name.to_string_lossy().into_owned()).collect();
    let mut own = Submission { source: source.clone(), file_names, ..Submission::default() };
    let is_table =
        path.extension().is_some_and(|kind| kind.eq_ignore_ascii_case("csv") || kind.eq_ignore_ascii_case("tsv"));
    let text = match is_regular {
        true => read_text(path, if is_table { TABLE_MEBIBYTES } else { FILE_MEBIBYTES }),
        false => Err(error!(Io, "exam-not-text", name = source)),
    };
    let has_answers =
        |table: &Table| table.columns.iter().any(|column| matches!(column, Column::Answer | Column::Answers(_)));
    match text.as_deref().map(|text| (text, Table::find(text).filter(has_answers))) {
        Ok((_, Some(table))) => return read_table(&table, &source),
        Ok(_) if is_table => own.fault = Some(message!("exam-no-answer-columns")),
        Ok((text, None)) => own.read_page(text),
        Err(error) => own.fault = Some(error.message()),
    }
    vec![own]
}

/// Links inside a folder are not followed, since the folder may be an unpacked archive of someone else's.
fn gather(folder: &Path, depth: usize, files: &mut Vec<(PathBuf, bool)>) -> std::io::Result<()> {
    let mut entries = fs::read_dir(folder)?.collect::<std::io::Result<Vec<_>>>()?;
    entries.order_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let (name, kind) = (entry.file_name().to_string_lossy().into_owned(), entry.file_type()?);
        if name.starts_with(['.', '~'])
            || name.ends_with('~')
            || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&name.as_str())
        {
            continue;
        }
        if !kind.is_dir() || depth == MAX_FOLDER_DEPTH || gather(&entry.path(), depth + 1, files).is_err() {
            files.push((entry.path(), kind.is_file()));
        }
    }
    Ok(())
}

/// Only a path that leads nowhere is an error. A bad file gives a submission with a fault.
pub fn read(paths: &[PathBuf]) -> Result<Vec<Submission>> {
    let mut files = Vec::new();
    for path in paths {
        let unreadable = |cause: std::io::Error| Error::io(message!("cannot-read-file", name = path.display()), &cause);
        match fs::metadata(path).map_err(unreadable)?.is_dir() {
            true => gather(path, 0, &mut files).map_err(unreadable)?,
            false => files.push((path.clone(), true)),
        }
    }
    Ok(files.iter().flat_map(|(path, is_regular)| read_file(path, *is_regular)).collect())
}

impl Answer {
    pub fn is_blank(&self) -> bool {
        self.lines.lines().all(is_blank)
    }
}
