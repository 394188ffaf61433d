//! Fractions of numbers and of polynomials alike: common denominators, products and cancelling.

use super::{Rewrite, roots};
use crate::prelude::*;
use crate::school::terms::{common_factor, common_multiple, factored, is_negative, numerator_and_denominator};

type Lines = Vec<(Tree, Line)>;

/// A leaf that the rules do not multiply out again.
fn kept(tree: Tree, context: &Context) -> Result<Tree> {
    if tree.as_leaf().is_some() { Ok(tree) } else { tree.valued(context).map(Tree::Leaf) }
}

/// Each term comes with whether it is subtracted.
pub fn sum(terms: &[(bool, &Value)], context: &Context) -> Result<Rewrite> {
    let parts = terms.iter().map(|(_, term)| numerator_and_denominator(term, context)).collect::<Result<Vec<_>>>()?;
    let denominators: Vec<_> = parts.iter().map(|[_, below]| below.clone()).collect();
    let common = common_multiple(&denominators, context)?;
    let below = kept(factored(&common, context)?, context)?;
    let signed = |parts: Vec<Tree>| {
        Tree::sum(
            parts
                .into_iter()
                .zip(terms)
                .map(|(part, (is_subtracted, _))| if *is_subtracted { part.negative() } else { part }),
        )
    };

    let mut lines = Lines::new();
    let split = denominators.iter().map(|below| factored(below, context)).collect::<Result<Vec<_>>>()?;
    if split.iter().any(|below| below.as_leaf().is_none()) {
        let fractions = parts.iter().zip(split).map(|([above, _], below)| Tree::leaf(above).over(below));
        lines.push((signed(fractions.collect()), words!("rule-factor-denominators")));
    }
    let mut numerators = Vec::new();
    for [above, own] in &parts {
        let missing = common.divide(own, context)?;
        numerators.push(
            match above.has_variable() && !crate::school::terms::is_single(above, context)? || missing.has_variable() {
                true if missing.has_variable() => Tree::scaled(
                    [Tree::leaf(above)].into_iter().chain(factored(&missing, context)?.factors().iter().cloned()),
                ),
                true => Tree::scaled([Tree::Leaf(missing), Tree::leaf(above)]),
                false => Tree::Leaf(above.multiply(&missing, context)?),
            },
        );
    }
    if denominators.iter().any(|own| *own != common) {
        let fractions = numerators.iter().map(|above| above.clone().over(below.clone()));
        lines.push((
            signed(fractions.collect()),
            words!("rule-common-denominator", denominator = ask(&below).hinted(words!("move-common-denominator"))),
        ));
    }
    let mut above = signed(numerators);
    if above.variables().is_empty()
        && !common.has_variable()
        && terms.iter().all(|(_, term)| term.as_rational().is_some())
    {
        above = Tree::Leaf(above.value(context)?);
    }
    lines.push((above.over(below), words!("rule-join-numerators")));
    Ok(Rewrite::of_lines(lines))
}

pub fn product(factors: &[Value], context: &Context) -> Result<Rewrite> {
    let parts = factors.iter().map(|factor| numerator_and_denominator(factor, context)).collect::<Result<Vec<_>>>()?;
    let [above, below] = [0, 1].map(|side| Tree::scaled(parts.iter().map(|pair| Tree::leaf(&pair[side]))));
    let values = [above.value(context)?, below.value(context)?];
    let mut lines = vec![(above.over(below), words!("rule-multiply-fractions"))];
    if values.iter().all(|side| side.as_integer().is_some()) {
        let [above, below] = values.map(Tree::Leaf);
        lines.push((above.over(below), words!("rule-multiply")));
    } else if common_factor(&values[0], &values[1], context)? != 1.into() {
        lines.extend(cancel(&values[0], &values[1], context)?);
    }
    Ok(Rewrite::of_lines(lines))
}

pub fn quotient(above: &Value, below: &Value, context: &Context) -> Result<Rewrite> {
    let value = above.divide(below, context)?;
    let [top, bottom] = numerator_and_denominator(below, context)?;
    let has_fraction = bottom != 1.into() || numerator_and_denominator(above, context)?[1] != 1.into();
    let is_exact = below.as_integer().is_some() && value.as_integer().is_some();
    Ok(match () {
        () if above.is_zero() || is_exact || *below.plain() == 1.into() => {
            Rewrite::named(Tree::Leaf(value), key!("rule-divide"))
        }
        () if !below.has_variable() && below.as_rational().is_none() => roots::rationalise(above, below, context)?,
        () if has_fraction => {
            let reciprocal = Tree::Leaf(bottom).over(Tree::Leaf(top));
            Rewrite::named(Tree::scaled([Tree::leaf(above), kept(reciprocal, context)?]), key!("rule-reciprocal"))
        }
        () => Rewrite::of_lines(cancel(above, below, context)?),
    })
}

/// To lowest terms, with a denominator that starts with no minus.
fn cancel(above: &Value, below: &Value, context: &Context) -> Result<Lines> {
    let mut common = common_factor(above, below, context)?;
    if is_negative(below, context)? {
        common = common.negate(context)?;
    }
    let (mut lines, is_numeric) = (Lines::new(), !below.has_variable());
    let written = |side: &Value| if is_numeric { Ok(Tree::leaf(side.plain())) } else { factored(side, context) };
    if !is_numeric {
        lines.push((written(above)?.over(written(below)?), words!("rule-factor-fraction")));
    }
    let rest = written(&above.divide(&common, context)?)?.over(written(&below.divide(&common, context)?)?);
    let reason = match common.has_variable() {
        true => words!("rule-cancel", factor = ask(factored(&common, context)?.valued(context)?)),
        false => words!("rule-divide-through", factor = ask(common)),
    };
    lines.push((kept(rest, context)?, reason));
    Ok(lines)
}
