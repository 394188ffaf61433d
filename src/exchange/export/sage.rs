//! Sage: statements on one line that declare the ring, and then the value.

use steps::prelude::*;

use super::formula::{Spelling, atom, checked_name, formula, is_among, lifted, modulus, number};
use super::sympy::{python_dictionary, python_tuple};
use super::{System, only_space, row_lists};

/// Python's keywords, and the names that the text itself uses.
const RESERVED: &str = "I as is lambda def del try with from pass class raise yield break assert global import None True False \
    sqrt matrix Set QQ QQbar ZZ SR GF Integer Integers PolynomialRing base_ring ring";
const TITLE: &str = "Sage";

pub struct Sage {
    space: Space,
    declarations: Vec<String>,
}

impl Spelling for Sage {
    fn title(&self) -> &'static str {
        TITLE
    }

    fn is_reserved(&self, name: &str) -> bool {
        !name.is_ascii() || is_among(name, RESERVED)
    }

    fn root(&self, radicand: &str, degree: u32) -> Option<String> {
        Some(if degree == 2 {
            format!("sqrt({radicand})")
        } else {
            format!("{}^(1/{degree})", atom(radicand.to_owned()))
        })
    }
}

impl Sage {
    pub fn new(value: &Value, context: &Context) -> Result<Self> {
        let mut sage = Self { space: only_space(value, TITLE)?, declarations: Vec::new() };
        let Space { domain, variables } = sage.space.clone();
        if !domain.is_numeric() || !variables.is_empty() {
            sage.declare(&domain, context)?;
        }
        let names = variables.iter().map(|name| checked_name(&sage, name)).collect::<Result<Vec<_>>>()?.join(", ");
        let order = value.ranking().map_or("", |ranking| match ranking.order.name() {
            "lex" => ", order='lex'",
            "grlex" => ", order='deglex'",
            _ => "",
        });
        if !names.is_empty() {
            let names = super::ranked(value, &variables).iter().map(Symbol::as_str).collect::<Vec<_>>().join(", ");
            let order = if variables.len() > 1 { order } else { "" };
            sage.declarations.push(format!("ring.<{names}> = PolynomialRing(base_ring{order})"));
        }
        Ok(sage)
    }

    /// Leaves the ring in `base_ring`, and each generator under its name.
    fn declare(&mut self, domain: &Domain, context: &Context) -> Result<()> {
        let is_field = field::is_field(domain, context)?;
        let Some(extension) = domain.extension() else {
            let ground = match domain {
                Domain::Integers => "ZZ".to_owned(),
                _ if domain.surds().is_some() => "QQbar".to_owned(),
                _ if domain.is_residues() => {
                    format!("{}({})", if is_field { "GF" } else { "Integers" }, domain.characteristic())
                }
                _ => "QQ".to_owned(),
            };
            self.declarations.push(format!("base_ring = {ground}"));
            return Ok(());
        };
        let base = extension.ring.base();
        if base.surds().is_some() {
            return Err(super::no_ring(domain, TITLE));
        }
        self.declare(base, context)?;
        let (name, modulus) = (checked_name(self, &extension.generator)?, lifted(self, &modulus(extension), context)?);
        let maker = if is_field { "base_ring.extension" } else { "ring.quotient" };
        self.declarations
            .push(format!("ring.<{name}> = PolynomialRing(base_ring); base_ring.<{name}> = {maker}({modulus})"));
        Ok(())
    }
}

impl System for Sage {
    fn element(&self, value: &Value, context: &Context) -> Result<String> {
        let algebraic = |scalar: &Scalar| {
            number(self, scalar).map(|text| if scalar.is_rational() { text } else { format!("QQbar({text})") })
        };
        match value {
            Value::Fraction(fraction) => {
                let [above, below] = fraction.parts().map(|part| self.element(part, context));
                Ok(format!("{}/{}", atom(above?), below?))
            }
            _ if value.space().is_none() => lifted(self, value, context),
            _ if self.space.domain.is_numeric() => Ok(format!("ring({})", formula(self, value, &algebraic, context)?)),
            _ => Ok(format!(
                "{}({})",
                if value.has_variable() { "ring" } else { "base_ring" },
                lifted(self, value, context)?
            )),
        }
    }

    fn list(&self, items: &[String]) -> String {
        format!("[{}]", items.join(", "))
    }

    fn truth(&self, truth: bool) -> &'static str {
        if truth { "True" } else { "False" }
    }

    fn matrix(&self, rows: &[&[Value]], context: &Context) -> Result<String> {
        Ok(format!("matrix({})", row_lists(self, rows, context)?))
    }

    fn tuple(&self, items: &[String]) -> String {
        python_tuple(items)
    }

    fn set(&self, items: &[String]) -> Option<String> {
        Some(format!("Set({})", self.list(items)))
    }

    fn dictionary(&self, entries: &[[String; 2]]) -> Option<String> {
        Some(python_dictionary(entries))
    }

    fn ideal(&self, generators: &[String]) -> Option<String> {
        let ring = match () {
            () if !self.space.variables.is_empty() => "ring",
            () if self.space.domain == Domain::Rationals => "ZZ",
            () => return None,
        };
        Some(format!("{ring}.ideal({})", self.list(generators)))
    }

    /// Between polynomials, `==` would be a test.
    fn equation(&self, [left, right]: [&str; 2]) -> Option<String> {
        Some(format!("SR({left}) == SR({right})"))
    }

    fn statement(&self, value: String) -> String {
        self.declarations.iter().map(|line| format!("{line}; ")).chain([value]).collect()
    }
}
