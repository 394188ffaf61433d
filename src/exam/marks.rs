//! From submissions to the table of marks: whose each one is, how its exercises went, and a CSV row for it.

use kernel::message::Message;
use kernel::{Result, Sorting};
use rayon::prelude::*;
use steps::language::Language;

use super::answers::Submission;
use super::class::{papers_of, words};
use super::manifest::{Manifest, Paper, Points};
use super::worker::{self, Limits, Outcome};

/// Before the number of a version in the name of a file.
const FILE_PREFIXES: [&str; 8] = ["", "v", "version", "versao", "paper", "answers", "respuestas", "respostas"];

#[derive(Default)]
pub struct Row<'a> {
    student: String,
    paper: Option<&'a Paper>,
    source: String,
    /// None if it could not be marked.
    outcomes: Vec<Outcome>,
    /// What the teacher should look at.
    notes: Vec<Message>,
}

/// Each paper with the words of its student's name.
type Register<'a> = [(&'a Paper, Vec<String>)];

/// The version in `07`, `v7` or `paper-07-ana-ruiz`.
fn number_in(file_name: &str) -> Option<usize> {
    let text = words(file_name).join(" ");
    let (prefix, rest) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
    rest.split(' ').next()?.parse().ok().filter(|_| FILE_PREFIXES.contains(&prefix.trim()))
}

/// The paper that a submission answers. Where its version and its name disagree, nothing is guessed.
fn identify<'a>(own: &Submission, register: &'a Register) -> std::result::Result<&'a Paper, Message> {
    let numbered = |number: usize| register.iter().map(|(paper, _)| *paper).find(|paper| paper.number == number);
    let written = own.student.iter().map(|name| papers_of(name, true, register));
    let mut names = written
        .chain(own.file_names.iter().map(|name| papers_of(name, false, register)))
        .filter(|papers| !papers.is_empty());
    let mut named = names.next().unwrap_or_default();
    // A form may have been copied from a classmate, name and all.
    if let Some(other) =
        names.next().filter(|other| !other.iter().any(|paper| named.iter().any(|own| own.number == paper.number)))
    {
        let [first, second] = [named[0], other[0]].map(|paper| paper.student.as_deref().unwrap_or_default());
        return Err(message!("exam-two-students", first, second));
    }
    let version = match &own.version {
        Some(version) => {
            let number = version
                .trim_start_matches(['v', 'V'])
                .split([' ', '.', ',', ':'])
                .next()
                .and_then(|digits| digits.parse().ok());
            Some(number.and_then(numbered).ok_or_else(|| message!("exam-no-such-version", version))?)
        }
        None if named.len() == 1 => None,
        None => own
            .file_names
            .first()
            .and_then(|name| number_in(name))
            .and_then(numbered)
            .or((register.len() == 1).then(|| register[0].0)),
    };
    let Some(paper) = version else {
        return named.pop().filter(|_| named.is_empty()).ok_or_else(|| message!("exam-whose"));
    };
    match named.first() {
        // A spare paper may go to anyone.
        Some(other) if paper.student.is_some() && named.iter().all(|own| own.number != paper.number) => Err(message!(
            "exam-other-version",
            student = other.student.as_deref().unwrap_or_default(),
            own = other.number,
            version = paper.number
        )),
        _ => Ok(paper),
    }
}

fn marked<'a>(mut own: Submission, register: &'a Register, limits: Limits, language: Language) -> Result<Row<'a>> {
    let paper = identify(&own, register);
    let listed = paper.as_ref().ok().and_then(|paper| paper.student.clone());
    let is_stranger =
        listed.is_some() && own.student.as_ref().is_some_and(|name| papers_of(name, true, register).is_empty());
    let notes =
        own.student.iter().filter(|_| is_stranger).map(|student| message!("exam-not-listed", student)).collect();
    let student =
        listed.filter(|_| !is_stranger).or(own.student.take()).or(own.file_names.first().cloned()).unwrap_or_default();
    let mut row = Row { student, paper: paper.as_ref().ok().copied(), source: own.source, outcomes: Vec::new(), notes };
    let paper = match own.fault.map_or(paper, Err) {
        Ok(paper) => paper,
        Err(fault) => return Ok(Row { notes: vec![fault], ..row }),
    };
    match own.unlabelled {
        Some(all) if own.answers.is_empty() && paper.exercises.len() == 1 => drop(own.answers.insert(1, all)),
        Some(_) if own.answers.is_empty() => return Ok(Row { notes: vec![message!("exam-no-labels")], ..row }),
        Some(before) if before.lines.contains(['=', '≡']) || !own.answers.contains_key(&1) => {
            row.notes.push(message!("exam-unlabelled", line = before.offset + 1))
        }
        _ => {}
    }
    let absent = (1..=paper.exercises.len()).find(|number| !own.columns.is_empty() && !own.columns.contains(number));
    row.notes.extend(absent.map(|number| message!("exam-no-column", number)));
    own.answers.retain(|_, answer| !answer.is_blank());
    let strays = own.answers.keys().filter(|number| !(1..=paper.exercises.len()).contains(*number));
    row.notes.extend(strays.take(3).map(|number| message!("exam-no-such-exercise", number)));
    let exercises =
        || paper.exercises.iter().zip(1..).map(|((problem, _), number)| (problem.as_str(), own.answers.get(&number)));
    let work: Vec<_> = exercises()
        .filter_map(|(problem, answer)| Some((problem, answer.filter(|one| !one.is_repeated)?.lines.as_str())))
        .collect();
    let mut judged = worker::judge(&work, limits, language)?.into_iter();
    for (_, answer) in exercises() {
        row.outcomes.extend(match answer {
            None => Some(Outcome::new("blank", String::new())),
            Some(answer) if answer.is_repeated => {
                Some(Outcome::new("undecided", language.phrase(key!("exam-answered-twice"))))
            }
            Some(answer) => {
                judged.next().map(|outcome| Outcome { line: outcome.line.map(|line| line + answer.offset), ..outcome })
            }
        });
    }
    let open =
        row.outcomes.iter().zip(1..).filter(|(outcome, _)| ["undecided", "limit"].contains(&outcome.verdict.as_str()));
    let numbers: Vec<_> = open.map(|(_, number): (_, usize)| number.to_string()).collect();
    row.notes.extend((!numbers.is_empty()).then(|| message!("exam-mark-by-hand", numbers = numbers.join(", "))));
    Ok(row)
}

/// A spreadsheet would take a cell that starts with one of these signs for a formula.
fn as_text(cell: &str) -> String {
    let cell: String = cell.chars().map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
    if cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{cell}")
    } else {
        cell
    }
}

impl Row<'_> {
    fn cells(&self, exercises: usize, separator: u8, language: Language) -> Vec<String> {
        let points = || self.paper.iter().flat_map(|paper| &paper.exercises).map(|(_, points)| *points);
        let earned =
            points().zip(&self.outcomes).filter(|(_, outcome)| outcome.verdict == "right").map(|(points, _)| points);
        // Where semicolons part the cells, spreadsheets expect a decimal comma.
        let number = |points: Points| points.to_string().replace('.', if separator == b';' { "," } else { "." });
        let mut cells = vec![
            as_text(&self.student),
            self.paper.map(|paper| paper.number.to_string()).unwrap_or_default(),
            if self.outcomes.is_empty() { String::new() } else { number(Points::sum(earned)) },
            self.paper.map(|_| number(Points::sum(points()))).unwrap_or_default(),
            as_text(&self.notes.iter().map(|note| language.text(note)).collect::<Vec<_>>().join("; ")),
        ];
        for index in 0..exercises {
            cells.extend(self.outcomes.get(index).map_or_else(<[String; 3]>::default, |outcome| {
                [
                    outcome.verdict.clone(),
                    outcome.line.map(|line| line.to_string()).unwrap_or_default(),
                    as_text(&outcome.remark),
                ]
            }));
        }
        cells.push(as_text(&self.source));
        cells
    }
}

pub struct Marks {
    pub csv: String,
    pub marked: usize,
    /// The rows that have a note.
    pub noted: usize,
}

/// The rows are in the order of the versions, with one for each student of the list who handed nothing in.
pub fn mark(
    manifest: &Manifest,
    submissions: Vec<Submission>,
    limits: Limits,
    separator: u8,
    language: Language,
) -> Result<Marks> {
    let name = |paper: &Paper| words(paper.student.as_deref().unwrap_or_default());
    let register: Vec<_> = manifest.papers.iter().map(|paper| (paper, name(paper))).collect();
    kernel::parallel::start();
    let rows = submissions.into_par_iter().with_max_len(1).map(|own| marked(own, &register, limits, language));
    let mut rows = rows.collect::<Result<Vec<_>>>()?;
    for paper in &manifest.papers {
        let Some(student) = paper.student.clone() else { continue };
        let mut own: Vec<_> =
            rows.iter_mut().filter(|row| row.paper.is_some_and(|own| own.number == paper.number)).collect();
        match own.len() {
            0 => {
                rows.push(Row { student, paper: Some(paper), notes: vec![message!("exam-missing")], ..Row::default() })
            }
            1 => {}
            count => own.iter_mut().for_each(|row| row.notes.push(message!("exam-handed-in-twice", count))),
        }
    }
    let mut rows: Vec<_> = rows.into_iter().enumerate().collect();
    rows.order_by_key(|(place, row)| (row.paper.map_or(usize::MAX, |paper| paper.number), *place));
    let exercises = manifest.papers.iter().map(|paper| paper.exercises.len()).max().unwrap_or(0);
    let numbered =
        (1..=exercises).flat_map(|number| ["exercise", "line", "remark"].map(|word| format!("{word} {number}")));
    let header = ["student", "version", "score", "out of", "note"]
        .map(str::to_owned)
        .into_iter()
        .chain(numbered)
        .chain(["file".to_owned()]);
    let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Vec::new());
    for cells in
        [header.collect()].into_iter().chain(rows.iter().map(|(_, row)| row.cells(exercises, separator, language)))
    {
        writer.write_record(cells).expect("rows of one length can be written to memory");
    }
    Ok(Marks {
        csv: String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned(),
        marked: rows.iter().filter(|(_, row)| !row.outcomes.is_empty()).count(),
        noted: rows.iter().filter(|(_, row)| !row.notes.is_empty()).count(),
    })
}
