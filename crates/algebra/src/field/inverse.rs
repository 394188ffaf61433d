//! Inverses in K\[a\]/(m), also where K is no field.

use kernel::context::implicit;
use rug::Integer;

use super::element::{coordinates, multiplication_matrix};
use crate::domain::{Domain, Extension, Scalar, Typed};
use crate::ring::{Euclidean, Integers, Quotient, Ring};
use crate::upoly::Dense;
use crate::{classical, linear};

/// Up to this degree, elimination without fractions beats Euclid's algorithm over Q.
const LINEAR_SYSTEM_DEGREE: usize = 8;

/// The inverse of a unit of an extension.
pub fn inverse(extension: &Extension, element: &Scalar) -> Option<Scalar> {
    vector_inverse(&extension.ring, &element.to_vector()).map(Scalar::from_vector)
}

fn vector_inverse(ring: &Quotient<Domain>, element: &Dense<Scalar>) -> Option<Dense<Scalar>> {
    let base = ring.base();
    if element.len() <= 1 {
        return ring.polynomials().inverse(element);
    }
    if *base == Domain::Integers {
        let inverse = vector_inverse(&Quotient::new(Domain::Rationals, ring.modulus()).ok()?, element)?;
        return inverse.coefficients().iter().all(Scalar::is_integer).then_some(inverse);
    }
    if *base == Domain::Rationals && ring.modulus().degree() <= LINEAR_SYSTEM_DEGREE {
        return by_linear_system(ring, element);
    }
    let identity = implicit(|context| classical::bezout(base, element, ring.modulus(), context));
    let by_euclid = identity.map(|identity| (identity.gcd.len() == 1).then_some(identity.u));
    // Euclid fails only where a leading coefficient is a zero divisor of the base.
    by_euclid.unwrap_or_else(|_| match base {
        Domain::Word(_) | Domain::Modular(_) => by_splitting(ring, element),
        _ => by_cayley_hamilton(ring, element),
    })
}

/// Solves element·v = 1 for the coordinates of v, with the content of the element set aside.
fn by_linear_system(ring: &Quotient<Domain>, element: &Dense<Scalar>) -> Option<Dense<Scalar>> {
    let (base, polynomials) = (ring.base(), ring.polynomials());
    let scale = classical::numeric_content(base, element.coefficients()).reciprocal()?;
    let mut rows = multiplication_matrix(ring, &polynomials.scale(element, &scale));
    rows.push(coordinates(ring, &ring.one()));
    let echelon = implicit(|context| linear::scalar::rref(base, linear::transpose(&rows), context)).ok()?;
    let solution = echelon.rows.iter().filter_map(|row| Some(row.last()?.times(&scale)));
    echelon.pivots.iter().copied().eq(0..rows.len() - 1).then(|| polynomials.polynomial(solution.collect()))
}

/// Over Z/m, from the inverses modulo the two factors of m that a zero divisor shows.
fn by_splitting(ring: &Quotient<Domain>, element: &Dense<Scalar>) -> Option<Dense<Scalar>> {
    let (polynomials, modulus) = (ring.polynomials(), ring.characteristic());
    let (mut previous, mut current) = (ring.modulus().clone(), element.clone());
    while let Ok(remainder) = polynomials.remainder(&previous, &current) {
        previous = std::mem::replace(&mut current, remainder);
    }
    let divisor = Integers.typed(current.leading()?).gcd(&modulus);
    let cofactor = Integer::from(&modulus / &divisor);
    let shared = Integer::from(divisor.gcd_ref(&cofactor));
    // Each prime of m divides one of the parts, so that 1 − element·inverse below is nilpotent.
    let parts = if shared == 1 { [divisor, cofactor] } else { [coprime_part(modulus, &shared), shared] };
    let mut inverse = ring.zero();
    let error = |inverse: &Dense<Scalar>| ring.subtract(&ring.one(), &ring.multiply(element, inverse));
    for part in parts.iter().filter(|part| **part > 1) {
        let base = Domain::modular(part);
        let reduced = |f: &Dense<Scalar>| polynomials.map(f, |residue| base.integer(&Integers.typed(residue)));
        let image = vector_inverse(&Quotient::new(base.clone(), &reduced(ring.modulus())).ok()?, &reduced(element))?;
        inverse = ring.add(&inverse, &ring.multiply(&image, &error(&inverse)));
    }
    loop {
        // Newton's step squares the error.
        let error = error(&inverse);
        if error.is_zero() {
            return Some(inverse);
        }
        inverse = ring.add(&inverse, &ring.multiply(&inverse, &error));
    }
}

/// The largest divisor of `n` that is coprime to `other`.
fn coprime_part(mut n: Integer, other: &Integer) -> Integer {
    let mut common = Integer::from(n.gcd_ref(other));
    while common > 1 {
        n /= &common;
        common = common.square().gcd(&n);
    }
    n
}

/// An element is a unit exactly when the constant term of its characteristic polynomial is.
fn by_cayley_hamilton(ring: &Quotient<Domain>, element: &Dense<Scalar>) -> Option<Dense<Scalar>> {
    let (base, polynomials) = (ring.base(), ring.polynomials());
    let matrix = multiplication_matrix(ring, element);
    let characteristic = implicit(|context| linear::characteristic_polynomial(base, &matrix, context)).ok()?;
    let (constant, rest) = characteristic.coefficients().split_first()?;
    let scale = base.inverse(&base.negate(constant))?;
    let horner = |sum, next: &Scalar| ring.add(&ring.multiply(&sum, element), &polynomials.constant(next.clone()));
    Some(polynomials.scale(&rest.iter().rev().fold(ring.zero(), horner), &scale))
}
