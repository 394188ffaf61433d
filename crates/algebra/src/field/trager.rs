//! Factoring over a number field Q\[α\]/(m): by a square-free norm and gcds, or in a small field by Belabas's method.
//! Source: Trager (1976); Cohen, A Course in Computational Algebraic Number Theory, §3.6.2.
//! Cost: for degrees n and d = deg m, n²·d products in the field and O(n²d²) rational operations for each norm tried;
//! then factoring in degree n·d over Q, and a gcd for each factor.

use std::cell::LazyCell;

use kernel::{Context, Result, Sorting};

use super::element::monic_norm;
use super::{belabas, factor, inflation, is_square_free, whole_multiple};
use crate::domain::{Domain, Extension, Scalar};
use crate::factor::cyclotomic;
use crate::field;
use crate::integer::word_gcd;
use crate::ring::{Direct, Euclidean, Ring};
use crate::upoly::{Dense, DenseRing};

/// The norm wins once the field's degree squared passes this times the degree of f, since the lattice of
/// an ideal grows dear. Measured on fields of degree 16, 32 and 64.
const NORM_CROSSOVER: usize = 256;
/// In a smaller field one lattice costs less than a split for each prime of k in g(x^k).
const DEFLATION_DEGREE: usize = 12;
/// In a smaller field any polynomial of that size splits at once.
const CYCLOTOMIC_DEGREE: usize = 8;
pub(super) const RATIONAL: DenseRing<Domain> = DenseRing { base: Domain::Rationals };

/// A simple extension of Q, for polynomials over it.
pub struct NumberField<'a> {
    pub ring: DenseRing<Domain>,
    extension: &'a Extension,
}

impl<'a> NumberField<'a> {
    /// `None` for square roots and towers, which need a primitive element first.
    pub fn new(domain: &'a Domain) -> Option<Self> {
        let extension = domain.extension().filter(|extension| *extension.ring.base() == Domain::Rationals)?;
        Some(Self { ring: DenseRing::new(domain.clone()), extension })
    }

    /// 0, 1, −1, 2, …: all but finitely many give a square-free polynomial a square-free norm.
    pub fn shifts() -> impl Iterator<Item = i64> {
        (0..).map(|index| if index % 2 == 1 { index / 2 + 1 } else { -index / 2 })
    }

    pub fn generator(&self) -> Scalar {
        Scalar::from_vector(self.extension.ring.generator())
    }

    /// x + shift·α.
    pub fn shifted_variable(&self, shift: i64) -> Dense<Scalar> {
        self.ring.polynomial(vec![self.ring.base.multiply(&self.generator(), &shift.into()), Scalar::ONE])
    }

    /// The product of the conjugates of a nonzero f.
    pub fn norm(&self, f: &Dense<Scalar>, context: &Context) -> Result<Dense<Scalar>> {
        let ring = &self.extension.ring;
        let degree = (f.degree() * ring.modulus().degree()) as f64;
        context.check_bytes(degree.powi(2) * degree.log2().max(1.0) / 4.0)?;
        let monic = self.ring.monic(f, context)?;
        let lower = Vec::from_iter(monic.coefficients()[..f.degree()].iter().map(|c| c.to_vector().into_owned()));
        let scale = field::resultant(&Domain::Rationals, ring.modulus(), &self.ring.leading(f).to_vector(), context)?;
        RATIONAL.try_scale(&monic_norm(ring, &lower, context)?, &scale, context)
    }

    /// The monic factors of a monic square-free polynomial.
    pub fn factor(&self, f: Dense<Scalar>, context: &Context) -> Result<Vec<Dense<Scalar>>> {
        if !f.coefficients().iter().all(Scalar::is_rational) {
            return self.split(f, context);
        }
        let field_degree = self.extension.ring.modulus().degree();
        let (mut factors, own_order) = (Vec::new(), LazyCell::new(|| self.generator_order(context)));
        for (part, _) in factor(&Domain::Rationals, &f, context)?.factors {
            let part = RATIONAL.monic(&part, context)?;
            // The degree of a root over Q divides its degree over the field times the field's.
            if rug::Integer::from(part.degree()).gcd(&field_degree.into()) == 1 {
                factors.push(part);
            } else if let Some(found) = self.split_cyclotomic(&part, Clone::clone(&*own_order)?, context)? {
                factors.extend(found);
            } else {
                factors.extend(self.split(part, context)?);
            }
        }
        Ok(factors)
    }

    /// `None` unless α is a root of unity, in a field where it pays to know.
    fn generator_order(&self, context: &Context) -> Result<Option<u64>> {
        let modulus = self.extension.ring.modulus();
        if modulus.degree() < CYCLOTOMIC_DEGREE { Ok(None) } else { order_of_roots(modulus, context) }
    }

    /// Φₘ where α has this order. Its roots are sorted by their power that lies in the field.
    fn split_cyclotomic(
        &self,
        f: &Dense<Scalar>,
        own: Option<u64>,
        context: &Context,
    ) -> Result<Option<Vec<Dense<Scalar>>>> {
        let (Some(own), base) = (own, &self.ring.base) else { return Ok(None) };
        let Some(order) = order_of_roots(f, context)? else { return Ok(None) };
        let (root, own) =
            if own % 2 == 1 { (base.negate(&self.generator()), 2 * own) } else { (self.generator(), own) };
        let shared = word_gcd(own, order);
        let (root, power) =
            (base.power(&root, own / shared), self.ring.monomial(Scalar::ONE, (order / shared) as usize));
        let factor = |exponent| {
            context.poll()?;
            let binomial = self.ring.subtract(&power, &self.ring.constant(base.power(&root, exponent)));
            if order == shared { Ok(binomial) } else { field::gcd(base, f, &binomial, context) }
        };
        (1..=shared).filter(|&exponent| word_gcd(exponent, shared) == 1).map(factor).collect::<Result<_>>().map(Some)
    }

    fn split(&self, f: Dense<Scalar>, context: &Context) -> Result<Vec<Dense<Scalar>>> {
        let modulus = self.extension.ring.modulus();
        match f.coefficients() {
            [_, _] => Ok(vec![f]),
            [constant, rest @ ..] if constant.is_zero() => {
                let mut factors = self.split(self.ring.polynomial(rest.to_vec()), context)?;
                factors.push(self.ring.variable());
                Ok(factors)
            }
            _ if modulus.degree() >= DEFLATION_DEGREE => {
                inflation::factor(modulus, f, &|g| self.split_any(g, context), context)
            }
            _ => self.split_any(f, context),
        }
    }

    fn split_any(&self, f: Dense<Scalar>, context: &Context) -> Result<Vec<Dense<Scalar>>> {
        let modulus = self.extension.ring.modulus();
        match f.degree() {
            1 => Ok(vec![f]),
            degree if modulus.degree().pow(2) > NORM_CROSSOVER * degree => self.factor_by_norm(f, context),
            _ => belabas::factor(&self.ring, modulus, &f, context),
        }
    }

    fn factor_by_norm(&self, f: Dense<Scalar>, context: &Context) -> Result<Vec<Dense<Scalar>>> {
        let mut shifts = Self::shifts().skip(f.coefficients().iter().all(Scalar::is_rational).into());
        let (shift, mut rest, norm) = loop {
            let shift = shifts.next().expect("the shifts have no end");
            let shifted = self.ring.compose(&f, &self.shifted_variable(-shift), context)?;
            let norm = self.norm(&shifted, context)?;
            if is_square_free(&Domain::Rationals, &norm, context)? {
                break (shift, shifted, norm);
            }
        };
        let mut norms = factor(&Domain::Rationals, &norm, context)?.factors;
        norms.order_by_key(|(norm, _)| norm.degree());
        norms.pop();
        let mut factors = Vec::new();
        for (norm, _) in norms {
            let common = field::gcd(&self.ring.base, &rest, &norm, context)?;
            rest = self.ring.divide_with_remainder(&rest, &common, context)?.0;
            factors.push(common);
        }
        factors.push(rest);
        factors.iter().map(|factor| self.ring.compose(factor, &self.shifted_variable(shift), context)).collect()
    }
}

/// The m for which an irreducible rational polynomial is Φₘ.
fn order_of_roots(f: &Dense<Scalar>, context: &Context) -> Result<Option<u64>> {
    Ok(cyclotomic::remove(&mut whole_multiple(f).0, context)?.pop().map(|order| order as u64))
}
