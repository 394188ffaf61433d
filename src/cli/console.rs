//! Standard output and standard error, as a statement writes to them.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::Arc;

use colored::Colorize;
use kernel::message::{Message, ToArgument};
use kernel::{Error, Result};
use steps::language::Language;
use steps::render::text::wrap;
use steps::render::{self};
use steps::trace::drop_middle;

use super::diagnostic;
use super::flags::{Flags, has_escape_codes};
use super::input::{Chunk, Respondent};
use super::signals::Signals;
use crate::session::{Event, Frontend, Style};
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
    pub signals: Arc<Signals>,
    is_terminal: bool,
    colors_messages: bool,
    /// A person is at the prompt.
    pub is_interactive: bool,
    /// The pages, questions and replies of the running statement, for `:export`.
    dialogue: Vec<String>,
    has_asked: bool,
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub fn tell(text: &str) {
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

/// The text without the escape codes for bold and dim.
fn without_styles(text: &str) -> String {
    let mut parts = text.split('\x1b');
    parts.next().into_iter().chain(parts.map(|part| part.split_once('m').map_or(part, |(_, rest)| rest))).collect()
}

fn columns(stream: &impl IsTerminal) -> Option<usize> {
    stream.is_terminal().then(|| terminal_size::terminal_size().map_or(80, |(width, _)| usize::from(width.0).max(20)))
}

impl Console {
    pub fn new(flags: &Flags, signals: Arc<Signals>) -> Self {
        // Colour is decided here, for each stream.
        colored::control::set_override(true);
        let mut transcript =
            Transcript::new(BufWriter::new(Pipe { stream: io::stdout(), is_closed: false }), flags.format());
        transcript.style.color = flags.colors(&io::stdout());
        let (is_terminal, colors_messages) = (io::stdout().is_terminal(), flags.colors(&io::stderr()));
        Self {
            transcript,
            signals,
            is_terminal,
            colors_messages,
            is_interactive: false,
            dialogue: Vec::new(),
            has_asked: false,
        }
    }

    /// That of the statement which has just run. It is empty unless a question was asked.
    pub fn take_dialogue(&mut self) -> Vec<String> {
        let lines = std::mem::take(&mut self.dialogue);
        if std::mem::take(&mut self.has_asked) { lines } else { Vec::new() }
    }

    pub fn is_closed(&self) -> bool {
        self.transcript.sink().get_ref().is_closed
    }

    /// Follows the window as it is resized.
    pub fn measure(&mut self) {
        if self.is_terminal {
            self.transcript.style.width = columns(&io::stdout());
        }
    }

    /// Writes a message after the results so far.
    fn message(&mut self, text: &str) {
        let _ = self.transcript.flush();
        let _quiet = self.signals.hide_progress();
        tell(text);
    }

    pub fn language(&self) -> Language {
        self.signals.language()
    }

    pub fn note(&mut self, note: impl ToArgument) {
        self.aside(message!("labelled-note", note));
    }

    pub fn page(&mut self, message: Message) -> Result<()> {
        self.transcript.page(&self.signals.language().text(&message))
    }

    pub fn aside(&mut self, message: Message) {
        let text = wrap(&self.language().text(&message), columns(&io::stderr()).unwrap_or(usize::MAX)).join("\n");
        self.message(&if self.colors_messages { text.dimmed().to_string() } else { text });
    }

    pub fn report(&mut self, error: &Error, chunk: Option<&Chunk>) {
        if !self.is_closed() {
            self.message(&diagnostic::describe(
                error,
                chunk,
                self.language(),
                self.colors_messages,
                columns(&io::stderr()),
            ));
        }
    }

    /// A terminal shows each line at once, and never on top of the progress line.
    fn write(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        if !self.is_terminal {
            return self.transcript.lines(lines);
        }
        let _quiet = self.signals.hide_progress();
        self.transcript.lines(lines).and_then(|()| self.transcript.flush())
    }

    fn write_shortened(&mut self, mut lines: Vec<String>) -> Result<()> {
        let (notation, language) = (self.transcript.style.format.notation(), self.language());
        let size: usize = lines.iter().map(|line| line.chars().count()).sum();
        let is_huge = lines.len() > SHOWN_LINES || lines.iter().any(|line| line.chars().count() > SHOWN_CHARACTERS);
        drop_middle(&mut lines, SHOWN_LINES, |count| language.text(&message!("more-lines", count)), |_| 1);
        let most = if is_huge { SHOWN_CHARACTERS / 5 } else { SHOWN_CHARACTERS };
        self.write(lines.iter().map(|line| render::shorten_text(line, most, notation, language)))?;
        if is_huge {
            self.note(message!("result-shortened", size));
        }
        Ok(())
    }
}

/// The console during one statement.
pub struct Screen<'a> {
    pub console: &'a mut Console,
    pub respondent: &'a mut dyn Respondent,
}

impl Frontend for Screen<'_> {
    fn show(&mut self, event: Event<'_>) -> Result<()> {
        let console = &mut *self.console;
        let lines = console.transcript.take(&event)?;
        if console.has_asked || matches!(event, Event::Page(_)) {
            console.dialogue.extend(lines.iter().map(|line| without_styles(line)));
        }
        match event {
            Event::Note(text) => {
                console.note(text);
                Ok(())
            }
            Event::Result(_) | Event::Plot(_) if console.is_terminal && console.transcript.style.is_text() => {
                console.write_shortened(lines)
            }
            _ => console.write(lines),
        }
    }

    fn is_prompt(&self) -> bool {
        self.console.is_interactive
    }

    fn board(&self, manner: Manner) -> Option<Style> {
        Some(self.console.transcript.style)
            .filter(|style| style.is_text() && (manner == Manner::Quiz || self.respondent.is_person()))
    }

    /// Shows the prompt, and in a pipe the reply too, so that the output reads as a dialogue.
    fn ask(&mut self, prompt: &str, manner: Manner) -> Result<Option<String>> {
        drop(self.console.signals.hide_progress());
        self.console.transcript.flush()?;
        self.console.has_asked = true;
        let Some(reply) = self.respondent.reply(prompt) else { return Ok(None) };
        self.console.dialogue.push(format!("{prompt}{reply}").trim_end().to_owned());
        if !self.respondent.is_person() || !self.console.is_terminal {
            self.console.transcript.line(format!("{prompt}{reply}").trim_end())?;
        } else if manner == Manner::Walk && has_escape_codes() {
            // The prompt is wiped, so that the steps read as one board.
            self.console.transcript.line("\x1b[A\x1b[2K\x1b[A")?;
        }
        Ok(Some(reply))
    }
}
