//! Gröbner bases and the operations on ideals. The coefficients must lie in a field.

pub mod division;
pub mod monomial;
pub mod operations;
mod staircase;

use division::{Division, Divisor};
use monomial::Exponents;
pub use monomial::{leading_monomials, leading_term};

use super::domain::{Domain, Scalar};
use super::mpoly::{MonomialOrder, Sparse, SparseRing};
use super::ring::{Field, Ring};
use crate::context::MAX_ENUMERATION;
use crate::error::{Error, Result};

pub type Polynomial = Sparse<Scalar>;
pub type PolynomialRing<'a> = SparseRing<'a, Domain>;

/// The reduced monic basis, largest leading monomial first: empty for the zero ideal, `[1]` for the unit ideal.
pub fn groebner(ring: &PolynomialRing, generators: &[Polynomial], order: MonomialOrder) -> Result<Vec<Polynomial>> {
    let lead = |g: &Divisor| g.lead.clone().expect("not zero");
    let (mut basis, mut pairs) = (Vec::<Divisor>::new(), Vec::<(Exponents, usize, usize)>::new());
    let mut pending = generators.to_vec();
    loop {
        pairs.sort_by(|a, b| order.compare(&b.0, &a.0));
        let f = match pending.pop() {
            Some(f) => f,
            None => match pairs.pop() {
                Some((_, i, j)) => division::s_polynomial(ring, &basis[i], &basis[j])?,
                None => break,
            },
        };
        let rest = Division::new(ring, &f, &basis, order).finish()?.1;
        let Some((new, coefficient)) = leading_term(&rest, order) else { continue };
        for (i, old) in basis.iter().map(|g| lead(g).0).enumerate() {
            if !monomial::are_coprime(&old, &new) {
                pairs.push((monomial::lcm(&old, &new), i, basis.len()));
            }
        }
        basis.push(Divisor::new(ring.scale(&rest, &ring.base.reciprocal(coefficient)?), order));
    }
    basis.sort_by(|a, b| order.compare(&lead(a).0, &lead(b).0));
    let mut reduced: Vec<Divisor> = Vec::new();
    for g in basis {
        if !reduced.iter().any(|h| monomial::divides(&lead(h).0, &lead(&g).0)) {
            reduced.push(Divisor::new(Division::new(ring, &g.polynomial, &reduced, order).finish()?.1, order));
        }
    }
    Ok(reduced.into_iter().rev().map(|g| g.polynomial).collect())
}

/// The reduced basis of the polynomials of the ideal that lack its first `count` variables, in the other variables.
pub fn eliminate(
    ring: &PolynomialRing,
    generators: &[Polynomial],
    count: usize,
    order: MonomialOrder,
) -> Result<Vec<Polynomial>> {
    let smaller = PolynomialRing::new(ring.base.clone(), ring.variables - count, ring.context);
    let places: Vec<_> = (0..ring.variables).map(|variable| variable.checked_sub(count)).collect();
    let mut basis = groebner(ring, generators, MonomialOrder::Lex)?;
    basis.retain(|f| (0..count).all(|variable| f.degree(variable) == 0));
    groebner(&smaller, &Vec::from_iter(basis.into_iter().map(|f| f.renumbered(smaller.variables, &places))), order)
}

/// Whether the leading monomials of the polynomials generate those of `basis`, a Gröbner basis of their ideal.
pub fn has_leads_of(polynomials: &[Polynomial], basis: &[Polynomial], order: MonomialOrder) -> bool {
    let leads = leading_monomials(polynomials, order);
    leading_monomials(basis, order).iter().all(|needed| leads.iter().any(|lead| monomial::divides(lead, needed)))
}

pub fn is_groebner(ring: &PolynomialRing, polynomials: &[Polynomial], order: MonomialOrder) -> Result<bool> {
    Ok(has_leads_of(polynomials, &groebner(ring, polynomials, order)?, order))
}

/// For a Gröbner basis, whether it generates the whole ring.
pub fn is_unit_ideal(basis: &[Polynomial]) -> bool {
    basis.iter().any(|f| f.is_constant() && !f.is_zero())
}

/// The remainder of each polynomial by a Gröbner basis. One call for many is faster than many calls.
pub fn normal_forms(
    ring: &PolynomialRing,
    polynomials: &[Polynomial],
    basis: &[Polynomial],
    order: MonomialOrder,
) -> Result<Vec<Polynomial>> {
    let divisors = Divisor::list(basis, order);
    polynomials.iter().map(|f| Ok(Division::new(ring, f, &divisors, order).finish()?.1)).collect()
}

pub fn normal_form(
    ring: &PolynomialRing,
    f: &Polynomial,
    basis: &[Polynomial],
    order: MonomialOrder,
) -> Result<Polynomial> {
    Ok(normal_forms(ring, std::slice::from_ref(f), basis, order)?.remove(0))
}

/// The dimension of the zeros of a Gröbner basis, or `None` for the unit ideal, which has none.
pub fn dimension(ring: &PolynomialRing, basis: &[Polynomial], order: MonomialOrder) -> Result<Option<usize>> {
    staircase::dimension(ring.variables, &leading_monomials(basis, order), ring.context)
}

/// The monomials that span the quotient by a Gröbner basis, ascending from 1. `None` if there are infinitely many.
pub fn standard_monomials(
    ring: &PolynomialRing,
    basis: &[Polynomial],
    order: MonomialOrder,
) -> Result<Option<Vec<Exponents>>> {
    let leads = leading_monomials(basis, order);
    if !staircase::is_finite(ring.variables, &leads) {
        return Ok(None);
    }
    let mut monomials = staircase::under(ring.variables, &leads, MAX_ENUMERATION as usize / 10, ring.context)?
        .ok_or_else(|| Error::limit("the system is over the limit of 10^6 solutions, counted with multiplicity"))?;
    monomials.sort_by(|a, b| order.compare(a, b));
    Ok(Some(monomials))
}

/// Row i holds the coordinates of `f·standard[i]` on `standard`, the result of [`standard_monomials`].
pub fn multiplication_matrix(
    ring: &PolynomialRing,
    f: &Polynomial,
    basis: &[Polynomial],
    standard: &[Exponents],
    order: MonomialOrder,
) -> Result<Vec<Vec<Scalar>>> {
    ring.context.check_bytes((standard.len() as f64).powi(2) * size_of::<Scalar>() as f64)?;
    let multiple = |monomial: &Exponents| ring.product(f, &ring.polynomial([(monomial.clone(), ring.base.one())]));
    let multiples = standard.iter().map(multiple).collect::<Result<Vec<_>>>()?;
    let coordinates = |form: &Polynomial| {
        let mut row = vec![Scalar::ZERO; standard.len()];
        for (exponents, coefficient) in form.terms() {
            row[standard.partition_point(|other| order.compare(other, &exponents).is_lt())] = coefficient.clone();
        }
        row
    };
    Ok(normal_forms(ring, &multiples, basis, order)?.iter().map(coordinates).collect())
}
