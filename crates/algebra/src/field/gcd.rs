//! Gcds and resultants over a [`Domain`], each sent to the typed ring that suits it.

use kernel::{Context, ErrorKind, Result};
use rug::{Integer, Rational};

use super::number_field::Minors;
use super::{small_gcd, whole_multiple};
use crate::domain::{self, Domain, Kind, Scalar, Typed, in_typed_ring};
use crate::euclid::Bezout;
use crate::gcd::{field_resultant, integer_resultant, over_field, over_integers};
use crate::linear::subresultant;
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::{Dense, DenseRing};

/// Over a number field, a longer sequence of remainders grows too much.
const EUCLID_DEGREE: usize = 4;

fn over(f: Dense<Integer>, denominator: &Integer) -> Dense<Scalar> {
    if *denominator == 1 {
        return Integers.scalar_dense(f);
    }
    DenseRing::new(Domain::Rationals).map(&f, |numerator| Rational::from((numerator, denominator)).into())
}

/// The monic gcd; 0 for two zeros. Over `Domain::Integers` it keeps the content instead.
pub fn gcd(domain: &Domain, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<Dense<Scalar>> {
    match domain {
        Domain::Integers => Ok(match small_gcd::gcd(f, g) {
            Some(gcd) => DenseRing::new(Domain::Integers).polynomial(gcd),
            None => Integers.scalar_dense(over_integers(&whole_multiple(f).0, &whole_multiple(g).0, context)?),
        }),
        Domain::Rationals => {
            let gcd = over_integers(&whole_multiple(f).0, &whole_multiple(g).0, context)?;
            let leading = DenseRing::new(Integers).leading(&gcd);
            Ok(over(gcd, &leading))
        }
        _ if !domain.is_finite() => super::number_field_gcd(domain, f, g, context),
        Domain::Word(_) | Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => {
            in_typed_ring!(domain, |ring| {
                let gcd = over_field(&ring.dense_ring(), &ring.typed_dense(f), &ring.typed_dense(g), context)?;
                Ok(ring.scalar_dense(gcd))
            })
        }
    }
}

/// The monic gcd, with the cofactors of least degree.
pub fn bezout(
    domain: &Domain,
    f: &Dense<Scalar>,
    g: &Dense<Scalar>,
    context: &Context,
) -> Result<Bezout<Dense<Scalar>>> {
    let is_long = f.degree().min(g.degree()) > 2 && f.degree().max(g.degree()) > 2 * EUCLID_DEGREE;
    if is_long && Minors::suit(domain, context)? {
        let gcd = gcd(domain, f, g, context)?;
        if gcd.len() < f.len().min(g.len()) {
            let [f, g] = [domain::divide(domain, f, &gcd, context)?.0, domain::divide(domain, g, &gcd, context)?.0];
            let minors = Minors::new(domain, context)?;
            return Ok(Bezout { gcd, u: minors.inverse([&f, &g])?, v: minors.inverse([&g, &f])? });
        }
    }
    domain::bezout(domain, f, g, context)
}

/// As [`Ring::try_inverse`], but a quotient over a number field takes minors.
pub fn inverse(domain: &Domain, element: &Scalar, context: &Context) -> Result<Option<Scalar>> {
    match domain.extension().map(|extension| &extension.ring) {
        Some(ring) if ring.modulus().degree() > 2 * EUCLID_DEGREE && Minors::suit(ring.base(), context)? => {
            let (base, f) = (ring.base(), element.to_vector());
            if f.degree() <= 2 {
                let identity = domain::bezout(base, &f, ring.modulus(), context)?;
                return Ok((identity.gcd.len() == 1).then(|| Scalar::from_vector(identity.u)));
            }
            let is_unit = gcd(base, &f, ring.modulus(), context)?.len() == 1;
            let inverse = is_unit.then(|| Minors::new(base, context)?.inverse([&f, ring.modulus()]));
            Ok(inverse.transpose()?.map(Scalar::from_vector))
        }
        _ => domain.try_inverse(element, context),
    }
}

/// The determinant of the Sylvester matrix; 0 if either polynomial is zero. In an extension that is no
/// field it may fail on a zero divisor.
pub fn resultant(domain: &Domain, f: &Dense<Scalar>, g: &Dense<Scalar>, context: &Context) -> Result<Scalar> {
    if domain.kind() == Kind::Rationals {
        let ((f, f_denominator), (g, g_denominator)) = (whole_multiple(f), whole_multiple(g));
        let bits = |n: &Integer, exponent: usize| f64::from(n.significant_bits() - 1) * exponent as f64;
        context.check_bits(bits(&f_denominator, g.degree()) + bits(&g_denominator, f.degree()))?;
        let numerator = integer_resultant(&f, &g, context)?;
        let denominator =
            Integers.power(&f_denominator, g.degree() as u64) * Integers.power(&g_denominator, f.degree() as u64);
        return Ok(Rational::from((numerator, denominator)).into());
    }
    if !domain.is_finite() && f.degree().min(g.degree()) > EUCLID_DEGREE && super::is_field(domain, context)? {
        return Minors::new(domain, context)?.resultant([f, g]);
    }
    if !domain.is_finite() && f.degree().min(g.degree()) > 1 && super::is_field(domain, context)? {
        // These divide only by what is known to cancel, and so take few gcds of long fractions.
        return subresultant::resultant(&domain.dense_ring(), f, g, context);
    }
    let by_euclid = in_typed_ring!(domain, |ring| {
        field_resultant(&ring.dense_ring(), &ring.typed_dense(f), &ring.typed_dense(g), context)
            .map(|resultant| ring.scalar(resultant))
    });
    match by_euclid {
        Err(error) if error.kind() == ErrorKind::Undefined && domain.is_residues() => {
            Ok(domain.integer(&integer_resultant(&whole_multiple(f).0, &whole_multiple(g).0, context)?))
        }
        result => result,
    }
}
