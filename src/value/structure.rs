//! A ring as the user names it.

use crate::algebra::domain::Domain;
use crate::symbol::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub enum Structure {
    Integers,
    Reals,
    Complex,
    /// Q, Z/m, a field of square roots or a quotient.
    Domain(Domain),
    /// `K[x]` or `K[x, y]`.
    Polynomials {
        base: Box<Structure>,
        variables: Vec<Symbol>,
    },
}

impl Structure {
    /// The K of `K[x]`; any other ring is its own.
    pub fn base(&self) -> &Self {
        match self {
            Self::Polynomials { base, .. } => base,
            _ => self,
        }
    }

    /// Where the coefficients of its polynomials are held: over Z, R and C, in the rationals.
    pub fn domain(&self) -> &Domain {
        match self.base() {
            Self::Domain(domain) => domain,
            _ => &Domain::Rationals,
        }
    }
}
