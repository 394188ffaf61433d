//! The loops of division and elimination over a number field, on integers over one denominator.
//! Source: schoolbook.
//! Cost: O(k·n·d²) integer products for lengths k and n over a field of degree d, and one reduction to lowest terms.

use kernel::{Context, Result};
use rug::Integer;

use super::{coordinates, multiplication_matrix};
use crate::domain::{Domain, Scalar, clear_denominators, over_denominator};
use crate::extension::Quotient;
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::{Dense, Division};

/// From this many bits in a fraction, its gcds cost more than clearing the denominators does.
const LONG_BITS: u64 = 128;

/// The ring Q\[a\]/(m), if that is the domain and the element has a long fraction among its coordinates.
pub fn with_long_fractions<'a>(domain: &'a Domain, element: &Scalar) -> Option<&'a Quotient<Domain>> {
    let ring = &domain.extension()?.ring;
    let is_long = |part: &Scalar| !part.is_integer() && part.bits() > LONG_BITS;
    (*ring.base() == Domain::Rationals && element.to_vector().coefficients().iter().any(is_long)).then_some(ring)
}

fn integral(ring: &Quotient<Domain>, list: &[Scalar]) -> (Vec<Integer>, Integer) {
    clear_denominators(&list.iter().flat_map(|c| coordinates(ring, &c.to_vector())).collect::<Vec<_>>())
}

/// Adds to `target` as much of the product of two polynomials as it has places for.
pub fn add_product(
    ring: &Quotient<Domain>,
    target: &mut [Scalar],
    source: &[Scalar],
    factors: &[Scalar],
    context: &Context,
) -> Result<()> {
    let degree = ring.modulus().degree();
    let ((mut sums, below_target), (terms, below_source)) = (integral(ring, target), integral(ring, source));
    let (factors, below_factors) = integral(ring, factors);
    let matrices = factors.chunks(degree).map(|factor| {
        let factor = ring.polynomials().polynomial(factor.iter().map(Scalar::from).collect());
        Ok(multiplication_matrix(ring, &factor, context)?.concat())
    });
    let (mut matrices, below_modulus) = clear_denominators(&matrices.collect::<Result<Vec<_>>>()?.concat());
    let below_products = below_factors * below_modulus * below_source;
    let common = Integer::from(below_products.gcd_ref(&below_target));
    let (for_sums, for_products) = (below_products.clone().div_exact(&common), below_target.div_exact(&common));
    matrices.iter_mut().for_each(|entry| *entry *= &for_products);
    sums.iter_mut().for_each(|coordinate| *coordinate *= &for_sums);
    for (shift, matrix) in matrices.chunks(degree * degree).enumerate() {
        for (sum, term) in sums.chunks_mut(degree).skip(shift).zip(terms.chunks(degree)) {
            context.poll()?;
            matrix.chunks(degree).zip(term).for_each(|(row, weight)| Integers.add_scaled(sum, row, weight));
        }
    }
    let mut fractions = over_denominator(sums, &(below_products * for_products), context)?.into_iter();
    for element in target {
        *element = Scalar::from_vector(ring.polynomials().polynomial(fractions.by_ref().take(degree).collect()));
    }
    Ok(())
}

/// Long division, given the inverse of the leading coefficient. The remainder comes to lowest terms only once.
pub fn divide(
    ring: &Quotient<Domain>,
    f: Dense<Scalar>,
    g: &Dense<Scalar>,
    inverse: &Scalar,
    context: &Context,
) -> Result<Division<Scalar>> {
    let (lower, mut rest) = (&g.coefficients()[..g.degree()], f.into_coefficients());
    let mut quotient = rest.split_off(lower.len().min(rest.len()));
    let negated = |element: &Scalar| Scalar::from_vector(ring.negate(&element.to_vector()));
    for shift in (0..quotient.len()).rev() {
        let top = [std::mem::replace(&mut quotient[shift], Scalar::ZERO)];
        add_product(ring, &mut quotient[shift..=shift], &top, std::slice::from_ref(inverse), context)?;
        let (reach, digit) = (shift.min(lower.len()), [negated(&quotient[shift])]);
        if reach > 0 {
            add_product(ring, &mut quotient[shift - reach..shift], &lower[lower.len() - reach..], &digit, context)?;
        }
    }
    let digits: Vec<_> = quotient.iter().take(lower.len()).map(negated).collect();
    add_product(ring, &mut rest, lower, &digits, context)?;
    Ok((ring.polynomials().polynomial(quotient), ring.polynomials().polynomial(rest)))
}
