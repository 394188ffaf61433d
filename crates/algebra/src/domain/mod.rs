//! The coefficient ring that a user chose, known only at run time.
//!
//! [`Domain`] is a [`Ring`](super::ring::Ring), so every generic algorithm runs on it as it is.
//! Heavy work matches on it once and moves to a typed ring through [`Typed`].

mod arithmetic;
mod bezout;
mod components;
mod coordinates;
mod dispatch;
mod fractions;
mod inverse;
mod kinds;
pub mod matrix;
mod orthogonal;
mod restriction;
mod scalar;
pub mod scaled;
mod surd;
#[cfg(test)]
mod tests;
pub mod triangular;
mod typed;

use std::sync::{Arc, OnceLock};

pub use arithmetic::{compose, divide, divide_within_limit, multiplicity};
pub use bezout::bezout;
pub use coordinates::{coordinates, multiplication_matrix};
pub(crate) use dispatch::{TypedExtension, in_typed_ring};
pub use fractions::{numeric_content, over_denominator};
use kernel::Result;
pub use kinds::Kind;
pub use orthogonal::orthogonal_basis;
use rug::Integer;
pub use scalar::Scalar;
pub use surd::{Surd, SurdField};
pub use typed::{Typed, clear_denominators};

use super::extension::Quotient;
use super::ring::{ModularRing, WordRing};
use super::upoly::Dense;
use crate::symbol::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub enum Domain {
    /// Only as the base of a quotient: integer polynomials are held over `Rationals`.
    Integers,
    Rationals,
    /// Z/m with m below 2^63.
    Word(WordRing),
    /// Z/m with a larger m.
    Modular(Arc<ModularRing>),
    /// Q with square roots adjoined.
    Surds(Arc<SurdField>),
    Extension(Arc<Extension>),
}

/// K\[a\]/(m) with the name of its generator.
#[derive(Debug)]
pub struct Extension {
    pub ring: Quotient<Domain>,
    pub generator: Symbol,
    /// Whether this is a field, once someone has had to find out.
    pub is_field: OnceLock<bool>,
    pub(crate) typed: Option<TypedExtension>,
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
            || self.generator == other.generator
                && self.ring.base() == other.ring.base()
                && self.ring.modulus() == other.ring.modulus()
    }
}

impl Domain {
    /// Z/m for a positive m.
    pub fn modular(modulus: &Integer) -> Self {
        WordRing::fitting(modulus).map_or_else(|| Self::Modular(ModularRing::new(modulus.clone()).into()), Self::Word)
    }

    /// `self[generator]/(modulus)`, for a modulus of degree at least 1.
    pub fn extend(&self, generator: Symbol, modulus: &Dense<Scalar>, context: &kernel::Context) -> Result<Self> {
        let ring = Quotient::new(self.clone(), modulus, context)?;
        let typed = TypedExtension::of(&ring, context)?;
        Ok(Self::Extension(Arc::new(Extension { ring, typed, generator, is_field: OnceLock::new() })))
    }

    pub fn extension(&self) -> Option<&Extension> {
        match self {
            Self::Extension(extension) => Some(extension),
            Self::Integers | Self::Rationals | Self::Word(_) | Self::Modular(_) | Self::Surds(_) => None,
        }
    }

    /// The ring under all the generators.
    pub fn ground(&self) -> &Self {
        self.extension().map_or(self, |extension| extension.ring.base().ground())
    }

    pub fn is_finite(&self) -> bool {
        self.kind() == Kind::Finite
    }

    /// The generator with this name, at any level of a tower.
    pub fn generator(&self, name: &Symbol) -> Option<Scalar> {
        let extension = self.extension()?;
        let ring = &extension.ring;
        Some(Scalar::from_vector(if extension.generator == *name {
            ring.generator()
        } else {
            ring.polynomials().constant(ring.base().generator(name)?)
        }))
    }
}
