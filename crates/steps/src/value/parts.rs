//! The lines of `solve` with `components: true` or `multiplicities: true`.

use super::{Equation, Solution, Solutions, Value};

/// One component of the solutions, which may be a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    /// With conditions, only the unknowns that are solved for.
    pub solution: Solution,
    /// Polynomials in the other unknowns, which are zero.
    pub conditions: Vec<Value>,
    pub dimension: usize,
    pub multiplicity: Option<usize>,
}

impl Solutions {
    pub fn parts(&self) -> Option<&[Part]> {
        if let Self::Parts(parts) = self { Some(parts) } else { None }
    }
}

impl Part {
    pub(super) fn values(&self) -> impl Iterator<Item = &Value> {
        self.solution.values().chain(&self.conditions)
    }

    /// What an index gives: a solution, that with its multiplicity, or the list of its equations.
    pub fn item(&self) -> Value {
        let equation = |left: Value, right: Value| Value::from(Equation { left, right, modulus: None, is_test: false });
        match self.multiplicity {
            Some(multiplicity) => Value::tuple([Value::from(self.solution.clone()), multiplicity.into()]),
            None if self.conditions.is_empty() => self.solution.clone().into(),
            None => {
                let solved = self.solution.assignments.iter().map(|(name, value)| equation(name.into(), value.clone()));
                Value::list(solved.chain(self.conditions.iter().map(|f| equation(f.clone(), 0.into()))))
            }
        }
    }
}
