//! What needs no work: `3x^2`, `x + 4` and `1/2` are operations in a tree, but finished values to a student.

use super::{Rules, is_exponent, roots, signed_leaf};
use crate::prelude::*;
use crate::school::terms::{common_factor, is_negative, is_single, numerator_and_denominator, terms};

impl Rules<'_> {
    /// Makes a leaf of each finished part. The leaf prints as the part did.
    pub(super) fn settle(self, tree: &Tree, is_whole: bool) -> Result<Tree> {
        if matches!(tree, Tree::Leaf(_) | Tree::Call(_)) {
            return Ok(tree.clone());
        }
        let mut index = 0;
        let mut tree = tree.map_parts(&mut |part| {
            index += 1;
            match (tree, part) {
                (Tree::Sum(_), Tree::Negative(inner)) => Ok(self.settle(inner, is_whole)?.negative()),
                _ => self.settle(part, is_whole || is_exponent(tree, index - 1)),
            }
        })?;
        let reduction = self.reduction.filter(|_| !is_whole);
        if let (Tree::Quotient(_, below), None) = (&tree, reduction)
            && !below.variables().is_empty()
        {
            // Factors that may cancel are not multiplied out.
            tree =
                tree.map_parts(&mut |part| if is_factored(part) { self.leaf(part.clone()) } else { Ok(part.clone()) })?;
        }
        let is_open = reduction.is_some_and(|reduction| reduction.applies_to(&tree));
        if !is_open && is_finished(&tree, self.context)? { self.leaf(tree) } else { Ok(tree) }
    }

    fn leaf(self, tree: Tree) -> Result<Tree> {
        if tree.as_leaf().is_some() { Ok(tree) } else { tree.valued(self.context).map(Tree::Leaf) }
    }
}

/// A product of powers of polynomials, one of which has several terms.
fn is_factored(tree: &Tree) -> bool {
    let base = |factor: &'_ Tree| match factor {
        Tree::Power(base, exponent) if exponent.as_leaf()?.as_integer().is_some_and(|n| (2..=12).contains(&*n)) => {
            base.as_leaf().cloned()
        }
        _ => factor.as_leaf().cloned(),
    };
    let bases = tree.factors().iter().map(base).collect::<Option<Vec<_>>>().unwrap_or_default();
    bases.iter().all(|base| base.coefficients().is_some() && base.is_integral())
        && bases.iter().any(|base| base.as_polynomial().is_some_and(|f| f.terms().len() > 1))
}

fn is_finished(tree: &Tree, context: &Context) -> Result<bool> {
    let is_exact = |value: &&Value| value.as_decimal().is_none();
    let is_term = |value: &Value| {
        Result::Ok(!matches!(value.plain(), Value::Fraction(_)) && !value.is_zero() && is_single(value, context)?)
    };
    if let Tree::Sum(parts) = tree {
        for part in parts {
            match signed_leaf(part).filter(|(_, term)| is_exact(term)) {
                Some((is_subtracted, term)) if is_term(term)? && !(is_subtracted && is_negative(term, context)?) => {}
                _ => return Ok(false),
            }
        }
        return Ok(terms(&tree.value(context)?, context)?.len() == parts.len());
    }
    let operands = tree.parts().into_iter().map(|part| part.as_leaf().filter(is_exact)).collect::<Option<Vec<_>>>();
    Ok(match (tree, operands.as_deref()) {
        (Tree::Negative(_), Some([operand])) => {
            is_single(operand, context)? && !operand.is_zero() && !is_negative(operand, context)?
        }
        (Tree::Power(..), Some([base, exponent])) => {
            base.as_variable().is_some() && exponent.as_integer().is_some_and(|n| *n > 1)
        }
        (Tree::Root(_, degree), Some([radicand])) => roots::is_simplest(radicand, *degree, context)?,
        (Tree::Product(_), Some(factors)) => {
            let mut count = 0;
            for (index, factor) in factors.iter().enumerate() {
                if !is_term(factor)?
                    || factor.as_rational().is_some_and(|r| index > 0 || r.clone().into_owned().abs() == 1)
                {
                    return Ok(false);
                }
                count += written_factors(factor, context)?;
            }
            let is_signed =
                factors[1..].iter().try_fold(false, |any, factor| Result::Ok(any || is_negative(factor, context)?))?;
            let roots =
                factors.iter().filter(|factor| !factor.has_variable() && factor.as_rational().is_none()).count();
            !is_signed && roots < 2 && count == written_factors(&tree.value(context)?, context)?
        }
        (Tree::Quotient(..), Some([above, below])) => {
            let is_whole = |value: &Value| Result::Ok(numerator_and_denominator(value, context)?[1] == 1.into());
            let is_proper = below.has_variable() || below.as_integer().is_some_and(|n| *n > 1);
            is_proper
                && !above.is_zero()
                && is_whole(above)?
                && is_whole(below)?
                && common_factor(above, below, context)? == 1.into()
        }
        _ => false,
    })
}

/// How many numbers, roots and letters stand side by side in one term.
fn written_factors(term: &Value, context: &Context) -> Result<usize> {
    fn count(tree: &Tree) -> usize {
        match tree {
            Tree::Negative(inner) => count(inner),
            Tree::Product(factors) => factors.iter().map(count).sum(),
            _ => 1,
        }
    }
    Tree::of(term.plain(), context).map(|tree| count(&tree))
}
