//! The words that could finish a line, and the signature of the function being typed.

use algebra::symbol::Symbol;
use kernel::Sorting;
use steps::language::Language;
use steps::render::Notation;
use steps::spelling::KEYWORDS;

use super::Session;
use crate::builtins::translations::folded;
use crate::builtins::{self, Builtin, SettingKind};
use crate::eval::Binding;
use crate::syntax::WORDS_FOR_STEPS;

/// The words of the language that are no keywords, since a user's name can hide them.
pub const SOFT_KEYWORDS: [&str; 16] = [
    "check", "practice", "break", "continue", "steps", "walk", "quiz", "vars", "global", "default", "lex", "grlex",
    "grevlex", "ans", "quit", "exit",
];

const DESCRIBED_CHARACTERS: usize = 1000;

/// What a session knew at one moment, so that an editor can hold it.
#[derive(Default)]
pub struct Vocabulary {
    /// The user's names, each with its parameters if it is a function.
    names: Vec<(String, Option<String>)>,
    language: Language,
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
        _ => (option == "method").then(|| builtin.method_entries().into_iter().map(|(name, _)| name).collect()),
    }
}

impl Session {
    /// The definition or the help of the word that ends `text`, or else of the call that is open there.
    pub(crate) fn describe(&self, text: &str) -> Option<String> {
        let about = |name: &str| {
            let own = self.state.scope.globals().into_iter().find(|(known, _)| known.as_str() == name);
            let is_word = builtins::find(name).is_some() || KEYWORDS.contains(&name) || SOFT_KEYWORDS.contains(&name);
            let own =
                own.map(|(name, entry)| self.definition(name, &entry.binding, Notation::Unicode, DESCRIBED_CHARACTERS));
            own.or_else(|| is_word.then(|| self.help(Some(name)).ok())?)
        };
        about(split_last_word(text).1).or_else(|| about(open_call(text)?.0))
    }

    pub(crate) fn vocabulary(&self) -> Vocabulary {
        let parameters = |binding: &Binding| match binding {
            Binding::Function(function) => {
                Some(function.parameters.iter().map(Symbol::as_str).collect::<Vec<_>>().join(", "))
            }
            _ => None,
        };
        let names =
            self.state.scope.globals().into_iter().map(|(name, entry)| (name.to_string(), parameters(&entry.binding)));
        Vocabulary { names: names.collect(), language: self.language() }
    }
}

impl Vocabulary {
    /// Where the last word of `text` starts, and in order the words that finish it, each with what comes after it.
    /// `offered` has the words of a front end's own, for the text before the word.
    pub fn complete(
        &self,
        text: &str,
        offered: fn(&str) -> Option<Vec<&'static str>>,
    ) -> (usize, Vec<(&str, &'static str)>) {
        let (before, word) = split_last_word(text);
        let mut found = offered(before.trim()).map_or_else(|| self.candidates(before, word), bare);
        found.retain(|(name, _)| folded(name).starts_with(&folded(word)));
        found.order();
        found.dedup_by_key(|(name, _)| *name);
        (before.len(), found)
    }

    fn candidates(&self, before: &str, word: &str) -> Vec<(&str, &'static str)> {
        let call = open_call(before);
        let builtin = call.and_then(|(name, _)| builtins::find(name));
        match (before.trim(), builtin.map(|builtin| builtin.name)) {
            ("?" | "help" | ":help", _) | (_, Some("help")) => {
                return bare(builtins::names_in(self.language).collect());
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
        let functions = builtins::names_in(self.language).map(|name| (name, "("));
        let own = WORDS_FOR_STEPS.into_iter().filter(|(tag, _)| *tag == self.language.tag()).map(|(_, word)| word);
        users
            .chain(functions)
            .chain(KEYWORDS.into_iter().chain(SOFT_KEYWORDS).chain(own).map(|word| (word, "")))
            .collect()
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

    /// What is left to type of the call that `line` ends in, or its whole signature.
    pub fn hint(&self, line: &str) -> Option<String> {
        let in_call = || match open_call(line)? {
            (name, "") => self.signature(name).map(|signature| signature[1..].to_owned()),
            (name, _) => self.signature(name).map(|signature| format!("    {name}{signature}")),
        };
        self.signature(split_last_word(line).1).or_else(in_call)
    }
}

fn bare(words: Vec<&str>) -> Vec<(&str, &'static str)> {
    words.into_iter().map(|word| (word, "")).collect()
}
