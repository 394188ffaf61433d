//! `solve` one component at a time, and with the multiplicity of each solution.

use algebra::decomposition::{self, Graph, Log, ORDER};
use algebra::ideal::PolynomialRing;
use algebra::solve::{Answer, Solver, System, Universe};

use super::{radicals, systems};
use crate::prelude::*;
use crate::textbook::ideals::tell;
use crate::value::{Part, ascending, with_digits};

/// Every variable of the space is an unknown.
pub struct Request<'a> {
    pub space: &'a Space,
    pub universe: Universe,
    pub digits: u32,
    pub is_exact: bool,
}

impl Request<'_> {
    /// The components of positive dimension, the largest first, and then the isolated points.
    pub fn components(&self, job: &mut Job, system: &System) -> Result<Value> {
        let (board, equations) = self.closure(job, system)?;
        let mut log = Log::new(job.trace.is_on());
        let mut primes = decomposition::minimal_primes(&board.ring, &equations, &mut log)?;
        heading!(job.trace, "components-heading", ideal = board.list(equations));
        tell(&board, &log, job.trace)?;
        note!(job.trace, "solve-each-component");
        let (mut parts, mut points, mut kept) = (Vec::new(), Vec::new(), Vec::new());
        primes.reverse();
        while let Some(prime) = primes.pop() {
            let dimension = ideal::dimension(&board.ring, &prime, ORDER)?.unwrap_or(0);
            if dimension == 0 {
                points.extend(self.points(job, prime)?);
                continue;
            }
            let graph = decomposition::graph(&board.ring, &prime)?;
            match self.smaller_locus(job, &prime, &graph, dimension)? {
                Some(Answer::Infinite { basis, .. }) => {
                    let smaller = decomposition::minimal_primes(&board.ring, &basis, &mut Log::default())?;
                    primes.extend(smaller.into_iter().rev());
                }
                Some(_) => {
                    let system = System { equations: prime, ..system.clone() };
                    points.extend(self.listed(job, self.space, system)?);
                }
                None => {
                    parts.extend(self.families(job, &board, graph, dimension)?);
                    kept.push(prime);
                }
            }
        }
        if !parts.is_empty() {
            systems::note_exceptions(job, vec![self.space.value(system.denominator.clone())]);
        }
        let mut points = ascending(points, self.digits, job.context)?;
        points.dedup();
        // The lone real points of one component may lie on another.
        let is_known = |point: &[Value]| {
            let images: Vec<_> = self.space.variables.iter().cloned().zip(point.iter().cloned()).collect();
            let vanishes = |f: &Sparse| {
                self.space.value(f.clone()).substitute(&images, job.context).is_ok_and(|value| value.is_zero())
            };
            self.universe != Universe::Complex && kept.iter().any(|prime| prime.iter().all(vanishes))
        };
        parts.extend(points.into_iter().filter(|point| !is_known(point)).map(|point| self.point(point, None)));
        Ok(answer(parts))
    }

    pub fn multiplicities(&self, job: &mut Job, system: &System) -> Result<Value> {
        let (board, equations) = self.closure(job, system)?;
        let ring = &board.ring;
        if let Some(dimension @ 1..) = ideal::dimension(ring, &ideal::groebner(ring, &equations, ORDER)?, ORDER)? {
            return Err(error!(Undefined, "multiplicities-need-finite", dimension));
        }
        let mut log = Log::new(job.trace.is_on());
        let components = decomposition::primary(ring, &equations, &mut log)?;
        heading!(job.trace, "primary-heading", ideal = board.list(equations));
        tell(&board, &log, job.trace)?;
        let mut points = Vec::new();
        for component in components {
            let [length, zeros] =
                [&component.primary, &component.prime].map(|basis| decomposition::length(ring, basis));
            let (length, zeros) = (length?, zeros?);
            step!(job.trace, "{}/{} = {}", length, zeros, ask(length / zeros); "multiplicity-by-length",
                component = board.list(component.primary));
            let tagged = |point: Vec<Value>| [point, vec![(length / zeros).into()]].concat();
            points.extend(self.points(job, component.prime)?.into_iter().map(tagged));
        }
        let untagged = |mut point: Vec<Value>| {
            let multiplicity = point.pop().and_then(|tag| tag.as_integer()?.to_usize());
            self.point(point, multiplicity)
        };
        Ok(answer(ascending(points, self.digits, job.context)?.into_iter().map(untagged).collect()))
    }

    /// The equations of the closure of the solutions.
    fn closure<'a>(&self, job: &Job<'a>, system: &System) -> Result<(SparseBoard<'a>, Vec<Sparse>)> {
        let board = Board::sparse(self.space.clone(), ORDER, job.context);
        let is_whole = system.denominator.is_constant();
        let equations = if is_whole { system.equations.clone() } else { system.basis(&board.ring, ORDER)? };
        Ok((board, equations))
    }

    fn point(&self, values: Vec<Value>, multiplicity: Option<usize>) -> Part {
        let solution = systems::solution(self.space, values, false);
        Part { solution, conditions: Vec::new(), dimension: 0, multiplicity }
    }

    fn points(&self, job: &mut Job, equations: Vec<Sparse>) -> Result<Vec<Vec<Value>>> {
        let denominator = self.space.ring(job.context).one();
        self.listed(job, self.space, System { equations, denominator })
    }

    /// The solutions of a system that has finitely many.
    fn listed(&self, job: &mut Job, space: &Space, system: System) -> Result<Vec<Vec<Value>>> {
        let (trace, notes) = (&mut Trace::off(), &mut Vec::new());
        let job = &mut Job { trace, notes, context: job.context, choice: job.choice, ring: job.ring };
        let mut found = systems::solve(job, space, system.clone(), self.universe, self.digits)?;
        if self.is_exact {
            found = radicals::exact_solutions(job, &found, space, &system)?;
        }
        let solutions = found.items().ok_or_else(|| error!(Internal, "internal-fault"))?;
        Ok(solutions.iter().map(|solution| solution.items().unwrap_or_default().into_owned()).collect())
    }

    /// Where real or rational solutions are sought and a component has only a thin set of real points, those.
    fn smaller_locus(
        &self,
        job: &mut Job,
        prime: &[Sparse],
        graph: &Graph,
        dimension: usize,
    ) -> Result<Option<Answer>> {
        if graph.conditions.is_empty() || self.universe == Universe::Complex || self.space.domain.is_finite() {
            return Ok(None);
        }
        let ring = self.space.ring(job.context);
        let system = System { equations: prime.to_vec(), denominator: ring.one() };
        let found =
            with_digits(self.digits, |precision| Solver { universe: self.universe, precision }.solve(&ring, &system))?;
        Ok(match found {
            Answer::Infinite { dimension: real, .. } if real < dimension => Some(found),
            Answer::Points(_) => Some(found),
            Answer::Infinite { .. } | Answer::Linear(_) => None,
        })
    }

    /// A component as one line, or as several where its conditions leave some unknowns finitely many values.
    fn families(&self, job: &mut Job, board: &SparseBoard, graph: Graph, dimension: usize) -> Result<Vec<Part>> {
        let (space, context) = (self.space, job.context);
        let mut values: Vec<_> = (0..space.variables.len()).map(|variable| space.variable(variable)).collect();
        for (variable, [numerator, denominator]) in &graph.solved {
            values[*variable] = space.value(numerator.clone()).divide(&space.value(denominator.clone()), context)?;
        }
        let whole = |values| Part {
            solution: systems::solution(space, values, true),
            conditions: Vec::new(),
            dimension,
            multiplicity: None,
        };
        if graph.conditions.is_empty() {
            return Ok(vec![whole(values)]);
        }
        if let Some(branches) = self.branches(job, &board.ring, &graph, &values)? {
            return Ok(branches.into_iter().map(whole).collect());
        }
        if self.universe == Universe::Field && !space.domain.is_finite() {
            job.note(message!("component-points-undecided"));
        }
        let mut part = whole(values);
        let is_solved = |name: &Symbol| graph.solved.iter().any(|(variable, _)| space.variables[*variable] == *name);
        part.solution.assignments.retain(|(name, _)| is_solved(name));
        part.conditions = graph.conditions.iter().map(|f| board.show(f)).collect();
        Ok(vec![part])
    }

    /// The values at each solution of the conditions, if these are finitely many and can be put in.
    fn branches(
        &self,
        job: &mut Job,
        ring: &PolynomialRing,
        graph: &Graph,
        values: &[Value],
    ) -> Result<Option<Vec<Vec<Value>>>> {
        let is_tied = |variable: &usize| graph.conditions.iter().any(|f| f.degree(*variable) > 0);
        let tied: Vec<_> = (0..ring.variables).filter(is_tied).collect();
        let names: Vec<_> = tied.iter().map(|&variable| self.space.variables[variable].clone()).collect();
        let small = Space::new(self.space.domain.clone(), names);
        let places: Vec<_> = (0..ring.variables).map(|variable| tied.binary_search(&variable).ok()).collect();
        let equations: Vec<_> = graph.conditions.iter().map(|f| f.clone().renumbered(tied.len(), &places)).collect();
        if ideal::dimension(&small.ring(job.context), &equations, ORDER)? != Some(0) {
            return Ok(None);
        }
        let denominator = small.ring(job.context).one();
        let points = self.listed(job, &small, System { equations, denominator })?;
        let is_used = graph.solved.iter().any(|(_, [value, _])| value.occurring().iter().any(is_tied));
        if is_used && points.iter().flatten().any(|coordinate| coordinate.as_constant().is_none()) {
            return Ok(None);
        }
        let branch = |point: Vec<Value>| {
            let images: Vec<_> = small.variables.iter().cloned().zip(point).collect();
            let value = |(value, place): (&Value, &Option<usize>)| match place {
                Some(place) => Ok(images[*place].1.clone()),
                None if is_used => value.substitute(&images, job.context),
                None => Ok(value.clone()),
            };
            values.iter().zip(&places).map(value).collect()
        };
        points.into_iter().map(branch).collect::<Result<_>>().map(Some)
    }
}

fn answer(parts: Vec<Part>) -> Value {
    if parts.is_empty() { super::no_solution() } else { Solutions::Parts(parts).into() }
}
