//! Powers: the laws of exponents, and the binomial theorem.

use super::Rewrite;
use crate::prelude::*;
use crate::school::terms::{MAX_TERMS, is_negative, numerator_and_denominator, terms};

/// The last row of Pascal's triangle that one writes out.
const MAX_BINOMIAL: u32 = 12;

/// A law that spares the work of a power of a number: aᵐ·aⁿ, aᵐ/aⁿ or (aᵐ)ⁿ.
pub fn law(tree: &Tree) -> Option<Rewrite> {
    fn power(tree: &Tree) -> Option<(&Tree, Tree)> {
        let Tree::Power(base, exponent) = tree else { return None };
        let is_positive = base.as_leaf()?.as_rational().is_some_and(|r| *r > 0);
        (is_positive && exponent.as_leaf()?.as_rational().is_some()).then(|| (&**base, (**exponent).clone()))
    }
    let raised =
        |base: &Tree, exponent: Tree, name| Rewrite::named(Tree::Power(base.clone().into(), exponent.into()), name);
    match tree {
        Tree::Product(factors) => {
            let powers = factors.iter().map(power).collect::<Option<Vec<_>>>()?;
            let base = powers[0].0;
            let is_common = powers.iter().all(|(own, _)| *own == base);
            is_common.then(|| raised(base, Tree::sum(powers.into_iter().map(|(_, n)| n)), key!("rule-add-exponents")))
        }
        Tree::Quotient(above, below) => {
            let ((base, m), (other, n)) = (power(above)?, power(below)?);
            (base == other).then(|| raised(base, m.minus(n), key!("rule-subtract-exponents")))
        }
        Tree::Power(inner, n) if n.as_leaf().is_some() => {
            power(inner).map(|(base, m)| raised(base, m.times((**n).clone()), key!("rule-multiply-exponents")))
        }
        _ => None,
    }
}

pub fn power(base: &Value, exponent: &Value, context: &Context) -> Result<Rewrite> {
    let written = Tree::leaf(base);
    let all = || Tree::Power(written.clone().into(), Tree::leaf(exponent).into()).value(context).map(Tree::Leaf);
    let worked = |reason: Line| Ok(Rewrite::of_family(all()?, reason, key!("rule-powers")));
    let Some(exponent) = exponent.as_rational() else { return worked(words!("rule-power")) };
    let [above, below] = numerator_and_denominator(base, context)?;
    let is_fraction = below != 1.into() && (base.as_rational().is_some() || below.has_variable());
    if *exponent < 0 && !base.is_zero() {
        let size = -exponent.into_owned();
        let flipped = match is_fraction {
            true => Tree::Leaf(below).over(Tree::Leaf(above)).power(size),
            false => Tree::Quotient(Tree::leaf(1).into(), written.power(size).into()),
        };
        return Ok(Rewrite::named(flipped, key!("rule-negative-exponent")));
    }
    if let Some(degree @ 2..) = exponent.denom().to_u32() {
        let root = written.root(degree).power(exponent.numer());
        return Ok(Rewrite::named(root, key!("rule-fractional-exponent")));
    }
    let (count, parts) = (exponent.numer(), terms(base, context)?);
    match (count.to_u32(), &*parts) {
        (Some(0), _) => worked(words!("rule-exponent-zero")),
        (Some(1), _) => worked(words!("rule-power")),
        _ if is_fraction && !base.is_zero() && *count > 0 => {
            let side = |side: Value| if side == 1.into() { Tree::Leaf(side) } else { Tree::Leaf(side).power(count) };
            Ok(Rewrite::named(side(above).over(side(below)), key!("rule-power-of-fraction")))
        }
        (_, [] | [_]) if base.has_variable() => worked(words!("rule-power-of-term")),
        (_, [] | [_]) => worked(words!("rule-power")),
        (Some(n @ ..=MAX_BINOMIAL), [a, b]) => binomial(a, b, n, context),
        (Some(n @ ..=4), _) if parts.len() * parts.len() <= MAX_TERMS => {
            Ok(Rewrite::named(Tree::Product(vec![written; n as usize]), key!("rule-power-as-product")))
        }
        _ => Ok(Rewrite::new(all()?, words!("rule-too-long"))),
    }
}

fn binomial(a: &Value, b: &Value, n: u32, context: &Context) -> Result<Rewrite> {
    let is_difference = is_negative(b, context)?;
    let b = if is_difference { b.negate(context)? } else { b.clone() };
    let row: Vec<_> = (0..=n).map(|k| Integer::from(n).binomial(k)).collect();
    let terms = (0..=n).map(|k| {
        let powers = [(a, n - k), (&b, k)].into_iter().filter(|(_, exponent)| *exponent > 0);
        let number = Some(&row[k as usize]).filter(|number| **number != 1).map(Tree::leaf);
        let term =
            Tree::product(number.into_iter().chain(powers.map(|(base, exponent)| Tree::leaf(base).power(exponent))));
        if is_difference && k % 2 == 1 { term.negative() } else { term }
    });
    Ok(match (n, is_difference) {
        (2, false) => Rewrite::named(Tree::sum(terms), key!("rule-binomial-sum")),
        (2, true) => Rewrite::named(Tree::sum(terms), key!("rule-binomial-difference")),
        _ => Rewrite::new(Tree::sum(terms), words!("rule-binomial", row = Hole::joined(&row, ", "))),
    })
}
