//! One variable and degree 3 or more: rational roots with Ruffini's rule, and what is left when there is none.

use algebra::factor::WHOLE;

use super::subject::{Finding, Subject};
use crate::prelude::*;

const HIGHEST_DEGREE: usize = 12;
const MOST_END_BITS: u32 = 20;
/// Candidates that are tried for one root.
const MOST_TRIALS: usize = 48;
/// Sizes of candidates that are listed.
const MOST_LISTED: usize = 24;
const TRIALS_IN_ROW: usize = 8;
const MOST_DIVISORS: usize = 12;

/// The subject, if it has one variable, and ends whose divisors one can list.
fn in_one_variable(subject: &Subject) -> Result<Option<Integral>> {
    if subject.ring.variables > 1 {
        return Ok(None);
    }
    let f = Integers.typed_dense(&subject.ring.dense(&subject.f, 0)?);
    let has_small_ends = [0, f.degree()].iter().all(|&end| f.coefficients()[end].significant_bits() <= MOST_END_BITS);
    Ok((has_small_ends && f.degree() <= HIGHEST_DEGREE).then_some(f))
}

/// The positive candidates: whole numbers first, and small ones before large.
fn candidates(f: &Integral, context: &Context) -> Result<Vec<Rational>> {
    let (numerators, mut sizes) = (integer::divisors(&f.coefficients()[0], context)?, Vec::new());
    for denominator in integer::divisors(&WHOLE.leading(f), context)? {
        let coprime = numerators.iter().filter(|numerator| Integer::from(numerator.gcd_ref(&denominator)) == 1);
        sizes.extend(coprime.map(|numerator| Rational::from((numerator, &denominator))));
    }
    Ok(sizes)
}

fn with_signs(sizes: &[Rational]) -> impl Iterator<Item = Rational> {
    sizes.iter().flat_map(|size| [size.clone(), -size.clone()])
}

pub fn rational_root(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let Some(f) = in_one_variable(subject)? else { return Ok(None) };
    let (sizes, mut trials) = (candidates(&f, subject.context)?, Vec::new());
    let mut untried = with_signs(&sizes).filter(|candidate| !subject.non_roots.contains(candidate));
    let root = loop {
        let Some(candidate) = untried.next() else { break None };
        if trials.len() == MOST_TRIALS {
            return Ok(None);
        }
        let value = subject.ring.evaluate(&subject.f, &[candidate.clone().into()])?;
        trials.push((candidate.clone(), subject.space.scalar(&value)));
        if value.is_zero() {
            break Some(candidate);
        }
    };
    drop(untried);
    show_search(subject, &f, &sizes, &trials, trace);
    subject.non_roots.extend(trials.into_iter().filter(|(_, value)| !value.is_zero()).map(|(candidate, _)| candidate));
    match root {
        Some(root) => divide_by_root(subject, root, trace),
        None if f.degree() == 3 => {
            note!(trace, "cubic-without-root");
            Ok(Some(Finding::Irreducible))
        }
        None => {
            note!(trace, "no-linear-factor");
            Ok(None)
        }
    }
}

fn show_search(subject: &Subject, f: &Integral, sizes: &[Rational], trials: &[(Rational, Value)], trace: &mut Trace) {
    let (constant, leading, x) = (&f.coefficients()[0], WHOLE.leading(f), &subject.space.variable(0));
    match leading == 1 {
        true => note!(trace, "root-divides-constant", x, f = subject.value, constant),
        false => note!(trace, "root-is-quotient-of-divisors", x, f = subject.value, constant, leading),
    }
    if sizes.len() <= MOST_LISTED {
        let candidates = Hole::joined(sizes.iter().map(|size| formula!("±{}", size)), ", ");
        note!(trace, "root-candidates", candidates);
    }
    let failed: Vec<_> = with_signs(sizes).filter(|candidate| subject.non_roots.contains(candidate)).collect();
    if !failed.is_empty() {
        note!(trace, "candidates-failed-before", candidates = Hole::joined(&failed, ", "));
    }
    let mut table = trace.labelled_rows();
    for (index, row) in trials.chunks(TRIALS_IN_ROW).enumerate() {
        if index > 0 {
            table.rule(0);
        }
        table.labelled(x, row.iter().map(|(candidate, _)| candidate));
        table.labelled(
            formula!("f({})", x),
            row.iter().map(|(point, value)| ask(value).hinted(words!("move-evaluate", x, point, f = subject.value))),
        );
    }
    trace.show(table);
}

fn divide_by_root(subject: &Subject, root: Rational, trace: &mut Trace) -> Result<Option<Finding>> {
    let (ring, point) = (&subject.ring, Scalar::from(root.clone()));
    let divisor = ring.subtract(&ring.variable(0), &ring.constant(point.clone()));
    note!(trace, "divide-by-ruffini", root = &root, divisor = subject.show(&divisor));
    let (board, show) = (Board::dense(&subject.space, subject.context), |c: &Scalar| subject.space.scalar(c));
    let quotient = ring.sparse(board.synthetic_division(&ring.dense(&subject.f, 0)?, &point, &show, trace)?.0, 0);
    if root.is_integer() {
        return subject.splits(Vec::new(), &[divisor, quotient], words!("rule-divisor-times-quotient"));
    }
    let product = Tree::product([subject.leaf(&divisor), subject.leaf(&quotient)]);
    let factors =
        [subject.times(&divisor, root.denom()), ring.scale(&quotient, &Rational::from((1, root.denom())).into())];
    let lines = vec![(product, words!("rule-divisor-times-quotient"))];
    subject.splits(lines, &factors, words!("rule-move-denominator", denominator = root.denom()))
}

/// A monic quartic with no rational root is (x² + px + q)(x² + rx + s) with whole coefficients, or irreducible.
pub fn two_quadratics(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let Some(f) = in_one_variable(subject)? else { return Ok(None) };
    let [constant, linear, quadratic, cubic, leading] = f.coefficients() else { return Ok(None) };
    let divisors = integer::divisors(constant, subject.context)?;
    // With so few divisors, the search for a root has tried them all.
    if *leading != 1 || divisors.len() > MOST_DIVISORS {
        return Ok(None);
    }
    let unused = |names: &[&str; 4]| names.iter().all(|name| subject.space.is_free(&Symbol::new(name)));
    let names = Some(["p", "q", "r", "s"]).filter(unused).unwrap_or(["a", "b", "c", "d"]);
    let [p, q, r, s] = &names.map(|name| Value::from(Symbol::new(name)));
    let x = &subject.space.variable(0);
    let product = formula!("({}^2 + {}·{} + {})·({}^2 + {}·{} + {})", x, p, x, q, x, r, x, s);
    note!(trace, "try-two-quadratics", product);
    let [sum, mixed] = [formula!("{} + {}", p, r), formula!("{}·{} + {}·{}", p, s, q, r)];
    let middle = formula!("{}·{} + {} + {}", p, r, q, s);
    step!(
        trace,
        "{} = {}, {} = {}, {} = {}, {}·{} = {}",
        sum,
        cubic,
        middle,
        quadratic,
        mixed.clone(),
        linear,
        q,
        s,
        constant
    );
    let (mut table, mut found) = (
        table!(trace, Line::from(q), Line::from(s), formula!("{}·{}", p, r), Line::from(p), Line::from(r), mixed, ""),
        None,
    );
    let signed = divisors.into_iter().flat_map(|divisor| [divisor.clone(), -divisor]);
    let pairs = signed.map(|q| [Integer::from(constant / &q), q]).filter(|[s, q]| q <= s);
    'search: for [s, q] in pairs {
        let product = Integer::from(quadratic - &q) - &s;
        let discriminant = Integer::from(cubic.square_ref()) - Integer::from(&product * 4u8);
        if !discriminant.is_perfect_square() {
            row!(table, &q, &s, ask(product), Line::blank(), Line::blank(), Line::blank(), words!("cell-no-integers"));
            continue;
        }
        let low = (cubic - discriminant.sqrt()) / 2u8;
        let high = Integer::from(cubic - &low);
        for [p, r] in [[&low, &high], [&high, &low]].into_iter().take(if low == high || q == s { 1 } else { 2 }) {
            let mixed = Integer::from(p * &s) + Integer::from(&q * r);
            row!(table, &q, &s, &product, p, r, ask(&mixed));
            if mixed == *linear {
                found = Some([[q.clone(), p.clone()], [s.clone(), r.clone()]]);
                break 'search;
            }
        }
    }
    trace.show(table);
    let Some(found) = found else {
        note!(trace, "no-quadratic-factors", f = subject.value);
        return Ok(Some(Finding::Irreducible));
    };
    let quadratic = |[constant, linear]: [Integer; 2]| WHOLE.polynomial(vec![constant, linear, 1.into()]);
    let factors = found.map(|lower| subject.ring.sparse(Integers.scalar_dense(quadratic(lower)), 0));
    note!(trace, "last-row-fits");
    subject.splits(Vec::new(), &factors, words!("rule-compare-coefficients"))
}

pub fn eisenstein(subject: &mut Subject, trace: &mut Trace) -> Result<Option<Finding>> {
    let (Some(f), mut work) = (in_one_variable(subject)?, trace.aside()) else { return Ok(None) };
    if !Board::dense(&subject.space, subject.context).eisenstein(&f, &mut work)? {
        return Ok(None);
    }
    note!(trace, "try-eisenstein", f = subject.value);
    trace.append(work);
    Ok(Some(Finding::Irreducible))
}
