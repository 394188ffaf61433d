//! What the half-gcd and factoring ask of K\[x\], so that they run on lists and on packed bits alike.
//! Source: for powers, sliding windows; Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, §14.6.
//! Cost: b squares and about b/5 further modular products, for a long exponent of b bits.

use std::iter::once;

use kernel::{Context, Result};
use rug::Integer;

use super::{Convolution, Dense, DenseRing, Modulus};
use crate::ring::{Euclidean, Ring};
use crate::upoly::NormalSteps;

/// A 2×2 matrix, as its two columns.
pub type Matrix<E> = [[E; 2]; 2];

pub trait Univariate: Euclidean {
    type Modulus: Send + Sync;

    /// The degree plus one; 0 for zero.
    fn length(&self, f: &Self::Element) -> usize;
    /// `[f mod x^place, f div x^place]`.
    fn split(&self, f: Self::Element, place: usize) -> [Self::Element; 2];
    /// `target += x^place·f`.
    fn add_shifted(&self, target: &mut Self::Element, f: &Self::Element, place: usize, context: &Context)
    -> Result<()>;
    fn divide_owned(&self, f: Self::Element, g: &Self::Element, context: &Context) -> Result<[Self::Element; 2]>;
    fn half_gcd_length(&self) -> usize;
    fn prepare(&self, modulus: &Self::Element, context: &Context) -> Result<Self::Modulus>;
    fn reduce(&self, f: Self::Element, modulus: &Self::Modulus, context: &Context) -> Result<Self::Element>;

    /// The matrix times each column.
    fn transform(
        &self,
        matrix: &Matrix<Self::Element>,
        columns: &[[Self::Element; 2]],
        context: &Context,
    ) -> Result<Vec<[Self::Element; 2]>> {
        transform_by_products(self, matrix, columns, context)
    }

    /// See [`Convolution::normal_steps`]. The coefficients come as constant polynomials.
    fn normal_run(
        &self,
        _pair: &mut [Self::Element; 2],
        _columns: &mut [[Self::Element; 2]],
        _stop: usize,
    ) -> Option<NormalSteps<Self::Element>> {
        None
    }

    fn multiply_reduced(
        &self,
        f: &Self::Element,
        g: &Self::Element,
        modulus: &Self::Modulus,
        context: &Context,
    ) -> Result<Self::Element> {
        self.reduce(self.try_multiply(f, g, context)?, modulus, context)
    }

    /// `base^|exponent|` for a reduced base, by sliding windows.
    fn power_reduced(
        &self,
        base: &Self::Element,
        exponent: &Integer,
        modulus: &Self::Modulus,
        context: &Context,
    ) -> Result<Self::Element> {
        let exponent = exponent.as_abs();
        let mut remaining = exponent.significant_bits();
        // A product by a linear base is nearly free.
        let width = if self.length(base) <= 2 { 1 } else { (remaining.max(1).ilog2().saturating_sub(2)).clamp(1, 4) };
        let mut odd_powers = vec![base.clone()];
        if width > 1 {
            let square = self.multiply_reduced(base, base, modulus, context)?;
            for index in 1..1 << (width - 1) {
                context.poll()?;
                odd_powers.push(self.multiply_reduced(&odd_powers[index - 1], &square, modulus, context)?);
            }
        }
        let mut power = self.reduce(self.one(), modulus, context)?;
        while remaining > 0 {
            let lowest = (remaining.saturating_sub(width)..remaining).find(|&bit| exponent.get_bit(bit));
            let end = lowest.filter(|_| exponent.get_bit(remaining - 1)).unwrap_or(remaining - 1);
            let mut window = 0;
            for bit in (end..remaining).rev() {
                context.poll()?;
                power = self.multiply_reduced(&power, &power, modulus, context)?;
                window = 2 * window + usize::from(exponent.get_bit(bit));
            }
            if window > 0 {
                power = self.multiply_reduced(&power, &odd_powers[window / 2], modulus, context)?;
            }
            remaining = end;
        }
        Ok(power)
    }
}

fn transform_by_products<R: Ring>(
    ring: &R,
    [left, right]: &Matrix<R::Element>,
    columns: &[[R::Element; 2]],
    context: &Context,
) -> Result<Vec<[R::Element; 2]>> {
    let entry = |row: usize, [top, bottom]: &[R::Element; 2]| {
        let mut sum = ring.try_multiply(&left[row], top, context)?;
        ring.try_add_product(&mut sum, &right[row], bottom, context)?;
        Result::Ok(sum)
    };
    columns.iter().map(|column| Ok([entry(0, column)?, entry(1, column)?])).collect()
}

impl<R: Convolution> Univariate for DenseRing<R> {
    type Modulus = Modulus<R::Element>;

    fn length(&self, f: &Self::Element) -> usize {
        f.len()
    }

    fn split(&self, mut f: Self::Element, place: usize) -> [Self::Element; 2] {
        let high = Dense(f.0.split_off(place.min(f.len())));
        self.trim(&mut f);
        [f, high]
    }

    fn add_shifted(
        &self,
        target: &mut Self::Element,
        f: &Self::Element,
        place: usize,
        context: &Context,
    ) -> Result<()> {
        target.0.resize(target.len().max(place + f.len()), self.base.zero());
        target.0[place..]
            .iter_mut()
            .zip(&f.0)
            .try_for_each(|(sum, term)| self.base.try_add_assign(sum, term, context))?;
        self.trim(target);
        Ok(())
    }

    fn divide_owned(&self, f: Self::Element, g: &Self::Element, context: &Context) -> Result<[Self::Element; 2]> {
        self.divide(f, g, context).map(Into::into)
    }

    fn normal_run(
        &self,
        pair: &mut [Self::Element; 2],
        columns: &mut [[Self::Element; 2]],
        stop: usize,
    ) -> Option<NormalSteps<Self::Element>> {
        if pair[0].len() != pair[1].len() + 1 || !self.base.has_normal_steps(pair[1].len().saturating_sub(stop)) {
            return None;
        }
        let take = |column: &mut [Self::Element; 2]| column.each_mut().map(|f| std::mem::take(&mut f.0));
        let mut lists: Vec<_> = once(&mut *pair).chain(&mut *columns).map(take).collect();
        let steps = self.base.normal_steps(&mut lists, stop);
        once(pair).chain(columns).zip(lists).for_each(|(column, lists)| *column = lists.map(|f| self.polynomial(f)));
        steps.map(|NormalSteps { count, earlier, last }| NormalSteps {
            count,
            earlier: self.constant(earlier),
            last: self.constant(last),
        })
    }

    fn half_gcd_length(&self) -> usize {
        self.base.crossovers().half_gcd
    }

    fn prepare(&self, modulus: &Self::Element, context: &Context) -> Result<Self::Modulus> {
        Modulus::new(&self.base, modulus.clone(), context)
    }

    fn reduce(&self, f: Self::Element, modulus: &Self::Modulus, context: &Context) -> Result<Self::Element> {
        modulus.reduce(self, f, context)
    }

    fn transform(
        &self,
        matrix: &Matrix<Self::Element>,
        columns: &[[Self::Element; 2]],
        context: &Context,
    ) -> Result<Vec<[Self::Element; 2]>> {
        let rows = [0, 1].map(|row| matrix.each_ref().map(|column| column[row].coefficients()));
        let lists: Vec<_> = columns.iter().map(|column| column.each_ref().map(Dense::coefficients)).collect();
        match self.base.matrix_product(rows, &lists, context)? {
            Some(products) => Ok(products.into_iter().map(|column| column.map(|list| self.polynomial(list))).collect()),
            None => transform_by_products(self, matrix, columns, context),
        }
    }
}
