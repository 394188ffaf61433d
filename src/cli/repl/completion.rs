//! What Tab offers, and the signature that shows after the cursor.

use std::cell::Cell;

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::Validator;
use rustyline::{Context, Helper};
use steps::language::Language;

use crate::cli::commands::COMMANDS;
use crate::format::Format;
use crate::session::Vocabulary;

pub struct Assistant {
    pub vocabulary: Vocabulary,
    /// Without colour a hint could not be told from what is typed.
    shows_hints: bool,
    pub is_editing: Cell<bool>,
}

impl Assistant {
    pub fn new(shows_hints: bool) -> Self {
        Self { vocabulary: Vocabulary::default(), shows_hints, is_editing: Cell::new(false) }
    }
}

fn command_words(before: &str) -> Option<Vec<&'static str>> {
    match before {
        ":" => Some(COMMANDS.to_vec()),
        ":format" => Some(Format::NAMES.map(|(name, _)| name).to_vec()),
        ":lang" => Some(Language::all().map(Language::tag).collect()),
        _ => None,
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<Pair>)> {
        if [":load ", ":save ", ":save! ", ":export ", ":export! "]
            .iter()
            .any(|command| line.trim_start().starts_with(command))
        {
            return FilenameCompleter::new().complete_path(line, cursor);
        }
        let (start, found) = self.vocabulary.complete(&line[..cursor], command_words);
        let pair =
            |(name, after): (&str, &str)| Pair { display: name.to_owned(), replacement: format!("{name}{after}") };
        Ok((start, found.into_iter().map(pair).collect()))
    }
}

/// A hint that the right arrow does not insert.
pub struct Signature(String);

impl Hint for Signature {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Signature;

    fn hint(&self, line: &str, cursor: usize, _: &Context<'_>) -> Option<Signature> {
        if !self.shows_hints || cursor < line.len() || line.starts_with([':', '?']) {
            return None;
        }
        self.vocabulary.hint(line).map(Signature)
    }
}

impl Validator for Assistant {}

impl Helper for Assistant {}
