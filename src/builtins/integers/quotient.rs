//! The ring that a function of residues works in: Z/m, K\[x\]/(m), or that of its arguments.

use algebra::domain::{Domain, Scalar};
use algebra::field::is_field;
use algebra::ring::Ring;
use algebra::upoly::Dense;
use kernel::context::Context;
use kernel::error::{Error, Result};
use rug::Integer;
use steps::value::{Space, Structure, Value, lift};

use crate::builtins::Call;

pub struct Quotient {
    pub ring: Domain,
    /// With a modulus among the arguments, results are integers or polynomials and not ring elements.
    has_modulus: bool,
}

/// The ring as Z or K\[x\] over a modulus, which is how the steps see it.
pub enum Presentation<'a> {
    Integers(Integer),
    Polynomials(Space, &'a Dense<Scalar>),
}

/// The absolute value of a nonzero integer argument.
pub fn integer_modulus(call: &Call, index: usize) -> Result<Integer> {
    let modulus = call.integer(index)?;
    if modulus == 0 { Err(call.blame(index, Error::undefined("the modulus is zero"))) } else { Ok(modulus.abs()) }
}

impl Quotient {
    /// The ring and the first `COUNT` arguments in it. The modulus, if given, is at `place`.
    pub fn read<const COUNT: usize>(call: &Call, place: usize) -> Result<(Self, [Scalar; COUNT])> {
        let values = &call.arguments[..COUNT];
        let ring = match call.arguments.get(place) {
            None => call.space(values)?.domain,
            Some(modulus) if modulus.as_number().is_some() => Domain::modular(&integer_modulus(call, place)?),
            Some(modulus) => {
                call.read(place, "an integer or a polynomial", |value| {
                    value.as_polynomial().filter(|m| m.as_constant().is_none())
                })?;
                let domain = call.space(&[values, std::slice::from_ref(modulus)].concat())?.domain;
                let (space, dense) = call.univariate(&[modulus.mapped_into(&domain, call.context)?])?;
                if dense[0].len() < 2 {
                    return Err(call.blame(place, Error::argument("the modulus is a constant in this ring")));
                }
                space.domain.extend(space.variables[0].clone(), &dense[0], call.context)?
            }
        };
        let mut elements = [Scalar::ZERO; COUNT];
        for (index, (element, value)) in elements.iter_mut().zip(values).enumerate() {
            let image = value.mapped_into(&ring, call.context).map_err(|error| call.blame(index, error))?;
            let constant = image.as_constant().filter(|_| image.space().is_none_or(|space| space.domain == ring));
            *element = constant.cloned().ok_or_else(|| {
                let variable = image.space().and_then(|space| space.variables.first());
                match variable {
                    Some(name) => call.blame(
                        index,
                        call.usage(format!("the modulus must be a polynomial in {name}, since this has {name} in it")),
                    ),
                    None => call.expected(index, "an integer or a polynomial"),
                }
            })?;
        }
        Ok((Self { ring, has_modulus: call.arguments.len() > place }, elements))
    }

    /// The same, where only a finite ring will do.
    pub fn read_finite<const COUNT: usize>(call: &Call) -> Result<(Self, [Scalar; COUNT])> {
        let (quotient, elements) = Self::read(call, COUNT)?;
        match (quotient.ring.is_finite(), quotient.has_modulus) {
            (true, _) => Ok((quotient, elements)),
            (_, true) => Err(Error::argument(format!("`{}` needs a finite ring", call.builtin.name))
                .with_hint("reduce the coefficients too, with `mod p` after the call or `use GF(p)` before it")),
            (_, false) => {
                Err(call.usage(format!("`{}` needs a modulus, or elements of a finite ring", call.builtin.name)))
            }
        }
    }

    fn polynomials(&self) -> Option<(Space, &Dense<Scalar>)> {
        let extension = self.ring.extension()?;
        Some((Space::new(extension.ring.base().clone(), [extension.generator.clone()]), extension.ring.modulus()))
    }

    /// `None` where Euclid's algorithm is not at hand.
    pub fn presentation(&self, call: &Call) -> Result<Option<Presentation<'_>>> {
        Ok(match self.polynomials() {
            Some((space, modulus)) => {
                is_field(&space.domain, call.context)?.then_some(Presentation::Polynomials(space, modulus))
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
    pub fn place(&self) -> String {
        match self.polynomials() {
            Some((space, modulus)) if self.has_modulus => format!("modulo {}", space.dense(modulus)),
            None if self.ring.is_finite() => format!("modulo {}", Value::from(self.ring.characteristic())),
            _ => format!("in {}", Value::from(Structure::Domain(self.ring.clone()))),
        }
    }

    pub fn no_inverse(&self, element: &Scalar) -> Error {
        let error = Error::undefined(format!("{} has no inverse {}", self.name(element), self.place()));
        match element.to_integer() {
            _ if element.is_zero() => error,
            Some(n) if self.ring.extension().is_none() => {
                error.with_hint(format!("both are divisible by {}", Value::from(self.ring.characteristic().gcd(&n))))
            }
            _ => error.with_hint("it has a factor in common with the modulus"),
        }
    }
}
