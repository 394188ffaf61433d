//! Singular: a ring, and then `def` with the value.

use steps::prelude::*;

use super::formula::{Spelling, atom, checked_name, is_among, lifted, modulus, no_root, radicands, simple_field};
use super::{System, each, elements, no_ring, only_space, ranked};

const RESERVED: &str = "QQ ZZ Top Standard def ring poly ideal list matrix int number map proc size deg det dim var par \
    lead std sum min max time timer string vector module link type print read write help quit exit pause";
const TITLE: &str = "Singular";
/// The largest primes of its fields, and of those with a parameter.
const PRIME_BITS: [u32; 2] = [31, 29];

pub struct Singular {
    /// The declaration of the ring.
    ring: String,
    /// What the value is called.
    name: Symbol,
    /// The parameter that stands for the one square root.
    root: Symbol,
    /// It has no rational functions but those of its parameters, so that is what the variables become.
    has_fractions: bool,
    has_variables: bool,
}

impl Spelling for Singular {
    fn title(&self) -> &'static str {
        TITLE
    }

    fn is_reserved(&self, name: &str) -> bool {
        !name.is_ascii() || is_among(name, RESERVED)
    }

    fn root(&self, _: &str, _: u32) -> Option<String> {
        None
    }

    fn square_root(&self, _: &Integer) -> Option<String> {
        Some(self.root.to_string())
    }
}

impl Singular {
    pub fn new(value: &Value, context: &Context) -> Result<Self> {
        let (space, elements) = (only_space(value, TITLE)?, elements(value));
        let (domain, roots) = (&space.domain, radicands(&elements, context));
        let has_fractions = elements.iter().any(|element| matches!(element, Value::Fraction(_)));
        let root = space.free_name(&[if roots == [-1] { "i" } else { "s" }], "s");
        let (name, has_variables) = (space.free_name(&["f"], "f"), !space.variables.is_empty() && !has_fractions);
        let mut singular = Self { ring: String::new(), name, root, has_fractions, has_variables };
        let names = ranked(value, &space.variables).into_iter().map(|name| checked_name(&singular, &name));
        let (names, characteristic) = (names.collect::<Result<Vec<_>>>()?.join(", "), domain.characteristic());
        let algebraic = match (&*roots, simple_field(domain, context)?) {
            ([_, _, ..], _) => return Err(no_root(&singular)),
            (_, None) if domain.extension().is_some() => return Err(no_ring(domain, TITLE)),
            (_, Some(extension)) => {
                Some((checked_name(&singular, &extension.generator)?, lifted(&singular, &modulus(extension), context)?))
            }
            ([radicand], _) => {
                Some((singular.root.to_string(), format!("{}^2 - {}", singular.root, atom(radicand.to_string()))))
            }
            ([], None) => None,
        };
        let most_bits = PRIME_BITS[usize::from(algebraic.is_some() || has_fractions)];
        let is_field = characteristic == 0
            || characteristic.significant_bits() <= most_bits && integer::is_prime(&characteristic, context)?;
        let coefficients = match &algebraic {
            None if is_field && has_fractions => format!("({characteristic}, {names})"),
            None if is_field => characteristic.to_string(),
            None if !has_fractions => format!("(integer, {characteristic})"),
            Some((generator, _)) if is_field && !has_fractions => format!("({characteristic}, {generator})"),
            _ => return Err(no_ring(domain, TITLE)),
        };
        let names = if has_variables { names } else { space.free_name(&["x", "t"], "x").to_string() };
        let order = match value.ranking().map(|ranking| ranking.order.name()) {
            Some("lex") => "lp",
            Some("grlex") => "Dp",
            _ => "dp",
        };
        singular.ring = format!("ring {} = {coefficients}, ({names}), {order};", space.free_name(&["r"], "r"));
        singular.ring.extend(algebraic.map(|(_, modulus)| format!(" minpoly = {modulus};")));
        Ok(singular)
    }
}

impl System for Singular {
    fn element(&self, value: &Value, context: &Context) -> Result<String> {
        let kind = match value {
            _ if value.as_integer().is_some() => "bigint",
            _ if value.has_variable() && !self.has_fractions => "poly",
            _ => "number",
        };
        Ok(format!("{kind}({})", lifted(self, value, context)?))
    }

    fn list(&self, items: &[String]) -> String {
        format!("list({})", items.join(", "))
    }

    fn truth(&self, truth: bool) -> &'static str {
        if truth { "1" } else { "0" }
    }

    fn matrix(&self, rows: &[&[Value]], context: &Context) -> Result<String> {
        Ok(format!(
            "matrix(ideal({}), {}, {})",
            each(self, &rows.concat(), context)?.join(", "),
            rows.len(),
            rows[0].len()
        ))
    }

    /// Without variables the ring is a field, where an ideal of Z would be lost.
    fn ideal(&self, generators: &[String]) -> Option<String> {
        self.has_variables.then(|| format!("ideal({})", generators.join(", ")))
    }

    fn reads_decimals(&self) -> bool {
        false
    }

    fn statement(&self, value: String) -> String {
        format!("{} def {} = {value};", self.ring, self.name)
    }
}
