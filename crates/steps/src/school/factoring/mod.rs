//! Factoring over Q by the rules of school algebra, with the whole product on every line.
//! Source: schoolbook.
//! Cost: bounded, since each rule takes only a polynomial of a size fit for paper.

mod chain;
mod grouping;
mod identities;
mod quadratics;
mod roots;
mod subject;
mod substitution;

use chain::{Chain, Part, State};
use subject::{Finding, Rewrite, Subject};

use super::equations::{Solver, degree};
use super::{Comparison, is_hand_sized};
use crate::prelude::*;
use crate::solvers::factoring::{Split, as_values, check_degree, sparse_values};
use crate::textbook::factoring::methods::ZASSENHAUS;

type Factor = fn(&Value, &Context, &mut Trace) -> Result<Split>;

pub const SCHOOL: Method<Factor> = Method::new("school", key!("method-school-factoring"), factor_by_rules);

/// A rule that does not apply writes nothing, unless its failure tells the next one something.
type Rule = fn(&mut Subject, &mut Trace) -> Result<Option<Finding>>;

/// In the order in which a student tries them.
const RULES: [Rule; 14] = [
    identities::two_powers,
    identities::power_of_binomial,
    quadratics::sum_and_product,
    grouping::common_bracket,
    grouping::two_grouped_powers,
    substitution::splits,
    identities::missing_square,
    grouping::factored_groups,
    quadratics::linear,
    quadratics::discriminant,
    substitution::stays_whole,
    roots::rational_root,
    roots::two_quadratics,
    roots::eisenstein,
];

/// The unit and the irreducible factors of a nonzero polynomial over Q, as `factor` gives them but in any order.
/// What the rules leave goes to a general method, and the trace says so.
pub fn factor(f: &Value, context: &Context, trace: &mut Trace) -> Result<Split> {
    let mut chain = decided(f, context, trace)?;
    while let Some(place) = chain.find(State::Left) {
        let (unit, factors) = by_general_method(&chain.parts[place].f, context, trace)?;
        chain.interrupt();
        if unit == Scalar::ONE && matches!(*factors, [(_, 1)]) {
            chain.parts[place].state = State::Irreducible;
        } else {
            let factors = factors.into_iter().chain([(Value::Number(unit), 1)]).collect();
            let rewrite = Rewrite { lines: Vec::new(), factors, reason: words!("rule-factors-found") };
            chain.rewrite(place, rewrite, State::Irreducible, trace)?;
        }
    }
    Ok(chain.into_split())
}

/// As [`factor`], but it refuses what the rules leave.
fn factor_by_rules(f: &Value, context: &Context, trace: &mut Trace) -> Result<Split> {
    let chain = decided(f, context, trace)?;
    match chain.find(State::Left) {
        Some(place) => Err(error!(Undefined, "school-rules-do-not-finish", rest = chain.parts[place].f)),
        None => Ok(chain.into_split()),
    }
}

/// Whether the rules alone find the factors, and show each to be irreducible.
pub fn finishes(f: &Value, context: &Context) -> Result<bool> {
    Ok(decided(f, context, &mut Trace::off())?.find(State::Left).is_none())
}

/// As far as the rules split it, with no word on the factors that they leave whole, which may be reducible.
pub fn split(f: &Value, context: &Context, trace: &mut Trace) -> Result<Split> {
    Ok(apply_rules(f, context, trace)?.0.into_split())
}

/// The steps towards the factors over R or C of a polynomial in one variable: the rules, and then the roots of each
/// quadratic. False if they leave a factor of higher degree.
pub fn over_roots(f: &Value, is_real: bool, context: &Context, trace: &mut Trace) -> Result<bool> {
    let Some(space) = f.space().filter(|space| space.domain == Domain::Rationals) else { return Ok(false) };
    let (unknown, (_, factors)) = (&space.variables[0], split(f, context, trace)?);
    if factors.iter().any(|(factor, _)| degree(factor, unknown) > 2 || !is_hand_sized(&Tree::leaf(factor))) {
        return Ok(false);
    }
    for (factor, _) in factors.iter().filter(|(factor, _)| degree(factor, unknown) == 2) {
        heading!(trace, "roots-of-quadratic-factor", factor);
        let equation = Comparison::equation(Tree::of(factor, context)?, Tree::leaf(0));
        Solver { is_real, ..Solver::new(unknown, context, trace) }.solve(&equation)?;
    }
    match is_real {
        true => note!(trace, "real-factor-for-each-root", unknown),
        false => note!(trace, "complex-factor-for-each-root", unknown),
    }
    Ok(true)
}

/// The product, and after it why its factors go no further.
fn decided<'a>(f: &Value, context: &'a Context, trace: &mut Trace) -> Result<Chain<'a>> {
    let (chain, verdicts) = apply_rules(f, context, trace)?;
    trace.append(verdicts);
    Ok(chain)
}

/// The reasons why a factor stays whole are kept apart, so that they do not break the chain of equalities.
fn apply_rules<'a>(f: &Value, context: &'a Context, trace: &mut Trace) -> Result<(Chain<'a>, Trace)> {
    let (mut chain, mut verdicts) = (Chain::new(f.plain(), context), trace.aside());
    while let Some(place) = chain.find(State::Open) {
        context.poll()?;
        let mut aside = trace.aside();
        match examine(&mut chain.parts[place], context, &mut aside)? {
            Some(Finding::Splits(rewrite)) => {
                if trace.append(aside) {
                    chain.interrupt();
                }
                chain.rewrite(place, rewrite, State::Open, trace)?;
            }
            Some(Finding::Power(factors)) => chain.replace(place, factors, State::Open)?,
            finding => {
                if !matches!(finding, Some(Finding::Evident)) || chain.parts[place].f == *f.plain() {
                    verdicts.append(aside);
                }
                chain.parts[place].state = if finding.is_some() { State::Irreducible } else { State::Left };
            }
        }
    }
    if !f.has_variable() {
        note!(verdicts, "constant-has-no-factor");
    } else if f.coefficients().is_some_and(|terms| terms.len() == 1) && f.as_variable().is_none() {
        note!(verdicts, "single-term-is-product", f);
    }
    Ok((chain, verdicts))
}

fn examine(part: &mut Part, context: &Context, trace: &mut Trace) -> Result<Option<Finding>> {
    let mut subject = Subject::new(&part.f, &mut part.non_roots, context)?;
    if let Some(finding) = grouping::common_factor(&subject)? {
        return Ok(Some(finding));
    }
    if subject.f.total_degree() == 1 {
        note!(trace, "degree-one-is-irreducible", f = subject.value);
        return Ok(Some(Finding::Evident));
    }
    if !subject.is_fit_for_paper() {
        return Ok(None);
    }
    RULES.iter().find_map(|rule| rule(&mut subject, trace).transpose()).transpose()
}

fn by_general_method(f: &Value, context: &Context, trace: &mut Trace) -> Result<Split> {
    let space = Space::common(&Domain::Rationals, [f])?;
    let (ring, terms) = (space.ring(context), space.embed(f, context)?);
    if space.variables.len() > 1 {
        let split = sparse_values(&space, mpoly::factor::factor(&ring, &terms)?);
        note!(trace, "no-rule-in-several-variables", f, count = split.1.iter().map(|(_, power)| power).sum::<i64>());
        return Ok(split);
    }
    check_degree(terms.total_degree())?;
    heading!(trace, "no-rule-so-zassenhaus", f);
    Ok(as_values(&space, (ZASSENHAUS.run)(&Board::dense(&space, context), &ring.dense(&terms, 0)?, trace)?))
}
