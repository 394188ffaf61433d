//! Irreducible factors and square-free parts of polynomials in any variables.

use algebra::factor::hensel::Lifting;
use algebra::factor::{self, WHOLE, balanced};

use crate::prelude::*;
use crate::school::factoring::{self as school, SCHOOL};
use crate::textbook::factoring::{Question, methods};
use crate::textbook::preferring;
use crate::value::Factorization;

/// Past this degree a polynomial that is not of a special form would take days.
const MAX_DEGREE: u128 = 1_000_000;

pub fn check_degree(degree: u128) -> Result<()> {
    if degree > MAX_DEGREE { Err(error!(Limit, "factoring-degree-limit")) } else { Ok(()) }
}

/// A polynomial in at most one variable as x^power·rest, so that only the rest need be dense.
pub fn split_power(job: &Job, space: &Space, f: &Sparse) -> Result<(u64, Dense<Scalar>)> {
    let ring = space.ring(job.context);
    let power = f.valuations().first().copied().unwrap_or(0);
    check_degree(f.total_degree() - u128::from(power))?;
    if power == 0 {
        return Ok((0, ring.dense(f, 0)?));
    }
    let rest = ring.polynomial(f.terms().map(|(exponents, c)| (vec![exponents[0] - power], c.clone())));
    Ok((power, ring.dense(&rest, 0)?))
}

/// A unit, and factors with their exponents.
pub type Split = (Scalar, Vec<(Value, i64)>);

pub type Splitter = fn(&mut Job, &Space, &Sparse) -> Result<Split>;

/// Splits a nonzero polynomial, or both parts of a rational function.
pub fn decompose(job: &mut Job, space: &Space, parts: &[Sparse], split: Splitter) -> Result<Value> {
    let [numerator, denominator] = parts else {
        let (unit, factors) = split(job, space, &parts[0])?;
        return Ok(Factorization::new(space.value(parts[0].clone()), space.scalar(&unit), factors).into());
    };
    // Over the ring in use the parts may have a factor in common.
    let value = space.value(numerator.clone()).divide(&space.value(denominator.clone()), job.context)?;
    let [numerator, denominator] = value.fraction_parts();
    heading!(job.trace, "heading-numerator");
    let (above, mut factors) = split(job, space, &*space.embed(&numerator, job.context)?)?;
    heading!(job.trace, "heading-denominator");
    let (below, divisors) = split(job, space, &*space.embed(&denominator, job.context)?)?;
    factors.extend(divisors.into_iter().map(|(base, exponent)| (base, -exponent)));
    Ok(Factorization::new(value, space.scalar(&space.domain.divide_by_unit(&above, &below, job.context)?), factors)
        .into())
}

pub(crate) fn as_values(space: &Space, split: factor::Factorization<Scalar>) -> Split {
    let factors = split.factors.into_iter().map(|(base, exponent)| (space.owned_dense(base), exponent as i64));
    (split.unit, factors.collect())
}

/// The board and the polynomial on it, if a teaching method is to run.
fn on_board<'a, Run: Copy>(
    job: &Job<'a>,
    space: &Space,
    f: &Sparse,
    methods: &[Method<Run>],
) -> Result<Option<(DenseBoard<'a>, Dense<Scalar>, Run)>> {
    let Some(method) = job.choice.among(if space.variables.len() > 1 { &[] } else { methods })? else {
        return Ok(None);
    };
    if f.is_constant() {
        return Ok(None);
    }
    check_degree(f.total_degree())?;
    Ok(Some((Board::dense(space, job.context), space.ring(job.context).dense(f, 0)?, method)))
}

pub(crate) fn sparse_values(
    space: &Space,
    mpoly::factor::Factorization { unit, factors }: mpoly::factor::Factorization,
) -> Split {
    (unit, factors.into_iter().map(|(factor, exponent)| (space.value(factor), exponent as i64)).collect())
}

/// Whether trial division ends after few divisors. It stops at the second largest factor or at half the largest, and
/// about q^d/d of the irreducibles over GF(q) have degree d.
fn is_fit_for_trial(space: &Space, f: &Sparse, context: &Context) -> Result<bool> {
    const HIGHEST_DEGREE: u128 = 12;
    const MOST_DIVISORS: f64 = 32.0;
    let size = space.domain.size().to_f64();
    if f.total_degree() > HIGHEST_DEGREE || size > MOST_DIVISORS {
        return Ok(f.total_degree() == 1);
    }
    let factors = field::factor(&space.domain, &space.ring(context).dense(f, 0)?, context)?.factors;
    let mut degrees: Vec<_> = factors.iter().flat_map(|(factor, exponent)| vec![factor.degree(); *exponent]).collect();
    degrees.order();
    let last = (degrees.pop().unwrap_or(0) / 2).max(degrees.pop().unwrap_or(0)) as i32;
    Ok((1..=last).map(|degree| size.powi(degree) / f64::from(degree)).sum::<f64>() <= MOST_DIVISORS)
}

pub fn irreducible_factors(job: &mut Job, space: &Space, f: &Sparse) -> Result<Split> {
    let (context, is_default) = (job.context, job.choice.asked.is_none() && job.choice.shows_steps);
    let mut suitable = methods::over(&space.domain).to_vec();
    if space.domain == Domain::Rationals && (is_default || job.choice.asked == Some(SCHOOL.name)) {
        let given = space.value(f.clone());
        if !is_default {
            return (SCHOOL.run)(&given, context, job.trace);
        }
        // Only for the line that names the methods.
        let rules = school::finishes(&given, context)?.then_some(SCHOOL.running(()));
        let general = suitable.iter().map(|method| method.running(())).filter(|_| space.variables.len() == 1);
        job.choice.among(&Vec::from_iter(rules.into_iter().chain(general)))?;
        return school::factor(&given, context, job.trace);
    }
    if is_default && space.variables.len() == 1 && !f.is_constant() {
        match space.domain.kind() {
            Kind::Finite if is_fit_for_trial(space, f, context)? => {
                suitable = preferring(methods::TRIAL.name, &suitable)
            }
            Kind::Finite => note!(job.trace, "too-many-trial-divisors"),
            Kind::Algebraic => note!(job.trace, "number-field-so-trager"),
            Kind::Rationals => {}
        }
    }
    if let Some((board, f, method)) = on_board(job, space, f, &suitable)? {
        return Ok(as_values(space, method(&board, &f, job.trace)?));
    }
    if space.variables.len() > 1 {
        return Ok(sparse_values(space, mpoly::factor::factor(&space.ring(job.context), f)?));
    }
    let (root, times) = mpoly::factor::deepest_root(&space.ring(context), f)?;
    let (power, rest) = split_power(job, space, &root)?;
    let (unit, mut factors) = as_values(space, field::factor(&space.domain, &rest, context)?);
    factors.extend((power > 0).then(|| (space.variable(0), power as i64)));
    factors.iter_mut().for_each(|(_, exponent)| *exponent *= times as i64);
    Ok((if times == 1 { unit } else { f.coefficients()[0].clone() }, factors))
}

pub fn square_free_parts(job: &mut Job, space: &Space, f: &Sparse) -> Result<Split> {
    if let Some((board, f, method)) = on_board(job, space, f, &methods::SQUARE_FREE)? {
        return Ok(as_values(space, method(&board, &f, job.trace)?));
    }
    if space.variables.len() > 1 {
        return Ok(sparse_values(space, mpoly::factor::square_free(&space.ring(job.context), f)?));
    }
    let (power, rest) = split_power(job, space, f)?;
    let (unit, mut parts) = as_values(space, field::square_free(&space.domain, &rest, job.context)?);
    match parts.iter_mut().find(|(_, exponent)| *exponent == power as i64) {
        Some((part, _)) => *part = part.multiply(&space.variable(0), job.context)?,
        None => parts.extend((power > 0).then(|| (space.variable(0), power as i64))),
    }
    Ok((unit, parts))
}

pub fn is_square_free(job: &mut Job, space: &Space, f: &Sparse) -> Result<Value> {
    if let Some((board, f, method)) = on_board(job, space, f, &[methods::SQUARE_FREE_TEST])? {
        return Ok(method(&board, &f, job.trace)?.into());
    }
    if f.is_zero() || f.valuations().iter().any(|&power| power > 1) {
        return Ok(false.into());
    }
    if space.variables.len() > 1 {
        let parts = mpoly::factor::square_free(&space.ring(job.context), f)?.factors;
        return Ok(parts.iter().all(|(_, exponent)| *exponent == 1).into());
    }
    Ok(field::is_square_free(&space.domain, &split_power(job, space, f)?.1, job.context)?.into())
}

pub fn is_irreducible(job: &mut Job, space: &Space, f: &Sparse, question: &Question) -> Result<Value> {
    let suitable = methods::irreducibility_over(&space.domain, f.total_degree());
    if let Some((board, f, method)) = on_board(job, space, f, suitable)? {
        return Ok(method(&board, &f, question, job.trace)?.into());
    }
    if f.is_constant() {
        note!(job.trace, "units-not-irreducible");
        return Ok(false.into());
    }
    if question.over_integers
        && f.coefficients().iter().fold(Integer::new(), |content, c| content.gcd(&Integers.typed(c))) != 1
    {
        return Ok(false.into());
    }
    if f.valuations().iter().any(|&power| power > 0) {
        return Ok((f.total_degree() == 1).into());
    }
    if space.variables.len() > 1 {
        return Ok(matches!(*mpoly::factor::factor(&space.ring(job.context), f)?.factors, [(_, 1)]).into());
    }
    Ok(field::is_irreducible(&space.domain, &split_power(job, space, f)?.1, job.context)?.into())
}

/// The primitive factors over Z that the lifted ones would be the images of.
pub fn exact_candidates(f: &Integral, lifting: &mut Lifting, context: &Context) -> Result<Vec<Integral>> {
    lifting.lift_to_bits(factor::bounds::modulus_bits(f, f.degree()), context)?;
    let (ring, leading) = (ModularRing::new(lifting.modulus().clone()), WHOLE.leading(f));
    let scaled = lifting.factors().iter().map(|g| balanced(&WHOLE.scale(g, &leading), &ring));
    Ok(scaled.map(|g| algebra::upoly::primitive_part(&g)).collect())
}

/// The factors with the content in the first, if they multiply to the given polynomial.
pub fn with_content(given: &Value, space: &Space, factors: &[Integral], context: &Context) -> Result<Option<Value>> {
    let mut factors: Vec<_> = factors.iter().map(|g| space.integer_dense(g)).collect();
    let unit = given.divide(&Value::product(factors.clone(), context)?, context)?;
    let (Some(first), Some(_)) = (factors.first_mut(), unit.as_number()) else { return Ok(None) };
    *first = first.multiply(&unit, context)?;
    Ok(Some(Value::list(factors)))
}
