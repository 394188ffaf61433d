//! Wrong rules from tree to tree. One is named only if applying it to the line before gives the student's line.

use super::{Checked, Link, Setting, Verdict};
use crate::prelude::*;

/// A larger tree is no line of a student's, and trying each rule at each of its parts would be slow.
const MAX_PARTS: usize = 200;

/// What a rule makes of a tree, and the words for that.
type Outcome = (Tree, Line);
type Rule = fn(&Tree, &Place) -> Result<Vec<Outcome>>;

struct Place<'a> {
    context: &'a Context,
    /// The number that the work is modulo, or 0.
    modulus: Integer,
}

const RULES: [(&str, Rule); 6] = [
    ("exponent", exponent_modulo),
    ("sign", sign_not_carried),
    ("power", power_of_sum),
    ("fractions", fractions_added_across),
    ("cancel", cancelled_across_sum),
    ("distribute", first_term_only),
];

/// The tree without its sign, and whether it had one.
fn unsigned(tree: &Tree) -> (bool, Tree) {
    match tree {
        Tree::Negative(part) => {
            let (is_negative, part) = unsigned(part);
            (!is_negative, part)
        }
        Tree::Leaf(value) => match value.as_rational().filter(|r| **r < 0) {
            Some(negative) => (true, Tree::leaf(-negative.into_owned())),
            None => (false, tree.clone()),
        },
        Tree::Product(factors) => {
            let (signs, factors): (Vec<_>, Vec<_>) = factors.iter().map(unsigned).unzip();
            (signs.into_iter().fold(false, |odd, sign| odd != sign), Tree::Product(factors))
        }
        Tree::Quotient(above, below) => {
            let (is_negative, above) = unsigned(above);
            (is_negative, Tree::Quotient(above.into(), below.clone()))
        }
        _ => (false, tree.clone()),
    }
}

fn signed(is_negative: bool, tree: Tree) -> Tree {
    if is_negative { tree.negative() } else { tree }
}

fn replaced(parts: &[Tree], place: usize, part: Tree) -> Vec<Tree> {
    let mut parts = parts.to_vec();
    parts[place] = part;
    parts
}

/// −(a + b) as −a + b, with a factor before the bracket or a fraction bar in its place.
fn sign_not_carried(tree: &Tree, place: &Place) -> Result<Vec<Outcome>> {
    fn spoilt(tree: &Tree, context: &Context) -> Result<Vec<Tree>> {
        Ok(match tree {
            Tree::Sum(terms) => {
                let turned = |is_turned: &dyn Fn(usize) -> bool| {
                    Tree::Sum(
                        terms.iter().enumerate().map(|(index, term)| signed(is_turned(index), term.clone())).collect(),
                    )
                };
                let singly = (1..terms.len()).filter(|_| terms.len() > 2).map(|kept| turned(&|index| index == kept));
                [turned(&|index| index > 0)].into_iter().chain(singly).collect()
            }
            // The bracket is the one that multiplying out leaves.
            Tree::Product(factors) if factors.iter().filter(|factor| factor.terms().len() > 1).count() == 1 => {
                let at = factors.iter().position(|factor| factor.terms().len() > 1).unwrap_or(0);
                spoilt(&factors[at], context)?
                    .into_iter()
                    .map(|sum| Tree::Product(replaced(factors, at, sum)))
                    .collect()
            }
            Tree::Product(_) | Tree::Power(..) if tree.any(&mut |part| part.terms().len() > 1) => {
                match tree.value(context).and_then(|value| Tree::of(&value, context)) {
                    Ok(sum @ Tree::Sum(_)) => spoilt(&sum, context)?,
                    _ => Vec::new(),
                }
            }
            Tree::Quotient(above, below) => {
                spoilt(above, context)?.into_iter().map(|above| above.over((**below).clone())).collect()
            }
            _ => Vec::new(),
        })
    }
    let (true, rest) = unsigned(tree) else { return Ok(Vec::new()) };
    Ok(spoilt(&rest, place.context)?
        .into_iter()
        .map(|wrong| (wrong.negative(), words!("slip-sign", part = tree)))
        .collect())
}

/// (a + b)² as a² + b², (a − b)² as a² − b² too, and likewise other powers and roots.
fn power_of_sum(tree: &Tree, _: &Place) -> Result<Vec<Outcome>> {
    let (terms, raise): (_, &dyn Fn(Tree) -> Tree) = match tree {
        Tree::Power(base, exponent) => (base.terms(), &|term| Tree::Power(term.into(), exponent.clone())),
        Tree::Product(factors) if factors.len() == 2 && factors[0] == factors[1] => {
            (factors[0].terms(), &|term| term.power(2))
        }
        Tree::Root(radicand, degree) => (radicand.terms(), &|term| match term {
            Tree::Power(base, exponent) if exponent.is(i64::from(*degree)) => *base,
            term => term.root(*degree),
        }),
        _ => return Ok(Vec::new()),
    };
    if terms.len() < 2 {
        return Ok(Vec::new());
    }
    let inside = Tree::sum(terms.iter().cloned().map(raise));
    let outside = Tree::sum(terms.iter().map(unsigned).map(|(is_negative, term)| signed(is_negative, raise(term))));
    let words = |wrong: &Tree| match tree {
        Tree::Root(..) => words!("slip-root", part = tree, wrong),
        Tree::Power(_, exponent) if !exponent.is(2) => words!("slip-power", part = tree, wrong),
        _ => words!("slip-square", part = tree, wrong),
    };
    Ok([outside, inside].map(|wrong| (wrong.clone(), words(&wrong))).into())
}

/// a/b + c/d as (a + c)/(b + d).
fn fractions_added_across(tree: &Tree, _: &Place) -> Result<Vec<Outcome>> {
    let parts = |term: &Tree| match unsigned(term) {
        (is_negative, Tree::Quotient(above, below)) => Some((is_negative, *above, *below)),
        (is_negative, Tree::Leaf(value)) => {
            let fraction = value.as_rational().filter(|r| *r.denom() != 1)?;
            Some((is_negative, Tree::leaf(fraction.numer()), Tree::leaf(fraction.denom())))
        }
        _ => None,
    };
    let fractions: Vec<_> = tree.terms().iter().filter_map(parts).collect();
    if fractions.len() < 2 {
        return Ok(Vec::new());
    }
    let above = Tree::sum(fractions.iter().map(|(is_negative, above, _)| signed(*is_negative, above.clone())));
    let outcome = |keeps_signs: bool| {
        let below = fractions.iter().enumerate();
        let below =
            Tree::sum(below.map(|(index, (sign, _, below))| signed(*sign && keeps_signs && index > 0, below.clone())));
        let (wrong, others) = (above.clone().over(below), tree.terms().iter().filter(|term| parts(term).is_none()));
        (Tree::sum(others.cloned().chain([wrong.clone()])), words!("slip-fractions", wrong))
    };
    Ok(vec![outcome(true), outcome(false)])
}

/// (a·c + b)/(d·c) as (a + b)/d, and (a + c)/(b + c) as a/b.
fn cancelled_across_sum(tree: &Tree, place: &Place) -> Result<Vec<Outcome>> {
    let (Tree::Quotient(above, below), context) = (tree, place.context) else { return Ok(Vec::new()) };
    let (above, below, mut outcomes) = (above.terms(), below.terms(), Vec::new());
    if above.len() + below.len() == 2 {
        return Ok(outcomes);
    }
    for (i, j) in (0..above.len()).flat_map(|i| (0..below.len()).map(move |j| (i, j))) {
        let (Ok(a), Ok(b)) = (above[i].value(context), below[j].value(context)) else { continue };
        if a.coefficients().is_none() || b.coefficients().is_none() || a.is_zero() || b.is_zero() {
            continue;
        }
        let space = Space::common(&Domain::Rationals, [&a, &b])?;
        let (ring, f, g) = (space.ring(context), space.embed(&a, context)?, space.embed(&b, context)?);
        let letters = space.value(ideal::monic(&ring, &mpoly::gcd::gcd(&ring, &f, &g)?, MonomialOrder::GradedLex)?);
        let number =
            space.scalar(&domain::numeric_content(&space.domain, &[f.coefficients(), g.coefficients()].concat()));
        for common in [letters.multiply(&number, context)?, letters, number] {
            if common.as_constant() == Some(&Scalar::ONE) {
                continue;
            }
            let [a, b] = [a.divide(&common, context)?, b.divide(&common, context)?].map(Tree::Leaf);
            // A term that is struck out whole leaves 1, or nothing.
            let forms = |terms: &[Tree], at: usize, rest: Tree| {
                let struck =
                    (terms.len() > 1 && unsigned(&rest).1.is(1)).then(|| Tree::sum(replaced(terms, at, Tree::leaf(0))));
                [Tree::sum(replaced(terms, at, rest))].into_iter().chain(struck).collect::<Vec<_>>()
            };
            for pair in super::claim::choices([forms(above, i, a), forms(below, j, b)])? {
                outcomes.push((pair[0].clone().over(pair[1].clone()), words!("slip-cancel", &common, part = tree)));
            }
        }
    }
    Ok(outcomes)
}

/// a(b + c) as ab + c.
fn first_term_only(tree: &Tree, _: &Place) -> Result<Vec<Outcome>> {
    let Tree::Product(factors) = tree else { return Ok(Vec::new()) };
    let Some((Tree::Sum(terms), before)) = factors.split_last() else { return Ok(Vec::new()) };
    let factor = Tree::product(before.iter().cloned());
    let wrong = Tree::Sum(replaced(terms, 0, factor.clone().times(terms[0].clone())));
    Ok(vec![(wrong, words!("slip-distribute", factor, part = tree))])
}

/// a^e as a^(e mod m), modulo m.
fn exponent_modulo(tree: &Tree, place: &Place) -> Result<Vec<Outcome>> {
    let (Tree::Power(base, exponent), modulus) = (tree, &place.modulus) else { return Ok(Vec::new()) };
    let exponent = exponent.value(place.context)?;
    let Some(exponent) = exponent.as_integer().filter(|e| *modulus > 1 && **e >= *modulus) else {
        return Ok(Vec::new());
    };
    let reduced = Integer::from(&*exponent % modulus);
    let words = words!("slip-exponent", exponent = &*exponent, &reduced, modulus);
    Ok(vec![(Tree::Power(base.clone(), Tree::leaf(reduced).into()), words)])
}

/// The rule applied at one part.
fn once(tree: &Tree, rule: Rule, place: &Place) -> Result<Vec<Outcome>> {
    place.context.poll()?;
    let mut outcomes = rule(tree, place).unwrap_or_default();
    for (index, part) in tree.parts().into_iter().enumerate() {
        for (wrong, words) in once(part, rule, place)? {
            let mut places = 0..;
            let whole =
                tree.map_parts(&mut |part| Ok(if places.next() == Some(index) { &wrong } else { part }.clone()))?;
            outcomes.push((whole, words));
        }
    }
    Ok(outcomes)
}

/// The rule applied wherever it fits, as a habit is.
fn throughout(tree: &Tree, rule: Rule, place: &Place, words: &mut Vec<Line>) -> Result<Tree> {
    match rule(tree, place).unwrap_or_default().into_iter().next() {
        Some((wrong, said)) => {
            words.push(said);
            Ok(wrong)
        }
        None => tree.map_parts(&mut |part| throughout(part, rule, place, words)),
    }
}

pub(super) fn named(slip: &'static str, words: Line) -> Checked {
    Checked { slip: Some(slip), ..Checked::of(Verdict::Wrong, [words]) }
}

impl Setting<'_> {
    /// The first slip that turns the link into one that `fits`.
    pub(super) fn slip_in(&self, link: &Link, fits: &mut dyn FnMut(Link) -> Result<bool>) -> Result<Option<Checked>> {
        // Both sides as the parts of a tree that no rule takes.
        let pair = Tree::Either(Tree::Sum(link.sides().map(|side| Tree::Either(side.clone().into())).into()).into());
        let mut count = 0;
        pair.each(&mut |_| count += 1);
        let Some(domain) = self.attempt(self.domain_of(link))?.filter(|_| count <= MAX_PARTS) else { return Ok(None) };
        let place = Place { context: self.context, modulus: domain.characteristic() };
        for (name, rule) in RULES {
            let mut said = Vec::new();
            let habit = throughout(&pair, rule, &place, &mut said)?;
            let habit = (said.len() > 1).then(|| (habit, said.remove(0)));
            for (wrong, words) in once(&pair, rule, &place)?.into_iter().chain(habit) {
                let sides: Vec<_> = wrong.parts()[0].parts().into_iter().flat_map(Tree::parts).cloned().collect();
                if self.attempt(fits(link.with(sides[0].clone(), sides[1].clone())))? == Some(true) {
                    return Ok(Some(named(name, words)));
                }
            }
        }
        Ok(None)
    }

    /// The slip behind a link that is no identity. It may have been made in either direction.
    pub(super) fn slip_across(&self, link: &Link) -> Result<Option<Checked>> {
        if !link.relation.is_equality() {
            return Ok(None);
        }
        let blank = || Tree::leaf(0);
        let forwards = self.slip_in(&link.with(link.left.clone(), blank()), &mut |wrong| {
            self.is_identity(&link.with(wrong.left, link.right.clone()))
        })?;
        if forwards.is_some() {
            return Ok(forwards);
        }
        self.slip_in(&link.with(blank(), link.right.clone()), &mut |wrong| {
            self.is_identity(&link.with(link.left.clone(), wrong.right))
        })
    }
}
