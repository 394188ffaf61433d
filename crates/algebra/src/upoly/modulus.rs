//! A polynomial prepared for many reductions.
//! Source: Barrett's reduction (1986) for polynomials; von zur Gathen and Gerhard, Modern Computer Algebra, §9.1.
//! Cost: O(M(n)) once for degree n, then two products for each n terms removed; O(n) by a modulus of few terms.

use std::fmt;
use std::sync::OnceLock;

use kernel::{Context, Error, Result};
use rug::Integer;

use super::division::{reciprocal, subtract_from};
use super::{Convolution, Dense, DenseRing, Univariate};
use crate::ring::Ring;
use crate::upoly::Multiplier;

/// With at most this many terms below the leading one, subtracting them one by one beats two products.
const SPARSE_TERMS: usize = 6;
/// From this many leading terms, such a modulus takes them all at once.
const LEAST_RUN: usize = 8;

pub struct Modulus<E> {
    polynomial: Dense<E>,
    leading_inverse: E,
    /// The terms `c·x^i` whose sum is x^n, if they are few.
    sparse: Option<Vec<(usize, E)>>,
    barrett: OnceLock<Barrett<E>>,
}

/// For a modulus g of degree n, the quotient of `f` is the top of ⌊f/x^n⌋·⌊x^(2n − 1)/g⌋.
struct Barrett<E> {
    series: Vec<E>,
    /// Products by the series and by the modulus, the latter wrapped at the power of two from n up.
    transforms: Option<(Multiplier<E>, Multiplier<E>)>,
}

impl<E: fmt::Debug> fmt::Debug for Modulus<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.polynomial.fmt(formatter)
    }
}

impl<E: Clone> Modulus<E> {
    /// Fails unless the leading coefficient is a unit.
    pub fn new<R: Ring<Element = E>>(ring: &R, polynomial: Dense<E>, context: &Context) -> Result<Self> {
        let (leading, lower) = polynomial.0.split_last().ok_or_else(Error::division_by_zero)?;
        let leading_inverse = if ring.is_one(leading) { ring.one() } else { ring.reciprocal(leading, context)? };
        let terms = lower.iter().enumerate().filter(|(_, c)| !ring.is_zero(c));
        let moved = |(degree, c)| Ok((degree, ring.negate(&ring.try_multiply(c, &leading_inverse, context)?)));
        let sparse =
            terms.clone().nth(SPARSE_TERMS).is_none().then(|| terms.map(moved).collect::<Result<_>>()).transpose()?;
        Ok(Self { polynomial, leading_inverse, sparse, barrett: OnceLock::new() })
    }

    pub fn polynomial(&self) -> &Dense<E> {
        &self.polynomial
    }

    pub fn reduce<R: Convolution<Element = E>>(
        &self,
        ring: &DenseRing<R>,
        mut f: Dense<E>,
        context: &Context,
    ) -> Result<Dense<E>> {
        let (base, degree) = (&ring.base, self.polynomial.degree());
        if f.len() <= degree {
            return Ok(f);
        }
        if let Some(terms) = &self.sparse {
            // So many leading terms do not reach one another.
            let gap = degree - terms.last().map_or(0, |(place, _)| *place);
            while gap.min(f.len() - degree) >= LEAST_RUN {
                context.poll()?;
                let start = degree.max(f.len() - gap);
                let (rest, top) = f.0.split_at_mut(start);
                terms.iter().try_for_each(|(place, c)| {
                    base.try_add_scaled(&mut rest[start - degree + place..], top, c, context)
                })?;
                f.0.truncate(start);
            }
            for shift in (0..f.len() - degree).rev() {
                context.poll()?;
                let top = f.0.pop().expect("a digit is left");
                terms
                    .iter()
                    .try_for_each(|(place, c)| base.try_add_product(&mut f.0[shift + place], c, &top, context))?;
            }
        } else if degree.min(4 * (f.len() - degree)) < base.crossovers().kept_inverse {
            return Ok(base.polynomial_division(f, &self.polynomial, &self.leading_inverse, context)?.1);
        }
        while f.len() > degree {
            let start = f.len().saturating_sub(2 * degree);
            self.reduce_window(base, &mut f.0[start..], context)?;
            f.0.truncate(start + degree);
        }
        ring.trim(&mut f);
        Ok(f)
    }

    /// Leaves the remainder of at most 2n coefficients in the low n of them.
    fn reduce_window<R: Convolution<Element = E>>(&self, ring: &R, f: &mut [E], context: &Context) -> Result<()> {
        let degree = self.polynomial.degree();
        let Barrett { series, transforms } = match self.barrett.get() {
            Some(barrett) => barrett,
            None => self.prepare(ring, context).map(|barrett| self.barrett.get_or_init(|| barrett))?,
        };
        let digits = f.len() - degree;
        let product = if let Some((by_series, by_modulus)) = transforms {
            let quotient = by_series(&f[degree..], degree - 1..f.len() - 1, context)?;
            let (low, wrapped) = f.split_at_mut(degree.next_power_of_two().min(f.len()));
            low.iter_mut().zip(wrapped).try_for_each(|(sum, term)| ring.try_add_assign(sum, term, context))?;
            by_modulus(&quotient, 0..degree, context)?
        } else {
            let quotient = ring.polynomial_product(&f[degree..], &series[degree - digits..], context)?;
            ring.polynomial_product(&quotient[digits - 1..], &self.polynomial.0[..degree], context)?
        };
        subtract_from(ring, &mut f[..degree], &product, context)
    }

    fn prepare<R: Convolution<Element = E>>(&self, ring: &R, context: &Context) -> Result<Barrett<E>> {
        let (g, degree) = (&self.polynomial.0, self.polynomial.degree());
        let series = reciprocal(ring, g, &self.leading_inverse, degree, context)?;
        let period = degree.next_power_of_two();
        let mut wrapped = g[..g.len().min(period)].to_vec();
        g[wrapped.len()..].iter().try_for_each(|top| ring.try_add_assign(&mut wrapped[0], top, context))?;
        let by_series = ring.multiplier(&series, 2 * degree);
        let transforms = by_series.and_then(|by_series| Some((by_series, ring.multiplier(&wrapped, period)?)));
        Ok(Barrett { series, transforms })
    }
}

impl<R: Convolution> DenseRing<R> {
    /// `base^|exponent|` modulo a polynomial whose leading coefficient is a unit.
    pub fn power_modulo(
        &self,
        base: &Dense<R::Element>,
        exponent: &Integer,
        modulus: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        let base = self.divide(base.clone(), modulus, context)?.1;
        self.power_reduced(&base, exponent, &self.prepare(modulus, context)?, context)
    }
}
