//! Values as other programs see them.

use std::fmt;

use algebra::domain::Domain;
use steps::{render, value};

use crate::format::Format;

/// The value of an expression. It displays in the plain format, with its ring.
#[derive(Clone, Debug)]
pub struct Value(pub(crate) value::Value);

impl Value {
    /// The value in a format, with its ring. LaTeX comes without delimiters, and Markdown between `$`.
    pub fn render(&self, format: Format) -> String {
        let lines = || render::result_lines(&self.0, format.notation(), &Domain::Rationals);
        match format {
            Format::Plain | Format::Unicode => lines().join("\n"),
            Format::Latex => lines().join(" \\\\ "),
            Format::Markdown => {
                lines().iter().map(|line| render::markdown::inline(line)).collect::<Vec<_>>().join("\n\n")
            }
            Format::Json => render::json::value(&self.0, &Domain::Rationals).to_string(),
        }
    }

    /// The items that `len`, an index and `for` would see, if it has any.
    pub fn items(&self) -> Option<Vec<Self>> {
        Some(self.0.items()?.iter().cloned().map(Self).collect())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(Format::Plain))
    }
}
