//! The simplest interface for other Rust programs: text in, text out.

use crate::error::Error;
use crate::format::Format;
use crate::session::{CancelHandle, Event, Session};
use crate::transcript::Transcript;
use crate::value::Value;

/// Runs ruffini source, and keeps its variables, functions and ring from one call to the next.
///
/// It is a [`Session`] that gathers its output, and starts no thread to watch the time or the process's memory.
#[derive(Default)]
pub struct Interpreter(Session);

impl Interpreter {
    /// An interpreter with no names defined, in the default ring.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops the call that is running. A cancellation made between calls is forgotten.
    pub fn cancel_handle(&self) -> CancelHandle {
        self.0.cancel_handle()
    }

    /// What the `ruffini` program would write to its standard output. `walk` and `quiz` act as `steps`.
    ///
    /// # Errors
    ///
    /// The first statement that fails ends the run and changes nothing. Those before it keep their effect.
    pub fn run(&mut self, source: &str, format: Format) -> Result<String, Error> {
        let mut transcript = Transcript::new(Vec::new(), format);
        self.0.run_source(source, &mut transcript).map_err(|error| Error::of(&error, self.0.language()))?;
        Ok(String::from_utf8_lossy(&transcript.into_sink()).into_owned())
    }

    /// The value of the last statement, if it has one. What the source would print is dropped.
    ///
    /// # Errors
    ///
    /// As for [`run`](Self::run).
    pub fn evaluate(&mut self, source: &str) -> Result<Option<Value>, Error> {
        self.0.run_source(source, &mut |_: Event<'_>| {}).map_err(|error| Error::of(&error, self.0.language()))
    }
}
