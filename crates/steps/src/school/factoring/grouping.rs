//! The factor that all the terms share, and the one that groups of them do.

use super::identities::difference_of_powers;
use super::subject::{Finding, Rewrite, Subject, is_negative};
use crate::prelude::*;

/// Every way to part this many terms in two is tried.
const MOST_PARTED: usize = 9;

pub fn common_factor(subject: &Subject) -> Result<Option<Finding>> {
    let common = subject.common_term(&subject.f);
    if subject.ring.is_one(&common) || subject.value.as_variable().is_some() {
        return Ok(None);
    }
    let number = &common.coefficients()[0];
    let powers = common.exponents(0).into_iter().enumerate().filter(|(_, power)| *power > 0);
    let mut factors: Vec<_> = powers.map(|(index, power)| (subject.space.variable(index), power as i64)).collect();
    factors.push((subject.space.scalar(number), 1));
    if subject.f.len() == 1 {
        return Ok(Some(Finding::Power(factors)));
    }
    factors.push((subject.show(&subject.quotient(&subject.f, &common)?), 1));
    let reason = match number {
        Scalar::Small(-1) if common.is_constant() => words!("rule-take-out-sign"),
        Scalar::Fraction(_) => words!("rule-take-out-fraction", factor = ask(subject.show(&common))),
        _ => words!("rule-take-out-common", factor = ask(subject.show(&common)).hinted(words!("move-common-factor"))),
    };
    Ok(Some(Finding::Splits(Rewrite { lines: Vec::new(), factors, reason })))
}

/// Each way to part the terms in two, with the first term in the first group, and its neighbours before the others.
fn partitions(subject: &Subject) -> Vec<[Sparse; 2]> {
    let terms = subject.terms(&subject.f);
    let count = if (4..=MOST_PARTED).contains(&terms.len()) { (1 << terms.len()) - 1 } else { 0 };
    let partition = |mask: usize| {
        let chosen = terms.iter().enumerate().filter(|(index, _)| mask >> index & 1 == 1);
        let group = subject.ring.sum(chosen.map(|(_, term)| term.clone()).collect());
        let rest = subject.ring.subtract(&subject.f, &group);
        [group, rest]
    };
    (1..count).step_by(2).map(partition).collect()
}

/// The lines from the groups to the product, where each group is a multiple of the bracket.
pub fn by_groups(
    subject: &Subject,
    mut lines: Vec<(Tree, Line)>,
    groups: &[Sparse],
    bracket: &Sparse,
) -> Result<Option<Finding>> {
    let cofactors = groups.iter().map(|group| subject.quotient(group, bracket)).collect::<Result<Vec<_>>>()?;
    let product = |cofactor: &Sparse| {
        let common = subject.common_term(cofactor);
        let rest = subject.quotient(cofactor, &common)?;
        Ok(match rest == *bracket {
            true => Tree::scaled([subject.leaf(&common), subject.leaf(bracket).power(2)]),
            false => Tree::scaled([&common, &rest, bracket].map(|factor| subject.leaf(factor))),
        })
    };
    let are_terms = cofactors.iter().all(|cofactor| cofactor.len() == 1);
    lines.push((Tree::sum(groups.iter().map(|group| subject.leaf(group))), words!("rule-group-terms")));
    lines.push((
        Tree::sum(cofactors.iter().map(product).collect::<Result<Vec<_>>>()?),
        if are_terms { words!("rule-common-in-groups") } else { words!("rule-factor-groups") },
    ));
    let reason = words!("rule-common-bracket");
    subject.splits(lines, &[subject.ring.sum(cofactors), bracket.clone()], reason)
}

/// Groups of one size, each a term times the same bracket.
pub fn common_bracket(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    for [group, _] in partitions(subject) {
        if group.len() < 2 || !subject.f.len().is_multiple_of(group.len()) {
            continue;
        }
        let bracket = subject.quotient(&group, &subject.common_term(&group))?;
        if let Some(cofactor) = subject.ring.exact_quotient(&subject.f, &bracket)?
            && cofactor.len() * bracket.len() == subject.f.len()
        {
            let groups = subject.terms(&cofactor).into_iter().map(|term| subject.ring.product(&term, &bracket));
            return by_groups(subject, Vec::new(), &groups.collect::<Result<Vec<_>>>()?, &bracket);
        }
    }
    Ok(None)
}

/// Groups that are perfect powers, as in x² + 2x + 1 − y².
pub fn two_grouped_powers(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    let root = |f: &Sparse, degree| match f.len() {
        1 => Ok(subject.term_root(f, degree)),
        _ => subject.binomial_root(f, degree),
    };
    for ([first, second], degree) in partitions(subject).iter().flat_map(|groups| [(groups, 2), (groups, 3)]) {
        let subtracted = subject.times(second, -1);
        if let Some(a) = root(first, degree)?
            && let Some(b) = root(&subtracted, degree)?
        {
            let grouped = match is_negative(second) {
                true => subject.leaf(first).minus(subject.leaf(&subtracted)),
                false => subject.leaf(first).plus(subject.leaf(second)),
            };
            return difference_of_powers(subject, vec![(grouped, words!("rule-group-terms"))], [&a, &b], degree);
        }
    }
    Ok(None)
}

/// Groups that the rules factor, and that then share a factor, as in x² − y² + x − y. In one variable a root is
/// easier to find than such groups.
pub fn factored_groups(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    let ring = &subject.ring;
    if ring.variables == 1 {
        return Ok(None);
    }
    let mut groupings: Vec<_> = partitions(subject).into_iter().map(Vec::from).collect();
    for variable in 0..ring.variables {
        let group = |(power, part)| ring.product(&part, &ring.monomial(Scalar::ONE, &[(variable, power)]));
        groupings.push(ring.collect(&subject.f, variable).into_iter().map(group).collect::<Result<_>>()?);
    }
    for groups in groupings.iter().filter(|groups| groups.iter().all(|group| group.len() > 1)) {
        let bracket = subject.gcd(groups)?;
        let finishes = |group| super::finishes(&subject.show(group), subject.context);
        if !bracket.is_constant() && !groups.iter().map(finishes).collect::<Result<Vec<_>>>()?.contains(&false) {
            return by_groups(subject, Vec::new(), groups, &bracket);
        }
    }
    Ok(None)
}
