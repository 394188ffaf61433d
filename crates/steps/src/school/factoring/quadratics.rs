//! Polynomials of degree 1 or 2 in some variable: sum and product, and the discriminant.

use super::grouping::by_groups;
use super::subject::{Finding, Subject, is_negative};
use super::substitution::Homogeneous;
use crate::prelude::*;

/// Past this product nobody looks for the two numbers: the formula is quicker.
const LARGEST_PRODUCT: u32 = 10_000;

/// a·M² + b·M·N + c·N², by two numbers with sum b and product a·c.
pub fn sum_and_product(subject: &mut Subject, _: &mut Trace) -> Result<Option<Finding>> {
    let Some(form) = Homogeneous::of(subject, true).filter(|form| !form.bottom.is_constant() || form.is_plain()) else {
        return Ok(None);
    };
    let [c, b, a] = form.coefficients.coefficients() else { return Ok(None) };
    let product = Integer::from(a * c);
    let Some(size) = product.as_abs().to_u32().filter(|&size| size <= LARGEST_PRODUCT && *b != 0) else {
        return Ok(None);
    };
    let divisors = (1..=size.isqrt()).filter(|&divisor| size.is_multiple_of(divisor)).map(i64::from);
    let mut pairs = divisors.flat_map(|p| [p, -p]).map(|p| [p, product.to_i64_wrapping() / p]);
    let Some([p, q]) = pairs.find(|[p, q]| *b == p + q) else { return Ok(None) };
    let (ring, [first, second]) = (&subject.ring, [p.min(q), p.max(q)]);
    let asked = |n: i64| ask(n).hinted(words!("move-sum-and-product", sum = b, &product));
    if *a == 1 {
        let factors = [first, second].map(|n| ring.add(&form.top, &subject.times(&form.bottom, n)));
        let reason = words!("rule-sum-and-product", first = asked(first), second = asked(second), sum = b, &product);
        return subject.splits(Vec::new(), &factors, reason);
    }
    let (ends, middle) = (subject.terms(&subject.f), ring.product(&form.top, &form.bottom)?);
    let terms = [&ends[0], &subject.times(&middle, second), &subject.times(&middle, first), &ends[2]];
    let product = formula!("{}·{} = {}", a, c, &product);
    let reason = words!("rule-split-middle", first = asked(second), second = asked(first), sum = b, product);
    let lines = vec![(Tree::sum(terms.map(|term| subject.leaf(term))), reason)];
    let groups = [ring.add(terms[0], terms[1]), ring.add(terms[2], terms[3])];
    by_groups(subject, lines, &groups, &subject.quotient(&groups[0], &subject.common_term(&groups[0]))?)
}

/// A variable of this degree, and its coefficients from the highest, if they have no factor in common.
fn coprime_coefficients(subject: &Subject, degree: u64) -> Result<Option<(usize, Vec<Sparse>)>> {
    for variable in (0..subject.ring.variables).filter(|&variable| subject.f.degree(variable) == degree) {
        let mut coefficients = vec![subject.ring.zero(); degree as usize + 1];
        for (power, coefficient) in subject.ring.collect(&subject.f, variable) {
            coefficients[(degree - power) as usize] = coefficient;
        }
        if subject.gcd(&coefficients)?.is_constant() {
            return Ok(Some((variable, coefficients)));
        }
    }
    Ok(None)
}

pub fn linear(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let Some((variable, _)) = coprime_coefficients(subject, 1)? else { return Ok(None) };
    note!(trace, "linear-in-variable", f = subject.value, variable = subject.space.variable(variable));
    Ok(Some(if subject.f.len() == 2 { Finding::Evident } else { Finding::Irreducible }))
}

/// A quadratic splits just when its discriminant is a square.
pub fn discriminant(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let Some((variable, coefficients)) = coprime_coefficients(subject, 2)? else { return Ok(None) };
    let (ring, f, [a, b, c]) = (&subject.ring, subject.value, [0, 1, 2].map(|index| &coefficients[index]));
    let discriminant = ring.subtract(&ring.raise(b, 2)?, &subject.times(&ring.product(a, c)?, 4));
    let unknown = &subject.space.variable(variable);
    let written = subject.leaf(b).power(2).minus(Tree::product([Tree::leaf(4), subject.leaf(a), subject.leaf(c)]));
    let written = formula!("{} = {}", written, ask(subject.show(&discriminant)));
    match ring.variables {
        1 => note!(trace, "discriminant-of-factor", f, discriminant = written),
        _ => note!(trace, "discriminant-in-variable", f, unknown, discriminant = written),
    }
    let Some(root) = square_root(subject, &discriminant)? else {
        match discriminant.is_constant() && is_negative(&discriminant) {
            true => note!(trace, "negative-so-irreducible"),
            false => note!(trace, "no-square-so-irreducible"),
        }
        return Ok(Some(Finding::Irreducible));
    };
    let (twice, opposite) = (subject.times(a, 2), subject.times(b, -1));
    let numerators = [ring.add(&opposite, &root), ring.subtract(&opposite, &root)];
    let [first, second] = numerators.each_ref().map(|n| subject.show(n).divide(&subject.show(&twice), subject.context));
    note!(trace, "square-so-roots", root = ask(subject.show(&root)));
    let formula = subject.leaf(&opposite).plus(Tree::Either(subject.leaf(&root).into())).over(subject.leaf(&twice));
    step!(trace, "{} = {}", unknown, formula; "the-two-roots", first = ask(first?), second = ask(second?));
    let multiple = ring.subtract(&ring.product(&twice, &ring.variable(variable))?, &numerators[0]);
    let factor = subject.gcd(&[multiple, subject.f.clone().into_owned()])?;
    let cofactor = subject.quotient(&subject.f, &factor)?;
    subject.splits(Vec::new(), &[factor, cofactor], words!("rule-factor-for-each-root"))
}

fn square_root(subject: &Subject, f: &Sparse) -> Result<Option<Sparse>> {
    let ring = &subject.ring;
    if f.is_zero() {
        return Ok(Some(ring.zero()));
    }
    let parts = mpoly::factor::square_free(ring, f)?;
    let unit = subject.term_root(&ring.constant(parts.unit), 2);
    let Some(unit) = unit.filter(|_| parts.factors.iter().all(|(_, exponent)| exponent % 2 == 0)) else {
        return Ok(None);
    };
    let times =
        |root, (part, exponent): &(Sparse, usize)| ring.product(&root, &ring.raise(part, *exponent as u64 / 2)?);
    parts.factors.iter().try_fold(unit, times).map(Some)
}
