//! `ruffini check FILE`: files of bare lines, in the place of scripts.

use std::path::Path;

use steps::check::Verdict;
use steps::value::Value;

use super::flags::Script;
use super::input::{Chunk, ScriptInput};
use super::runner::{Ending, Runner};
use crate::syntax::{Span, Statement, StatementKind, claims};

/// Marks the files as work if the flag or a first `check` says so. A script of that name still runs, and then
/// this gives `true`.
pub fn find_work(scripts: &mut Vec<Script>, is_asked: bool, form: Option<&str>, is_typed: bool) -> bool {
    let first = scripts.iter().position(|script| !matches!(script, Script::Code(_))).filter(|_| !is_asked);
    let word = first.and_then(|at| match &scripts[at] {
        Script::File(path) => {
            path.to_str().filter(|word| claims::word_length(word) == Some(word.len())).map(|word| (at, word))
        }
        _ => None,
    });
    match word {
        Some((at, word)) if Path::new(word).exists() && !Path::new(word).is_dir() => return scripts.len() > at + 1,
        Some((at, _)) => drop(scripts.remove(at)),
        None if is_asked || form.is_some() => {}
        None => return false,
    }
    if scripts.iter().all(|script| matches!(script, Script::Code(_))) {
        let board = Script::Code(form.map_or("check".to_owned(), |form| format!("check answer: {form}")));
        scripts.push(if is_typed { board } else { Script::StandardInput });
    }
    let has_heading = scripts.iter().filter(|script| !matches!(script, Script::Code(_))).count() > 1;
    let work = |script| match script {
        Script::Code(_) => script,
        _ => Script::Work(Box::new(script), Work { form: form.map(str::to_owned), has_heading }),
    };
    *scripts = std::mem::take(scripts).into_iter().map(work).collect();
    false
}

pub struct Work {
    /// That of `--answer`.
    form: Option<String>,
    /// It is one of several.
    has_heading: bool,
}

impl Runner {
    pub fn run_work(&mut self, input: &mut ScriptInput, work: &Work) -> Ending {
        let (name, mut text) = match input.whole() {
            Ok(whole) => whole,
            Err(error) => {
                self.console.report(&error, None);
                return Ending::Unreadable;
            }
        };
        text.extend(work.form.iter().map(|form| format!("answer: {form}")));
        self.console.measure();
        let statement = Statement {
            kind: StatementKind::Check { is_bare: true },
            span: Span { start: 0, end: text.len() },
            silent: false,
        };
        let heading = if work.has_heading { self.console.page(message!("check-file-heading", name)) } else { Ok(()) };
        let outcome = heading.and_then(|()| self.run_statement(&statement, &text, input));
        self.verdict = self.verdict.max(match (&outcome, self.session.answer()) {
            (Ok(()), Some(Value::Boolean(true))) => Verdict::Right,
            (Ok(()), Some(Value::Boolean(false))) | (Err(_), _) => Verdict::Wrong,
            (Ok(()), _) => Verdict::Undecided,
        });
        let chunk = Chunk { text, first_line: 1, origin: Some(name.clone()) };
        // One file that fails is no reason to leave the others unchecked.
        match self.conclude(&chunk, &name, 1, outcome.map_err(kernel::Error::without_place)) {
            Ending::Failed => Ending::Done,
            ending => ending,
        }
    }
}
