//! Running input a statement at a time, for scripts and the REPL alike.

use std::hash::{BuildHasher, RandomState};
use std::time::Instant;

use kernel::{ErrorKind, Result};
use steps::language::Language;
use steps::render::latex;

use super::console::{Console, Screen};
use super::diagnostic;
use super::flags::Flags;
use super::input::{Chunk, Respondent, ScriptInput, is_command};
use super::journal::Journal;
use super::notebook::{Notebook, Run};
use super::signals::Signals;
use crate::format::Format;
use crate::session::Session;
use crate::syntax::{self, Statement};
use crate::transcript::is_hidden;

/// How some input ended, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ending {
    Done,
    Failed,
    Unreadable,
    Interrupted,
}

pub struct Runner {
    pub session: Session,
    pub console: Console,
    pub journal: Journal,
    pub notebook: Notebook,
    pub shows_time: bool,
    /// How many `:load` commands are running.
    pub load_depth: usize,
    /// The worst on any file of work.
    pub verdict: steps::check::Verdict,
    pub is_echo_paused: bool,
    echoes: bool,
    keeps_going: bool,
    is_document: bool,
}

impl Runner {
    pub fn new(flags: &Flags, language: Language, is_interactive: bool) -> Self {
        let mut session = Session::new().with_seed(flags.seed.unwrap_or(0)).with_language(language.tag());
        if let Some(limit) = flags.timeout {
            session = session.with_time_limit(limit);
        }
        if let Some(bytes) = flags.max_memory {
            session = session.with_memory_limit(bytes);
        }
        if flags.no_files {
            session = session.without_files();
        }
        // A student wants new exercises each day; a script, the same output each run.
        if is_interactive && flags.seed.is_none() {
            session.reseed(RandomState::new().hash_one(()));
        }
        let console = Console::new(flags, Signals::new(flags, session.patrol()));
        Self {
            session,
            console,
            journal: Journal::default(),
            notebook: Notebook::default(),
            shows_time: flags.time,
            load_depth: 0,
            verdict: Default::default(),
            is_echo_paused: false,
            echoes: flags.echo,
            keeps_going: flags.keep_going,
            is_document: flags.echo && flags.format() == Format::Latex,
        }
    }

    pub fn is_over(&self) -> bool {
        self.session.has_quit() || self.console.is_closed()
    }

    /// Whether more input should run after this ending.
    pub fn goes_on(&self, ending: Ending) -> bool {
        !self.is_over() && (ending == Ending::Done || ending == Ending::Failed && self.keeps_going)
    }

    pub fn run_scripts(&mut self, inputs: Vec<ScriptInput>) -> Ending {
        if self.is_document {
            // A failure shows again at the first statement's flush.
            let _ = self.console.transcript.line(latex::PREAMBLE);
        }
        let mut ending = Ending::Done;
        for mut input in inputs {
            if self.goes_on(ending) {
                ending = ending.max(self.run_script(&mut input));
            }
        }
        ending
    }

    pub fn close(&mut self) {
        if self.is_document {
            let _ = self.console.transcript.line(latex::CLOSING);
        }
        let _ = self.console.transcript.flush();
    }

    pub fn run_script(&mut self, input: &mut ScriptInput) -> Ending {
        if let Some(work) = input.work.take() {
            return self.run_work(input, &work);
        }
        let mut ending = Ending::Done;
        while self.goes_on(ending) {
            ending = ending.max(match input.chunk() {
                Ok(Some(chunk)) => self.run_chunk(&chunk, input),
                Ok(None) => break,
                Err(error) => {
                    self.console.report(&error, None);
                    Ending::Unreadable
                }
            });
        }
        ending
    }

    pub fn run_chunk(&mut self, chunk: &Chunk, respondent: &mut dyn Respondent) -> Ending {
        self.console.measure();
        if self.echoes
            && !self.is_echo_paused
            && !is_hidden(&chunk.text)
            && super::commands::split(&chunk.text).0 != "echo"
            && chunk.origin.is_some()
            && let Err(error) = self.console.transcript.echo(&chunk.text)
        {
            return self.conclude(chunk, &chunk.text, chunk.first_line, Err(error));
        }
        if is_command(&chunk.text) {
            return self.run_command(chunk, respondent);
        }
        let statements = match syntax::parse(&chunk.text) {
            Ok(statements) => statements,
            Err(error) => {
                self.notebook.record(&chunk.text, &[], false);
                return self.conclude(chunk, &chunk.text, chunk.first_line, Err(error));
            }
        };
        let mut runs = Vec::new();
        let (mut ending, mut line, mut counted) = (Ending::Done, chunk.first_line, 0);
        for statement in &statements {
            if self.goes_on(ending) {
                line += chunk.text[counted..statement.span.start].matches('\n').count();
                counted = statement.span.start;
                let seed = self.session.random_seed();
                let outcome = self.run_statement(statement, &chunk.text, respondent);
                let (dialogue, seeds) = (self.console.take_dialogue(), [seed, self.session.random_seed()]);
                runs.push((statement, Run { dialogue, seeds, has_failed: outcome.is_err() }));
                ending = ending.max(self.conclude(chunk, statement.span.of(&chunk.text), line, outcome));
            }
        }
        self.notebook.record(&chunk.text, &runs, runs.len() == statements.len());
        ending
    }

    pub fn run_statement(
        &mut self,
        statement: &Statement,
        source: &str,
        respondent: &mut dyn Respondent,
    ) -> Result<()> {
        let (started, seed) = (self.shows_time.then(Instant::now), self.session.random_seed());
        let reading = self.session.reading(statement);
        let outcome = self.session.execute(statement, source, &mut Screen { console: &mut self.console, respondent });
        drop(self.console.signals.hide_progress());
        if let Some(elapsed) = started.map(|started| started.elapsed()) {
            self.console.transcript.time(elapsed);
            self.console.aside(message!("time-taken", seconds = format!("{:.3}", elapsed.as_secs_f64())));
        }
        let (mut answer, seed) = (outcome?, Some(seed).filter(|&seed| seed != self.session.random_seed()));
        // Later exercises avoid the earlier ones, so a saved script must set those too.
        answer.has_shared |= seed.is_some() && self.session.has_sheet();
        self.journal.record(reading, source, answer, seed);
        Ok(())
    }

    /// Ends the output of the statement or command `input`, and reports its error.
    pub fn conclude(&mut self, chunk: &Chunk, input: &str, line: usize, outcome: Result<()>) -> Ending {
        let failure = outcome
            .as_ref()
            .err()
            .map(|error| (crate::Error::of(error, self.session.language()), diagnostic::position(error, chunk)));
        let written = self.console.transcript.conclude(input, line, failure);
        let Err(error) = outcome.and(written) else { return Ending::Done };
        self.console.report(&error, Some(chunk));
        if error.kind() == ErrorKind::Interrupted { Ending::Interrupted } else { Ending::Failed }
    }
}
