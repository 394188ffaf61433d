//! The special products, read backwards.

use super::subject::{Finding, Rewrite, Subject, is_negative};
use crate::prelude::*;

/// Beyond these the second factor of aⁿ ± bⁿ is too long to write.
const PRIME_EXPONENTS: [u32; 6] = [2, 3, 5, 7, 11, 13];

/// aⁿ − bⁿ, and aⁿ + bⁿ for an odd n.
pub fn two_powers(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    let [first, second] = &*subject.terms(&subject.f) else { return Ok(None) };
    for degree in PRIME_EXPONENTS {
        if let [Some(a), Some(b)] = [first, &subject.times(second, -1)].map(|term| subject.term_root(term, degree)) {
            return difference_of_powers(subject, Vec::new(), [&a, &b], degree);
        }
    }
    Ok(None)
}

/// Splits the subject, which is aⁿ − bⁿ after these lines. With a negative b that is a sum.
pub fn difference_of_powers(
    subject: &Subject,
    mut lines: Vec<(Tree, Line)>,
    [a, b]: [&Sparse; 2],
    degree: u32,
) -> Result<Option<Finding>> {
    let (is_sum, power) = (is_negative(b), |base: &Sparse| subject.leaf(base).power(degree));
    let written = if is_sum { power(a).plus(power(&subject.times(b, -1))) } else { power(a).minus(power(b)) };
    lines.push((written, words!("rule-write-as-powers", degree)));
    let reason = match (degree, is_sum) {
        (2, _) => words!("rule-difference-of-squares"),
        (3, false) => words!("rule-difference-of-cubes"),
        (3, true) => words!("rule-sum-of-cubes"),
        (_, false) => words!("rule-difference-of-powers", degree),
        (_, true) => words!("rule-sum-of-powers", degree),
    };
    let divisor = subject.ring.subtract(a, b);
    let cofactor = subject.quotient(&subject.f, &divisor)?;
    subject.splits(lines, &[divisor, cofactor], reason)
}

/// A perfect square, a perfect cube, or a higher row of Pascal's triangle.
pub fn power_of_binomial(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    let degree @ 2.. = subject.f.len() as u32 - 1 else { return Ok(None) };
    let Some(root) = subject.binomial_root(&subject.f, degree)? else { return Ok(None) };
    let terms = subject.terms(&root);
    let is_difference = is_negative(&terms[1]);
    let bases = [subject.leaf(&terms[0]), subject.leaf(&subject.times(&terms[1], if is_difference { -1 } else { 1 }))];
    let term = |k: u32| {
        let binomial = Some(Integer::from(Integer::binomial_u(degree, k))).filter(|n| *n != 1).map(Tree::leaf);
        let powers = bases.iter().zip([degree - k, k]).filter(|(_, exponent)| *exponent > 0);
        let term = Tree::product(binomial.into_iter().chain(powers.map(|(base, power)| base.clone().power(power))));
        if is_difference && k % 2 == 1 { term.negative() } else { term }
    };
    let reason = match (degree, is_difference) {
        (2, false) => words!("rule-square-of-sum"),
        (2, true) => words!("rule-square-of-difference"),
        (3, false) => words!("rule-cube-of-sum"),
        (3, true) => words!("rule-cube-of-difference"),
        _ => words!("rule-binomial-backwards"),
    };
    let lines = vec![(Tree::sum((0..=degree).map(term)), words!("rule-ends-are-powers", degree))];
    Ok(Some(Finding::Splits(Rewrite { lines, factors: vec![(subject.show(&root), degree.into())], reason })))
}

/// x⁴ + 4 and x⁴ + x² + 1 fall short of a perfect square by a square.
pub fn missing_square(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    let (ring, terms) = (&subject.ring, subject.terms(&subject.f));
    let ([first, last] | [first, _, last]) = &*terms else { return Ok(None) };
    let [Some(a), Some(b)] = [first, last].map(|end| subject.term_root(end, 2)) else { return Ok(None) };
    for base in [ring.add(&a, &b), ring.subtract(&a, &b)] {
        let square = ring.raise(&base, 2)?;
        let missing = ring.subtract(&square, &subject.f);
        if let Some(root) = subject.term_root(&missing, 2) {
            let completed = subject.leaf(&square).minus(subject.leaf(&missing));
            let lines = vec![(completed, words!("rule-add-and-subtract", term = subject.show(&missing)))];
            return difference_of_powers(subject, lines, [&base, &root], 2);
        }
    }
    Ok(None)
}
