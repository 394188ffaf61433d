//! Sums: signs, brackets and like terms.

use super::{Rewrite, fractions, signed_leaf};
use crate::prelude::*;
use crate::school::terms::{coefficient, is_negative, is_single, terms};

pub fn negative(operand: &Value, context: &Context) -> Result<Rewrite> {
    let name = if is_single(operand, context)? { key!("rule-signs") } else { key!("rule-minus-bracket") };
    Ok(Rewrite::named(Tree::Leaf(operand.negate(context)?), name))
}

pub fn sum(parts: &[Tree], context: &Context) -> Result<Rewrite> {
    let parts: Vec<_> = parts.iter().filter_map(signed_leaf).collect();
    let signed = |(is_subtracted, value): &(bool, &Value)| {
        if *is_subtracted { value.negate(context) } else { Ok(value.plain().clone()) }
    };
    let values = parts.iter().map(signed).collect::<Result<Vec<_>>>()?;
    let is_written_fraction = |value: &Value| {
        matches!(value.plain(), Value::Fraction(_)) || matches!(value.as_tree(), Some(Tree::Quotient(..)))
    };
    if parts.iter().any(|(_, value)| is_written_fraction(value) && value.as_rational().is_none()) {
        return fractions::sum(&parts, context);
    }

    let (mut has_bracket, mut changes_signs, mut has_two_signs) = (false, false, false);
    for (is_subtracted, value) in &parts {
        let is_bracket = !is_single(value, context)?;
        has_bracket |= is_bracket;
        changes_signs |= is_bracket && *is_subtracted;
        has_two_signs |= *is_subtracted && is_negative(value, context)?;
    }
    if has_bracket || has_two_signs {
        let mut opened = Vec::new();
        for value in &values {
            opened.extend(terms(value, context)?.into_iter().map(Tree::Leaf));
        }
        let name = match () {
            () if changes_signs => key!("rule-minus-bracket"),
            () if has_bracket => key!("rule-remove-brackets"),
            () => key!("rule-signs"),
        };
        return Ok(Rewrite::named(Tree::sum(opened), name));
    }

    let total = Tree::Leaf(Value::sum(values.clone(), context)?);
    if values.iter().all(|value| value.as_integer().is_some()) {
        let is_difference = matches!(*parts, [_, (true, _)]);
        let reason = if is_difference { words!("rule-subtract") } else { words!("rule-add") };
        return Ok(Rewrite::of_family(total, reason, key!("rule-sum")));
    }
    if values.iter().all(|value| value.as_rational().is_some()) {
        return fractions::sum(&parts, context);
    }
    like_terms(&values, total, context)
}

/// Where fractions must be added, the coefficients are first set side by side.
fn like_terms(values: &[Value], total: Tree, context: &Context) -> Result<Rewrite> {
    let mut groups: Vec<(Value, Vec<Rational>)> = Vec::new();
    for value in values.iter().filter(|value| !value.is_zero()) {
        let number = coefficient(value, context)?;
        let rest = value.divide(&(&number).into(), context)?;
        match groups.iter_mut().find(|(known, _)| *known == rest) {
            Some((_, numbers)) => numbers.push(number),
            None => groups.push((rest, vec![number])),
        }
    }
    let has_fractions = |numbers: &[Rational]| numbers.len() > 1 && numbers.iter().any(|number| *number.denom() != 1);
    if groups.iter().any(|(_, numbers)| has_fractions(numbers)) {
        let group = |(rest, numbers): &(Value, Vec<Rational>)| {
            Tree::scaled([Tree::sum(numbers.iter().map(Tree::leaf)), Tree::leaf(rest)])
        };
        return Ok(Rewrite::named(Tree::sum(groups.iter().map(group)), key!("rule-group-like-terms")));
    }
    let name = match values.iter().any(Value::has_variable) {
        _ if groups.iter().all(|(_, numbers)| numbers.len() == 1) => key!("rule-add"),
        true => key!("rule-like-terms"),
        false => key!("rule-like-radicals"),
    };
    Ok(Rewrite::named(total, name))
}
