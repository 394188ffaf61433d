//! Arithmetic in Z/m, a finite field or a quotient ring: work with representatives, and reduce them on the way.

use super::{Rewrite, Rules, is_exponent};
use crate::prelude::*;
use crate::solvers::residues::{self, Quotient};
use crate::value::{generators, lift};

/// A power is multiplied out while it has this many bits, or this degree in a generator.
const MAX_POWER_BITS: u64 = 20;
const MAX_POWER_DEGREE: u64 = 6;

pub struct Reduction {
    ring: Domain,
    /// It was asked for by `mod`, and not as a ring.
    is_modulo: bool,
}

impl Reduction {
    /// `None` for a ring of numbers, in which nothing is reduced.
    pub fn new(ring: &Domain, is_modulo: bool) -> Option<Self> {
        (!ring.is_numeric()).then(|| Self { ring: ring.clone(), is_modulo })
    }

    pub(super) fn is_congruence(&self) -> bool {
        self.is_modulo || self.ring.is_residues()
    }

    pub(in crate::school) fn introduce(&self, trace: &mut Trace) {
        if self.ring.is_residues() {
            note!(trace, "work-modulo", modulus = self.ring.characteristic());
        } else {
            note!(trace, "work-in-ring", ring = Structure::Domain(self.ring.clone()));
        }
    }

    /// With residues as integers, and generators as variables.
    pub(super) fn lifted(&self, tree: &Tree, context: &Context) -> Result<Tree> {
        match tree {
            Tree::Leaf(value) => {
                let [above, below] = value.fraction_parts().map(|part| Tree::Leaf(lift(&part, context)));
                Ok(above.over(below))
            }
            Tree::Call(call) => {
                let meaning = self.lifted(&call.meaning, context)?;
                Ok(Tree::Call(crate::value::Application { meaning, ..(**call).clone() }.into()))
            }
            _ => tree.map_parts(&mut |part| self.lifted(part, context)),
        }
    }

    pub fn element(&self, value: &Value, context: &Context) -> Result<Value> {
        value.mapped_into(&self.ring, context)
    }

    fn representative(&self, value: &Value, context: &Context) -> Result<Value> {
        Ok(lift(&self.element(value, context)?, context))
    }

    /// The representative of a whole tree, by the fast algorithms.
    pub(super) fn value(&self, tree: &Tree, context: &Context) -> Result<Value> {
        let mapped = map_residues(tree, &mut |leaf| self.element(leaf, context))?;
        Ok(lift(&mapped.value(context)?, context))
    }

    /// Whether the ring has a rule of its own for this operation.
    pub(super) fn applies_to(&self, tree: &Tree) -> bool {
        let Tree::Power(base, exponent) = tree else { return matches!(tree, Tree::Quotient(..) | Tree::Root(..)) };
        let (Some(base), Some(exponent)) = (base.as_leaf(), exponent.as_leaf()) else { return false };
        let Some(count) = exponent.as_integer().and_then(|n| n.to_u32()).map(u64::from) else { return true };
        match base.as_polynomial() {
            Some(f) if f.space().variables.iter().all(|name| self.ring.generator(name).is_some()) => {
                count * f.terms().total_degree() as u64 > MAX_POWER_DEGREE.max(2 * self.ring.tower_degree() as u64 - 2)
            }
            Some(f) => f.terms().len() > 1 && count > 12,
            None => count > 2 && count * base.as_number().map_or(0, Scalar::bits) > MAX_POWER_BITS,
        }
    }

    pub(super) fn rewrite(&self, tree: &Tree, rules: Rules) -> Result<Option<Rewrite>> {
        let context = rules.context;
        let operands = tree.parts().into_iter().map(Tree::as_leaf).collect::<Option<Vec<_>>>();
        let (true, Some([first, second])) = (self.applies_to(tree), operands.as_deref()) else {
            return if matches!(tree, Tree::Root(..)) { Err(Error::division_by_zero()) } else { Ok(None) };
        };
        let is_power = matches!(tree, Tree::Power(..));
        let given = if is_power { first } else { second };
        let element = self.element(given, context)?;
        let (Some(scalar), true) = (element.as_constant().cloned(), !is_power || second.as_integer().is_some()) else {
            let value = Tree::Leaf(self.value(tree, context)?);
            return Ok(Some(Rewrite::new(
                value,
                if is_power { words!("rule-too-long") } else { words!("rule-divide") },
            )));
        };

        let mut work = Trace::with_depth(rules.depth);
        let choice = Choice { asked: None, shows_steps: work.is_on(), offer: None };
        let mut job = Job { context, trace: &mut work, choice, ring: None, notes: &mut Vec::new() };
        let quotient = Quotient { ring: self.ring.clone(), has_modulus: true };
        let rewrite = match second.as_integer().filter(|_| is_power) {
            Some(exponent) if *exponent >= 0 => {
                let power = residues::power(&mut job, &quotient, scalar, exponent.into_owned(), given)?;
                Rewrite::new(Tree::Leaf(lift(&power, context)), words!("by-repeated-squaring"))
            }
            exponent => {
                let inverse = lift(&residues::inverse(&mut job, &quotient, scalar, given)?, context);
                let reason = words!(
                    "rule-inverse",
                    element = given.plain(),
                    inverse = ask(&inverse).hinted(words!("move-invert", element = given.plain()))
                );
                let written = match exponent {
                    Some(exponent) => Tree::Leaf(inverse).power(-exponent.into_owned()),
                    None => Tree::scaled([Tree::leaf(*first), Tree::Leaf(inverse)]),
                };
                Rewrite::new(written, reason)
            }
        };
        Ok(Some(Rewrite { work: work.into_steps(), ..rewrite }))
    }

    /// Powers of the generators first, and then the numbers. A small negative number stays until the end.
    pub(super) fn reduce_leaves(&self, tree: &Tree, context: &Context) -> Result<Option<Rewrite>> {
        let (is_last, modulus) = (tree.as_leaf().is_some(), self.ring.characteristic());
        let attempt = |reduce: &dyn Fn(&Value) -> Result<Value>| {
            let mut changed = Vec::new();
            let reduced = map_residues(tree, &mut |leaf| {
                let image = reduce(leaf)?;
                if image == *leaf.plain() {
                    return Ok(leaf.clone());
                }
                changed.push(leaf.plain().clone());
                Ok(image)
            })?;
            Result::Ok((!changed.is_empty()).then_some((reduced, changed)))
        };
        if let Some((relations, cover)) = self.cover(context)?
            && let Some((reduced, _)) = attempt(&|leaf| Ok(lift(&leaf.mapped_into(&cover, context)?, context)))?
        {
            return Ok(Some(Rewrite::new(reduced, words!("rule-relation", relations = Hole::joined(relations, ", ")))));
        }
        let is_small = |c: &Scalar| c.to_integer().is_some_and(|n| n.cmp_abs(&modulus).is_lt());
        let found = attempt(&|leaf| match leaf.coefficients() {
            Some(coefficients) if modulus == 0 || !is_last && coefficients.iter().all(is_small) => {
                Ok(leaf.plain().clone())
            }
            Some(_) => self.representative(leaf, context),
            None => Ok(leaf.plain().clone()),
        })?;
        Ok(found.map(|(reduced, changed)| {
            let reason = match changed[0].as_integer().filter(|_| changed.len() == 1) {
                Some(n) => {
                    let (quotient, remainder) = n.clone().into_owned().div_rem_euc(modulus.clone());
                    formula!("{} = {}·{} + {}", &*n, quotient, &modulus, ask(remainder))
                }
                None => words!("rule-reduce-modulo", modulus = &modulus),
            };
            Rewrite::new(reduced, reason)
        }))
    }

    /// What the top power of each generator equals, and the ring over Q that has these relations alone.
    fn cover(&self, context: &Context) -> Result<Option<(Vec<Line>, Domain)>> {
        let mut cover = if self.ring.is_finite() { Domain::Rationals } else { self.ring.clone() };
        let mut relations = Vec::new();
        let levels: Vec<_> = generators(&self.ring).zip(self.ring.tower()).collect();
        for (name, level) in levels.into_iter().rev() {
            let power = Value::from(name).power(&level.ring.modulus().degree().into(), context)?;
            let image = self.representative(&power, context)?;
            if self.ring.is_finite() {
                let space = Space::new(cover.clone(), [name.clone()]);
                let relation = power.subtract(&image, context)?;
                let relation = space.ring(context).dense(&*space.embed(&relation, context)?, 0)?;
                cover = cover.extend(name.clone(), &relation, context)?;
            }
            relations.push(formula!("{} = {}", power, image));
        }
        Ok((!relations.is_empty()).then_some((relations, cover)))
    }
}

/// Maps the leaves outside exponents and calls.
fn map_residues(tree: &Tree, map: &mut dyn FnMut(&Value) -> Result<Value>) -> Result<Tree> {
    let mut index = 0;
    match tree {
        Tree::Leaf(value) => map(value).map(Tree::Leaf),
        Tree::Call(_) => Ok(tree.clone()),
        _ => tree.map_parts(&mut |part| {
            index += 1;
            if is_exponent(tree, index - 1) { Ok(part.clone()) } else { map_residues(part, map) }
        }),
    }
}
