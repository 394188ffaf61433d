//! From the evaluator to a front end: what a statement shows becomes events, and `walk` and `quiz` a dialogue.

use algebra::domain::Domain;
use kernel::message::Message;
use kernel::{Context, Result};
use steps::language::Language;
use steps::value::Value;

use super::output::Content;
use super::watch::Watch;
use super::{Event, Output, Plot, Style, practice, quiz, walk};
use crate::eval::{self, Work};
use crate::syntax::{Manner, Statement};

/// Whatever a session shows its work to. One that can take replies also has `board` and `ask`.
pub trait Frontend {
    fn show(&mut self, event: Event<'_>) -> Result<()>;

    /// A statement of [`Session::run_source`](super::Session::run_source) has succeeded.
    fn end_statement(&mut self, _statement: &Statement, _source: &str) -> Result<()> {
        Ok(())
    }

    /// Whether a person is typing, who gets some notes that a script does not.
    fn is_prompt(&self) -> bool {
        false
    }

    /// The style in which to pace steps, as pages between questions. With none they are shown all at once.
    fn board(&self, _manner: Manner) -> Option<Style> {
        None
    }

    /// The reply to a question of `walk` or `quiz`, or `None` when there are no more.
    fn ask(&mut self, _prompt: &str, _manner: Manner) -> Result<Option<String>> {
        Ok(None)
    }
}

impl<F: FnMut(Event<'_>)> Frontend for F {
    fn show(&mut self, event: Event<'_>) -> Result<()> {
        self(event);
        Ok(())
    }
}

/// A front end during one statement.
pub struct Relay<'a> {
    pub frontend: &'a mut dyn Frontend,
    pub context: &'a Context,
    pub watch: &'a Watch,
    /// A quiz's score, which comes after its result.
    pub score: Option<Message>,
}

impl<'a> Relay<'a> {
    pub fn new(frontend: &'a mut dyn Frontend, context: &'a Context, watch: &'a Watch) -> Self {
        Self { frontend, context, watch, score: None }
    }

    fn output(&self, content: Content) -> Output<'a> {
        Output::new(content, self.context, self.watch.language())
    }

    /// Shows the lines as a page, if there are any.
    pub fn lines(&mut self, lines: impl IntoIterator<Item = impl Into<String>>) -> Result<()> {
        let lines: Vec<String> = lines.into_iter().map(Into::into).collect();
        if lines.is_empty() { Ok(()) } else { eval::Output::page(self, &lines.join("\n")) }
    }

    pub fn show_score(&mut self) -> Result<()> {
        let score = self.score.take().map(|score| self.watch.language().text(&score));
        self.lines(score)
    }

    /// Starts the clock anew after a question, and forgets any stop meanwhile.
    pub fn resume(&self) {
        self.context.cancel.reset();
        self.watch.start();
    }
}

impl eval::Output for Relay<'_> {
    fn result(&mut self, value: &Value, ring: &Domain) -> Result<()> {
        let output = self.output(Content::Result(value.clone(), ring.clone()));
        self.frontend.show(match value {
            Value::Plot(plot) => Event::Plot(Plot { plot, output }),
            _ => Event::Result(output),
        })?;
        self.show_score()
    }

    fn work(&mut self, mut work: Work) -> Result<()> {
        work.shorten();
        let Some(style) = self.frontend.board(work.manner).filter(|_| work.manner != Manner::Steps) else {
            return self.frontend.show(Event::Steps(self.output(Content::Steps(work))));
        };
        // The time limit is on computing, not on thinking.
        self.watch.rest();
        let outcome =
            if work.manner == Manner::Quiz { quiz::run(self, &work, style) } else { walk::run(self, &work, style) };
        self.resume();
        outcome
    }

    fn practice(&mut self, problems: &mut eval::Problems) -> Result<()> {
        practice::run(self, problems)
    }

    fn print(&mut self, values: &[Value], ring: &Domain) -> Result<()> {
        self.frontend.show(Event::Print(self.output(Content::Print(values.to_vec(), ring.clone()))))
    }

    fn page(&mut self, text: &str) -> Result<()> {
        self.frontend.show(Event::Page(self.output(Content::Page(text.to_owned()))))
    }

    /// A note that cannot be shown is no reason to fail.
    fn note(&mut self, note: Message) {
        let _ = self.frontend.show(Event::Note(&self.watch.language().text(&note)));
    }

    fn language(&self) -> Language {
        self.watch.language()
    }

    fn is_prompt(&self) -> bool {
        self.frontend.is_prompt()
    }

    fn can_ask(&self) -> bool {
        self.frontend.board(Manner::Quiz).is_some()
    }

    /// As in a walk, a terminal wipes the prompt, and the marked line takes its place.
    fn ask(&mut self, prompt: &str) -> Result<Option<String>> {
        self.watch.rest();
        let reply = self.frontend.ask(prompt, Manner::Walk);
        self.resume();
        reply
    }
}
