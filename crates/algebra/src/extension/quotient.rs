//! K\[a\]/(m): finite fields, number fields, and the rings that a reducible modulus gives.
//! Source: schoolbook, with Kronecker's substitution for polynomials over it; von zur Gathen and Gerhard, Modern
//! Computer Algebra, §8.4.
//! Cost: in degree d over a finite K, O(M(d)) for a product and O(M(d) log d) for an inverse; else up to O(d²).

use std::sync::Arc;

use kernel::{Context, Result, defined, indivisible};
use rug::Integer;

use crate::extension::FiniteField;
use crate::gcd;
use crate::ring::{Direct, Ring, power_by_squaring};
use crate::upoly::{Combiner, Convolution, Crossovers, Dense, DenseRing, Modulus, Univariate};

/// Measured in GF(p^2) and GF(p^8). Each product of elements allocates, so the fast algorithms pay early.
const FINITE_CROSSOVERS: Crossovers =
    Crossovers { dot_division: 2, split_division: 12, newton_division: 24, kept_inverse: 8, half_gcd: 24 };

/// Up to this degree d² products of coordinates beat a fast product and a reduction.
const MATRIX_DEGREE: usize = 16;

#[derive(Clone, Debug)]
pub struct Quotient<R: Ring> {
    polynomials: DenseRing<R>,
    modulus: Arc<Modulus<R::Element>>,
}

impl<R: Direct + Convolution> Quotient<R> {
    /// The modulus has degree at least 1. It is made monic, which fails on a zero divisor.
    pub fn new(base: R, modulus: &Dense<R::Element>, context: &Context) -> Result<Self> {
        debug_assert!(modulus.len() > 1);
        let polynomials = DenseRing::new(base);
        let modulus = Arc::new(Modulus::new(&polynomials.base, polynomials.monic(modulus, context)?, context)?);
        Ok(Self { polynomials, modulus })
    }

    pub fn base(&self) -> &R {
        &self.polynomials.base
    }

    pub fn polynomials(&self) -> &DenseRing<R> {
        &self.polynomials
    }

    pub fn modulus(&self) -> &Dense<R::Element> {
        self.modulus.polynomial()
    }

    pub fn generator(&self) -> Dense<R::Element> {
        match self.modulus().coefficients() {
            [constant, _] => self.polynomials.constant(self.base().negate(constant)),
            _ => self.polynomials.variable(),
        }
    }

    pub fn reduce(&self, f: Dense<R::Element>, context: &Context) -> Result<Dense<R::Element>> {
        self.modulus.reduce(&self.polynomials, f, context)
    }

    /// Only finite rings have use for Newton's division.
    fn is_finite(&self) -> bool {
        self.base().crossovers().newton_division != usize::MAX
    }

    /// Row by row, the matrix that multiplies a column of coordinates by the element.
    fn matrix_of(&self, element: &Dense<R::Element>) -> Vec<R::Element> {
        let (base, degree) = (self.base(), self.modulus().degree());
        let (mut matrix, mut column) = (vec![base.zero(); degree * degree], element.coefficients().to_vec());
        column.resize(degree, base.zero());
        for index in 0..degree {
            if index > 0 {
                column.rotate_right(1);
                let top = base.negate(&std::mem::replace(&mut column[0], base.zero()));
                base.add_scaled(&mut column, self.modulus().coefficients(), &top);
            }
            matrix[index..].iter_mut().step_by(degree).zip(&column).for_each(|(entry, value)| entry.clone_from(value));
        }
        matrix
    }

    /// The elements' coefficients end to end, each element starting at a multiple of the stride.
    fn flatten(&self, elements: &[Dense<R::Element>], stride: usize) -> Dense<R::Element> {
        let mut flat = Vec::with_capacity(elements.len() * stride);
        for (index, element) in elements.iter().enumerate() {
            flat.resize(index * stride, self.base().zero());
            flat.extend_from_slice(element.coefficients());
        }
        self.polynomials.polynomial(flat)
    }
}

impl<R: Direct + Convolution> Ring for Quotient<R> {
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

    fn negate(&self, a: &Self::Element) -> Self::Element {
        self.polynomials.negate(a)
    }

    fn try_add(&self, a: &Self::Element, b: &Self::Element, _: &Context) -> Result<Self::Element> {
        Ok(self.add(a, b))
    }

    fn try_subtract(&self, a: &Self::Element, b: &Self::Element, _: &Context) -> Result<Self::Element> {
        Ok(self.subtract(a, b))
    }

    fn try_add_assign(&self, target: &mut Self::Element, a: &Self::Element, context: &Context) -> Result<()> {
        self.polynomials.try_add_assign(target, a, context)
    }

    fn try_multiply(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element> {
        self.reduce(self.polynomials.try_multiply(a, b, context)?, context)
    }

    /// A window holds powers of the base, which cost no more than any element only where nothing grows.
    fn try_power(&self, base: &Self::Element, exponent: &Integer, context: &Context) -> Result<Self::Element> {
        if !self.is_finite() {
            return power_by_squaring(self, base, exponent, context);
        }
        self.polynomials.power_reduced(base, exponent, &self.modulus, context)
    }

    /// Over a finite ring, by the matrix of the factor, which leaves nothing to allocate or reduce.
    fn try_add_scaled(
        &self,
        target: &mut [Self::Element],
        source: &[Self::Element],
        factor: &Self::Element,
        context: &Context,
    ) -> Result<()> {
        let (base, degree) = (self.base(), self.modulus().degree());
        if degree > MATRIX_DEGREE || target.len().min(source.len()) < 2 || !self.is_finite() {
            return target
                .iter_mut()
                .zip(source)
                .try_for_each(|(sum, a)| self.try_add_product(sum, a, factor, context));
        }
        context.poll()?;
        let matrix = self.matrix_of(factor);
        for (sum, term) in target.iter_mut().zip(source).filter(|(_, term)| !term.is_zero()) {
            let mut coordinates = std::mem::replace(sum, Dense::ZERO).into_coefficients();
            coordinates.resize(degree, base.zero());
            for (coordinate, row) in coordinates.iter_mut().zip(matrix.chunks_exact(degree)) {
                base.add_assign(coordinate, &base.dot(row, term.coefficients()));
            }
            *sum = self.polynomials.polynomial(coordinates);
        }
        Ok(())
    }

    fn try_dot(&self, a: &[Self::Element], b: &[Self::Element], context: &Context) -> Result<Self::Element> {
        let (base, degree) = (self.base(), self.modulus().degree());
        if degree > MATRIX_DEGREE || !self.is_finite() {
            return self.reduce(self.polynomials.try_dot(a, b, context)?, context);
        }
        let mut sum = vec![base.zero(); 2 * degree - 1];
        for (a, b) in a.iter().zip(b) {
            for (shift, factor) in a.coefficients().iter().enumerate() {
                base.add_scaled(&mut sum[shift..], b.coefficients(), factor);
            }
        }
        self.reduce(self.polynomials.polynomial(sum), context)
    }

    /// By Euclid, so a base that is no field can hide an inverse; `Domain` finds those.
    fn try_inverse(&self, a: &Self::Element, context: &Context) -> Result<Option<Self::Element>> {
        Ok(defined(gcd::inverse_modulo(&self.polynomials, a, self.modulus(), context))?.flatten())
    }
}

impl<R: Direct + Convolution> Direct for Quotient<R> {
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.polynomials.add(a, b)
    }

    fn add_assign(&self, target: &mut Self::Element, a: &Self::Element) {
        self.polynomials.add_assign(target, a);
    }

    fn subtract(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.polynomials.subtract(a, b)
    }

    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        indivisible(|context| self.try_multiply(a, b, context))
    }

    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        indivisible(|context| self.try_dot(a, b, context))
    }
}

impl<R: Direct + Convolution> Convolution for Quotient<R> {
    /// Kronecker substitution: the elements are laid end to end, with room for their products.
    fn polynomial_product(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        context: &Context,
    ) -> Result<Vec<Self::Element>> {
        let longest = |list: &[Self::Element]| list.iter().map(Dense::len).max().unwrap_or(0).max(1);
        let stride = longest(a) + longest(b) - 1;
        let flatten = |list| self.flatten(list, stride);
        let (first, second) = (flatten(a), (!std::ptr::eq(a, b)).then(|| flatten(b)));
        let product = self.polynomials.try_multiply(&first, second.as_ref().unwrap_or(&first), context)?;
        let mut flat = product.into_coefficients().into_iter();
        let mut next = || self.reduce(self.polynomials.polynomial(flat.by_ref().take(stride).collect()), context);
        (1..a.len() + b.len()).map(|_| context.poll().and_then(|()| next())).collect()
    }

    /// Each power of the generator in the weights makes one combination over the base.
    fn combiner(&self, rows: &[Dense<Self::Element>]) -> Combiner<Self::Element>
    where
        Self: 'static,
    {
        let (ring, degree, count) = (self.clone(), self.modulus().degree(), rows.len());
        let flat: Vec<_> = rows.iter().map(|row| self.flatten(row.coefficients(), degree)).collect();
        let over_base = self.base().combiner(&flat);
        Box::new(move |weights, context| {
            let (base, polynomials) = (ring.base(), &ring.polynomials);
            let mut parts = Vec::with_capacity(weights.len().next_multiple_of(count) * degree);
            for (block, power) in weights.chunks(count).flat_map(|block| (0..degree).map(move |power| (block, power))) {
                parts.extend(block.iter().map(|weight| polynomials.coefficient(weight, power)));
                parts.resize(parts.len().next_multiple_of(count), base.zero());
            }
            let join = |sums: &[Vec<R::Element>]| {
                let element = |place: usize| {
                    let mut element = vec![base.zero(); 2 * degree - 1];
                    for (power, sum) in sums.iter().enumerate() {
                        let terms = element[power..].iter_mut().zip(sum[place..].iter().take(degree));
                        terms.for_each(|(total, term)| base.add_assign(total, term));
                    }
                    context.poll().and_then(|()| ring.reduce(polynomials.polynomial(element), context))
                };
                (0..sums[0].len()).step_by(degree).map(element).collect()
            };
            over_base(&parts, context)?.chunks(degree).map(join).collect()
        })
    }

    fn crossovers(&self) -> Crossovers {
        if !self.is_finite() {
            return Crossovers {
                newton_division: usize::MAX,
                kept_inverse: usize::MAX,
                half_gcd: usize::MAX,
                ..FINITE_CROSSOVERS
            };
        }
        FINITE_CROSSOVERS
    }
}

impl<R: FiniteField> FiniteField for Quotient<R> {
    fn degree(&self) -> usize {
        self.base().degree() * self.modulus().degree()
    }

    fn element(&self, index: &Integer) -> Self::Element {
        self.polynomials.polynomial(super::digits(self.base(), index).take(self.modulus().degree()).collect())
    }
}
