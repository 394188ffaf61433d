//! The statements that made the present state, which `:save` writes out.
//!
//! Replaying them rebuilds every value exactly, where a printed one would lose the ring of a residue,
//! the factors of a factorization or the precision of a decimal.

use crate::session::AnswerUse;
use crate::syntax::{Statement, StatementKind};

/// `use default` keeps the ring of the session that loads the script out of its values.
const HEADER: &str = "# Saved by ruffini. Run it with `:load`, or with `ruffini -i`.\nuse default\n";

#[derive(Default)]
pub struct Journal {
    entries: Vec<Entry>,
}

struct Entry {
    text: String,
    answer: AnswerUse,
    /// It may set a name or the ring, and not only `ans`.
    is_lasting: bool,
    /// The state of the generator, if the statement drew from it.
    seed: Option<u64>,
}

impl Journal {
    /// Takes a statement that has succeeded.
    pub fn record(&mut self, statement: &Statement, source: &str, answer: AnswerUse, seed: Option<u64>) {
        let whole = statement.span.of(source);
        let (text, is_lasting) = match &statement.kind {
            StatementKind::Practice => return,
            StatementKind::Expression(call) | StatementKind::Shown(_, None, call, _) => (call.span.of(source), false),
            StatementKind::Shown(..) => (whole.trim_start_matches(char::is_alphabetic).trim_start(), true),
            StatementKind::Help(_) | StatementKind::Check { is_bare: true } => return,
            StatementKind::Check { .. } => (whole, false),
            _ => (whole, true),
        };
        if answer.set && !answer.read {
            while self.entries.pop_if(|entry| !entry.is_lasting).is_some() {}
        }
        let text = if is_lasting { text.to_owned() } else { format!("{text};") };
        let is_lasting = is_lasting || answer.has_shared;
        if is_lasting || answer.set {
            self.entries.push(Entry { text, answer, is_lasting, seed });
        }
    }

    /// Leaves out the expressions whose `ans` nothing used.
    pub fn script(&self) -> String {
        let mut is_answer_needed = true;
        let kept = self.entries.iter().rev().filter(|entry| {
            let is_kept = entry.is_lasting || is_answer_needed;
            is_answer_needed = is_kept && entry.answer.read || is_answer_needed && !entry.answer.set;
            is_kept
        });
        let line = |entry: &Entry| {
            let seed = entry.seed.map_or(String::new(), |seed| format!(":seed {seed}\n"));
            format!("{seed}{}\n", entry.text)
        };
        let lines: Vec<_> = kept.map(line).collect();
        lines.iter().rev().fold(HEADER.to_owned(), |script, line| script + line)
    }
}
