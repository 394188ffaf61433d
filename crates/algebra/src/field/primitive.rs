//! Any number field as Q\[θ\]/(m), for a primitive element θ.
//! Source: the constructive proof of the primitive element theorem, with linear algebra for m.
//! Cost: in degree d, d products and a d × d inverse over Q for each θ tried; O(d²) rational operations a conversion.

use kernel::{Context, Result, indivisible};
use rug::{Integer, Rational};

use super::element::surd_degree;
use crate::domain;
use crate::domain::{Domain, Scalar, Surd, coordinates};
use crate::linear::{self, Matrix};
use crate::ring::{Direct, Ring};
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};

/// A field of square roots or a tower over Q, with its maps to and from a simple extension of Q.
pub struct SimpleField {
    /// Q\[θ\]/(m).
    pub domain: Domain,
    /// θ, in the original field.
    pub element: Scalar,
    original: Domain,
    /// The radicands of a basis of the square roots under the tower; 1 alone if there are none.
    radicands: Vec<Integer>,
    /// Row i holds the coordinates of θⁱ.
    powers: Matrix<Scalar>,
    inverse: Matrix<Scalar>,
}

fn root(radicand: &Integer) -> Scalar {
    Surd::new(vec![(radicand.clone(), Rational::from(1))]).into()
}

impl SimpleField {
    /// θ is the sum of the generators if that will do, and else Σ kⁱ·gᵢ for the least k that will.
    pub fn new(original: &Domain, generator: Symbol, context: &Context) -> Result<Self> {
        let (mut radicands, mut generators) = (vec![Integer::from(1)], Vec::new());
        if let Domain::Surds(field) = original.ground() {
            surd_degree(field)?;
            for root_of in field.radicands().iter().map(root) {
                let times_root = |radicand| Surd::of(&root(radicand).times(&root_of)).terms()[0].0.clone();
                radicands.extend(radicands.iter().map(times_root).collect::<Vec<_>>());
                generators.push(root_of);
            }
        }
        let tower: Vec<_> = original.tower().collect();
        generators.extend(tower.iter().rev().filter_map(|level| original.generator(&level.generator)));
        let degree = radicands.len() * original.tower_degree();
        context.check_bytes((degree as f64).powi(3))?;
        // Two embeddings agree on θ for fewer values of k than there are generators.
        for weight in 1..=(degree * degree * generators.len()).max(1) as i64 {
            let horner = |sum, next| original.add(&original.multiply(&sum, &weight.into()), next);
            let element = generators.iter().rev().fold(Scalar::ZERO, horner);
            let (mut power, mut powers) = (Scalar::ONE, Vec::new());
            for _ in 0..degree {
                context.poll()?;
                powers.push(flatten(original, &radicands, &power));
                power = original.try_multiply(&power, &element, context)?;
            }
            let Some(inverse) = domain::matrix::inverse(&Domain::Rationals, &powers, context)? else { continue };
            let top =
                linear::combine_rows(&Domain::Rationals, &flatten(original, &radicands, &power), &inverse, context)?;
            let modulus = top.iter().map(Scalar::negated).chain([Scalar::ONE]).collect();
            let domain =
                Domain::Rationals.extend(generator, &DenseRing::new(Domain::Rationals).polynomial(modulus), context)?;
            let is_field = super::is_field(original, context)?;
            domain.extension().map(|extension| extension.is_field.set(is_field));
            return Ok(Self { domain, element, original: original.clone(), radicands, powers, inverse });
        }
        Err(error!(Undefined, "no-primitive-element"))
    }

    /// From the original field to Q\[θ\]/(m).
    pub fn forward(&self, element: &Scalar) -> Scalar {
        let flat = flatten(&self.original, &self.radicands, element);
        let vector = indivisible(|context| linear::combine_rows(&Domain::Rationals, &flat, &self.inverse, context));
        Scalar::from_vector(DenseRing::new(Domain::Rationals).polynomial(vector))
    }

    /// From Q\[θ\]/(m) to the original field.
    pub fn back(&self, element: &Scalar) -> Scalar {
        let flat = indivisible(|context| {
            linear::combine_rows(&Domain::Rationals, element.to_vector().coefficients(), &self.powers, context)
        });
        assemble(&self.original, &self.radicands, &flat)
    }

    pub fn forward_polynomial(&self, f: &Dense<Scalar>) -> Dense<Scalar> {
        DenseRing::new(self.domain.clone()).map(f, |coefficient| self.forward(coefficient))
    }

    pub fn back_polynomial(&self, f: &Dense<Scalar>) -> Dense<Scalar> {
        DenseRing::new(self.original.clone()).map(f, |coefficient| self.back(coefficient))
    }
}

/// The rational coordinates on the products of the roots and the powers of the generators.
fn flatten(domain: &Domain, radicands: &[Integer], element: &Scalar) -> Vec<Scalar> {
    if let Some(extension) = domain.extension() {
        let parts = coordinates(&extension.ring, &element.to_vector());
        return parts.iter().flat_map(|part| flatten(extension.ring.base(), radicands, part)).collect();
    }
    let terms = Surd::of(element).terms();
    let term = |radicand: &Integer| terms.iter().find(|(other, _)| other == radicand);
    radicands.iter().map(|radicand| term(radicand).map_or(Scalar::ZERO, |(_, r)| r.clone().into())).collect()
}

fn assemble(domain: &Domain, radicands: &[Integer], flat: &[Scalar]) -> Scalar {
    if let Some(extension) = domain.extension() {
        let ring = &extension.ring;
        let parts =
            flat.chunks(flat.len() / ring.modulus().degree()).map(|part| assemble(ring.base(), radicands, part));
        return Scalar::from_vector(ring.polynomials().polynomial(parts.collect()));
    }
    let terms = radicands.iter().zip(flat).filter_map(|(d, r)| Some((d.clone(), r.to_rational()?.into_owned())));
    Surd::new(terms.collect()).into()
}
