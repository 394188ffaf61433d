//! Sums, products, values, derivatives and compositions.
//! Source: schoolbook, with Horner's rule; composition by divide and conquer, as in Brent and Kung (1978).
//! Cost: O(n) ring operations in degree n, and O(M(n·m) log n) to compose with degree m.

use kernel::{Context, Result};
use rug::Integer;

use super::{Convolution, Dense, DenseRing};
use crate::ring::{Direct, Ring};

/// A factor this short is added in place, row by row, which saves allocating the product.
const ROW_BY_ROW_LENGTH: usize = 2;
/// A power of two, so that the products of blocks fill their transforms.
const COMPOSED_BLOCK: usize = 32;

impl<R: Convolution> Ring for DenseRing<R> {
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

    fn negate(&self, f: &Self::Element) -> Self::Element {
        self.map(f, |coefficient| self.base.negate(coefficient))
    }

    fn try_add(&self, f: &Self::Element, g: &Self::Element, context: &Context) -> Result<Self::Element> {
        let (longer, shorter) = if f.len() < g.len() { (g, f) } else { (f, g) };
        let mut sum = longer.clone();
        self.try_add_assign(&mut sum, shorter, context)?;
        Ok(sum)
    }

    fn try_add_assign(&self, target: &mut Self::Element, f: &Self::Element, context: &Context) -> Result<()> {
        target.0.iter_mut().zip(&f.0).try_for_each(|(sum, term)| self.base.try_add_assign(sum, term, context))?;
        target.0.extend_from_slice(f.0.get(target.len()..).unwrap_or_default());
        self.trim(target);
        Ok(())
    }

    fn try_multiply(&self, f: &Self::Element, g: &Self::Element, context: &Context) -> Result<Self::Element> {
        if f.is_zero() || g.is_zero() {
            return Ok(Dense::ZERO);
        }
        Ok(self.polynomial(self.base.polynomial_product(&f.0, &g.0, context)?))
    }

    fn try_add_product(
        &self,
        target: &mut Self::Element,
        f: &Self::Element,
        g: &Self::Element,
        context: &Context,
    ) -> Result<()> {
        let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
        if short.len() > ROW_BY_ROW_LENGTH || short.is_zero() {
            return self.try_add_assign(target, &self.try_multiply(f, g, context)?, context);
        }
        target.0.resize(target.len().max(short.degree() + long.len()), self.base.zero());
        for (shift, factor) in short.0.iter().enumerate() {
            self.base.try_add_scaled(&mut target.0[shift..], &long.0, factor, context)?;
        }
        self.trim(target);
        Ok(())
    }

    fn try_inverse(&self, f: &Self::Element, context: &Context) -> Result<Option<Self::Element>> {
        let [constant] = f.coefficients() else { return Ok(None) };
        Ok(self.base.try_inverse(constant, context)?.map(|inverse| self.constant(inverse)))
    }

    fn divide_exact(&self, f: &Self::Element, g: &Self::Element, context: &Context) -> Result<Option<Self::Element>> {
        if g.is_zero() { Ok(None) } else { self.base.polynomial_quotient(f, g, context) }
    }
}

/// One pass over the coefficients needs no context where theirs needs none.
impl<R: Direct> DenseRing<R> {
    pub fn add(&self, f: &Dense<R::Element>, g: &Dense<R::Element>) -> Dense<R::Element> {
        let (longer, shorter) = if f.len() < g.len() { (g, f) } else { (f, g) };
        let mut sum = longer.clone();
        self.add_assign(&mut sum, shorter);
        sum
    }

    pub fn add_assign(&self, target: &mut Dense<R::Element>, f: &Dense<R::Element>) {
        target.0.iter_mut().zip(&f.0).for_each(|(sum, term)| self.base.add_assign(sum, term));
        target.0.extend_from_slice(f.0.get(target.len()..).unwrap_or_default());
        self.trim(target);
    }

    pub fn subtract(&self, f: &Dense<R::Element>, g: &Dense<R::Element>) -> Dense<R::Element> {
        let common = f.0.iter().zip(&g.0).map(|(a, b)| self.base.subtract(a, b));
        let rest_of_f = f.0.iter().skip(g.len()).cloned();
        let rest_of_g = g.0.iter().skip(f.len()).map(|b| self.base.negate(b));
        self.polynomial(common.chain(rest_of_f).chain(rest_of_g).collect())
    }

    pub fn scale(&self, f: &Dense<R::Element>, factor: &R::Element) -> Dense<R::Element> {
        self.map(f, |coefficient| self.base.multiply(coefficient, factor))
    }

    pub fn derivative(&self, f: &Dense<R::Element>) -> Dense<R::Element> {
        let terms = f.0.iter().zip(0..).skip(1);
        self.polynomial(terms.map(|(c, degree)| self.base.multiply(c, &self.base.small(degree))).collect())
    }
}

impl<R: Ring> DenseRing<R> {
    pub fn try_scale(
        &self,
        f: &Dense<R::Element>,
        factor: &R::Element,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        self.try_map(f, |coefficient| self.base.try_multiply(coefficient, factor, context))
    }

    /// By Horner's rule.
    pub fn evaluate(&self, f: &Dense<R::Element>, point: &R::Element, context: &Context) -> Result<R::Element> {
        f.0.iter().try_rfold(self.base.zero(), |value, next| {
            context.poll()?;
            self.base.try_add(&self.base.try_multiply(&value, point, context)?, next, context)
        })
    }
}

impl<R: Convolution> DenseRing<R> {
    /// f(g), joining neighbours in rounds so that the products are balanced.
    pub fn compose(
        &self,
        f: &Dense<R::Element>,
        g: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        // Short blocks are sums of the first powers, which saves most of the small products.
        let (mut powers, mut power) = (vec![self.one()], g.clone());
        while powers.len() < COMPOSED_BLOCK && power.len() <= 4 * COMPOSED_BLOCK && 4 * powers.len() < f.len() {
            let next = self.try_multiply(&power, g, context)?;
            powers.push(std::mem::replace(&mut power, next));
        }
        let block = |coefficients: &[R::Element]| {
            context.poll()?;
            let mut sum = vec![self.base.zero(); powers.iter().map(Dense::len).fold(0, usize::max)];
            for (c, power) in coefficients.iter().zip(&powers).filter(|(c, _)| !self.base.is_zero(c)) {
                self.base.try_add_scaled(&mut sum, &power.0, c, context)?;
            }
            Ok(self.polynomial(sum))
        };
        let mut blocks = f.0.chunks(powers.len()).map(block).collect::<Result<Vec<_>>>()?;
        while blocks.len() > 1 {
            let joined = blocks.chunks(2).map(|pair| {
                context.poll()?;
                let Some(high) = pair.get(1) else { return Ok(pair[0].clone()) };
                self.try_add(&pair[0], &self.try_multiply(high, &power, context)?, context)
            });
            blocks = joined.collect::<Result<_>>()?;
            if blocks.len() > 1 {
                power = self.try_multiply(&power, &power, context)?;
            }
        }
        Ok(blocks.pop().unwrap_or(Dense::ZERO))
    }
}
