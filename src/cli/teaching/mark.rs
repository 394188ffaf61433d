//! `ruffini mark`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::{Parser, ValueHint, value_parser};
use kernel::{Error, Result};
use steps::language::Language;

use super::conclude;
use crate::cli::console::tell;
use crate::cli::{flags, start_threads};
use crate::exam::manifest::Manifest;
use crate::exam::worker::{self, Limits};
use crate::exam::{answers, marks};

/// Marks answers against the versions of an exam, and writes a CSV row for each student.
#[derive(Parser)]
#[command(name = "ruffini mark", bin_name = "ruffini mark")]
pub struct MarkFlags {
    /// The folder that `ruffini exam` wrote
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath, required_unless_present = "worker")]
    exam: Option<PathBuf>,
    /// Text files, CSV tables, or folders of them
    #[arg(value_name = "ANSWERS", value_hint = ValueHint::AnyPath, required_unless_present = "worker")]
    answers: Vec<PathBuf>,
    /// Write the table to this file [default: standard output]
    #[arg(long, short, value_name = "FILE.csv", value_hint = ValueHint::FilePath)]
    out: Option<PathBuf>,
    /// Overwrite that file if it exists
    #[arg(long)]
    force: bool,
    /// Part cells by semicolons, and write decimal commas
    #[arg(long)]
    semicolons: bool,
    /// Start with a byte-order mark, which Excel needs to read accents
    #[arg(long)]
    bom: bool,
    /// The limit on one exercise of one student
    #[arg(long, value_name = "SECONDS", value_parser = flags::seconds, default_value = "2")]
    timeout: Duration,
    /// The limit on its memory
    #[arg(long, value_name = "SIZE", value_parser = flags::bytes, default_value = "128M")]
    max_memory: u64,
    /// How many students to mark at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// The language of the remarks: en, es or pt [default: that of the exam]
    #[arg(long, value_name = "LANGUAGE", value_parser = flags::language)]
    lang: Option<Language>,
    #[arg(long, hide = true)]
    worker: bool,
}

impl MarkFlags {
    pub fn run(self) -> ExitCode {
        let language = flags::chosen_language(self.lang).unwrap_or_else(|error| error.exit());
        let limits = Limits { time: self.timeout, memory_bytes: self.max_memory };
        let outcome = match self.exam.as_deref().filter(|_| !self.worker) {
            Some(folder) => self.mark(folder, limits, language),
            None => start_threads(Some(1)).and_then(|()| worker::serve(limits, language).map_err(cannot_write)),
        };
        conclude(outcome.map_err(Into::into), language)
    }

    fn mark(&self, folder: &Path, limits: Limits, language: Language) -> Result<()> {
        start_threads(self.threads)?;
        if let Some(path) = self.out.as_ref().filter(|path| path.symlink_metadata().is_ok() && !self.force) {
            return Err(error!(Io, "exam-file-exists", name = path.display()));
        }
        let (manifest, separator) = (Manifest::read(folder)?, if self.semicolons { b';' } else { b',' });
        let marks = marks::mark(
            &manifest,
            answers::read(&self.answers)?,
            limits,
            separator,
            self.lang.unwrap_or(manifest.language),
        )?;
        let text = if self.bom { format!("\u{FEFF}{}", marks.csv) } else { marks.csv };
        match &self.out {
            Some(path) => crate::files::write_atomically(path, &text)?,
            None => match io::stdout().write_all(text.as_bytes()) {
                Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => return Ok(()),
                written => written.map_err(cannot_write)?,
            },
        }
        tell(&language.text(&message!("exam-marked", count = marks.marked, noted = marks.noted)));
        Ok(())
    }
}

fn cannot_write(cause: io::Error) -> Error {
    Error::io(message!("cannot-write-results"), &cause)
}
