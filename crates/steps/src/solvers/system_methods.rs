//! Which method suits a system of equations, and the answer of a school method as a value.

use algebra::solve::Universe;

use super::no_solution;
use super::systems::{linear_row, solution};
use crate::prelude::*;
use crate::school::systems::nonlinear::{self, Range};
use crate::school::systems::{ELIMINATION, GROEBNER, Linear, MOST_BY_HAND, SUBSTITUTION, methods_for};
use crate::textbook::polynomials::matrices::GAUSS;
use crate::value::ascending;

/// The solver that takes every system. Under `steps` it shows a Gröbner basis, or with parameters a matrix.
type General<'a> = &'a dyn Fn(&mut Job) -> Result<Value>;

pub struct Problem<'a> {
    /// The unknowns, and then the parameters.
    pub space: &'a Space,
    pub unknowns: usize,
    pub equations: &'a [[Value; 2]],
    /// All that the equations divide by.
    pub denominator: &'a Sparse,
    pub universe: Universe,
    pub digits: u32,
}

impl Problem<'_> {
    pub fn solve(&self, job: &mut Job, general: General) -> Result<Value> {
        if job.choice.asked.is_none() && !job.choice.shows_steps {
            return general(job);
        }
        let (space, context) = (self.space, job.context);
        let map = |sides: &[Value; 2]| {
            Ok([sides[0].mapped_into(&space.domain, context)?, sides[1].mapped_into(&space.domain, context)?])
        };
        let equations = self.equations.iter().map(map).collect::<Result<Vec<_>>>()?;
        // Over R, an equation with complex coefficients stands for two.
        let is_split = self.universe == Universe::Reals
            && space.domain.surds().is_some_and(|field| field.radicands().iter().any(|radicand| *radicand < 0));
        let is_large = job.choice.asked.is_none() && equations.len().max(self.unknowns) > MOST_BY_HAND;
        if is_split || is_large || self.unknowns == 0 {
            return self.by_general(job, general);
        }
        let board = Board::entries(space, context);
        match self.rows(&board, &equations)? {
            Some(rows) => self.linear(job, &board, rows, &equations, general),
            None if self.has_parameters() => self.by_general(job, general),
            None => self.nonlinear(job, &equations, general),
        }
    }

    fn has_parameters(&self) -> bool {
        self.unknowns < self.space.variables.len()
    }

    fn by_general(&self, job: &mut Job, general: General) -> Result<Value> {
        if self.has_parameters() {
            job.choice.none()?;
        } else if job.choice.among(&[GROEBNER])?.is_some() && job.choice.asked.is_none() {
            note!(job.trace, "system-beyond-school");
        }
        general(job)
    }

    /// The coefficients and the right sides, if the system is linear.
    fn rows(&self, board: &EntryBoard, equations: &[[Value; 2]]) -> Result<Option<Matrix<Entry>>> {
        if self.denominator.occurring().first().is_some_and(|&variable| variable < self.unknowns) {
            return Ok(None);
        }
        let row = |[left, right]: &[Value; 2]| {
            let [above, below] = left.subtract(right, board.context)?.fraction_parts();
            let row = linear_row(board, self.space, self.unknowns, &*self.space.embed(&above, board.context)?)?;
            row.map(|row| board.scaled(&row, &board.reciprocal(&board.ring.entry(&below)?)?)).transpose()
        };
        equations.iter().map(row).collect()
    }

    fn linear(
        &self,
        job: &mut Job,
        board: &EntryBoard,
        rows: Matrix<Entry>,
        equations: &[[Value; 2]],
        general: General,
    ) -> Result<Value> {
        let coefficients = rows.iter().map(|row| row[..self.unknowns].to_vec()).collect();
        let system = Linear::new(board, &self.space.variables[..self.unknowns], rows, equations)?;
        let mut methods = Vec::from(methods_for(&system).map(|method| method.running(Some(method.run))));
        methods.extend((!self.has_parameters()).then_some(GROEBNER.running(None)));
        let Some(method) = job.choice.among(&methods)?.flatten() else { return general(job) };
        let bound = (GAUSS.run)(board, coefficients, &mut Trace::off())?.pivots;
        let is_family = bound.len() < self.unknowns;
        let values = system.solve(method, bound, job.trace)?;
        if self.has_parameters() {
            // The values of the parameters that are exceptions do not depend on the method.
            general(&mut Job { trace: &mut Trace::off(), notes: &mut *job.notes, ..*job })?;
        }
        Ok(values
            .map_or_else(no_solution, |values| Solutions::Listed(vec![solution(self.space, values, is_family)]).into()))
    }

    fn nonlinear(&self, job: &mut Job, equations: &[[Value; 2]], general: General) -> Result<Value> {
        let (space, mut work) = (self.space, job.trace.aside());
        let range = match self.universe {
            Universe::Complex => Range::Complex,
            Universe::Reals => Range::Real,
            Universe::Field => Range::Coefficients,
        };
        let denominator = space.value(self.denominator.clone());
        let Some(found) = nonlinear::solve(space, equations, &denominator, range, job.context, &mut work)? else {
            return self.by_general(job, general);
        };
        let names = [ELIMINATION, SUBSTITUTION].map(|method| method.running(true));
        let methods = [&names[usize::from(!found.has_combined)..], &[GROEBNER.running(false)]].concat();
        if job.choice.among(&methods)? != Some(true) {
            return general(job);
        }
        job.trace.append(work);
        let points = ascending(found.points, self.digits, job.context)?;
        Ok(Solutions::Listed(points.into_iter().map(|values| solution(space, values, false)).collect()).into())
    }
}
