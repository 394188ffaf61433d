//! `ruffini exam`: reading the sheet, and writing the folder.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::{Parser, ValueHint, value_parser};
use kernel::{Error, Result};
use steps::language::Language;

use super::{Failure, conclude, note};
use crate::cli::console::tell;
use crate::cli::flags::{self, Script};
use crate::cli::input::{Chunk, ScriptInput, is_command};
use crate::cli::{commands, start_threads};
use crate::exam::sheet::{Draft, Entry, Version};
use crate::exam::{self, ExamFormat, class};
use crate::session::Session;

const MAX_VERSIONS: u16 = 5000;
const MAX_LOAD_DEPTH: usize = 8;

/// Writes a paper for each student, an answer key and worked solutions.
#[derive(Parser)]
#[command(name = "ruffini exam", bin_name = "ruffini exam")]
pub struct ExamFlags {
    /// A script. Its comments are the text, and each expression is an exercise
    #[arg(value_name = "SHEET", value_hint = ValueHint::FilePath)]
    sheet: PathBuf,
    /// The folder to write
    #[arg(long, short, value_name = "DIR", value_hint = ValueHint::DirPath)]
    out: PathBuf,
    /// How many versions; those beyond the class list are spares [default: one for each student, or 1]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=i64::from(MAX_VERSIONS)))]
    versions: Option<u16>,
    /// A class list, whose names go on the versions
    #[arg(long, value_name = "FILE.csv", value_hint = ValueHint::FilePath)]
    students: Option<PathBuf>,
    /// How to write the documents; `moodle` is a question bank
    #[arg(long, value_enum, ignore_case = true, default_value = "latex")]
    format: ExamFormat,
    /// The same seed gives the same papers
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Overwrite files that exist
    #[arg(long)]
    force: bool,
    /// The language of the papers: en, es or pt
    #[arg(long, value_name = "LANGUAGE", value_parser = flags::language)]
    lang: Option<Language>,
    /// The limit on one line of the sheet, in one version
    #[arg(long, value_name = "SECONDS", value_parser = flags::seconds)]
    timeout: Option<Duration>,
}

type Sheet = Vec<(Entry, Chunk)>;

fn read(path: &Path, depth: usize, sheet: &mut Sheet) -> std::result::Result<(), Failure> {
    let script = if path.as_os_str() == "-" { Script::StandardInput } else { Script::File(path.to_owned()) };
    let (mut input, mut is_echoed) = (ScriptInput::open(script)?, true);
    while let Some(chunk) = input.chunk()? {
        let (name, argument) = commands::split(&chunk.text);
        let entry = match (name.as_str(), argument) {
            _ if !is_command(&chunk.text) => Entry::read(&chunk.text, is_echoed),
            ("echo", switch) => commands::echo_switch(switch).map(|is_on| is_echoed = is_on).map(|()| Entry::Blank),
            ("load", _) if depth == MAX_LOAD_DEPTH => Err(error!(Limit, "load-nesting-limit", limit = MAX_LOAD_DEPTH)),
            ("load", file) => {
                let start = sheet.len();
                read(&commands::path(file, "load")?, depth + 1, sheet)?;
                if !is_echoed || crate::transcript::is_hidden(&chunk.text) {
                    sheet[start..].iter_mut().for_each(|(entry, _)| entry.hide());
                }
                continue;
            }
            _ => Err(error!(Argument, "exam-command", name)),
        };
        match entry {
            Ok(entry) => sheet.push((entry, chunk)),
            Err(error) => return Err(Failure { error: error.at(0..chunk.text.len()), chunk: Some(chunk) }),
        }
    }
    Ok(())
}

impl ExamFlags {
    pub fn run(self) -> ExitCode {
        let language = flags::chosen_language(self.lang).unwrap_or_else(|error| error.exit());
        conclude(self.set(language), language)
    }

    fn set(&self, language: Language) -> std::result::Result<(), Failure> {
        start_threads(None)?;
        let class = self.students.as_deref().map(class::read).transpose()?;
        let class::Class { students, notes } = class.unwrap_or_default();
        notes.into_iter().for_each(|one| note(one, language));
        let count = self.versions.map_or(students.len().max(1), usize::from);
        if count < students.len() {
            return Err(error!(Argument, "exam-too-few-versions", count, students = students.len()).into());
        }
        if count > usize::from(MAX_VERSIONS) {
            return Err(error!(Limit, "exam-versions-limit", limit = MAX_VERSIONS).into());
        }
        let mut sheet = Sheet::new();
        read(&self.sheet, 0, &mut sheet)?;
        let versions = self.versions(sheet, students, count, language)?;
        let name = self.sheet.file_stem().unwrap_or_default().to_string_lossy();
        self.write(&exam::files(&versions, &name, self.format, self.seed, language), language)?;
        tell(&language.text(&message!("exam-written", count, folder = self.out.display())));
        Ok(())
    }

    fn versions(
        &self,
        mut sheet: Sheet,
        students: Vec<String>,
        count: usize,
        language: Language,
    ) -> std::result::Result<Vec<Version>, Failure> {
        let session = self.timeout.into_iter().fold(Session::new(), Session::with_time_limit);
        let (mut students, mut versions, mut noted) = (students.into_iter(), Vec::new(), vec![false; sheet.len()]);
        for number in 1..=count {
            let mut draft = Draft::new(self.seed, number, students.next());
            for (index, (entry, _)) in sheet.iter().enumerate() {
                match session.within_limits(|context| draft.run(entry, language, context)) {
                    Ok(notes) if notes.is_empty() || std::mem::replace(&mut noted[index], true) => {}
                    Ok(mut notes) => {
                        notes.dedup();
                        notes.into_iter().for_each(|remark| {
                            note(message!("exam-note-on-line", line = sheet[index].1.first_line, remark), language)
                        });
                    }
                    Err(error) => {
                        let (_, chunk) = sheet.swap_remove(index);
                        note(message!("exam-failed-version", number), language);
                        return Err(Failure { error: error.at(0..chunk.text.len()), chunk: Some(chunk) });
                    }
                }
            }
            if draft.version.exercises().next().is_none() {
                return Err(error!(Argument, "exam-no-exercises", name = self.sheet.display()).into());
            }
            versions.push(draft.version);
        }
        let papers: rustc_hash::FxHashSet<Vec<_>> =
            versions.iter().map(|one| one.exercises().map(|solved| &solved.problem).collect()).collect();
        if papers.len() < count {
            note(message!("exam-same-versions", distinct = papers.len(), count), language);
        }
        Ok(versions)
    }

    /// Nothing is written unless all of it may be.
    fn write(&self, files: &[exam::File], language: Language) -> Result<()> {
        let mut changed = Vec::new();
        for (path, file) in files.iter().map(|file| (self.out.join(&file.name), file)) {
            let exists = path.symlink_metadata().is_ok();
            match exists {
                true if file.is_shared
                    && path.is_file()
                    && fs::read(&path).is_ok_and(|old| old == file.text.as_bytes()) => {}
                true if !self.force => return Err(error!(Io, "exam-file-exists", name = path.display())),
                _ => changed.push((path, exists, file)),
            }
        }
        let is_other_exam = changed.iter().any(|(_, exists, file)| *exists && file.name == exam::manifest::FILE);
        for (path, exists, file) in changed {
            let created = || {
                fs::create_dir_all(path.parent().unwrap_or(&self.out))?;
                fs::File::create_new(&path)?.write_all(file.text.as_bytes())
            };
            match exists {
                true => crate::files::write_atomically(&path, &file.text)?,
                false => created()
                    .map_err(|cause| Error::io(message!("cannot-write-file", path = path.display()), &cause))?,
            }
        }
        let names = fs::read_dir(&self.out)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into_owned());
        let is_ours = |name: &String| {
            ["paper-", "all-papers.", "key.", "solutions.", "moodle."].iter().any(|start| name.starts_with(start))
        };
        let stale =
            names.filter(|name| is_other_exam && is_ours(name) && files.iter().all(|file| file.name != *name)).min();
        stale.into_iter().for_each(|name| note(message!("exam-stale-files", name), language));
        Ok(())
    }
}
