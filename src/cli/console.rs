//! Standard output and standard error, as a statement writes to them.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use algebra::domain::Domain;
use colored::Colorize;
use kernel::context::Context;
use kernel::error::{Error, Result};
use steps::render::text::wrap;
use steps::render::{self};
use steps::trace::drop_middle;
use steps::value::Value;

use super::flags::Flags;
use super::input::{Chunk, Respondent};
use super::watch::Watch;
use super::{diagnostic, quiz, walk};
use crate::eval::{Output, Work};
use crate::syntax::Manner;
use crate::transcript::Transcript;

/// A terminal is spared more characters than this on one line of a result, and more lines than this.
const SHOWN_CHARACTERS: usize = 6000;
const SHOWN_LINES: usize = 300;

/// Standard output, which remembers that its reader has gone.
pub struct Pipe {
    stream: Stdout,
    is_closed: bool,
}

impl Pipe {
    fn watched<T>(&mut self, result: io::Result<T>) -> io::Result<T> {
        result.inspect_err(|error| self.is_closed |= error.kind() == io::ErrorKind::BrokenPipe)
    }
}

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let result = self.stream.write(bytes);
        self.watched(result)
    }

    fn flush(&mut self) -> io::Result<()> {
        let result = self.stream.flush();
        self.watched(result)
    }
}

pub struct Console {
    pub transcript: Transcript<BufWriter<Pipe>>,
    pub watch: Watch,
    is_terminal: bool,
    colors_messages: bool,
    /// A person is at the prompt.
    pub is_interactive: bool,
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub fn tell(text: &str) {
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

fn columns(stream: &impl IsTerminal) -> Option<usize> {
    stream.is_terminal().then(|| terminal_size::terminal_size().map_or(80, |(width, _)| usize::from(width.0).max(20)))
}

impl Console {
    pub fn new(flags: &Flags, watch: Watch) -> Self {
        // Colour is decided here, for each stream.
        colored::control::set_override(true);
        let mut transcript =
            Transcript::new(BufWriter::new(Pipe { stream: io::stdout(), is_closed: false }), flags.format());
        transcript.color = flags.colors(&io::stdout());
        let (is_terminal, colors_messages) = (io::stdout().is_terminal(), flags.colors(&io::stderr()));
        Self { transcript, watch, is_terminal, colors_messages, is_interactive: false }
    }

    pub fn is_closed(&self) -> bool {
        self.transcript.sink().get_ref().is_closed
    }

    /// Follows the window as it is resized.
    pub fn measure(&mut self) {
        if self.is_terminal {
            self.transcript.width = columns(&io::stdout());
        }
    }

    /// Writes a message after the results so far.
    fn message(&mut self, text: &str) {
        let _ = self.transcript.flush();
        let _quiet = self.watch.hide_progress();
        tell(text);
    }

    pub fn aside(&mut self, text: &str) {
        let text = wrap(text, columns(&io::stderr()).unwrap_or(usize::MAX)).join("\n");
        self.message(&if self.colors_messages { text.dimmed().to_string() } else { text });
    }

    pub fn report(&mut self, error: &Error, chunk: Option<&Chunk>) {
        if !self.is_closed() {
            self.message(&diagnostic::describe(error, chunk, self.colors_messages, columns(&io::stderr())));
        }
    }

    /// A terminal shows each line at once, and never on top of the progress line.
    fn write(&mut self, write: impl FnOnce(&mut Transcript<BufWriter<Pipe>>) -> Result<()>) -> Result<()> {
        if !self.is_terminal {
            return write(&mut self.transcript);
        }
        let _quiet = self.watch.hide_progress();
        write(&mut self.transcript).and_then(|()| self.transcript.flush())
    }
}

/// The console during one statement.
pub struct Screen<'a> {
    pub console: &'a mut Console,
    pub respondent: &'a mut dyn Respondent,
    pub context: &'a Context,
    /// A quiz's score, which comes after its result.
    pub score: Option<String>,
}

impl Screen<'_> {
    /// Shows the prompt, and in a pipe the reply too, so that the output reads as a dialogue.
    pub fn ask(&mut self, prompt: &str) -> Result<Option<String>> {
        self.console.transcript.flush()?;
        let reply = self.respondent.reply(prompt);
        if let Some(reply) = reply.as_ref().filter(|_| !self.respondent.is_person()) {
            self.console.transcript.line(format!("{prompt}{reply}").trim_end())?;
        }
        Ok(reply)
    }

    fn show_score(&mut self) -> Result<()> {
        self.score.take().map_or(Ok(()), |score| self.console.write(|transcript| transcript.line(&score)))
    }

    pub fn finish(mut self) -> Result<()> {
        self.show_score()
    }
}

impl Output for Screen<'_> {
    fn result(&mut self, value: &Value, ring: &Domain) -> Result<()> {
        if !(self.console.is_terminal && self.console.transcript.is_text()) {
            self.console.write(|transcript| transcript.result(value, ring))?;
            return self.show_score();
        }
        let notation = self.console.transcript.format.notation();
        let mut lines = render::result_lines(value, notation, ring);
        let size: usize = lines.iter().map(|line| line.chars().count()).sum();
        let is_huge = lines.len() > SHOWN_LINES || lines.iter().any(|line| line.chars().count() > SHOWN_CHARACTERS);
        drop_middle(&mut lines, SHOWN_LINES, |count| format!("({count} more lines)"), |_| 1);
        let most = if is_huge { SHOWN_CHARACTERS / 5 } else { SHOWN_CHARACTERS };
        self.console.write(|transcript| {
            transcript.lines(lines.iter().map(|line| render::shorten_text(line, most, notation)))
        })?;
        if is_huge {
            self.console.aside(&format!("note: the result has {size} characters; `print(ans)` shows it whole"));
        }
        self.show_score()
    }

    fn work(&mut self, mut work: Work) -> Result<()> {
        let is_paced = work.manner == Manner::Quiz || work.manner == Manner::Walk && self.respondent.is_person();
        if !(is_paced && self.console.transcript.is_text()) {
            return self.console.write(|transcript| transcript.work(work));
        }
        work.shorten();
        // The time limit is on computing, not on thinking.
        self.console.watch.rest();
        let outcome = if work.manner == Manner::Quiz { quiz::run(self, &work) } else { walk::run(self, &work) };
        self.console.watch.start();
        outcome
    }

    fn print(&mut self, values: &[Value], ring: &Domain) -> Result<()> {
        self.console.write(|transcript| transcript.print(values, ring))
    }

    fn page(&mut self, text: &str) -> Result<()> {
        self.console.write(|transcript| transcript.page(text))
    }

    fn note(&mut self, text: &str) {
        self.console.transcript.note(text);
        self.console.aside(&format!("note: {text}"));
    }

    fn is_prompt(&self) -> bool {
        self.console.is_interactive
    }
}
