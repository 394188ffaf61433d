//! Isomorphisms between quotient rings.

use super::{SimpleField, is_field};
use crate::algebra::domain::{Domain, Scalar};
use crate::algebra::factor;
use crate::algebra::ring::{FiniteField, Ring};
use crate::algebra::upoly::DenseRing;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::symbol::Symbol;

/// The degree over the ring under all generators and roots.
fn absolute_degree(domain: &Domain) -> usize {
    match domain {
        Domain::Surds(field) => 1 << field.radicands().len(),
        Domain::Extension(extension) => extension.ring.modulus().degree() * absolute_degree(extension.ring.base()),
        _ => 1,
    }
}

/// The images of the generator of `from` under the isomorphisms onto `to` that fix the ring it extends,
/// in printing order. For square roots the generator is the primitive element, and for Z/m and Q it is 1.
pub fn isomorphisms(from: &Domain, to: &Domain, context: &Context) -> Result<Vec<Scalar>> {
    let are_fields = is_field(from, context)?;
    let are_alike = from.characteristic() == to.characteristic()
        && (*from.ground() == Domain::Integers) == (*to.ground() == Domain::Integers)
        && absolute_degree(from) == absolute_degree(to);
    if !are_alike || are_fields != is_field(to, context)? {
        return Ok(Vec::new());
    }
    let extension = match from {
        Domain::Extension(extension) => extension,
        Domain::Surds(_) => {
            return isomorphisms(&SimpleField::new(from, Symbol::new("θ"), context)?.domain, to, context);
        }
        _ => return Ok(vec![Scalar::ONE]),
    };
    let (base, ring) = (extension.ring.base(), DenseRing::new(to.clone()));
    let shares_base = to.extension().is_some_and(|other| other.ring.base() == base);
    let modulus = match base {
        _ if shares_base => ring
            .map(extension.ring.modulus(), |c| Scalar::from_vector(extension.ring.polynomials().constant(c.clone()))),
        Domain::Extension(_) | Domain::Surds(_) => {
            return Err(Error::argument("the first ring is a tower, and the second does not extend the same ring")
                .with_hint("put a ring with one generator first"));
        }
        _ => extension.ring.modulus().clone(),
    };
    if are_fields {
        return factor::roots(to, &modulus, context);
    }
    if !to.is_finite() || !shares_base {
        return Err(Error::argument("rings that are no fields must be finite, and extend the same ring"));
    }
    // A root whose powers are independent generates the ring.
    context.check_length(to.size().to_f64())?;
    let mut images = Vec::new();
    for element in (0..to.size().to_u64_wrapping()).map(|index| to.element(&index.into())) {
        context.poll()?;
        if ring.evaluate(&modulus, &element).is_zero() && generates(to, &element, context)? {
            images.push(element);
        }
    }
    Ok(images)
}

/// Whether the matrix of the powers of an element of an extension is invertible.
fn generates(domain: &Domain, element: &Scalar, context: &Context) -> Result<bool> {
    let Some(ring) = domain.extension().map(|extension| &extension.ring) else { return Ok(true) };
    let powers = (0..ring.modulus().degree() as u64).map(|power| ring.power(&element.to_vector(), power));
    let rows: Vec<_> = powers.map(|power| super::element::coordinates(ring, &power)).collect();
    Ok(ring.base().inverse(&crate::algebra::linear::scalar::determinant(ring.base(), &rows, context)?).is_some())
}
