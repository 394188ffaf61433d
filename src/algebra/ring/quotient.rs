//! K\[a\]/(m): finite fields, number fields, and the rings that a reducible modulus gives.

use rug::Integer;

use super::{Field, FiniteField, Ring};
use crate::algebra::euclid;
use crate::algebra::upoly::{Dense, DenseRing};
use crate::context::Context;
use crate::error::Result;

#[derive(Clone, Debug)]
pub struct Quotient<R: Field> {
    polynomials: DenseRing<R>,
    modulus: Dense<R::Element>,
}

impl<R: Field> Quotient<R> {
    /// The modulus has degree at least 1. It is made monic, which fails on a zero divisor.
    pub fn new(base: R, modulus: &Dense<R::Element>) -> Result<Self> {
        debug_assert!(modulus.len() > 1);
        let polynomials = DenseRing::new(base);
        let modulus = polynomials.monic(modulus)?;
        Ok(Self { polynomials, modulus })
    }

    pub fn base(&self) -> &R {
        &self.polynomials.base
    }

    pub fn polynomials(&self) -> &DenseRing<R> {
        &self.polynomials
    }

    pub fn modulus(&self) -> &Dense<R::Element> {
        &self.modulus
    }

    pub fn generator(&self) -> Dense<R::Element> {
        self.reduce(self.polynomials.variable())
    }

    pub fn reduce(&self, f: Dense<R::Element>) -> Dense<R::Element> {
        if f.len() < self.modulus.len() {
            return f;
        }
        self.polynomials.divide_by_unit_leading(f, &self.modulus, &self.base().one()).1
    }
}

impl<R: Field> Ring for Quotient<R> {
    type Element = Dense<R::Element>;

    fn zero(&self) -> Self::Element {
        Dense::ZERO
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.is_zero()
    }

    fn integer(&self, n: &Integer) -> Self::Element {
        self.polynomials.integer(n)
    }

    fn characteristic(&self) -> Integer {
        self.base().characteristic()
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.polynomials.add(a, b)
    }

    fn add_assign(&self, target: &mut Self::Element, a: &Self::Element) {
        self.polynomials.add_assign(target, a);
    }

    fn negate(&self, a: &Self::Element) -> Self::Element {
        self.polynomials.negate(a)
    }

    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.reduce(self.polynomials.multiply(a, b))
    }

    /// By Euclid, so a base that is no field can hide an inverse; `Domain` finds those.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        euclid::inverse_modulo(&self.polynomials, a, &self.modulus, &Context::default()).ok()?
    }
}

impl<R: Field> Field for Quotient<R> {}

impl<R: FiniteField> FiniteField for Quotient<R> {
    fn degree(&self) -> usize {
        self.base().degree() * self.modulus.degree()
    }

    fn element(&self, index: &Integer) -> Self::Element {
        let size = self.base().size();
        let mut rest = index.clone();
        let digits = (0..self.modulus.degree()).map(|_| {
            let (quotient, digit) = rest.div_rem_euc_ref(&size).into();
            rest = quotient;
            self.base().element(&digit)
        });
        self.polynomials.polynomial(digits.collect())
    }
}
