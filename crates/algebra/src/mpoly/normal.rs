//! The rings that gcds and factoring work in, and the one multiple of a polynomial that they keep.

use std::borrow::Cow;

use kernel::{Result, indivisible};

use super::{Sparse, SparseRing};
use crate::domain::{Domain, Scalar};
use crate::field::SimpleField;
use crate::mpoly::Coefficients;
use crate::ring::Ring;
use crate::symbol::Symbol;

/// The positive rational by which rationals must be divided to leave coprime integers; 0 if there are none.
pub fn rational_content(rationals: &[Scalar]) -> Scalar {
    crate::domain::numeric_content(&Domain::Rationals, rationals)
}

impl<R: Coefficients> SparseRing<'_, R> {
    /// With coefficient 1 on its lexicographically first term. Zero stays zero.
    pub fn monic(&self, f: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        match f.coefficients.first() {
            Some(leading) if !self.base.is_one(leading) => {
                Ok(self.scale(f, &self.base.reciprocal(leading, self.context)?))
            }
            _ => Ok(f.clone()),
        }
    }
}

impl SparseRing<'_, Domain> {
    /// Over Z, the multiple of a rational polynomial that is primitive with a positive first term; else the monic one.
    pub(super) fn normal(&self, f: &Sparse) -> Result<Sparse> {
        if self.base != Domain::Integers || f.is_zero() {
            return self.monic(f);
        }
        let content = rational_content(&f.coefficients);
        let content = if f.coefficients[0].compare(&Scalar::ZERO).is_lt() { content.negated() } else { content };
        if content == Scalar::ONE {
            return Ok(f.clone());
        }
        Ok(self.map(f, |c| {
            indivisible(|context| self.base.divide_exact(c, &content, context)).expect("the content divides")
        }))
    }

    /// `f/g`, which is known to be exact.
    pub(super) fn cofactor(&self, f: &Sparse, g: &Sparse) -> Result<Sparse> {
        Ok(self.exact_quotient(f, g)?.expect("the division is exact"))
    }
}

/// Z for Q, a simple extension for any other number field, and a finite field for itself.
pub struct WorkingRing<'a> {
    pub ring: SparseRing<'a, Domain>,
    simple: Option<SimpleField>,
}

impl<'a> WorkingRing<'a> {
    pub fn new(ring: &SparseRing<'a, Domain>, domain: &Domain) -> Result<Self> {
        let is_simple = domain.extension().is_some_and(|extension| *extension.ring.base() == Domain::Rationals);
        Ok(match domain {
            Domain::Integers | Domain::Rationals => Self { ring: ring.over(Domain::Integers), simple: None },
            _ if is_simple || domain.is_finite() => Self { ring: ring.over(domain.clone()), simple: None },
            Domain::Word(_) | Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => {
                let simple = SimpleField::new(domain, Symbol::new("θ"), ring.context)?;
                Self { ring: ring.over(simple.domain.clone()), simple: Some(simple) }
            }
        })
    }

    /// A multiple of `f` by a constant.
    pub fn enter<'f>(&self, f: &'f Sparse) -> Result<Cow<'f, Sparse>> {
        Ok(match &self.simple {
            Some(simple) => Cow::Owned(self.ring.map(f, |c| simple.forward(c))),
            None if self.ring.base != Domain::Integers || f.coefficients.iter().all(Scalar::is_integer) => {
                Cow::Borrowed(f)
            }
            None => Cow::Owned(self.ring.normal(f)?),
        })
    }

    pub fn leave(&self, f: Sparse) -> Sparse {
        match &self.simple {
            Some(simple) => self.ring.map(&f, |c| simple.back(c)),
            None => f,
        }
    }
}
