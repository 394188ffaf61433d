//! The names of rings, and the suffix that says which ring a result is in.

use algebra::domain::{Domain, Scalar, Surd};
use rug::integer::IsPrime;

use super::Notation;
use super::value::Printer;
use crate::value::{Space, Structure, Value};

/// Z/p is named GF(p) only up to this size, since printing must not wait for a primality test.
const NAMED_PRIME_BITS: u32 = 4096;

impl Printer<'_> {
    fn blackboard(&self, letter: &str) -> String {
        if self.notation == Notation::Latex { format!("\\mathbb{{{letter}}}") } else { letter.to_owned() }
    }

    pub fn structure(&self, structure: &Structure) -> String {
        match structure {
            Structure::Integers => self.blackboard("Z"),
            Structure::Quadratic(order) => {
                format!("{}[{}]", self.blackboard("Z"), self.scalar(&order.generator(), order.field()).text)
            }
            Structure::Reals => self.blackboard("R"),
            Structure::Complex => self.blackboard("C"),
            Structure::Domain(domain) => self.domain(domain),
            Structure::Analytic { is_complex, domain } => {
                self.domain(domain).replacen('Q', if *is_complex { "C" } else { "R" }, 1)
            }
            Structure::Quotient(ring) => {
                let (base, variables) =
                    (Box::new(Structure::Domain(ring.space.domain.clone())), ring.space.variables.to_vec());
                let relations: Vec<_> = ring.relations.iter().map(|f| self.value(f).text).collect();
                let relations = relations.join(", ");
                let polynomials = self.structure(&Structure::Polynomials { base, variables });
                // A lone number would not read back.
                if ring.relations.len() > 1 || ring.relations.iter().any(Value::has_variable) {
                    format!("{polynomials}/({relations})")
                } else {
                    format!("{polynomials}/{}", self.value(&Value::Ideal(ring.relations.clone().into())).text)
                }
            }
            Structure::Polynomials { base, variables } => {
                let names: Vec<_> = variables.iter().map(|name| self.notation.name(name.as_str())).collect();
                format!("{}[{}]", bracket_quotient(self.structure(base)), names.join(", "))
            }
        }
    }

    fn domain(&self, domain: &Domain) -> String {
        use algebra::ring::Ring;
        match domain {
            Domain::Integers => self.blackboard("Z"),
            Domain::Rationals => self.blackboard("Q"),
            Domain::Word(_) | Domain::Modular(_) => {
                let modulus = domain.characteristic();
                if modulus.significant_bits() > NAMED_PRIME_BITS || modulus.is_probably_prime(1) == IsPrime::No {
                    return format!("{}/{modulus}", self.blackboard("Z"));
                }
                format!("{}({modulus})", if self.notation == Notation::Latex { "\\mathrm{GF}" } else { "GF" })
            }
            Domain::Surds(field) => {
                let root = |radicand: &rug::Integer| Scalar::from(Surd::new(vec![(radicand.clone(), 1.into())]));
                let roots: Vec<_> =
                    field.radicands().iter().map(|radicand| self.scalar(&root(radicand), domain).text).collect();
                format!("{}({})", self.blackboard("Q"), roots.join(", "))
            }
            Domain::Extension(extension) => {
                let base = extension.ring.base();
                let modulus = Space::new(base.clone(), [extension.generator.clone()]).dense(extension.ring.modulus());
                let generator = self.notation.name(extension.generator.as_str());
                format!("{}[{generator}]/({})", bracket_quotient(self.domain(base)), self.value(&modulus).text)
            }
        }
    }

    /// ` (mod 5)` or ` in K`; nothing for a ring that goes without saying.
    pub(super) fn suffix(&self, domain: &Domain) -> String {
        use algebra::ring::Ring;
        match domain {
            Domain::Integers | Domain::Rationals | Domain::Surds(_) => String::new(),
            Domain::Word(_) | Domain::Modular(_) => self.notation.modulo(&domain.characteristic().to_string()),
            Domain::Extension(_) => self.notation.words(" in ") + &self.domain(domain),
        }
    }
}

fn bracket_quotient(ring: String) -> String {
    if ring.contains('/') { format!("({ring})") } else { ring }
}

/// The distinct rings of the variables and generators in a value.
pub(super) fn rings_shown(value: &Value) -> Vec<Domain> {
    let mut rings = Vec::new();
    value.any(&mut |inner| {
        if let Some(space) = inner.space()
            && matches!(inner.as_constant(), None | Some(Scalar::Vector(_)))
        {
            let domain = if space.domain.surds().is_some() { &Domain::Rationals } else { &space.domain };
            if !rings.contains(domain) {
                rings.push(domain.clone());
            }
        }
        false
    });
    rings
}
