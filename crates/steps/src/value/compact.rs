//! Long dense polynomials in one variable modulo a word, which are held and combined without their terms.

use std::borrow::Cow;

use algebra::domain::{Scalar, Typed};
use algebra::mpoly::Sparse;
use algebra::upoly::Convolution;
use algebra::upoly::compact::{Compact, CompactRing};
use kernel::{Context, Result};

use super::{Polynomial, Space, Value};

/// With fewer coefficients, the terms cost little.
const LEAST_LENGTH: usize = 256;
/// Room is kept for the terms, since they are made where nothing can fail.
const TERM_BYTES: f64 = (size_of::<u64>() + size_of::<Scalar>()) as f64;

/// Two polynomials of one space, both compact.
pub struct CompactPair<'a> {
    pub space: &'a Space,
    pub ring: CompactRing,
    pub f: Cow<'a, Compact>,
    pub g: Cow<'a, Compact>,
}

impl CompactPair<'_> {
    pub fn sum(&self, context: &Context) -> Result<Value> {
        Ok(self.space.compact_value(self.ring.add(&self.f, &self.g, context)?))
    }

    /// `None` unless there is room for a term at every power.
    pub fn product(&self, context: &Context) -> Result<Option<Value>> {
        let fits = context.check_bytes((self.f.length() + self.g.length()) as f64 * TERM_BYTES).is_ok();
        fits.then(|| Ok(self.space.compact_value(self.ring.multiply(&self.f, &self.g, context)?))).transpose()
    }

    /// The quotient and the remainder. `None` unless a unit leads the divisor.
    pub fn division(&self, context: &Context) -> Result<Option<(Value, Value)>> {
        let parts = self.ring.is_divisor(&self.g).then(|| self.ring.divide(&self.f, &self.g, context));
        Ok(parts.transpose()?.map(|parts| parts.map(|part| self.space.compact_value(part)).into()))
    }
}

impl Space {
    /// Where there is one variable, and the coefficients are residues modulo a word.
    pub fn compact_ring(&self) -> Option<CompactRing> {
        self.domain.word().filter(|_| self.variables.len() == 1).copied().map(CompactRing::new)
    }

    /// Up to this many exponents for each term, the gaps are worth holding. Over GF(2) each takes only a bit.
    fn most_spacing(&self) -> usize {
        if self.domain.is_binary() { 32 } else { 4 }
    }

    fn is_dense(&self, f: &Sparse) -> bool {
        f.degree(0) / self.most_spacing() as u64 <= f.len() as u64
    }

    /// A polynomial of a space that has a compact ring, as a value.
    pub fn compact_value(&self, f: Compact) -> Value {
        if f.length() >= LEAST_LENGTH && f.has_terms(f.length() / self.most_spacing()) {
            return Polynomial::from_compact(self.clone(), f).into();
        }
        self.value(Sparse::from_compact(&f))
    }

    /// The polynomial with these coefficients, highest first. `None` unless it is compact and each is a word.
    pub fn compact_from(&self, coefficients: &[Value]) -> Option<Value> {
        let (ring, base) = (self.compact_ring()?, self.domain.word()?);
        let residue = |item: &Value| match (item.as_constant()?, item.space()) {
            (Scalar::Small(n), None) => Some(base.small(*n)),
            (residue, Some(space)) if space.domain == self.domain => Some(base.typed(residue)),
            _ => None,
        };
        if coefficients.len() < LEAST_LENGTH || !coefficients.iter().all(|item| residue(item).is_some()) {
            return None;
        }
        let terms = coefficients.iter().rev().filter_map(residue).enumerate();
        Some(self.compact_value(ring.polynomial(coefficients.len(), terms)))
    }
}

impl Value {
    /// The space of a polynomial that is compact, or as well might be.
    fn compact_space(&self) -> Option<&Space> {
        let f = self.as_polynomial().filter(|f| f.space().compact_ring().is_some())?;
        (f.as_compact().is_some() || f.terms().len() >= LEAST_LENGTH && f.space().is_dense(f.terms()))
            .then(|| f.space())
    }

    /// `None` unless one is long and dense, and the other lies in its space and is dense or short.
    pub fn compact_pair<'a>(&'a self, other: &'a Self, context: &Context) -> Result<Option<CompactPair<'a>>> {
        let Some(space) = self.compact_space().or_else(|| other.compact_space()) else { return Ok(None) };
        let is_member = |value: &Self| value.as_integer().is_some() || value.as_polynomial().is_some();
        if !is_member(self) || !is_member(other) || Space::common(&space.domain, [self, other]).as_ref() != Ok(space) {
            return Ok(None);
        }
        let Some(ring) = space.compact_ring() else { return Ok(None) };
        let mut parts = [None, None];
        for (part, value) in parts.iter_mut().zip([self, other]) {
            let own = value.as_polynomial().filter(|f| f.space() == space).and_then(Polynomial::as_compact);
            *part = own.map(Cow::Borrowed);
            if own.is_none() {
                let terms = space.embed(value, context)?;
                if terms.degree(0) >= LEAST_LENGTH as u64 && !space.is_dense(&terms) {
                    return Ok(None);
                }
                *part = Some(Cow::Owned(terms.to_compact(&ring)));
            }
        }
        let [f, g] = parts;
        Ok(f.zip(g).map(|(f, g)| CompactPair { space, ring, f, g }))
    }
}
