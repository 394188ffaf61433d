//! Which rings map into which, and the maps.

use std::sync::Arc;

use algebra::domain::{Domain, Extension, Scalar};
use algebra::mpoly::Sparse;
use algebra::ring::{Direct, Ring};
use algebra::symbol::Symbol;
use algebra::upoly::DenseRing;
use kernel::{Context, Error, Result};
use rug::Integer;

use super::{Space, Structure, Value};

/// Up to this many zero coefficients for each term, a polynomial in a generator is reduced in dense form.
const DENSE_REDUCTION_GAP: u64 = 64;

/// The names of the generators of a tower, outermost first.
pub fn generators(domain: &Domain) -> impl Iterator<Item = &Symbol> {
    domain.tower().map(|extension| &extension.generator)
}

fn contains(large: &Domain, small: &Domain) -> bool {
    let is_below =
        || large == small || large.extension().is_some_and(|extension| contains(extension.ring.base(), small));
    match small {
        Domain::Integers | Domain::Rationals => true,
        Domain::Surds(small) => {
            large.surds().map_or_else(is_below, |large| small.radicands().iter().all(|root| large.contains_root(root)))
        }
        Domain::Word(_) | Domain::Modular(_) | Domain::Extension(_) => is_below(),
    }
}

fn mixing(a: &Domain, b: &Domain) -> Error {
    let [a, b] = [a, b].map(|domain| Value::from(Structure::Domain(domain.clone())));
    error!(Argument, "rings-mixed", first = a, second = b)
}

/// The ring in which elements of both can meet.
pub fn join(a: &Domain, b: &Domain) -> Result<Domain> {
    match a.surds().zip(b.surds()) {
        Some((first, second)) if first.declared != second.declared || !contains(a, b) => {
            let mut field = first.clone();
            second.radicands().iter().for_each(|radicand| field.adjoin_root(radicand));
            field.declared |= second.declared;
            Ok(Domain::Surds(Arc::new(field)))
        }
        _ if contains(a, b) => Ok(a.clone()),
        _ if contains(b, a) => Ok(b.clone()),
        _ => Err(mixing(a, b)),
    }
}

/// The image of an element, where `to` contains `from`.
pub fn convert(scalar: &Scalar, from: &Domain, to: &Domain) -> Result<Scalar> {
    if !contains(to, from) {
        return Err(mixing(from, to));
    }
    image(scalar, from, to)
}

fn image(scalar: &Scalar, from: &Domain, to: &Domain) -> Result<Scalar> {
    match (scalar, to.extension()) {
        (Scalar::Small(n), _) => Ok(to.small(*n)),
        (Scalar::Big(n), _) => Ok(to.integer(n)),
        (Scalar::Fraction(fraction), _) => {
            match kernel::indivisible(|context| to.ground().try_inverse(&to.integer(fraction.denom()), context)) {
                Some(inverse) => Ok(to.ground().multiply(&to.integer(fraction.numer()), &inverse)),
                None => Err(no_inverse(&fraction.denom().into(), to.ground())),
            }
        }
        (Scalar::Vector(_), Some(extension)) if from != to => {
            let constant = image(scalar, from, extension.ring.base())?;
            Ok(Scalar::from_vector(extension.ring.polynomials().constant(constant)))
        }
        _ => Ok(scalar.clone()),
    }
}

pub fn no_inverse(value: &Value, domain: &Domain) -> Error {
    if !domain.is_residues() {
        return error!(Undefined, "no-inverse-in-ring", value, ring = Value::from(Structure::Domain(domain.clone())));
    }
    let modulus = domain.characteristic();
    let error = error!(Undefined, "no-inverse-modulo", value, modulus = Value::from(&modulus));
    match value.as_constant().and_then(Scalar::to_integer) {
        Some(n) => error.with_hint(message!("hint-common-divisor", divisor = Value::from(modulus.gcd(&n)))),
        None => error,
    }
}

/// Maps a polynomial into another space. A variable named as a generator becomes that generator.
pub fn embed(from: &Space, terms: &Sparse, to: &Space, context: &Context) -> Result<Sparse> {
    if !contains(&to.domain, &from.domain) {
        return Err(mixing(&from.domain, &to.domain));
    }
    let ring = to.ring(context);
    let terms = if from.domain == to.domain {
        terms.clone()
    } else {
        let images = terms.coefficients().iter().map(|scalar| image(scalar, &from.domain, &to.domain));
        ring.with_coefficients(terms, images.collect::<Result<Vec<_>>>()?)
    };
    if from.variables == to.variables {
        return Ok(terms);
    }
    let places: Vec<_> = from.variables.iter().map(|name| to.index(name)).collect();
    let mut absorbed = Vec::new();
    for (index, name) in from.variables.iter().enumerate().filter(|&(index, _)| places[index].is_none()) {
        let generator = to.domain.generator(name);
        absorbed.push((index, generator.ok_or_else(|| error!(Argument, "variable-out-of-place", name))?));
    }
    if absorbed.is_empty() {
        return Ok(terms.renumbered(to.variables.len(), &places));
    }
    if let ([name], Some(extension)) = (&*from.variables, to.domain.extension())
        && *name == extension.generator
        && terms.degree(0) / DENSE_REDUCTION_GAP <= terms.len() as u64
    {
        return Ok(ring.constant(reduced_in(extension, &terms, context)?));
    }
    let terms = terms.terms().map(|(exponents, coefficient)| {
        let mut coefficient = coefficient.clone();
        for (index, generator) in &absorbed {
            let power = super::arithmetic::scalar_power(&to.domain, generator, &exponents[*index].into(), context)?;
            coefficient = to.domain.multiply(&coefficient, &power);
        }
        let mut moved = vec![0; to.variables.len()];
        places.iter().zip(exponents).for_each(|(place, exponent)| place.iter().for_each(|&new| moved[new] = exponent));
        Ok((moved, coefficient))
    });
    Ok(ring.polynomial(terms.collect::<Result<Vec<_>>>()?))
}

/// A polynomial in the generator alone, its coefficients already constants of the extension.
fn reduced_in(extension: &Extension, terms: &Sparse, context: &Context) -> Result<Scalar> {
    let ring = &extension.ring;
    let dense = Space::new(ring.base().clone(), [extension.generator.clone()]).ring(context).dense(terms, 0)?;
    let constants = ring.polynomials().map(&dense, |scalar| ring.polynomials().coefficient(&scalar.to_vector(), 0));
    Ok(Scalar::from_vector(ring.reduce(constants, context)?))
}

/// The outermost generator as an ordinary variable.
pub fn open_generator(space: &Space, terms: &Sparse, context: &Context) -> Option<Value> {
    let extension = space.domain.extension()?;
    let names: Vec<Symbol> = space.variables.iter().chain([&extension.generator]).cloned().collect();
    let opened = Space::new(extension.ring.base().clone(), names);
    let mut spread = Vec::new();
    for (exponents, coefficient) in terms.terms() {
        for (part, power) in coefficient.to_vector().coefficients().iter().zip(0..) {
            spread.push(([&exponents[..], &[power]].concat(), part.clone()));
        }
    }
    Some(opened.value(opened.ring(context).polynomial(spread)))
}

/// A polynomial or ring element over Q, with residues as `0..m-1` and generators as variables.
pub fn lift(value: &Value, context: &Context) -> Value {
    let Some(polynomial) = value.as_polynomial() else { return value.clone() };
    let (space, terms) = (polynomial.space(), polynomial.terms());
    match open_generator(space, terms, context) {
        Some(opened) => lift(&opened, context),
        None if space.domain.is_finite() => space.over(Domain::Rationals).value(terms.clone()),
        None => value.clone(),
    }
}

/// The ring modulo an integer, generators kept, where reduction makes sense.
pub fn reduce_domain(domain: &Domain, modulus: &Integer) -> Option<Domain> {
    match domain {
        Domain::Surds(_) => None,
        _ if domain.characteristic() == *modulus => Some(domain.clone()),
        Domain::Extension(extension) if extension.ring.base().extension().is_none() => {
            let base = reduce_domain(extension.ring.base(), modulus)?;
            let images =
                extension.ring.modulus().coefficients().iter().map(|c| image(c, &Domain::Rationals, &base).ok());
            let polynomial = DenseRing::new(base.clone()).polynomial(images.collect::<Option<_>>()?);
            let leading = polynomial.leading().filter(|_| polynomial.len() > 1)?;
            algebra::extension::FiniteField::inverse(&base, leading)?;
            Some(kernel::indivisible(|context| base.extend(extension.generator.clone(), &polynomial, context)))
        }
        Domain::Extension(_) => None,
        Domain::Integers | Domain::Rationals | Domain::Word(_) | Domain::Modular(_) => {
            domain.characteristic().is_divisible(modulus).then(|| Domain::modular(modulus))
        }
    }
}

impl Value {
    /// A number, polynomial or rational function over a ring that holds both its own and `domain`.
    pub fn mapped_into(&self, domain: &Domain, context: &Context) -> Result<Self> {
        if let Self::Fraction(fraction) = self.plain() {
            let [numerator, denominator] = fraction.parts().map(|part| part.mapped_into(domain, context));
            return numerator?.divide(&denominator?, context);
        }
        if self.as_radical().is_some() && domain.is_finite() {
            return Err(error!(Undefined, "root-in-residues", root = self));
        }
        let space = Space::common(domain, [self])?;
        if self.space() == Some(&space) {
            return Ok(self.clone());
        }
        Ok(space.value(space.embed(self, context)?.into_owned()))
    }
}
