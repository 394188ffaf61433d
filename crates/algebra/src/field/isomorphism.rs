//! Isomorphisms between quotient rings, as the roots of one modulus in the other ring.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §4.5.
//! Cost: a search for roots for each embedding of each level of a tower; in a ring that is no field, every element.

use kernel::{Context, Result};

use super::{SimpleField, is_field};
use crate::domain::{Domain, Scalar, Surd};
use crate::extension::FiniteField;
use crate::field;
use crate::ring::{Direct, Ring};
use crate::symbol::Symbol;
use crate::upoly::DenseRing;

/// The degree over the ring under all generators and roots.
fn absolute_degree(domain: &Domain) -> usize {
    domain.tower_degree() << domain.ground().surds().map_or(0, |field| field.radicands().len())
}

fn are_alike(from: &Domain, to: &Domain, context: &Context) -> Result<bool> {
    Ok(from.characteristic() == to.characteristic()
        && (*from.ground() == Domain::Integers) == (*to.ground() == Domain::Integers)
        && absolute_degree(from) == absolute_degree(to)
        && is_field(from, context)? == is_field(to, context)?)
}

/// All isomorphisms from a tower of fields, each as the images of its square roots and of its generators, innermost first.
pub fn tower_isomorphisms(from: &Domain, to: &Domain, context: &Context) -> Result<Vec<Vec<Scalar>>> {
    if !are_alike(from, to, context)? {
        return Ok(Vec::new());
    }
    let mut embeddings = Embeddings { to: DenseRing::new(to.clone()), ground: None, context };
    let Domain::Surds(field) = from.ground() else { return embeddings.of(from) };
    embeddings.ground = Some(SimpleField::new(from.ground(), Symbol::new("θ"), context)?);
    let roots: Vec<Scalar> =
        field.radicands().iter().map(|radicand| Surd::new(vec![(radicand.clone(), 1.into())]).into()).collect();
    let with_roots = |images: Vec<Scalar>| {
        roots
            .iter()
            .map(|root| embeddings.image(from.ground(), root, &images[..1]))
            .chain(images[1..].iter().cloned().map(Ok))
            .collect()
    };
    embeddings.of(from)?.into_iter().map(with_roots).collect()
}

/// The embeddings of the levels of a tower in one field, as the images of their generators.
struct Embeddings<'a> {
    to: DenseRing<Domain>,
    /// The square roots under the tower, whose generator is their primitive element.
    ground: Option<SimpleField>,
    context: &'a Context,
}

impl Embeddings<'_> {
    fn of(&self, level: &Domain) -> Result<Vec<Vec<Scalar>>> {
        let Some(extension) = level.extension() else {
            return self
                .ground
                .as_ref()
                .filter(|_| level.surds().is_some())
                .map_or(Ok(vec![Vec::new()]), |simple| self.of(&simple.domain));
        };
        let (base, mut all) = (extension.ring.base(), Vec::new());
        for below in self.of(base)? {
            let modulus =
                self.to.try_map(extension.ring.modulus(), |coefficient| self.image(base, coefficient, &below))?;
            let roots = field::roots(&self.to.base, &modulus, self.context)?;
            all.extend(roots.into_iter().map(|root| below.iter().cloned().chain([root]).collect()));
        }
        Ok(all)
    }

    fn image(&self, level: &Domain, element: &Scalar, images: &[Scalar]) -> Result<Scalar> {
        match (level, images.split_last(), &self.ground) {
            (Domain::Surds(_), _, Some(simple)) => self.image(&simple.domain, &simple.forward(element), images),
            (Domain::Extension(extension), Some((generator, below)), _) => {
                let mapped = self.to.try_map(&element.to_vector(), |coefficient| {
                    self.image(extension.ring.base(), coefficient, below)
                })?;
                self.to.evaluate(&mapped, generator, self.context)
            }
            _ => Ok(element.clone()),
        }
    }
}

/// The images of the generator of `from` under the isomorphisms onto `to` that fix the ring it extends,
/// in printing order. For square roots the generator is the primitive element, and for Z/m and Q it is 1.
pub fn isomorphisms(from: &Domain, to: &Domain, context: &Context) -> Result<Vec<Scalar>> {
    let are_fields = is_field(from, context)?;
    if !are_alike(from, to, context)? {
        return Ok(Vec::new());
    }
    let extension = match from {
        Domain::Extension(extension) => extension,
        Domain::Surds(_) => {
            return isomorphisms(&SimpleField::new(from, Symbol::new("θ"), context)?.domain, to, context);
        }
        Domain::Integers | Domain::Rationals | Domain::Word(_) | Domain::Modular(_) => return Ok(vec![Scalar::ONE]),
    };
    let (base, ring) = (extension.ring.base(), DenseRing::new(to.clone()));
    let shares_base = to.extension().is_some_and(|other| other.ring.base() == base);
    let modulus = match base {
        _ if shares_base => ring
            .map(extension.ring.modulus(), |c| Scalar::from_vector(extension.ring.polynomials().constant(c.clone()))),
        Domain::Extension(_) | Domain::Surds(_) => {
            return Err(error!(Argument, "isomorphism-of-tower"));
        }
        Domain::Integers | Domain::Rationals | Domain::Word(_) | Domain::Modular(_) => extension.ring.modulus().clone(),
    };
    if are_fields {
        return field::roots(to, &modulus, context);
    }
    if !to.is_finite() || !shares_base {
        return Err(error!(Argument, "isomorphism-needs-finite"));
    }
    // A root whose powers are independent generates the ring.
    context.check_length(to.size().to_f64())?;
    let mut images = Vec::new();
    for element in (0..to.size().to_u64_wrapping()).map(|index| to.element(&index.into())) {
        context.poll()?;
        if ring.evaluate(&modulus, &element, context)?.is_zero() && generates(to, &element, context)? {
            images.push(element);
        }
    }
    Ok(images)
}

/// Whether the matrix of the powers of an element of an extension is invertible.
fn generates(domain: &Domain, element: &Scalar, context: &Context) -> Result<bool> {
    let Some(ring) = domain.extension().map(|extension| &extension.ring) else { return Ok(true) };
    let powers = (0..ring.modulus().degree() as u64).map(|power| ring.power(&element.to_vector(), power));
    let rows: Vec<_> = powers.map(|power| crate::domain::coordinates(ring, &power)).collect();
    Ok(ring.base().try_inverse(&crate::domain::matrix::determinant(ring.base(), &rows, context)?, context)?.is_some())
}
