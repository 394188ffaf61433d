//! Sums, values, derivatives and compositions.

use kernel::context::{Context, checkpoint, infallible};
use kernel::error::Result;
use rug::Integer;

use super::{Dense, DenseRing};
use crate::ring::Ring;

/// A factor this short is added in place, row by row, which saves allocating the product.
const ROW_BY_ROW_LENGTH: usize = 2;

impl<R: Ring> Ring for DenseRing<R> {
    type Element = Dense<R::Element>;

    fn zero(&self) -> Self::Element {
        Dense::ZERO
    }

    fn is_zero(&self, f: &Self::Element) -> bool {
        f.is_zero()
    }

    fn integer(&self, n: &Integer) -> Self::Element {
        self.constant(self.base.integer(n))
    }

    fn characteristic(&self) -> Integer {
        self.base.characteristic()
    }

    fn add(&self, f: &Self::Element, g: &Self::Element) -> Self::Element {
        let (longer, shorter) = if f.len() < g.len() { (g, f) } else { (f, g) };
        let mut sum = longer.clone();
        self.add_assign(&mut sum, shorter);
        sum
    }

    fn add_assign(&self, target: &mut Self::Element, f: &Self::Element) {
        for (sum, term) in target.0.iter_mut().zip(&f.0) {
            self.base.add_assign(sum, term);
        }
        target.0.extend_from_slice(f.0.get(target.len()..).unwrap_or_default());
        self.trim(target);
    }

    fn subtract(&self, f: &Self::Element, g: &Self::Element) -> Self::Element {
        let common = f.0.iter().zip(&g.0).map(|(a, b)| self.base.subtract(a, b));
        let rest_of_f = f.0.iter().skip(g.len()).cloned();
        let rest_of_g = g.0.iter().skip(f.len()).map(|b| self.base.negate(b));
        self.polynomial(common.chain(rest_of_f).chain(rest_of_g).collect())
    }

    fn negate(&self, f: &Self::Element) -> Self::Element {
        self.map(f, |coefficient| self.base.negate(coefficient))
    }

    fn multiply(&self, f: &Self::Element, g: &Self::Element) -> Self::Element {
        infallible(|context| self.product(f, g, context))
    }

    fn add_product(&self, target: &mut Self::Element, f: &Self::Element, g: &Self::Element) {
        let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
        if short.len() > ROW_BY_ROW_LENGTH || short.is_zero() {
            return self.add_assign(target, &self.multiply(f, g));
        }
        target.0.resize(target.len().max(short.degree() + long.len()), self.base.zero());
        short.0.iter().enumerate().for_each(|(shift, c)| self.base.add_scaled(&mut target.0[shift..], &long.0, c));
        self.trim(target);
    }

    fn inverse(&self, f: &Self::Element) -> Option<Self::Element> {
        let [constant] = f.coefficients() else { return None };
        Some(self.constant(self.base.inverse(constant)?))
    }

    fn divide_exact(&self, f: &Self::Element, g: &Self::Element) -> Option<Self::Element> {
        infallible(|context| self.exact_quotient(f, g, context))
    }
}

impl<R: Ring> DenseRing<R> {
    /// [`Ring::multiply`], open to cancellation.
    pub fn product(
        &self,
        f: &Dense<R::Element>,
        g: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        if f.is_zero() || g.is_zero() {
            return Ok(Dense::ZERO);
        }
        Ok(self.polynomial(self.base.polled_product(&f.0, &g.0, context)?))
    }

    pub fn scale(&self, f: &Dense<R::Element>, factor: &R::Element) -> Dense<R::Element> {
        self.map(f, |coefficient| self.base.multiply(coefficient, factor))
    }

    pub fn evaluate(&self, f: &Dense<R::Element>, point: &R::Element) -> R::Element {
        f.0.iter().enumerate().rfold(self.base.zero(), |value, (degree, next)| {
            checkpoint(degree);
            self.base.add(&self.base.multiply(&value, point), next)
        })
    }

    pub fn derivative(&self, f: &Dense<R::Element>) -> Dense<R::Element> {
        let terms = f.0.iter().zip(0..).skip(1);
        self.polynomial(terms.map(|(c, degree)| self.base.multiply(c, &self.base.small(degree))).collect())
    }

    /// f(g), joining neighbours in rounds so that the products are balanced.
    pub fn compose(
        &self,
        f: &Dense<R::Element>,
        g: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        let mut blocks: Vec<_> = f.0.iter().map(|c| self.constant(c.clone())).collect();
        let mut power = g.clone();
        while blocks.len() > 1 {
            let joined = blocks.chunks(2).map(|pair| {
                context.poll()?;
                let Some(high) = pair.get(1) else { return Ok(pair[0].clone()) };
                Ok(self.add(&pair[0], &self.product(high, &power, context)?))
            });
            blocks = joined.collect::<Result<_>>()?;
            if blocks.len() > 1 {
                power = self.product(&power, &power, context)?;
            }
        }
        Ok(blocks.pop().unwrap_or(Dense::ZERO))
    }
}
