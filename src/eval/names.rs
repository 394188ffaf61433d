//! What a word means: a binding, a generator, a constant, a variable, or a product of variables.

use std::sync::Arc;

use super::modulo::Mode;
use super::product::Factors;
use super::{Binding, Evaluator, name_error};
use crate::algebra::domain::{Domain, Surd};
use crate::builtins;
use crate::error::{Error, Result};
use crate::symbol::{KEYWORDS, MAX_JUXTAPOSED, Symbol, is_variable_letter, is_variable_name};
use crate::syntax::Function;
use crate::value::{Space, Structure, Value};

/// These spell products of variables, but nobody who types them means that.
const TRANSCENDENTAL: [&str; 5] = ["sin", "cos", "tan", "log", "exp"];

pub enum Meaning {
    /// As stored, before it is brought into the ring at hand.
    Value(Value),
    Generator(Value),
    Function(Arc<Function>),
    Variable,
    Unknown,
}

/// The variables of which a word is the product, if it is one.
pub fn split_word(word: &str) -> Option<Vec<Symbol>> {
    let mut parts: Vec<Symbol> = Vec::new();
    let mut rest = word;
    while let Some(letter) = rest.chars().next() {
        let index = &rest[letter.len_utf8()..];
        let subscript = index.strip_prefix('_');
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let length = match subscript {
            Some(subscript) if digits(subscript) > 0 => 1 + digits(subscript),
            Some(subscript) if subscript.chars().count() == 1 => index.len(),
            _ => digits(index),
        };
        let part = Symbol::new(&rest[..letter.len_utf8() + length]);
        if !is_variable_letter(letter) || parts.contains(&part) || parts.len() == MAX_JUXTAPOSED {
            return None;
        }
        rest = &index[length..];
        parts.push(part);
    }
    Some(parts).filter(|parts| parts.len() > 1)
}

pub fn standard_ring(name: &str) -> Option<Structure> {
    match name {
        "Z" => Some(Structure::Integers),
        "Q" => Some(Structure::Domain(Domain::Rationals)),
        "R" => Some(Structure::Reals),
        "C" => Some(Structure::Complex),
        _ => None,
    }
}

impl Evaluator<'_> {
    pub(super) fn meaning(&self, name: &Symbol) -> Meaning {
        let generator = |ring: &Structure| {
            ring.domain().generator(name).map(|scalar| Meaning::Generator(Value::element(ring.domain(), scalar)))
        };
        let scope = &self.state.scope;
        let entry = scope.get(name);
        if !self.ambient.is_empty() && scope.local(name).is_none_or(|_| self.calls.is_empty()) {
            for ambient in self.ambient.iter().rev() {
                match (&ambient.ring, generator(&ambient.ring)) {
                    (Structure::Polynomials { variables, .. }, _) if variables.contains(name) => {
                        return Meaning::Variable;
                    }
                    // A loop inside this statement may have taken the name since.
                    (_, Some(generator))
                        if !ambient.is_modulo && entry.is_none_or(|entry| entry.stamp < scope.stamp()) =>
                    {
                        return generator;
                    }
                    (_, Some(generator)) if entry.is_none_or(|entry| entry.stamp < self.state.ring_stamp) => {
                        return generator;
                    }
                    _ => {}
                }
            }
        }
        if entry.is_none_or(|entry| entry.stamp < self.state.ring_stamp)
            && let Some(generator) = self.state.ring.as_deref().and_then(generator)
        {
            return generator;
        }
        match (entry.map(|entry| &entry.binding), name.as_str()) {
            (Some(Binding::Value(value)), _) => Meaning::Value(value.clone()),
            (Some(Binding::Function(function)), _) => Meaning::Function(Arc::clone(function)),
            (Some(Binding::Variable), _) => Meaning::Variable,
            (None, "I") => Meaning::Value(Value::Number(Surd::new(vec![((-1).into(), 1.into())]).into())),
            (None, word) if word.eq_ignore_ascii_case("ans") => {
                self.has_read_answer.set(true);
                self.answer.as_ref().or(self.state.answer.as_ref()).cloned().map_or(Meaning::Unknown, Meaning::Value)
            }
            (None, word) => match standard_ring(word) {
                Some(ring) => Meaning::Value(ring.into()),
                None if is_variable_name(word) => Meaning::Variable,
                None => Meaning::Unknown,
            },
        }
    }

    pub(super) fn variable(&self, name: &Symbol) -> Result<Value> {
        let domain = self.domain();
        match domain.generator(name) {
            Some(generator) => Ok(Value::element(domain, generator)),
            None => Ok(Space::new(domain.clone(), [name.clone()]).variable(0)),
        }
    }

    pub(super) fn word(&mut self, name: &Symbol, mode: Mode) -> Result<Factors> {
        let value = match self.meaning(name) {
            Meaning::Value(number @ Value::Number(_)) => number,
            Meaning::Value(value) | Meaning::Generator(value) => self.brought_in(value)?,
            Meaning::Variable => self.variable(name)?,
            Meaning::Function(function) => {
                let variables =
                    function.parameters.iter().map(|parameter| self.variable(parameter)).collect::<Result<_>>()?;
                let hint = format!("`{name}` alone stands for its value at variables; call it, as in `{name}(…)`");
                self.call_function(name, &function, variables, mode).map_err(|error| error.with_hint(hint))?
            }
            Meaning::Unknown => return self.product_word(name, mode),
        };
        self.reduce(value, mode).map(Factors::from)
    }

    fn product_word(&mut self, name: &Symbol, mode: Mode) -> Result<Factors> {
        if name.as_str().eq_ignore_ascii_case("help") {
            return self.output.page(&builtins::help::page(None)?).map(|()| Value::Nothing.into());
        }
        let parts =
            split_word(name.as_str()).filter(|_| reserved(name).is_none()).ok_or_else(|| self.unknown(name, false))?;
        if !std::mem::replace(&mut self.state.has_remarked, true) {
            let reading: Vec<_> = parts.iter().map(Symbol::as_str).collect();
            self.output.remark(&format!(
                "`{name}` is read as {}; `vars {name}` would make it one variable",
                reading.join("*")
            ));
        }
        let mut leading = parts.iter().map(|part| Ok(self.word(part, mode)?.last)).collect::<Result<Vec<_>>>()?;
        let last = leading.pop().unwrap_or(Value::Nothing);
        Ok(Factors { leading, last })
    }

    /// The error for a word with no meaning, with the likeliest repair.
    pub(super) fn unknown(&self, name: &Symbol, is_called: bool) -> Error {
        if let Some(error) = reserved(name) {
            return error;
        }
        let globals = self.state.scope.globals();
        let mut known: Vec<&str> = builtins::all().flat_map(|builtin| builtin.names()).collect();
        known.extend(globals.iter().map(|(name, _)| name.as_str()));
        let counterpart = builtins::foreign::counterpart(name.as_str()).filter(|_| is_called);
        let hint = match builtins::nearest(name.as_str(), known) {
            _ if counterpart.is_some() => format!("here it is written `{}`", counterpart.unwrap_or_default()),
            Some(near) => format!("did you mean `{near}`?"),
            None if is_called && split_word(name.as_str()).is_some() => {
                format!("for a product, write `{name}*(…)`; `help` lists the functions")
            }
            None if is_called => format!("define it with `{name}(x) = …`; `help` lists the functions"),
            None => format!("`vars {name}` makes it a variable; for a product, put `*` between the letters"),
        };
        name_error(format!("unknown {} `{name}`", if is_called { "function" } else { "name" })).with_hint(hint)
    }
}

/// The error for a word that means something else than a product of its letters.
fn reserved(name: &Symbol) -> Option<Error> {
    let word = name.as_str().to_lowercase();
    let (stem, digits) = word.split_at(word.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    let (message, hint) = match stem {
        "pi" | "π" if digits.is_empty() => (
            "pi is not exact, so ruffini has no such constant".to_owned(),
            "use a fraction such as 355/113, or `vars pi` for a variable".to_owned(),
        ),
        "ans" => ("there is no last value yet".to_owned(), "`ans` is the value of the last expression".to_owned()),
        _ if TRANSCENDENTAL.contains(&stem) => (
            format!("`{stem}` is not available"),
            "ruffini does exact algebra: integers, polynomials and their fields".to_owned(),
        ),
        _ if stem.len() > 2 && KEYWORDS.contains(&stem) => {
            (format!("unknown name `{name}`"), format!("put a space after `{stem}`"))
        }
        _ => {
            let builtin = builtins::find(stem).filter(|_| digits.is_empty() || stem.len() > 2)?;
            (
                format!("`{}` is a function, so it needs its arguments in brackets", builtin.name),
                format!("the form is {}", builtin.signature()),
            )
        }
    };
    Some(name_error(message).with_hint(hint))
}
