//! Inequalities in one unknown: both sides for a linear one, the cases of an absolute value, and else a table of signs.
//! Source: schoolbook.
//! Cost: the factoring of a numerator and a denominator, and a sign for each factor in each interval.

use std::cmp::Ordering;

use super::equations::{Isolated, Solver, coefficients, degree, has_radical, isolate};
use super::real::{self, Point, RealSet, Signed, ordered};
use super::terms::{divisors, factorization, look_alike, product_of};
use super::{Comparison, Condition, Sign, any_of, factoring};
use crate::prelude::*;
use crate::value::Factorization;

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

    fn exact_set(&self, condition: &Condition) -> Result<RealSet> {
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

    fn written(&self, set: &RealSet) -> Result<Line> {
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

    fn by_sign_table(&mut self, comparison: &Comparison) -> Result<RealSet> {
        let (context, unknown, mut line) = (self.context, self.unknown, comparison.clone());
        let to_zero = |left: Tree| Comparison { left, sign: comparison.sign, right: Tree::leaf(0) };
        let difference = if line.right.is(0) { line.left.clone() } else { line.left.clone().minus(line.right.clone()) };
        let (below, value) = (divisors(&difference, context)?, difference.value(context)?);
        if !below.is_empty() {
            note!(self.trace, "denominators-not-zero", conditions = super::terms::exclusions(&below, context)?);
        }
        let [top, bottom] = super::terms::numerator_and_denominator(&value, context)?;
        let [top, bottom] = if bottom.has_variable() { [top, bottom] } else { [value.clone(), 1.into()] };
        let (above, under) = (factorization(&top, context)?, factorization(&bottom, context)?);
        let [factored_top, factored_bottom] = [&above, &under].map(|side| product_of(&side.unit, &side.factors));
        if !line.right.is(0) {
            let moved = if below.is_empty() { Tree::leaf(&value) } else { difference };
            let reason = words!("subtract-from-both-sides", amount = &line.right);
            self.advance(&mut line, to_zero(moved), reason)?;
        }
        if line.left.terms().len() > 1 && !below.is_empty() {
            self.advance(&mut line, to_zero(Tree::leaf(&top).over(Tree::leaf(&bottom))), words!("as-one-fraction"))?;
        }
        let product = factored_top.over(factored_bottom);
        if !look_alike(&line.left, &product) {
            for side in [&top, &bottom]
                .into_iter()
                .filter(|side| side.space().is_some_and(|space| space.domain == Domain::Rationals))
            {
                self.trace.nested(|trace| {
                    if trace.is_on() { factoring::factor(side, context, trace).map(drop) } else { Ok(()) }
                })?;
            }
            let is_factored =
                product.any(&mut |part| matches!(part, Tree::Product(_) | Tree::Power(..) | Tree::Quotient(..)));
            self.advance(
                &mut line,
                to_zero(product.clone()),
                if is_factored { words!("rule-factor") } else { words!("rule-like-terms") },
            )?;
        }

        // A row for the constant if it is negative, and for each factor with its exponent.
        let unit = above.unit.divide(&under.unit, context)?;
        let powers =
            |side: &Factorization| Vec::from_iter(side.factors.iter().map(|(base, n)| Tree::leaf(base).power(*n)));
        let constant = unit.compare(&0.into())?.is_le().then(|| Tree::leaf(&unit));
        let rows: Vec<_> = constant.into_iter().chain(powers(&above)).chain(powers(&under)).collect();
        let signed = |tree: &Tree| Signed::new(tree, unknown, context);
        let (factors, poles) = (rows.iter().map(signed), below.iter().map(|divisor| signed(&Tree::leaf(divisor))));
        let (factors, poles) = (factors.collect::<Result<Vec<_>>>()?, poles.collect::<Result<Vec<_>>>()?);
        let zeros =
            factors.iter().chain(&poles).map(|factor| factor.critical_points(context)).collect::<Result<Vec<_>>>()?;
        let mut points = Vec::new();
        for point in zeros.concat() {
            let is_zero =
                |any, factor: &Signed| Result::Ok(any || factor.sign(&point, context)? == Some(Ordering::Equal));
            if factors.iter().chain(&poles).try_fold(false, is_zero)? {
                points.push(point);
            }
        }
        let points = ordered(points, context)?;
        let product_sign = |point: &Point| -> Result<Option<Ordering>> {
            for pole in &poles {
                if pole.sign(point, context)? == Some(Ordering::Equal) {
                    return Ok(None);
                }
            }
            let times =
                |all: i8, factor: &Signed| Result::Ok(all * factor.sign(point, context)?.map_or(0, |sign| sign as i8));
            Ok(Some(factors.iter().try_fold(1, times)?.cmp(&0)))
        };

        for (base, _) in above.factors.iter().chain(&under.factors).filter(|(base, _)| degree(base, unknown) > 1) {
            let own = self.exact_set(&Comparison::equation(Tree::leaf(base), Tree::leaf(0)).into())?;
            match own.is_empty() {
                true => note!(self.trace, "factor-keeps-sign", factor = base),
                false => note!(self.trace, "factor-vanishes-at", factor = base, zeros = self.written(&own)?),
            }
        }
        note!(self.trace, "sign-table");
        let (samples, mut table) = self.cells(&points)?;
        for (row, factor) in rows.iter().zip(&factors).filter(|_| rows.len() > 1) {
            let signs = samples.iter().map(|sample| factor.sign(sample, context).map(sign_cell));
            table.labelled(row, signs.collect::<Result<Vec<_>>>()?);
        }
        if rows.len() > 1 {
            table.rule(0);
        }
        let signs = samples.iter().map(|sample| product_sign(sample).map(sign_cell)).collect::<Result<Vec<_>>>()?;
        table.labelled(if rows.len() > 1 { words!("row-left-side") } else { Line::from(&product) }, signs);
        self.trace.show(table);
        self.conclude(comparison.sign);
        RealSet::by_cells(points, context, &mut |point| {
            Ok(product_sign(point)?.is_some_and(|sign| comparison.sign.holds(sign)))
        })
    }

    fn conclude(&mut self, sign: Sign) {
        let wanted =
            [Ordering::Less, Ordering::Greater, Ordering::Equal].into_iter().filter(|order| sign.holds(*order));
        note!(self.trace, "keep-columns", signs = any_of(wanted.map(|order| symbol(order).into())));
    }

    /// A sample of each interval and each point, and a table with a column for each.
    fn cells(&self, points: &[Point]) -> Result<(Vec<Point>, Table)> {
        let (context, unknown) = (self.context, self.unknown);
        let values = points.iter().map(|point| point.value(self.digits, context)).collect::<Result<Vec<_>>>()?;
        let (mut samples, mut headers) = (Vec::new(), vec![Line::blank()]);
        for index in 0..=points.len() {
            let before = index.checked_sub(1);
            samples.push(Point::rational(&Point::between(before.map(|at| &points[at]), points.get(index), context)?));
            headers.push(match (before.map(|at| &values[at]), values.get(index)) {
                (None, None) => words!("every-real-number"),
                (None, Some(high)) => formula!("{} < {}", unknown, high),
                (Some(low), None) => formula!("{} > {}", unknown, low),
                (Some(low), Some(high)) => formula!("{} < {} < {}", low, unknown, high),
            });
            samples.extend(points.get(index).cloned());
            headers.extend(values.get(index).map(|value| formula!("{} = {}", unknown, value)));
        }
        let mut table = Table::new(self.trace.is_on(), headers);
        table.bars.push(1);
        Ok((samples, table))
    }

    /// For roots, and for several absolute values. The points come from the exact solver.
    fn by_test_points(&mut self, comparison: &Comparison) -> Result<RealSet> {
        let (context, unknown) = (self.context, self.unknown);
        let difference = if comparison.right.is(0) {
            comparison.left.clone()
        } else {
            comparison.left.clone().minus(comparison.right.clone())
        };
        let equation = Comparison { sign: Sign::Equal, ..comparison.clone() };
        let domain = self.exact_set(&Comparison::equation(difference.clone(), difference.clone()).into())?;
        if !domain.is_everything() {
            note!(self.trace, "sides-are-defined", set = self.written(&domain)?);
        }
        let zeros = self.exact_set(&equation.clone().into())?;
        if comparison.sign != Sign::Equal && zeros.as_points().is_some() {
            heading!(self.trace, "where-sides-are-equal");
            self.solve(&equation)?;
            heading!(self.trace, "test-each-interval");
        }
        note!(self.trace, "test-points", difference = &difference);
        let points = ordered([domain.boundary(), zeros.boundary()].concat(), context)?;
        let (function, (samples, mut table)) = (Signed::new(&difference, unknown, context)?, self.cells(&points)?);
        let tested = samples.iter().map(|sample| sample.value(self.digits, context)).collect::<Result<Vec<_>>>()?;
        table.labelled(words!("row-test-value"), tested);
        let signs =
            samples.iter().map(|sample| function.sign(sample, context).map(sign_cell)).collect::<Result<Vec<_>>>()?;
        table.labelled(words!("row-sign"), signs);
        self.trace.show(table);
        self.conclude(comparison.sign);
        RealSet::by_cells(points, context, &mut |point| {
            Ok(function.sign(point, context)?.is_some_and(|sign| comparison.sign.holds(sign)))
        })
    }
}

fn symbol(sign: Ordering) -> &'static str {
    ["-", "0", "+"][(sign as i8 + 1) as usize]
}

fn sign_cell(sign: Option<Ordering>) -> Line {
    match sign {
        None => label!("cell-undefined"),
        Some(sign) => ask(symbol(sign)).hinted(words!("move-sign")).into(),
    }
}
