//! Substitution in a system that is not linear: a line and a conic, two circles, a sum and a product.
//! Source: schoolbook.
//! Cost: bounded, since it gives up on a system that is not of a size fit for paper.

use super::name;
use crate::prelude::*;
use crate::school::equations::Solver;
use crate::school::{Comparison, all_of, factoring};

const MOST_UNKNOWNS: usize = 4;
const MOST_TERMS: usize = 12;
const HIGHEST_DEGREE: u128 = 6;
/// A finite field is searched for the roots of an equation.
const LARGEST_FIELD: u32 = 31;
/// Subtracting equations may go round in a circle.
const MOST_SUBTRACTIONS: usize = 3;

type Point = Vec<(Symbol, Value)>;
/// `None` where these moves do not finish, or a solution cannot be written with square roots.
type Points = Option<Vec<Point>>;

#[derive(Clone)]
struct Equation {
    number: usize,
    sides: [Tree; 2],
    /// The numerator of the difference of the sides.
    f: Value,
}

/// Where the solutions are sought.
#[derive(Clone, Copy, PartialEq)]
pub enum Range {
    Complex,
    Real,
    /// The ring of the coefficients: Q or a finite field.
    Coefficients,
}

struct Work<'a> {
    space: &'a Space,
    range: Range,
    context: &'a Context,
    named: usize,
    subtractions: usize,
}

pub struct Found {
    /// Each with its coordinates in the order of the variables.
    pub points: Vec<Vec<Value>>,
    /// Two equations were combined on the way, as in elimination.
    pub has_combined: bool,
}

/// The solutions at which the denominator does not vanish. It writes nothing if it gives `None`.
pub fn solve(
    space: &Space,
    sides: &[[Value; 2]],
    denominator: &Value,
    range: Range,
    context: &Context,
    trace: &mut Trace,
) -> Result<Option<Found>> {
    let is_small = space.domain.is_finite() && space.domain.size() <= LARGEST_FIELD;
    let is_numeric = space.domain == Domain::Rationals || space.domain.is_numeric() && range != Range::Coefficients;
    if space.variables.len().max(sides.len()) > MOST_UNKNOWNS || !(is_small || is_numeric) {
        return Ok(None);
    }
    let (mut work, mut aside) = (Work { space, range, context, named: 0, subtractions: 0 }, trace.aside());
    let mut equations = Vec::new();
    for sides in sides {
        let equation = work.equation(sides.each_ref().map(Tree::leaf))?;
        step!(aside, "{} = {}", &sides[0], &sides[1]; name(equation.number));
        equations.push(equation);
    }
    if denominator.has_variable() {
        note!(aside, "system-needs-denominator", denominator);
    }
    for (equation, sides) in equations.iter_mut().zip(sides) {
        if sides.iter().any(|side| matches!(side.plain(), Value::Fraction(_))) {
            let reason = words!("equation-without-denominators", equation = name(equation.number));
            *equation = work.derived(equation.f.clone(), reason, &mut aside)?;
        }
    }
    let mut moves = trace.aside();
    let Some(found) = work.solve(equations, &space.variables, &mut moves)? else { return Ok(None) };
    match work.subtractions {
        0 => note!(aside, "by-substitution"),
        _ => note!(aside, "by-elimination-then-substitution"),
    }
    aside.append(moves);
    let mut points = Vec::new();
    for mut point in found {
        point.order_by_key(|(name, _)| space.index(name));
        match denominator.substitute(&point, context)?.is_zero() {
            true => note!(aside, "point-is-excluded", point = written(&point)),
            false => points.push(point.into_iter().map(|(_, value)| value).collect()),
        }
    }
    trace.append(aside);
    Ok(Some(Found { points, has_combined: work.subtractions > 0 }))
}

fn written(point: &Point) -> Line {
    all_of(point.iter().map(|(name, value)| formula!("{} = {}", name, value)))
}

fn unknowns_of(f: &Value) -> &[Symbol] {
    f.space().map_or(&[], |space| &space.variables)
}

fn degree(f: &Value) -> u128 {
    f.as_polynomial().map_or(0, |f| f.terms().total_degree())
}

fn without(unknowns: &[Symbol], known: &Symbol) -> Vec<Symbol> {
    unknowns.iter().filter(|name| *name != known).cloned().collect()
}

impl Work<'_> {
    fn equation(&mut self, sides: [Tree; 2]) -> Result<Equation> {
        self.named += 1;
        let difference = sides[0].value(self.context)?.subtract(&sides[1].value(self.context)?, self.context)?;
        let f = difference.mapped_into(&self.space.domain, self.context)?.fraction_parts()[0].clone();
        Ok(Equation { number: self.named, sides, f })
    }

    /// Writes f = 0 as a new equation, with its constant on the right.
    fn derived(&mut self, f: Value, reason: Line, trace: &mut Trace) -> Result<Equation> {
        let origin: Vec<_> = unknowns_of(&f).iter().map(|name| (name.clone(), 0.into())).collect();
        let right = f.substitute(&origin, self.context)?.negate(self.context)?;
        let left = f.add(&right, self.context)?;
        let equation = self.equation([Tree::leaf(&left), Tree::leaf(&right)])?;
        step!(trace, "{} = {}", ask(left), ask(right); "named-equation", equation = name(equation.number), reason);
        Ok(equation)
    }

    fn solve(&mut self, mut equations: Vec<Equation>, unknowns: &[Symbol], trace: &mut Trace) -> Result<Points> {
        self.context.poll()?;
        for constant in equations.iter().filter(|equation| !equation.f.has_variable()) {
            let equation = name(constant.number);
            if !constant.f.is_zero() {
                note!(trace, "equation-fails-here", equation);
                return Ok(Some(Vec::new()));
            }
            note!(trace, "system-equation-always-holds", equation);
        }
        equations.retain(|equation| equation.f.has_variable());
        let is_long =
            |f: &Value| degree(f) > HIGHEST_DEGREE || f.coefficients().is_none_or(|all| all.len() > MOST_TERMS);
        if equations.is_empty() || equations.iter().any(|equation| is_long(&equation.f)) {
            return Ok(unknowns.is_empty().then(|| vec![Vec::new()]));
        }
        let alone = (0..equations.len()).filter(|&index| unknowns_of(&equations[index].f).len() == 1);
        if let Some(index) = alone.min_by_key(|&index| degree(&equations[index].f)) {
            return self.by_roots(&equations.remove(index), &equations, unknowns, trace);
        }
        let gift = self.best_gift(&equations)?;
        let is_polynomial = gift.as_ref().is_some_and(|(.., value)| value.coefficients().is_some());
        if !is_polynomial && self.subtract(&mut equations, trace)? {
            return self.solve(equations, unknowns, trace);
        }
        let Some((index, unknown, value)) = gift else { return self.by_cases(&equations, unknowns, trace) };
        self.by_formula(&equations.remove(index), (unknown, value), &equations, unknowns, trace)
    }

    /// An equation that the school rules factor gives a system for each factor.
    fn by_cases(&mut self, equations: &[Equation], unknowns: &[Symbol], trace: &mut Trace) -> Result<Points> {
        for (index, source) in equations.iter().enumerate() {
            let mut work = trace.aside();
            if source.f.space().is_none_or(|space| space.domain != Domain::Rationals) {
                continue;
            }
            let (_, factors) = factoring::split(&source.f, self.context, &mut work)?;
            if matches!(*factors, [(_, 1)]) {
                continue;
            }
            heading!(trace, "factor-equation-of-system", equation = name(source.number), f = &source.f);
            trace.append(work);
            let (mut equations, mut points) = (equations.to_vec(), Vec::<Point>::new());
            for (factor, _) in factors {
                heading!(trace, "take-factor-of-system", &factor);
                let reason = words!("factor-of-equation", equation = name(source.number));
                equations[index] = self.derived(factor, reason, trace)?;
                let Some(found) = self.solve(equations.clone(), unknowns, trace)? else { return Ok(None) };
                for point in found {
                    if !points.iter().any(|known| known.iter().all(|coordinate| point.contains(coordinate))) {
                        points.push(point);
                    }
                }
            }
            return Ok(Some(points));
        }
        Ok(None)
    }

    /// The unknowns that f = 0 gives with no division by what may be zero, each with its value and coefficient.
    fn gifts(&self, f: &Value) -> Result<Vec<(Symbol, Value, Value)>> {
        let (Some(polynomial), mut gifts) = (f.as_polynomial(), Vec::new()) else { return Ok(Vec::new()) };
        let (space, terms) = (polynomial.space(), polynomial.terms());
        for index in (0..space.variables.len()).filter(|&index| terms.degree(index) == 1) {
            let parts = space.ring(self.context).collect(terms, index);
            let rest = parts.get(1).map_or(0.into(), |(_, rest)| space.value(rest.clone()));
            let coefficient = space.value(parts[0].1.clone());
            // A product that equals a constant other than 0 has no factor 0.
            if !coefficient.has_variable() || !rest.has_variable() && !rest.is_zero() {
                let value = rest.negate(self.context)?.divide(&coefficient, self.context)?;
                gifts.push((space.variables[index].clone(), value, coefficient));
            }
        }
        Ok(gifts)
    }

    /// The equation, the unknown and the value that are simplest to put into the others.
    fn best_gift(&self, equations: &[Equation]) -> Result<Option<(usize, Symbol, Value)>> {
        let mut all = Vec::new();
        for (index, equation) in equations.iter().enumerate() {
            for (unknown, value, coefficient) in self.gifts(&equation.f)? {
                let is_unit = [1, -1].iter().any(|&unit| Tree::leaf(&coefficient).is(unit));
                let power = |other: &Equation| {
                    let f = other.f.as_polynomial()?;
                    Some(f.terms().degree(f.space().index(&unknown)?))
                };
                let highest = equations.iter().filter_map(power).max();
                let is_solved = self.is_solved(equation, &unknown);
                let rank = (coefficient.has_variable(), !is_solved, degree(&equation.f), !is_unit, highest);
                all.push((rank, (index, unknown, value)));
            }
        }
        Ok(all.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, gift)| gift))
    }

    fn is_solved(&self, equation: &Equation, unknown: &Symbol) -> bool {
        let [left, right] = &equation.sides;
        let is_alone = |side: &Tree| side.as_leaf().and_then(Value::as_variable).as_ref() == Some(unknown);
        is_alone(left) && !right.has(unknown) || is_alone(right) && !left.has(unknown)
    }

    /// Replaces an equation by its difference with a multiple of another, if that gives an unknown or has only one.
    fn subtract(&mut self, equations: &mut [Equation], trace: &mut Trace) -> Result<bool> {
        let (context, count) = (self.context, equations.len());
        let pairs = (0..count).flat_map(|second| (0..second).map(move |first| (first, second)));
        let mut found = Vec::new();
        for (first, second) in pairs.filter(|_| self.subtractions < MOST_SUBTRACTIONS) {
            let [f, g] = [first, second].map(|index| &equations[index].f);
            let [above, below] = [g, f].map(Value::terms);
            for (term, like) in above.as_slice().iter().flat_map(|a| below.as_slice().iter().map(move |b| (a, b))) {
                let ratio = term.divide(like, context)?;
                if ratio.has_variable() || !term.has_variable() {
                    continue;
                }
                let [other, own] = match ratio.as_rational() {
                    Some(ratio) => [ratio.numer().into(), ratio.denom().into()],
                    None => [ratio.clone(), 1.into()],
                };
                let rest = g.multiply(&own, context)?.subtract(&f.multiply(&other, context)?, context)?;
                if unknowns_of(&rest).len() <= 1 || self.gifts(&rest)?.iter().any(|(.., by)| !by.has_variable()) {
                    found.push((first, second, own, other, rest));
                }
            }
        }
        let simplest = found.into_iter().min_by_key(|(.., rest)| (degree(rest), unknowns_of(rest).len()));
        let Some((first, second, own, other, rest)) = simplest else { return Ok(false) };
        let times = |factor: Value, index: usize| match name(equations[index].number) {
            line if Tree::leaf(&factor).is(1) => line,
            line => formula!("{}·{}", factor, line),
        };
        let reason = match other.as_rational().is_some_and(|other| *other < 0) {
            true => formula!("{} + {}", times(own, second), times(other.negate(context)?, first)),
            false => formula!("{} - {}", times(own, second), times(other, first)),
        };
        heading!(trace, "combine-to-simplify");
        self.subtractions += 1;
        equations[second] = self.derived(rest, reason, trace)?;
        Ok(true)
    }

    fn substitute(&mut self, others: &[Equation], image: &(Symbol, Value), trace: &mut Trace) -> Result<Vec<Equation>> {
        let (unknown, images) = (&image.0, [(image.0.clone(), Tree::leaf(&image.1))]);
        let mut equations = others.to_vec();
        for old in equations.iter_mut().filter(|equation| equation.sides.iter().any(|side| side.has(unknown))) {
            let [left, right] = old.sides.each_ref().map(|side| side.substitute(&images, self.context));
            let reason = words!("put-unknown-into", unknown, equation = name(old.number));
            *old = self.equation([left?, right?])?;
            step!(trace, "{} = {}", &old.sides[0], &old.sides[1]; "named-equation", equation = name(old.number), reason);
        }
        Ok(equations)
    }

    fn by_formula(
        &mut self,
        source: &Equation,
        image: (Symbol, Value),
        others: &[Equation],
        unknowns: &[Symbol],
        trace: &mut Trace,
    ) -> Result<Points> {
        let (equation, (unknown, value)) = (name(source.number), &image);
        if self.is_solved(source, unknown) {
            heading!(trace, "equation-gives-unknown", equation, unknown, value);
        } else {
            heading!(trace, "solve-equation-for", equation, unknown);
            let is_fraction = value.coefficients().is_none();
            let reason = if is_fraction { words!("product-has-no-zero-factor") } else { Line::blank() };
            step!(trace, "{} = {}", unknown, ask(value); reason);
        }
        let others = self.substitute(others, &image, trace)?;
        let Some(found) = self.solve(others, &without(unknowns, unknown), trace)? else { return Ok(None) };
        if !found.is_empty() {
            heading!(trace, "substitute-back-into", unknown, value);
        }
        let mut points = Vec::new();
        for mut point in found {
            if value.fraction_parts()[1].substitute(&point, self.context)?.is_zero() {
                note!(trace, "point-is-excluded", point = written(&point));
                continue;
            }
            let images: Vec<_> = point.iter().map(|(name, value)| (name.clone(), Tree::leaf(value))).collect();
            let filled = Tree::leaf(value).substitute(&images, self.context)?;
            let coordinate = filled.value(self.context)?.mapped_into(&self.space.domain, self.context)?;
            let reason = words!("for-known-values", point = written(&point));
            match filled.as_leaf() {
                Some(_) => step!(trace, "{} = {}", unknown, ask(&coordinate); reason),
                None => step!(trace, "{} = {} = {}", unknown, filled, ask(&coordinate); reason),
            }
            point.push((unknown.clone(), coordinate));
            points.push(point);
        }
        Ok(Some(points))
    }

    fn by_roots(
        &mut self,
        source: &Equation,
        others: &[Equation],
        unknowns: &[Symbol],
        trace: &mut Trace,
    ) -> Result<Points> {
        let unknown = &unknowns_of(&source.f)[0];
        heading!(trace, "solve-equation-for", equation = name(source.number), unknown);
        let Some(roots) = self.roots(source, unknown, trace)? else { return Ok(None) };
        let mut points = Vec::new();
        for root in roots {
            let image = (unknown.clone(), root);
            if !others.is_empty() {
                heading!(trace, "take-root-of-system", unknown, root = &image.1);
            }
            let value_at = |side: &Tree| {
                side.substitute(&[(unknown.clone(), Tree::leaf(&image.1))], self.context)?.value(self.context)
            };
            if others
                .iter()
                .flat_map(|other| &other.sides)
                .map(value_at)
                .any(|value| value.is_err_and(|error| error.kind() == ErrorKind::Undefined))
            {
                note!(trace, "point-is-excluded", point = written(&vec![image]));
                continue;
            }
            let others = self.substitute(others, &image, trace)?;
            let Some(found) = self.solve(others, &without(unknowns, unknown), trace)? else { return Ok(None) };
            points.extend(found.into_iter().map(|point| [vec![image.clone()], point].concat()));
        }
        Ok(Some(points))
    }

    fn roots(&self, equation: &Equation, unknown: &Symbol, trace: &mut Trace) -> Result<Option<Vec<Value>>> {
        if self.space.domain.is_finite() {
            let space = Space::new(self.space.domain.clone(), [unknown.clone()]);
            let f = space.ring(self.context).dense(&*space.embed(&equation.f, self.context)?, 0)?;
            step!(trace, "{} = 0", ask(&equation.f); "multiply-out-and-collect");
            let roots = Board::dense(&space, self.context).roots(&f, trace)?;
            return Ok(Some(roots.iter().map(|root| space.scalar(root)).collect()));
        }
        let mut solver = Solver { is_real: self.range != Range::Complex, ..Solver::new(unknown, self.context, trace) };
        let [left, right] = equation.sides.clone();
        let Some(mut roots) = solver.solve(&Comparison::equation(left, right))? else { return Ok(None) };
        if self.range == Range::Coefficients && roots.iter().any(|root| root.as_rational().is_none()) {
            note!(trace, "only-rational-roots-count");
            roots.retain(|root| root.as_rational().is_some());
        }
        Ok(roots.iter().map(|root| root.as_number().cloned().map(Value::Number)).collect())
    }
}
