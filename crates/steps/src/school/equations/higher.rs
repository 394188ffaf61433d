//! Degree 2 and above: the zero product, pure powers, and equations that are quadratic in a power of the unknown.

use algebra::real;

use super::{Quadratics, Root, Solver, coefficients, degree};
use crate::prelude::*;
use crate::school::terms::{factorization, look_alike, product_of};
use crate::school::{Comparison, any_of, factoring};
use crate::solvers::real::zero_value;
use crate::value::{Factorization, ascending};

/// Whether f is a·xⁿ + c, and is best solved by a root. Factors would also give the solutions that are not real exactly.
pub fn takes_root(f: &Value, unknown: &Symbol, is_real: bool, context: &Context) -> Result<bool> {
    let all = coefficients(f, unknown, context)?;
    let is_pure = all[1..all.len() - 1].iter().all(Value::is_zero) && !all[0].is_zero();
    Ok(is_pure && (all.len() == 3 || is_real || matches!(*factorization(f, context)?.factors, [(_, 1)])))
}

/// The k ≥ 2 for which f is a·x²ᵏ + b·xᵏ + c, with rationals other than 0.
pub fn inner_power(f: &Value, unknown: &Symbol, context: &Context) -> Result<Option<usize>> {
    let all = coefficients(f, unknown, context)?;
    let places: Vec<_> = (0..all.len()).filter(|&power| !all[power].is_zero()).collect();
    let is_rational = all.iter().all(|coefficient| coefficient.as_rational().is_some());
    Ok(match *places {
        [0, power, top] if power > 1 && top == 2 * power && is_rational => Some(power),
        _ => None,
    })
}

impl Solver<'_> {
    /// A product that is zero, or the square of a linear term, is not multiplied out.
    pub(super) fn as_written(&mut self, equation: &Comparison) -> Result<Option<Vec<Root>>> {
        let (context, unknown) = (self.context, self.unknown);
        if equation.right.has(unknown) || equation.left.as_leaf().is_some() || self.quadratics == Quadratics::Formula {
            return Ok(None);
        }
        let (left, right) = (equation.left.value(context)?, equation.right.value(context)?);
        let is_polynomial = |value: &Value| value.coefficients().is_some();
        if !is_polynomial(&left)
            || degree(&left, unknown) < 2
            || !left.space().is_some_and(|space| space.domain.is_numeric())
        {
            return Ok(None);
        }
        if let Tree::Power(base, exponent) = &equation.left
            && exponent.is(2)
            && self.quadratics != Quadratics::Factoring
        {
            let base = base.value(context)?;
            if degree(&base, unknown) == 1 && !coefficients(&base, unknown, context)?[1].has_variable() {
                return self.by_square_root(&left.subtract(&right, context)?, &base, &right).map(Some);
            }
        }
        let base = |factor: &Tree| match factor {
            Tree::Power(base, _) => base.value(context),
            _ => factor.value(context),
        };
        let bases = equation.left.factors().iter().map(base).collect::<Result<Vec<_>>>()?;
        let is_product = bases.iter().all(|base| is_polynomial(base) && degree(base, unknown) < degree(&left, unknown));
        if !right.is_zero() || !is_product || self.quadratics == Quadratics::Square {
            return Ok(None);
        }
        self.zero_product(bases).map(Some)
    }

    /// The sides are tidy, and differ by f.
    pub(super) fn of_higher_degree(&mut self, equation: &Comparison, f: Value) -> Result<Vec<Root>> {
        let (context, unknown) = (self.context, self.unknown);
        if let Some(space) = f.space().filter(|space| !space.domain.is_numeric()) {
            let mut line = equation.clone();
            self.subtract(&mut line, &equation.right.value(context)?)?;
            let f_dense = space.ring(context).dense(&*space.embed(&f, context)?, 0)?;
            let roots = Board::dense(space, context).roots(&f_dense, self.trace)?;
            return Ok(roots.iter().map(|root| Root { value: space.scalar(root), factor: f.clone() }).collect());
        }
        let is_named = matches!(self.quadratics, Quadratics::Factoring | Quadratics::Formula);
        if !is_named && takes_root(&f, unknown, self.is_real, context)? {
            return self.pure_power(equation, &f);
        }
        let f = self.move_to_left(equation)?;
        let is_quadratic = degree(&f, unknown) == 2;
        if is_quadratic && matches!(self.quadratics, Quadratics::Formula | Quadratics::Square) {
            return self.quadratic(&f);
        }
        let found = factorization(&f, context)?;
        let parts: i64 =
            found.factors.iter().filter(|(base, _)| degree(base, unknown) > 0).map(|(_, count)| count).sum();
        if self.quadratics != Quadratics::Factoring && inner_power(&f, unknown, context)? == Some(2) {
            return self.by_substitution(&f, 2);
        }
        if parts == 1 && found.factors.len() == 1 {
            if self.quadratics == Quadratics::Factoring {
                note!(self.trace, "does-not-factor", f = &f);
            }
            return self.irreducible(&f);
        }
        let (unit, factors) =
            match f.space().is_some_and(|space| space.domain == Domain::Rationals) && self.trace.is_on() {
                true => {
                    heading!(self.trace, "factor-left-side");
                    // The formula will say why a quadratic has no rational root.
                    let split = if factoring::finishes(&f, context)? { factoring::split } else { factoring::factor };
                    split(&f, context, self.trace)?
                }
                false => (found.unit.as_constant().cloned().unwrap_or(Scalar::ONE), found.factors),
            };
        let Factorization { unit, factors, .. } = Factorization::new(f, Value::Number(unit), factors);
        if self.trace.is_on() {
            heading!(self.trace, "set-factors-to-zero");
            step!(self.trace, "{} = 0", product_of(&unit, &factors));
        }
        self.zero_product(factors.into_iter().map(|(base, _)| base).collect())
    }

    fn zero_product(&mut self, factors: Vec<Value>) -> Result<Vec<Root>> {
        let (context, unknown) = (self.context, self.unknown);
        let (mut factors, constants): (Vec<_>, Vec<_>) = factors.into_iter().partition(|f| degree(f, unknown) > 0);
        factors.dedup();
        for constant in constants.iter().filter(|constant| constant.has_variable()) {
            self.assume(constant)?;
            note!(self.trace, "factor-assumed-not-zero", factor = constant);
        }
        step!(self.trace, "{}", any_of(factors.iter().map(|f| formula!("{} = 0", f))); "zero-product");
        let (linear, others): (Vec<_>, Vec<_>) = factors.into_iter().partition(|f| degree(f, unknown) == 1);
        let mut roots = Vec::new();
        for factor in &linear {
            let [constant, slope] = &*coefficients(factor, unknown, context)? else { continue };
            self.assume(slope)?;
            roots.push(Root { value: constant.negate(context)?.divide(slope, context)?, factor: factor.clone() });
        }
        if linear.iter().any(|factor| factor.as_variable().is_none()) {
            self.show_roots(
                &roots,
                if others.is_empty() { words!("solve-each", unknown) } else { words!("from-linear-factors") },
            );
        }
        for factor in others {
            let equation = Comparison::equation(Tree::leaf(&factor), Tree::leaf(0));
            heading!(self.trace, "solve-factor", equation = equation.line());
            roots.extend(match factorization(&factor, context)?.factors.as_slice() {
                [(_, 1)] => self.irreducible(&factor)?,
                _ => self.of_higher_degree(&equation, factor)?,
            });
        }
        Ok(roots)
    }

    /// f = 0 is on the board.
    fn irreducible(&mut self, f: &Value) -> Result<Vec<Root>> {
        let all = coefficients(f, self.unknown, self.context)?;
        if all.len() == 3 {
            return self.quadratic(f);
        }
        if all.iter().any(Value::has_variable) {
            return Err(
                error!(Argument, "parameters-degree", f, unknown = self.unknown).with_hint(message!("hint-parameters"))
            );
        }
        if all[1..all.len() - 1].iter().all(Value::is_zero) {
            return self.pure_power(&Comparison::equation(Tree::leaf(f), Tree::leaf(0)), f);
        }
        if let Some(power) = inner_power(f, self.unknown, self.context)? {
            return self.by_substitution(f, power);
        }
        note!(self.trace, "no-elementary-route", f);
        let roots = self.numerical(f)?;
        self.show_roots(&roots, Line::blank());
        Ok(roots)
    }

    fn by_substitution(&mut self, f: &Value, power: usize) -> Result<Vec<Root>> {
        let (context, all) = (self.context, coefficients(f, self.unknown, self.context)?);
        let name = Symbol::new(if self.unknown.as_str() == "u" { "v" } else { "u" });
        let inner = self.variable().power(power);
        let terms = [2, 1, 0].map(|k| Tree::leaf(&all[k * power]).times(Tree::leaf(&name).power(k)));
        let equation = Comparison::equation(Tree::Leaf(Tree::sum(terms).value(context)?), Tree::leaf(0));
        step!(self.trace, "{} = 0", ask(&equation.left); "substitute-power", name = &name, power = &inner);
        let values =
            Solver { unknown: &name, trace: self.trace, assumed: Vec::new(), ..*self }.polynomial(&equation)?;
        let mut roots = Vec::new();
        for Root { value, .. } in values.unwrap_or_default() {
            let equation = Comparison::equation(inner.clone(), Tree::leaf(&value));
            heading!(self.trace, "substitute-back", equation = equation.line());
            roots.extend(self.pure_power(&equation, &inner.value(context)?.subtract(&value, context)?)?);
        }
        Ok(roots)
    }

    /// The sides are tidy, and differ by f = a·xⁿ + c.
    fn pure_power(&mut self, equation: &Comparison, f: &Value) -> Result<Vec<Root>> {
        let (context, unknown, mut line) = (self.context, self.unknown, equation.clone());
        let constant = |side: &Tree| Result::Ok(coefficients(&side.value(context)?, unknown, context)?.swap_remove(0));
        self.higher_side_first(&mut line)?;
        let moving = line.right.value(context)?.subtract(&constant(&line.right)?, context)?;
        self.subtract(&mut line, &moving)?;
        let moving = constant(&line.left)?;
        self.subtract(&mut line, &moving)?;
        let (count, all) = (degree(f, unknown), coefficients(&line.left.value(context)?, unknown, context)?);
        self.divide(&mut line, &all[all.len() - 1])?;
        let right = line.right.value(context)?;
        if count == 2 {
            return self.by_square_root(f, &unknown.into(), &right);
        }
        if right.has_variable() {
            return Err(error!(Argument, "parameters-degree", f, unknown).with_hint(message!("hint-parameters")));
        }
        let roots = self.numerical(f)?;
        let (root, mut real) = (Tree::leaf(&right).root(count as u32), 0);
        match right.compare(&0.into()) {
            Ok(order) if count % 2 == 0 && order.is_lt() => note!(self.trace, "even-power-not-negative"),
            Ok(_) => {
                real = 2 - count as usize % 2;
                let written = if real == 2 { Tree::Either(root.into()) } else { root };
                step!(self.trace, "{} = {}", unknown, &written; "take-nth-root", degree = count);
                if !look_alike(&written, &Tree::leaf(&roots[0].value)) {
                    self.show_roots(&roots[..real], Line::blank());
                }
            }
            Err(_) => {}
        }
        if roots.len() > real {
            note!(self.trace, "other-roots-on-circle", count = roots.len() - real, degree = count);
        }
        Ok(roots)
    }

    /// By isolating the zeros of a polynomial whose coefficients are numbers. Real ones come first.
    pub(super) fn numerical(&self, f: &Value) -> Result<Vec<Root>> {
        let (context, space) = (self.context, Space::common(&Domain::Rationals, [f])?);
        let zeros =
            real::distinct_zeros(&space.ring(context).dense(&*space.embed(f, context)?, 0)?, self.is_real, context)?;
        let points = zeros.into_iter().map(|zero| Ok(vec![zero_value(zero, self.digits, context)?]));
        let values = ascending(points.collect::<Result<_>>()?, self.digits, context)?.into_iter().flatten();
        Ok(values.map(|value| Root { value, factor: f.clone() }).collect())
    }
}
