//! The operations on ideals that a decomposition repeats, for reduced bases, each with its shortcuts.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §4.2 to §4.4.
//! Cost: at most an elimination of one variable for each operation.

use kernel::{Result, Sorting};

use super::ORDER;
use crate::domain::Scalar;
use crate::ideal::operations::{self, divide_each, with_inverse, with_new_variable};
use crate::ideal::{self, Basis, Ideal, PolynomialRing, monomial};
use crate::mpoly::Sparse;
use crate::ring::Ring;

/// A normal form with more terms is not squared in the hope of zero.
const MAX_SQUARED_TERMS: usize = 400;
/// Powers up to 2 to this are tried before Rabinowitsch's trick.
const SQUARINGS: usize = 2;

pub fn reduced(ring: &PolynomialRing, generators: &Ideal) -> Result<Basis> {
    ideal::groebner(ring, generators, ORDER)
}

pub fn sum(ring: &PolynomialRing, basis: &[Sparse], more: &[Sparse]) -> Result<Basis> {
    reduced(ring, &[basis, more].concat())
}

pub fn dimension(ring: &PolynomialRing, basis: &[Sparse]) -> Result<Option<usize>> {
    ideal::dimension(ring, basis, ORDER)
}

/// The number of zeros with their multiplicities, for a basis that has finitely many.
pub fn length(ring: &PolynomialRing, basis: &[Sparse]) -> Result<usize> {
    Ok(ideal::standard_monomials(ring, basis, ORDER)?.map_or(0, |monomials| monomials.len()))
}

pub fn coefficient(f: &Sparse, monomial: &[u64]) -> Scalar {
    f.terms().find(|(exponents, _)| exponents == monomial).map_or(Scalar::ZERO, |(_, c)| c.clone())
}

pub fn forms(ring: &PolynomialRing, polynomials: &[Sparse], basis: &[Sparse]) -> Result<Vec<Sparse>> {
    if basis.is_empty() || polynomials.iter().all(Sparse::is_zero) {
        return Ok(polynomials.to_vec());
    }
    ideal::normal_forms(ring, polynomials, basis, ORDER)
}

/// Whether the ideal of a basis holds all the polynomials.
pub fn contains(ring: &PolynomialRing, basis: &[Sparse], polynomials: &[Sparse]) -> Result<bool> {
    if !ideal::has_leads_of(basis, polynomials, ORDER) {
        return Ok(false);
    }
    let others: Vec<_> = polynomials.iter().filter(|f| !basis.contains(f)).cloned().collect();
    Ok(forms(ring, &others, basis)?.iter().all(Sparse::is_zero))
}

pub fn simplest_first(mut polynomials: Vec<Sparse>) -> Vec<Sparse> {
    let mut keyed: Vec<_> = polynomials.drain(..).map(|f| ((f.total_degree(), f.len()), f)).collect();
    keyed.order_by_key(|(size, _)| *size);
    keyed.into_iter().map(|(_, f)| f).collect()
}

/// The polynomials that the ideal of a basis lacks, the simplest first.
pub fn outside(ring: &PolynomialRing, polynomials: &[Sparse], basis: &[Sparse]) -> Result<Vec<Sparse>> {
    let others: Vec<_> = polynomials.iter().filter(|f| !basis.contains(f)).cloned().collect();
    let forms = forms(ring, &others, basis)?;
    Ok(simplest_first(others.into_iter().zip(forms).filter(|(_, form)| !form.is_zero()).map(|(f, _)| f).collect()))
}

/// I : f^∞.
pub fn saturation(ring: &PolynomialRing, basis: &[Sparse], f: &Sparse) -> Result<Basis> {
    let variables = f.occurring();
    if !f.is_zero() && basis.iter().all(|g| variables.iter().all(|&variable| g.degree(variable) == 0)) {
        return Ok(basis.to_vec());
    }
    ideal::eliminate(&with_new_variable(ring), &with_inverse(ring, basis, f)?, 1, ORDER)
}

/// I : f, for an f that is not zero.
pub fn colon(ring: &PolynomialRing, basis: &[Sparse], f: &Sparse) -> Result<Basis> {
    reduced(ring, &divide_each(ring, &intersect(ring, basis, &[ideal::monic(ring, f, ORDER)?])?, f)?)
}

pub fn intersect(ring: &PolynomialRing, first: &[Sparse], second: &[Sparse]) -> Result<Basis> {
    for [small, large] in [[first, second], [second, first]] {
        if contains(ring, large, small)? {
            return Ok(small.to_vec());
        }
    }
    if first.iter().chain(second).all(|f| f.len() == 1) {
        ring.context.check_length(first.len() as f64 * second.len() as f64)?;
        let lcm = |f: &Sparse, g: &Sparse| monomial::lcm(&f.exponents(0), &g.exponents(0));
        let lcms = first.iter().flat_map(|f| second.iter().map(move |g| ring.polynomial([(lcm(f, g), Scalar::ONE)])));
        return reduced(ring, &lcms.collect::<Vec<_>>());
    }
    operations::intersect(ring, first, second, ORDER)
}

/// By halves: neighbours come from one branch, so what they meet in is small.
pub fn intersect_all(ring: &PolynomialRing, bases: &[Basis]) -> Result<Basis> {
    match bases {
        [] => Ok(vec![ring.one()]),
        [only] => Ok(only.clone()),
        _ => {
            let (first, second) = bases.split_at(bases.len() / 2);
            intersect(ring, &intersect_all(ring, first)?, &intersect_all(ring, second)?)
        }
    }
}

/// Whether a power of each polynomial lies in the ideal. Those that pass join it, which hastens the others.
pub fn are_nilpotent(ring: &PolynomialRing, polynomials: &[Sparse], basis: &[Sparse]) -> Result<bool> {
    let (mut basis, mut rest) = (basis.to_vec(), polynomials.to_vec());
    loop {
        rest = outside(ring, &rest, &basis)?;
        let Some(simplest) = rest.first() else { return Ok(true) };
        let mut passed = with_small_index(ring, &rest, &basis)?;
        if passed.is_empty() {
            if !operations::is_in_radical(ring, simplest, &basis)? {
                return Ok(false);
            }
            passed.push(simplest.clone());
        }
        if passed.len() == rest.len() {
            return Ok(true);
        }
        basis = sum(ring, &basis, &passed)?;
    }
}

/// Some of the polynomials that have a low power in the ideal.
fn with_small_index(ring: &PolynomialRing, polynomials: &[Sparse], basis: &[Sparse]) -> Result<Vec<Sparse>> {
    let least = polynomials[0].total_degree();
    let mut tried: Vec<_> =
        polynomials.iter().filter(|f| f.total_degree() <= least + 1).map(|f| (f, f.clone())).collect();
    for _ in 0..SQUARINGS {
        tried.retain(|(_, power)| power.len() <= MAX_SQUARED_TERMS);
        let squares = tried.iter().map(|(_, power)| ring.product(power, power)).collect::<Result<Vec<_>>>()?;
        tried.iter_mut().zip(forms(ring, &squares, basis)?).for_each(|((_, power), square)| *power = square);
        if tried.iter().any(|(_, power)| power.is_zero()) {
            break;
        }
    }
    Ok(tried.into_iter().filter(|(_, power)| power.is_zero()).map(|(f, _)| f.clone()).collect())
}
