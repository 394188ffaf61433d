//! Tables of signs: by the factors of a quotient, or by a test value in each interval.
//! Source: schoolbook.
//! Cost: the factoring of a numerator and a denominator, and a sign for each factor in each interval.

use std::cmp::Ordering;

use super::equations::{Solver, degree};
use super::real::{Point, RealSet, Signed, ordered};
use super::terms::{divisors, exclusions, factorization, look_alike, numerator_and_denominator, product_of};
use super::{Comparison, Sign, any_of, factoring};
use crate::prelude::*;
use crate::value::Factorization;

impl Solver<'_> {
    pub(super) fn by_sign_table(&mut self, comparison: &Comparison) -> Result<RealSet> {
        let (context, unknown, mut line) = (self.context, self.unknown, comparison.clone());
        let to_zero = |left: Tree| Comparison { left, sign: comparison.sign, right: Tree::leaf(0) };
        let difference = if line.right.is(0) { line.left.clone() } else { line.left.clone().minus(line.right.clone()) };
        let (below, value) = (divisors(&difference, context)?, difference.value(context)?);
        if !below.is_empty() {
            note!(self.trace, "denominators-not-zero", conditions = exclusions(&below, context)?);
        }
        let [top, bottom] = numerator_and_denominator(&value, context)?;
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
    pub(super) fn by_test_points(&mut self, comparison: &Comparison) -> Result<RealSet> {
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
