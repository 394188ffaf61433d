//! The solutions that lie in the field of the coefficients, one variable at a time.
//! Source: elimination and back-substitution; Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §3.1.
//! Cost: up to two Gröbner bases and a search for roots for each partial solution; a free variable takes all q values.

use kernel::Result;
use rug::Integer;

use super::ORDER;
use super::isolated::check_count;
use super::variables::{fixed, independent};
use crate::domain::{Domain, Scalar};
use crate::extension::FiniteField;
use crate::field;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::{MonomialOrder, Sparse};
use crate::upoly::Dense;

/// In a field this small, the equations x^q = x have a low degree, and keep every basis small.
const TINY_FIELD: u64 = 5;

fn is_tiny(field: &Domain) -> bool {
    field.is_finite() && field.size() <= TINY_FIELD
}

/// Over an infinite field, the equations must have finitely many zeros in its algebraic closure.
pub fn points(ring: &PolynomialRing, mut equations: Vec<Sparse>) -> Result<Vec<Vec<Scalar>>> {
    if let Some(units) = ring.base.is_finite().then(|| (ring.base.size() - 1u8).to_u64()).flatten() {
        // x^q = x throughout the field.
        let lowered = |exponent: u64| exponent.checked_sub(1).map_or(0, |rest| rest % units + 1);
        for f in &mut equations {
            *f = ring.polynomial(f.terms().map(|(term, c)| (term.into_iter().map(lowered).collect(), c.clone())));
        }
    }
    if is_tiny(&ring.base) {
        let power = |variable| ring.monomial(Scalar::ONE, &[(variable, ring.base.size().to_u64_wrapping())]);
        equations.extend((0..ring.variables).map(|variable| ring.subtract(&power(variable), &ring.variable(variable))));
        equations = ideal::groebner(ring, &equations, ORDER)?;
        // They are as many as the solutions, so too many are refused here.
        ideal::standard_monomials(ring, &equations, ORDER)?;
    }
    let mut points = Vec::new();
    search(ring, &equations, &mut Vec::new(), &mut points)?;
    Ok(points)
}

/// `chosen` holds each value so far, with the place that its variable had among those left at the time.
fn search(
    ring: &PolynomialRing,
    equations: &[Sparse],
    chosen: &mut Vec<(usize, Scalar)>,
    points: &mut Vec<Vec<Scalar>>,
) -> Result<()> {
    ring.context.poll()?;
    if equations.iter().any(|f| f.is_constant() && !f.is_zero()) {
        return Ok(());
    }
    if ring.variables == 0 {
        let mut point = Vec::new();
        chosen.iter().rev().for_each(|(place, value)| point.insert(*place, value.clone()));
        points.push(point);
        ring.context.report(|| message!("progress-solutions", count = points.len()));
        return check_count(points.len() as f64);
    }
    let (basis, variable, values) = branches(ring, equations)?;
    for value in values {
        chosen.push((variable, value));
        let (smaller, equations) = fixed(ring, &basis, &chosen[chosen.len() - 1..])?;
        search(&smaller, &equations, chosen, points)?;
        chosen.pop();
    }
    Ok(())
}

/// Equations with the same zeros, a variable, and all the values that it may take.
fn branches(ring: &PolynomialRing, equations: &[Sparse]) -> Result<(Vec<Sparse>, usize, Vec<Scalar>)> {
    let (field, context) = (&ring.base, ring.context);
    let every_element = |dimension: usize| {
        check_count(field.size().to_f64().powi(dimension as i32))?;
        Result::Ok((0..field.size().to_u64_wrapping()).map(|index| field.element(&Integer::from(index))).collect())
    };
    if let Some((variable, f)) = in_one_variable(ring, equations)? {
        return Ok((equations.to_vec(), variable, field::roots(field, &f, context)?));
    }
    let basis = ideal::groebner(ring, equations, ORDER)?;
    let (variable, values) = match ideal::dimension(ring, &basis, ORDER)? {
        None => (0, Vec::new()),
        Some(0) if is_tiny(field) => (ring.variables - 1, every_element(1)?),
        Some(0) => return branches(ring, &ideal::groebner(ring, &basis, MonomialOrder::Lex)?),
        Some(dimension) => (independent(ring, &basis, dimension)?[0], every_element(dimension)?),
    };
    Ok((basis, variable, values))
}

/// The variable of the least equation that has only one, and the gcd of all such equations in it.
/// In a tiny field a basis prunes better, so only an equation that fixes its variable is taken.
fn in_one_variable(ring: &PolynomialRing, equations: &[Sparse]) -> Result<Option<(usize, Dense<Scalar>)>> {
    let lone = || equations.iter().filter(|f| f.occurring().len() == 1);
    let least = lone().min_by_key(|f| f.total_degree()).filter(|f| !is_tiny(&ring.base) || f.total_degree() == 1);
    let Some(variable) = least.map(|f| f.occurring()[0]) else { return Ok(None) };
    let common = lone()
        .filter(|f| f.degree(variable) > 0)
        .try_fold(Dense::ZERO, |common, f| field::gcd(&ring.base, &common, &ring.dense(f, variable)?, ring.context));
    Ok(Some((variable, common?)))
}
