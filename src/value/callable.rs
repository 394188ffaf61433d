//! A function as a value.

use std::sync::Arc;

use super::Value;
use crate::symbol::Symbol;
use crate::syntax::Function;

#[derive(Clone, Debug)]
pub enum Callable {
    Builtin(&'static str),
    /// Defined as `name(x) = …`.
    Named(Symbol, Arc<Function>),
    /// `k -> …`, with the values of the parameters and loop names around it that its body uses.
    Lambda(Arc<Function>, Vec<(Symbol, Value)>),
}

impl Callable {
    pub fn definition(&self) -> Option<&Arc<Function>> {
        match self {
            Self::Builtin(_) => None,
            Self::Named(_, function) | Self::Lambda(function, _) => Some(function),
        }
    }

    pub fn captured(&self) -> &[(Symbol, Value)] {
        if let Self::Lambda(_, captured) = self { captured } else { &[] }
    }

    /// Its name, or its definition as it was typed.
    pub fn text(&self) -> &str {
        match self {
            Self::Builtin(name) => name,
            Self::Named(name, _) => name.as_str(),
            Self::Lambda(function, _) => function.span.of(&function.source),
        }
    }
}

impl PartialEq for Callable {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text() && self.captured() == other.captured()
    }
}
