//! K\[θ\]/(m) as K with one more variable: θ is the smallest, and m joins the generators.
//! Source: folklore.
//! Cost: that of a basis over K in one more variable, with up to deg m times the terms.

use std::borrow::Cow;

use kernel::Result;

use crate::domain::{Domain, Scalar};
use crate::field::SimpleField;
use crate::ideal::PolynomialRing;
use crate::mpoly::Sparse;
use crate::ring::Ring;
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};

/// In a finite field of a higher degree, arithmetic on whole elements beats matrices that are this many times wider.
const MAX_FINITE_DEGREE: usize = 8;

/// The prime field, if it holds all the coefficients. A basis over it is a basis over any extension.
pub fn prime_field(field: &Domain, polynomials: &[&Sparse]) -> Option<Domain> {
    let is_prime = polynomials.iter().all(|f| f.coefficients().iter().all(Scalar::is_rational));
    is_prime.then(|| if field.is_finite() { field.ground().clone() } else { Domain::Rationals })
}

pub struct Flattened<'a> {
    /// The polynomials over K, with θ last.
    pub ring: PolynomialRing<'a>,
    pub modulus: Sparse,
    original: &'a PolynomialRing<'a>,
    /// Where the field has several generators, or square roots.
    simple: Option<SimpleField>,
}

impl<'a> Flattened<'a> {
    /// Whether the field is an extension that gains by it.
    pub fn suits(field: &Domain) -> bool {
        match field.extension() {
            Some(extension) if field.is_finite() => {
                matches!(extension.ring.base(), Domain::Word(_))
                    && extension.ring.modulus().degree() <= MAX_FINITE_DEGREE
            }
            extension => extension.is_some() || matches!(field, Domain::Surds(_)),
        }
    }

    pub fn new(original: &'a PolynomialRing) -> Result<Self> {
        let is_simple = |base: &Domain| matches!(base, Domain::Word(_) | Domain::Rationals);
        let simple = match original.base.extension() {
            Some(extension) if is_simple(extension.ring.base()) => None,
            _ => Some(SimpleField::new(&original.base, Symbol::new("θ"), original.context)?),
        };
        let field = simple.as_ref().map_or(&original.base, |simple| &simple.domain);
        let quotient = &field.extension().expect("the field is a simple extension").ring;
        let ring = PolynomialRing::new(quotient.base().clone(), original.variables + 1, original.context);
        let modulus = ring.sparse(quotient.modulus().clone(), original.variables);
        Ok(Self { ring, modulus, original, simple })
    }

    pub fn flatten(&self, f: &Sparse) -> Sparse {
        let mut terms = Vec::new();
        for (exponents, coefficient) in f.terms() {
            let element = self
                .simple
                .as_ref()
                .map_or(Cow::Borrowed(coefficient), |simple| Cow::Owned(simple.forward(coefficient)));
            for (part, power) in element.to_vector().coefficients().iter().zip(0..) {
                terms.push(([&exponents[..], &[power]].concat(), part.clone()));
            }
        }
        self.ring.polynomial(terms)
    }

    /// For a polynomial that is reduced by the modulus.
    pub fn unflatten(&self, f: &Sparse) -> Sparse {
        let (terms, theta) = (Vec::from_iter(f.terms()), self.original.variables);
        let element = |alike: &[(Vec<u64>, &Scalar)]| {
            let mut parts = vec![self.ring.base.zero(); alike[0].0[theta] as usize + 1];
            alike.iter().for_each(|(exponents, part)| parts[exponents[theta] as usize] = (*part).clone());
            let vector: Dense<Scalar> = DenseRing::new(self.ring.base.clone()).polynomial(parts);
            let element = Scalar::from_vector(vector);
            (alike[0].0[..theta].to_vec(), self.simple.iter().fold(element, |element, simple| simple.back(&element)))
        };
        self.original.polynomial(terms.chunk_by(|a, b| a.0[..theta] == b.0[..theta]).map(element))
    }
}
