//! The quotient by a Gröbner basis: inverses, minimal polynomials and the matrices of multiplication.
//! Source: Cox, Little and O'Shea, Using Algebraic Geometry, §2.2 and §2.4.
//! Cost: a basis in one more variable for an inverse or a minimal polynomial; D normal forms for a matrix of size D.

use kernel::Result;
use rustc_hash::FxHashMap;

use super::monomial::Exponents;
use super::operations::{with_inverse, with_new_variable};
use super::{PolynomialRing, eliminate, in_two_blocks, is_unit_ideal, normal_form, normal_forms};
use crate::domain::Scalar;
use crate::mpoly::{MonomialOrder, Sparse};
use crate::ring::Ring;

/// What an entry of a matrix takes once it is a value.
const ENTRY_BYTES: f64 = 64.0;

/// The normal form of g with f·g = 1, if there is one. It is the value of t in I + (t·f − 1).
pub fn inverse(ring: &PolynomialRing, f: &Sparse, basis: &[Sparse], order: MonomialOrder) -> Result<Option<Sparse>> {
    if is_unit_ideal(basis) {
        return Ok(Some(ring.zero()));
    }
    let wide = with_new_variable(ring);
    let localized = in_two_blocks(&wide, &with_inverse(ring, basis, f)?, 1)?;
    let rests = localized.iter().filter(|g| g.degree(0) == 1).map(|g| wide.subtract(&wide.variable(0), g));
    let Some(value) = rests.into_iter().find(|rest| rest.degree(0) == 0) else { return Ok(None) };
    let places: Vec<_> = (0..wide.variables).map(|variable| variable.checked_sub(1)).collect();
    let value = normal_form(ring, &value.renumbered(ring.variables, &places), basis, order)?;
    // A zero divisor may have such a value too, away from its zeros.
    Ok(ring.is_one(&normal_form(ring, &ring.product(f, &value)?, basis, order)?).then_some(value))
}

/// In one variable. `None` if the powers of `f` are independent.
pub fn minimal_polynomial(ring: &PolynomialRing, f: &Sparse, basis: &[Sparse]) -> Result<Option<Sparse>> {
    let (wide, places) = (with_new_variable(ring), Vec::from_iter((0..ring.variables).map(Some)));
    let moved = |g: &Sparse| g.clone().renumbered(wide.variables, &places);
    let definition = wide.subtract(&wide.variable(ring.variables), &moved(f));
    let generators: Vec<_> = basis.iter().map(moved).chain([definition]).collect();
    Ok(eliminate(&wide, &generators, ring.variables, MonomialOrder::GradedReverseLex)?.pop())
}

/// The normal form of `f` times each standard monomial.
pub fn multiples(
    ring: &PolynomialRing,
    f: &Sparse,
    basis: &[Sparse],
    standard: &[Exponents],
    order: MonomialOrder,
) -> Result<Vec<Sparse>> {
    ring.context.check_bytes((standard.len() as f64).powi(2) * ENTRY_BYTES)?;
    let product = |monomial: &Exponents| ring.product(f, &ring.polynomial([(monomial.clone(), Scalar::ONE)]));
    let products = standard.iter().map(product).collect::<Result<Vec<_>>>()?;
    if basis.is_empty() || products.iter().all(Sparse::is_zero) {
        return Ok(products);
    }
    normal_forms(ring, &products, basis, order)
}

/// The rows of the matrix whose columns are the coordinates of these normal forms.
pub fn coordinates(forms: &[Sparse], standard: &[Exponents]) -> Vec<Vec<Scalar>> {
    let places: FxHashMap<_, usize> = standard.iter().zip(0..).collect();
    let mut rows = vec![vec![Scalar::ZERO; forms.len()]; standard.len()];
    for (column, form) in forms.iter().enumerate() {
        form.terms().for_each(|(monomial, coefficient)| rows[places[&monomial]][column] = coefficient.clone());
    }
    rows
}
