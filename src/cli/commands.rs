//! The commands that start with a colon.

use std::path::{Path, PathBuf};

use kernel::error::{Error, ErrorKind, Result};

use super::flags::Script;
use super::input::{Chunk, Respondent, ScriptInput};
use super::journal::Journal;
use super::runner::{Ending, Runner};
use crate::builtins;
use crate::format::Format;
use crate::session::Session;

pub const COMMANDS: [&str; 9] = ["vars", "reset", "format", "time", "seed", "save", "load", "help", "quit"];
const MAX_LOAD_DEPTH: usize = 50;

fn path(argument: &str, command: &str) -> Result<PathBuf> {
    let name = argument.trim_matches(['"', '\'', '“', '”']);
    match (name.strip_prefix("~/"), dirs::home_dir()) {
        _ if name.is_empty() => Err(Error::argument(format!("`:{command}` needs a file name"))
            .with_hint(format!("as in `:{command} work.ruf`"))),
        (Some(rest), Some(home)) => Ok(home.join(rest)),
        _ => Ok(name.into()),
    }
}

impl Runner {
    pub fn run_command(&mut self, chunk: &Chunk, respondent: &mut dyn Respondent) -> Ending {
        let text = chunk.text.split(" #").next().unwrap_or_default().trim();
        let (name, argument) = text[1..].split_once(char::is_whitespace).unwrap_or((&text[1..], ""));
        let (name, argument) = (name.to_lowercase(), argument.trim());
        let mut loaded = Ending::Done;
        let outcome = match (name.as_str(), argument) {
            ("vars", "") => self.list_names(),
            ("reset", "") => {
                self.session.reset();
                self.journal = Journal::default();
                Ok(())
            }
            ("quit" | "exit" | "q", "") => {
                self.session.quit();
                Ok(())
            }
            ("format", _) => self.set_format(argument),
            ("time", _) => self.set_timing(argument),
            ("seed", _) => argument
                .parse()
                .map(|seed| self.session.reseed(seed))
                .map_err(|_| Error::argument("`:seed` needs a whole number below 2^64")),
            ("save" | "save!", _) => {
                path(argument, "save").and_then(|path| self.save(&path, name.ends_with('!'), respondent))
            }
            ("load", _) => path(argument, "load").and_then(|path| self.load(path)).map(|ending| loaded = ending),
            ("help", _) => Session::help(Some(argument).filter(|topic| !topic.is_empty()))
                .and_then(|page| self.console.transcript.page(&page)),
            _ if COMMANDS.contains(&name.as_str()) => Err(Error::argument(format!("`:{name}` takes nothing after it"))),
            _ => {
                let near = builtins::nearest(&name, COMMANDS).map(|near| format!("did you mean `:{near}`?"));
                let hint = near.unwrap_or_else(|| format!("the commands are :{}", COMMANDS.join(" :")));
                Err(Error::new(ErrorKind::Name, format!("unknown command `:{name}`")).with_hint(hint))
            }
        };
        let start = chunk.text.len() - chunk.text.trim_start().len();
        loaded.max(self.conclude(
            chunk,
            text,
            chunk.first_line,
            outcome.map_err(|error| error.at(start..start + text.len())),
        ))
    }

    fn list_names(&mut self) -> Result<()> {
        let lines = self.session.definitions(self.console.transcript.style.format).join("\n");
        self.console.transcript.page(if lines.is_empty() { "No names are defined." } else { &lines })
    }

    fn set_format(&mut self, name: &str) -> Result<()> {
        let names = Format::NAMES.map(|(name, _)| name).join(", ");
        if name.is_empty() {
            let current = Format::NAMES.iter().find(|(_, format)| *format == self.console.transcript.style.format);
            return self
                .console
                .transcript
                .page(&format!("The format is {}. The formats are {names}.", current.map_or("", |(name, _)| name)));
        }
        let unknown =
            || Error::argument(format!("there is no format `{name}`")).with_hint(format!("the formats are {names}"));
        self.console.transcript.style.format = Format::named(name).ok_or_else(unknown)?;
        Ok(())
    }

    fn set_timing(&mut self, switch: &str) -> Result<()> {
        self.shows_time = match switch.to_lowercase().as_str() {
            "" => !self.shows_time,
            "on" => true,
            "off" => false,
            _ => {
                return Err(Error::argument("`:time` takes `on`, `off` or nothing")
                    .with_hint("give it alone, and the statement on the next line"));
            }
        };
        self.console.aside(&format!("note: timing is {}", if self.shows_time { "on" } else { "off" }));
        Ok(())
    }

    fn save(&mut self, path: &Path, is_forced: bool, respondent: &mut dyn Respondent) -> Result<()> {
        let name = path.display();
        if path.exists() && !is_forced {
            if !respondent.is_person() {
                return Err(Error::new(ErrorKind::Io, format!("{name} already exists"))
                    .with_hint(format!("`:save! {name}` overwrites it")));
            }
            let reply = respondent.reply(&format!("{name} exists. Overwrite it? [y/N] ")).unwrap_or_default();
            if !["y", "yes"].contains(&reply.trim().to_lowercase().as_str()) {
                self.console.aside("note: nothing was saved");
                return Ok(());
            }
        }
        crate::files::write_atomically(path, &self.journal.script())?;
        self.console.aside(&format!("note: saved {name}"));
        Ok(())
    }

    fn load(&mut self, path: PathBuf) -> Result<Ending> {
        if self.load_depth == MAX_LOAD_DEPTH {
            return Err(Error::limit(format!("`:load` is nested past the limit of {MAX_LOAD_DEPTH}"))
                .with_hint("does a script load itself?"));
        }
        let mut input = ScriptInput::open(Script::File(path))?;
        self.load_depth += 1;
        let ending = self.run_script(&mut input);
        self.load_depth -= 1;
        Ok(ending)
    }
}
