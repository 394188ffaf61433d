//! The ways to add up products of coefficients.

use super::Coefficients;
use super::coefficients::{Preimage, Sum};

pub trait Accumulator: Sync + Sized {
    type Factor: Sync;
    type Sum: Default + Send;
    type Element: Send + Sync;

    /// `None` for an element that is too long.
    fn factor(&self, element: &Self::Element) -> Option<Self::Factor>;
    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor);
    /// Empties a sum. `None` for zero.
    fn take(&self, sum: &mut Self::Sum) -> Option<Self::Element>;
}

pub fn word<R: Coefficients>(ring: &R, element: &R::Element) -> Option<i64> {
    if let Preimage::Word(n) = ring.preimage(element) { Some(n) } else { None }
}

pub fn words<R: Coefficients>(ring: &R, elements: &[R::Element]) -> Option<Vec<i64>> {
    elements.iter().map(|element| word(ring, element)).collect()
}

/// For sums that are known to fit.
pub struct TwoWords<'a, R>(pub &'a R);

impl<R: Coefficients> Accumulator for TwoWords<'_, R> {
    type Factor = i64;
    type Sum = i128;
    type Element = R::Element;

    fn factor(&self, element: &R::Element) -> Option<i64> {
        word(self.0, element)
    }

    #[inline]
    fn add_product(&self, sum: &mut i128, a: &i64, b: &i64) {
        *sum += i128::from(*a) * i128::from(*b);
    }

    #[inline(always)]
    fn take(&self, sum: &mut i128) -> Option<R::Element> {
        (*sum != 0).then(|| self.0.wide(std::mem::take(sum))).filter(|total| !self.0.is_zero(total))
    }
}

pub struct ThreeWords<'a, R>(pub &'a R);

impl<R: Coefficients> Accumulator for ThreeWords<'_, R> {
    type Factor = i64;
    /// A sum modulo 2^128, and the sum of the top halves of its terms, from which the carries follow.
    type Sum = (u128, i128);
    type Element = R::Element;

    fn factor(&self, element: &R::Element) -> Option<i64> {
        word(self.0, element)
    }

    #[inline]
    fn add_product(&self, sum: &mut Self::Sum, a: &i64, b: &i64) {
        let product = i128::from(*a) * i128::from(*b);
        *sum = (sum.0.wrapping_add(product as u128), sum.1 + (product >> 64));
    }

    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<R::Element> {
        let (wrapped, high) = std::mem::take(sum);
        if high.unsigned_abs() < 1 << 62 {
            return TwoWords(self.0).take(&mut (wrapped as i128));
        }
        let mut total = self.0.wide(wrapped.wrapping_sub((high as u128) << 64) as i128);
        self.0.add_product(&mut total, &self.0.wide(high), &self.0.wide(1 << 64));
        Some(total).filter(|total| !self.0.is_zero(total))
    }
}

pub struct General<'a, R>(pub &'a R);

impl<R: Coefficients> Accumulator for General<'_, R> {
    type Factor = R::Element;
    type Sum = Sum<R::Element>;
    type Element = R::Element;

    fn factor(&self, element: &R::Element) -> Option<R::Element> {
        Some(element.clone())
    }

    #[inline]
    fn add_product(&self, sum: &mut Self::Sum, a: &R::Element, b: &R::Element) {
        sum.add_product(self.0, a, b);
    }

    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<R::Element> {
        Some(std::mem::take(sum).total(self.0)).filter(|total| !self.0.is_zero(total))
    }
}
