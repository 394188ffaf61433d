//! `K[x, y]/(f, g)` for any ideal, and the values of expressions in such a ring.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::field;
use algebra::mpoly::MonomialOrder;
use kernel::{ErrorKind, Result};
use steps::value::{QuotientRing, Space, Structure, Value};

use super::Evaluator;
use super::modulo::Mode;
use crate::syntax::Expression;

impl Evaluator<'_> {
    /// A tower where each modulus brings in one generator, and else the quotient by the ideal of them all.
    pub(super) fn quotient_ring(&mut self, ring: &Structure, divisor: &Expression) -> Result<Structure> {
        let refusal = match self.tower(ring, divisor) {
            Err(error) if matches!(error.kind(), ErrorKind::Argument | ErrorKind::Undefined) => error,
            tower => return tower,
        };
        let Structure::Polynomials { base, variables } = ring else { return Err(refusal) };
        let Structure::Domain(domain) = &**base else { return Err(refusal) };
        if !field::is_field(domain, self.context)? {
            return Err(refusal);
        }
        let value = self.under(ring.clone(), false, |evaluator| evaluator.evaluate(divisor, Mode::WHOLE))?;
        // `K[x]/(3)` is more likely meant as a ring of residues than as the zero ring.
        let lone =
            Some(std::slice::from_ref(&value)).filter(|_| value.as_polynomial().is_some() && value.has_variable());
        let Some(relations) = value.as_generators().or(lone) else { return Err(refusal) };
        let own = Space::common(domain, relations)?;
        if let Some(name) = own.variables.iter().find(|name| !variables.contains(name)) {
            return Err(error!(Argument, "relation-has-other-letter", name));
        }
        if own.domain != *domain {
            return Err(error!(Argument, "modulus-outside-base"));
        }
        let order = self.state.ranking.as_ref().map_or(MonomialOrder::GradedReverseLex, |ranking| ranking.order);
        let ranked = self.state.ranking.iter().flat_map(|ranking| ranking.variables.iter());
        let ranked: Vec<_> = ranked.filter(|name| variables.contains(name)).collect();
        let all = ranked.iter().copied().chain(variables.iter().filter(|name| !ranked.contains(name)));
        let space = Space::new(domain.clone(), Vec::from_iter(all.cloned()));
        let quotient = QuotientRing::new(space, order, relations, self.context)?;
        match (&variables[..], &quotient.basis[..]) {
            ([generator], [modulus]) if !modulus.is_constant() => {
                let modulus = quotient.space.ring(self.context).dense(modulus, 0)?;
                domain.extend(generator.clone(), &modulus, self.context).map(Structure::Domain)
            }
            _ => Ok(Structure::Quotient(quotient)),
        }
    }

    /// The ring at hand, if it is a quotient by an ideal.
    pub(super) fn quotient(&self) -> Option<&Arc<QuotientRing>> {
        self.ring()?.as_quotient()
    }

    /// A polynomial in the variables of that ring as its element. Any other value stays as it is.
    pub(super) fn in_quotient(&self, leaf: Value) -> Result<Value> {
        let Some(ring) = self.quotient().filter(|_| leaf.residue_ring().is_none()) else { return Ok(leaf) };
        let belongs = |space: &Space| {
            space.variables.iter().any(|name| ring.space.index(name).is_some())
                && (space.domain == Domain::Rationals || Space::common(&ring.space.domain, [&leaf]).is_ok())
        };
        if leaf.space().is_some_and(belongs) { ring.element(&leaf, self.context) } else { Ok(leaf) }
    }

    /// A value to print: the ring in use goes without saying.
    pub(super) fn without_ring_in_use(&self, value: Value) -> Result<Value> {
        let Some(ring) = self.state.ring.as_deref().and_then(Structure::as_quotient) else { return Ok(value) };
        self.leaves(&value, |leaf| Ok(if leaf.residue_ring() == Some(ring) { leaf.plain() } else { leaf }.clone()))
    }

    /// `f mod J`: the normal form, which is a plain polynomial again.
    pub(super) fn modulo_ideal(&mut self, body: &Expression, relations: &[Value]) -> Result<Value> {
        let space = Space::common(self.domain(), relations)?;
        if self.is_over_integers() || !field::is_field(&space.domain, self.context)? {
            return Err(error!(Argument, "modulo-ideal-needs-field"));
        }
        let ring = QuotientRing::new(space, MonomialOrder::GradedReverseLex, relations, self.context)?;
        let value = self
            .under(Structure::Quotient(Arc::clone(&ring)), true, |evaluator| evaluator.evaluate(body, Mode::WHOLE))?;
        self.leaves(&value, |leaf| Ok(ring.element(leaf, self.context)?.plain().clone()))
    }
}
