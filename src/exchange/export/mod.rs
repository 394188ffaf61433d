//! A value as text that another system reads as the same value, in the same ring. What has no such text is refused.

mod formula;
mod mathematica;
mod pari;
mod sage;
mod singular;
mod sympy;

use steps::prelude::*;
use steps::render::{Notation, Printer};

use formula::Spelling;

/// How one system writes each kind of value. Where it has no form for one, the default refuses it.
trait System: Spelling {
    /// A number, a ring element, a polynomial or a rational function.
    fn element(&self, value: &Value, context: &Context) -> Result<String>;
    fn list(&self, items: &[String]) -> String;
    fn truth(&self, truth: bool) -> &'static str;
    /// The entries of a matrix share their ring.
    fn matrix(&self, rows: &[&[Value]], context: &Context) -> Result<String>;

    fn tuple(&self, items: &[String]) -> String {
        self.list(items)
    }

    fn set(&self, _items: &[String]) -> Option<String> {
        None
    }

    fn dictionary(&self, _entries: &[[String; 2]]) -> Option<String> {
        None
    }

    fn ideal(&self, _generators: &[String]) -> Option<String> {
        None
    }

    fn equation(&self, _sides: [&str; 2]) -> Option<String> {
        None
    }

    /// Values for the unknowns.
    fn solution(&self, entries: &[[String; 2]]) -> Option<String> {
        self.dictionary(entries)
    }

    fn reads_decimals(&self) -> bool {
        true
    }

    /// With whatever must be declared before the value.
    fn statement(&self, value: String) -> String {
        value
    }
}

fn no_ring(domain: &Domain, system: &str) -> Error {
    error!(Argument, "export-no-ring", ring = Value::from(Structure::Domain(domain.clone())), system)
}

fn domain_of(value: &Value) -> &Domain {
    value.space().map_or(&Domain::Rationals, |space| &space.domain)
}

/// The numbers, ring elements, polynomials and rational functions inside it.
fn elements(value: &Value) -> Vec<Value> {
    let mut found = Vec::new();
    value.plain().any(&mut |part| {
        match part {
            Value::Solution(solution) => found.extend(solution.assignments.iter().map(|(name, _)| name.into())),
            Value::Solutions(_) => found.extend(part.items().iter().flat_map(|list| list.iter()).flat_map(elements)),
            _ if part.space().is_some() || part.as_number().is_some() => found.push(part.plain().clone()),
            _ => {}
        }
        false
    });
    found
}

/// The one ring of a value, for a system that declares it first. Whole numbers belong to any.
fn only_space(value: &Value, system: &str) -> Result<Space> {
    let (elements, several) = (elements(value), || error!(Argument, "export-several-rings", system));
    let space = Space::common(&Domain::Rationals, &elements).map_err(|_| several())?;
    let belongs = |element: &Value| {
        let own = domain_of(element);
        *own == space.domain
            || own.is_numeric() && space.domain.is_numeric()
            || element.as_integer().is_some()
            || element.as_rational().is_some() && !space.domain.is_finite()
    };
    if elements.iter().all(belongs) { Ok(space) } else { Err(several()) }
}

fn has_one_ring(value: &Value) -> bool {
    only_space(value, "").is_ok()
}

fn each(system: &dyn System, items: &[Value], context: &Context) -> Result<Vec<String>> {
    items.iter().map(|item| written(system, item, context)).collect()
}

/// The rows of a matrix, each as a list.
fn row_lists(system: &dyn System, rows: &[&[Value]], context: &Context) -> Result<String> {
    let rows = rows.iter().map(|row| Ok(system.list(&each(system, row, context)?)));
    Ok(system.list(&rows.collect::<Result<Vec<_>>>()?))
}

fn written(system: &dyn System, value: &Value, context: &Context) -> Result<String> {
    context.poll()?;
    let one = |item: &Value| written(system, item, context);
    let pair = |key: &Value, item: &Value| Ok([one(key)?, one(item)?]);
    let is_numeric = |part: &Value| !part.any(&mut |inner| !domain_of(inner).is_numeric());
    let text = match value.plain() {
        element @ (Value::Number(_) | Value::Radical(_) | Value::Polynomial(_) | Value::Fraction(_)) => {
            Some(system.element(element, context)?)
        }
        Value::Decimal(_) if system.reads_decimals() => {
            Some(Printer::new(Notation::Plain).value(value.plain()).text.replace('^', system.power_sign()))
        }
        Value::Boolean(truth) => Some(system.truth(*truth).to_owned()),
        Value::Text(text) if !text.contains(char::is_control) => {
            Some(format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")))
        }
        matrix @ Value::List(rows)
            if rows.iter().all(Value::is_array) && has_one_ring(matrix) && matrix.matrix_size().is_some() =>
        {
            Some(system.matrix(&matrix.rows(), context)?)
        }
        Value::List(items) => Some(system.list(&each(system, items, context)?)),
        Value::Tuple(items) => Some(system.tuple(&each(system, items, context)?)),
        Value::Set(items) => system.set(&each(system, items, context)?),
        Value::Dictionary(dictionary) => {
            system.dictionary(&dictionary.iter().map(|(key, item)| pair(key, item)).collect::<Result<Vec<_>>>()?)
        }
        Value::Ideal(generators) => system.ideal(&each(system, generators, context)?),
        Value::Equation(equation) if equation.modulus.is_none() && is_numeric(value) => {
            system.equation([&one(&equation.left)?, &one(&equation.right)?])
        }
        Value::Solution(solution) if solution.modulus.is_none() && is_numeric(value) => {
            let entries = solution.assignments.iter().map(|(name, item)| pair(&name.into(), item));
            system.solution(&entries.collect::<Result<Vec<_>>>()?)
        }
        Value::Solutions(_) => {
            value.plain().items().map(|list| each(system, &list, context)).transpose()?.map(|items| system.list(&items))
        }
        _ => None,
    };
    text.ok_or_else(|| error!(Argument, "export-no-kind", kind = value.kind(), system = system.title()))
}

pub fn export(value: &Value, name: &str, context: &Context) -> Result<String> {
    let system: Box<dyn System> = match name.to_lowercase().as_str() {
        "pari" | "gp" | "pari/gp" => Box::new(pari::Pari),
        "sympy" => Box::new(sympy::Sympy),
        "sage" | "sagemath" => Box::new(sage::Sage::new(value, context)?),
        "singular" => Box::new(singular::Singular::new(value, context)?),
        "mathematica" | "wolfram" => Box::new(mathematica::Mathematica),
        _ => return Err(error!(Argument, "export-unknown-system", name)),
    };
    Ok(system.statement(written(&*system, value, context)?))
}

/// The variables from the largest down, in the order under which the value was found if it has one.
fn ranked(value: &Value, variables: &[Symbol]) -> Vec<Symbol> {
    let first = value.ranking().map_or(&[][..], |ranking| &ranking.variables);
    let others = variables.iter().filter(|name| !first.contains(name));
    first.iter().filter(|name| variables.contains(name)).chain(others).cloned().collect()
}
