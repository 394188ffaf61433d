//! A running interpreter, as every front end drives it: source goes in, and events come out.

mod completion;
mod event;
mod output;
mod practice;
mod quiz;
mod relay;
mod task;
mod walk;
mod watch;
mod workspace;

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

pub(crate) use completion::{SOFT_KEYWORDS, Vocabulary, is_word_letter};
pub use event::{CancelHandle, Event};
use kernel::context::FileAccess;
use kernel::{Context, Random, Result};
pub use output::{Output, Plot};
pub(crate) use output::{Style, page_text};
pub(crate) use relay::Frontend;
use relay::Relay;
use steps::language::Language;
pub(crate) use task::task;
use watch::Watch;
pub(crate) use watch::{GRACE, Interruption, Patrol, Pulse};

use crate::error::Error;
pub(crate) use crate::eval::AnswerUse;
use crate::eval::State;
use crate::syntax::{self, Statement};
use crate::value::Value;

/// Runs ruffini source within limits, and tells a listener what it shows as it happens. Variables, functions and the
/// ring last from one call to the next.
///
/// ```
/// use std::time::Duration;
/// use ruffini::{ErrorKind, Event, Format, Session};
///
/// let mut session = Session::new().with_time_limit(Duration::from_secs(1)).with_memory_limit(512 << 20);
/// let mut shown = Vec::new();
/// session.run("f = x^2 - 1\nprint(\"degree\", degree(f))\nfactor(f)", |event| match event {
///     Event::Print(line) => shown.extend(line.render(Format::Plain)),
///     Event::Result(result) => shown.extend(result.render(Format::Unicode)),
///     _ => {}
/// })?;
/// assert_eq!(shown, ["degree 2", "(x - 1)(x + 1)"]);
///
/// let error = session.run("while true { }", |_| {}).unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ErrorKind::Limit, Some(0..14)));
/// # Ok::<(), ruffini::Error>(())
/// ```
pub struct Session {
    state: State,
    context: Context,
    time_limit: Option<Duration>,
    watch: Arc<Watch>,
}

impl Default for Session {
    fn default() -> Self {
        Self::new()
    }
}

impl Session {
    /// A session with no names defined, in the default ring, with no time limit and the seed 0.
    pub fn new() -> Self {
        let mut context = Context::default();
        let watch = Watch::new(&mut context);
        Self { state: State::new(context.seed), context, time_limit: None, watch }
    }

    /// Makes any statement that runs longer fail with [`ErrorKind::Limit`](crate::ErrorKind::Limit). The listener's
    /// time counts too.
    #[must_use]
    pub fn with_time_limit(mut self, limit: Duration) -> Self {
        self.time_limit = Some(limit);
        self
    }

    /// Limits the estimated size of one result. A statement is also stopped when it grows the whole process by 64 MiB,
    /// to a quarter above this. The default is 2 GiB, or half of what the system allows the process if that is less.
    #[must_use]
    pub fn with_memory_limit(mut self, bytes: u64) -> Self {
        self.context.memory_bytes = bytes;
        self
    }

    /// Seeds `random`, `exercise` and the algorithms that make random choices.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.context.seed = seed;
        self.reseed(seed);
        self
    }

    /// The language of steps, notes, errors and help, by a tag such as `es` or `pt-BR`. There are English, Spanish and
    /// Portuguese, and any other tag gives English. Results are the same in all of them.
    #[must_use]
    pub fn with_language(self, tag: &str) -> Self {
        self.set_language(Language::named(tag).unwrap_or_default());
        self
    }

    /// Makes every statement that would read or write a file fail with [`ErrorKind::Io`](crate::ErrorKind::Io).
    #[must_use]
    pub fn without_files(mut self) -> Self {
        self.context.files = FileAccess::Refused;
        self
    }

    pub(crate) fn check_files(&self) -> Result<()> {
        self.context.check_files()
    }

    pub(crate) fn set_language(&self, language: Language) {
        self.watch.set_language(language);
    }

    pub(crate) fn language(&self) -> Language {
        self.watch.language()
    }

    /// Stops the call that is running. A cancellation made between calls is forgotten.
    pub fn cancel_handle(&self) -> CancelHandle {
        CancelHandle(self.context.cancel.clone())
    }

    /// Runs the statements of `source`, up to any `quit`, and gives the value of the last if it has one. `walk` and
    /// `quiz` act as `steps`.
    ///
    /// The listener gets one event at a time. [`Event::Progress`] comes on the thread that keeps the limits, so it
    /// should be dealt with promptly; the others come on the caller's.
    ///
    /// # Errors
    ///
    /// The first statement that fails ends the run and changes nothing. Those before it keep their effect. After a
    /// syntax error nothing has run.
    pub fn run(
        &mut self,
        source: &str,
        listener: impl FnMut(Event<'_>) + Send,
    ) -> std::result::Result<Option<Value>, Error> {
        let listener = Mutex::new(listener);
        let observer = |pulse: Pulse| {
            // A busy listener misses a report, and holds up no limit.
            if let Ok(mut listener) = listener.try_lock() {
                listener(Event::Progress { elapsed: pulse.elapsed, text: pulse.text });
            }
        };
        let mut frontend = |event: Event<'_>| listener.lock().unwrap_or_else(PoisonError::into_inner)(event);
        self.patrol()
            .during(&observer, || self.run_source(source, &mut frontend))
            .flatten()
            .map_err(|error| Error::of(&error, self.language()))
    }

    /// As [`run`](Self::run), for any front end. Only under a patrol is there a deadline or progress.
    pub(crate) fn run_source(&mut self, source: &str, frontend: &mut dyn Frontend) -> Result<Option<Value>> {
        self.context.cancel.reset();
        let mut has_value = false;
        for statement in syntax::parse(source)? {
            has_value = self.perform(&statement, source, frontend)?.set;
            frontend.end_statement(&statement, source)?;
            if std::mem::take(&mut self.state.has_quit) {
                break;
            }
        }
        Ok(self.state.answer.as_ref().filter(|_| has_value).cloned().map(Value))
    }

    /// Runs one statement of `source`, whatever stopped the one before.
    pub(crate) fn execute(
        &mut self,
        statement: &Statement,
        source: &str,
        frontend: &mut dyn Frontend,
    ) -> Result<AnswerUse> {
        self.context.cancel.reset();
        self.perform(statement, source, frontend)
    }

    pub(crate) fn forget_stop(&self) {
        self.context.cancel.reset();
    }

    /// As [`execute`](Self::execute), but a stop that is pending takes effect.
    pub(crate) fn perform(
        &mut self,
        statement: &Statement,
        source: &str,
        frontend: &mut dyn Frontend,
    ) -> Result<AnswerUse> {
        let mut relay = Relay::new(frontend, &self.context, &self.watch);
        self.watch.start();
        let outcome = self.state.execute(statement, source, &self.context, &mut relay);
        self.watch.rest();
        let scored = relay.show_score();
        outcome.and_then(|answer| scored.and(Ok(answer)))
    }

    /// How the statement would be read now.
    pub(crate) fn reading<'s>(&self, statement: &'s Statement) -> &'s Statement {
        statement.reading(|word| self.state.scope.get(word).is_some())
    }

    /// Runs other work as it would a statement.
    pub(crate) fn within_limits<T>(&self, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        self.context.cancel.reset();
        let watched = || {
            self.watch.start();
            let outcome = kernel::context::catching(&self.context, || work(&self.context));
            self.watch.rest();
            self.context.poll().and(outcome)
        };
        self.patrol().during(&|_| {}, watched).flatten()
    }

    /// What keeps this session's limits.
    pub(crate) fn patrol(&self) -> Patrol {
        Patrol { watch: Arc::clone(&self.watch), time_limit: self.time_limit, memory_bytes: self.context.memory_bytes }
    }

    /// The seed from which `random` and `exercise` go on.
    pub(crate) fn random_seed(&self) -> u64 {
        self.state.random.get_seed()
    }

    /// Whether the next exercise depends on those that have been set, as well as on the seed.
    pub(crate) fn has_sheet(&self) -> bool {
        !self.state.sheet.is_empty()
    }

    /// A seed starts a new sheet, unless the stream only goes on from it, as in a saved script.
    pub(crate) fn reseed(&mut self, seed: u64) {
        if seed != self.random_seed() {
            self.state.sheet.clear();
        }
        self.state.random = Random::with_seed(seed);
    }

    /// Forgets the names and the ring.
    pub(crate) fn reset(&mut self) {
        self.state = State::new(self.random_seed());
    }

    /// `ans`.
    pub(crate) fn answer(&self) -> Option<&steps::value::Value> {
        self.state.answer.as_ref()
    }

    /// Runs `work` with no names and no ring, and then brings back those of the session. It writes no data file again.
    pub(crate) fn afresh<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let own = std::mem::replace(&mut self.state, State::new(self.context.seed));
        let files = self.context.files;
        if files == FileAccess::Allowed {
            self.context.files = FileAccess::Replayed;
        }
        let result = work(self);
        (self.state, self.context.files) = (own, files);
        result
    }

    pub(crate) fn has_quit(&self) -> bool {
        self.state.has_quit
    }

    /// For a front end that goes on after `quit`.
    pub(crate) fn take_quit(&mut self) -> bool {
        std::mem::take(&mut self.state.has_quit)
    }

    pub(crate) fn quit(&mut self) {
        self.state.has_quit = true;
    }
}
