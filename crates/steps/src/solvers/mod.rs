//! Solvers: each takes a problem as values, picks the fast algorithm or a teaching method, and gives the answer as a value.

pub mod components;
pub mod congruences;
pub mod conics;
pub mod divisibility;
pub mod equations;
pub mod exercises;
pub mod expressions;
pub mod factoring;
pub mod fields;
pub mod from_factors;
pub mod gcd;
pub mod linear;
pub mod logarithms;
pub mod matrices;
mod nonlinear;
mod operands;
mod parameter_roots;
mod parameters;
pub mod plot;
pub mod quotient_rings;
pub mod radicals;
pub mod real;
pub mod residues;
pub mod rings;
pub mod roots;
pub mod staircase;
pub mod system_methods;
pub mod systems;
pub mod unity;

pub use congruences::Relation;
pub use operands::Operands;

use crate::prelude::*;

/// Where remarks beside the result go.
pub trait Notes {
    fn note(&mut self, note: Message);
}

impl Notes for Vec<Message> {
    fn note(&mut self, note: Message) {
        self.push(note);
    }
}

/// The circumstances of a call, apart from its arguments.
pub struct Job<'a> {
    pub context: &'a Context,
    pub trace: &'a mut Trace,
    pub choice: Choice<'a>,
    /// The ring of the innermost `mod`, `in` or `use`; `None` for the default ring.
    pub ring: Option<&'a Structure>,
    pub notes: &'a mut dyn Notes,
}

impl Job<'_> {
    fn note(&mut self, note: Message) {
        self.notes.note(note);
    }

    fn is_in_integers(&self) -> bool {
        self.ring.map(Structure::base) == Some(&Structure::Integers)
    }

    fn is_real(&self) -> bool {
        self.ring.map(Structure::base) == Some(&Structure::Reals)
    }
}

pub fn no_solution() -> Value {
    Solutions::Listed(Vec::new()).into()
}
