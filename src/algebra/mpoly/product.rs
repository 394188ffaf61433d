//! Products, powers and exact quotients.

use super::{Layout, MAX_EXPONENT, Sparse, SparseRing, exponent_error};
use crate::algebra::domain::Domain;
use crate::algebra::ring::{Field, Integers, ModularRing, Quotient, Ring, WordRing};
use crate::error::Result;

/// A ring that sparse polynomials can be multiplied over.
pub trait Coefficients: Ring {}

impl Coefficients for Domain {}
impl Coefficients for Integers {}
impl Coefficients for ModularRing {}
impl Coefficients for WordRing {}
impl<R: Field> Coefficients for Quotient<R> {}

impl<R: Coefficients> SparseRing<'_, R> {
    pub fn product(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Sparse<R::Element>> {
        let largest = f.degrees().into_iter().zip(g.degrees()).map(|(a, b)| a + b).max().unwrap_or(0);
        if largest > MAX_EXPONENT {
            return Err(exponent_error());
        }
        let layout = Layout::new(self.variables, largest);
        let (f, g) = (f.repacked(layout), g.repacked(layout));
        let mut loose = Sparse::empty(layout);
        for (i, a) in f.coefficients.iter().enumerate() {
            self.context.poll()?;
            for (j, b) in g.coefficients.iter().enumerate() {
                loose.monomials.extend(f.monomial(i).iter().zip(g.monomial(j)).map(|(x, y)| x + y));
                loose.coefficients.push(self.base.multiply(a, b));
            }
        }
        Ok(self.combined(loose))
    }

    /// `f^exponent`.
    pub fn raise(&self, f: &Sparse<R::Element>, exponent: u64) -> Result<Sparse<R::Element>> {
        let result = self.power(f, exponent);
        self.context.poll()?;
        Ok(result)
    }

    /// `None` unless `g` divides `f`.
    pub fn exact_quotient(&self, f: &Sparse<R::Element>, g: &Sparse<R::Element>) -> Result<Option<Sparse<R::Element>>> {
        let Some((divisor_exponents, divisor)) = g.terms().next() else { return Ok(None) };
        let (mut rest, mut quotient) = (f.clone(), Vec::new());
        while !rest.is_zero() {
            let exponents = rest.exponents(0).into_iter().zip(&divisor_exponents).map(|(a, b)| a.checked_sub(*b));
            let Some(term) =
                exponents.collect::<Option<Vec<_>>>().zip(self.base.divide_exact(&rest.coefficients[0], divisor))
            else {
                return Ok(None);
            };
            rest = self.subtract(&rest, &self.product(&self.polynomial([term.clone()]), g)?);
            quotient.push(term);
        }
        Ok(Some(self.polynomial(quotient)))
    }
}
