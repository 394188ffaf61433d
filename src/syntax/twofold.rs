//! `pasos` and `passos`, which mean `steps` unless the script has a name of its own that is spelt so.
//!
//! `pasos (x + 1)` may be a call, a product or a request for steps, and only the names in force when it runs can tell.
//! So the grammar takes the word for a name, and the statement is read a second time with `steps` in its place.

use algebra::symbol::Symbol;
use kernel::Result;
use pest::Parser;

use super::statement::Builder;
use super::{Grammar, Pair, Rule, Statement, StatementKind};

/// By language. None is shorter than `steps`, so the second reading keeps every place.
pub const WORDS_FOR_STEPS: [(&str, &str); 2] = [("es", "pasos"), ("pt", "passos")];

pub fn is_word_for_steps(word: &str) -> bool {
    WORDS_FOR_STEPS.iter().any(|(_, known)| known.eq_ignore_ascii_case(word))
}

/// Whether the `|` that starts `rest` opens an absolute value after such a word, as in `pasos |x - 1| + 2`. Read as
/// "divides", it would leave a second bar in the same relation, which was never allowed.
pub(super) fn opens_bars(before: &str, rest: &str) -> bool {
    let statement = before.rsplit(['\n', ';', '{']).next().unwrap_or_default();
    if !is_word_for_steps(statement.trim_matches(' ')) {
        return false;
    }
    let line = rest.split(['\n', ';', '#']).next().unwrap_or_default();
    let inside = line.split('|').nth(1).unwrap_or_default();
    line.matches('|').count().is_multiple_of(2)
        && !inside.contains([',', '{', '}'])
        && !inside.split(' ').any(|word| ["and", "or", "if", "for"].contains(&word.to_ascii_lowercase().as_str()))
}

impl Builder<'_> {
    /// A statement that the grammar took for an expression or an assignment, with `plain` as that reading.
    pub(super) fn twofold(&self, pair: &Pair, plain: Result<StatementKind>) -> Result<StatementKind> {
        let text = pair.as_str();
        let (word, rest) = text.split_at(text.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(text.len()));
        let is_definition = matches!(plain, Ok(StatementKind::Define(..)));
        if !is_word_for_steps(word) || !rest.starts_with([' ', '(', '[', '\\', '√']) || is_definition {
            return plain;
        }
        // Two readings at each level of braces would take exponential time.
        if rest
            .split_once('{')
            .is_some_and(|(_, inner)| inner.split(|letter: char| !letter.is_alphabetic()).any(is_word_for_steps))
        {
            return plain;
        }
        let english = format!("{}{:<width$}{rest}", " ".repeat(pair.as_span().start()), "steps", width = word.len());
        let Ok(pairs) = Grammar::parse(Rule::program, &english) else { return plain };
        let shown = self.statements(pairs).map(|statements| statements.into_iter().next());
        match (plain, shown) {
            (Ok(kind), Ok(Some(shown @ Statement { kind: StatementKind::Shown(..), .. }))) => {
                let plain = Statement { kind, span: shown.span, silent: false };
                Ok(StatementKind::Twofold(Symbol::new(word), Box::new([plain, shown])))
            }
            (Err(_), Ok(Some(Statement { kind: shown @ StatementKind::Shown(..), .. }))) => Ok(shown),
            (Err(_), Err(error)) => Err(error),
            (plain, _) => plain,
        }
    }
}

impl Statement {
    /// The statement itself, or the one of its two readings that holds.
    pub fn reading(&self, is_name: impl FnOnce(&Symbol) -> bool) -> &Self {
        match &self.kind {
            StatementKind::Twofold(word, readings) => &readings[usize::from(!is_name(word))],
            _ => self,
        }
    }

    pub(super) fn silence(&mut self) {
        self.silent = true;
        if let StatementKind::Twofold(_, readings) = &mut self.kind {
            readings.iter_mut().for_each(Self::silence);
        }
    }
}
