//! The Wolfram Language: one expression. `FiniteField` needs version 13.3.

use steps::prelude::*;

use super::formula::{Spelling, at_root, atom, formula, lifted, simple_field};
use super::{System, domain_of, no_ring, row_lists};

pub struct Mathematica;

fn rules(entries: &[[String; 2]]) -> String {
    entries.iter().map(|entry| entry.join(" -> ")).collect::<Vec<_>>().join(", ")
}

impl Spelling for Mathematica {
    fn title(&self) -> &'static str {
        "Mathematica"
    }

    /// An underscore makes a pattern, and its own names are words that start with a capital.
    fn is_reserved(&self, name: &str) -> bool {
        let is_word = name.chars().nth(1).is_some_and(char::is_alphabetic);
        name.contains('_')
            || ["C", "D", "E", "I", "K", "N", "O"].contains(&name)
            || is_word && name.starts_with(char::is_uppercase)
    }

    fn root(&self, radicand: &str, degree: u32) -> Option<String> {
        Some(if degree == 2 {
            format!("Sqrt[{radicand}]")
        } else {
            format!("{}^(1/{degree})", atom(radicand.to_owned()))
        })
    }
}

impl System for Mathematica {
    fn element(&self, value: &Value, context: &Context) -> Result<String> {
        let domain = domain_of(value);
        let prime = domain.characteristic();
        let coordinates = |scalar: &Scalar| {
            let parts: Vec<_> =
                scalar.to_vector().coefficients().iter().map(|part| Value::Number(part.clone())).collect();
            super::each(self, if parts.is_empty() { &[Value::Number(Scalar::ZERO)] } else { &parts }, context)
        };
        match simple_field(domain, context)? {
            _ if domain.is_numeric() => lifted(self, value, context),
            Some(extension) => {
                let modulus = at_root(self, extension.ring.modulus(), "#")?;
                let coefficient = |scalar: &Scalar| match domain.is_finite() {
                    true => Ok(format!("FiniteField[{prime}, {modulus} &][{}]", self.list(&coordinates(scalar)?))),
                    false => Ok(format!("AlgebraicNumber[Root[{modulus} &, 1], {}]", self.list(&coordinates(scalar)?))),
                };
                formula(self, value, &coefficient, context)
            }
            None if domain.is_residues() && integer::is_prime(&prime, context)? => formula(
                self,
                value,
                &|scalar| Ok(format!("FiniteField[{prime}][{}]", coordinates(scalar)?[0])),
                context,
            ),
            None => Err(no_ring(domain, self.title())),
        }
    }

    fn list(&self, items: &[String]) -> String {
        format!("{{{}}}", items.join(", "))
    }

    fn truth(&self, truth: bool) -> &'static str {
        if truth { "True" } else { "False" }
    }

    fn matrix(&self, rows: &[&[Value]], context: &Context) -> Result<String> {
        row_lists(self, rows, context)
    }

    fn set(&self, items: &[String]) -> Option<String> {
        Some(self.list(items))
    }

    fn dictionary(&self, entries: &[[String; 2]]) -> Option<String> {
        Some(format!("<|{}|>", rules(entries)))
    }

    fn equation(&self, sides: [&str; 2]) -> Option<String> {
        Some(sides.join(" == "))
    }

    fn solution(&self, entries: &[[String; 2]]) -> Option<String> {
        Some(format!("{{{}}}", rules(entries)))
    }
}
