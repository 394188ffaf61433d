//! ax² + bx + c = 0: by a square root, by the formula, and by completing the square.

use super::{Quadratics, Root, Solver, coefficients};
use crate::prelude::*;
use crate::school::Comparison;
use crate::school::terms::{
    coefficient, common_factor, factorization, is_negative, look_alike, numerator_and_denominator, terms,
};

fn either(tree: Tree) -> Tree {
    Tree::Either(tree.into())
}

/// `a ± b`, or `±b`.
fn plus_or_minus(a: &Value, b: Tree) -> Tree {
    if a.is_zero() { either(b) } else { Tree::leaf(a).plus(either(b)) }
}

impl Solver<'_> {
    /// f = 0 is on the board, and is not to be factored.
    pub(super) fn quadratic(&mut self, f: &Value) -> Result<Vec<Root>> {
        let [c, b, a] = &*coefficients(f, self.unknown, self.context)? else { return Ok(Vec::new()) };
        let mut line = Comparison::equation(Tree::leaf(f), Tree::leaf(0));
        if self.quadratics == Quadratics::Formula || self.quadratics != Quadratics::Square && !b.is_zero() {
            return self.by_formula(f, [a, b, c]);
        }
        self.subtract(&mut line, c)?;
        self.divide(&mut line, a)?;
        let context = self.context;
        let shift = b.divide(&a.add(a, context)?, context)?;
        let base = Value::from(self.unknown).add(&shift, context)?;
        let mut right = line.right.value(context)?;
        if !shift.is_zero() {
            let square = shift.multiply(&shift, context)?;
            let added = |side: &Tree| {
                Result::Ok(Tree::sum(
                    Tree::of(&side.value(context)?, context)?.terms().iter().cloned().chain([Tree::leaf(&square)]),
                ))
            };
            let next = Comparison::equation(added(&line.left)?, added(&line.right)?);
            let half = Tree::leaf(&shift).power(2);
            self.advance(
                &mut line,
                next,
                words!("square-of-half-to-both-sides", unknown = self.unknown, half, square = &square),
            )?;
            right = right.add(&square, context)?;
            let next = Comparison::equation(Tree::leaf(&base).power(2), Tree::leaf(&right));
            self.advance(&mut line, next, words!("left-is-square"))?;
        }
        self.by_square_root(f, &base, &right)
    }

    /// base² = right is on the board, for a linear base, and f is the difference of those sides up to a factor.
    pub(super) fn by_square_root(&mut self, f: &Value, base: &Value, right: &Value) -> Result<Vec<Root>> {
        let context = self.context;
        if self.is_real && is_below_zero(right) {
            note!(self.trace, "square-not-negative");
            return Ok(Vec::new());
        }
        let [constant, slope] = &*coefficients(base, self.unknown, context)? else { return Ok(Vec::new()) };
        let radical = self.square_root(right)?;
        let written = radical.written();
        if right.is_zero() {
            step!(self.trace, "{} = 0", base; "only-zero-has-square-zero");
        } else {
            let reason = if is_below_zero(right) { words!("take-imaginary-root") } else { words!("take-square-root") };
            step!(self.trace, "{} = {}", base, either(written.clone()); reason);
        }
        let roots = self.roots_of_formula(f, &constant.negate(context)?, &radical, slope)?;
        if base.as_variable().is_none() || roots.iter().any(|root| root.value.as_decimal().is_some()) {
            self.show_roots(
                &roots,
                if base.as_variable().is_some() { Line::blank() } else { words!("solve-each", unknown = self.unknown) },
            );
        }
        Ok(roots)
    }

    fn by_formula(&mut self, f: &Value, [a, b, c]: [&Value; 3]) -> Result<Vec<Root>> {
        let context = self.context;
        let [first, second, third] = [a, b, c].map(Tree::leaf);
        let names = Value::list([a, b, c]);
        // With letters of its own, the equation cannot lend a, b and c another meaning.
        if names.holds_polynomial() {
            self.assume(a)?;
            note!(self.trace, "coefficients-of-quadratic", a = ask(a), b = ask(b), c = ask(c));
            if a.has_variable() {
                note!(self.trace, "quadratic-needs-leading", a);
            }
        } else {
            step!(self.trace, "a = {}, b = {}, c = {}", ask(a), ask(b), ask(c); "read-coefficients", unknown = self.unknown);
        }
        let written = second.clone().power(2).minus(Tree::Product(vec![Tree::leaf(4), first.clone(), third]));
        let discriminant = plus_first(&written.value(context)?, context)?;
        if look_alike(&written, &Tree::leaf(&discriminant)) {
            step!(self.trace, "Δ = {}", ask(&discriminant); "the-discriminant");
        } else {
            step!(self.trace, "Δ = {} = {}", &written, ask(&discriminant); "the-discriminant");
        }
        match discriminant.compare(&0.into()).map(|order| order as i8) {
            Ok(0) => note!(self.trace, "discriminant-zero"),
            Ok(1) => note!(self.trace, "discriminant-positive"),
            Ok(_) if self.is_real => {
                note!(self.trace, "discriminant-negative-real");
                return Ok(Vec::new());
            }
            Ok(_) => note!(self.trace, "discriminant-negative"),
            Err(_) => {}
        }
        let (minus_b, twice) = (b.negate(context)?, a.add(a, context)?);
        let general = plus_or_minus(&minus_b, Tree::leaf(&discriminant).root(2)).over(Tree::leaf(&twice));
        step!(self.trace, "{} = {}", self.unknown, &general; "quadratic-formula");
        let radical = self.square_root(&discriminant)?;
        let simpler = plus_or_minus(&minus_b, radical.written()).over(Tree::leaf(&twice));
        if !look_alike(&simpler, &general) && !discriminant.is_zero() {
            step!(self.trace, "{} = {}", self.unknown, &simpler; "rule-simplify-root");
        }
        let roots = self.roots_of_formula(f, &minus_b, &radical, &twice)?;
        self.show_roots(&roots, if roots.len() > 1 { words!("take-each-sign") } else { Line::blank() });
        Ok(roots)
    }

    fn square_root(&self, square: &Value) -> Result<SquareRoot> {
        let context = self.context;
        if let Some(rational) = square.as_rational() {
            return Ok(SquareRoot { outside: Value::square_root(&rational, context)?, inside: 1.into() });
        }
        if !square.has_variable() {
            return Ok(SquareRoot { outside: 1.into(), inside: square.clone() });
        }
        // √(a/b) = √(ab)/b, up to the sign that ± takes care of.
        let [above, below] = square.fraction_parts();
        let found = factorization(&above.multiply(&below, context)?, context)?;
        let (mut outside, mut inside) = (below.reciprocal(context)?, Value::from(1));
        for (base, exponent) in &found.factors {
            outside = outside.multiply(&base.power(&(exponent / 2).into(), context)?, context)?;
            inside = inside.multiply(&base.power(&(exponent % 2).into(), context)?, context)?;
        }
        let Some(unit) = found.unit.as_rational() else {
            return Ok(SquareRoot { outside, inside: inside.multiply(&found.unit, context)? });
        };
        let mut root = Value::square_root(&unit, context)?;
        if inside.has_variable() {
            root = coefficient(&root, context)?.into();
            inside = inside.multiply(&found.unit.divide(&root.multiply(&root, context)?, context)?, context)?;
        }
        Ok(SquareRoot { outside: outside.multiply(&root, context)?, inside: plus_first(&inside, context)? })
    }

    /// The distinct values of (center ± root)/below, which are the zeros of f.
    fn roots_of_formula(&mut self, f: &Value, center: &Value, root: &SquareRoot, below: &Value) -> Result<Vec<Root>> {
        let context = self.context;
        if root.inside.as_number().is_some_and(|inside| *inside != Scalar::ONE) {
            return self.numerical(f);
        }
        let mut values = Vec::new();
        for radius in [root.outside.negate(context)?, root.outside.clone()] {
            values.push(match root.inside.has_variable() {
                true => formula(center, &radius, &root.inside, below, context)?,
                false => center.add(&radius, context)?.divide(below, context)?,
            });
        }
        values.dedup();
        if values.iter().all(|value| value.as_number().is_some()) {
            values.order_by(Value::canonical_order);
        }
        Ok(values.into_iter().map(|value| Root { value, factor: f.clone() }).collect())
    }
}

/// The same value, which prints as `b^2 - 4ac` and not as `-4ac + b^2`.
fn plus_first(value: &Value, context: &Context) -> Result<Value> {
    let mut terms = Tree::of(value.plain(), context)?.terms().to_vec();
    match terms.iter().position(|term| !matches!(term, Tree::Negative(_))) {
        Some(place @ 1..) if value.has_variable() => {
            terms[..=place].rotate_right(1);
            Tree::Sum(terms).valued(context)
        }
        _ => Ok(value.clone()),
    }
}

fn is_below_zero(value: &Value) -> bool {
    value.as_number().is_some() && value.compare(&0.into()).is_ok_and(|order| order.is_lt())
}

/// outside·√inside.
struct SquareRoot {
    outside: Value,
    inside: Value,
}

impl SquareRoot {
    fn written(&self) -> Tree {
        let root = (self.inside != 1.into()).then(|| Tree::leaf(&self.inside).root(2));
        Tree::scaled([Tree::leaf(&self.outside)].into_iter().chain(root))
    }
}

/// (center + radius·√inside)/below as one fraction in lowest terms.
fn formula(center: &Value, radius: &Value, inside: &Value, below: &Value, context: &Context) -> Result<Value> {
    let [first, second] =
        [center, radius].map(|part| numerator_and_denominator(&part.divide(below, context)?, context));
    let [[a, b], [c, d]] = [first?, second?];
    let below = b.multiply(&d.divide(&common_factor(&b, &d, context)?, context)?, context)?;
    let [center, radius] = [(a, b), (c, d)].map(|(above, own)| above.multiply(&below.divide(&own, context)?, context));
    let (center, radius) = (center?, radius?);
    let is_minus = is_negative(&radius, context)?;
    let size = if is_minus { radius.negate(context)? } else { radius };
    let root = Tree::scaled([Tree::Leaf(size), Tree::leaf(inside).root(2)]);
    let terms = terms(&center, context)?.into_iter().map(Tree::Leaf);
    Ok(Tree::sum(terms.chain([if is_minus { root.negative() } else { root }])).over(Tree::Leaf(below)).into())
}
