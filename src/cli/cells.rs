//! The cells of a notebook, run on a [`Session`] with the dialogues and commands of the REPL.

use std::path::PathBuf;
use std::time::Duration;

use kernel::Result;
use steps::language::Language;

use super::commands::{self, COMMANDS, MAX_LOAD_DEPTH};
use super::flags::Script;
use super::input::{Chunk, ScriptInput, gather, is_command};
use super::{diagnostic, flags};
use crate::format::Format;
use crate::session::{Event, Frontend, Pulse, Session, Style, is_word_letter};
use crate::syntax::{self, Manner, StatementKind};

pub use super::flags::{bytes as parse_bytes, seconds as parse_seconds};

/// Where the board of a quiz or a walk wraps.
const COLUMNS: usize = 100;
const OWN_COMMANDS: [&str; 6] = ["vars", "reset", "lang", "seed", "load", "help"];

/// Whoever sent the cell.
pub trait Client {
    /// `is_last` says that it comes from an expression which ends the cell.
    fn show(&mut self, event: Event<'_>, is_last: bool);
    /// A line from a command, or a note with its label.
    fn say(&mut self, text: &str, is_note: bool);
    /// Whether anyone can answer.
    fn can_ask(&self) -> bool;
    /// `None` if the question was interrupted.
    fn ask(&mut self, prompt: &str) -> Option<String>;
    /// Whether the cell has been told to stop. Between statements, only this can tell.
    fn is_interrupted(&self) -> bool;
}

/// Why a cell failed.
pub struct Failure {
    pub error: crate::Error,
    /// The cause, the line with its place marked, and the hint, with a terminal's colours.
    pub lines: Vec<String>,
}

struct Cell<'a> {
    client: &'a mut dyn Client,
    language: Language,
    is_last: bool,
}

impl Frontend for Cell<'_> {
    fn show(&mut self, event: Event<'_>) -> Result<()> {
        match event {
            Event::Note(note) => self.client.say(&self.language.text(&message!("labelled-note", note)), true),
            event => self.client.show(event, self.is_last),
        }
        Ok(())
    }

    fn is_prompt(&self) -> bool {
        true
    }

    fn board(&self, _: Manner) -> Option<Style> {
        self.client.can_ask().then_some(Style { width: Some(COLUMNS), ..Style::new(Format::Unicode) })
    }

    fn ask(&mut self, prompt: &str, _: Manner) -> Result<Option<String>> {
        Ok(self.client.ask(prompt))
    }
}

/// An error, and the lines in which it has its place.
type Outcome = std::result::Result<(), (kernel::Error, Option<Chunk>)>;

fn chunks(mut input: ScriptInput) -> Result<Vec<Chunk>> {
    std::iter::from_fn(|| input.chunk().transpose()).collect()
}

impl Cell<'_> {
    fn run(&mut self, session: &mut Session, chunks: Vec<Chunk>, depth: usize) -> Outcome {
        let is_blank = |chunk: &Chunk| chunk.text.trim().is_empty() || chunk.text.trim().starts_with('#');
        let last = chunks.iter().rposition(|chunk| !is_blank(chunk)).filter(|_| depth == 0);
        for (index, chunk) in chunks.into_iter().enumerate() {
            let outcome = match commands::split(&chunk.text) {
                (name, file) if name == "load" => match self.load(session, commands::path(file, "load"), depth) {
                    Ok(loaded) => Ok(self.run(session, loaded, depth + 1)?),
                    Err(error) => Err(error.at(0..chunk.text.len())),
                },
                (name, argument) if is_command(&chunk.text) => {
                    self.command(session, &name, argument).map_err(|error| error.at(0..chunk.text.len()))
                }
                _ => self.statements(session, &chunk.text, last == Some(index)),
            };
            outcome.map_err(|error| (error, Some(chunk)))?;
            if session.has_quit() {
                break;
            }
        }
        Ok(())
    }

    fn statements(&mut self, session: &mut Session, source: &str, is_last: bool) -> Result<()> {
        let statements = syntax::parse(source)?;
        let check = |client: &dyn Client| {
            if client.is_interrupted() { Err(error!(Interrupted, "interrupted")) } else { Ok(()) }
        };
        for (index, statement) in statements.iter().enumerate() {
            let is_loop =
                matches!(statement.kind, StatementKind::For(..) | StatementKind::While(..) | StatementKind::If(..));
            self.is_last = is_last && index + 1 == statements.len() && !is_loop;
            session.forget_stop();
            check(self.client)?;
            session.perform(statement, source, self)?;
            check(self.client)?;
            if session.has_quit() {
                break;
            }
        }
        Ok(())
    }

    fn load(&self, session: &Session, path: Result<PathBuf>, depth: usize) -> Result<Vec<Chunk>> {
        session.check_files()?;
        if depth == MAX_LOAD_DEPTH {
            return Err(error!(Limit, "load-nesting-limit", limit = MAX_LOAD_DEPTH));
        }
        chunks(ScriptInput::open(Script::File(path?))?)
    }

    fn command(&mut self, session: &mut Session, name: &str, argument: &str) -> Result<()> {
        let tags = Language::tags();
        match (name, argument) {
            ("vars", "") => {
                let lines = session.definitions(Format::Unicode).join("\n");
                self.client.say(&if lines.is_empty() { self.language.phrase(key!("no-names")) } else { lines }, false);
            }
            ("reset", "") => session.reset(),
            ("lang", "") => {
                self.client.say(
                    &self.language.text(&message!("current-language", current = self.language.tag(), tags)),
                    false,
                );
            }
            ("lang", tag) => {
                let unknown = || error!(Argument, "no-such-language", tag).with_hint(message!("hint-languages", tags));
                self.language = Language::named(tag).ok_or_else(unknown)?;
                session.set_language(self.language);
            }
            ("seed", _) => session.reseed(argument.parse().map_err(|_| error!(Argument, "bad-seed"))?),
            ("help", _) => self.client.say(&session.help(Some(argument).filter(|topic| !topic.is_empty()))?, false),
            // It only matters to a sheet, which a loaded script may be.
            ("echo", _) => drop(commands::echo_switch(argument)?),
            ("vars" | "reset", _) => return Err(error!(Argument, "command-takes-nothing", name)),
            _ if COMMANDS.contains(&name.trim_end_matches('!')) => {
                return Err(error!(Argument, "command-not-in-notebook", name));
            }
            _ => {
                let hint = message!("hint-commands", commands = OWN_COMMANDS.join(" :"));
                return Err(error!(Name, "unknown-command", name).with_hint(hint));
            }
        }
        Ok(())
    }
}

/// Runs a cell up to its first error, and says whether it asked to quit. `progress` is called on another thread.
///
/// # Errors
///
/// The statement that fails changes nothing. Those before it keep their effect.
pub fn run(
    session: &mut Session,
    name: &str,
    source: &str,
    client: &mut dyn Client,
    progress: &(dyn Fn(Duration, &str) + Sync),
) -> std::result::Result<bool, Failure> {
    let (mut cell, patrol) = (Cell { client, language: session.language(), is_last: false }, session.patrol());
    let mut work = || {
        let own = ScriptInput::open(Script::Code(source.to_owned())).and_then(chunks).map_err(|error| (error, None))?;
        let own = own.into_iter().map(|chunk| Chunk { origin: Some(name.to_owned()), ..chunk });
        cell.run(session, own.collect(), 0)
    };
    let outcome = patrol.during(&|pulse: Pulse| progress(pulse.elapsed, pulse.text), &mut work);
    let has_quit = session.take_quit();
    let Err((error, chunk)) = outcome.unwrap_or_else(|error| Err((error, None))) else { return Ok(has_quit) };
    colored::control::set_override(true);
    let report = diagnostic::describe(&error, chunk.as_ref(), session.language(), true, None);
    Err(Failure {
        error: crate::Error::of(&error, session.language()),
        lines: report.lines().map(str::to_owned).collect(),
    })
}

/// Whether the source could run, or `None` while a statement waits for more lines.
pub fn is_valid(source: &str) -> Option<bool> {
    let (mut lines, mut is_open, mut is_valid) = (source.lines(), false, true);
    let mut next = |is_continuation: bool| {
        let line = lines.next().map(str::to_owned);
        is_open |= is_continuation && line.is_none();
        Ok(line)
    };
    while let Ok(Some(text)) = gather(&mut next) {
        is_valid &= is_command(&text) || syntax::parse(&text).is_ok();
    }
    (!is_open).then_some(is_valid)
}

/// The byte at which the last word of `text` starts, and the words that finish it.
pub fn complete(session: &Session, text: &str) -> (usize, Vec<String>) {
    let offered = |before: &str| match before.rsplit('\n').next().unwrap_or_default().trim() {
        ":" => Some(OWN_COMMANDS.to_vec()),
        ":lang" => Some(Language::all().map(Language::tag).collect()),
        _ => None,
    };
    let vocabulary = session.vocabulary();
    let (start, found) = vocabulary.complete(text, offered);
    // A notebook's editor closes a bracket only when it is typed.
    (start, found.into_iter().map(|(name, after)| format!("{name}{}", after.trim_end_matches('('))).collect())
}

/// Help on the word at the byte `cursor`, or else on the call that it stands in.
pub fn inspect(session: &Session, source: &str, cursor: usize) -> Option<String> {
    let rest = source.get(cursor..)?.trim_start_matches(is_word_letter);
    session.describe(&source[..source.len() - rest.len()])
}

/// Seeds `random` and `exercise`, as `:seed` does.
pub fn reseed(session: &mut Session, seed: u64) {
    session.reseed(seed);
}

/// Sizes the pool as the `ruffini` program does.
///
/// # Errors
///
/// The system may refuse the threads.
pub fn start_threads(count: Option<u16>) -> std::result::Result<(), crate::Error> {
    super::start_threads(count).map_err(|error| crate::Error::of(&error, Language::ENGLISH))
}

/// The tag of a language that the program has.
///
/// # Errors
///
/// The text lists those that there are.
pub fn parse_language(tag: &str) -> std::result::Result<String, String> {
    flags::language(tag).map(|language| language.tag().to_owned())
}
