//! Inverses and powers in Z/m, in K\[x\]/(m), or in the ring of the arguments.

use algebra::factor::finite;
use algebra::field::is_field;

use crate::prelude::*;
use crate::textbook::integers::powers::{self, Part, Powering};
use crate::textbook::integers::{divisibility, euclid, factoring};
use crate::value::lift;

pub struct Quotient {
    pub ring: Domain,
    /// With a modulus among the arguments, results are integers or polynomials and not ring elements.
    pub has_modulus: bool,
}

/// The ring as Z or K\[x\] over a modulus, which is how the steps see it.
pub enum Presentation<'a> {
    Integers(Integer),
    Polynomials(Space, &'a Dense<Scalar>),
}

impl Quotient {
    fn polynomials(&self) -> Option<(Space, &Dense<Scalar>)> {
        let extension = self.ring.extension()?;
        Some((Space::new(extension.ring.base().clone(), [extension.generator.clone()]), extension.ring.modulus()))
    }

    /// `None` where Euclid's algorithm is not at hand.
    pub fn presentation(&self, job: &Job) -> Result<Option<Presentation<'_>>> {
        Ok(match self.polynomials() {
            Some((space, modulus)) => {
                is_field(&space.domain, job.context)?.then_some(Presentation::Polynomials(space, modulus))
            }
            None => self.ring.is_finite().then(|| Presentation::Integers(self.ring.characteristic())),
        })
    }

    pub fn value(&self, element: &Scalar) -> Value {
        match self.polynomials() {
            _ if !self.has_modulus => Value::element(&self.ring, element.clone()),
            Some((space, _)) => space.dense(&element.to_vector()),
            None => Value::Number(element.clone()),
        }
    }

    /// An element as an error names it, with no ring after it.
    pub fn name(&self, element: &Scalar) -> Value {
        lift(&self.value(element), &Context::default())
    }

    /// "modulo m" or "in K".
    pub fn place(&self) -> Message {
        match self.polynomials() {
            Some((space, modulus)) if self.has_modulus => message!("place-modulo", modulus = space.dense(modulus)),
            None if self.ring.is_finite() => {
                message!("place-modulo", modulus = Value::from(self.ring.characteristic()))
            }
            _ => message!("place-ring", ring = Value::from(Structure::Domain(self.ring.clone()))),
        }
    }

    pub fn no_inverse(&self, element: &Scalar) -> Error {
        let error = error!(Undefined, "no-inverse-in-place", element = self.name(element), place = self.place());
        match element.to_integer() {
            _ if element.is_zero() => error,
            Some(n) if self.ring.extension().is_none() => error
                .with_hint(message!("hint-common-divisor", divisor = Value::from(self.ring.characteristic().gcd(&n)))),
            _ => error.with_hint(message!("hint-shared-factor")),
        }
    }
}

/// How to see the ring, and which of these methods to run in it.
fn taught<'a, Run: Copy>(
    job: &Job,
    quotient: &'a Quotient,
    methods: &[Method<Run>],
) -> Result<Option<(Run, Presentation<'a>)>> {
    if !job.choice.shows_steps && job.choice.among(methods)?.is_none() {
        return Ok(None);
    }
    let presentation = quotient.presentation(job)?;
    Ok(job.choice.among(if presentation.is_some() { methods } else { &[] })?.zip(presentation))
}

/// `given` is the element as it was written.
pub fn inverse(job: &mut Job, quotient: &Quotient, a: Scalar, given: &Value) -> Result<Value> {
    let (context, integer) = (job.context, given.as_integer());
    let inverse = match taught(job, quotient, &[euclid::EUCLID])? {
        Some((_, Presentation::Integers(modulus))) => {
            let a = integer.map_or_else(|| Integers.typed(&a), std::borrow::Cow::into_owned);
            euclid::inverse(&Board::integers(context), &a, &modulus, job.trace)?.map(Scalar::from)
        }
        Some((_, Presentation::Polynomials(space, modulus))) => {
            euclid::inverse(&Board::dense(&space, context), &a.to_vector(), modulus, job.trace)?
                .map(Scalar::from_vector)
        }
        None => {
            let inverse = field::inverse(&quotient.ring, &a, job.context)?;
            if let Some(inverse) = &inverse {
                step!(job.trace, "{}·{} = 1", quotient.value(&a), ask(quotient.value(inverse)); "so-it-is-inverse");
            }
            inverse
        }
    };
    let inverse = inverse.ok_or_else(|| quotient.no_inverse(&a))?;
    if job.ring == Some(&Structure::Integers) && quotient.ring == Domain::Rationals && !inverse.is_integer() {
        return Err(error!(Undefined, "no-inverse-in-integers", value = given));
    }
    Ok(quotient.value(&inverse))
}

pub fn power(job: &mut Job, quotient: &Quotient, base: Scalar, exponent: Integer, given: &Value) -> Result<Value> {
    if exponent == -1 && job.choice.asked.is_none() {
        return inverse(job, quotient, base, given);
    }
    let base = if exponent < 0 {
        let inverse = quotient.ring.try_inverse(&base, job.context)?.ok_or_else(|| quotient.no_inverse(&base))?;
        step!(job.trace, "{}^-1 ≡ {}", quotient.value(&base), ask(quotient.value(&inverse)); "negative-power");
        inverse
    } else {
        base
    };
    let (given, context) = (given.as_integer().filter(|_| exponent >= 0), job.context);
    let exponent = exponent.abs();
    let fast = || Value::element(&quotient.ring, base.clone()).power(&exponent, context);
    let methods =
        &powers::METHODS[..if quotient.ring.is_finite() { powers::METHODS.len() } else { powers::BINARY_METHODS }];
    let needs_parts = |method| matches!(method, Powering::Euler | Powering::Remainders);
    let power = match taught(job, quotient, methods)? {
        Some((method, Presentation::Integers(modulus))) => {
            let (base, trace) =
                (given.map_or_else(|| Integers.typed(&base), std::borrow::Cow::into_owned), &mut *job.trace);
            let factors = if needs_parts(method) { factoring::summarized(&modulus, context, trace)? } else { vec![] };
            if method == Powering::Euler {
                divisibility::phi(&modulus, &factors, trace);
            }
            let part = |(prime, exponent): (Integer, u32)| Part {
                phi: integer::phi(&[(prime.clone(), exponent)]),
                prime,
                exponent,
            };
            let parts = Vec::from_iter(factors.into_iter().map(part));
            powers::power(&Board::integers(context), method, (&base, &exponent), (&modulus, &parts), trace)?.into()
        }
        Some((method, Presentation::Polynomials(space, modulus))) => {
            if !space.domain.is_finite() {
                // Only the fast path knows how large the coefficients grow.
                fast()?;
            }
            let (board, trace) = (Board::dense(&space, context), &mut *job.trace);
            let factors =
                if needs_parts(method) { finite::domain::factor(&space.domain, modulus, context)? } else { vec![] };
            let part = |(prime, count): &(Dense<Scalar>, usize)| {
                let (size, exponent) = (space.domain.size().pow(prime.degree() as u32), *count as u32);
                Part { prime: prime.clone(), exponent, phi: integer::phi(&[(size, exponent)]) }
            };
            let parts = Vec::from_iter(factors.iter().map(part));
            if needs_parts(method) {
                step!(trace, "{} = {}", board.show(modulus), board.show_powers(&factors); "factor-into-irreducibles");
            }
            if method == Powering::Euler {
                note!(trace, "units-from-factors", phi = ask(parts.iter().map(|part| &part.phi).product::<Integer>()));
            }
            let base = base.to_vector();
            Scalar::from_vector(powers::power(&board, method, (&base, &exponent), (modulus, &parts), trace)?)
        }
        None => {
            beyond_hand(words!("by-squaring"), job.trace);
            fast()?.as_constant().cloned().expect("a power of a constant is one")
        }
    };
    Ok(quotient.value(&power))
}
