//! Gröbner bases and the operations on ideals. The coefficients must lie in a field.

pub mod certificates;
pub mod division;
mod engine;
pub mod hilbert;
pub mod monomial;
pub mod operations;
pub mod parameters;
pub mod residues;
mod staircase;

pub use engine::strategy::normal_forms;
use engine::{BlockOrder, strategy};
use kernel::context::MAX_ENUMERATION;
use kernel::{Result, Sorting};
use monomial::Exponents;
pub use monomial::leading_monomials;

use super::domain::{Domain, Scalar};
use super::mpoly::{MonomialOrder, Sparse, SparseRing};
use super::ring::Ring;

pub type PolynomialRing<'a> = SparseRing<'a, Domain>;
/// An ideal, by any generators.
pub type Ideal = [Sparse];
/// A reduced Gröbner basis.
pub type Basis = Vec<Sparse>;

/// The reduced monic basis, largest leading monomial first: empty for the zero ideal, `[1]` for the unit ideal.
pub fn groebner(ring: &PolynomialRing, generators: &Ideal, order: MonomialOrder) -> Result<Basis> {
    strategy::basis(ring, generators, BlockOrder::plain(ring.variables, order))
}

/// The reduced basis of the polynomials of the ideal that lack its first `count` variables, in the other variables.
pub fn eliminate(ring: &PolynomialRing, generators: &Ideal, count: usize, order: MonomialOrder) -> Result<Basis> {
    let kept = ring.variables - count;
    let basis = strategy::basis(ring, generators, BlockOrder { eliminated: count, ..BlockOrder::plain(kept, order) })?;
    let places: Vec<_> = (0..ring.variables).map(|variable| variable.checked_sub(count)).collect();
    Ok(basis.into_iter().map(|f| f.renumbered(kept, &places)).collect())
}

/// The reduced basis in the order that compares the first `count` variables in grevlex, and then the others.
pub fn in_two_blocks(ring: &PolynomialRing, generators: &Ideal, count: usize) -> Result<Basis> {
    let rest = BlockOrder::plain(ring.variables - count, MonomialOrder::GradedReverseLex);
    strategy::basis(ring, generators, BlockOrder { eliminated: count, is_whole: true, ..rest })
}

/// Whether the leading monomials of the polynomials generate those of `basis`, a Gröbner basis of their ideal.
pub fn has_leads_of(polynomials: &[Sparse], basis: &[Sparse], order: MonomialOrder) -> bool {
    let leads = leading_monomials(polynomials, order);
    leading_monomials(basis, order).iter().all(|needed| leads.iter().any(|lead| monomial::divides(lead, needed)))
}

pub fn is_groebner(ring: &PolynomialRing, polynomials: &[Sparse], order: MonomialOrder) -> Result<bool> {
    let monic = polynomials.iter().filter(|f| !f.is_zero()).map(|f| monic(ring, f, order));
    strategy::is_basis(ring, &monic.collect::<Result<Vec<_>>>()?, BlockOrder::plain(ring.variables, order))
}

/// Zero stays zero.
pub fn monic(ring: &PolynomialRing, f: &Sparse, order: MonomialOrder) -> Result<Sparse> {
    match monomial::leading_term(f, order) {
        Some((_, coefficient)) if *coefficient != Scalar::ONE => {
            Ok(ring.scale(f, &ring.base.reciprocal(coefficient, ring.context)?))
        }
        _ => Ok(f.clone()),
    }
}

/// For a Gröbner basis, whether it generates the whole ring.
pub fn is_unit_ideal(basis: &[Sparse]) -> bool {
    basis.iter().any(|f| f.is_constant() && !f.is_zero())
}

pub fn normal_form(ring: &PolynomialRing, f: &Sparse, basis: &[Sparse], order: MonomialOrder) -> Result<Sparse> {
    Ok(normal_forms(ring, std::slice::from_ref(f), basis, order)?.remove(0))
}

/// The dimension of the zeros of a Gröbner basis, or `None` for the unit ideal, which has none.
pub fn dimension(ring: &PolynomialRing, basis: &[Sparse], order: MonomialOrder) -> Result<Option<usize>> {
    staircase::dimension(ring.variables, &leading_monomials(basis, order), ring.context)
}

/// The monomials that span the quotient by a Gröbner basis, ascending from 1. `None` if there are infinitely many.
pub fn standard_monomials(
    ring: &PolynomialRing,
    basis: &[Sparse],
    order: MonomialOrder,
) -> Result<Option<Vec<Exponents>>> {
    let leads = leading_monomials(basis, order);
    if !staircase::is_finite(ring.variables, &leads) {
        return Ok(None);
    }
    let mut monomials = staircase::standard(ring.variables, &leads, MAX_ENUMERATION as usize / 10, ring.context)?
        .ok_or_else(|| error!(Limit, "multiplicity-limit"))?;
    monomials.order_by(|a, b| order.compare(a, b));
    Ok(Some(monomials))
}
