//! The interface for other Rust programs.

use std::fmt;

use algebra::domain::Domain;
use kernel::context::{CancelHandle, Context};
use kernel::error::Error;
use steps::render::{self};
use steps::value;

use crate::eval::State;
use crate::format::Format;
use crate::syntax;
use crate::transcript::Transcript;

/// Runs ruffini source, and keeps its variables, functions and ring from one call to the next.
pub struct Interpreter {
    state: State,
    context: Context,
}

/// The value of an expression. It displays in the plain format, with its ring.
#[derive(Clone, Debug)]
pub struct Value(value::Value);

impl Default for Interpreter {
    fn default() -> Self {
        Self::new()
    }
}

impl Interpreter {
    /// An interpreter with no names defined, in the default ring.
    pub fn new() -> Self {
        let context = Context::default();
        Self { state: State::new(context.seed), context }
    }

    /// Stops the call that is running. A cancellation made between calls is forgotten.
    pub fn cancel_handle(&self) -> CancelHandle {
        self.context.cancel.clone()
    }

    /// What the `ruffini` program would write to its standard output. `walk` and `quiz` act as `steps`.
    ///
    /// # Errors
    ///
    /// The first statement that fails ends the run and changes nothing. Those before it keep their effect.
    pub fn run(&mut self, source: &str, format: Format) -> Result<String, Error> {
        let mut transcript = Transcript::new(Vec::new(), format);
        self.execute(source, &mut transcript)?;
        Ok(String::from_utf8_lossy(&transcript.into_sink()).into_owned())
    }

    /// The value of the last statement, if it has one. What the source would print is dropped.
    ///
    /// # Errors
    ///
    /// As for [`run`](Self::run).
    pub fn evaluate(&mut self, source: &str) -> Result<Option<Value>, Error> {
        let has_value = self.execute(source, &mut Transcript::new(std::io::sink(), Format::Plain))?;
        Ok(self.state.answer.clone().filter(|_| has_value).map(Value))
    }

    /// Whether the last statement set `ans`.
    fn execute(&mut self, source: &str, transcript: &mut Transcript<impl std::io::Write>) -> Result<bool, Error> {
        self.context.cancel.reset();
        let mut has_value = false;
        for statement in syntax::parse(source)? {
            has_value = self.state.execute(&statement, source, &self.context, transcript)?.set;
            let line = syntax::position(source, statement.span.start).line;
            transcript.end_statement(statement.span.of(source), line, None)?;
            if std::mem::take(&mut self.state.has_quit) {
                break;
            }
        }
        Ok(has_value)
    }
}

impl Value {
    /// The value in a format, with its ring. LaTeX comes without delimiters, and Markdown between `$`.
    pub fn render(&self, format: Format) -> String {
        let lines = || render::result_lines(&self.0, format.notation(), &Domain::Rationals);
        match format {
            Format::Plain | Format::Unicode => lines().join("\n"),
            Format::Latex => lines().join(" \\\\ "),
            Format::Markdown => lines().iter().map(|line| format!("${line}$")).collect::<Vec<_>>().join("\n\n"),
            Format::Json => render::json::value(&self.0, &Domain::Rationals).to_string(),
        }
    }

    /// The items that `len`, an index and `for` would see, if it has any.
    pub fn items(&self) -> Option<Vec<Self>> {
        Some(self.0.items()?.iter().cloned().map(Self).collect())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(Format::Plain))
    }
}
