//! A polynomial congruence: roots modulo each prime, Hensel's lemma, and the Chinese remainder theorem.
//! Source: Niven, Zuckerman and Montgomery, An Introduction to the Theory of Numbers, chapter 2.
//! Cost: for each p^k in the modulus, the roots modulo p and k − 1 lifts of two values a root; then every combination.

use algebra::congruence::roots::{Terms, derivative, evaluate, prime_roots};
use algebra::congruence::{Class, intersect};
use rug::ops::RemRounding;

use super::factoring;
use crate::prelude::*;

const MAX_ROOTS: usize = 10_000;
/// Each power of the prime gets a table.
const MAX_EXPONENT: u32 = 1_000;
/// Up to this prime, a table of all values fits a line.
pub(super) const MAX_TABULATED_PRIME: u32 = 19;

pub const HENSEL: Method<()> = Method::new("hensel", key!("method-hensel-lemma"), ());

fn check_count(count: f64) -> Result<()> {
    if count <= MAX_ROOTS as f64 {
        Ok(())
    } else {
        Err(over_teaching_limit(message!("steps-roots-limit", limit = MAX_ROOTS)))
    }
}

/// The roots in `0..modulus`, ascending. The trace has already named the polynomial f.
pub fn roots(f: &Terms, modulus: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    roots_from(f, modulus, &|prime, trace| modulo_prime(f, prime, context, trace), context, trace)
}

/// The root modulo p^exponent above a simple one modulo p.
pub fn lift_root(
    f: &Terms,
    root: Integer,
    (prime, exponent): (&Integer, u32),
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    if exponent > MAX_EXPONENT {
        return Err(over_teaching_limit(message!("steps-lifts-limit", limit = MAX_EXPONENT)));
    }
    (1..exponent).try_fold(vec![root], |roots, level| lift(f, &roots, prime, level, context, trace))
}

/// As [`roots`], where `of_prime` finds the roots modulo a prime.
pub(super) fn roots_from(
    f: &Terms,
    modulus: &Integer,
    of_prime: &dyn Fn(&Integer, &mut Trace) -> Result<Vec<Integer>>,
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    let mut local = Vec::new();
    for (prime, exponent) in factoring::summarized(modulus, context, trace)? {
        if exponent > MAX_EXPONENT {
            return Err(over_teaching_limit(message!("steps-lifts-limit", limit = MAX_EXPONENT)));
        }
        let mut roots = of_prime(&prime, trace)?;
        for level in 1..exponent {
            if !roots.is_empty() {
                roots = lift(f, &roots, &prime, level, context, trace)?;
            }
        }
        if roots.is_empty() {
            note!(trace, "no-root-to-lift", modulus);
            return Ok(roots);
        }
        local.push((prime.pow(exponent), roots));
    }
    combine(&local, modulus, context, trace)
}

fn modulo_prime(f: &Terms, prime: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    heading!(trace, "modulo-prime", prime);
    let Some(size) = prime.to_u32().filter(|&size| size <= MAX_TABULATED_PRIME) else {
        let roots = prime_roots(f, prime, context)?;
        note!(trace, "roots-of-linear-factors", roots = ask(Value::list(&roots)));
        return check_count(roots.len() as f64).map(|()| roots);
    };
    let values = (0..size).map(|point| evaluate(f, &point.into(), prime, context)).collect::<Result<Vec<_>>>()?;
    let mut table = Table::new(trace.is_on(), [formula!("r")].into_iter().chain((0..size).map(Line::from)).collect());
    table.bars.push(1);
    table.labelled(formula!("f(r) mod {}", prime), values.iter().map(ask));
    trace.show(table);
    Ok((0..size).filter(|&point| values[point as usize] == 0).map(Integer::from).collect())
}

/// From the roots modulo p^level to those modulo p^(level + 1).
fn lift(
    f: &Terms,
    roots: &[Integer],
    prime: &Integer,
    level: u32,
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    let (step, derived) = (Integer::from(prime.pow(level)), derivative(f));
    let modulus = Integer::from(&step * prime);
    heading!(trace, "lift-to-modulus", &modulus);
    note!(trace, "lifting-condition", &step, prime);
    let residues = [formula!("f(r)/{} mod {}", &step, prime), formula!("f′(r) mod {}", prime)];
    let headers = [formula!("r")].into_iter().chain(residues).chain([formula!("t"), label!("column-roots")]).collect();
    let (mut table, mut lifted) = (Table::new(trace.is_on(), headers), Vec::new());
    for root in roots {
        let (value, derivative) =
            (evaluate(f, root, &modulus, context)? / &step, evaluate(&derived, root, prime, context)?);
        let (offsets, cell): (Vec<Integer>, Line) = match derivative.clone().invert(prime) {
            Ok(inverse) => {
                let offset = (-inverse * &value).rem_euc(prime);
                (vec![offset.clone()], ask(offset).into())
            }
            Err(_) if value == 0 => {
                check_count(lifted.len() as f64 + prime.to_f64())?;
                ((0..prime.to_u32_wrapping()).map(Integer::from).collect(), words!("cell-any"))
            }
            Err(_) => (Vec::new(), words!("cell-none")),
        };
        let above: Vec<Integer> = offsets.into_iter().map(|offset| offset * &step + root).collect();
        row!(table, root, ask(&value), ask(&derivative), cell, Hole::joined(&above, ", "));
        lifted.extend(above);
    }
    trace.show(table);
    lifted.order();
    Ok(lifted)
}

fn combine(
    local: &[(Integer, Vec<Integer>)],
    modulus: &Integer,
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    check_count(local.iter().map(|(_, roots)| roots.len() as f64).product())?;
    let mut classes = vec![Class::everything(&Integers)];
    for (modulus, roots) in local {
        let mut next = Vec::new();
        for (known, root) in classes.iter().flat_map(|known| roots.iter().map(move |root| (known, root))) {
            let class = Class { residue: root.clone(), modulus: modulus.clone() };
            next.extend(intersect(&Integers, known, &class, context)?);
        }
        classes = next;
    }
    let mut roots: Vec<Integer> = classes.into_iter().map(|class| class.residue).collect();
    if local.len() > 1 {
        heading!(trace, "combine-roots");
        let moduli = || local.iter().map(|(modulus, _)| modulus);
        let mut table = Table::new(trace.is_on(), moduli().chain([modulus]).map(|m| formula!("mod {}", m)).collect());
        table.bars.push(local.len());
        for root in &roots {
            table.push(moduli().map(|m| Integer::from(root % m).into()).chain([ask(root).into()]).collect());
        }
        trace.show(table);
    }
    roots.order();
    Ok(roots)
}
