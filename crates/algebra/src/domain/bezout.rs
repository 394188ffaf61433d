//! Bézout's identity over a [`Domain`]; over Q, modulo many primes.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §6.11.
//! Cost: over Q, O(n·(b + log n)) primes of O(M(n) log n) word operations each, for degree n and b-bit coefficients.

use kernel::{Context, Result};
use rug::Integer;

use super::over_denominator;
use crate::domain::{Domain, Kind, Scalar, Typed, clear_denominators, in_typed_ring};
use crate::euclid::Bezout;
use crate::gcd;
use crate::ring::{Integers, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// Up to this length the fractions of Euclid's algorithm stay cheaper than the primes.
const EUCLID_LENGTH: usize = 8;

/// The monic gcd, with the cofactors of least degree.
pub fn bezout(
    domain: &Domain,
    f: &Dense<Scalar>,
    g: &Dense<Scalar>,
    context: &Context,
) -> Result<Bezout<Dense<Scalar>>> {
    if *domain == Domain::Rationals && f.len().max(g.len()) > EUCLID_LENGTH && f.len().min(g.len()) > 1 {
        let (ring, integers) = (DenseRing::new(Domain::Rationals), DenseRing::new(Integers));
        let [whole_f, whole_g] = [f, g].map(|f| integers.polynomial(clear_denominators(f.coefficients()).0));
        let gcd = ring.monic(&Integers.scalar_dense(gcd::over_integers(&whole_f, &whole_g, context)?), context)?;
        if gcd.len() < f.len().min(g.len()) {
            let [(f, f_scale), (g, g_scale)] =
                [ring.divide(f.clone(), &gcd, context)?, ring.divide(g.clone(), &gcd, context)?]
                    .map(|(cofactor, _)| clear_denominators(cofactor.coefficients()));
            let [f, g] = [f, g].map(|numerators| integers.polynomial(numerators));
            let (resultant, u, v) = integer_identity(&f, &g, context)?;
            let over = |f: &Dense<Integer>, scale: Integer| {
                over_denominator(integers.scale(f, &scale).into_coefficients(), &resultant, context)
                    .map(|c| ring.polynomial(c))
            };
            return Ok(Bezout { gcd, u: over(&u, f_scale)?, v: over(&v, g_scale)? });
        }
    }
    if domain.kind() == Kind::Algebraic {
        let ring = domain.dense_ring();
        return Bezout::from_first(&ring, gcd::with_monic_remainders(&ring, f, g, context)?, [f, g], context);
    }
    in_typed_ring!(domain, |ring| {
        let typed = gcd::extended(&ring.dense_ring(), &ring.typed_dense(f), &ring.typed_dense(g), context)?;
        let [gcd, u, v] = [typed.gcd, typed.u, typed.v].map(|polynomial| ring.scalar_dense(polynomial));
        Ok(Bezout { gcd, u, v })
    })
}

/// (r, u, v) with u·f + v·g = r, for two coprime polynomials of positive degree and ± their resultant. The
/// coefficients of u and v are minors of Sylvester's matrix, so Hadamard's bound holds for them.
fn integer_identity(
    f: &Dense<Integer>,
    g: &Dense<Integer>,
    context: &Context,
) -> Result<(Integer, Dense<Integer>, Dense<Integer>)> {
    if f.len() < g.len() {
        return integer_identity(g, f, context).map(|(resultant, v, u)| (resultant, u, v));
    }
    let (bits, integers) = (gcd::hadamard_bits(f, g), DenseRing::new(Integers));
    context.check_bytes((bits + 2.0) / 2.0 * (f.len() + g.len()) as f64)?;
    let resultant = gcd::integer_resultant(f, g, context)?;
    let image = |ring: &DenseRing<WordRing>, [f, g]: &[Dense<u64>; 2]| {
        let inverse = gcd::inverse_modulo(ring, f, g, context)?;
        Ok(inverse.map(|inverse| ring.scale(&inverse, &ring.base.integer(&resultant)).into_coefficients()))
    };
    let progress = |done, all| message!("progress-bezout", index = done, count = all);
    let u = integers.polynomial(gcd::sylvester_minors([f, g], bits, &image, &progress, context)?);
    let rest = integers.subtract(&integers.constant(resultant.clone()), &integers.try_multiply(&u, f, context)?);
    let v = integers.divide_exact(&rest, g, context)?.ok_or_else(|| error!(Internal, "internal-fault"))?;
    Ok((resultant, u, v))
}
