//! Rings as they are written: `Z/12`, `K[x]`, `K[a]/(m)` and `Q(sqrt(2))`.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::symbol::Symbol;
use kernel::{Error, Result};
use steps::value::{Space, Structure, Value};

use super::Evaluator;
use super::modulo::Mode;
use super::names::{Meaning, standard_ring};
use crate::syntax::{Expression, Kind};

/// Q with n independent square roots has degree 2^n.
const MAX_ADJOINED_ROOTS: usize = 16;

pub fn not_a_ring(value: &Value) -> Error {
    error!(Argument, "expected-ring", kind = value.kind())
}

impl Evaluator<'_> {
    /// Evaluates where a ring is expected, so that after `(Q, R) = divmod(f, g)` the words `in R` still mean the reals.
    pub(super) fn ring_or_value(&mut self, expression: &Expression) -> Result<Value> {
        let standard = |name: &Symbol| {
            let is_hidden = !matches!(self.meaning(name), Meaning::Value(ref value) if matches!(value, Value::Ring(_) | Value::Curve(_)) || value.as_list().is_some());
            standard_ring(name.as_str()).filter(|_| is_hidden)
        };
        match &expression.kind {
            Kind::Name(name) => {
                let ring = standard(name).map(Value::from).or_else(|| self.subscripted_ring(name).map(Value::variable));
                ring.map_or_else(|| self.evaluate(expression, Mode::WHOLE), Ok)
            }
            Kind::Apply(application) => match standard(&application.name).filter(|_| self.names_roots(expression)) {
                Some(ring) => self.adjoin(&ring, &application.arguments).map(Value::from),
                None => self.evaluate(expression, Mode::WHOLE),
            },
            Kind::Product(factors) if factors[0].1.as_name().is_some() => {
                let first = self.ring_or_value(&factors[0].1)?;
                self.continue_product(first, factors, Mode::WHOLE)
            }
            _ => self.evaluate(expression, Mode::WHOLE),
        }
    }

    /// `Z_p` is `Z_7` while p is 7.
    pub(super) fn subscripted_ring(&self, name: &Symbol) -> Option<Symbol> {
        let (stem, size) = name.as_str().split_once('_').filter(|(stem, _)| ["Z", "F"].contains(stem))?;
        match (self.state.scope.get(name), self.meaning(&Symbol::new(size))) {
            (None, Meaning::Value(size)) => Some(Symbol::new(&format!("{stem}_{}", size.as_integer()?))),
            _ => None,
        }
    }

    fn names_roots(&self, expression: &Expression) -> bool {
        ["sqrt", "√", "I"].iter().any(|root| expression.span.of(self.source()).contains(root))
    }

    pub(super) fn ring_of(&mut self, expression: &Expression) -> Result<Structure> {
        let value = self.ring_or_value(expression)?;
        value
            .as_ring(self.context)
            .and_then(|ring| ring.ok_or_else(|| not_a_ring(&value)))
            .map_err(|error| error.at(expression.span))
    }

    /// `K[x, y]`.
    pub(super) fn polynomial_ring(&mut self, ring: &Structure, names: &[Expression]) -> Result<Structure> {
        if names.is_empty() || names.iter().any(|name| name.as_name().is_none_or(|name| name.as_str() == "I")) {
            return match ring {
                Structure::Domain(domain) if domain.is_numeric() && !names.is_empty() => self.adjoin(ring, names),
                Structure::Integers => self.quadratic_ring(names),
                _ => Err(error!(Argument, "ring-brackets")),
            };
        }
        self.note_named_generator(ring, names);
        if ring.as_quotient().is_some() {
            return Err(error!(Argument, "polynomials-over-quotient"));
        }
        let mut variables =
            if let Structure::Polynomials { variables, .. } = ring { variables.clone() } else { Vec::new() };
        for (name, span) in names.iter().filter_map(|name| Some((name.as_name()?, name.span))) {
            if variables.contains(name) || ring.domain().generator(name).is_some() {
                return Err(error!(Argument, "ring-has-name", name)
                    .at(span)
                    .with_hint(message!("hint-another-letter")));
            }
            variables.push(name.clone());
        }
        Ok(Structure::Polynomials { base: Box::new(ring.base().clone()), variables })
    }

    /// `Q(sqrt(2), I)`.
    pub(super) fn adjoin(&mut self, ring: &Structure, numbers: &[Expression]) -> Result<Structure> {
        let mut field = match ring {
            Structure::Domain(domain) if domain.is_numeric() => domain.surds().cloned().unwrap_or_default(),
            Structure::Complex if numbers.len() == 2 => {
                return Err(error!(Argument, "complexes-called"));
            }
            _ => {
                return Err(error!(Argument, "adjoin-only-to-rationals"));
            }
        };
        for expression in numbers {
            let value =
                self.under(Structure::Complex, false, |evaluator| evaluator.evaluate(expression, Mode::WHOLE))?;
            let refusal = || {
                error!(Argument, "cannot-adjoin", kind = value.kind())
                    .at(expression.span)
                    .with_hint(message!("hint-adjoin-root"))
            };
            field.adjoin(value.as_number().ok_or_else(refusal)?);
            if field.radicands().len() > MAX_ADJOINED_ROOTS {
                return Err(error!(Limit, "adjoined-roots-limit", limit = MAX_ADJOINED_ROOTS));
            }
        }
        field.declared = true;
        Ok(Structure::Domain(if field.radicands().is_empty() {
            Domain::Rationals
        } else {
            Domain::Surds(Arc::new(field))
        }))
    }

    /// `Z/m`, `K[a]/(m)`, and the tower `K[a, b]/(m, n)`.
    pub(super) fn tower(&mut self, ring: &Structure, divisor: &Expression) -> Result<Structure> {
        let (base, generators) = match ring {
            Structure::Integers => {
                let modulus = self.evaluate(divisor, Mode::WHOLE)?;
                let modulus = modulus.as_integer().filter(|modulus| **modulus > 1);
                return modulus
                    .map(|m| Structure::Domain(Domain::modular(&m)))
                    .ok_or_else(|| error!(Argument, "bad-residue-ring"));
            }
            Structure::Polynomials { base, variables }
                if matches!(**base, Structure::Reals | Structure::Complex) && variables.len() == 1 =>
            {
                let domain = self.extension(&Domain::Rationals, &variables[0], divisor)?;
                return Ok(Structure::Analytic { is_complex: **base == Structure::Complex, domain });
            }
            Structure::Polynomials { base, variables }
                if matches!(**base, Structure::Integers | Structure::Domain(_)) =>
            {
                (base, variables)
            }
            _ => {
                return Err(error!(Argument, "no-quotients"));
            }
        };
        let moduli = if let Kind::Tuple(moduli) = &divisor.kind { &moduli[..] } else { std::slice::from_ref(divisor) };
        if moduli.len() != generators.len() {
            return Err(error!(Argument, "one-modulus-each"));
        }
        let mut domain = if **base == Structure::Integers { Domain::Integers } else { base.domain().clone() };
        for (generator, modulus) in generators.iter().zip(moduli) {
            domain = self.extension(&domain, generator, modulus).map_err(|error| error.at(modulus.span))?;
        }
        Ok(Structure::Domain(domain))
    }

    fn extension(&mut self, base: &Domain, generator: &Symbol, modulus: &Expression) -> Result<Domain> {
        let coefficients = if *base == Domain::Integers { Domain::Rationals } else { base.clone() };
        let ring = Structure::Polynomials {
            base: Box::new(Structure::Domain(coefficients.clone())),
            variables: vec![generator.clone()],
        };
        let value = self.under(ring, false, |evaluator| evaluator.evaluate(modulus, Mode::WHOLE))?;
        let space = Space::common(&coefficients, [&value])?;
        if *space.variables != [generator.clone()] {
            return Err(error!(Argument, "bad-quotient-modulus", generator));
        }
        let dense = space.ring(self.context).dense(&*space.embed(&value, self.context)?, 0)?;
        if dense.len() < 2
            || space.domain != coefficients
            || *base == Domain::Integers && !dense.coefficients().iter().all(|c| c.is_integer())
        {
            return Err(error!(Argument, "modulus-outside-base"));
        }
        base.extend(generator.clone(), &dense, self.context).map_err(|_| error!(Undefined, "modulus-not-monic"))
    }
}
