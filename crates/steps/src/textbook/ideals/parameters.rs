//! A Gröbner basis whose coefficients hold parameters, from one in which the parameters are the smallest variables.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §6.3, proposition 1 and its exercises.
//! Cost: a basis in all the letters, and a division for each member.

use algebra::ideal::parameters::ParametricRing;

use super::buchberger::Complete;
use super::{Generators, Stage};
use crate::prelude::*;

/// K(a, b, …)\[x, y, …\]. The space has the unknowns and then the parameters.
pub struct ParameterBoard<'a> {
    pub ring: ParametricRing<'a>,
    pub space: Space,
}

impl<'a> ParameterBoard<'a> {
    pub fn new(space: &Space, unknowns: usize, order: MonomialOrder, context: &'a Context) -> Self {
        Self { ring: ParametricRing { ring: space.ring(context), unknowns, order }, space: space.clone() }
    }

    pub fn parameters(&self) -> Hole {
        Hole::joined(&self.space.variables[self.ring.unknowns..], ", ")
    }

    /// f over a polynomial in the parameters. It prints with one term for each monomial in the unknowns.
    pub fn quotient(&self, f: &Sparse, denominator: &Sparse) -> Result<Value> {
        let (space, context) = (&self.space, self.ring.ring.context);
        let over = |f: Sparse| space.value(f).divide(&space.value(denominator.clone()), context);
        let mut terms = Vec::new();
        for (monomial, coefficient) in self.ring.terms(f) {
            let monomial = self.ring.monomial(&monomial);
            terms.push((over(coefficient)?, space.value(monomial.clone()), i64::from(!monomial.is_constant())));
        }
        let value = over(f.clone())?;
        if self.ring.is_constant(f) || terms.iter().all(|(coefficient, ..)| !coefficient.has_variable()) {
            return Ok(value);
        }
        Ok(Arranged { value, form: Form::Powers(terms) }.into())
    }

    pub fn ordered(&self, value: Value) -> Value {
        Space::new(self.space.domain.clone(), &self.space.variables[..self.ring.unknowns])
            .ordered(value, self.ring.order)
    }

    /// Some polynomials that are not zero, each divided by its leading coefficient.
    pub fn monic_list(&self, basis: &[Sparse]) -> Result<Value> {
        let members = basis.iter().map(|g| self.quotient(g, &self.ring.lead(g).1));
        Ok(self.ordered(Value::list(members.collect::<Result<Vec<_>>>()?)))
    }

    /// The basis with its denominators cleared, and the polynomials in the parameters that must not vanish.
    pub fn basis(
        &self,
        generators: &[Sparse],
        method: Option<(Complete, bool)>,
        stage: Stage,
        trace: &mut Trace,
    ) -> Result<(Generators, Generators)> {
        let ring = &self.ring;
        let all = Board::sparse(self.space.clone(), ring.block_order(), ring.ring.context);
        note!(trace, "parameters-come-last", parameters = self.parameters());
        let basis = match method {
            Some((complete, has_criteria)) => {
                let stage = if stage == Stage::Unreduced { stage } else { Stage::Reduced };
                complete(&all, generators, has_criteria, stage, trace)?
            }
            None => ideal::groebner(&all.ring, generators, all.order)?,
        };
        let minimal = if stage == Stage::Unreduced { basis.clone() } else { ring.minimal(&basis) };
        if trace.is_on() && !basis.is_empty() {
            heading!(trace, "parameters-as-coefficients", parameters = self.parameters());
            for g in &basis {
                let (lead, coefficient) = ring.lead(g);
                let shown = self.ordered(self.quotient(g, &all.ring.one())?);
                match (minimal.contains(g), coefficient.is_constant()) {
                    (false, _) => step!(trace, "{}", shown; "lead-is-covered", lead = all.show(&ring.monomial(&lead))),
                    (true, true) => step!(trace, "{}", shown; "nothing-assumed"),
                    (true, false) => step!(trace, "{} → {}", shown, ask(self.ordered(self.quotient(g, &coefficient)?));
                        "divide-and-assume", coefficient = self.space.value(coefficient.clone())),
                }
            }
        }
        let assumed = ring.assumptions(&minimal)?;
        if stage != Stage::Reduced {
            return Ok((minimal, assumed));
        }
        let reduced = ring.reduced(&minimal)?;
        step!(trace, "G = {}", self.monic_list(&reduced)?; "each-reduced-by-others");
        Ok((reduced, assumed))
    }
}
