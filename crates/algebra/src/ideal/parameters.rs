//! Gröbner bases over K(a, b, …), found over K with the parameters as a last block of variables. The basis stays one
//! for all values of the parameters that leave its leading coefficients different from zero.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §6.3; Kapur, Sun and Wang (2010).
//! Cost: a basis in all the letters, and a gcd of coefficients for each step of a division.

use kernel::{Result, Sorting};

use super::monomial::{self, Exponents};
use super::{Ideal, PolynomialRing, groebner};
use crate::mpoly::factor::factor;
use crate::mpoly::{MonomialOrder, Sparse, gcd};
use crate::ring::Ring;

/// Polynomials in the first variables of a ring, whose other variables are parameters.
#[derive(Clone)]
pub struct ParametricRing<'a> {
    pub ring: PolynomialRing<'a>,
    pub unknowns: usize,
    /// That of the unknowns.
    pub order: MonomialOrder,
}

/// A monomial in the unknowns, and a polynomial in the parameters.
pub type ParametricTerm = (Exponents, Sparse);

impl ParametricRing<'_> {
    /// The order on all the letters.
    pub fn block_order(&self) -> MonomialOrder {
        MonomialOrder::composite(Vec::new(), vec![(self.unknowns, self.order), (0, MonomialOrder::GradedReverseLex)])
    }

    /// Largest first.
    pub fn terms(&self, f: &Sparse) -> Vec<ParametricTerm> {
        let terms = Vec::from_iter(f.terms());
        let split = |alike: &[(Exponents, &_)]| {
            let parts = alike.iter().map(|(exponents, coefficient)| {
                ([&vec![0; self.unknowns], &exponents[self.unknowns..]].concat(), Clone::clone(*coefficient))
            });
            (alike[0].0[..self.unknowns].to_vec(), self.ring.polynomial(parts))
        };
        let mut terms: Vec<ParametricTerm> =
            terms.chunk_by(|a, b| a.0[..self.unknowns] == b.0[..self.unknowns]).map(split).collect();
        terms.order_by(|a, b| self.order.compare(&b.0, &a.0));
        terms
    }

    /// For an `f` that is not zero.
    pub fn lead(&self, f: &Sparse) -> ParametricTerm {
        self.terms(f).swap_remove(0)
    }

    pub fn monomial(&self, exponents: &[u64]) -> Sparse {
        self.ring.monomial(self.ring.base.one(), &Vec::from_iter(exponents.iter().copied().enumerate()))
    }

    /// Whether no unknown occurs.
    pub fn is_constant(&self, f: &Sparse) -> bool {
        f.occurring().first().is_none_or(|&variable| variable >= self.unknowns)
    }

    /// Of a basis in the block order, those that make a minimal basis over the rational functions, largest first.
    pub fn minimal(&self, basis: &[Sparse]) -> Vec<Sparse> {
        let mut ranked: Vec<_> = basis.iter().map(|g| (self.lead(g), g)).collect();
        let size = |f: &Sparse| (f.total_degree(), f.len());
        ranked.order_by(|(a, _), (b, _)| self.order.compare(&a.0, &b.0).then_with(|| size(&a.1).cmp(&size(&b.1))));
        let mut kept: Vec<(Exponents, &Sparse)> = Vec::new();
        for ((lead, _), g) in ranked {
            if !kept.iter().any(|(other, _)| monomial::divides(other, &lead)) {
                kept.push((lead, g));
            }
        }
        kept.into_iter().rev().map(|(_, g)| g.clone()).collect()
    }

    /// A minimal basis, whose leading coefficients are all that it assumes to be non-zero.
    pub fn basis(&self, generators: &Ideal) -> Result<Vec<Sparse>> {
        Ok(self.minimal(&groebner(&self.ring, generators, self.block_order())?))
    }

    /// The remainder of `f` by some polynomials that are not zero, as a numerator and a denominator in the parameters.
    pub fn remainder(&self, f: &Sparse, divisors: &[Sparse]) -> Result<[Sparse; 2]> {
        let (ring, leads) = (&self.ring, Vec::from_iter(divisors.iter().map(|g| self.lead(g))));
        let (mut rest, mut denominator) = (f.clone(), ring.one());
        loop {
            ring.context.poll()?;
            let fits = |(monomial, coefficient): ParametricTerm| {
                let index = leads.iter().position(|lead| monomial::divides(&lead.0, &monomial))?;
                Some((monomial::quotient(&monomial, &leads[index].0), coefficient, index))
            };
            let Some((shift, coefficient, index)) = self.terms(&rest).into_iter().find_map(fits) else {
                return Ok([rest, denominator]);
            };
            let [_, above, below] = gcd::cofactors(ring, &coefficient, &leads[index].1)?;
            let multiple = ring.product(&ring.product(&above, &self.monomial(&shift))?, &divisors[index])?;
            rest = ring.subtract(&ring.product(&rest, &below)?, &multiple);
            denominator = ring.product(&denominator, &below)?;
        }
    }

    /// Without a common factor of its coefficients. `f` is not zero.
    pub fn primitive(&self, f: &Sparse) -> Result<Sparse> {
        let mut content = self.ring.zero();
        for (_, coefficient) in self.terms(f) {
            content = gcd::gcd(&self.ring, &content, &coefficient)?;
        }
        self.ring.monic(&self.ring.exact_quotient(f, &content)?.expect("the content divides"))
    }

    /// The reduced basis from a minimal one, each member with its denominators cleared.
    pub fn reduced(&self, minimal: &[Sparse]) -> Result<Vec<Sparse>> {
        let mut basis = minimal.to_vec();
        for index in (0..basis.len()).rev() {
            let [rest, _] = self.remainder(&basis[index], &basis[index + 1..])?;
            basis[index] = self.primitive(&rest)?;
        }
        Ok(basis)
    }

    /// The irreducible factors of the leading coefficients of some polynomials, each once.
    pub fn assumptions(&self, polynomials: &[Sparse]) -> Result<Vec<Sparse>> {
        let mut factors = Vec::new();
        for coefficient in polynomials.iter().map(|f| self.lead(f).1).filter(|f| !f.is_constant()) {
            for (prime, _) in factor(&self.ring, &coefficient)?.factors {
                if !factors.contains(&prime) {
                    factors.push(prime);
                }
            }
        }
        Ok(factors)
    }
}
