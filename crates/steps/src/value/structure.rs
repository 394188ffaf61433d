//! A ring as the user names it.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::field;
use algebra::quadratic::Order;
use algebra::symbol::Symbol;
use kernel::{Context, Result};
use rug::Integer;

use super::{QuotientRing, Value};

#[derive(Clone, Debug, PartialEq)]
pub enum Structure {
    Integers,
    /// `Z[I]`, `Z[sqrt(-5)]` and the like. Its elements are plain numbers.
    Quadratic(Arc<Order>),
    Reals,
    Complex,
    /// Q, Z/m, a field of square roots or a quotient.
    Domain(Domain),
    /// `R[x]/(m)` or `C[x]/(m)`. Its elements are held in `Q[x]/(m)`.
    Analytic {
        is_complex: bool,
        domain: Domain,
    },
    /// `K[x, y]/(f, g)`, where that is no tower.
    Quotient(Arc<QuotientRing>),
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

    /// The ring of quadratic integers that it is, or has for coefficients.
    pub fn quadratic(&self) -> Option<&Arc<Order>> {
        if let Self::Quadratic(order) = self.base() { Some(order) } else { None }
    }

    pub fn as_quotient(&self) -> Option<&Arc<QuotientRing>> {
        match self.base() {
            Self::Quotient(ring) => Some(ring),
            _ => None,
        }
    }

    /// Where the coefficients of its polynomials are held: over Z, R and C, in the rationals.
    pub fn domain(&self) -> &Domain {
        match self.base() {
            Self::Quadratic(order) => order.field(),
            Self::Domain(domain) | Self::Analytic { domain, .. } => domain,
            Self::Quotient(ring) => &ring.space.domain,
            Self::Integers | Self::Reals | Self::Complex | Self::Polynomials { .. } => &Domain::Rationals,
        }
    }
}

impl Value {
    /// A ring, or a variable that has the name of one in the courses: `Z_9`, `Z9`, `F_4` or `F4`.
    pub fn as_ring(&self, context: &Context) -> Result<Option<Structure>> {
        match self {
            Self::Ring(ring) => Ok(Some((**ring).clone())),
            _ => self.as_variable().filter(|_| self.has_variable()).map_or(Ok(None), |name| named_ring(&name, context)),
        }
    }
}

pub fn named_ring(name: &Symbol, context: &Context) -> Result<Option<Structure>> {
    let (stem, digits) = name.split_index();
    let Some(size) = digits.parse::<Integer>().ok().filter(|size| *size > 1) else { return Ok(None) };
    Ok(Some(Structure::Domain(match stem.trim_end_matches('_') {
        "Z" => Domain::modular(&size),
        "F" | "GF" => field::finite_field(&size, Symbol::new("a"), context)?,
        _ => return Ok(None),
    })))
}
