//! Conditions in several unknowns over a field. "Solves one and not the other" is spelt out into cases, each a
//! polynomial system, and the solver says which have a solution.
//! Source: schoolbook; over the reals f > 0 is f·t² = 1, f ≥ 0 is f = t², and √f is t² with t⁴ = f.
//! Cost: a Gröbner basis for each case, and over the reals a cell decomposition, which is why the letters are bounded.

use algebra::solve::{System, Universe};

use super::sets::Extra;
use super::{Claim, Link, Setting};
use crate::prelude::*;
use crate::school::Sign;
use crate::solvers::systems;
use crate::value::DEFAULT_DIGITS;

/// Of a real system that needs new letters: the most letters in all, and the greatest degree.
const MAX_LETTERS: usize = 4;
const MAX_DEGREE: u128 = 8;

/// A polynomial, and how it compares with zero.
type Fact = (Value, Sign);

fn denied((f, sign): &Fact) -> Fact {
    let opposite = match sign {
        Sign::Equal => Sign::NotEqual,
        Sign::NotEqual => Sign::Equal,
        Sign::Less => Sign::GreaterOrEqual,
        Sign::LessOrEqual => Sign::Greater,
        Sign::Greater => Sign::LessOrEqual,
        Sign::GreaterOrEqual => Sign::Less,
    };
    (f.clone(), opposite)
}

/// No name that can be typed starts so, and it sorts before them all.
fn new_letter(kind: &str, index: usize) -> Value {
    Symbol::new(&format!("#{kind}{index}")).into()
}

struct Reader<'a> {
    setting: Setting<'a>,
    domain: &'a Domain,
    is_real: bool,
    /// The radicand and the degree for each new letter.
    roots: Vec<(Value, u32)>,
    /// What the link so far needs to have a value.
    needs: Vec<Fact>,
    /// The cases in which it has none.
    gaps: Vec<Vec<Fact>>,
}

impl Reader<'_> {
    fn fact(&self, value: &Value, sign: Sign) -> Result<Fact> {
        let [above, below] = value.fraction_parts();
        Ok((if sign.is_order() { above.multiply(&below, self.setting.context)? } else { above }, sign))
    }

    fn require(&mut self, value: &Value, sign: Sign) -> Result<Fact> {
        let fact = self.fact(value, sign)?;
        self.gaps.push([&self.needs[..], &[denied(&fact)]].concat());
        Ok(fact)
    }

    fn divisor(&mut self, value: &Value) -> Result<()> {
        if value.has_variable() {
            let fact = self.require(value, Sign::NotEqual)?;
            self.needs.push(fact);
        }
        Ok(())
    }

    fn root(&mut self, radicand: Value, degree: u32, is_known_positive: bool) -> Result<Value> {
        let context = self.setting.context;
        if !self.is_real {
            return Err(error!(Argument, "check-no-method"));
        }
        if degree.is_multiple_of(2) && !is_known_positive {
            let fact = self.require(&radicand, Sign::GreaterOrEqual)?;
            self.needs.push(fact);
        }
        let key = (radicand.clone(), degree);
        let place = self.roots.iter().position(|known| *known == key).unwrap_or_else(|| {
            self.roots.push(key);
            self.roots.len() - 1
        });
        let root = new_letter("r", place).power(&(2 - degree % 2).into(), context)?;
        let relation = root.power(&degree.into(), context)?.subtract(&radicand, context)?;
        self.needs.push(self.fact(&relation, Sign::Equal)?);
        Ok(root)
    }

    fn read(&mut self, tree: &Tree) -> Result<Value> {
        let context = self.setting.context;
        if tree.variables().is_empty() {
            return self.setting.value(tree, self.domain);
        }
        match tree {
            Tree::Leaf(value) => {
                self.divisor(&value.fraction_parts()[1]).and_then(|()| self.setting.value(tree, self.domain))
            }
            Tree::Root(radicand, degree) => {
                self.read(radicand).and_then(|radicand| self.root(radicand, *degree, false))
            }
            Tree::Absolute(part) => self.read(part).and_then(|f| self.root(f.multiply(&f, context)?, 2, true)),
            Tree::Quotient(above, below) => {
                let (above, below) = (self.read(above)?, self.read(below)?);
                self.divisor(&below).and_then(|()| above.divide(&below, context))
            }
            Tree::Power(base, exponent) => {
                let (mut base, exponent) = (self.read(base)?, exponent.value(context)?);
                let exponent = exponent.as_rational().ok_or_else(|| error!(Argument, "check-variable-exponent"))?;
                if *exponent.denom() != 1 {
                    base = self.root(base, exponent.denom().to_u32().unwrap_or(u32::MAX), false)?;
                }
                if *exponent < 0 {
                    self.divisor(&base)?;
                }
                base.power(exponent.numer(), context)
            }
            _ => tree.map_parts(&mut |part| self.read(part).map(Tree::Leaf))?.value(context),
        }
    }

    fn cases(&mut self, link: &Link, is_denied: bool) -> Result<Vec<Vec<Fact>>> {
        let sign = link.relation.sign().ok_or_else(|| error!(Argument, "check-no-method"))?;
        let difference = self.read(&link.difference())?;
        let fact = self.fact(&difference, sign)?;
        let (mut needs, gaps) = (std::mem::take(&mut self.needs), std::mem::take(&mut self.gaps));
        needs.push(if is_denied { denied(&fact) } else { fact });
        Ok([needs].into_iter().chain(gaps.into_iter().filter(|_| is_denied)).collect())
    }
}

impl Setting<'_> {
    pub(super) fn outside_varieties(
        &self,
        first: &Claim,
        second: &Claim,
        unknowns: &[Symbol],
        domain: &Domain,
        universe: Universe,
    ) -> Result<Extra> {
        let (is_real, roots, needs, gaps) = (universe == Universe::Reals, Vec::new(), Vec::new(), Vec::new());
        let mut reader = Reader { setting: *self, domain, is_real, roots, needs, gaps };
        let own = first.cases(false, &mut |link, is_denied| reader.cases(link, is_denied))?;
        let line = |point: Vec<Value>| {
            let values = unknowns.iter().zip(point).map(|(name, value)| formula!("{} = {}", name, value));
            Line::from(Hole::joined(values, ", "))
        };
        if self.is_in(&Structure::Integers)
            && unknowns.len() == 2
            && let Ok(met) = second.cases(false, &mut |link, is_denied| reader.cases(link, is_denied))
            && reader.roots.is_empty()
            && let Some(points) = super::conics::outside(&own, &met, unknowns, self.context)?
        {
            return Ok(Extra::of(points.into_iter().map(line).collect(), true));
        }
        let others = second.cases(true, &mut |link, is_denied| reader.cases(link, is_denied))?;
        let (mut found, mut is_whole, mut doubt) = (Vec::<Vec<Value>>::new(), true, None);
        for case in super::claim::choices([own, others])? {
            match self.solutions(&case.concat(), unknowns, domain, universe) {
                Ok(Some(points)) => {
                    points.into_iter().for_each(|point| found.extend((!found.contains(&point)).then_some(point)))
                }
                Ok(None) => is_whole = false,
                Err(error) => doubt = self.context.poll().map(|()| Some(error))?,
            }
        }
        if self.is_in(&Structure::Integers) {
            found.retain(|point| point.iter().all(|value| value.as_integer().is_some()));
            doubt = doubt.or((!std::mem::replace(&mut is_whole, true)).then(|| error!(Argument, "check-no-method")));
        }
        if let Some(error) = doubt.clone().filter(|_| found.is_empty() && is_whole) {
            return Err(error);
        }
        Ok(Extra::of(found.into_iter().map(line).collect(), is_whole && doubt.is_none()))
    }

    /// The points at which all the facts hold, or `None` if they are infinitely many.
    fn solutions(
        &self,
        facts: &[Fact],
        unknowns: &[Symbol],
        domain: &Domain,
        universe: Universe,
    ) -> Result<Option<Vec<Vec<Value>>>> {
        let context = self.context;
        let (mut equations, mut divisors) = (Vec::new(), Vec::new());
        for (index, fact @ (f, sign)) in facts.iter().enumerate() {
            if facts.contains(&denied(fact)) {
                return Ok(Some(Vec::new()));
            }
            let square = new_letter("s", index).power(&2.into(), context)?;
            let f = if matches!(sign, Sign::Less | Sign::LessOrEqual) { f.negate(context)? } else { f.clone() };
            // The relation of a root follows the sign of its radicand, and implies it.
            let is_implied = *sign == Sign::GreaterOrEqual
                && facts.get(index + 1).is_some_and(|(next, sign)| {
                    let rest = next.add(&f, context).ok().filter(|_| *sign == Sign::Equal);
                    rest.as_ref().and_then(Value::as_polynomial).is_some_and(|power| {
                        power.terms().len() == 1
                            && power.space().variables.iter().all(|name| name.as_str().starts_with("#r"))
                            && power.terms().total_degree() % 4 == 0
                    })
                });
            match sign {
                _ if is_implied || facts[..index].contains(fact) => {}
                Sign::Equal => equations.push([f, 0.into()]),
                Sign::NotEqual if f.is_zero() => return Ok(Some(Vec::new())),
                Sign::NotEqual => divisors.push(f),
                Sign::Less | Sign::Greater => equations.push([f.multiply(&square, context)?, 1.into()]),
                Sign::LessOrEqual | Sign::GreaterOrEqual => equations.push([f, square]),
            }
        }
        let letters: Vec<_> = unknowns.iter().map(Value::from).collect();
        let space = Space::common(domain, equations.as_flattened().iter().chain(&divisors).chain(&letters))?;
        let mut system: System = systems::system(&divisors, context, &space, &equations)?;
        let is_hard =
            space.variables.len() > MAX_LETTERS || system.equations.iter().any(|f| f.total_degree() > MAX_DEGREE);
        let has_roots = space.variables.iter().filter(|name| name.as_str().starts_with("#r")).count() > 1;
        if space.variables.len() > unknowns.len() && (is_hard || has_roots) {
            // With no complex solution there is no real one, and that much is cheap to tell.
            let is_small = space.variables.len() <= 3 * MAX_LETTERS;
            let is_empty =
                is_small && ideal::is_unit_ideal(&system.basis(&space.ring(context), MonomialOrder::GradedReverseLex)?);
            return if is_empty { Ok(Some(Vec::new())) } else { Err(error!(Argument, "check-no-method")) };
        }
        if universe == Universe::Reals {
            system = system.with_real_coefficients(&space.ring(context))?;
        }
        let Value::Solutions(solutions) =
            self.quietly(|job| systems::solve(job, &space, system, universe, DEFAULT_DIGITS))?
        else {
            return Err(error!(Argument, "check-no-method"));
        };
        match solutions.listed() {
            Some(list) if list.iter().all(|solution| !solution.is_family) => {
                let value = |solution: &Solution, unknown: &Symbol| {
                    solution.assignments.iter().find(|(name, _)| name == unknown).map(|(_, value)| value.clone())
                };
                Ok(Some(
                    list.iter()
                        .map(|solution| unknowns.iter().filter_map(|name| value(solution, name)).collect())
                        .collect(),
                ))
            }
            None if matches!(*solutions, Solutions::Infinite { over_complex: true, .. }) => {
                Err(error!(Argument, "check-no-method"))
            }
            _ => Ok(None),
        }
    }
}
