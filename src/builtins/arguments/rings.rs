//! The ring in use, and rings that are given as arguments.

use steps::solvers::residues::Quotient;

use crate::builtins::prelude::*;

impl<'a> Call<'a> {
    pub fn structure(&self, index: usize) -> Result<Structure> {
        let ring = self.arguments.get(index).map_or(Ok(None), |value| value.as_ring(self.context));
        ring.map_err(|error| self.blame(index, error))?.ok_or_else(|| self.expected(index, message!("a-ring")))
    }

    /// The coefficient ring in use.
    pub fn domain(&self) -> &'a Domain {
        self.worked_in_ring.set(true);
        self.ring.map_or(&Domain::Rationals, Structure::domain)
    }

    /// Whether polynomials with these coefficients belong to Z\[x\]: all are integers, and no other ring is asked for.
    pub fn is_over_integers<'s>(&self, space: &Space, coefficients: impl IntoIterator<Item = &'s Scalar>) -> bool {
        matches!(self.ring.map(Structure::base), None | Some(Structure::Integers))
            && space.domain == Domain::Rationals
            && coefficients.into_iter().all(Scalar::is_integer)
    }

    /// Whether the user asked for Z itself, where the default ring would let fractions in.
    pub fn is_in_integers(&self) -> bool {
        matches!(self.ring.map(Structure::base), Some(Structure::Integers))
    }

    /// Refuses a result that leaves Z where the user asked for Z.
    pub fn within_ring(&self, result: Value, hint: Message) -> Result<Value> {
        let has_fraction = &mut |value: &Value| match value.plain() {
            Value::Polynomial(f) => f.terms().coefficients().iter().any(|c| matches!(c, Scalar::Fraction(_))),
            other => matches!(other, Value::Fraction(_) | Value::Number(Scalar::Fraction(_))),
        };
        if self.is_in_integers() && result.any(has_fraction) {
            return Err(error!(Undefined, "result-needs-fractions").with_hint(hint));
        }
        Ok(result)
    }

    pub fn is_real_or_complex(&self) -> bool {
        matches!(self.ring.map(Structure::base), Some(Structure::Reals | Structure::Complex))
    }

    pub fn is_real(&self) -> bool {
        matches!(self.ring.map(Structure::base), Some(Structure::Reals))
    }

    pub fn exact_ring(&self, index: usize) -> Result<Domain> {
        match self.structure(index)? {
            Structure::Domain(domain) => Ok(domain),
            _ => {
                let message = message!("unsupported-ring", function = self.builtin.name);
                Err(self.blame(index, self.usage(message)))
            }
        }
    }

    pub fn finite_ring(&self, index: usize) -> Result<Domain> {
        match self.structure(index)? {
            Structure::Domain(domain) if domain.is_finite() => Ok(domain),
            _ => {
                let message = message!("ring-is-infinite", function = self.builtin.name, ring = self.arguments[index]);
                Err(self.blame(index, Error::argument(message)))
            }
        }
    }

    /// The first argument: a finite field, or its size.
    pub fn finite_field(&self) -> Result<Domain> {
        if self.arguments[0].as_ring(self.context)?.is_none() {
            return field::finite_field(&self.integer(0)?, Symbol::new("a"), self.context)
                .map_err(|error| self.blame(0, error));
        }
        let domain = &self.finite_ring(0)?;
        if !field::is_field(domain, self.context)? {
            return Err(self.blame(0, error!(Undefined, "not-a-field", ring = self.arguments[0])));
        }
        Ok(domain.clone())
    }

    /// The ring and the first `COUNT` arguments in it. The modulus, if given, is at `place`.
    pub fn quotient<const COUNT: usize>(&self, place: usize) -> Result<(Quotient, [Scalar; COUNT])> {
        let values = &self.arguments[..COUNT];
        let ring = match self.arguments.get(place) {
            None => self.space(values)?.domain,
            Some(modulus) if modulus.as_number().is_some() => Domain::modular(&self.integer_modulus(place)?),
            Some(modulus) => {
                self.read(place, message!("an-integer-or-polynomial"), |value| {
                    value.as_polynomial().filter(|m| m.as_constant().is_none())
                })?;
                let domain = self.space(&[values, std::slice::from_ref(modulus)].concat())?.domain;
                let (space, dense) = self.univariate(&[modulus.mapped_into(&domain, self.context)?])?;
                if dense[0].len() < 2 {
                    return Err(self.blame(place, error!(Argument, "modulus-is-constant")));
                }
                space.domain.extend(space.variables[0].clone(), &dense[0], self.context)?
            }
        };
        let mut elements = [Scalar::ZERO; COUNT];
        for (index, (element, value)) in elements.iter_mut().zip(values).enumerate() {
            let image = value.mapped_into(&ring, self.context).map_err(|error| self.blame(index, error))?;
            let constant = image.as_constant().filter(|_| image.space().is_none_or(|space| space.domain == ring));
            *element = constant.cloned().ok_or_else(|| {
                let variable = image.space().and_then(|space| space.variables.first());
                match variable {
                    Some(name) => self.blame(index, self.usage(message!("modulus-variable", variable = name))),
                    None => self.expected(index, message!("an-integer-or-polynomial")),
                }
            })?;
        }
        Ok((Quotient { ring, has_modulus: self.arguments.len() > place }, elements))
    }

    /// The same, where only a finite ring will do.
    pub fn finite_quotient<const COUNT: usize>(&self) -> Result<(Quotient, [Scalar; COUNT])> {
        let (quotient, elements) = self.quotient(COUNT)?;
        match (quotient.ring.is_finite(), quotient.has_modulus) {
            (true, _) => Ok((quotient, elements)),
            (_, true) => Err(error!(Argument, "needs-finite-ring", function = self.builtin.name)),
            (_, false) => Err(self.usage(message!("needs-modulus", function = self.builtin.name))),
        }
    }
}
