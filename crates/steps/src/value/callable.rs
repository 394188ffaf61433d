//! A function as a value.

use std::any::Any;
use std::fmt::Debug;
use std::sync::Arc;

use algebra::symbol::Symbol;

use super::Value;

/// The body of a user's function, which only the interpreter can read.
pub trait Definition: Any + Debug + Send + Sync {
    /// As it was typed.
    fn text(&self) -> &str;
}

#[derive(Clone, Debug)]
pub enum Callable {
    Builtin(&'static str),
    /// Defined as `name(x) = …`.
    Named(Symbol, Arc<dyn Definition>),
    /// `k -> …`, with the values of the parameters and loop names around it that its body uses.
    Lambda(Arc<dyn Definition>, Vec<(Symbol, Value)>),
}

impl Callable {
    pub fn definition<D: Definition>(&self) -> Option<&D> {
        match self {
            Self::Builtin(_) => None,
            Self::Named(_, function) | Self::Lambda(function, _) => (&**function as &dyn Any).downcast_ref(),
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
            Self::Lambda(function, _) => function.text(),
        }
    }
}

impl PartialEq for Callable {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text() && self.captured() == other.captured()
    }
}
