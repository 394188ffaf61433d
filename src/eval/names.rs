//! What a word means: a binding, a generator, a constant, a variable, or a product of variables.

use std::sync::Arc;

use algebra::domain::{Domain, Surd};
use algebra::symbol::Symbol;
use kernel::Result;
use steps::spelling::is_variable_name;
use steps::value::{Space, Structure, Value};

use super::functions::Callee;
use super::modulo::Mode;
use super::origin::Origin;
use super::product::Factors;
use super::{Binding, Evaluator};
use crate::syntax::{Function, Span};

pub enum Meaning {
    /// As stored, before it is brought into the ring at hand.
    Value(Value),
    Generator(Value),
    Function(Arc<Function>),
    Variable,
    Unknown,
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
            if ring.as_quotient().is_some_and(|ring| ring.space.index(name).is_some()) {
                return Some(Meaning::Variable);
            }
            ring.domain().generator(name).map(|scalar| Meaning::Generator(Value::element(ring.domain(), scalar)))
        };
        let scope = &self.state.scope;
        let entry = scope.get(name);
        if !self.ambient.is_empty() && scope.local(name).is_none_or(|_| self.calls.is_empty()) {
            for ambient in self.ambient.iter().rev() {
                match (&*ambient.ring, generator(&ambient.ring)) {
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
            (None, "infinity") => Meaning::Value(Value::INFINITY),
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
            None => self.in_quotient(Space::new(domain.clone(), [name.clone()]).variable(0)),
        }
    }

    pub(super) fn word(&mut self, name: &Symbol, span: Span, mode: Mode) -> Result<Factors> {
        let value = match self.meaning(name) {
            Meaning::Value(value) => {
                self.pass_on(if value.has_variable() { Origin::Polynomial } else { self.origin_of(name) });
                if matches!(value, Value::Number(_)) { value } else { self.brought_in(self.point_if_pair(value)?)? }
            }
            Meaning::Generator(value) => self.brought_in(value)?,
            Meaning::Variable => {
                self.pass_on(Origin::Polynomial);
                self.variable(name)?
            }
            Meaning::Function(function) => {
                self.pass_on(Origin::Polynomial);
                self.at_variables(Callee::named(name, &function), mode)?
            }
            Meaning::Unknown => return self.product_word(name, span, mode),
        };
        self.reduce(value, mode).map(Factors::from)
    }
}
