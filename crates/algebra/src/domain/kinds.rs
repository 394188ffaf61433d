//! The questions by which code outside this module tells rings apart. Each match names every variant, so that a new
//! ring does not compile until it has its answers.

use super::{Domain, Extension, SurdField};
use crate::ring::WordRing;

/// The families of rings that have methods of their own for gcds, factors and roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Rationals,
    Finite,
    /// Q or Z with algebraic numbers adjoined. It need not be a field.
    Algebraic,
}

impl Domain {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Integers | Self::Rationals => Kind::Rationals,
            Self::Word(_) | Self::Modular(_) => Kind::Finite,
            Self::Extension(extension) if extension.ring.base().kind() == Kind::Finite => Kind::Finite,
            Self::Surds(_) | Self::Extension(_) => Kind::Algebraic,
        }
    }

    /// Whether the elements are complex numbers, which have a size and need no ring named after them.
    pub fn is_numeric(&self) -> bool {
        match self {
            Self::Integers | Self::Rationals | Self::Surds(_) => true,
            Self::Word(_) | Self::Modular(_) | Self::Extension(_) => false,
        }
    }

    /// Whether this is Z/m.
    pub fn is_residues(&self) -> bool {
        match self {
            Self::Word(_) | Self::Modular(_) => true,
            Self::Integers | Self::Rationals | Self::Surds(_) | Self::Extension(_) => false,
        }
    }

    pub fn word(&self) -> Option<&WordRing> {
        match self {
            Self::Word(ring) => Some(ring),
            Self::Integers | Self::Rationals | Self::Modular(_) | Self::Surds(_) | Self::Extension(_) => None,
        }
    }

    pub fn surds(&self) -> Option<&SurdField> {
        match self {
            Self::Surds(field) => Some(field),
            Self::Integers | Self::Rationals | Self::Word(_) | Self::Modular(_) | Self::Extension(_) => None,
        }
    }

    /// The ring that this one was made from by its last generator, or by its square roots.
    pub fn subring(&self) -> Option<&Self> {
        match self {
            Self::Extension(extension) => Some(extension.ring.base()),
            Self::Surds(_) => Some(&Self::Rationals),
            Self::Integers | Self::Rationals | Self::Word(_) | Self::Modular(_) => None,
        }
    }

    /// The quotients that make up a tower, outermost first.
    pub fn tower(&self) -> impl Iterator<Item = &Extension> {
        std::iter::successors(self.extension(), |above| above.ring.base().extension())
    }

    /// The dimension over the ring under all the generators.
    pub fn tower_degree(&self) -> usize {
        self.tower().map(|level| level.ring.modulus().degree()).product()
    }
}
