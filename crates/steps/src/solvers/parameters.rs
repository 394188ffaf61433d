//! Systems that are not linear and have parameters: split into triangular parts over K(a, b, …), and solved from the
//! last unknown up, with square roots.
//! Source: Lazard, Solving zero-dimensional algebraic systems (1992), with a basis for each part.
//! Cost: a lexicographic basis in all the letters, and its factors, for each part.

use algebra::ideal::operations::saturate;
use algebra::mpoly::factor::factor;
use algebra::solve::{System, Universe};

use super::no_solution;
use super::parameter_roots::Roots;
use super::systems::{note_exceptions, solution};
use crate::prelude::*;
use crate::textbook::ideals::{ParameterBoard, Stage};

const GRADED: MonomialOrder = MonomialOrder::GradedReverseLex;
/// With more unknowns, a second lexicographic basis may cost far more than the first.
const MOST_REVERSED: usize = 3;

/// The parts of a system with finitely many solutions. Each has one polynomial for each unknown, which leads with a
/// power of it and has no repeated root.
struct Splitting<'a> {
    board: &'a ParameterBoard<'a>,
    parts: Vec<Vec<Sparse>>,
    assumed: Vec<Sparse>,
}

impl Splitting<'_> {
    /// The reduced basis, or `None` if in general there is no solution.
    fn basis(&mut self, generators: &[Sparse]) -> Result<Option<Vec<Sparse>>> {
        let (basis, assumed) = self.board.basis(generators, None, Stage::Reduced, &mut Trace::off())?;
        self.assumed.extend(assumed);
        Ok(Some(basis).filter(|basis| !self.board.ring.is_constant(&basis[0])))
    }

    fn meets(&self, basis: &[Sparse], f: &Sparse) -> Result<bool> {
        let ring = algebra::ideal::parameters::ParametricRing { order: GRADED, ..self.board.ring.clone() };
        Ok(!ring.is_constant(&ring.basis(&with(basis, f))?[0]))
    }

    fn split(&mut self, basis: Vec<Sparse>) -> Result<()> {
        let (parametric, ring) = (&self.board.ring, &self.board.ring.ring);
        let mut open = vec![basis];
        'parts: while let Some(basis) = open.pop() {
            ring.context.report(|| message!("progress-parts", count = self.parts.len(), waiting = open.len()));
            for g in basis.iter().rev() {
                let mut factors = factor(ring, g)?.factors;
                factors.retain(|(f, _)| !parametric.is_constant(f));
                let main = g.occurring()[0];
                let (degree, leading) = ring.collect(g, main).swap_remove(0);
                let slope = ring.derivative(g, main);
                // It vanishes at some of the solutions, or lowers their multiplicity.
                let divider = match &*factors {
                    [(_, 1)] if !parametric.is_constant(&leading) => leading,
                    [(_, 1)] if degree > 1 && !slope.is_zero() && self.meets(&basis, &slope)? => slope,
                    [(_, 1)] => continue,
                    _ => factors.swap_remove(0).0,
                };
                open.extend(self.basis(&saturate(ring, &basis, std::slice::from_ref(&divider), GRADED)?)?);
                open.extend(self.basis(&with(&basis, &divider))?);
                continue 'parts;
            }
            self.parts.push(basis);
        }
        Ok(())
    }
}

fn with(basis: &[Sparse], f: &Sparse) -> Vec<Sparse> {
    [basis, std::slice::from_ref(f)].concat()
}

/// The space has the unknowns and then the parameters.
pub fn solve(job: &mut Job, space: &Space, unknowns: usize, system: &System, universe: Universe) -> Result<Value> {
    let (context, ring) = (job.context, space.ring(job.context));
    let graded = ParameterBoard::new(space, unknowns, GRADED, context);
    let generators =
        if system.denominator.is_constant() { system.equations.clone() } else { system.basis(&ring, GRADED)? };
    if !system.denominator.is_constant() {
        note!(job.trace, "system-denominators", denominator = space.value(system.denominator.clone()));
    }
    let mut work = job.trace.aside();
    let (basis, mut assumed) = graded.basis(&generators, None, Stage::Reduced, &mut work)?;
    let leads = Vec::from_iter(basis.iter().map(|g| graded.ring.monomial(&graded.ring.lead(g).0)));
    let dimension = ideal::dimension(&ring, &leads, GRADED)?.map(|all| all + unknowns - ring.variables);
    let found = match dimension {
        None if assumed.is_empty() => {
            job.trace.append(work);
            return Ok(no_solution());
        }
        None => {
            let rest = space.value(assumed.iter().try_fold(ring.one(), |all, f| ring.product(&all, f))?);
            return Err(error!(Undefined, "generically-unsolvable", rest));
        }
        Some(0) => {
            let given = System { equations: generators, denominator: system.denominator.clone() };
            let mut found = finite(job, space, unknowns, &given, universe);
            // With the unknowns the other way round, square roots may do, or fewer values be left out.
            let exceptions = |found: &Result<Finite>| found.as_ref().map_or(usize::MAX, |found| found.assumed.len());
            let is_open = found
                .as_ref()
                .map_or_else(|error| error.kind() == ErrorKind::Undefined, |found| !found.assumed.is_empty());
            if is_open && (2..=MOST_REVERSED).contains(&unknowns) {
                let places = Vec::from_iter((0..unknowns).rev().chain(unknowns..ring.variables));
                let reversed = Space::new(
                    space.domain.clone(),
                    Vec::from_iter(places.iter().map(|&place| space.variables[place].clone())),
                );
                let moved = |f: &Sparse| {
                    f.clone().renumbered(ring.variables, &Vec::from_iter(places.iter().copied().map(Some)))
                };
                let given = System {
                    equations: given.equations.iter().map(moved).collect(),
                    denominator: moved(&given.denominator),
                };
                let mut other = finite(job, &reversed, unknowns, &given, universe);
                context.poll()?;
                if exceptions(&other) < exceptions(&found) {
                    other.iter_mut().flat_map(|other| &mut other.points).for_each(|point| point.reverse());
                    found = other;
                }
            }
            let found = found?;
            job.trace.append(found.work);
            if universe != Universe::Complex && found.has_roots {
                job.note(message!("roots-must-exist"));
            }
            assumed = found.assumed;
            Solutions::Listed(found.points.into_iter().map(|values| solution(space, values, false)).collect())
        }
        Some(dimension) => {
            job.trace.append(work);
            assumed.extend(factor(&ring, &system.denominator)?.factors.into_iter().map(|(f, _)| f));
            infinite(&graded, &basis, dimension, universe)?
        }
    };
    note_exceptions(job, distinct(assumed).into_iter().map(|f| space.value(f)).collect());
    Ok(found.into())
}

fn distinct(list: Vec<Sparse>) -> Vec<Sparse> {
    let mut seen = Vec::new();
    for f in list {
        if !seen.contains(&f) {
            seen.push(f);
        }
    }
    seen
}

/// Finitely many solutions, and how they were found.
struct Finite {
    points: Vec<Vec<Value>>,
    assumed: Vec<Sparse>,
    /// A parameter stands under a root.
    has_roots: bool,
    work: Trace,
}

/// The equations have no component on which the denominator vanishes.
fn finite(job: &Job, space: &Space, unknowns: usize, system: &System, universe: Universe) -> Result<Finite> {
    let (context, mut work) = (job.context, job.trace.aside());
    let board = ParameterBoard::new(space, unknowns, MonomialOrder::Lex, context);
    let (basis, assumed) = board.basis(&system.equations, None, Stage::Reduced, &mut work)?;
    let mut splitting = Splitting { board: &board, parts: Vec::new(), assumed };
    splitting.split(basis)?;
    let (mut roots, mut points) = (Roots { space, universe, context, letters: Vec::new() }, Vec::new());
    for part in splitting.parts.clone() {
        heading!(work, "solve-triangular-part", part = board.monic_list(&part)?);
        points.extend(roots.points(&board, &part, &mut work)?);
        if !system.denominator.is_constant() {
            splitting.basis(&with(&part, &system.denominator))?;
        }
    }
    Ok(Finite { points, assumed: distinct(splitting.assumed), has_roots: !roots.letters.is_empty(), work })
}

fn infinite(board: &ParameterBoard, basis: &[Sparse], dimension: usize, universe: Universe) -> Result<Solutions> {
    let (space, ring) = (&board.space, &board.ring);
    let leads = Vec::from_iter(basis.iter().map(|g| ring.lead(g)));
    if leads.iter().all(|(lead, _)| ideal::monomial::degree(lead) == 1) {
        let mut values = Vec::from_iter((0..ring.unknowns).map(|variable| space.variable(variable)));
        for (g, (lead, coefficient)) in basis.iter().zip(leads) {
            let variable = lead.iter().position(|&exponent| exponent > 0).expect("its degree is 1");
            values[variable] = values[variable].subtract(&board.quotient(g, &coefficient)?, ring.ring.context)?;
        }
        return Ok(Solutions::Listed(vec![solution(space, values, true)]));
    }
    if space.domain.is_finite() {
        return Err(error!(Undefined, "parameters-in-finite-field"));
    }
    Ok(Solutions::Infinite { dimension, basis: board.monic_list(basis)?, over_complex: universe != Universe::Complex })
}
