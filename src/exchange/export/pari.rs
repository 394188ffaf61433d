//! PARI/GP: one expression, whose ring comes from factors `Mod(1, m)`.

use steps::prelude::*;

use super::formula::{Spelling, atom, factor, is_among, lifted, modulus, no_root, radicands};
use super::{System, domain_of, each, no_ring};

const RESERVED: &str = "I O Pi Euler Catalan oo gamma zeta eta theta psi sigma omega sum prod norm trace max min abs \
    real imag lift content factor length type sign list time size next break shift sqrt sqr exp log sin cos tan matrix vector";

pub struct Pari;

impl Spelling for Pari {
    fn title(&self) -> &'static str {
        "PARI/GP"
    }

    fn is_reserved(&self, name: &str) -> bool {
        !name.is_ascii() || is_among(name, RESERVED)
    }

    /// Its `sqrt` and `sqrtn` give floating-point numbers.
    fn root(&self, _: &str, _: u32) -> Option<String> {
        None
    }

    fn square_root(&self, radicand: &Integer) -> Option<String> {
        Some(if *radicand == -1 { "I".to_owned() } else { format!("quadgen({})", radicand.clone() * 4) })
    }
}

impl Pari {
    /// The factors that bring a formula into the ring, from its last generator down.
    fn ones(&self, domain: &Domain, context: &Context) -> Result<Vec<String>> {
        let Some(extension) = domain.extension() else {
            return Ok(Vec::from_iter(domain.is_residues().then(|| format!("Mod(1, {})", domain.characteristic()))));
        };
        let below = self.ones(extension.ring.base(), context)?;
        let modulus = lifted(self, &modulus(extension), context)?;
        let modulus = if below.is_empty() { modulus } else { format!("{}*{}", factor(modulus), below.join("*")) };
        Ok([format!("Mod(1, {modulus})")].into_iter().chain(below).collect())
    }
}

impl System for Pari {
    fn element(&self, value: &Value, context: &Context) -> Result<String> {
        let domain = domain_of(value);
        // Two quadratic fields do not mix exactly.
        if value.as_radical().is_some() || radicands(std::slice::from_ref(value), context).len() > 1 {
            return Err(no_root(self));
        }
        // In a tower, the meaning of `Mod` depends on the order in which a session first met the generators.
        if domain.tower().count() > 1 {
            return Err(no_ring(domain, self.title()));
        }
        let ones = self.ones(domain, context)?;
        let in_ring = |part: &Value| Ok(format!("{}*{}", factor(lifted(self, part, context)?), ones.join("*")));
        match value {
            _ if ones.is_empty() => lifted(self, value, context),
            Value::Fraction(fraction) => {
                let [above, below]: [Result<String>; 2] = fraction.parts().map(in_ring);
                Ok(format!("{}/{}", above?, atom(below?)))
            }
            _ if ones.len() == 1 && !value.has_variable() => {
                Ok(ones[0].replacen('1', &lifted(self, value, context)?, 1))
            }
            _ => in_ring(value),
        }
    }

    fn list(&self, items: &[String]) -> String {
        format!("[{}]", items.join(", "))
    }

    fn truth(&self, truth: bool) -> &'static str {
        if truth { "1" } else { "0" }
    }

    fn matrix(&self, rows: &[&[Value]], context: &Context) -> Result<String> {
        let lines = rows.iter().map(|row| Ok(each(self, row, context)?.join(", "))).collect::<Result<Vec<_>>>()?;
        Ok(if lines.len() == 1 { format!("Mat([{}])", lines[0]) } else { format!("[{}]", lines.join("; ")) })
    }

    fn set(&self, items: &[String]) -> Option<String> {
        Some(format!("Set({})", self.list(items)))
    }

    fn dictionary(&self, entries: &[[String; 2]]) -> Option<String> {
        let rows: Vec<_> = entries.iter().map(|entry| entry.join(", ")).collect();
        Some(if rows.is_empty() { "Map()".to_owned() } else { format!("Map(Mat([{}]))", rows.join("; ")) })
    }
}
