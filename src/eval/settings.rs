//! The `name: value` options of a call to a built-in.

use algebra::symbol::Symbol;
use kernel::Result;
use kernel::message::Message;
use steps::value::Value;

use super::Evaluator;
use super::modulo::Mode;
use super::names::Meaning;
use crate::builtins::{self, Builtin, SettingKind};
use crate::syntax::{Binary, Expression, Kind, Span};

fn choices(word: &str, known: &[&str], what: &str) -> Message {
    match (builtins::nearest(word, known.iter().copied()), known) {
        (Some(near), _) => message!("did-you-mean", near),
        (None, []) => message!("hint-no-choices", what),
        (None, _) => message!("hint-choices", what, known = known.join(", ")),
    }
}

impl Evaluator<'_> {
    pub(super) fn settings(
        &mut self,
        builtin: &Builtin,
        typed: &[(Symbol, Span, Expression)],
    ) -> Result<Vec<(Symbol, Value)>> {
        let mut settings: Vec<(Symbol, Value)> = Vec::new();
        for (given, span, expression) in typed {
            let lower = given.as_str().to_ascii_lowercase();
            let declared = builtin.settings.iter().find(|setting| setting.name == lower).map(|setting| setting.kind);
            let takes_ranges = builtin.settings.iter().any(|setting| matches!(setting.kind, SettingKind::Range));
            let (name, value) = match (lower.as_str(), declared, &expression.kind) {
                (_, None | Some(SettingKind::Range), Kind::Binary(Binary::Range, low, high)) if takes_ranges => (
                    given.as_str(),
                    Value::tuple([self.evaluate(low, Mode::WHOLE)?, self.evaluate(high, Mode::WHOLE)?]),
                ),
                (_, Some(SettingKind::Range), _) => {
                    return Err(error!(Argument, "option-needs-range").at(expression.span));
                }
                (name, Some(SettingKind::Word(words)), _) => (name, self.choice(builtin, name, words, expression)?),
                (name, Some(SettingKind::Function), _) => (name, self.function_argument(expression)?),
                (name @ "method", None, _) => {
                    let methods: Vec<_> = builtin.method_entries().into_iter().map(|(method, _)| method).collect();
                    (name, self.choice(builtin, name, &methods, expression)?)
                }
                (name, Some(SettingKind::Value), _) | (name @ ("depth" | "full"), None, _) => {
                    (name, self.evaluate(expression, Mode::WHOLE)?)
                }
                _ => {
                    let error = error!(Argument, "no-such-option", function = builtin.name, option = given).at(*span);
                    return Err(error.with_hint(choices(&lower, &builtin.option_names(), "options")));
                }
            };
            if settings.iter().any(|(earlier, _)| earlier.as_str() == name) {
                return Err(error!(Argument, "option-given-twice", option = given).at(*span));
            }
            settings.push((Symbol::new(name), value));
        }
        Ok(settings)
    }

    /// One of `words`: written bare, in quotes, or held as text by a name.
    fn choice(
        &mut self,
        builtin: &Builtin,
        option: &str,
        words: &[&'static str],
        expression: &Expression,
    ) -> Result<Value> {
        let find =
            |typed: &str| words.iter().find(|word| word.eq_ignore_ascii_case(&typed.replace(['-', '_', ' '], "")));
        let written = expression.span.of(self.source()).to_owned();
        let typed = match (&expression.kind, expression.as_name().map(|name| self.meaning(name))) {
            _ if find(&written).is_some() => written,
            (_, Some(Meaning::Value(Value::Text(text)))) => text.to_string(),
            (Kind::Text(_) | Kind::Index(..), _) => match self.evaluate(expression, Mode::WHOLE)? {
                Value::Text(text) => text.to_string(),
                _ => written,
            },
            _ => written,
        };
        find(&typed).map(|word| Value::from(*word)).ok_or_else(|| {
            let error = error!(Argument, "no-such-choice", function = builtin.name, option, typed).at(expression.span);
            error.with_hint(choices(&typed, words, if option == "method" { "methods" } else { "choices" }))
        })
    }
}
