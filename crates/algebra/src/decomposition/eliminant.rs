//! The minimal polynomial of an element of the quotient, over the rational functions in the free variables.
//! Source: Gianni, Trager and Zacharias (1988); Estrin's scheme for the value of a factor.
//! Cost: an elimination, which is FGLM where no variable is free; O(log d) batches of normal forms for degree d.

use kernel::{Random, Result};

use super::fibre::{Fibre, places};
use super::{ORDER, bases};
use crate::domain::Scalar;
use crate::extension::FiniteField;
use crate::ideal::operations::with_new_variable;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::Sparse;
use crate::ring::Ring;

/// A factor up to this degree is written out in the element, and not reduced on the way.
const WRITTEN_DEGREE: u64 = 4;
/// This many tries take a linear form, which in a large field is all that it takes.
const LINEAR_TRIES: usize = 3;
/// The most standard monomials in a random element.
const MAX_ELEMENT_TERMS: usize = 32;

pub struct Eliminant<'a> {
    /// The free variables, and then t.
    pub ring: PolynomialRing<'a>,
    pub polynomial: Sparse,
    pub element: Sparse,
    free: Vec<usize>,
}

impl<'a> Eliminant<'a> {
    /// The free variables are free on every component, so what the elimination leaves is principal.
    pub fn new(
        ring: &PolynomialRing<'a>,
        basis: &[Sparse],
        bound: &[usize],
        free: &[usize],
        element: Sparse,
    ) -> Result<Self> {
        let (wide, places) = (with_new_variable(ring), places(&[bound, free].concat()));
        let moved = |f: &Sparse| f.clone().renumbered(wide.variables, &places);
        let definition = wide.subtract(&wide.variable(ring.variables), &moved(&element));
        let generators: Vec<_> = basis.iter().map(moved).chain([definition]).collect();
        let polynomial =
            ideal::eliminate(&wide, &generators, bound.len(), ORDER)?.pop().ok_or_else(super::failed_check)?;
        let ring = PolynomialRing::new(ring.base.clone(), free.len() + 1, ring.context);
        Ok(Self { ring, polynomial, element, free: free.to_vec() })
    }

    pub fn degree(&self) -> usize {
        self.polynomial.degree(self.free.len()) as usize
    }

    pub fn is_inseparable(&self) -> bool {
        self.ring.derivative(&self.polynomial, self.free.len()).is_zero()
    }

    /// A factor with the element for t.
    pub fn written(&self, ring: &PolynomialRing, factor: &Sparse) -> Result<Sparse> {
        let (wide, own) = (with_new_variable(ring), Vec::from_iter((0..ring.variables).map(Some)));
        let places: Vec<_> = self.free.iter().copied().chain([ring.variables]).map(Some).collect();
        let mut images = vec![None; ring.variables];
        images.push(Some(self.element.clone().renumbered(wide.variables, &own)));
        let value = wide.substitute(&factor.clone().renumbered(wide.variables, &places), &images)?;
        Ok(value.renumbered(ring.variables, &[&own[..], &[None]].concat()))
    }

    /// The same, modulo the ideal.
    pub fn value(&self, ring: &PolynomialRing, basis: &[Sparse], factor: &Sparse) -> Result<Sparse> {
        if !self.free.is_empty() || factor.degree(0) <= WRITTEN_DEGREE {
            return self.written(ring, factor);
        }
        let coefficients = self.ring.dense(factor, 0)?.into_coefficients();
        let mut parts: Vec<_> = coefficients.into_iter().map(|c| ring.constant(c)).collect();
        let mut power = self.element.clone();
        while parts.len() > 1 {
            let join = |pair: &[Sparse]| match pair {
                [low, high] => Ok(ring.add(low, &ring.product(high, &power)?)),
                _ => Ok(pair[0].clone()),
            };
            let mut joined = parts.chunks(2).map(join).collect::<Result<Vec<_>>>()?;
            joined.push(if joined.len() > 1 { ring.product(&power, &power)? } else { ring.zero() });
            parts = bases::forms(ring, &joined, basis)?;
            power = parts.pop().expect("the square was put last");
        }
        Ok(parts.remove(0))
    }
}

/// Any element of a finite field, or else an integer of at most this size that is not zero.
pub fn scalar(ring: &PolynomialRing, size: i64, random: &mut Random) -> Scalar {
    if ring.base.is_finite() {
        return ring.base.random(random);
    }
    ring.base.small(random.i64(1..=size) * if random.bool() { 1 } else { -1 })
}

pub fn linear_form(ring: &PolynomialRing, variables: &[usize], size: i64, random: &mut Random) -> Sparse {
    ring.sum(variables.iter().map(|&variable| ring.monomial(scalar(ring, size, random), &[(variable, 1)])).collect())
}

/// The bound variables that are no combination of the others, the last first.
pub fn essential_variables(fibre: &Fibre) -> Vec<usize> {
    let occurs = |&place: &usize| fibre.standard.iter().any(|monomial| monomial[place] > 0);
    (0..fibre.bound.len()).rev().filter(occurs).map(|place| fibre.bound[place]).collect()
}

/// An element that is likelier to tell the zeros apart the later the try. A small field has too few linear forms.
pub fn random_element(ring: &PolynomialRing, fibre: &Fibre, attempt: usize, random: &mut Random) -> Sparse {
    if attempt < LINEAR_TRIES || !ring.base.is_finite() {
        return linear_form(ring, &essential_variables(fibre), 2 << (2 * attempt).min(40), random);
    }
    let mut terms = Vec::new();
    for monomial in random.choose_multiple(fibre.standard.iter().skip(1), MAX_ELEMENT_TERMS.min(2 * attempt)) {
        let mut powers: Vec<_> = fibre.bound.iter().copied().zip(monomial.iter().copied()).collect();
        if attempt >= 2 * LINEAR_TRIES && !fibre.free.is_empty() {
            powers.push((fibre.free[random.usize(..fibre.free.len())], random.u64(0..=1)));
        }
        terms.push(ring.monomial(scalar(ring, 1, random), &powers));
    }
    ring.sum(terms)
}
