//! The product so far, written as a chain of equalities.

use super::subject::Rewrite;
use crate::prelude::*;
use crate::solvers::factoring::Split;
use crate::value::Factorization;

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    /// The rules have yet to be tried on it.
    Open,
    Irreducible,
    /// No rule splits it, or shows that it is irreducible.
    Left,
}

pub struct Part {
    pub f: Value,
    pub exponent: i64,
    pub state: State,
    /// The candidates that failed for a multiple of it, and need no second trial.
    pub non_roots: Vec<Rational>,
}

pub struct Chain<'a> {
    whole: Value,
    unit: Value,
    pub parts: Vec<Part>,
    /// The last line, as plain text, while the next one can go on from it with `=`.
    last: Option<String>,
    context: &'a Context,
}

impl<'a> Chain<'a> {
    pub fn new(f: &Value, context: &'a Context) -> Self {
        let part = Part { f: f.clone(), exponent: 1, state: State::Open, non_roots: Vec::new() };
        let (unit, parts) = if f.has_variable() { (1.into(), vec![part]) } else { (f.clone(), Vec::new()) };
        Self { whole: f.clone(), unit, parts, last: None, context }
    }

    pub fn find(&self, state: State) -> Option<usize> {
        self.parts.iter().position(|part| part.state == state)
    }

    /// Something else has been written since the last line.
    pub fn interrupt(&mut self) {
        self.last = None;
    }

    pub fn into_split(self) -> Split {
        (self.unit.as_number().cloned().unwrap_or(Scalar::ONE), self.powers())
    }

    fn powers(&self) -> Vec<(Value, i64)> {
        self.parts.iter().map(|part| (part.f.clone(), part.exponent)).collect()
    }

    fn product(&self) -> Value {
        Factorization { value: self.whole.clone(), unit: self.unit.clone(), factors: self.powers() }.into()
    }

    /// The product with a tree in the place of one factor.
    fn around(&self, place: usize, tree: Tree) -> Value {
        let factors = self.parts.iter().enumerate().flat_map(|(index, part)| match part.exponent {
            1 if index == place => tree.factors().to_vec(),
            exponent if index == place => vec![tree.clone().power(exponent)],
            exponent => vec![Tree::leaf(&part.f).power(exponent)],
        });
        Tree::scaled([Tree::leaf(&self.unit)].into_iter().chain(factors)).into()
    }

    /// A line that reads as the one before is left out.
    fn write(&mut self, line: Value, hole: fn(Value) -> Hole, reason: Line, trace: &mut Trace) {
        let text = trace.is_on().then(|| line.to_string());
        if text != self.last {
            step!(trace, "= {}", hole(line); reason);
            self.last = text;
        }
    }

    pub fn rewrite(&mut self, place: usize, rewrite: Rewrite, state: State, trace: &mut Trace) -> Result<()> {
        if self.last.is_none() && trace.is_on() {
            step!(trace, "{}", self.product());
            self.last = Some(self.product().to_string());
        }
        for (tree, reason) in rewrite.lines {
            self.write(self.around(place, tree), Hole::from, reason, trace);
        }
        self.replace(place, rewrite.factors, state)?;
        self.write(self.product(), ask, rewrite.reason, trace);
        if self.join_equal_factors() {
            self.write(self.product(), Hole::from, words!("rule-equal-factors"), trace);
        }
        Ok(())
    }

    /// Numbers among the factors go to the unit.
    pub fn replace(&mut self, place: usize, factors: Vec<(Value, i64)>, state: State) -> Result<()> {
        let (old, mut parts) = (self.parts.remove(place), Vec::new());
        for (f, exponent) in factors {
            let exponent = exponent * old.exponent;
            if f.has_variable() {
                parts.push(Part { f, exponent, state, non_roots: old.non_roots.clone() });
            } else {
                self.unit = self.unit.multiply(&f.power(&exponent.into(), self.context)?, self.context)?;
            }
        }
        self.parts.splice(place..place, parts);
        Ok(())
    }

    fn join_equal_factors(&mut self) -> bool {
        let count = self.parts.len();
        for part in std::mem::take(&mut self.parts) {
            match self.parts.iter_mut().find(|known| known.f == part.f) {
                Some(known) => known.exponent += part.exponent,
                None => self.parts.push(part),
            }
        }
        self.parts.len() < count
    }
}
