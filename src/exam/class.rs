//! Class lists, and finding a student by a name as someone else wrote it.

use std::path::Path;

use kernel::Result;
use kernel::message::Message;

use super::manifest::Paper;
use super::table::{self, Column, Table, tidy};
use crate::builtins::translations::folded;

const MOST_MEBIBYTES: u64 = 4;
const MOST_NAME_LETTERS: usize = 200;
/// A row that starts so sums the list up.
const FOOTERS: [&str; 4] = ["total", "totals", "count", "totales"];

/// In lower case and without accents.
pub fn words(text: &str) -> Vec<String> {
    folded(text)
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

#[derive(Default)]
pub struct Class {
    pub students: Vec<String>,
    pub notes: Vec<Message>,
}

pub fn read(path: &Path) -> Result<Class> {
    let (text, name) = (crate::files::read_text(path, MOST_MEBIBYTES)?, path.display());
    let table = Table::find(&text).filter(|table| {
        table.columns.iter().any(|column| [Column::Name, Column::Student, Column::Surname].contains(column))
    });
    let (mut students, mut notes) = (Vec::new(), Vec::new());
    let bare = if table.is_none() { table::lines(&text) } else { Vec::new() };
    for row in table.as_ref().map_or(&bare, |table| &table.rows) {
        let (line, first) = (row.line, row.cells.iter().find(|cell| !cell.is_empty()).map_or("", String::as_str));
        if first.starts_with('#') || words(first).first().is_some_and(|word| FOOTERS.contains(&word.as_str())) {
            notes.push(message!("exam-row-skipped", name, line));
            continue;
        }
        let student = match &table {
            Some(table) if table.overflows(row) => return Err(error!(Argument, "exam-row-too-long", name, line)),
            Some(table) => table.student(row),
            // It may be two columns, or a surname and a given name.
            None if first.trim_end_matches([',', ';']).contains([',', ';', '\t'])
                && !text.lines().nth(line - 1).is_some_and(|own| {
                    own.trim().starts_with('"') && own.trim().ends_with('"') && !first.contains('"')
                }) =>
            {
                return Err(error!(Argument, "exam-no-name-column", name, line));
            }
            None => tidy(first.trim_end_matches([',', ';'])),
        };
        let is_runaway = row.cells.iter().any(|cell| cell.matches('\n').count() > 1 && tidy(cell).contains(&student))
            && !student.is_empty();
        if is_runaway || student.chars().count() > MOST_NAME_LETTERS {
            return Err(error!(Argument, "exam-open-quote", name, line));
        }
        if student.is_empty() {
            notes.push(message!("exam-row-skipped", name, line));
            continue;
        }
        notes.extend(students.contains(&student).then(|| message!("exam-namesake", student)));
        students.push(student);
    }
    let first = students.first().ok_or_else(|| error!(Argument, "exam-no-students", name))?;
    notes.extend(table.is_none().then(|| message!("exam-no-header", name, first)));
    Ok(Class { students, notes })
}

/// The papers of the students whose whole name is in the text, in any order. Of `Ana Ruiz` and `Ana Ruiz Gil` the longer
/// counts. Failing that, if the text is only a name, those of which it is a part, as `Ana Ruiz` is of `Ana Ruiz Gil`.
pub fn papers_of<'a>(text: &str, is_name: bool, papers: &'a [(&'a Paper, Vec<String>)]) -> Vec<&'a Paper> {
    let given = words(text);
    let is_within = |part: &[String], whole: &[String]| {
        let count = |words: &[String], word: &String| words.iter().filter(|other| *other == word).count();
        !part.is_empty() && part.iter().all(|word| count(part, word) <= count(whole, word))
    };
    let those = |test: &dyn Fn(&Paper, &[String]) -> bool| {
        Vec::from_iter(papers.iter().filter(|(paper, name)| test(paper, name)).map(|(paper, _)| *paper))
    };
    let exact = those(&|paper, _| paper.student.as_deref() == Some(text));
    let is_found = |name: &[String]| is_within(name, &given) || !name.is_empty() && given.contains(&name.concat());
    let longest = papers.iter().filter(|(_, name)| is_found(name)).map(|(_, name)| name.len()).max();
    match longest {
        _ if !exact.is_empty() => exact,
        // With words to spare, a name may be that of someone who is not in the list.
        Some(length) if !is_name || length >= given.len() || length > 1 => {
            those(&|_, name| name.len() == length && is_found(name))
        }
        _ => those(&|_, name| is_name && given.len() > 1 && is_within(&given, name)),
    }
}
