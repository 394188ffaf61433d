//! Rational functions in any number of variables, as one more ring.
//! Source: Henrici's sums and products (1956); Knuth, TAOCP 2, §4.5.1.
//! Cost: two gcds and up to four products of polynomials for a sum or a product, and neither gcd without denominators.

mod arithmetic;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use kernel::{Context, Error, Result};
use rug::Rational;

use crate::domain::{Domain, Scalar, clear_denominators};
use crate::linear;
use crate::mpoly::{self, Sparse, SparseRing};
use crate::ring::Ring;
use crate::symbol::Symbol;

/// A numerator and a denominator.
pub type Parts = [Sparse; 2];

/// K(t, u, …). Where K is no field, only its constant units have inverses.
#[derive(Clone)]
pub struct FunctionField<'a> {
    pub domain: Domain,
    pub variables: Arc<[Symbol]>,
    pub context: &'a Context,
    /// The error for a nonzero element with no inverse, from a caller that can write one.
    pub no_inverse: fn(&FunctionField, &RationalFunction) -> Error,
}

#[derive(Clone, Debug, PartialEq)]
pub enum RationalFunction {
    Constant(Scalar),
    /// Some variable occurs, and the parts are coprime. A constant denominator is 1. Otherwise, over Q both parts have
    /// integer coefficients with no common factor and the denominator leads with a positive one, and over other fields
    /// it is monic.
    Quotient(Arc<Parts>),
}

impl RationalFunction {
    pub fn as_constant(&self) -> Option<&Scalar> {
        match self {
            Self::Constant(scalar) => Some(scalar),
            Self::Quotient(_) => None,
        }
    }

    /// The scalars, if no function holds a variable.
    pub fn constants(functions: &[Self]) -> Option<Vec<Scalar>> {
        functions.iter().map(|function| function.as_constant().cloned()).collect()
    }

    /// About how many bits its largest coefficient takes.
    pub fn bits(&self) -> u64 {
        match self {
            Self::Constant(scalar) => scalar.bits(),
            Self::Quotient(parts) => parts.iter().filter_map(|f| f.coefficients().iter().map(Scalar::bits).max()).sum(),
        }
    }

    /// How many terms it has, above and below the line.
    pub fn terms(&self) -> usize {
        let Self::Quotient(parts) = self else { return 1 };
        parts.iter().filter(|f| !f.is_constant()).map(Sparse::len).sum()
    }
}

impl<'a> FunctionField<'a> {
    /// The ring of the parts. Those over Z are held over Q.
    pub fn polynomials(&self) -> SparseRing<'a, Domain> {
        let base = if self.domain == Domain::Integers { Domain::Rationals } else { self.domain.clone() };
        SparseRing::new(base, self.variables.len(), self.context)
    }

    pub fn polynomial(&self, f: Sparse) -> RationalFunction {
        if f.is_constant() {
            return RationalFunction::Constant(f.coefficients().first().cloned().unwrap_or(Scalar::ZERO));
        }
        RationalFunction::Quotient(Arc::new([f, self.polynomials().one()]))
    }

    pub fn parts(&self, a: &RationalFunction) -> Arc<Parts> {
        let ring = self.polynomials();
        match a {
            RationalFunction::Constant(scalar) => Arc::new([ring.constant(scalar.clone()), ring.one()]),
            RationalFunction::Quotient(parts) => Arc::clone(parts),
        }
    }

    /// From parts with no common factor of positive degree. The denominator is not zero.
    pub fn of_coprime(&self, [mut f, mut g]: Parts) -> Result<RationalFunction> {
        let ring = self.polynomials();
        let leading = &g.coefficients()[g.leading_term()];
        if *leading != Scalar::ONE {
            let unit = ring.base.reciprocal(leading, self.context)?;
            (f, g) = (ring.scale(&f, &unit), ring.scale(&g, &unit));
        }
        if g.is_constant() || f.is_zero() {
            return Ok(self.polynomial(f));
        }
        if !self.domain.is_finite() && f.coefficients().iter().chain(g.coefficients()).all(Scalar::is_rational) {
            let multiple = clear_denominators(f.coefficients()).1.lcm(&clear_denominators(g.coefficients()).1);
            let multiple = Scalar::from(Rational::from(multiple));
            (f, g) = (ring.scale(&f, &multiple), ring.scale(&g, &multiple));
        }
        Ok(RationalFunction::Quotient(Arc::new([f, g])))
    }

    /// The gcd, and both divided by it. `g` is not zero.
    fn cancel(&self, f: &Sparse, g: &Sparse) -> Result<[Sparse; 3]> {
        let ring = self.polynomials();
        if g.is_constant() || f.is_constant() && !f.is_zero() {
            return Ok([ring.one(), f.clone(), g.clone()]);
        }
        mpoly::gcd::cofactors(&ring, f, g)
    }

    fn sum(&self, [a, b]: &Parts, [c, d]: &Parts) -> Result<RationalFunction> {
        let ring = self.polynomials();
        if ring.is_one(b) && ring.is_one(d) {
            return Ok(self.polynomial(ring.add(a, c)));
        }
        let [common, b, d] = self.cancel(b, d)?;
        let [_, sum, common] = self.cancel(&ring.add(&ring.product(a, &d)?, &ring.product(c, &b)?), &common)?;
        self.of_coprime([sum, ring.product(&ring.product(&b, &d)?, &common)?])
    }

    fn product(&self, [a, b]: &Parts, [c, d]: [&Sparse; 2]) -> Result<RationalFunction> {
        let (ring, [_, a, d], [_, c, b]) = (self.polynomials(), self.cancel(a, d)?, self.cancel(c, b)?);
        self.of_coprime([ring.product(&a, &c)?, ring.product(&b, &d)?])
    }

    /// Elimination multiplies two minors, whose terms grow with the number of variables, and expansion has 2^n minors.
    pub fn determinant(&self, rows: &[Vec<RationalFunction>]) -> Result<RationalFunction> {
        let (ring, parts) = (self.polynomials(), linear::map(rows, |entry| self.parts(entry)));
        if rows.len() <= (4 * self.variables.len() + 2).min(linear::MAX_MINORS_SIZE)
            && parts.iter().flatten().all(|parts| ring.is_one(&parts[1]))
            && let Some(determinant) = linear::by_minors(
                &ring,
                &linear::map(&parts, |parts| parts[0].clone()),
                &mut |_, _| true,
                self.context,
            )?
        {
            return Ok(self.polynomial(determinant));
        }
        linear::determinant(self, rows, self.context)
    }

    /// `a/b` for a nonzero `b`, where the coefficients are a field.
    pub fn quotient(&self, a: &RationalFunction, b: &RationalFunction) -> Result<RationalFunction> {
        let [c, d] = &*self.parts(b);
        self.product(&self.parts(a), [d, c])
    }
}
