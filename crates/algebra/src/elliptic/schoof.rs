//! The trace of Frobenius modulo a small prime ℓ, from its action on the points of that order.
//! Source: Schoof, Elliptic curves over finite fields and the computation of square roots mod p (1985).
//! Cost: O(log q) products and O(ℓ) inverses modulo a polynomial of degree (ℓ² − 1)/2.

use std::hash::Hash;

use kernel::{Context, Result, defined};

use super::Curve;
use crate::domain::{Typed, in_typed_ring};
use crate::extension::{FiniteField, Quotient};
use crate::factor::finite::ModularComposition;
use crate::field;
use crate::group::Abelian;
use crate::ring::{Direct, Ring};
use crate::upoly::{Dense, Univariate};

impl Curve {
    /// The characteristic is odd, and is not this prime. `None` in the rare case that a slope has no inverse.
    pub(super) fn trace_modulo(&self, prime: u32, context: &Context) -> Result<Option<u32>> {
        let cubic = self.ring.dense_ring().monic(&self.cubic(), context)?;
        if prime == 2 {
            return Ok(Some(field::roots(&self.ring, &cubic, context)?.is_empty().into()));
        }
        let torsion = &self.division_polynomials(prime as usize, context)?[prime as usize];
        if let Some(short) = self.ring.short_form() {
            let ring = Quotient::new(short.clone(), &short.typed_dense(torsion), context)?;
            return defined(on_torsion(&ring, &short.typed_dense(&cubic), prime, context));
        }
        in_typed_ring!(&self.ring, |field| {
            let ring = Quotient::new(field.dense_ring().base, &field.typed_dense(torsion), context)?;
            defined(on_torsion(&ring, &field.typed_dense(&cubic), prime, context))
        })
    }
}

/// The t with π² + q = t·π on y² = d(x), where x is the generator of the ring.
fn on_torsion<F: FiniteField<Element: Eq + Hash>>(
    ring: &Quotient<F>,
    d: &Dense<F::Element>,
    prime: u32,
    context: &Context,
) -> Result<u32> {
    let (polynomials, size) = (ring.polynomials(), ring.base().size());
    // The point (X, u·y) is (d·X, d²·u) on a twist by d, so y is never adjoined.
    let [c, b, a] = [0, 1, 2].map(|i| polynomials.scale(&ring.power(d, 3 - i as u64), &d.coefficients()[i]));
    let twist = Curve { ring: ring.clone(), coefficients: [ring.zero(), a, ring.zero(), b, c] };
    let point = |x: &Dense<_>, u: &Dense<_>| Some([ring.multiply(d, x), ring.multiply(&ring.power(d, 2), u)]);
    let (x, u) =
        (ring.try_power(&ring.generator(), &size, context)?, ring.try_power(d, &(size.clone() >> 1), context)?);
    let modulus = polynomials.prepare(ring.modulus(), context)?;
    let frobenius = ModularComposition::new(polynomials, &x, (&modulus, ring.modulus().degree()), 2, context)?;
    let power = |a: &Dense<_>| frobenius.apply(polynomials, a, &modulus, context);
    let (once, twice) = (point(&x, &u), point(&power(&x)?, &ring.multiply(&u, &power(&u)?)));
    let multiple = twist.repeat(&point(&ring.generator(), &ring.one()), &size.mod_u(prime).into(), context)?;
    let (wanted, mut sum) = (twist.combine(&twice, &multiple, context)?, None);
    for trace in 0..=prime / 2 {
        if sum == wanted || sum == twist.negative(&wanted) {
            return Ok(if sum == wanted { trace } else { prime - trace });
        }
        sum = twist.combine(&sum, &once, context)?;
    }
    Err(error!(Internal, "internal-fault"))
}
