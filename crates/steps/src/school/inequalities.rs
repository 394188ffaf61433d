//! Inequalities in one unknown: both sides for a linear one, the cases of an absolute value, and else a table of signs.
//! Source: schoolbook.
//! Cost: that of each comparison, and an exact union or intersection for each `or` and `and`.

use std::cmp::Ordering;

use super::equations::{Isolated, Solver, coefficients, degree, has_radical, isolate};
use super::real::{self, RealSet};
use super::terms::divisors;
use super::{Comparison, Condition, Sign, any_of};
use crate::prelude::*;

/// This many absolute values are opened into cases, each of which doubles the work.
const MAX_CASES: usize = 2;

impl Solver<'_> {
    /// The real solutions of any condition. The first line is the condition itself.
    pub fn on_real_line(&mut self, condition: &Condition) -> Result<RealSet> {
        self.is_real = true;
        if let Condition::Compare(equation @ Comparison { sign: Sign::Equal, .. }) = condition {
            return self.equation_set(equation);
        }
        step!(self.trace, "{}", condition.line());
        self.condition_set(condition, MAX_CASES)
    }

    pub(super) fn exact_set(&self, condition: &Condition) -> Result<RealSet> {
        real::solutions(condition, self.unknown, self.context)
    }

    /// A set of points has no use for decimals, so it comes from the exact solver, once the board has found them.
    fn equation_set(&mut self, equation: &Comparison) -> Result<RealSet> {
        if self.solve(equation)?.is_none() && has_radical(equation, self.unknown) {
            note!(self.trace, "cases-do-not-finish");
            return self.by_test_points(equation);
        }
        self.exact_set(&equation.clone().into())
    }

    pub(super) fn written(&self, set: &RealSet) -> Result<Line> {
        Ok(match set {
            _ if set.is_empty() => words!("no-real-number"),
            _ if set.is_everything() => words!("every-real-number"),
            _ => {
                let spans = set.spans(self.digits, self.context)?.into_iter();
                any_of(spans.map(|span| Solutions::of_spans(self.unknown, vec![span], false).into()))
            }
        })
    }

    /// The condition is on the board.
    fn condition_set(&mut self, condition: &Condition, cases: usize) -> Result<RealSet> {
        let (parts, is_all) = match condition {
            Condition::Compare(comparison) => return self.comparison_set(comparison, cases),
            Condition::All(parts) => (parts, true),
            Condition::Any(parts) => (parts, false),
        };
        if let Some(set) = self.double_inequality(condition)? {
            return Ok(set);
        }
        let mut all = self.exact_set(&if is_all { Condition::All(Vec::new()) } else { Condition::Any(Vec::new()) })?;
        let mut lines = Vec::new();
        for part in parts {
            let is_solved = matches!(part, Condition::Compare(Comparison { left, right, .. })
                if *left == Tree::leaf(self.unknown) && right.as_leaf().is_some() && !right.has(self.unknown));
            let set = match part {
                _ if is_solved => self.exact_set(part)?,
                Condition::Compare(equation @ Comparison { sign: Sign::Equal, .. }) => {
                    heading!(self.trace, "solve-part", condition = part.line());
                    self.equation_set(equation)?
                }
                _ => {
                    heading!(self.trace, "solve-part", condition = part.line());
                    self.condition_set(part, cases)?
                }
            };
            all = all.combine(&set, if is_all { |a, b| a && b } else { |a, b| a || b }, self.context)?;
            lines.push((self.written(&set)?, part.line()));
        }
        heading!(self.trace, if is_all { words!("intersect-parts") } else { words!("unite-parts") });
        for (set, condition) in lines {
            step!(self.trace, "{}", set; "from-part", condition);
        }
        Ok(all)
    }

    /// a < mx + b < c, with the same thing done to all three parts.
    fn double_inequality(&mut self, condition: &Condition) -> Result<Option<RealSet>> {
        let (context, unknown) = (self.context, self.unknown);
        let (Condition::All(_), [first, second]) = (condition, &*condition.comparisons()) else { return Ok(None) };
        if !first.is_chained_to(second)
            || first.left.has(unknown)
            || second.right.has(unknown)
            || !self.is_linear(first)?
        {
            return Ok(None);
        }
        let [low, middle, high] = [&first.left, &first.right, &second.right].map(|part| part.value(context));
        let (mut parts, mut signs) = ([low?, middle?, high?], [first.sign, second.sign]);
        let [constant, slope] = &*coefficients(&parts[1], unknown, context)? else { return Ok(None) };
        if slope.is_zero() {
            return Ok(None);
        }
        let mut show = |[low, middle, high]: &[Value; 3], signs: [Sign; 2], reason: Line| {
            step!(self.trace, "{}", signs[1].between(signs[0].between(ask(low), middle), ask(high)); reason);
        };
        if !constant.is_zero() {
            for part in &mut parts {
                *part = part.subtract(constant, context)?;
            }
            let is_negative = constant.compare(&0.into())?.is_lt();
            let reason = match is_negative {
                true => words!("add-to-all-parts", amount = constant.negate(context)?),
                false => words!("subtract-from-all-parts", amount = constant),
            };
            show(&parts, signs, reason);
        }
        if *slope != 1.into() {
            for part in &mut parts {
                *part = part.divide(slope, context)?;
            }
            let is_turned = slope.compare(&0.into())?.is_lt();
            signs = if is_turned { signs.map(Sign::turned) } else { signs };
            let reason = if is_turned {
                words!("divide-all-and-turn", divisor = slope)
            } else {
                words!("divide-all-parts", divisor = slope)
            };
            show(&parts, signs, reason);
        }
        let link =
            |at: usize| Comparison { left: Tree::leaf(&parts[at]), sign: signs[at], right: Tree::leaf(&parts[at + 1]) };
        self.exact_set(&Condition::joined(Condition::All, [link(0), link(1)])).map(Some)
    }

    fn is_linear(&self, comparison: &Comparison) -> Result<bool> {
        if has_radical(comparison, self.unknown) {
            return Ok(false);
        }
        let difference = comparison.left.clone().minus(comparison.right.clone());
        let value = difference.value(self.context)?;
        Ok(divisors(&difference, self.context)?.is_empty() && degree(&value, self.unknown) < 2)
    }

    fn comparison_set(&mut self, comparison: &Comparison, cases: usize) -> Result<RealSet> {
        if has_radical(comparison, self.unknown) {
            return match self.cases_of(comparison, cases)? {
                Some(condition) => self.condition_set(&condition, cases - 1),
                None => self.by_test_points(comparison),
            };
        }
        if !self.is_linear(comparison)? {
            return self.by_sign_table(comparison);
        }
        let tidy = self.tidy(comparison)?;
        let end = self.balance(tidy)?;
        let set = self.exact_set(&end.clone().into())?;
        match end.left.has(self.unknown) {
            true => {}
            false if set.is_empty() => note!(self.trace, "equation-never-true", unknown = self.unknown),
            false => note!(self.trace, "equation-always-true", unknown = self.unknown),
        }
        Ok(set)
    }

    /// |a| < b as −b < a < b, and |a| > b as a < −b or a > b, which hold whatever the sign of b.
    fn cases_of(&mut self, comparison: &Comparison, cases: usize) -> Result<Option<Condition>> {
        let context = self.context;
        let difference = comparison.left.clone().minus(comparison.right.clone());
        let mut bars = 0;
        difference.each(&mut |part| bars += usize::from(matches!(part, Tree::Absolute(_)) && part.has(self.unknown)));
        let Some(Isolated { radical: Tree::Absolute(inner), factor, rest, denominator }) =
            isolate(comparison, self.unknown, context)?
                .filter(|_| bars == 1 && cases > 0 && comparison.sign.is_order())
        else {
            return Ok(None);
        };
        let (true, Some(scale), Ok(bound)) =
            (factor.is(1), denominator.as_leaf().and_then(Value::as_number), rest.value(context))
        else {
            return Ok(None);
        };
        let is_turned = scale.compare(&Scalar::ZERO).is_lt();
        let sign = if is_turned { comparison.sign.turned() } else { comparison.sign };
        let (inner, high, low) = (*inner, Tree::leaf(&bound), Tree::Leaf(bound.negate(context)?));
        let isolated = Comparison { left: Tree::Absolute(inner.clone().into()), sign, right: high.clone() };
        let compare = |left: &Tree, sign, right: &Tree| Comparison { left: left.clone(), sign, right: right.clone() };
        let (condition, reason) = match sign.holds(Ordering::Less) {
            true => (
                Condition::joined(Condition::All, [compare(&low, sign, &inner), compare(&inner, sign, &high)]),
                words!("absolute-value-below"),
            ),
            false => {
                let parts = [compare(&inner, sign.turned(), &low), compare(&inner, sign, &high)];
                (Condition::joined(Condition::Any, parts), words!("absolute-value-above"))
            }
        };
        // A divisor that cancelled on the way would be lost.
        if self.exact_set(&condition)? != self.exact_set(&comparison.clone().into())? {
            return Ok(None);
        }
        self.advance(&mut comparison.clone(), isolated, words!("isolate-absolute-value"))?;
        step!(self.trace, "{}", condition.line(); reason);
        Ok(Some(condition))
    }
}
