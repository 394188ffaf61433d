//! Inverses in K\[a\]/(m), also where K is no field.
//! Source: schoolbook: a linear system or Bézout's identity; at a zero divisor, splitting Z/m or Cayley–Hamilton.
//! Cost: in degree d, an extended gcd, or O(d³) operations over Q for d ≤ 8; O(d⁴) by Cayley–Hamilton.

use kernel::{Context, Result, defined};
use rug::Integer;

use super::{Domain, Scalar, Typed, bezout, coordinates, matrix, multiplication_matrix, numeric_content};
use crate::extension::Quotient;
use crate::linear;
use crate::ring::{Direct, Euclidean, Integers, Ring};
use crate::upoly::Dense;

/// Up to this degree, elimination without fractions beats Euclid's algorithm over Q.
const LINEAR_SYSTEM_DEGREE: usize = 8;

type Inverse = Result<Option<Dense<Scalar>>>;

/// `None` unless the element is a unit.
pub fn inverse(ring: &Quotient<Domain>, element: &Dense<Scalar>, context: &Context) -> Inverse {
    let base = ring.base();
    if element.len() <= 1 {
        return ring.polynomials().try_inverse(element, context);
    }
    if *base == Domain::Integers {
        let inverse = inverse(&Quotient::new(Domain::Rationals, ring.modulus(), context)?, element, context)?;
        return Ok(inverse.filter(|inverse| inverse.coefficients().iter().all(Scalar::is_integer)));
    }
    if *base == Domain::Rationals && ring.modulus().degree() <= LINEAR_SYSTEM_DEGREE {
        return by_linear_system(ring, element, context);
    }
    // Euclid fails only where a leading coefficient is a zero divisor of the base.
    match defined(bezout(base, element, ring.modulus(), context))? {
        Some(identity) => Ok((identity.gcd.len() == 1).then_some(identity.u)),
        None if base.is_residues() => by_splitting(ring, element, context),
        None => by_cayley_hamilton(ring, element, context),
    }
}

/// Solves element·v = 1 for the coordinates of v, with the content of the element set aside.
fn by_linear_system(ring: &Quotient<Domain>, element: &Dense<Scalar>, context: &Context) -> Inverse {
    let (base, polynomials) = (ring.base(), ring.polynomials());
    let scale = base.reciprocal(&numeric_content(base, element.coefficients()), context)?;
    let mut rows = multiplication_matrix(ring, &polynomials.scale(element, &scale), context)?;
    rows.push(coordinates(ring, &ring.one()));
    let echelon = matrix::rref(base, linear::transpose(&rows), context)?;
    let solution = echelon.rows.iter().filter_map(|row| Some(row.last()?.times(&scale)));
    Ok(echelon.pivots.iter().copied().eq(0..rows.len() - 1).then(|| polynomials.polynomial(solution.collect())))
}

/// Over Z/m, from the inverses modulo the two factors of m that a zero divisor shows.
fn by_splitting(ring: &Quotient<Domain>, element: &Dense<Scalar>, context: &Context) -> Inverse {
    let (polynomials, modulus) = (ring.polynomials(), ring.characteristic());
    let (mut previous, mut current) = (ring.modulus().clone(), element.clone());
    while let Some(remainder) = defined(polynomials.remainder(&previous, &current, context))? {
        previous = std::mem::replace(&mut current, remainder);
    }
    let Some(leading) = current.leading() else { return Ok(None) };
    let divisor = Integers.typed(leading).gcd(&modulus);
    let cofactor = Integer::from(&modulus / &divisor);
    let shared = Integer::from(divisor.gcd_ref(&cofactor));
    // Each prime of m divides one of the parts, so that 1 − element·found below is nilpotent.
    let parts = if shared == 1 { [divisor, cofactor] } else { [coprime_part(modulus, &shared), shared] };
    let mut found = ring.zero();
    let error =
        |found: &Dense<Scalar>| Result::Ok(ring.subtract(&ring.one(), &ring.try_multiply(element, found, context)?));
    for part in parts.iter().filter(|part| **part > 1) {
        let base = Domain::modular(part);
        let reduced = |f: &Dense<Scalar>| polynomials.map(f, |residue| base.integer(&Integers.typed(residue)));
        let smaller = Quotient::new(base.clone(), &reduced(ring.modulus()), context)?;
        let Some(image) = inverse(&smaller, &reduced(element), context)? else { return Ok(None) };
        found = ring.add(&found, &ring.try_multiply(&image, &error(&found)?, context)?);
    }
    loop {
        // Newton's step squares the error.
        let error = error(&found)?;
        if error.is_zero() {
            return Ok(Some(found));
        }
        found = ring.add(&found, &ring.try_multiply(&found, &error, context)?);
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
fn by_cayley_hamilton(ring: &Quotient<Domain>, element: &Dense<Scalar>, context: &Context) -> Inverse {
    let (base, polynomials) = (ring.base(), ring.polynomials());
    let matrix = multiplication_matrix(ring, element, context)?;
    let characteristic = linear::characteristic_polynomial(base, &matrix, context)?;
    let Some((constant, rest)) = characteristic.coefficients().split_first() else { return Ok(None) };
    let Some(scale) = base.try_inverse(&base.negate(constant), context)? else { return Ok(None) };
    let over_ring = crate::upoly::DenseRing::new(ring.clone());
    let rest = over_ring.polynomial(rest.iter().map(|c| polynomials.constant(c.clone())).collect());
    Ok(Some(polynomials.scale(&over_ring.evaluate(&rest, element, context)?, &scale)))
}
