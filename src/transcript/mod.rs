//! What statements show, written to a stream in one format.

mod record;

use std::io::Write;
use std::time::Duration;

use algebra::domain::Domain;
use kernel::error::{Error, Result};
use record::Record;
use steps::render::text::Layout;
use steps::render::{self, LinePrinter, Notation, json, latex, markdown};
use steps::value::Value;

use crate::eval::{Output, Work};
use crate::format::Format;
use crate::syntax::Position;

pub struct Transcript<W> {
    sink: W,
    pub format: Format,
    /// The columns of the terminal that the sink is, if it is one.
    pub width: Option<usize>,
    pub color: bool,
    /// JSON gathers a statement's output here, to write it as one object.
    record: Record,
}

/// The arguments of `print` as one line, with text unquoted.
fn printed(values: &[Value], text: impl Fn(&str) -> String, formula: impl Fn(&Value) -> String) -> String {
    let part = |value: &Value| if let Value::Text(words) = value { text(words) } else { formula(value) };
    values.iter().map(part).collect::<Vec<_>>().join(" ")
}

impl<W: Write> Transcript<W> {
    pub fn new(sink: W, format: Format) -> Self {
        Self { sink, format, width: None, color: false, record: Record::default() }
    }

    pub fn into_sink(self) -> W {
        self.sink
    }

    pub fn sink(&self) -> &W {
        &self.sink
    }

    pub fn is_text(&self) -> bool {
        matches!(self.format, Format::Plain | Format::Unicode)
    }

    pub fn layout(&self, full: bool) -> Layout<'static> {
        let printer =
            LinePrinter { markdown: self.format == Format::Markdown, ..LinePrinter::new(self.format.notation(), full) };
        Layout { printer, width: self.width, color: self.color }
    }

    pub fn line(&mut self, line: &str) -> Result<()> {
        self.sink
            .write_all(line.as_bytes())
            .and_then(|()| self.sink.write_all(b"\n"))
            .map_err(|cause| Error::io("write the results", &cause))
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        lines.into_iter().try_for_each(|line| self.line(line.as_ref()))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.sink.flush().map_err(|cause| Error::io("write the results", &cause))
    }

    /// Input as it was typed. In a document, a line that is only a comment becomes a paragraph.
    pub fn echo(&mut self, source: &str) -> Result<()> {
        let source = source.trim_end();
        match (self.format, source.trim_start().strip_prefix('#').map(|comment| comment.trim_start_matches('#').trim()))
        {
            (Format::Json, _) => Ok(()),
            _ if source.is_empty() && self.is_text() => self.line(""),
            _ if source.is_empty() || source.starts_with("#!") => Ok(()),
            (Format::Latex, Some(comment)) => self.line(&latex::escape(comment)),
            (Format::Latex, None) => self.line(&latex::echo(source)),
            (Format::Markdown, Some(comment)) => self.line(&markdown::paragraph(&markdown::escape(comment))),
            (Format::Markdown, None) => self.line(&markdown::fenced(source)),
            (_, Some(_)) => self.line(source),
            (_, None) => self.lines(source.lines().map(|line| format!("> {line}"))),
        }
    }

    pub fn time(&mut self, elapsed: Duration) {
        self.record.seconds = Some(elapsed.as_secs_f64());
    }

    /// Closes the output of a statement that starts at `line`, and passes it on.
    pub fn end_statement(&mut self, input: &str, line: usize, failure: Option<(&Error, Position)>) -> Result<()> {
        let record = std::mem::take(&mut self.record);
        if self.format == Format::Json {
            self.line(&record.object(input, line, failure).to_string())?;
        }
        self.flush()
    }
}

impl<W: Write> Output for Transcript<W> {
    fn result(&mut self, value: &Value, ring: &Domain) -> Result<()> {
        if let (Value::Plot(plot), Format::Latex | Format::Markdown) = (value, self.format) {
            let notation = if self.format == Format::Latex { Notation::Plain } else { Notation::Unicode };
            return self.page(&render::plot::lines(plot, notation).join("\n"));
        }
        let lines = || render::result_lines(value, self.format.notation(), ring);
        match self.format {
            Format::Plain | Format::Unicode => self.lines(lines()),
            Format::Latex => self.lines(lines().iter().map(|line| latex::display(line))),
            Format::Markdown => self.lines(lines().iter().map(|line| markdown::display(line))),
            Format::Json => {
                self.record.set_result(json::value(value, ring));
                Ok(())
            }
        }
    }

    fn work(&mut self, mut work: Work) -> Result<()> {
        work.shorten();
        let layout = self.layout(work.full);
        match self.format {
            Format::Plain | Format::Unicode => self.lines(layout.blocks(&work.steps).iter().flatten()),
            Format::Latex => self.lines(latex::steps(&work.steps, &layout.printer)),
            Format::Markdown => self.lines(markdown::steps(&work.steps, &layout.printer)),
            Format::Json => {
                self.record.steps.extend(json::steps(&work.steps, &layout.printer));
                Ok(())
            }
        }
    }

    fn print(&mut self, values: &[Value], ring: &Domain) -> Result<()> {
        let notation = self.format.notation();
        let formula = |value: &Value| match render::result_lines(value, notation, ring) {
            lines if notation == Notation::Latex => format!("${}$", lines.join(";\\quad ")),
            lines => lines.join("\n"),
        };
        match self.format {
            Format::Plain | Format::Unicode => self.line(&printed(values, str::to_owned, formula)),
            Format::Latex => self.line(&format!("{}\\par", printed(values, latex::escape, formula))),
            Format::Markdown => self.line(&markdown::paragraph(&printed(values, markdown::escape, formula))),
            Format::Json => {
                self.record.print(printed(values, str::to_owned, formula));
                Ok(())
            }
        }
    }

    fn page(&mut self, text: &str) -> Result<()> {
        match self.format {
            Format::Plain | Format::Unicode => self.line(text),
            Format::Latex => self.line(&latex::listing(text)),
            Format::Markdown => self.line(&markdown::fenced(text)),
            Format::Json => {
                self.record.print(text.to_owned());
                Ok(())
            }
        }
    }

    fn note(&mut self, text: &str) {
        self.record.notes.push(text.to_owned());
    }
}
