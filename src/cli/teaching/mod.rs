//! `ruffini exam` and `ruffini mark`.

mod exam;
mod mark;

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser};
use kernel::Error;
use kernel::message::Message;
use steps::language::Language;

use super::console::tell;
use super::flags::Flags;
use super::input::Chunk;
use super::{BAD_USAGE, diagnostic};

/// What ends a command early.
struct Failure {
    error: Error,
    /// The lines of the sheet at fault.
    chunk: Option<Chunk>,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, chunk: None }
    }
}

fn note(note: Message, language: Language) {
    tell(&language.text(&message!("labelled-note", note)));
}

fn conclude(outcome: Result<(), Failure>, language: Language) -> ExitCode {
    let Err(Failure { error, chunk }) = outcome else { return ExitCode::SUCCESS };
    let color = super::flags::wants_color(&io::stderr());
    tell(&diagnostic::describe(&error, chunk.as_ref(), language, color, None));
    ExitCode::from(if chunk.is_some() { super::FAILED } else { BAD_USAGE })
}

/// The scripts that these arguments name, if they are a valid call of plain `ruffini`.
fn count_scripts(arguments: &[OsString]) -> Option<usize> {
    let matches = Flags::command().try_get_matches_from(arguments).ok()?;
    Some(Flags::from_arg_matches(&matches).ok()?.scripts(&matches).len())
}

/// Runs the command, if the first argument that is no flag is one. A script that is named `exam` or `mark` still
/// runs, unless the other arguments make no sense for a script: `exam` always has `--out`, and `mark` a folder.
pub fn run() -> Option<ExitCode> {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    let place = 1 + arguments.iter().skip(1).position(|argument| argument == "exam" || argument == "mark")?;
    let is_script = Path::new(&arguments[place]).metadata().is_ok_and(|file| !file.is_dir())
        && count_scripts(&arguments).is_some()
        && !arguments[place + 1..]
            .iter()
            .any(|argument| Path::new(argument).join(crate::exam::manifest::FILE).exists());
    // `--format html` may stand before the command, though a script has no such format.
    let is_first = count_scripts(&arguments[..place]).map_or(count_scripts(&arguments).is_none(), |count| count == 0);
    if is_script || !is_first {
        return None;
    }
    let command = arguments.remove(place);
    Some(if command == "exam" {
        exam::ExamFlags::parse_from(arguments).run()
    } else {
        mark::MarkFlags::parse_from(arguments).run()
    })
}
