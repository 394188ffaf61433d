//! What Tab offers, and the signature that shows after the cursor.

use std::cell::Cell;

use algebra::symbol::Symbol;
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::Validator;
use rustyline::{Context, Helper};
use steps::spelling::KEYWORDS;

use crate::builtins::{self, Builtin, SettingKind};
use crate::cli::commands::COMMANDS;
use crate::eval::{Binding, State};
use crate::format::Format;

/// The words of the language that are no keywords, since a user's name can hide them.
pub const SOFT_KEYWORDS: [&str; 14] = [
    "break", "continue", "steps", "walk", "quiz", "vars", "global", "default", "lex", "grlex", "grevlex", "ans",
    "quit", "exit",
];

pub struct Assistant {
    /// The user's names, each with its parameters if it is a function.
    names: Vec<(String, Option<String>)>,
    /// Without colour a hint could not be told from what is typed.
    shows_hints: bool,
    pub is_editing: Cell<bool>,
}

pub fn is_word_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The text before the word that ends `text`, and that word. A coefficient is no part of it.
fn split_last_word(text: &str) -> (&str, &str) {
    let word =
        text[text.trim_end_matches(is_word_letter).len()..].trim_start_matches(|letter: char| letter.is_ascii_digit());
    text.split_at(text.len() - word.len())
}

/// The name of the innermost call that is open at the end of `text`, and what follows its bracket.
fn open_call(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0_usize;
    text.char_indices().rev().find_map(|(at, letter)| {
        match letter {
            ')' | ']' => depth += 1,
            '(' | '[' if depth > 0 => depth -= 1,
            '(' => return Some((split_last_word(&text[..at]).1, &text[at + 1..])).filter(|(name, _)| !name.is_empty()),
            _ => {}
        }
        None
    })
}

/// The words that the option before the cursor takes.
fn choices(builtin: &Builtin, before: &str) -> Option<Vec<&'static str>> {
    let option = split_last_word(before.trim_end().strip_suffix(':')?.trim_end()).1;
    match builtin.settings.iter().find(|setting| setting.name == option).map(|setting| setting.kind) {
        Some(SettingKind::Word(words)) => Some(words.to_vec()),
        _ => (option == "method").then(|| builtin.methods.iter().map(|(name, _)| *name).collect()),
    }
}

impl Assistant {
    pub fn new(shows_hints: bool) -> Self {
        Self { names: Vec::new(), shows_hints, is_editing: Cell::new(false) }
    }

    pub fn learn(&mut self, state: &State) {
        let parameters = |binding: &Binding| match binding {
            Binding::Function(function) => {
                Some(function.parameters.iter().map(Symbol::as_str).collect::<Vec<_>>().join(", "))
            }
            _ => None,
        };
        self.names = state
            .scope
            .globals()
            .into_iter()
            .map(|(name, entry)| (name.to_string(), parameters(&entry.binding)))
            .collect();
    }

    /// Each word that could follow `before`, and what comes after it.
    fn candidates<'a>(&'a self, before: &str, word: &str) -> Vec<(&'a str, &'static str)> {
        let bare = |words: Vec<&'static str>| words.into_iter().map(|word| (word, "")).collect();
        let call = open_call(before);
        let builtin = call.and_then(|(name, _)| builtins::find(name));
        match (before.trim(), call.map(|(name, _)| name)) {
            (":", _) => return bare(COMMANDS.to_vec()),
            (":format", _) => return bare(Format::NAMES.map(|(name, _)| name).to_vec()),
            ("?" | "help" | ":help", _) | (_, Some("help")) => {
                return bare(builtins::all().flat_map(Builtin::names).collect());
            }
            (_, Some("exercise")) => return bare(builtins::exercise_topics()),
            _ => {}
        }
        if let Some(words) = builtin.and_then(|builtin| choices(builtin, before)) {
            return bare(words);
        }
        let options =
            builtin.filter(|_| before.trim_end().ends_with(',')).map(Builtin::option_names).unwrap_or_default();
        let options: Vec<_> =
            options.into_iter().filter(|option| option.starts_with(word)).map(|option| (option, ": ")).collect();
        let users =
            self.names.iter().map(|(name, parameters)| (name.as_str(), if parameters.is_some() { "(" } else { "" }));
        if !options.is_empty() {
            return users.chain(options).collect();
        }
        let functions = builtins::all().flat_map(Builtin::names).map(|name| (name, "("));
        users.chain(functions).chain(KEYWORDS.into_iter().chain(SOFT_KEYWORDS).map(|word| (word, ""))).collect()
    }

    fn signature(&self, name: &str) -> Option<String> {
        if let Some((_, parameters)) = self.names.iter().find(|(known, _)| known == name) {
            return parameters.as_ref().map(|parameters| format!("({parameters})"));
        }
        let builtin = builtins::find(name)?;
        let options = builtin.option_names();
        let options = if options.is_empty() { String::new() } else { format!(" [{}]", options.join(", ")) };
        Some(format!("({}{options})", builtin.parameters))
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<Pair>)> {
        if [":load ", ":save ", ":save! "].iter().any(|command| line.trim_start().starts_with(command)) {
            return FilenameCompleter::new().complete_path(line, cursor);
        }
        let (before, word) = split_last_word(&line[..cursor]);
        let mut found = self.candidates(before, word);
        found.retain(|(name, _)| name.to_lowercase().starts_with(&word.to_lowercase()));
        found.sort_unstable();
        found.dedup_by_key(|(name, _)| *name);
        let pair =
            |(name, after): (&str, &str)| Pair { display: name.to_owned(), replacement: format!("{name}{after}") };
        Ok((before.len(), found.into_iter().map(pair).collect()))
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
        let in_call = || match open_call(line)? {
            (name, "") => self.signature(name).map(|signature| signature[1..].to_owned()),
            (name, _) => self.signature(name).map(|signature| format!("    {name}{signature}")),
        };
        self.signature(split_last_word(line).1).or_else(in_call).map(Signature)
    }
}

impl Validator for Assistant {}

impl Helper for Assistant {}
