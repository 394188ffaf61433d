//! A word with no meaning of its own: a product of its letters, or a slip.

use algebra::symbol::Symbol;
use kernel::{Error, ErrorKind, Result, Sorting};
use steps::language::Language;
use steps::spelling::{KEYWORDS, is_taken_by_builtin, split_word, transcendental};
use steps::value::Value;

use super::Evaluator;
use super::modulo::Mode;
use super::product::Factors;
use crate::builtins;
use crate::syntax::{Span, WORDS_FOR_STEPS, is_word_for_steps};

/// The words that start a statement without being keywords, and how they are used.
const COMMANDS: [(&str, &str); 9] = [
    ("check", "check 1 + 1 = 2"),
    ("steps", "steps gcd(12, 18)"),
    ("walk", "walk gcd(12, 18)"),
    ("quiz", "quiz gcd(12, 18)"),
    ("vars", "vars speed, time"),
    ("global", "global memo"),
    ("help", "help(gcd)"),
    ("quit", "quit"),
    ("exit", "exit"),
];

/// Whether it can be spoken: letters with a vowel, and out of the alphabetical order in which products are written.
fn is_speakable(word: &str) -> bool {
    word.len() > 2
        && word.bytes().all(|byte| byte.is_ascii_lowercase())
        && word.contains(['a', 'e', 'i', 'o', 'u'])
        && !word.bytes().is_sorted()
}

/// From how many parts of the alphabet its letters come. A product such as `xyab` draws on one or two.
fn spread(word: &str) -> usize {
    let mut letters = word.as_bytes().to_vec();
    letters.order();
    letters.chunk_by(|a, b| b - a <= 2).count()
}

/// The error for a word that is, or nearly is, one that starts a statement.
fn near_command(name: &Symbol) -> Option<Error> {
    let word = name.as_str().to_ascii_lowercase();
    let sorted = |word: &str| {
        let mut letters = word.as_bytes().to_vec();
        letters.order();
        letters
    };
    let is_near = |known: &str| match word.len() {
        3 => {
            known.len() == 4 && known.starts_with(&word)
                || known.len() == 3 && known[..1] == word[..1] && sorted(known) == sorted(&word)
        }
        _ => {
            strsim::osa_distance(known, &word) <= 1
                || known.strip_suffix('s').is_some_and(|stem| sorted(stem) == sorted(&word))
        }
    };
    if !word.is_ascii() || word.len() < 3 || word.bytes().is_sorted() {
        return None;
    }
    if let Some((command, form)) = COMMANDS.iter().find(|(command, _)| *command == word) {
        let error = error!(Name, "command-in-expression", command);
        return Some(error.with_hint(message!("hint-command-form", form)));
    }
    let mut known = COMMANDS
        .iter()
        .map(|(command, _)| command)
        .chain(KEYWORDS.iter().filter(|known| known.len() > 3 || word.len() == 3));
    let near = known.find(|known| is_near(known))?;
    Some(error!(Name, "unknown-name", name).with_hint(message!("did-you-mean", near)))
}

/// The same for `pasos` and `passos`. It only words an error, where [`near_command`] also causes one.
fn near_word_for_steps(name: &Symbol, language: Language) -> Option<Error> {
    let word = name.as_str().to_lowercase();
    if is_word_for_steps(&word) {
        let error = error!(Name, "command-in-expression", command = word);
        return Some(error.with_hint(message!("hint-command-form", form = format!("{word} gcd(12, 18)"))));
    }
    let (_, near) = WORDS_FOR_STEPS
        .iter()
        .find(|(tag, known)| *tag == language.tag() && strsim::osa_distance(known, &word) <= 1)?;
    Some(error!(Name, "unknown-name", name).with_hint(message!("did-you-mean", near)))
}

impl Evaluator<'_> {
    /// Whether a short name such as `grau` stands where it reads as a product: in capitals, or with all its letters set.
    pub(super) fn is_translation_as_product(&self, name: &Symbol) -> bool {
        let word = name.as_str();
        let is_product = |parts: Vec<Symbol>| {
            word.chars().skip(1).any(char::is_uppercase)
                || parts.iter().all(|part| self.state.scope.get(part).is_some())
        };
        builtins::translations::original(word).is_some() && split_word(word).is_some_and(is_product)
    }

    pub(super) fn product_word(&mut self, name: &Symbol, span: Span, mode: Mode) -> Result<Factors> {
        let word = name.as_str();
        if word.eq_ignore_ascii_case("help") || builtins::translations::original(word) == Some("help") {
            return self
                .output
                .page(&builtins::help::page(None, self.output.language())?)
                .map(|()| Value::Nothing.into());
        }
        if let Some(factors) = self.matrix_word(word, span, mode)? {
            return Ok(factors);
        }
        let parts = split_word(word).filter(|_| reserved(name).is_none()).ok_or_else(|| self.unknown(name, false))?;
        let reading = || parts.iter().map(Symbol::as_str).collect::<Vec<_>>().join("*");
        let remark = || message!("read-as-letters", name, reading = reading());
        let is_declared = parts.iter().all(|part| self.state.scope.get(part).is_some());
        let lower = word.to_ascii_lowercase();
        let is_word = is_speakable(&lower) && !word.chars().skip(1).any(char::is_uppercase) && spread(&lower) > 1;
        let ends_in_unknowns = word.bytes().rev().take(2).all(|letter| b"xyz".contains(&letter));
        if !is_declared {
            if transcendental(word).is_some()
                || near_command(name).is_some()
                || is_word && word.len() > 3 && spread(&lower) > 2 && !ends_in_unknowns
            {
                return Err(self.unknown(name, false));
            }
            if is_word || builtins::find(word).is_some() {
                self.state.has_remarked = true;
                self.note_at(span, |_| remark());
            }
        }
        if self.output.is_prompt() && !std::mem::replace(&mut self.state.has_remarked, true) {
            self.output.note(remark());
        }
        let mut leading = parts.iter().map(|part| Ok(self.word(part, span, mode)?.last)).collect::<Result<Vec<_>>>()?;
        let last = leading.pop().unwrap_or(Value::Nothing);
        Ok(Factors { leading, last })
    }

    /// The error for a word with no meaning, with the likeliest repair.
    pub(super) fn unknown(&self, name: &Symbol, is_called: bool) -> Error {
        if let Some(error) = reserved(name) {
            return error;
        }
        if let Some((function, rest)) =
            transcendental(name.as_str()).filter(|(_, rest)| rest.chars().count() == 1 && !is_called)
        {
            return error!(Name, "unavailable-function-prefix", name, function, rest)
                .with_hint(message!("hint-vars-or-product", name));
        }
        if let Some(error) = near_word_for_steps(name, self.output.language()) {
            return error;
        }
        let globals = self.state.scope.globals();
        let mut known: Vec<&str> = builtins::names_in(self.output.language()).collect();
        known.extend(globals.iter().map(|(name, _)| name.as_str()));
        let counterpart = builtins::foreign::counterpart(name.as_str()).filter(|_| is_called);
        let command = near_command(name).filter(|_| !is_called || name.as_str().len() > 3);
        let is_among_names =
            || builtins::nearest(name.as_str(), known.clone()).is_some() && split_word(name.as_str()).is_none();
        if let Some(error) = command.filter(|_| counterpart.is_none() && !is_among_names()) {
            return error;
        }
        let hint = match builtins::nearest(name.as_str(), known) {
            _ if counterpart.is_some() => message!("hint-counterpart", counterpart = counterpart.unwrap_or_default()),
            Some(near) => message!("did-you-mean", near),
            None if is_called && split_word(name.as_str()).is_some() => {
                message!("hint-product-or-help", name)
            }
            None if is_called => message!("hint-define-or-help", name),
            None => message!("hint-vars-or-product", name),
        };
        let error = if is_called { error!(Name, "unknown-function", name) } else { error!(Name, "unknown-name", name) };
        error.with_hint(hint)
    }
}

/// The error for a word that means something else than a product of its letters.
fn reserved(name: &Symbol) -> Option<Error> {
    let word = name.as_str().to_lowercase();
    let (stem, digits) = word.split_at(word.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    let (message, hint) = match stem {
        "pi" | "π" if digits.is_empty() => (message!("no-pi"), message!("hint-pi")),
        "ans" => (message!("no-last-value"), message!("hint-ans")),
        _ if transcendental(stem).is_some_and(|(_, rest)| rest.is_empty()) => {
            (message!("not-available", name = stem), message!("hint-exact-algebra"))
        }
        _ if stem.len() > 2 && KEYWORDS.contains(&stem) => {
            (message!("unknown-name", name), message!("hint-space-after", stem))
        }
        _ => {
            let is_taken = is_taken_by_builtin(stem) || split_word(name.as_str()).is_none();
            let builtin = builtins::find(stem).filter(|_| is_taken && (digits.is_empty() || stem.len() > 2))?;
            (
                message!("function-without-arguments", function = builtin.name),
                message!("hint-form", signature = builtin.signature()),
            )
        }
    };
    Some(Error::new(ErrorKind::Name, message).with_hint(hint))
}
