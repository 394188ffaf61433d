//! The loop of division and elimination over a number field, on integers over one denominator.

use rug::Integer;

use super::element::coordinates;
use crate::algebra::classical::over_denominator;
use crate::algebra::domain::{Domain, Scalar, clear_denominators};
use crate::algebra::ring::{Integers, Quotient, Ring};
use crate::algebra::upoly::division::uninterrupted;

/// `target[i] += factor·source[i]` in Q\[a\]/(m), with no gcd for each product of coordinates.
pub fn add_scaled(ring: &Quotient<Domain>, target: &mut [Scalar], source: &[Scalar], factor: &Scalar) {
    let (degree, length) = (ring.modulus().degree(), target.len().min(source.len()));
    let integral = |list: &[Scalar]| {
        clear_denominators(&list.iter().flat_map(|c| coordinates(ring, &c.to_vector())).collect::<Vec<_>>())
    };
    let (mut matrix, below_factor) =
        clear_denominators(&super::multiplication_matrix(ring, &factor.to_vector()).concat());
    let ((mut sums, below_target), (terms, below_source)) = (integral(&target[..length]), integral(&source[..length]));
    let below_products = below_factor * below_source;
    let common = Integer::from(below_products.gcd_ref(&below_target));
    let (for_sums, for_products) =
        (Integer::from(below_products.div_exact_ref(&common)), below_target.div_exact(&common));
    matrix.iter_mut().for_each(|entry| *entry *= &for_products);
    for (sum, term) in sums.chunks_mut(degree).zip(terms.chunks(degree)) {
        sum.iter_mut().for_each(|coordinate| *coordinate *= &for_sums);
        matrix.chunks(degree).zip(term).for_each(|(row, weight)| Integers.add_scaled(sum, row, weight));
    }
    let denominator = below_products * for_products;
    let mut fractions = uninterrupted(|context| over_denominator(sums, &denominator, context)).into_iter();
    for element in &mut target[..length] {
        *element = Scalar::from_vector(ring.polynomials().polynomial(fractions.by_ref().take(degree).collect()));
    }
}
