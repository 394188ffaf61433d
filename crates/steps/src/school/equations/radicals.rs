//! The unknown under a root or an absolute value: remove it, solve, and check, since that may gain solutions.

use super::balance::without_calls;
use super::{Root, Roots, Solver, coefficients};
use crate::prelude::*;
use crate::school::real::{self, Point, RealSet};
use crate::school::terms::{is_negative, terms};
use crate::school::{Comparison, any_of};

/// One after another, this many roots and absolute values are removed.
const MAX_ROUNDS: usize = 4;

fn is_radical(tree: &Tree, unknown: &Symbol) -> bool {
    match tree {
        Tree::Power(_, exponent) if exponent.as_leaf().is_some_and(|n| n.as_integer().is_some()) => false,
        Tree::Power(_, exponent) => {
            tree.has(unknown) && !exponent.value(&Context::default()).is_ok_and(|n| n.as_integer().is_some())
        }
        _ => matches!(tree, Tree::Root(..) | Tree::Absolute(_)) && tree.has(unknown),
    }
}

pub fn has_radical(comparison: &Comparison, unknown: &Symbol) -> bool {
    comparison.sides().iter().any(|side| side.any(&mut |part| is_radical(part, unknown)))
}

/// The difference of two sides as `factor·radical − rest`, over `denominator`.
pub struct Isolated {
    pub radical: Tree,
    pub factor: Tree,
    pub rest: Tree,
    pub denominator: Tree,
}

/// Polynomials in the unknown and in a letter for each outermost radical.
struct Letters<'a> {
    radicals: Vec<(Symbol, Tree)>,
    unknown: &'a Symbol,
    context: &'a Context,
}

impl Letters<'_> {
    fn hide(&mut self, tree: &Tree) -> Result<Tree> {
        if !is_radical(tree, self.unknown) {
            return tree.map_parts(&mut |part| self.hide(part));
        }
        if let Tree::Power(base, exponent) = tree {
            let exponent = exponent.value(self.context)?.as_rational().unwrap_or_default().into_owned();
            let root = (**base).clone().root(exponent.denom().to_u32().unwrap_or(1));
            return Ok(self.hide(&root)?.power(exponent.numer()));
        }
        let place = self.radicals.iter().position(|(_, known)| known == tree).unwrap_or(self.radicals.len());
        if place == self.radicals.len() {
            self.radicals.push((Symbol::new(&format!("#{place}")), tree.clone()));
        }
        Ok(Tree::leaf(&self.radicals[place].0))
    }

    fn reveal(&self, value: &Value) -> Result<Tree> {
        let mut parts = Vec::new();
        for term in terms(value, self.context)? {
            let opened = Tree::of(&term, self.context)?.substitute(&self.radicals, self.context)?;
            parts.push(if opened.any(&mut |part| is_radical(part, self.unknown)) {
                letters_last(opened)
            } else {
                Tree::Leaf(term)
            });
        }
        // What has no radical reads best in front.
        parts.order_by_key(|part| part.as_leaf().is_none());
        Ok(Tree::sum(parts))
    }

    /// The value of a tree in these letters, in which the power of a root that undoes it has given way to the radicand.
    fn value(&mut self, tree: &Tree) -> Result<Value> {
        let mut value = self.hide(tree)?.value(self.context)?;
        let mut index = 0;
        while let Some((name, radical)) = self.radicals.get(index).cloned() {
            index += 1;
            let (degree, power) = match &radical {
                Tree::Root(inner, degree) => (*degree as usize, (**inner).clone()),
                _ => (2, radical.parts()[0].clone().power(2)),
            };
            if super::degree(&value, &name) < degree as u64 || value.coefficients().is_none() {
                continue;
            }
            let (power, all) = (self.hide(&power)?, coefficients(&value, &name, self.context)?);
            let term = |(k, coefficient): (usize, Value)| {
                Tree::Product(vec![
                    Tree::Leaf(coefficient),
                    power.clone().power(k / degree),
                    Tree::leaf(&name).power(k % degree),
                ])
            };
            value = Tree::sum(all.into_iter().enumerate().map(term)).value(self.context)?;
        }
        Ok(value)
    }
}

/// `2x·√y` and not `2√y·x`.
fn letters_last(term: Tree) -> Tree {
    match term {
        Tree::Negative(inner) => letters_last(*inner).negative(),
        Tree::Product(mut factors) => {
            factors.order_by_key(|factor| factor.any(&mut |part| matches!(part, Tree::Root(..) | Tree::Absolute(_))));
            Tree::Product(factors)
        }
        other => other,
    }
}

/// `None` unless the difference of the sides is linear in one of its outermost radicals.
pub fn isolate(comparison: &Comparison, unknown: &Symbol, context: &Context) -> Result<Option<Isolated>> {
    let mut letters = Letters { radicals: Vec::new(), unknown, context };
    let [above, below] = letters.value(&comparison.left.clone().minus(comparison.right.clone()))?.fraction_parts();
    let linear = letters.radicals.iter().find(|(name, _)| super::degree(&above, name) == 1);
    let Some((name, radical)) = linear else { return Ok(None) };
    let [constant, factor] = &*coefficients(&above, name, context)? else { return Ok(None) };
    let (mut factor, mut rest) = (factor.clone(), constant.negate(context)?);
    let mut denominator = below;
    let scale = match factor.as_number() {
        Some(_) => factor.clone(),
        None => Value::from(if is_negative(&factor, context)? { -1 } else { 1 }),
    };
    for part in [&mut factor, &mut rest, &mut denominator] {
        *part = part.divide(&scale, context)?;
    }
    let [factor, rest, denominator] = [factor, rest, denominator].map(|part| letters.reveal(&part));
    Ok(Some(Isolated { radical: radical.clone(), factor: factor?, rest: rest?, denominator: denominator? }))
}

impl Solver<'_> {
    pub(super) fn with_radicals(&mut self, equation: &Comparison) -> Result<Roots> {
        self.is_real = true;
        let mut line = equation.clone();
        let opened = Comparison::equation(without_calls(&line.left)?, without_calls(&line.right)?);
        self.advance(&mut line, opened, words!("rule-definition"))?;
        let Some(mut candidates) = self.candidates(&line, MAX_ROUNDS)? else { return Ok(None) };
        candidates.order_by(|a, b| a.value.canonical_order(&b.value));
        candidates.dedup_by(|a, b| a.value == b.value);
        if !candidates.is_empty() {
            heading!(self.trace, "check-candidates");
        }
        let mut roots = Vec::new();
        for candidate in candidates {
            if self.check(&line, &candidate.value)? {
                roots.push(candidate);
            }
        }
        Ok(Some(roots))
    }

    /// All the solutions are among these. `None` if the method does not finish.
    fn candidates(&mut self, equation: &Comparison, rounds: usize) -> Result<Roots> {
        let (context, unknown, mut line) = (self.context, self.unknown, equation.clone());
        if !has_radical(equation, unknown) {
            return self.rational(equation);
        }
        let Some(Isolated { radical, factor, rest, denominator }) =
            isolate(equation, unknown, context)?.filter(|_| rounds > 0)
        else {
            return if rounds > 0 { self.by_new_unknown(equation) } else { Ok(None) };
        };
        let with_factor = |tree: Tree| Tree::scaled([factor.clone(), tree]);
        let reason = match (&radical, denominator.has(unknown)) {
            (_, true) => words!("clear-and-isolate"),
            (Tree::Root(..), _) => words!("isolate-root"),
            _ => words!("isolate-absolute-value"),
        };
        self.advance(&mut line, Comparison::equation(with_factor(radical.clone()), rest.clone()), reason)?;
        let degree = if let Tree::Root(_, degree) = radical { degree } else { 2 };
        let is_below_zero = !rest.has(unknown) && rest.value(context)?.compare(&0.into())?.is_lt();
        if degree % 2 == 0 && factor.is(1) && is_below_zero {
            note!(self.trace, "radical-not-negative", radical);
            return Ok(Some(Vec::new()));
        }
        let inner = radical.parts()[0].clone();
        if let Tree::Absolute(_) = radical {
            let opposite = rest
                .value(context)
                .and_then(|rest| rest.negate(context))
                .map_or_else(|_| rest.clone().negative(), Tree::Leaf);
            let mut cases =
                [rest, opposite].map(|side| Comparison::equation(with_factor(inner.clone()), side)).to_vec();
            cases.dedup();
            step!(self.trace, "{}", any_of(cases.iter().map(Comparison::line)); "absolute-value-cases");
            let mut all = Vec::new();
            for case in cases {
                heading!(self.trace, "solve-case", equation = case.line());
                let Some(roots) = self.candidates(&case, rounds - 1)? else { return Ok(None) };
                all.extend(roots);
            }
            return Ok(Some(all));
        }
        let raised = |side: Tree| if side.is(1) || side.is(0) { side } else { side.power(degree) };
        let next = Comparison::equation(Tree::scaled([raised(factor.clone()), inner]), raised(rest));
        self.advance(&mut line, next, words!("raise-both-sides", degree))?;
        if has_radical(&line, unknown) {
            let mut letters = Letters { radicals: Vec::new(), unknown, context };
            let (left, right) = (letters.value(&line.left)?, letters.value(&line.right)?);
            let next = Comparison::equation(letters.reveal(&left)?, letters.reveal(&right)?);
            self.advance(&mut line, next, words!("rule-multiply-out"))?;
        }
        self.candidates(&line, rounds - 1)
    }

    /// For a polynomial in one root alone, such as x^(2/3) − 5x^(1/3) + 6.
    fn by_new_unknown(&mut self, equation: &Comparison) -> Result<Roots> {
        let context = self.context;
        let mut letters = Letters { radicals: Vec::new(), unknown: self.unknown, context };
        let name = Symbol::new(if self.unknown.as_str() == "u" { "v" } else { "u" });
        let (left, right) = (letters.hide(&equation.left)?, letters.hide(&equation.right)?);
        let ([(letter, radical)], false) = (&*letters.radicals, left.has(self.unknown) || right.has(self.unknown))
        else {
            return Ok(None);
        };
        let images = [(letter.clone(), Tree::leaf(&name))];
        let inner = Comparison::equation(left.substitute(&images, context)?, right.substitute(&images, context)?);
        step!(self.trace, "{}", inner.line(); "substitute-power", name = &name, power = radical);
        let values = Solver { unknown: &name, trace: self.trace, assumed: Vec::new(), ..*self }.rational(&inner)?;
        let Some(values) = values.filter(|all| all.iter().all(|root| root.value.as_number().is_some())) else {
            return Ok(None);
        };
        let mut all = Vec::new();
        for Root { value, .. } in values {
            let case = Comparison::equation(radical.clone(), Tree::Leaf(value));
            heading!(self.trace, "substitute-back", equation = case.line());
            let Some(roots) = self.candidates(&case, MAX_ROUNDS - 1)? else { return Ok(None) };
            all.extend(roots);
        }
        Ok(Some(all))
    }

    /// Puts a candidate into the equation as it was given.
    fn check(&mut self, equation: &Comparison, candidate: &Value) -> Result<bool> {
        let (context, solved) = (self.context, self.solved(candidate));
        if let Some(decimal) = candidate.as_decimal() {
            let all: RealSet = real::solutions(&equation.clone().into(), self.unknown, context)?;
            let is_it = |point: &Point| {
                let own = point.enclosure(4 * decimal.digits + 128, context)?;
                Result::Ok(own.low <= decimal.real.high && decimal.real.low <= own.high)
            };
            let holds = all
                .as_points()
                .unwrap_or_default()
                .iter()
                .try_fold(false, |any, point| Result::Ok(any || is_it(point)?))?;
            step!(self.trace, "{}", solved; if holds { words!("candidate-holds") } else { words!("candidate-fails") });
            return Ok(holds);
        }
        let images = [(self.unknown.clone(), Tree::leaf(candidate))];
        let [left, right] = [equation.left.substitute(&images, context)?, equation.right.substitute(&images, context)?];
        let (Some(first), Some(second)) = (real_value(&left, context)?, real_value(&right, context)?) else {
            step!(self.trace, "{}", solved; "candidate-undefined");
            return Ok(false);
        };
        let holds = first.equals(&second, context)?;
        let side = |tree: &Tree, value: Value| match crate::school::terms::look_alike(tree, &Tree::leaf(&value)) {
            true => Line::from(value),
            false => formula!("{} = {}", tree, ask(value)),
        };
        let verdict = if holds { words!("candidate-holds") } else { words!("candidate-fails") };
        note!(
            self.trace,
            "candidate-sides",
            candidate = solved,
            left = side(&left, first),
            right = side(&right, second),
            verdict
        );
        Ok(holds)
    }
}

/// `None` if some part of it has no real value.
fn real_value(tree: &Tree, context: &Context) -> Result<Option<Value>> {
    let mut parts = Vec::new();
    tree.each(&mut |part| parts.push(part));
    for part in parts {
        let is_defined = match part {
            Tree::Root(inner, degree) if degree % 2 == 0 => inner.value(context)?.compare(&0.into())?.is_ge(),
            Tree::Quotient(_, below) => !below.value(context)?.is_zero(),
            Tree::Power(base, exponent) => {
                let (sign, exponent) = (base.value(context)?.compare(&0.into())?, exponent.value(context)?);
                exponent
                    .as_rational()
                    .is_some_and(|r| (sign.is_ge() || r.denom().is_odd()) && (sign.is_ne() || *r >= 0))
            }
            _ => true,
        };
        if !is_defined {
            return Ok(None);
        }
    }
    tree.value(context).map(Some)
}
