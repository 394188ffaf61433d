//! `check`: written work goes line by line from the reader to the judge.

mod board;
mod marking;
mod parts;
mod reader;
mod sides;
#[cfg(test)]
mod tests;

use algebra::symbol::Symbol;
use kernel::{Error, Result};
pub use marking::{Exercise, Marked, mark_answer};
use reader::Reader;
use steps::check::{AnswerForm, Judge, is_misreading};
use steps::value::Value;

use super::statement::Flow;
use super::{Evaluator, Work};
use crate::syntax::claims::{self, Command, Entry, Row};
use crate::syntax::{Manner, Pattern, Statement, StatementKind};

impl Evaluator<'_> {
    /// Whether a statement that also reads as an expression is the command: it is while `check` names nothing.
    pub(super) fn is_check(&self, statement: &Statement) -> bool {
        let text = statement.span.of(self.source());
        matches!(statement.kind, StatementKind::Expression(_) | StatementKind::Assign(Pattern::Item(..), _))
            && text.starts_with(['c', 'C', 'v', 'V'])
            && claims::word_length(text)
                .is_some_and(|length| self.state.scope.get(&Symbol::new(&text[..length])).is_none())
    }

    pub(super) fn check(&mut self, statement: &Statement, is_bare: bool) -> Result<Flow> {
        if self.is_checking {
            return Err(error!(Argument, "check-nested"));
        }
        let text = statement.span.of(self.source()).to_owned();
        let command = if is_bare { Command::of_lines(&text) } else { Command::of_statement(&text)? };
        let mut judge = Judge::default();
        judge.form = command.form.map(AnswerForm::named).transpose()?;
        let mut reader = Reader::new(self.state, self.context, self.output);
        reader.set_suffix(command.suffix)?;
        if command.is_board {
            let verdict = board::run(&mut reader, judge)?;
            // It sets no `ans`, so that a saved session does not open the board again.
            if verdict != Value::Nothing {
                self.output.result(&verdict, self.state.ring_in_use())?;
            }
            return Ok(Flow::Next(Value::Nothing));
        }
        match (&*command.rows, command.claim_start) {
            ([Row { entry: Entry::Claim(line), .. }], Some(start)) => {
                let placed = |error: Error| {
                    let start = statement.span.start + start;
                    let span = error.span().map_or(statement.span.into(), |span| start + span.start..start + span.end);
                    error.without_place().at(span)
                };
                match reader.line(line, 1) {
                    Ok(statements) => statements.into_iter().try_for_each(|one| judge.push(one, self.context))?,
                    // A lone claim fails as any statement would, where a line of a block is marked and passed over.
                    Err(error) if is_misreading(&error) => return Err(placed(error)),
                    Err(error) => judge.push_failure(1, line, &error, self.context)?,
                }
            }
            (rows, _) => reader.feed(rows, &mut judge)?,
        }
        judge.close(self.context)?;
        if !judge.has_lines() {
            return Err(error!(Argument, "check-nothing"));
        }
        let report = judge.report();
        let value = report.value();
        self.output.work(Work { steps: report.steps, full: true, ..Work::new(Manner::Steps, 1) })?;
        self.show(value, statement.silent)
    }
}
