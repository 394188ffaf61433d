//! The files of an exam: papers, key, worked solutions, and the forms to answer in.

use algebra::domain::Domain;
use steps::language::Language;
use steps::render::prose::Prose;
use steps::render::{LinePrinter, Notation};
use steps::trace::Step;
use steps::value::Value;

use super::manifest::{self, Points};
use super::pages::{self, Block};
use super::sheet::{Item, Solved, Version, inline};
use super::{class, moodle};
use crate::session::task;

/// Of a student's name, in the name of a file.
const SLUG_LENGTH: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum ExamFormat {
    Latex,
    Markdown,
    Html,
    Moodle,
}

pub struct File {
    /// Inside the exam's folder.
    pub name: String,
    pub text: String,
    /// It is the same in every format, so a second format may find it there already.
    pub is_shared: bool,
}

pub(super) struct Exam<'a> {
    pub versions: &'a [Version],
    /// For a sheet that does not start with a heading.
    pub name: &'a str,
    pub language: Language,
}

/// The sentence that sets an exercise, and anything that stands under it.
pub(super) fn statement(solved: &Solved, language: Language) -> (Prose, Vec<Step>) {
    let printer = LinePrinter { markdown: true, ..LinePrinter::new(Notation::Latex, language, true) };
    let (sentence, matrix) = task(&solved.problem, language);
    (Prose::of_markdown(&printer.line(&sentence)), matrix.map(Step::Table).into_iter().collect())
}

pub(super) fn answer<'a>(solved: &Solved, language: Language) -> Block<'a> {
    let text = match &solved.result {
        Value::Boolean(truth) => Prose::text(language.phrase(if *truth { key!("exam-yes") } else { key!("exam-no") })),
        Value::Text(text) => Prose::text(&**text),
        result => inline(result, &Domain::Rationals),
    };
    Block::Labelled(language.phrase(key!("exam-answer")), text)
}

/// What stands between the exercises.
pub(super) fn passage(item: &Item) -> Option<Block<'_>> {
    Some(match item {
        Item::Heading(text) => Block::Heading(text.clone()),
        Item::Paragraph(text) => Block::Paragraph(text.clone()),
        Item::Plot(plot) => Block::Plot(plot),
        Item::Steps(steps) => Block::Steps(steps.clone()),
        Item::Exercise(_) => return None,
    })
}

impl<'a> Exam<'a> {
    /// The title of a version, and its other items.
    pub fn titled(&self, version: &'a Version) -> (Prose, &'a [Item]) {
        match &*version.items {
            [Item::Heading(title), rest @ ..] => (title.clone(), rest),
            items => (Prose::text(self.name), items),
        }
    }

    pub fn number(&self, version: &Version) -> String {
        format!("{:01$}", version.number, self.versions.len().to_string().len().max(2))
    }

    /// The number, then what a file system can take of the student's name.
    fn stem(&self, version: &Version) -> String {
        let words = class::words(version.student.as_deref().unwrap_or_default());
        let words = words.into_iter().filter(|word| word.is_ascii());
        let stem: String = [self.number(version)].into_iter().chain(words).collect::<Vec<_>>().join("-");
        stem[..stem.len().min(SLUG_LENGTH)].trim_end_matches('-').to_owned()
    }

    fn caption(&self, version: &Version) -> Prose {
        let number = self.number(version);
        Prose::text(self.language.text(&match &version.student {
            Some(student) => message!("exam-version-of", number, student),
            None => message!("exam-version", number),
        }))
    }

    fn exercise(&self, version: &Version, number: usize, solved: &Solved) -> [Block<'a>; 2] {
        let (mut sentence, rest) = statement(solved, self.language);
        if version.exercises().any(|other| other.points != Points::ONE) {
            format!(" {}", self.language.text(&message!("exam-points", points = solved.points)))
                .chars()
                .for_each(|letter| sentence.push(letter));
        }
        [Block::Labelled(format!("{number}."), sentence), Block::Steps(rest)]
    }

    fn paper(&self, version: &'a Version) -> Vec<Block<'a>> {
        let (title, items) = self.titled(version);
        let mut blocks = vec![Block::Title(title), Block::Paragraph(self.caption(version))];
        if version.student.is_none() {
            blocks.push(Block::Labelled(self.language.phrase(key!("exam-name")), Prose::text("_".repeat(40))));
        }
        let mut number = 0;
        for item in items {
            blocks.extend(passage(item));
            if let Item::Exercise(solved) = item {
                number += 1;
                blocks.extend(self.exercise(version, number, solved));
            }
        }
        blocks
    }

    fn key(&self, has_work: bool) -> Vec<Block<'a>> {
        let mut title = self.versions.first().map(|first| self.titled(first).0).unwrap_or_default();
        let kind = self.language.phrase(if has_work { key!("exam-solutions") } else { key!("exam-key") });
        format!(": {kind}").chars().for_each(|letter| title.push(letter));
        let mut blocks = vec![Block::Title(title)];
        for version in self.versions {
            // A page of solutions can be handed to its student.
            blocks.extend((has_work && blocks.len() > 1).then_some(Block::NewPage));
            blocks.push(Block::Heading(self.caption(version)));
            for (solved, number) in version.exercises().zip(1..) {
                blocks.extend(self.exercise(version, number, solved));
                blocks.extend(has_work.then(|| Block::Steps(solved.steps.clone())));
                blocks.push(answer(solved, self.language));
            }
        }
        blocks
    }

    fn form(&self, version: &Version) -> String {
        let student = version.student.as_deref().unwrap_or_default();
        let head = self.language.text(&message!("exam-form", number = self.number(version), student));
        let part = |number| format!("\n{}\n\n", self.language.text(&message!("exam-exercise", number)));
        format!("{head}\n{}", (1..=version.exercises().count()).map(part).collect::<String>())
    }
}

/// The manifest comes last, so that a folder that has it is whole.
pub fn files(versions: &[Version], name: &str, format: ExamFormat, seed: u64, language: Language) -> Vec<File> {
    let exam = Exam { versions, name, language };
    let shared = |name: String, text: String| File { name, text, is_shared: true };
    let manifest = shared(manifest::FILE.to_owned(), manifest::written(versions, seed, language));
    let (extension, write): (_, fn(&[Block], Language) -> String) = match format {
        ExamFormat::Latex => ("tex", pages::latex),
        ExamFormat::Markdown => ("md", pages::markdown),
        ExamFormat::Html => ("html", pages::html),
        ExamFormat::Moodle => {
            return vec![File { name: "moodle.xml".to_owned(), text: moodle::bank(&exam), is_shared: false }, manifest];
        }
    };
    let document = |stem: &str, blocks: Vec<Block>| File {
        name: format!("{stem}.{extension}"),
        text: write(&blocks, language),
        is_shared: false,
    };
    let papers = versions.iter().map(|version| document(&format!("paper-{}", exam.stem(version)), exam.paper(version)));
    let together = versions.iter().flat_map(|version| [Block::NewPage].into_iter().chain(exam.paper(version))).skip(1);
    let forms = versions.iter().map(|version| shared(format!("forms/{}.txt", exam.stem(version)), exam.form(version)));
    let others = [
        document("all-papers", together.collect()),
        document("key", exam.key(false)),
        document("solutions", exam.key(true)),
    ];
    papers.chain(others).chain(forms).chain([manifest]).collect()
}
