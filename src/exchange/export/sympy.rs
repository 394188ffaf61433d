//! SymPy: one Python expression, for a session that has run `from sympy import *`.

use steps::prelude::*;

use super::formula::{Spelling, at_root, formula, lifted, simple_field};
use super::{System, domain_of, no_ring, row_lists};

pub struct Sympy;

pub fn python_tuple(items: &[String]) -> String {
    format!("({}{})", items.join(", "), if items.len() == 1 { "," } else { "" })
}

pub fn python_dictionary(entries: &[[String; 2]]) -> String {
    format!("{{{}}}", entries.iter().map(|entry| entry.join(": ")).collect::<Vec<_>>().join(", "))
}

impl Spelling for Sympy {
    fn title(&self) -> &'static str {
        "SymPy"
    }

    fn is_reserved(&self, _: &str) -> bool {
        false
    }

    fn root(&self, radicand: &str, degree: u32) -> Option<String> {
        Some(if degree == 2 { format!("sqrt({radicand})") } else { format!("root({radicand}, {degree})") })
    }

    fn power_sign(&self) -> &'static str {
        "**"
    }

    fn fraction(&self, size: &Rational) -> String {
        format!("Rational({}, {})", size.numer(), size.denom())
    }

    fn variable(&self, name: &Symbol) -> Result<String> {
        Ok(format!("Symbol('{name}')"))
    }
}

impl System for Sympy {
    fn element(&self, value: &Value, context: &Context) -> Result<String> {
        let domain = domain_of(value);
        if let Some(extension) = simple_field(domain, context)?.filter(|_| !domain.is_finite()) {
            let modulus = at_root(self, extension.ring.modulus(), &self.variable(&extension.generator)?)?;
            let root = format!("CRootOf({modulus}, 0)");
            let in_field = |scalar: &Scalar| at_root(self, &scalar.to_vector(), &root);
            return formula(self, value, &in_field, context);
        }
        if domain.extension().is_some() {
            return Err(no_ring(domain, self.title()));
        }
        let names = value.space().into_iter().flat_map(|space| space.variables.iter());
        let names = names.map(|name| self.variable(name)).collect::<Result<Vec<_>>>()?.join(", ");
        let (text, modulus) = (|part: &Value| lifted(self, part, context), domain.characteristic());
        match value {
            _ if domain.is_numeric() => text(value),
            Value::Fraction(fraction) => {
                let [above, below] = fraction.parts().map(text);
                let field = format!("GF({modulus}).frac_field({names})");
                Ok(format!("{field}.from_sympy(S({}))/{field}.from_sympy(S({}))", above?, below?))
            }
            _ if names.is_empty() => Ok(format!("GF({modulus})({})", text(value)?)),
            _ => Ok(format!("Poly({}, {names}, modulus={modulus})", text(value)?)),
        }
    }

    fn list(&self, items: &[String]) -> String {
        format!("[{}]", items.join(", "))
    }

    fn truth(&self, truth: bool) -> &'static str {
        if truth { "True" } else { "False" }
    }

    fn matrix(&self, rows: &[&[Value]], context: &Context) -> Result<String> {
        let entries = rows.concat();
        let Some(domain) = entries.iter().map(domain_of).find(|domain| domain.is_finite()) else {
            return Ok(format!("Matrix({})", row_lists(self, rows, context)?));
        };
        if !domain.is_residues() || entries.iter().any(Value::has_variable) {
            return Err(no_ring(domain, self.title()));
        }
        let whole: Vec<_> = entries.iter().map(|entry| steps::value::lift(entry, context)).collect();
        let whole = self.matrix(&whole.chunks(rows[0].len()).collect::<Vec<_>>(), context)?;
        Ok(format!("{whole}.to_DM(GF({}))", domain.characteristic()))
    }

    fn tuple(&self, items: &[String]) -> String {
        python_tuple(items)
    }

    fn set(&self, items: &[String]) -> Option<String> {
        Some(format!("FiniteSet({})", items.join(", ")))
    }

    fn dictionary(&self, entries: &[[String; 2]]) -> Option<String> {
        Some(python_dictionary(entries))
    }

    fn equation(&self, [left, right]: [&str; 2]) -> Option<String> {
        Some(format!("Eq({left}, {right}, evaluate=False)"))
    }
}
