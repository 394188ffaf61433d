//! A commutative group, for the algorithms that need nothing more: orders and logarithms.
//! Source: for orders, Cohen, A Course in Computational Algebraic Number Theory, Algorithm 1.4.3.
//! Cost: O(k log N) operations for an order, from a multiple N of it with k primes.

use std::hash::Hash;

use kernel::{Context, Result};
use rug::Integer;

use crate::integer::{Factors, expand};
use crate::ring::Direct;

/// The words are those of products, so a "power" of a point of a curve is a multiple of it.
pub trait Abelian {
    type Element: Clone + Eq + Hash;

    fn identity(&self) -> Self::Element;
    fn combine(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element>;
    fn invert(&self, a: &Self::Element, context: &Context) -> Result<Self::Element>;

    /// `a` to a power of at least 0.
    fn repeat(&self, a: &Self::Element, count: &Integer, context: &Context) -> Result<Self::Element> {
        let mut result = self.identity();
        for bit in (0..count.significant_bits()).rev() {
            context.poll()?;
            result = self.combine(&result, &result, context)?;
            if count.get_bit(bit) {
                result = self.combine(&result, a, context)?;
            }
        }
        Ok(result)
    }

    /// Combines the element at each place with the one of `others` that is chosen for it. A curve shares one inverse between them all.
    fn combine_each(
        &self,
        elements: &mut [Self::Element],
        others: &[Self::Element],
        choice: impl Fn(usize) -> usize,
        context: &Context,
    ) -> Result<()> {
        for (place, element) in elements.iter_mut().enumerate() {
            *element = self.combine(element, &others[choice(place)], context)?;
        }
        Ok(())
    }

    /// The factors of the order of `a`, from those of a multiple of it.
    fn order_dividing(&self, a: &Self::Element, mut factors: Factors, context: &Context) -> Result<Factors> {
        for index in 0..factors.len() {
            factors[index].1 = 0;
            let mut power = self.repeat(a, &expand(&factors), context)?;
            while power != self.identity() {
                power = self.repeat(&power, &factors[index].0, context)?;
                factors[index].1 += 1;
            }
        }
        factors.retain(|(_, exponent)| *exponent > 0);
        Ok(factors)
    }
}

/// The units of a finite ring.
pub struct Units<'a, R>(pub &'a R);

impl<R: Direct<Element: Eq + Hash>> Abelian for Units<'_, R> {
    type Element = R::Element;

    fn identity(&self) -> R::Element {
        self.0.one()
    }

    #[inline(always)]
    fn combine(&self, a: &R::Element, b: &R::Element, _: &Context) -> Result<R::Element> {
        Ok(self.0.multiply(a, b))
    }

    fn invert(&self, a: &R::Element, context: &Context) -> Result<R::Element> {
        self.0.reciprocal(a, context)
    }

    fn repeat(&self, a: &R::Element, count: &Integer, context: &Context) -> Result<R::Element> {
        self.0.try_power(a, count, context)
    }
}
