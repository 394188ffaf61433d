//! The ways to add up products of coefficients.

use super::windows::Operands;
use crate::algebra::mpoly::coefficients::Sum;
use crate::algebra::mpoly::{Coefficients, Sparse};
use crate::error::Result;

pub trait Accumulator: Sync + Sized {
    type Factor: Sync;
    type Sum: Default + Send;
    type Element: Send + Sync;

    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor);
    /// Empties a sum. `None` for zero.
    fn take(&self, sum: &mut Self::Sum) -> Option<Self::Element>;

    /// The product, given the coefficients of the two operands as factors.
    fn product(
        &self,
        operands: &Operands<Self::Element>,
        a: &[Self::Factor],
        b: &[Self::Factor],
    ) -> Result<Sparse<Self::Element>> {
        match (&operands.radix, operands.f.layout.words()) {
            (Some(radix), _) => operands.by_array(self, radix, a, b),
            (None, 1) => operands.by_hashing::<u64, _>(self, a, b),
            (None, 2) => operands.by_hashing::<(u64, u64), _>(self, a, b),
            (None, _) => operands.by_hashing::<Vec<u64>, _>(self, a, b),
        }
    }
}

pub struct TwoWords<'a, R>(pub &'a R);

impl<R> TwoWords<'_, R> {
    /// By Cauchy and Schwarz no partial sum exceeds ‖a‖₂·‖b‖₂.
    pub fn holds(a: &[i64], b: &[i64]) -> bool {
        let norm = |words: &[i64]| words.iter().map(|&word| (word as f64).powi(2)).sum::<f64>().sqrt();
        norm(a) * norm(b) < 0.99 * i128::MAX as f64
    }
}

impl<R: Coefficients> Accumulator for TwoWords<'_, R> {
    type Factor = i64;
    type Sum = i128;
    type Element = R::Element;

    #[inline]
    fn add_product(&self, sum: &mut i128, a: &i64, b: &i64) {
        *sum += i128::from(*a) * i128::from(*b);
    }

    #[inline]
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

    #[inline]
    fn add_product(&self, sum: &mut Self::Sum, a: &i64, b: &i64) {
        let product = i128::from(*a) * i128::from(*b);
        *sum = (sum.0.wrapping_add(product as u128), sum.1 + (product >> 64));
    }

    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<R::Element> {
        if *sum == (0, 0) {
            return None;
        }
        let (wrapped, high) = std::mem::take(sum);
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

    #[inline]
    fn add_product(&self, sum: &mut Self::Sum, a: &R::Element, b: &R::Element) {
        sum.add_product(self.0, a, b);
    }

    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Option<R::Element> {
        Some(std::mem::take(sum).total(self.0)).filter(|total| !self.0.is_zero(total))
    }
}
