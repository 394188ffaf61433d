//! Norms, traces and minimal polynomials: over the ring that an extension extends, and over Q for square roots.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §4.3; Newton's identities over Q.
//! Cost: in degree d, a resultant for a norm, a product for a trace, and O(d³) operations for a minimal polynomial,
//! or O(d²) in a finite field.

use std::collections::VecDeque;

use kernel::{Context, ErrorKind, Result};
use rug::Rational;

use crate::domain::{
    Domain, Kind, Scalar, Surd, SurdField, Typed, clear_denominators, coordinates, in_typed_ring, multiplication_matrix,
};
use crate::extension::Quotient;
use crate::linear::{self};
use crate::ring::{Direct, Ring};
use crate::upoly::{Convolution, Dense, DenseRing, Recurrence};
use crate::{domain, field};

/// A field of n independent roots has degree 2^n, and each product in it takes up to 4^n steps.
const MAX_INDEPENDENT_ROOTS: usize = 9;
/// From this degree of a finite field, a recurrence gives a minimal polynomial sooner than elimination.
const PROJECTION_DEGREE: usize = 12;

pub(super) fn surd_degree(field: &SurdField) -> Result<usize> {
    match field.radicands().len() {
        roots @ ..=MAX_INDEPENDENT_ROOTS => Ok(1 << roots),
        _ => Err(error!(Limit, "independent-roots-limit", limit = MAX_INDEPENDENT_ROOTS)),
    }
}

fn check_matrix(ring: &Quotient<Domain>, context: &Context) -> Result<()> {
    context.check_bytes((ring.modulus().len() as f64).powi(2) * 2.0 * size_of::<Scalar>() as f64)
}

/// The determinant of multiplication by the element.
pub fn norm(domain: &Domain, element: &Scalar, context: &Context) -> Result<Scalar> {
    match domain {
        Domain::Extension(extension) => {
            let (ring, element) = (&extension.ring, element.to_vector());
            match field::resultant(ring.base(), ring.modulus(), &element, context) {
                Err(error) if error.kind() == ErrorKind::Undefined => {
                    check_matrix(ring, context)?;
                    domain::matrix::determinant(ring.base(), &multiplication_matrix(ring, &element, context)?, context)
                }
                resultant => resultant,
            }
        }
        Domain::Surds(field) => {
            let minimal = surd_minimal_polynomial(&element.negated(), context)?;
            let exponent = surd_degree(field)? / minimal.degree();
            context.check_bits(minimal.coefficients()[0].bits() as f64 * exponent as f64)?;
            Ok(domain.power(&minimal.coefficients()[0], exponent as u64))
        }
        Domain::Integers | Domain::Rationals | Domain::Word(_) | Domain::Modular(_) => Ok(element.clone()),
    }
}

/// The trace of multiplication by the element.
pub fn trace(domain: &Domain, element: &Scalar) -> Result<Scalar> {
    match domain {
        Domain::Extension(extension) => {
            // Euler: the trace of f(a) is the coefficient of a^(n−1) in f·m′ mod m.
            let (ring, polynomials) = (&extension.ring, extension.ring.polynomials());
            let product = domain.multiply(element, &Scalar::from_vector(polynomials.derivative(ring.modulus())));
            Ok(polynomials.coefficient(&product.to_vector(), ring.modulus().degree() - 1))
        }
        Domain::Surds(field) => Ok(rational_part(element).times(&Scalar::from(surd_degree(field)? as i64))),
        Domain::Integers | Domain::Rationals | Domain::Word(_) | Domain::Modular(_) => Ok(element.clone()),
    }
}

fn rational_part(number: &Scalar) -> Scalar {
    let surd = Surd::of(number);
    surd.terms().first().filter(|(radicand, _)| *radicand == 1).map_or(Scalar::ZERO, |(_, r)| Rational::from(r).into())
}

/// The monic polynomial of least degree that the element is a root of.
pub fn minimal_polynomial(domain: &Domain, element: &Scalar, context: &Context) -> Result<Dense<Scalar>> {
    let ring = match domain {
        Domain::Extension(extension) => &extension.ring,
        Domain::Surds(_) => return surd_minimal_polynomial(element, context),
        Domain::Integers | Domain::Rationals | Domain::Word(_) | Domain::Modular(_) => {
            return Ok(DenseRing::new(domain.clone()).polynomial(vec![domain.negate(element), domain.one()]));
        }
    };
    let (element, mut power) = (element.to_vector(), ring.one());
    if *element == ring.generator() {
        return Ok(ring.modulus().clone());
    }
    if domain.is_finite() && ring.modulus().degree() >= PROJECTION_DEGREE && field::is_field(domain, context)? {
        return in_typed_ring!(ring.base(), |base| {
            let field = Quotient::new(base.dense_ring().base, &base.typed_dense(ring.modulus()), context)?;
            Ok(base.scalar_dense(by_projection(&field, &base.typed_dense(&element), context)?))
        });
    }
    check_matrix(ring, context)?;
    if ring.base().kind() == Kind::Rationals {
        let characteristic = by_traces(ring, &element, context)?;
        if field::is_square_free(&Domain::Rationals, &characteristic, context)? {
            return Ok(characteristic);
        }
    }
    let mut powers = Vec::new();
    for _ in 0..ring.modulus().len() {
        context.poll()?;
        powers.push(coordinates(ring, &power));
        power = ring.try_multiply(&power, &element, context)?;
    }
    // A monic factor of a monic integer polynomial has integer coefficients.
    let base = if *ring.base() == Domain::Integers { &Domain::Rationals } else { ring.base() };
    let relations = domain::matrix::rref(base, linear::transpose(&powers), context)?.kernel(base);
    Ok(ring.polynomials().polynomial(relations.into_iter().next().expect("n + 1 powers are dependent")))
}

/// Shoup's power projection (1994). A linear form of the element's powers obeys the minimal polynomial, and in a field
/// nothing less, unless it is all zeros. The form here is the top coordinate of a^(n − 1) times the power.
fn by_projection<R: Direct + Convolution>(
    field: &Quotient<R>,
    element: &Dense<R::Element>,
    context: &Context,
) -> Result<Dense<R::Element>> {
    let (ring, base, degree) = (field.polynomials(), field.base(), field.modulus().degree());
    let (mut babies, mut stride) = (Vec::new(), field.one());
    for _ in 0..2 * degree.isqrt() {
        context.poll()?;
        let next = field.try_multiply(&stride, element, context)?;
        babies.push(std::mem::replace(&mut stride, next));
    }
    let (mut giant, mut sequence) = (ring.monomial(base.one(), degree - 1), Vec::new());
    while sequence.len() < 2 * degree {
        // In falling powers, g/m has the top coordinates of g, a·g, a²·g, ….
        let raised = ring.polynomial([&vec![base.zero(); degree], giant.coefficients()].concat());
        let mut form = ring.divide(raised, field.modulus(), context)?.0.into_coefficients();
        form.resize(degree, base.zero());
        form.reverse();
        for baby in &babies {
            context.poll()?;
            sequence.push(base.dot(baby.coefficients(), &form));
        }
        giant = field.try_multiply(&giant, &stride, context)?;
    }
    let mut recurrence = Recurrence::new(base);
    recurrence.extend(base, &sequence, context)?;
    Ok(ring.polynomial(recurrence.polynomial))
}

/// An automorphism that fixes a sum of independent roots fixes each of them, so the sum generates
/// their field, and Newton's identities give its polynomial from the traces of its powers.
fn surd_minimal_polynomial(number: &Scalar, context: &Context) -> Result<Dense<Scalar>> {
    let mut field = SurdField::default();
    field.adjoin(number);
    let (degree, mut power) = (surd_degree(&field)?, Scalar::ONE);
    context.check_bits(number.bits() as f64 * (degree * degree) as f64)?;
    let mut next_trace = || {
        power = power.times(number);
        Ok(rational_part(&power).times(&Scalar::from(degree as i64)))
    };
    from_power_sums(degree, &mut next_trace, context)
}

/// The characteristic polynomial of an element of Q\[a\]/(m).
fn by_traces(ring: &Quotient<Domain>, element: &Dense<Scalar>, context: &Context) -> Result<Dense<Scalar>> {
    monic_norm(ring, &[ring.negate(element)], context)
}

/// The product of the conjugates of a monic polynomial over Q\[a\]/(m), given its lower coefficients. The power sums
/// of its roots are the traces of those of the polynomial's.
pub(super) fn monic_norm(ring: &Quotient<Domain>, lower: &[Dense<Scalar>], context: &Context) -> Result<Dense<Scalar>> {
    let (polynomials, degree) = (ring.polynomials(), ring.modulus().degree());
    // The traces of the powers of a, by Euler's formula.
    let (mut multiple, mut traces) = (polynomials.derivative(ring.modulus()), Vec::new());
    for _ in 0..degree {
        traces.push(polynomials.coefficient(&multiple, degree - 1));
        multiple = ring.try_multiply(&multiple, &ring.generator(), context)?;
    }
    // With the roots scaled to have no denominator, the sums take no gcds.
    let denominator = clear_denominators(&Vec::from_iter(lower.iter().flat_map(Dense::coefficients).cloned())).1;
    let scales = || std::iter::successors(Some(Scalar::ONE), |power| Some(power.times(&(&denominator).into())));
    let weight = |(coefficient, scale): (_, Scalar)| polynomials.scale(coefficient, &scale.negated());
    let weights = Vec::from_iter(lower.iter().rev().zip(scales().skip(1)).map(weight));
    // The latest first.
    let (mut sums, mut count) = (VecDeque::new(), 0);
    let mut next_trace = || {
        count += 1;
        let mut sum =
            weights.get(count - 1).map_or(Dense::ZERO, |last| polynomials.scale(last, &(count as i64).into()));
        for (earlier, weight) in sums.iter().zip(&weights) {
            polynomials.try_add_product(&mut sum, earlier, weight, context)?;
        }
        sums.push_front(ring.reduce(sum, context)?);
        sums.truncate(weights.len());
        Domain::Rationals.try_dot(sums[0].coefficients(), &traces, context)
    };
    let mut norm = from_power_sums(degree * lower.len(), &mut next_trace, context)?.into_coefficients();
    for (coefficient, scale) in norm.iter_mut().rev().zip(scales()) {
        context.poll()?;
        *coefficient = Domain::Rationals.divide_by_unit(coefficient, &scale, context)?;
    }
    Ok(polynomials.polynomial(norm))
}

/// Newton's identities.
fn from_power_sums(
    degree: usize,
    next: &mut dyn FnMut() -> Result<Scalar>,
    context: &Context,
) -> Result<Dense<Scalar>> {
    let (rationals, mut sums, mut descending) = (Domain::Rationals, Vec::new(), vec![Scalar::ONE]);
    for k in 1..=degree as i64 {
        context.poll()?;
        sums.push(next()?);
        let sum = sums.iter().rev().zip(&descending).fold(Scalar::ZERO, |sum, (s, c)| sum.plus(&s.times(c)));
        descending.push(rationals.divide_by_unit(&sum, &Scalar::from(-k), context)?);
    }
    descending.reverse();
    Ok(DenseRing::new(rationals).polynomial(descending))
}
