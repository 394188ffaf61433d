//! Intersection, quotient, saturation and the radical, each by eliminating a new variable t.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §4.2 to §4.4.
//! Cost: a Gröbner basis in one more variable; a quotient or a saturation takes up to two for each divisor.

use kernel::Result;

use super::{Basis, Ideal, PolynomialRing, eliminate, groebner, is_unit_ideal, normal_form, normal_forms};
use crate::mpoly::{MonomialOrder, Sparse};
use crate::ring::Ring;

const FASTEST: MonomialOrder = MonomialOrder::GradedReverseLex;

/// The ring with t before its variables.
pub fn with_new_variable<'a>(ring: &PolynomialRing<'a>) -> PolynomialRing<'a> {
    PolynomialRing::new(ring.base.clone(), ring.variables + 1, ring.context)
}

fn shifted(f: &Sparse) -> Sparse {
    f.clone().renumbered(f.variables() + 1, &Vec::from_iter((1..=f.variables()).map(Some)))
}

/// t·I + (1 − t)·J, whose part without t is I ∩ J.
pub fn blend(ring: &PolynomialRing, first: &Ideal, second: &Ideal) -> Result<Vec<Sparse>> {
    let ring = with_new_variable(ring);
    let t = ring.variable(0);
    let rest = ring.subtract(&ring.one(), &t);
    let factors = first.iter().map(|f| (f, &t)).chain(second.iter().map(|f| (f, &rest)));
    factors.map(|(f, weight)| ring.product(weight, &shifted(f))).collect()
}

/// I + (t·f − 1), whose part without t is I : f^∞.
pub fn with_inverse(ring: &PolynomialRing, ideal: &Ideal, f: &Sparse) -> Result<Vec<Sparse>> {
    let ring = with_new_variable(ring);
    let relation = ring.subtract(&ring.product(&ring.variable(0), &shifted(f))?, &ring.one());
    Ok(ideal.iter().map(shifted).chain([relation]).collect())
}

pub fn intersect(ring: &PolynomialRing, first: &Ideal, second: &Ideal, order: MonomialOrder) -> Result<Basis> {
    eliminate(&with_new_variable(ring), &blend(ring, first, second)?, 1, order)
}

/// Each of some multiples of `f`, divided by it.
pub fn divide_each(ring: &PolynomialRing, multiples: &[Sparse], f: &Sparse) -> Result<Vec<Sparse>> {
    multiples.iter().map(|g| Ok(ring.exact_quotient(g, f)?.expect("it lies in the ideal of f"))).collect()
}

/// I : J, the polynomials whose products with J lie in I.
pub fn quotient(ring: &PolynomialRing, ideal: &Ideal, divisors: &Ideal, order: MonomialOrder) -> Result<Basis> {
    intersect_over(ring, ideal, divisors, order, &|basis, f| {
        divide_each(ring, &intersect(ring, basis, std::slice::from_ref(f), FASTEST)?, f)
    })
}

/// I : J^∞, the polynomials whose products with some power of J lie in I.
pub fn saturate(ring: &PolynomialRing, ideal: &Ideal, divisors: &Ideal, order: MonomialOrder) -> Result<Basis> {
    intersect_over(ring, ideal, divisors, order, &|basis, f| {
        eliminate(&with_new_variable(ring), &with_inverse(ring, basis, f)?, 1, FASTEST)
    })
}

type Colon<'a> = &'a dyn Fn(&[Sparse], &Sparse) -> Result<Vec<Sparse>>;

/// The intersection of `colon(I, f)` over the divisors, which matter only modulo I.
fn intersect_over(
    ring: &PolynomialRing,
    ideal: &Ideal,
    divisors: &Ideal,
    order: MonomialOrder,
    colon: Colon,
) -> Result<Basis> {
    let basis = groebner(ring, ideal, FASTEST)?;
    let mut intersection = vec![ring.one()];
    for (f, form) in divisors.iter().zip(&normal_forms(ring, divisors, &basis, FASTEST)?) {
        if form.is_zero() {
            continue;
        }
        let part = colon(&basis, if form.len() < f.len() { form } else { f })?;
        intersection =
            if is_unit_ideal(&intersection) { part } else { intersect(ring, &intersection, &part, FASTEST)? };
    }
    groebner(ring, &intersection, order)
}

pub fn is_member(ring: &PolynomialRing, f: &Sparse, ideal: &Ideal) -> Result<bool> {
    Ok(normal_form(ring, f, &groebner(ring, ideal, FASTEST)?, FASTEST)?.is_zero())
}

/// Whether a power of `f` lies in the ideal, by Rabinowitsch's trick.
pub fn is_in_radical(ring: &PolynomialRing, f: &Sparse, ideal: &Ideal) -> Result<bool> {
    Ok(is_unit_ideal(&groebner(&with_new_variable(ring), &with_inverse(ring, ideal, f)?, FASTEST)?))
}
