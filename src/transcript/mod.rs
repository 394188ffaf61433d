//! What statements show, written to a stream in one format.

mod record;

use std::io::Write;
use std::time::Duration;

use kernel::{Error, Result};
use record::Record;
use serde_json::Value as Json;
use steps::render::prose::Prose;
use steps::render::{latex, markdown};

use crate::format::Format;
use crate::session::{Event, Frontend, Plot, Style, page_text};
use crate::syntax::{self, Position, Statement};

pub struct Transcript<W> {
    sink: W,
    pub style: Style,
    /// JSON gathers a statement's output here, to write it as one object.
    record: Record,
}

/// The comment that ends some input.
pub fn trailing_comment(source: &str) -> Option<&str> {
    source.rsplit_once('#').map(|(_, comment)| comment.trim()).filter(|comment| !comment.contains(['\n', '"']))
}

/// Whether it ends in `# hide`, and so stays off a sheet.
pub fn is_hidden(source: &str) -> bool {
    trailing_comment(source).is_some_and(|word| ["hide", "hidden", "ocultar"].contains(&word.to_lowercase().as_str()))
}

impl<W: Write> Transcript<W> {
    pub fn new(sink: W, format: Format) -> Self {
        Self { sink, style: Style::new(format), record: Record::default() }
    }

    pub fn into_sink(self) -> W {
        self.sink
    }

    pub fn sink(&self) -> &W {
        &self.sink
    }

    pub fn line(&mut self, line: &str) -> Result<()> {
        self.sink
            .write_all(line.as_bytes())
            .and_then(|()| self.sink.write_all(b"\n"))
            .map_err(|cause| Error::io(message!("cannot-write-results"), &cause))
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        lines.into_iter().try_for_each(|line| self.line(line.as_ref()))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.sink.flush().map_err(|cause| Error::io(message!("cannot-write-results"), &cause))
    }

    /// Input as it was typed. In a document, a line that is only a comment becomes a paragraph.
    pub fn echo(&mut self, source: &str) -> Result<()> {
        let source = source.trim_end();
        match (
            self.style.format,
            source.trim_start().strip_prefix('#').map(|comment| comment.trim_start_matches('#').trim()),
        ) {
            (Format::Json, _) => Ok(()),
            _ if source.is_empty() && self.style.is_text() => self.line(""),
            _ if source.is_empty() || source.starts_with("#!") => Ok(()),
            (Format::Latex, Some(comment)) => self.line(&latex::folded(Prose::of_comment(comment).latex() + "\\par")),
            (Format::Latex, None) => self.line(&latex::folded(latex::echo(source))),
            (Format::Markdown, Some(comment)) => {
                self.line(&markdown::paragraph(&Prose::of_comment(comment).markdown()))
            }
            (Format::Markdown, None) => self.line(&markdown::fenced(source)),
            (_, Some(_)) => self.line(source),
            (_, None) => self.lines(source.lines().map(|line| format!("> {line}"))),
        }
    }

    pub fn time(&mut self, elapsed: Duration) {
        self.record.seconds = Some(elapsed.as_secs_f64());
    }

    /// Closes the output of a statement that starts at `line`, and passes it on.
    pub fn conclude(&mut self, input: &str, line: usize, failure: Option<(crate::Error, Position)>) -> Result<()> {
        let record = std::mem::take(&mut self.record);
        if self.style.format == Format::Json {
            self.line(&record.object(input, line, failure).to_string())?;
        }
        self.flush()
    }

    /// The lines to write for an event. JSON has none, since it keeps the event for the statement's object.
    pub fn take(&mut self, event: &Event) -> Result<Vec<String>> {
        match event {
            Event::Note(text) => self.record.notes.push((*text).to_owned()),
            Event::Progress { .. } => {}
            Event::Result(output)
            | Event::Plot(Plot { output, .. })
            | Event::Steps(output)
            | Event::Print(output)
            | Event::Page(output) => {
                if self.style.format != Format::Json {
                    return output.lines(self.style);
                }
                match output.json()? {
                    Json::Array(steps) => self.record.steps.extend(steps),
                    text @ Json::String(_) => self.record.print(text),
                    result => self.record.set_result(result),
                }
            }
        }
        Ok(Vec::new())
    }

    /// What a command shows, already laid out.
    pub fn page(&mut self, text: &str) -> Result<()> {
        if self.style.format != Format::Json {
            return self.line(&page_text(text, self.style.format));
        }
        self.record.print(text.into());
        Ok(())
    }
}

impl<W: Write> Frontend for Transcript<W> {
    fn show(&mut self, event: Event<'_>) -> Result<()> {
        self.take(&event).and_then(|lines| self.lines(lines))
    }

    fn end_statement(&mut self, statement: &Statement, source: &str) -> Result<()> {
        self.conclude(statement.span.of(source), syntax::position(source, statement.span.start).line, None)
    }
}
