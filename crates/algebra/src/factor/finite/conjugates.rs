//! The roots in GF(p^n) of an irreducible polynomial over GF(p), which are the conjugates of any one.
//! Source: Berlekamp's trace algorithm (1970).
//! Cost: expected O(n·d + n·log p·log d + d²·log p) operations in the field, for degree d.

use kernel::{Context, Result};
use rug::Integer;

use crate::extension::{FiniteField, Quotient};
use crate::gcd::over_field;
use crate::ring::{Euclidean, Ring, WordRing};
use crate::upoly::{Dense, DenseRing, Univariate};

/// `f` is monic, and its degree divides that of the field.
pub fn roots<F: FiniteField>(
    ring: &DenseRing<F>,
    ground: WordRing,
    f: &Dense<u64>,
    context: &Context,
) -> Result<Vec<F::Element>> {
    let (field, prime, below) = (&ring.base, ground.characteristic(), Quotient::new(ground, f, context)?);
    let raised = |g: &Dense<u64>| ring.map(g, |&c| field.small(c as i64));
    let images = orbit(&below, below.generator(), f.degree(), context)?;
    let images: Vec<_> = images.iter().map(raised).collect();
    let (mut rest, mut trace, mut random) = (raised(f), ring.zero(), context.random(0));
    while rest.degree() > 1 {
        // The trace of c·x has a random value in GF(p) at each root. It serves while those values differ.
        trace = ring.remainder(&trace, &rest, context)?;
        if trace.len() < 2 {
            let conjugates = orbit(field, field.random(&mut random), field.degree(), context)?;
            let mut sum = vec![field.zero(); f.degree()];
            for (image, conjugate) in images.iter().cycle().zip(&conjugates) {
                field.try_add_scaled(&mut sum[..image.len()], image.coefficients(), conjugate, context)?;
            }
            trace = ring.polynomial(sum);
            continue;
        }
        let mut half = ring.add(&trace, &ring.small(ground.random(&mut random) as i64));
        if prime > 3 {
            half = ring.power_reduced(&half, &Integer::from(&prime >> 1), &ring.prepare(&rest, context)?, context)?;
        }
        let part = over_field(ring, &rest, &ring.subtract(&half, &ring.one()), context)?;
        if part.degree() > 0 {
            rest = part;
        }
    }
    orbit(field, field.negate(&rest.coefficients()[0]), f.degree(), context)
}

/// a, a^p, a^(p²), ….
fn orbit<R: Ring>(ring: &R, a: R::Element, count: usize, context: &Context) -> Result<Vec<R::Element>> {
    let mut orbit = vec![a];
    while orbit.len() < count {
        context.poll()?;
        orbit.push(ring.try_power(&orbit[orbit.len() - 1], &ring.characteristic(), context)?);
    }
    Ok(orbit)
}
