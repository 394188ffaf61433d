//! Sets, dictionaries and functions.

use algebra::domain::Domain;

use super::value::{Printer, Shape, Written};
use super::{Notation, result_lines};
use crate::value::{Callable, Dictionary, Value};

impl Printer<'_> {
    pub(super) fn joined(&self, items: &[Value]) -> String {
        items.iter().map(|item| self.value(item).text).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn braces(&self, inside: &str) -> String {
        if self.notation == Notation::Latex { format!("\\{{{inside}\\}}") } else { format!("{{{inside}}}") }
    }

    pub(super) fn dictionary(&self, dictionary: &Dictionary, write: impl Fn(&Value) -> String) -> String {
        let entries: Vec<_> =
            dictionary.iter().map(|(key, value)| format!("{}: {}", write(key), write(value))).collect();
        self.braces(&if entries.is_empty() { ":".to_owned() } else { entries.join(", ") })
    }

    /// One that has captured values is written as the call that makes it: `(n -> k -> k + n)(3)`.
    pub(super) fn function(&self, function: &Callable) -> Written {
        let text = match function.captured() {
            [] => function.text().to_owned(),
            captured => {
                let names = captured.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(", ");
                let values = captured.iter().map(|(_, value)| result_lines(value, Notation::Plain, &Domain::Rationals));
                let values = values.map(|lines| lines.join("; ")).collect::<Vec<_>>().join(", ");
                let names = if captured.len() == 1 { names } else { format!("({names})") };
                format!("({names} -> {})({values})", function.text())
            }
        };
        let is_latex = self.notation == Notation::Latex;
        let text = if is_latex { format!("\\texttt{{{}}}", super::latex::escape(&text)) } else { text };
        Written { text, shape: Shape::Sum }
    }
}
