//! Where lines come from: a script, or a person at the prompt.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, IsTerminal, Write};

use kernel::{Error, Result};

use super::flags::Script;
use crate::syntax::{Continuation, SourceReader};

/// The lines of one or more statements that end together.
pub struct Chunk {
    pub text: String,
    pub first_line: usize,
    /// The script's name, for messages. A line typed at the prompt has none.
    pub origin: Option<String>,
}

/// Who answers the questions of `walk`, `quiz` and `:save`.
pub trait Respondent {
    /// Whether the replies are typed at a terminal, and so are already on the screen.
    fn is_person(&self) -> bool;
    /// `None` when there are no more.
    fn reply(&mut self, prompt: &str) -> Option<String>;
}

pub struct ScriptInput {
    name: String,
    reader: SourceReader<Box<dyn BufRead>>,
    lines_read: usize,
    /// It holds bare lines to check.
    pub work: Option<super::work::Work>,
}

pub fn is_command(line: &str) -> bool {
    line.trim_start().starts_with(':')
}

/// Joins lines until their statement is whole. `next` is told whether it is to read a continuation.
pub fn gather(mut next: impl FnMut(bool) -> Result<Option<String>>) -> Result<Option<String>> {
    let Some(mut text) = next(false)? else { return Ok(None) };
    // The manual's prompt, pasted before a command. The parser skips it before a statement.
    if let Some(command) = text.trim_start().strip_prefix('>').filter(|rest| is_command(rest)) {
        text = command.to_owned();
    }
    let mut continuation = Continuation::default();
    if !is_command(&text) {
        continuation.feed(&text);
    }
    while continuation.is_open()
        && let Some(line) = next(true)?
    {
        continuation.feed(&line);
        text.push('\n');
        text += &line;
    }
    Ok(Some(text))
}

impl ScriptInput {
    pub fn open(script: Script) -> Result<Self> {
        let (name, source): (String, Box<dyn BufRead>) = match script {
            Script::Work(script, work) => return Ok(Self { work: Some(work), ..Self::open(*script)? }),
            Script::Code(code) => ("-e".to_owned(), Box::new(Cursor::new(code))),
            // Unlocked, since the REPL or a second `-` may read it later.
            Script::StandardInput => ("<stdin>".to_owned(), Box::new(BufReader::with_capacity(1 << 16, io::stdin()))),
            Script::File(path) => {
                let name = path.display().to_string();
                let file = File::open(path).map_err(|cause| Error::io(message!("cannot-read-file", name), &cause))?;
                (name, Box::new(BufReader::new(file)))
            }
        };
        Ok(Self { name, reader: SourceReader::new(source), lines_read: 0, work: None })
    }

    fn line(&mut self) -> Result<Option<String>> {
        self.lines_read += 1;
        self.reader.line().map_err(|cause| Error::io(message!("cannot-read-file", name = self.name), &cause))
    }

    /// Its name, and all its lines.
    pub fn whole(&mut self) -> Result<(String, String)> {
        let lines = std::iter::from_fn(|| self.line().transpose()).map(|line| line.map(|line| line + "\n"));
        lines.collect::<Result<_>>().map(|text| (self.name.clone(), text))
    }

    pub fn chunk(&mut self) -> Result<Option<Chunk>> {
        let first_line = self.lines_read + 1;
        Ok(gather(|_| self.line())?.map(|text| Chunk { text, first_line, origin: Some(self.name.clone()) }))
    }
}

/// On a terminal the person replies. Otherwise the script's next lines do, and after them standard input.
impl Respondent for ScriptInput {
    fn is_person(&self) -> bool {
        io::stdin().is_terminal() && io::stdout().is_terminal()
    }

    fn reply(&mut self, prompt: &str) -> Option<String> {
        if self.is_person() {
            io::stdout().write_all(prompt.as_bytes()).and_then(|()| io::stdout().flush()).ok()?;
        } else if let Some(line) = self.line().ok()? {
            return Some(line);
        } else if io::stdin().is_terminal() {
            return None;
        }
        io::stdin().lines().next()?.ok()
    }
}
