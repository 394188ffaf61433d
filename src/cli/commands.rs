//! The commands that start with a colon.

use std::path::{Path, PathBuf};

use kernel::Result;
use steps::language::Language;

use super::flags::Script;
use super::input::{Chunk, Respondent, ScriptInput};
use super::journal::Journal;
use super::notebook::sheet_format;
use super::runner::{Ending, Runner};
use crate::builtins;
use crate::format::Format;

pub const COMMANDS: [&str; 12] =
    ["vars", "reset", "format", "lang", "time", "echo", "seed", "save", "export", "load", "help", "quit"];
pub const MAX_LOAD_DEPTH: usize = 50;

/// The name of a command and what follows it. Both are empty for any other line.
pub fn split(line: &str) -> (String, &str) {
    let text = line.split(" #").next().and_then(|text| text.trim().strip_prefix(':')).unwrap_or_default();
    let (name, argument) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (name.to_lowercase(), argument.trim())
}

pub fn echo_switch(word: &str) -> Result<bool> {
    ["off", "on"]
        .iter()
        .position(|known| known.eq_ignore_ascii_case(word))
        .map(|place| place == 1)
        .ok_or_else(|| error!(Argument, "bad-echo-switch"))
}

pub fn path(argument: &str, command: &str) -> Result<PathBuf> {
    let name = argument.trim_matches(['"', '\'', '“', '”']);
    match name {
        "" => Err(error!(Argument, "command-needs-file", command)),
        // Tab writes a space in a name as a shell would.
        _ if cfg!(unix) && name == argument => Ok(crate::files::path(&name.replace("\\ ", " "))),
        _ => Ok(crate::files::path(name)),
    }
}

impl Runner {
    pub fn run_command(&mut self, chunk: &Chunk, respondent: &mut dyn Respondent) -> Ending {
        let text = chunk.text.split(" #").next().unwrap_or_default().trim();
        let (name, argument) = split(text);
        let mut loaded = Ending::Done;
        let outcome = match (name.as_str(), argument) {
            ("vars", "") => self.list_names(),
            ("reset", "") => {
                self.session.reset();
                self.journal = Journal::default();
                self.notebook.reset();
                Ok(())
            }
            ("quit" | "exit" | "q", "") => {
                self.session.quit();
                Ok(())
            }
            ("format", _) => self.set_format(argument),
            ("lang", _) => self.set_language(argument),
            ("echo", _) => echo_switch(argument).map(|is_on| self.is_echo_paused = !is_on),
            ("time", _) => self.set_timing(argument),
            ("seed", _) => {
                argument.parse().map(|seed| self.session.reseed(seed)).map_err(|_| error!(Argument, "bad-seed"))
            }
            ("save" | "save!" | "export" | "export!", _) => {
                path(argument, name.trim_end_matches('!')).and_then(|path| self.save(&path, &name, respondent))
            }
            ("load", _) => path(argument, "load").and_then(|path| self.load(path)).map(|ending| loaded = ending),
            ("help", _) => self
                .session
                .help(Some(argument).filter(|topic| !topic.is_empty()))
                .and_then(|page| self.console.transcript.page(&page)),
            _ if COMMANDS.contains(&name.as_str()) => Err(error!(Argument, "command-takes-nothing", name)),
            _ => {
                let near = builtins::nearest(&name, COMMANDS).map(|near| message!("did-you-mean-command", near));
                let hint = near.unwrap_or_else(|| message!("hint-commands", commands = COMMANDS.join(" :")));
                Err(error!(Name, "unknown-command", name).with_hint(hint))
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
        if lines.is_empty() { self.console.page(message!("no-names")) } else { self.console.transcript.page(&lines) }
    }

    fn set_format(&mut self, name: &str) -> Result<()> {
        let names = Format::NAMES.map(|(name, _)| name).join(", ");
        if name.is_empty() {
            let current = Format::NAMES.iter().find(|(_, format)| *format == self.console.transcript.style.format);
            return self.console.page(message!(
                "current-format",
                current = current.map_or("", |(name, _)| name),
                names
            ));
        }
        let unknown = || error!(Argument, "no-such-format", name, names);
        self.console.transcript.style.format = Format::named(name).ok_or_else(unknown)?;
        Ok(())
    }

    fn set_language(&mut self, tag: &str) -> Result<()> {
        let tags = Language::tags();
        if tag.is_empty() {
            return self.console.page(message!("current-language", current = self.session.language().tag(), tags));
        }
        let unknown = || error!(Argument, "no-such-language", tag).with_hint(message!("hint-languages", tags));
        self.session.set_language(Language::named(tag).ok_or_else(unknown)?);
        Ok(())
    }

    fn set_timing(&mut self, switch: &str) -> Result<()> {
        self.shows_time = match switch.to_lowercase().as_str() {
            "" => !self.shows_time,
            "on" => true,
            "off" => false,
            _ => {
                return Err(error!(Argument, "bad-time-switch"));
            }
        };
        self.console.note(if self.shows_time { message!("timing-on") } else { message!("timing-off") });
        Ok(())
    }

    fn save(&mut self, path: &Path, command: &str, respondent: &mut dyn Respondent) -> Result<()> {
        self.session.check_files()?;
        let name = path.display();
        if path.exists() && !command.ends_with('!') {
            if !respondent.is_person() {
                let error = error!(Io, "file-exists", name);
                return Err(if command == "save" {
                    error
                } else {
                    error.with_hint(message!("hint-export-over", name))
                });
            }
            let language = self.session.language();
            let question = language.text(&message!("ask-overwrite", name)) + " ";
            let reply = respondent.reply(&question).unwrap_or_default().trim().to_lowercase();
            if !language.phrase(key!("replies-for-yes")).split(' ').any(|yes| yes == reply) {
                self.console.note(message!("nothing-saved"));
                return Ok(());
            }
        }
        let contents = match sheet_format(path) {
            _ if command.starts_with("save") => self.journal.script(),
            Some(format) => self.notebook.sheet(&mut self.session, format)?,
            None => self.notebook.script(),
        };
        crate::files::write_atomically(path, &contents)?;
        self.console.note(message!("saved", name));
        Ok(())
    }

    fn load(&mut self, path: PathBuf) -> Result<Ending> {
        self.session.check_files()?;
        if self.load_depth == MAX_LOAD_DEPTH {
            return Err(error!(Limit, "load-nesting-limit", limit = MAX_LOAD_DEPTH));
        }
        let mut input = ScriptInput::open(Script::File(path))?;
        self.load_depth += 1;
        let ending = self.run_script(&mut input);
        self.load_depth -= 1;
        Ok(ending)
    }
}
