//! The Hilbert series of the quotient by a monomial ideal, and what follows from it.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, chapters 9 and 10; Bigatti (1997).
//! Cost: that of the numerator, exponential at worst; then O(n) binomials for each of its terms, in n variables.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::PolynomialRing;
use super::engine::hilbert_numerator;
use super::monomial::{self, Exponents};
use crate::domain::{Domain, Scalar};
use crate::mpoly::{MAX_EXPONENT, Sparse, exponent_error};
use crate::ring::Ring;
use crate::upoly::{Dense, DenseRing};

pub fn is_homogeneous(f: &Sparse) -> bool {
    (1..f.len()).all(|term| f.term_degree(term) == f.term_degree(0))
}

/// Each term of `f` filled up to its degree with the last variable of the ring, which `f` does not have.
pub fn homogenized(ring: &PolynomialRing, f: &Sparse) -> Result<Sparse> {
    let degree = u64::try_from(f.total_degree()).ok().filter(|&degree| degree <= MAX_EXPONENT);
    let degree = degree.ok_or_else(exponent_error)?;
    Ok(ring.polynomial(f.terms().map(|(mut exponents, coefficient)| {
        exponents.push(degree - monomial::degree(&exponents) as u64);
        (exponents, coefficient.clone())
    })))
}

/// N(t)/(1 − t)^variables.
pub struct HilbertSeries {
    /// The powers of t in ascending order, with their coefficients. It is empty for the unit ideal.
    pub numerator: Vec<(u128, Integer)>,
    pub variables: usize,
}

impl HilbertSeries {
    /// No lead divides another. One variable more than they have gives the affine series, which counts up to a degree.
    pub fn new(leads: Vec<Exponents>, variables: usize, context: &Context) -> Result<Self> {
        Ok(Self { numerator: hilbert_numerator(leads, context)?, variables })
    }

    /// The coefficient of t^degree.
    pub fn coefficient(&self, degree: &Integer, context: &Context) -> Result<Integer> {
        context.check_bits(f64::from(degree.significant_bits() + 1) * self.variables as f64)?;
        let mut sum = Integer::new();
        for (power, coefficient) in self.numerator.iter().filter(|(power, _)| *degree >= *power) {
            context.poll()?;
            let rest = Integer::from(degree - *power);
            sum += coefficient
                * match self.variables.checked_sub(1) {
                    Some(bars) => (rest + bars).binomial(bars as u32),
                    None => (rest == 0).into(),
                };
        }
        Ok(sum)
    }

    /// The coefficient of (1 − t)^order in the numerator.
    fn at_one(&self, order: usize, context: &Context) -> Result<Integer> {
        context.poll()?;
        let terms = self.numerator.iter().map(|(power, count)| Integer::from(*power).binomial(order as u32) * count);
        Ok(terms.sum::<Integer>() * if order.is_multiple_of(2) { 1 } else { -1 })
    }

    /// How often 1 − t divides the numerator, and the value at 1 of what is left: the codimension and the degree.
    pub fn codimension_and_degree(&self, context: &Context) -> Result<(usize, Integer)> {
        for order in 0..=self.variables {
            let value = self.at_one(order, context)?;
            if value != 0 {
                return Ok((order, value));
            }
        }
        Ok((self.variables, Integer::new()))
    }

    /// In lowest terms: the coefficients of the numerator, and the power of 1 − t below it.
    pub fn reduced(&self, context: &Context) -> Result<(Vec<Integer>, usize)> {
        let length = self.numerator.last().map_or(0, |(power, _)| power + 1);
        context.check_bytes(length as f64 * 128.0)?;
        let mut coefficients = vec![Integer::new(); length as usize];
        self.numerator.iter().for_each(|(power, count)| coefficients[*power as usize].clone_from(count));
        let (codimension, _) = self.codimension_and_degree(context)?;
        for _ in 0..codimension {
            context.poll()?;
            let mut sum = Integer::new();
            for coefficient in &mut coefficients {
                sum += &*coefficient;
                coefficient.clone_from(&sum);
            }
            coefficients.pop();
        }
        Ok((coefficients, self.variables - codimension))
    }

    /// The polynomial that gives all but finitely many coefficients: 1/(1 − t)^(k + 1) has C(d + k, k) at t^d.
    pub fn polynomial(&self, context: &Context) -> Result<Dense<Scalar>> {
        let ring = DenseRing::new(Domain::Rationals);
        let (mut sum, mut binomial) = (ring.zero(), ring.one());
        for (order, k) in (0..self.variables).rev().zip(1..) {
            ring.add_assign(&mut sum, &ring.scale(&binomial, &self.at_one(order, context)?.into()));
            let factor = ring.polynomial(vec![Scalar::ONE, Rational::from((1, k)).into()]);
            binomial = ring.try_multiply(&binomial, &factor, context)?;
        }
        Ok(sum)
    }
}
