//! The solutions of a triangular system with parameters, where square roots can write them.
//! Source: the quadratic formula, also for a polynomial in the square of its unknown.
//! Cost: a substitution and a square-free factorization for each partial solution.

use algebra::mpoly::factor::square_free;
use algebra::solve::Universe;

use crate::prelude::*;
use crate::textbook::ideals::ParameterBoard;

/// Values that are rational in the parameters and in letters that stand for square roots.
pub struct Roots<'a> {
    pub space: &'a Space,
    pub universe: Universe,
    pub context: &'a Context,
    /// Each such letter with its square, which is a polynomial in the parameters and the letters before it.
    pub letters: Vec<(Symbol, Value)>,
}

impl Roots<'_> {
    /// The coefficients of a value in one letter, from the lowest up. No denominator holds it.
    fn coefficients(&self, value: &Value, letter: &Symbol) -> Result<Vec<Value>> {
        let field = Space::common(&self.space.domain, [value, &letter.into()])?.functions(self.context);
        Ok(field.split(value, letter)?.coefficients().iter().map(|entry| field.value(entry)).collect())
    }

    /// With no square of a root.
    fn lowered(&self, mut value: Value) -> Result<Value> {
        let context = self.context;
        for (letter, square) in self.letters.iter().rev() {
            let term = |(power, coefficient): (usize, Value)| {
                let odd = if power % 2 == 1 { letter.into() } else { 1.into() };
                Value::product(vec![coefficient, square.power(&(power / 2).into(), context)?, odd], context)
            };
            let terms = self.coefficients(&value, letter)?.into_iter().enumerate().map(term);
            value = Value::sum(terms.collect::<Result<_>>()?, context)?;
        }
        Ok(value)
    }

    /// Both roots, or none if it is a number whose roots are not where solutions are sought.
    fn square_roots(&mut self, value: &Value) -> Result<Vec<Value>> {
        let (context, [above, below]) = (self.context, self.lowered(value.clone())?.fraction_parts());
        let product = above.multiply(&below, context)?;
        let space = Space::common(&self.space.domain, [&product])?;
        let parts = square_free(&space.ring(context), &*space.embed(&product, context)?)?;
        let (mut outside, mut inside) = (vec![below.reciprocal(context)?], vec![space.scalar(&parts.unit)]);
        if let Some(unit) = parts.unit.to_rational()
            && let Some(root) = Value::square_root(&unit, context)?.as_number()
            && let [(radicand, rational)] = &Surd::of(root).terms()[..]
        {
            inside[0] = radicand.into();
            outside.push(rational.into());
        }
        for (f, exponent) in parts.factors {
            let f = space.value(f);
            outside.push(f.power(&(exponent / 2).into(), context)?);
            inside.extend((exponent % 2 == 1).then_some(f));
        }
        let inside = Value::product(inside, context)?;
        let root = match (inside.as_rational(), self.letters.iter().find(|(_, square)| *square == inside)) {
            (Some(number), _) => {
                let root = Value::square_root(&number, context)?;
                let is_outside = match self.universe {
                    Universe::Complex => false,
                    Universe::Reals => *number < 0,
                    Universe::Field => Space::common(&self.space.domain, [&root])?.domain != self.space.domain,
                };
                if is_outside {
                    return Ok(Vec::new());
                }
                root
            }
            (None, Some((letter, _))) => letter.into(),
            (None, None) => {
                let taken = self.space.variables.iter().chain(self.letters.iter().map(|(letter, _)| letter)).cloned();
                let letter = Space::new(self.space.domain.clone(), Vec::from_iter(taken)).free_name(&[], "ω");
                self.letters.push((letter.clone(), inside.clone()));
                letter.into()
            }
        };
        let root = Value::product(outside, context)?.multiply(&root, context)?;
        Ok(vec![root.negate(context)?, root])
    }

    /// Of a monic polynomial. `None` unless square roots of sums give them.
    fn roots(&mut self, coefficients: &[Value]) -> Result<Option<Vec<Value>>> {
        let context = self.context;
        Ok(Some(match coefficients {
            [constant, _] => vec![constant.negate(context)?],
            _ if !self.space.domain.is_numeric() => return Ok(None),
            [constant, linear, _] => {
                let middle = linear.divide(&(-2).into(), context)?;
                let roots = self.square_roots(&middle.multiply(&middle, context)?.subtract(constant, context)?)?;
                roots.iter().map(|root| middle.add(root, context)).collect::<Result<_>>()?
            }
            _ if coefficients.iter().skip(1).step_by(2).all(Value::is_zero) => {
                let Some(squares) = self.roots(&Vec::from_iter(coefficients.iter().step_by(2).cloned()))? else {
                    return Ok(None);
                };
                squares.iter().map(|square| self.square_roots(square)).collect::<Result<Vec<_>>>()?.concat()
            }
            // The roots may lie in pairs about their mean.
            [.., second, _] if !second.is_zero() && coefficients.len() % 2 == 1 => {
                let (mean, mut moved) =
                    (second.divide(&(1 - coefficients.len() as i64).into(), context)?, coefficients.to_vec());
                for start in 0..moved.len() {
                    for place in (start..moved.len() - 1).rev() {
                        moved[place] =
                            self.lowered(moved[place].add(&mean.multiply(&moved[place + 1], context)?, context)?)?;
                    }
                }
                let Some(roots) = self.roots(&moved)? else { return Ok(None) };
                roots.iter().map(|root| mean.add(root, context)).collect::<Result<_>>()?
            }
            _ => return Ok(None),
        }))
    }

    /// With the roots in the place of their letters.
    fn written(&self, value: &Value) -> Result<Value> {
        let has_root = self.letters.iter().any(|(letter, _)| Tree::leaf(value).has(letter));
        let rationals = value.coefficients().filter(|all| has_root && all.iter().all(Scalar::is_rational));
        let below = Value::from(rationals.map_or(1.into(), |all| domain::clear_denominators(all).1));
        let mut tree = Tree::leaf(value.multiply(&below, self.context)?).over(Tree::leaf(below));
        for (letter, square) in self.letters.iter().rev() {
            tree = tree.substitute(&[(letter.clone(), Tree::leaf(square).root(2))], self.context)?;
        }
        if tree.variables().is_empty() { tree.value(self.context) } else { Ok(tree.into()) }
    }

    /// The solutions of one part.
    pub fn points(&mut self, board: &ParameterBoard, part: &[Sparse], trace: &mut Trace) -> Result<Vec<Vec<Value>>> {
        let mut points: Vec<Vec<(Symbol, Value)>> = vec![Vec::new()];
        for (g, unknown) in part.iter().zip(self.space.variables.iter()).rev() {
            let (monic, mut longer) = (board.quotient(g, &board.ring.lead(g).1)?, Vec::new());
            for known in points {
                let f = self.lowered(monic.substitute(&known, self.context)?)?;
                let has_no_root = !self.space.domain.is_numeric() && g.occurring().len() == 1;
                let roots = self.roots(&self.coefficients(&f, unknown)?)?.or_else(|| has_no_root.then(Vec::new));
                let roots =
                    roots.ok_or_else(|| error!(Undefined, "parameters-beyond-square-roots", f = monic, unknown))?;
                if trace.is_on() && roots.is_empty() {
                    note!(trace, "no-root-in-field");
                } else if trace.is_on() {
                    let shown = roots.iter().map(|root| self.written(root)).collect::<Result<Vec<_>>>()?;
                    step!(trace, "{} = {}", unknown, Hole::joined(shown, ", "); "from-member", member = board.ordered(monic.clone()));
                }
                longer.extend(roots.into_iter().map(|root| [&[(unknown.clone(), root)], &known[..]].concat()));
            }
            points = longer;
        }
        points.iter().map(|point| point.iter().map(|(_, value)| self.written(value)).collect()).collect()
    }
}
