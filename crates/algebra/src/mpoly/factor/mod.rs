//! Factoring in any number of variables.
//! Source: Wang's scheme (1978); Geddes, Czapor and Labahn, Algorithms for Computer Algebra, chapters 6 and 8.
//! Cost: gcds for the square-free parts; then for each, a factorization in one variable, a lift and trial divisions.
//!
//! The points are random, but every result is proved: the factors divide, and each has an irreducible image.

mod bivariate;
mod finite;
mod lacunary;
mod leading;
mod lifting;
mod rational;
mod recombination;
mod square_free;
#[cfg(test)]
mod tests;

use kernel::Result;
pub use lacunary::rational_roots;
pub use square_free::deepest_root;

use self::square_free::{main_variable, pth_root, split};
use super::modular::Attempt;
use super::normal::WorkingRing;
use super::shape::Deflation;
use super::{SparseRing, gcd};
use crate::domain::{Domain, Scalar};
use crate::field;
use crate::field::require_unique_factorization;
use crate::mpoly::Sparse;
use crate::ring::Ring;

/// Polynomials with their exponents.
type Powers = Vec<(Sparse, usize)>;

/// unit·∏ factor^exponent. By their first term in graded lexicographic order, factors over Q are primitive
/// and positive, and others are monic. Zero has the unit 0 and no factors.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorization {
    pub unit: Scalar,
    pub factors: Powers,
}

/// The irreducible factors, in no set order.
pub fn factor(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Factorization> {
    decompose(ring, f, |ring, f| irreducibles(ring, f, true))
}

/// Coprime square-free parts, by ascending exponent.
pub fn square_free(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Factorization> {
    decompose(ring, f, square_free::parts)
}

fn decompose(
    ring: &SparseRing<Domain>,
    f: &Sparse,
    method: fn(&SparseRing<Domain>, &Sparse) -> Result<Powers>,
) -> Result<Factorization> {
    require_unique_factorization(&ring.base, ring.context)?;
    let Some(mut unit) = f.coefficients.first().cloned() else {
        return Ok(Factorization { unit: Scalar::ZERO, factors: Vec::new() });
    };
    let (working, mut factors) = (WorkingRing::new(ring, &ring.base)?, Vec::new());
    let is_rational = working.ring.base == Domain::Integers;
    let field = if is_rational { &Domain::Rationals } else { &ring.base };
    for (factor, exponent) in method(&working.ring, &*working.enter(f)?)? {
        let factor = working.leave(working.ring.normal(&factor)?);
        let scale = match &factor.coefficients[factor.leading_term()] {
            first if is_rational => Scalar::Small(first.compare(&Scalar::ZERO) as i64),
            first => field.reciprocal(first, ring.context)?,
        };
        let factor = ring.scale(&factor, &scale);
        unit =
            field.divide_by_unit(&unit, &ring.scalar_power(&factor.coefficients[0], exponent as u64)?, ring.context)?;
        factors.push((factor, exponent));
    }
    Ok(Factorization { unit, factors })
}

/// The variables that divide `f`.
fn lone_variables(ring: &SparseRing<Domain>, f: &Sparse) -> Powers {
    let valuations = f.valuations().into_iter().enumerate().filter(|&(_, exponent)| exponent > 0);
    valuations.map(|(variable, exponent)| (ring.variable(variable), exponent as usize)).collect()
}

/// The irreducible factors of each of some coprime polynomials.
fn refine(ring: &SparseRing<Domain>, parts: Powers, may_deflate: bool) -> Result<Powers> {
    let mut factors = Vec::new();
    for (part, exponent) in parts {
        factors.extend(irreducibles(ring, &part, may_deflate)?.into_iter().map(|(f, inner)| (f, inner * exponent)));
    }
    Ok(factors)
}

/// Over a working ring, and up to constants. The factors of g(x) give a start on those of g(xᵏ).
fn irreducibles(ring: &SparseRing<Domain>, f: &Sparse, may_deflate: bool) -> Result<Powers> {
    let mut factors = lone_variables(ring, f);
    if f.len() == 1 {
        return Ok(factors);
    }
    let deflation = Deflation::of(&[f]);
    let deflation = if may_deflate { deflation } else { deflation.without_strides() };
    let found = of_deflated(&deflation.ring(ring), &deflation.apply(f), may_deflate)?;
    let found = found.into_iter().map(|(factor, exponent)| (deflation.undo(factor), exponent)).collect();
    factors.extend(if deflation.has_strides() { refine(ring, found, false)? } else { found });
    Ok(factors)
}

/// For a polynomial that no variable divides, and in which each occurs.
fn of_deflated(ring: &SparseRing<Domain>, f: &Sparse, may_deflate: bool) -> Result<Powers> {
    if ring.variables == 1 {
        let factors = field::factor(&ring.base, &ring.dense(f, 0)?, ring.context)?.factors;
        return Ok(factors.into_iter().map(|(factor, exponent)| (ring.sparse(factor, 0), exponent)).collect());
    }
    let Some(main) = main_variable(ring, f) else { return refine(ring, vec![pth_root(ring, f)?], may_deflate) };
    if f.degree(main) > 1 {
        ring.check_dense(f.degrees().into_iter().fold(0, u64::saturating_add))?;
        if f.is_homogeneous() {
            let weights = vec![1; ring.variables];
            let factors = irreducibles(ring, &f.sheared(&weights), may_deflate)?;
            return Ok(factors.into_iter().map(|(factor, exponent)| (factor.unsheared(&weights), exponent)).collect());
        }
    }
    let (mut parts, rest) = split(ring, f, main)?;
    if !matches!(parts[..], [(_, 1)]) || !rest.is_constant() {
        parts.push((rest, 1));
        return refine(ring, parts, may_deflate);
    }
    if f.degree(main) == 1 {
        return Ok(parts);
    }
    let factors = of_separable(ring, &parts[0].0.swapped(main))?;
    Ok(factors.into_iter().map(|factor| (factor.swapped(main).into_owned(), 1)).collect())
}

/// For a normal polynomial that is primitive and separable in variable 0.
fn of_separable(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Vec<Sparse>> {
    let leading = leading::Leading::new(ring, f);
    Attempt::repeat(f.total_degree() as u64, ring.context, |attempt| {
        if ring.base.is_finite() {
            finite::factors(ring, f, &leading, attempt)
        } else {
            rational::factors(ring, f, &leading, attempt)
        }
    })
}

/// The factors of `f`, if these are all of them or all but one, each times a polynomial in the other variables.
fn divide_out(ring: &SparseRing<Domain>, f: &Sparse, multiples: &[Sparse]) -> Result<Option<Vec<Sparse>>> {
    let (mut factors, mut rest) = (Vec::new(), None);
    for multiple in multiples {
        let factor = gcd::primitive_part(ring, multiple)?;
        let Some(quotient) = ring.exact_quotient(rest.as_ref().unwrap_or(f), &factor)? else { return Ok(None) };
        rest = Some(quotient);
        factors.push(factor);
    }
    factors.extend(rest.filter(|rest| !rest.is_constant()));
    Ok(Some(factors))
}
