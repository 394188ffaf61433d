//! A polynomial system by its lexicographic basis and back-substitution.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §3.1.
//! Cost: a grevlex and a lexicographic basis, then gcds and a search for roots for each partial solution.

use algebra::ideal::PolynomialRing;
use algebra::mpoly::MonomialOrder::{GradedReverseLex, Lex};
use algebra::real::{self, Zero};
use algebra::solve::{Answer, Coordinate, Point, Solver, System, Universe, is_linear};

use crate::prelude::*;
use crate::value::ascending;

/// A lexicographic basis over Q with more zeros than this fills many pages with each coefficient.
const MOST_ZEROS: usize = 200;

pub fn solve(
    space: &Space,
    system: &System,
    solver: &Solver,
    digits: u32,
    trace: &mut Trace,
    context: &Context,
) -> Result<Answer> {
    let ring = space.ring(context);
    let graded = system.basis(&ring, GradedReverseLex)?;
    let zeros = ideal::standard_monomials(&ring, &graded, GradedReverseLex)?.map(|monomials| monomials.len());
    if zeros.is_some_and(|zeros| zeros > MOST_ZEROS) {
        return Err(error!(Limit, "solve-steps-limit", limit = MOST_ZEROS));
    }
    let basis = ideal::groebner(&ring, &graded, Lex)?;
    let order = Hole::joined(space.variables.iter(), " > ");
    heading!(trace, "system-basis", order);
    if !system.denominator.is_constant() {
        let denominator = space.value(system.denominator.clone());
        note!(trace, "system-denominators", denominator);
    }
    for (index, g) in basis.iter().enumerate() {
        let shown = space.ordered(space.value(g.clone()), Lex);
        match g.occurring().first() {
            Some(&first) => {
                step!(trace, "g_{} = {}", index + 1, shown; "system-for-variable", variable = space.variable(first))
            }
            None => step!(trace, "g_1 = 1"; "system-no-point"),
        }
    }
    match zeros {
        Some(0) => return Ok(Answer::Points(Vec::new())),
        Some(_) => heading!(trace, "back-substitution"),
        None => return infinite(space, system, &basis, solver, trace, context),
    }
    let space = if solver.universe == Universe::Field { space.clone() } else { space.over(real::any_roots()) };
    let images = vec![None; ring.variables];
    let mut work = Substitution { ring: space.ring(context), space, basis, solver, digits, images, points: Vec::new() };
    work.descend(ring.variables, trace)?;
    Ok(Answer::Points(work.points))
}

fn infinite(
    space: &Space,
    system: &System,
    basis: &[Sparse],
    solver: &Solver,
    trace: &mut Trace,
    context: &Context,
) -> Result<Answer> {
    let leads = ideal::leading_monomials(basis, Lex);
    let is_bounded = |variable: usize| leads.iter().any(|lead| lead.iter().sum::<u64>() == lead[variable]);
    let free = (0..space.variables.len()).filter(|&variable| !is_bounded(variable));
    let free = Hole::joined(free.map(|variable| space.variable(variable)), ", ");
    let answer = solver.solve(&space.ring(context), system)?;
    if is_linear(basis) && matches!(answer, Answer::Linear(_)) {
        note!(trace, "system-free-unknowns", free);
        return Ok(answer);
    }
    note!(trace, "system-infinite", free);
    match answer {
        Answer::Points(_) if space.domain.is_finite() => {
            note!(trace, "system-try-elements");
        }
        Answer::Points(_) => {
            note!(trace, "system-isolated-zeros")
        }
        Answer::Infinite { .. } if solver.universe == Universe::Reals => {
            note!(trace, "system-real-sample");
        }
        _ => {}
    }
    Ok(answer)
}

struct Substitution<'a> {
    space: Space,
    ring: PolynomialRing<'a>,
    basis: Vec<Sparse>,
    solver: &'a Solver<'a>,
    digits: u32,
    /// The value of each unknown that has one.
    images: Vec<Option<Sparse>>,
    points: Vec<Point>,
}

impl Substitution<'_> {
    fn value(&self, variable: usize) -> Scalar {
        self.images[variable].iter().flat_map(Sparse::coefficients).next().cloned().unwrap_or(Scalar::ZERO)
    }

    /// Finds every way to go on when only the first `left` unknowns have no value.
    fn descend(&mut self, left: usize, trace: &mut Trace) -> Result<()> {
        let Some(variable) = left.checked_sub(1) else {
            self.points.push((0..self.images.len()).map(|variable| Coordinate::Exact(self.value(variable))).collect());
            return Ok(());
        };
        let (f, name) = (self.equation(variable, trace)?, self.space.variable(variable));
        let (roots, rest) = self.exact_roots(&f)?;
        let listed = |roots: &[Scalar]| Hole::joined(roots.iter().map(|root| ask(self.space.scalar(root))), ", ");
        match (roots.len(), &rest) {
            (0, None) if self.solver.universe == Universe::Reals => note!(trace, "no-real-root"),
            (0, None) => note!(trace, "no-root-in-field"),
            (0, Some(_)) => {}
            (1, None) => step!(trace, "{} = {}", name, listed(&roots); "its-only-root"),
            (_, None) => step!(trace, "{} = {}", name, listed(&roots); "its-roots"),
            (1, Some(_)) => step!(trace, "{} = {}", name, listed(&roots); "its-exact-root"),
            (_, Some(_)) => step!(trace, "{} = {}", name, listed(&roots); "its-exact-roots"),
        }
        if let Some(rest) = rest {
            self.approximate(variable, rest, trace)?;
        }
        for root in roots {
            self.images[variable] = Some(self.ring.constant(root));
            self.descend(variable, trace)?;
        }
        self.images[variable] = None;
        Ok(())
    }

    /// The polynomial that the basis leaves for an unknown once the later ones have their values.
    fn equation(&self, variable: usize, trace: &mut Trace) -> Result<Dense<Scalar>> {
        let (space, ring) = (&self.space, &self.ring);
        let later = variable + 1..ring.variables;
        if !later.is_empty() {
            let known = |later| formula!("{} = {}", space.variable(later), space.scalar(&self.value(later)));
            note!(trace, "system-with-known", known = Hole::joined(later.clone().map(known), ", "));
        }
        let mut left = Vec::new();
        for (index, g) in self.basis.iter().enumerate().filter(|(_, g)| g.occurring()[0] == variable) {
            let g = ring.substitute(g, &self.images)?;
            match () {
                () if g.is_zero() => continue,
                () if later.is_empty() => {
                    step!(trace, "{} = 0", space.value(g.clone()); "system-one-unknown", index = index + 1);
                }
                () => step!(trace, "{} = 0", ask(space.value(g.clone())); "system-from", index = index + 1),
            }
            left.push(ring.dense(&g, variable)?);
        }
        let field = match self.solver.universe {
            Universe::Field => ring.base.clone(),
            _ => real::field_of(left.iter().flat_map(Dense::coefficients)),
        };
        let common = left.iter().try_fold(Dense::ZERO, |common, f| field::gcd(&field, &common, f, ring.context))?;
        if left.len() > 1 {
            step!(trace, "{} = 0", ask(space.value(ring.sparse(common.clone(), variable))); "their-gcd");
        }
        Ok(common)
    }

    /// The roots that can be written, and if others are wanted, the polynomial that has them.
    fn exact_roots(&self, f: &Dense<Scalar>) -> Result<(Vec<Scalar>, Option<Dense<Scalar>>)> {
        let context = self.ring.context;
        if self.solver.universe == Universe::Field {
            return Ok((field::roots(&self.ring.base, f, context)?, None));
        }
        let ring = self.space.dense_ring();
        let is_wanted = |zero: &Zero| self.solver.universe == Universe::Complex || zero.is_real();
        let (mut roots, mut rest, mut is_needed) = (Vec::new(), f.clone(), false);
        for (group, exponent) in real::zeros(f, context)? {
            for zero in &group.zeros {
                let Zero::Exact(root) = zero else {
                    is_needed |= is_wanted(zero);
                    continue;
                };
                let factor =
                    ring.try_power(&ring.polynomial(vec![root.negated(), Scalar::ONE]), &exponent.into(), context)?;
                rest = ring.divide(rest, &factor, context)?.0;
                roots.extend(is_wanted(zero).then(|| root.clone()));
            }
        }
        roots.order_by(|a, b| Surd::of(b).is_real().cmp(&Surd::of(a).is_real()).then_with(|| a.compare(b)));
        Ok((roots, is_needed.then_some(rest)))
    }

    /// The solutions in which an unknown is a root that square roots cannot write.
    fn approximate(&mut self, variable: usize, f: Dense<Scalar>, trace: &mut Trace) -> Result<()> {
        let (space, ring, f) = (&self.space, &self.ring, self.ring.sparse(f, variable));
        note!(trace, "system-needs-decimals", f = space.value(f.clone()));
        let known =
            (variable + 1..ring.variables).map(|i| ring.subtract(&ring.variable(i), &ring.constant(self.value(i))));
        let equations: Vec<_> = self.basis.iter().cloned().chain(known).chain([f]).collect();
        let field = real::field_of(equations.iter().flat_map(Sparse::coefficients));
        let system = System { equations, denominator: ring.one() };
        let Answer::Points(points) = self.solver.solve(&space.over(field).ring(ring.context), &system)? else {
            unreachable!("these are among finitely many zeros");
        };
        let value = |coordinate: &Coordinate| Value::of_coordinate(coordinate.clone(), space, self.digits);
        let rows = points.iter().map(|point| point[..=variable].iter().rev().map(value).collect()).collect();
        let mut table = Table::new(true, space.variables[..=variable].iter().rev().map(Line::from).collect());
        for row in ascending(rows, self.digits, ring.context)? {
            table.push(row.into_iter().map(Line::from).collect());
        }
        trace.show(table);
        self.points.extend(points);
        Ok(())
    }
}
