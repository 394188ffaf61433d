//! What an event shows, and how it is written in each format.

use std::fmt;
use std::sync::Arc;

use algebra::domain::Domain;
use kernel::{Context, Result};
use serde_json::Value as Json;
use steps::language::Language;
use steps::render::text::Layout;
use steps::render::{self, LinePrinter, Notation, json, latex, markdown};
use steps::trace::Step;
use steps::value::{self, Value};

use crate::error::Error;
use crate::eval::{Work, exercise_text};
use crate::format::Format;
use crate::size::Size;

/// A result, steps or text, which is not yet in any format.
pub struct Output<'a> {
    content: Arc<Content>,
    context: &'a Context,
    language: Language,
}

/// A plot, which can be drawn or written in characters.
#[derive(Debug)]
pub struct Plot<'a> {
    pub(super) plot: &'a value::Plot,
    pub(crate) output: Output<'a>,
}

/// Values come with the ring in use, which goes without saying.
pub enum Content {
    Result(Value, Domain),
    Steps(Work),
    Print(Vec<Value>, Domain),
    Page(String),
}

/// A format, and what a terminal adds to it.
#[derive(Clone, Copy)]
pub struct Style {
    pub format: Format,
    /// The columns of the terminal, if there is one.
    pub width: Option<usize>,
    pub color: bool,
}

impl Style {
    pub fn new(format: Format) -> Self {
        Self { format, width: None, color: false }
    }

    pub fn is_text(self) -> bool {
        matches!(self.format, Format::Plain | Format::Unicode)
    }

    pub fn layout(self, language: Language, full: bool) -> Layout<'static> {
        let printer = LinePrinter {
            markdown: self.format == Format::Markdown,
            ..LinePrinter::new(self.format.notation(), language, full)
        };
        Layout { printer, width: self.width, color: self.color }
    }
}

impl<'a> Output<'a> {
    pub(super) fn new(content: Content, context: &'a Context, language: Language) -> Self {
        Self { content: Arc::new(content), context, language }
    }

    /// What the `ruffini` program would write, without the last line end. In JSON a result is an object, steps are an
    /// array, and text is a string.
    ///
    /// # Errors
    ///
    /// Writing out a huge value is work like any other: a limit or a cancellation stops it, and the statement too.
    pub fn render(&self, format: Format) -> std::result::Result<String, Error> {
        let text = self.written(move |content, language| content.lines(Style::new(format), language).join("\n"));
        text.inspect_err(|error| self.context.cancel.stop(error.clone()))
            .map_err(|error| Error::of(&error, self.language))
    }

    pub(crate) fn lines(&self, style: Style) -> Result<Vec<String>> {
        self.written(move |content, language| content.lines(style, language))
    }

    pub(crate) fn json(&self) -> Result<Json> {
        self.written(Content::json)
    }

    fn written<T: Send + 'static>(&self, write: impl FnOnce(&Content, Language) -> T + Send + 'static) -> Result<T> {
        let mut size = Size::default();
        match &*self.content {
            Content::Result(value, _) => size.add(value),
            Content::Steps(work) => size.add_steps(&work.steps),
            Content::Print(values, _) => values.iter().for_each(|value| size.add(value)),
            Content::Page(_) => {}
        }
        let (content, language) = (Arc::clone(&self.content), self.language);
        size.write(self.context, move || write(&content, language))
    }
}

impl fmt::Debug for Output<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Output").finish_non_exhaustive()
    }
}

impl Plot<'_> {
    /// A whole SVG document.
    pub fn svg(&self) -> String {
        render::plot::svg(self.plot)
    }

    /// The plot in characters.
    ///
    /// # Errors
    ///
    /// As for [`Output::render`].
    pub fn render(&self, format: Format) -> std::result::Result<String, Error> {
        self.output.render(format)
    }
}

impl Content {
    fn lines(&self, style: Style, language: Language) -> Vec<String> {
        let lines = self.whole_lines(style, language);
        if style.format == Format::Latex { lines.into_iter().map(latex::folded).collect() } else { lines }
    }

    fn whole_lines(&self, style: Style, language: Language) -> Vec<String> {
        let (format, notation) = (style.format, style.format.notation());
        if notation == Notation::Latex
            && let Some(steps) = self.typeset_exercise(language)
        {
            let printer = style.layout(language, matches!(self, Self::Steps(work) if work.full)).printer;
            return if format == Format::Latex {
                latex::steps(&steps, &printer)
            } else {
                markdown::steps(&steps, &printer)
            };
        }
        match (self, format) {
            (_, Format::Json) => vec![self.json(language).to_string()],
            (Self::Result(Value::Plot(plot), _), Format::Latex | Format::Markdown) => {
                let notation = if format == Format::Latex { Notation::Plain } else { Notation::Unicode };
                vec![page_text(&render::plot::lines(plot, notation).join("\n"), format)]
            }
            (Self::Result(Value::Text(text), _), Format::Markdown) => {
                vec![markdown::paragraph(&markdown::escape(&format!("“{text}”")))]
            }
            (Self::Result(value, ring), Format::Latex | Format::Markdown) => {
                let display = if format == Format::Latex { latex::display } else { markdown::display };
                render::result_lines(value, notation, ring).iter().map(|line| display(line)).collect()
            }
            (Self::Result(value, ring), _) => {
                let grid = (notation == Notation::Unicode).then(|| render::grid_lines(value, ring, style.width));
                grid.flatten().unwrap_or_else(|| render::result_lines(value, notation, ring))
            }
            (Self::Steps(work), Format::Latex) => latex::steps(&work.steps, &style.layout(language, work.full).printer),
            (Self::Steps(work), Format::Markdown) => {
                markdown::steps(&work.steps, &style.layout(language, work.full).printer)
            }
            (Self::Steps(work), _) => {
                style.layout(language, work.full).blocks(&work.steps).into_iter().flatten().collect()
            }
            (Self::Print(values, ring), _) => vec![printed(values, ring, format)],
            (Self::Page(text), _) => vec![page_text(text, format)],
        }
    }

    /// In a document an exercise is a sentence, where a terminal shows its call.
    fn typeset_exercise(&self, language: Language) -> Option<Vec<Step>> {
        match self {
            Self::Result(value, _) => {
                let (sentence, matrix) = super::task(exercise_text(value)?, language);
                Some([Step::Note(sentence)].into_iter().chain(matrix.map(Step::Table)).collect())
            }
            Self::Steps(work) => super::task::typeset(&work.steps, language),
            Self::Print(..) | Self::Page(_) => None,
        }
    }

    fn json(&self, language: Language) -> Json {
        match self {
            Self::Result(value, ring) => json::value(value, ring),
            Self::Steps(work) => {
                json::steps(&work.steps, &Style::new(Format::Json).layout(language, work.full).printer).into()
            }
            Self::Print(values, ring) => printed(values, ring, Format::Plain).into(),
            Self::Page(text) => text.as_str().into(),
        }
    }
}

/// The arguments of `print` as one line, with text unquoted.
fn printed(values: &[Value], ring: &Domain, format: Format) -> String {
    let lines = |value: &Value| render::result_lines(value, format.notation(), ring);
    let part = |value: &Value| match (value, format) {
        (Value::Text(words), Format::Latex) => latex::escape(words),
        (Value::Text(words), Format::Markdown) => markdown::escape(words),
        (Value::Text(words), _) => words.to_string(),
        (_, Format::Latex) => format!("${}$", lines(value).join(";\\quad ")),
        (_, Format::Markdown) => markdown::inline(&lines(value).join(";\\quad ")),
        _ => lines(value).join("\n"),
    };
    let line = values.iter().map(part).collect::<Vec<_>>().join(" ");
    match format {
        Format::Latex => line + "\\par",
        Format::Markdown => markdown::paragraph(&line),
        _ => line,
    }
}

/// Text whose layout must be kept.
pub fn page_text(text: &str, format: Format) -> String {
    match format {
        Format::Latex => latex::listing(text),
        Format::Markdown => markdown::fenced(text),
        _ => text.to_owned(),
    }
}
